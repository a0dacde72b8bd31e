#pragma once

#include "ui/document/preferences.h"

namespace binduel {

/// The type size of the controls, in pixels.
int controlTypeSize(const Preferences::Values& preferences);
/// Styles the window and everything it opens.
void applyTheme(QWidget& window, const Preferences::Values& preferences);

} // namespace binduel
