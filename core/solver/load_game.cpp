#include "core/solver/load_game.h"

#include "core/base/error.h"

#include <algorithm>

namespace binduel::solving {
namespace {

/// Whether it names a machine or a machine's load. Otherwise it treats equally loaded machines of one kind alike.
bool tellsMachinesApart(const Policy& policy) {
    const SharedText& text = policy.algorithm().text;
    const SlotSet numberedLoads = SlotSet((1U << static_cast<unsigned>(limits::machines)) - 1) << slot::FirstLoad;
    return !text || std::any_of(text->body.begin(), text->body.end(), [&](const Instruction& instruction) {
        return instruction.kind == Instruction::Kind::PutIn || instruction.thenAllIn ||
               (instruction.formula && (instruction.formula->reads & numberedLoads).any());
    });
}

} // namespace

LoadGame::LoadGame(const Setting& setting, const Board& board, const Policy* policy, const SolverStart& start,
                   Budget& budget)
    : setting_(setting), board_(board), policy_(policy), budget_(budget),
      isSymmetric_(policy == nullptr || !tellsMachinesApart(*policy)),
      // With one machine for them, low items leave no choice. Sent last they give the same loads and the same optimum,
      // and tell a free algorithm less. Then only their total counts, so they come in the fewest pieces.
      lowComesLast_(policy == nullptr && board.takingLow == 1) {
    for (const Bin bin : setting.bins()) {
        const Units load = board.stepsIn(start.position.loads[bin], "A load");
        start_.total += load;
        const bool stopsAtOne = board.hasUnit && policy == nullptr;
        start_.loads[indexOf(bin)] = static_cast<std::uint16_t>(stopsAtOne ? std::min(load, board.one) : load);
    }
    if (isSymmetric_) {
        board.sort(start_.loads);
    }
    start_.memory = policy != nullptr ? shared(start.memory) : nullptr;
    start_.low = board.stepsIn(start.position.low, "The low total");
    start_.largestSeen = start.position.largestSeen;

    // What the promise owes is as good as sent.
    Units largest = board.beta.value_or(0);
    for (const Batch& batch : start.items) {
        largest = std::max(largest, board.stepsIn(batch.item.size, "A size"));
    }
    const Units low = board.totalLow.value_or(start_.low);
    const Units total = board.total.value_or(low + board.totalHigh.value_or(start_.total - start_.low));
    // Under `optimum` the ratio is taken to X, whatever the optimum is.
    start_.leastOptimum = board.optimum.value_or(board.leastCost(total, low, largest));
}

std::vector<Offer> LoadGame::offers(const State& state) const {
    std::vector<Offer> offers;
    if (state.phase == Phase::Nothing) {
        return offers;
    }
    const Units most = std::min(board_.mostSize, board_.mostTotal - state.total);
    const Units mostLow = std::min(most, board_.mostLow - state.low);
    const Units highRoom = board_.totalHigh ? *board_.totalHigh - (state.total - state.low) : most;
    const Units mostHigh = state.phase == Phase::Any ? std::min(most, highRoom) : 0;
    offers.reserve(2 * static_cast<std::size_t>(std::max(0, most)));
    for (Units size = mostLow; lowComesLast_ && size > 0; --size) {
        offers.push_back({size, Hierarchy::Low});
    }
    for (Units size = most; size > 0; --size) {
        if (size <= mostLow && !lowComesLast_) {
            offers.push_back({size, Hierarchy::Low});
        }
        if (size <= mostHigh) {
            offers.push_back({size, Hierarchy::High});
        }
    }
    return offers;
}

State LoadGame::counted(State state, Offer offer) const {
    state.total += offer.size;
    state.low += offer.isLow() ? offer.size : 0;
    state.leastOptimum = std::max(state.leastOptimum, board_.leastCost(state.total, state.low, offer.size));
    const PromiseKind ofOtherHierarchy = offer.isLow() ? PromiseKind::MaxHigh : PromiseKind::MaxLow;
    state.largestSeen = state.largestSeen || (board_.beta == offer.size && setting_.promiseKind() != ofOtherHierarchy);
    if (lowComesLast_ && offer.isLow()) {
        state.phase = offer.size == board_.mostSize ? Phase::OnlyLow : Phase::Nothing;
    }
    return state;
}

State LoadGame::after(const State& state, Offer offer, std::size_t rank) const {
    State next = counted(state, offer);
    next.loads = board_.with(state.loads, rank, offer.size);
    return next;
}

State LoadGame::afterPolicy(const State& state, Offer offer) const {
    constexpr std::size_t positionsInADecision = 20; // about as long
    budget_.spend(positionsInADecision);
    Position position{{}, board_.step * state.low, state.largestSeen};
    for (const Bin bin : setting_.bins()) {
        position.loads[bin] = board_.step * state.loads[indexOf(bin)];
    }
    const Decision decision = policy_->decide(position, *state.memory, board_.itemOf(offer));
    State next = counted(state, offer);
    std::uint16_t& load = next.loads[indexOf(decision.bin)];
    load = static_cast<std::uint16_t>(load + offer.size);
    if (isSymmetric_) {
        board_.sort(next.loads);
    }
    if (decision.memory != *state.memory) {
        next.memory = shared(decision.memory);
    }
    return next;
}

const AlgorithmMemory* LoadGame::shared(const AlgorithmMemory& memory) const {
    const std::scoped_lock lock(mutex_);
    const auto [kept, isNew] = memories_.insert(memory);
    if (isNew) {
        budget_.take(2 * sizeof(memory) + memory.remembered.footprint());
    }
    return &*kept;
}

void LoadGame::listReplies(const State& state, Offer offer, GridRatio target, std::vector<State>& replies) const {
    replies.clear();
    if (policy_ != nullptr) {
        try {
            replies.push_back(afterPolicy(state, offer));
        } catch (const InputError&) {
            // The stream may be one that the promise rules out, so only the caller can tell whether this matters.
        }
        return;
    }
    const State placed = counted(state, offer);
    const auto add = [&](std::size_t rank) {
        replies.emplace_back(placed).loads = board_.with(state.loads, rank, offer.size);
    };
    // Every end reaches 1, so then the placements do not matter.
    const std::size_t choices = GridRatio() < target ? board_.machinesFor(offer.hierarchy) : 0;
    // The fullest machine for high items is the likeliest refutation, since it keeps the others free.
    for (std::size_t rank = choices; rank-- > 0;) {
        const bool likeTheLast = rank > 0 && rank != board_.takingLow && state.loads[rank] == state.loads[rank - 1];
        // A full bin gains nothing from the item, and more load below 1 never harms the algorithm.
        const bool isFull = board_.hasUnit && state.loads[rank] == board_.one;
        if (!likeTheLast && !isFull) {
            add(rank);
        }
    }
    if (replies.empty()) {
        add(0);
    }
}

int LoadGame::itemsOwed(const State& state) const {
    const Units size = std::max(1, board_.mostSize);
    const auto pieces = [&](const std::optional<Units>& promised, Units sent) {
        return (promised.value_or(sent) - sent + size - 1) / size;
    };
    return std::max({board_.beta && !state.largestSeen ? 1 : 0, pieces(board_.total, state.total),
                     pieces(board_.totalLow, state.low) + pieces(board_.totalHigh, state.total - state.low)});
}

GridRatio LoadGame::ratio(const State& state, Units optimalCost) const {
    optimalCost = std::max(optimalCost, state.leastOptimum);
    const Units cost = board_.cost(state.loads, state.total);
    if (cost <= optimalCost) {
        return {};
    }
    if (board_.sense == Sense::Minimise) {
        return {cost, optimalCost};
    }
    // A packing's early work and its cost add up to T + m.
    const Units both = state.total + board_.one * static_cast<Units>(board_.machines);
    return {both - optimalCost, both - cost};
}

GridRatio LoadGame::ceiling(const State& state) const {
    const Units cost = board_.cost(state.loads, state.total);
    if (!board_.hasUnit) {
        // All that may still come goes to one machine. A free algorithm picks the emptiest that takes any item.
        const Units rest = board_.mostTotal - state.total;
        const Units most = std::max(cost, (policy_ == nullptr ? state.loads[0] : cost) + rest);
        return std::max(GridRatio(), GridRatio{most, state.leastOptimum});
    }
    // The algorithm loses to the optimum at most the room that it leaves empty, and that only shrinks.
    const Units room = cost - state.total;
    const Units all = board_.one * static_cast<Units>(board_.machines);
    return board_.sense == Sense::Maximise ? GridRatio{all, all - room}
                                           : GridRatio{state.leastOptimum + room, state.leastOptimum};
}

} // namespace binduel::solving
