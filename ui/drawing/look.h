#pragma once

#include "core/formats/files.h"
#include "core/number/print.h"
#include "ui/drawing/palette.h"

#include <QFont>
#include <QRectF>
#include <QString>
#include <QStringList>

#include <string_view>
#include <utility>

namespace binduel {

inline constexpr const char* printTextFamily = "CMU Serif";
inline constexpr const char* printMathFamily = "Latin Modern Math";

/// A theme at a type size. Layouts count in em, so one layout serves a laptop, a projector and a journal column.
struct Look {
    Theme theme = Theme::Light;
    double em = 15;

    bool operator==(const Look&) const = default;
    bool isPrint() const { return theme == Theme::Print || theme == Theme::Grey; }
    double typeSize(TextSize size) const;
    /// The em at which that size of type has so many pixels on the screen.
    static double emFor(TextSize size, double pixels);
    double lineHeight(TextSize size) const { return 1.3 * typeSize(size); }
    /// Equal for two styles exactly if they set a text alike: a key for caches.
    int faceOf(const TextStyle& style) const;
    QFont font(const TextStyle& style) const;
    double width(const QString& text, const TextStyle& style) const;
    QRectF bounds(const Label& label) const;
    double baseline(const Label& label) const {
        return label.anchor.y() + (isPrint() ? 0.3 : 0.34) * typeSize(label.style.size);
    }

    /// The first text that fits the width; empty if none does.
    QString firstFitting(const QStringList& texts, const TextStyle& style, double room) const;
    /// Broken between words, and inside an equation only if it is longer than a line. A fraction, a root or a pair
    /// stays whole unless it alone is longer than a line. The last line may end in "…".
    QStringList wrapped(const QString& text, const TextStyle& style, double room, qsizetype mostLines = 100) const;
};

/// fmt::format() for the interface.
template <class... Values>
QString formatQt(fmt::format_string<Values...> pattern, Values&&... values) {
    return toQt(fmt::format(pattern, std::forward<Values>(values)...));
}

} // namespace binduel
