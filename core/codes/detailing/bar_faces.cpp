#include "core/codes/detailing/bar_faces.h"

#include "core/base/polygon.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace prumo {
namespace {

constexpr double farAway = std::numeric_limits<double>::infinity();
/// Bars of different sizes against one tie have their axes this far apart in depth, at most.
constexpr double layerTolerance = 20.0;
/// A face shorter than this is a chamfer, and one bar serves both its corners.
constexpr double longestChamfer = 100.0;
/// A bar this much farther from a face than the section's shallowest bar is from its own does not hold a corner.
constexpr double cornerReach = 150.0;
/// The cosine of the least turn of the outline that makes a corner, just under 45°.
constexpr double cornerCosine = 0.72;

void appendFaces(const Ring& ring, std::vector<BarFace>& faces) {
    const std::size_t first = faces.size();
    const auto isInLine = [](Point a, Point b) { return dotProduct(a, b) > 1.0 - 1e-9; };
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[i];
        const Point to = ring[(i + 1) % ring.size()];
        const double length = lengthOf(to - from);
        const Point along = 1.0 / length * (to - from);
        if (faces.size() > first && isInLine(faces.back().along, along)) {
            faces.back().length += length;
        } else {
            faces.push_back({from, along, length});
        }
    }
    if (isInLine(faces.back().along, faces[first].along)) {
        faces[first].start = faces.back().start;
        faces[first].length += faces.back().length;
        faces.pop_back();
    }
}

/// `overhang` lets a face keep the bars that lie just past a re-entrant corner.
void gatherLayer(BarFace& face, const std::vector<Bar>& bars, double overhang) {
    const auto depthBeside = [&](const Bar& bar) {
        const double position = face.positionOf(centreOf(bar));
        const double depth = face.depthOf(centreOf(bar));
        return depth > 0.0 && position > -overhang && position < face.length + overhang ? depth : farAway;
    };
    face.layerDepth = farAway;
    for (const Bar& bar : bars) {
        face.layerDepth = std::min(face.layerDepth, depthBeside(bar));
    }
    for (std::size_t i = 0; i < bars.size(); ++i) {
        if (depthBeside(bars[i]) < face.layerDepth + layerTolerance) {
            face.bars.push_back(i);
        }
    }
    std::ranges::sort(face.bars, {}, [&](std::size_t i) { return face.positionOf(centreOf(bars[i])); });
}

void findCorners(BarFaces& found, std::size_t outlineFaces, double leastDepth) {
    for (std::size_t i = 0; i < outlineFaces; ++i) {
        const BarFace& before = found.faces[i];
        const BarFace& after = found.faces[(i + 1) % outlineFaces];
        const bool convex = crossProduct(before.along, after.along) > 0.0;
        if (!convex || dotProduct(before.along, after.along) > cornerCosine) {
            continue;
        }
        const auto shared =
            std::find_first_of(after.bars.begin(), after.bars.end(), before.bars.begin(), before.bars.end());
        const bool mayServeTwice = std::min(before.length, after.length) < longestChamfer;
        if (shared == after.bars.end() || (!mayServeTwice && std::ranges::count(found.cornerBars, *shared) > 0)) {
            ++found.emptyCorners;
        } else {
            found.cornerBars.push_back(*shared);
            found.emptyCorners += std::max(before.layerDepth, after.layerDepth) > leastDepth + cornerReach ? 1 : 0;
        }
    }
}

/// A bar is in a seat if it is near it, and on the inner side of the ties that meet there.
void findSeatedBars(BarFaces& found, const std::vector<Bar>& bars) {
    constexpr double slack = 5.0;
    for (const TieSeat& seat : seatsIn(found.legs, found.leastDepth)) {
        const auto distance = [&](const Bar& bar) {
            const Point off = centreOf(bar) - seat.at;
            const bool isSeated =
                dotProduct(off, off) <= 2.0 * layerTolerance * layerTolerance &&
                std::min(depthInLeg(found.legs[seat.leg], centreOf(bar)),
                         depthInLeg(found.legs[seat.otherLeg], centreOf(bar))) > found.leastDepth - slack;
            return isSeated ? lengthOf(off) : farAway;
        };
        const auto nearest = std::ranges::min_element(bars, {}, distance);
        const auto index = static_cast<std::size_t>(nearest - bars.begin());
        if (distance(*nearest) == farAway) {
            if (seat.isCorner()) {
                found.emptyTieCorners.push_back(seat.at);
            }
        } else if (seat.cosine <= cornerCosine && std::ranges::count(found.cornerBars, index) == 0) {
            found.cornerBars.push_back(index);
        }
    }
}

