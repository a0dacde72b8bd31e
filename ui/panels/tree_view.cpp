#include "ui/panels/tree_view.h"

#include "ui/drawing/paint.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPoint>
#include <QScrollArea>

#include <algorithm>

namespace binduel {

TreeView::TreeView(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setObjectName("tree");
    setAccessibleName("Case tree");
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    connect(&workspace.proof, &ProofState::treeChanged, this, &TreeView::relayOut);
    connect(&workspace.preferences, &Preferences::changed, this, &TreeView::relayOut);
    connect(&workspace.playback, &Playback::stateChanged, this, &TreeView::followStage);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (isStale()) {
            relayOut();
        }
        if (change != Change::Cursor) {
            setFixedHeight(neededHeight());
            shown_ = {};
            update();
        }
        followStage();
    });
    relayOut();
}

bool TreeView::isStale() const {
    return laidOut_ != workspace_.proof.tree() || laidOutFor_ != workspace_.document.game().adversary();
}

/// Many steps, such as those of sand, leave the tree as it is.
void TreeView::followStage() {
    if (!layout_ || !isVisible() || isStale()) {
        return;
    }
    const TreeMarks marks = treeMarksOf(workspace_);
    if (const std::pair now{marks.current, marks.reply}; std::exchange(shown_, now) != now) {
        if (layout_->isFolded()) {
            layout_ = std::make_unique<TreeLayout>(*laidOut_, room(), look());
            // It only grows, so that the words under it do not jump at every case.
            setFixedHeight(std::max(height(), neededHeight()));
        }
        if (marks.current != CaseId::None) {
            emit caseShown(layout_->rectOf(marks.current));
        }
        update();
    }
}

Look TreeView::look() const {
    return {workspace_.preferences->theme, std::max(14.5 * workspace_.preferences->zoom, width() / 26.0)};
}

/// What is left of the scrolling area that holds it, so that all of the tree shows without scrolling.
TreeRoom TreeView::room() const {
    constexpr double smallestEm = 12.5;
    TreeRoom room{.width = static_cast<double>(width()), .smallestEm = smallestEm * workspace_.preferences->zoom};
    room.focus = treeMarksOf(workspace_).current;
    for (const QWidget* holder = parentWidget(); holder != nullptr; holder = holder->parentWidget()) {
        if (const auto* area = qobject_cast<const QScrollArea*>(holder)) {
            room.height = area->viewport()->height() - mapTo(area->widget(), QPoint()).y() - 1;
            break;
        }
    }
    return room;
}

void TreeView::relayOut() {
    const Game& game = workspace_.document.game();
    laidOut_ = workspace_.proof.tree();
    laidOutFor_ = game.adversary();
    picked_ = CaseId::Root;
    shown_ = {};
    layout_.reset();
    if (laidOut_ != nullptr) {
        layout_ = std::make_unique<TreeLayout>(*laidOut_, room(), look());
        setAccessibleDescription(workspace_.proof.concealing() ? QString()
                                                               : toQt(treeSummary(*laidOut_, game.adversary())));
    }
    setFixedHeight(neededHeight());
    update();
}

TreeMarks treeMarksOf(const Workspace& workspace) {
    const bool playing = workspace.document.mode() == Mode::PlayAlgorithm;
    return {workspace.currentCase(), playing ? &workspace.proof.explored() : nullptr, workspace.proof.concealing(),
            marksAt(workspace.proof.explored(), workspace.document.game().cursor()).reply};
}

std::optional<CaseId> TreeView::shownCaseAt(QPointF point) const {
    const std::optional<CaseId> id = layout_ ? layout_->caseAt(point) : std::nullopt;
    return id && isShown(*id) ? id : std::nullopt;
}

bool TreeView::isShown(CaseId id) const {
    return !workspace_.proof.concealing() || id == CaseId::Root ||
           workspace_.proof.explored().tried((*laidOut_)[id].parent);
}

int TreeView::neededHeight() const {
    return layout_ ? qRound(layout_->heightWith(treeMarksOf(workspace_))) + 1 : 0;
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    if (!layout_) {
        return;
    }
    Drawing drawing = layout_->draw(treeMarksOf(workspace_));
    if (hasFocus()) {
        drawing.emplace_back(Box{layout_->rectOf(picked_).adjusted(-2, -2, 2, 2), Ink::Ghost, 4});
    }
    QPainter painter(this);
    paint(painter, drawing, layout_->look());
}

void TreeView::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        relayOut();
    }
}

void TreeView::moveEvent(QMoveEvent* /*event*/) {
    if (isVisible()) {
        relayOut();
    }
}

void TreeView::showEvent(QShowEvent* /*event*/) {
    relayOut();
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<CaseId> id = shownCaseAt(event->position())) {
        workspace_.attempt([&] { workspace_.proof.playTo(*id); });
    }
}

void TreeView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<CaseId> id = shownCaseAt(event->position());
    setCursor(id ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QString tip;
    if (id && !workspace_.proof.concealing()) {
        const Case& item = (*laidOut_)[*id];
        const std::string caption = item.isLeaf() ? "" : item.move->caption + " ";
        tip = "<p>" + formatQt("{}The least ratio from here is {}.", caption, withDecimal(item.least)).toHtmlEscaped() +
              "</p>";
    }
    setToolTip(tip);
}

std::optional<CaseId> TreeView::neighbour(int key) const {
    if (!layout_ || key < Qt::Key_Left || key > Qt::Key_Down) {
        return std::nullopt;
    }
    const Case& item = (*laidOut_)[picked_];
    CaseId next = item.parent;
    if (key != Qt::Key_Up) {
        next = item.isLeaf() ? CaseId::None : (key == Qt::Key_Right ? item.children.back() : item.children.front());
    }
    return next == CaseId::None || !isShown(next) ? picked_ : next;
}

bool TreeView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && neighbour(static_cast<QKeyEvent*>(event)->key())) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<CaseId> next = neighbour(event->key())) {
        picked_ = *next;
        emit caseShown(layout_->rectOf(picked_));
        update();
    } else if (layout_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        workspace_.attempt([&] { workspace_.proof.playTo(picked_); });
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace binduel
