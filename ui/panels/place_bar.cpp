#include "ui/panels/place_bar.h"

#include "ui/document/setting_words.h"
#include "ui/drawing/look.h"

namespace binduel {
namespace {

struct BinCommands {
    Bin bin;
    Command place;
    Command pour;
};

/// The keys for further bins are the stage's.
constexpr std::array binCommands{BinCommands{Bin::First, Command::PlaceFirst, Command::PourFirst},
                                 BinCommands{Bin::Second, Command::PlaceSecond, Command::PourSecond}};
/// Past this many, a button has room for its bin's number alone.
constexpr std::size_t mostNamedButtons = 10;

} // namespace

PlaceBar::PlaceBar(Workspace& workspace, Actions& actions, QWidget* parent)
    : QWidget(parent), workspace_(workspace), actions_(actions),
      message_(new TextBox(workspace.preferences, "placeMessage", this)) {
    for (const BinCommands& own : binCommands) {
        place_[own.bin] = makeButton(actions[own.place], "", Role::Primary);
        setWidthInEm(place_[own.bin], 7.8);
        pour_[own.bin] = makeButton(actions[own.pour], "");
        actions.on(own.place, [this, bin = own.bin] { workspace_.choose(bin); });
        actions.on(own.pour, [this, bin = own.bin] { workspace_.placing.pour(bin); });
    }
    actions.on(Command::TryAnother,
               [this] { workspace_.document.goTo(workspace_.proof.explored().nearestFork().value_or(NodeId::Root)); });
    row_ = makeRow({place_.first, place_.second, pour_.first, pour_.second, nullptr});
    setLayout(row_);

    connect(&workspace.placing, &Placing::changed, this, &PlaceBar::refresh);
    connect(&workspace.playback, &Playback::stateChanged, this, &PlaceBar::refresh);
    connect(&workspace.proof, &ProofState::treeChanged, this, &PlaceBar::refresh);
    connect(&workspace.placing, &Placing::refused, this,
            [this](const QString& reason) { message_->setText(reason, Ink::Warning); });
    refresh();
}

std::optional<Bin> PlaceBar::untriedReply() const {
    const CaseTree* tree = workspace_.proof.tree();
    const Game& game = workspace_.document.game();
    if (tree == nullptr || !game.current().onScript) {
        return std::nullopt;
    }
    return workspace_.proof.explored().untriedReply(game, *tree);
}

QString PlaceBar::messageForWaiting(const Item& item) const {
    const Setting& setting = workspace_.document.game().setting();
    const Terminology& words = setting.words();
    if (item.isLow()) {
        return toQt(lowRuleText(setting)) +
               (setting.hasChoice(item.hierarchy) ? ": click one, or press its number." : ": click there, or press 1.");
    }
    if (workspace_.placing.canPour()) {
        return "Drag the grain to a level to pour up to it.";
    }
    if (const std::optional<Bin> bin = untriedReply()) {
        return formatQt("You have not tried {} here. Click it to see how the adversary answers.", words.binName(*bin));
    }
    return formatQt("Place this {}: click a {}, drag it there, or press {}.", words.item, words.bin,
                    placingKeysText(setting));
}

QString PlaceBar::message() const {
    const Game& game = workspace_.document.game();
    if (workspace_.playback.asking()) {
        return formatQt("Where would {} put it? Guess with {}, or step forward.", game.policy().algorithm().id,
                        placingKeysText(game.setting()));
    }
    if (const std::optional<Item> item = workspace_.placing.waiting()) {
        return messageForWaiting(*item);
    }
    if (workspace_.document.mode() != Mode::PlayAlgorithm) {
        const std::optional<Bin> guess = workspace_.playback.guess();
        return guess ? toQt(gradeOfGuess(game, game.step(), *guess))
                     : formatQt("Predict is on: each {}item waits for a guess.",
                                game.setting().machines().takingLow == 1 ? "high " : "");
    }
    const QString result = formatQt("This play ends with ratio {}.", game.standing(game.step()).ratio);
    const CaseTree* tree = workspace_.proof.tree();
    if (tree == nullptr) {
        return result;
    }
    const Count untried = workspace_.proof.explored().untriedLeaves();
    return result + (untried > 0
                         ? formatQt(" Still untried: {} of {} cases.", grouped(untried), grouped(tree->leaves().size()))
                         : formatQt(" You have tried every case: none ends below {}.", shortForm(tree->forced())));
}

void PlaceBar::offerEachBin() {
    const Setting& setting = workspace_.document.game().setting();
    const std::size_t count = setting.bins().size() > binCommands.size() ? setting.bins().size() : 0;
    const std::optional<Item> waiting = workspace_.waiting();
    while (eachBin_.size() < count) {
        const Bin bin = nthBin(eachBin_.size());
        QPushButton* button = eachBin_.emplace_back(makeButton("", formatQt("placeIn{}", indexOf(bin) + 1)));
        setWidthInEm(button, 2, 5.6);
        connect(button, &QPushButton::clicked, this, [this, bin] { workspace_.choose(bin); });
        row_->insertWidget(row_->count() - 1, button, 100);
    }
    for (std::size_t index = 0; index < eachBin_.size(); ++index) {
        QPushButton* button = eachBin_[index];
        button->setVisible(index < count);
        if (index < count) {
            const QString name = toQt(setting.words().binName(nthBin(index)));
            button->setText(count > mostNamedButtons ? QString::number(index + 1) : name);
            button->setAccessibleName("To " + name);
            button->setEnabled(waiting.has_value());
            setRole(button,
                    waiting && !setting.mayTake(nthBin(index), waiting->hierarchy) ? Role::Plain : Role::Primary);
        }
    }
}

void PlaceBar::refresh() {
    const bool placing = workspace_.document.mode() == Mode::PlayAlgorithm;
    const std::optional<Item> waiting = workspace_.placing.waiting();
    const bool choosing = waiting || workspace_.playback.asking();
    const bool pouring = workspace_.placing.canPour();
    const bool more =
        placing && !choosing && workspace_.proof.tree() != nullptr && workspace_.proof.explored().untriedLeaves() > 0;
    const Setting& setting = workspace_.document.game().setting();
    const bool twoBins = setting.bins().size() == binCommands.size();
    for (const auto& [bin, place, pour] : binCommands) {
        const std::string name = setting.words().binName(bin);
        actions_[place]->setEnabled(choosing);
        actions_[pour]->setEnabled(pouring);
        place_[bin]->setText(formatQt("To {}", name));
        pour_[bin]->setText(formatQt("All to {}", name));
        place_[bin]->setVisible(twoBins);
        pour_[bin]->setVisible(twoBins && pouring);
    }
    offerEachBin();
    // It stays enabled for a low item, so that trying it brings the reason.
    setRole(place_.second, waiting && waiting->isLow() ? Role::Plain : Role::Primary);
    actions_[Command::TryAnother]->setEnabled(more);
    if (placing || workspace_.playback.predicting()) {
        message_->setText(message(), Ink::Text);
    }
}

} // namespace binduel
