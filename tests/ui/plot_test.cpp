#include "core/bounds/bound_curves.h"
#include "tests/support/window_driver.h"
#include "ui/export/figure.h"
#include "ui/plots/bounds_plot.h"
#include "ui/plots/ratio_plot.h"

#include <QApplication>
#include <QPoint>
#include <QWheelEvent>
#include <QWindow>

#include <cmath>

namespace binduel {

class PlotTest : public WindowSuite {
    Q_OBJECT

    void turnWheel(ChartView* view, QPointF data, int notches) {
        const QPointF at = view->chartLayout().toPixels(data);
        QWheelEvent turn(view->canvas()->mapTo(window.get(), at), view->canvas()->mapToGlobal(at), {},
                         {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(window->windowHandle(), &turn);
        settle();
    }

    double lastStepDrawn() const {
        double last = 0;
        for (const Series& series : find<RatioPlot>()->chartLayout().chart().series) {
            if (series.ink == Ink::Ratio || series.ink == Ink::Future) {
                last = std::max(last, series.points.boundingRect().right());
            }
        }
        return last;
    }

    static QStringList textsOf(const Drawing& drawing) {
        QStringList texts;
        for (const Shape& shape : drawing) {
            if (const auto* label = std::get_if<Label>(&shape)) {
                texts << label->text;
            }
        }
        return texts;
    }

private slots:
    void thePlacerDoesNotSeeWhatTheReplayShowed() {
        press("Ctrl+3, End");
        QCOMPARE(window->workspace().seen.furthest(), 4);
        press("Ctrl+2");
        QCOMPARE(window->workspace().seen.furthest(), 0);
        press("1, 2, Left");
        QCOMPARE(window->workspace().seen.furthest(), 2);
        press("Ctrl+3");
        QCOMPARE(game().step(), 4);
    }

    void theWheelZoomsADragPansAndADoubleClickResets() {
        paste("200 x (1/100, 2)");
        press("End");
        auto* plot = find<RatioPlot>();
        const auto axis = [&] { return plot->chartLayout().chart().x; };
        turnWheel(plot, {100, 1.1}, 6);
        const ChartAxis zoomed = axis();
        QVERIFY(zoomed.from > 70 && zoomed.from < 100 && zoomed.to > 100 && zoomed.to < 130);
        drag(plot->canvas(), plot->chartLayout().toPixels({100, 1.1}), plot->chartLayout().toPixels({90, 1.1}));
        QVERIFY(std::abs(axis().from - zoomed.from - 10) < 0.5);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           plot->canvas()->mapTo(window.get(), plot->rect().center()));
        QTest::qWait(QApplication::doubleClickInterval() + 50);
        QCOMPARE(axis().from, 0);
        QCOMPARE(axis().to, 204);
        QCOMPARE(game().step(), 200); // neither gesture was taken for a click

        turnWheel(plot, {100, 1.1}, 6);
        press("Home");
        QCOMPARE(axis().from, 0); // the view follows the cursor
        QVERIFY(axis().to < 60);
    }

    void aReplayKeepsItsEndToItself() {
        press("Ctrl+3, Right");
        QTRY_COMPARE(lastStepDrawn(), 1);
        press("Right, Right, Home");
        QCOMPARE(lastStepDrawn(), 3);
        auto* plot = find<RatioPlot>();
        QTest::mouseMove(window->windowHandle(),
                         plot->canvas()->mapTo(window.get(), plot->chartLayout().toPixels({4, 1.1})).toPoint());
        QCOMPARE(plot->hoverText(), "a₄ is still to come; click to go there");
    }

    void anUpperBoundOpensNoLowerBoundProof() {
        press("Ctrl+Shift+B");
        choose("family", "Early work, largest job is low");
        auto* plot = find<BoundsPlot>();
        click(plot->canvas(), plot->chartLayout().toPixels({0.5, 1.1547}) - QPointF(0, 2));
        QVERIFY(!game().adversary().exists());
        QCOMPARE(textOf("upperTitle"), "R1 does no worse than 2√3/3");
    }

    void everyCurveIsLabelled_data() {
        QTest::addColumn<QString>("construction");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("bins, max") << "T1" << QStringList{"A1", "m 1", "m 2"};
        QTest::newRow("bins, max-low") << "T8" << QStringList{"A1", "A2", "m 4", "m 8", "E1", "E3"};
        QTest::newRow("bins, max-high") << "T5" << QStringList{"A1", "A2", "m 5", "m 6", "E4", "E5"};
        QTest::newRow("early, max") << "T20a" << QStringList{"A9", "m 20a", "m 20b", "E6"};
        QTest::newRow("early, max-low") << "E2" << QStringList{"A9", "A10", "m 22a", "m 22b", "E2", "E7, R1"};
        QTest::newRow("early, max-high") << "T23a" << QStringList{"A9", "A10", "m 23a", "m 23b"};
        QTest::newRow("bins, total") << "E8" << QStringList{"A5", "E8, R2"};
        QTest::newRow("early, total") << "E9" << QStringList{"A9", "E9, R2"};
    }

    void everyCurveIsLabelled() {
        QFETCH(QString, construction);
        QFETCH(QStringList, names);
        const Match match = replayed(construction.toStdString());
        FigureOptions options{.view = View::Bounds, .width = {85}};
        const auto texts = [&] {
            return textsOf(figuresOf(match, {match.game.step()}, options, Progress::unwatched()).front().drawing);
        };
        const QStringList all = texts();
        for (const QString& name : names) {
            QVERIFY2(std::any_of(all.begin(), all.end(), [&](const QString& text) { return text.endsWith(name); }),
                     qPrintable(name));
        }
        QVERIFY(all.contains("this game"));
        options.gameDot = false;
        QVERIFY(!texts().contains("this game"));
    }

    void thePapersWidestGapIsClosed() {
        double widest = 0;
        for (const BoundsSample& sample : sampleBounds({Problem::Early, PromiseKind::MaxLow})) {
            widest = std::max(widest, (sample.paperUpper.value - sample.paperLower.value).toDouble());
            QCOMPARE(sample.lower.value, sample.upper.value);
        }
        QVERIFY(std::abs(widest - 0.1305) < 2e-4);
    }
};

BINDUEL_SUITE(PlotTest)

} // namespace binduel

#include "plot_test.moc"
