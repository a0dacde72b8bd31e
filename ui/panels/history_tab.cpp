#include "ui/panels/history_tab.h"

#include "ui/drawing/look.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace binduel {

HistoryTab::HistoryTab(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), model_(new HistoryModel(workspace.document, this)), list_(new QTableView),
      caption_(makeField("caption", "Caption", "Your own words for this step")),
      title_(makeField("title", "Title", "Names the game or lesson")),
      goal_(makeField("goal", "Challenge", "A ratio for the player to reach")),
      error_(makeLabel("", Role::Error, "notesError")) {
    list_->setObjectName("history");
    list_->setAccessibleName("History");
    list_->setModel(model_);
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setShowGrid(false);
    list_->setWordWrap(false);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setTabKeyNavigation(false);
    list_->setFocusPolicy(Qt::TabFocus);
    list_->verticalHeader()->hide();
    list_->horizontalHeader()->hide();
    list_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    error_->hide();

    auto* form = new QFormLayout;
    for (QLineEdit* field : {caption_, title_, goal_}) {
        field->setPlaceholderText(field->toolTip());
        form->addRow(field->accessibleName(), field);
        connect(field, &QLineEdit::editingFinished, this, &HistoryTab::commitNotes);
    }
    QVBoxLayout* column =
        makeColumn({list_, makeButton(actions[Command::Rivals], "Compare the other algorithms"), error_});
    column->insertLayout(
        1, makeRow({makeButton(actions[Command::Undo], "Undo"), makeButton(actions[Command::Redo], "Redo"),
                    makeButton(actions[Command::TakeOver], "Take over")}));
    column->insertLayout(3, form);
    column->setStretch(0, 1);
    setLayout(column);

    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (!following_ && index.isValid()) {
            const QScopedValueRollback choosing(following_, true);
            workspace_.document.goTo(model_->nodeAt(index.row()));
        }
    });
    connect(&workspace.document, &Document::changed, this, &HistoryTab::follow);
    connect(&workspace.playback, &Playback::stateChanged, this, [this] { follow(Change::Cursor); });
}

void HistoryTab::editCaption() {
    caption_->setFocus();
    caption_->selectAll();
}

void HistoryTab::showEvent(QShowEvent* /*event*/) {
    follow(Change::Match);
}

void HistoryTab::follow(Change change) {
    if (!isVisible()) {
        if (change >= Change::History) {
            model_->clear();
        }
        return;
    }
    const Match& match = workspace_.document.match();
    // A choice in the list moves the line but adds no node, and the list must not be reset under the pointer.
    if (!following_) {
        const QScopedValueRollback guard(following_, true);
        if (change >= Change::History || model_->stale()) {
            model_->rebuild();
            list_->verticalHeader()->setDefaultSectionSize(list_->fontMetrics().height() + 8);
            list_->setColumnWidth(1, list_->fontMetrics().horizontalAdvance("(≈ 1.0000)") + 12);
        }
        list_->setCurrentIndex(model_->index(model_->rowOf(match.game.cursor()), 0));
    }
    model_->setConcealing(workspace_.playback.predicting());
    list_->viewport()->update();

    captioned_ = match.game.cursor();
    const auto caption = match.notes.captions.find(captioned_);
    caption_->setText(caption == match.notes.captions.end() ? QString() : toQt(caption->second));
    caption_->setCursorPosition(0);
    title_->setText(toQt(match.notes.title));
    goal_->setText(match.notes.goal ? toQt(pretty(match.notes.goal->ratio)) : QString());
}

void HistoryTab::commitNotes() {
    Document& document = workspace_.document;
    if (!caption_->isModified() && !title_->isModified() && !goal_->isModified()) {
        return;
    }
    Notes notes = document.match().notes;
    notes.title = title_->text().trimmed().toStdString();
    notes.captions[captioned_] = caption_->text().trimmed().toStdString();
    std::erase_if(notes.captions, [](const auto& entry) { return entry.second.empty(); });
    try {
        if (goal_->text().trimmed().isEmpty()) {
            notes.goal.reset();
        } else if (goal_->isModified()) {
            const Goal::Kind kind = document.mode() == Mode::PlayAlgorithm ? Goal::Kind::Hold : Goal::Kind::Force;
            notes.goal = {kind, parseNumber(goal_->text().toStdString())};
        }
        error_->hide();
    } catch (const InputError& error) {
        error_->setText(phrase("Challenge: {}", error.what()));
        error_->show();
    }
    document.setNotes(notes);
}

} // namespace binduel
