#include "core/io/stream_table.h"

#include "core/io/stream_cells.h"
#include "core/io/stream_pairs.h"

#include <QRegularExpression>

namespace binduel {
namespace {

constexpr std::array separators{u'\t', u';', u'|', u',', u' '};

enum class Column : std::uint8_t { Size, Hierarchy, Count };

/// The cells of a line. Quotes and brackets hide separators, and a run of spaces is one separator.
QStringList splitCells(const QString& line, QChar separator) {
    QStringList cells;
    QString cell;
    bool quoted = false;
    int depth = 0;
    for (const QChar c : separator == u' ' ? line.simplified() : line) {
        if (c == u'"') {
            quoted = !quoted;
        } else if (c == separator && !quoted && (depth == 0 || separator != u' ')) {
            cells << std::exchange(cell, {}).trimmed();
        } else {
            depth += (c == u'(' ? 1 : 0) - (c == u')' ? 1 : 0);
            cell += c;
        }
    }
    return cells << cell.trimmed();
}

/// The column that a heading names, and how surely: 0 for a word, 1 for one of the paper's letters.
std::optional<std::pair<Column, int>> columnNamed(const QString& heading) {
    static const QRegularExpression decoration(R"(\(.*\)|\[.*\]|[^\p{L}])");
    static const std::array<std::tuple<Column, int, QRegularExpression>, 6> names{{
        {Column::Size, 0, QRegularExpression("^((item|job)?sizes?|processingtime|length)([sp][jⱼi]?)?$")},
        {Column::Size, 1, QRegularExpression("^[sp][jⱼi]?$")},
        {Column::Hierarchy, 0, QRegularExpression("^((item|job)?hierarch(y|ies)|level|grade|gos)([hg][jⱼi]?)?$")},
        {Column::Hierarchy, 1, QRegularExpression("^[hg][jⱼi]?$")},
        {Column::Count, 0, QRegularExpression("^(counts?|copies|quantity|qty|repeats?|times|multiplicity)$")},
        {Column::Count, 1, QRegularExpression("^n$")},
    }};
    const QString word = heading.left(80).toLower().remove(decoration);
    for (const auto& [column, rank, pattern] : names) {
        if (pattern.match(word).hasMatch()) {
            return std::pair(column, rank);
        }
    }
    return std::nullopt;
}

struct TableLayout {
    QChar separator;
    std::map<Column, qsizetype> columns;
    qsizetype width = 0; ///< of the header; 0 without one
    qsizetype firstRow = 0;
    std::string doubt; ///< why the header cannot be trusted
};

std::optional<TableLayout> headerLayout(const QString& line) {
    for (const QChar separator : separators) {
        const QStringList cells = splitCells(line, separator);
        TableLayout layout{separator, {}, cells.size(), 0, {}};
        std::map<Column, int> ranks;
        for (qsizetype i = 0; i < cells.size(); ++i) {
            if (const auto named = columnNamed(cells[i])) {
                const auto [column, rank] = *named;
                const auto [known, isNew] = ranks.try_emplace(column, rank);
                if (isNew || rank < known->second) {
                    known->second = rank;
                    layout.columns[column] = i;
                } else if (rank == known->second) {
                    layout.doubt =
                        say("The columns {} and {} mean the same. Remove or rename one.",
                            inQuotes(cells[layout.columns[column]].toStdString()), inQuotes(cells[i].toStdString()));
                }
            }
        }
        if (ranks.contains(Column::Count) && ranks[Column::Count] > 0) {
            layout.doubt = "The column “n” could number the items or count copies. Name it “count” or “index”.";
        }
        if (ranks.contains(Column::Size) && ranks.contains(Column::Hierarchy)) {
            return layout;
        }
    }
    return std::nullopt;
}

bool isEmptyRow(const QString& line) {
    return std::all_of(line.begin(), line.end(), [](QChar c) { return QStringView(u" \t,;|\"").contains(c); });
}

bool isRuleLine(const QString& line) {
    return std::all_of(line.begin(), line.end(), [](QChar c) { return QStringView(u" \t|-=:+").contains(c); });
}

/// The separator of a row without a header: the strongest one present. A comma between digits yields to spaces.
QChar separatorOf(const QString& line) {
    static const QRegularExpression decimalCommaThenBlank(R"(^\d+,\d+ +[^ ,]+( +\d+)?$)");
    if (decimalCommaThenBlank.match(line.trimmed()).hasMatch()) {
        return u' ';
    }
    for (const QChar separator : separators) {
        if (splitCells(line.trimmed(), separator).size() > 1) {
            return separator;
        }
    }
    return u',';
}

QStringList withoutEmptyEnds(QStringList cells) {
    while (!cells.isEmpty() && cells.back().isEmpty()) {
        cells.removeLast();
    }
    while (!cells.isEmpty() && cells.front().isEmpty()) {
        cells.removeFirst();
    }
    return cells;
}

/// Whether a line before the table is a row and not a title. A row must never be skipped, even a faulty one.
bool looksLikeRow(const QString& line) {
    static const QRegularExpression hierarchy(R"(^([12]([.,]0*(e[-+]0+)?)?|low|high)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression word(R"((?<![\\\p{L}])(?!sqrt|beta|low|high)\p{L}{4,})",
                                         QRegularExpression::CaseInsensitiveOption);
    const QChar separator = separatorOf(line);
    const QStringList cells = withoutEmptyEnds(splitCells(line, separator));
    if (cells.isEmpty()) {
        return false;
    }
    const bool hasHierarchy = cells.size() > 1 && hierarchy.match(cells[1]).hasMatch();
    return looksLikeValue(cells.front()) ? hasHierarchy || !line.contains(word)
                                         : hasHierarchy && (separator != u' ' || !line.contains(word));
}

/// A header that lacks a column must not pass for a title: "size, count" would turn counts into hierarchies.
void refusePartialHeader(const QStringList& lines, qsizetype firstRow) {
    const QChar separator = separatorOf(lines[firstRow]);
    for (qsizetype i = 0; i < firstRow; ++i) {
        const QStringList cells = withoutEmptyEnds(splitCells(lines[i], separator));
        if (cells.size() == withoutEmptyEnds(splitCells(lines[firstRow], separator)).size() &&
            std::any_of(cells.begin(), cells.end(),
                        [](const QString& cell) { return columnNamed(cell).has_value(); })) {
            throw onLine(i + 1, "The header must name both a “size” and a “hierarchy” column.");
        }
    }
}

TableLayout findLayout(const QStringList& lines) {
    // Titles may look like rows (a date, a number), so a header a little further down still wins, unless a
    // complete row stands before it.
    std::optional<qsizetype> firstRow;
    for (qsizetype i = 0; i < lines.size() && i < firstRow.value_or(i) + 8; ++i) {
        if (std::optional<TableLayout> layout = headerLayout(lines[i])) {
            if (!layout->doubt.empty()) {
                throw onLine(i + 1, layout->doubt);
            }
            layout->firstRow = i + 1;
            return *layout;
        }
        if (looksLikeRow(lines[i])) {
            firstRow = firstRow.value_or(i);
            if (withoutEmptyEnds(splitCells(lines[i], separatorOf(lines[i]))).size() > 1) {
                break;
            }
        }
    }
    if (!firstRow) {
        throw InputError("No items were found. Give one size and one hierarchy on each line, such as “2/3, 1”.");
    }
    refusePartialHeader(lines, *firstRow);
    return {separatorOf(lines[*firstRow]),
            {{Column::Size, 0}, {Column::Hierarchy, 1}, {Column::Count, 2}},
            0,
            *firstRow,
            {}};
}

class TableReader {
public:
    TableReader(const QStringList& lines, const Vocabulary& vocabulary)
        : lines_(lines), vocabulary_(vocabulary), layout_(findLayout(lines)) {}

