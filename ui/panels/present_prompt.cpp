#include "ui/panels/present_prompt.h"

#include "core/streams/stream_cells.h"
#include "ui/stage/stage_view.h"

#include <QSizePolicy>

#include <algorithm>

namespace binduel {

PresentPrompt::PresentPrompt(Workspace& workspace, StageView& stage, QWidget* parent)
    : QFrame(parent), workspace_(workspace), stage_(stage),
      size_(makeField("size", "Size", "A number such as 0.4, 1/3 or beta/2")),
      copies_(makeField("copies", "Copies", "How many to send")), fields_(new QWidget),
      message_(makeLabel("", Role::Plain, "presentMessage")) {
    setObjectName("presentPrompt");
    setRole(this, Role::Card);
    setWidthInEm(size_, 9, 9);
    setWidthInEm(copies_, 3.3, 3.3);
    fields_->setLayout(makeRow({size_, makeLabel("×", Role::Quiet), copies_}));
    fields_->hide();
    QHBoxLayout* row = makeRow({fields_, message_});
    row->setStretchFactor(message_, 1);
    row->setContentsMargins(12, 2, 12, 2);
    row->setSpacing(16);
    setLayout(row);
    hide();

    connect(&stage, &StageView::sizeTyped, this, &PresentPrompt::beginTyping);
    connect(&stage, &StageView::sendRequested, this, &PresentPrompt::send);
    connect(size_, &QLineEdit::textEdited, &workspace.draft, &Draft::setSizeText);
    for (QLineEdit* field : {size_, copies_}) {
        field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored); // a taller row would cover the bins' names
        field->installEventFilter(this);
        connect(field, &QLineEdit::returnPressed, this, &PresentPrompt::send);
    }
    copies_->setText("1");
    connect(&workspace.draft, &Draft::changed, this, &PresentPrompt::followDraft);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change != Change::Details) {
            followGame();
        }
    });
    connect(&workspace.playback, &Playback::stateChanged, this, &PresentPrompt::followGame);
    connect(&workspace.placing, &Placing::refused, this, [this](const QString& reason) { say(reason, Role::Error); });
}

void PresentPrompt::setPlace(const QRect& row) {
    row_ = row;
    layout()->invalidate();
    QRect place = row;
    place.setTop(row.bottom() + 1 - std::max({row.height(), heightForWidth(row.width()), minimumSizeHint().height()}));
    setGeometry(place);
}

void PresentPrompt::say(const QString& text, Role role) {
    message_->setText(text);
    setRole(message_, role);
    setVisible(!text.isEmpty() || !fields_->isHidden());
    setPlace(row_);
}

bool PresentPrompt::dismiss() {
    const bool shown = isVisible();
    // Not hasFocus(), which is false while the keys come from the console.
    if (isAncestorOf(window()->focusWidget())) {
        stage_.setFocus();
    }
    fields_->hide();
    copies_->setText("1");
    say({});
    return shown;
}

void PresentPrompt::beginTyping(const QString& text) {
    fields_->show();
    show();
    size_->setFocus();
    workspace_.draft.setSizeText(text);
    followDraft();
}

void PresentPrompt::followDraft() {
    if (fields_->isHidden()) {
        return;
    }
    const Draft& draft = workspace_.draft;
    if (size_->text() != draft.sizeText()) {
        size_->setText(draft.sizeText());
    }
    setRole(size_, draft.item() ? Role::Plain : Role::Error);
    const Setting& setting = workspace_.document.game().setting();
    say(draft.item() ? formatQt("Enter sends {}.{}", toText(*draft.item(), setting),
                                setting.hasHierarchy() ? " Alt+L makes it low, and Alt+H high." : "")
                     : draft.objection(),
        draft.item() ? Role::Quiet : Role::Error);
}

void PresentPrompt::followGame() {
    dismiss();
    const Game& game = workspace_.document.game();
    if (const std::optional<Bin> guess = workspace_.playback.guess(); guess && !workspace_.playback.asking()) {
        const bool right = guess == game.current().bin;
        say(right ? "Right." : "Not this time.", right ? Role::Good : Role::Plain);
    }
}

void PresentPrompt::send() {
    const std::optional<Item> item = workspace_.draft.item();
    if (!item) {
        say(workspace_.draft.objection(), Role::Error);
        return;
    }
    try {
        const Batch batch{*item, readCount(copies_->text().trimmed())};
        dismiss();
        workspace_.send({batch});
    } catch (const InputError& error) {
        say(error.what(), Role::Error);
    }
}

bool PresentPrompt::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut && stage_.hasFocus()) {
        dismiss();
    }
    return false;
}

} // namespace binduel
