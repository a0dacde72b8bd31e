#include "ui/stage/stage_view.h"

#include "ui/document/setting_words.h"
#include "ui/drawing/extent.h"
#include "ui/drawing/paint.h"
#include "ui/stage/stage_drawing.h"
#include "ui/stage/tween.h"

#include <QEasingCurve>
#include <QMouseEvent>
#include <QPainter>
#include <QSizeF>
#include <QStringView>
#include <QVariant>
#include <QtMath>

#include <algorithm>
#include <utility>

namespace binduel {
namespace {

constexpr std::chrono::milliseconds grainMotion{260};
constexpr std::chrono::milliseconds scaleMotion{220};
// The stage's size in em: as it is meant to be, and the least to which zooming may bring it.
constexpr QSizeF naturalStage(56, 25);
constexpr QSizeF tightestStage(40, 20);
// In pixels. Unless the user zooms, the type stays near that of the controls around it.
constexpr double smallestEm = 12;
constexpr double largestNaturalEm = 20;

/// A move of fewer items than this is animated as one step.
constexpr Count fewAtOnce = 5;

/// All that another view may show of a scene.
QStringList wordsIn(const Scene& scene) {
    const Readout& readout = scene.readout;
    QStringList words{describe(scene), scene.values, readout.quotient, readout.meaning};
    words << QString::number(static_cast<int>(readout.remark.verdict));
    for (const Chip& chip : scene.chips) {
        words << chip.text;
    }
    return words;
}

} // namespace

StageView::StageView(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace), hand_(workspace) {
    setObjectName("stage");
    setAccessibleName("Stage");
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(360, 220);
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    connect(&motion_, &QVariantAnimation::valueChanged, this, &StageView::showFrame);
    connect(&motion_, &QVariantAnimation::stateChanged, this, &StageView::showFrame);
    easing_.setDuration(static_cast<int>(scaleMotion.count()));
    easing_.setEasingCurve(QEasingCurve::OutCubic);
    connect(&easing_, &QVariantAnimation::valueChanged, this, [this](const QVariant& scale) {
        if (easing_.state() == QAbstractAnimation::Running) {
            onShow_.scale = scale.toDouble();
            update();
        }
    });
    connect(&workspace.document, &Document::changed, this, &StageView::follow);
    connect(&workspace.preferences, &Preferences::changed, this, &StageView::rebuild);
    connect(&workspace.coach, &Coach::challengeChanged, this, &StageView::rebuild);
    connect(&workspace.proof, &ProofState::shownChanged, this, &StageView::rebuild);
    connect(&workspace.map, &MapState::shownChanged, this, &StageView::rebuild);
    connect(&workspace.draft, &Draft::changed, this, [this] {
        // The draft also hears of a move, and before the stage does.
        if (shown_ == workspace_.document.game().cursor() && workspace_.sending()) {
            motion_.stop();
            addGhost();
            showFrame();
        }
    });
    const auto restage = [this] {
        if (workspace_.waiting() != staged_) {
            motion_.stop();
            rebuild();
        } else if (scene_.ghost || hand_.ghost()) { // this runs after every step, and nothing else can have changed
            addGhost();
            showFrame();
        }
    };
    connect(&workspace.playback, &Playback::stateChanged, this, restage);
    connect(&workspace.placing, &Placing::changed, this, restage);
    rebuild();
}

void StageView::setParts(const StageParts& parts) {
    parts_ = parts;
    update();
}

void StageView::setTypeSize(std::optional<double> em) {
    typeSize_ = em;
    update();
}

Look StageView::look() const {
    if (typeSize_) {
        return {workspace_.preferences->theme, *typeSize_};
    }
    const double natural =
        std::min({width() / naturalStage.width(), height() / naturalStage.height(), largestNaturalEm});
    const double tightest = std::min(width() / tightestStage.width(), height() / tightestStage.height());
    return {workspace_.preferences->theme,
            std::max(smallestEm, std::min(natural * workspace_.preferences->zoom, tightest))};
}

StageGeometry StageView::geometryOf(const Scene& scene) const {
    return layOutStage(scene, rect(), look(), parts_);
}

void StageView::hideEvent(QHideEvent* /*event*/) {
    if (animating()) {
        motion_.stop();
        workspace_.motion.setShare(1);
    }
}

void StageView::follow(Change change) {
    const Game& game = workspace_.document.game();
    const Line& line = game.line();
    const Count step = game.step();
    const NodeId from = shown_;
    if (change == Change::Details && from == game.cursor()) {
        rebuild();
        return;
    }
    motion_.stop();
    previous_ = scene_;
    previous_.scale = onShow_.scale;
    compose();
    // Only a step forward has a story to tell; a jump shows its result at once.
    const bool known = change != Change::Match && static_cast<std::size_t>(from) < game.nodes().size();
    const Count fromStep = known ? game[from].step : step;
    const bool oneStep =
        fromStep < step && line.passes(from, fromStep) &&
        (step <= line.stopAfter(fromStep) || (change == Change::History && step - fromStep < fewAtOnce));
    if (oneStep && isVisible() && workspace_.preferences->animate) {
        const bool grain = step - fromStep == 1 && line.groupAt(step).first < step;
        motion_.setDuration(static_cast<int>(static_cast<double>((grain ? grainMotion : stepMotion).count()) /
                                             workspace_.playback.speed()));
        workspace_.motion.setOrigin(fromStep);
        motion_.start();
    }
    showFrame();
}

void StageView::rebuild() {
    compose();
    showFrame();
}

void StageView::showFrame() {
    // The animation's own value is stale while it starts.
    const double share = animating() ? static_cast<double>(motion_.currentTime()) / std::max(1, motion_.duration()) : 1;
    const double scaleBefore = onShow_.scale;
    onShow_ = animating() ? tween(previous_, scene_, share) : scene_;
    if (animating() || !isVisible() || !workspace_.preferences->animate) {
        easing_.stop();
    } else {
        easeScaleFrom(scaleBefore);
    }
    if (isVisible()) { // a hidden stage leaves that to the one on show
        workspace_.motion.setShare(share);
    }
    // Filling the whole board is most of the cost of a scrub.
    if (const Look current = look(); isVisible() && current == paintedLook_) {
        update(changedRegion(painted_, drawStage(onShow_, geometryOf(onShow_), current), current));
    } else {
        update();
    }
    if (QStringList words = wordsIn(onShow_); words != wordsOnShow_) {
        wordsOnShow_ = std::move(words);
        emit sceneChanged();
    }
}

void StageView::easeScaleFrom(double shown) {
    const bool underWay = easing_.state() == QAbstractAnimation::Running && easing_.endValue() == scene_.scale;
    if (!underWay) {
        easing_.stop();
        if (shown != scene_.scale) {
            easing_.setStartValue(shown);
            easing_.setEndValue(scene_.scale);
            easing_.start();
        }
    }
    onShow_.scale = shown;
}

void StageView::compose() {
    const Document& document = workspace_.document;
    const Game& game = document.game();
    shown_ = game.cursor();
    staged_ = workspace_.waiting();
    scene_ = sceneOf(document.match(), game.step(), document.bounds(),
                     {.playable = true, .waiting = staged_, .proofOnShow = workspace_.proof.isOnShow()});
    if (workspace_.coach.lostChallenge()) {
        scene_.readout.lost = true;
        scene_.readout.challenge = formatQt("Goal {}: out of reach", shortForm(document.match().notes.goal->ratio));
    }
    if (scene_.captionIsUsers && workspace_.map.isMissed()) {
        scene_.caption += " (The map is hidden: press M.)";
    }
    restingScale_ = scene_.scale;
    setAccessibleDescription(describe(scene_));
    addGhost();
}

/// The axis grows to hold the draft, but not its landing place: the board would breathe with every size tried.
void StageView::addGhost() {
    // The draft hears of a new game first, and may aim at a bin that the old scene lacks. The stage's turn follows.
    if (scene_.algorithm.bins.size() != workspace_.document.game().setting().bins().size()) {
        return;
    }
    scene_.ghost = hand_.ghost();
    // It also holds still under the pointer.
    if (!hand_.isHolding()) {
        scene_.scale = scaleFor(scene_.ghost ? scene_.ghost->item.size.toDouble() : 0, restingScale_);
    }
}

void StageView::showHand() {
    addGhost();
    showFrame();
    setCursor(hand_.cursor());
}

void StageView::paintEvent(QPaintEvent* /*event*/) {
    const Look current = look();
    QPainter painter(this);
    painter.fillRect(rect(), paletteOf(current.theme).card);
    painted_ = drawStage(onShow_, geometryOf(onShow_), current);
    paintedLook_ = current;
    paint(painter, painted_, current);
}

std::optional<TermUse> StageView::termUnder(QPointF point) const {
    return termAt(drawStage(scene_, stageGeometry(), look()), look(), point);
}

void StageView::finishAnimation() {
    motion_.stop();
    easing_.stop();
    if (onShow_.scale != scene_.scale) {
        onShow_.scale = scene_.scale;
        update();
    }
}

void StageView::mousePressEvent(QMouseEvent* event) {
    finishAnimation();
    if (event->button() != Qt::LeftButton) {
        return;
    }
    hand_.setBoard(stageGeometry(), look().em);
    if (hand_.press(event->position())) {
        showHand();
    } else if (workspace_.document.mode() == Mode::Replay) {
        // As on a slide, and some clickers are mice.
        workspace_.forward();
    }
}

void StageView::mouseMoveEvent(QMouseEvent* event) {
    hand_.setBoard(stageGeometry(), look().em);
    hand_.move(event->position());
    // Without a button down, only the bin that a waiting item would go to can change.
    const std::optional<Ghost> ghost = hand_.ghost();
    if (hand_.isHolding() || (ghost && scene_.ghost && ghost->target != scene_.ghost->target)) {
        showHand();
    }
    setCursor(hand_.cursor());
}

void StageView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !hand_.isHolding()) {
        return;
    }
    const bool carriedIn = scene_.ghost && scene_.ghost->dropsIn;
    if (hand_.release(event->position())) {
        emit sendRequested();
    }
    // An item that was carried into its bin does not make the trip again.
    if (carriedIn && animating()) {
        motion_.setCurrentTime(qCeil(landingTime * motion_.duration()));
    }
    showHand();
}

