#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/notice_bar.h"

namespace binduel {

void showExportDialog(Workspace& workspace, NoticeBar& notice, QWidget* window);

} // namespace binduel
