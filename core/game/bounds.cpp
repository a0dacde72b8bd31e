#include "core/game/bounds.h"

#include "core/adversaries/catalogue.h"
#include "core/algorithms/registry.h"

namespace binduel {
namespace {

Bound provedBy(const Construction& construction, const Exact& value) {
    return {value, construction.id, creditOf(construction),
            construction.inPaper() ? Origin::Paper : (construction.isClassic() ? Origin::Classic : Origin::Extension)};
}

} // namespace

Bounds boundsOf(const Setting& setting, Sources sources) {
    Bounds bounds{{1, "trivial", "no ratio is below 1"}, std::nullopt, {}};
    for (const Construction& construction : allConstructions(setting.problem())) {
        try {
            const std::optional<Exact> value = provedIn(construction, setting);
            if (value && *value > bounds.lower.value && (construction.inPaper() || sources == Sources::All)) {
                bounds.lower = provedBy(construction, *value);
            }
        } catch (const InputError& error) {
            bounds.notes.push_back(fmt::format("{} applies but is left out. {}", construction.title, error.what()));
        }
    }
    const Algorithm& best = sources == Sources::All ? bestAlgorithm(setting) : defaultAlgorithm(setting);
    if (const std::optional<Exact> guarantee = guaranteeOf(best, setting)) {
        const Origin origin = best.text->provenance == Provenance::Extension ? Origin::Extension : Origin::Classic;
        bounds.upper = {*guarantee, best.id, fmt::format("{}, {}", best.id, sourceOf(best, setting)),
                        best.inPaper() ? Origin::Paper : origin};
    }
    for (const Algorithm& algorithm : allAlgorithms(setting.problem())) {
        try {
            if (algorithm.text->provenance != Provenance::Extension || sources == Sources::All) {
                guaranteeOf(algorithm, setting);
            }
        } catch (const InputError& error) {
            bounds.notes.push_back(fmt::format("{} applies but is left out. {}", algorithm.id, error.what()));
        }
    }
    return bounds;
}

Bounds boundsOf(const Setting& setting, const Adversary& adversary) {
    Bounds bounds = boundsOf(setting);
    if (const Proof* proof = adversary.proof(); proof != nullptr && !proof->construction->isOwn() &&
                                                provedIn(*proof->construction, setting) == bounds.lower.value) {
        bounds.lower = provedBy(*proof->construction, bounds.lower.value);
    }
    return bounds;
}

} // namespace binduel
