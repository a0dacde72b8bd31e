#pragma once

#include "core/game/bounds.h"
#include "core/game/match.h"

/// A game in words, for the window, the figures and the command line alike.
namespace binduel {

/// One sentence on what happened at that step, which is at least 1.
std::string narration(const Game& game, Count step);

enum class Verdict : std::uint8_t {
    Provisional, ///< the promise is still open, so no guarantee applies yet
    Neutral,
    Reached, ///< the ratio meets a guarantee or a lower bound
};

struct Remark {
    Verdict verdict = Verdict::Neutral;
    std::string headline; ///< "meets the guarantee 7/6"
    std::string detail;   ///< "promise kept ✓", or what is owed
};

/// A person's packing has no guarantee, even where it happens to be the algorithm's.
Remark remarkOn(const Game& game, const Node& node, const Bounds& bounds, Seat placer = Seat::Program);

/// A size worth offering to the person who plays the adversary.
struct UsefulSize {
    Exact size;
    std::string reason; ///< "fills B₂"
};

/// The legal sizes at the cursor that fill a bin, tie one of the algorithm's tests, or reach the cap.
std::vector<UsefulSize> usefulSizes(const Game& game, Hierarchy hierarchy);

} // namespace binduel
