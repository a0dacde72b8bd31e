#include "ui/export/figure.h"

#include "ui/plots/ratio_chart.h"
#include "ui/stage/stage_drawing.h"

namespace binduel {

Figure figureOf(const Match& match, Count step, const FigureOptions& options) {
    const Look look{Theme::Print, 8 * unitsPerPoint};
    const Bounds bounds = boundsOf(match.game.setting());
    Figure figure{{}, {options.millimetres * unitsPerMillimetre, 0}, look};
    const auto nextArea = [&](double height) {
        figure.size.rheight() += height + look.em;
        return QRectF(look.em / 2, figure.size.height() - height - look.em / 2, figure.size.width() - look.em, height);
    };
    if (options.view != View::Plot) {
        const Scene scene = sceneOf(match, step, bounds);
        const StageParts parts{.lane = false};
        const QRectF area = nextArea(naturalStageHeight(scene.problem, figure.size.width(), look, parts));
        figure.drawing = drawStage(scene, layOutStage(scene, area, look, parts), look);
    }
    if (options.view != View::Stage) {
        const ChartLayout chart(ratioChart(match.game, bounds, {step, false}), nextArea(12 * look.em), look);
        for (const Drawing& part : {chart.axes(), chart.content()}) {
            figure.drawing.insert(figure.drawing.end(), part.begin(), part.end());
        }
    }
    return figure;
}

} // namespace binduel
