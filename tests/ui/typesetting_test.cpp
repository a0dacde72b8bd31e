#include "tests/support/suite.h"
#include "ui/drawing/line_breaks.h"
#include "ui/drawing/look.h"
#include "ui/drawing/math_text.h"

#include <QTextLayout>
#include <QTextLine>

#include <algorithm>
#include <initializer_list>

namespace binduel {

class TypesettingTest : public QObject {
    Q_OBJECT

    /// The lines as a QLabel breaks them, without the characters that only steer it.
    static QStringList widgetLines(const QString& text, const QFont& font, double room) {
        QTextLayout layout(text, font);
        layout.beginLayout();
        QStringList lines;
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(room);
            lines << text.mid(line.textStart(), line.textLength()).remove(u'\u2060').simplified();
        }
        layout.endLayout();
        return lines;
    }

    static void addTerms() {
        QTest::addColumn<QString>("term");
        for (const char* term : {"7/6", "β/2", "1/√5", "(√13 + 1)/4", "2/(1 + β)", "√(1 + 4β)", "(1/2, 2)",
                                 "(1/2, low)", "(2 − β)/(1 + β)", "(total size − 1)/2", "1 / 3"}) {
            QTest::newRow(term) << term;
        }
    }

    static QString sentenceAround(const QString& term) {
        return "It ends (as we saw, at L₂ ≤ 1 + " + term + " or more) and stops.";
    }

private slots:
    void shorthandBecomesSymbols_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("set");
        for (const auto& [typed, set] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"beta", "β"},
                 {"Now L_2 <= beta.", "Now L₂ ≤ β."},
                 {"L_{2}>=1-eps", "L₂≥1-ε"},
                 {"a_j, a_{j+1} and J_12", "aⱼ, aⱼ₊₁ and J₁₂"},
                 {"(2beta + \\epsilon)/2, 0.5beta", "(2β + ε)/2, 0.5β"},
                 {"beta_1", "β₁"},
                 {"sqrt(5)/2 and sqrt(1+beta)", "√5/2 and √(1+β)"}}) {
            QTest::newRow(typed) << typed << set;
        }
        for (const char* kept : {"my_file_2",      "a_b_2",   "L_2_old", "L_2.txt",   "figure.eps", "beta.pdf", "steps",
                                 "alphabetagamma", "Beta",    "beta0.5", "beta_test", "x_max",      "a_b",      "ébeta",
                                 "beta@home",      "a <=> b", "x >>= 1", "L_{",       "_2",         ""}) {
            QTest::addRow("keeps '%s'", kept) << kept << kept;
        }
    }

    void shorthandBecomesSymbols() {
        QFETCH(QString, typed);
        QFETCH(QString, set);
        QCOMPARE(toQt(typesetShorthand(typed.toStdString())), set);
        QCOMPARE(toQt(typesetShorthand(set.toStdString())), set); // editing a caption again changes nothing
    }

    void theStageAndFiguresKeepATermOnOneLine_data() { addTerms(); }

    void theStageAndFiguresKeepATermOnOneLine() {
        QFETCH(QString, term);
        const QString text = sentenceAround(term);
        for (const Look look : {Look{Theme::Light, 15}, Look{Theme::Print, 15}}) {
            const int narrowest = qRound(1.1 * std::max(look.width(term, {}), look.width("stops.", {})));
            for (int room = narrowest; room < look.width(text, {}); room += 7) {
                const QStringList lines = look.wrapped(text, {}, room);
                QVERIFY2(lines.filter(term).size() == 1, qUtf8Printable(lines.join(u'|')));
                QCOMPARE(lines.join(u' '), text);
                // An ellipsis takes all of the term or none of it.
                const QString shown = look.wrapped(text, {}, room, 2).join(u' ').remove(" …").remove(u'…');
                QVERIFY2(shown.contains(term) || shown.size() <= text.indexOf(term), qUtf8Printable(shown));
            }
        }
    }

    void aWidgetKeepsATermOnOneLine_data() { addTerms(); }

    void aWidgetKeepsATermOnOneLine() {
        QFETCH(QString, term);
        const QString text = withFormulasWhole(sentenceAround(term));
        for (int room = 10; room < 400; room += 7) {
            const QStringList lines = widgetLines(text, Look().font({}), room);
            QVERIFY2(lines.filter(term).size() == 1, qUtf8Printable(lines.join(u'|')));
            QCOMPARE(lines.join(u' '), sentenceAround(term));
        }
    }

    void aWidgetBreaksACalculationOnlyBeforeItsSigns() {
        const auto narrowest = [](const QString& text) {
            return widgetLines(withFormulasWhole(text), Look().font({}), 1);
        };
        QCOMPARE(narrowest("ratio 5/2 ÷ 2 = 5/4 is"), (QStringList{"ratio", "5/2 ÷ 2 = 5/4", "is"}));
        QCOMPARE(narrowest("((2/3 + 2/3) + 1) ÷ 2 = (4/3 + 1) ÷ 2 = 7/6"),
                 (QStringList{"((2/3 + 2/3) + 1) ÷ 2", "= (4/3 + 1) ÷ 2", "= 7/6"}));
    }

    void aTextTooLongToSetEndsInAnEllipsis() {
        QVERIFY(Look().wrapped(QString("word ").repeated(1'000), {}, 5'000).back().endsWith(u'…'));
    }

    void anAsideInBracketsStillWraps() {
        const QString aside = "It holds (as the proof of the theorem shows) throughout.";
        QCOMPARE(withFormulasWhole(aside), aside);
    }
};

BINDUEL_SUITE(TypesettingTest)

} // namespace binduel

#include "typesetting_test.moc"
