#pragma once

#include "core/base/progress.h"
#include "core/game/adversary.h"

#include <QString>

namespace binduel {

/// Equal items, and the line that gave them.
struct StreamRow {
    Batch batch;
    qsizetype line = 0; ///< 0 if they come from no file
};

using StreamRows = std::vector<StreamRow>;

/// A table of size, hierarchy and an optional count, or pairs such as (2/3, 1). Sizes may use the vocabulary.
/// Throws InputError, naming the line.
StreamRows parseStream(const QString& text, const Vocabulary& vocabulary = {},
                       const Progress& progress = Progress::unwatched());

/// Throws InputError if there are too many items, or their sum is too complex a number.
void checkStreamLimits(const StreamRows& rows);
/// Throws InputError, naming the line, at the first item that the setting does not allow.
Stream streamFor(const Setting& setting, const StreamRows& rows, std::string name);

StreamRows rowsOf(const Stream& stream);

/// β, T, T₁ and T₂ as the stream has them.
Setting::Values impliedValues(const StreamRows& rows);
/// The setting with that promise and the values that the stream implies, if the stream keeps it.
std::optional<Setting> impliedSetting(Problem problem, Know know, const StreamRows& rows);
/// A sentence, if the stream misses the promise by so little that rounded decimals are the likely cause.
std::optional<std::string> nearMiss(const Setting& setting, const StreamRows& rows);

} // namespace binduel
