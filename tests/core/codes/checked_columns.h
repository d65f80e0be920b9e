#pragma once

#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

#include <algorithm>

namespace prumo::testing {

/// The column under another code, with that code's usual steel.
[[nodiscard]] inline Column underCode(Column column, std::string_view code) {
    column.code = code;
    column.steel.fyk = code.starts_with("aci") ? 420.0 : 500.0;
    return column;
}

/// The severity of the first finding with this id, if there is one.
[[nodiscard]] inline std::optional<Severity> severityOf(const Column& column, std::string_view id) {
    const ColumnResult result = check(column, {.secondOpinion = false});
    const auto found = std::ranges::find(result.findings, id, [](const Finding& each) { return each.message.id; });
    return found == result.findings.end() ? std::nullopt : std::optional(found->severity);
}

[[nodiscard]] inline bool breaks(const Column& column, std::string_view id) {
    return severityOf(column, id) == Severity::Failure;
}

[[nodiscard]] inline bool leavesUnchecked(const Column& column, std::string_view id) {
    return std::ranges::count(check(column).notChecked, id, &Unchecked::id) > 0;
}

/// The value of a line in the trace of the first combination.
[[nodiscard]] inline std::optional<double> tracedValue(const Column& column, std::string_view id,
                                                       std::optional<Axis> axis = std::nullopt) {
    const Trace trace = traceOf(column, check(column), 0);
    const TraceLine* line = trace.find(id, axis);
    return line == nullptr ? std::nullopt : std::optional(line->formula.value());
}

/// A ring of equal bars in a circle.
[[nodiscard]] inline Section roundSection(double diameter, int bars, double barDiameter, double inset) {
    Section section{Circle{diameter}};
    for (int i = 0; i < bars; ++i) {
        const double angle = 2.0 * std::numbers::pi * i / bars;
        const double radius = diameter / 2.0 - inset;
        section.bars.push_back({radius * std::cos(angle), radius * std::sin(angle), barDiameter});
    }
    return section;
}

} // namespace prumo::testing
