#include "ui/shell/stream_preview.h"

#include "core/base/limits.h"
#include "core/base/plural.h"
#include "core/formats/files.h"
#include "core/model/own_unit.h"
#include "ui/drawing/look.h"

#include <QFontDatabase>
#include <QLabel>
#include <QSizePolicy>

#include <algorithm>
#include <chrono>
#include <limits>

namespace binduel {
namespace {

constexpr std::chrono::milliseconds readingGrace{80};

template <class Field>
Field* makePreviewField(const QString& objectName) {
    auto* field = new Field;
    field->setObjectName(objectName);
    return field;
}

/// "4 jobs on 3 machines: 7, 5, 9, 2. Together 23."
QString summaryOf(const OpenedStream& opened) {
    constexpr std::size_t sizesShown = 5;
    const Setting& setting = opened.setting;
    const std::vector<Item>& items = opened.stream.items;
    std::vector<std::string> sizes;
    Exact total;
    for (const Item& item : items) {
        total += item.size;
        if (sizes.size() <= sizesShown) {
            sizes.push_back(sizes.size() < sizesShown ? sizeText(setting.unit(), item.size) : "…");
        }
    }
    return formatQt("{} of total size {}: {}", countOf(items.size(), setting.words().item),
                    sizeText(setting.unit(), total), joined(sizes, ", "));
}

} // namespace

StreamPreview::StreamPreview(StreamSource source, const Setting& current, QWidget* window)
    : QDialog(window), source_(std::move(source)), form_(new QFormLayout(this)),
      readings_(makePreviewField<QComboBox>("previewReading")),
      instance_(makePreviewField<QSpinBox>("previewInstance")), columns_(makePreviewField<QComboBox>("previewColumn")),
      problems_(makePreviewField<QComboBox>("previewProblem")),
      machines_(makePreviewField<QSpinBox>("previewMachines")),
      capacity_(makePreviewField<QLineEdit>("previewCapacity")), status_(makeLabel("", Role::Quiet, "previewStatus")),
      open_(makeButton("Open", "previewOpen", Role::Primary)) {
    setObjectName("streamPreview");
    setWindowTitle(formatQt("Open {}", inQuotes(source_.name)));
    setAttribute(Qt::WA_DeleteOnClose);
    arrange();
    fill(current);

    for (const QComboBox* list : {readings_, columns_, problems_}) {
        connect(list, &QComboBox::currentIndexChanged, this, &StreamPreview::refresh);
    }
    for (const QSpinBox* number : {instance_, machines_}) {
        connect(number, &QSpinBox::valueChanged, this, &StreamPreview::refresh);
    }
    connect(capacity_, &QLineEdit::textEdited, this, &StreamPreview::refresh);
    connect(&job_, &Job::failed, this, [this](const QString& message) { showStatus(message, Role::Error); });
    connect(open_, &QPushButton::clicked, this, [this] {
        if (playable_) {
            emit chosen(source_, *playable_);
            accept();
        }
    });
    refresh();
    (form_->isRowVisible(capacity_) ? static_cast<QWidget*>(capacity_) : problems_)->setFocus();
}

void StreamPreview::arrange() {
    const StreamOutline& outline = source_.outline;
    auto* top = makePreviewField<QLabel>("previewRows");
    top->setTextFormat(Qt::PlainText);
    top->setText(outline.firstLines.join(u'\n'));
    top->setFont(QFont(QFontDatabase::systemFont(QFontDatabase::FixedFont).families()));
    top->setMargin(font().pixelSize() * 3 / 4);
    top->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setRole(top, Role::Card);
    status_->setMinimumSize(font().pixelSize() * QSize(32, 4));
    status_->setAlignment(Qt::AlignTop);
    columns_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    capacity_->setPlaceholderText("in the file's unit, such as 480");
    QPushButton* cancel = makeButton("Cancel", "previewCancel");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    open_->setDefault(true);

    form_->setContentsMargins(16, 14, 16, 14);
    form_->setSpacing(9);
    form_->setSizeConstraint(QLayout::SetFixedSize);
    form_->addRow(top);
    form_->addRow("&Read as", readings_);
    form_->addRow("&Instance", instance_);
    form_->addRow("&Sizes in", columns_);
    form_->addRow("&Problem", problems_);
    form_->addRow("&Machines", machines_);
    form_->addRow("&Capacity", capacity_);
    form_->addRow(status_);
    form_->addRow(makeRow({nullptr, cancel, open_}));
    form_->setRowVisible(readings_, !outline.readings.empty());
    form_->setRowVisible(instance_, outline.instances > 1);
    form_->setRowVisible(columns_, !outline.columns.isEmpty());
}

void StreamPreview::fill(const Setting& current) {
    const StreamOutline& outline = source_.outline;
    for (const FileReading reading : outline.readings) {
        readings_->addItem(toQt(infoOf(reading).title));
    }
    instance_->setRange(1, static_cast<int>(std::min<Count>(outline.instances, limits::items)));
    instance_->setSuffix(formatQt(" of {}", grouped(outline.instances)));
    columns_->addItems(outline.columns);
    columns_->setCurrentIndex(columns_->count() - 1); // what tells rows apart tends to come before what measures them
    for (const Problem option : allProblems) {
        problems_->addItem(toQt(wordsOf(option).title));
    }
    const Problem ofFile = outline.lacksDueDate ? Problem::Early : Problem::Makespan;
    problems_->setCurrentIndex(static_cast<int>(outline.needsChoices() ? ofFile : current.problem()));
    machines_->setRange(2, limits::machines);
    machines_->setValue(
        static_cast<int>(std::min<Count>(outline.machines.value_or(current.machines().count), limits::machines)));
    if (current.unit()) {
        capacity_->setText(toQt(sizeText(current.unit(), 1)));
        capacity_->selectAll();
    }
}

Problem StreamPreview::problem() const {
    return static_cast<Problem>(problems_->currentIndex());
}

StreamChoices StreamPreview::choices() const {
    StreamChoices made{.problem = problem(),
                       .identical = true,
                       .machines = machines_->value(),
                       .column = columns_->currentText(),
                       .instance = instance_->value(),
                       .chosenBy = ChosenBy::Preview};
    if (readings_->count() > 0) {
        made.reading = source_.outline.readings.at(static_cast<std::size_t>(readings_->currentIndex()));
    }
    if (definitionOf(problem()).hasUnit && !capacity_->text().trimmed().isEmpty()) {
        made.capacity = parseNumber(capacity_->text().toStdString());
    }
    return made;
}

void StreamPreview::refresh() {
    const bool bins = definitionOf(problem()).holder == Holder::Bin;
    qobject_cast<QLabel*>(form_->labelForField(machines_))->setText(bins ? "&Bins" : "&Machines");
    qobject_cast<QLabel*>(form_->labelForField(capacity_))->setText(bins ? "&Capacity" : "&Due date");
    form_->setRowVisible(capacity_, definitionOf(problem()).hasUnit);
    playable_.reset();
    showStatus("Reading…", Role::Quiet);
    try {
        job_.startAndWait(
            [this, text = source_.text, asked = choices()](Progress& progress) {
                return [this, asked, summary = summaryOf(openAsChosen(text, "", asked, progress))] {
                    playable_ = asked;
                    showStatus(summary, Role::Plain);
                };
            },
            readingGrace);
    } catch (const InputError& error) {
        job_.cancel();
        showStatus(error.what(), Role::Error);
    }
}

void StreamPreview::showStatus(const QString& text, Role role) {
    status_->setText(text);
    // Until a capacity is typed, its absence is a question and no mistake.
    setRole(status_,
            role == Role::Error && form_->isRowVisible(capacity_) && capacity_->text().isEmpty() ? Role::Plain : role);
    open_->setEnabled(playable_.has_value());
}

} // namespace binduel
