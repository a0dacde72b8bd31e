#pragma once

#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/document/workspace.h"
#include "ui/panels/history_model.h"

#include <QEvent>
#include <QLineEdit>
#include <QShowEvent>
#include <QTableView>
#include <QWidget>

namespace binduel {

/// Every branch of the game, and the fields that turn a game into a lesson.
class HistoryTab : public QWidget {
    Q_OBJECT

public:
    HistoryTab(Workspace& workspace, Actions& actions, QWidget* parent = nullptr);

    void editCaption();

signals:
    void closeRequested();

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void fitCells();
    void follow(Change change);
    void commitWords();
    void commitGoal();

    Workspace& workspace_;
    HistoryModel* model_;
    QTableView* list_;
    QLineEdit* caption_;
    QLineEdit* title_;
    QLineEdit* goal_;
    ProseLabel* error_;
    NodeId captioned_ = NodeId::Root; ///< whose caption the field holds
    UndoStep typing_ = UndoStep::New;
    bool following_ = false;
};

} // namespace binduel
