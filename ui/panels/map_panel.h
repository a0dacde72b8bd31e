#pragma once

#include "ui/controls/widgets.h"
#include "ui/plots/map_plot.h"

#include <QHideEvent>
#include <QResizeEvent>
#include <QShowEvent>
#include <QSlider>
#include <QWidget>

#include <vector>

namespace binduel {

/// The map with its target ratio and what it shows in words: a tab of the card, and the same beside the stage in
/// Present.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    explicit MapPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// In pixels, for the labels of the map.
    void setSmallestType(double size);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitType();

    Workspace& workspace_;
    MapPlot* plot_;
    ProseLabel* targetText_;
    QSlider* target_;
    SteadyLabel* verdict_;
    std::vector<Exact> targets_; ///< by the slider's position
    double smallestType_ = 0;
};

} // namespace binduel
