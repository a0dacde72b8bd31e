#include "core/algorithms/registry.h"

#include "core/base/text.h"
#include "core/language/runner.h"
#include "core/language/scope.h"
#include "core/language/shipped.h"
#include "core/number/print.h"

#include <algorithm>

namespace binduel {
namespace {

std::string guaranteeAsWritten(const Text& text) {
    std::vector<std::string> parts;
    for (const Claim& claim : text.claims) {
        const auto& [problem, promiseKind] = claim.occasion;
        const std::string_view key = problem ? wordsOf(*problem).key : (promiseKind ? infoOf(*promiseKind).key : "");
        const std::string ratio = claim.ratio.written + (claim.condition ? " if " + claim.condition->written : "");
        const std::string part = key.empty() ? ratio : fmt::format("{}: {}", key, ratio);
        // A line that differs from a later one only in its source adds nothing here.
        std::erase_if(parts, [&](const std::string& earlier) { return earlier.ends_with(": " + part); });
        parts.push_back(part);
    }
    return joined(parts, "; ");
}

bool hasText(const Algorithm& algorithm) {
    return algorithm.text && algorithm.rule.empty(); // a rule's may have been made for another setting
}

std::optional<std::string> misfitOfMachines(const Algorithm& algorithm, const Setting& setting) {
    const std::string given = toText(setting.machines(), setting.problem());
    if (!algorithm.rule.empty() && setting.machines().count > 2) {
        return fmt::format("A rule of one line chooses between two {}s, and this game has {}: write a text instead.",
                           setting.words().bin, setting.machines().count);
    }
    if (!hasText(algorithm)) {
        return std::nullopt;
    }
    const Text& text = *algorithm.text;
    if (!text.fits(setting)) {
        return fmt::format(
            "{} is written for {}, not for {}.{}", algorithm.id, machinesOf(algorithm, setting.problem()), given,
            algorithm.isOwn() ? " The lines “machines any” and “low-machines any” let it run on all." : "");
    }
    if (text.provenance == Provenance::Extension && !setting.isPaperModel()) {
        return fmt::format("{} is for the paper’s problems, not for {}.", algorithm.id, setting.words().name);
    }
    return std::nullopt;
}

/// Throws InputError where its "for" cannot be worked out.
std::optional<std::string> misfit(const Algorithm& algorithm, const Setting& setting) {
    if (algorithm.design && algorithm.design->setting.withUnit(setting.unit()) != setting) {
        return fmt::format("That algorithm was computed for another setting: {}.", algorithm.design->setting);
    }
    if (algorithm.problem && algorithm.problem != setting.problem()) {
        return fmt::format("{} is for the problem {}, not {}.", algorithm.id, wordsOf(*algorithm.problem).key,
                           setting.words().key);
    }
    if (std::optional<std::string> reason = misfitOfMachines(algorithm, setting)) {
        return reason;
    }
    if (std::count(algorithm.serves.begin(), algorithm.serves.end(), setting.promiseKind()) == 0) {
        std::vector<std::string> keys;
        keys.reserve(algorithm.serves.size());
        for (const PromiseKind promiseKind : algorithm.serves) {
            keys.emplace_back(infoOf(promiseKind).key);
        }
        return fmt::format("{} needs the promise {}, not {}.", algorithm.id, listed(keys, "or"),
                           infoOf(setting.promiseKind()).key);
    }
    if (hasText(algorithm) && !isInRange(*algorithm.text, setting)) {
        return fmt::format("{} needs {}.", algorithm.id, algorithm.text->range->written);
    }
    return std::nullopt;
}

std::optional<std::string> unmetNeed(const Algorithm& algorithm, const Setting& setting) {
    try {
        if (std::optional<std::string> reason = misfit(algorithm, setting)) {
            return reason;
        }
        claimOf(algorithm, setting);
    } catch (const InputError& error) {
        return fmt::format("{} cannot run at {}. {}", algorithm.id,
                           setting.told(Quantity::Beta) ? "this β" : "these values", error.what());
    }
    return std::nullopt;
}

const Algorithm& withLeastGuarantee(const Setting& setting, bool beyondThePaper) {
    const Algorithm* best = &*std::ranges::find(allAlgorithms(setting.problem()), "greedy", &Algorithm::id);
    std::optional<Exact> least;
    for (const Algorithm* algorithm : eligibleAlgorithms(setting)) {
        const std::optional<Exact> guarantee = algorithm->text->provenance != Provenance::Extension || beyondThePaper
                                                   ? guaranteeOf(*algorithm, setting)
                                                   : std::nullopt;
        if (guarantee && (!least || *guarantee < *least || (*guarantee == *least && algorithm->inPaper()))) {
            best = algorithm;
            least = guarantee;
        }
    }
    return *best;
}

} // namespace

const std::vector<Algorithm>& allAlgorithms(std::optional<Problem> problem) {
    static ShippedLists<Algorithm> lists(TextKind::Algorithm, algorithmOf);
    return lists.of(problem);
}

const Algorithm& findAlgorithm(std::string_view id) {
    std::vector<std::string> ids;
    for (const Algorithm& algorithm : allAlgorithms()) {
        if (equalIgnoringCase(algorithm.id, id)) {
            return algorithm;
        }
        ids.push_back(algorithm.id);
    }
    throw InputError(fmt::format("The algorithm {} is unknown: it must be {}.", inQuotes(id), listed(ids, "or")));
}

Algorithm algorithmOf(SharedText text) {
    if (text->kind != TextKind::Algorithm) {
        throw InputError(fmt::format("{} is an adversary, not an algorithm.", text->id));
    }
    Algorithm algorithm{
        .id = text->id, .problem = text->problem, .idea = text->title, .note = text->note, .text = text};
    std::erase_if(algorithm.serves, [&](PromiseKind given) {
        return std::none_of(text->promises.begin(), text->promises.end(),
                            [&](PromiseKind needed) { return tellsAsMuch(given, needed); });
    });
    if (!algorithm.isOwn()) {
        algorithm.theorem = text->theorem;
        algorithm.guaranteeFormula = guaranteeAsWritten(*text);
    }
    return algorithm;
}

Algorithm ruleAlgorithm(const std::string& condition) {
    if (condition.empty()) {
        throw SyntaxError("A condition is needed, such as L2 + s <= 4/3.", 0);
    }
    return {.id = "your rule", .idea = "A rule of your own.", .rule = condition};
}

Algorithm designedAlgorithm(std::shared_ptr<const Design> design) {
    const std::string guarantee = ascii(design->ratio);
    return {.id = "computed algorithm",
            .idea = "Computed by BinDuel; it is not in the paper.",
            .guaranteeFormula = guarantee,
            .design = std::move(design)};
}

std::string nameInSentence(const Algorithm& algorithm) {
    return (algorithm.design ? "the " : "") + algorithm.id;
}

std::string machinesOf(const Algorithm& algorithm, Problem problem) {
    const MachineRange range = algorithm.text ? algorithm.text->machines : MachineRange();
    const Terminology& words = wordsOf(problem);
    if (range.low == MachineRange::Low::Any) {
        return range.count ? fmt::format("{} {}s", *range.count, words.bin) : "any";
    }
    const Machines most = range.at(problem, range.count.value_or(limits::machines));
    if (range.count) {
        return toText(most, problem);
    }
    return most.takingLow == most.count ? fmt::format("identical {}s", words.bin)
                                        : fmt::format("any {}s, {} for any {}", words.bin, most.takingLow, words.item);
}

std::string sourceOf(const Algorithm& algorithm, const Setting& setting) {
    if (algorithm.inPaper()) {
        return algorithm.theorem;
    }
    if (!hasText(algorithm) || algorithm.isOwn() || algorithm.text->provenance == Provenance::Extension) {
        return "not in the paper";
    }
    const Claim* claim = claimFor(*algorithm.text, setting);
    const std::string& credit = claim != nullptr && !claim->credit.empty() ? claim->credit : algorithm.text->credit;
    return credit.empty() ? "baseline" : credit;
}

std::optional<std::string> objection(const Algorithm& algorithm, const Setting& setting) {
    const std::optional<std::string> need = unmetNeed(algorithm, setting);
    if (!need) {
        return std::nullopt;
    }
    std::vector<std::string> ids;
    for (const Algorithm* other : eligibleAlgorithms(setting)) {
        ids.push_back(other->id);
    }
    return fmt::format("{} Here you can use {}.", *need, listed(ids, "or"));
}

std::vector<const Algorithm*> eligibleAlgorithms(const Setting& setting) {
    std::vector<const Algorithm*> eligible;
    for (const Algorithm& algorithm : allAlgorithms(setting.problem())) {
        if (!unmetNeed(algorithm, setting)) {
            eligible.push_back(&algorithm);
        }
    }
    return eligible;
}

const Algorithm& defaultAlgorithm(const Setting& setting) {
    return withLeastGuarantee(setting, false);
}

const Algorithm& bestAlgorithm(const Setting& setting) {
    return withLeastGuarantee(setting, true);
}

std::optional<Exact> claimOf(const Algorithm& algorithm, const Setting& setting) {
    if (misfit(algorithm, setting)) {
        return std::nullopt;
    }
    if (algorithm.design) {
        return algorithm.design->ratio;
    }
    const Claim* claim = hasText(algorithm) ? claimFor(*algorithm.text, setting) : nullptr;
    return claim != nullptr ? std::optional(claimedRatio(*algorithm.text, *claim, setting)) : std::nullopt;
}

std::optional<Exact> guaranteeOf(const Algorithm& algorithm, const Setting& setting) {
    return algorithm.isOwn() ? std::nullopt : claimOf(algorithm, setting);
}

std::string argumentFor(const Algorithm& algorithm, const Setting& setting) {
    if (const std::shared_ptr<const Design>& design = algorithm.design) {
        return fmt::format(
            "It was computed, and is not in the paper. It keeps to squares of side 1/{} that are clear of "
            "danger, and from each of them every size has a {} that leads to another. Its certificate lists "
            "those squares, which proves {} for all real sizes.",
            grouped(design->grid), design->setting.words().bin, withDecimal(design->ratio));
    }
    if (!hasText(algorithm)) {
        return "";
    }
    const Runner runner(*algorithm.text, setting);
    try {
        for (const Argument& argument : algorithm.text->arguments) {
            if (argument.occasion.appliesTo(setting) && (!argument.condition || runner.holds(*argument.condition))) {
                return runner.say(argument.sentence);
            }
        }
    } catch (const TextError& error) {
        return error.what(); // a mistake in the argument does not stop the algorithm
    }
    return "";
}

} // namespace binduel
