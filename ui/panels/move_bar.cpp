#include "ui/panels/move_bar.h"

#include "core/model/promise.h"
#include "core/streams/stream_cells.h"
#include "ui/document/setting_words.h"
#include "ui/drawing/look.h"

namespace binduel {

MoveBar::MoveBar(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), actions_(actions),
      size_(makeField("size", "Size",
                      "A number such as 0.4, 1/3, sqrt(2)/2, beta/2 or 1 - L2, in the unit of the board")),
      copies_(makeField("copies", "Copies", "How many to send")), high_(makeButton(actions[Command::High], "")),
      low_(makeButton(actions[Command::Low], "")), message_(new TextBox(workspace.preferences, "moveMessage", this)) {
    QPushButton* sendButton = makeButton("Send", "send", Role::Primary);
    sendButton->setToolTip("Send (Enter)");
    copies_->setText("1");
    setWidthInEm(size_, 5.9, 5.9);
    setWidthInEm(copies_, 3, 3);
    for (QPushButton* button : {high_, low_}) {
        setWidthInEm(button, 4); // their padding gives way before the row overflows
    }
    QHBoxLayout* hierarchy = makeRow({high_, low_});
    hierarchy->setSpacing(2);
    QHBoxLayout* row =
        makeRow({makeLabel("Size", Role::Quiet), size_, makeLabel("×", Role::Quiet), copies_, sendButton, nullptr});
    row->insertLayout(2, hierarchy, 100); // without those two, the stretch at the end takes the room
    setLayout(row);

    Draft& draft = workspace.draft;
    connect(size_, &QLineEdit::textEdited, &draft, &Draft::setSizeText);
    connect(copies_, &QLineEdit::textEdited, this, &MoveBar::refresh);
    connect(size_, &QLineEdit::returnPressed, this, &MoveBar::send);
    connect(copies_, &QLineEdit::returnPressed, this, &MoveBar::send);
    connect(sendButton, &QPushButton::clicked, this, &MoveBar::send);
    connect(&draft, &Draft::changed, this, &MoveBar::refresh);
    connect(&workspace.placing, &Placing::changed, this, &MoveBar::refresh);
    connect(&workspace.playback, &Playback::stateChanged, this, &MoveBar::refresh);
    actions.on(Command::Low, [&] { draft.setHierarchy(Hierarchy::Low); });
    actions.on(Command::High, [&] { draft.setHierarchy(Hierarchy::High); });
    actions.on(Command::Larger, [&] { draft.nudge(1); });
    actions.on(Command::Smaller, [&] { draft.nudge(-1); });
    actions.on(Command::SendOwed, [this] {
        const Game& game = workspace_.document.game();
        sendBatches([&] { return owedItems(game.setting(), game.current().position, workspace_.draft.hierarchy()); });
    });
    refresh();
}

void MoveBar::beginTyping(const QString& text) {
    size_->setFocus();
    workspace_.draft.setSizeText(text);
    size_->setText(text);
}

void MoveBar::send() {
    const Draft& draft = workspace_.draft;
    sendBatches([&]() -> std::vector<Batch> {
        if (const std::optional<Item>& item = draft.item()) {
            return {{*item, readCount(copies_->text().trimmed())}};
        }
        throw InputError(draft.objection().toStdString());
    });
}

void MoveBar::sendBatches(const std::function<std::vector<Batch>()>& batches) {
    try {
        workspace_.send(batches());
        copies_->setText("1");
        size_->setText(size_->text()); // forgets the typing, so that Undo is about the item
        emit sent();
    } catch (const InputError& error) {
        if (copies_->hasFocus()) {
            setRole(copies_, Role::Error);
        }
        message_->setText(error.what(), Ink::Warning);
    }
}

void MoveBar::refresh() {
    const Draft& draft = workspace_.draft;
    const Game& game = workspace_.document.game();
    const bool active = workspace_.sending();
    for (const Command command : {Command::Low, Command::High, Command::Larger, Command::Smaller}) {
        actions_[command]->setEnabled(active);
    }
    const Setting& setting = game.setting();
    for (const Command command : {Command::Low, Command::High}) {
        actions_[command]->setVisible(setting.hasHierarchy());
    }
    high_->setVisible(setting.hasHierarchy());
    low_->setVisible(setting.hasHierarchy());
    actions_[Command::SendOwed]->setEnabled(active && !game.current().promiseKept);
    actions_[Command::Low]->setChecked(draft.hierarchy() == Hierarchy::Low);
    actions_[Command::High]->setChecked(draft.hierarchy() == Hierarchy::High);
    // Alone, "low" and "high" are taken for sizes.
    const Terminology& words = game.setting().words();
    high_->setText(formatQt("high: {} {}", setting.machines().count == 2 ? "either" : "any", words.bin));
    low_->setText(formatQt("low: {}{}", lowTakersText(setting), setting.hasChoice(Hierarchy::Low) ? "" : " only"));
    if (size_->text() != draft.sizeText()) {
        size_->setText(draft.sizeText());
    }
    const bool over = active && draft.isExhausted();
    setRole(copies_, Role::Plain);
    setRole(size_, draft.item() || over ? Role::Plain : Role::Error);
    if (draft.item() && !workspace_.previews()) {
        message_->setText("", Ink::Muted);
    } else if (const std::optional<Node>& next = draft.preview()) {
        message_->setText(formatQt("This {} would go to {} and give ratio {}{}.", words.item, words.binName(next->bin),
                                   standingOf(game.setting(), *next).ratio, next->promiseKept ? "" : " (provisional)"),
                          Ink::Muted);
    } else if (over) {
        message_->setText(formatQt("{}, so the game is over. Step back to try something else.",
                                   setting.told(Quantity::Optimum) ? "Any more would break the promise"
                                                                   : "The promised total is reached"),
                          Ink::Muted);
    } else {
        message_->setText(draft.objection(), Ink::Warning);
    }
}

} // namespace binduel
