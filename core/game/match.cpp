#include "core/game/match.h"

namespace binduel {

Match startMatch(const Setting& setting, const Algorithm& algorithm, const Adversary& adversary, Seats seats,
                 Progress& progress) {
    Match match{Game(setting, algorithm, adversary), seats};
    if (seats.placer == Seat::Program) {
        match.game.playOut(progress);
    }
    return match;
}

} // namespace binduel
