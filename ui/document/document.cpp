#include "ui/document/document.h"

namespace binduel {
namespace {

using namespace std::chrono_literals;

/// Enough for most games to appear at once, and too short to feel like waiting.
constexpr auto loadGrace = 60ms;
constexpr Count mostItemsInForeground = 5'000;
/// Away from the cursor, the background stops after this many hard steps, so that an idle window comes to rest.
constexpr std::size_t mostFailures = 8;
constexpr Count mostBackgroundSteps = 2'000;

} // namespace

class Document::Replacement : public QUndoCommand {
public:
    Replacement(Document& document, std::shared_ptr<Match> other)
        : QUndoCommand("new game"), document_(document), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_.match_, other_);
        document_.announce(Change::Match);
    }

private:
    Document& document_;
    std::shared_ptr<Match> other_;
};

class Document::Growth : public QUndoCommand {
public:
    Growth(Document& document, Game::Checkpoint before)
        : QUndoCommand("move"), document_(document), before_(before), after_(document.game().checkpoint()) {}

    void undo() override {
        removed_ = document_.match_->game.rewind(before_);
        document_.announce(Change::History);
    }

    void redo() override {
        document_.match_->game.restore(std::exchange(removed_, {}), after_);
        document_.announce(Change::History);
    }

private:
    Document& document_;
    Game::Checkpoint before_;
    Game::Checkpoint after_;
    std::vector<Node> removed_;
};

Document::Document(Match match, QObject* parent)
    : QObject(parent), match_(std::make_shared<Match>(std::move(match))), bounds_(boundsOf(game().setting())) {
    undo_.setUndoLimit(500);
}

Mode Document::mode() const {
    if (match_->seats.placer == Seat::Person) {
        return Mode::PlayAlgorithm;
    }
    return match_->seats.sender == Seat::Person ? Mode::PlayAdversary : Mode::Replay;
}

void Document::announce(Change change) {
    if (change == Change::Match) {
        bounds_ = boundsOf(game().setting());
    }
    if (change >= Change::History) {
        loader_.cancel();
        settler_.cancel();
        givenUp_.clear();
    }
    emit changed(change);
    if (!settler_.running() && (change != Change::Cursor || !game().current().optimum.settled)) {
        settleNext();
    }
}

void Document::settleNext() {
    const Line& line = game().line();
    const auto isOpen = [&](Count step) {
        return !game().at(step).optimum.settled && !givenUp_.contains(line[step].node);
    };
    Count step = game().step();
    const Count last = givenUp_.size() < mostFailures ? std::min(line.length(), mostBackgroundSteps) : 0;
    for (Count k = 1; k <= last && !isOpen(step); ++k) {
        step = k;
    }
    if (!isOpen(step)) {
        return;
    }
    settler_.start([this, id = line[step].node, task = game().taskFor(line[step].node)](Progress& progress) {
        return [this, id, task, split = bestSplit(task.high, task.low, Effort::Thorough, progress)] {
            match_->game.adopt(id, task, split);
            if (!game()[id].optimum.settled) {
                givenUp_.insert(id);
            }
            // Queued, so that a chain of quick searches does not nest.
            QMetaObject::invokeMethod(
                this, [this] { announce(Change::Details); }, Qt::QueuedConnection);
        };
    });
}

void Document::goToStep(Count step) {
    const Count before = game().step();
    match_->game.goToStep(step);
    if (game().step() != before) {
        announce(Change::Cursor);
    }
}

void Document::goTo(NodeId id) {
    const NodeId tip = game().line().tip();
    match_->game.goTo(id);
    announce(game().line().tip() == tip ? Change::Cursor : Change::History);
}

void Document::forward(Stride stride) {
    goToStep(stride == Stride::Run ? game().line().stopAfter(game().step()) : game().step() + 1);
}

void Document::back(Stride stride) {
    goToStep(stride == Stride::Run ? game().line().stopBefore(game().step()) : game().step() - 1);
}

void Document::load(std::function<Match(Progress&)> build, std::function<void()> then) {
    loader_.start(
        [this, build = std::move(build), then = std::move(then)](Progress& progress) {
            auto match = std::make_shared<Match>(build(progress));
            boundsOf(match->game.setting()); // any slow root is then already known
            return [this, match, then] {
                undo_.push(new Replacement(*this, match));
                if (then) {
                    then();
                }
            };
        },
        loadGrace);
}

void Document::play(const std::function<void(Game&)>& moves) {
    const Game::Checkpoint before = game().checkpoint();
    try {
        moves(match_->game);
    } catch (const InputError&) {
        match_->game.rewind(before);
        throw;
    }
    if (game().nodes().size() > before.nodes) {
        undo_.push(new Growth(*this, before));
    } else {
        announce(Change::History);
    }
}

void Document::send(const std::vector<Batch>& batches) {
    Count items = 0;
    for (const Batch& batch : batches) {
        items += batch.count;
    }
    if (items <= mostItemsInForeground) {
        play([&](Game& game) { game.send(batches); });
        return;
    }
    load([batches, copy = std::make_shared<Match>(*match_)](Progress&) {
        copy->game.send(batches);
        return std::move(*copy);
    });
}

void Document::setSeats(Seats seats) {
    match_->seats = seats;
    announce(Change::Details);
}

} // namespace binduel
