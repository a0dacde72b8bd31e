#include "core/coach/review.h"

#include "core/algorithms/registry.h"
#include "core/base/limits.h"
#include "core/base/plural.h"
#include "core/coach/machine_attack.h"
#include "core/coach/machine_limit.h"
#include "core/game/bounds.h"

namespace binduel {
namespace {

/// Two bounds with enough decimals to show that the first is the greater.
std::pair<std::string, std::string> textsApart(const Exact& lower, const Exact& upper) {
    const int places = lower - upper > Exact(1, 400) ? 3 : 6;
    return {boundText(lower, Rounding::Down, places), boundText(upper, Rounding::Up, places)};
}

} // namespace

std::string Mistake::culprit(const Terminology& words) const {
    return lastStep == step ? words.itemName(step)
                            : fmt::format(fmt::runtime(lastStep == step + 1 ? "{} or {}" : "one of {} to {}"),
                                          words.itemName(step), words.itemName(lastStep));
}

std::string Review::summary() const {
    if (!goalFinding.empty()) {
        return goalFinding;
    }
    const char* moves = side == Side::Algorithm ? "placement" : "move of the adversary";
    const std::string finding =
        turningPoint ? turningPoint->sentence
                     : fmt::format("No {} is provably a mistake{}.{}", moves, reviewedSteps() < length ? " so far" : "",
                                   lacksGuarantee ? " Few can be, since no guarantee is known here." : "");
    return reviewedSteps() < length ? fmt::format("{} The review got as far as step {} of {}.", finding,
                                                  grouped(reviewedSteps()), grouped(length))
                                    : finding;
}

Reviewer::Reviewer(const Match& match, Side side)
    : setting_(match.game.setting()), side_(side), goal_(match.notes.goal), length_(match.game.line().length()) {
    const Game& game = match.game;
    if (side == Side::Adversary && game.at(length_).byAlgorithm && match.seats.placer == Seat::Program) {
        policy_ = game.policy();
    }
    if (GoalSearch::appliesTo(match, length_) && (goal_->kind == Goal::Kind::Force) == (side == Side::Adversary)) {
        challenge_.emplace(match, length_);
        for (Count step = 0; side == Side::Algorithm && length_ <= limits::searchedSteps && step <= length_; ++step) {
            defences_.emplace_back(game, step);
        }
    }
    // The other side's review needs the line of each attack, which a proof's bound does not bring.
    const bool citesProof = !setting_.isPaperModel() && side == Side::Algorithm;
    forcedAtStart_ = citesProof ? forcedByProof(game, 0) : 1;
    Count searches = 0;
    for (Count step = 1; step <= std::min(length_, limits::reviewedSteps); ++step) {
        // Once both of the paper's loads have reached 1 there is nothing left to search.
        const Node& node = game.at(step);
        const bool open = !setting_.isPaperModel() || min(node.position.loads.first, node.position.loads.second) < 1;
        if (open && ++searches > limits::searchedSteps) {
            break;
        }
        steps_.push_back({{{node.item}, node.bin}, node.memory, citesProof ? forcedByProof(game, step) : 1});
    }
}

std::optional<Mistake> Reviewer::judgePlacement(Count step, const Prospect& after) const {
    if (after.lower() <= after.upperInOtherBin) {
        return std::nullopt;
    }
    const Terminology& words = setting_.words();
    const Bin bin = steps_.at(static_cast<std::size_t>(step - 1)).exchange.bin;
    const auto [forced, held] = textsApart(after.lower(), after.upperInOtherBin);
    return Mistake{step,
                   fmt::format("After {} in {}, a ratio of {} can be forced. {} would have held {}.",
                               words.itemName(step), words.binName(bin), forced, words.binName(after.otherBin), held),
                   step, after.attack.line};
}

std::optional<Mistake> Reviewer::judgeItem(Count step, const Prospect& before, const Prospect& after) const {
    // A free placer might have taken either bin, and the item is to blame for the better of the two.
    const Exact left = min(after.upper, after.upperInOtherBin);
    if (before.lower() <= left) {
        return std::nullopt;
    }
    const std::vector<Exchange>& better = before.attack.line;
    const auto [possible, remaining] = textsApart(before.lower(), left);
    return Mistake{
        step,
        fmt::format("{} = {} let {} off: after it, at most {} can be forced. {} {}.", setting_.words().itemName(step),
                    toText(steps_.at(static_cast<std::size_t>(step - 1)).exchange.batch.item, setting_),
                    policy_ ? nameInSentence(policy_->algorithm()) : "the placer", remaining,
                    better.empty() ? "Stopping would have kept"
                                   : fmt::format("{} would have led to", toText(better.front().batch.item, setting_)),
                    possible),
        step - 1, better};
}

void Reviewer::judgeByGoal(Review& review, Progress& progress) const {
    // A move that keeps the goal in reach is no mistake, whatever else it gives up.
    review.mistakes.clear();
    review.turningPoint.reset();
    const std::string goal = shortForm(goal_->ratio);
    const std::optional<LostChallenge> lost = challenge_->run(progress);
    if (!lost) {
        review.goalFinding = fmt::format(
            fmt::runtime(challenge_->won() ? "The goal of {} was met." : "No move has provably lost the goal of {}."),
            goal);
        return;
    }
    if (lost->win.empty() || lost->lostAt > review.reviewedSteps()) {
        review.goalFinding = lost->sentence;
        return;
    }
    const Terminology& words = setting_.words();
    Mistake mistake{lost->retryFrom + 1, {}, lost->retryFrom, lost->win, lost->lostAt};
    const std::string first = words.itemName(mistake.step);
    const Exchange& better = lost->win.front();
    mistake.sentence = fmt::format(
        "The goal of {} was lost at {}: after {}, {}. {} would have kept it in reach.", goal, mistake.culprit(words),
        lost->lostAt == mistake.step ? "it" : words.itemName(lost->lostAt), lost->obstacle,
        side_ == Side::Adversary ? fmt::format("Sending {} as {}", toText(better.batch.item, setting_), first)
                                 : fmt::format("Placing {} in {}", first, words.binName(better.bin)));
    review.mistakes = {mistake};
    review.turningPoint = mistake;
}

std::optional<Review> Reviewer::followDefences(const Progress& progress) const {
    Review review{side_, {}, length_};
    for (const DefenceSearch& search : defences_) {
        const std::optional<Defence> defence = search.run(progress);
        if (!defence) {
            return std::nullopt;
        }
        review.prospects.push_back({{defence->ratio.least}, defence->ratio.most, defence->ratio.most});
    }
    return defences_.empty() ? std::nullopt : std::optional(review);
}

Review Reviewer::run(Progress& progress, Thoroughness thoroughness) const {
    // A goal to hold is about the game's own items, and not about all that some adversary might send.
    std::optional<Review> review = followDefences(progress);
    if (!review) {
        review = setting_.isPaperModel() ? judgeMoves(progress) : judgeMovesOnMachines(thoroughness, progress);
    }
    if (challenge_) {
        judgeByGoal(*review, progress);
    }
    return *review;
}

Review Reviewer::judgeMoves(Progress& progress) const {
    Review review{side_, {}, length_};
    const Policy* policy = policy_ ? &*policy_ : nullptr;
    SearchStart at;
    review.prospects.push_back(prospectOf(setting_, at, {policy}, progress));
    for (const auto& [exchange, memory, forcedByProof] : steps_) {
        ProspectOptions options{policy};
        if (policy == nullptr && !exchange.batch.item.isLow()) {
            options.otherBin = at.position.after(setting_, exchange.batch, otherBin(exchange.bin));
        }
        // Play on from two full bins is optimal for good, so the items need no longer be kept.
        const bool decided = min(at.position.loads.first, at.position.loads.second) >= 1;
        if (!decided) {
            at = startAfter(setting_, std::move(at), exchange);
            at.memory = memory;
        }
        Prospect after = decided ? Prospect{{1}, 1, 1} : prospectOf(setting_, at, options, progress);
        after.otherBin = otherBin(exchange.bin);
        extend(review, after, progress);
    }
    return review;
}

Review Reviewer::judgeMovesOnMachines(Thoroughness thoroughness, Progress& progress) const {
    const Policy* policy = policy_ ? &*policy_ : nullptr;
    Review review{side_, {}, length_};
    review.lacksGuarantee = policy != nullptr ? !policy->guarantee() : !boundsOf(setting_).upper;
    // The steps share the work, so that a long game answers as soon as a short one.
    const ClimbOptions options{.policy = policy, .positions = positionsFor(thoroughness) / (std::ssize(steps_) + 1)};
    SearchStart at;
    GuaranteeWatch watch(setting_);
    const auto prospectHere = [&](const Exact& forcedByProof) {
        const Exact upper = policy != nullptr ? limitForAlgorithm(setting_, at, *policy, progress)
                                              : limitForBestPlay(setting_, at, watch, progress);
        Prospect prospect = prospectOnMachines(setting_, at, upper, options, progress);
        prospect.attack = forcedByProof > prospect.lower() ? Attack{forcedByProof} : prospect.attack;
        return prospect;
    };
    review.prospects.push_back(prospectHere(forcedAtStart_));
    for (const auto& [exchange, memory, forcedByProof] : steps_) {
        const Item& item = exchange.batch.item;
        const std::vector<Reply> replies =
            policy == nullptr ? repliesTo(setting_, at, watch, item, progress) : std::vector<Reply>();
        at = startAfter(setting_, std::move(at), exchange);
        at.memory = memory;
        watch.follow(item, exchange.bin);
        Prospect after = prospectHere(forcedByProof);
        for (const Reply& reply : replies) {
            if (reply.limit < after.upperInOtherBin) {
                after.upperInOtherBin = reply.limit;
                after.otherBin = reply.bin;
            }
        }
        extend(review, after, progress);
    }
    return review;
}

void Reviewer::extend(Review& review, const Prospect& after, Progress& progress) const {
    const Count step = std::ssize(review.prospects);
    if (const auto mistake =
            side_ == Side::Algorithm ? judgePlacement(step, after) : judgeItem(step, review.prospects.back(), after)) {
        review.mistakes.push_back(*mistake);
        review.turningPoint = review.mistakes.front();
    }
    review.prospects.push_back(after);
    progress.report(fmt::format("reviewed {} of {}", grouped(step), countOf(length_, "step")));
}

} // namespace binduel
