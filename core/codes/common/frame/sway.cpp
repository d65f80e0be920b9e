#include "core/codes/common/frame/sway.h"

#include <algorithm>

namespace prumo {

bool separatesSway(const Column& column, Axis axis) {
    return std::ranges::any_of(column.loads, [axis](const Load& load) {
        return load.kind == LoadKind::Design && load.swayMoments[axis].largerEnd() != 0.0;
    });
}

void noteUnseparatedSway(const Column& column, Axis axis, std::string_view clause, Remarks& remarks) {
    if (!separatesSway(column, axis) && std::ranges::count(column.loads, LoadKind::Design, &Load::kind) > 0) {
        remarks.findings.push_back(swayFinding(
            Severity::Note, clause, "sway.all-moments",
            PRUMO_TEXT("core", "No design load has sway moments about {axis} entered apart, so all their end moments "
                               "are magnified as sway moments."),
            axis));
    }
}

Finding swayFinding(Severity severity, std::string_view clause, std::string_view id, Text text, Axis axis,
                    double value) {
    return {severity, clause, {id, text, {{"axis", std::string(nameOf(axis))}, {"value", Quantity{value}}}}};
}

} // namespace prumo
