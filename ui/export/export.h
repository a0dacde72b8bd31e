#pragma once

#include "ui/export/figure.h"

namespace binduel {

enum class Format : std::uint8_t { Pdf, Svg, Png, Tikz, Csv };

inline constexpr std::array formatSuffixes{"pdf", "svg", "png", "tex", "csv"};
inline constexpr std::array viewKeys{"stage", "plot", "both", "tree", "bounds"};

/// Everything that decides an export's bytes. The dialog and the command line both fill one in.
struct ExportRequest {
    Format format = Format::Pdf;
    FigureOptions figure = {};
    std::optional<Count> step = std::nullopt; ///< without one, the cursor's; for CSV, the last
    bool allSteps = false;
    int dpi = 300;
};

// Each of these throws InputError.
Format formatOf(const QString& path);
View parseView(const QString& key);
/// "85mm", "3.3in", "12cm", "240pt", or one of the presets "column", "text" and "slide".
PageWidth parseWidth(const QString& text);
int parseDpi(const QString& text);
/// A number, or "all".
void parseStep(const QString& text, ExportRequest& request);

/// The steps that get a page. With all steps, a run of grains is one.
std::vector<Count> stepsOf(const Match& match, const ExportRequest& request);
/// One file, or one for each step where the format has no pages. Also throws Cancelled.
std::vector<QByteArray> filesOf(const Match& match, const ExportRequest& request, Progress& progress);
/// Writes all the files or none, and returns their paths. Several are numbered: a-0.png, a-1.png, …
QStringList exportTo(const QString& path, const Match& match, const ExportRequest& request, Progress& progress);

} // namespace binduel
