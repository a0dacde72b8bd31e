#include "core/io/stream_table.h"

#include "core/base/limits.h"
#include "core/io/stream_cells.h"
#include "core/io/table_layout.h"

namespace binduel {
namespace {

bool isEmptyRow(const QString& line) {
    return std::all_of(line.begin(), line.end(), [](QChar c) { return QStringView(u" \t,;|\"").contains(c); });
}

bool isRuleLine(const QString& line) {
    return std::all_of(line.begin(), line.end(), [](QChar c) { return QStringView(u" \t|-=:+").contains(c); });
}

class TableReader {
public:
    TableReader(const QStringList& lines, const Vocabulary& vocabulary)
        : lines_(lines), vocabulary_(vocabulary), layout_(findLayout(lines)) {}

    StreamRows read(const Progress& progress) {
        refuseTooManyRows();
        StreamRows rows;
        for (qsizetype i = layout_.firstRow; i < lines_.size(); ++i) {
            progress.throwIfCancelled();
            const QString& line = lines_[i];
            if (isFiller(line)) {
                continue;
            }
            try {
                const qsizetype number = i + 1;
                rows.push_back({readRow(layout_.width > 0 ? cellsUnderHeader(i) : bareCells(line)), number});
            } catch (const InputError& error) {
                throw onLine(i + 1, error.what());
            }
        }
        refuseIndexColumn(rows);
        return rows;
    }

private:
    bool isFiller(const QString& line) const {
        return isEmptyRow(line) || isRuleLine(line) || (layout_.width > 0 && line == lines_[layout_.firstRow - 1]);
    }

    /// Counting is much quicker than reading.
    void refuseTooManyRows() const {
        Count rows = 0;
        bool quoted = false;
        for (qsizetype i = layout_.firstRow; i < lines_.size() && lines_.size() > limits::items; ++i) {
            if (!quoted && !isFiller(lines_[i]) && ++rows > limits::items) {
                throw onLine(i + 1, tooManyItems());
            }
            quoted = quoted != (lines_[i].count(u'"') % 2 != 0);
        }
    }

    /// Advances `i` past a quoted cell that spans lines.
    QStringList cellsUnderHeader(qsizetype& i) {
        QString line = lines_[i];
        const qsizetype opened = i;
        for (qsizetype quotes = line.count(u'"'); quotes % 2 != 0; quotes += lines_[i].count(u'"')) {
            // A stray quote must not swallow the rows below it.
            if (++i == lines_.size() || looksLikeRow(lines_[i].section(u'"', 0, 0))) {
                i = opened;
                throw InputError("A quotation mark is never closed.");
            }
            line += u' ' + lines_[i];
        }
        QStringList cells = splitCells(line, layout_.separator);
        // R's write.table and pandas' printed tables start each row with a name that has no heading.
        if (!rowNames_) {
            rowNames_ = cells.size() == layout_.width + 1 && !cells.back().isEmpty() &&
                        (layout_.separator != u',' || line.startsWith("\"1\",")) &&
                        (cells.front() == "0" || cells.front() == "1");
        }
        if (*rowNames_ && cells.size() == layout_.width + 1) {
            cells.removeFirst();
        } else if (*rowNames_ || !withoutEmptyEnds(cells.mid(layout_.width)).isEmpty()) {
            throw InputError(
                say("The row has {} cells, but the header has {}.{}", cells.size(), layout_.width, commaAdvice()));
        }
        return cells;
    }

    QStringList bareCells(const QString& line) {
        QStringList cells = withoutEmptyEnds(splitCells(line, layout_.separator));
        if (cells.size() == 1) {
            layout_.separator = separatorOf(line);
            cells = withoutEmptyEnds(splitCells(line, layout_.separator));
        }
        if (cells.size() > 3 || (cells.size() == 3 && cells.front() == "0")) {
            throw InputError(say("The row has {} cells. Without a header they must be size, hierarchy and an optional "
                                 "count; add a header that names the columns.{}",
                                 cells.size(), commaAdvice()));
        }
        return cells;
    }

    std::string commaAdvice() const {
        return layout_.separator == u',' ? " A decimal comma needs quotes, or semicolons between the cells." : "";
    }

    Batch readRow(const QStringList& cells) const {
        const auto cell = [&](Column column) {
            const auto found = layout_.columns.find(column);
            return found == layout_.columns.end() ? QString() : cells.value(found->second);
        };
        const DecimalComma comma = layout_.separator == u',' ? DecimalComma::Possible : DecimalComma::Certain;
        return {{readSize(cell(Column::Size), vocabulary_, comma), readHierarchy(cell(Column::Hierarchy))},
                readCount(cell(Column::Copies))};
    }

    /// "1, 1, 2 / 2, 1, 1 / 3, …" reads as sizes 1, 2, 3, but far more likely numbers its rows.
    void refuseIndexColumn(const StreamRows& rows) const {
        Count expected = 0;
        const bool counting = std::all_of(rows.begin(), rows.end(),
                                          [&](const StreamRow& row) { return row.batch.item.size == ++expected; });
        if (layout_.width == 0 && rows.size() > 2 && counting) {
            throw onLine(rows.front().line, "The first column could be sizes or row numbers. Add a header.");
        }
    }

    const QStringList& lines_;
    const Vocabulary& vocabulary_;
    TableLayout layout_;
    std::optional<bool> rowNames_;
};

} // namespace

StreamRows readTable(const QStringList& lines, const Vocabulary& vocabulary, const Progress& progress) {
    return TableReader(lines, vocabulary).read(progress);
}

} // namespace binduel
