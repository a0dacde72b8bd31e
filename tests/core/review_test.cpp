#include "core/algorithms/registry.h"
#include "core/coach/review.h"
#include "core/formats/files.h"
#include "core/formats/game_file.h"
#include "core/model/promise.h"
#include "core/model/score.h"
#include "tests/support/program.h"
#include "tests/support/rows.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <random>

namespace binduel {

class ReviewTest : public QObject {
    Q_OBJECT

    /// Up to `length` legal items with sizes in multiples of `unit`, placed at random or by the algorithm.
    static void playAtRandom(Game& game, std::mt19937& random, const Exact& unit, int length, bool byAlgorithm) {
        for (int i = 0; i < length; ++i) {
            const Hierarchy hierarchy = random() % 4 == 0 ? Hierarchy::Low : Hierarchy::High;
            const Exact largest = largestAllowed(game.setting(), game.current().position, hierarchy);
            const Exact size = min(largest, unit * (1 + random() % static_cast<unsigned>((1 / unit).floor())));
            const Bin bin = hierarchy == Hierarchy::High && random() % 2 == 0 ? Bin::Second : Bin::First;
            if (size > 0) {
                game.send({{{size, hierarchy}}}, byAlgorithm ? std::nullopt : std::optional(bin));
            }
        }
    }

    static Match placed(const QString& setting, const std::vector<std::pair<Item, Bin>>& moves) {
        Match match{Game(settingOf(setting), findAlgorithm("greedy")), {Seat::Person, Seat::Person}};
        for (const auto& [item, bin] : moves) {
            match.game.send({{item}}, bin);
        }
        return match;
    }

private slots:
    void theLosingPlacementIsNamed() {
        const Item half{{1, 2}};
        const Review review =
            Reviewer(placed("bins total-low 0", {{half, Bin::Second}, {half, Bin::First}, {{1}, Bin::First}}),
                     Side::Algorithm)
                .run();
        QCOMPARE(review.summary(), "After a₂ in B₁, a ratio of 5/4 can be forced. B₂ would have held 1.");
        QCOMPARE(review.mistakes.size(), 1U); // by the last item, both bins were as bad
        QCOMPARE(review.prospects.front().lower(), Exact(7, 6));
    }

    void sizesOffEveryGridAreJudgedToo() {
        const Review review = Reviewer(placed("early none", {{{num("√2/2")}, Bin::First}}), Side::Algorithm).run();
        QCOMPARE(review.turningPoint.value().step, 1);
        QCOMPARE(review.prospects.back().lower(), num("1 + √2/2"));
    }

    void anUnavoidableLossIsNoMistake() {
        QCOMPARE(Reviewer(replayed("T8"), Side::Algorithm).run().summary(), "No placement is provably a mistake.");
        QVERIFY(Reviewer(replayed("T8"), Side::Adversary).run().mistakes.empty());
    }

    void theAdversaryLearnsWhichItemLetTheAlgorithmOff() {
        const Review review = Reviewer(played("bins none", "A1", "1/2,2\n1/2,2\n1,2"), Side::Adversary).run();
        VERIFY_CONTAINS(review.summary().c_str(), "a₂ = (1/2, 2) let A1 off: after it, at most 1");
        VERIFY_CONTAINS(review.summary().c_str(), "(1, 2) would have led to 5/4.");
    }

