#pragma once

#include "core/diagrams/control_points.h"
#include "core/diagrams/curve_paths.h"
#include "core/diagrams/cut.h"
#include "core/diagrams/diagram.h"
#include "core/diagrams/key_values.h"

namespace prumo {

/// N against the moment in one plane.
struct PlaneDiagram : Diagram {
    /// The envelopes and the loads alone.
    PlaneDiagram(Diagram diagram, Cut plane);

    Cut cut;
    std::optional<Axis> axis; ///< for N–Mx and N–My
    CutEnvelope envelope;
    std::vector<UltimateState> companionEnvelope;
    double sense = 1.0;                  ///< of the shown load's moment
    bool loadedSide = false;             ///< as in the settings
    std::vector<LocatedPoint> points;    ///< A to E, on the side of the shown load
    std::vector<CurvePath> curves;       ///< for the shown load
    std::vector<MethodCurve> methods;    ///< the column's own first
    std::vector<Forces> reducedEnvelope; ///< by `reducedMethod`
    Method reducedMethod = Method::General;
    std::vector<Message> caveats; ///< of the curves
    std::vector<KeyValue> values; ///< of the shown load

    [[nodiscard]] const std::vector<UltimateState>& loadedBranch() const {
        return sense < 0.0 ? envelope.negative : envelope.positive;
    }
    /// Whether moments are drawn by their magnitude: the other side would only be a mirror image.
    [[nodiscard]] bool isFolded() const { return loadedSide && axis && section.isSymmetricAbout(*axis); }
    /// "x", or "x′" where the axes are turned.
    [[nodiscard]] std::string axisName() const { return std::string(nameOf(axis.value())) + (turn == 0.0 ? "" : "′"); }
};

/// N–Mx or N–My, with the four curves and that of the column's own method.
[[nodiscard]] PlaneDiagram planeDiagram(const Column& column, const ColumnResult& result, Axis axis,
                                        const DiagramSettings& settings = {});

/// Whether these settings may draw more than the curve of the method in use and the four curves.
[[nodiscard]] bool drawsOtherCurves(const ColumnResult& result, const DiagramSettings& settings);

/// The cut at any angle.
[[nodiscard]] PlaneDiagram cutDiagram(const Column& column, const ColumnResult& result,
                                      const DiagramSettings& settings = {});

[[nodiscard]] Cut cutOf(const Diagram& diagram, std::optional<double> angle);

} // namespace prumo
