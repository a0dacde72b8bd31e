#include "ui/export/formats.h"

#include "ui/drawing/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <cmath>

namespace binduel {

QImage imageOf(const Figure& figure, double dpi) {
    const double scale = dpi / 72 / unitsPerPoint;
    QImage image((figure.size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.scale(scale, scale);
        paint(painter, figure.drawing, figure.look);
    }
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(qRound(dpi / 0.0254));
    return image;
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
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
    return buffer.data();
}

} // namespace binduel
