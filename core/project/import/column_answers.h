#pragma once

#include "core/model/project.h"
#include "core/project/import/force_import.h"

// What an import asks, or remembers, of the columns themselves: their torsion, their SDS and their earthquakes.
namespace prumo {

/// The id of the note that columns lack the SDS that their seismic loads need.
inline constexpr std::string_view needsSdsId = "import.needs-sds";

/// The column's option `torsion`, or nothing where it does not state one.
[[nodiscard]] std::string statedTorsion(const Column& column);
/// Gives the column the member's answer on torsion, if it has one.
void takeTorsion(Column& column, const ImportedMember& member);
/// Whether the torque of these columns is needed for equilibrium.
[[nodiscard]] ImportQuestion torsionQuestion(const std::vector<std::string>& columns);

[[nodiscard]] bool codeReadsSds(const Column& column);
/// Whether the column has seismic loads, and its code reads SDS.
[[nodiscard]] bool needsSds(const Column& column);

/// For `ImportSettings::earlierEarthquakes`: what the imported loads have, by name. Where columns differ, a name is
/// unmarked, a spectrum and of no direction, which are the safe answers.
[[nodiscard]] std::map<std::string, EarthquakeAnswer, std::less<>> earthquakesOf(const Project& project);

} // namespace prumo
