#pragma once

#include "ui/stage/scene.h"

namespace binduel {

/// The scene at time t, from 0 to 1, of a step forward: the item arrives in the lane, travels to its bin, the bin
/// stretches, and the optimum rearranges. Each number changes when the picture that it describes does.
Scene tween(const Scene& from, const Scene& to, double t);

} // namespace binduel
