#include "ui/document/placing.h"

#include "core/model/promise.h"

#include <cstddef>
#include <iterator>
#include <string>
#include <utility>

namespace binduel {
namespace {

/// Whether one more such item would bring the load nearer to the level. The level comes from a pointer, so it is
/// rounded to the nearest whole item.
bool hasRoomBelow(double level, const Exact& load, const Item& item) {
    return load.toDouble() + item.size.toDouble() / 2 < level;
}

/// Whether the item at that index is one of a run, and not its last. Two or three equal jobs are each a decision.
bool goesOnAsRun(const std::vector<Item>& items, Count index) {
    const auto isEqual = [&](Count other) {
        return other >= 0 && other < std::ssize(items) &&
               items[static_cast<std::size_t>(other)] == items[static_cast<std::size_t>(index)];
    };
    Count count = 1;
    for (const Count direction : {1, -1}) {
        for (Count other = index + direction; count < shortestRun && isEqual(other); other += direction) {
            ++count;
        }
    }
    return isEqual(index + 1) && count == shortestRun;
}

/// Takes one item off the first batch. Returns whether that batch has more.
bool takeOne(std::deque<Batch>& batches) {
    if (--batches.front().count > 0) {
        return true;
    }
    batches.pop_front();
    return false;
}

} // namespace

Placing::Placing(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Change change) {
        // An offer is made for one position. It outlasts only a change that leaves the two players where they are.
        if (change != Change::Details || document_.match().seats != Seats{Seat::Person, Seat::Person}) {
            offered_.clear();
        }
    });
    connect(&document, &Document::absorbed, this, &Placing::changed);
}

std::optional<Item> Placing::waiting() const {
    const Match& match = document_.match();
    if (match.seats.placer != Seat::Person) {
        return std::nullopt;
    }
    if (match.seats.sender == Seat::Program) {
        return match.game.scriptedItem(match.game.current());
    }
    return offered_.empty() ? std::nullopt : std::optional(offered_.front().item);
}

bool Placing::canPour() const {
    const std::optional<Item> item = waiting();
    // Where there is no choice, place() already takes them all.
    if (!item || !document_.game().setting().hasChoice(item->hierarchy)) {
        return false;
    }
    if (!offered_.empty()) {
        return offered_.front().count > 1;
    }
    const Game& game = document_.game();
    if (game.adversary().script() != nullptr) {
        return game.current().script.move->grains;
    }
    return goesOnAsRun(game.adversary().stream()->items, game.step());
}

void Placing::offer(const std::vector<Batch>& batches) {
    const Game& game = document_.game();
    Position position = game.current().position;
    for (const Batch& batch : batches) {
        if (const std::optional<std::string> reason = refusal(game.setting(), position, batch)) {
            throw InputError(*reason);
        }
        // A promise speaks of the items and not of their bins, so any bin will do.
        position = position.after(game.setting(), batch, Bin::First);
    }
    offered_.assign(batches.begin(), batches.end());
    emit changed();
}

void Placing::place(Bin bin) {
    const std::optional<Item> item = waiting();
    // Pouring always places one item, and a level of 0 stops it there.
    pour(bin, item && !document_.game().setting().hasChoice(item->hierarchy) ? noLevel : 0);
}

void Placing::pour(Bin bin, double level) {
    const std::optional<Item> item = waiting();
    if (!item) {
        return;
    }
    // A copy, because playing clears the offer, and a refusal must leave it whole.
    std::deque<Batch> stillOffered = offered_;
    const bool fromPerson = !offered_.empty();
    try {
        document_.play([&](Game& game) {
            const SharedMove move = game.current().script.move;
            // A script's next move may send an equal item, but that is a new decision.
            const auto moveGoesOn = [&](const Node& node) {
                return game.scriptedItem(node) == item && node.script.move == move;
            };
            NodeId last = game.cursor();
            for (bool more = true; more;) {
                last = game.grow(last, *item, bin);
                const bool anotherWaits = fromPerson ? takeOne(stillOffered) : moveGoesOn(game[last]);
                more = anotherWaits && hasRoomBelow(level, game[last].position.loads[bin], *item);
            }
            game.goTo(last);
        });
    } catch (const InputError& error) {
        emit refused(error.what());
        return;
    }
    if (!stillOffered.empty()) {
        offered_ = std::move(stillOffered);
        emit changed();
    }
}

} // namespace binduel
