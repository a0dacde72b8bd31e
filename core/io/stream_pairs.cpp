#include "core/io/stream_pairs.h"

#include "core/base/limits.h"
#include "core/io/stream_cells.h"

#include <QRegularExpression>

namespace binduel {
namespace {

struct Bracketed {
    qsizetype open = 0;
    qsizetype comma = -1; ///< the last one at the top level
    qsizetype close = -1; ///< −1 if the text ends first
};

/// The next outermost bracket from `from` on.
std::optional<Bracketed> nextBracket(QStringView text, qsizetype from) {
    Bracketed found{text.indexOf(u'(', from)};
    if (found.open < 0) {
        return std::nullopt;
    }
    int depth = 0;
    for (qsizetype i = found.open; i < text.size() && found.close < 0; ++i) {
        depth += (text[i] == u'(' ? 1 : 0) - (text[i] == u')' ? 1 : 0);
        if (depth == 1 && (text[i] == u';' || (text[i] == u',' && (found.comma < 0 || text[found.comma] != u';')))) {
            found.comma = i;
        }
        found.close = depth == 0 ? i : -1;
    }
    return found;
}

QString between(const QString& text, qsizetype after, qsizetype before) {
    return text.mid(after + 1, before - after - 1).simplified();
}

class PairReader {
public:
    PairReader(const QStringList& lines, const Vocabulary& vocabulary)
        : text_(lines.join(u'\n')
                    .remove(u'$')
                    .replace("\\times", "×")
                    .remove("\\left")
                    .remove("\\right")
                    .replace("\\,", " ")),
          vocabulary_(vocabulary) {}

    StreamRows read(const Progress& progress) {
        refuseTooManyPairs();
        try {
            while (const std::optional<Bracketed> bracket = nextBracket(text_, at_)) {
                progress.throwIfCancelled();
                readBracket(*bracket);
            }
            readGap(text_.size(), false);
        } catch (const InputError& error) {
            throw onLine(line_, error.what());
        }
        return std::move(rows_);
    }

private:
    /// Counting is much quicker than reading.
    void refuseTooManyPairs() const {
        Count pairs = 0;
        for (std::optional<Bracketed> bracket = nextBracket(text_, 0); bracket && bracket->close >= 0;
             bracket = nextBracket(text_, bracket->close)) {
            if (bracket->comma >= 0 && isItem(*bracket) && ++pairs > limits::items) {
                throw InputError(tooManyItems());
            }
        }
    }

    /// As against a remark in brackets, such as “(size, hierarchy)”.
    bool isItem(const Bracketed& bracket) const {
        const QStringView inside = QStringView(text_).mid(bracket.open, bracket.close - bracket.open);
        return std::any_of(inside.begin(), inside.end(), [](QChar c) { return c >= u'0' && c <= u'9'; }) ||
               inside.contains(u"low") || inside.contains(u"high") ||
               looksLikeValue(between(text_, bracket.open, bracket.close));
    }

    void advanceTo(qsizetype position) {
        line_ += QStringView(text_).mid(at_, position - at_).count(u'\n');
        at_ = position;
    }

    /// Checks the text up to `end` for anything that would change the stream, and returns the count that it puts
    /// before the next pair.
    Count readGap(qsizetype end, bool beforePair) {
        static const QRegularExpression countAfter(R"(^ *[×x*] *(\d+)\b(?![./]\d))");
        static const QRegularExpression countBefore(R"((?<![\w./])(\d+) *([×x*]|copies of|times) *$)");
        static const QRegularExpression omission(R"(…|⋯|\.\s?\.\s?\.|\\[lc]?dots)");
        static const QRegularExpression stray(
            R"(\)|×|\bx *\d+ *$|\b(twice|times|copies|repeated)\b|\d\s+(items|jobs|grains)\b.{0,12}$)"
            R"(|(^|[\n,;])[ \t]*[\d./]*\d[ \t]*[,;\t ][ \t]*([12]|low|high)\b)");
        QString gap = text_.mid(at_, end - at_);
        if (const auto after = countAfter.match(gap); after.hasMatch() && afterPair_) {
            rows_.back().batch.count = readCount(after.captured(1));
            gap.remove(0, after.capturedLength());
        }
        Count count = 1;
        if (const auto before = countBefore.match(gap); before.hasMatch() && beforePair) {
            count = readCount(before.captured(1));
            gap.truncate(before.capturedStart());
        }
        if (const auto dots = omission.match(gap); dots.hasMatch()) {
            line_ += gap.left(dots.capturedStart()).count(u'\n');
            throw InputError("The dots leave out items. Write them all, or give a count, as in 20 × (1/20, 2).");
        }
        if (const auto odd = stray.match(gap); odd.hasMatch()) {
            line_ += gap.left(odd.capturedEnd()).count(u'\n');
            throw InputError(say("{} stands outside any pair. Write each item as (size, hierarchy), and copies as "
                                 "3 × (1/3, 2).",
                                 inQuotes(odd.captured().trimmed().toStdString())));
        }
        advanceTo(end);
        return count;
    }

    void readBracket(const Bracketed& bracket) {
        const Count count = readGap(bracket.open, bracket.comma >= 0);
        afterPair_ = false;
        if (bracket.close < 0) {
            throw InputError("A bracket is never closed.");
        }
        const QString inside = between(text_, bracket.open, bracket.close);
        if (bracket.comma >= 0 && isItem(bracket)) {
            const QString size = between(text_, bracket.open, bracket.comma);
            if (size.contains(unclear_) && text_[bracket.comma] == u',') {
                throw InputError(say("The commas in {} are unclear. A pair is (size, hierarchy); write 1.5 for 1,5.",
                                     inQuotes(inside.toStdString())));
            }
            rows_.push_back({{{readSize(size, vocabulary_, DecimalComma::Possible),
                               readHierarchy(between(text_, bracket.comma, bracket.close))},
                              count},
                             line_});
            afterPair_ = true;
        } else if (looksLikeValue(inside) && inside.toUInt() == 0) {
            // A whole number in brackets is a list mark or a year; any other value is an item without its comma.
            throw InputError(say("{} is not a pair (size, hierarchy).", inQuotes(inside.toStdString())));
        }
        advanceTo(bracket.close + 1);
    }

    const QRegularExpression unclear_{R"(,\s|[./].*,|^[1-9]\d*,[12]$)"};
    const QString text_;
    const Vocabulary& vocabulary_;
    StreamRows rows_;
    qsizetype at_ = 0;
    qsizetype line_ = 1;
    bool afterPair_ = false;
};

} // namespace

bool hasPair(const QString& line) {
    for (std::optional<Bracketed> bracket = nextBracket(line, 0); bracket;
         bracket = bracket->close < 0 ? std::nullopt : nextBracket(line, bracket->close)) {
        // In the table row "(√13−1)/4, 2" the comma is outside the brackets; in "max(1/2, 1/3)" they have a name.
        const QStringView before = QStringView(line).left(bracket->open);
        if (bracket->comma >= 0 && !before.endsWith(u"min") && !before.endsWith(u"max") &&
            looksLikeValue(between(line, bracket->open, bracket->comma))) {
            return true;
        }
    }
    return false;
}

StreamRows readPairs(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress) {
    return PairReader(lines, vocabulary).read(progress);
}

} // namespace binduel
