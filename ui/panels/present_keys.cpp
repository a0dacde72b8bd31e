#include "ui/panels/present_keys.h"

#include "ui/controls/widgets.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QWindow>

#include <array>
#include <chrono>

namespace binduel {
namespace {

constexpr std::chrono::seconds hintTime{2};

struct KeyHelp {
    Command command;
    const char* keys;
    const char* effect;
};

constexpr std::array presentKeys{
    KeyHelp{Command::Forward, "PgDown", "forward"},
    KeyHelp{Command::Back, "PgUp", "back"},
    KeyHelp{Command::Overview, "J", "jump to any slide, or type its number and Enter"},
    KeyHelp{Command::WhatIf, "W", "what if it had gone the other way?"},
    KeyHelp{Command::TakeOver, "T", "take over as the adversary"},
    KeyHelp{Command::Larger, "1/2, Enter", "send an item"},
    KeyHelp{Command::Low, "L, H", "make it low, or high"},
    KeyHelp{Command::PlaceFirst, "1, 2, …", "place the item"},
    KeyHelp{Command::Return, "R", "return from the detour"},
    KeyHelp{Command::Predict, "P", "let the room guess each placement"},
    KeyHelp{Command::ShowTheorem, "E", "the theorem"},
    KeyHelp{Command::ShowTree, "Y", "the tree"},
    KeyHelp{Command::ShowListing, "A", "the algorithm’s listing"},
    KeyHelp{Command::MapTab, "M", "the map"},
    KeyHelp{Command::ShowBounds, "O", "the bounds"},
    KeyHelp{Command::FillView, "F", "let that view fill the slide, or not"},
    KeyHelp{Command::SwapScreens, "X", "swap the screens"},
    KeyHelp{Command::Blank, "B", "blank the screen"},
    KeyHelp{Command::Escape, "Esc", "leave"},
};

QLabel* makeOverlay(const QString& objectName, QWidget* screen) {
    auto* label = new QLabel(screen);
    label->setObjectName(objectName);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    setRole(label, Role::Overlay);
    label->hide();
    return label;
}

} // namespace

QString placeInTalk(const Workspace& workspace) {
    const LectureState& lecture = workspace.lecture;
    const Game& game = workspace.document.game();
    const std::string steps = fmt::format("{} of {}", game.step(), game.line().length());
    if (lecture.isEmpty()) {
        return toQt("Step " + steps);
    }
    if (lecture.onDetour()) {
        return formatQt("On a detour from slide {}", lecture.index() + 1);
    }
    return formatQt("Slide {} of {}{}", lecture.index() + 1, lecture.lecture().slides.size(),
                    game.line().length() > 0 ? " · step " + steps : "");
}

PresentKeys::PresentKeys(Workspace& workspace, Actions& actions, QWidget* screen)
    : QObject(screen), workspace_(workspace), actions_(actions), screen_(screen),
      hint_(makeOverlay("presenterHint", screen)), card_(makeOverlay("presentKeys", screen)) {
    card_->setTextFormat(Qt::RichText);
    fading_.setSingleShot(true);
    connect(&fading_, &QTimer::timeout, hint_, &QWidget::hide);
    connect(actions[Command::Shortcuts], &QAction::triggered, this, [this] {
        if (screen_->isVisible() && !dismiss()) {
            showCard();
        }
    });
    // The board and the plots keep their own mouse events.
    QCoreApplication::instance()->installEventFilter(this);
}

void PresentKeys::setLook(const Look& look) {
    setTypeSize(hint_, qRound(look.typeSize(TextSize::Small)));
    hint_->setMargin(qRound(0.3 * look.em));
    setTypeSize(card_, qRound(look.typeSize(TextSize::Body)));
    card_->setMargin(qRound(look.em));
}

bool PresentKeys::dismiss() {
    const bool shown = card_->isVisible();
    hint_->hide();
    card_->hide();
    return shown;
}

void PresentKeys::showHint() {
    hint_->setText(placeInTalk(workspace_) + "  ·  ? keys  ·  Esc leave");
    hint_->adjustSize();
    const int margin = hint_->height() / 4;
    hint_->move(screen_->width() - hint_->width() - margin, screen_->height() - hint_->height() - margin);
    hint_->show();
    fading_.start(hintTime);
}

void PresentKeys::showCard() {
    QString rows;
    for (const KeyHelp& help : presentKeys) {
        if (actions_[help.command]->isEnabled()) {
            rows += QString("<tr><td align=right><b>%1</b></td><td>&nbsp;&nbsp;&nbsp;%2</td></tr>")
                        .arg(help.keys, help.effect);
        }
    }
    card_->setText("<p align=center><b>" + placeInTalk(workspace_) + "</b></p><table cellspacing=4>" + rows +
                   "</table>");
    card_->adjustSize();
    card_->move(screen_->rect().center() - card_->rect().center());
    card_->show();
}

bool PresentKeys::eventFilter(QObject* watched, QEvent* event) {
    if (watched != screen_->window()->windowHandle() && event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    if (event->type() == QEvent::MouseMove && screen_->isVisible()) {
        // A window that goes to the full screen reports a pointer that has not moved.
        const QPoint now = static_cast<QMouseEvent*>(event)->globalPosition().toPoint();
        if (std::exchange(pointer_, now).value_or(now) != now && std::exchange(hinting_, false)) {
            showHint();
        }
    } else if (event->type() == QEvent::MouseButtonPress) {
        dismiss();
    } else if (event->type() == QEvent::ShortcutOverride) {
        // The keys that put the card away themselves must still find it there.
        const auto& key = *static_cast<QKeyEvent*>(event);
        constexpr std::array ownKeys{Qt::Key_Question, Qt::Key_Slash, Qt::Key_Escape, Qt::Key_Shift, Qt::Key_Control};
        if (std::ranges::count(ownKeys, key.key()) == 0) {
            dismiss();
        }
    }
    return false;
}

} // namespace binduel
