#include "ui/stage/scene.h"

#include "core/base/plural.h"
#include "core/game/closing.h"
#include "ui/document/setting_words.h"
#include "ui/drawing/math_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <tuple>

namespace binduel {
namespace {

constexpr std::size_t mostChips = 24;
/// The shortest axis leaves room for a load past 1.
constexpr double shortestScale = 1.5;
constexpr double shortestPrintScale = 1.4;
/// A figure makes room for the game's last loads up to here, so that figures of one game match.
constexpr double longestSteadyScale = 2.2;

QStringList placerNames(const Match& match, const Node& node) {
    const Algorithm& algorithm = match.game.policy().algorithm();
    if (!node.byAlgorithm || match.seats.placer == Seat::Person) {
        return {match.seats == replaySeats ? "This reply" : formatQt("Your {}", match.game.setting().words().packing),
                "ALG"};
    }
    if (algorithm.theorem.empty()) {
        const QString id = toQt(algorithm.id);
        return {id.left(1).toUpper() + id.mid(1), "ALG"};
    }
    return {formatQt("Algorithm {}", algorithm.id), toQt(algorithm.id)};
}

/// "37 × (ε, 2)", for the run that holds that step.
QString runText(const Game& game, Count step, Count count) {
    const std::string size = grainName(game, step);
    return game.setting().hasHierarchy()
               ? formatQt("{} × ({}, {})", grouped(count), size, static_cast<int>(game.at(step).item.hierarchy))
               : formatQt("{} × {}", grouped(count), size);
}

/// From that step backwards, with one chip for a run of equal items.
void addChips(Scene& scene, const Game& game, Count step) {
    for (; step > 0 && scene.chips.size() < mostChips; step = game.line().stopBefore(step)) {
        const Item& item = game.at(step).item;
        const Count count = step - game.line().stopBefore(step);
        const QString text =
            count > 1 || game.line()[step].grain ? runText(game, step, count) : toQt(toText(item, game.setting()));
        scene.chips.push_back({text, inkOf(item.hierarchy), step});
    }
    scene.moreChips = step > 0;
    std::reverse(scene.chips.begin(), scene.chips.end());
}

/// The caption before the first item: what to do, or what will be shown.
std::string invitation(const Match& match) {
    const Game& game = match.game;
    const Terminology& words = game.setting().words();
    if (match.seats.placer == Seat::Person) {
        return match.seats.sender == Seat::Person
                   ? fmt::format("Two players: one sends the {}s, the other places them and keeps the ratio low.",
                                 words.item)
                   : fmt::format("You are the algorithm: drag each {} to a {}, or press {}, and keep the ratio low.",
                                 words.item, words.bin, placingKeysText(game.setting()));
    }
    if (match.seats.sender == Seat::Person) {
        return fmt::format(
            "You choose the {}s, and the algorithm must place each at once. Size the dashed {}, click it to "
            "send it, and try to make the algorithm do worse than the optimum, which knows them all in advance.",
            words.item, words.item);
    }
    if (game.adversary().script() != nullptr) {
        return game.adversary().claim();
    }
    return fmt::format("The stream has {}: step through it, or play it.", countOf(game.line().length(), words.item));
}

std::vector<Exact> listOf(const Setting& setting, const Loads& loads) {
    std::vector<Exact> all;
    for (const Bin bin : setting.bins()) {
        all.push_back(loads[bin]);
    }
    return all;
}

double largestOf(const Setting& setting, const Loads& loads) {
    double largest = 0;
    for (const Bin bin : setting.bins()) {
        largest = std::max(largest, loads[bin].toDouble());
    }
    return largest;
}

/// Graham's argument closes his own stream. In a game that follows no other proof, it goes with greedy's.
std::optional<GrahamArgument> argumentAt(const Match& match, Count step, const SceneOptions& options) {
    const Game& game = match.game;
    const Proof* proof = game.adversary().proof();
    const Node& node = game.at(step);
    const bool wanted =
        game.adversary().script() == nullptr
            ? options.proofOnShow.value_or(match.notes.view == SideView::Theorem)
            : proof != nullptr && proof->construction->id == "Graham" && node.onScript && node.script.ended();
    return wanted && match.seats.placer == Seat::Program ? grahamArgumentAt(game, step) : std::nullopt;
}

bool readerSends(const Match& match, const SceneOptions& options) {
    return options.playable && match.seats.sender == Seat::Person;
}

/// The load that counts as 1 for the length of the axis. Makespan has no unit, so its promise or its first job
/// stands in. Whoever sends the jobs gets room to drag a longer one.
double yardstickOf(const Match& match, const Node& node, const SceneOptions& options) {
    const Game& game = match.game;
    const Setting& setting = game.setting();
    if (setting.hasUnit()) {
        return 1;
    }
    if (setting.hasCap()) {
        return setting.cap().toDouble();
    }
    if (const std::optional<Exact>& total = setting.told(Quantity::Total); total && *total > 0) {
        return total->toDouble() / setting.machines().count;
    }
    double first = options.waiting ? options.waiting->size.toDouble() : 1;
    if (node.step > 0 || (game.line().length() > 0 && !readerSends(match, options))) {
        first = game.line()[1].size;
    }
    return options.audience == Audience::Learner && options.scaling == Scaling::Adaptive ? 4 * first / shortestScale
                                                                                         : first;
}

double scaleAt(const Match& match, const Node& node, const SceneOptions& options) {
    const Game& game = match.game;
    const Setting& setting = game.setting();
    const double now = std::max(largestOf(setting, node.position.loads), largestOf(setting, node.optimum.packed));
    const double atTheEnd = largestOf(setting, game[game.line().tip()].position.loads);
    const bool print = options.audience == Audience::Print;
    const double yardstick = yardstickOf(match, node, options);
    const double shortest = (print ? shortestPrintScale : shortestScale) * yardstick;
    if (options.scaling == Scaling::Fixed) {
        return std::max({shortest, now, atTheEnd});
    }
    if (print) {
        return std::max({shortest, now, std::min(atTheEnd, longestSteadyScale * yardstick)});
    }
    return scaleFor(std::max(now, options.waiting ? options.waiting->size.toDouble() : 0), shortest);
}

bool hasSand(const Game& game) {
    const Script* script = game.adversary().script();
    return script != nullptr && script->hasSand();
}

/// Whether the waiting item is the script's next, so that the scene tells of that move and not of the one before.
bool tellsOfNextMove(const Game& game, const Node& node, const SceneOptions& options) {
    return options.waiting && game.scriptedItem(node) == options.waiting && !node.script.ended();
}

/// A threshold shows wherever the algorithm decides: for the next item if the reader sends or guesses that, and
/// otherwise for the item just placed.
std::optional<Threshold> thresholdAt(const Match& match, const Node& node, const SceneOptions& options) {
    const bool sends = readerSends(match, options);
    if (match.seats.placer != Seat::Program || !(node.byAlgorithm || sends)) {
        return std::nullopt;
    }
    const Node& deciding = sends || options.waiting || node.step == 0 ? node : match.game[node.parent];
    return match.game.policy().threshold(deciding.position, deciding.memory);
}

std::vector<Exact> sandLimitsAt(const Match& match, const Node& node, const SceneOptions& options) {
    SharedMove move;
    if (tellsOfNextMove(match.game, node, options)) {
        move = node.script.move;
    } else if (node.onScript && !readerSends(match, options)) { // a person sends as they please
        move = node.sentBy;
    }
    return move && move->limits ? listOf(match.game.setting(), *move->limits) : std::vector<Exact>();
}

/// "β = 2/3, ε = 1/20"; empty if the game has no such symbol.
QString valuesOf(const Game& game) {
    constexpr std::size_t longest = 12;
    std::vector<std::string> values;
    for (const auto& [quantity, value] : game.setting().values()) {
        values.push_back(sizeEquation(game.setting().unit(), infoOf(quantity).symbol, value, longest));
    }
    if (const Proof* proof = game.adversary().proof(); proof != nullptr && proof->construction->usesEps) {
        values.push_back(equation("ε", proof->eps));
    }
    return toQt(joined(values, ", "));
}

void addExplanations(Scene& scene, const Game& game, Count step) {
    const Node& node = game.at(step);
    const Standing standing = game.standing(step);
    const ProblemDefinition& problem = definitionOf(scene.problem);
    scene.values = valuesOf(game);
    if (step == 0) {
        // Nothing is packed yet, so there is nothing to pay for.
        for (PackingScene* packing : {&scene.algorithm, &scene.optimum}) {
            packing->title.replaceInStrings(QRegularExpression(toQt(problem.words.scores) + " .*"), "");
        }
    } else if (const std::optional<Exact>& promised = scene.promisedOptimum) {
        if (standing.alg.isRational() && promised->isRational()) {
            scene.readout.quotient = formatQt("{} ÷ {}", max(standing.alg, *promised), *promised);
        }
    } else if (standing.opt.isExact()) {
        if (problem.holder == Holder::Bin) {
            addSum(scene.algorithm, scene.problem, listOf(game.setting(), node.position.loads), scene.unit);
            addSum(scene.optimum, scene.problem, listOf(game.setting(), node.optimum.packed), scene.unit);
        }
        if (standing.alg.isRational() && standing.opt.least.isRational()) {
            const auto [top, bottom] = problem.inRatioOrder(standing.alg, standing.opt.least);
            scene.readout.quotient = formatQt("{} ÷ {}", typedSize(scene.unit, top), typedSize(scene.unit, bottom));
        }
    }
    scene.gameCloses = game.adversary().script() != nullptr;
    if (const std::optional<Closing> closing = closingAt(game, step)) {
        for (const std::string& text : closingTexts(*closing, scene.problem)) {
            scene.closing << toQt(text);
        }
    }
}

Readout readoutOf(const Match& match, Count step, const Bounds& bounds, const SceneOptions& options) {
    const Game& game = match.game;
    const Node& node = game.at(step);
    const Standing standing = game.standing(step);
    const auto [top, bottom] =
        definitionOf(game.setting().problem()).inRatioOrder<std::string_view>("algorithm", "optimum");
    Readout readout;
    readout.meaning = game.setting().told(Quantity::Optimum) ? "max(ALG, X) ÷ X" : formatQt("{} ÷ {}", top, bottom);
    const Exact& ratio = standing.ratio.least;
    readout.remark = remarkOn(game, node, bounds, match.seats);
    if (const std::optional<Goal>& goal = match.notes.goal; goal && options.playable) {
        readout.won = goal->metAt(game, node);
        readout.challenge = readout.won ? "Challenge won ✓" : formatQt("Challenge: {}", *goal);
    }
    if (standing.ratio.isExact()) {
        readout.exact = toQt(pretty(ratio));
        readout.decimal =
            ratio.isInteger() || decimalWithSign(ratio) == "= " + pretty(ratio) ? "" : toQt(decimalWithSign(ratio));
    } else {
        readout.decimal = toQt(toText(standing.ratio));
    }
    if (options.audience == Audience::Print) {
        readout.remark.detail = toQt(readout.remark.detail).remove(" ✓").toStdString();
    }
    return readout;
}

} // namespace

QString captionOf(const Match& match, Count step, const SceneOptions& options) {
    const Game& game = match.game;
    if (const std::string* own = match.captionAt(step)) {
        return toQt(typesetShorthand(*own));
    }
    // A person who places is first told the rules; one who guesses needs no such thing.
    if (const Node& node = game.at(step);
        tellsOfNextMove(game, node, options) && (step > 0 || match.seats.placer == Seat::Program)) {
        return toQt(node.script.move->caption);
    }
    if (const std::optional<GrahamArgument> argument = argumentAt(match, step, options)) {
        return toQt(toText(*argument, game.setting()));
    }
    if (step > 0) {
        return toQt(narration(game, step, match.seats.placer));
    }
    if (options.playable) {
        return toQt(invitation(match));
    }
    return game.adversary().script() != nullptr ? toQt(game.adversary().claim())
                                                : formatQt("The setting: {}.", game.setting());
}

Scene sceneOf(const Match& match, Count step, const Bounds& bounds, const SceneOptions& options) {
    const Game& game = match.game;
    const Node& node = game.at(step);
    const Standing standing = game.standing(step);
    const Loads& optimalLoads = node.optimum.packed;

    Scene scene;
    const Setting& setting = game.setting();
    scene.problem = setting.problem();
    scene.unit = setting.unit();
    scene.anyItemBins = static_cast<std::size_t>(setting.machines().takingLow);
    scene.promisedOptimum = setting.told(Quantity::Optimum);
    scene.captionIsUsers = match.captionAt(step) != nullptr;
    scene.caption = captionOf(match, step, options);
    addChips(scene, game, step);
    scene.gameHasSand = hasSand(game);
    scene.sandLimits = sandLimitsAt(match, node, options);
    scene.argument = argumentAt(match, step, options);
    scene.threshold = thresholdAt(match, node, options);

    scene.scale = scaleAt(match, node, options);

    scene.algorithm.title = titlesOf(placerNames(match, node), scene.problem, {standing.alg, standing.alg}, scene.unit);
    scene.algorithm.blocks = placedBlocks(game, step, scene.scale);
    scene.algorithm.bins =
        binScenesOf(scene.problem, listOf(setting, node.position.loads), scene.anyItemBins, scene.unit);

    scene.optimum.title = titlesOf({"Optimum", "OPT"}, scene.problem, standing.opt, scene.unit);
    scene.optimum.blocks = optimalBlocks(game, step, scene.scale);
    scene.optimum.bins = binScenesOf(scene.problem, listOf(setting, optimalLoads), scene.anyItemBins, scene.unit);

    scene.readout = readoutOf(match, step, bounds, options);
    if (options.audience == Audience::Learner) {
        addExplanations(scene, game, step);
    } else if (step > 0 && (scene.caption.contains(u'β') || scene.caption.contains(u'ε'))) {
        scene.values = valuesOf(game);
    }
    return scene;
}

std::vector<Bin> Scene::bins() const {
    std::vector<Bin> all;
    for (std::size_t number = 1; number <= algorithm.bins.size(); ++number) {
        all.push_back(static_cast<Bin>(number));
    }
    return all;
}

std::optional<double> Scene::ruledLoad() const {
    if (hasUnit()) {
        return 1;
    }
    return promisedOptimum ? std::optional(promisedOptimum->toDouble()) : std::nullopt;
}

double scaleFor(double load, double least) {
    if (load <= least) {
        return least;
    }
    // Four stages for each doubling, so that the board does not shrink with every item.
    const double stage = std::pow(2, std::floor(std::log2(load))) / 4;
    return std::ceil(load / stage) * stage;
}

QString describe(const Scene& scene) {
    QStringList sentences{scene.caption};
    for (const PackingScene* packing : {&scene.algorithm, &scene.optimum}) {
        QStringList loads;
        for (const BinScene& bin : packing->bins) {
            loads << bin.loadTexts.front();
        }
        const QString last = loads.takeLast();
        sentences << QString("%1, with %2 and %3.").arg(packing->title.front(), loads.join(", "), last);
    }
    if (!scene.sandLimits.empty()) {
        std::vector<std::string> limits;
        limits.reserve(scene.sandLimits.size());
        for (const Exact& limit : scene.sandLimits) {
            limits.push_back(fmt::format("L{} = {}", subscript(static_cast<int>(limits.size()) + 1), limit));
        }
        sentences << formatQt("The sand stops at {}.", joined(limits, " or "));
    }
    const Readout& readout = scene.readout;
    QStringList parts{("Ratio " + readout.exact + " " + readout.decimal).simplified(), toQt(readout.remark.headline),
                      toQt(readout.remark.detail), readout.challenge};
    parts.removeAll(QString());
    return sentences.join(u' ') + u' ' + parts.join(", ") + u'.' +
           (scene.closing.isEmpty() ? QString() : u' ' + scene.closing.front() + u'.');
}

} // namespace binduel
