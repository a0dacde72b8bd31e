#include "ui/shell/main_window.h"

#include "ui/controls/control_style.h"
#include "ui/controls/term_tips.h"
#include "ui/export/dialog/export_dialog.h"
#include "ui/panels/card.h"
#include "ui/panels/lecture_panel.h"
#include "ui/panels/notice.h"
#include "ui/shell/coach_notices.h"
#include "ui/shell/desk.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/game_commands.h"
#include "ui/shell/guide.h"
#include "ui/shell/help_dialog.h"
#include "ui/shell/hint_command.h"
#include "ui/shell/keyboard.h"
#include "ui/shell/lessons.h"
#include "ui/shell/presentation.h"
#include "ui/stage/stage_view.h"

#include <QCloseEvent>
#include <QIcon>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace binduel {
namespace {

constexpr std::chrono::milliseconds iconDelay{100};

/// The type grows with the window, and never beyond what fits in it.
Look lookOfControls(const Preferences::Values& preferences, QSize window) {
    const double room = std::min(window.width() / 1280.0, window.height() / 720.0);
    constexpr int narrowWindow = 1000;
    if (window.width() < narrowWindow) {
        return {preferences.theme, 12}; // what lets the top bar fit an 800×600 projector
    }
    const double wanted = 14 * std::max(1.0, 0.4 + 0.6 * room) * preferences.zoom;
    return {preferences.theme, std::round(std::min(wanted, std::max(14.0, 18 * room)))};
}

} // namespace

/// Before the children are made, so that none has to be measured a second time.
QWidget* MainWindow::sizedAndStyled() {
    setMinimumSize(780, 540);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(1280, 720);
    }
    ControlStyle::apply(lookOfControls(workspace_.preferences.values(), size()));
    return this;
}

MainWindow::MainWindow()
    : actions_(new Actions(sizedAndStyled())), notice_(new Notice(this)),
      files_(new FileCommands(workspace_, *actions_, *notice_, this)),
      hints_(new HintCommand(workspace_, *actions_, *notice_, this)),
      coach_(new CoachNotices(workspace_, *actions_, *notice_, this)),
      lessons_(new Lessons(workspace_, *actions_, *notice_, this)),
      desk_(new Desk(workspace_, *actions_, *notice_, lessons_->menu(), this)),
      presentation_(new Presentation(workspace_, *actions_, *this)) {
    setAcceptDrops(true);
    // Rendering it at every size can wait for the first frame.
    QTimer::singleShot(iconDelay, this, [this] { setWindowIcon(QIcon(":/resources/icons/binduel.svg")); });
    bindGameCommands(workspace_, *actions_);
    bindViewCommands();
    bindLectureCommands();
    guide_ = new Guide(workspace_, *actions_, *lessons_, desk_->card(), *notice_, this);
    new TermTips(this);
    notice_->watch(workspace_.document.loader());
    keyboard_ = new Keyboard(
        *actions_, [this] { return stage(); }, *this);
    connect(keyboard_, &Keyboard::keyPressed, this, [this] { stage()->finishAnimation(); });
    connect(presentation_, &Presentation::toggled, this, &MainWindow::followPresent);
    connect(desk_, &Desk::fileChosen, files_, &FileCommands::open);
    connect(notice_, &Notice::said, presentation_, &Presentation::tell);
    connect(&workspace_.trueRatio, &TrueRatioState::failed, notice_, &Notice::complain);
    connect(&workspace_.document, &Document::changed, this, [this](Change change) {
        // A game that follows a text leaves the keyboard to the writer, and time to read where the old work went.
        const bool typed = workspace_.text.isReplacingGame();
        if (change == Change::Match && !(typed && files_->tellsOfKeptWork())) {
            notice_->withdraw();
        }
        if (change == Change::Match && !typed) {
            stage()->setFocus();
        }
    });
    connect(&workspace_.text, &TextState::changed, this, &MainWindow::showTitle);
    connect(&workspace_.text.own(), &OwnText::changed, this, &MainWindow::showTitle);
    connect(&workspace_.placing, &Placing::changed, this, &MainWindow::showTitle);
    connect(&workspace_.preferences, &Preferences::changed, this, &MainWindow::applyPreferences);
    applyPreferences();
    showTitle();
    stage()->setFocus();
}

MainWindow::~MainWindow() {
    // The children refer to the workspace, which would otherwise die first.
    hide();
    delete keyboard_;
    delete presentation_;
    delete guide_;
    delete lessons_;
    delete coach_;
    delete hints_;
    delete files_;
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    delete actions_;
}

StageView* MainWindow::stage() const {
    return presentation_->stage() != nullptr ? presentation_->stage() : &desk_->stage();
}

std::optional<SideView> MainWindow::viewOnShow() const {
    return desk_->isHidden() ? presentation_->view() : desk_->card().viewOnShow();
}

void MainWindow::followPresent() {
    if (presentation_->active() && !desk_->isHidden()) {
        const std::optional<SideView> shown = viewOnShow();
        presentation_->setView(shown ? shown : workspace_.document.match().notes.view);
        notice_->withdraw();
    }
    desk_->setVisible(!presentation_->active());
    fitToSize();
    stage()->setFocus();
}

