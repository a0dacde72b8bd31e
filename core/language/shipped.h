#pragma once

#include "core/language/text.h"

#include <array>
#include <cstddef>
#include <functional>
#include <mutex>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace binduel {

/// A file under resources/theorems. The build makes the list of them.
struct ShippedSource {
    Provenance provenance;
    std::string_view source;
};

/// The paper's first, and within each folder in the natural order of their names.
std::span<const ShippedSource> shippedSources();

/// In the same order: all, or those that can serve that problem. Reading all would slow every start, and a game needs
/// only its own problem's.
std::vector<SharedText> shippedTexts(std::optional<Problem> problem = {});
/// Null if none has exactly that source.
SharedText shippedTextWith(std::string_view source);
/// Throws InputError.
SharedText findText(std::string_view id);

/// The shipped texts of one kind, as algorithms or as constructions. Each list is made at its first use, and then
/// stays where it is.
template <class Entry>
class ShippedLists {
public:
    ShippedLists(TextKind kind, std::function<Entry(const SharedText&)> make) : kind_(kind), make_(std::move(make)) {}

    const std::vector<Entry>& of(std::optional<Problem> problem) {
        const std::size_t index = problem ? static_cast<std::size_t>(*problem) : allProblems.size();
        std::call_once(made_.at(index), [&] {
            for (const SharedText& text : shippedTexts(problem)) {
                if (text->kind == kind_) {
                    lists_.at(index).push_back(make_(text));
                }
            }
        });
        return lists_.at(index);
    }

private:
    TextKind kind_;
    std::function<Entry(const SharedText&)> make_;
    std::array<std::once_flag, allProblems.size() + 1> made_;
    std::array<std::vector<Entry>, allProblems.size() + 1> lists_;
};

} // namespace binduel
