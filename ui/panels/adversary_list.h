#pragma once

#include "ui/controls/widgets.h"
#include "ui/document/document.h"
#include "ui/document/shipped_certificates.h"
#include "ui/document/text_shelf.h"

#include <QString>

#include <cstdint>
#include <memory>
#include <vector>

namespace binduel {

/// Everyone who can send the items in the document's mode, starting on the one who does.
class AdversaryList : public WideList {
    Q_OBJECT

public:
    enum class Source : std::uint8_t { Person, Best, Stream, Proof, Certificate, Mistake };

    struct Entry {
        Source source = Source::Person;
        QString name = {};                                     ///< by which it is found again when the folder changes
        std::shared_ptr<const Construction> construction = {}; ///< of a proof
        QString mistake = {};                                  ///< of a file that cannot be read
        const ShippedCertificate* certificate = nullptr;
    };

    AdversaryList(const Document& document, TextShelf& shelf);

    /// The chosen one.
    const Entry& entry() const;

signals:
    /// The folder of texts has changed. The choice is kept if it is still there.
    void refilled();

private:
    void fill();
    void add(const QString& words, Entry entry, bool current);
    void addCertificates(const Strategy* onStage);
    void addShelved(const Proof* onStage);
    void followShelf();

    const Document& document_;
    const TextShelf& shelf_;
    std::vector<Entry> entries_; ///< in the order of the list
};

} // namespace binduel
