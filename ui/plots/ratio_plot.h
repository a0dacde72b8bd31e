#pragma once

#include "ui/document/workspace.h"
#include "ui/plots/chart_view.h"

namespace binduel {

/// The live ratio under the stage. A click moves the cursor.
class RatioPlot : public ChartView {
    Q_OBJECT

public:
    explicit RatioPlot(Workspace& workspace, QWidget* parent = nullptr);

protected:
    Chart chart() const override;
    std::optional<Probe> probe(QPointF pixels) override;

private:
    Workspace& workspace_;
};

} // namespace binduel
