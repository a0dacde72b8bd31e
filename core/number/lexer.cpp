#include "core/number/lexer.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace binduel {
namespace {

struct Spelling {
    std::u32string_view typed;
    std::string_view plain;
};

// Longer spellings come before their prefixes.
constexpr auto symbolSpellings = std::to_array<Spelling>({
    {U"<=", "<="}, {U">=", ">="}, {U"==", "="},  {U"!=", "!="},  {U"<>", "!="}, {U"&&", "and"}, {U"||", "or"},
    {U"**", "^"},  {U"≤", "<="},  {U"⩽", "<="},  {U"≥", ">="},   {U"⩾", ">="},  {U"≠", "!="},   {U"<", "<"},
    {U">", ">"},   {U"=", "="},   {U"!", "not"}, {U"+", "+"},    {U"-", "-"},   {U"−", "-"},    {U"–", "-"},
    {U"‐", "-"},   {U"‑", "-"},   {U"*", "*"},   {U"×", "*"},    {U"·", "*"},   {U"⋅", "*"},    {U"/", "/"},
    {U"⁄", "/"},   {U"∕", "/"},   {U"÷", "/"},   {U"^", "^"},    {U"²", "²"},   {U"%", "%"},    {U"(", "("},
    {U")", ")"},   {U",", ","},   {U";", ","},   {U"√", "sqrt"}, {U"⌊", "⌊"},   {U"⌋", "⌋"},    {U"⌈", "⌈"},
    {U"⌉", "⌉"},   {U"∧", "and"}, {U"∨", "or"},  {U"¬", "not"},
});

constexpr auto greekSpellings = std::to_array<Spelling>(
    {{U"β", "beta"}, {U"𝛽", "beta"}, {U"ε", "eps"}, {U"ϵ", "eps"}, {U"𝜀", "eps"}, {U"ℓ", "ell"}});

constexpr std::u32string_view vulgarFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
constexpr std::array vulgarNumerators{1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 1, 3, 5, 7, 1, 1};
constexpr std::array vulgarDenominators{2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10};

bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

bool isLetter(char32_t c) {
    return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z');
}

bool isBlank(char32_t c) {
    return c == U' ' || (c >= U'\t' && c <= U'\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F;
}

/// A formula copied from a PDF has Unicode's mathematical italics for its letters.
std::u32string withPlainLetters(std::u32string_view text) {
    constexpr char32_t italicCapitalA = 0x1D434;
    constexpr char32_t alphabet = 26;
    std::u32string plain(text);
    for (char32_t& c : plain) {
        if (const char32_t index = c - italicCapitalA; c >= italicCapitalA && index < 2 * alphabet) {
            c = index < alphabet ? U'A' + index : U'a' + index - alphabet;
        }
    }
    return plain;
}

class Lexer {
public:
    explicit Lexer(std::u32string_view text) : plain_(withPlainLetters(text)), text_(plain_) {}

    std::vector<Token> run() {
        constexpr std::size_t usualTokens = 16;
        tokens_.reserve(usualTokens);
        while (true) {
            while (isBlank(peek())) {
                ++at_;
            }
            Token token;
            token.begin = at_;
            if (at_ < text_.size()) {
                read(token);
            }
            token.end = at_;
            tokens_.push_back(token);
            if (token.kind == Token::Kind::End) {
                return std::move(tokens_);
            }
        }
    }

private:
    char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : U'\0'; }

    std::size_t digitsAt(std::size_t ahead) const {
        std::size_t count = 0;
        while (isDigit(peek(ahead + count))) {
            ++count;
        }
        return count;
    }

    template <std::size_t Size>
    bool take(const std::array<Spelling, Size>& spellings, Token& token) {
        for (const Spelling& spelling : spellings) {
            if (peek() == spelling.typed.front() && text_.substr(at_).starts_with(spelling.typed)) {
                at_ += spelling.typed.size();
                token.text = spelling.plain;
                return true;
            }
        }
        return false;
    }

    void read(Token& token) {
        if (isDigit(peek()) || (peek() == U'.' && isDigit(peek(1))) || vulgarAhead()) {
            token.kind = Token::Kind::Number;
            token.number = readNumber();
        } else if (isLetter(peek())) {
            readWord(token);
        } else if (take(greekSpellings, token)) {
            token.kind = Token::Kind::Name;
        } else if (peek() >= U'α' && peek() <= U'ω') { // a text may name a variable so
            token.kind = Token::Kind::Name;
            token.text = encodeUtf8(text_.substr(at_++, 1));
        } else if (take(symbolSpellings, token)) {
            token.kind = Token::Kind::Symbol;
            trackBrackets(token.text);
        } else {
            throw SyntaxError(fmt::format("{} has no meaning here.", inQuotes(encodeUtf8(text_.substr(at_, 1)))), at_);
        }
    }

    void trackBrackets(const std::string& symbol) {
        if (symbol == "(") {
            inArguments_.push_back(!tokens_.empty() && (tokens_.back().text == "min" || tokens_.back().text == "max"));
        } else if (symbol == ")" && !inArguments_.empty()) {
            inArguments_.pop_back();
        }
    }

    void readWord(Token& token) {
        while (isLetter(peek()) || (peek() == U'_' && isLetter(peek(1)))) {
            token.text += static_cast<char>(text_[at_++]);
        }
        for (const std::string_view word : {"sqrt", "min", "max", "and", "or", "not"}) {
            if (equalIgnoringCase(token.text, word)) {
                token.kind = Token::Kind::Symbol;
                token.text = word;
                return;
            }
        }
        token.kind = Token::Kind::Name;
        at_ += peek() == U'_' && isDigit(peek(1)) ? 1 : 0;
        for (; isDigit(peek()) || (peek() >= U'₀' && peek() <= U'₉'); ++at_) {
            token.text += static_cast<char>(isDigit(peek()) ? peek() : peek() - U'₀' + U'0');
        }
    }

    std::optional<Exact> vulgarAhead(std::size_t ahead = 0) const {
        const std::size_t index = vulgarFractions.find(peek(ahead));
        if (index == std::u32string_view::npos) {
            return std::nullopt;
        }
        return Exact(vulgarNumerators.at(index), vulgarDenominators.at(index));
    }

    /// Appends the digits ahead to `value`, and returns how many there were.
    std::int64_t readDigits(Exact& value) {
        const std::size_t count = digitsAt(0);
        if (count > limits::digits) {
            throw SyntaxError(fmt::format("The number has too many digits: the limit is {}.", grouped(limits::digits)),
                              at_);
        }
        for (std::size_t i = 0; i < count; ++i) {
            value = value * 10 + (text_[at_++] - U'0');
        }
        return static_cast<std::int64_t>(count);
    }

    bool decimalCommaAhead(std::size_t begin) const {
        if (peek() != U',' || digitsAt(1) == 0 || (!inArguments_.empty() && inArguments_.back())) {
            return false;
        }
        if (digitsAt(1) == 3 && text_[begin] != U'0' && at_ - begin <= 3) {
            throw SyntaxError(
                fmt::format("The comma in {} could mark decimals or thousands. Write a point, or leave it out.",
                            inQuotes(encodeUtf8(text_.substr(begin, at_ + 4 - begin)))),
                at_);
        }
        return true;
    }

    std::int64_t readExponent() {
        const bool negative = peek(1) == U'-' || peek(1) == U'−';
        const std::size_t marks = negative || peek(1) == U'+' ? 2 : 1;
        if ((peek() != U'e' && peek() != U'E') || digitsAt(marks) == 0) {
            return 0;
        }
        const std::size_t begin = at_;
        at_ += marks;
        Exact size;
        readDigits(size);
        if (size > limits::exponent) {
            throw SyntaxError(fmt::format("The exponent is too large: the limit is {}.", limits::exponent), begin);
        }
        return negative ? -size.floor() : size.floor();
    }

    /// The fraction of "1½" or of a spreadsheet's "1 1/2".
    Exact readMixedPart() {
        const std::size_t blank = isBlank(peek()) ? 1 : 0;
        if (const std::optional<Exact> part = vulgarAhead(blank)) {
            at_ += blank + 1;
            return *part;
        }
        const std::size_t top = digitsAt(1);
        if (blank == 0 || top == 0 || peek(1 + top) != U'/' || digitsAt(2 + top) == 0) {
            return 0;
        }
        const std::size_t begin = ++at_;
        Exact numerator;
        Exact denominator;
        readDigits(numerator);
        ++at_;
        readDigits(denominator);
        if (numerator >= denominator) {
            throw SyntaxError("The fraction after a whole number must be below 1, as in 1 1/2.", begin);
        }
        return numerator / denominator;
    }

    Exact readNumber() {
        const std::size_t begin = at_;
        Exact value;
        readDigits(value);
        const std::size_t wholeEnd = at_;
        std::int64_t exponent = 0;
        if (peek() == U'.' || decimalCommaAhead(begin)) {
            ++at_;
            exponent = -readDigits(value);
        }
        if (isDigit(peek(1)) && peek() == U'.') {
            throw SyntaxError("A number has at most one decimal point.", at_);
        }
        exponent += readExponent();
        if (at_ == wholeEnd) {
            return value + readMixedPart();
        }
        Exact scale = 1;
        for (std::int64_t i = std::abs(exponent); i > 0; --i) {
            scale = scale * 10;
        }
        return exponent < 0 ? value / scale : value * scale;
    }

    std::u32string plain_;
    std::u32string_view text_;
    std::size_t at_ = 0;
    std::vector<Token> tokens_;
    std::vector<bool> inArguments_; ///< for each open bracket: whether a comma inside it separates arguments
};

} // namespace

std::vector<Token> tokenize(std::u32string_view text) {
    return Lexer(text).run();
}

} // namespace binduel
