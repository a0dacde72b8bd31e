#pragma once

#include "ui/document/workspace.h"
#include "ui/shell/actions.h"

namespace binduel {

/// Connects the commands that act on the game itself, and keeps them enabled only where they apply.
void bindGameCommands(Workspace& workspace, Actions& actions);

} // namespace binduel
