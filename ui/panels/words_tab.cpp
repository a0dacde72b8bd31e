#include "ui/panels/words_tab.h"

#include "ui/drawing/math_text.h"
#include "ui/stage/stage_view.h"

#include <QSizePolicy>

namespace binduel {
namespace {

QString headingOf(const Match& match) {
    if (!match.notes.title.empty() || match.seats == replaySeats) {
        return toQt(typesetShorthand(titleOf(match)));
    }
    if (match.seats.sender == match.seats.placer) {
        return "Two players";
    }
    return match.seats.sender == Seat::Person ? "You are the adversary" : "You are the algorithm";
}

/// Its width is the card's. A plain label would try several others, to find one that it likes.
class ColumnLabel : public ProseLabel {
public:
    ColumnLabel(Role role, const QString& objectName) : ProseLabel(role, objectName) {}
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }
};

void showIfAny(ProseLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

} // namespace

WordsTab::WordsTab(Workspace& workspace, const StageView& stage, QWidget* parent)
    : QWidget(parent), workspace_(workspace), stage_(stage), title_(new ColumnLabel(Role::Title, "wordsTitle")),
      goal_(new ColumnLabel(Role::Goal, "wordsGoal")), instruction_(new ColumnLabel(Role::Plain, "instruction")),
      caption_(new ColumnLabel(Role::Plain, "stepCaption")), closing_(new ColumnLabel(Role::Goal, "closing")) {
    goal_->setWordWrap(false); // one line, whatever it says, so that the instruction holds still
    goal_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    // Until they have words. Laying them out would load a bold font that the first screen does not use.
    goal_->hide();
    closing_->hide();
    setLayout(makeColumn({makeScrollArea(makeColumn({title_, goal_, instruction_, caption_, closing_, nullptr}))}));
    connect(&stage, &StageView::sceneChanged, this, &WordsTab::refresh);
}

void WordsTab::setGuidance(const Guidance& guidance) {
    if (std::exchange(guidance_, guidance) != guidance) {
        refresh();
    }
}

void WordsTab::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void WordsTab::showGoal() {
    const std::optional<Goal>& goal = workspace_.document.match().notes.goal;
    const Readout& readout = stage_.sceneOnShow().readout;
    if (!goal) {
        showIfAny(*goal_, guidance_.progress);
        setRole(goal_, guidance_.done ? Role::Good : Role::Goal);
    } else if (readout.won || readout.lost) {
        showIfAny(*goal_, readout.challenge);
        setRole(goal_, readout.won ? Role::Good : Role::Lost);
    } else {
        const std::string ratio = shortForm(goal->ratio);
        showIfAny(*goal_, goal->kind == Goal::Kind::Force
                              ? formatQt("Goal: a ratio of {} or more", ratio)
                              : formatQt("Goal: end at a ratio of {}{}", ratio, goal->ratio > 1 ? " or less" : ""));
        setRole(goal_, Role::Goal);
    }
}

void WordsTab::refresh() {
    if (!isVisible()) {
        return;
    }
    const Match& match = workspace_.document.match();
    const Scene& scene = stage_.sceneOnShow();
    title_->setText(guidance_.title.isEmpty() ? headingOf(match) : guidance_.title);
    showGoal();
    // Whoever plays keeps their instruction. A replay has none, only captions that follow one another.
    const QString instruction = match.seats == replaySeats ? QString() : captionOf(match, 0, {.playable = true});
    showIfAny(*instruction_, instruction);
    showIfAny(*caption_, scene.caption == instruction ? guidance_.welcome : scene.caption);
    setRole(caption_, instruction.isEmpty() ? Role::Story : Role::Quiet);
    showIfAny(*closing_, scene.closing.value(0));
}

} // namespace binduel
