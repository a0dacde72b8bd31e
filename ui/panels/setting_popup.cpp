#include "ui/panels/setting_popup.h"

#include "ui/drawing/look.h"
#include "ui/panels/algorithm_list.h"
#include "ui/panels/machine_choice.h"

#include <QKeyEvent>
#include <QSignalBlocker>
#include <QVariant>

#include <algorithm>

namespace binduel {
namespace {

Exact typedValue(std::string_view symbol, const QLineEdit& field) {
    try {
        return parseNumber(field.text().toStdString());
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", symbol, error.what()));
    }
}

Exact exampleValue(Quantity quantity) {
    static const Setting::Values examples{{Quantity::Beta, {2, 3}},
                                          {Quantity::Total, 2},
                                          {Quantity::TotalLow, {1, 3}},
                                          {Quantity::TotalHigh, 2},
                                          {Quantity::Optimum, 3}};
    return examples.at(quantity);
}

bool canBePromised(PromiseKind kind, Problem problem, Machines machines) {
    if (kind == PromiseKind::Optimum) {
        return definitionOf(problem).mayPromiseOptimum;
    }
    return machines.takingLow < machines.count || kind == PromiseKind::None || kind == PromiseKind::Max ||
           kind == PromiseKind::Total;
}

bool hasFreeValue(const Construction& construction) {
    return construction.range && !construction.range->isPoint();
}

/// Whether the ε is the one that an empty field stands for. For a person's text, asking would mean verifying it again.
bool hasUsualEps(const Proof& proof) {
    const Construction& construction = *proof.construction;
    if (construction.isOwn()) {
        return proof.eps == Exact(1, 20);
    }
    return proof.eps ==
           makeProof(construction, construction.range ? proof.setting.told(construction.varied) : std::nullopt).eps;
}

} // namespace

SettingPopup::SettingPopup(Workspace& workspace, Actions& actions, TextShelf& shelf, QWidget* parent)
    : QFrame(parent, Qt::Popup), workspace_(workspace), shelf_(shelf), form_(new QFormLayout),
      sources_(new AdversaryList(workspace.document, shelf)), problems_(new WideList("problem")),
      promises_(new WideList("promise")), eps_(new QLineEdit), explanation_(makeLabel("", Role::Quiet, "explanation")),
      error_(makeLabel("", Role::Error, "error")) {
    setObjectName("popup");
    setRole(this, Role::Popup);
    setAttribute(Qt::WA_DeleteOnClose);
    const Game& game = workspace.document.game();
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(16, 14, 16, 14);
    columns->setSpacing(24);
    columns->setSizeConstraint(QLayout::SetFixedSize);
    columns->addLayout(form_);
    form_->setSpacing(9);
    form_->addRow(makeLabel("Setting", Role::Heading));
    addSentence();
    for (ProseLabel* label : {error_, explanation_}) {
        setWidthInEm(label, 26.5);
        form_->addRow(label);
    }
    QPushButton* start = makeButton("Start", "start", Role::Primary);
    form_->addRow(makeRow({nullptr, start}));

    for (const Problem option : allProblems) {
        problems_->addItem(toQt(wordsOf(option).title));
    }
    problems_->setCurrentIndex(static_cast<int>(game.setting().problem()));
    machines_->setMachines(game.setting().machines());
    if (const Stream* stream = game.adversary().stream()) {
        rows_ = rowsOf(*stream);
    }
    form_->setRowVisible(sources_, workspace.document.mode() != Mode::PlayAdversary);
    fillPromises();
    promises_->setCurrentIndex(std::max(0, promises_->findData(static_cast<int>(game.setting().promiseKind()))));
    fillValues();
    for (const auto& [quantity, value] : game.setting().values()) {
        values_[quantity]->setText(toQt(typedSize(unit(), value)));
    }
    if (const Proof* proof = game.adversary().proof(); proof != nullptr && !hasUsualEps(*proof)) {
        eps_->setText(toQt(pretty(proof->eps)));
    }

    connect(sources_, &QComboBox::currentIndexChanged, this, &SettingPopup::followSource);
    connect(problems_, &QComboBox::currentIndexChanged, this, [this, before = problem()]() mutable {
        // Machines of the usual kind stay of the usual kind.
        const Machines chosen = machines_->machines();
        if (chosen == defaultMachines(std::exchange(before, problem()), chosen.count)) {
            machines_->setMachines(defaultMachines(problem(), chosen.count));
        }
        fillPromises();
        if (source() == Source::Stream) {
            fillValues();
        }
    });
    connect(machines_, &MachineChoice::changed, this, [this] {
        fillPromises();
        if (source() == Source::Stream) {
            fillValues();
        }
    });
    connect(promises_, &QComboBox::currentIndexChanged, this,
            [this] { source() == Source::Stream ? fillValues() : arrange(); });
    connect(start, &QPushButton::clicked, this, &SettingPopup::apply);
    connect(sources_, &AdversaryList::refilled, this, &SettingPopup::arrange);
    connect(&prover_, &Job::failed, this, [this](const QString& message) {
        arrange();
        showError(message);
    });
    if (workspace.document.mode() != Mode::PlayAlgorithm) {
        addAlgorithms(actions, *columns);
    }
    form_->isRowVisible(sources_) ? sources_->setFocus() : problems_->setFocus();
}

/// "Play makespan on 3 identical machines with total known, T = 6".
void SettingPopup::addSentence() {
    form_->setLabelAlignment(Qt::AlignRight | Qt::AlignVCenter);
    form_->addRow(workspace_.document.mode() == Mode::Replay ? "Repl&ay" : "&Against", sources_);
    form_->addRow(workspace_.document.mode() == Mode::PlayAdversary ? "&Play" : "&play", problems_);
    machines_ = new MachineChoice(*form_);
    form_->addRow("&with", promises_);
    sources_->setAccessibleName("Adversary");
    problems_->setAccessibleName("Problem");
    promises_->setAccessibleName("Promise");
    for (const Quantity quantity : allQuantities) {
        auto* field = values_[quantity] = new QLineEdit;
        field->setObjectName(toQt(infoOf(quantity).key));
        field->setAccessibleName(field->objectName());
        form_->addRow(toQt(infoOf(quantity).symbol) + " =", field);
    }
    eps_->setObjectName("eps");
    eps_->setPlaceholderText("1/20, or less if β needs it");
    form_->addRow("ε =", eps_);
}

void SettingPopup::followSource() {
    machines_->setMachines(source() == Source::Proof ? construction().machines
                                                     : workspace_.document.game().setting().machines());
    fillPromises();
    fillValues();
}

void SettingPopup::addAlgorithms(Actions& actions, QHBoxLayout& columns) {
    algorithms_ = new AlgorithmList(workspace_, actions, shelf_, this);
    columns.addWidget(algorithms_, 0, Qt::AlignTop);
    connect(algorithms_, &AlgorithmList::chosen, this, &QWidget::close);
    for (const WideList* list : std::initializer_list<WideList*>{sources_, problems_, promises_}) {
        connect(list, &QComboBox::currentIndexChanged, algorithms_, &AlgorithmList::waitForSetting);
    }
    connect(machines_, &MachineChoice::changed, algorithms_, &AlgorithmList::waitForSetting);
    for (const QLineEdit* field : findChildren<QLineEdit*>()) {
        connect(field, &QLineEdit::textEdited, algorithms_, &AlgorithmList::waitForSetting);
    }
}

void SettingPopup::focusAlgorithm() {
    if (algorithms_ != nullptr) {
        algorithms_->setFocus();
    }
}

/// For a stream, each promise is offered with the values that the stream implies.
void SettingPopup::fillPromises() {
    const QSignalBlocker quiet(promises_);
    const QVariant chosen = promises_->currentData();
    promises_->clear();
    for (const PromiseKind option : allPromiseKinds) {
        if (!canBePromised(option, problem(), machines_->machines())) {
            continue;
        }
        std::string text = titleOf(option, problem());
        if (source() == Source::Stream) {
            const std::optional<Setting> implied =
                impliedSetting(problem(), option, streamRows(), machines_->machines());
            for (const auto& [quantity, value] : implied.value_or(Setting()).values()) {
                text += ", " + sizeEquation(unit(), infoOf(quantity).symbol, value);
            }
            text += implied ? "" : " (the stream does not keep it)";
        }
        promises_->addItem(toQt(text), static_cast<int>(option));
    }
    promises_->setCurrentIndex(std::max(0, promises_->findData(chosen)));
    promises_->fitList();
    arrange();
}

void SettingPopup::fillValues() {
    Setting::Values implied = impliedValues(streamRows());
    if (source() == Source::Stream && promiseKind() == PromiseKind::Optimum) {
        // Unlike the other values, it depends on the machines.
        if (const std::optional<Setting> kept =
                impliedSetting(problem(), promiseKind(), streamRows(), machines_->machines())) {
            implied[Quantity::Optimum] = kept->cap();
        }
    }
    for (const auto& [quantity, field] : values_) {
        field->setText(
            toQt(typedSize(unit(), source() == Source::Stream && implied.contains(quantity) ? implied.at(quantity)
                                                                                            : exampleValue(quantity))));
    }
    if (source() == Source::Proof && construction().range) {
        values_[construction().varied]->setText(toQt(pretty(construction().example)));
    }
    arrange();
}

void SettingPopup::arrange() {
    prover_.cancel();
    const bool proof = source() == Source::Proof || source() == Source::Certificate || source() == Source::Mistake;
    const std::vector<Quantity>& named = infoOf(promiseKind()).quantities;
    form_->setRowVisible(problems_, !proof);
    form_->setRowVisible(promises_, !proof);
    using Freedom = MachineChoice::Freedom;
    if (source() == Source::Proof) {
        machines_->arrange(construction().problem, construction().takesMachines ? Freedom::Number : Freedom::None);
    } else {
        machines_->arrange(problem(), proof ? Freedom::None : Freedom::All);
    }
    form_->setRowVisible(eps_, source() == Source::Proof && construction().usesEps);
    form_->setRowVisible(error_, false);
    for (const auto& [quantity, field] : values_) {
        form_->setRowVisible(field, !proof && std::count(named.begin(), named.end(), quantity) > 0);
    }
    if (!proof) {
        explanation_->setText(
            formatQt("In advance, the algorithm knows only that {}.",
                     unit() && promiseKind() == PromiseKind::None
                         ? fmt::format("no {} is larger than {}", wordsOf(problem()).item, sizeText(unit(), 1))
                         : promiseInFull(promiseKind(), problem())));
        return;
    }
    if (source() == Source::Mistake) {
        showError(sources_->entry().mistake);
        explanation_->setText("To mend it, open it from File ▸ Your texts.");
        return;
    }
    if (source() == Source::Certificate) {
        explanation_->setText(formatQt("Forces {}. It was found by a search, and checked against every reply.",
                                       withDecimal(sources_->entry().certificate->ratio)));
        return;
    }
    if (hasFreeValue(construction())) {
        form_->setRowVisible(values_[construction().varied], true);
    }
    QString explanation = construction().boundFormula.empty()
                              ? "It makes no claim."
                              : formatQt("{} {}{}.", construction().isOwn() ? "Claims" : "Forces",
                                         construction().boundFormula, construction().onlyInTheLimit ? " as ε → 0" : "");
    if (!construction().against.empty()) {
        explanation += formatQt(" That holds against {} alone.", construction().against);
    }
    for (const NamedConstant& constant : constantsOf(construction())) {
        explanation += formatQt(" Here {}.", toText(constant));
    }
    explanation_->setText(explanation);
}

SettingPopup::Source SettingPopup::source() const {
    return sources_->entry().source;
}

const Construction& SettingPopup::construction() const {
    return *sources_->entry().construction;
}

Problem SettingPopup::problem() const {
    return static_cast<Problem>(problems_->currentIndex());
}

PromiseKind SettingPopup::promiseKind() const {
    return static_cast<PromiseKind>(promises_->currentData().toInt());
}

OwnUnit SettingPopup::unit() const {
    return source() == Source::Stream && definitionOf(problem()).hasUnit ? workspace_.document.game().setting().unit()
                                                                         : OwnUnit();
}

StreamRows SettingPopup::streamRows() const {
    return carriedTo(problem(), rows_, workspace_.document.game().setting());
}

Setting SettingPopup::typedSetting() const {
    Setting::Values typed;
    for (const Quantity quantity : infoOf(promiseKind()).quantities) {
        typed[quantity] = typedValue(infoOf(quantity).symbol, *values_.at(quantity)) / unit().value_or(1);
    }
    return Setting(problem(), promiseKind(), typed, machines_->machines()).withUnit(unit());
}

void SettingPopup::startProof() {
    const auto optionalValue = [&](std::string_view symbol, QLineEdit* field) {
        return form_->isRowVisible(field) && !field->text().trimmed().isEmpty()
                   ? std::optional(typedValue(symbol, *field))
                   : std::nullopt;
    };
    const Quantity varied = construction().varied;
    const std::optional<Exact> value = optionalValue(infoOf(varied).symbol, values_.at(varied));
    const std::optional<Exact> eps = optionalValue("ε", eps_);
    Construction chosen = construction();
    if (chosen.takesMachines) {
        chosen.machines = machinesFor(chosen, machines_->machines().count, std::nullopt);
    }
    if (!chosen.isOwn()) {
        workspace_.director.playProof(makeProof(chosen, value, eps));
        close();
        return;
    }
    // A person's text is first played against every reply, which may take seconds.
    explanation_->setText("Following every reply…");
    prover_.startAndWait(
        [this, chosen, value, eps](Progress& progress) {
            return [this, proof = makeProof(chosen, value, eps, progress)] {
                if (isVisible()) {
                    workspace_.director.playProof(proof);
                    close();
                }
            };
        },
        std::chrono::milliseconds(60));
}

void SettingPopup::showError(const QString& message) {
    error_->setText(message);
    form_->setRowVisible(error_, true);
}

void SettingPopup::apply() {
    try {
        Director& director = workspace_.director;
        switch (source()) {
        case Source::Person:
            director.playSetting(typedSetting());
            break;
        case Source::Best:
            director.playBestAdversary(typedSetting());
            break;
        case Source::Stream:
            director.resetStream(typedSetting());
            break;
        case Source::Proof:
            startProof();
            return;
        case Source::Certificate:
            director.playStrategy(sources_->entry().certificate->strategy(), workspace_.document.match().seats.placer);
            break;
        case Source::Mistake:
            return;
        }
        close();
    } catch (const InputError& error) {
        showError(error.what());
    }
}

void SettingPopup::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        apply();
    } else {
        QFrame::keyPressEvent(event);
    }
}

} // namespace binduel
