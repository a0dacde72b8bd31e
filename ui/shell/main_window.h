#pragma once

#include "ui/document/workspace.h"
#include "ui/shell/actions.h"

#include <QWidget>

namespace binduel {

class MoveBar;
class NoticeBar;
class RatioPlot;
class StageView;

/// Arranges the views of one workspace.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    void open(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void arrange();
    void bindActions();
    void follow(Change change);
    void applyPreferences();
    void exportFigure();

    Workspace workspace_;
    Actions* actions_;
    NoticeBar* notice_;
    StageView* stage_;
    MoveBar* moveBar_;
    RatioPlot* plot_;
};

} // namespace binduel
