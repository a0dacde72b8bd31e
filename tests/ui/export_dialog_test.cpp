#include "core/io/game_file.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "ui/export/figure.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>

namespace binduel {

class ExportDialogTest : public WindowSuite {
    Q_OBJECT

    void waitForPreview() { QTRY_VERIFY_WITH_TIMEOUT(find("saveFigure")->isEnabled(), 30'000); }

private slots:
    void theDialogWritesWhatTheCommandDoes() {
        press("Ctrl+3, End, Ctrl+D, Ctrl+=");
        writeFile(folder.filePath("t8.binduel"), writeGame(window->workspace().document.match()));
        for (const auto& [name, suffix] :
             std::map<QString, QString>{{"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}, {"TikZ", "tex"}}) {
            click("export");
            choose("format", name);
            choose("preset", "One column");
            click(find("grey"), {8, find("grey")->height() / 2.0});
            waitForPreview();
            QVERIFY(find<QLabel>("preview")->pixmap().toImage().allGray());
            withFileDialog(folder.filePath("dialog." + suffix), [&] { click("saveFigure"); });
            QTRY_VERIFY_WITH_TIMEOUT(textOf("noticeText").endsWith(suffix), 30'000);
            settle();
            QCOMPARE(runBinduel("export t8.binduel --width 85mm --grey -o command." + suffix, {}, folder.path()).status,
                     0);
            QVERIFY2(readFile(folder.filePath("dialog." + suffix)) == readFile(folder.filePath("command." + suffix)),
                     qPrintable(name));
        }
    }

    void aFigureNamesOnlyTheItemsThatCame() {
        const std::vector<Figure> pages = figuresOf(replayed("T20b"), {2}, {View::Plot, {85}}, Progress::unwatched());
        QStringList ticks;
        for (const Shape& shape : pages.front().drawing) {
            if (const auto* label = std::get_if<Label>(&shape); label != nullptr && label->text.startsWith(u'J')) {
                ticks << label->text;
            }
        }
        QCOMPARE(ticks, QStringList({"J₁", "J₂"}));
    }

    void mistakesAreExplainedAndFiguresCopied() {
        press("Ctrl+E");
        choose("view", "Proof tree");
        QTRY_VERIFY(textOf("exportStatus").contains("follows no proof"));
        QVERIFY(!find("saveFigure")->isEnabled());
        choose("view", "Stage");
        choose("format", "TikZ");
        waitForPreview();
        click("copyFigure");
        QTRY_VERIFY(QApplication::clipboard()->text().contains("\\begin{tikzpicture}"));
        choose("view", "Screenshot");
        click("copyFigure");
        QCOMPARE(QApplication::clipboard()->image().size(), window->size());
    }
};

BINDUEL_SUITE(ExportDialogTest)

} // namespace binduel

#include "export_dialog_test.moc"
