#include "core/adversaries/strategy.h"

#include "core/number/print.h"

namespace binduel {

Script scriptOf(const Strategy& strategy) {
    const Words& words = strategy.setting.words();
    Script script;
    for (const Strategy::Step& step : strategy.steps) {
        const Exact& size = step.item.size;
        const bool last = step.next == PerBin<MoveId>{MoveId::End, MoveId::End};
        const std::string sends = say("The strategy {} a {} {} of size {}", last ? "ends with" : "sends",
                                      step.item.hierarchy, words.item, brief(size));
        std::string caption = say("{}, and has an answer for either {}.", sends, words.bin);
        if (last) {
            caption = say("{}, which leaves the ratio at {} or above.", sends, brief(strategy.ratio));
        } else if (step.item.isLow()) {
            caption = say("{}, which only {} can take.", sends, words.binName(Bin::First));
        }
        script.add({.kind = step.item.isLow() ? Move::Kind::Low : Move::Kind::High,
                    .amount = size,
                    .piece = size,
                    .next = step.next,
                    .caption = caption});
    }
    script.startAt(strategy.steps.empty() ? MoveId::End : MoveId{0});
    return script;
}

} // namespace binduel
