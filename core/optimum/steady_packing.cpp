#include "core/optimum/steady_packing.h"

#include "core/model/score.h"

#include <algorithm>
#include <numeric>

namespace binduel {
namespace {

constexpr int mostExchangesTried = 4'000;
constexpr std::size_t mostItemsSearched = 24;
constexpr int mostPlacementsTried = 30'000;

/// For each bin, the machine of the packing that it stands for, so that each keeps much of what it held.
PerBin<Bin> matchMachines(const Setting& setting, const Packing& packing, const std::vector<ShownItem>& items) {
    std::vector<PerBin<Count>> held(packing.counts.size());
    PerBin<Count> lows;
    for (const ShownItem& shown : items) {
        if (shown.sizeClass && shown.home) {
            ++held[*shown.sizeClass][*shown.home];
        }
        if (!shown.sizeClass) {
            ++lows.first;
        } else if (shown.item.isLow()) {
            for (const Bin bin : setting.binsFor(Hierarchy::Low)) {
                lows[bin] += packing.counts[*shown.sizeClass][bin];
            }
        }
    }
    PerBin<PerBin<Count>> kept;
    for (std::size_t index = 0; index < held.size(); ++index) {
        for (const Bin bin : setting.bins()) {
            if (const Count before = std::as_const(held[index])[bin]; before > 0) {
                for (const Bin machine : setting.bins()) {
                    kept[bin][machine] += std::min(before, packing.counts[index][machine]);
                }
            }
        }
    }
    PerBin<Bin> machineOf;
    for (const Bin bin : setting.bins()) {
        machineOf[bin] = bin;
    }
    const auto suits = [&](Bin bin, Bin machine) { return lows[machine] == 0 || setting.mayTake(bin, Hierarchy::Low); };
    const auto keeps = [&](Bin bin, Bin machine) { return std::as_const(kept)[bin][machine]; };
    for (bool gained = true; std::exchange(gained, false);) {
        for (const Bin a : setting.bins()) {
            for (const Bin b : setting.bins()) {
                const Bin ofA = machineOf[a];
                const Bin ofB = machineOf[b];
                if (suits(a, ofB) && suits(b, ofA) && keeps(a, ofB) + keeps(b, ofA) > keeps(a, ofA) + keeps(b, ofB)) {
                    std::swap(machineOf[a], machineOf[b]);
                    gained = true;
                }
            }
        }
    }
    return machineOf;
}

/// Of equal items, those that are at home stay, and the others fill the places that are left.
Arrangement dealOut(const Setting& setting, const Packing& packing, const std::vector<ShownItem>& items) {
    const PerBin<Bin> machineOf = matchMachines(setting, packing, items);
    std::vector<PerBin<Count>> places = packing.counts;
    const auto claim = [&](const ShownItem& shown, Bin bin) { return places[*shown.sizeClass][machineOf[bin]]-- > 0; };
    Arrangement arrangement{std::vector(items.size(), Bin::First), {}};
    std::vector<std::size_t> moving;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].sizeClass && items[i].home && claim(items[i], *items[i].home)) {
            arrangement.bins[i] = *items[i].home;
        } else if (items[i].sizeClass) {
            moving.push_back(i);
        }
    }
    for (const std::size_t i : moving) {
        arrangement.bins[i] = *std::ranges::find_if(setting.bins(), [&](Bin bin) { return claim(items[i], bin); });
    }
    for (const Bin bin : setting.bins()) {
        arrangement.loads[bin] = packing.loads[machineOf[bin]];
    }
    return arrangement;
}

