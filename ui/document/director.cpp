#include "ui/document/director.h"

#include "core/adversaries/catalogue.h"
#include "core/algorithms/registry.h"
#include "core/bounds/setting_adversary.h"
#include "core/coach/rule_audit.h"
#include "core/formats/design_file.h"
#include "core/formats/files.h"
#include "core/game/same_case.h"
#include "core/map/designer.h"
#include "ui/document/lecture_state.h"

#include <iterator>

namespace binduel {
namespace {

/// The algorithm that the user chose for this match, if they did. A default is no choice, and neither is the
/// opponent that a lesson came with. A rule or a text is always somebody's own.
std::optional<Algorithm> chosenAlgorithm(const Match& match) {
    const Algorithm& algorithm = match.game.policy().algorithm();
    const bool lesson = !match.notes.title.empty() || match.notes.goal;
    if (!algorithm.isOwn() && !algorithm.design &&
        (lesson || algorithm.id == defaultAlgorithm(match.game.setting()).id)) {
        return std::nullopt;
    }
    return algorithm;
}

/// A choice is kept where it can run; otherwise the setting's default plays.
Algorithm carriedOver(const std::optional<Algorithm>& chosen, const Setting& to) {
    try {
        return chosen ? Policy(*chosen, to).algorithm() : defaultAlgorithm(to);
    } catch (const InputError&) {
        return defaultAlgorithm(to);
    }
}

/// Runs `read`, and names the stream in any error.
template <class Read>
auto aboutStream(const std::string& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

} // namespace

Director::Director(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Change change) {
        if (change == Change::Match) {
            leftReplayAt_.reset();
        }
        if (document_.followsReplay()) {
            leftReplayAt_ = document_.game().step();
        }
    });
    connect(&document.loader(), &Job::runningChanged, this, [this](bool running) {
        if (!running) {
            pending_.reset();
        }
    });
}

Match Director::openingMatch() {
    const Setting setting(Problem::Bins, PromiseKind::None);
    return {Game(setting, defaultAlgorithm(setting))};
}

Algorithm Director::algorithmFor(const Setting& setting) const {
    return carriedOver(chosenAlgorithm(document_.match()), setting);
}

Seats Director::seatsAgainstProgram() const {
    return {Seat::Program, document_.match().seats.placer};
}

void Director::start(const Setting& setting, const Adversary& adversary, Seats seats) {
    document_.load([setting, adversary, seats, algorithm = algorithmFor(setting)](Progress& progress) {
        return startMatch(setting, algorithm, adversary, seats, progress);
    });
}

void Director::setMode(Mode mode) {
    if (isBackdrop(document_.match())) {
        document_.show(openingMatch());
    }
    if (mode == document_.mode()) {
        return;
    }
    const Game& game = document_.game();
    const Seats seats{mode == Mode::PlayAdversary ? Seat::Person : Seat::Program,
                      mode == Mode::PlayAlgorithm ? Seat::Person : Seat::Program};
    if (mode == Mode::PlayAdversary) {
        document_.setSeats(seats);
        return;
    }
    if (!game.adversary().exists()) {
        findAdversary(seats);
        return;
    }
    if (mode == Mode::Replay) {
        returnToReplay();
        return;
    }
    Count step = game.step();
    while (!game.at(step).onScript) {
        --step;
    }
    document_.setSeats(seats);
    document_.goToStep(game.scriptedItem(game.at(step)) ? step : 0);
}

void Director::findAdversary(Seats seats) {
    const Game& game = document_.game();
    const Setting& setting = game.setting();
    const Proof* last = lastProof_.proof();
    // The setting that the window opens with is nobody's choice, so it gives way to the best proof to begin with.
    const bool unchosen =
        setting == openingMatch().game.setting() && (seats == replaySeats || game.nodes().size() == 1);
    if (last != nullptr && (last->setting == setting || (unchosen && last->setting.problem() == setting.problem()))) {
        start(last->setting, lastProof_, seats);
        return;
    }
    if (unchosen) {
        const Proof first = makeProof(findConstruction("T8"));
        start(first.setting, Adversary(first), seats);
        return;
    }
    document_.load([setting, seats, algorithm = algorithmFor(setting)](Progress& progress) {
        if (const Adversary adversary = adversaryOf(setting, progress); adversary.exists()) {
            return startMatch(setting, algorithm, adversary, seats, progress);
        }
        if (seats.placer == Seat::Person) {
            return Match{Game(setting, algorithm), {Seat::Person, Seat::Person}}; // a second player sends
        }
        const std::optional<Proof> nearest = lowerBoundProof(setting);
        if (!nearest) {
            throw InputError(fmt::format("There is no proof to replay for {}. Choose another setting first.", setting));
        }
        return startMatch(nearest->setting, carriedOver(algorithm, nearest->setting), Adversary(*nearest), seats,
                          progress);
    });
}

