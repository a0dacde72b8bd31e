#pragma once

#include <QString>
#include <QStringList>

#include <cstdint>

/// Where a line of prose with formulas in it may break.
namespace binduel {

/// What is kept on one line, from the most to the least.
enum class Keep : std::uint8_t {
    Equations, ///< "L₂ ≤ (1 + β)/2"
    Terms,     ///< fractions, roots and pairs: "(1 + β)/2", "(1/2, 2)"
    Words,
};

/// The text, cut at each space where a line may break.
QStringList unbreakableParts(const QString& text, Keep keep);

/// For a widget that wraps its own text: the same words, with no-break spaces and invisible joiners wherever Qt
/// would otherwise break inside a term or a short equation, or after = or ≈.
QString withFormulasWhole(const QString& text);

} // namespace binduel
