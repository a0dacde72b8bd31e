#pragma once

#include "core/algorithms/algorithm.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace binduel {

/// The shipped ones: the paper's, then greedy, those beyond the paper, and the classics. With a problem, only those
/// that can serve it.
const std::vector<Algorithm>& allAlgorithms(std::optional<Problem> problem = {});
/// Throws InputError.
const Algorithm& findAlgorithm(std::string_view id);
/// Throws InputError for an adversary's text.
Algorithm algorithmOf(SharedText text);
/// The algorithm that sends a high item to the second bin where the condition holds. Policy checks the condition.
Algorithm ruleAlgorithm(const std::string& condition);
/// The design must have passed faultOf(), or come from the designer: its ratio becomes the guarantee.
Algorithm designedAlgorithm(std::shared_ptr<const Design> design);

/// "A3", "your rule" or "the computed algorithm".
std::string nameInSentence(const Algorithm& algorithm);
/// Those that it is written for: "2 identical machines".
std::string machinesOf(const Algorithm& algorithm, Problem problem);
/// Whom its guarantee in that setting is due to: "Theorem 9", "Graham 1966" or "not in the paper".
std::string sourceOf(const Algorithm& algorithm, const Setting& setting);

/// Why the algorithm cannot run in that setting, if it cannot.
std::optional<std::string> objection(const Algorithm& algorithm, const Setting& setting);
std::vector<const Algorithm*> eligibleAlgorithms(const Setting& setting);
/// What plays where none is named: the best published guarantee, and the higher number on a tie. Else greedy.
const Algorithm& defaultAlgorithm(const Setting& setting);
/// The default, unless one beyond the paper guarantees less.
const Algorithm& bestAlgorithm(const Setting& setting);

/// What the algorithm says of itself, if it is meant for that setting. Throws InputError if the value cannot be held
/// exactly.
std::optional<Exact> claimOf(const Algorithm& algorithm, const Setting& setting);
/// The same, but nothing for a person's text.
std::optional<Exact> guaranteeOf(const Algorithm& algorithm, const Setting& setting);
/// Why the guarantee holds, in a few sentences with the setting's numbers; empty if no reason is given.
std::string argumentFor(const Algorithm& algorithm, const Setting& setting);

} // namespace binduel
