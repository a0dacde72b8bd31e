#include "ui/panels/proof_sliders.h"

#include "core/formats/files.h"
#include "core/number/print.h"

#include <QGridLayout>
#include <QSignalBlocker>

namespace binduel {

ProofSliders::ProofSliders(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    for (const ProofValue value : {ProofValue::Promised, ProofValue::Eps}) {
        const Row row = rows_.emplace_back(Row{value, makeLabel(), new QSlider(Qt::Horizontal)});
        row.label->setWordWrap(false);
        setWidthInEm(row.label, 6);
        row.slider->setObjectName(value == ProofValue::Promised ? "betaSlider" : "epsSlider");
        row.slider->setFocusPolicy(Qt::TabFocus);
        row.slider->setMinimumHeight(24);
        grid->addWidget(row.label, static_cast<int>(value), 0);
        grid->addWidget(row.slider, static_cast<int>(value), 1);

        connect(row.slider, &QSlider::sliderReleased, this, [this] { step_ = UndoStep::New; });
        connect(row.slider, &QSlider::valueChanged, this, [this, row](int position) {
            const Exact chosen = choices_[row.value].at(static_cast<std::size_t>(position));
            focused_ = row.slider->hasFocus() ? row.slider : nullptr;
            workspace_.attempt([&] { workspace_.director.varyProof(row.value, chosen, step_); });
            step_ = row.slider->isSliderDown() ? UndoStep::Continued : UndoStep::New; // one drag is one step to undo
        });
    }
    connect(&workspace.director, &Director::proofVaried, this, [this] {
        if (QSlider* slider = std::exchange(focused_, nullptr)) {
            slider->setFocus(); // a new game gives the keyboard to the stage
        }
    });
    // Where the text fails at the new value, the handle goes back.
    connect(&workspace.document.loader(), &Job::failed, this, &ProofSliders::refresh);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change == Change::Match) {
            refresh();
        }
    });
    refresh();
}

void ProofSliders::refresh() {
    const Proof* proof = workspace_.document.game().adversary().proof();
    for (const Row& row : rows_) {
        std::vector<Exact>& choices = choices_[row.value];
        if (!row.slider->isSliderDown()) {
            choices = proof != nullptr ? choicesFor(*proof, row.value) : std::vector<Exact>();
        }
        row.label->setVisible(!choices.empty());
        row.slider->setVisible(!choices.empty());
        if (proof != nullptr && !choices.empty()) {
            const Exact& current = valueIn(*proof, row.value);
            const QSignalBlocker quiet(row.slider);
            const std::string symbol(symbolOf(*proof, row.value));
            row.slider->setAccessibleName(toQt(symbol));
            row.slider->setToolTip(formatQt("Drag to replay this case at another {}", symbol));
            row.label->setText(toQt(equation(symbol, current, 6)));
            row.slider->setRange(0, static_cast<int>(choices.size()) - 1);
            row.slider->setValue(
                static_cast<int>(std::lower_bound(choices.begin(), choices.end(), current) - choices.begin()));
        }
    }
}

} // namespace binduel
