#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPoint>
#include <QTabBar>

namespace binduel {

/// The lessons, with the mouse wherever it will do, and with no more knowledge than the screen gives.
class LessonTest : public WindowSuite {
    Q_OBJECT

    bool offered(const QString& name) const { return find(name)->isVisible() && find(name)->isEnabled(); }
    bool done() const { return textOf("next") == "Next lesson" || textOf("next") == "Finish"; }
    PackingFrame bins() const { return find<StageView>()->stageGeometry().algorithm; }
    void clickBin(int number) { click(find("stage"), bins().whole(number - 1).center()); }

    void sendByDragging(double size) {
        const double now = scene().ghost.value().item.size.toDouble();
        drag(find("stage"), bins().rect(laneColumn, now, 0).center(), bins().rect(laneColumn, size, 0).center());
        click("send");
    }

    void watch() {
        while (textOf("next") == "Next step" && offered("next")) {
            const Count step = game().step();
            click("next");
            QVERIFY(game().step() > step);
            QCOMPARE(textOf(find("stepCaption")->isVisible() ? "stepCaption" : "subtitle").section(u'\n', 0, 0),
                     scene().caption);
        }
    }

    void followHints() {
        for (int moves = 0; moves < 8 && !done(); ++moves) {
            click("hint");
            QTRY_COMPARE_WITH_TIMEOUT(textOf("noticeOffer"), "Show the move", 60'000);
            click("noticeOffer");
            click("send");
        }
    }

    /// Always the first bin, until another reply is asked for.
    void tryEveryReply() {
        QTRY_COMPARE(textOf("wordsGoal"), "Goal: try all 4 endings (0 tried)");
        const QString instruction = textOf("instruction");
        for (int clicks = 0; clicks < 30 && !done(); ++clicks) {
            if (textOf("next") == "Another reply") {
                click("next");
                VERIFY_CONTAINS(textOf("placeMessage"), "You have not tried B₂ here");
                clickBin(2);
            } else {
                clickBin(1);
            }
            QCOMPARE(textOf("instruction"), instruction);
        }
        QCOMPARE(textOf("wordsGoal"), "Done ✓ No reply ends below 7/6");
    }

    void retypeLastLine(const QString& line) {
        click("next");
        find<QPlainTextEdit>()->setFocus();
        press("Ctrl+End, Up, Shift+End");
        type(line);
    }

    void repairAsHinted() {
        QCOMPARE(textOf("wordsGoal"), "Goal: prove 7/6 (now 13/12)");
        click("hint");
        click("noticeOffer");
        retypeLastLine(textOf("noticeText").section("“", -1).section("”", 0, 0));
        QTRY_VERIFY(done());
    }

    void placeAsHinted() {
        for (int moves = 0; moves < 8 && !done(); ++moves) {
            click("hint");
            QTRY_COMPARE_WITH_TIMEOUT(textOf("noticeOffer"), "Show the move", 60'000);
            click("noticeOffer");
            clickBin(textOf("noticeText").contains("M₁") ? 1 : 2);
        }
    }

    void tryBothRepliesOnTwoMachines() {
        QTRY_COMPARE(textOf("wordsGoal"), "Goal: try all 2 endings (0 tried)");
        clickBin(2);
        clickBin(2);
        click("next");
        clickBin(1);
        VERIFY_CONTAINS(textOf("placeMessage"), "You have not tried M₂ here");
        clickBin(2);
        clickBin(1);
        QCOMPARE(textOf("wordsGoal"), "Done ✓ No reply ends below 3/2");
    }

    void play(int lesson) {
        if (lesson == 3) {
            sendByDragging(1.0 / 12);
            sendByDragging(1);
            click("low");
            click("send");
        } else if (lesson == 5 || lesson == 14) {
            followHints();
        } else if (lesson == 8) {
            tryEveryReply();
        } else if (lesson == 10) {
            for (const int machine : {1, 2, 2, 1}) {
                clickBin(machine);
            }
        } else if (lesson == 13) {
            repairAsHinted();
        } else if (lesson == 15) {
            tryBothRepliesOnTwoMachines();
        } else if (lesson == 16) {
            placeAsHinted();
        } else {
            watch();
        }
    }

private slots:
    void onlyARunOfEqualItemsIsPoured() {
        openLesson(16); // the jobs 1, 1 and 2
        VERIFY_CONTAINS(textOf("placeMessage"), "Place this job");
        QVERIFY(!find("pourFirst")->isVisible());
        press("Ctrl+N");
        paste("0.1\n0.1\n0.1\n0.1\n0.1\n0.1\n0.5\n");
        press("Ctrl+2, 1, 2, 1, 2");
        QVERIFY(find("pourFirst")->isVisible());
        click("pourFirst");
        QCOMPARE(game().step(), 6);
    }

    void aTabThatGoesLeavesNoGap() {
        openLesson(7);
        openLesson(10);
        const auto* tabs = find<QTabBar>("tabs");
        QVERIFY(!tabs->isTabVisible(1) && !tabs->isTabVisible(2));
        QCOMPARE(tabs->tabRect(3).left(), tabs->tabRect(0).right() + 1);
    }

    void nextLeadsThroughAllToAnEnding() {
        window->workspace().preferences.set(&Preferences::Values::animate, false);
        const QPoint next = find("next")->mapTo(window.get(), QPoint());
        for (int lesson = 1; lesson <= 16; ++lesson) {
            click("next");
            QVERIFY(!find("notice")->isVisible());
            QVERIFY2(!done(), qPrintable(QString::number(lesson)));
            play(lesson);
            QVERIFY2(done() && offered("next"), qPrintable(QString::number(lesson)));
            QCOMPARE(find("next")->mapTo(window.get(), QPoint()), next);
        }
        QCOMPARE(textOf("next"), "Finish");
        click("next");
        VERIFY_CONTAINS(textOf("noticeText"), "That was the last lesson");
        QCOMPARE(textOf("wordsTitle"), "You are the adversary");
        click("lessons");
        for (const QAction* entry : find<QMenu>("lessonMenu")->actions().first(16)) {
            QVERIFY2(entry->text().endsWith("✓"), qPrintable(entry->text()));
        }
    }

    void theWhatIfOfLessonSevenHasItsButtons() {
        openLesson(7);
        click("next");
        click("whatIf");
        QCOMPARE(game().current().position.loads.first, Exact(2, 5));
        click("return");
        QCOMPARE(game().current().position.loads.second, Exact(3, 5));
        click("whatIf");
        window->workspace().preferences.set(&Preferences::Values::animate, false);
        watch();
        QCOMPARE(textOf("next"), "Back to the lesson");
        click("next");
        QCOMPARE(game().current().position.loads.second, Exact(3, 5));
    }

    void aWeakerClaimRepairsNothing() {
        openLesson(13);
        click("next");
        find<QPlainTextEdit>()->setFocus();
        press("Ctrl+A");
        QApplication::clipboard()->setText(
            toQt(game().adversary().proof()->construction->text->source).replace("forces 7/6", "forces 13/12"));
        press("Ctrl+V");
        QTRY_VERIFY(game().adversary().proof()->verified);
        QCOMPARE(textOf("next"), "Skip this lesson");
    }

    void aChallengeCanBeSkippedAndIsThenNotTicked() {
        openLesson(3);
        QCOMPARE(textOf("next"), "Skip this lesson");
        click("next");
        QVERIFY(textOf("wordsTitle").startsWith("4 · "));
        click("lessons");
        QVERIFY(!find<QMenu>("lessonMenu")->actions().at(2)->text().endsWith("✓"));
    }
};

BINDUEL_SUITE(LessonTest)

} // namespace binduel

#include "lesson_test.moc"
