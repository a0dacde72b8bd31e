#include "ui/panels/algorithm_list.h"

#include "core/algorithms/registry.h"
#include "ui/drawing/look.h"

#include <QApplication>
#include <QScrollBar>

namespace binduel {
namespace {

/// A button whose labels decide its size.
class EntryButton : public QPushButton {
public:
    QSize sizeHint() const override {
        const int width = layout()->totalMinimumSize().width();
        return {width, layout()->totalHeightForWidth(width)};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }
};

} // namespace

AlgorithmList::AlgorithmList(Workspace& workspace, Actions& actions, const TextShelf& shelf, QWidget* parent)
    : QWidget(parent), workspace_(workspace), actions_(actions), shelf_(shelf),
      heading_(makeLabel("Algorithm", Role::Heading, "algorithmHeading")) {
    setObjectName("algorithms");
    setLayout(makeColumn({heading_}));
    layout()->setSpacing(3);
    connect(&shelf, &TextShelf::changed, this, &AlgorithmList::fill);
    fill();
}

void AlgorithmList::fill() {
    delete scroll_;
    column_ = makeColumn({});
    column_->setSpacing(3);
    scroll_ = makeScrollArea(column_);
    layout()->addWidget(scroll_);
    const Setting& setting = workspace_.document.game().setting();
    const Algorithm& playing = workspace_.document.game().policy().algorithm();
    const std::string& best = bestAlgorithm(setting).id;
    const bool beatsUsual = best != defaultAlgorithm(setting).id;
    std::vector<std::string> unfit;
    for (const Algorithm& option : allAlgorithms(setting.problem())) {
        const std::string remark =
            beatsUsual && option.id == best ? "The best here; not in the paper." : "Not in the paper.";
        const bool beyond = option.text->provenance == Provenance::Extension;
        if (!addIfFit(option, toQt(option.id), beyond ? remark : "") && setting.isPaperModel() &&
            (beyond || option.inPaper())) {
            unfit.push_back(option.id);
        }
    }
    bool playsShelved = false;
    for (const ShelvedText& shelved : shelf_.texts()) {
        if (shelved.holds(TextKind::Algorithm)) {
            const std::string file = shelved.fileName().toStdString();
            playsShelved = playsShelved || (playing.text && playing.text->source == shelved.text->source);
            if (!addIfFit(algorithmOf(shelved.text), shelved.fileName(), fmt::format("Yours, from {}.", file))) {
                unfit.push_back(file);
            }
        }
    }
    if (setting.isPaperModel()) {
        addComputed();
    }
    add({"ownRule", "Your own rule…",
         setting.isPaperModel() ? "Write a condition, play it, and have it broken."
                                : "Write an algorithm, play it, and have it broken.",
         playing.isOwn() && !playsShelved},
        [&actions = actions_] { actions[Command::EditRule]->trigger(); });
    if (!unfit.empty()) {
        column_->addWidget(makeLabel(formatQt("Not for this setting: {}.", listed(unfit, "and")), Role::Quiet));
    }
    column_->addStretch();
    // It scrolls only where the window is too low for it.
    scroll_->ensurePolished();
    const int width = column_->totalMinimumSize().width();
    const int room = mostHeight();
    const int height = column_->totalHeightForWidth(width);
    scroll_->setFixedSize(width + scroll_->verticalScrollBar()->sizeHint().width(), std::min(height, room));
}

int AlgorithmList::mostHeight() const {
    return window()->parentWidget()->window()->height() - 7 * fontMetrics().height();
}

bool AlgorithmList::addIfFit(const Algorithm& algorithm, const QString& name, const std::string& remark) {
    const Game& game = workspace_.document.game();
    std::string ratio = "no guarantee known";
    try {
        const Policy policy(algorithm, game.setting());
        if (policy.guarantee()) {
            ratio = "guarantee " + withDecimal(*policy.guarantee());
        } else if (policy.claim()) {
            ratio = "only claims " + withDecimal(*policy.claim());
        }
    } catch (const InputError&) {
        return false;
    }
    const SharedText& playing = game.policy().algorithm().text;
    add({name, formatQt("{} · {}", algorithm.id, ratio), formatQt("{} {}", algorithm.idea, remark).trimmed(),
         playing && playing->source == algorithm.text->source},
        [&workspace = workspace_, algorithm] { workspace.director.setAlgorithm(algorithm); });
    return true;
}

/// The sharpest design so far. Where computing has not beaten the paper there is none, and a plain one is made.
void AlgorithmList::addComputed() {
    const TrueRatio* found = workspace_.trueRatio.found();
    const std::shared_ptr<const Design> design = found != nullptr ? found->design : nullptr;
    add({"computed", design ? formatQt("computed · guarantee {}", withDecimal(design->ratio)) : "computed",
         "The best that BinDuel finds; not in the paper.",
         workspace_.document.game().policy().designPlayer() != nullptr},
        [this, design] { workspace_.director.setComputedAlgorithm(design); });
}

void AlgorithmList::add(const Entry& entry, const std::function<void()>& choose) {
    auto* button = new EntryButton;
    button->setObjectName(entry.name);
    button->setAccessibleName(entry.heading);
    button->setAccessibleDescription(entry.idea);
    button->setCheckable(true);
    button->setChecked(entry.current);
    setRole(button, Role::Entry);
    ProseLabel* idea = makeLabel(entry.idea, Role::Quiet);
    setWidthInEm(idea, 25.5, 25.5);
    QVBoxLayout* lines = makeColumn({makeLabel(entry.heading, Role::Heading), idea});
    lines->setSpacing(0);
    lines->setContentsMargins(8, 4, 8, 4);
    button->setLayout(lines);
    column_->addWidget(button);
    if (entry.current) {
        setFocusProxy(button);
    }
    connect(button, &QPushButton::clicked, this, [this, choose] {
        emit chosen();
        workspace_.attempt(choose);
    });
}

void AlgorithmList::waitForSetting() {
    heading_->setText("Algorithm: start the new setting first");
    setEnabled(false);
}

void AlgorithmList::keyPressEvent(QKeyEvent* event) {
    auto* button = qobject_cast<QPushButton*>(focusWidget());
    if (button != nullptr && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        button->click();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace binduel
