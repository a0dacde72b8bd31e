#include "ui/panels/adversary_list.h"

#include "core/adversaries/catalogue.h"
#include "ui/document/lecture_state.h"
#include "ui/drawing/look.h"

#include <QSignalBlocker>

namespace binduel {
namespace {

QString proofEntry(const Construction& construction, const std::string& remark) {
    // The paper's titles are their numbers.
    const std::string name = construction.isClassic() && !construction.title.starts_with(construction.id)
                                 ? construction.id + " " + construction.title
                                 : construction.title;
    return formatQt("{} · {}{}", name, scopeOf(construction), remark.empty() ? "" : " (" + remark + ")");
}

} // namespace

AdversaryList::AdversaryList(const Document& document, TextShelf& shelf)
    : WideList("source"), document_(document), shelf_(shelf) {
    shelf.look();
    fill();
    connect(&shelf, &TextShelf::changed, this, &AdversaryList::followShelf);
}

const AdversaryList::Entry& AdversaryList::entry() const {
    return entries_.at(static_cast<std::size_t>(currentIndex()));
}

void AdversaryList::add(const QString& words, Entry entry, bool current) {
    entries_.push_back(std::move(entry));
    addItem(words);
    if (current) {
        setCurrentIndex(count() - 1);
    }
}

void AdversaryList::fill() {
    const Adversary& adversary = document_.game().adversary();
    const bool personSends = document_.match().seats.sender == Seat::Person;
    const Proof* onStage = personSends ? nullptr : adversary.proof();
    if (document_.mode() != Mode::Replay) {
        add("A second player", {Source::Person, "person"}, personSends);
    }
    if (document_.mode() == Mode::PlayAlgorithm) {
        add("BinDuel’s best adversary, in any setting", {Source::Best, "best"},
            !personSends && adversary.strategy() != nullptr);
    }
    if (const Stream* stream = adversary.stream(); stream != nullptr && !isBackdrop(document_.match())) {
        add(formatQt("The stream {}", inQuotes(stream->name)), {Source::Stream, "stream"}, !personSends);
    }
    for (const Construction& option : allConstructions()) {
        add(proofEntry(option, option.inPaper() || option.isClassic() ? "" : "not in the paper"),
            {Source::Proof, toQt(option.id), std::make_shared<const Construction>(option)},
            onStage != nullptr && onStage->construction->text == option.text);
    }
    addCertificates(personSends ? nullptr : adversary.strategy());
    addShelved(onStage);
    fitList();
}

void AdversaryList::addCertificates(const Strategy* onStage) {
    for (const ShippedCertificate& shipped : shippedCertificates()) {
        add(formatQt("Strategy for {} · {} (computed)", shipped.ratio, shipped.setting),
            {.source = Source::Certificate, .name = toQt(shipped.name), .certificate = &shipped},
            onStage != nullptr && onStage->setting == shipped.setting && onStage->ratio == shipped.ratio);
    }
}

void AdversaryList::addShelved(const Proof* onStage) {
    bool stageIsListed = onStage == nullptr || !onStage->construction->isOwn();
    for (const ShelvedText& shelved : shelf_.texts()) {
        if (!shelved.text) {
            add(shelved.fileName() + " · " + shelved.mistake, {Source::Mistake, shelved.path, {}, shelved.mistake},
                false);
        } else if (shelved.holds(TextKind::Adversary)) {
            const auto own = std::make_shared<const Construction>(constructionOf(shelved.text));
            const bool current = !stageIsListed && onStage->construction->text->source == shelved.text->source;
            add(proofEntry(*own, shelved.fileName().toStdString()), {Source::Proof, shelved.path, own}, current);
            stageIsListed = stageIsListed || current;
        }
    }
    if (!stageIsListed) {
        add(proofEntry(*onStage->construction, "your text"), {Source::Proof, "stage", onStage->construction}, true);
    }
}

void AdversaryList::followShelf() {
    const QString chosen = entry().name;
    QSignalBlocker quiet(this);
    clear();
    entries_.clear();
    fill();
    if (const auto same = std::ranges::find(entries_, chosen, &Entry::name); same != entries_.end()) {
        setCurrentIndex(static_cast<int>(same - entries_.begin()));
    }
    quiet.unblock();
    emit refilled();
}

} // namespace binduel
