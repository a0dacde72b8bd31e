#include "ui/export/export_dialog.h"

#include "ui/export/formats.h"

#include <QFileDialog>

namespace binduel {

void showExportDialog(Workspace& workspace, NoticeBar& notice, QWidget* window) {
    const QString path =
        QFileDialog::getSaveFileName(window, "Export the stage and plot", "figure.pdf", "PDF (*.pdf);;PNG (*.png)");
    if (path.isEmpty()) {
        return;
    }
    workspace.attempt([&] {
        const FigureOptions options;
        const Figure figure = figureOf(workspace.document.match(), workspace.document.game().step(), options);
        writeFile(path,
                  path.endsWith(".png", Qt::CaseInsensitive) ? pngOf(imageOf(figure, options.dpi)) : pdfOf({figure}));
        notice.inform("Exported " + path);
    });
}

} // namespace binduel
