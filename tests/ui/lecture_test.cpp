#include "tests/support/window_driver.h"
#include "ui/controls/text_editor.h"
#include "ui/panels/tree_view.h"
#include "ui/plots/bounds_plot.h"
#include "ui/plots/ratio_plot.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QKeySequence>
#include <QTableView>
#include <QTextBrowser>

namespace binduel {

class LectureTest : public WindowSuite {
    Q_OBJECT

private slots:
    void clickingALeafPlaysToIt() {
        QVERIFY(find("instruction")->isVisible());
        click("replay");
        QTRY_VERIFY(window->workspace().proof.tree() != nullptr);
        VERIFY_CONTAINS(textOf("treeSummary"), "All 4 cases end at 7/6.");
        auto* tree = find<TreeView>();
        const CaseId leaf = window->workspace().proof.tree()->leaves().front();
        scrollTo(tree, tree->treeLayout().rectOf(leaf).center());
        click(tree, tree->treeLayout().rectOf(leaf).center());
        QCOMPARE(game().current().position.loads, (Loads{{4, 3}, 0}));
        QCOMPARE(tree->currentCase(), leaf);
        tree->setFocus();
        press("Down, Right, Return");
        QCOMPARE(game().current().position.loads, (Loads{{2, 3}, {2, 3}}));
    }

    void aFoldedTreeKeepsItsHeightAndTheKeyboardsPlace() {
        press("Ctrl+3, Ctrl+K");
        choose("source", "Theorem 18");
        press("Return");
        QTRY_VERIFY(window->workspace().proof.tree() != nullptr);
        auto* tree = find<TreeView>();
        QVERIFY(tree->treeLayout().isFolded());
        press("End");
        const int height = tree->height();
        const double unfolded = tree->treeLayout().height();
        press("Home");
        QVERIFY(tree->treeLayout().height() < unfolded);
        QCOMPARE(tree->height(), height);

        const CaseTree& cases = *window->workspace().proof.tree();
        const CaseId child = cases[CaseId::Root].children.front();
        tree->setFocus();
        press("Down, Return, Down, Return");
        QVERIFY(tree->currentCase() != CaseId::Root && tree->currentCase() != child);
    }

    void theListingLightsTheDecidingLine() {
        press("Ctrl+3, End, A");
        const int lit = find<TextEditor>()->litLine() - 1;
        VERIFY_CONTAINS(textOf("textEditor").section(u'\n', lit - 1, lit), "if L₂ ≤ 2/3\n    put in 2");
        QCOMPARE(textOf("reason"), "a₄: L₂ = 2/3 ≤ 2/3, so B₂.");
        VERIFY_CONTAINS(textOf("textVerdict"), "Reconstructed");
        QCOMPARE(scene().threshold.value_or(Threshold{}).level, Exact(2, 3));
    }

    void predictHidesThePlacementUntilAGuess() {
        press("Ctrl+3, P, Right, Right");
        QCOMPARE(game().step(), 1);
        QVERIFY(scene().ghost && !scene().ghost->target);
        press("1");
        QCOMPARE(game().step(), 2);
        QCOMPARE(textOf("placeMessage"), "Not this time. It went to B₂.");
        press("Ctrl+1");
        type("1/2\r");
        QVERIFY(window->workspace().playback.asking());
        press("2");
        QCOMPARE(game().current().item.size, Exact(1, 2));
    }

    void aGuessIsNotGradedInTheNextProof() {
        press("Ctrl+3, P, Right, Right, 1, Ctrl+K");
        choose("source", "Theorem 12");
        press("Return");
        QVERIFY2(!find("notice")->isVisible(), qPrintable(textOf("noticeText")));
        QVERIFY(scene().algorithm.blocks.empty());
        VERIFY_CONTAINS(textOf("placeMessage"), "Predict is on");
    }

    void noReplyEscapes() {
        click("playAlgorithm");
        QTRY_VERIFY(window->workspace().proof.tree() != nullptr);
        press("2");
        VERIFY_CONTAINS(textOf("placeMessage"), "can only go to B₁");
        const auto fillOf = [&](const QString& name) { return find(name)->grab().toImage().pixel(6, 6); };
        QVERIFY(fillOf("placeSecond") != fillOf("placeFirst"));
        press("1");
        QCOMPARE(fillOf("placeSecond"), fillOf("placeFirst"));
        auto* stage = find<StageView>();
        const PackingFrame frame = stage->stageGeometry().algorithm;
        click(stage, frame.whole(1).center());
        drag(stage, frame.rect(laneColumn, 0.1, 0).center(), frame.whole(1).center());
        click("placeFirst");
        QCOMPARE(textOf("placeMessage"), "This play ends with ratio 7/6. Still untried: 3 of 4 cases.");
        press("N, 2, N, 1, 1, N, 1, 1");
        VERIFY_CONTAINS(textOf("placeMessage"), "tried every case: none ends below 7/6");
    }

