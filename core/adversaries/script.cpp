#include "core/adversaries/script.h"

namespace binduel {
namespace {

bool sandHasEnded(const Move& move, const Position& position) {
    return position.loads.first >= move.limits.first || position.loads.second >= move.limits.second;
}

} // namespace

MoveId Script::add(Move move) {
    moves_.push_back(std::move(move));
    return static_cast<MoveId>(moves_.size() - 1);
}

Item Script::itemAt(const ScriptState& state) const {
    const Move& move = (*this)[state.move];
    if (move.kind == Move::Kind::Low) {
        return {min(move.piece, state.remaining), Hierarchy::Low};
    }
    return {move.kind == Move::Kind::High ? move.amount : move.piece, Hierarchy::High};
}

Bin Script::outcome(const Move& move, Bin bin, const Position& position) {
    if (move.kind == Move::Kind::Sand) {
        return position.loads.first >= move.limits.first ? Bin::First : Bin::Second;
    }
    return bin;
}

ScriptState Script::advance(const ScriptState& state, Bin bin, const Position& position) const {
    const Move& move = (*this)[state.move];
    if (move.kind == Move::Kind::Low && state.remaining > move.piece) {
        return {state.move, state.remaining - move.piece, state.ell};
    }
    if (move.kind == Move::Kind::Sand && !sandHasEnded(move, position)) {
        return state;
    }
    return leave(state, outcome(move, bin, position), position);
}

ScriptState Script::leave(const ScriptState& state, Bin outcome, const Position& position) const {
    const Move& move = (*this)[state.move];
    return enter(move.next[outcome], position, move.kind == Move::Kind::Sand ? position.loads.first : state.ell);
}

ScriptState Script::enter(MoveId id, const Position& position, Exact ell) const {
    ScriptState state{id, 0, std::move(ell)};
    if (state.ended()) {
        return state;
    }
    // A move with nothing to send is passed over.
    const Move& move = (*this)[id];
    if (move.kind == Move::Kind::Low) {
        state.remaining = move.lessEll ? move.amount - state.ell : move.amount;
        return state.remaining > 0 ? state : leave(state, Bin::First, position);
    }
    if (move.kind == Move::Kind::Sand && sandHasEnded(move, position)) {
        return leave(state, outcome(move, Bin::First, position), position);
    }
    return state;
}

} // namespace binduel