    /// The engine is exact on its grid, and so a lower bound that the map must not undercut.
    void theBandHoldsTheEnginesValue() {
        std::mt19937 random(7);
        int count = 0;
        for (const Setting& setting : settingsOnGrid(2, 2)) {
            const CaseName name(toText(setting));
            const Side side = ++count % 2 == 0 ? Side::Algorithm : Side::Adversary;
            Match match{Game(setting, defaultAlgorithm(setting))};
            playAtRandom(match.game, random, {1, 6}, 3, side == Side::Adversary);
            const Review review = Reviewer(match, side).run();
            for (Count step = 0; step <= match.game.step(); ++step) {
                const SearchStart at = searchStartAt(match.game, step);
                const auto valueOn = [&](int grid) {
                    return side == Side::Algorithm
                               ? solve(setting, {grid, 1}, Progress::unwatched(), at).strategy.ratio
                               : worstStream(setting, match.game.policy(), {grid, 1}, Progress::unwatched(), at).ratio;
                };
                const Prospect& prospect = review.prospects.at(static_cast<std::size_t>(step));
                QVERIFY(prospect.upper >= valueOn(30));
                QVERIFY(prospect.lower() >= valueOn(6) - Exact(1, 1'000));
            }
        }
    }

    /// Off the grid, the lower end is played out and the upper end attacked, both against the brute-force optimum.
    void bothEndsSurviveRealPlay() {
        std::mt19937 random(11);
        for (const Setting& setting : settingsOnGrid(2, 2)) {
            const CaseName name(toText(setting));
            Match match{Game(setting, random() % 2 == 0 ? defaultAlgorithm(setting) : findAlgorithm("greedy"))};
            Game& game = match.game;
            playAtRandom(game, random, {1, 97}, 2, true);
            const Prospect prospect = prospectOf(setting, searchStartAt(game, game.step()), {&game.policy()});
            const NodeId start = game.cursor();
            const auto finalRatio = [&] {
                game.send(owedItems(setting, game.current().position, Hierarchy::Low));
                std::vector<Item> items;
                for (Count step = 1; step <= game.step(); ++step) {
                    items.push_back(game.at(step).item);
                }
                return ratioOf(setting, game.standing(game.step()).alg, bruteForceOptimum(setting.problem(), items));
            };
            for (const Exchange& exchange : prospect.attack.line) {
                game.send({exchange.batch});
            }
            QVERIFY(finalRatio() >= prospect.lower());
            for (int attempt = 0; attempt < 20; ++attempt) {
                game.goTo(start);
                playAtRandom(game, random, {1, 13}, attempt % 4, true);
                QVERIFY(finalRatio() <= prospect.upper);
            }
        }
    }

    /// Three items of 3/2 in one bin cost 11/2, against 9/2: the ratio still rises past a load of 2 + β.
    void largeItemsDoNotUndercutTheCeiling() {
        Match match{Game(settingOf("bins max 3/2"), ruleAlgorithm("s >= 1/2"))};
        match.game.send({{{{3, 2}}, 3}});
        QVERIFY(Reviewer(match, Side::Adversary).run().prospects.back().upper >= Exact(11, 9));
    }

    /// No later stop may pass the upper end, and prospectOf() itself throws if its ends cross.
    void theBandHoldsForLargeItemsAndTotals() {
        std::mt19937 random(13);
        for (const char* words : {"bins max 5/4", "bins max 3/2", "bins max 2", "bins max 3", "bins total 8",
                                  "early total-high 9", "early total 50"}) {
            for (const char* rule : {"s >= 1/2", "L2 <= L1", "s < 1/3 or L2 > 1"}) {
                const CaseName name(std::string(words) + ", " + rule);
                Game game(settingOf(words), ruleAlgorithm(rule));
                const Setting& setting = game.setting();
                for (int i = 0; i < 4; ++i) {
                    game.send({{{setting.cap() * Exact(3 + random() % 4) / 6}}});
                }
                const SearchStart at = searchStartAt(game, game.step());
                const Exact upper = prospectOf(setting, at, {&game.policy()}).upper;
                QVERIFY(prospectOf(setting, at, {}).lower() <= upper);
                for (int i = 0; i < 4; ++i) {
                    const NodeId before = game.cursor();
                    game.send(owedItems(setting, game.current().position, Hierarchy::Low));
                    QVERIFY(game.standing(game.step()).ratio.least <= upper);
                    game.goTo(before);
                    game.send({{{setting.cap()}}});
                }
            }
        }
    }

    /// With a half in the first machine and a large total, low jobs for the rest leave 3/2 against 1.
    void largeTotalsHaveAMap() {
        for (const char* words : {"early total 8", "early total 25", "early total 500"}) {
            const Review review = Reviewer(placed(words, {{{{1, 2}}, Bin::First}}), Side::Algorithm).run();
            QVERIFY(review.prospects.front().upper < Exact(102, 100));
            QCOMPARE(review.prospects.back().lower(), Exact(3, 2));
            QVERIFY(review.prospects.back().upper < Exact(152, 100));
            QCOMPARE(review.turningPoint.value().step, 1);
        }
    }

    void aVeryLongGameSaysHowFarItGot() {
        const Match match = played("bins none", "A1", "size,hierarchy,count\n1,1,1\n1,2,20000");
        VERIFY_CONTAINS(Reviewer(match, Side::Algorithm).run().summary().c_str(), "as far as step 10,000 of 20,001.");
    }

    void theCommandGivesTheSame() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("lost.binduel");
        writeFile(path, writeGame(played("bins total-low 0", "greedy", "1/2,2\n1/2,2\n1,2")));
        const QJsonObject answer = runBinduel("review --json " + path).json();
        QCOMPARE(answer["first_mistake"].toInt(), 2);
        const QJsonArray steps = answer["steps"].toArray();
        QCOMPARE(steps.size(), 3);
        QCOMPARE(steps[1]["lower"]["exact"].toString(), "5/4");
        QCOMPARE(steps[2]["upper"]["exact"].toString(), "5/4");
        QVERIFY(runBinduel("review --json --side adversary " + path).json()["first_mistake"].isNull());
        QCOMPARE(runBinduel("review --side both " + path).status, 2);
    }
};

BINDUEL_SUITE(ReviewTest)

} // namespace binduel

#include "review_test.moc"
