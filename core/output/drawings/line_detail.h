#pragma once

#include "core/output/drawings/bar_marks.h"
#include "core/output/drawings/column_schedule.h"

namespace prumo::cad {

/// As many storeys of a line, or of a set of equal lines, as fit on a sheet.
struct LineDetail {
    std::vector<std::string> lines;
    Sketch sketch;
    BarMarks::Tally tally; ///< for all its lines
    bool isStamped = false;
    bool passes = true;                 ///< the check of every column in its lines
    std::vector<const Column*> columns; ///< those of its first line
    bool isInALine = false;
    std::set<std::pair<double, double>> mandrels; ///< for the diameter of each bent bar
};

/// "Not for construction", over some lines of text, in a box.
[[nodiscard]] Sketch stampOf(const Drafting& drafting, const std::vector<std::string>& reasons, double width);

/// The details of the chosen columns, none higher than `height` unless a single storey is. `entries` are the project's.
/// Throws RunCancelled.
[[nodiscard]] std::vector<LineDetail> lineDetails(const Project& project, std::span<const ScheduleEntry> entries,
                                                  const ChosenColumns& chosen, BarMarks& marks,
                                                  const Drafting& drafting, double height, const Progress& progress);

} // namespace prumo::cad