BarFaces roundFacesOf(const Section& section) {
    const Point centre = propertiesOf(section).centroid;
    const auto radiusOf = [&](const Bar& bar) { return lengthOf(centreOf(bar) - centre); };
    double radius = 0.0;
    for (const Bar& bar : section.bars) {
        radius = std::max(radius, radiusOf(bar));
    }
    BarFaces found{.round = true};
    std::vector<double> angles;
    for (std::size_t i = 0; i < section.bars.size(); ++i) {
        const Bar& bar = section.bars[i];
        if (radiusOf(bar) > radius - layerTolerance) {
            angles.push_back(std::atan2(bar.y - centre.y, bar.x - centre.x));
        } else {
            found.innerBars.push_back(i);
        }
    }
    std::ranges::sort(angles);
    for (std::size_t i = 0; i < angles.size(); ++i) {
        const double next = i + 1 < angles.size() ? angles[i + 1] : angles.front() + 2.0 * std::numbers::pi;
        found.largestSpacing = std::max(found.largestSpacing, radius * (next - angles[i]));
    }
    return found;
}

} // namespace

double BarFace::positionOf(Point point) const {
    return dotProduct(along, point - start);
}

double BarFace::depthOf(Point point) const {
    return crossProduct(along, point - start);
}

std::optional<double> BarFace::exitDistance(Point from, Point direction, double overhang) const {
    const double approach = -dotProduct(direction, inward());
    if (approach < 1e-9 || depthOf(from) < 1e-6) {
        return std::nullopt;
    }
    const double distance = depthOf(from) / approach;
    const double position = positionOf(from + distance * direction);
    return position >= -overhang && position <= length + overhang ? std::optional(distance) : std::nullopt;
}

double distanceBetween(const Bar& a, const Bar& b) {
    return lengthOf(centreOf(a) - centreOf(b));
}

double leastClearSpacing(const std::vector<Bar>& bars) {
    double least = farAway;
    for (std::size_t i = 0; i < bars.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            least = std::min(least, distanceBetween(bars[i], bars[j]) - (bars[i].diameter + bars[j].diameter) / 2.0);
        }
    }
    return least;
}

bool isRound(const Shape& shape) {
    const auto* polygon = std::get_if<Polygon>(&shape);
    if (polygon == nullptr || polygon->outline.size() < 16) {
        return std::holds_alternative<Circle>(shape);
    }
    // Of all outlines the circle has the most area for its perimeter; a regular 16-gon has 98.7 % of it.
    const SectionProperties solid = propertiesOf({.shape = Polygon{polygon->outline}});
    return 4.0 * std::numbers::pi * solid.area > 0.985 * solid.perimeter * solid.perimeter;
}

BarFaces barFacesOf(const Section& section) {
    if (isRound(section.shape)) {
        return roundFacesOf(section);
    }
    const Polygon polygon = toPolygon(section.shape);
    BarFaces found;
    appendFaces(polygon.outline, found.faces);
    const std::size_t outlineFaces = found.faces.size();
    for (const Ring& hole : polygon.holes) {
        appendFaces(hole, found.faces);
    }

    double leastDepth = farAway;
    for (const Bar& bar : section.bars) {
        leastDepth = std::min(leastDepth, distanceInside(section.shape, centreOf(bar)));
    }
    std::vector<bool> atAFace(section.bars.size());
    for (std::size_t f = 0; f < found.faces.size(); ++f) {
        BarFace& face = found.faces[f];
        gatherLayer(face, section.bars, leastDepth + layerTolerance);
        if (f >= outlineFaces && face.layerDepth > leastDepth + 2.0 * layerTolerance) {
            face.bars.clear(); // a hole with no bars of its own
        }
        for (std::size_t i = 0; i < face.bars.size(); ++i) {
            atAFace[face.bars[i]] = true;
            if (i > 0) {
                const double spacing = distanceBetween(section.bars[face.bars[i - 1]], section.bars[face.bars[i]]);
                found.largestSpacing = std::max(found.largestSpacing, spacing);
            }
        }
    }
    findCorners(found, outlineFaces, leastDepth);
    found.leastDepth = leastDepth;
    if (!section.bars.empty()) {
        found.legs = tiedLegs(section);
    }
    if (!found.legs.empty()) {
        found.cornerBars.clear(); // the ties' corners are not all the outline's, nor the other way round
        findSeatedBars(found, section.bars);
    }
    for (std::size_t i = 0; i < atAFace.size(); ++i) {
        if (!atAFace[i]) {
            found.innerBars.push_back(i);
        }
    }
    return found;
}

double leastThickness(const Shape& shape) {
    if (const auto* rectangle = std::get_if<Rectangle>(&shape)) {
        return std::min(rectangle->b, rectangle->h);
    }
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        return circle->diameter;
    }
    const Polygon polygon = toPolygon(shape);
    std::vector<BarFace> faces;
    appendFaces(polygon.outline, faces);
    for (const Ring& hole : polygon.holes) {
        appendFaces(hole, faces);
    }
    double least = farAway;
    for (const BarFace& face : faces) {
        const Point middle = face.start + face.length / 2.0 * face.along;
        for (const BarFace& opposite : faces) {
            least = std::min(least, opposite.exitDistance(middle, face.inward()).value_or(farAway));
        }
    }
    return least;
}

} // namespace prumo
