#pragma once

#include "core/adversaries/construction.h"

#include <optional>
#include <string_view>
#include <vector>

namespace binduel {

/// The paper's constructions in its order, then the others: all, or those for that problem.
const std::vector<Construction>& allConstructions(std::optional<Problem> problem = {});
/// Throws InputError.
const Construction& findConstruction(std::string_view id);

} // namespace binduel
