#pragma once

#include <QString>

#include <vector>

/// Labels are written once, in plain Unicode such as "L₂ = (√13 + 1)/4". This finds the mathematics in them, for
/// figures that set it as a journal would.
namespace binduel {

struct TextSpan {
    QString text;
    bool math = false;
};

std::vector<TextSpan> mathSpans(const QString& text);

/// The plain character behind ₂ or ⱼ; a null one for any other.
QChar subscriptBase(QChar c);

struct Radicand {
    QString text;         ///< without its brackets, which the bar replaces
    qsizetype length = 0; ///< as written
};

/// What stands under the root sign at `sign`: a number, a letter or a bracket.
Radicand radicandAt(const QString& text, qsizetype sign);

} // namespace binduel
