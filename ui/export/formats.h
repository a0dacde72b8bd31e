#pragma once

#include "ui/export/figure.h"

#include <QImage>

namespace binduel {

QImage imageOf(const Figure& figure, double dpi);
QByteArray pngOf(const QImage& image);
/// A page for each figure.
QByteArray pdfOf(const std::vector<Figure>& pages);

} // namespace binduel
