#include "ui/controls/control_painting.h"

#include "ui/drawing/pixel_paint.h"

namespace binduel {
namespace {

ButtonLook restingButton(Role role, bool checked, bool hovered, const Palette& p) {
    const Plate flat{checked || hovered ? p.highlight : QColor()};
    switch (role) {
    case Role::Quiet:
        return {flat, p.accent};
    case Role::Icon:
        return {flat, checked ? p.accent : p.muted};
    case Role::Entry:
        return {{flat.fill, checked ? p.accent : QColor()}, p.text};
    default:
        break;
    }
    if (checked || role == Role::Primary) {
        return {{hovered ? p.accent.lighter(112) : p.accent}, p.onAccent};
    }
    return {{hovered ? p.highlight : p.card, p.border}, p.text};
}

} // namespace

QColor disabledColour(Theme theme) {
    return styleOf(Ink::Future, theme).line;
}

ButtonLook buttonLook(Role role, QStyle::State state, Theme theme) {
    const Palette& p = paletteOf(theme);
    if (!state.testFlag(QStyle::State_Enabled)) {
        return {{p.window, p.border}, disabledColour(theme)};
    }
    ButtonLook look = restingButton(role, state.testFlag(QStyle::State_On), state.testFlag(QStyle::State_MouseOver), p);
    if (state.testFlag(QStyle::State_HasFocus)) {
        look.plate = {look.plate.fill.isValid() ? look.plate.fill : p.card, p.text};
    }
    return look;
}

Plate frameLook(Role role, QStyle::State state, Theme theme) {
    const Palette& p = paletteOf(theme);
    switch (role) {
    case Role::Field:
        return {p.card, state.testFlag(QStyle::State_HasFocus) ? p.accent : p.border};
    case Role::Card:
        return {p.card, p.border, 8};
    case Role::Notice:
        return {p.highlight, p.accent};
    case Role::Overlay:
        return {p.window, p.muted, 8};
    case Role::Popup:
        return {p.card, p.muted, 0};
    case Role::Divider:
        return {p.border, {}, 0};
    default:
        return {};
    }
}

QColor labelColour(Role role, Theme theme) {
    const Palette& p = paletteOf(theme);
    switch (role) {
    case Role::Quiet:
        return p.muted;
    case Role::Error:
    case Role::Lost:
        return p.warning;
    case Role::Good:
        return p.good;
    case Role::Goal:
        return p.accent;
    default:
        return p.text;
    }
}

void paintPlate(QPainter& painter, const QRect& rect, const Plate& plate) {
    if (plate.rim.isValid()) {
        fillRounded(painter, rect, plate.radius, plate.rim);
        fillRounded(painter, rect.adjusted(1, 1, -1, -1), plate.radius - 1, plate.fill);
    } else if (plate.fill.isValid()) {
        fillRounded(painter, rect, plate.radius, plate.fill);
    }
}

void paintSlider(QPainter& painter, const QRect& rect, const QRect& handle, QStyle::State state, Theme theme) {
    const Palette& p = paletteOf(theme);
    const QColor ink = state.testFlag(QStyle::State_Enabled) ? p.accent : p.border;
    QRect track(rect.left(), handle.center().y() - 1, rect.width(), 4);
    fillRounded(painter, track, 2, p.border);
    track.setRight(handle.center().x());
    fillRounded(painter, track, 2, ink);
    fillRounded(painter, handle, handle.width() / 2, ink);
    if (!state.testFlag(QStyle::State_HasFocus)) {
        fillRounded(painter, handle.adjusted(2, 2, -2, -2), handle.width() / 2, p.card);
    }
}

void paintComboBox(QPainter& painter, const QRect& rect, QStyle::State state, Theme theme) {
    const ButtonLook look = buttonLook(Role::Plain, state.setFlag(QStyle::State_On, false), theme);
    paintPlate(painter, rect, look.plate);
    painter.setPen(look.text);
    painter.drawText(rect.adjusted(0, 0, -rect.height() / 4, 0), Qt::AlignRight | Qt::AlignVCenter, "▾");
}

void paintTab(QPainter& painter, const QRect& rect, const QString& text, QStyle::State state, Theme theme) {
    constexpr int underline = 3;
    const Palette& p = paletteOf(theme);
    const bool selected = state.testFlag(QStyle::State_Selected);
    if (selected && state.testFlag(QStyle::State_HasFocus)) {
        painter.fillRect(rect, p.highlight);
    }
    if (selected) {
        painter.fillRect(rect.adjusted(0, rect.height() - underline, 0, 0), p.accent);
    }
    painter.setPen(selected ? p.accent : p.muted);
    painter.drawText(rect.adjusted(0, 0, 0, -underline), Qt::AlignCenter, text);
}

} // namespace binduel
