#include "core/adversaries/case_tree.h"
#include "core/adversaries/text_script.h"
#include "core/game/bounds.h"
#include "core/model/score.h"
#include "tests/support/rows.h"
#include "tests/support/suite.h"

namespace binduel {

class ConstructionTest : public QObject {
    Q_OBJECT

    static Exact forced(std::string_view id, const std::optional<Exact>& beta = {}) {
        const Proof proof = makeProof(findConstruction(id), beta);
        return CaseTree(proof.script, proof.setting).forced();
    }

    /// Plays every reply one item at a time, as a person could, and values each end by brute force.
    static Exact leastByPlay(Game& game, NodeId id, std::vector<Item>& items) {
        const std::optional<Item> item = game.scriptedItem(game[id]);
        if (!item) {
            const Problem problem = game.setting().problem();
            return game[id].promiseKept ? ratioOf(game.setting(), standingOf(game.setting(), game[id]).alg,
                                                  bruteForceOptimum(problem, items))
                                        : 0;
        }
        items.push_back(*item);
        Exact least = leastByPlay(game, game.grow(id, *item, Bin::First), items);
        if (!item->isLow()) {
            least = min(least, leastByPlay(game, game.grow(id, *item, Bin::Second), items));
        }
        items.pop_back();
        return least;
    }

private slots:
    void theTextsOfAProblemAreThoseThatNameItOrNone() {
        for (const Problem problem : allProblems) {
            std::vector<SharedText> expected = shippedTexts();
            std::erase_if(expected, [&](const SharedText& text) { return text->problem.value_or(problem) != problem; });
            QVERIFY(!expected.empty() && shippedTexts(problem) == expected);
        }
    }

    void givesTheKnownValues() {
        QCOMPARE(allConstructions().size(), 37U);
        QCOMPARE(forced("T1", Exact(4, 5)), Exact(6, 5));
        QCOMPARE(forced("T5", Exact(1, 2)), Exact(10, 9));
        QCOMPARE(forced("T18"), Exact(140, 121));
        QCOMPARE(forced("T20a", Exact(1, 2)), Exact(8, 7));
        QCOMPARE(forced("T22a", Exact(2, 5)), Exact(10, 9));
    }

    void keepsItsPromiseAndForcesItsBound() {
        std::vector<std::optional<Exact>> betas{std::nullopt, constantC(), constantG(), Exact(1, 50), Exact(5, 2)};
        for (int k = 1; k <= 30; ++k) {
            betas.emplace_back(Exact(k, 24));
        }
        std::set<std::string> atConstants;
        for (const Construction& construction : allConstructions()) {
            for (const std::optional<Exact>& beta : betas) {
                const QString refused = errorOf([&] { makeProof(construction, beta); });
                if (refused != "no error") {
                    QVERIFY2(beta && (!construction.range || !construction.range->contains(*beta) ||
                                      refused.contains("nested root")),
                             qUtf8Printable(toQt(construction.id) + ": " + refused));
                    continue;
                }
                const Proof proof = makeProof(construction, beta);
                const CaseTree tree(proof.script, proof.setting);
                const std::string where =
                    fmt::format("{} on {} forces {}", construction.id, proof.setting, tree.forced());
                QVERIFY2(tree.keepsPromise(), where.c_str());
                QVERIFY2(tree.forced() >= proof.bound - (construction.onlyInTheLimit ? proof.eps : 0), where.c_str());
                QVERIFY2(tree.forced() <= boundsOf(proof.setting).upper.value_or(Bound{2}).value, where.c_str());
                if (beta && !beta->isRational()) {
                    atConstants.insert(construction.id + (beta == constantC() ? "c" : "g"));
                }
            }
        }
        for (const char* edge : {"T5c", "T10c", "T20bg", "T23bg"}) {
            QVERIFY2(atConstants.contains(edge), edge);
        }
    }

    void theTreeAgreesWithPlayingEveryReply_data() {
        QTest::addColumn<std::string>("id");
        for (const Construction& construction : allConstructions()) {
            if (!construction.isClassic()) { // those have a suite of their own
                newRow(construction.id) << construction.id;
            }
        }
    }

