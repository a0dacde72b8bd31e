#include "ui/panels/notice.h"

#include <QSizePolicy>

#include <algorithm>

namespace binduel {

Notice::Notice(QWidget* parent)
    : QFrame(parent), text_(makeLabel("", Role::Plain, "noticeText")), first_{makeButton("", "noticeOffer")},
      second_{makeButton("", "noticeSecondOffer")}, dismiss_(makeButton("✕", "noticeDismiss", Role::Icon)) {
    setObjectName("notice");
    setRole(this, Role::Notice);
    dismiss_->setAccessibleName("Dismiss");
    text_->setAlignment(Qt::AlignTop);
    for (QWidget* part : std::initializer_list<QWidget*>{text_, first_.button, second_.button, dismiss_}) {
        part->setParent(this);
    }
    hide();
    connect(dismiss_, &QPushButton::clicked, this, &Notice::withdraw);
    connect(dismiss_, &QPushButton::clicked, this, &Notice::dismissed);
    connect(&expiry_, &QTimer::timeout, this, &Notice::withdraw);
    connect(&UnheardFailures::ofAllJobs(), &UnheardFailures::failed, this, &Notice::complain);
    for (Offer* offer : {&first_, &second_}) {
        connect(offer->button, &QPushButton::clicked, this, [this, offer] {
            withdraw();
            std::exchange(offer->accept, {})();
        });
    }
}

void Notice::Offer::set(const QString& text, std::function<void()> action) {
    button->setText(text);
    button->setVisible(action != nullptr);
    accept = std::move(action);
}

void Notice::offerAlso(const QString& offer, std::function<void()> accept) {
    second_.set(offer, std::move(accept));
    place();
}

void Notice::inform(const QString& text, const QString& offer, std::function<void()> accept) {
    ticker_.stop();
    expiry_.stop();
    said_ = text;
    first_.set(offer, std::move(accept));
    second_.set({}, {});
    say(text, Role::Plain);
}

void Notice::complain(const QString& text) {
    inform(text);
    say(text, Role::Error);
}

void Notice::say(const QString& text, Role role) {
    text_->setText(text);
    setRole(text_, role);
    show();
    raise();
    place();
    emit said(text, role);
}

void Notice::withdraw() {
    ticker_.stop();
    expiry_.stop();
    said_.clear();
    hide();
    emit said({}, Role::Plain);
}

void Notice::withdrawLater() {
    expiry_.start(std::chrono::seconds(10));
}

void Notice::setRoom(const QRect& room) {
    room_ = room;
    place();
}

void Notice::place() {
    if (isHidden()) {
        return;
    }
    ensurePolished();
    const int em = fontInfo().pixelSize();
    const int margin = em * 4 / 7;
    const int row = controlHeight(em);
    const int textWidth = room_.width() - margin - row;
    const int offers = first_.accept ? row + margin : 0;
    const int height = std::min(room_.height(), std::max(row, text_->heightForWidth(textWidth) + 2 * margin + offers));
    setGeometry(room_.adjusted(0, room_.height() - height, 0, 0));
    dismiss_->setGeometry(width() - row, 0, row, row);
    text_->setGeometry(margin, margin, textWidth, height - 2 * margin - offers);
    text_->setToolTip(height == room_.height() ? "<p>" + said_.toHtmlEscaped() + "</p>" : QString());
    int left = margin;
    for (const Offer* offer : {&first_, &second_}) {
        offer->button->setGeometry(left, height - offers, offer->button->sizeHint().width(), row);
        left += offer->button->width() + margin;
    }
}

void Notice::watch(Job& job) {
    connect(&job, &Job::failed, this, &Notice::complain);
    connect(&ticker_, &QTimer::timeout, &job, [this, &job] {
        if (job.running()) {
            say("Working… " + job.status(), Role::Plain);
        }
    });
    connect(&job, &Job::runningChanged, this, [this, &job](bool running) {
        if (running) {
            inform("Working…", "Cancel", [&job] { job.cancel(); });
            ticker_.start(100);
        } else if (ticker_.isActive()) {
            withdraw();
        }
    });
}

} // namespace binduel
