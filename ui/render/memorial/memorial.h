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
    bool fourCurves = false; ///< on the diagrams of the full form; two of them are no code check
    std::vector<ExtraChapter> extraChapters;
};

struct Memorial {
    report::Report report;
    bool allPass = true;
};

/// Checks the columns and writes their memorial. A column with bad input gets a page that says what is wrong.
/// Any thread may call it. Throws RunCancelled.
[[nodiscard]] Memorial buildMemorial(const TitleBlock& titleBlock, std::span<const Column> columns,
                                     const MemorialOptions& options, const Progress& progress = {});

/// Writes it as PDF or DOCX, by the path's ending, and says whether every column passes. Throws InputError for another
/// ending or a path that cannot be written, and RunCancelled; either leaves an older file whole.
[[nodiscard]] bool writeMemorial(const std::string& path, const TitleBlock& titleBlock, std::span<const Column> columns,
                                 const MemorialOptions& options, const Progress& progress);

} // namespace prumo::ui