void StageView::mouseDoubleClickEvent(QMouseEvent* event) {
    // The first click has sent the item, and a double click sends just one.
    if (!workspace_.sending() || !hand_.isOverLane(event->position())) {
        mousePressEvent(event);
    }
}

void StageView::leaveEvent(QEvent* /*event*/) {
    if (!hand_.isHolding()) {
        hand_.leave();
        showHand();
    }
}

bool StageView::placeByKey(const QKeyEvent& key) {
    const int count = workspace_.document.game().setting().machines().count;
    if (const int digit = key.key() - Qt::Key_0; digit >= 1 && digit <= std::min(count, binsWithDigits)) {
        const Bin bin = nthBin(static_cast<std::size_t>(digit - 1));
        if (!key.modifiers().testFlag(Qt::AltModifier)) {
            workspace_.choose(bin);
        } else if (workspace_.placing.canPour()) {
            workspace_.placing.pour(bin);
        }
        return true;
    }
    // With few bins, these keys stay a clicker's.
    if (count <= binsWithDigits) {
        return false;
    }
    if (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down) {
        hand_.aim(key.key() == Qt::Key_Down ? 1 : -1);
        showHand();
        return true;
    }
    const std::optional<Bin> target = hand_.target();
    const bool enters = target && (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter);
    if (enters) {
        workspace_.choose(*target);
    }
    return enters;
}

void StageView::keyPressEvent(QKeyEvent* event) {
    const bool sending = workspace_.sending();
    const QString text = event->text();
    // "b" and "s" begin "beta" and "sqrt".
    if (sending && text.size() == 1 && (text[0].isNumber() || QStringView(u".(√βbs").contains(text[0]))) {
        emit sizeTyped(text);
    } else if (sending && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit sendRequested();
    } else if (!workspace_.waiting() || !placeByKey(*event)) {
        QWidget::keyPressEvent(event);
    }
}

} // namespace binduel
