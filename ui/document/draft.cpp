#include "ui/document/draft.h"

#include "core/formats/files.h"
#include "core/model/promise.h"

#include <algorithm>
#include <cmath>

namespace binduel {

namespace {

/// The greatest power of ten that is at most that size.
Exact powerOfTenUpTo(const Exact& size) {
    Exact power = 1;
    while (power > size) {
        power = power / 10;
    }
    while (power * 10 <= size) {
        power = power * 10;
    }
    return power;
}

/// A multiple of 1, 5, 10, 50 and so on, or of such a fraction: the finest that a hand can still hit.
Exact roundSizeNear(double size, double tolerance) {
    const double least = 3 * tolerance;
    Exact step = 1;
    while (step.toDouble() > least) {
        step = step / 10;
    }
    for (bool fivefold = true; step.toDouble() < least; fivefold = !fivefold) {
        step = step * (fivefold ? 5 : 2);
    }
    return step * Exact(std::max(1LL, std::llround(size / step.toDouble())), 1);
}

Exact usualSize(bool hasUnit) {
    return hasUnit ? Exact(1, 2) : Exact(1);
}

} // namespace

Draft::Draft(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, &Draft::followGame);
    evaluate();
}

void Draft::evaluate() {
    const Game& game = document_.game();
    item_.reset();
    preview_.reset();
    objection_.clear();
    useful_.clear();
    if (document_.match().seats.sender == Seat::Person) {
        try {
            useful_ = usefulSizes(game, hierarchy_);
            Vocabulary names = vocabularyInOwnUnit(game.setting());
            for (const Bin bin : game.setting().bins()) {
                names.emplace(fmt::format("L{}", indexOf(bin) + 1),
                              Expression::of(game.setting().inOwnUnit(game.current().position.loads[bin])));
            }
            const Item item{parseNumber(sizeText_.toStdString(), names) / game.setting().unit().value_or(1),
                            hierarchy_};
            preview_ = game.preview(item);
            item_ = item;
        } catch (const InputError& error) {
            objection_ = error.what();
        }
    }
    emit changed();
}

/// A size that the game has made illegal gives way to a legal one, so that the window never blames the user for it.
void Draft::followGame(Change change) {
    largest_.clear();
    if (change == Change::Match) {
        hierarchy_ = Hierarchy::High;
        const bool hasUnit = document_.game().setting().hasUnit();
        const OwnUnit& unit = document_.game().setting().unit();
        if (hasUnit != hasUnit_ || unit != unit_) {
            hasUnit_ = hasUnit;
            unit_ = unit;
            sizeText_ = toQt(typedSize(unit, usualSize(hasUnit)));
        }
    }

    evaluate();
    if (item_ || document_.match().seats.sender != Seat::Person) {
        return;
    }
    for (const Hierarchy hierarchy : {hierarchy_, Hierarchy::High, Hierarchy::Low}) {
        if (largest(hierarchy) > 0) {
            hierarchy_ = hierarchy;
            setSize(min(largest(hierarchy), usualSize(hasUnit_)));
            return;
        }
    }
}

const Exact& Draft::largest(Hierarchy hierarchy) const {
    if (!largest_.contains(hierarchy)) {
        largest_[hierarchy] = document_.game().largestNext(hierarchy).size;
    }
    return largest_[hierarchy];
}

bool Draft::isExhausted() const {
    return !item_ && largest(Hierarchy::High) == 0 && largest(Hierarchy::Low) == 0;
}

QString Draft::merit() const {
    for (const UsefulSize& useful : useful_) {
        if (preview_ && preview_->item.size == useful.size && useful.filled.value_or(preview_->bin) == preview_->bin) {
            return toQt(useful.reason);
        }
    }
    return {};
}

void Draft::setSize(const Exact& size) {
    setSizeText(toQt(typedSize(document_.game().setting().unit(), size)));
}

void Draft::setSizeText(const QString& text) {
    sizeText_ = text;
    evaluate();
}

void Draft::setHierarchy(Hierarchy hierarchy) {
    hierarchy_ = hierarchy;
    evaluate();
}

void Draft::snapTo(double size, double tolerance) {
    const Exact most = largest(hierarchy_);
    Exact best(std::max(1LL, std::llround(size * 100)), 100);
    if (!hasUnit_ || unit_) {
        const Exact one = unit_.value_or(1);
        best = roundSizeNear(size * one.toDouble(), tolerance * one.toDouble()) / one;
        // Adversaries repeat themselves.
        if (const Exact& last = document_.game().current().item.size;
            last > 0 && std::abs(last.toDouble() - size) < tolerance) {
            best = last;
        }
    } else if (const Exact twelfths(std::llround(size * 12), 12);
               twelfths > 0 && std::abs(twelfths.toDouble() - size) < tolerance / 2) {
        best = twelfths;
    }
    for (const UsefulSize& useful : useful_) {
        if (const double distance = std::abs(useful.size.toDouble() - size); distance < tolerance) {
            best = useful.size;
            tolerance = distance;
        }
    }
    if (most > 0) {
        setSize(min(best, most));
    }
}

void Draft::nudge(int direction) {
    const Exact most = largest(hierarchy_);
    const Exact now = item_ ? item_->size : Exact(0);
    Exact step(1, 12);
    if (!hasUnit_) {
        step = now > 0 ? powerOfTenUpTo(now) : Exact(1);
        step = direction < 0 && step == now ? step / 10 : step;
    }
    Exact next = step * Exact(direction > 0 ? (now / step).floor() + 1 : (now / step).ceil() - 1, 1);
    for (const UsefulSize& useful : useful_) {
        if (min(now, next) < useful.size && useful.size < max(now, next)) {
            next = useful.size;
        }
    }
    if (next > 0 && most > 0) {
        setSize(min(next, most));
    }
}

} // namespace binduel
