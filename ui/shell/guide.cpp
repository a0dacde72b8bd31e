#include "ui/shell/guide.h"

#include "ui/panels/card.h"
#include "ui/panels/notice.h"
#include "ui/shell/lessons.h"
#include "ui/shell/repair_lesson.h"

namespace binduel {

Guide::Guide(Workspace& workspace, Actions& actions, Lessons& lessons, Card& card, Notice& notice, QObject* parent)
    : QObject(parent), workspace_(workspace), actions_(actions), lessons_(lessons), card_(card), notice_(notice) {
    actions.on(Command::Next, [this] { workspace_.attempt(std::function(deed_)); }); // a copy: the deed renews itself
    connect(&workspace.document, &Document::absorbed, this, &Guide::refresh);
    connect(&workspace.proof, &ProofState::treeChanged, this, &Guide::refresh, Qt::QueuedConnection);
    connect(&card, &Card::pageChanged, this, &Guide::refresh, Qt::QueuedConnection);
    for (const Command command : {Command::Forward, Command::TryAnother}) {
        connect(actions[command], &QAction::enabledChanged, this, &Guide::refresh, Qt::QueuedConnection);
    }
    refresh();
}

bool Guide::finished() const {
    const Match& match = workspace_.document.match();
    const Game& game = match.game;
    if (repair::isOnShow(match)) {
        return repair::isDone(match);
    }
    if (const std::optional<Goal>& goal = match.notes.goal) {
        return goal->metAt(game, game.current());
    }
    if (match.seats.placer == Seat::Person) {
        return workspace_.proof.tree() != nullptr && workspace_.proof.explored().untriedLeaves() == 0;
    }
    return workspace_.document.followsReplay() && game.step() > 0 && game.step() == game.line().length();
}

bool Guide::boardIsEmpty() const {
    const Document& document = workspace_.document;
    return document.mode() == Mode::PlayAdversary && document.game().line().length() == 0 &&
           workspace_.lecture.isEmpty();
}

QString Guide::progress(bool done) const {
    if (const Match& match = workspace_.document.match(); repair::isOnShow(match)) {
        return repair::progressOf(match);
    }
    const CaseTree* tree = workspace_.proof.tree();
    if (workspace_.document.mode() == Mode::PlayAlgorithm && tree != nullptr) {
        const Count cases = std::ssize(tree->leaves());
        return done ? formatQt("Done ✓ No reply ends below {}", shortForm(tree->forced()))
                    : formatQt("Goal: try all {} endings ({} tried)", cases,
                               cases - workspace_.proof.explored().untriedLeaves());
    }
    if (done) {
        return "Lesson done ✓";
    }
    return workspace_.document.mode() == Mode::Replay ? "Read, watch, and press Next step" : "You have taken over";
}

Guide::Next Guide::afterLesson(int lesson) const {
    if (lesson < Lessons::count()) {
        return {"Next lesson", [this, lesson] { lessons_.open(lesson + 1); }};
    }
    return {"Finish", [this] {
                workspace_.document.show(Director::openingMatch());
                notice_.inform("That was the last lesson, and the board is yours. Choose any setting at the top, or "
                               "watch the paper’s proofs.",
                               "Replay a proof", [this] { actions_[Command::Replay]->trigger(); });
            }};
}

Guide::Next Guide::skipping(int lesson) const {
    return {"Skip this lesson", afterLesson(lesson).deed, false};
}

Guide::Next Guide::next(std::optional<int> lesson, bool done) const {
    const Document& document = workspace_.document;
    const auto trigger = [this](Command command) { return [this, command] { actions_[command]->trigger(); }; };
    if (lesson && done) {
        return afterLesson(*lesson);
    }
    if (lesson && repair::isOnShow(document.match())) {
        const bool editing = card_.page() == Page::Text || actions_[Command::LargeText]->isChecked();
        return editing ? skipping(*lesson) : Next{"Edit the text", [this] { card_.editText(TextOnShow::Adversary); }};
    }
    if (actions_[Command::TryAnother]->isEnabled()) {
        return {"Another reply", trigger(Command::TryAnother)};
    }
    if (workspace_.lecture.turnsForward() && !workspace_.lecture.onDetour()) {
        return {"Next part", trigger(Command::Forward), document.mode() == Mode::Replay};
    }
    if (lesson && document.mode() == Mode::Replay && !actions_[Command::Forward]->isEnabled()) {
        return {"Back to the lesson", trigger(Command::Return)}; // from the end of a what-if
    }
    if (document.mode() == Mode::Replay) {
        return actions_[Command::Forward]->isEnabled() ? Next{"Next step", trigger(Command::Forward)}
                                                       : Next{"Next step"};
    }
    if (lesson) {
        return skipping(*lesson);
    }
    if (boardIsEmpty()) {
        const int first = Lessons::firstUnfinished();
        if (first <= Lessons::count()) {
            return {QString("Start lesson %1").arg(first), [this, first] { lessons_.open(first); }, first == 1};
        }
    }
    return {"Next"};
}

void Guide::refresh() {
    const QString title = toQt(workspace_.document.match().notes.title);
    const std::optional<int> lesson = workspace_.lecture.showing() ? std::nullopt : Lessons::numberOf(title);
    const bool done = lesson && finished();
    if (std::exchange(wasDone_, done) != done && done) {
        Lessons::markFinished(title);
    }
    if (lesson) {
        card_.setGuidance({QString("%1 · %2").arg(*lesson).arg(title), progress(done), done});
    } else {
        const bool newcomer = boardIsEmpty() && Lessons::firstUnfinished() == 1;
        card_.setGuidance({.welcome = newcomer ? "New to this? Lesson 1 explains it in three steps." : ""});
    }

    const Next step = next(lesson, done);
    deed_ = step.deed;
    QAction* action = actions_[Command::Next];
    action->setIconText(step.name);
    action->setPriority(step.urged ? QAction::HighPriority : QAction::NormalPriority);
    action->setEnabled(deed_ != nullptr);
}

} // namespace binduel
