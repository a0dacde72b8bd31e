#include "core/base/text.h"

#include <algorithm>
#include <cstddef>

namespace binduel {

std::string grouped(std::int64_t number) {
    std::string text = std::to_string(number);
    const std::size_t sign = number < 0 ? 1 : 0;
    for (std::size_t end = text.size(); end > sign + 3; end -= 3) {
        text.insert(end - 3, ",");
    }
    return text;
}

std::string subscript(std::int64_t number) {
    std::u32string text;
    for (const char digit : std::to_string(number)) {
        text += static_cast<char32_t>(U'₀' + (digit - '0'));
    }
    return encodeUtf8(text);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        text += i == 0 ? "" : separator;
        text += parts[i];
    }
    return text;
}

std::string listed(const std::vector<std::string>& parts, std::string_view conjunction) {
    if (parts.size() < 2) {
        return joined(parts, "");
    }
    return fmt::format("{} {} {}", joined({parts.begin(), parts.end() - 1}, ", "), conjunction, parts.back());
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::u32string shown = decodeUtf8(text.substr(0, 4 * (longest + 1)));
    if (shown.size() > longest) {
        shown.resize(longest);
        shown += U'…';
    }
    std::replace_if(
        shown.begin(), shown.end(), [](char32_t c) { return c < U' '; }, U' ');
    return "“" + encodeUtf8(shown) + "”";
}

bool equalIgnoringCase(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](char x, char y) { return lower(x) == lower(y); });
}

std::u32string decodeUtf8(std::string_view text) {
    std::u32string decoded;
    decoded.reserve(text.size());
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        if (lead < 0x80) {
            decoded += lead;
            continue;
        }
        unsigned missing = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
        char32_t code = lead & (0x3FU >> missing);
        for (; missing > 0 && i < text.size() && (text[i] & 0xC0) == 0x80; --missing) {
            code = code << 6U | (static_cast<unsigned char>(text[i++]) & 0x3FU);
        }
        decoded += missing == 0 && lead >= 0xC2 && code <= 0x10FFFF ? code : U'\uFFFD';
    }
    return decoded;
}

std::string encodeUtf8(std::u32string_view text) {
    std::string encoded;
    encoded.reserve(text.size());
    for (const char32_t code : text) {
        if (code < 0x80) {
            encoded += static_cast<char>(code);
            continue;
        }
        unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
        encoded += static_cast<char>(0xFF80U >> following | code >> (6 * following));
        while (following-- > 0) {
            encoded += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
        }
    }
    return encoded;
}

} // namespace binduel
