#include "tests/support/window_driver.h"
#include "ui/controls/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QPushButton>

namespace binduel {

class StreamPreviewTest : public WindowSuite {
    Q_OBJECT

    static bool asks() { return QApplication::activeModalWidget() != nullptr; }

    void awaitPreview() {
        QTRY_VERIFY(asks());
        QApplication::activeModalWidget()->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
    }

    void openWhenRead(const QString& summary) {
        QTRY_COMPARE(textOf("previewStatus"), summary);
        press("Return");
        QVERIFY(!asks());
    }

    void openMinutes() {
        const QString path = folder.filePath("theatres.csv");
        writeFile(path, "Case,Theatre,Minutes\nA,1,95\nB,2,140");
        withFileDialog(path, [&] { press("Ctrl+O"); });
        awaitPreview();
        VERIFY_CONTAINS(textOf("previewRows"), "B,2,140");
        QVERIFY(!find("previewOpen")->isEnabled());
        choose("previewProblem", "Early");
        fill("previewCapacity", "480");
        openWhenRead("2 jobs of total size 235: 95, 140");
    }

private slots:
    void anInstanceBringsItsMachines() {
        paste("3\n4\n7\n5\n9\n2");
        awaitPreview();
        QVERIFY(!find("previewCapacity")->isVisible());
        choose("previewReading", "plain list");
        QTRY_COMPARE(textOf("previewStatus"), "6 jobs of total size 30: 3, 4, 7, 5, 9, …");
        choose("previewReading", "P‖Cmax");
        openWhenRead("4 jobs of total size 23: 7, 5, 9, 2");
        QCOMPARE(game().setting(), Setting(Problem::Makespan, PromiseKind::None, {}, Machines{3, 3}));
        QCOMPARE(game().standing(4).alg, 9);
    }

    void aDueDateFileAsksForItsDueDate() {
        paste("2\n2\n14 3 6\n9 1 4\n1\n5 1 1");
        awaitPreview();
        QTRY_VERIFY(textOf("previewStatus").contains("Give the due date: the longest job takes 14"));
        type("10");
        QTRY_VERIFY(textOf("previewStatus").contains("The size 14 is above the cap"));
        QVERIFY(!find("previewOpen")->isEnabled());
        press("Alt+I, Up");
        openWhenRead("1 job of total size 5: 5");
        QCOMPARE(game().at(1).item.size, Exact(1, 2));
    }

    void cancellingKeepsTheGameAndPlainFilesAskNothing() {
        paste("1/2\n1/3");
        QVERIFY(!asks());
        paste("3\n4\n7\n5\n9\n2");
        awaitPreview();
        press("Esc");
        QVERIFY(!asks());
        QCOMPARE(game().line().length(), 2);
    }

    void aSizeAboveTheCapOffersACapacity() {
        paste("95\n140");
        QCOMPARE(game().setting().cap(), 140);
        click("noticeOffer");
        awaitPreview();
        type("480");
        openWhenRead("2 items of total size 235: 95, 140");
        QCOMPARE(game().setting().unit(), 480);
    }

    void aColumnOfOnesAndTwosIsNotTakenForHierarchies() {
        paste("Case,Theatre,Minutes\nA,1,95\nB,2,47.5");
        awaitPreview();
        type("480");
        openWhenRead("2 items of total size 142.5: 95, 47.5");
    }

    void aSpreadsheetIsPlayedInMinutes() {
        openMinutes();
        press("End");
        QCOMPARE(game().at(2).item.size, Exact(7, 24));
        QCOMPARE(scene().chips.back().text, "140");
        QCOMPARE(scene().readout.quotient, "235 ÷ 235");
        const QString shown = describe(scene());
        VERIFY_CONTAINS(shown, "early work 235");
        VERIFY_CONTAINS(shown, "J₂ = 140");
        QVERIFY2(!shown.contains(u'/') && !shown.contains("high"), qUtf8Printable(shown));
    }

    void aTypedSizeIsInMinutesToo() {
        openMinutes();
        press("End");
        click("playAdversary");
        fill("size", "481");
        QCOMPARE(roleOf(find("size")), Role::Error);
        fill("size", "60");
        press("Return");
        QCOMPARE(game().current().item.size, Exact(1, 8));
    }

    void theUnitStaysUnderAnotherPromise() {
        openMinutes();
        click("noticeOffer");
        choose("promise", "T = 235");
        press("Return");
        QCOMPARE(game().setting().unit(), 480);
        QCOMPARE(game().setting().told(Quantity::Total), Exact(47, 96));
        press("Ctrl+K");
        choose("problem", "Makespan");
        press("Return");
        QCOMPARE(game().setting().told(Quantity::Total), 235);
        QCOMPARE(game().at(1).item.size, 95);
    }
};

BINDUEL_SUITE(StreamPreviewTest)

} // namespace binduel

#include "stream_preview_test.moc"
