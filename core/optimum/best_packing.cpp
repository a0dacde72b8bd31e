#include "core/optimum/best_packing.h"

#include "core/optimum/balancing.h"
#include "core/optimum/best_split.h"
#include "core/optimum/portfolio.h"

#include <algorithm>
#include <numeric>
#include <type_traits>

namespace binduel {
namespace {

/// Bin completion recurses once for each class that it takes, and has no hope among so many.
constexpr std::size_t mostClassesCompleted = 600;

/// Narrows the optimum of one instance from both sides. The cost of a packing is its makespan or, where the machines
/// have a capacity, the sum of what passes that.
template <class Number>
class Narrowing {
public:
    Narrowing(const Instance<Number>& instance, std::optional<Number> capacity, Meter& meter)
        : instance_(instance), capacity_(std::move(capacity)), meter_(meter), best_(instance) {
        std::vector<Count> counts;
        for (const WeightClass<Number>& sizeClass : instance.classes) {
            best_.addGreedily(counts.size(), sizeClass.count);
            counts.push_back(sizeClass.count);
        }
        if (!counts.empty()) {
            Crowding(instance).visitBounds(
                counts, instance.machines, instance.takingLow, [&](const Number& weight, Count machines) {
                    lower_ = std::max(lower_, capacity_ ? weight - *capacity_ * machines : evenShare(weight, machines));
                });
        }
    }

    const Assignment<Number>& best() const { return best_; }
    const Number& lower() const { return lower_; }

    Number upper() const {
        Number cost = 0;
        for (const Number& load : best_.loads()) {
            cost = capacity_ ? cost + std::max<Number>(0, load - *capacity_) : std::max(cost, load);
        }
        return cost;
    }

    /// Until the two ends meet or the budget is spent. With a goal, only until they are on one side of it.
    void run(const std::optional<Number>& goal) {
        const auto done = [&] { return goal ? upper() <= *goal || lower_ > *goal : upper() == lower_; };
        try {
            if (!done()) {
                evenOut(goal);
            }
            if (done() || instance_.classes.size() > mostClassesCompleted) {
                return;
            }
            Portfolio<Number> search(instance_, meter_);
            const Number gap = upper() - lower_;
            while (!done()) {
                const Number cost = goal ? *goal : nextQuestion(gap);
                const Ceiling<Number> ceiling =
                    capacity_ ? Ceiling<Number>{*capacity_, cost} : Ceiling<Number>{cost, 0};
                if (std::optional<Assignment<Number>> found = search.find(ceiling)) {
                    best_ = std::move(*found);
                    evenOut(goal);
                    ++successes_;
                } else {
                    lower_ = cost + 1;
                    ++failures_;
                }
            }
        } catch (const Meter::Exhausted&) {
            return; // both ends stay proved
        }
    }

private:
    void evenOut([[maybe_unused]] const std::optional<Number>& goal) {
        if constexpr (std::is_same_v<Number, Weight>) {
            balance(best_, instance_, meter_, [&] { return upper() <= goal.value_or(lower_); });
        }
    }

    /// The cost to ask for next. A tight ceiling leaves few ways to fill a machine, so the questions climb from the
    /// lower end in growing steps. After a success, every other one asks whether that was the best.
    Number nextQuestion([[maybe_unused]] const Number& firstGap) const {
        const Number better = upper() - 1;
        if constexpr (std::is_same_v<Number, Weight>) {
            if (successes_ == 0) {
                const Weight step = failures_ == 0 ? 0 : (firstGap / 256 + 1) << std::min(failures_ - 1, 8);
                return std::min(lower_ + step, better);
            }
            return successes_ % 2 == 1 ? better : std::midpoint(lower_, better);
        } else {
            return better; // points in between would only be longer numbers
        }
    }

    const Instance<Number>& instance_;
    std::optional<Number> capacity_;
    Meter& meter_;
    Assignment<Number> best_;
    Number lower_ = 0;
    int successes_ = 0;
    int failures_ = 0;
};

/// Sizes as whole multiples of a unit.
struct WholeScale {
    using Number = Weight;
    Exact unit;

    Weight weightOf(const Exact& size) const { return (size / unit).floor(); }
    Exact sizeOf(Weight weight) const { return unit * weight; }
};

/// Sizes as they are.
struct ExactScale {
    using Number = Ticked;

