#pragma once

#include "ui/render/memorial/said_once.h"

/// The parts of a building's memorial that come before the columns worked in full.
namespace prumo::ui::report {

// worked_columns.cpp
struct WorkedColumn {
    std::size_t index = 0;
    std::vector<Text> reasons;
};
/// Those that the engineer chose. Failing that: the two worst that do not pass, of different lines; the most
/// utilised that passes under each code; and if that makes only one, the most slender, or else the most compressed.
/// If none of those has ductile rules, torsion or a time in fire, also the one with the least margin there.
[[nodiscard]] std::vector<WorkedColumn> columnsToWork(std::span<const CheckedColumn> columns,
                                                      const std::vector<ColumnId>& chosen);
/// Orders columns by how much they need attention: any that does not pass is above any that does.
[[nodiscard]] std::pair<bool, double> gravityOf(const CheckedColumn& checked);

// building_findings.cpp
/// Every finding of every column. Each row has its kind, its text and its clause.
struct BuildingFindings {
    std::vector<Statements::Statement> shared; ///< the warnings of several tables, numbered from 1
    std::vector<Statements::Statement> notes;  ///< those of several tables and of most columns
    std::vector<Statements::Statement> others; ///< the most severe first

    /// Those of the shared warnings that a column has: "1, 3".
    [[nodiscard]] std::string numbersFor(std::size_t place) const;
};
[[nodiscard]] BuildingFindings findingsOf(const Writer& out, const Building& building);
void writeSharedWarnings(Writer& out, const Building& building, const BuildingFindings& findings);
void writeSharedNotes(Writer& out, const Building& building, const BuildingFindings& findings);
void writeFindingsOfTable(Writer& out, const Building& building, const Building::Line& line, const Places& places,
                          const BuildingFindings& findings);

// building_summary.cpp
void writeBuildingSummary(Writer& out, const Building& building, const BuildingFindings& findings,
                          std::span<const WorkedColumn> worked);
void writeBuildingGuide(Writer& out);

// common_matter.cpp: storeys, criteria, and each code's parameters, materials, factors and assumptions
void writeCommonMatter(Writer& out, const Building& building);

// line_table.cpp
void writeLine(Writer& out, const Building& building, const Building::Line& line, const BuildingFindings& findings);

// building_loads.cpp
void writeBuildingLoads(Writer& out, const Building& building);

} // namespace prumo::ui::report
