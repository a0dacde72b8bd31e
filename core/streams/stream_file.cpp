#include "core/streams/stream_file.h"

#include "core/base/limits.h"
#include "core/model/own_unit.h"
#include "core/model/promise.h"
#include "core/model/score.h"
#include "core/optimum/best_packing.h"
#include "core/streams/stream_benchmark.h"
#include "core/streams/stream_cells.h"
#include "core/streams/stream_list.h"
#include "core/streams/stream_pairs.h"
#include "core/streams/stream_schedules.h"
#include "core/streams/stream_source.h"
#include "core/streams/stream_table.h"

#include <algorithm>

namespace binduel {
namespace {

/// Nothing if the lines are no benchmark's instance.
std::optional<StreamRows> readInstance(const SourceLines& lines, ReadingContext& context) {
    const StreamChoices& choices = context.choices;
    if (choices.reading == FileReading::Bpplib) {
        return readBenchmark(lines, context);
    }
    const ScheduleFile schedule(lines);
    if (!choices.reading && schedule.isDueDates()) {
        return schedule.readDueDates(context);
    }
    // Where the count fits both, the problem decides.
    const bool bpplib = schedule.isPcmax() && definitionOf(choices.problem).hasUnit && isBpplib(lines);
    if (choices.reading || (schedule.isPcmax() && choices.prefersPcmax() && !bpplib)) {
        return schedule.readPcmax(context);
    }
    std::optional<StreamRows> rows = schedule.isPcmax() && !bpplib ? std::nullopt : readBenchmark(lines, context);
    if (!rows || bpplib) {
        schedule.notePcmaxLikeness(context);
    }
    return rows;
}

StreamRows readAnyNotation(const SourceLines& lines, ReadingContext& context) {
    const StreamChoices& choices = context.choices;
    const bool plain = choices.reading.value_or(FileReading::List) == FileReading::List;
    if (!plain && !choices.column.isEmpty()) {
        throw InputError(fmt::format("There is no column to name in {}.", infoOf(*choices.reading).title));
    }
    if (plain && isListNotation(lines)) {
        return readList(lines, context);
    }
    refuseLongLines(lines);
    if (!choices.column.isEmpty()) {
        return readTable(lines, context);
    }
    if (choices.reading != FileReading::List) {
        if (std::optional<StreamRows> rows = readInstance(lines, context)) {
            return std::move(*rows);
        }
    }
    if (!plain) {
        throw InputError(
            "This is no BPPLIB instance, which gives the number of items, the capacity, and then the sizes.");
    }
    // A title above a header may happen to hold a pair.
    const bool pairs = !startsWithHeadedTable(lines) &&
                       std::any_of(lines.begin(), lines.end(), [](const SourceLine& l) { return hasPair(l.text); });
    return pairs ? readPairs(lines, context) : readTable(lines, context);
}

std::string nearMissOf(const Setting& setting, Quantity quantity, const Exact& has) {
    const Exact promised = setting.told(quantity).value_or(0);
    const Exact gap = abs(has - promised);
    // Rounding to two places misses by about a hundredth.
    if (quantity == Quantity::Optimum || gap == 0 || gap > promised / 99) {
        return "";
    }
    return fmt::format("The stream's {} is {}, which is {} {} the promised {}. If the sizes are rounded, write them as "
                       "fractions such as 1/3, or promise the stream's own value.",
                       infoOf(quantity).symbol, sizeText(setting.unit(), has), withDecimal(setting.inOwnUnit(gap)),
                       has < promised ? "short of" : "over", typedSize(setting.unit(), promised));
}

std::optional<InputError> firstRefusal(const Setting& setting, const StreamRows& rows, Position& position) {
    for (const StreamRow& row : rows) {
        if (const std::optional<std::string> reason = refusal(setting, position, row.batch)) {
            return onLine(row.line, *reason);
        }
        position = position.after(setting, row.batch, Bin::First);
    }
    return std::nullopt;
}

Exact makespanOfGoodSchedule(const StreamRows& rows, std::optional<Machines> machines) {
    constexpr Operations budget = 1'000'000;
    const Setting setting(Problem::Makespan, PromiseKind::None, {}, machines);
    Position position;
    if (std::optional<InputError> error = firstRefusal(setting, rows, position)) {
        throw InputError(*error);
    }
    std::map<std::pair<Exact, Hierarchy>, Count> counts;
    for (const StreamRow& row : rows) {
        counts[{row.batch.item.size, row.batch.item.hierarchy}] += row.batch.count;
    }
    std::vector<Batch> classes;
    classes.reserve(counts.size());
    for (const auto& [item, count] : counts) {
        classes.push_back({{item.first, item.second}, count});
    }
    return costOf(setting, searchedPacking(setting, classes, budget).loads);
}

} // namespace

StreamReading readStream(const QString& text, const Vocabulary& vocabulary, const StreamChoices& choices,
                         const Progress& progress) {
    choices.check();
    ReadingContext context{vocabulary, progress, choices, StreamNotes(choices.identical)};
    const SourceLines lines = sourceLines(text);
    StreamRows rows = readAnyNotation(lines, context);
    chooseInstance(context.instances, context); // refuses a second instance of a file that has but one
    if (choices.capacity) {
        for (StreamRow& row : rows) {
            row.batch.item.size = row.batch.item.size / *choices.capacity;
        }
    }
    checkStreamLimits(rows);
    if (rows.empty()) {
        const bool commented =
            std::any_of(lines.begin(), lines.end(), [](const SourceLine& l) { return !l.comment.isEmpty(); });
        context.notes.add(commented ? "There are no items: what follows a # is a comment." : "There are no items.");
    }
    return {std::move(rows), context.notes.sentences(), context.machines};
}

StreamRows parseStream(const QString& text, const Vocabulary& vocabulary, const Progress& progress) {
    return readStream(text, vocabulary, {}, progress).rows;
}

void checkStreamLimits(const StreamRows& rows) {
    Count items = 0;
    Exact total;
    for (const StreamRow& row : rows) {
        items += row.batch.count;
        total += row.batch.item.size;
        if (items > limits::items) {
            throw onLine(row.line, tooManyItems());
        }
        if (total.digits() > limits::digits || total.radicands().size() > limits::distinctRoots) {
            throw onLine(row.line,
                         fmt::format("The sizes add up to too complex a number: the limits are {} digits and {} "
                                     "distinct roots.",
                                     grouped(limits::digits), limits::distinctRoots));
        }
    }
}

Stream streamFor(const Setting& setting, const StreamRows& rows, std::string name) {
    Position position;
    if (const std::optional<InputError> error = firstRefusal(setting, rows, position)) {
        const std::optional<std::string> hint = nearMiss(setting, rows);
        throw InputError(error->what() + (hint ? " " + *hint : ""));
    }
    Stream stream{std::move(name), {}};
    for (const StreamRow& row : rows) {
        stream.items.insert(stream.items.end(), static_cast<std::size_t>(row.batch.count), row.batch.item);
    }
    return stream;
}

Stream streamFor(const Setting& setting, const StreamRows& rows, std::string name, const StreamChoices& choices) {
    try {
        return streamFor(setting, rows, std::move(name));
    } catch (const InputError& error) {
        const auto isLow = [](const StreamRow& row) { return row.batch.item.isLow(); };
        std::string advice;
        if (!choices.capacity && seemsInOtherUnit(setting.problem(), rows) &&
            impliedValues(rows).at(Quantity::Beta) > setting.cap()) {
            advice = fmt::format(" Are the sizes in a unit such as minutes? {}.", choices.askForCapacity());
        } else if (!setting.hasHierarchy() && choices.chosenBy == ChosenBy::Flags &&
                   std::any_of(rows.begin(), rows.end(), isLow)) {
            advice = " Give --low-machines 1 to play low items, or read the sizes alone with --column.";
        }
        throw InputError(error.what() + advice);
    }
}

bool seemsInOtherUnit(Problem problem, const StreamRows& rows) {
    return definitionOf(problem).hasUnit &&
           std::any_of(rows.begin(), rows.end(), [](const StreamRow& row) { return row.batch.item.size > 1; });
}

StreamRows rowsOf(const Stream& stream) {
    StreamRows rows;
    for (const Item& item : stream.items) {
        if (!rows.empty() && rows.back().batch.item == item) {
            ++rows.back().batch.count;
        } else {
            rows.push_back({{item}});
        }
    }
    return rows;
}

StreamRows carriedTo(Problem problem, StreamRows rows, const Setting& from) {
    if (!definitionOf(problem).hasUnit) {
        for (StreamRow& row : rows) {
            row.batch.item.size = from.inOwnUnit(row.batch.item.size);
        }
    }
    return rows;
}

Setting::Values impliedValues(const StreamRows& rows) {
    Setting::Values values{{Quantity::Beta, 0}, {Quantity::TotalLow, 0}, {Quantity::TotalHigh, 0}};
    for (const StreamRow& row : rows) {
        const Item& item = row.batch.item;
        values[Quantity::Beta] = max(values[Quantity::Beta], item.size);
        values[item.isLow() ? Quantity::TotalLow : Quantity::TotalHigh] += item.size * row.batch.count;
    }
    values[Quantity::Total] = values[Quantity::TotalLow] + values[Quantity::TotalHigh];
    values[Quantity::Optimum] = values[Quantity::Total];
    return values;
}

std::optional<Setting> impliedSetting(Problem problem, PromiseKind promiseKind, const StreamRows& rows,
                                      std::optional<Machines> machines) {
    Setting::Values values = impliedValues(rows);
    const std::vector<Quantity>& named = infoOf(promiseKind).quantities;
    std::erase_if(values, [&](const auto& entry) { return std::count(named.begin(), named.end(), entry.first) == 0; });
    try {
        if (promiseKind == PromiseKind::Optimum && definitionOf(problem).mayPromiseOptimum) {
            values[Quantity::Optimum] = makespanOfGoodSchedule(rows, machines);
        }
        const Setting setting(problem, promiseKind, values, machines);
        Position position;
        return !firstRefusal(setting, rows, position) && promiseKept(setting, position) ? std::optional(setting)
                                                                                        : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // the values are out of that promise's range
    }
}

std::optional<std::string> nearMiss(const Setting& setting, const StreamRows& rows) {
    const Setting::Values has = impliedValues(rows);
    for (const Quantity quantity : infoOf(setting.promiseKind()).quantities) {
        if (std::string text = nearMissOf(setting, quantity, has.at(quantity)); !text.empty()) {
            return text;
        }
    }
    return std::nullopt;
}

} // namespace binduel
