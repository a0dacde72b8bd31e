#include "ui/panels/present_view.h"

#include "ui/drawing/math_text.h"
#include "ui/drawing/paint.h"
#include "ui/panels/beside_stage.h"
#include "ui/panels/present_keys.h"
#include "ui/panels/present_prompt.h"
#include "ui/panels/still_slide_view.h"
#include "ui/plots/ratio_plot.h"
#include "ui/stage/stage_drawing.h"
#include "ui/stage/stage_view.h"

#include <QMetaObject>
#include <QMouseEvent>
#include <QPainter>
#include <QRegion>

#include <algorithm>

namespace binduel {
namespace {

/// Past this, larger text would leave the board no room.
constexpr double largestHallZoom = 1.3;
/// A computed strategy can have thousands of moves, whose captions are all alike.
constexpr std::size_t mostMovesMeasured = 60;

/// The opening sentence, the user's own, and the script's. Those that we word from the moves are short.
QStringList plannedCaptions(const Match& match) {
    QStringList captions{captionOf(match, 0), captionOf(match, 0, {.playable = true})};
    if (const std::optional<GrahamArgument> argument = grahamArgumentAt(match.game, match.game.line().length())) {
        captions << toQt(toText(*argument, match.game.setting()));
    }
    for (const auto& [node, caption] : match.notes.captions) {
        captions << toQt(caption);
    }
    if (const Script* script = match.game.adversary().script()) {
        for (const std::string& caption : script->captions(match.game.setting(), mostMovesMeasured)) {
            captions << toQt(caption);
        }
    }
    return captions;
}

} // namespace

PresentView::PresentView(Workspace& workspace, Actions& actions, QWidget* window)
    : QWidget(window), workspace_(workspace), actions_(actions), stage_(new StageView(workspace, this)),
      plot_(new RatioPlot(workspace, this)), beside_(new BesideStage(workspace, actions, this)),
      still_(new StillSlideView(workspace, StillSlideView::Place::Hall, this)),
      prompt_(new PresentPrompt(workspace, *stage_, this)), keys_(new PresentKeys(workspace, actions, this)) {
    setObjectName("presentView");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusProxy(stage_);
    stage_->setMinimumSize(0, 0);
    plot_->setComparing(actions[Command::Rivals]->isChecked());
    connect(actions[Command::Rivals], &QAction::toggled, plot_, &RatioPlot::setComparing);

    connect(stage_, &StageView::sceneChanged, this, [this] {
        // Not the side view, which is dear to draw at every frame of a move.
        for (const QRectF& area : {layout_.caption, layout_.readout, layout_.closing}) {
            update(area.toAlignedRect().adjusted(-4, -4, 4, 4));
        }
    });
    // Queued, since a step first clears the prompt, and a new game first gets its layout.
    connect(stage_, &StageView::sceneChanged, this, &PresentView::tellOfCutCaption, Qt::QueuedConnection);
    connect(beside_, &BesideStage::viewChanged, this, &PresentView::arrange);
    connect(&workspace.preferences, &Preferences::changed, this, &PresentView::arrange);
    connect(&workspace.document, &Document::absorbed, this, [this](Change change) {
        followLecture();
        if (change == Change::Match || change == Change::Details) {
            arrange();
        }
    });
    connect(&workspace.lecture, &LectureState::changed, this, &PresentView::followLecture);
    connect(&workspace.lecture, &LectureState::edited, this, &PresentView::arrange);
    connect(actions[Command::SlideNumbers], &QAction::toggled, this, &PresentView::arrange);
    connect(actions[Command::FillView], &QAction::triggered, this, [this] {
        viewFills_ = !viewFills_;
        arrange();
    });
    followLecture();
}

/// A detour is played on the board, so a view that fills the slide makes way for it.
void PresentView::followLecture() {
    const LectureState& lecture = workspace_.lecture;
    const std::pair now{lecture.index(), workspace_.onDetour()};
    if (std::exchange(followed_, now) != now) {
        viewFills_ = lecture.showing() && !lecture.onDetour() && lecture.slide().game()->viewFills;
        arrange();
    }
}

bool PresentView::numbered() const {
    return !workspace_.lecture.isEmpty() && actions_[Command::SlideNumbers]->isChecked();
}

Look PresentView::look() const {
    return {workspace_.preferences->theme,
            hallTypeSize(size()) * std::min(workspace_.preferences->zoom, largestHallZoom)};
}

void PresentView::arrange() {
    if (!isVisible()) {
        return;
    }
    const Match& match = workspace_.document.match();
    const Look current = look();
    const bool still = workspace_.lecture.showsStill();
    title_ = toQt(typesetShorthand(still ? titleOf(workspace_.lecture.slide()) : titleOf(match)));
    setAccessibleName(title_);
    const bool side = !still && beside_->view();
    layout_ = layOutPicture(rect(), current,
                            {.side = side,
                             .sideFills = viewFills_,
                             .numbered = numbered(),
                             .captions = still ? QStringList() : plannedCaptions(match)});
    setTypeSize(this, qRound(current.typeSize(TextSize::Small)));
    still_->setNumbered(numbered());
    still_->setGeometry(rect());
    plot_->setVisible(!still && !layout_.plot.isEmpty());
    if (!still) {
        arrangeGame(current);
    }
    beside_->setVisible(side);
    actions_[Command::FillView]->setEnabled(side);
    prompt_->setPlace(layout_.closing.toRect());
    keys_->setLook(current);
    QMetaObject::invokeMethod(this, &PresentView::tellOfCutCaption, Qt::QueuedConnection);
    update();
}

void PresentView::arrangeGame(const Look& current) {
    stage_->setParts(layout_.boardParts);
    stage_->setTypeSize(current.em);
    // Hidden, the stage would lose the keyboard and stop the motion that the side view follows. So it steps aside.
    stage_->setGeometry(layout_.board.isEmpty() ? rect().translated(width(), 0) : layout_.board.toRect());
    if (!layout_.plot.isEmpty()) {
        plot_->setLook(current);
        plot_->setGeometry(layout_.plot.toRect());
    }
    beside_->setLook(layout_.sideLook, current.typeSize(TextSize::Small));
    if (beside_->view()) {
        beside_->setGeometry(layout_.side.toRect());
    }
}

void PresentView::tellOfCutCaption() {
    const Scene& scene = stage_->sceneOnShow();
    if (isVisible() && scene.captionIsUsers && !captionFits(scene, layout_.caption, layout_.captionLook)) {
        prompt_->say("This caption is too long for the screen, so its end is cut off.", Role::Error);
    }
}

std::vector<Inset> PresentView::words() const {
    const LectureState& lecture = workspace_.lecture;
    if (lecture.showsStill()) {
        return {};
    }
    std::vector<Inset> all = drawPictureWords(stage_->sceneOnShow(), title_, layout_);
    if (numbered()) {
        all.push_back(drawSlideNumber(lecture.index(), lecture.lecture().slides.size(), rect(), layout_.look));
    }
    return all;
}

std::optional<TermUse> PresentView::termUnder(QPointF point) const {
    for (const Inset& part : words()) {
        if (std::optional<TermUse> use = termAt(part.drawing, part.look, point)) {
            return use;
        }
    }
    return std::nullopt;
}

void PresentView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), paletteOf(layout_.look.theme).card);
    for (const Inset& part : words()) {
        paint(painter, part.drawing, part.look);
    }
}

void PresentView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PresentView::showEvent(QShowEvent* /*event*/) {
    arrange();
}

void PresentView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || (childAt(event->pos()) != nullptr && !layout_.board.isEmpty())) {
        return;
    }
    stage_->finishAnimation();
    for (const PlacedChip& placed : placeChips(stage_->scene(), layout_.closing, layout_.look)) {
        if (stage_->scene().closing.isEmpty() && placed.rect.contains(event->position())) {
            workspace_.document.goToStep(placed.chip.step);
            return;
        }
    }
    if (workspace_.document.mode() == Mode::Replay) {
        workspace_.forward(); // as on a slide, and some clickers are mice
    }
}

} // namespace binduel
