#include "ui/document/placing.h"

#include "core/model/promise.h"

namespace binduel {

Placing::Placing(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Change change) {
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
    if (!item || item->isLow()) {
        return false;
    }
    if (!offered_.empty()) {
        return offered_.front().count > 1;
    }
    const Game& game = document_.game();
    if (const Script* script = game.adversary().script()) {
        return (*script)[game.current().script.move].grains;
    }
    const std::vector<Item>& items = game.adversary().stream()->items;
    const auto second = static_cast<std::size_t>(game.step()) + 1;
    return second < items.size() && items[second] == *item;
}

void Placing::offer(const std::vector<Batch>& batches) {
    const Game& game = document_.game();
    Position position = game.current().position;
    for (const Batch& batch : batches) {
        if (const std::optional<std::string> reason = refusal(game.setting(), position, batch)) {
            throw InputError(*reason);
        }
        position = position.after(game.setting(), batch, Bin::First);
    }
    offered_.assign(batches.begin(), batches.end());
    emit changed();
}

void Placing::place(Bin bin) {
    const std::optional<Item> item = waiting();
    pour(bin, item && item->isLow() ? std::numeric_limits<double>::infinity() : 0);
}

void Placing::pour(Bin bin, double level) {
    const std::optional<Item> item = waiting();
    if (!item) {
        return;
    }
    std::deque<Batch> left = offered_;
    try {
        document_.play([&](Game& game) {
            const MoveId move = game.current().script.move;
            NodeId id = game.cursor();
            for (bool more = true; more;) {
                id = game.grow(id, *item, bin);
                if (left.empty()) {
                    more = game.scriptedItem(game[id]) == item && game[id].script.move == move;
                } else if (--left.front().count == 0) {
                    left.pop_front();
                    more = false;
                }
                more = more && game[id].position.loads[bin].toDouble() + item->size.toDouble() / 2 < level;
            }
            game.goTo(id);
        });
    } catch (const InputError& error) {
        emit refused(error.what());
        return;
    }
    if (!left.empty()) {
        offered_ = std::move(left);
        emit changed();
    }
}

} // namespace binduel
