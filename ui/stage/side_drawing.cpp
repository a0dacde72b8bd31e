#include "ui/stage/side_drawing.h"

#include "core/algorithms/registry.h"
#include "core/game/commentary.h"
#include "core/language/listing.h"

#include <iterator>

namespace binduel {
namespace {

constexpr TextStyle headingStyle{Ink::Text, TextSize::Heading, true};

enum class Overflow : std::uint8_t { Shown, Folded };

/// Whether the shape lies between the two heights; a line that leaves them is cut there.
bool keepBetween(Shape& shape, double top, double bottom, const Look& look) {
    const auto holds = [&](const QRectF& rect) { return rect.top() >= top - 1 && rect.bottom() <= bottom + 1; };
    return std::visit(Overloaded{[&](const Box& box) { return holds(box.rect); },
                                 [&](const Dot& dot) {
                                     return holds({dot.centre, dot.centre});
                                 },
                                 [&](const Label& label) {
                                     const double half = 0.825 * look.em; // of a case's box, with which it goes
                                     return holds({label.anchor - QPointF(0, half), label.anchor + QPointF(0, half)});
                                 },
                                 [&](Stroke& stroke) {
                                     const QRectF bounds = stroke.points.boundingRect();
                                     for (QPointF& point : stroke.points) {
                                         point.setY(std::clamp(point.y(), top, bottom));
                                     }
                                     return bounds.bottom() > top && bounds.top() < bottom;
                                 }},
                      shape);
}

/// Stacks paragraphs down an area, and may run past its end.
class Column {
public:
    Column(const QRectF& area, const Look& look) : area_(area), look_(look), y_(area.top()) {}

    /// Returns where it went.
    QRectF addText(const std::string& text, const TextStyle& style = {}, double indent = 0) {
        const double top = y_;
        const double pitch = look_.lineHeight(style.size);
        const double inset = indent * look_.em;
        for (const QString& line :
             look_.wrapped(toQt(text), style, area_.width() - inset - std::min(inset, 0.6 * look_.em))) {
            drawing_.emplace_back(Label{{area_.left() + inset, y_ + pitch / 2}, Align::Left, line, style});
            y_ += pitch;
        }
        const QRectF taken(area_.left(), top, area_.width(), y_ - top);
        y_ += 0.6 * look_.em;
        return taken;
    }

    /// The lines of a text, set close, with one of them lit. At most `most` are shown, around that one.
    void addLines(const std::vector<ListedLine>& lines, int lit, std::ptrdiff_t most) {
        const auto at = std::ranges::find(lines, lit, &ListedLine::line);
        const std::ptrdiff_t count = std::min(most, std::ssize(lines));
        const std::ptrdiff_t centre = at == lines.end() ? 0 : at - lines.begin();
        const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(centre - count / 2, 0, std::ssize(lines) - count);
        for (std::ptrdiff_t i = first; i < first + count; ++i) {
            const ListedLine& line = lines[static_cast<std::size_t>(i)];
            const bool cut = (i == first && i > 0) || (i == first + count - 1 && i + 1 < std::ssize(lines));
            const QRectF rect = addText(cut ? "…" : line.text, {}, 0.6 + 1.1 * std::min(line.depth, 6));
            y_ -= 0.35 * look_.em;
            if (lit > 0 && line.line == lit) {
                addFrame(rect);
            }
        }
        y_ += 0.5 * look_.em;
    }

    void addFrame(const QRectF& rect) {
        const double air = 0.2 * look_.em;
        drawing_.insert(drawing_.begin(), Box{rect.adjusted(air, -air, -air, air), Ink::LitLeaf, 0.3 * look_.em});
    }

    /// Leaves `keptFree` for the text that follows.
    void addTree(const SideContent& content, double keptFree, Overflow overflow) {
        // Smaller type is tried before any folding.
        const double room = overflow == Overflow::Shown ? std::numeric_limits<double>::infinity()
                                                        : std::max(area_.bottom() - y_ - keptFree, 4 * look_.em);
        const TreeLayout layout(*content.tree, TreeRoom{area_.width(), room, {}, content.marks.current}, look_);
        // A tree that is too tall even when folded shows the part around the current case.
        const double height = std::min(room, layout.height());
        const double current =
            content.marks.current == CaseId::None ? 0 : layout.rectOf(content.marks.current).center().y();
        const double top = std::clamp(current - height / 2, 0.0, layout.height() - height);
        for (Shape& shape : layout.draw(content.marks)) {
            if (height == layout.height() || keepBetween(shape, top, top + height, look_)) {
                translate(shape, {area_.left(), y_ - top});
                drawing_.push_back(std::move(shape));
            }
        }
        y_ += height + 0.8 * look_.em;
    }

