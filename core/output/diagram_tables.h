#pragma once

#include "core/base/table.h"
#include "core/diagrams/plane_diagram.h"

namespace prumo {

/// One curve of a plane diagram, as the plot and its table name it.
struct NamedCurve {
    std::string key; ///< not translated: "secant", "method-general"
    Message name;
    const LoadCurve* curve = nullptr;
    std::variant<Method, Curve> of;
    bool isInUse = false; ///< the verdict comes from it
};

/// The code's own methods, the one in use first, and then the four curves. They point into the diagram.
[[nodiscard]] std::vector<NamedCurve> namedCurves(const PlaneDiagram& diagram);

/// A row for each of those: "curve", "capacity" and "ratio". One that is outside its scope is muted. A row with a
/// heading alone stands before the four curves.
[[nodiscard]] DataTable curveTable(const PlaneDiagram& diagram, const Wording& wording);

/// Which curve within its scope gives the least capacity; empty where there is no choice.
[[nodiscard]] std::optional<Message> mostConservative(const PlaneDiagram& diagram);

/// Why each curve is outside its scope or ends early.
[[nodiscard]] std::vector<std::string> curveRemarks(const PlaneDiagram& diagram, const Wording& wording);

/// The code's control points on the loaded side of a diagram with design strengths, from compression to tension.
[[nodiscard]] DataTable controlPointTable(const PlaneDiagram& diagram);

/// For each combination, the worst first: the forces on its worst section, and the strength and the strains where their
/// ray meets the design surface.
[[nodiscard]] DataTable loadCapacityTable(const ColumnResult& result, const UltimateSection& design);

} // namespace prumo
