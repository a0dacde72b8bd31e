#include "ui/document/seen_steps.h"

namespace binduel {

SeenSteps::SeenSteps(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, &SeenSteps::follow);
    follow(Change::Match);
}

void SeenSteps::follow(Change change) {
    const Game& game = document_.game();
    // Whoever sits down to place the items is not to see those that a replay has shown.
    const Seat placer = document_.match().seats.placer;
    const bool satDown = std::exchange(placer_, placer) != placer && placer == Seat::Person;
    if (change == Change::Match || satDown) {
        seen_.clear();
    }
    seen_.resize(game.nodes().size());
    if (satDown && change != Change::Match) {
        return; // the cursor is still where the replay left it, and moves next
    }
    for (Count step = game.step(); step >= 0 && !seen_[static_cast<std::size_t>(game.line()[step].node)]; --step) {
        seen_[static_cast<std::size_t>(game.line()[step].node)] = true;
    }
}

Count SeenSteps::furthest() const {
    const Game& game = document_.game();
    // The seen steps are a prefix of the line, so halving finds its end.
    Count seen = game.step();
    for (Count unseen = game.line().length() + 1; unseen - seen > 1;) {
        const Count middle = (seen + unseen) / 2;
        const auto node = static_cast<std::size_t>(game.line()[middle].node);
        (node < seen_.size() && seen_[node] ? seen : unseen) = middle;
    }
    return seen;
}

} // namespace binduel
