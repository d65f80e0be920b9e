#pragma once

#include "core/diagrams/any_diagram.h"
#include "core/output/diagram_tables.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

// The figures have no title: `diagramTitle` gives one. A load's points have its combination's index for their id.

[[nodiscard]] Figure planeFigure(const PlaneDiagram& diagram, const Wording& wording);
[[nodiscard]] Figure contourFigure(const ContourDiagram& diagram, const Wording& wording);

/// Where the surface is seen from, in radians.
struct Viewpoint {
    double azimuth = 0.6;    ///< from +Mx towards +My
    double elevation = 0.35; ///< above the plane of the moments
};

[[nodiscard]] Figure surfaceFigure(const SurfaceDiagram& diagram, Viewpoint viewpoint, const Wording& wording);

[[nodiscard]] Figure diagramFigure(const AnyDiagram& diagram, Viewpoint viewpoint, const Wording& wording);

/// "P1, NBR 6118:2023: ULS 2"
[[nodiscard]] std::string diagramTitle(const Diagram& diagram, const Wording& wording);

/// The strain state and its domain where the ray through these forces meets the envelope with this series key.
/// Empty for any other series.
[[nodiscard]] std::string envelopeTip(const Diagram& diagram, std::string_view seriesKey, const Forces& forces,
                                      const Wording& wording);

} // namespace prumo::ui
