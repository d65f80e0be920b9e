#pragma once

#include "core/diagrams/cut.h"
#include "core/diagrams/diagram.h"

namespace prumo {

/// Mx against My at the shown load's axial force, or at none where there are no loads.
struct ContourDiagram : Diagram {
    double n = 0.0;
    std::vector<UltimateState> contour; ///< empty where the section cannot carry `n`
    std::vector<UltimateState> companionContour;
    std::vector<SectionCheck> checks; ///< of the shown load; an ellipse's is its worst point
    /// The code's ellipse of minimum moments, where it has one, and the same with second-order effects, where they
    /// change it.
    std::vector<Forces> minimumEllipse;
    std::vector<Forces> amplifiedEllipse;
};

[[nodiscard]] ContourDiagram contourDiagram(const Column& column, const ColumnResult& result,
                                            const DiagramSettings& settings = {});

/// The whole N–Mx–My surface, with two cuts through it.
struct SurfaceDiagram : Diagram {
    static constexpr int meridians = 40;
    static constexpr int stages = 22;

    std::vector<Forces> mesh; ///< meridian after meridian, each from tension to compression
    Cut cut;
    std::vector<UltimateState> cutLoop;
    std::vector<UltimateState> contour; ///< at the shown load's axial force
};

[[nodiscard]] SurfaceDiagram surfaceDiagram(const Column& column, const ColumnResult& result,
                                            const DiagramSettings& settings = {});

} // namespace prumo
