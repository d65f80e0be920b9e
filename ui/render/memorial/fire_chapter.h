#pragma once

#include "ui/render/memorial/chapters.h"

/// What a memorial says of fire. Each function takes a valid column that has one.
namespace prumo::ui::report {

// fire_inputs.cpp
/// Its fire standard, and that of the advanced method where the verdict rests on it.
[[nodiscard]] std::vector<RichText> fireStandards(const Writer& out, const Column& column, const Code& code);
/// "+x, −y", or "the whole outline".
void writeFireInputs(Writer& out, const Column& column, const Code& code, bool withDefaults);
/// Those that a project may set for all its columns, with their origins, for a building's basis of design.
void writeFireParameters(Writer& out, const Column& column, const Code& code);
void writeFireAssumptions(Writer& out, const Column& column, const Code& code);

// fire_results.cpp
[[nodiscard]] const CheckResult& fireCheckOf(const ColumnResult& result);
/// The minutes reached and required: "96.7 / 90".
[[nodiscard]] std::string fireTimesText(const FireResult& result, const Wording& wording);
/// "Fire: 96.7 min, of 90 min required"
[[nodiscard]] RichText fireLine(const Writer& out, const ColumnResult& result);
void writeFireCombinations(Writer& out, const FireResult& result);
/// What follows the steps: why there is no time; or the tables' second opinion; or the advanced method's state at the
/// required time, and its figures.
void writeFireOutcome(Writer& out, const Column& column, const ColumnResult& result);

} // namespace prumo::ui::report
