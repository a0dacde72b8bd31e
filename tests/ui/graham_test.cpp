#include "tests/support/drawing_faults.h"
#include "tests/support/rows.h"
#include "tests/support/window_driver.h"
#include "ui/drawing/paint.h"
#include "ui/stage/stage_drawing.h"

#include <QImage>
#include <QPainter>
#include <QPoint>
#include <QRect>

#include <random>

namespace binduel {

/// Graham's argument on the board.
class GrahamTest : public WindowSuite {
    Q_OBJECT

    static Match greedyOn(int machines, const std::vector<Item>& items) {
        const Setting setting(Problem::Makespan, PromiseKind::None, {}, Machines{machines, machines});
        return finishedReplay(setting, findAlgorithm("greedy"), Adversary(Stream{"", items}));
    }

    static Scene sceneAt(const Match& match, Count step, const SceneOptions& options = {}) {
        return sceneOf(match, step, boundsOf(match.game.setting()), options);
    }

private slots:
    void isTrueOfEveryPositionAndFitsTheBoard() {
        std::mt19937 random(1);
        for (const int machines : {2, 3, 5, 16}) {
            std::vector<Item> items(static_cast<std::size_t>(machines) + 8);
            for (Item& item : items) {
                item.size = Exact(1 + static_cast<int>(random() % 12), 2);
            }
            const Match match = greedyOn(machines, items);
            for (Count step = 1; step <= match.game.line().length(); ++step) {
                const CaseName name(fmt::format("{} machines, step {}", machines, step));
                const Scene scene = sceneAt(match, step, {.proofOnShow = true});
                const GrahamArgument& argument = scene.argument.value();
                const Standing standing = match.game.standing(step);
                QCOMPARE(argument.start + argument.size, standing.alg);
                QCOMPARE(match.game.at(argument.step - 1).position.loads[argument.machine], argument.start);
                QVERIFY(argument.start <= argument.averageOfOthers);
                QVERIFY(max(argument.average, argument.largest) <= standing.opt.least);
                for (const Theme theme : {Theme::Light, Theme::Print}) {
                    const Look look{theme, 14};
                    const QRectF area(7, 4, 780, 620);
                    const Drawing drawing = drawStage(scene, layOutStage(scene, area, look, {}), look);
                    QCOMPARE(faultIn(drawing, {794, 628}, look), "");
                    QCOMPARE(std::ssize(linesIn(drawing, Ink::Guarantee)), 1);
                    VERIFY_CONTAINS(textIn(drawing, Ink::Good), "largest");
                }
            }
        }
    }

    void comesAndGoesWithTheProofTab() {
        window->workspace().document.show(greedyOn(3, {{1}, {2}, {2}, {4}, {1}}));
        QVERIFY(!scene().argument);
        press("Ctrl+Shift+P");
        QCOMPARE(scene().caption, "J₄ ends last. It took the least loaded machine, so it began by the other jobs’ "
                                  "average load, 2. OPT is at least the average load, 10/3, and the largest job, 4. "
                                  "So ALG ≤ 5/3 · OPT.");
        press("F9");
        QVERIFY(!scene().argument);
    }

    void outlinesTheJobThatEndsLastAndPaintsNothingOverIt() {
        const Scene scene = sceneAt(greedyOn(3, {{1}, {2}, {2}, {4}, {1}}), 5, {.proofOnShow = true});
        const Look look{Theme::Light, 20};
        QImage image(800, 600, QImage::Format_RGB32);
        image.fill(Qt::white);
        const Drawing drawing = drawStage(scene, layOutStage(scene, image.rect(), look, {}), look);
        const auto outline = std::find_if(drawing.begin(), drawing.end(), [](const Shape& shape) {
            return std::holds_alternative<Box>(shape) && std::get<Box>(shape).ink == Ink::Current;
        });
        QVERIFY(outline != drawing.end());
        QPainter painter(&image);
        paint(painter, {*outline}, look);
        const QRect job = std::get<Box>(*outline).rect.toRect();
        QCOMPARE(image.pixelColor(job.center().x(), job.top()), paletteOf(look.theme).text);
        QCOMPARE(image.pixelColor(job.topLeft() + QPoint(5, 5)), QColor(Qt::white));
    }

    void isNotMadeOfAnotherPlacement() {
        Match match = greedyOn(2, {{1}});
        match.game.send({{{1}}}, match.game.current().bin);
        QVERIFY(!sceneAt(match, 2, {.proofOnShow = true}).argument);
    }

    void aFewEqualJobsStayJobsAndManyBecomeOneBlock() {
        QCOMPARE(std::ssize(sceneAt(greedyOn(3, std::vector<Item>(6, {1})), 6).algorithm.blocks), 6);
        const Scene many = sceneAt(greedyOn(3, std::vector<Item>(60, {1})), 60);
        QCOMPARE(std::ssize(many.algorithm.blocks), 3);
        QCOMPARE(many.algorithm.blocks.front().labels.front(), "20 × 1");
    }

    void closesGrahamsStream() {
        const Match match = replayed("Graham");
        QVERIFY(!sceneAt(match, 6).argument);
        QCOMPARE(sceneAt(match, 7).argument.value().start, Exact(2));
    }
};

BINDUEL_SUITE(GrahamTest)

} // namespace binduel

#include "graham_test.moc"