void MainWindow::bindViewCommands() {
    using Values = Preferences::Values;
    Actions& actions = *actions_;
    Preferences& preferences = workspace_.preferences;
    actions.on(Command::Export, [this] {
        exportFigure(workspace_.lecture.showsStill() ? ExportSubject::Lecture : ExportSubject::Game);
    });
    actions.on(Command::Quit, [this] { close(); });
    actions.on(Command::Dark, [&](bool dark) { preferences.set(&Values::theme, dark ? Theme::Dark : Theme::Light); });
    actions.on(Command::ZoomIn, [&] { preferences.set(&Values::zoom, preferences->zoom + 0.1); });
    actions.on(Command::ZoomOut, [&] { preferences.set(&Values::zoom, preferences->zoom - 0.1); });
    actions.on(Command::ZoomReset, [&] { preferences.set(&Values::zoom, 1.0); });
    actions.on(Command::Animate, [&](bool on) { preferences.set(&Values::animate, on); });
    actions.on(Command::Help, [this] { showHelp(HelpPage::Manual, *actions_, this); });
    actions.on(Command::Shortcuts, [this] {
        if (!presentation_->active()) {
            showHelp(HelpPage::Shortcuts, *actions_, this);
        }
    });
    actions.on(Command::Escape, [this] {
        if (presentation_->active()) {
            presentation_->escape();
        } else {
            (*actions_)[Command::LargePlot]->setChecked(false);
            (*actions_)[Command::LargeText]->setChecked(false);
            stage()->setFocus();
        }
        notice_->withdraw();
    });
}

void MainWindow::bindLectureCommands() {
    QAction* contents = (*actions_)[Command::EditLecture];
    actions_->on(Command::AddToLecture, [this, contents] {
        const std::optional<SideView> shown = viewOnShow();
        workspace_.attempt(
            [&] { workspace_.lecture.addCurrent(shown ? shown : workspace_.document.match().notes.view); });
        contents->setChecked(true);
    });
    connect(&workspace_.lecture, &LectureState::opened, contents,
            [this, contents] { contents->setChecked(!workspace_.lecture.isEmpty()); });
    connect(&workspace_.lecture, &LectureState::changed, this, &MainWindow::showTitle);
    connect(&desk_->card(), &Card::lecturePanelMade, this, &MainWindow::bindLecturePanel);
}

void MainWindow::bindLecturePanel(LecturePanel* panel) {
    connect(panel, &LecturePanel::saveRequested, files_, &FileCommands::saveLecture);
    connect(panel, &LecturePanel::exportRequested, this, [this] { exportFigure(ExportSubject::Lecture); });
    connect(panel, &LecturePanel::removed, this, [this](const QString& title) {
        QUndoStack& undo = workspace_.document.undoStack();
        const QString text = QString("“%1” is out of the lecture.").arg(title);
        notice_->inform(text, "Put it back", [&undo] { undo.undo(); });
        // After any other edit, Undo would take back that one instead.
        const auto withdraw = [this, text] {
            if (notice_->says(text)) {
                notice_->withdraw();
            }
        };
        connect(&undo, &QUndoStack::indexChanged, notice_, withdraw, Qt::SingleShotConnection);
    });
}

void MainWindow::exportFigure(ExportSubject subject) {
    auto* dialog = new ExportDialog(
        {workspace_.document.match(), workspace_.lecture.lecture(), figureAsShown(), grab().toImage()}, subject, this);
    connect(dialog, &ExportDialog::exported, this, [this](const QString& summary) { notice_->inform(summary); });
    dialog->open();
}

/// So that a figure of the map or of the bounds is the one on the screen.
FigureOptions MainWindow::figureAsShown() const {
    FigureOptions shown{.mapTarget = workspace_.map.chosenTarget(),
                        .family = workspace_.trueRatio.sweptFamily(),
                        .computed = workspace_.trueRatio.cache()};
    if (shown.family) {
        shown.view = View::Bounds;
    } else if (viewOnShow() == SideView::Map) {
        shown.view = View::Map;
    }
    return shown;
}

void MainWindow::showWithinScreen() {
    constexpr int titleBar = 32; // its real height is known only once the window shows
    const QSize room = screen()->availableSize();
    if (width() > room.width() || height() + titleBar > room.height()) {
        showMaximized();
    } else {
        show();
    }
}

void MainWindow::open(const QString& path) {
    files_->open(path);
}

void MainWindow::showTitle() {
    const QString name = files_->nameOnShow().remove("[*]");
    setWindowTitle((name.isEmpty() ? "" : name + " – ") + "BinDuel[*]");
    setWindowModified(files_->unsavedOnShow());
}

void MainWindow::applyPreferences() {
    (*actions_)[Command::Animate]->setChecked(workspace_.preferences->animate);
    (*actions_)[Command::Dark]->setChecked(workspace_.preferences->theme == Theme::Dark);
    fitToSize();
}

void MainWindow::fitToSize() {
    const Look look = lookOfControls(workspace_.preferences.values(), size());
    ControlStyle::apply(look);
    if (!presentation_->active()) {
        desk_->fit(size(), look);
    }
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    fitToSize();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    stage()->setFocus(); // commits a challenge that is being typed
    event->setAccepted(files_->mayClose());
    if (event->isAccepted() && !presentation_->active()) {
        QSettings().setValue("geometry", saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& dropped = *event->mimeData();
    if (dropped.hasUrls() ? dropped.urls().value(0).isLocalFile() : dropped.hasText()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QMimeData& dropped = *event->mimeData();
    if (dropped.hasUrls()) {
        files_->open(dropped.urls().front().toLocalFile());
    } else {
        files_->openText(dropped.text());
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace binduel
