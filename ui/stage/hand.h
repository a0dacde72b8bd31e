#pragma once

#include "ui/document/workspace.h"
#include "ui/stage/stage_geometry.h"

#include <QPointF>
#include <QString>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace binduel {

/// What the pointer does on the board: it sizes and sends the adversary's next item, or places the one that waits.
class Hand {
public:
    explicit Hand(Workspace& workspace) : workspace_(workspace) {}

    /// Where things are, for the events that follow.
    void setBoard(const StageGeometry& stage, double em);

    /// Returns whether there was a move to make at that point.
    bool press(QPointF point);
    void move(QPointF point);
    /// Returns whether the draft is to be sent.
    [[nodiscard]] bool release(QPointF point);
    void leave() { pointer_.reset(); }
    /// Moves the keyboard's aim to the next bin, or for a negative direction to the one before.
    void aim(int direction);
    /// Where the waiting item would go: the bin under the pointer, or else the one that the keyboard aims at.
    std::optional<Bin> target() const;

    bool isHolding() const { return hold_ != Hold::Nothing; }
    bool isOverLane(QPointF point) const;
    Qt::CursorShape cursor() const;
    /// The item that waits or else the draft, with where it would land unless that is to be guessed.
    std::optional<Ghost> ghost() const;

private:
    enum class Hold : std::uint8_t { Nothing, Edge, Item };

    /// What a press there would take hold of.
    Hold holdAt(QPointF point) const;
    bool isOnItem(QPointF point) const;
    std::optional<Bin> binAt(QPointF point) const;
    std::optional<Item> itemInLane() const;
    void resizeTo(QPointF point);
    void notePlacingIn(std::optional<Bin> bin);
    Ghost ghostOfWaiting(const Item& item) const;
    Ghost ghostOfDraft(const Item& item) const;

    Workspace& workspace_;
    PackingFrame frame_;
    double em_ = 1;
    std::optional<QPointF> pointer_;
    std::optional<std::size_t> aim_; ///< a column
    std::optional<Bin> justFilled_;  ///< took the last item from the pointer, which has not left it since
    Hold hold_ = Hold::Nothing;
    QPointF pressedAt_;
    bool pressedOnItem_ = false;
    bool dragged_ = false; ///< far enough since the press to be no click
    QString sizeAtPress_;
};

} // namespace binduel
