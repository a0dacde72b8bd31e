#include "core/bounds/setting_adversary.h"
#include "core/check/strategy_check.h"
#include "core/coach/hint.h"
#include "core/coach/machine_attack.h"
#include "core/coach/review.h"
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

/// Hints, reviews and computed bounds outside the paper's model, against plain recursion over every move.
class MachineCoachTest : public QObject {
    Q_OBJECT

    struct Table {
        Setting setting;
        Position position = {};
        std::vector<Item> items = {};
        AlgorithmMemory memory = {};

        Table after(const Item& item, Bin bin) const {
            Table next{setting, position.after(setting, {item}, bin), items, memory};
            next.items.push_back(item);
            return next;
        }
    };

    static Setting on(const QString& words, int count, int takingLow) {
        const Setting two = settingOf(words);
        return {two.problem(), two.promiseKind(), two.values(), Machines{count, takingLow}};
    }

    static Table tableOf(const Game& game, Count step) {
        Table table{game.setting(), game.at(step).position, {}, game.at(step).memory};
        for (Count k = 1; k <= step; ++k) {
            table.items.push_back(game.at(k).item);
        }
        return table;
    }

    static Exact leastCost(const Table& table, std::size_t next = 0, const Loads& loads = {}) {
        if (next == table.items.size()) {
            return costOf(table.setting, loads);
        }
        std::optional<Exact> least;
        for (const Bin bin : binsThatDiffer(table.setting, loads, table.items[next].hierarchy)) {
            Loads more = loads;
            more[bin] += table.items[next].size;
            const Exact cost = leastCost(table, next + 1, more);
            least = min(least.value_or(cost), cost);
        }
        return least.value();
    }

    static Exact ratioAt(const Table& table) {
        return ratioToCost(table.setting, table.position.loads, leastCost(table));
    }

    static bool allows(const Table& table, const Item& item) {
        const std::optional<Exact>& promised = table.setting.told(Quantity::Optimum);
        return !refusal(table.setting, table.position, {item}) &&
               (!promised || leastCost(table.after(item, Bin::First)) <= *promised);
    }

    /// The value of a game that its promise keeps finite, with sizes in multiples of `step`.
    static Exact minimax(const Table& table, const Exact& step, const Policy* policy) {
        Exact best = promiseKept(table.setting, table.position) ? ratioAt(table) : 0;
        for (const Hierarchy hierarchy : {Hierarchy::High, Hierarchy::Low}) {
            for (Item item{step, hierarchy}; allows(table, item); item.size += step) {
                std::optional<Exact> least;
                for (const Bin bin : table.setting.binsFor(hierarchy)) {
                    if ((policy == nullptr || policy->decide(table.position, {}, item).bin == bin) &&
                        (!least || *least > best)) {
                        const Exact value = minimax(table.after(item, bin), step, policy);
                        least = min(least.value_or(value), value);
                    }
                }
                best = max(best, least.value());
            }
        }
        return best;
    }

    /// The least ratio that the strategy ends with; 0 if some reply makes it break the promise.
    static Exact forcedBy(const Strategy& strategy, const Table& table, MoveId move) {
        if (move == MoveId::End) {
            return promiseKept(table.setting, table.position) ? ratioAt(table) : 0;
        }
        const Strategy::Step& step = strategy.steps.at(static_cast<std::size_t>(move));
        Exact least = allows(table, step.item) ? 1'000 : 0;
        for (const Bin bin : table.setting.binsFor(step.item.hierarchy)) {
            const MoveId next = step.next[rankOf(table.setting, table.position.loads, bin)];
            least = min(least, forcedBy(strategy, table.after(step.item, bin), next));
        }
        return least;
    }

    /// Up to `length` items of one or two steps, placed at random or by the algorithm.
    static void playAtRandom(Game& game, std::mt19937& random, const Exact& step, int length, bool byAlgorithm) {
        for (int i = 0; i < length; ++i) {
            const bool low = game.setting().hasHierarchy() && random() % 3 == 0;
            const Item item{step * (1 + random() % 2), low ? Hierarchy::Low : Hierarchy::High};
            const std::span<const Bin> bins = game.setting().binsFor(item.hierarchy);
            if (item.size <= game.largestNext(item.hierarchy).size) {
                game.send({{item}}, byAlgorithm ? std::nullopt : std::optional(bins[random() % bins.size()]));
            }
        }
    }

