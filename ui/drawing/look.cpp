#include "ui/drawing/look.h"

#include "ui/drawing/line_breaks.h"
#include "ui/drawing/plain_glyphs.h"
#include "ui/drawing/typeset.h"

#include <QChar>
#include <QFontMetricsF>
#include <QHash>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace binduel {
namespace {

// In em, by TextSize.
constexpr std::array screenTypeSizes{0.86, 1.0, 1.15, 1.7, 3.4};
constexpr std::array printTypeSizes{0.89, 1.0, 1.0, 1.3, 2.0};

/// Cuts the text into parts that each fit a line, at the best places that suffice.
QStringList partsThatFit(const QString& text, Keep keep, const std::function<bool(const QString&)>& fits) {
    QStringList parts;
    for (const QString& part : unbreakableParts(text, keep)) {
        if (fits(part) || part.size() <= 2) {
            parts << part;
        } else if (keep != Keep::Words) {
            parts << partsThatFit(part, keep == Keep::Equations ? Keep::Terms : Keep::Words, fits);
        } else {
            const qsizetype half = part.size() / 2 + (part[part.size() / 2].isLowSurrogate() ? 1 : 0);
            parts << partsThatFit(part.left(half), keep, fits) << partsThatFit(part.mid(half), keep, fits);
        }
    }
    return parts;
}

} // namespace

double Look::typeSize(TextSize size) const {
    return std::round(em * (isPrint() ? printTypeSizes : screenTypeSizes).at(static_cast<std::size_t>(size)));
}

double Look::emFor(TextSize size, double pixels) {
    return pixels / screenTypeSizes.at(static_cast<std::size_t>(size));
}

int Look::faceOf(const TextStyle& style) const {
    return static_cast<int>(typeSize(style.size)) * 16 + (style.size >= TextSize::Heading ? 8 : 0) +
           (style.bold ? 4 : 0) + (style.verbatim ? 2 : 0) + (isPrint() ? 1 : 0);
}

QFont Look::font(const TextStyle& style) const {
    // A fresh QFont looks its family up again at its first use; a copy shares that work.
    thread_local QHash<int, QFont> known;
    if (const auto found = known.constFind(faceOf(style)); found != known.cend()) {
        return *found;
    }
    QFont font(isPrint() ? QStringList{printTextFamily, printMathFamily, "DejaVu Serif"} : QStringList{"DejaVu Sans"});
    font.setPixelSize(static_cast<int>(typeSize(style.size)));
    font.setBold(style.bold && (!isPrint() || style.size >= TextSize::Heading));
    // Coloured fringes suit neither a figure nor a projector, and blending them is the slowest part of drawing text.
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    if (isPrint()) {
        font.setHintingPreference(QFont::PreferNoHinting); // nothing of the screen may reach a figure
    }
    return known[faceOf(style)] = font;
}

double Look::width(const QString& text, const TextStyle& style) const {
    // Every frame of an animation measures the same few labels.
    thread_local QHash<std::pair<QString, int>, double> known;
    if (known.size() > 5'000) {
        known.clear();
    }
    double& width = known[{text, faceOf(style)}];
    if (width == 0 && isPrint()) {
        width = typeset(text, style, *this).width;
    } else if (width == 0) {
        const std::optional<PlainGlyphs> glyphs = plainGlyphsOf(text, font(style));
        width = glyphs ? glyphs->width : QFontMetricsF(font(style)).horizontalAdvance(text);
    }
    return width;
}

QRectF Look::bounds(const Label& label) const {
    const double w = width(label.text, label.style);
    const double h = 1.1 * typeSize(label.style.size);
    return {label.anchor.x() - w * static_cast<int>(label.align) / 2, label.anchor.y() - h / 2, w, h};
}

QString Look::firstFitting(const QStringList& texts, const TextStyle& style, double room) const {
    for (const QString& text : texts) {
        if (width(text, style) <= room) {
            return text;
        }
    }
    return {};
}

QStringList Look::wrapped(const QString& text, const TextStyle& style, double room, qsizetype mostLines) const {
    room *= isPrint() ? 0.95 : 1;            // LaTeX sets the same line a little wider
    constexpr qsizetype longestText = 4'000; // more than any place holds, and measuring more would stall the window
    QString printable = text.left(longestText).simplified();
    printable.removeIf([](QChar c) { return c.category() == QChar::Other_Control || c.isNonCharacter(); });
    const auto fits = [&](const QString& line) { return width(line, style) <= room; };
    QStringList parts = partsThatFit(printable, Keep::Equations, fits);
    QStringList lines;
    while (!parts.isEmpty() && lines.size() <= mostLines) {
        const QString part = parts.takeFirst();
        if (!lines.isEmpty() && fits(lines.back() + u' ' + part)) {
            lines.back() += u' ' + part;
        } else {
            lines << part;
        }
    }
    if (lines.size() > mostLines || (text.size() > longestText && !lines.isEmpty())) {
        lines.resize(std::min(lines.size(), mostLines));
        // Whole equations go, so that no number is cut into a different one.
        QStringList last = unbreakableParts(lines.back(), Keep::Equations) << "…";
        while (last.size() > 1 && !fits(last.join(u' '))) {
            last.removeAt(last.size() - 2);
        }
        lines.back() = last.join(u' ');
    }
    return lines;
}

} // namespace binduel
