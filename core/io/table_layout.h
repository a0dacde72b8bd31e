#pragma once

#include <QStringList>

#include <map>
#include <string>

/// Finds where a table starts, how its cells are separated, and which column holds what.
namespace binduel {

enum class Column : std::uint8_t { Size, Hierarchy, Copies };

struct TableLayout {
    QChar separator;
    std::map<Column, qsizetype> columns;
    qsizetype width = 0; ///< of the header; 0 without one
    qsizetype firstRow = 0;
    std::string doubt; ///< why the header cannot be trusted
};

/// Throws InputError if there is no table, or its header is ambiguous.
TableLayout findLayout(const QStringList& lines);

/// Whether the line names a size and a hierarchy column.
bool isTableHeader(const QString& line);
/// Whether the first line is a header with a value in its size column on the second.
bool headsRow(const QString& header, const QString& row);
/// Whether a line before the table is a row and not a title. A row must never be skipped, even a faulty one.
bool looksLikeRow(const QString& line);

/// The separator of a row without a header: the strongest one present. A comma between digits yields to spaces.
QChar separatorOf(const QString& line);
/// The cells of a line. Quotes and brackets hide separators, and a run of spaces is one separator.
QStringList splitCells(const QString& line, QChar separator);
QStringList withoutEmptyEnds(QStringList cells);

} // namespace binduel
