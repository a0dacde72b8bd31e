#pragma once

#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/document/workspace.h"

#include <QEvent>
#include <QMenu>
#include <QPushButton>
#include <QWidget>

namespace binduel {

/// Back, play and forward, the timeline, and a menu of the rarer ways to move. Before the first item it is empty.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Workspace& workspace, Actions& actions, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void bindActions();
    void fillMenu(QMenu& menu);
    void refresh();

    Workspace& workspace_;
    Actions& actions_;
    QPushButton* play_;
    ProseLabel* position_;
    QWidget* controls_;
};

} // namespace binduel
