#include "core/io/stream_cells.h"

#include "core/base/limits.h"

#include <QLocale>
#include <QRegularExpression>

namespace binduel {
namespace {

bool isDate(const QString& cell) {
    static const QString month = "(jan|feb|mar|mär|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|fév|avr|ene|abr)"
                                 R"(\p{L}*\.?)";
    static const QRegularExpression date(
        QString(R"(^(\d{1,2}[-./ ]+%1([-./ ]+\d{2,4})?|%1[-./ ]+\d{1,4}(,? \d{4})?|\d{4}[-/.]\d{1,2}[-/.]\d{1,2})"
                R"(|\d{1,2}[-/.]\d{1,2}[-/.](\d\d|\d{4})|\d{1,2}\.\d{1,2}\.|\d{1,2}月\d{1,2}日)([ T]\d+:\d+.*)?$)")
            .arg(month),
        QRegularExpression::CaseInsensitiveOption);
    return date.match(cell).hasMatch();
}

bool isPlainNumber(const QString& cell) {
    int marks = 0;
    return std::all_of(cell.begin(), cell.end(), [&](QChar c) {
        return c.isDigit() || ((c == u'.' || c == u'/') && ++marks == 1 && cell.back() != c);
    });
}

/// numpy and C print 0.1 as 1.000000000000000056e-01. The shortest decimal with the same double is what was meant.
QString withoutBinaryNoise(const QString& cell) {
    static const QRegularExpression fullPrecision(R"(^\d\.\d{16,18}e[-+]\d\d$)");
    return fullPrecision.match(cell).hasMatch() ? QString::number(cell.toDouble(), 'e', QLocale::FloatingPointShortest)
                                                : cell;
}

/// 1/3 + 1/4 in LaTeX, as it is pasted from a paper's source.
QString withoutLatex(QString cell) {
    static const QRegularExpression root(R"(\\sqrt\{([^{}]*)\})");
    static const QRegularExpression fraction(R"(\\[td]?frac\{([^{}]*)\}\{([^{}]*)\})");
    return cell.replace(root, "sqrt(\\1)").replace(fraction, "((\\1)/(\\2))").remove(u'$').replace("\\beta", "β");
}

} // namespace

Exact readSize(const QString& cell, const Vocabulary& vocabulary, DecimalComma comma) {
    if (cell.isEmpty()) {
        throw InputError("The size is missing.");
    }
    if (isPlainNumber(cell)) {
        return parseNumber(cell.toStdString(), vocabulary);
    }
    if (isDate(cell)) {
        throw InputError(say("The size {} is a date: a spreadsheet has probably turned a fraction into it. "
                             "Format the column as text and type the fraction again.",
                             inQuotes(cell.toStdString())));
    }
    QString text = withoutLatex(withoutBinaryNoise(cell));
    if (text.startsWith(u'=') || text.startsWith(u'\'')) {
        text.remove(0, 1).remove(u'"');
    }
    if (comma == DecimalComma::Certain && !text.contains(u'(') && !text.contains(u'/')) {
        text.replace(u',', u'.');
    }
    try {
        return parseNumber(text.toStdString(), vocabulary);
    } catch (const InputError& error) {
        throw InputError(say("The size {} cannot be read. {}", inQuotes(cell.toStdString()), error.what()));
    }
}

Hierarchy readHierarchy(const QString& cell) {
    if (cell.isEmpty()) {
        throw InputError("The hierarchy is missing: it must be 1 (low) or 2 (high).");
    }
    return parseHierarchy(cell.toStdString());
}

Count readCount(const QString& cell) {
    if (cell.isEmpty() || cell == "NA" || cell.compare("nan", Qt::CaseInsensitive) == 0) {
        return 1;
    }
    static const QRegularExpression thousands(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    if (thousands.match(cell).hasMatch()) {
        throw InputError(say("The count {} could have decimals or thousands. Write it without a separator.",
                             inQuotes(cell.toStdString())));
    }
    Exact count;
    try {
        count = parseNumber(cell.toStdString());
    } catch (const InputError&) {
        count = 0; // refused below, with the range
    }
    if (!count.isInteger() || count < 1 || count > limits::items) {
        throw InputError(say("The count {} is not allowed: it must be a whole number from 1 to the limit of {}.",
                             inQuotes(cell.toStdString()), limits::items));
    }
    return count.floor();
}

bool looksLikeValue(const QString& cell) {
    static const QRegularExpression start(R"(^[-−+=('$]*(\.?\d|[√½⅓⅔¼¾⅕-⅞βε]|sqrt|\\[td]?frac|(beta|[cg])\b))");
    return start.match(cell).hasMatch() || isDate(cell);
}

InputError onLine(qsizetype line, const std::string& message) {
    return InputError{line == 0 ? message : say("line {}: {}", std::to_string(line), message)};
}

} // namespace binduel
