#include "ui/panels/history_tab.h"

#include "ui/drawing/pixel_paint.h"

#include <QAbstractItemDelegate>
#include <QAbstractItemView>
#include <QFormLayout>
#include <QFrame>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QPainter>
#include <QRect>
#include <QScopedValueRollback>
#include <QStyle>
#include <QStyleOptionViewItem>

namespace binduel {
namespace {

/// Draws a cell as one plain line. Qt's own delegate shapes its text anew, for every row of every scrub.
class PlainCells : public QAbstractItemDelegate {
public:
    PlainCells(const Preferences& preferences, QObject* parent)
        : QAbstractItemDelegate(parent), preferences_(preferences) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Palette& palette = paletteOf(preferences_->theme);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, palette.highlight);
        }
        const QRect room = option.rect.adjusted(3, 0, -3, 0);
        QString text = index.data().toString();
        if (text.size() * option.fontMetrics.height() / 2 > room.width()) { // measuring is needless for a short one
            text = option.fontMetrics.elidedText(text, Qt::ElideRight, room.width());
        }
        const bool first = index.column() == 0;
        painter->setPen(index.data(Qt::ForegroundRole).isValid() ? palette.muted : palette.text);
        drawScreenLabel(*painter,
                        {QPointF(first ? room.left() : room.right(), room.center().y() + 1),
                         first ? Align::Left : Align::Right, text},
                        {preferences_->theme, static_cast<double>(option.font.pixelSize())});
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height()};
    }

private:
    const Preferences& preferences_;
};

class HistoryList : public QTableView {
protected:
    /// Qt would wait for the window system to say where the pointer is, for a hover that this list does not have.
    void verticalScrollbarValueChanged(int /*value*/) override {}
};

} // namespace

HistoryTab::HistoryTab(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), model_(new HistoryModel(workspace.document, this)),
      list_(new HistoryList), caption_(makeField("caption", "Caption", "Your own words for this step")),
      title_(makeField("title", "Title", "Names the game or lesson")),
      goal_(makeField("goal", "Challenge", "A ratio for the player to reach")),
      error_(makeLabel("", Role::Error, "notesError")) {
    list_->setObjectName("history");
    list_->setAccessibleName("History");
    list_->setModel(model_);
    list_->setItemDelegate(new PlainCells(workspace.preferences, list_));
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
        connect(field, &QLineEdit::editingFinished, this, [this] { typing_ = UndoStep::New; });
    }
    // Words go into the game as they are typed, so the stage shows them at once and no command can lose them.
    connect(caption_, &QLineEdit::textEdited, this, &HistoryTab::commitWords);
    connect(title_, &QLineEdit::textEdited, this, &HistoryTab::commitWords);
    connect(goal_, &QLineEdit::editingFinished, this, &HistoryTab::commitGoal);
    QPushButton* close = makeButton("✕", "hideHistory", Role::Icon);
    close->setAccessibleName("Back to the tabs");
    connect(close, &QPushButton::clicked, this, &HistoryTab::closeRequested);
    // The list comes last, where a notice that floats over it hides no control.
    QVBoxLayout* column = makeColumn({error_, makeDivider(), list_});
    column->insertLayout(
        0, makeRow({makeLabel("History", Role::Title), nullptr, makeButton(actions[Command::Redo], "Redo"),
                    makeButton(actions[Command::TakeOver], "Take over"), close}));
    column->insertLayout(1, form);
    column->setStretchFactor(list_, 1);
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
    workspace_.playback.pause();
    caption_->setFocus();
    caption_->selectAll();
}

void HistoryTab::fitCells() {
    list_->verticalHeader()->setDefaultSectionSize(list_->fontMetrics().height() + 8);
    list_->setColumnWidth(1, list_->fontMetrics().horizontalAdvance("(≈ 1.0000)") + 12);
}

void HistoryTab::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        fitCells();
    }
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
            fitCells();
        }
        list_->setCurrentIndex(model_->index(model_->rowOf(match.game.cursor()), 0));
    }
    model_->setConcealing(workspace_.playback.predicting());
    list_->viewport()->update();

    if (change == Change::Match || std::exchange(captioned_, match.game.cursor()) != match.game.cursor()) {
        typing_ = UndoStep::New;
    }
    const auto caption = match.notes.captions.find(match.game.cursor());
    showWords(*caption_, caption == match.notes.captions.end() ? QString() : toQt(caption->second));
    showWords(*title_, toQt(match.notes.title));
    if (!goal_->isModified() || change == Change::Match) {
        goal_->setText(match.notes.goal ? toQt(pretty(match.notes.goal->ratio)) : QString());
        setRole(goal_, Role::Plain);
        error_->hide();
    }
}

void HistoryTab::commitWords() {
    Document& document = workspace_.document;
    Notes notes = document.match().notes;
    notes.title = title_->text().trimmed().toStdString();
    notes.captions[document.game().cursor()] = caption_->text().trimmed().toStdString();
    std::erase_if(notes.captions, [](const auto& entry) { return entry.second.empty(); });
    if (notes != document.match().notes) {
        document.setNotes(notes, typing_);
        workspace_.playback.pause();
        typing_ = UndoStep::Continued;
    }
}

void HistoryTab::commitGoal() {
    Document& document = workspace_.document;
    if (!goal_->isModified()) {
        return;
    }
    Notes notes = document.match().notes;
    try {
        notes.goal.reset();
        if (!goal_->text().trimmed().isEmpty()) {
            const Goal::Kind kind = document.mode() == Mode::PlayAlgorithm ? Goal::Kind::Hold : Goal::Kind::Force;
            notes.goal = {kind, parseNumber(goal_->text().toStdString())};
        }
        goal_->setModified(false);
        document.setNotes(notes);
        follow(Change::Details);
    } catch (const InputError& error) {
        setRole(goal_, Role::Error);
        error_->setText(formatQt("Challenge: {}", error.what()));
        error_->show();
    }
}

} // namespace binduel
