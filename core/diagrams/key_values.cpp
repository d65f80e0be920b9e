#include "core/diagrams/key_values.h"

#include "core/base/trace.h"

namespace prumo {

std::vector<KeyValue> keyValues(const PreparedColumn& column, const CombinationResult& combination, Axis axis) {
    const CodeInfo& info = column.code().info();
    const PlaneResult& plane = combination.response.planes[axis];
    std::vector<KeyValue> values;
    const auto add = [&](std::string_view symbol, Text meaning, std::optional<double> value, Dimension dimension) {
        if (value) {
            values.push_back({symbol, meaning, {*value, dimension}});
        }
    };
    add(info.notation.force, PRUMO_TEXT("core", "Design axial force"), combination.response.n, Dimension::Force);
    add(info.notation.slenderness, PRUMO_TEXT("core", "Slenderness"), plane.slenderness, Dimension::Slenderness);
    add(info.notation.slendernessLimit, PRUMO_TEXT("core", "Slenderness limit"), plane.slendernessLimit,
        Dimension::Slenderness);
    Trace trace;
    std::ignore = column.respond(column.inPrincipalAxes(combination.combination.actions), &trace);
    for (const KeyStep& step : info.keySteps) {
        const TraceLine* ofPlane = trace.find(step.id, axis);
        if (const TraceLine* line = ofPlane != nullptr ? ofPlane : trace.find(step.id)) {
            add(line->info.symbol, line->info.title, valueOf(line->formula), line->info.dimension);
        } else if (!step.symbolIfOne.empty() && column.method() != Method::Section) {
            add(step.symbolIfOne, PRUMO_TEXT("core", "This factor does not apply to the column"), 1.0, Dimension::None);
        }
    }
    add(info.notation.totalMoment, PRUMO_TEXT("core", "Total moment"), plane.total, Dimension::Moment);
    if (const SectionCheck* check = combination.governing();
        check != nullptr && column.section().model().reduction.inCompression < 1.0) {
        add("φ", PRUMO_TEXT("core", "Strength reduction factor of the governing section"), check->ratio.state.reduction,
            Dimension::None);
    }
    return values;
}

} // namespace prumo
