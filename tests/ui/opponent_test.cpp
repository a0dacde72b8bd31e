#include "core/formats/game_file.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>

namespace binduel {

/// The solver's adversary, the search and the coach, outside the paper's model.
class OpponentTest : public WindowSuite {
    Q_OBJECT

    void waitForText(const QString& name, const QString& part) {
        QTRY_VERIFY2_WITH_TIMEOUT(textOf(name).contains(part), qPrintable(textOf(name)), 60'000);
    }

    void startSetting(const QString& problem, int count, const QString& kind) {
        choose("problem", problem);
        choose("machines", QString::number(count));
        choose("machineKind", kind);
        if (kind == "hierarchical") {
            choose("lowMachines", "1");
        }
        click("start");
        settle();
    }

    void send(const QString& sizes) {
        for (const QString& size : sizes.split(u' ')) {
            type(size + "\r");
            settle();
        }
    }

private slots:
    void theSolverSendsWhereNoProofDoes() {
        press("Ctrl+K");
        startSetting("Makespan", 3, "hierarchical");
        press("Ctrl+2");
        settle();
        QVERIFY(game().adversary().strategy() != nullptr);
        const Exact forced = game().adversary().strategy()->ratio;
        QVERIFY(forced >= Exact(7, 4));
        while (window->workspace().placing.waiting()) {
            press("I");
            waitForText("noticeText", "can be forced");
            click("noticeOffer");
            press(textOf("noticeText").contains("M₁") ? "1" : (textOf("noticeText").contains("M₂") ? "2" : "3"));
        }
        QVERIFY(ratio() >= forced);
        const QString path = folder.filePath("solved.binduel");
        withFileDialog(path, [this] { press("Ctrl+S"); });
        QCOMPARE(loadGame(path).game.adversary().strategy()->ratio, forced);
    }

    void aStrongerAdversaryIsOfferedOnceItIsFound() {
        press("Ctrl+2, Ctrl+K");
        choose("source", "best adversary");
        startSetting("bins", 4, "hierarchical");
        QVERIFY(game().adversary().strategy() != nullptr);
        const Exact first = game().adversary().strategy()->ratio;
        QTRY_VERIFY_WITH_TIMEOUT(find("playStronger")->isVisible(), 120'000);
        QCOMPARE(game().adversary().strategy()->ratio, first); // the game on the board is left alone
        click("playStronger");
        QVERIFY(game().adversary().strategy()->ratio > first && window->workspace().placing.waiting());
    }

    void aTextOnThreeMachinesIsBroken() {
        press("Ctrl+K");
        startSetting("Makespan", 3, "identical");
        press("Ctrl+R");
        QApplication::clipboard()->setText(
            "algorithm mine \"\"\nproblem makespan\nmachines any\nguarantee 3/2\nput in least loaded\n");
        press("Ctrl+V");
        waitForText("textVerdict", "is false");
        press("Ctrl+Shift+F");
        QCOMPARE(textOf("worst"), "Break my algorithm");
        click("worst");
        waitForText("searchResult", "Broken at 5/3");
        click("cancelSearch");
        VERIFY_CONTAINS(textOf("searchResult"), "claim of 3/2 is false");
        VERIFY_CONTAINS(textOf("searchResult"), "Stopped");
        click("loadResult");
        QCOMPARE(ratio(), Exact(5, 3));
    }

    void aSearchEndsOnItsGridAndGoesWithItsSetting() {
        press("Ctrl+K");
        startSetting("Early", 3, "hierarchical");
        press("Ctrl+Shift+F");
        fill("grid", "6");
        click("solve");
        waitForText("searchResult", "at least 9/7");
        QVERIFY(!find("cancelSearch")->isVisible() && !textOf("searchResult").contains("no more"));
        const QString path = folder.filePath("early.json");
        withFileDialog(path, [&] { click("certificate"); });
        QCOMPARE(runBinduel("check --json " + path).exact("ratio"), "9/7");

        fill("grid", "");
        click("solve");
        press("Ctrl+K");
        startSetting("bins", 5, "identical");
        QVERIFY(!find("cancelSearch")->isVisible());
        QCOMPARE(textOf("searchResult"), "");
    }

    void theReviewNamesAStackedJobAndComesToRest() {
        press("Ctrl+K");
        startSetting("Makespan", 3, "identical");
        press("Ctrl+2");
        settle();
        press("2, 2, 1");
        waitForText("noticeText", "After J₂ in M₂, a ratio of 2 can be forced. M₁ would have held 5/3.");
        VERIFY_CONTAINS(legend().join(u' '), "can be forced, at least");
        const Workspace& workspace = window->workspace();
        QTRY_VERIFY_WITH_TIMEOUT(!workspace.coach.sharpening() && !workspace.trueRatio.sharpening(), 60'000);
        click("noticeSecondOffer");
        QCOMPARE(game().step(), 1);
    }

    void aHintGoesWithItsPosition() {
        press("Ctrl+K");
        startSetting("Makespan", 4, "hierarchical");
        send("120 70");
        press("I");
        waitForText("noticeText", "you can force at least");
        send("50");
        QVERIFY(!find("notice")->isVisible());
    }

    void aLostChallengeOnMachinesSaysSo() {
        openLesson(16);
        press("1, 2");
        waitForText("noticeText", "The goal of 1 is out of reach: from here, every play ends at 3/2 or above.");
        click("noticeOffer");
        QCOMPARE(game().step(), 1);
    }
};

BINDUEL_SUITE(OpponentTest)

} // namespace binduel

#include "opponent_test.moc"
