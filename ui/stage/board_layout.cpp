#include "ui/stage/board_layout.h"

#include <QSizeF>

#include <algorithm>

namespace binduel {
namespace {

// All lengths are in em.
struct BinProportions {
    double above; ///< the title, and the label of a stretched bin
    double below; ///< the load and the name
    double widestPitch;
    double optimumShare; ///< of the width that the two packings have
};

constexpr BinProportions printBins{3.2, 2.9, 11, 0.5};
constexpr BinProportions screenBins{2.7, 2.85, 15, 0.39};
constexpr double kindsRowHeight = 1.5;
constexpr double thresholdRowHeight = 1.1;
constexpr double capacityLabelWidth = 1;
constexpr double thresholdLabelWidth = 3.9;
constexpr double narrowestWithThresholdBeside = 34; ///< without the lane
constexpr double lowestWithAir = 29;                ///< a lower board gives all its height to the bins

struct MachineProportions {
    double title;
    double mostPitch;
    double optimumPitch; ///< as a share of the algorithm's
    double margin;
};

constexpr MachineProportions printMachines{1.65, 5, 1, 0};
constexpr MachineProportions screenMachines{1.9, 8, 0.7, 0.7};
constexpr double sandLabelHeight = 1.15; ///< above the first machine, and again below the last
constexpr double dueDateLabelHeight = 1.4;
constexpr double makespanLabelHeight = 1.3;
constexpr double leastRowPitch = 1.4; ///< holds one line of text
constexpr double narrowestWithKinds = 30;

/// Columns that share that stretch evenly, centred in it.
PackingFrame::Columns binColumns(const QRectF& area, std::size_t count, double widestPitch, double em) {
    const auto bins = static_cast<double>(count);
    const double pitch = std::min((area.width() - 0.8 * em) / bins, widestPitch);
    const double gap = std::min(1.5 * em, 0.16 * pitch);
    return {count, area.center().x() - (bins * pitch - gap) / 2, pitch, pitch - gap};
}

/// The measures that the two packings of machines share.
struct MachinePlan {
    std::size_t count = 0;
    double scale = 1;
    double axisLength = 0;
    double loadsWidth = 0;
};

/// Rows from `rowsTop` down, with their loads at the right edge of the area.
PackingFrame machineFrame(const MachinePlan& plan, const QRectF& area, double rowsTop, double pitch, double gap) {
    const double origin = area.right() - plan.loadsWidth - plan.axisLength;
    return {area, {false, origin, plan.axisLength, plan.scale}, {plan.count, rowsTop, pitch, pitch - gap}};
}

double rowGap(double pitch, const Look& look) {
    return look.isPrint() ? 0.3 * look.em : std::min(0.15 * pitch, look.em);
}

} // namespace

void layOutBins(StageGeometry& stage, const Scene& scene, const Look& look) {
    const double em = look.em;
    const bool screen = !look.isPrint();
    const BinProportions& shape = screen ? screenBins : printBins;
    const std::size_t count = scene.algorithm.bins.size();
    const bool crowded = screen && count > 4;
    const QRectF& board = stage.board;

    // In a person's unit, the capacity has more digits than 1.
    const double moreDigits = look.width(toQt(sizeText(scene.unit, 1, 8)), {}) - look.width("1", {});
    const double air = screen ? std::clamp(0.1 * (board.height() - lowestWithAir * em), 0.0, 0.8 * em) : 0;
    QRectF body = board.adjusted(0, air, 0, -0.6 * air);
    const double laneWidth =
        stage.parts.lane ? std::clamp(0.155 * board.width(), 5.2 * em, (crowded ? 7.2 : 10) * em) : 0;
    body.setLeft(body.left() + laneWidth + moreDigits +
                 (stage.parts.lane || !screen ? 1 : 1.5) * capacityLabelWidth * em);
    if (screen && !crowded && board.width() - laneWidth >= narrowestWithThresholdBeside * em) {
        stage.thresholdLabel = ThresholdLabel::Beside;
    } else if (screen && !scene.bracketsKinds() && board.height() >= lowestWithAir * em) {
        stage.thresholdLabel = ThresholdLabel::UnderName;
        body.setBottom(body.bottom() - thresholdRowHeight * em);
    }
    const double between = stage.thresholdLabel == ThresholdLabel::Beside ? thresholdLabelWidth * em : 0;
    const double optimumWidth = (body.width() - between) * (crowded ? 0.42 : shape.optimumShare);
    const QRectF ours = body.adjusted(0, 0, -optimumWidth - between, 0);
    const QRectF optimal = body.adjusted(body.width() - optimumWidth, 0, 0, 0);

    const double floor = body.bottom() - (shape.below + (scene.bracketsKinds() ? kindsRowHeight : 0)) * em;
    const PackingFrame::LoadAxis axis{true, floor, std::max(em, floor - body.top() - shape.above * em - 0.6 * air),
                                      scene.scale};
    const PackingFrame::Columns columns = binColumns(ours, count, shape.widestPitch * em, em);
    stage.algorithm = {ours, axis, columns};
    stage.optimum = {
        optimal, axis,
        binColumns(optimal.adjusted(air / 2, 0, -air / 2, 0), count, (screen ? 0.72 : 1) * columns.pitch, em)};
    if (screen) {
        stage.ground = {optimal.left(), board.top(), optimal.width(), board.height()};
    }
    if (stage.parts.lane) {
        // Next to the first bin, however wide the board is.
        const double right = columns.first - (capacityLabelWidth + 0.4) * em - moreDigits;
        stage.lane = {right - laneWidth, body.top(), laneWidth, body.height()};
        const double thickness = std::clamp(0.65 * columns.thickness, 3 * em, laneWidth - 1.6 * em);
        stage.algorithm.setLane(stage.lane.center().x() - thickness / 2, thickness);
    }
}

/// One packing above the other, so that their ends compare at a glance. Side by side only if their rows do not fit.
void layOutMachines(StageGeometry& stage, const Scene& scene, const Look& look) {
    const double em = look.em;
    const bool screen = !look.isPrint();
    const MachineProportions& shape = screen ? screenMachines : printMachines;
    const QRectF body = stage.board.adjusted(shape.margin * em, 0.5 * shape.margin * em, -0.4 * shape.margin * em, 0);
    const std::size_t count = scene.algorithm.bins.size();
    const auto rows = static_cast<double>(count);

    const double title = shape.title * em;
    const double lane = stage.parts.lane ? std::clamp(0.11 * body.height(), 2.4 * em, 4.5 * em) : 0;
    const double sandLabel = scene.gameHasSand ? sandLabelHeight * em : 0;
    const double head = title + lane + sandLabel;
    // Under the algorithm's rows stands the label of the sand's limit, or of the makespan.
    const double foot = scene.hasUnit() ? sandLabel : makespanLabelHeight * em;
    const double forRows = body.height() - head - foot - (dueDateLabelHeight + 0.3 * shape.margin) * em;
    // Air between the two packings comes second to the rows' text.
    const double air = std::clamp(forRows - title - 2 * rows * (twoLineRowPitch + 0.05) * em, screen ? 0.3 * em : 0,
                                  (screen ? 0.9 : 0.6) * em);
    const double twoPitches = (forRows - title - air) / rows;
    stage.oneTimeAxis = twoPitches >= 2 * leastRowPitch * em;

    const bool namesKinds = screen && scene.hasHierarchy() && body.width() >= narrowestWithKinds * em;
    const double nameWidth = (count > 9 ? 2.6 : 2) * em;
    const double ourNameWidth = namesKinds ? 5.4 * em : nameWidth;
    const double width = stage.oneTimeAxis ? body.width() : body.width() / 2;
    // The loads stand at the ends of the rows. Their width does not follow their text, or the axis would jump.
    MachinePlan plan{count, scene.scale};
    plan.loadsWidth = screen ? std::clamp(0.2 * width, 4.2 * em, 9.5 * em) : std::clamp(0.27 * width, 7 * em, 13 * em);

    if (stage.oneTimeAxis) {
        plan.axisLength = std::max(em, width - ourNameWidth - plan.loadsWidth);
        const double smaller = std::max(leastRowPitch * em, twoPitches * shape.optimumPitch / (1 + shape.optimumPitch));
        const double pitch = std::min(twoPitches - smaller, shape.mostPitch * em);
        const double optimalPitch = std::min(smaller, shape.optimumPitch * shape.mostPitch * em);
        // On a screen, what the rows leave over is shared out above and below each packing.
        const double spare = screen ? rows * (twoPitches - pitch - optimalPitch) / 4 : 0;
        const QRectF ours(body.left(), body.top(), width, head + rows * pitch + foot + 2 * spare);
        const QRectF optimal(body.left(), ours.bottom() + air, width, title + spare + rows * optimalPitch);
        stage.algorithm = machineFrame(plan, ours, ours.top() + head + spare, pitch, rowGap(pitch, look));
        stage.optimum =
            machineFrame(plan, optimal, optimal.top() + title + spare, optimalPitch, rowGap(optimalPitch, look));
        stage.ground = stage.board.adjusted(0, optimal.top() - 0.6 * air - stage.board.top(), 0, 0);
    } else {
        const double margin = shape.margin * em;
        plan.axisLength = std::max(em, width - plan.loadsWidth - (ourNameWidth + nameWidth + margin) / 2);
        const double pitch = std::clamp(forRows / rows, (screen ? 0.3 : leastRowPitch) * em, shape.mostPitch * em);
        const QRectF ours(body.topLeft(),
                          QSizeF(ourNameWidth + plan.axisLength + plan.loadsWidth, head + rows * pitch + sandLabel));
        const QRectF optimal(ours.topRight() + QPointF(margin, 0), QPointF(body.right(), ours.bottom()));
        // The optimum's rows are level with the algorithm's, and thinner as far as their jobs still hold a size.
        constexpr double thinnestLabelledRow = 1.35; // in em
        const double thickness = pitch - rowGap(pitch, look);
        const double thinner =
            std::clamp(thickness - thinnestLabelledRow * em, 0.0, std::max(0.0, (1 - shape.optimumPitch) * thickness));
        stage.algorithm = machineFrame(plan, ours, ours.top() + head, pitch, rowGap(pitch, look));
        stage.optimum =
            machineFrame(plan, optimal, ours.top() + head + thinner / 2, pitch, rowGap(pitch, look) + thinner);
        stage.ground = stage.board.adjusted(ours.right() - stage.board.left(), 0, 0, 0);
    }
    if (!screen) {
        stage.ground = {};
    }
    if (stage.parts.lane) {
        const QRectF& ours = stage.algorithm.area();
        stage.lane = {ours.left(), ours.top() + title, ours.width(), lane};
        stage.algorithm.setLane(stage.lane.top(), 0.8 * lane);
    }
}

} // namespace binduel
