#include "ui/controls/control_style.h"

#include "ui/controls/control_painting.h"

#include <QApplication>
#include <QFont>
#include <QPalette>
#include <QStyleOption>
#include <QStyleOptionButton>
#include <QStyleOptionComboBox>
#include <QStyleOptionFrame>
#include <QStyleOptionSlider>
#include <QStyleOptionSpinBox>
#include <QStyleOptionTab>
#include <QToolTip>

#include <algorithm>

namespace binduel {
namespace {

// In pixels.
constexpr int sliderHandle = 18;
constexpr int scrollBarWidth = 8;
constexpr int shortestScrollHandle = 24;

/// A share of the height of a line of the control's text.
int lineShare(const QStyleOption& option, double share) {
    return static_cast<int>(share * option.fontMetrics.height());
}

int fieldPadding(const QStyleOption& option) {
    return 1 + lineShare(option, 0.4);
}

/// One inside a combo box or a spin box has no frame.
bool isFramedField(const QStyleOption* option) {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    return frame != nullptr && frame->lineWidth > 0;
}

bool hasLargeType(Role role) {
    return role == Role::Title || role == Role::Story;
}

bool isBold(Role role) {
    return role == Role::Title || role == Role::Heading || role == Role::Good || role == Role::Goal ||
           role == Role::Lost;
}

QPalette widgetPalette(Theme theme) {
    const Palette& p = paletteOf(theme);
    QPalette palette(p.card, p.window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, p.text);
        palette.setColor(QPalette::Disabled, role, disabledColour(theme));
    }
    palette.setColor(QPalette::Base, p.card);
    palette.setColor(QPalette::AlternateBase, p.window);
    palette.setColor(QPalette::ToolTipBase, p.card);
    palette.setColor(QPalette::Highlight, p.accent);
    palette.setColor(QPalette::HighlightedText, p.onAccent);
    palette.setColor(QPalette::Link, p.accent);
    palette.setColor(QPalette::PlaceholderText, p.muted);
    return palette;
}

/// The bar has no buttons, so its handle travels all of its length.
QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    const bool level = bar.orientation == Qt::Horizontal;
    const int length = level ? bar.rect.width() : bar.rect.height();
    const double shown = bar.pageStep / std::max(1.0, static_cast<double>(bar.maximum) - bar.minimum + bar.pageStep);
    const int handle = std::min(length, std::max(shortestScrollHandle, qRound(shown * length)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - handle, bar.upsideDown);
    const auto stretch = [&](int from, int to) {
        return level ? QRect(from, 0, to - from, bar.rect.height()) : QRect(0, from, bar.rect.width(), to - from);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return stretch(0, length);
    case QStyle::SC_ScrollBarSubPage:
        return stretch(0, start);
    case QStyle::SC_ScrollBarSlider:
        return stretch(start, start + handle);
    case QStyle::SC_ScrollBarAddPage:
        return stretch(start + handle, length);
    default:
        return {};
    }
}

} // namespace

void ControlStyle::apply(const Look& look) {
    auto* style = qobject_cast<ControlStyle*>(QApplication::style());
    if (style == nullptr) {
        style = new ControlStyle;
        QApplication::setStyle(style);
    } else if (style->look_ == look) {
        return;
    }
    style->look_ = look;
    QApplication::setFont(look.font({}));
    QToolTip::setFont(look.font({}));
    // The board scales its bold type from the first that it meets. So let that be a title's, which is loaded anyway.
    look.width(" ", {.size = TextSize::Heading, .bold = true});
    QApplication::setPalette(widgetPalette(look.theme));
    QToolTip::setPalette(QApplication::palette());
    for (QWidget* widget : QApplication::allWidgets()) {
        if (widget->isWindow()) {
            widget->setFont(widget->font()); // takes up the application's font now, and not at the next turn of events
        }
        if (widget->testAttribute(Qt::WA_WState_Polished)) {
            style->dress(widget);
        }
    }
}

void ControlStyle::dress(QWidget* widget) const {
    const Role role = roleOf(widget);
    if (role == Role::Plain || qobject_cast<QLabel*>(widget) == nullptr) {
        return;
    }
    QPalette own; // only what is set here departs from the parent's
    for (const QPalette::ColorGroup group : {QPalette::Active, QPalette::Inactive}) {
        own.setColor(group, widget->foregroundRole(), labelColour(role, look_.theme));
    }
    widget->setPalette(own);
    if (hasLargeType(role)) {
        setTypeSize(widget, qRound(look_.typeSize(TextSize::Heading)));
    }
    if (isBold(role) && !widget->font().bold()) {
        // A copy of an inherited font would stop following the parent's size.
        QFont font = widget->testAttribute(Qt::WA_SetFont) ? widget->font() : QFont();
        font.setBold(true);
        widget->setFont(font);
    }
}

void ControlStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    dress(widget);
}

void ControlStyle::unpolish(QWidget* widget) {
    QProxyStyle::unpolish(widget);
    if (const Role role = roleOf(widget); qobject_cast<QLabel*>(widget) != nullptr) {
        widget->setPalette({});
        if (hasLargeType(role) || isBold(role)) {
            widget->setFont({});
        }
    }
}

int ControlStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_MenuButtonIndicator:
    case PM_TabBarTabOverlap:
        return 0;
    case PM_SliderLength:
    case PM_SliderThickness:
        return sliderHandle;
    case PM_ScrollBarExtent:
        return scrollBarWidth;
    case PM_ToolTipLabelFrameWidth:
        return 4;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int ControlStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                            QStyleHintReturn* details) const {
    // A combo box's list drops below it, and scrolls if it is long.
    const bool declined = hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText;
    return declined ? 0 : QProxyStyle::styleHint(hint, option, widget, details);
}

QSize ControlStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                     const QWidget* widget) const {
    const auto padded = [&](double across, double down) {
        return contents + 2 * QSize(1 + lineShare(*option, across), 1 + lineShare(*option, down));
    };
    // Buttons, fields and lists stand in rows together, so they are equally high.
    const auto inRow = [&](double across) { return padded(across, 0.2).expandedTo({0, lineShare(*option, 1.9)}); };
    if (type == CT_PushButton) {
        return roleOf(widget) == Role::Icon ? padded(0.2, 0.2) : inRow(0.7);
    }
    if (type == CT_LineEdit && isFramedField(option)) {
        return inRow(0.4);
    }
    if (const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option); tab != nullptr && type == CT_TabBarTab) {
        return {option->fontMetrics.horizontalAdvance(tab->text) + lineShare(*option, 0.95), lineShare(*option, 1.9)};
    }
    if (type == CT_ComboBox || type == CT_SpinBox) {
        return inRow(1);
    }
    return QProxyStyle::sizeFromContents(type, option, contents, widget);
}

QRect ControlStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    if (element == SE_LineEditContents && isFramedField(option)) {
        return option->rect.adjusted(fieldPadding(*option), 1, -fieldPadding(*option), -1);
    }
    if (element == SE_ShapedFrameContents && roleOf(widget) == Role::Field) {
        return option->rect.adjusted(3, 3, -3, -3); // clear of the round corners
    }
    return QProxyStyle::subElementRect(element, option, widget);
}

QRect ControlStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                   const QWidget* widget) const {
    if (control == CC_ComboBox && part == SC_ComboBoxEditField) {
        return option->rect.adjusted(fieldPadding(*option), 1, -lineShare(*option, 1.3), -1);
    }
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    return bar != nullptr && control == CC_ScrollBar ? scrollBarPart(*bar, part)
                                                     : QProxyStyle::subControlRect(control, option, part, widget);
}

void ControlStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                 const QWidget* widget) const {
    const Palette& p = paletteOf(look_.theme);
    if (element == PE_PanelLineEdit && isFramedField(option)) {
        Plate plate = frameLook(Role::Field, option->state, look_.theme);
        plate.rim = roleOf(widget) == Role::Error ? p.warning : plate.rim;
        paintPlate(*painter, option->rect, plate);
    } else if (element == PE_IndicatorCheckBox) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (option->state.testFlag(State_Off)) {
            paintPlate(*painter, option->rect, {p.card, p.muted, 0}); // Fusion's rim is lost in the dark theme
        }
    } else if (element == PE_PanelTipLabel) {
        paintPlate(*painter, option->rect, {p.card, p.border, 0});
    } else {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void ControlStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                               const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    const Plate frame = element == CE_ShapedFrame ? frameLook(roleOf(widget), option->state, look_.theme) : Plate();
    if (button != nullptr && element == CE_PushButton) {
        const ButtonLook look = buttonLook(roleOf(widget), option->state, look_.theme);
        paintPlate(*painter, option->rect, look.plate);
        QStyleOptionButton label = *button;
        label.palette.setColor(QPalette::ButtonText, look.text);
        QProxyStyle::drawControl(CE_PushButtonLabel, &label, painter, widget);
    } else if (tab != nullptr && element == CE_TabBarTab) {
        const QRect withoutGap = option->rect.adjusted(0, 0, -lineShare(*option, 0.55), 0);
        paintTab(*painter, withoutGap, tab->text, option->state, look_.theme);
    } else if (const auto* list = qstyleoption_cast<const QStyleOptionComboBox*>(option)) {
        // An entry that is too long loses whole equations, so that no number is cut into a different one.
        QStyleOptionComboBox label = *list;
        const int room = subControlRect(CC_ComboBox, list, SC_ComboBoxEditField, widget).width() - 2;
        if (list->fontMetrics.horizontalAdvance(list->currentText) > room) {
            label.currentText = look_.wrapped(list->currentText, {}, room, 1).value(0);
        }
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (frame.fill.isValid()) {
        paintPlate(*painter, widget->rect(), frame);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void ControlStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                      const QWidget* widget) const {
    if (control == CC_Slider) {
        paintSlider(*painter, option->rect, subControlRect(control, option, SC_SliderHandle, widget), option->state,
                    look_.theme);
    } else if (control == CC_ComboBox) {
        paintComboBox(*painter, option->rect, option->state, look_.theme);
    } else if (const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option)) {
        paintPlate(*painter, option->rect, frameLook(Role::Field, option->state, look_.theme));
        QStyleOptionSpinBox arrows = *spin;
        arrows.frame = false;
        QProxyStyle::drawComplexControl(control, &arrows, painter, widget);
    } else if (control != CC_ScrollBar) {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    } else if (const QRect handle = subControlRect(control, option, SC_ScrollBarSlider, widget);
               option->state.testFlag(State_Enabled) && handle != option->rect) {
        paintPlate(*painter, handle, {disabledColour(look_.theme), {}, scrollBarWidth / 2});
    }
}

} // namespace binduel
