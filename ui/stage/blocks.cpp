#include "ui/stage/blocks.h"

#include <algorithm>

namespace binduel {
namespace {

/// A block thinner than this share of the axis joins its neighbour, which bounds the work of a frame.
constexpr double thinnestShare = 1.0 / 36;
/// Up to this many items are drawn one by one, however thin.
constexpr Count fewItems = 60;
/// Equal items that each take this share of the axis are no sand to the eye, unless a construction says so.
constexpr double largeShare = 1.0 / 8;

/// Stacks the items of one packing, merging runs and slivers.
class Stacker {
public:
    Stacker(const Game& game, Count step, double scale)
        : game_(game), line_(game.line()), step_(step), thin_(step > fewItems ? scale * thinnestShare : 0),
          large_(scale * largeShare) {}

    /// Steps up to `listed` go where binOf says. From there on, so do the shares of a digest.
    template <class BinOf>
    std::vector<Block> stack(BinOf binOf, PerBin<BinTally> Digest::*shares, Count listed) {
        for (Count k = 1; k <= step_; ++k) {
            const Digest* digest = k > listed ? line_.digestFrom(k, step_) : nullptr;
            if (digest != nullptr && addStretch(k, *digest, digest->*shares)) {
                k += Digest::steps - 1;
            } else {
                addItem(k, binOf(k));
            }
        }
        std::vector<Block> blocks;
        for (const Bin bin : game_.setting().bins()) {
            double start = 0;
            for (const Pile& pile : piles_[bin]) {
                blocks.push_back(blockOf(pile, bin, start));
                start += pile.size;
            }
        }
        return blocks;
    }

private:
    struct Pile : BinTally {
        Count first = 0;    ///< the step of its earliest item
        bool oneRun = true; ///< equal items in a row, as opposed to merged slivers
    };

    void addItem(Count step, Bin bin) {
        const StepSummary& summary = line_[step];
        std::vector<Pile>& piles = piles_[bin];
        if (!piles.empty()) {
            Pile& top = piles.back();
            const bool grainy = summary.grain || summary.size < large_;
            const bool sameRun = grainy && top.first >= summary.runStart && top.oneRun &&
                                 (top.count > 1 || line_.groupAt(step).count() > 1);
            if (sameRun || std::max(top.size, summary.size) < thin_) {
                top.oneRun = sameRun;
                top.add(BinTally::of(step, summary));
                return;
            }
        }
        piles.push_back({BinTally::of(step, summary), step});
    }

    /// Does what addItem() would do for the whole stretch, unless that would start a pile or end a run.
    bool addStretch(Count first, const Digest& digest, const PerBin<BinTally>& shares) {
        const Count runStart = line_[first + Digest::steps - 1].runStart;
        const auto joins = [&](Bin bin) {
            if (shares[bin].count == 0 || piles_[bin].empty()) {
                return shares[bin].count == 0;
            }
            const Pile& top = piles_[bin].back();
            return top.oneRun ? top.first >= runStart
                              : std::max(top.size + shares[bin].size, digest.largestSize) < thin_;
        };
        if (digest.largestSize >= large_ || !std::ranges::all_of(game_.setting().bins(), joins)) {
            return false;
        }
        for (const Bin bin : game_.setting().bins()) {
            if (shares[bin].count > 0) {
                piles_[bin].back().add(shares[bin]);
            }
        }
        return true;
    }

    Block blockOf(const Pile& pile, Bin bin, double start) const {
        Block block{pile.first, inkOf(line_[pile.first].hierarchy, pile.count > 1), columnOf(bin), start, pile.size};
        block.current = pile.last >= line_.groupAt(step_).first;
        const Terminology& words = game_.setting().words();
        if (pile.lows != 0 && pile.lows != pile.count) {
            block.ink = Ink::MixedItems;
        }
        // No label would fit, and writing one costs time in every frame.
        if (pile.size < thin_ * 1.5) {
            return block;
        }
        if (!pile.oneRun) {
            block.labels = {formatQt("{} {}s", grouped(pile.count), words.item)};
        } else if (pile.count > 1) {
            block.labels = {formatQt("{} × {}", grouped(pile.count), grainName(game_, pile.first))};
        } else {
            block.labels = shortForms("{}", game_.at(pile.first).item.size, game_.setting().unit());
            block.name = toQt(words.itemName(pile.first));
        }
        return block;
    }

    const Game& game_;
    const Line& line_;
    Count step_;
    double thin_;  ///< the size below which blocks merge
    double large_; ///< the size from which the items of a run stay apart
    PerBin<std::vector<Pile>> piles_;
};

} // namespace

std::vector<Block> placedBlocks(const Game& game, Count step, double scale) {
    return Stacker(game, step, scale).stack([&](Count k) { return game.line()[k].bin; }, &Digest::placed, 0);
}

std::vector<Block> optimalBlocks(const Game& game, Count step, double scale) {
    const Optimum& optimum = game.at(step).optimum;
    // The optimum is a searched packing of the first items, to which each later one was added.
    const Count repacked = optimum.base ? optimum.base->items : 0;
    const std::vector<Bin> bins = game.line().packing(repacked, optimum);
    const auto binOf = [&](Count k) {
        return k <= repacked ? bins[static_cast<std::size_t>(k)] : game.line()[k].optimalBin;
    };
    std::vector<Block> blocks = Stacker(game, step, scale).stack(binOf, &Digest::optimal, repacked);
    for (Block& block : blocks) {
        block.current = false;
    }
    return blocks;
}

Ink inkOf(Hierarchy hierarchy, bool grains) {
    if (hierarchy == Hierarchy::Low) {
        return grains ? Ink::LowGrains : Ink::LowItem;
    }
    return grains ? Ink::HighGrains : Ink::HighItem;
}

std::string grainName(const Game& game, Count step) {
    if (game.line()[step].grain && game.at(step).item.size == game.adversary().proof()->eps) {
        return "ε";
    }
    // It follows a count and a "×", which would bind only the first term of a sum.
    const std::string size = sizeText(game.setting().unit(), game.at(step).item.size, 14);
    const bool isSum =
        !size.starts_with('(') && (size.find(" + ") != std::string::npos || size.find(" − ") != std::string::npos);
    return isSum ? "(" + size + ")" : size;
}

QStringList shortForms(std::string_view pattern, const Exact& value, const OwnUnit& unit) {
    const Exact shown = unit ? value * *unit : value;
    return {formatQt(fmt::runtime(pattern), sizeText(unit, value, 30)),
            formatQt(fmt::runtime(pattern), shortForm(shown, 0)),
            formatQt(fmt::runtime(pattern), decimalWithSign(shown, 2)).remove("= ")};
}

} // namespace binduel