    void theTreeAgreesWithPlayingEveryReply() {
        QFETCH(const std::string, id);
        const Construction& construction = findConstruction(id);
        const Adversary adversary(makeProof(construction, {}, Exact(1, 5)));
        const Proof& proof = *adversary.proof();
        Game game(proof.setting, findAlgorithm("greedy"), adversary);
        std::vector<Item> items;
        QCOMPARE(CaseTree(proof.script, proof.setting).forced(), leastByPlay(game, NodeId::Root, items));
    }

    void aScriptThatBreaksItsPromiseIsCaught() {
        const auto keeps = [](const QString& promise) {
            const SharedText text = readText("adversary Half\nproblem bins\nforces 1\nhigh 1/2");
            return CaseTree(scriptOf(text, settingOf(promise), {1, 20}), settingOf(promise)).keepsPromise();
        };
        QVERIFY(keeps("bins max 1/2"));
        QVERIFY(!keeps("bins max 2/3"));
        QVERIFY(!keeps("bins total-low 1"));
    }

    void refusesValuesOutsideItsRange() {
        VERIFY_CONTAINS(errorOf([] { replayed("T4", Exact(1, 3)); }), "it needs 1/2 ≤ β < 1");
        VERIFY_CONTAINS(errorOf([] { replayed("T6", constantC()); }), "c < β < 1, where c = (√13 − 1)/4");
        VERIFY_CONTAINS(errorOf([] { replayed("T1", {}, Exact(2, 7)); }), "ε must be 1/N");
        VERIFY_CONTAINS(errorOf([] { replayed("T12", Exact(1)); }), "takes no β");
    }

    void aSettingHasTheBoundsProvedAtItsValues_data() {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<std::string>("lower");
        QTest::addColumn<std::string>("construction");
        QTest::addColumn<std::string>("upper");
        QTest::addColumn<std::string>("algorithm");
        const auto row = [](const QString& setting, const std::string& lower, const std::string& construction,
                            const std::string& upper, const std::string& algorithm) {
            newRow(setting) << setting << lower << construction << upper << algorithm;
        };
        row("bins none", "5/4", "T2", "5/4", "A1");
        row("early none", "√2", "T20b", "√2", "A9");
        row("bins max-low 2/3", "7/6", "T8", "7/6", "A3");
        row("bins max-low 5/6", "13/12", "E1", "13/12", "A2");
        row("bins max-low 1/3", "13/12", "E3", "13/12", "A1");
        row("bins max 2", "7/6", "T2", "7/6", "A1");
        row("bins total 2", "5/4", "T12", "5/4", "A5");
        row("bins total 13/6", "31/26", "E8", "31/26", "R2");
        row("bins total 3", "1", "trivial", "5/4", "A5");
        row("bins total-low c", "(√13+1)/4", "T14", "7/6", "A6");
        row("bins total-low 0", "7/6", "T18", "7/6", "A6");
        row("bins total-high 2", "7/6", "T18", "7/6", "A7");
        row("bins totals 1/60 2", "140/121", "T18", "7/6", "A8");
        row("early max-high 3/4", "8/7", "T23b", "8/7", "A10");
    }

    void aSettingHasTheBoundsProvedAtItsValues() {
        QFETCH(const QString, setting);
        QFETCH(const std::string, lower);
        QFETCH(const std::string, construction);
        QFETCH(const std::string, upper);
        QFETCH(const std::string, algorithm);
        const Bounds bounds = boundsOf(settingOf(setting));
        QCOMPARE(bounds.lower.value, num(lower));
        QCOMPARE(bounds.lower.source, construction);
        QCOMPARE(bounds.upper.value_or(Bound{}).value, num(upper));
        QCOMPARE(bounds.upper.value_or(Bound{}).source, algorithm);
    }

    void irrationalValuesHaveBoundsOrANote() {
        const Bounds widest = boundsOf(settingOf("early max-low g"), Sources::PaperOnly);
        QCOMPARE(decimal(widest.upper.value_or(Bound{}).value - widest.lower.value, 4), "0.1305");
        QCOMPARE(boundsOf(settingOf("bins max-high √2/4")).notes.size(), 1U);
    }
};

BINDUEL_SUITE(ConstructionTest)

} // namespace binduel

#include "construction_test.moc"
