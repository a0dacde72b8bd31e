#include "ui/controls/widgets.h"

#include "ui/drawing/line_breaks.h"

#include <QAction>
#include <QApplication>
#include <QEvent>
#include <QFont>
#include <QFrame>
#include <QKeySequence>
#include <QListView>
#include <QObject>
#include <QPalette>
#include <QScrollBar>
#include <QSizePolicy>
#include <QStandardItemModel>
#include <QStyle>
#include <QVariant>

#include <algorithm>

namespace binduel {
namespace {

constexpr const char* roleProperty = "role";

class WidthInEm : public QObject {
public:
    WidthInEm(QWidget* widget, double least, std::optional<double> most)
        : QObject(widget), widget_(widget), least_(least), most_(most) {
        widget->installEventFilter(this);
        follow();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FontChange) {
            follow();
        }
        return false;
    }

private:
    void follow() {
        const int em = widget_->font().pixelSize();
        widget_->setMinimumWidth(qRound(least_ * em));
        widget_->setMaximumWidth(most_ ? qRound(*most_ * em) : QWIDGETSIZE_MAX);
    }

    QWidget* widget_;
    double least_;
    std::optional<double> most_;
};

/// A popup that a click opens takes the mouse, and the button never hears that the pointer has left it.
void loseHoverToPopups(QPushButton* button) {
    const auto check = [button] {
        if (QApplication::activePopupWidget() != nullptr) {
            button->setAttribute(Qt::WA_UnderMouse, false);
            button->update();
        }
    };
    QObject::connect(button, &QPushButton::clicked, button, check, Qt::QueuedConnection);
}

template <class Layout>
Layout* filled(std::initializer_list<QWidget*> widgets) {
    auto* layout = new Layout;
    layout->setContentsMargins({});
    layout->setSpacing(6);
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            layout->addWidget(widget);
        } else {
            layout->addStretch(1);
        }
    }
    return layout;
}

} // namespace

Role roleOf(const QWidget* widget) {
    return widget == nullptr ? Role::Plain : widget->property(roleProperty).value<Role>();
}

void setRole(QWidget* widget, Role role) {
    if (roleOf(widget) == role) {
        return;
    }
    const bool polished = widget->testAttribute(Qt::WA_WState_Polished);
    if (polished) {
        widget->style()->unpolish(widget);
    }
    widget->setProperty(roleProperty, QVariant::fromValue(role));
    if (polished) {
        widget->style()->polish(widget);
        widget->update();
    }
}

void setTypeSize(QWidget* widget, int size) {
    QFont font = widget->font();
    font.setPixelSize(size);
    widget->setFont(font);
}

void setWidthInEm(QWidget* widget, double least, std::optional<double> most) {
    new WidthInEm(widget, least, most);
}

QPushButton* makeButton(const QString& text, const QString& objectName, Role role) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(false);
    loseHoverToPopups(button);
    setRole(button, role);
    return button;
}

QPushButton* makeButton(QAction* action, const QString& text, Role role) {
    QPushButton* button = makeButton(text, action->objectName(), role);
    const QString keys = action->shortcut().toString(QKeySequence::NativeText);
    button->setAccessibleName(action->iconText());
    button->setToolTip(keys.isEmpty() ? action->iconText() : QString("%1 (%2)").arg(action->iconText(), keys));
    button->setCheckable(action->isCheckable());
    const auto mirror = [button, action] {
        button->setEnabled(action->isEnabled());
        button->setChecked(action->isChecked());
    };
    mirror();
    QObject::connect(action, &QAction::changed, button, mirror);
    QObject::connect(button, &QPushButton::clicked, action, [action, mirror] {
        action->trigger();
        mirror();
    });
    return button;
}

ProseLabel::ProseLabel(Role role, const QString& objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setRole(this, role);
}

void ProseLabel::setText(const QString& text) {
    QLabel::setText(wordWrap() && textFormat() == Qt::PlainText ? withFormulasWhole(text) : text);
}

