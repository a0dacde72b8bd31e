#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QResizeEvent>
#include <QScrollArea>
#include <QSize>
#include <QString>
#include <QStringList>
#include <QVBoxLayout>
#include <QWidget>

#include <cstdint>
#include <initializer_list>
#include <optional>

/// Small builders that keep the window's controls alike. ControlStyle gives each role its look.
namespace binduel {

enum class Role : std::uint8_t {
    Plain,
    // Of buttons, and Quiet also of labels.
    Primary,
    Quiet,
    Icon,
    Entry,
    // Of labels, and Error also of fields.
    Error,
    Good,
    Heading,
    Title,
    Goal,
    Lost,
    Story,
    // Of frames.
    Card,
    Field,
    Notice,
    Overlay,
    Popup,
    Divider,
};

/// Of a row of controls, at that type size.
inline int controlHeight(int typeSize) {
    return typeSize * 16 / 7;
}

/// Plain for no widget.
Role roleOf(const QWidget* widget);
void setRole(QWidget* widget, Role role);

/// In pixels, for the widget and those in it. The rest of its font still follows its parent's.
void setTypeSize(QWidget* widget, int size);
/// Bounds on the width in multiples of the widget's type size, which they follow when it changes.
void setWidthInEm(QWidget* widget, double least, std::optional<double> most = {});

/// A click leaves the keyboard where it was; Tab still reaches the button.
QPushButton* makeButton(const QString& text, const QString& objectName, Role role = Role::Plain);
/// A button that triggers the action and mirrors its state.
QPushButton* makeButton(QAction* action, const QString& text, Role role = Role::Plain);

/// A label whose lines never break inside a formula.
class ProseLabel : public QLabel {
public:
    ProseLabel(Role role, const QString& objectName);
    void setText(const QString& text);
};

/// Holds a label whose text changes at every step. It grows with the text and never shrinks, so its neighbours hold
/// still and the window is not laid out again.
class SteadyLabel : public QWidget {
public:
    explicit SteadyLabel(ProseLabel* label);
    void setText(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    ProseLabel* label_;
};

/// Wrapping, and never read as markup.
ProseLabel* makeLabel(const QString& text = {}, Role role = Role::Plain, const QString& objectName = {});

QLineEdit* makeField(const QString& objectName, const QString& accessibleName, const QString& tip);
/// Leaves the field alone if it says that already, so that typing keeps its place and its trailing space.
void showWords(QLineEdit& field, const QString& words);
/// An entry that is not offered keeps its place in the list, but can be neither seen nor reached.
void offerEntry(QComboBox& list, int row, bool offered);
/// A thin line across a column.
QWidget* makeDivider();
/// Scrolls up and down only.
QScrollArea* makeScrollArea(QLayout* content);

/// Without margins. A null widget is a stretch.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
QVBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets);

/// A narrow box, whose list is as wide as its entries need.
class WideList : public QComboBox {
public:
    explicit WideList(const QString& objectName);
    /// Once the entries have changed.
    void fitList();
};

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
