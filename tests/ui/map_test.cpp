#include "core/algorithms/registry.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "ui/plots/bounds_plot.h"
#include "ui/plots/map_chart.h"
#include "ui/plots/map_plot.h"

#include <QSlider>

namespace binduel {

class MapTest : public WindowSuite {
    Q_OBJECT

    const MapRegions& regions() {
        std::ignore = QTest::qWaitFor([&] { return window->workspace().map.map() != nullptr; }, 60'000);
        settle();
        return window->workspace().map.regions();
    }

    QPolygonF seriesIn(Ink ink, Series::Form form) {
        settle();
        QPolygonF points;
        for (const Series& series : find<MapPlot>()->chartLayout().chart().series) {
            points << (series.ink == ink && series.form == form ? series.points : QPolygonF());
        }
        return points;
    }

    void chooseEarlyHighTotal2() {
        press("Ctrl+K");
        choose("problem", "Early");
        choose("promise", "high total known");
        press("Return");
        QTRY_VERIFY_WITH_TIMEOUT(window->workspace().trueRatio.found() != nullptr, 60'000);
        settle();
    }

private slots:
    void theMapShowsWhyA1Holds() {
        press("Ctrl+Shift+A");
        openLesson(11);
        QVERIFY(find("map")->isVisible());
        QCOMPARE(regions().target, Exact(5, 4));
        QVERIFY(liesIn(regions().danger, {0.1, 1.6}) && liesIn(regions().danger, {1, 0.4}));
        QVERIFY(liesIn(regions().reach, {1, 1}) && !liesIn(regions().reach, {0.3, 0.3}));
        QCOMPARE(std::set(regions().secondLevels.begin(), regions().secondLevels.end()),
                 (std::set<Exact>{0, {1, 2}, {3, 2}}));
        VERIFY_CONTAINS(textOf("mapVerdict"), "clear of danger, so it holds 5/4");
        press("Right, Right, Right");
        QCOMPARE(seriesIn(Ink::Path, Series::Form::Line).back(), QPointF(2.0 / 3, 5.0 / 6));

        auto* slider = find<QSlider>("target");
        drag(slider, slider->rect().center(), {slider->width() * 0.3, slider->height() / 2.0});
        QVERIFY(regions().target < Exact(6, 5) && !regions().clash.empty());
        VERIFY_CONTAINS(textOf("mapVerdict"), "runs into danger");
    }

    void greedyWalksIntoATrap() {
        openLesson(12);
        QVERIFY(liesIn(regions().unsafe, {0.5, 0.5}) && !liesIn(regions().danger, {0.5, 0.5}));
        QVERIFY(!liesIn(regions().unsafe, {0.02, 1}) && liesIn(regions().danger, {0.5, 1.5}));
    }

    void aLongGamesPathTakesNoShortcut() {
        // A1 fills B₂ past 1/2 and then B₁, so the way from the start to any later place turns once, at (0, 0.502).
        const Setting setting(Problem::Bins, PromiseKind::None);
        Game played(setting, defaultAlgorithm(setting));
        played.send({{{{1, 500}}, 400}, {{{1, 1'000}, Hierarchy::Low}, 50}, {{{1, 3}}, 5'000}});
        for (const auto& [step, high] : {std::pair{430, 0.298}, {452, 0.298 + 2.0 / 3}, {5'450, 2.0}}) {
            const Chart chart = mapChart(played, {{5, 4}}, {.step = step});
            QCOMPARE(chart.series.at(chart.steadySeries).points,
                     QPolygonF(QList{QPointF(0, 0), QPointF(0, 0.502), QPointF(high, 0.502)}));
        }
    }

    void theGhostShowsBothLandings() {
        press("M");
        regions();
        QCOMPARE(seriesIn(Ink::Landing, Series::Form::Dots), QPolygonF(QList{QPointF(0.5, 0), QPointF(0, 0.5)}));
        press("L");
        QVERIFY(seriesIn(Ink::Landing, Series::Form::Dots).isEmpty());
    }

    void theLayerFollowsTheGameAlsoInPresent() {
        press("Ctrl+3, Ctrl+K");
        choose("source", "Theorem 6 ");
        press("Return, F5, M");
        QVERIFY(find("map")->isVisible() && !find("tabs")->isVisible());
        QVERIFY(regions().danger.empty());
        VERIFY_CONTAINS(textOf("mapVerdict"), "layer before a high item of size β has come");
        press("Right");
        QVERIFY(!regions().danger.empty());
        VERIFY_CONTAINS(textOf("mapVerdict"), "layer after");
        press("M");
        QVERIFY(!find("map")->isVisible());
    }

    void theTrueRatioComesByItselfAndCanBePlayed() {
        chooseEarlyHighTotal2();
        QCOMPARE(legend().value(1), "best possible, computed: exactly 6/5");
        chooseAlgorithm("computed");
        QCOMPARE(game().policy().guarantee(), Exact(6, 5));
        type("1\r");
        VERIFY_CONTAINS(scene().caption, "stays safe, so M₂");
        press("Ctrl+Shift+P");
        VERIFY_CONTAINS(textOf("argument"), "not in the paper");
    }

    void theBandsEdgesPlayTheirProofs() {
        chooseEarlyHighTotal2();
        press("Ctrl+Shift+B");
        QTRY_VERIFY_WITH_TIMEOUT(window->workspace().trueRatio.swept().size() > 24, 120'000);
        auto* plot = find<BoundsPlot>();
        settle();
        const QPointF band = plot->chartLayout().toPixels({2, 6.0 / 5});
        click(plot->canvas(), band + QPointF(0, 3));
        QCOMPARE(game().adversary().title(), "Strategy for 6/5");
        click(plot->canvas(), band - QPointF(0, 3));
        QVERIFY(game().policy().designPlayer() != nullptr);
        VERIFY_CONTAINS(textOf("upperTitle"), "does no worse than 6/5");
    }

    void theMapIsExported_data() {
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"pdf", "svg", "png", "tex"}) {
            QTest::newRow(ending) << ending;
        }
    }

    void theMapIsExported() {
        QFETCH(QString, ending);
        const auto exported = [&](const QString& options) {
            const QString path = folder.filePath("map." + ending);
            runBinduel("export " BINDUEL_SOURCE_DIR
                       "/resources/lessons/11-why-a1-holds.binduel --view map --width column -o " +
                       path + options);
            return readFile(path);
        };
        const QByteArray usual = exported("");
        QVERIFY(exported(" --target 6/5") != usual);
        QVERIFY(ending != "tex" || (usual.contains("danger hatching") && usual.contains("too full")));
    }
};

BINDUEL_SUITE(MapTest)

} // namespace binduel

#include "map_test.moc"
