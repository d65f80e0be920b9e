#include "core/codes/fire/tabulated_section.h"

#include "core/codes/detailing/bar_faces.h"
#include "core/model/section/symmetry.h"

namespace prumo {
namespace {

/// So that the noise of a turn, or of a pattern's coordinates, does not cost a class.
double measuredLength(double length) {
    return std::round(length * 100.0) / 100.0;
}

template <typename DepthOf>
void measureBars(TabulatedSection& measured, const Section& section, DepthOf depthOf) {
    measured.axisDistance = measured.clearCover = std::numeric_limits<double>::infinity();
    for (const Bar& bar : section.bars) {
        const double depth = depthOf(centreOf(bar));
        measured.axisDistance = std::min(measured.axisDistance, measuredLength(depth));
        measured.clearCover = std::min(measured.clearCover, measuredLength(depth - bar.diameter / 2.0));
    }
}

TabulatedSection measuredRectangle(const Section& section, const Rectangle& rectangle, const Fire& fire) {
    struct Side {
        FireFace face;
        Point outwards;
        double depth; ///< of the section, across this face
    };
    std::vector<Side> burning{{FireFace::PlusX, {1.0, 0.0}, rectangle.b},
                              {FireFace::MinusX, {-1.0, 0.0}, rectangle.b},
                              {FireFace::PlusY, {0.0, 1.0}, rectangle.h},
                              {FireFace::MinusY, {0.0, -1.0}, rectangle.h}};
    std::erase_if(burning, [&](const Side& side) { return !fire.burns(side.face); });
    const double thickness = std::min(rectangle.b, rectangle.h);
    TabulatedSection measured{.leastSide = measuredLength(thickness),
                              .longestSide = measuredLength(std::max(rectangle.b, rectangle.h)),
                              .burnsOnOneFace = burning.size() == 1,
                              .burnsOnOneLongFace = burning.size() == 1 && burning.front().depth == thickness};
    measureBars(measured, section, [&](Point point) {
        double least = std::numeric_limits<double>::infinity();
        for (const Side& side : burning) {
            least = std::min(least, side.depth / 2.0 - dotProduct(point, side.outwards));
        }
        return least;
    });
    return measured;
}

} // namespace

std::optional<TabulatedSection> tabulatedSectionOf(const Section& section, const Fire& fire) {
    if (const auto* rectangle = std::get_if<Rectangle>(&section.shape)) {
        return measuredRectangle(section, *rectangle, fire);
    }
    if (const std::optional<double> angle = rectangleAngle(section.shape)) {
        const Section upright = inTurnedAxes(section, *angle);
        const auto* rectangle = std::get_if<Rectangle>(&upright.shape);
        return rectangle != nullptr ? std::optional(measuredRectangle(upright, *rectangle, fire)) : std::nullopt;
    }
    const auto* polygon = std::get_if<Polygon>(&section.shape);
    if (!isRound(section.shape) || (polygon != nullptr && !polygon->holes.empty())) {
        return std::nullopt;
    }
    const double inscribed = measuredLength(2.0 * distanceInside(section.shape, propertiesOf(section).centroid));
    TabulatedSection measured{.isCircle = true, .leastSide = inscribed, .longestSide = inscribed};
    measureBars(measured, section, [&](Point point) { return distanceInside(section.shape, point); });
    return measured;
}

Finding shapeOutsideTables(std::string_view clause) {
    return {Severity::OutOfScope,
            clause,
            {"fire.limit.shape", PRUMO_TEXT("core", "The tabulated method in fire covers solid rectangles and circles "
                                                    "alone. Use the advanced method.")},
            Culprit::Fire};
}

} // namespace prumo
