#include "core/io/dxf/reading/dxf_section.h"

#include "core/io/limits.h"
#include "core/model/geometry.h"
#include "core/model/shapes.h"
#include "core/model/vectors.h"

#include <algorithm>

namespace prumo {
namespace {

Box boxOf(const DxfFigure& figure) {
    const Point corner{figure.diameter / 2.0, figure.diameter / 2.0};
    return figure.ring.empty() ? Box{figure.centre - corner, figure.centre + corner}
                               : propertiesOf({Polygon{figure.ring, {}}}).box;
}

/// The box tells the outline even where it crosses itself and so has no true area.
double spanOf(const DxfFigure& figure) {
    const Box box = boxOf(figure);
    return lengthOf(box.high - box.low);
}

DxfFigure inMillimetres(DxfFigure figure, Point origin, double unit) {
    for (Point& vertex : figure.ring) {
        vertex = tidied(unit * (vertex - origin));
    }
    figure.centre = tidied(unit * (figure.centre - origin));
    figure.diameter = tidied({unit * figure.diameter, 0.0}).x;
    return figure;
}

Ring ringOfFigure(const DxfFigure& figure) {
    Ring ring = figure.ring;
    if (ring.empty()) {
        for (const Point vertex : toPolygon(Circle{figure.diameter}).outline) {
            ring.push_back(tidied(figure.centre + vertex));
        }
    }
    return ring;
}

/// Rules written for rectangles and circles apply only where the shape is known to be one.
Shape plainestShape(const DxfFigure& outline, const std::vector<DxfFigure>& holes) {
    if (holes.empty() && outline.ring.empty()) {
        return Circle{outline.diameter};
    }
    const Box box = boxOf(outline);
    const Rectangle rectangle{box.high.x - box.low.x, box.high.y - box.low.y};
    if (holes.empty() && outline.ring.size() == 4 &&
        std::abs(signedArea(outline.ring)) >= (1.0 - 1e-9) * rectangle.b * rectangle.h) {
        return rectangle;
    }
    Polygon polygon{ringOfFigure(outline), {}};
    std::ranges::transform(holes, std::back_inserter(polygon.holes), ringOfFigure);
    return polygon;
}

} // namespace

void importDxf(Section& section, const DxfDrawing& drawing, double unit) {
    const auto largest = std::ranges::max_element(drawing.figures, {}, spanOf);
    if (largest == drawing.figures.end()) {
        throw InputError({drawing.file}, {"dxf.no-outline",
                                          PRUMO_TEXT("core", "there is no closed polyline or circle to be the outline. "
                                                             "Join its lines into one, and explode any block.")});
    }
    const Box box = boxOf(*largest);
    const Point origin = 0.5 * (box.low + box.high);
    const DxfFigure outline = inMillimetres(*largest, origin, unit);
    std::vector<DxfFigure> holes;
    std::vector<Bar> bars;
    std::size_t vertices = ringOfFigure(outline).size();
    for (const DxfFigure& given : drawing.figures) {
        const DxfFigure figure = inMillimetres(given, origin, unit);
        if (&given == &*largest) {
            continue;
        }
        if (figure.ring.empty() && figure.diameter <= thickestDxfBar) {
            bars.push_back({figure.centre.x, figure.centre.y, figure.diameter});
        } else {
            vertices += ringOfFigure(figure).size();
            holes.push_back(figure);
        }
    }
    limits::require(vertices, limits::vertices, PRUMO_TEXT("core", "vertices"), {drawing.file});
    limits::require(bars.size(), limits::bars, PRUMO_TEXT("core", "bars"), {drawing.file});

    if (!bars.empty()) {
        section.pattern.reset();
        section.bars = std::move(bars);
    }
    if (outline.ring.empty() && holes.size() == 1 && holes[0].ring.empty() && holes[0].centre == Point{}) {
        const double wall = (outline.diameter - holes[0].diameter) / 2.0;
        reshape(section, Profile{Profile::Kind::Annulus, outline.diameter, outline.diameter, wall, wall});
    } else {
        reshape(section, plainestShape(outline, holes));
    }
}

} // namespace prumo
