#include "ui/panels/card.h"

#include "ui/panels/bounds_tab.h"
#include "ui/panels/card_foot.h"
#include "ui/panels/history_tab.h"
#include "ui/panels/lecture_panel.h"
#include "ui/panels/map_panel.h"
#include "ui/panels/notice.h"
#include "ui/panels/proof_tab.h"
#include "ui/panels/text_pane.h"
#include "ui/panels/text_tab.h"
#include "ui/stage/side_drawing.h"

#include <QSignalBlocker>

namespace binduel {
namespace {

bool isTab(Page page) {
    return page < Page::History;
}

Page pageOf(SideView view) {
    constexpr std::array pages{Page::Proof, Page::Proof, Page::Text, Page::Map, Page::Bounds};
    return pages.at(static_cast<std::size_t>(view));
}

bool existsFor(Page page, const Setting& setting) {
    return setting.isPaperModel() || (page != Page::Map && page != Page::Bounds);
}

} // namespace

Card::Card(Workspace& workspace, Actions& actions, const StageView& stage, Notice& notice, QWidget* parent)
    : QFrame(parent), workspace_(workspace), actions_(actions), notice_(notice), tabs_(new QTabBar(this)),
      words_(new WordsTab(workspace, stage, this)), foot_(new CardFoot(workspace, actions, stage, this)),
      pages_{{Page::Words, words_}} {
    setObjectName("card");
    setRole(this, Role::Card);
    notice.setParent(this);
    tabs_->setObjectName("tabs");
    tabs_->setAccessibleName("Tabs of the card");
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::TabFocus);
    for (const char* name : {"Game", "Proof", "Text", "Map", "Bounds"}) {
        tabs_->addTab(name);
    }
    bindCommands();
    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) { choose(static_cast<Page>(index)); });
    connect(&workspace.text, &TextState::tabWanted, this, &Card::showText);
    connect(&workspace.document, &Document::absorbed, this, [this](Change change) {
        if (change == Change::Match && !workspace_.text.isReplacingGame()) {
            followMatch();
        } else if (change == Change::Match || change == Change::Details) {
            refreshTabs();
        }
    });
}

void Card::bindCommands() {
    // In Present the same keys are for what stands beside its stage.
    const auto bind = [this](Command command, const std::function<void()>& action) {
        actions_.on(command, [this, action] {
            if (!workspace_.lecture.presenting()) {
                action();
            }
        });
    };
    bind(Command::ProofTab, [this] { choose(Page::Proof); });
    bind(Command::HistoryTab, [this] { choose(Page::History); });
    bind(Command::BoundsTab, [this] { choose(Page::Bounds); });
    bind(Command::SearchTab, [this] { static_cast<TextTab*>(choose(Page::Text))->showSearch(); });
    bind(Command::EditRule, [this] { textTab().pane().beginWriting(); });
    bind(Command::EditCaption, [this] { static_cast<HistoryTab*>(choose(Page::History))->editCaption(); });
    bind(Command::SwitchTab, [this] { choose(page_ == Page::Words ? lastDepth_ : Page::Words); });
    for (std::size_t view = 0; view < sideViewCommands.size(); ++view) {
        bind(sideViewCommands.at(view), [this, view] { choose(pageOf(static_cast<SideView>(view))); });
    }
    bind(Command::ShowListing, [this] { workspace_.text.show(TextOnShow::Algorithm); });
    connect(actions_[Command::EditLecture], &QAction::toggled, this, [this](bool editing) {
        if (editing != (page_ == Page::Lecture)) {
            open(editing ? Page::Lecture : lastTab_);
        }
    });
}

void Card::followMatch() {
    const Match& match = workspace_.document.match();
    const bool newTitle = std::exchange(title_, match.notes.title) != match.notes.title && !title_.empty();
    chosen_ = chosen_ && !newTitle && !match.notes.view;
    const Setting& setting = match.game.setting();
    chosen_ = chosen_ && existsFor(lastTab_, setting);
    if (!chosen_) {
        const std::optional<SideView> view = ifExisting(match.notes.view, setting);
        const bool bareProof = title_.empty() && match.game.adversary().script() != nullptr;
        lastTab_ = view ? pageOf(*view) : (bareProof ? Page::Proof : Page::Words);
    }
    open(chosen_ || page_ == Page::Lecture ? page_ : lastTab_);
}

void Card::refreshTabs() {
    const Document& document = workspace_.document;
    const bool placing = document.mode() == Mode::PlayAlgorithm;
    const bool proves =
        !placing || document.game().adversary().script() != nullptr || document.bounds().lower.value > 1;
    const QSignalBlocker quiet(tabs_);
    const auto offer = [this](Page page, bool offered) {
        // In Qt 6.4 a call that changes nothing makes the bar forget to close the gap of an earlier one.
        if (tabs_->isTabVisible(static_cast<int>(page)) != offered) {
            tabs_->setTabVisible(static_cast<int>(page), offered);
        }
    };
    offer(Page::Proof, proves || lastTab_ == Page::Proof);
    offer(Page::Text, !placing || lastTab_ == Page::Text);
    for (const Page page : {Page::Map, Page::Bounds}) {
        offer(page, existsFor(page, document.game().setting()));
    }
    tabs_->setCurrentIndex(static_cast<int>(lastTab_));
}

