#pragma once

#include "ui/drawing/look.h"

class QPainter;
class QPen;

namespace binduel {

void paint(QPainter& painter, const Drawing& drawing, const Look& look);
QPen penFor(Ink ink, const Look& look);

/// The distance between the lines of a pattern, and their width, in em.
inline constexpr double patternPitch = 0.6;
inline constexpr double patternWidth = 0.055;

} // namespace binduel