    static Match placed(const Setting& setting, const std::vector<std::pair<Exact, int>>& moves) {
        Match match{Game(setting, findAlgorithm("greedy")), {Seat::Person, Seat::Person}};
        for (const auto& [size, machine] : moves) {
            match.game.send({{{size}}}, static_cast<Bin>(machine));
        }
        return match;
    }

private slots:
    void bothEndsHoldThePlainMinimax() {
        std::mt19937 random(21);
        for (const char* words : {"makespan total 3", "makespan optimum 1", "bins total 3", "early total 3"}) {
            for (const Machines machines : {Machines{2, 2}, {3, 1}, {3, 2}, {3, 3}}) {
                for (const Side side : {Side::Algorithm, Side::Adversary}) {
                    const Setting setting = on(words, machines.count, machines.takingLow);
                    const CaseName name(toText(setting));
                    Match match{Game(setting, findAlgorithm("greedy"))};
                    playAtRandom(match.game, random, {1, 2}, 4, side == Side::Adversary);
                    const Review review = Reviewer(match, side).run();
                    for (Count step = 1; step <= match.game.step(); ++step) {
                        const Exact value = minimax(tableOf(match.game, step), {1, 2},
                                                    side == Side::Adversary ? &match.game.policy() : nullptr);
                        const Prospect& prospect = review.prospects.at(static_cast<std::size_t>(step));
                        QVERIFY(prospect.lower() >= value);
                        QVERIFY(prospect.upper >= value);
                    }
                }
            }
        }
    }

    void offEveryGridTheLowerEndSurvivesEveryReply() {
        std::mt19937 random(22);
        int sharp = 0;
        for (const char* words : {"makespan none", "makespan max √2", "makespan total 17/7", "makespan optimum 1",
                                  "bins none", "bins max √2/2", "early total √7"}) {
            for (const int takingLow : {1, 2, 3}) {
                const Setting setting = on(words, 3, takingLow);
                const CaseName name(toText(setting));
                Game game(setting, findAlgorithm("greedy"));
                playAtRandom(game, random, takingLow == 2 ? Exact(17, 97) : num("√2/5"), 2, false);
                const SearchStart at = searchStartAt(game, game.step());
                const Strategy best =
                    climbGrids(setting, {{at.position, itemsOf(setting, at)}},
                               {.positions = positionsFor(Thoroughness::Glance) / 4}, Progress::unwatched())
                        .best.front();
                if (best.ratio > 1) {
                    ++sharp;
                    const MoveId first = best.steps.empty() ? MoveId::End : MoveId{0};
                    QVERIFY(forcedBy(best, tableOf(game, game.step()), first) >= best.ratio);
                }
            }
        }
        QVERIFY2(sharp >= 18, qPrintable(QString::number(sharp)));
    }

