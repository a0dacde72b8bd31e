#include "ui/stage/argument_drawing.h"

#include "ui/stage/block_drawing.h"

#include <algorithm>
#include <utility>

namespace binduel {
namespace {

// In em.
constexpr double markOverhang = 0.25;
constexpr double markNameDrop = 0.85; ///< from the last row to the middle of the names
constexpr double markNameGap = 0.8;

/// A load that the argument speaks of.
struct Mark {
    Exact load;
    QStringList names; ///< longest first
};

Mark markOf(const Exact& load, const std::string& name, const std::string& shortName) {
    return {load,
            {formatQt("{}: {}", name, shortForm(load, 10)), formatQt("{}: {}", shortName, shortForm(load, 10)),
             toQt(shortName)}};
}

/// Across all rows. Returns where.
double drawMarkLine(Drawing& drawing, const Exact& load, const PackingFrame& frame, Ink ink, const Look& look) {
    const QRectF top = frame.rect(columnOf(Bin::First), load.toDouble(), 0);
    const double overhang = markOverhang * look.em;
    drawing.emplace_back(
        segment({top.left(), top.top() - overhang}, {top.left(), frame.last().bottom() + overhang}, ink));
    return top.left();
}

/// One mark, or two in rising order. Each name stands under its line, and gives way to the other and to the edges.
void drawMarks(Drawing& drawing, const std::vector<Mark>& marks, const PackingFrame& frame, Ink lineInk, Ink textInk,
               const Look& look) {
    const TextStyle style{textInk, TextSize::Small, true};
    const QRectF& area = frame.area();
    const double gap = markNameGap * look.em;
    const double room = marks.size() == 1 ? area.width() : (area.width() - gap) / 2;
    std::vector<Label> names;
    double free = area.left();
    for (const Mark& mark : marks) {
        const double x = drawMarkLine(drawing, mark.load, frame, lineInk, look);
        const QString name = look.firstFitting(mark.names, style, room);
        const double width = look.width(name, style);
        // Of two, the first ends at its line and the second begins at its own.
        const double before = marks.size() == 1 ? width / 2 : (names.empty() ? width - gap / 4 : gap / 4);
        const double left = std::max(free, x - before);
        names.push_back({{left, frame.last().bottom() + markNameDrop * look.em}, Align::Left, name, style});
        free = left + width + gap;
    }
    double end = area.right();
    for (auto name = names.rbegin(); name != names.rend(); ++name) {
        name->anchor.rx() = std::min(name->anchor.x(), end - look.width(name->text, style));
        end = name->anchor.x() - gap;
    }
    drawing.insert(drawing.end(), names.begin(), names.end());
}

} // namespace

void drawArgument(Drawing& drawing, const GrahamArgument& argument, const StageGeometry& stage, const Look& look) {
    const Block last{argument.step, Ink::Current, columnOf(argument.machine), argument.start.toDouble(),
                     argument.size.toDouble()};
    Box outline = boxOf(rectOf(last, stage.algorithm, look), Ink::Current, look);
    outline.finish = Finish::Plain; // a block has no line on screen, and this ink is nothing else
    drawing.emplace_back(outline);
    drawMarks(drawing, {markOf(argument.averageOfOthers, "average without the last job", "others’ average")},
              stage.algorithm, Ink::Guarantee, Ink::Warning, look);

    std::vector<Mark> bounds{markOf(argument.average, "average load", "average"),
                             markOf(argument.largest, "largest job", "largest")};
    if (argument.average == argument.largest) {
        bounds = {markOf(argument.average, "average load and largest job", "average and largest")};
    } else if (argument.average > argument.largest) {
        std::swap(bounds.front(), bounds.back());
    }
    drawMarks(drawing, bounds, stage.optimum, Ink::LowerBound, Ink::Good, look);
}

} // namespace binduel
