#include "app/commands.h"
#include "app/terminal.h"
#include "core/io/game_file.h"
#include "ui/export/export.h"

#include <QGuiApplication>
#include <QJsonArray>

#include <iostream>

namespace binduel {

ExitStatus exportCommand(const Request& request) {
    const QString output = toQt(request.output);
    ExportRequest chosen{
        formatOf(output),
        {parseView(toQt(request.view)), parseWidth(toQt(request.width)), request.grey, !request.noCaption}};
    chosen.dpi = parseDpi(toQt(request.dpi));
    if (request.step) {
        parseStep(toQt(*request.step), chosen);
    }

    // Fonts need a GUI application, but not a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    int argc = 0;
    const QGuiApplication application(argc, nullptr);

    const QStringList paths = [&] {
        TerminalProgress progress;
        Match match = loadGame(toQt(request.file), *progress);
        settleLine(match.game, *progress);
        return exportTo(output, match, chosen, *progress);
    }();
    if (request.json) {
        printJson({{"files", QJsonArray::fromStringList(paths)}});
    } else {
        std::cout << paths.join(u'\n').toStdString() << '\n';
    }
    return ExitStatus::Done;
}

} // namespace binduel