    StreamRows read(const Progress& progress) {
        StreamRows rows;
        for (qsizetype i = layout_.firstRow; i < lines_.size(); ++i) {
            progress.throwIfCancelled();
            const QString& line = lines_[i];
            if (isEmptyRow(line) || isRuleLine(line) || (layout_.width > 0 && line == lines_[layout_.firstRow - 1])) {
                continue;
            }
            try {
                const qsizetype number = i + 1;
                rows.push_back({readRow(layout_.width > 0 ? cellsUnderHeader(i) : bareCells(line)), number});
            } catch (const InputError& error) {
                throw onLine(i + 1, error.what());
            }
        }
        refuseIndexColumn(rows);
        return rows;
    }

private:
    /// Advances `i` past a quoted cell that spans lines.
    QStringList cellsUnderHeader(qsizetype& i) {
        QString line = lines_[i];
        const qsizetype opened = i;
        for (qsizetype quotes = line.count(u'"'); quotes % 2 != 0; quotes += lines_[i].count(u'"')) {
            // A stray quote must not swallow the rows below it.
            if (++i == lines_.size() || looksLikeRow(lines_[i].section(u'"', 0, 0))) {
                i = opened;
                throw InputError("A quotation mark is never closed.");
            }
            line += u' ' + lines_[i];
        }
        QStringList cells = splitCells(line, layout_.separator);
        // R's write.table and pandas' printed tables start each row with a name that has no heading.
        if (!rowNames_) {
            rowNames_ = cells.size() == layout_.width + 1 && !cells.back().isEmpty() &&
                        (layout_.separator != u',' || line.startsWith("\"1\",")) &&
                        (cells.front() == "0" || cells.front() == "1");
        }
        if (*rowNames_ && cells.size() == layout_.width + 1) {
            cells.removeFirst();
        } else if (*rowNames_ || !withoutEmptyEnds(cells.mid(layout_.width)).isEmpty()) {
            throw InputError(
                say("The row has {} cells, but the header has {}.{}", cells.size(), layout_.width, commaAdvice()));
        }
        return cells;
    }

