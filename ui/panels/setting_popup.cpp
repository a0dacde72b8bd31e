#include "ui/panels/setting_popup.h"

#include "core/adversaries/catalogue.h"
#include "ui/drawing/look.h"
#include "ui/panels/algorithm_list.h"
#include "ui/panels/machine_choice.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QSignalBlocker>
#include <QVariant>

#include <algorithm>

namespace binduel {
namespace {

QComboBox* makeList(const QString& objectName) {
    auto* list = new QComboBox;
    list->setObjectName(objectName);
    list->setMaxVisibleItems(24);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return list;
}

/// The box is narrow, to leave the algorithms their room; its list is not.
void widenList(const QComboBox& list) {
    list.ensurePolished();
    const int line = list.fontMetrics().height();
    list.view()->setMinimumWidth(std::min(list.view()->sizeHintForColumn(0) + 2 * line, 45 * line));
}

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

QString proofEntry(const Construction& construction, const std::string& remark) {
    // The paper's titles are their numbers.
    const std::string name = construction.isClassic() && !construction.title.starts_with(construction.id)
                                 ? construction.id + " " + construction.title
                                 : construction.title;
    return formatQt("{} · {}{}", name, scopeOf(construction), remark.empty() ? "" : " (" + remark + ")");
}

bool canBePromised(PromiseKind kind, Problem problem, Machines machines) {
    if (kind == PromiseKind::Optimum) {
        return problem == Problem::Makespan;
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
      sources_(makeList("source")), problems_(makeList("problem")), promises_(makeList("promise")), eps_(new QLineEdit),
      explanation_(makeLabel("", Role::Quiet, "explanation")), error_(makeLabel("", Role::Error, "error")) {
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
    shelf.look();
    fillSources();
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
    connect(&shelf, &TextShelf::changed, this, &SettingPopup::followShelf);
    connect(&prover_, &Job::failed, this, [this](const QString& message) {
        arrange();
        showError(message);
    });
    if (workspace.document.mode() != Mode::PlayAlgorithm) {
        addAlgorithms(actions, *columns);
    }
    (form_->isRowVisible(sources_) ? sources_ : problems_)->setFocus();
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
    for (const QComboBox* list : {sources_, problems_, promises_}) {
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

void SettingPopup::addSource(const QString& words, Entry entry, bool current) {
    entries_.push_back(std::move(entry));
    sources_->addItem(words);
    if (current) {
        sources_->setCurrentIndex(sources_->count() - 1);
    }
}

void SettingPopup::fillSources() {
    const Document& document = workspace_.document;
    const Adversary& adversary = document.game().adversary();
    const bool personSends = document.match().seats.sender == Seat::Person;
    const Proof* onStage = personSends ? nullptr : adversary.proof();
    if (document.mode() != Mode::Replay) {
        addSource("A second player", {Source::Person, "person"}, personSends);
    }
    if (document.mode() == Mode::PlayAlgorithm) {
        addSource("BinDuel’s best adversary, in any setting", {Source::Best, "best"},
                  !personSends && adversary.strategy() != nullptr);
    }
    if (const Stream* stream = adversary.stream(); stream != nullptr && !isBackdrop(document.match())) {
        rows_ = rowsOf(*stream);
        addSource(formatQt("The stream {}", inQuotes(stream->name)), {Source::Stream, "stream"}, !personSends);
    }
    for (const Construction& option : allConstructions()) {
        addSource(proofEntry(option, option.inPaper() || option.isClassic() ? "" : "not in the paper"),
                  {Source::Proof, toQt(option.id), std::make_shared<const Construction>(option)},
                  onStage != nullptr && onStage->construction->text == option.text);
    }
    addCertificates(personSends ? nullptr : adversary.strategy());
    addShelved(onStage);
    widenList(*sources_);
    form_->setRowVisible(sources_, document.mode() != Mode::PlayAdversary);
}

void SettingPopup::addCertificates(const Strategy* onStage) {
    for (const ShippedCertificate& shipped : shippedCertificates()) {
        addSource(formatQt("Strategy for {} · {} (computed)", shipped.ratio, shipped.setting),
                  {.source = Source::Certificate, .name = toQt(shipped.name), .certificate = &shipped},
                  onStage != nullptr && onStage->setting == shipped.setting && onStage->ratio == shipped.ratio);
    }
}

void SettingPopup::addShelved(const Proof* onStage) {
    bool stageIsListed = onStage == nullptr || !onStage->construction->isOwn();
    for (const ShelvedText& shelved : shelf_.texts()) {
        if (!shelved.text) {
            addSource(shelved.fileName() + " · " + shelved.mistake,
                      {Source::Mistake, shelved.path, {}, shelved.mistake}, false);
        } else if (shelved.holds(TextKind::Adversary)) {
            const auto own = std::make_shared<const Construction>(constructionOf(shelved.text));
            const bool current = !stageIsListed && onStage->construction->text->source == shelved.text->source;
            addSource(proofEntry(*own, shelved.fileName().toStdString()), {Source::Proof, shelved.path, own}, current);
            stageIsListed = stageIsListed || current;
        }
    }
    if (!stageIsListed) {
        addSource(proofEntry(*onStage->construction, "your text"), {Source::Proof, "stage", onStage->construction},
                  true);
    }
}

void SettingPopup::followShelf() {
    const QString chosen = entry().name;
    const QSignalBlocker quiet(sources_);
    sources_->clear();
    entries_.clear();
    fillSources();
    if (const auto same = std::ranges::find(entries_, chosen, &Entry::name); same != entries_.end()) {
        sources_->setCurrentIndex(static_cast<int>(same - entries_.begin()));
    }
    arrange();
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
    widenList(*promises_);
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
        showError(entry().mistake);
        explanation_->setText("To mend it, open it from File ▸ Your texts.");
        return;
    }
    if (source() == Source::Certificate) {
        explanation_->setText(formatQt("Forces {}. It was found by a search, and checked against every reply.",
                                       withDecimal(entry().certificate->ratio)));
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

const SettingPopup::Entry& SettingPopup::entry() const {
    return entries_.at(static_cast<std::size_t>(sources_->currentIndex()));
}

SettingPopup::Source SettingPopup::source() const {
    return entry().source;
}

const Construction& SettingPopup::construction() const {
    return *entry().construction;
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
            director.playStrategy(entry().certificate->strategy(), workspace_.document.match().seats.placer);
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
