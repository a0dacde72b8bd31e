#pragma once

#include "core/io/stream_file.h"

#include <QStringList>

namespace binduel {

/// Whether the line has something like (2/3, 1).
bool hasPair(const QString& line);
/// Reads the paper's notation, with whatever labels and prose stand between the pairs. Throws InputError.
StreamRows readPairs(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress);

} // namespace binduel
