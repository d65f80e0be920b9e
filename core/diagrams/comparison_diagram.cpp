#include "core/diagrams/comparison_diagram.h"

#include "core/diagrams/cut.h"

namespace prumo {

ComparisonDiagram comparisonDiagram(const Comparison& comparison, Axis axis) {
    ComparisonDiagram diagram{axis};
    for (const ComparedCase& compared : comparison.cases) {
        // In the principal axes, as the moments of the table are.
        const PreparedColumn prepared(compared.column);
        const CombinationResult* governing = compared.result.governing();
        const UltimateSection& section =
            (governing != nullptr ? prepared.in(governing->combination.actions.situation) : prepared).section();
        if (diagram.envelopes.empty()) {
            diagram.folded = section.isSymmetricAbout(axis);
            diagram.unitForce = section.properties().area * compared.column.concrete.fck;
            diagram.unitMoment = diagram.unitForce * section.properties().depth[axis];
        }
        if (diagram.envelopes.empty() || diagram.envelopes.back().code != compared.result.code) {
            const Cut cut = Cut::about(axis);
            diagram.envelopes.push_back({compared.result.code, diagram.folded ? cutBranch(section, cut, 1.0)
                                                                              : CutEnvelope(section, cut).loop()});
        }
        if (governing != nullptr) {
            diagram.paths.push_back({diagram.envelopes.size() - 1, caseName(compared),
                                     methodCurve(prepared, governing->combination, governing->utilisation),
                                     markOf(compared.result, *governing, true), compared.governingAxis()});
        }
    }
    return diagram;
}

} // namespace prumo