    QStringList bareCells(const QString& line) {
        QStringList cells = withoutEmptyEnds(splitCells(line, layout_.separator));
        if (cells.size() == 1) {
            layout_.separator = separatorOf(line);
            cells = withoutEmptyEnds(splitCells(line, layout_.separator));
        }
        if (cells.size() > 3 || (cells.size() == 3 && cells.front() == "0")) {
            throw InputError(say("The row has {} cells. Without a header they must be size, hierarchy and an optional "
                                 "count; add a header that names the columns.{}",
                                 cells.size(), commaAdvice()));
        }
        return cells;
    }

    std::string commaAdvice() const {
        return layout_.separator == u',' ? " A decimal comma needs quotes, or semicolons between the cells." : "";
    }

    Batch readRow(const QStringList& cells) const {
        const auto cell = [&](Column column) {
            const auto found = layout_.columns.find(column);
            return found == layout_.columns.end() ? QString() : cells.value(found->second);
        };
        const DecimalComma comma = layout_.separator == u',' ? DecimalComma::Possible : DecimalComma::Certain;
        return {{readSize(cell(Column::Size), vocabulary_, comma), readHierarchy(cell(Column::Hierarchy))},
                readCount(cell(Column::Count))};
    }

    /// "1, 1, 2 / 2, 1, 1 / 3, …" reads as sizes 1, 2, 3, but far more likely numbers its rows.
    void refuseIndexColumn(const StreamRows& rows) const {
        Count expected = 0;
        const bool counting = std::all_of(rows.begin(), rows.end(),
                                          [&](const StreamRow& row) { return row.batch.item.size == ++expected; });
        if (layout_.width == 0 && rows.size() > 2 && counting) {
            throw onLine(rows.front().line, "The first column could be sizes or row numbers. Add a header.");
        }
    }

    const QStringList& lines_;
    const Vocabulary& vocabulary_;
    TableLayout layout_;
    std::optional<bool> rowNames_;
};

} // namespace

StreamRows readTable(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress) {
    return TableReader(lines, vocabulary).read(progress);
}

bool headsRow(const QString& header, const QString& row) {
    const std::optional<TableLayout> layout = headerLayout(header);
    if (!layout) {
        return false;
    }
    const QStringList cells = splitCells(row, layout->separator);
    const QString size = cells.value(layout->columns.at(Column::Size));
    return cells.size() == layout->width && looksLikeValue(size) && size.count(u'(') == size.count(u')') &&
           !hasPair(size);
}

bool isTableHeader(const QString& line) {
    return headerLayout(line).has_value();
}

} // namespace binduel
