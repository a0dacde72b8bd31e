#include "core/language/shipped.h"

namespace binduel {
namespace {

/// By its line "problem", which the tests hold to this plain spelling. A text without one serves all.
bool mayServe(std::string_view source, Problem problem) {
    constexpr std::string_view word = "\nproblem ";
    const std::size_t line = source.find(word);
    return line == std::string_view::npos || source.substr(line + word.size()).starts_with(wordsOf(problem).key);
}

/// Each is read once, when it is first asked for.
SharedText shippedText(std::size_t index) {
    static std::mutex reading;
    static std::vector<SharedText> read(shippedSources().size());
    const std::scoped_lock lock(reading);
    if (!read[index]) {
        read[index] = parseText(shippedSources()[index].source, shippedSources()[index].provenance);
    }
    return read[index];
}

} // namespace

std::vector<SharedText> shippedTexts(std::optional<Problem> problem) {
    std::vector<SharedText> texts;
    for (std::size_t index = 0; index < shippedSources().size(); ++index) {
        if (!problem || mayServe(shippedSources()[index].source, *problem)) {
            texts.push_back(shippedText(index));
        }
    }
    return texts;
}

SharedText shippedTextWith(std::string_view source) {
    const auto found = std::ranges::find(shippedSources(), source, &ShippedSource::source);
    return found == shippedSources().end() ? nullptr
                                           : shippedText(static_cast<std::size_t>(found - shippedSources().begin()));
}

SharedText findText(std::string_view id) {
    std::vector<std::string> ids;
    for (const SharedText& text : shippedTexts()) {
        if (equalIgnoringCase(text->id, id)) {
            return text;
        }
        ids.push_back(text->id);
    }
    throw InputError(
        fmt::format("The construction or algorithm {} is unknown: it must be {}.", inQuotes(id), listed(ids, "or")));
}

} // namespace binduel