SteadyLabel::SteadyLabel(ProseLabel* label) : label_(label) {
    label->setParent(this);
    label->setAlignment(Qt::AlignTop);
}

void SteadyLabel::setText(const QString& text) {
    label_->setText(text);
    setFixedHeight(std::max(minimumHeight(), label_->heightForWidth(width())));
}

void SteadyLabel::resizeEvent(QResizeEvent* event) {
    label_->setGeometry(rect());
    if (event->size().width() != event->oldSize().width()) {
        setFixedHeight(std::max(0, label_->heightForWidth(width())));
    }
}

ProseLabel* makeLabel(const QString& text, Role role, const QString& objectName) {
    auto* label = new ProseLabel(role, objectName);
    label->setText(text);
    return label;
}

QLineEdit* makeField(const QString& objectName, const QString& accessibleName, const QString& tip) {
    auto* field = new QLineEdit;
    field->setObjectName(objectName);
    field->setAccessibleName(accessibleName);
    field->setToolTip(tip);
    return field;
}

void showWords(QLineEdit& field, const QString& words) {
    if (field.text().trimmed() != words) {
        field.setText(words);
        field.setCursorPosition(0);
    }
}

void offerEntry(QComboBox& list, int row, bool offered) {
    static_cast<QStandardItemModel*>(list.model())->item(row)->setEnabled(offered);
    static_cast<QListView*>(list.view())->setRowHidden(row, !offered);
}

QWidget* makeDivider() {
    auto* line = new QFrame;
    setRole(line, Role::Divider);
    line->setFixedHeight(1);
    return line;
}

QScrollArea* makeScrollArea(QLayout* content) {
    auto* inner = new QWidget;
    inner->setLayout(content);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->viewport()->setBackgroundRole(QPalette::Base);
    area->setWidget(inner);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // The bar keeps its room even when it is idle and unseen. Content that gets shorter as it gets narrower, as a tree
    // does, would otherwise make the bar come and go without end.
    area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QScrollBar* bar = area->verticalScrollBar();
    bar->setEnabled(false);
    QObject::connect(bar, &QScrollBar::rangeChanged, bar,
                     [bar](int least, int most) { bar->setEnabled(most > least); });
    return area;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets) {
    return filled<QHBoxLayout>(widgets);
}

QVBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets) {
    return filled<QVBoxLayout>(widgets);
}

WideList::WideList(const QString& objectName) {
    setObjectName(objectName);
    setMaxVisibleItems(24);
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
}

void WideList::fitList() {
    const int line = fontMetrics().height();
    view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 2 * line, 45 * line));
}

ChoiceButton::ChoiceButton(const QString& objectName) {
    setObjectName(objectName);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    loseHoverToPopups(this);
}

void ChoiceButton::setTexts(const QStringList& texts) {
    if (texts != texts_) {
        texts_ = texts;
        setAccessibleName(texts.front());
        updateGeometry();
        // Before that its font is not the final one, and loading it would only slow the start.
        if (testAttribute(Qt::WA_WState_Polished)) {
            chooseText();
        }
    }
}

int ChoiceButton::widthFor(const QString& text) const {
    return fontMetrics().horizontalAdvance(text + " ▾") + 2 * fontMetrics().height();
}

QSize ChoiceButton::sizeHint() const {
    return {widthFor(texts_.front()), QPushButton::sizeHint().height()};
}

QSize ChoiceButton::minimumSizeHint() const {
    return {widthFor(texts_.back()), QPushButton::sizeHint().height()};
}

void ChoiceButton::chooseText() {
    const auto fitting =
        std::find_if(texts_.begin(), texts_.end() - 1, [&](const QString& t) { return widthFor(t) <= width(); });
    setText(QString(*fitting).replace("&", "&&") + " ▾");
}

void ChoiceButton::resizeEvent(QResizeEvent* event) {
    QPushButton::resizeEvent(event);
    chooseText();
}

} // namespace binduel
