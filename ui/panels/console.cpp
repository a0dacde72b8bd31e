#include "ui/panels/console.h"

#include "ui/drawing/math_text.h"
#include "ui/panels/present_keys.h"
#include "ui/panels/room_mirror.h"
#include "ui/stage/scene.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QRegularExpression>
#include <QSizePolicy>
#include <QTextDocument>
#include <QWindow>

namespace binduel {
namespace {

struct ConsoleKey {
    Command command;
    const char* text;
};

constexpr int consoleKeyColumns = 4;
constexpr std::array consoleKeys{
    ConsoleKey{Command::Back, "PgUp  Back"},
    ConsoleKey{Command::Forward, "PgDown  On"},
    ConsoleKey{Command::Overview, "J  Jump"},
    ConsoleKey{Command::Blank, "B  Blank"},
    ConsoleKey{Command::WhatIf, "W  What if"},
    ConsoleKey{Command::TakeOver, "T  Take over"},
    ConsoleKey{Command::Predict, "P  Predict"},
    ConsoleKey{Command::Return, "R  Return"},
    ConsoleKey{Command::ShowTheorem, "E  Theorem"},
    ConsoleKey{Command::ShowTree, "Y  Tree"},
    ConsoleKey{Command::ShowListing, "A  Texts"},
    ConsoleKey{Command::MapTab, "M  Map"},
    ConsoleKey{Command::ShowBounds, "O  Bounds"},
    ConsoleKey{Command::FillView, "F  Fill the slide"},
    ConsoleKey{Command::SwapScreens, "X  Swap screens"},
    ConsoleKey{Command::Escape, "Esc  Leave"},
};

QWidget* makeConsoleKeys(Actions& actions) {
    auto* keys = new QWidget;
    auto* grid = new QGridLayout(keys);
    grid->setContentsMargins({});
    int place = 0;
    for (const ConsoleKey& key : consoleKeys) {
        QPushButton* button = makeButton(actions[key.command], key.text);
        button->setFocusPolicy(Qt::NoFocus);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addWidget(button, place / consoleKeyColumns, place % consoleKeyColumns);
        ++place;
    }
    return keys;
}

/// Lines that a text editor broke run on. An empty line or an item of a list begins a new one.
QString flowingNotes(const std::string& notes) {
    static const QRegularExpression softBreak(R"((?<!\n)\n[ \t]*+(?![\n*-]|\d+\. ))");
    return toQt(notes).trimmed().replace(softBreak, " ");
}

} // namespace

Console::Console(Workspace& workspace, Actions& actions, QWidget& room, LectureClock& clock)
    : QWidget(room.window(), Qt::Window), workspace_(workspace), room_(room), clock_(clock), previews_(workspace),
      mirror_(new RoomMirror(room, this)), place_(makeLabel("", Role::Heading, "consolePlace")),
      time_(makeButton("", "timeUsed", Role::Entry)), nextClick_(makeLabel("", Role::Quiet, "nextClick")),
      nextTitle_(makeLabel("", Role::Quiet, "nextTitle")), notes_(new QTextBrowser), keys_(makeConsoleKeys(actions)) {
    setObjectName("console");
    setWindowTitle("BinDuel console");
    setAttribute(Qt::WA_QuitOnClose, false);
    addActions(room.window()->actions());
    for (QWidget* part : std::initializer_list<QWidget*>{place_, time_, nextClick_, nextTitle_, notes_, keys_}) {
        part->setParent(this);
        part->setFocusPolicy(Qt::NoFocus);
    }
    place_->setWordWrap(false);
    nextTitle_->setWordWrap(false);
    nextClick_->setAlignment(Qt::AlignTop);
    time_->setToolTip("The time used. Click to start it again.");
    notes_->setObjectName("notes");
    notes_->setAccessibleName("Notes");
    notes_->setFrameShape(QFrame::NoFrame);
    notes_->setPlaceholderText("No notes");
    room.installEventFilter(this);
    // A window manager would keep a window that belongs to another on that one's screen.
    create();
    windowHandle()->setTransientParent(nullptr);

    auto* ticking = new QTimer(this);
    connect(ticking, &QTimer::timeout, this, &Console::showTime);
    ticking->start(std::chrono::milliseconds(500));
    connect(time_, &QPushButton::clicked, this, [this] {
        clock_.restart();
        showTime();
    });
    connect(&previews_, &SlidePreviews::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.lecture, &LectureState::changed, this, &Console::refresh);
    connect(&workspace.document, &Document::absorbed, this, &Console::refresh);
    showTime();
}

void Console::say(const QString& text) {
    message_ = text;
    refresh();
}

void Console::showTime() {
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(clock_.used()).count();
    time_->setText(formatQt("{}:{:02}", seconds / 60, seconds % 60));
}

QString Console::nextClick() const {
    const LectureState& lecture = workspace_.lecture;
    const Game& game = workspace_.document.game();
    if (game.step() < game.line().length()) {
        return "Next step: " + captionOf(workspace_.document.match(), game.line().stopAfter(game.step()));
    }
    if (lecture.onDetour()) {
        return formatQt("The next click returns to slide {}.", lecture.index() + 1);
    }
    if (workspace_.sending() || workspace_.waiting()) {
        return "The board waits for a move. The next click leaves this game.";
    }
    return {};
}

void Console::refresh() {
    const LectureState& lecture = workspace_.lecture;
    if (lecture.isEmpty()) {
        return;
    }
    const auto setLine = [](ProseLabel* label, const QString& text) {
        label->setText(label->fontMetrics().elidedText(text, Qt::ElideRight, label->width()));
    };
    setLine(place_, message_.isEmpty() ? placeInTalk(workspace_) : message_);
    const std::size_t next = lecture.index() + 1;
    const std::vector<Slide>& slides = lecture.lecture().slides;
    setLine(nextTitle_, next < slides.size() ? toQt("Next slide: " + typesetShorthand(titleOf(slides[next])))
                                             : "This is the last slide.");
    nextClick_->setText(nextClick());
    previews_.want({next, next + 1}, nextPicture_.size() * devicePixelRatioF());
    if (const QString notes = flowingNotes(lecture.slide().notes); notes != notes_->toPlainText()) {
        notes_->setPlainText(notes);
        fitNotes();
    }
    update(nextPicture_.adjusted(-1, -1, 1, 1));
}

/// A hand that holds a clicker cannot scroll, so long notes first get smaller type.
void Console::fitNotes() {
    QTextDocument trial(notes_->toPlainText());
    trial.setDocumentMargin(em_ / 2.0);
    trial.setTextWidth(notes_->width());
    QFont font = notes_->font();
    for (int size = em_ * 3 / 2; size >= em_ * 5 / 6; --size) {
        font.setPixelSize(size);
        trial.setDefaultFont(font);
        if (trial.size().height() <= notes_->height()) {
            break;
        }
    }
    notes_->document()->setDocumentMargin(trial.documentMargin());
    notes_->setFont(font);
}

void Console::arrange() {
    em_ = std::max(12, std::min(width() / 72, height() / 45));
    setTypeSize(place_, em_ * 4 / 3);
    setTypeSize(time_, em_ * 2);
    setTypeSize(nextClick_, em_);
    setTypeSize(nextTitle_, em_);
    setTypeSize(keys_, em_ * 9 / 10);

    const int gap = em_ * 2 / 3;
    const int head = 7 * em_ / 2;
    const QRect body = rect().adjusted(gap, head, -gap, -gap);
    const int keyRows = 9 * em_;
    const QSize mirror =
        room_.size().scaled(body.width() * 6 / 10, body.height() - keyRows - 4 * em_, Qt::KeepAspectRatio);
    const QRect left(body.topLeft(), QSize(std::max(mirror.width(), body.width() / 2), body.height()));
    const QRect right = body.adjusted(left.width() + gap, 0, 0, 0);
    place_->setGeometry(left.x(), 0, left.width(), head);
    mirror_->setGeometry({left.topLeft(), mirror});
    keys_->setGeometry(left.adjusted(0, left.height() - keyRows, 0, 0));
    nextClick_->setGeometry(left.adjusted(0, mirror.height() + gap, 0, -keyRows));

    time_->setGeometry(right.right() - 9 * em_, 0, 9 * em_, head);
    nextPicture_ = {right.topLeft(), QSize(16, 9).scaled(right.width(), right.height() / 3, Qt::KeepAspectRatio)};
    nextTitle_->setGeometry(right.x(), nextPicture_.bottom(), right.width(), 2 * em_);
    notes_->setGeometry(right.adjusted(0, nextPicture_.height() + 2 * em_, 0, 0));
    refresh();
    fitNotes();
    update();
}

void Console::paintEvent(QPaintEvent* /*event*/) {
    const Palette& colours = paletteOf(workspace_.preferences->theme);
    QPainter painter(this);
    painter.fillRect(mirror_->geometry().adjusted(-2, -2, 2, 2), colours.accent);
    painter.fillRect(nextPicture_.adjusted(-1, -1, 1, 1), colours.border);
    painter.fillRect(nextPicture_, colours.window);
    paintFitted(painter, previews_.at(workspace_.lecture.index() + 1), nextPicture_);
}

bool Console::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        QCoreApplication::sendEvent(room_.window()->windowHandle(), event);
        return true;
    case QEvent::Resize:
        arrange();
        break;
    case QEvent::Close:
        emit closed();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

bool Console::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        arrange();
    }
    return false;
}

} // namespace binduel
