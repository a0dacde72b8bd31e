#include "ui/stage/packing_scene.h"

#include <algorithm>

namespace binduel {
namespace {

/// "name = exact", and shorter forms for tight places.
QStringList valueTexts(const std::string& name, const Exact& load, const OwnUnit& unit) {
    const Exact value = unit ? load * *unit : load;
    return {toQt(sizeEquation(unit, name, load, 30)), toQt(sizeText(unit, load, 30)),
            formatQt("{} {}", name, decimalWithSign(value)), formatQt("{} {}", name, decimalWithSign(value, 2)),
            toQt(decimalWithSign(value, 2)).remove("= ")};
}

} // namespace

std::vector<BinScene> binScenesOf(Problem problem, const std::vector<Exact>& loads, std::size_t anyItemBins,
                                  const OwnUnit& unit) {
    const Terminology& words = wordsOf(problem);
    std::vector<BinScene> bins(loads.size());
    for (std::size_t index = 0; index < loads.size(); ++index) {
        const Exact& load = loads[index];
        const int number = static_cast<int>(index) + 1;
        BinScene& bin = bins[index];
        bin.name = toQt(words.binName(static_cast<Bin>(number)));
        if (anyItemBins < loads.size()) {
            bin.takes = index < anyItemBins ? QStringList{formatQt("any {}", words.item)}
                                            : QStringList{formatQt("high {}s only", words.item), "high only"};
        }
        bin.load = load.toDouble();
        bin.loadTexts = valueTexts("L" + subscript(number), load, unit);
        if (definitionOf(problem).holder == Holder::Bin) {
            bin.excess = load > 1 ? shortForms("+{}", load - 1, unit) : QStringList();
        } else if (!definitionOf(problem).hasUnit) {
            continue; // with no due date, no work is late
        } else if (load > 1) {
            // The words give way before the exact value does.
            bin.lateness = QStringList{shortForms("early " + sizeText(unit, 1) + ", late {}", load - 1, unit).front()} +
                           shortForms("late {}", load - 1, unit);
        } else if (load > 0) {
            bin.lateness = {"all early"};
        }
    }
    return bins;
}

QStringList titlesOf(const QStringList& subjects, Problem problem, const ProvenRange& value, const OwnUnit& unit) {
    const std::string_view verb = wordsOf(problem).scores;
    QStringList values =
        value.isExact() ? shortForms("{}", value.least, unit) : QStringList{toQt(sizeText(unit, value))};
    QStringList texts;
    for (const QString& text : values) {
        for (const QString& subject : subjects) {
            texts << formatQt("{}{} {}", subject.toStdString(), verb, text.toStdString());
        }
    }
    if (!value.isExact()) {
        texts << formatQt("OPT in [{}, {}]", decimal(value.least * unit.value_or(1), 4, Rounding::Down),
                          decimal(value.most * unit.value_or(1), 4, Rounding::Up));
    }
    return texts;
}

void addSum(PackingScene& packing, Problem problem, const std::vector<Exact>& loads, const OwnUnit& unit) {
    constexpr std::size_t longestTerm = 5;
    std::vector<std::string> terms;
    Exact sum;
    for (const Exact& load : loads) {
        const Exact share = definitionOf(problem).share(load);
        terms.push_back(typedSize(unit, share));
        sum += share;
    }
    const auto isLong = [](const std::string& term) { return term.size() > longestTerm; };
    if (std::any_of(terms.begin(), terms.end(), isLong) || isLong(typedSize(unit, sum))) {
        return;
    }
    const QString value = formatQt(" {}", typedSize(unit, sum));
    QStringList withSums;
    for (const QString& title : std::as_const(packing.title)) {
        if (title.endsWith(value) && !title.startsWith("ALG")) {
            const QString sumText = formatQt(" {} = {}", joined(terms, " + "), typedSize(unit, sum));
            withSums << title.chopped(value.size()) + sumText;
            // The verb gives way before the name does: a newcomer does not know "OPT".
            withSums << title.chopped(toQt(wordsOf(problem).scores).size() + value.size()) + ":" + sumText;
        }
    }
    packing.title = withSums + packing.title;
}

} // namespace binduel
