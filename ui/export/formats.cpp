#include "ui/export/formats.h"

#include "core/base/limits.h"
#include "ui/drawing/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <cmath>

namespace binduel {

namespace {

constexpr int longestImageSide = 32'000;

/// Cuts the creation date out, and moves the offsets of all that follows it in the file's cross-reference table.
QByteArray withoutDate(QByteArray pdf) {
    const qsizetype date = pdf.indexOf("/CreationDate (");
    if (date < 0) {
        return pdf;
    }
    const qsizetype cut = pdf.indexOf(')', date) + 1 - date;
    pdf.remove(date, cut);
    const qsizetype table = pdf.lastIndexOf("\nxref\n") + 1;
    QByteArrayList lines = pdf.mid(table, pdf.lastIndexOf("startxref") - table).split('\n');
    constexpr int offsetDigits = 10;
    for (QByteArray& line : lines) {
        if (const qsizetype offset = line.left(offsetDigits).toLongLong(); line.endsWith(" n ") && offset > date) {
            line.replace(0, offsetDigits, QByteArray::number(offset - cut).rightJustified(offsetDigits, '0'));
        }
    }
    return pdf.left(table) + lines.join('\n') + "startxref\n" + QByteArray::number(table) + "\n%%EOF\n";
}

} // namespace

QImage imageOf(const Figure& figure, double dpi) {
    const QSizeF exact = figure.size * dpi / 72 / unitsPerPoint;
    if (exact.width() * exact.height() > limits::pixels || std::max(exact.width(), exact.height()) > longestImageSide) {
        throw InputError(say("The picture would be too large: the limits are {} pixels in all and {} a side. Lower the "
                             "dpi or the width.",
                             limits::pixels, longestImageSide));
    }
    // Lines thinner than a pixel keep their weight only if they are drawn larger and then reduced.
    const QSize size = exact.toSize().expandedTo({1, 1});
    const int finer = std::clamp(
        static_cast<int>(std::min(std::ceil(280 / dpi), 4'000 / std::sqrt(exact.width() * exact.height()))), 1, 4);
    QImage image(size * finer, QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.scale(image.width() / figure.size.width(), image.width() / figure.size.width());
        paint(painter, figure.drawing, figure.look);
    }
    image = image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(qRound(dpi / 0.0254));
    return image;
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray svgOf(const Figure& figure) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(2540); // a hundredth of a millimetre
    generator.setSize((figure.size / unitsPerMillimetre * 100).toSize());
    generator.setViewBox(QRectF({}, figure.size));
    generator.setTitle("BinDuel figure");
    generator.setDescription("The text is set for the fonts CMU Serif and Latin Modern Math.");
    QPainter painter(&generator);
    paint(painter, figure.drawing, figure.look);
    painter.end();
    // SVG embeds no fonts, so a reader without ours needs a fallback. Qt also leaves an empty group for every pen.
    static const QRegularExpression family(R"re(font-family="(CMU Serif|Latin Modern Math)")re");
    static const QRegularExpression groupFont(R"((<g [^>]*?)\s*font-family=[^>]*>)");
    static const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    return QString::fromUtf8(buffer.data())
        .remove(emptyGroup)
        .replace(groupFont, "\\1>")
        .replace(family, R"(font-family="\1, Latin Modern Roman, Times New Roman, serif")")
        .toUtf8();
}

QByteArray pdfOf(const std::vector<Figure>& pages) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    // Qt rounds a page to whole points; rounding up here keeps the drawing on it.
    const QSizeF points = pages.front().size / unitsPerPoint;
    writer.setPageSize(QPageSize(QSizeF(std::round(points.width()), std::ceil(points.height())), QPageSize::Point, {},
                                 QPageSize::ExactMatch));
    writer.setPageMargins({});
    writer.setResolution(static_cast<int>(72 * unitsPerPoint));
    writer.setCreator("BinDuel");
    QPainter painter(&writer);
    for (const Figure& page : pages) {
        if (&page != &pages.front()) {
            writer.newPage();
        }
        paint(painter, page.drawing, page.look);
    }
    painter.end();
    return withoutDate(buffer.data());
}

} // namespace binduel
