#include "ui/stage/hand.h"

#include "ui/document/setting_words.h"

#include <QApplication>
#include <QMarginsF>

#include <algorithm>
#include <cmath>
#include <utility>

namespace binduel {
namespace {

// In em.
constexpr double reach = 0.6;        ///< how far beside a thing the pointer still means it
constexpr double snapDistance = 0.4; ///< within which the edge goes to a useful size
constexpr double labelsUnderBins = 2.8;

/// "stretches to 4/3", for a bin that comes to that load.
QStringList effectTexts(const Setting& setting, const Exact& load) {
    if (definitionOf(setting.problem()).holder == Holder::Machine) {
        return shortForms("ends at {}", load, setting.unit());
    }
    return shortForms(load > 1 ? "stretches to {}" : "fills to {}", load, setting.unit());
}

} // namespace

void Hand::setBoard(const StageGeometry& stage, double em) {
    frame_ = stage.algorithm;
    em_ = em;
}

std::optional<Item> Hand::itemInLane() const {
    if (const std::optional<Item> waiting = workspace_.waiting()) {
        return waiting;
    }
    return workspace_.sending() ? workspace_.draft.item() : std::nullopt;
}

bool Hand::isOverLane(QPointF point) const {
    // The lane counts with its label. Across it the margin is slight where the first machine lies close by.
    const QRectF lane = frame_.whole(laneColumn);
    const double margin = reach * em_;
    const QMarginsF margins = frame_.upright()
                                  ? QMarginsF(margin, margin, margin, labelsUnderBins * em_)
                                  : QMarginsF(lane.left() - frame_.area().left(), margin / 3, margin, margin / 3);
    return (workspace_.sending() || workspace_.waiting()) && (lane + margins).contains(point);
}

bool Hand::isOnItem(QPointF point) const {
    const std::optional<Item> item = itemInLane();
    return item && isOverLane(point) && frame_.lengthOf(frame_.loadAt(point) - item->size.toDouble()) <= reach * em_;
}

Hand::Hold Hand::holdAt(QPointF point) const {
    if (!isOverLane(point)) {
        return Hold::Nothing;
    }
    if (workspace_.waiting()) {
        return Hold::Item;
    }
    const std::optional<Item> item = itemInLane();
    const bool onBody = item && frame_.lengthOf(item->size.toDouble() - frame_.loadAt(point)) > reach * em_;
    return onBody ? Hold::Item : Hold::Edge;
}

/// A bin counts with its labels, and with half of the gap to each neighbour.
std::optional<Bin> Hand::binAt(QPointF point) const {
    for (std::size_t column = 0; column < frame_.count(); ++column) {
        const QRectF rect = frame_.whole(static_cast<double>(column));
        const double gap = (frame_.pitch() - (frame_.upright() ? rect.width() : rect.height())) / 2;
        const QMarginsF margins = frame_.upright() ? QMarginsF(gap, em_, gap, labelsUnderBins * em_)
                                                   : QMarginsF(rect.left() - frame_.area().left(), gap,
                                                               frame_.area().right() - rect.right(), gap);
        if ((rect + margins).contains(point) && !isOverLane(point)) {
            return binOfColumn(static_cast<double>(column));
        }
    }
    return std::nullopt;
}

void Hand::aim(int direction) {
    const std::size_t count = workspace_.document.game().setting().bins().size();
    if (const std::optional<Bin> from = target()) {
        aim_ = (indexOf(*from) + (direction > 0 ? 1 : count - 1)) % count;
    } else {
        aim_ = direction > 0 ? 0 : count - 1;
    }
    pointer_.reset();
}

std::optional<Bin> Hand::target() const {
    const auto bins = workspace_.document.game().setting().bins();
    std::optional<Bin> bin = aim_ ? std::optional(binOfColumn(static_cast<double>(*aim_))) : std::nullopt;
    if (pointer_) {
        bin = binAt(*pointer_);
    }
    // Either may date from a game with more bins.
    return bin && indexOf(*bin) < bins.size() ? bin : std::nullopt;
}

void Hand::resizeTo(QPointF point) {
    workspace_.draft.snapTo(frame_.loadAt(point), snapDistance * em_ / frame_.lengthOf(1));
}

void Hand::notePlacingIn(std::optional<Bin> bin) {
    const std::optional<Item> item = workspace_.waiting();
    justFilled_ =
        bin && item && workspace_.document.game().setting().mayTake(*bin, item->hierarchy) ? bin : std::nullopt;
}

bool Hand::press(QPointF point) {
    pointer_ = pressedAt_ = point;
    dragged_ = false;
    if (const std::optional<Bin> bin = binAt(point); bin && workspace_.waiting()) {
        notePlacingIn(bin);
        workspace_.choose(*bin);
        return true;
    }
    hold_ = holdAt(point);
    pressedOnItem_ = isOnItem(point);
    sizeAtPress_ = workspace_.draft.sizeText();
    if (hold_ == Hold::Edge && !pressedOnItem_) {
        resizeTo(point);
    }
    return isHolding();
}

void Hand::move(QPointF point) {
    aim_.reset();
    pointer_ = point;
    justFilled_ = justFilled_ == binAt(point) ? justFilled_ : std::nullopt;
    dragged_ = dragged_ || (isHolding() && (point - pressedAt_).manhattanLength() >= QApplication::startDragDistance());
    if (hold_ != Hold::Edge || !dragged_) {
        return;
    }
    // A small item is all edge. Whoever takes it over to the bins meant to carry it, at the size that it had.
    const std::optional<Item> item = itemInLane();
    const bool allEdge = frame_.lengthOf(frame_.loadAt(pressedAt_)) < 3 * reach * em_;
    if (item && pressedOnItem_ && allEdge && binAt(point)) {
        hold_ = Hold::Item;
        workspace_.draft.setSizeText(sizeAtPress_);
    } else {
        resizeTo(point);
    }
}

bool Hand::release(QPointF point) {
    move(point);
    const Hold held = std::exchange(hold_, Hold::Nothing);
    const std::optional<Bin> bin = held == Hold::Item ? binAt(point) : std::nullopt;
    if (!workspace_.waiting()) {
        return held != Hold::Nothing && itemInLane() && (dragged_ ? bin.has_value() : pressedOnItem_);
    }
    notePlacingIn(bin);
    if (bin && workspace_.placing.canPour()) {
        workspace_.placing.pour(*bin, frame_.loadAt(point));
    } else if (bin) {
        workspace_.choose(*bin);
    }
    return false;
}

Qt::CursorShape Hand::cursor() const {
    if (!pointer_) {
        return Qt::ArrowCursor;
    }
    const std::optional<Item> waiting = workspace_.waiting();
    const std::optional<Ghost> shown = waiting ? ghost() : std::nullopt;
    if (shown && !shown->refusal.isEmpty()) {
        return Qt::ForbiddenCursor;
    }
    switch (isHolding() ? hold_ : holdAt(*pointer_)) {
    case Hold::Edge:
        return frame_.upright() ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    case Hold::Item:
        return isHolding() ? Qt::ClosedHandCursor : Qt::OpenHandCursor;
    case Hold::Nothing:
        break;
    }
    return shown && shown->target ? Qt::PointingHandCursor : Qt::ArrowCursor;
}

Ghost Hand::ghostOfWaiting(const Item& item) const {
    const Game& game = workspace_.document.game();
    const Problem problem = game.setting().problem();
    const auto& words = wordsOf(problem);
    Ghost ghost{.item = item, .hint = formatQt("which {}?", words.bin)};
    ghost.target = target();
    if (!ghost.target) {
        return ghost;
    }
    const bool forbidden = !game.setting().mayTake(*ghost.target, item.hierarchy);
    if (forbidden && pointer_ && ghost.target == justFilled_) {
        ghost.target.reset(); // a refusal there would seem to be of the move just made
    } else if (forbidden) {
        ghost.refusal = toQt(lowRuleText(game.setting()) + ".");
    } else if (hold_ == Hold::Item && pointer_ && workspace_.placing.canPour()) {
        ghost.pouredTo = frame_.loadAt(*pointer_);
        ghost.effect = {"pour up to here"};
    } else {
        ghost.effect = effectTexts(game.setting(), game.current().position.loads[*ghost.target] + item.size);
    }
    return ghost;
}

Ghost Hand::ghostOfDraft(const Item& item) const {
    Ghost ghost{.item = item, .hint = "drag to resize", .resizable = true};
    const std::optional<Node>& next = workspace_.draft.preview();
    if (!next || !workspace_.previews()) {
        return ghost;
    }
    const Setting& setting = workspace_.document.game().setting();
    // Before the first move, how to size the item matters more than why this size is a good one.
    if (const QString merit = workspace_.draft.merit();
        !merit.isEmpty() && (workspace_.document.game().step() > 0 || hold_ == Hold::Edge)) {
        ghost.hint = merit;
    }
    ghost.target = next->bin;
    ghost.effect = effectTexts(setting, next->position.loads[next->bin]);
    if (const ProvenRange ratio = standingOf(workspace_.document.game().setting(), *next).ratio; ratio.isExact()) {
        ghost.outcome = shortForms("ratio {}", ratio.least);
    }
    return ghost;
}

std::optional<Ghost> Hand::ghost() const {
    const std::optional<Item> item = itemInLane();
    if (!item) {
        return std::nullopt;
    }
    Ghost ghost = workspace_.waiting() ? ghostOfWaiting(*item) : ghostOfDraft(*item);
    if (hold_ == Hold::Item && dragged_ && pointer_) {
        ghost.carriedBy = *pointer_ - pressedAt_;
        ghost.dropsIn = ghost.target && binAt(*pointer_);
    }
    return ghost;
}

} // namespace binduel
