#include "core/io/stream_file.h"

#include "core/base/limits.h"
#include "core/io/stream_cells.h"
#include "core/io/stream_pairs.h"
#include "core/io/stream_table.h"
#include "core/io/table_layout.h"
#include "core/io/text_decoding.h"
#include "core/model/promise.h"

#include <QRegularExpression>

namespace binduel {
namespace {

QString withoutComment(const QString& line) {
    static const QRegularExpression spreadsheetError(R"(^#(N/A|[A-Z/0]+[!?]))");
    bool quoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        quoted = quoted != (line[i] == u'"');
        // #VALUE! is a cell gone wrong, and must be reported.
        if (line[i] == u'#' && !quoted && !spreadsheetError.match(line.mid(i, 12)).hasMatch()) {
            return line.left(i);
        }
    }
    return line;
}

/// Drops the comments, except a header that numpy has written as one, or one that starts with a column "#".
void removeComments(QStringList& lines) {
    static const QRegularExpression numberColumn(R"(^#[,;\t])");
    std::optional<std::pair<qsizetype, QString>> header;
    bool beforeContent = true;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QString line = lines[i].trimmed();
        if (beforeContent && line.startsWith(u'#') && isTableHeader(line.mid(1))) {
            header = {i, numberColumn.match(line).hasMatch() ? "index" + line.mid(1) : line.mid(1).trimmed()};
        }
        if (line.contains(u'#')) {
            lines[i] = withoutComment(lines[i]);
        }
        if (beforeContent && !lines[i].trimmed().isEmpty()) {
            beforeContent = false;
            if (header && headsRow(header->second, lines[i])) {
                lines[header->first] = header->second;
            }
        }
    }
}

/// Pairs, unless a header comes first, or follows a title that happens to hold a pair.
bool isPairNotation(const QStringList& lines) {
    constexpr qsizetype titleLines = 30;
    const auto top = lines.begin() + std::min(lines.size(), titleLines);
    const auto header =
        std::find_if(lines.begin(), top, [](const QString& l) { return isTableHeader(l) && !hasPair(l); });
    const auto row =
        std::find_if(header + (header == top ? 0 : 1), top, [](const QString& l) { return !l.trimmed().isEmpty(); });
    if (row != top && headsRow(*header, *row)) {
        return false;
    }
    return std::any_of(lines.begin(), lines.end(), hasPair);
}

/// One quick pass, so that an oversized text is refused before it is cut into lines.
void refuseOversized(const QString& text) {
    constexpr Count mostBreaks = 6 * limits::items; // leaves room for comments, empty rows and CR LF
    Count breaks = 0;
    std::size_t length = 0;
    bool afterComma = false;
    for (const QChar& c : text) {
        const char16_t code = c.unicode();
        const bool isBreak = endsLine(c);
        if (isBreak && ++breaks > mostBreaks) {
            throw InputError(tooManyItems());
        }
        length = isBreak || (afterComma && (code == u')' || code == u'）')) ? 0 : length + 1;
        if (length > limits::lineLength) {
            const QStringView before(text.data(), &c);
            throw onLine(std::max(before.count(u'\n'), before.count(u'\r')) + 1,
                         say("The line is too long: the limit is {} characters.", limits::lineLength));
        }
        afterComma = code == u',' || code == u';' || code == u'，' || (afterComma && code != u'(' && code != u')');
    }
}

std::string nearMissOf(const Setting& setting, Quantity quantity, const Exact& has) {
    const Exact promised = setting.told(quantity).value_or(0);
    const Exact gap = abs(has - promised);
    // Rounding to two places misses by about a hundredth.
    if (gap == 0 || gap > promised / 99) {
        return "";
    }
    return say("The stream's {} is {}, which is {} {} the promised {}. If the sizes are rounded, write them as "
               "fractions such as 1/3, or promise the stream's own value.",
               infoOf(quantity).symbol, brief(has), withDecimal(gap), has < promised ? "short of" : "over", promised);
}

