#pragma once

#include "ui/controls/widgets.h"
#include "ui/drawing/palette.h"

#include <QColor>
#include <QPainter>
#include <QRect>
#include <QString>
#include <QStyle>

/// How each kind of control looks. ControlStyle says where.
namespace binduel {

/// A box with a rim of one pixel. Without a fill nothing is painted.
struct Plate {
    QColor fill = {};
    QColor rim = {}; ///< invalid for none
    int radius = 6;
};

struct ButtonLook {
    Plate plate;
    QColor text;
};

QColor disabledColour(Theme theme);
ButtonLook buttonLook(Role role, QStyle::State state, Theme theme);
/// Of a frame or a field. It has no fill if the role is none of a frame's.
Plate frameLook(Role role, QStyle::State state, Theme theme);
QColor labelColour(Role role, Theme theme);

void paintPlate(QPainter& painter, const QRect& rect, const Plate& plate);
/// A level track across the rectangle, which is coloured up to the handle.
void paintSlider(QPainter& painter, const QRect& rect, const QRect& handle, QStyle::State state, Theme theme);
/// Its box and its arrow, without its text.
void paintComboBox(QPainter& painter, const QRect& rect, QStyle::State state, Theme theme);
void paintTab(QPainter& painter, const QRect& rect, const QString& text, QStyle::State state, Theme theme);

} // namespace binduel
