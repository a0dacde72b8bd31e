#include "ui/panels/beside_stage.h"

#include "ui/controls/term_tips.h"
#include "ui/drawing/paint.h"
#include "ui/panels/map_panel.h"
#include "ui/panels/proof_sliders.h"
#include "ui/panels/tree_view.h"
#include "ui/plots/bounds_plot.h"
#include "ui/stage/picture_layout.h"

#include <QPainter>

namespace binduel {
namespace {

/// The theorem, the tree or the listing, as a slide draws it.
class DrawnView : public QWidget, public Worded {
public:
    DrawnView(Workspace& workspace, SideView view, const Look& look, const double& smallestType)
        : workspace_(workspace), view_(view), look_(look), smallestType_(smallestType) {
        setObjectName(sideViewKeys.at(static_cast<std::size_t>(view)) + QString("Beside"));
        const auto redraw = qOverload<>(&QWidget::update);
        connect(&workspace.document, &Document::absorbed, this, redraw);
        connect(&workspace.proof, &ProofState::treeChanged, this, redraw);
        connect(&workspace.playback, &Playback::stateChanged, this, redraw);
    }

    Inset inset() const {
        const CaseTree* tree = workspace_.proof.tree();
        const SideContent content{workspace_.document.match(),
                                  workspace_.document.game().step(),
                                  tree,
                                  tree != nullptr ? treeMarksOf(workspace_) : TreeMarks(),
                                  workspace_.playback.asking(),
                                  smallestType_};
        return drawSideView(view_, content, rect(), {look_.theme, sideWordsScale * look_.em});
    }

    std::optional<TermUse> termUnder(QPointF point) const override {
        const Inset shown = inset();
        return termAt(shown.drawing, shown.look, point);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Inset shown = inset();
        QStringList words;
        for (const Shape& shape : shown.drawing) {
            if (const auto* label = std::get_if<Label>(&shape)) {
                words << label->text;
            }
        }
        setAccessibleDescription(words.join(u' '));
        QPainter painter(this);
        paint(painter, shown.drawing, shown.look);
    }

private:
    Workspace& workspace_;
    SideView view_;
    const Look& look_;
    const double& smallestType_;
};

} // namespace

BesideStage::BesideStage(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), stack_(new QStackedLayout), sliders_(new ProofSliders(workspace)) {
    setObjectName("beside");
    QVBoxLayout* column = makeColumn({sliders_});
    column->insertLayout(0, stack_, 1);
    setLayout(column);

    for (std::size_t i = 0; i < sideViewCommands.size(); ++i) {
        connect(actions[sideViewCommands.at(i)], &QAction::triggered, this, [this, view = static_cast<SideView>(i)] {
            setView(view_ == view ? std::nullopt : std::optional(view));
        });
    }
    connect(&workspace.document, &Document::absorbed, this, [this](Change change) {
        // A game of the lecture brings its own view, or none. Any other keeps what is there unless it names one.
        const std::optional<SideView>& own = workspace_.document.match().notes.view;
        if (change == Change::Match) {
            setView(own || workspace_.lecture.onSlide() ? own : view_);
        }
    });
}

void BesideStage::setView(std::optional<SideView> view) {
    view_ = ifExisting(view, workspace_.document.game().setting());
    showPage();
    emit viewChanged();
}

void BesideStage::setLook(const Look& look, double smallestType) {
    look_ = look;
    smallestType_ = smallestType;
    showPage();
    update();
}

Inset BesideStage::words() const {
    const auto* drawn = dynamic_cast<const DrawnView*>(stack_->currentWidget());
    return drawn != nullptr && view_ ? drawn->inset() : Inset{};
}

void BesideStage::showPage() {
    workspace_.proof.setOnShow(this, isVisible() && view_ == SideView::Theorem);
    if (!view_ || !isVisible()) {
        return;
    }
    QWidget*& page = pages_[*view_];
    if (page == nullptr) {
        page = makePage(*view_);
        stack_->addWidget(page);
    }
    stack_->setCurrentWidget(page);
    if (auto* map = qobject_cast<MapPanel*>(page)) {
        map->setSmallestType(smallestType_);
    }
    sliders_->setVisible(view_ == SideView::Bounds);
    auto* bounds = qobject_cast<BoundsPlot*>(page);
    if (bounds != nullptr) {
        bounds->setFamily(familyOf(workspace_.document.game().setting(), workspace_.document.game().adversary()));
        bounds->setLook(look_);
    }
    workspace_.trueRatio.sweepOver(bounds != nullptr ? std::optional(bounds->family()) : std::nullopt);
}

QWidget* BesideStage::makePage(SideView view) {
    if (view == SideView::Map) {
        return new MapPanel(workspace_);
    }
    if (view == SideView::Bounds) {
        return new BoundsPlot(workspace_);
    }
    return new DrawnView(workspace_, view, look_, smallestType_);
}

void BesideStage::showEvent(QShowEvent* /*event*/) {
    showPage();
}

void BesideStage::hideEvent(QHideEvent* /*event*/) {
    workspace_.proof.setOnShow(this, false);
    workspace_.trueRatio.sweepOver(std::nullopt);
}

} // namespace binduel
