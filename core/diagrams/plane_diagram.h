#pragma once

#include "core/diagrams/cut.h"
#include "core/diagrams/diagram.h"
#include "core/diagrams/four_curves.h"
#include "core/diagrams/method_curve.h"

namespace prumo {

/// One of the four curves, from no load up to its capacity.
struct CurvePath {
    Curve curve = Curve::Linear;
    std::vector<Forces> points;
};

/// N against the moment in one plane.
struct PlaneDiagram : Diagram {
    /// The envelopes and the loads alone.
    PlaneDiagram(Diagram diagram, Cut plane);

    Cut cut;
    std::optional<Axis> axis; ///< for N–Mx and N–My
    CutEnvelope envelope;
    std::vector<UltimateState> companionEnvelope;
    std::vector<KeyPoint> points;        ///< on the side of the shown load
    std::vector<CurvePath> curves;       ///< for the shown load
    std::vector<MethodCurve> methods;    ///< the column's own first
    std::vector<Forces> reducedEnvelope; ///< by the last of `methods`
    std::vector<Message> caveats;        ///< of the curves
};

/// N–Mx or N–My, with the four curves and that of the column's own method.
[[nodiscard]] PlaneDiagram planeDiagram(const Column& column, const ColumnResult& result, Axis axis,
                                        const DiagramSettings& settings = {});

/// The cut at any angle.
[[nodiscard]] PlaneDiagram cutDiagram(const Column& column, const ColumnResult& result,
                                      const DiagramSettings& settings = {});

[[nodiscard]] Cut cutOf(const Diagram& diagram, std::optional<double> angle);

} // namespace prumo
