#include "tests/support/drawing_faults.h"
#include "tests/support/window_driver.h"
#include "ui/stage/stage_drawing.h"

#include <QMetaObject>
#include <QWindow>

namespace binduel {

/// Moves made on the board, with the mouse alone.
class BoardMovesTest : public WindowSuite {
    Q_OBJECT

    StageView* board() const { return find<StageView>(); }

    /// In the middle of that column, at that load.
    QPointF pointAt(double column, double load) const {
        return board()->stageGeometry().algorithm.rect(column, load, 0).center();
    }

    void hover(QPointF at) { QTest::mouseMove(window->windowHandle(), board()->mapTo(window.get(), at.toPoint())); }

    QString wordsOnBoard(Ink ink) const {
        return textIn(drawStage(scene(), board()->stageGeometry(), board()->look()), ink);
    }

    Draft& draft() const { return window->workspace().draft; }

private slots:
    void theEdgeSizesTheNextItemAndAClickSendsIt() {
        VERIFY_CONTAINS(wordsOnBoard(Ink::Accent), "drag to resize");
        drag(board(), pointAt(laneColumn, 0.5), pointAt(laneColumn, 0.337));
        QCOMPARE(draft().sizeText(), "1/3");
        QCOMPARE(game().step(), 0);
        click(board(), pointAt(laneColumn, 0.15));
        QCOMPARE(game().step(), 1);
        QCOMPARE(game().current().item.size, Exact(1, 3));
        // A click above the item only sizes it.
        click(board(), pointAt(laneColumn, 0.584));
        QCOMPARE(draft().sizeText(), "7/12");
        QCOMPARE(game().step(), 1);
    }

    void theNextItemIsSentByDraggingItOver_data() {
        QTest::addColumn<QString>("size");
        QTest::newRow("by its body") << "1/2";
        QTest::newRow("one so small that it is all edge") << "1/200";
    }

    void theNextItemIsSentByDraggingItOver() {
        QFETCH(QString, size);
        draft().setSizeText(size);
        const Exact exact = num(size.toStdString());
        drag(board(), pointAt(laneColumn, exact.toDouble() / 2), pointAt(0, 0.9));
        QCOMPARE(game().step(), 1);
        QCOMPARE(game().current().item.size, exact);
    }

    void anItemLetGoElsewhereStaysAsItWas() {
        drag(board(), pointAt(laneColumn, 0.2), board()->stageGeometry().ground.center());
        QCOMPARE(game().step(), 0);
        QCOMPARE(draft().sizeText(), "1/2");
        QVERIFY(!scene().ghost.value().carriedBy);
    }

    void aDoubleClickSendsOneItem() {
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           board()->mapTo(window.get(), pointAt(laneColumn, 0.2).toPoint()));
        QCOMPARE(game().step(), 1);
    }

    void thePreviewTellsWhatTheItemWouldDo() {
        press("Ctrl+3, Right, Right, Right, Ctrl+1"); // Theorem 8, before its last item
        draft().setSizeText("2/3");
        VERIFY_CONTAINS(wordsOnBoard(Ink::Accent), "stretches to 4/3 ratio 7/6");
        click(board(), pointAt(laneColumn, 0.3));
        QCOMPARE(ratio(), Exact(7, 6));
    }

    void aForbiddenBinSaysWhy() {
        press("Ctrl+2"); // Theorem 8 begins with a low item
        const QString reason = "This item is low, so only B₁ can take it.";
        hover(pointAt(1, 0.5));
        QCOMPARE(wordsOnBoard(Ink::Warning), reason);
        hover(pointAt(0, 0.5));
        QCOMPARE(wordsOnBoard(Ink::Warning), "");
        VERIFY_CONTAINS(wordsOnBoard(Ink::Accent), "fills to 2/3");

        drag(board(), pointAt(laneColumn, 0.3), pointAt(1, 0.5));
        QCOMPARE(game().step(), 0);
        QCOMPARE(wordsOnBoard(Ink::Warning), reason);
        drag(board(), pointAt(laneColumn, 0.3), pointAt(0, 0.5));
        QCOMPARE(game().current().position.loads.first, Exact(2, 3));
        click(board(), pointAt(1, 1.2));
        QCOMPARE(game().current().position.loads.second, Exact(1, 3));
    }

    void aGoodMoveIsNotFollowedByARefusalUnderThePointer() {
        openLesson(10); // the third job is the last high one
        for (const double column : {0, 1, 1}) {
            click(board(), pointAt(column, 0.5));
        }
        hover(pointAt(1, 0.52));
        QVERIFY(scene().ghost.value().item.isLow() && scene().ghost.value().refusal.isEmpty());
        click(board(), pointAt(1, 0.5));
        QCOMPARE(scene().ghost.value().refusal, "This job is low, so only M₁ can take it.");
    }

    void aJobIsSizedAndSentAlongItsRow() {
        openLesson(9);
        press("Home, Ctrl+1");
        QVERIFY(!board()->stageGeometry().algorithm.upright());
        draft().setSizeText("1/2");
        drag(board(), pointAt(laneColumn, 0.5), pointAt(laneColumn, 0.253));
        QCOMPARE(draft().sizeText(), "1/4");
        // By its label, which is easier to hit than a short job.
        drag(board(), pointAt(laneColumn, 0) - QPointF(2 * board()->look().em, 0), pointAt(1, 0.8));
        QCOMPARE(game().step(), 1);
        QCOMPARE(game().current().item.size, Exact(1, 4));
    }

    void otherViewsHearOfAnOutcomeOnlyOnceItShows() {
        press("Ctrl+3, Right, Right, Right");
        board()->finishAnimation();
        QStringList ratios;
        const QMetaObject::Connection listening =
            connect(board(), &StageView::sceneChanged, this, [&] { ratios << board()->sceneOnShow().readout.exact; });
        window->workspace().forward();
        QCOMPARE(scene().readout.exact, "7/6");
        QVERIFY(!ratios.contains("7/6"));
        QTRY_VERIFY(ratios.contains("7/6"));
        disconnect(listening);
    }

    void theScaleEasesToHigherLoads() {
        paste("1,1\n1,1\n1,1");
        press("Home");
        board()->finishAnimation();
        window->workspace().document.goToStep(3);
        board()->finishAnimation();
        QCOMPARE(board()->sceneOnShow().scale, 3.0);
        window->workspace().document.goToStep(0);
        QVERIFY(board()->sceneOnShow().scale > 1.5);
        QTRY_COMPARE(board()->sceneOnShow().scale, 1.5);
    }
};

BINDUEL_SUITE(BoardMovesTest)

} // namespace binduel

#include "board_moves_test.moc"
