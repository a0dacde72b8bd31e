#include "core/language/source_lines.h"

#include <algorithm>
#include <cctype>
#include <iterator>

namespace binduel {
namespace {

constexpr int tabWidth = 4;
constexpr std::u32string_view openingQuotes = U"\"“”„«";

/// Each line with plain spaces for all its blanks.
std::vector<std::u32string> physicalLines(std::string_view source) {
    constexpr std::size_t usualLine = 90;
    std::vector<std::u32string> lines(1);
    char32_t previous = 0;
    for (const char32_t c : decodeUtf8(source)) {
        std::u32string& line = lines.back();
        const bool blank = c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000 || c == U'\f';
        if (c == U'\r' || c == 0x2028 || c == 0x2029 || (c == U'\n' && previous != U'\r')) {
            lines.emplace_back().reserve(usualLine);
        } else if (c == U'\t') {
            line.append(tabWidth - line.size() % tabWidth, U' ');
        } else if (c != U'\n' && c != 0xFEFF && c != 0x200B && c != 0x2060) {
            line += blank ? U' ' : c;
        }
        previous = c;
    }
    return lines;
}

template <class Char>
std::basic_string_view<Char> withoutBlankEnds(std::basic_string_view<Char> text) {
    const std::size_t first = std::min(text.find_first_not_of(Char{' '}), text.size());
    return text.substr(first, text.find_last_not_of(Char{' '}) + 1 - first);
}

/// The first quote with nothing after it but a comment, so that a sentence may itself quote.
std::size_t closingQuoteIn(std::u32string_view text) {
    constexpr std::u32string_view closingQuotes = U"\"”“»";
    for (std::size_t at = text.find_first_of(closingQuotes); at != std::u32string_view::npos;
         at = text.find_first_of(closingQuotes, at + 1)) {
        if (const std::size_t next = text.find_first_not_of(U' ', at + 1);
            next == std::u32string_view::npos || text[next] == U'#') {
            return at;
        }
    }
    return std::u32string_view::npos;
}

/// The sentence that begins with `start`. If it runs on, `index` moves to its last line.
std::optional<std::string> sentenceFrom(std::u32string_view start, const std::vector<std::u32string>& lines,
                                        std::size_t& index, std::size_t indent) {
    std::u32string words;
    for (std::size_t last = index;;) {
        if (const std::size_t close = closingQuoteIn(start); close != std::u32string_view::npos) {
            index = last;
            return encodeUtf8(words.append(start.substr(0, close)));
        }
        words.append(withoutBlankEnds(start)).push_back(U' ');
        const std::size_t depth = ++last < lines.size() ? lines[last].find_first_not_of(U' ') : 0;
        if (depth <= indent || depth == std::u32string::npos) {
            return std::nullopt;
        }
        start = std::u32string_view(lines[last]).substr(depth);
    }
}

bool isInWord(char c) {
    return std::isalpha(static_cast<unsigned char>(c)) != 0 || c == '_';
}

/// A word processor sets the hyphen of max-low as a dash. In a formula, the hyphen is a minus all the same.
void plainHyphens(std::u32string& code) {
    const auto isDash = [](char32_t c) { return (c >= U'‐' && c <= U'—') || c == U'−'; };
    const auto isLetter = [](char32_t c) { return c < 0x80 && isInWord(static_cast<char>(c)); };
    for (std::size_t i = 1; i + 1 < code.size(); ++i) {
        code[i] = isDash(code[i]) && isLetter(code[i - 1]) && isLetter(code[i + 1]) ? U'-' : code[i];
    }
}

bool standsAt(std::string_view text, std::size_t at, std::string_view words) {
    const std::size_t end = at + words.size();
    return end <= text.size() && equalIgnoringCase(text.substr(at, words.size()), words) &&
           (at == 0 || !isInWord(text[at - 1])) && (end == text.size() || !isInWord(text[end]));
}

std::string withoutSpaceEnds(std::string_view text) {
    return std::string(withoutBlankEnds(text));
}

} // namespace

std::vector<TextLine> sourceLinesOf(std::string_view source, std::vector<Diagnostic>& mistakes) {
    const std::vector<std::u32string> lines = physicalLines(source);
    std::vector<TextLine> found;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::u32string_view line = lines[i];
        const std::size_t indent = line.find_first_not_of(U' ');
        if (indent == std::u32string_view::npos || line[indent] == U'#') {
            continue;
        }
        const std::size_t end = std::min(line.find(U'#'), line.find_first_of(openingQuotes));
        std::u32string code(withoutBlankEnds(line.substr(0, end)));
        code.erase(std::unique(code.begin(), code.end(), [](char32_t a, char32_t b) { return a == U' ' && b == U' '; }),
                   code.end());
        plainHyphens(code);
        TextLine& read =
            found.emplace_back(TextLine{static_cast<int>(i) + 1, static_cast<int>(indent), {}, encodeUtf8(code)});
        if (takeWords(read.rest, "low-machines")) {
            read.word = "low-machines";
        } else {
            const auto wordEnd = std::find_if_not(read.rest.begin(), read.rest.end(), isInWord);
            std::transform(read.rest.begin(), wordEnd, std::back_inserter(read.word),
                           [](char c) { return static_cast<char>(std::tolower(static_cast<unsigned char>(c))); });
            read.rest = withoutSpaceEnds(std::string(wordEnd, read.rest.end()));
        }
        if (end != std::u32string_view::npos && line[end] != U'#') {
            read.sentence = sentenceFrom(line.substr(end + 1), lines, i, indent);
            if (!read.sentence) {
                mistakes.push_back({read.number, "The sentence needs a closing quote, at the end of the line. It may "
                                                 "run on over lines that are indented further."});
            }
        }
    }
    return found;
}

bool takeWords(std::string& text, std::string_view words) {
    if (!standsAt(text, 0, words)) {
        return false;
    }
    text = withoutSpaceEnds(std::string_view(text).substr(words.size()));
    return true;
}

std::optional<std::string> cutAtWords(std::string& text, std::string_view words) {
    for (std::size_t at = text.size(); at-- > 0;) {
        if (standsAt(text, at, words)) {
            std::string after = withoutSpaceEnds(std::string_view(text).substr(at + words.size()));
            text = withoutSpaceEnds(std::string_view(text).substr(0, at));
            return after;
        }
    }
    return std::nullopt;
}

} // namespace binduel
