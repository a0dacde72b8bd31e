#pragma once

#include "core/game/game.h"

namespace binduel {

enum class Seat : std::uint8_t { Program, Person };

/// Who sends the next item, and who places it.
struct Seats {
    Seat sender = Seat::Person;
    Seat placer = Seat::Program;

    bool operator==(const Seats&) const = default;
};

inline constexpr Seats replaySeats{Seat::Program, Seat::Program};

/// A game with its players.
struct Match {
    Game game;
    Seats seats = {};
};

/// A match at its first step. Unless a person places, the adversary is played out against the algorithm.
/// Throws InputError and Cancelled.
Match startMatch(const Setting& setting, const Algorithm& algorithm, const Adversary& adversary, Seats seats,
                 Progress& progress = Progress::unwatched());

} // namespace binduel