    void theScaleOfAMakespanChangesNothing() {
        for (const Exact& size : {Exact(1), Exact(120), Exact(3, 1'000), num("√2")}) {
            const CaseName name(toText(size));
            Match match{Game(on("makespan none", 3, 3), findAlgorithm("greedy"))};
            match.game.send({{{size}, 6}});
            const Hint hint = HintFinder(match, {}).run();
            QCOMPARE(hint.outlook, "From here you can force at least 5/3.");
            QCOMPARE(hint.item.value().size, 3 * size);
            QVERIFY(hint.settled);
        }
    }

    void aPlacementIsAMistakeOnlyAgainstAGuarantee() {
        QCOMPARE(Reviewer(placed(on("makespan none", 3, 3), {{1, 2}, {1, 2}}), Side::Algorithm).run().summary(),
                 "After J₂ in M₂, a ratio of 2 can be forced. M₁ would have held 5/3.");
        // fit stacks the first two on M₂, and on M₁ they are as good.
        const Setting stretching = on("makespan optimum 3", 2, 2);
        QVERIFY(Reviewer(placed(stretching, {{2, 1}, {2, 1}}), Side::Algorithm).run().mistakes.empty());
        QCOMPARE(Reviewer(placed(stretching, {{2, 1}, {3, 1}}), Side::Algorithm).run().turningPoint.value().step, 2);

        const Review open = Reviewer(placed(on("makespan none", 3, 1), {{1, 2}, {1, 2}}), Side::Algorithm).run();
        QVERIFY(open.prospects.back().lower() >= 2);
        QCOMPARE(open.summary(), "No placement is provably a mistake. Few can be, since no guarantee is known here.");
    }

    void theAdversaryLearnsWhichJobLetGreedyOff() {
        Match match{Game(on("makespan total 4", 2, 2), findAlgorithm("greedy"))};
        // After 1 and 1, a job of 2 would end at 3 against 2.
        match.game.send({{{1}, 2}, {{Exact(3, 2)}}, {{Exact(1, 2)}}});
        QCOMPARE(Reviewer(match, Side::Adversary).run().summary(),
                 "J₃ = 3/2 let greedy off: after it, at most 5/4 can be forced. 2 would have led to 3/2.");
    }

    void thePlacersHintsConcedeNoMoreThanTheSolversAdversaryForces() {
        for (const Setting& setting : {on("makespan none", 3, 3), on("makespan none", 3, 1), on("early none", 3, 1)}) {
            const CaseName name(toText(setting));
            Match match{Game(setting, findAlgorithm("greedy"), adversaryOf(setting, Progress::unwatched())),
                        {Seat::Program, Seat::Person}};
            Game& game = match.game;
            while (const std::optional<Item> waiting = game.scriptedItem(game.current())) {
                game.send({{*waiting}}, HintFinder(match, waiting).run().bin.value());
            }
            QCOMPARE(game.standing(game.step()).ratio.least, forcedByProof(game, 0));
        }
    }

    void theSolverPlaysOnlyWhereNoProofIsAsGood() {
        const auto adversary = [](const Setting& setting) { return adversaryOf(setting, Progress::unwatched()); };
        QCOMPARE(adversary(on("makespan none", 3, 3)).proof()->construction->id, "C2");
        QCOMPARE(adversary(on("makespan none", 16, 16)).proof()->construction->id, "C3");
        for (const Setting& setting : {on("makespan none", 3, 1), on("makespan total 600", 4, 2), on("bins none", 3, 3),
                                       on("bins max √2/2", 3, 1), on("early none", 8, 3)}) {
            const CaseName name(toText(setting));
            const Adversary found = adversary(setting);
            QVERIFY(found.strategy() != nullptr && found.strategy()->setting == setting);
            QCOMPARE(checkStrategy(*found.strategy()).fault.value_or(""), "");
        }
    }

    void theCommandsGiveTheSame() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("stacked.binduel");
        writeFile(path, writeGame(placed(on("makespan none", 2, 2), {{1, 2}, {1, 2}})));
        const QJsonObject review = runBinduel("review --json " + path).json();
        QCOMPARE(review["first_mistake"].toInt(), 2);
        QCOMPARE(review["start"]["lower"]["exact"].toString(), "3/2");
        QCOMPARE(review["steps"][1]["lower"]["exact"].toString(), "2");

        const QJsonObject bounds = runBinduel("bounds --problem makespan --machines 3 --low-machines 1 --know total "
                                              "--total 3 --search --json --certificates " +
                                              folder.path())
                                       .json();
        const QString lower = bounds["lower"]["exact"].toString();
        QCOMPARE(bounds["lower"]["source"].toString(), "computed");
        QVERIFY(num(lower.toStdString()) >= Exact(3, 2) && bounds["upper"].isNull());
        QCOMPARE(runBinduel("check --json " + folder.filePath("lower.json")).exact("ratio"), lower);
    }
};

BINDUEL_SUITE(MachineCoachTest)

} // namespace binduel

#include "machine_coach_test.moc"