    void oneGesturePoursManyGrains() {
        press("Ctrl+2, Ctrl+K");
        choose("source", "Theorem 1 ");
        press("Return");
        auto* stage = find<StageView>();
        const PackingFrame frame = stage->stageGeometry().algorithm;
        drag(stage, frame.rect(laneColumn, 0.02, 0).center(), frame.rect(0, 0.25, 0).center());
        QCOMPARE(game().current().position.loads.first, Exact(1, 4));
        press("Alt+2");
        QCOMPARE(game().current().position.loads.second, Exact(3, 5));
    }

    void twoPeoplePlayEachOther() {
        press("Ctrl+2, Ctrl+K");
        choose("source", "second player");
        choose("promise", "nothing");
        press("Return");
        type("1/2\r");
        QCOMPARE(game().step(), 0);
        press("1, L");
        type("1\r");
        press("1");
        QCOMPARE(ratio(), Exact(5, 4));
    }

    void aBranchLosesNothing() {
        press("Ctrl+3, Right, Right, Ctrl+Shift+H");
        auto* list = find<QTableView>("history");
        const QAbstractItemModelTester tester(list->model());
        click("takeOver");
        type("1/2\r");
        QCOMPARE(game().line().length(), 3);
        QCOMPARE(list->model()->rowCount(), 6);
        QCOMPARE(list->currentIndex().data().toString().trimmed(), "or a₃ = (1/2, 2) → B₂");
        click("undo");
        QCOMPARE(list->model()->rowCount(), 5);
        click("redo");
        click(list->viewport(), list->visualRect(list->model()->index(5, 0)).center());
        QCOMPARE(ratio(), Exact(7, 6));
        click("largePlot");
        click("rivals");
        const auto legend = [&] { return find<RatioPlot>("largeRatioPlot")->chartLayout().chart().legend; };
        QTRY_COMPARE(legend().size(), 4U);
        QCOMPARE(legend()[2].text, "A2 ends at 7/6");
    }

    void aCurveReplaysItsProof() {
        press("Ctrl+Shift+B");
        choose("family", "Early work, largest job is low");
        auto* plot = find<BoundsPlot>();
        click(plot->canvas(), plot->chartLayout().toPixels({0.75, 8.0 / 7}) + QPointF(0, 2));
        QCOMPARE(game().adversary().title(), "Extension E2");
        click(plot->canvas(), plot->chartLayout().toPixels({0.75, 16.0 / 15}));
        QCOMPARE(game().adversary().title(), "Theorem 22b");
        QCOMPARE(game().setting().cap(), Exact(3, 4));
        VERIFY_CONTAINS(textOf("boundsHere"), "8/7 (E2, not in the paper)");
    }

    void presentFollowsAClickerAndAWhatIf() {
        press("Ctrl+3, F5, PgDown, PgDown, PgDown, W, PgDown");
        QVERIFY(window->isFullScreen() && !find("setting")->isVisible() && !find("card")->isVisible());
        QCOMPARE(game().current().position.loads, (Loads{{4, 3}, {1, 3}}));
        press("R");
        QCOMPARE(game().current().position.loads, (Loads{{2, 3}, {2, 3}}));
        press("PgUp, Esc");
        QCOMPARE(game().step(), 2);
        QVERIFY(!window->isFullScreen());
    }

    void challengesNoticeWhenTheyAreWon() {
        openLesson(3);
        type("1/10\r1\r");
        QCOMPARE(scene().readout.challenge, "Challenge: force 4/3");
        click("low");
        click("send");
        QVERIFY(scene().readout.won);
        click("next");
        QCOMPARE(window->workspace().document.match().notes.title, "A guarantee waits for the promise");

        openLesson(5);
        type("1/3\r1/3\r2/3\r");
        QVERIFY(!scene().readout.won); // the ratio is there, but the promise is still open
        press("Ctrl+Return");
        QVERIFY(scene().readout.won);

        openLesson(10);
        press("1, 2, 2, 1");
        QVERIFY(scene().readout.won);
    }

    void preferencesAreRemembered() {
        press("Ctrl+D, Ctrl+=, Ctrl+Shift+A");
        openWindow();
        QCOMPARE(find<StageView>()->look().theme, Theme::Dark);
        QCOMPARE(window->workspace().preferences->zoom, 1.1);
        press("Ctrl+3, Right");
        QVERIFY(!find<StageView>()->animating());
    }

    void everythingHasAKeyAndAName() {
        press("Ctrl+3, End, Ctrl+Shift+H, Ctrl+Shift+B");
        VERIFY_CONTAINS(find("stage")->accessibleDescription(),
                        "Algorithm A3 pays 1 + 4/3 = 7/3, with L₁ = 2/3 and L₂ = 4/3.");
        std::set<QKeySequence> keys;
        for (const QAction* action : window->actions()) {
            QVERIFY2(!action->shortcuts().isEmpty(), qPrintable(action->objectName()));
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(keys.insert(key).second, qPrintable(key.toString()));
            }
        }
        press("Ctrl+/");
        VERIFY_CONTAINS(find<QTextBrowser>("helpText")->toPlainText(), "Send what is owed");
        find("helpDialog")->close();
        settle();
        press("F1");
        VERIFY_CONTAINS(find<QTextBrowser>("helpText")->toPlainText(), "Using BinDuel");
    }
};

BINDUEL_SUITE(LectureTest)

} // namespace binduel

#include "lecture_test.moc"