void Director::returnToReplay() {
    const std::optional<Count> leftAt = leftReplayAt_; // taking the seats back may count as being there again
    document_.setSeats(replaySeats);
    document_.play([&](Game& game) {
        Count step = game.step();
        while (!game.at(step).onScript || !game.at(step).byAlgorithm) {
            --step;
        }
        game.goToStep(step);
        game.playOut();
        game.goToStep(leftAt.value_or(step));
    });
}

void Director::restart() {
    if (isBackdrop(document_.match())) {
        document_.show(openingMatch());
        return;
    }
    const Match& match = document_.match();
    const Game& game = match.game;
    // A challenge keeps its brief; captions of moves go with the moves.
    Notes notes = match.notes.goal ? match.notes : Notes();
    std::erase_if(notes.captions, [](const auto& entry) { return entry.first != NodeId::Root; });
    document_.load(
        [setting = game.setting(), algorithm = game.policy().algorithm(), seats = match.seats, notes,
         adversary = match.seats.sender == Seat::Person ? Adversary() : game.adversary()](Progress& progress) {
            Match fresh = startMatch(setting, algorithm, adversary, seats, progress);
            fresh.notes = notes;
            return fresh;
        });
}

void Director::playLowerBound(const Setting& setting, Sources sources) {
    std::optional<Proof> proof = lowerBoundProof(setting, sources);
    proof ? playProof(std::move(*proof)) : playSetting(setting);
}

void Director::playSetting(const Setting& setting) {
    start(setting, {}, {Seat::Person, document_.match().seats.placer});
}

void Director::playBestAdversary(const Setting& setting) {
    document_.load([setting, seats = seatsAgainstProgram(), algorithm = algorithmFor(setting)](Progress& progress) {
        const Adversary adversary = adversaryOf(setting, progress);
        if (!adversary.exists()) {
            throw InputError(fmt::format("A quick search found no adversary that forces more than 1 for {}.", setting));
        }
        return startMatch(setting, algorithm, adversary, seats, progress);
    });
}

void Director::playAgainst(const Setting& setting, const Algorithm& algorithm) {
    document_.load([setting, algorithm](Progress&) { return Match{Game(setting, algorithm)}; });
}

void Director::playProof(Proof proof) {
    lastProof_ = Adversary(std::move(proof));
    start(lastProof_.proof()->setting, lastProof_, seatsAgainstProgram());
}

void Director::nudgeProof(ProofValue value, int direction) {
    const Proof* proof = document_.game().adversary().proof();
    const std::vector<Exact> choices = proof != nullptr ? choicesFor(*proof, value) : std::vector<Exact>();
    if (choices.empty()) {
        return;
    }
    const Exact from = pending_ && pending_->value == value ? pending_->to : valueIn(*proof, value);
    const auto next = std::find(choices.begin(), choices.end(), from) - choices.begin() + direction;
    if (next >= 0 && next < std::ssize(choices)) {
        varyProof(value, choices[static_cast<std::size_t>(next)], UndoStep::New);
    }
}

