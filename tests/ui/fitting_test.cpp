#include "tests/support/rows.h"
#include "tests/support/suite.h"
#include "ui/plots/bounds_chart.h"
#include "ui/plots/ratio_chart.h"
#include "ui/stage/side_drawing.h"

#include <QStringList>

namespace binduel {

/// Trees and charts in the small places that the board leaves them.
class FittingTest : public QObject {
    Q_OBJECT

    static QStringList namesIn(const ChartLayout& layout) {
        QStringList names;
        for (const Shape& shape : layout.annotations()) {
            if (const auto* label = std::get_if<Label>(&shape)) {
                names << label->text;
            }
        }
        return names;
    }

    static bool liesIn(const Drawing& drawing, const Look& look, const QRectF& area) {
        const QRectF allowed = area.adjusted(-1, -1, 1, 1);
        return std::all_of(drawing.begin(), drawing.end(), [&](const Shape& shape) {
            const auto* box = std::get_if<Box>(&shape);
            const auto* label = std::get_if<Label>(&shape);
            return (box == nullptr || allowed.contains(box->rect)) &&
                   (label == nullptr || allowed.contains(look.bounds(*label)));
        });
    }

private slots:
    void everyTreeFitsTheCard() {
        const QRectF card(0, 0, 320, 240);
        for (const Construction& construction : allConstructions()) {
            const CaseName name(construction.id);
            const Match match = replayed(construction.id);
            const Script& script = *match.game.adversary().script();
            const CaseTree tree(script, match.game.setting(), Progress::unwatched());
            const TreeLayout layout(tree, TreeRoom{card.width(), card.height(), 12.5}, {Theme::Light, 14.5});
            QVERIFY(liesIn(layout.draw({}), layout.look(), card));
        }
    }

    /// Theorem 18 has too many cases for the card, so all but the path on show may fold.
    void aFoldedTreeKeepsThePathAndTellsTheTruth() {
        const Match match = replayed("T18");
        const Script& script = *match.game.adversary().script();
        const CaseTree tree(script, match.game.setting(), Progress::unwatched());
        for (const CaseId leaf : tree.leaves()) {
            const TreeLayout layout(tree, TreeRoom{320, 280, 12.5, leaf}, {Theme::Light, 14.5});
            QVERIFY(layout.isFolded() && liesIn(layout.draw({leaf}), layout.look(), {0, 0, 320, 280}));
            QCOMPARE(layout.caseAt(layout.rectOf(leaf).center()), leaf);
            // The last reply is on the lit path already, so it lights no other edge.
            QVERIFY(layout.draw({.current = leaf, .reply = leaf}) == layout.draw({leaf}));
            for (const Shape& shape : layout.draw({leaf})) {
                if (const auto* label = std::get_if<Label>(&shape); label != nullptr && label->text.endsWith(u'…')) {
                    QVERIFY(num(label->text.mid(2).chopped(2).toStdString()) <=
                            tree[*layout.caseAt(label->anchor)].least);
                }
            }
        }
    }

    void aHallsTreeKeepsItsTypeAndItsArea() {
        const QRectF area(0, 0, 560, 520);
        for (const Construction& construction : allConstructions()) {
            const CaseName name(construction.id);
            const Match match = replayed(construction.id);
            const CaseTree tree(*match.game.adversary().script(), match.game.setting(), Progress::unwatched());
            const SideContent content{
                .match = match, .tree = &tree, .marks = {tree.leaves().back()}, .smallestType = 24};
            const Inset inset = drawSideView(SideView::Tree, content, area, {Theme::Light, 34});
            QVERIFY(inset.look.typeSize(TextSize::Small) >= 24);
            QVERIFY(liesIn(inset.drawing, inset.look, area));
        }
    }

    void aCompactPlotNamesItsLevels() {
        const Match match = replayed("T8");
        const Chart chart = ratioChart(match.game, boundsOf(match.game.setting()), {.step = match.game.step()});
        const ChartLayout layout(chart, {0, 0, 330, 130}, {Theme::Light, 14});
        QCOMPARE(namesIn(layout), QStringList{"lower bound = guarantee = 7/6"});
        QVERIFY(layout.plot().height() > 90);
    }

    void aNarrowLegendStandsInOneColumnBesideItsTitle() {
        const Match match = replayed("T6");
        const Chart chart =
            ratioChart(match.game, boundsOf(match.game.setting()), {.step = match.game.step(), .alwaysLegend = true});
        const ChartLayout layout(chart, {0, 0, 330, 200}, {Theme::Light, 14});
        std::vector<QPointF> starts;
        for (const Shape& shape : layout.annotations()) {
            if (const auto* label = std::get_if<Label>(&shape)) {
                starts.push_back(label->anchor);
            }
        }
        QVERIFY(starts.size() >= 4); // the title, an entry of two lines, and another
        QCOMPARE(starts[1].y(), starts[0].y());
        for (std::size_t i = 2; i < starts.size(); ++i) {
            QCOMPARE(starts[i].x(), starts[1].x());
        }
        VERIFY_CONTAINS(namesIn(layout).join(' '), "not in the paper)");
    }

    void theBoundsAreNamedOnTheirCurves() {
        const Chart chart = boundsChart(familyOf(settingOf("early max-high 1/2")), {.game = QPointF(0.5, 1.05)});
        QVERIFY(chart.legend.size() <= 1);
        const QString names = namesIn(ChartLayout(chart, {0, 0, 330, 280}, {Theme::Light, 14})).join('\n');
        for (const char* part : {"upper", "lower", "A9", "A10", "23", "this game"}) {
            VERIFY_CONTAINS(names, part);
        }
    }
};

BINDUEL_SUITE(FittingTest)

} // namespace binduel

#include "fitting_test.moc"