/// Brings items home where that costs nothing: alone, or in exchange for one that is not at home there.
void returnItems(const Setting& setting, const std::vector<ShownItem>& items, Arrangement& arrangement) {
    auto& [bins, loads] = arrangement;
    const Exact level = setting.hasUnit() ? 1 : costOf(setting, loads);
    const auto shift = [&](const Exact& amount, Exact& from, Exact& to) {
        const Exact less = from - amount;
        const Exact more = to + amount;
        if (max(less, level) + max(more, level) > max(from, level) + max(to, level)) {
            return false;
        }
        from = less;
        to = more;
        return true;
    };
    int triesLeft = mostExchangesTried;
    for (bool gained = true; std::exchange(gained, false);) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            const Bin away = bins[i];
            const Bin home = items[i].home.value_or(away);
            bool returned = home != away && shift(items[i].item.size, loads[away], loads[home]);
            for (std::size_t j = 0; j < items.size() && home != away && !returned && triesLeft > 0; ++j) {
                if (bins[j] == home && items[j].home != home && setting.mayTake(away, items[j].item.hierarchy)) {
                    returned = shift(items[i].item.size - items[j].item.size, loads[away], loads[home]);
                    bins[j] = returned ? away : home;
                }
                triesLeft -= bins[j] == home ? 1 : 0;
            }
            bins[i] = returned ? home : away;
            gained = gained || (returned && triesLeft > 0);
        }
    }
}

/// Looks for as good a packing with 0, 1, 2, … items away from home. Doubles prune, and exact numbers accept.
class FewestMoves {
public:
    FewestMoves(const Setting& setting, const std::vector<ShownItem>& items, Arrangement& best)
        : setting_(setting), items_(items), best_(best), cost_(costOf(setting, best.loads)), order_(items.size()),
          bins_(items.size()), loads_(setting.bins().size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, std::greater(), [&](std::size_t i) { return items[i].item.size; });
        level_ = setting.hasUnit() ? 1 : cost_.toDouble();
    }

    void run() {
        int moved = 0;
        for (std::size_t i = 0; i < items_.size(); ++i) {
            moved += items_[i].home.value_or(best_.bins[i]) == best_.bins[i] ? 0 : 1;
        }
        const Exact excess = setting_.hasUnit() ? cost_ - setting_.machines().count : 0;
        for (int moves = 0; moves < moved; ++moves) {
            if (place(0, moves, excess.toDouble() + 1e-12 * cost_.toDouble())) {
                return;
            }
        }
    }

private:
    /// `excess` is how far the loads may still pass the level, in sum.
    bool place(std::size_t rank, int moves, double excess) {
        if (rank == order_.size()) {
            return accept();
        }
        const ShownItem& shown = items_[order_[rank]];
        const double size = shown.item.size.toDouble();
        for (const Bin bin : setting_.binsFor(shown.item.hierarchy)) {
            const int movesLeft = moves - (shown.home.value_or(bin) == bin ? 0 : 1);
            const double load = loads_[indexOf(bin)];
            const double excessLeft = excess - (std::max(load + size, level_) - std::max(load, level_));
            if (movesLeft < 0 || excessLeft < 0 || --triesLeft_ < 0) {
                continue;
            }
            bins_[order_[rank]] = bin;
            loads_[indexOf(bin)] += size;
            if (place(rank + 1, movesLeft, excessLeft)) {
                return true;
            }
            loads_[indexOf(bin)] = load;
        }
        return false;
    }

    bool accept() {
        Loads loads;
        for (std::size_t i = 0; i < items_.size(); ++i) {
            loads[bins_[i]] += items_[i].item.size;
        }
        triesLeft_ -= 1'000;
        if (costOf(setting_, loads) > cost_) {
            return false;
        }
        best_ = {bins_, std::move(loads)};
        return true;
    }

    const Setting& setting_;
    const std::vector<ShownItem>& items_;
    Arrangement& best_;
    Exact cost_;
    std::vector<std::size_t> order_; ///< by falling size
    std::vector<Bin> bins_;
    std::vector<double> loads_;
    double level_ = 1;
    int triesLeft_ = mostPlacementsTried;
};

} // namespace

Arrangement steadyArrangement(const Setting& setting, const Packing& packing, const std::vector<ShownItem>& items) {
    Arrangement arrangement = dealOut(setting, packing, items);
    returnItems(setting, items, arrangement);
    if (items.size() <= mostItemsSearched) {
        FewestMoves(setting, items, arrangement).run();
    }
    return arrangement;
}

} // namespace binduel
