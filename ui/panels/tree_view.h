#pragma once

#include "ui/document/workspace.h"
#include "ui/stage/tree_drawing.h"

#include <QEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QMoveEvent>
#include <QPaintEvent>
#include <QPointF>
#include <QRectF>
#include <QResizeEvent>
#include <QShowEvent>
#include <QWidget>

#include <memory>
#include <optional>
#include <utility>

namespace binduel {

/// What is lit, dotted and concealed just now. Requires a tree.
TreeMarks treeMarksOf(const Workspace& workspace);

/// The case tree on the screen. A click, or the arrows and Enter, play to a case.
class TreeView : public QWidget {
    Q_OBJECT

public:
    explicit TreeView(Workspace& workspace, QWidget* parent = nullptr);

    /// Requires a tree.
    const TreeLayout& treeLayout() const { return *layout_; }
    CaseId currentCase() const { return workspace_.currentCase(); }

signals:
    /// For a scroll area to follow.
    void caseShown(const QRectF& rect);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void moveEvent(QMoveEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Look look() const;
    TreeRoom room() const;
    void relayOut();
    int neededHeight() const;
    bool isStale() const;
    void followStage();
    bool isShown(CaseId id) const;
    std::optional<CaseId> shownCaseAt(QPointF point) const;
    std::optional<CaseId> neighbour(int key) const;

    Workspace& workspace_;
    const CaseTree* laidOut_ = nullptr;
    Adversary laidOutFor_; ///< a new tree may come to lie at the address of the old one
    std::unique_ptr<TreeLayout> layout_;
    std::optional<std::pair<CaseId, CaseId>> shown_; ///< the current case and the reply, as last drawn
    CaseId picked_ = CaseId::Root;                   ///< by the keyboard
};

} // namespace binduel
