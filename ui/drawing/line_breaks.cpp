#include "ui/drawing/line_breaks.h"

#include <QChar>
#include <QRegularExpression>
#include <QStringView>
#include <QTextBoundaryFinder>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace binduel {
namespace {

constexpr QChar noBreakSpace = u'\u00A0';
constexpr QChar wordJoiner = u'\u2060';
/// A widget cuts off what it cannot break, so a term that no panel could hold stays breakable.
constexpr qsizetype longestWholeTerm = 48;
constexpr qsizetype longestWholeEquation = 24;
constexpr QStringView equationSigns = u"/=≈≠≤≥<>+−×÷→";

/// "(1/2, low)" and "(total size − 1)/2" are formulas; "(as in the proof)" is an aside.
bool bracketsAFormula(const QString& text, qsizetype open, qsizetype close) {
    static const QRegularExpression twoWords(R"([A-Za-z]{2}[^A-Za-z].*[A-Za-z]{2})");
    const bool operand = (open > 0 && QStringView(u"/√").contains(text[open - 1])) || text.mid(close + 1, 1) == u'/';
    return operand || !text.mid(open, close - open).contains(twoWords);
}

/// For each character, whether it lies within the brackets of a formula.
std::vector<bool> withinFormulaBrackets(const QString& text) {
    std::vector<bool> within(static_cast<std::size_t>(text.size()));
    std::vector<qsizetype> opened;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (QStringView(u"([{").contains(text[i])) {
            opened.push_back(i);
        } else if (QStringView(u")]}").contains(text[i]) && !opened.empty()) {
            if (bracketsAFormula(text, opened.back(), i)) {
                std::fill(within.begin() + opened.back(), within.begin() + i, true);
            }
            opened.pop_back();
        }
    }
    return within;
}

/// Cuts at every space that is neither in a formula's brackets nor beside one of the operators.
QStringList partsBetweenSpaces(const QString& text, QStringView operators) {
    const std::vector<bool> bracketed = withinFormulaBrackets(text);
    const auto isOperator = [&](qsizetype i) { return i >= 0 && i < text.size() && operators.contains(text[i]); };
    QStringList parts{QString()};
    for (qsizetype i = 0; i < text.size(); ++i) {
        const bool afterRootSign = i > 0 && text[i - 1] == u'√';
        if (text[i] == u' ' && !bracketed[static_cast<std::size_t>(i)] && !afterRootSign && !isOperator(i - 1) &&
            !isOperator(i + 1)) {
            parts << QString();
        } else {
            parts.back() += text[i];
        }
    }
    return parts;
}

/// A joiner goes only where Qt would break, so that most text stays as it is.
QString joinedForQt(QString term) {
    term.replace(u' ', noBreakSpace);
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, term);
    breaks.toEnd();
    for (qsizetype at = breaks.toPreviousBoundary(); at > 0; at = breaks.toPreviousBoundary()) {
        if (term[at - 1] != u'\n') {
            term.insert(at, wordJoiner);
        }
    }
    return term;
}

bool isWholeFormula(const QString& part, qsizetype longest) {
    static const QRegularExpression formulaSign(R"([\d√βε(\[{])");
    return part.size() <= longest && part.contains(formulaSign);
}

/// For a chain of equations that is too long for a line. It breaks before a sign, as in print, and not in a quotient.
QString withTermsWhole(const QString& chain) {
    QStringList terms = partsBetweenSpaces(chain, u"/÷");
    for (QString& term : terms) {
        term = isWholeFormula(term, longestWholeTerm) ? joinedForQt(term) : term;
    }
    return terms.join(u' ').replace("= ", "=\u00A0").replace("≈ ", "≈\u00A0");
}

} // namespace

QStringList unbreakableParts(const QString& text, Keep keep) {
    QStringList parts = keep == Keep::Words ? text.split(u' ')
                                            : partsBetweenSpaces(text, keep == Keep::Equations ? equationSigns : u"/");
    parts.removeAll(QString());
    return parts;
}

QString withFormulasWhole(const QString& text) {
    QStringList parts = partsBetweenSpaces(text, equationSigns);
    for (QString& part : parts) {
        part = isWholeFormula(part, longestWholeEquation) ? joinedForQt(part) : withTermsWhole(part);
    }
    return parts.join(u' ');
}

} // namespace binduel
