#include "ui/drawing/pixel_paint.h"

#include "ui/drawing/pens.h"
#include "ui/drawing/plain_glyphs.h"

#include <QImage>
#include <QLineF>
#include <QPoint>
#include <QRect>
#include <QRgb>
#include <QSize>
#include <QtMath>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace binduel {

bool isRectilinear(const QPolygonF& points) {
    const auto slants = [](QPointF a, QPointF b) { return a.x() != b.x() && a.y() != b.y(); };
    return std::adjacent_find(points.begin(), points.end(), slants) == points.end();
}

void fillLine(QPainter& painter, const QPolygonF& points, const QPen& pen) {
    // A whole number of the device's pixels, so that equal lines look equal wherever they fall.
    const double scale = painter.device()->devicePixelRatioF();
    const double half = std::max(1.0, std::round(pen.widthF() * scale)) / scale / 2;
    const QList<qreal> dashes = pen.dashPattern();
    for (qsizetype i = 1; i < points.size() && pen.style() != Qt::NoPen; ++i) {
        const QLineF line(points[i - 1], points[i]);
        if (dashes.isEmpty()) {
            painter.fillRect(QRectF(line.p1(), line.p2()).normalized().adjusted(-half, -half, half, half), pen.color());
            continue;
        }
        const QPointF across = line.dx() == 0 ? QPointF(half, 0) : QPointF(0, half);
        double at = 0;
        for (qsizetype k = 0; at < line.length(); ++k) {
            const double end = std::min(line.length(), at + dashes[k % dashes.size()] * 2 * half);
            if (k % 2 == 0) {
                const QRectF dash(line.pointAt(at / line.length()) - across,
                                  line.pointAt(end / line.length()) + across);
                painter.fillRect(dash.normalized(), pen.color());
            }
            at = end;
        }
    }
}

namespace {

/// The style's fill and pattern as one repeating tile, which is copied far faster than its lines are drawn.
QBrush patternBrush(const InkStyle& style, double pitch, double pixelRatio) {
    const int period = std::max(4, qRound(pitch * pixelRatio / 2) * 2); // even, since rules come twice as often
    thread_local std::map<std::tuple<QRgb, QRgb, Pattern, int, double>, QBrush> known;
    QBrush& brush = known[{style.fill.rgb(), style.patternColour.rgb(), style.pattern, period, pixelRatio}];
    if (brush.style() == Qt::NoBrush) {
        // Many periods wide, because the copying goes by rows of the tile.
        QImage tile(16 * period, period, QImage::Format_RGB32);
        const int width = std::max(1, qRound(pixelRatio));
        for (int y = 0; y < tile.height(); ++y) {
            for (int x = 0; x < tile.width(); ++x) {
                const bool rising = (x + y) % period < width;
                const bool falling = (x - y + period) % period < width && style.pattern == Pattern::Crosshatch;
                const bool marked = style.pattern == Pattern::Rules ? y % (period / 2) < width : rising || falling;
                tile.setPixelColor(x, y, marked ? style.patternColour : style.fill);
            }
        }
        tile.setDevicePixelRatio(pixelRatio);
        brush = QBrush(tile);
    }
    return brush;
}

/// Smoothing a rounded box is slow, and the stream's chips and the tree's nodes repeat a few sizes, so each is kept.
const QImage& roundedBox(QSize size, double radius, const QPen& pen, const QBrush& brush, double pixelRatio) {
    thread_local std::map<std::tuple<int, int, double, QRgb, double, int, QRgb, qint64, double>, QImage> known;
    if (known.size() > 500) {
        known.clear();
    }
    QImage& image =
        known[{size.width(), size.height(), radius, pen.color().rgb(), pen.widthF(), pen.style(),
               brush.style() == Qt::NoBrush ? 0 : brush.color().rgb(), brush.textureImage().cacheKey(), pixelRatio}];
    if (image.isNull()) {
        const int margin = qCeil(pen.widthF());
        image = QImage((size + QSize(2 * margin, 2 * margin)) * pixelRatio, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(pixelRatio);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(pen);
        painter.setBrush(brush);
        painter.drawRoundedRect(QRect(QPoint(margin, margin), size), radius, radius);
    }
    return image;
}

/// A large box without an outline: three plain rectangles, and four corners from one small disc.
void fillRounded(QPainter& painter, const QRect& rect, int radius, const QBrush& brush, const QColor& colour) {
    radius = std::min({radius, rect.width() / 2, rect.height() / 2});
    painter.setBrushOrigin(rect.topLeft());
    if (radius <= 0) {
        painter.fillRect(rect, brush);
        return;
    }
    const double pixelRatio = painter.device()->devicePixelRatioF();
    const QImage& disc = roundedBox({2 * radius, 2 * radius}, radius, Qt::NoPen, colour, pixelRatio);
    const int margin = qCeil(QPen(Qt::NoPen).widthF());
    for (const QPoint corner : {QPoint(0, 0), QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)}) {
        const QPoint at(corner.x() * (rect.width() - 2 * radius), corner.y() * (rect.height() - 2 * radius));
        painter.drawImage(rect.topLeft() + at - QPoint(margin, margin), disc);
    }
    painter.fillRect(rect.adjusted(0, radius, 0, -radius), brush);
    painter.fillRect(QRect(rect.left() + radius, rect.top(), rect.width() - 2 * radius, radius), brush);
    painter.fillRect(QRect(rect.left() + radius, rect.bottom() + 1 - radius, rect.width() - 2 * radius, radius), brush);
}

} // namespace

void fillRounded(QPainter& painter, const QRect& rect, int radius, const QColor& colour) {
    fillRounded(painter, rect, radius, colour, colour);
}

void fillBox(QPainter& painter, const Box& box, const Look& look) {
    const InkStyle style = styleOf(box, look.theme);
    const double pixelRatio = painter.device()->devicePixelRatioF();
    const QPen pen = penFor(style, look.em);
    const QBrush brush =
        style.pattern == Pattern::None ? brushFor(style) : patternBrush(style, patternPitch * look.em, pixelRatio);
    if (box.radius > 0 && pen.style() == Qt::NoPen && style.fill.isValid()) {
        // Each edge is rounded by itself, so that seams between neighbours come out equal.
        const QRect rect(box.rect.topLeft().toPoint(), box.rect.bottomRight().toPoint() - QPoint(1, 1));
        fillRounded(painter, rect, qRound(box.radius), brush, style.fill);
        return;
    }
    if (box.radius > 0) {
        const int margin = qCeil(pen.widthF());
        painter.drawImage(box.rect.topLeft().toPoint() - QPoint(margin, margin),
                          roundedBox(box.rect.size().toSize(), box.radius, pen, brush, pixelRatio));
        return;
    }
    painter.setBrushOrigin(box.rect.topLeft().toPoint()); // so that a pattern travels with its item
    painter.fillRect(box.rect, brush);
    fillLine(painter, QPolygonF(box.rect), pen);
}

void drawScreenLabel(QPainter& painter, const Label& label, const Look& look) {
    const QFont font = look.font(label.style);
    const QPointF origin = QPointF(look.bounds(label).left(), look.baseline(label)).toPoint();
    if (const std::optional<PlainGlyphs> glyphs = plainGlyphsOf(label.text, font)) {
        painter.drawGlyphRun(origin, glyphs->run);
    } else {
        painter.setFont(font);
        painter.drawText(origin, label.text);
    }
}

} // namespace binduel
