#pragma once

#include "core/io/stream_file.h"

#include <QStringList>

namespace binduel {

/// Reads lines without comments as a table, finding its separator and its header. Throws InputError.
StreamRows readTable(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress);
/// Whether the line names a size and a hierarchy column.
bool isTableHeader(const QString& line);
/// Whether the first line is a header with a value in its size column on the second.
bool headsRow(const QString& header, const QString& row);

} // namespace binduel
