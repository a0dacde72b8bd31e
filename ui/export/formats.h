#pragma once

#include "ui/export/figure.h"

#include <QImage>

namespace binduel {

/// Throws InputError past the limit on pixels.
QImage imageOf(const Figure& figure, double dpi);
QByteArray pngOf(const QImage& image);
QByteArray svgOf(const Figure& figure);
/// A page for each figure. The bytes repeat only in a process whose QHash seed is fixed.
QByteArray pdfOf(const std::vector<Figure>& pages);

} // namespace binduel
