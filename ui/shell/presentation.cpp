#include "ui/shell/presentation.h"

#include "ui/desktop/screen_awake.h"
#include "ui/panels/beside_stage.h"
#include "ui/panels/present_keys.h"
#include "ui/panels/present_prompt.h"
#include "ui/panels/present_view.h"
#include "ui/shell/hall.h"
#include "ui/stage/stage_view.h"

#include <QPalette>
#include <QTimer>

namespace binduel {

Presentation::Presentation(Workspace& workspace, Actions& actions, QWidget& window)
    : QObject(&window), workspace_(workspace), actions_(actions), window_(window), blank_(new QWidget(&window)) {
    blank_->setObjectName("blankScreen");
    blank_->setPalette(QPalette(Qt::black, Qt::black));
    blank_->setAutoFillBackground(true);
    blank_->setCursor(Qt::BlankCursor);
    blank_->hide();
    blank_->installEventFilter(this);
    window.installEventFilter(this);
    for (const Command command : {Command::Blank, Command::Overview, Command::FillView, Command::SwapScreens}) {
        actions[command]->setEnabled(false);
    }
    actions[Command::SlideNumbers]->setChecked(true);
    connect(&workspace.lecture, &LectureState::opened, this, [this] { clock_.restart(); });
    actions.on(Command::Present, [this] { setActive(!active()); });
    actions.on(Command::Blank, [this] { setBlank(true); });
    auto* awake = new ScreenAwake(this);
    connect(this, &Presentation::toggled, awake, [this, awake] { awake->setWanted(active()); });
}

Presentation::~Presentation() = default;

void Presentation::setActive(bool active) {
    if (active == this->active()) {
        return;
    }
    setBlank(false);
    if (active) {
        screen_ = new PresentView(workspace_, actions_, &window_);
    } else {
        std::exchange(hall_, nullptr)->leaveFullScreen();
        actions_[Command::FillView]->setEnabled(false);
        // Its board and plot would go on following the game, and slow the window.
        screen_->hide();
        std::exchange(screen_, nullptr)->deleteLater();
    }
    workspace_.lecture.setPresenting(active);
    actions_[Command::Blank]->setEnabled(active);
    emit toggled();
    if (active) {
        screen_->prompt().dismiss();
        screen_->setGeometry(window_.rect());
        screen_->show();
        screen_->setFocus();
        hall_ = std::make_unique<Hall>(workspace_, actions_, *screen_, clock_);
        connect(
            hall_.get(), &Hall::consoleClosed, this, [this] { setActive(false); }, Qt::QueuedConnection);
    }
}

void Presentation::escape() {
    if (active() && !hall_->dismiss() && !screen_->keys().dismiss() && !screen_->prompt().dismiss()) {
        setActive(false);
    }
}

std::optional<SideView> Presentation::view() const {
    return active() ? screen_->beside().view() : std::nullopt;
}

void Presentation::setView(std::optional<SideView> view) {
    if (active()) {
        screen_->beside().setView(view);
    }
}

void Presentation::tell(const QString& text, Role role) {
    if (active()) {
        screen_->prompt().say(text, role);
    }
}

StageView* Presentation::stage() const {
    return active() ? &screen_->stage() : nullptr;
}

void Presentation::setBlank(bool blank) {
    if (blank) {
        workspace_.playback.pause();
        blank_->setGeometry(window_.rect());
        blank_->raise();
        blank_->show();
        blank_->setFocus();
        hall_->setBlank(true);
    } else if (blank_->isVisible()) {
        blank_->hide();
        screen_->setFocus();
        hall_->setBlank(false);
    }
}

bool Presentation::filterBlank(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress) {
        setBlank(false);
        return true;
    }
    return false;
}

bool Presentation::eventFilter(QObject* watched, QEvent* event) {
    if (watched == blank_) {
        return filterBlank(event);
    }
    if (event->type() == QEvent::Resize && active()) {
        screen_->setGeometry(window_.rect());
        blank_->setGeometry(window_.rect());
    }
    // The window manager has its own ways out of the full screen. It may also report a passing state on the way in,
    // so only one that lasts counts.
    if (event->type() == QEvent::WindowStateChange) {
        constexpr std::chrono::milliseconds settling{250};
        QTimer::singleShot(settling, this, [this] {
            if (active() && !window_.isFullScreen() && !window_.isMinimized()) {
                setActive(false);
            }
        });
    }
    return false;
}

} // namespace binduel