void Director::varyProof(ProofValue value, const Exact& to, UndoStep step) {
    // A drag whose first game never came to show is still a new step to undo.
    const UndoStep undoStep = pending_ && pending_->step == UndoStep::New ? UndoStep::New : step;
    const auto build = [value, to, chosen = chosenAlgorithm(document_.match())](const Match& from, Progress& progress) {
        Proof proof = varied(*from.game.adversary().proof(), value, to, progress);
        const Algorithm algorithm = carriedOver(chosen, proof.setting);
        return inSameCase(from, std::move(proof), algorithm);
    };
    const auto show = [this, undoStep](Match match) {
        document_.show(std::move(match), undoStep);
        lastProof_ = document_.game().adversary();
        emit proofVaried();
    };
    const Game& game = document_.game();
    if (!game.adversary().proof()->construction->isOwn() && !game.policy().algorithm().isOwn()) {
        show(build(document_.match(), Progress::unwatched()));
        return;
    }
    document_.loader().startAndWait(
        [build, show, from = std::make_shared<const Match>(document_.match())](Progress& progress) {
            return [show, match = std::make_shared<Match>(build(*from, progress))] { show(std::move(*match)); };
        },
        std::chrono::milliseconds(15));
    if (document_.loader().running()) {
        pending_ = {value, to, undoStep};
    }
}

void Director::playStrategy(const Strategy& strategy, Seat placer) {
    start(strategy.setting, Adversary(strategy), {Seat::Program, placer});
}

void Director::resetStream(const Setting& setting) {
    const Stream& stream = *document_.game().adversary().stream();
    const StreamRows rows = carriedTo(setting.problem(), rowsOf(stream), document_.game().setting());
    start(setting, Adversary(streamFor(setting, rows, stream.name)), seatsAgainstProgram());
}

void Director::setAlgorithm(const Algorithm& algorithm) {
    const Game& game = document_.game();
    // Choosing an algorithm seats it.
    const Seats seats{document_.match().seats.sender, Seat::Program};
    const auto fresh = std::make_shared<Match>(Match{Game(game.setting(), algorithm, game.adversary()), seats});
    std::vector<Batch> items;
    for (Count step = 1; step <= game.line().length() && document_.mode() == Mode::PlayAdversary; ++step) {
        items.push_back({game.at(step).item});
    }
    document_.load(
        [fresh, items, step = game.step(), atEnd = game.step() == game.line().length()](Progress& progress) {
            if (fresh->seats == replaySeats) {
                fresh->game.playOut(progress);
            }
            fresh->game.send(items);
            fresh->game.goToStep(atEnd ? fresh->game.line().length() : step);
            return std::move(*fresh);
        },
        [this, carried = !items.empty()] {
            if (carried) {
                document_.markUnsaved();
            }
        });
}

void Director::setComputedAlgorithm(std::shared_ptr<const Design> design) {
    if (design) {
        setAlgorithm(designedAlgorithm(std::move(design)));
        return;
    }
    document_.loader().start([this, setting = document_.game().setting()](Progress& progress) {
        const Designed found = designAlgorithm(setting, {usualProofGrid(setting)}, progress);
        return [this, algorithm = checkedAlgorithm(found.design, progress)] { setAlgorithm(algorithm); };
    });
}

void Director::openStream(std::function<QString()> text, const QString& name) {
    document_.loader().start([this, text = std::move(text), name = name.toStdString(),
                              current = document_.game().setting()](Progress& progress) {
        StreamSource source{text(), name, {}};
        const std::optional<OpenedStream> opened = aboutStream(name, [&] {
            source.outline = outlineOf(source.text);
            return openUnasked(source, current, progress);
        });
        return [this, source, opened] {
            if (opened) {
                playStream(*opened, opened->couldBeChosen ? std::optional(source) : std::nullopt);
            } else {
                emit streamNeedsChoices(source);
            }
        };
    });
}

void Director::openStreamAs(const StreamSource& source, const StreamChoices& choices) {
    document_.loader().start([this, source, choices](Progress& progress) {
        const auto read = [&] { return openAsChosen(source.text, source.name, choices, progress); };
        return [this, opened = aboutStream(source.name, read)] { playStream(opened, std::nullopt); };
    });
}

void Director::playStream(OpenedStream opened, std::optional<StreamSource> doubtful) {
    const QString remark = toQt(joined(opened.notes, " ")).trimmed();
    document_.load(
        [setting = opened.setting, algorithm = algorithmFor(opened.setting),
         adversary = Adversary(std::move(opened.stream)), seats = seatsAgainstProgram()](Progress& progress) {
            return aboutStream(adversary.title(),
                               [&] { return startMatch(setting, algorithm, adversary, seats, progress); });
        },
        [this, remark, doubtful = std::move(doubtful)] { emit streamOpened(remark, doubtful); });
}

} // namespace binduel
