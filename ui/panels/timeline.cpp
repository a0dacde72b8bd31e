#include "ui/panels/timeline.h"

#include "ui/drawing/paint.h"
#include "ui/stage/blocks.h"

#include <QPainter>
#include <QSignalBlocker>
#include <QSizePolicy>

#include <algorithm>
#include <cmath>

namespace binduel {
namespace {

// In em. The lead-in is where a click goes back to the empty start.
constexpr double leadIn = 1.1;
constexpr double widestBlock = 4.2;
constexpr double narrowestBlock = 0.6;
constexpr double barPitch = 0.3;
constexpr double trackHeight = 0.4;
/// A run is this many single items wide, which holds "12 × 1/20".
constexpr double runWidth = 2;

} // namespace

Timeline::Timeline(Workspace& workspace, QWidget* parent) : QAbstractSlider(parent), workspace_(workspace) {
    setObjectName("timeline");
    setAccessibleName("Step");
    setToolTip("The stream. Click an item to go there, or drag.");
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(this, &QAbstractSlider::valueChanged, &workspace.document, &Document::goToStep);
    connect(&workspace.document, &Document::changed, this, &Timeline::follow);
    connect(&workspace.playback, &Playback::stateChanged, this, qOverload<>(&QWidget::update));
    follow(Change::Match);
}

void Timeline::follow(Change change) {
    const Game& game = workspace_.document.game();
    if (change >= Change::History) {
        layOut();
    }
    const QSignalBlocker quiet(this);
    setRange(0, static_cast<int>(game.line().length()));
    setValue(static_cast<int>(game.step()));
    update();
}

Look Timeline::look() const {
    return {workspace_.preferences->theme, std::max(1, height()) / 2.3};
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

/// Widths do not follow sizes, which would give the future away and move the blocks under a dragging pointer.
void Timeline::layOut() {
    const Line& line = workspace_.document.game().line();
    const double em = look().em;
    const double room = std::max(em, width() - (leadIn + 0.3) * em);
    slots_.clear();
    double units = 0;
    for (Count step = 0; step < line.length() && units * narrowestBlock * em <= room; step = slots_.back().steps.last) {
        const StepSpan group = line.groupAt(step + 1);
        slots_.push_back({group, units, units + (group.count() > 1 ? runWidth : 1)});
        units = slots_.back().right;
    }
    crowded_ = units * narrowestBlock * em > room;
    if (crowded_) {
        const Count bars = std::min(line.length(), static_cast<Count>(room / (barPitch * em)));
        slots_.clear();
        for (Count bar = 0; bar < bars; ++bar) {
            slots_.push_back({{bar * line.length() / bars + 1, (bar + 1) * line.length() / bars},
                              static_cast<double>(bar),
                              static_cast<double>(bar + 1)});
        }
        units = static_cast<double>(bars);
        const auto size = [&](const Slot& slot) { return line[slot.steps.first].size; };
        const bool hasUnit = workspace_.document.game().setting().hasUnit();
        fullBar_ = hasUnit ? 1 : size(std::ranges::max(slots_, {}, size));
    }
    // A long stream fills the track, so that a drag is as fine as it can be.
    const bool fills = crowded_ || line.length() > 20;
    const double unit = std::min(room / std::max(1.0, units), fills ? room : widestBlock * em);
    for (Slot& slot : slots_) {
        slot.left = leadIn * em + slot.left * unit;
        slot.right = leadIn * em + slot.right * unit;
    }
}

double Timeline::Slot::endOf(Count step) const {
    const Count within = std::clamp<Count>(step - steps.first + 1, 0, steps.count());
    return left + (right - left) * static_cast<double>(within) / static_cast<double>(steps.count());
}

const Timeline::Slot& Timeline::slotOf(Count step) const {
    return *std::partition_point(slots_.begin(), slots_.end() - 1,
                                 [step](const Slot& slot) { return slot.steps.last < step; });
}

double Timeline::endOf(Count step) const {
    return slots_.empty() ? leadIn * look().em : slotOf(step).endOf(step);
}

Count Timeline::stepAt(double x) const {
    if (slots_.empty() || x < slots_.front().left) {
        return 0;
    }
    const Slot& slot =
        *std::partition_point(slots_.begin(), slots_.end() - 1, [x](const Slot& other) { return other.right <= x; });
    const double share = (x - slot.left) / (slot.right - slot.left);
    return std::min(slot.steps.last,
                    slot.steps.first + static_cast<Count>(share * static_cast<double>(slot.steps.count())));
}

void Timeline::addBlock(Drawing& drawing, const Slot& slot, Count known) const {
    const Game& game = workspace_.document.game();
    const Look type = look();
    const Count first = slot.steps.first;
    const Count last = std::min(slot.steps.last, game.step() >= first ? game.step() : known);
    const Ink ink = inkOf(game.line()[first].hierarchy);
    const auto upTo = [&](Count step) {
        return QRectF(QPointF(slot.left, 0.25 * type.em), QPointF(slot.endOf(step) - 1, height() - 0.25 * type.em));
    };
    if (std::min(slot.steps.last, known) > game.step()) {
        drawing.emplace_back(Box{upTo(known), ink, 0.25 * type.em, Finish::Faded});
    }
    if (game.step() >= first) {
        drawing.emplace_back(Box{upTo(last), ink, 0.25 * type.em});
    }
    // No label would fit, and writing one costs time in every frame.
    if (upTo(last).width() < 1.2 * type.em) {
        return;
    }
    const QStringList texts = slot.steps.count() > 1 || game.line()[first].grain
                                  ? QStringList{formatQt("{} × {}", grouped(last - first + 1), grainName(game, first)),
                                                formatQt("{} ×", grouped(last - first + 1))}
                                  : shortForms("{}", game.at(first).item.size, game.setting().unit())
                                        << toQt(game.setting().words().itemName(first));
    const TextStyle style{game.step() >= first ? Ink::OnItem : Ink::Text, TextSize::Small, true};
    drawing.emplace_back(
        Label{upTo(last).center(), Align::Centre, type.firstFitting(texts, style, upTo(last).width() - 4), style});
}

/// A bar is as tall as the first item of its stretch is large.
void Timeline::addBar(Drawing& drawing, const Slot& slot) const {
    const Game& game = workspace_.document.game();
    const StepSummary& item = game.line()[slot.steps.first];
    const double tall = height() * (0.25 + 0.55 * std::min(1.0, item.size / fullBar_));
    drawing.emplace_back(Box{{slot.left, (height() - tall) / 2, slot.right - slot.left - 1, tall},
                             item.hierarchy == Hierarchy::Low ? Ink::LowPlate : Ink::HighPlate,
                             0,
                             slot.steps.first > game.step() ? Finish::Faded : Finish::Plain});
}

Drawing Timeline::drawing() const {
    const Count step = workspace_.document.game().step();
    const Count known = workspace_.playback.predicting() ? step : workspace_.seen.furthest();
    Drawing shapes;
    for (const Slot& slot : slots_) {
        if (slot.steps.first <= known) {
            crowded_ ? addBar(shapes, slot) : addBlock(shapes, slot, known);
        } else if (!crowded_) {
            shapes.emplace_back(Dot{{(slot.left + slot.right) / 2, height() / 2.0}, 0.2 * look().em, Ink::Future});
        }
    }
    return shapes;
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Look type = look();
    const Palette& colours = paletteOf(type.theme);
    QPainter painter(this);
    painter.fillRect(rect(), colours.window);
    painter.fillRect(QRectF(0, (height() - trackHeight * type.em) / 2, width(), trackHeight * type.em), colours.border);
    paint(painter, drawing(), type);
    painter.fillRect(QRectF(endOf(value()) - 2, 0, 3, height()), hasFocus() ? colours.accent : colours.text);
}

/// A click on one run among other items takes all of it, as a step does. A drag goes through it.
void Timeline::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        const Count step = stepAt(event->position().x());
        const bool whole = step > 0 && !crowded_ && slots_.size() > 1 && workspace_.playback.stride() == Stride::Run;
        workspace_.playback.pause();
        setValue(static_cast<int>(whole ? slotOf(step).steps.last : step));
    }
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(static_cast<int>(stepAt(event->position().x())));
    }
}

} // namespace binduel
