#pragma once

#include "core/check/result.h"
#include "core/model/project.h"
#include "ui/render/report/report.h"
#include "ui/render/text/languages.h"

namespace prumo::ui {

namespace report {
class Writer;
}

struct MemorialOptions {
    /// Writes a further chapter at the end of each valid column, such as its reliability. Any thread may call it.
    using ExtraChapter = std::function<void(report::Writer&, const Column&, const ColumnResult&)>;

    Language language = allLanguages().front();
    UnitSystem units = UnitSystem::SiMm;
    report::Paper paper = report::Paper::A4;
    bool shortForm = false;  ///< one page for each column
    bool comparison = false; ///< of the codes; not in the short form
    std::vector<ExtraChapter> extraChapters;
    const RunProgress* run = nullptr; ///< cancelling it stops a long analysis within a column
};

struct Memorial {
    report::Report report;
    bool allPass = true;
};

/// About how much of the time that a file takes goes to `buildMemorial`, for showing progress.
inline constexpr double buildingShare = 0.25;

/// Checks the columns and writes their memorial. A column with bad input gets a page that says what is wrong.
/// Any thread may call it. Throws RunCancelled.
[[nodiscard]] Memorial buildMemorial(const TitleBlock& titleBlock, std::span<const Column> columns,
                                     const MemorialOptions& options, const report::Progress& progress = {});

/// Writes PDF or DOCX, by the path's ending, on the GUI thread. Throws InputError for another ending or a path that
/// cannot be written, and RunCancelled; either leaves an older file whole.
void saveReport(const report::Report& report, const std::string& path, const report::Progress& progress = {});

} // namespace prumo::ui
