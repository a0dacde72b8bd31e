#include "ui/shell/theme.h"

#include <QApplication>
#include <QWidget>

namespace binduel {
namespace {

constexpr const char* styleSheet = R"(
QWidget { font-size: @sizepx; }
QPushButton { background: @card; border: 1px solid @border; border-radius: 6px; padding: 0.38em 0.7em; }
QPushButton:hover { background: @highlight; }
QPushButton:checked, QPushButton[role=primary] { background: @accent; border-color: @accent; color: @onAccent; }
QPushButton[role=quiet] { background: transparent; border-color: transparent; color: @accent; }
QPushButton[role=quiet]:hover, QPushButton[role=quiet]:checked { background: @highlight; }
QPushButton:focus { border-color: @text; }
QPushButton:disabled { background: @window; border-color: @border; color: @disabled; }
QPushButton::menu-indicator { width: 0; }
QLineEdit { background: @card; border: 1px solid @border; border-radius: 6px; padding: 0.32em 0.4em; }
QLineEdit:focus { border-color: @accent; }
QLineEdit[role=error] { border-color: @warning; }
QComboBox { min-height: 1.6em; combobox-popup: 0; }
QLabel[role=quiet] { color: @muted; }
QLabel[role=error] { color: @warning; }
QLabel[role=good] { color: @good; font-weight: bold; }
QLabel[role=heading] { font-weight: bold; }
QFrame[role=card] { background: @card; border: 1px solid @border; border-radius: 8px; }
QFrame#notice { background: @highlight; border-radius: 6px; }
QFrame#popup { background: @card; border: 1px solid @muted; }
QSlider::groove:horizontal { height: 4px; border-radius: 2px; background: @border; }
QSlider::sub-page:horizontal { border-radius: 2px; background: @accent; }
QSlider::handle:horizontal { width: 14px; margin: -7px 0; border: 2px solid @accent; border-radius: 9px; background: @card; }
QSlider::handle:horizontal:focus { background: @accent; }
QSlider::handle:horizontal:disabled { border-color: @border; }
QToolTip { background: @card; color: @text; border: 1px solid @border; padding: 3px; }
)";

QPalette widgetPalette(const Palette& p, const QColor& disabled) {
    QPalette palette(p.card, p.window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, p.text);
        palette.setColor(QPalette::Disabled, role, disabled);
    }
    palette.setColor(QPalette::Base, p.card);
    palette.setColor(QPalette::AlternateBase, p.window);
    palette.setColor(QPalette::Highlight, p.accent);
    palette.setColor(QPalette::HighlightedText, p.onAccent);
    palette.setColor(QPalette::Link, p.accent);
    palette.setColor(QPalette::PlaceholderText, p.muted);
    return palette;
}

} // namespace

int controlTypeSize(const Preferences::Values& preferences) {
    return qRound(14 * preferences.zoom);
}

void applyTheme(QWidget& window, const Preferences::Values& preferences) {
    const Palette& p = paletteOf(preferences.theme);
    const QColor disabled = styleOf(Ink::Future, preferences.theme).line;
    QString sheet = styleSheet;
    sheet.replace("@size", QString::number(controlTypeSize(preferences)));
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@window", p.window}, {"@card", p.card},       {"@border", p.border},     {"@text", p.text},
        {"@muted", p.muted},   {"@accent", p.accent},   {"@onAccent", p.onAccent}, {"@highlight", p.highlight},
        {"@good", p.good},     {"@warning", p.warning}, {"@disabled", disabled}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(name, colour.name());
    }
    if (sheet != window.styleSheet()) {
        QApplication::setPalette(widgetPalette(p, disabled));
        window.setStyleSheet(sheet);
    }
}

} // namespace binduel
