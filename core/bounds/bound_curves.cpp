#include "core/bounds/bound_curves.h"

#include "core/adversaries/catalogue.h"

#include <functional>
#include <optional>
#include <set>

namespace binduel {
namespace {

/// Too little to see in a plot.
Exact hair() {
    return {1, 5000};
}

/// Where some construction begins or ceases to apply.
std::set<Exact> endsOfRanges(const SettingFamily& family) {
    std::set<Exact> ends;
    for (const Construction& construction : allConstructions(family.problem)) {
        if (construction.range && construction.varied == family.varied) {
            for (const Exact& end : {construction.range->least, construction.range->most.value_or(1)}) {
                // At an irrational β other formulas would nest their roots, and the curves are continuous there.
                ends.insert(end.isRational() ? end : (end / hair()).floor() * hair());
            }
        } else if (!construction.range && family.varied != Quantity::Beta) {
            ends.insert(exampleSetting(*construction.text).told(family.varied).value_or(0));
        }
    }
    // Theorem 18 stretches to a low total of 1/3.
    ends.insert({Exact(1, 3), Exact(7, 3)});
    return ends;
}

/// No bound is steeper than this, so anything steeper between two samples is a jump.
bool jumps(const BoundCurve::Point& from, const BoundCurve::Point& to) {
    return abs(to.value - from.value) > 2 * (to.at - from.at);
}

void addCurves(std::vector<BoundCurve>& curves, const std::vector<BoundsSample>& samples, BoundSide side,
               const std::function<std::optional<Bound>(const BoundsSample&)>& boundAt) {
    const auto pointAt = [&](std::size_t i) {
        const std::optional<Bound> bound = i < samples.size() ? boundAt(samples[i]) : std::nullopt;
        return bound ? std::optional(BoundCurve::Point{samples[i].at, bound->value}) : std::nullopt;
    };
    bool joined = false; // to the sample before
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::optional<BoundCurve::Point> point = pointAt(i);
        const std::optional<BoundCurve::Point> next = pointAt(i + 1);
        const bool goesOn = point && next && !jumps(*point, *next);
        if (joined) {
            curves.back().points.push_back(*point);
        }
        if (point && (goesOn || !joined)) {
            // Where two sources meet they tie, and the stretch between the samples belongs to the later one.
            const Bound credit = boundAt(samples[goesOn ? i + 1 : i]).value();
            if (!joined || credit.source != curves.back().credit.source) {
                curves.push_back({side, credit, {*point}});
            }
        }
        joined = goesOn;
    }
}

} // namespace

std::vector<BoundsSample> sampleBounds(const SettingFamily& family) {
    constexpr Count regularSteps = 60;
    const std::vector<Exact> regular = evenlySpaced(0, family.largestValue(), regularSteps);
    std::set<Exact> values(regular.begin(), regular.end());
    for (const Exact& end : endsOfRanges(family)) {
        values.insert({end - hair(), end, end + hair()});
    }
    const Exact least = family.varied == Quantity::Beta ? hair() : 0;
    std::vector<BoundsSample> samples;
    for (const Exact& value : values) {
        if (value >= least && value <= family.largestValue()) {
            const Bounds all = boundsOf(family.at(value));
            const Bounds paper = boundsOf(family.at(value), Sources::PaperOnly);
            samples.push_back(
                {value, paper.lower, all.lower, all.upper.value_or(all.lower), paper.upper.value_or(all.lower)});
        }
    }
    return samples;
}

std::vector<BoundCurve> curvesThrough(const std::vector<BoundsSample>& samples) {
    std::vector<BoundCurve> curves;
    addCurves(curves, samples, BoundSide::Lower, [](const BoundsSample& sample) {
        return sample.lower.origin == Origin::Paper ? std::nullopt : std::optional(sample.lower);
    });
    addCurves(curves, samples, BoundSide::Lower, [](const BoundsSample& sample) { return sample.paperLower; });
    addCurves(curves, samples, BoundSide::Upper, [](const BoundsSample& sample) {
        return sample.upper.value < sample.paperUpper.value ? std::optional(sample.upper) : std::nullopt;
    });
    addCurves(curves, samples, BoundSide::Upper, [](const BoundsSample& sample) { return sample.paperUpper; });
    return curves;
}

SettingFamily familyOf(const Setting& setting, const Adversary& adversary) {
    const Proof* proof = adversary.proof();
    return proof != nullptr && proof->construction->range ? familyAround(setting, proof->construction->varied)
                                                          : familyOf(setting);
}

bool hasClaimIn(const Adversary& adversary, const SettingFamily& family) {
    const Proof* proof = adversary.proof();
    return proof != nullptr && proof->construction->isOwn() && proof->construction->range &&
           family == familyOf(proof->setting, adversary);
}

std::optional<RangeVerification> claimCurvesOf(const Adversary& adversary, const SettingFamily& family,
                                               Progress& progress) {
    if (!hasClaimIn(adversary, family)) {
        return std::nullopt;
    }
    return verifyRange(*adversary.proof()->construction, progress);
}

} // namespace binduel
