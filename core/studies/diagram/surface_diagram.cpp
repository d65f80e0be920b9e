#include "core/studies/diagram/surface_diagram.h"

#include "core/mechanics/envelopes.h"
#include "core/studies/diagram/plane_diagram.h"

namespace prumo {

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
