#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

/// Small builders that keep the window's controls alike. The roles are styled in ui/shell/theme.cpp.
namespace binduel {

enum class Role : std::uint8_t { Plain, Primary, Quiet, Error, Good, Heading, Card, Accent, Line, LitLine };

void setRole(QWidget* widget, Role role);

/// A click leaves the keyboard where it was; Tab still reaches the button.
QPushButton* makeButton(const QString& text, const QString& objectName, Role role = Role::Plain);
/// A button that triggers the action and mirrors its state.
QPushButton* makeButton(QAction* action, const QString& text, Role role = Role::Plain);
/// Wrapping, and never read as markup.
QLabel* makeLabel(const QString& text = {}, Role role = Role::Plain, const QString& objectName = {});

/// Prose in which no line breaks beside = or ≈.
QString withEquationsWhole(QString text);
QLineEdit* makeField(const QString& objectName, const QString& accessibleName, const QString& tip);
/// A thin line across a column.
QWidget* makeDivider();
/// Scrolls up and down only.
QScrollArea* makeScrollArea(QLayout* content);

/// Without margins. A null widget is a stretch.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
QVBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets);

/// A button that opens a list of choices, and shortens its text when the window is narrow.
class ChoiceButton : public QPushButton {
public:
    explicit ChoiceButton(const QString& objectName);
    /// Longest first.
    void setTexts(const QStringList& texts);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    int widthFor(const QString& text) const;
    void chooseText();

    QStringList texts_{QString()};
};

} // namespace binduel
