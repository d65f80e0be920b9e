#pragma once

#include "core/diagrams/plane_diagram.h"
#include "core/diagrams/surface_diagram.h"

namespace prumo {

enum class DiagramKind : std::uint8_t { AboutX, AboutY, Contour, Cut, Surface };

using AnyDiagram = std::variant<PlaneDiagram, ContourDiagram, SurfaceDiagram>;

/// Only a plane diagram takes `DiagramSettings::principalAxes`.
[[nodiscard]] inline AnyDiagram diagramOf(DiagramKind kind, const Column& column, const ColumnResult& result,
                                          DiagramSettings settings) {
    if (kind == DiagramKind::AboutX || kind == DiagramKind::AboutY) {
        return planeDiagram(column, result, kind == DiagramKind::AboutX ? Axis::X : Axis::Y, settings);
    }
    settings.principalAxes = false;
    if (kind == DiagramKind::Contour) {
        return contourDiagram(column, result, settings);
    }
    return kind == DiagramKind::Cut ? AnyDiagram(cutDiagram(column, result, settings))
                                    : surfaceDiagram(column, result, settings);
}

[[nodiscard]] inline const Diagram& commonPart(const AnyDiagram& diagram) {
    return std::visit([](const Diagram& common) -> const Diagram& { return common; }, diagram);
}

template <>
struct Names<DiagramKind> {
    static constexpr auto all = std::to_array<Named<DiagramKind>>({
        {DiagramKind::AboutX, "n-mx", PRUMO_TEXT("core", "N–Mx diagram")},
        {DiagramKind::AboutY, "n-my", PRUMO_TEXT("core", "N–My diagram")},
        {DiagramKind::Contour, "mx-my", PRUMO_TEXT("core", "Mx–My diagram")},
        {DiagramKind::Cut, "cut", PRUMO_TEXT("core", "N–M diagram at an angle")},
        {DiagramKind::Surface, "3d", PRUMO_TEXT("core", "N–Mx–My surface")},
    });
};

} // namespace prumo
