#include "core/model/section/planar.h"

// Degenerate input must give an exception, not an abort; and coordinates must not be rescaled to integers.
#define BOOST_GEOMETRY_ENABLE_ASSERT_HANDLER
#define BOOST_GEOMETRY_NO_ROBUSTNESS
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <stdexcept>

BOOST_GEOMETRY_REGISTER_POINT_2D(prumo::Point, double, boost::geometry::cs::cartesian, x, y)

namespace boost::geometry {
void assertion_failed(const char* expression, const char*, const char*, long) {
    throw std::domain_error(expression);
}
void assertion_failed_msg(const char* expression, const char*, const char*, const char*, long) {
    throw std::domain_error(expression);
}
} // namespace boost::geometry

namespace prumo::planar {
namespace {

namespace geometry = boost::geometry;
using ClosedPolygon = geometry::model::polygon<Point, false>; // anticlockwise

ClosedPolygon::ring_type closed(const Ring& ring) {
    ClosedPolygon::ring_type result(ring.begin(), ring.end());
    if (!ring.empty()) {
        result.push_back(ring.front());
    }
    return result;
}

Ring opened(const ClosedPolygon::ring_type& ring) {
    return ring.empty() ? Ring{} : Ring(ring.begin(), ring.end() - 1);
}

ClosedPolygon closed(const Polygon& polygon) {
    ClosedPolygon result;
    result.outer() = closed(polygon.outline);
    for (const Ring& hole : polygon.holes) {
        result.inners().push_back(closed(hole));
    }
    return result;
}

} // namespace

bool isValid(const Polygon& polygon) {
    try {
        return geometry::is_valid(closed(polygon));
    } catch (const std::exception&) {
        return false;
    }
}

std::vector<Polygon> inset(const Polygon& polygon, double distance) {
    namespace buffer = geometry::strategy::buffer;
    geometry::model::multi_polygon<ClosedPolygon> pieces;
    try {
        geometry::buffer(closed(polygon), pieces, buffer::distance_symmetric<double>(-distance),
                         buffer::side_straight(), buffer::join_miter(), buffer::end_flat(), buffer::point_square());
    } catch (const std::exception&) {
        return {};
    }
    std::vector<Polygon> result;
    for (const ClosedPolygon& piece : pieces) {
        result.push_back({opened(piece.outer()), {}});
        for (const auto& hole : piece.inners()) {
            result.back().holes.push_back(opened(hole));
        }
    }
    return result;
}

} // namespace prumo::planar
