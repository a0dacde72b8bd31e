#include "core/language/text.h"

#include "core/base/spelling.h"
#include "core/language/reading.h"
#include "core/language/shipped.h"

#include <algorithm>

namespace binduel {
namespace {

bool isAmong(std::string_view word, std::span<const std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// The variable that an assignment sets, in plain spelling.
std::string variableNamed(std::string_view source) {
    const std::vector<Token> tokens = tokenize(decodeUtf8(source));
    if (tokens.size() != 2 || tokens.front().kind != Token::Kind::Name) {
        throw InputError("A name, “=” and a value are needed, such as x = 1 − β.");
    }
    const std::string& name = tokens.front().text;
    constexpr std::array<std::string_view, 3> functions{"floor", "ceil", "abs"};
    if (isAmong(name, settingNames()) || isAmong(name, functions)) {
        throw InputError(fmt::format("{} already has a meaning, so the variable needs another name.", inQuotes(name)));
    }
    return name;
}

} // namespace

std::size_t Reading::addVariable(const std::string& name) {
    if (text.variables.size() >= limits::textVariables) {
        throw InputError(fmt::format("That is too many variables and loops: the limit is {}.", limits::textVariables));
    }
    text.variables.push_back(name);
    return slot::FirstVariable + text.variables.size() - 1;
}

Instruction Reading::assignment(const TextLine& line) {
    const std::size_t sign = line.rest.find('=');
    const std::string name = variableNamed(sign == std::string::npos ? "" : line.rest.substr(0, sign));
    const auto declare = [&] {
        if (!names.contains(name)) {
            names[name] = Expression::variable(addVariable(name));
        }
        return names.at(name).slot;
    };
    try {
        Formula value = Formula::read(line.rest.substr(sign + 1), Formula::Kind::Number, names, line.number);
        return {Instruction::Kind::Let, line.number, std::move(value), declare()};
    } catch (const InputError&) {
        declare(); // or each later use would be a mistake too
        throw;
    }
}

Occasion takeOccasion(std::string& text) {
    const std::string key = text.substr(0, text.find(' '));
    text.erase(0, key.size() + 1);
    std::vector<std::string> keys;
    for (const Problem problem : allProblems) {
        if (key == keys.emplace_back(wordsOf(problem).key)) {
            return {problem};
        }
    }
    for (const PromiseKind promiseKind : allPromiseKinds) {
        if (key == keys.emplace_back(infoOf(promiseKind).key)) {
            return {{}, promiseKind};
        }
    }
    throw InputError(
        fmt::format("“when” needs a problem or a promise: {}.{}", listed(keys, "or"), suggestionFor(key, keys)));
}

InputError unknownWord(const TextLine& line) {
    std::vector<std::string> words(statementWords().begin(), statementWords().end());
    words.insert(words.end(), headerWords().begin(), headerWords().end());
    const std::string suggestion =
        line.rest.starts_with('=') ? " A variable is set with “let”." : suggestionFor(line.word, words);
    return InputError(line.word.empty()
                          ? "A line must begin with a word, such as high, if or put."
                          : fmt::format("{} is not a word of the language.{}", inQuotes(line.word), suggestion));
}

SharedText parseText(std::string_view source, Provenance provenance) {
    if (source.size() > limits::textBytes) {
        throw TextError(1, fmt::format("The text is too long: the limit is {} kB.", limits::textBytes / 1'000));
    }
    Reading reading{{.source = std::string(source), .provenance = provenance}};
    const std::vector<TextLine> lines = sourceLinesOf(source, reading.mistakes);
    if (lines.empty() || (lines.front().word != "adversary" && lines.front().word != "algorithm")) {
        throw TextError(lines.empty() ? 1 : lines.front().number,
                        "A text begins with adversary ID \"title\", or algorithm ID \"idea\"." +
                            (lines.empty() ? "" : suggestionFor(lines.front().word, {"adversary", "algorithm"})));
    }
    const auto body = std::find_if(lines.begin(), lines.end(),
                                   [](const TextLine& line) { return isAmong(line.word, statementWords()); });
    reading.text.lastLine = lines.back().number;
    readHeader({lines.begin(), body}, reading);
    readBody({body, lines.end()}, reading);
    if (!reading.mistakes.empty()) {
        std::stable_sort(reading.mistakes.begin(), reading.mistakes.end(),
                         [](const Diagnostic& a, const Diagnostic& b) { return a.line < b.line; });
        throw TextError(std::move(reading.mistakes));
    }
    return std::make_shared<const Text>(std::move(reading.text));
}

SharedText readText(std::string_view source) {
    const SharedText shipped = shippedTextWith(source);
    return shipped ? shipped : parseText(source, Provenance::Own);
}

} // namespace binduel
