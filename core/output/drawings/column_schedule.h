#pragma once

#include "core/base/progress.h"
#include "core/base/table.h"
#include "core/design/bar_schedule.h"
#include "core/design/quantities.h"
#include "core/model/project.h"

#include <set>

namespace prumo {

/// What the schedule keeps of a checked column.
struct ScheduleEntry {
    Named<Verdict> verdict = namesOf(Verdict::OutOfScope);
    std::optional<double> utilisation;
    std::optional<double> ratioToLimit;
    std::string nearerLimit; ///< the same in words
    std::string governing;
    std::string notChecked;
    std::string warnings;
    BarSchedule bars;
    Quantities quantities;                 ///< with the laps of `bars`
    std::vector<std::string> warningLines; ///< the check's, each with its kind
    Cell inFire;                           ///< the minutes that it stands
    std::string earthquake;                ///< its frame, standard and steel, or that it has no seismic detailing
};

/// The columns that a document is about; none stands for all. The others still bear on the steel of their lines.
using ChosenColumns = std::set<ColumnId>;

[[nodiscard]] inline bool isChosen(const ChosenColumns& chosen, const Column& column) {
    return chosen.empty() || chosen.contains(column.id);
}

/// An entry for each column, checked on every core, with its steel from `lineSchedules`. Those of a line in which none
/// is chosen stay empty. Throws InputError for an invalid column, and RunCancelled.
[[nodiscard]] std::vector<ScheduleEntry> scheduleEntries(const Project& project, const Wording& wording,
                                                         const Progress& progress = {},
                                                         const ChosenColumns& chosen = {});

/// The columns, the quantities by storey, and the steel by diameter, each with its totals.
[[nodiscard]] std::vector<DataTable> scheduleTables(const Project& project, std::span<const ScheduleEntry> entries,
                                                    const Wording& wording);

/// Writes XLSX, CSV, TSV or DXF by the path's ending, atomically, and says whether every column passes.
[[nodiscard]] bool writeSchedule(const std::string& path, const Project& whole, const Wording& wording,
                                 const Progress& progress = {}, const ChosenColumns& chosen = {});

} // namespace prumo
