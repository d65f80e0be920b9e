#include "core/diagrams/surface_diagram.h"

#include "core/check/prepared_column.h"
#include "core/diagrams/plane_diagram.h"
#include "core/mechanics/envelopes.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

std::optional<Forces> semiAxesOf(const MemberResponse& response) {
    const auto found = std::ranges::find_if(response.demands, &Demand::isEllipse);
    return found == response.demands.end() ? std::nullopt : std::optional(found->forces);
}

/// The ellipse that the code asks of the same column with no slenderness, at the axial force `n`.
std::optional<Forces> firstOrderSemiAxes(Column column, const Actions& actions, double n) {
    if (!column.member || column.method == Method::Section) {
        return std::nullopt;
    }
    column.member->typedEffectiveLength = {1.0, 1.0};
    column.method = Method::Auto;
    const PreparedColumn stocky(column);
    const std::optional<Forces> axes = semiAxesOf(stocky.respond(stocky.inPrincipalAxes(actions)));
    return axes && axes->n > 0.0 ? std::optional(n / axes->n * *axes) : std::nullopt;
}

std::vector<Forces> ellipsePoints(const Forces& semiAxes, double principalAngle) {
    constexpr int count = 48;
    std::vector<Forces> points;
    for (int i = 0; i <= count; ++i) {
        const double turn = 2.0 * std::numbers::pi * i / count;
        points.push_back(
            turnedForces({semiAxes.n, semiAxes.mx * std::cos(turn), semiAxes.my * std::sin(turn)}, -principalAngle));
    }
    return points;
}

} // namespace

ContourDiagram contourDiagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings) {
    ContourDiagram diagram{Diagram(column, result, settings)};
    if (diagram.shown) {
        const CombinationResult& combination = result.combinations[*diagram.shown];
        diagram.n = combination.response.n;
        diagram.checks = combination.checks;
        const std::optional<Forces> minimum = firstOrderSemiAxes(column, combination.combination.actions, diagram.n);
        const std::optional<Forces> total =
            combination.checks.empty() ? std::nullopt : semiAxesOf(combination.response);
        if (minimum) {
            diagram.minimumEllipse = ellipsePoints(*minimum, result.principalAngle);
        }
        if (total && (!minimum || total->mx + total->my > 1.0001 * (minimum->mx + minimum->my))) {
            diagram.amplifiedEllipse = ellipsePoints(*total, result.principalAngle);
        }
    }
    diagram.contour = momentContour(diagram.section, diagram.n);
    if (diagram.companion) {
        diagram.companionContour = momentContour(*diagram.companion, diagram.n);
    }
    return diagram;
}

SurfaceDiagram surfaceDiagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings) {
    SurfaceDiagram diagram{Diagram(column, result, settings)};
    diagram.markWorstSections();
    diagram.mesh = failureSurface(diagram.section, SurfaceDiagram::meridians, SurfaceDiagram::stages);
    diagram.cut = cutOf(diagram, settings.cutAngle);
    diagram.cutLoop = CutEnvelope(diagram.section, diagram.cut).loop();
    if (diagram.shown) {
        diagram.contour =
            momentContour(diagram.section, result.combinations[*diagram.shown].response.n, SurfaceDiagram::meridians);
    }
    return diagram;
}

} // namespace prumo
