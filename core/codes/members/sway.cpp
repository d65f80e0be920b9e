#include "core/codes/members/sway.h"

#include <algorithm>

namespace prumo {

void noteUnseparatedSway(const Column& column, Axis axis, std::string_view clause, Remarks& remarks) {
    const auto unseparated = std::ranges::find_if(column.loads, [axis](const Load& load) {
        return load.isFactored() && !load.givesSway(axis) && load.moments[axis].largerEnd() != 0.0;
    });
    if (unseparated != column.loads.end()) {
        remarks.findings.push_back(swayFinding(
            Severity::Note, clause, "sway.all-moments",
            PRUMO_TEXT("core", "A design load that gives no sway moments about {axis}, such as {load}, has all its end "
                               "moments magnified as sway moments."),
            axis));
        remarks.findings.back().message.arguments.push_back({"load", unseparated->name});
    }
}

Finding swayFinding(Severity severity, std::string_view clause, std::string_view id, Text text, Axis axis,
                    double value) {
    return {severity, clause, {id, text, {{"axis", std::string(nameOf(axis))}, {"value", Quantity{value}}}}};
}

Finding missingStorey(std::string_view clause, Text text, Axis axis) {
    Finding finding = swayFinding(Severity::OutOfScope, clause, "sway.no-storey", text, axis);
    finding.culprit = Culprit::Storey;
    finding.cure = Cure::MissingInput;
    return finding;
}

} // namespace prumo
