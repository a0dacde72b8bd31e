#pragma once

#include "app/request.h"

/// One function for each verb. They throw InputError and Cancelled.
namespace binduel {

ExitStatus listCommand(const Request& request);
ExitStatus runCommand(const Request& request);
ExitStatus replayCommand(const Request& request);
ExitStatus verifyCommand(const Request& request);
ExitStatus boundsCommand(const Request& request);
ExitStatus exportCommand(const Request& request);

} // namespace binduel
