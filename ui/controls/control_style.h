#pragma once

#include "ui/drawing/look.h"

#include <QPainter>
#include <QProxyStyle>
#include <QRect>
#include <QSize>
#include <QStyleHintReturn>
#include <QStyleOption>
#include <QStyleOptionComplex>
#include <QWidget>

namespace binduel {

/// Fusion, with flat controls in the theme's colours. A widget's Role says which look it has. A style sheet could say
/// the same, but matching its rules takes a tenth of the time to the first frame.
class ControlStyle : public QProxyStyle {
    Q_OBJECT

public:
    /// Styles the whole application, in the type of the board.
    static void apply(const Look& look);

    using QProxyStyle::polish;
    using QProxyStyle::unpolish;
    void polish(QWidget* widget) override;
    void unpolish(QWidget* widget) override;

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override;
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;

private:
    ControlStyle() : QProxyStyle("Fusion") {}

    /// Gives a label the colour and type of its role, which Qt reads from the widget and not from here.
    void dress(QWidget* widget) const;

    Look look_;
};

} // namespace binduel
