#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/widgets.h"
#include "ui/shell/actions.h"

namespace binduel {

/// The algorithm's listing, with the line that decided the cursor's item lit and its comparison in numbers.
class ListingView : public QWidget {
    Q_OBJECT

public:
    ListingView(Workspace& workspace, Actions& actions, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Workspace& workspace_;
    QLabel* title_;
    QVBoxLayout* lineColumn_;
    std::vector<QLabel*> lines_;
    QLabel* reason_;
    QLabel* note_;
};

} // namespace binduel