    double heightOf(const std::string& text) const {
        return static_cast<double>(look_.wrapped(toQt(text), {}, area_.width()).size()) *
                   look_.lineHeight(TextSize::Body) +
               1.5 * look_.em;
    }

    bool fits() const { return y_ <= area_.bottom(); }
    Inset finish() { return {std::move(drawing_), look_}; }

private:
    QRectF area_;
    Look look_;
    double y_;
    Drawing drawing_;
};

/// The claim of the proof on stage; without one, why the algorithm's guarantee holds.
void addTheorem(Column& column, const Game& game) {
    const Algorithm& algorithm = game.policy().algorithm();
    if (game.adversary().script() != nullptr) {
        column.addText(game.adversary().title(), headingStyle);
        column.addText(game.adversary().claim());
        const Proof* proof = game.adversary().proof();
        for (const NamedConstant& constant :
             proof != nullptr ? constantsOf(*proof->construction) : std::vector<NamedConstant>()) {
            column.addText(fmt::format("Here {}.", toText(constant)), {Ink::Muted});
        }
    } else if (const std::optional<Exact>& guarantee = game.policy().guarantee()) {
        const std::string credit =
            algorithm.inPaper() ? algorithm.theorem : (algorithm.design ? "Computed" : "Not in the paper");
        column.addText(
            fmt::format("{}: {} does no worse than {}", credit, nameInSentence(algorithm), shortForm(*guarantee)),
            headingStyle);
        column.addText(argumentFor(algorithm, game.setting()));
    } else {
        column.addText(fmt::format("This game follows no proof, and {} has no guarantee.", nameInSentence(algorithm)));
    }
}

/// The adversary's text and then the algorithm's, each with the line that made this step.
void addListings(Column& column, const SideContent& content, Overflow overflow) {
    constexpr std::ptrdiff_t foldedLines = 7;
    const std::ptrdiff_t most = overflow == Overflow::Folded ? foldedLines : std::numeric_limits<std::ptrdiff_t>::max();
    const Game& game = content.match.game;
    const Proof* proof = content.match.seats.sender == Seat::Program ? game.adversary().proof() : nullptr;
    if (proof != nullptr) {
        const auto& sentBy = game.at(content.step).sentBy;
        column.addText(game.adversary().title(), headingStyle);
        column.addLines(listingOf(*proof->construction->text), sentBy ? sentBy->line : 0, most);
    }
    if (content.match.seats.placer == Seat::Program) {
        const ListingNote note = listingNoteAt(game, content.hideDecision ? 0 : content.step);
        column.addText(note.title, headingStyle);
        column.addLines(game.policy().listing(), note.line, most);
        column.addText(note.reason.empty() ? game.policy().algorithm().idea : note.reason, {Ink::Accent});
    } else if (proof == nullptr) {
        column.addText("You are the algorithm, so there is no listing.");
    }
}

void addCases(Column& column, const SideContent& content, Overflow overflow) {
    const Adversary& adversary = content.match.game.adversary();
    if (content.tree == nullptr) {
        column.addText(adversary.script() != nullptr ? "There is no tree yet."
                                                     : "This game follows no proof, so it has no tree.");
        return;
    }
    column.addText("Every reply", headingStyle);
    const std::string summary = content.marks.conceal ? "" : treeSummary(*content.tree, adversary);
    column.addTree(content, column.heightOf(summary), overflow);
    column.addText(summary);
}

} // namespace

Inset drawSideView(SideView view, const SideContent& content, const QRectF& area, Look look) {
    // Only the tree has small labels.
    const TextSize least = view == SideView::Tree ? TextSize::Small : TextSize::Body;
    const double smallest = std::min(look.em, std::max(0.4 * look.em, Look::emFor(least, content.smallestType)));
    if (view == SideView::Tree && content.tree != nullptr && content.tree->cases().size() > mostUnfoldedCases) {
        look.em = std::max(smallest, 0.7 * look.em);
        Column column(area, look);
        addCases(column, content, Overflow::Folded);
        return column.finish();
    }
    for (;; look.em = std::max(smallest, 0.93 * look.em)) {
        const bool lastTry = look.em <= smallest;
        Column column(area, look);
        if (view == SideView::Tree) {
            addCases(column, content, lastTry ? Overflow::Folded : Overflow::Shown);
        } else if (view == SideView::Listing) {
            addListings(column, content, lastTry ? Overflow::Folded : Overflow::Shown);
        } else {
            addTheorem(column, content.match.game);
        }
        if (column.fits() || lastTry) {
            return column.finish();
        }
    }
}

} // namespace binduel
