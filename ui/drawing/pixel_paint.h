#pragma once

#include "ui/drawing/look.h"

#include <QBrush>
#include <QColor>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <QRect>
#include <QRectF>

/// Shortcuts for the screen. Nearly all of the stage is upright or level, and whole pixels draw that several times
/// faster than smoothed outlines, and sharper too.
namespace binduel {

bool isRectilinear(const QPolygonF& points);
/// A rectilinear line in the pen's colour, width and dashes, as filled rectangles.
void fillLine(QPainter& painter, const QPolygonF& points, const QPen& pen);
void fillRounded(QPainter& painter, const QRect& rect, int radius, const QColor& colour);
void fillBox(QPainter& painter, const Box& box, const Look& look);
/// In the colour of the painter's pen.
void drawScreenLabel(QPainter& painter, const Label& label, const Look& look);

} // namespace binduel