std::optional<SideView> Card::viewOnShow() const {
    if (page_ == Page::Map) {
        return SideView::Map;
    }
    return page_ == Page::Bounds ? std::optional(SideView::Bounds) : std::nullopt;
}

void Card::setGuidance(const Guidance& guidance) {
    const QString name = guidance.title.isEmpty() ? "Game" : "Lesson";
    if (tabs_->tabText(0) != name) {
        tabs_->setTabText(0, name);
    }
    words_->setGuidance(guidance);
}

QWidget* Card::choose(Page page) {
    chosen_ = page != Page::Words;
    return open(page);
}

QWidget* Card::pageWidget(Page page) {
    QWidget*& widget = pages_[page];
    if (widget == nullptr) {
        widget = makePage(page);
        widget->setParent(this);
        widget->stackUnder(foot_);
    }
    return widget;
}

TextTab& Card::textTab() {
    return *static_cast<TextTab*>(pageWidget(Page::Text));
}

void Card::showText() {
    if (!actions_[Command::LargeText]->isChecked()) {
        textTab().showText();
        choose(Page::Text);
    }
}

void Card::editText(TextOnShow which) {
    workspace_.text.show(which);
    chosen_ = false; // the next game starts on its words again
    textTab().pane().focusEditor();
}

void Card::lendText(QWidget* borrower) {
    TextTab& tab = textTab();
    borrower != nullptr ? tab.lendPane(borrower) : tab.takePaneBack();
    tab.pane().setLook(look_);
    choose(borrower != nullptr ? Page::Proof : Page::Text);
    if (borrower != nullptr) {
        tab.pane().focusEditor();
    }
}

QWidget* Card::open(Page page) {
    page = existsFor(page, workspace_.document.game().setting()) ? page : Page::Proof;
    QWidget* widget = pageWidget(page);
    if (const Page before = std::exchange(page_, page); before != page) {
        pages_.at(before)->hide();
    }
    lastTab_ = isTab(page) ? page : lastTab_;
    lastDepth_ = lastTab_ == Page::Words ? lastDepth_ : lastTab_;
    actions_[Command::EditLecture]->setChecked(page == Page::Lecture);
    refreshTabs();
    tabs_->setVisible(isTab(page));
    foot_->setVisible(isTab(page));
    place();
    widget->show();
    emit pageChanged();
    return widget;
}

QWidget* Card::makePage(Page page) {
    switch (page) {
    case Page::Proof:
        return new ProofTab(workspace_, actions_);
    case Page::Text: {
        auto* text = new TextTab(workspace_, actions_);
        text->pane().setLook(look_);
        return text;
    }
    case Page::Map:
        return makeScrollArea(makeColumn({new MapPanel(workspace_)}));
    case Page::Bounds:
        return new BoundsTab(workspace_, actions_);
    case Page::History: {
        auto* history = new HistoryTab(workspace_, actions_);
        connect(history, &HistoryTab::closeRequested, this, [this] { choose(lastTab_); });
        return history;
    }
    case Page::Lecture: {
        auto* lecture = new LecturePanel(workspace_, actions_);
        emit lecturePanelMade(lecture);
        return lecture;
    }
    case Page::Words:
        break;
    }
    return words_;
}

void Card::setLook(const Look& look) {
    look_ = look;
    if (pages_.contains(Page::Text)) {
        textTab().pane().setLook(look);
    }
    place();
}

void Card::resizeEvent(QResizeEvent* /*event*/) {
    place();
}

void Card::place() {
    const int em = qRound(look_.em);
    const QRect inner = rect().adjusted(em * 6 / 7, em / 7, -em * 6 / 7, -em * 4 / 7);
    const int row = controlHeight(em);
    const int gap = em * 3 / 7;
    // A chart needs the verdict's room, and a text has a verdict of its own.
    const int verdict = viewOnShow() || page_ == Page::Text ? 0 : em * 3;
    tabs_->setGeometry(inner.x(), inner.y(), inner.width(), row);
    foot_->setGeometry(inner.adjusted(0, inner.height() - row - gap - verdict, 0, 0));
    foot_->arrange(row, verdict);
    // The scroll bars keep their room in the margin.
    pages_.at(page_)->setGeometry(isTab(page_) ? inner.adjusted(0, row + gap, gap, -foot_->height())
                                               : inner.adjusted(0, gap, 0, 0));
    notice_.setRoom(inner.adjusted(-gap, row, gap, isTab(page_) ? -row - gap : 0));
}

} // namespace binduel