std::optional<InputError> firstRefusal(const Setting& setting, const StreamRows& rows, Position& position) {
    for (const StreamRow& row : rows) {
        if (const std::optional<std::string> reason = refusal(setting, position, row.batch)) {
            return onLine(row.line, *reason);
        }
        position = position.after(setting, row.batch, Bin::First);
    }
    return std::nullopt;
}

} // namespace

StreamRows parseStream(const QString& text, const Vocabulary& vocabulary, const Progress& progress) {
    refuseOversized(text);
    QStringList lines = plainLines(text);
    removeComments(lines);
    if (std::all_of(lines.begin(), lines.end(), [](const QString& line) { return line.trimmed().isEmpty(); })) {
        return {};
    }
    StreamRows rows =
        isPairNotation(lines) ? readPairs(lines, vocabulary, progress) : readTable(lines, vocabulary, progress);
    checkStreamLimits(rows);
    return rows;
}

void checkStreamLimits(const StreamRows& rows) {
    Count items = 0;
    Exact total;
    for (const StreamRow& row : rows) {
        items += row.batch.count;
        total += row.batch.item.size;
        if (items > limits::items) {
            throw onLine(row.line, tooManyItems());
        }
        if (total.digits() > limits::digits || total.radicands().size() > limits::distinctRoots) {
            throw onLine(row.line, say("The sizes add up to too complex a number: the limits are {} digits and {} "
                                       "distinct roots.",
                                       limits::digits, limits::distinctRoots));
        }
    }
}

Stream streamFor(const Setting& setting, const StreamRows& rows, std::string name) {
    Position position;
    if (const std::optional<InputError> error = firstRefusal(setting, rows, position)) {
        const std::optional<std::string> hint = nearMiss(setting, rows);
        throw InputError(error->what() + (hint ? " " + *hint : ""));
    }
    Stream stream{std::move(name), {}};
    for (const StreamRow& row : rows) {
        stream.items.insert(stream.items.end(), static_cast<std::size_t>(row.batch.count), row.batch.item);
    }
    return stream;
}

StreamRows rowsOf(const Stream& stream) {
    StreamRows rows;
    for (const Item& item : stream.items) {
        if (!rows.empty() && rows.back().batch.item == item) {
            ++rows.back().batch.count;
        } else {
            rows.push_back({{item}});
        }
    }
    return rows;
}

Setting::Values impliedValues(const StreamRows& rows) {
    Setting::Values values{{Quantity::Beta, 0}, {Quantity::TotalLow, 0}, {Quantity::TotalHigh, 0}};
    for (const StreamRow& row : rows) {
        const Item& item = row.batch.item;
        values[Quantity::Beta] = max(values[Quantity::Beta], item.size);
        values[item.isLow() ? Quantity::TotalLow : Quantity::TotalHigh] += item.size * row.batch.count;
    }
    values[Quantity::Total] = values[Quantity::TotalLow] + values[Quantity::TotalHigh];
    return values;
}

std::optional<Setting> impliedSetting(Problem problem, Know know, const StreamRows& rows) {
    Setting::Values values = impliedValues(rows);
    const std::vector<Quantity>& named = infoOf(know).quantities;
    std::erase_if(values, [&](const auto& entry) { return std::count(named.begin(), named.end(), entry.first) == 0; });
    try {
        const Setting setting(problem, know, values);
        Position position;
        return !firstRefusal(setting, rows, position) && promiseKept(setting, position) ? std::optional(setting)
                                                                                        : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // the values are out of that promise's range
    }
}

std::optional<std::string> nearMiss(const Setting& setting, const StreamRows& rows) {
    const Setting::Values has = impliedValues(rows);
    for (const Quantity quantity : infoOf(setting.know()).quantities) {
        if (std::string text = nearMissOf(setting, quantity, has.at(quantity)); !text.empty()) {
            return text;
        }
    }
    return std::nullopt;
}

} // namespace binduel
