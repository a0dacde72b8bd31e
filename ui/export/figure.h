#pragma once

#include "core/game/match.h"
#include "ui/drawing/look.h"

namespace binduel {

/// Figures are laid out in tenths of a point, fine enough for whole-number type sizes.
inline constexpr double unitsPerPoint = 10;
inline constexpr double unitsPerMillimetre = unitsPerPoint * 72 / 25.4;

enum class View : std::uint8_t { Stage, Plot, Both };

struct FigureOptions {
    View view = View::Both;
    double millimetres = 170; ///< the width
    int dpi = 300;
};

/// A drawing on its page, which starts at the origin.
struct Figure {
    Drawing drawing;
    QSizeF size;
    Look look;
};

Figure figureOf(const Match& match, Count step, const FigureOptions& options);

} // namespace binduel
