#include "core/adversaries/construction.h"

#include "core/adversaries/text_script.h"
#include "core/adversaries/verification.h"
#include "core/base/limits.h"

#include <algorithm>

namespace binduel {
namespace {

constexpr Count defaultGrainsPerUnit = 20;
/// Up to here, following every split of the sand takes no time that a user would notice.
constexpr Count mostGrainsInQuickTrial = 500;

std::optional<NamedConstant> constantEqualTo(const Exact& x) {
    for (const NamedConstant& constant : {NamedConstant{"c", constantC()}, NamedConstant{"g", constantG()}}) {
        if (constant.value == x) {
            return constant;
        }
    }
    return std::nullopt;
}

std::string nameOfLimit(const Exact& x) {
    const std::optional<NamedConstant> constant = constantEqualTo(x);
    return constant ? constant->name : pretty(x);
}

Scope ownScope(const Construction& construction) {
    return scopeFrom(construction.text->range, construction.problem, construction.promiseKind);
}

/// "1/2 ≤ β < 1", or "T₁ = ε/3, T₂ = 2". Empty if nothing is promised.
std::string conditionOf(const Construction& construction) {
    const Scope scope = ownScope(construction);
    if (!scope.isWhole) {
        return construction.text->range.value().written;
    }
    std::vector<std::string> parts;
    for (const Quantity quantity : infoOf(construction.promiseKind).quantities) {
        parts.push_back(
            scope.ranges.contains(quantity)
                ? toText(scope.ranges.at(quantity), quantity)
                : fmt::format("{} = {}", infoOf(quantity).symbol, typesetFormula(scope.tiedToEps.at(quantity).text)));
    }
    return joined(parts, ", ");
}

[[noreturn]] void refuseValues(const Construction& construction, const Setting::Values& values) {
    std::vector<std::string> given;
    for (const auto& [quantity, value] : values) {
        given.push_back(equation(infoOf(quantity).symbol, value));
    }
    if (construction.takesMachines) {
        given.push_back(fmt::format("m = {}", construction.machines.count));
    }
    std::string constants;
    for (const NamedConstant& constant : constantsOf(construction)) {
        constants += ", where " + toText(constant);
    }
    throw InputError(fmt::format("{} is outside the range of {}: it needs {}{}.", joined(given, ", "),
                                 construction.title, conditionOf(construction), constants));
}

/// Before a Setting is made, since its own refusal would not name the range.
void checkValues(const Construction& construction, const Setting::Values& values) {
    const std::vector<Quantity>& named = infoOf(construction.promiseKind).quantities;
    for (const auto& [quantity, value] : values) {
        if (std::find(named.begin(), named.end(), quantity) == named.end()) {
            throw InputError(fmt::format("{} takes no {}: its setting is {}.", construction.title,
                                         infoOf(quantity).symbol, scopeOf(construction)));
        }
        const bool claimsElsewhere = construction.text->claims.size() > 1;
        if (construction.range && quantity == construction.varied && !construction.range->contains(value) &&
            !claimsElsewhere) {
            refuseValues(construction, values);
        }
    }
}

std::string machinesText(const Construction& construction) {
    const std::string chosen = toText(construction.machines, construction.problem);
    return construction.takesMachines ? "m" + chosen.substr(chosen.find(' ')) : chosen;
}

/// The same text under the one of its promises that names those values.
Construction withPromiseFor(const Construction& construction, const Setting::Values& values) {
    for (const PromiseKind promiseKind : construction.text->promises) {
        const std::vector<Quantity>& named = infoOf(promiseKind).quantities;
        if (promiseKind != construction.promiseKind && !named.empty() && values.contains(named.front())) {
            return constructionOf(construction.text, promiseKind);
        }
    }
    return construction;
}

bool readsEps(const Text& text) {
    return (text.range && text.range->reads[slot::Eps]) ||
           std::any_of(text.body.begin(), text.body.end(),
                       [](const Instruction& each) { return each.formula && each.formula->reads[slot::Eps]; });
}

void checkEps(const Exact& eps, const Exact& cap) {
    const Count fewest = (1 / cap).ceil();
    if (fewest > limits::grainsPerUnit) {
        throw InputError(
            fmt::format("β is too small for a replay: the limit is 1/{}.", std::to_string(limits::grainsPerUnit)));
    }
    if (eps <= 0 || eps > cap || !(1 / eps).isInteger() || 1 / eps > limits::grainsPerUnit) {
        throw InputError(
            fmt::format("{} is not allowed: ε must be 1/N, for a whole number N from {} up to the limit of {}.",
                        equation("ε", eps), grouped(fewest), grouped(limits::grainsPerUnit)));
    }
}

/// Whether the proof is known to force more than 1 at its ε. It always ends within ε of its bound.
bool showsSomething(const Proof& proof) {
    if (!proof.construction->onlyInTheLimit || proof.claimed - proof.eps > 1 || proof.claimed <= 1) {
        return true;
    }
    return 1 / proof.eps <= mostGrainsInQuickTrial && CaseTree(proof.script, proof.setting).forced() > 1;
}

} // namespace

Construction constructionOf(const SharedText& text, std::optional<PromiseKind> promiseKind) {
    if (text->kind != TextKind::Adversary) {
        throw InputError(fmt::format("{} is an algorithm, and an adversary is needed here.", inQuotes(text->id)));
    }
    Construction construction{.text = text,
                              .id = text->id,
                              .title = text->title,
                              .problem = text->problem.value(),
                              .promiseKind = promiseKind.value_or(text->promises.front()),
                              .machines = exampleMachines(*text, text->problem.value()),
                              .takesMachines = !text->machines.count,
                              .against = text->against,
                              .boundFormula = text->claims.empty() ? "" : text->claims.front().ratio.written,
                              .onlyInTheLimit = text->has(Instruction::Kind::Sand) || readsEps(*text),
                              .note = text->note,
                              .proof = text->proof};
    construction.usesEps = construction.onlyInTheLimit || text->has(Instruction::Kind::Fine);
    for (const auto& [quantity, range] : ownScope(construction).ranges) {
        if (!construction.range && (quantity == Quantity::Beta || !range.isPoint())) {
            construction.varied = quantity;
            construction.range = range;
            construction.example = completedValues(*text, construction.promiseKind, {}, 0).at(quantity);
        }
    }
    return construction;
}

Machines machinesFor(const Construction& construction, std::optional<int> count, std::optional<int> takingLow) {
    const MachineRange& range = construction.text->machines;
    Machines machines = count ? range.at(construction.problem, *count) : construction.machines;
    const bool otherLow = takingLow && takingLow != machines.takingLow && range.low != MachineRange::Low::Any;
    if (otherLow || range.count.value_or(machines.count) != machines.count) {
        throw InputError(fmt::format("{} is not for those {}s: it is for {}.", construction.title,
                                     wordsOf(construction.problem).bin, machinesText(construction)));
    }
    machines.takingLow = takingLow.value_or(machines.takingLow);
    return machines;
}

std::string toText(const ValueRange& range, Quantity quantity) {
    const std::string_view symbol = infoOf(quantity).symbol;
    if (range.isPoint()) {
        return fmt::format("{} = {}", symbol, nameOfLimit(range.least));
    }
    if (!range.most) {
        return fmt::format("{} {} {}", symbol, range.includesLeast ? "≥" : ">", nameOfLimit(range.least));
    }
    return fmt::format("{} {} {} {} {}", nameOfLimit(range.least), range.includesLeast ? "≤" : "<", symbol,
                       range.includesMost ? "≤" : "<", nameOfLimit(*range.most));
}

std::string toText(const NamedConstant& constant) {
    return fmt::format("{} = {}", constant.name, withDecimal(constant.value));
}

std::vector<NamedConstant> constantsOf(const Construction& construction) {
    std::vector<Exact> values;
    for (const auto& [quantity, range] : ownScope(construction).ranges) {
        values.push_back(range.least);
        if (range.most && !range.isPoint()) {
            values.push_back(*range.most);
        }
    }
    std::vector<NamedConstant> constants;
    for (const Exact& value : values) {
        if (const std::optional<NamedConstant> constant = constantEqualTo(value)) {
            constants.push_back(*constant);
        }
    }
    return constants;
}

Exact fineEnoughEps(const Proof& proof) {
    const Count needed = max(min(2 / (proof.claimed - 1), limits::grainsPerUnit), 1 / proof.eps).ceil();
    for (Count power = 10; power < limits::grainsPerUnit; power *= 10) {
        for (const Count grains : {power, 2 * power, 5 * power}) {
            if (grains >= needed && grains <= limits::grainsPerUnit) {
                return {1, grains};
            }
        }
    }
    return {1, limits::grainsPerUnit};
}

Proof uncheckedProofAt(const Construction& construction, const Setting::Values& values,
                       const std::optional<Exact>& eps) {
    const Text& text = *construction.text;
    checkValues(construction, values);
    const Setting::Values limit = completedValues(text, construction.promiseKind, values, 0);
    checkValues(construction, limit);
    const Setting inTheLimit(construction.problem, construction.promiseKind, limit, construction.machines);
    Proof proof{std::make_shared<const Construction>(construction)};
    proof.eps = eps.value_or(Exact(1, std::max(defaultGrainsPerUnit, (1 / inTheLimit.cap()).ceil())));
    proof.finestEps = proof.eps;
    checkEps(proof.eps, inTheLimit.cap());
    proof.setting = {construction.problem, construction.promiseKind,
                     completedValues(text, construction.promiseKind, values, proof.eps), construction.machines};
    const Claim* claim = claimFor(text, proof.setting, proof.eps);
    if (claim == nullptr) {
        refuseValues(construction, construction.takesMachines ? values : proof.setting.values());
    }
    proof.claimed = proof.bound = claimedRatio(text, *claim, inTheLimit);
    proof.script = scriptOf(construction.text, proof.setting, proof.eps);
    return proof;
}

Proof makeProofAt(const Construction& given, const Setting::Values& values, const std::optional<Exact>& eps,
                  Progress& progress, std::optional<Machines> machines) {
    Construction construction = withPromiseFor(given, values);
    construction.machines = machines ? machinesFor(given, machines->count, machines->takingLow) : given.machines;
    Proof proof = uncheckedProofAt(construction, values, eps);
    if (!eps && !showsSomething(proof)) {
        proof = uncheckedProofAt(construction, values, fineEnoughEps(proof));
    }
    if (construction.isOwn()) {
        checkClaim(proof, values, progress);
    }
    return proof;
}

Proof makeProof(const Construction& construction, const std::optional<Exact>& value, const std::optional<Exact>& eps,
                Progress& progress) {
    return makeProofAt(construction, value ? Setting::Values{{construction.varied, *value}} : Setting::Values(), eps,
                       progress);
}

std::string creditOf(const Construction& construction) {
    if (construction.isClassic()) {
        return construction.id; // its title names only the setting
    }
    return construction.text->provenance == Provenance::Extension ? construction.id + ", not in the paper"
                                                                  : construction.title;
}

std::string claimOf(const Proof& proof) {
    const Construction& construction = *proof.construction;
    const std::string condition = conditionOf(construction);
    const std::string machines =
        proof.setting.isPaperModel()
            ? ""
            : fmt::format("there are {}, and ", toText(construction.machines, construction.problem));
    const std::string supposed =
        fmt::format("Suppose {}{}{}.", machines, promiseInFull(construction.promiseKind, construction.problem),
                    condition.empty() ? "" : ", where " + condition);
    if (!proof.verified) {
        return fmt::format("{} This text claims the ratio {}, but forces only {}.", supposed,
                           withDecimal(proof.claimed), withDecimal(proof.bound));
    }
    if (!construction.against.empty()) {
        return fmt::format("{} Then this stream brings {} to the ratio {}. It claims nothing of other algorithms.",
                           supposed, construction.against, withDecimal(proof.claimed));
    }
    const auto varied = static_cast<std::size_t>(construction.varied);
    const std::string here =
        fmt::format("{} = {}", infoOf(construction.varied).symbol, proof.setting.told(construction.varied).value_or(0));
    std::string ratio = withDecimal(proof.bound);
    if (construction.range && construction.isOwn() && !construction.range->isPoint()) {
        ratio += " at " + here; // the rest of the range is only claimed
    } else if (construction.range && construction.text->claims.front().ratio.reads[varied]) {
        ratio = fmt::format("{}; at {} that is {}", construction.boundFormula, here, ratio);
    }
    const std::string source = construction.isClassic() ? fmt::format(" Source: {}.", construction.text->credit) : "";
    return fmt::format("{} Then no online algorithm can guarantee a ratio below {}{}.{}", supposed, ratio,
                       construction.onlyInTheLimit ? ", approached as ε → 0" : "",
                       construction.text->provenance == Provenance::Extension ? " This result is not in the paper."
                                                                              : source);
}

std::string scopeOf(const Construction& construction) {
    const std::string condition = conditionOf(construction);
    const bool asInPaper =
        isInPaper(construction.problem) && construction.machines == Machines() && !construction.takesMachines;
    return fmt::format(
        "{}{}, {}{}", wordsOf(construction.problem).name, asInPaper ? "" : ", " + machinesText(construction),
        titleOf(construction.promiseKind, construction.problem), condition.empty() ? "" : ", " + condition);
}

} // namespace binduel
