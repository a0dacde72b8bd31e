#include "core/model/score.h"

#include <algorithm>

namespace binduel {

Exact costOf(const Setting& setting, const Loads& loads) {
    const bool hasUnit = setting.hasUnit();
    Exact cost = hasUnit ? binCost(loads) : max(loads.first, loads.second);
    for (const Bin bin : setting.bins().subspan(2)) {
        cost = hasUnit ? cost + max(loads[bin], 1) : max(cost, loads[bin]);
    }
    return cost;
}

Exact lowerBoundOnCost(const Setting& setting, const Exact& total, const Exact& low, const Exact& largest) {
    const auto [count, takingLow] = setting.machines();
    if (!setting.hasUnit()) {
        return max(largest, max(total / count, low / takingLow));
    }
    // Every bin costs at least 1, beside those that must hold the low items or the largest one.
    return max(max(total, count), max(low + (count - takingLow), largest + (count - 1)));
}

Exact objective(const Setting& setting, const Exact& cost, const Exact& total) {
    return definitionOf(setting.problem()).sense == Sense::Minimise ? cost : total + setting.machines().count - cost;
}

Exact ratioOf(const Setting& setting, const Exact& alg, const Exact& opt) {
    if (const std::optional<Exact>& promised = setting.told(Quantity::Optimum)) {
        return max(alg, *promised) / *promised;
    }
    if (alg == opt) {
        return 1;
    }
    const auto [larger, smaller] = definitionOf(setting.problem()).inRatioOrder(alg, opt);
    return larger / smaller;
}

Exact ratioToCost(const Setting& setting, const Loads& loads, const Exact& optimalCost) {
    const Exact total = totalOf(loads);
    return ratioOf(setting, objective(setting, costOf(setting, loads), total), objective(setting, optimalCost, total));
}

double approximateRatio(const Setting& setting, const Loads& loads, double optimalCost) {
    double largest = 0;
    double cost = 0;
    double earlyWork = 0;
    for (const Bin bin : setting.bins()) {
        const double load = loads[bin].toDouble();
        largest = std::max(largest, load);
        cost += std::max(load, 1.0);
        earlyWork += std::min(load, 1.0);
    }
    const ProblemDefinition& definition = definitionOf(setting.problem());
    if (!definition.hasUnit) {
        const std::optional<Exact>& promised = setting.told(Quantity::Optimum);
        const double optimal = promised ? promised->toDouble() : optimalCost;
        return largest <= optimal * (1 + 1e-12) ? 1 : largest / optimal;
    }
    const double excess = cost - optimalCost;
    return excess < 1e-12 ? 1 : 1 + excess / definition.inRatioOrder(earlyWork, optimalCost).second;
}

} // namespace binduel
