#pragma once

#include "core/io/stream_file.h"

/// The values in a stream file, shared by its two notations. Each function throws InputError.
namespace binduel {

enum class DecimalComma : std::uint8_t { Certain, Possible };

Exact readSize(const QString& cell, const Vocabulary& vocabulary, DecimalComma comma);
Hierarchy readHierarchy(const QString& cell);
Count readCount(const QString& cell);
/// Whether the cell is, or was before a spreadsheet changed it, a number.
bool looksLikeValue(const QString& cell);

/// The error, as a message about that line.
InputError onLine(qsizetype line, const std::string& message);

} // namespace binduel
