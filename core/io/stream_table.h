#pragma once

#include "core/io/stream_file.h"

#include <QStringList>

namespace binduel {

/// Reads lines without comments as a table, finding its separator and its header. Throws InputError.
StreamRows readTable(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress);

} // namespace binduel
