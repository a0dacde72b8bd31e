#pragma once

#include "ui/document/director.h"
#include "ui/document/draft.h"
#include "ui/document/playback.h"
#include "ui/document/preferences.h"

namespace binduel {

/// The state of one window, without its widgets.
struct Workspace {
    Preferences preferences;
    Document document{Director::openingMatch()};
    Director director{document};
    Playback playback{document};
    Draft draft{document};
};

} // namespace binduel
