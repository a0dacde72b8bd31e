#include "ui/panels/transport_bar.h"

#include "ui/drawing/look.h"
#include "ui/panels/timeline.h"

#include <QPoint>

namespace binduel {
namespace {

QString speedText(double speed) {
    return speed < 1 ? "½×" : QString("%1×").arg(speed);
}

} // namespace

TransportBar::TransportBar(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), actions_(actions), play_(makeButton(actions[Command::PlayPause], "")),
      position_(makeLabel("", Role::Quiet, "position")), controls_(new QWidget) {
    setWidthInEm(play_, 4.8); // holds "Pause", so that the timeline stays where it is
    position_->setWordWrap(false);
    position_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QPushButton* more = makeButton("…", "stepMenu");
    more->setAccessibleName("More ways to step");
    more->setToolTip("Speed, single grains, branches and captions");
    auto* menu = new QMenu(this);
    menu->setObjectName("steps");
    connect(more, &QPushButton::clicked, this, [this, menu, more] {
        fillMenu(*menu);
        const QSize size = menu->sizeHint();
        menu->popup(more->mapToGlobal(QPoint(more->width() - size.width(), -size.height())));
    });
    controls_->setLayout(makeRow({makeButton(actions[Command::Back], "◀"), makeButton(actions[Command::Forward], "▶"),
                                  play_, new Timeline(workspace), position_, more}));
    setLayout(makeRow({controls_}));

    bindActions();
    connect(&workspace.document, &Document::changed, this, &TransportBar::refresh);
    connect(&workspace.lecture, &LectureState::changed, this, &TransportBar::refresh);
    connect(&workspace.playback, &Playback::stateChanged, this, &TransportBar::refresh);
    refresh();
}

void TransportBar::bindActions() {
    Document& document = workspace_.document;
    Playback& playback = workspace_.playback;
    const auto onStep = [&](Command command, auto step) {
        actions_.on(command, [&playback, step] {
            playback.pause();
            step();
        });
    };
    onStep(Command::First, [&] { document.goToStep(0); });
    onStep(Command::Back, [this] { workspace_.back(); });
    onStep(Command::Forward, [this] { workspace_.forward(); });
    onStep(Command::Last, [&] { document.goToStep(document.game().line().length()); });
    onStep(Command::BackOne, [&] { document.back(Stride::Item); });
    onStep(Command::ForwardOne, [&] { document.forward(Stride::Item); });
    actions_.on(Command::PlayPause, [&] { playback.toggle(); });
    actions_.on(Command::SingleGrains, [&](bool single) { playback.setStride(single ? Stride::Item : Stride::Run); });
    actions_.on(Command::Slower, [&] { playback.changeSpeed(-1); });
    actions_.on(Command::Faster, [&] { playback.changeSpeed(1); });
}

void TransportBar::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        refresh(); // measures the counter again
    }
}

void TransportBar::refresh() {
    const Game& game = workspace_.document.game();
    const Count length = game.line().length();
    controls_->setVisible(length > 0 || !workspace_.lecture.isEmpty());
    const LectureState& lecture = workspace_.lecture;
    const bool still = lecture.showsStill();
    const auto placeAt = [&](Count step) {
        return still ? formatQt("Slide {} / {}", lecture.index() + 1, lecture.lecture().slides.size())
                     : formatQt("{} / {}", grouped(step), grouped(length));
    };
    position_->setText(placeAt(game.step()));
    position_->setFixedWidth(position_->fontMetrics().horizontalAdvance(u' ' + placeAt(length) + u' '));
    play_->setText(workspace_.playback.playing() ? "Pause" : "Play");

    for (const Command command : {Command::First, Command::Back, Command::BackOne}) {
        actions_[command]->setEnabled(game.step() > 0 || workspace_.playback.asking());
    }
    for (const Command command : {Command::Forward, Command::ForwardOne, Command::Last}) {
        actions_[command]->setEnabled(game.step() < length);
    }
    if (workspace_.lecture.turnsBack()) {
        actions_[Command::Back]->setEnabled(true);
    }
    if (workspace_.lecture.turnsForward()) {
        actions_[Command::Forward]->setEnabled(true);
    }
    actions_[Command::PlayPause]->setEnabled(length > 0);
}

void TransportBar::fillMenu(QMenu& menu) {
    menu.clear();
    menu.addActions({actions_[Command::First], actions_[Command::Last], actions_[Command::Predict]});
    if (workspace_.document.game().line().hasRuns()) {
        menu.addAction(actions_[Command::SingleGrains]);
    }
    menu.addSeparator();
    for (const double speed : Playback::speeds) {
        QAction* entry =
            menu.addAction("Play at " + speedText(speed), this, [this, speed] { workspace_.playback.setSpeed(speed); });
        entry->setCheckable(true);
        entry->setChecked(speed == workspace_.playback.speed());
    }
    menu.addSeparator();
    menu.addActions({actions_[Command::Redo], actions_[Command::HistoryTab]});
}

} // namespace binduel
