#pragma once

#include "ui/render/memorial/chapters.h"

/// What a memorial says of earthquakes. Each function takes a valid column that `concernsEarthquakes`.
namespace prumo::ui::report {

// seismic_inputs.cpp
/// In the terms of the column's code, whatever the writer's are.
[[nodiscard]] RichText seismicStandard(const Writer& out, const ColumnResult& result);
/// With `withDefaults`, those that were not stated too, and the joints.
void writeSeismicInputs(Writer& out, const Column& column, const CodeInfo& code, bool withDefaults);
/// Those that a project may set for all its columns, with their origins, for a building's basis of design.
void writeSeismicParameters(Writer& out, const Column& column, const CodeInfo& code);
/// A row for each, with no rows where the code reads none.
[[nodiscard]] TableBlock jointTable(const Writer& out, const Column& column, const CodeInfo& code);

// seismic_combinations.cpp
/// How they are formed, with each load's factors.
void writeSeismicCombinations(Writer& out, const Column& column, const Code& code);
/// The factors on the materials in them. Empty where the code has none of its own for an earthquake.
[[nodiscard]] RichText seismicFactorsLine(const Writer& out, const Column& column, const ColumnResult& result);

} // namespace prumo::ui::report
