#include "core/model/promise.h"
#include "tests/support/suite.h"

namespace binduel {

class GameTest : public QObject {
    Q_OBJECT

private slots:
    void aRefusedItemChangesNothing() {
        Game game = played("bins totals 1/2 1", "A8", "(1/3,2)").game;
        const Game::Checkpoint before = game.checkpoint();
        const auto refusalOf = [&](const std::vector<Batch>& batches) { return errorOf([&] { game.send(batches); }); };
        VERIFY_CONTAINS(refusalOf({{{0}}}), "above 0 and at most 1");
        VERIFY_CONTAINS(refusalOf({{{2}}}), "above the cap");
        VERIFY_CONTAINS(refusalOf({{{{1, 3}}}, {{{1, 4}}, 2}}),
                        "would pass the promised T₂ = 1 by 1/6: at most 1/3 may still come");
        VERIFY_CONTAINS(errorOf([&] { game.send({{{{1, 4}, Hierarchy::Low}}}, Bin::Second); }), "can only go to B₁");
        QVERIFY(game.checkpoint() == before);
    }

    void whatIsOwedKeepsEveryPromise() {
        for (const Setting& setting : settingsOnGrid(3, 3)) {
            Game game(setting, defaultAlgorithm(setting));
            if (const Item first{{1, 5}}; !refusal(setting, {}, {first})) {
                game.send({{first}});
            }
            QCOMPARE(owedText(setting, game.current().position).empty(), game.current().promiseKept);
            game.send(owedItems(setting, game.current().position, Hierarchy::Low));
            QVERIFY(game.current().promiseKept);
        }
    }

    void playingDifferentlyMakesABranch() {
        Game game = replayed("T8").game;
        const NodeId end = game.cursor();
        game.goToStep(1);
        const Game::Checkpoint before = game.checkpoint();
        game.send({{{{1, 2}}}});
        const Game::Checkpoint after = game.checkpoint();
        QCOMPARE(game.line().length(), 2);
        QVERIFY(!game.current().onScript);
        QCOMPARE(game.children(game.line()[1].node).size(), 2U);
        const std::vector<Node> removed = game.rewind(before);
        QCOMPARE(game.line().tip(), end);
        game.restore(removed, after);
        QCOMPARE(game.current().item.size, Exact(1, 2));
        game.goTo(end);
        QCOMPARE(game.standing(4).ratio.least, Exact(7, 6));
    }

    void aRunOfGrainsIsOneStop() {
        // A1 puts twelve grains into B₂, which then holds 3/5; a low item and β follow.
        const Game game = replayed("T1", Exact(4, 5)).game;
        QCOMPARE(game.line().stopAfter(0), 12);
        QCOMPARE(game.line().stopAfter(12), 13);
        QCOMPARE(game.line().stopBefore(7), 0);
    }
};

BINDUEL_SUITE(GameTest)

} // namespace binduel

#include "game_test.moc"
