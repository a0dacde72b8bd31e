#include "core/search/certificate_check.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/promise.h"
#include "core/number/print.h"
#include "core/optimum/best_split.h"

#include <algorithm>
#include <set>

namespace binduel {
namespace {

class Checker {
public:
    Checker(const Strategy& strategy, const Progress& progress)
        : strategy_(strategy), setting_(strategy.setting), progress_(progress), onPath_(strategy.steps.size()) {}

    CheckResult run() {
        follow(strategy_.steps.empty() ? MoveId::End : MoveId{0}, {});
        return {fault_, least_.value_or(1)};
    }

private:
    void reject(const std::string& cause) {
        std::vector<std::string> moves;
        moves.reserve(path_.size());
        for (const auto& [item, bin] : path_) {
            moves.push_back(say("{} → {}", item, setting_.words().binName(bin)));
        }
        fault_ = say("{}, {}", moves.empty() ? "At the start" : "After " + joined(moves, ", "), cause);
    }

    void follow(MoveId id, const Position& position) {
        progress_.throwIfCancelled();
        const auto index = static_cast<std::size_t>(id);
        if (id != MoveId::End && (index >= onPath_.size() || onPath_[index])) {
            reject(index >= onPath_.size() ? say("node {} does not exist.", index)
                                           : say("play returns to node {}: a cycle.", index));
            return;
        }
        if (path_.size() > limits::strategyDepth || visited_.size() > limits::checkedPositions) {
            throw InputError(
                say("The strategy is too large to check: the limits are {} items on a path and {} positions.",
                    limits::strategyDepth, limits::checkedPositions));
        }
        // Plays that reach a node with the same items and loads go on alike.
        if (!visited_.emplace(id, position.loads.second, position.low, position.largestSeen, highIds_).second) {
            return;
        }
        if (id == MoveId::End) {
            judge(position);
            return;
        }
        const Strategy::Step& step = strategy_.steps[index];
        if (const std::optional<std::string> reason = refusal(setting_, position, {step.item})) {
            reject(say("node {} breaks the promise. {}", index, *reason));
            return;
        }
        onPath_[index] = true;
        const std::vector<std::uint32_t> before = highIds_;
        if (!step.item.isLow()) {
            const std::uint32_t size =
                idOfSize_.try_emplace(step.item.size, static_cast<std::uint32_t>(idOfSize_.size())).first->second;
            highIds_.insert(std::upper_bound(highIds_.begin(), highIds_.end(), size), size);
        }
        for (const Bin bin : bothBins) {
            if (!fault_ && (bin == Bin::First || !step.item.isLow())) {
                path_.emplace_back(step.item, bin);
                follow(step.next[bin], position.after(setting_, {step.item}, bin));
                path_.pop_back();
            }
        }
        highIds_ = before;
        onPath_[index] = false;
    }

    void judge(const Position& position) {
        if (!promiseKept(setting_, position)) {
            reject(say("the stream ends with the promise broken: it still owes {}.", owedText(setting_, position)));
            return;
        }
        std::vector<SizeClass> high;
        for (const auto& [item, bin] : path_) {
            if (!item.isLow()) {
                high.push_back({item.size, 1});
            }
        }
        // Any real packing proves the ratio that it gives, so the optimum's own search need not be trusted either.
        const Split split = bestSplit(high, position.low, Effort::Thorough, progress_);
        Loads packed{position.low, 0};
        for (std::size_t i = 0; i < high.size(); ++i) {
            packed[split.inSecond[i] > 0 ? Bin::Second : Bin::First] += high[i].size;
        }
        const Exact ratio =
            ratioToCost(setting_.problem(), position.loads, min(binCost(packed), binCost(position.loads)));
        least_ = min(least_.value_or(ratio), ratio);
        if (ratio < strategy_.ratio) {
            reject(say("the stream ends at ratio {}, below the claimed {}.", brief(ratio), brief(strategy_.ratio)));
        }
    }

    const Strategy& strategy_;
    const Setting& setting_;
    const Progress& progress_;
    std::vector<bool> onPath_;
    std::vector<std::pair<Item, Bin>> path_;
    std::map<Exact, std::uint32_t> idOfSize_;
    std::vector<std::uint32_t> highIds_; ///< of the path's high items, sorted
    std::set<std::tuple<MoveId, Exact, Exact, bool, std::vector<std::uint32_t>>> visited_;
    std::optional<Exact> least_;
    std::optional<std::string> fault_;
};

} // namespace

CheckResult checkStrategy(const Strategy& strategy, const Progress& progress) {
    return Checker(strategy, progress).run();
}

} // namespace binduel
