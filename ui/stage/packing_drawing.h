#pragma once

#include "ui/stage/stage_geometry.h"

namespace binduel {

/// Both packings with their titles and loads, and the ghost.
void drawPackings(Drawing& drawing, const Scene& scene, const StageGeometry& stage, const Look& look);

} // namespace binduel
