#pragma once

#include "core/adversaries/construction.h"

#include <memory>

namespace binduel {

/// Items from a file or the clipboard.
struct Stream {
    std::string name;
    std::vector<Item> items;
};

/// Who sends the items when no person does: nobody, a construction or a stream. Cheap to copy.
class Adversary {
public:
    Adversary() = default;
    explicit Adversary(Proof proof) : proof_(std::make_shared<const Proof>(std::move(proof))) {}
    explicit Adversary(Stream stream) : stream_(std::make_shared<const Stream>(std::move(stream))) {}

    const Proof* proof() const { return proof_.get(); }
    const Stream* stream() const { return stream_.get(); }
    const Script* script() const { return proof_ ? &proof_->script : nullptr; }
    bool exists() const { return script() != nullptr || stream_; }
    /// "Theorem 8", or the stream's name.
    std::string title() const {
        if (proof_) {
            return proof_->construction->title;
        }
        return stream_ ? stream_->name : "";
    }

    /// What a scripted adversary proves, in a sentence.
    std::string claim() const { return proof_ ? claimOf(*proof_) : ""; }

    /// Whether both are copies of one adversary.
    bool operator==(const Adversary&) const = default;

private:
    std::shared_ptr<const Proof> proof_;
    std::shared_ptr<const Stream> stream_;
};

} // namespace binduel
