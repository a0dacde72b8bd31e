#include "core/model/item.h"

#include "core/base/limits.h"
#include "core/number/parse.h"
#include "core/number/print.h"

namespace binduel {

std::string spoken(Hierarchy hierarchy) {
    return hierarchy == Hierarchy::Low ? "low" : "high";
}

std::string spoken(const Item& item) {
    return say("({}, {})", brief(item.size), static_cast<int>(item.hierarchy));
}

std::string spoken(const Batch& batch) {
    return batch.count == 1 ? spoken(batch.item) : say("{} × {}", batch.count, batch.item);
}

Hierarchy parseHierarchy(std::string_view text) {
    if (text == "1" || equalIgnoringCase(text, "low")) {
        return Hierarchy::Low;
    }
    if (text == "2" || equalIgnoringCase(text, "high")) {
        return Hierarchy::High;
    }
    // A table of floats writes 2 as 2.0 or 2.000e+00.
    if (!text.empty() && text.find_first_not_of("012.,eE+") == std::string_view::npos) {
        for (const Hierarchy hierarchy : {Hierarchy::Low, Hierarchy::High}) {
            const bool sameDigit = text.front() - '0' == static_cast<int>(hierarchy);
            if (sameDigit && text.find_first_of(".,eE") == 1 && text.find_first_of("12", 1) == std::string_view::npos) {
                return hierarchy;
            }
        }
    }
    throw InputError(say("The hierarchy {} is not allowed: it must be 1 (low) or 2 (high).", inQuotes(text)));
}

std::string tooManyItems() {
    return say("That is too many items: the limit is {} in one game.", limits::items);
}

} // namespace binduel