    static Ticked weightOf(const Exact& size) { return {size, 0}; }
    static Exact sizeOf(const Ticked& weight) { return weight.value; }
};

template <class Scale>
Fitting packOnScale(const Scale& scale, const Setting& setting, const std::vector<Batch>& classes,
                    const std::optional<Exact>& goal, Meter& meter) {
    using Number = typename Scale::Number;
    std::vector<std::pair<WeightClass<Number>, std::size_t>> sorted;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        if (const Batch& batch = classes[index]; batch.count > 0 && batch.item.size > 0) {
            sorted.push_back({{scale.weightOf(batch.item.size), batch.count, batch.item.isLow()}, index});
        }
    }
    std::stable_sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) {
        return a.first.low != b.first.low ? a.first.low : a.first.weight > b.first.weight;
    });
    Instance<Number> instance{{}, setting.machines().count, setting.machines().takingLow};
    for (const auto& entry : sorted) {
        instance.classes.push_back(entry.first);
    }

    const bool hasCapacity = !goal && setting.hasUnit();
    const std::optional<Number> most = goal ? std::optional(scale.weightOf(*goal)) : std::nullopt;
    Narrowing<Number> narrowing(instance, hasCapacity ? std::optional(scale.weightOf(1)) : std::nullopt, meter);
    narrowing.run(most);
    if (most && narrowing.upper() > *most) {
        return {std::nullopt, narrowing.lower() > *most};
    }

    Packing packing{std::vector<PerBin<Count>>(classes.size()),
                    {},
                    scale.sizeOf(narrowing.lower()) + (hasCapacity ? instance.machines : 0),
                    meter.spent()};
    for (std::size_t machine = narrowing.best().loads().size(); machine-- > 0;) {
        packing.loads[nthBin(machine)] = scale.sizeOf(narrowing.best().loads()[machine]);
        for (std::size_t index = 0; index < sorted.size(); ++index) {
            if (const Count count = narrowing.best().count(index, machine); count > 0) {
                packing.counts[sorted[index].second][nthBin(machine)] = count;
            }
        }
    }
    return {std::move(packing)};
}

Fitting pack(const Setting& setting, const std::vector<Batch>& classes, const std::optional<Exact>& goal,
             Operations budget, const Progress& progress) {
    std::vector<SizeClass> sizes;
    Exact total;
    for (const Batch& batch : classes) {
        sizes.push_back({batch.item.size, batch.count});
        total += batch.item.size * batch.count;
    }
    if (setting.hasUnit() || total == 0) {
        sizes.push_back({1, 1}); // the capacity must be a whole number of units too
    }
    // A search multiplies a capacity by the number of machines, and adds a few such products.
    if (const std::optional<Exact> unit = commonUnit(sizes, 64 * max(max(total, 1), goal.value_or(0)))) {
        Meter meter(budget, 1, progress);
        return packOnScale(WholeScale{*unit}, setting, classes, goal, meter);
    }
    Meter meter(budget, total.toSurd() ? 12 : 150, progress);
    return packOnScale(ExactScale(), setting, classes, goal, meter);
}

Packing splitInTwo(const std::vector<Batch>& classes, Effort effort, const Progress& progress) {
    std::vector<SizeClass> high;
    high.reserve(classes.size());
    Exact low;
    for (const Batch& batch : classes) {
        if (batch.item.isLow()) {
            low += batch.item.size * batch.count;
        } else if (batch.count > 0) {
            high.push_back({batch.item.size, batch.count});
        }
    }
    const Split split = bestSplit(high, low, effort, progress);
    Packing packing{std::vector<PerBin<Count>>(classes.size()),
                    {split.total - split.secondLoad, split.secondLoad},
                    split.leastCost};
    auto inSecond = split.inSecond.begin();
    for (std::size_t index = 0; index < classes.size(); ++index) {
        const Batch& batch = classes[index];
        packing.counts[index].second = batch.item.isLow() || batch.count == 0 ? 0 : *inSecond++;
        packing.counts[index].first = batch.count - packing.counts[index].second;
    }
    return packing;
}

} // namespace

Operations operationsFor(Effort effort) {
    return effort == Effort::Quick ? 300'000 : 600'000'000;
}

Packing bestPacking(const Setting& setting, const std::vector<Batch>& classes, Effort effort,
                    const Progress& progress) {
    return setting.isPaperModel() ? splitInTwo(classes, effort, progress)
                                  : searchedPacking(setting, classes, operationsFor(effort), progress);
}

Packing searchedPacking(const Setting& setting, const std::vector<Batch>& classes, Operations budget,
                        const Progress& progress) {
    return pack(setting, classes, std::nullopt, budget, progress).packing.value();
}

Fitting fitWithin(const Setting& setting, const std::vector<Batch>& classes, const Exact& makespan, Operations budget,
                  const Progress& progress) {
    return pack(setting, classes, makespan, budget, progress);
}

} // namespace binduel
