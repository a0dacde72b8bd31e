#include "core/io/table_layout.h"

#include "core/base/limits.h"
#include "core/io/stream_cells.h"
#include "core/io/stream_pairs.h"

#include <QRegularExpression>

namespace binduel {
namespace {

constexpr std::array separators{u'\t', u';', u'|', u',', u' '};

/// The column that a heading names, and how surely: 0 for a word, 1 for one of the paper's letters.
std::optional<std::pair<Column, int>> columnNamed(const QString& heading) {
    static const QRegularExpression decoration(R"(\(.*\)|\[.*\]|[^\p{L}])");
    static const std::array<std::tuple<Column, int, QRegularExpression>, 6> names{{
        {Column::Size, 0, QRegularExpression("^((item|job)?sizes?|processingtime|length)([sp][jⱼi]?)?$")},
        {Column::Size, 1, QRegularExpression("^[sp][jⱼi]?$")},
        {Column::Hierarchy, 0, QRegularExpression("^((item|job)?hierarch(y|ies)|level|grade|gos)([hg][jⱼi]?)?$")},
        {Column::Hierarchy, 1, QRegularExpression("^[hg][jⱼi]?$")},
        {Column::Copies, 0, QRegularExpression("^(counts?|copies|quantity|qty|repeats?|times|multiplicity)$")},
        {Column::Copies, 1, QRegularExpression("^n$")},
    }};
    const QString word = heading.left(80).toLower().remove(decoration);
    for (const auto& [column, rank, pattern] : names) {
        if (pattern.match(word).hasMatch()) {
            return std::pair(column, rank);
        }
    }
    return std::nullopt;
}

std::optional<TableLayout> headerLayout(const QString& line) {
    if (static_cast<std::size_t>(line.size()) > limits::lineLength) {
        return std::nullopt; // only pairs make so long a line
    }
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
        if (ranks.contains(Column::Copies) && ranks[Column::Copies] > 0) {
            layout.doubt = "The column “n” could number the items or count copies. Name it “count” or “index”.";
        }
        if (ranks.contains(Column::Size) && ranks.contains(Column::Hierarchy)) {
            return layout;
        }
    }
    return std::nullopt;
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

} // namespace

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

TableLayout findLayout(const QStringList& lines) {
    // Titles may look like rows (a date, a number), so a header a little further down still wins, unless a
    // complete row stands before it.
    std::optional<qsizetype> firstRow;
    std::size_t passed = 0;
    for (qsizetype i = 0; i < lines.size() && i < firstRow.value_or(i) + 8; ++i) {
        if (lines[i].isEmpty()) {
            continue;
        }
        if (!firstRow && passed > limits::titleLength) {
            throw onLine(i + 1, say("No items have come yet, and the limit is {} characters above the table.",
                                    limits::titleLength));
        }
        passed += static_cast<std::size_t>(lines[i].size());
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
            {{Column::Size, 0}, {Column::Hierarchy, 1}, {Column::Copies, 2}},
            0,
            *firstRow,
            {}};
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
