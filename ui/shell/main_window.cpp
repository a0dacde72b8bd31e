#include "ui/shell/main_window.h"

#include "core/io/text_decoding.h"
#include "ui/export/formats.h"
#include "ui/panels/move_bar.h"
#include "ui/panels/notice_bar.h"
#include "ui/panels/top_bar.h"
#include "ui/panels/transport_bar.h"
#include "ui/plots/ratio_plot.h"
#include "ui/shell/theme.h"
#include "ui/stage/stage_view.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

namespace binduel {
namespace {

QFrame* cardOf(std::initializer_list<QWidget*> widgets) {
    auto* card = new QFrame;
    setRole(card, Role::Card);
    QVBoxLayout* column = makeColumn(widgets);
    column->setContentsMargins(10, 8, 10, 6);
    column->setStretch(0, 1);
    card->setLayout(column);
    return card;
}

} // namespace

MainWindow::MainWindow()
    : actions_(new Actions(this)), notice_(new NoticeBar), stage_(new StageView(workspace_)),
      moveBar_(new MoveBar(workspace_, *actions_)), plot_(new RatioPlot(workspace_)) {
    setWindowTitle("BinDuel");
    applyPreferences();
    arrange();
    bindActions();
    notice_->watch(workspace_.document.loader());
    stage_->installEventFilter(this);
    connect(stage_, &StageView::sizeTyped, moveBar_, &MoveBar::beginTyping);
    connect(stage_, &StageView::sendRequested, moveBar_, &MoveBar::send);
    connect(&workspace_.document, &Document::changed, this, &MainWindow::follow);
    connect(&workspace_.preferences, &Preferences::changed, this, &MainWindow::applyPreferences);
    connect(&workspace_.director, &Director::streamOpened, this, [this](const QString& remark) {
        notice_->inform(remark.isEmpty() ? "The stream is open." : remark, "Choose a promise…",
                        [this] { (*actions_)[Command::ChooseSetting]->trigger(); });
    });
    follow(Change::Match);
    resize(1280, 720);
}

MainWindow::~MainWindow() {
    // The views refer to the workspace, which would otherwise die first.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::arrange() {
    QFrame* stageCard = cardOf({stage_, moveBar_});
    QFrame* plotCard = cardOf({plot_});
    QVBoxLayout* column = makeColumn(
        {new TopBar(workspace_, *actions_), notice_, stageCard, plotCard, new TransportBar(workspace_, *actions_)});
    column->setContentsMargins(12, 10, 12, 10);
    column->setSpacing(8);
    column->setStretchFactor(stageCard, 3);
    column->setStretchFactor(plotCard, 1);
    setLayout(column);
}

void MainWindow::bindActions() {
    Actions& actions = *actions_;
    QUndoStack& undo = workspace_.document.undoStack();
    actions.on(Command::NewGame, [this] { workspace_.director.restart(); });
    actions.on(Command::Open, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, "Open a stream"); !path.isEmpty()) {
            open(path);
        }
    });
    actions.on(Command::Paste, [this] {
        workspace_.director.openStream([text = QApplication::clipboard()->text()] { return text; }, "Pasted stream");
    });
    actions.on(Command::Export, [this] { exportFigure(); });
    actions.on(Command::Quit, [this] { close(); });
    actions.on(Command::Undo, [&undo] { undo.undo(); });
    actions.on(Command::Redo, [&undo] { undo.redo(); });
    actions.on(Command::Animate, [this](bool on) { workspace_.preferences.set(&Preferences::Values::animate, on); });
    actions.on(Command::Escape, [this] {
        notice_->hide();
        stage_->setFocus();
    });
}

void MainWindow::open(const QString& path) {
    workspace_.director.openStream([path] { return decodeText(readFile(path)); }, QFileInfo(path).fileName());
}

void MainWindow::exportFigure() {
    QString filter;
    QString path = QFileDialog::getSaveFileName(this, "Export the stage and plot", "figure.pdf",
                                                "PDF (*.pdf);;PNG (*.png)", &filter);
    if (path.isEmpty()) {
        return;
    }
    try {
        const FigureOptions options;
        const Figure figure = figureOf(workspace_.document.match(), workspace_.document.game().step(), options);
        writeFile(path,
                  path.endsWith(".png", Qt::CaseInsensitive) ? pngOf(imageOf(figure, options.dpi)) : pdfOf({figure}));
        notice_->inform("Exported " + path);
    } catch (const InputError& error) {
        notice_->complain(error.what());
    }
}

void MainWindow::follow(Change change) {
    const bool sending = workspace_.document.match().seats.sender == Seat::Person;
    if (change == Change::Match) {
        notice_->hide();
    }
    if (change == Change::Match || sending == moveBar_->isHidden()) {
        stage_->setFocus();
    }
    moveBar_->setVisible(sending);
}

void MainWindow::applyPreferences() {
    applyTheme(*this, workspace_.preferences.values());
    (*actions_)[Command::Animate]->setChecked(workspace_.preferences->animate);
    plot_->setLook({stage_->look().theme, 0.92 * stage_->look().em});
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == stage_ && event->type() == QEvent::Resize) {
        plot_->setLook({stage_->look().theme, 0.92 * stage_->look().em});
    }
    return false;
}

} // namespace binduel
