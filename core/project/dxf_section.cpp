#include "core/project/dxf_section.h"

#include "core/base/polygon.h"
#include "core/formats/dxf/dxf_curves.h"
#include "core/formats/limits.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"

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

/// A side that was drawn in several pieces is one side.
Ring withoutStraightVertices(const Ring& ring) {
    constexpr double straightness = 1e-9;
    Ring corners;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point in = ring[i] - ring[(i + ring.size() - 1) % ring.size()];
        const Point out = ring[(i + 1) % ring.size()] - ring[i];
        if (std::abs(crossProduct(in, out)) >= straightness * dotProduct(in, out)) {
            corners.push_back(ring[i]);
        }
    }
    return corners;
}

DxfFigure inMillimetres(DxfFigure figure, Point origin, double unit) {
    for (Point& vertex : figure.ring) {
        vertex = tidied(unit * (vertex - origin));
    }
    figure.ring = withoutStraightVertices(figure.ring);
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

/// A small circle, or the small regular polygon that some programs export for one, taken at its own area.
std::optional<Bar> barOf(const DxfFigure& figure) {
    constexpr std::size_t fewestSides = 8;
    dxf::Round round{figure.centre, figure.diameter};
    if (!figure.ring.empty()) {
        const auto through = figure.ring.size() >= fewestSides ? dxf::circleThrough(figure.ring) : std::nullopt;
        if (!through) {
            return std::nullopt;
        }
        const double diameter = std::sqrt(std::abs(signedArea(figure.ring)) / circleArea(1.0));
        round = {tidied(through->centre), tidied({diameter, 0.0}).x};
    }
    return round.diameter <= thickestDxfBar ? std::optional(Bar{round.centre.x, round.centre.y, round.diameter})
                                            : std::nullopt;
}

bool isSameBar(const Bar& one, const Bar& other) {
    return lengthOf({one.x - other.x, one.y - other.y}) < placingTolerance &&
           std::abs(one.diameter - other.diameter) < placingTolerance;
}

bool isSameFigure(const DxfFigure& one, const DxfFigure& other) {
    const Ring ring = ringOfFigure(one);
    const Ring otherRing = ringOfFigure(other);
    const auto isInOther = [&](Point vertex) {
        return std::ranges::any_of(otherRing, [&](Point each) { return lengthOf(each - vertex) < placingTolerance; });
    };
    return ring.size() == otherRing.size() && std::ranges::all_of(ring, isInOther);
}

/// Either line of a tie passes close round at least two bars. A face of the concrete is farther off, by its cover, so
/// an outline inside a frame, or a hole that holds a bar by mistake, is not taken for a tie.
bool isTie(const DxfFigure& figure, const std::vector<Bar>& bars) {
    constexpr double thickestTie = 16.0;
    const Shape enclosed = Polygon{ringOfFigure(figure), {}};
    const auto isHeld = [&](const Bar& bar) {
        const double clear = distanceInside(enclosed, {bar.x, bar.y}) - bar.diameter / 2.0;
        return clear > -bar.diameter / 4.0 && clear <= thickestTie + placingTolerance;
    };
    return std::ranges::count_if(bars, isHeld) >= 2;
}

/// The figures of a drawing, in millimetres, by what they stand for.
struct SectionParts {
    DxfFigure outline;
    std::vector<DxfFigure> holes;
    std::vector<Bar> bars;
    DxfOmissions omissions;
};

[[noreturn]] void refuseWithoutOutline(const DxfDrawing& drawing) {
    throw InputError(
        {drawing.file},
        {"dxf.no-outline",
         PRUMO_TEXT("core", "no visible line closes into an outline. Make the ends of its lines meet, with "
                            "no gap, overshoot or branch, and redraw any spline as arcs.")});
}

void takeBar(SectionParts& parts, const DxfFigure& figure, const Bar& bar) {
    if (figure.isBore) {
        return;
    }
    if (std::ranges::none_of(parts.bars, [&](const Bar& other) { return isSameBar(bar, other); })) {
        parts.bars.push_back(bar);
    } else if (!figure.isFill) {
        ++parts.omissions.repeats;
    }
}

void takeHole(SectionParts& parts, const DxfFigure& figure) {
    const auto repeats = [&](const DxfFigure& other) { return isSameFigure(figure, other); };
    if (repeats(parts.outline) || std::ranges::any_of(parts.holes, repeats)) {
        ++parts.omissions.repeats;
    } else if (isTie(figure, parts.bars)) {
        ++parts.omissions.ties;
    } else {
        parts.holes.push_back(figure);
    }
}

SectionParts partsOf(const DxfDrawing& drawing, double unit) {
    std::vector<DxfFigure> figures = drawing.figures;
    std::erase_if(figures, [&](const DxfFigure& figure) {
        const bool fillsConcrete = figure.isFill && (!figure.ring.empty() || unit * figure.diameter > thickestDxfBar);
        return fillsConcrete || drawing.hiddenLayers.contains(figure.layer);
    });
    std::ranges::stable_partition(figures, [](const DxfFigure& figure) { return !figure.isFill; });
    const auto largest = std::ranges::max_element(figures, {}, spanOf);
    if (largest == figures.end()) {
        refuseWithoutOutline(drawing);
    }
    const Box box = boxOf(*largest);
    const Point origin = 0.5 * (box.low + box.high);
    SectionParts parts{inMillimetres(*largest, origin, unit)};
    figures.erase(largest);

    std::vector<DxfFigure> others;
    for (const DxfFigure& given : figures) {
        DxfFigure figure = inMillimetres(given, origin, unit);
        if (const std::optional<Bar> bar = barOf(figure)) {
            takeBar(parts, figure, *bar);
            limits::require(parts.bars.size(), limits::bars, PRUMO_TEXT("core", "bars"), {drawing.file});
        } else {
            others.push_back(std::move(figure));
        }
    }
    // Where the outline does not close, the largest figure is one bar among the others.
    const auto liesOutside = [&](const Bar& bar) {
        return lengthOf({bar.x, bar.y}) > unit * lengthOf(box.high - origin);
    };
    if (barOf(parts.outline) && std::ranges::any_of(parts.bars, liesOutside)) {
        refuseWithoutOutline(drawing);
    }
    const auto requireFewVertices = [&](std::size_t count) {
        limits::require(count, limits::vertices, PRUMO_TEXT("core", "vertices"), {drawing.file});
    };
    std::size_t vertices = ringOfFigure(parts.outline).size();
    requireFewVertices(vertices);
    for (const DxfFigure& figure : others) {
        const std::size_t own = ringOfFigure(figure).size();
        const std::size_t holesBefore = parts.holes.size();
        requireFewVertices(own);
        takeHole(parts, figure);
        vertices += parts.holes.size() > holesBefore ? own : 0;
        requireFewVertices(vertices);
    }
    return parts;
}

} // namespace

DxfOmissions importDxf(Section& section, const DxfDrawing& drawing, double unit) {
    auto [outline, holes, bars, omissions] = partsOf(drawing, unit);
    if (!bars.empty()) {
        section.pattern.reset();
        replaceBars(section, std::move(bars));
    }
    if (outline.ring.empty() && holes.size() == 1 && holes[0].ring.empty() && holes[0].centre == Point{}) {
        const double wall = (outline.diameter - holes[0].diameter) / 2.0;
        reshape(section, Profile{Profile::Kind::Annulus, outline.diameter, outline.diameter, wall, wall});
    } else {
        reshape(section, plainestShape(outline, holes));
    }
    return omissions;
}

} // namespace prumo
