#include "core/adversaries/catalogue.h"

#include "core/language/shipped.h"

namespace binduel {

const std::vector<Construction>& allConstructions(std::optional<Problem> problem) {
    static ShippedLists<Construction> lists(TextKind::Adversary,
                                            [](const SharedText& text) { return constructionOf(text); });
    return lists.of(problem);
}

const Construction& findConstruction(std::string_view id) {
    std::vector<std::string> ids;
    for (const Construction& construction : allConstructions()) {
        if (equalIgnoringCase(construction.id, id)) {
            return construction;
        }
        ids.push_back(construction.id);
    }
    throw InputError(fmt::format("The construction {} is unknown: it must be {}.", inQuotes(id), listed(ids, "or")));
}

} // namespace binduel
