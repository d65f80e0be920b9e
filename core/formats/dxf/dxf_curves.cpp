#include "core/formats/dxf/dxf_curves.h"

#include "core/base/polygon.h"
#include "core/formats/limits.h"

#include <algorithm>
#include <numbers>

namespace prumo::dxf {
namespace {

using Curves = std::optional<std::vector<Curve>>;

constexpr double fullTurn = 2.0 * std::numbers::pi;
constexpr double radiansPerDegree = fullTurn / 360.0;
constexpr double chordAngle = fullTurn / 96.0;
constexpr double angleNoise = 1e-6;

struct BulgedVertex {
    Point at;
    double bulge = 0.0; ///< the tangent of a quarter of the anticlockwise arc to the next vertex
};

int chordsFor(double angle) {
    return static_cast<int>(std::ceil(std::abs(angle) / chordAngle - angleNoise));
}

Point leftOf(Point vector) {
    return {-vector.y, vector.x};
}

/// Anticlockwise from one parameter to the other on centre + major·cos t + minor·sin t. Equal ones make a full turn.
Curve ellipticArc(Point centre, Point major, Point minor, double from, double to) {
    double sweep = std::fmod(to - from, fullTurn);
    sweep += sweep < 0.0 ? fullTurn : 0.0;
    Curve curve{.closed = sweep < angleNoise || sweep > fullTurn - angleNoise, .curved = true};
    sweep = curve.closed ? fullTurn : sweep;
    const int chords = std::max(chordsFor(sweep), 1);
    for (int i = 0; i < (curve.closed ? chords : chords + 1); ++i) {
        const double angle = from + sweep * i / chords;
        curve.points.push_back(centre + std::cos(angle) * major + std::sin(angle) * minor);
    }
    return curve;
}

Curve circularArc(Point centre, double radius, double from = 0.0, double to = 0.0) {
    return ellipticArc(centre, {radius, 0.0}, {0.0, radius}, from, to);
}

/// Adds the points between the ends of an arc.
void addChords(std::vector<Point>& points, Point from, Point to, double bulge) {
    const double angle = 4.0 * std::atan(bulge);
    const int chords = chordsFor(angle);
    for (int i = 1; i < chords; ++i) {
        const Point half = 0.5 * (to - from);
        const Point centre = from + half + 1.0 / std::tan(angle / 2.0) * leftOf(half);
        const Point arm = from - centre;
        const double turn = angle * i / chords;
        points.push_back(centre + std::cos(turn) * arm + std::sin(turn) * leftOf(arm));
    }
}

Curve curveThrough(const std::vector<BulgedVertex>& vertices, bool closed, const Record& record) {
    if (vertices.empty()) {
        record.refuseAsIncomplete();
    }
    Curve curve{.closed = closed || vertices.front().at == vertices.back().at, .curved = true};
    for (std::size_t i = 0; i < (curve.closed ? vertices.size() : vertices.size() - 1); ++i) {
        const auto& [from, bulge] = vertices[i];
        if (const Point to = vertices[(i + 1) % vertices.size()].at; from != to) {
            curve.points.push_back(from);
            addChords(curve.points, from, to, bulge);
            curve.curved = curve.curved && bulge != 0.0;
        }
        if (curve.points.size() > limits::drawingPoints) {
            limits::require(curve.points.size(), limits::drawingPoints, PRUMO_TEXT("core", "vertices"),
                            {std::string(record.file)});
        }
    }
    if (!curve.closed) {
        curve.points.push_back(vertices.back().at);
    }
    return curve;
}

std::vector<BulgedVertex> bulgedVertices(const std::vector<Record>& records) {
    std::vector<BulgedVertex> vertices;
    for (const Record& vertex : records) {
        vertices.push_back({pointOf(vertex, code::x), vertex.number(code::bulge, 0.0)});
    }
    return vertices;
}

/// A donut is a wide polyline round a circle, and fills the ring between its two edges. A narrow one is a heavy pen.
std::vector<Curve> withWidth(Curve curve, double width) {
    constexpr double widestPen = 0.15; // of the diameter
    constexpr double leastBore = 0.01;
    const std::optional<Round> round = curve.closed && curve.curved ? circleThrough(curve.points) : std::nullopt;
    if (!round || width <= widestPen * round->diameter) {
        return {std::move(curve)};
    }
    std::vector<Curve> edges{circularArc(round->centre, (round->diameter + width) / 2.0)};
    if (round->diameter - width > leastBore * round->diameter) {
        edges.push_back(circularArc(round->centre, (round->diameter - width) / 2.0));
        edges.back().role = Curve::Role::Bore;
    }
    return edges;
}

constexpr int closedFlag = 1;
constexpr int startWidthCode = 40;

Curves lightPolyline(const Record& record) {
    constexpr int constantWidthCode = 43;
    const std::vector<Record> vertices = record.splitAt(code::x);
    if (record.required(code::count) != static_cast<double>(vertices.size())) {
        record.refuseAsIncomplete();
    }
    return withWidth(curveThrough(bulgedVertices(vertices), record.hasFlag(code::flags, closedFlag), record),
                     record.number(startWidthCode, record.number(constantWidthCode, 0.0)));
}

Curves heavyPolyline(const Entity& entity) {
    constexpr int splineOrMesh = 4 | 16 | 64;
    const Record& record = entity.record;
    if (record.hasFlag(code::flags, splineOrMesh) || entity.vertices.empty()) {
        return std::nullopt;
    }
    return withWidth(curveThrough(bulgedVertices(entity.vertices), record.hasFlag(code::flags, closedFlag), record),
                     entity.vertices.front().number(startWidthCode, record.number(startWidthCode, 0.0)));
}

Curves circleOrArc(const Record& record) {
    const Point centre = pointOf(record, code::x);
    const double radius = record.required(code::radius);
    if (radius <= 0.0) {
        record.refuseAsIncomplete();
    }
    if (record.type() == "CIRCLE") {
        return std::vector{circularArc(centre, radius)};
    }
    return std::vector{circularArc(centre, radius, radiansPerDegree * record.required(code::startAngle),
                                   radiansPerDegree * record.required(code::endAngle))};
}

Curves straightLine(const Record& record) {
    if (record.find(code::x) == nullptr && record.find(code::secondX) == nullptr) {
        return std::nullopt;
    }
    return std::vector{Curve{{pointOf(record, code::x), pointOf(record, code::secondX)}}};
}

Curves ellipse(const Record& record, double facing) {
    constexpr int ratioCode = 40;
    constexpr int startCode = 41;
    constexpr int endCode = 42;
    const Point major = pointOf(record, code::secondX);
    return std::vector{ellipticArc(pointOf(record, code::x), major, facing * record.required(ratioCode) * leftOf(major),
                                   record.number(startCode, 0.0), record.number(endCode, 0.0))};
}

/// The circle that a path of a hatch runs round, if it does.
std::optional<Round> roundPath(const Record& path) {
    constexpr int polylineFlag = 2;
    constexpr int edgeTypeCode = 72;
    constexpr int vertexCountCode = 93;
    constexpr double arcEdge = 2.0;
    if (path.hasFlag(path.groups.front().code, polylineFlag)) {
        std::vector<Record> vertices = path.splitAt(code::x);
        const auto stated = static_cast<std::size_t>(std::max(path.required(vertexCountCode), 0.0));
        vertices.erase(vertices.begin() + static_cast<std::ptrdiff_t>(std::min(stated, vertices.size())),
                       vertices.end()); // the hatch's seed points follow its last path
        const Curve curve = curveThrough(bulgedVertices(vertices), true, path);
        return curve.curved ? circleThrough(curve.points) : std::nullopt;
    }
    std::optional<Round> round;
    for (const Record& edge : path.splitAt(edgeTypeCode)) {
        if (edge.required(edgeTypeCode) != arcEdge) {
            return std::nullopt;
        }
        const Round own{pointOf(edge, code::x), 2.0 * edge.required(code::radius)};
        if (round && (own.centre != round->centre || own.diameter != round->diameter)) {
            return std::nullopt;
        }
        round = own;
    }
    return round;
}

/// The discs of a solid hatch that has nothing else. Any other hatch fills concrete, and its islands are not bars.
Curves solidDiscs(const Record& record) {
    constexpr int solidFlag = 1;
    constexpr int pathCode = 92;
    std::vector<Round> discs;
    for (const Record& path :
         record.hasFlag(code::flags, solidFlag) ? record.splitAt(pathCode) : std::vector<Record>()) {
        const std::optional<Round> round = roundPath(path);
        if (!round || round->diameter <= 0.0 || discs.size() > limits::bars) {
            return std::vector<Curve>();
        }
        discs.push_back(*round);
    }
    std::vector<Curve> curves;
    for (const Round& disc : discs) {
        const auto holdsIt = [&](const Round& other) {
            return &other != &disc && lengthOf(other.centre - disc.centre) < other.diameter / 2.0;
        };
        if (std::ranges::any_of(discs, holdsIt)) {
            return std::vector<Curve>();
        }
        curves.push_back(circularArc(disc.centre, disc.diameter / 2.0));
        curves.back().role = Curve::Role::Fill;
    }
    return curves;
}

/// For the entities whose points are given in their own plane.
Curves inOwnPlane(const Entity& entity) {
    const std::string_view type = entity.record.type();
    if (type == "LWPOLYLINE") {
        return lightPolyline(entity.record);
    }
    if (type == "POLYLINE") {
        return heavyPolyline(entity);
    }
    return type == "HATCH" ? solidDiscs(entity.record) : circleOrArc(entity.record);
}

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

} // namespace

Curves curvesOf(const Entity& entity) {
    const std::string_view type = entity.record.type();
    if (type == "LINE") {
        return straightLine(entity.record);
    }
    if (isAmong(type, {"SPLINE", "REGION", "MLINE", "SOLID", "TRACE", "3DFACE", "3DSOLID", "ACAD_PROXY_ENTITY"})) {
        return std::nullopt;
    }
    if (!isAmong(type, {"LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "HATCH"})) {
        return std::vector<Curve>();
    }
    const std::optional<double> facing = facingOf(entity.record);
    if (!facing) {
        return std::nullopt;
    }
    if (type == "ELLIPSE") {
        return ellipse(entity.record, *facing);
    }
    Curves curves = inOwnPlane(entity);
    if (curves) {
        for (Curve& curve : *curves) {
            std::ranges::for_each(curve.points, [&](Point& point) { point.x *= *facing; });
        }
    }
    return curves;
}

std::optional<double> facingOf(const Record& record) {
    const double upwards = record.number(code::normalZ, 1.0);
    const double sideways = std::hypot(record.number(code::normalX, 0.0), record.number(code::normalY, 0.0));
    return sideways < angleNoise * std::abs(upwards) ? std::optional(std::copysign(1.0, upwards)) : std::nullopt;
}

Point pointOf(const Record& record, int codeOfX) {
    return {record.required(codeOfX), record.required(codeOfX + code::toY)};
}

std::optional<Round> circleThrough(const Ring& ring) {
    constexpr double tolerance = 5e-3; // of the radius
    if (ring.size() < 3) {
        return std::nullopt;
    }
    const Point b = ring[ring.size() / 3] - ring.front();
    const Point c = ring[2 * ring.size() / 3] - ring.front();
    const Point arm = 0.5 / crossProduct(b, c) * leftOf(dotProduct(c, c) * b - dotProduct(b, b) * c);
    const Point centre = ring.front() + arm;
    const double radius = lengthOf(arm);
    const auto isOnIt = [&](Point point) { return std::abs(lengthOf(point - centre) - radius) < tolerance * radius; };
    return std::ranges::all_of(ring, isOnIt) ? std::optional(Round{centre, 2.0 * radius}) : std::nullopt;
}

} // namespace prumo::dxf
