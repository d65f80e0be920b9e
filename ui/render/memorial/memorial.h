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
    bool everyColumnInFull = false; ///< in a building too
    /// Those to work in full, after the tables of all. If none is among the columns, a building's most critical are.
    std::vector<ColumnId> worked;
};

struct Memorial {
    report::Report report;
    bool allPass = true;
    std::vector<ColumnId> worked; ///< in full, after the tables of a building
};

/// Whether some line has columns on several storeys.
[[nodiscard]] bool formsBuilding(std::span<const Column> columns);

/// Whether the memorial has a table for each line, and the full working of a few columns only.
[[nodiscard]] bool isWrittenByLine(std::span<const Column> columns, const MemorialOptions& options);

/// Checks some or all of a project's columns, given with their bars from below, and writes their memorial. The project
/// gives the title block, the storeys and the criteria. Of a column with bad input it says what is wrong.
/// Any thread may call it. Throws RunCancelled.
[[nodiscard]] Memorial buildMemorial(const Project& project, std::span<const Column> columns,
                                     const MemorialOptions& options, const Progress& progress = {});

/// Writes it as PDF or DOCX, by the path's ending, and says whether every column passes. Throws InputError for another
/// ending or a path that cannot be written, and RunCancelled; either leaves an older file whole.
[[nodiscard]] bool writeMemorial(const std::string& path, const Project& project, std::span<const Column> columns,
                                 const MemorialOptions& options, const Progress& progress);

} // namespace prumo::ui
