#include "core/mechanics/fire/mesh.h"

#include "core/model/section/geometry.h"

#include <algorithm>
#include <boost/polygon/point_data.hpp>
#include <boost/polygon/voronoi.hpp>
#include <limits>

// The nodes are points along the faces, and a lattice within them that thins out with depth. Boost.Polygon gives their
// Delaunay triangles. Where those miss an edge of a face, that edge is halved and the triangles are made again.
namespace prumo {
namespace {

constexpr double finestSize = 8.0;
/// Past each of these depths, the lattice's spacing doubles.
constexpr std::array coarserBelow{45.0, 130.0, 320.0};
constexpr double mostLatticePoints = 4e6;
constexpr double mostNodesOnFaces = 1e4;

int evenPieces(double length, double size) {
    return length <= size ? 1 : 2 * static_cast<int>(std::ceil(length / (2.0 * size) - 1e-9));
}

/// Detail much finer than `size` is dropped, since a small cell would shorten every step in time.
Ring pointsAlong(const Ring& ring, double size) {
    const double closest = size / 3.0;
    Ring points;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point edge = ring[(i + 1) % ring.size()] - ring[i];
        const int pieces = evenPieces(lengthOf(edge), size);
        for (int piece = 0; piece < pieces; ++piece) {
            const Point point = ring[i] + static_cast<double>(piece) / pieces * edge;
            if (points.empty() || lengthOf(point - points.back()) >= closest) {
                points.push_back(point);
            }
        }
    }
    if (lengthOf(points.front() - points.back()) < closest) {
        points.pop_back();
    }
    return points;
}

/// It is centred on the box, so that a symmetric shape has a symmetric mesh.
std::vector<Point> latticeWithin(const Shape& shape, const Box& box, double size) {
    constexpr double clearOfFaces = 0.6; // of the size; more than a half, so that no face's edge is encroached on
    const Point span = box.high - box.low;
    const int across = evenPieces(span.x, size);
    const int up = evenPieces(span.y, size);
    std::vector<Point> points;
    for (int j = -up / 2; j <= up / 2; ++j) {
        for (int i = -across / 2; i <= across / 2; ++i) {
            const Point point = 0.5 * (box.low + box.high) + Point{i * span.x / across, j * span.y / up};
            const double depth = distanceInside(shape, point);
            const int stride = 1 << std::ranges::count_if(coarserBelow, [&](double each) { return depth > each; });
            if (depth > clearOfFaces * size && i % stride == 0 && j % stride == 0) {
                points.push_back(point);
            }
        }
    }
    return points;
}

double twiceAreaOf(const Mesh& mesh, const std::array<Mesh::Node, 3>& triangle) {
    const Point corner = mesh.nodes[triangle[0]];
    return crossProduct(mesh.nodes[triangle[1]] - corner, mesh.nodes[triangle[2]] - corner);
}

/// Those within the shape. The first `onFaces` nodes lie on its faces.
void triangulate(Mesh& mesh, const Shape& shape, std::size_t onFaces, Point centre) {
    constexpr double perMillimetre = 1e3; // the library works in integers
    std::vector<boost::polygon::point_data<int>> sites;
    sites.reserve(mesh.nodes.size());
    for (const Point node : mesh.nodes) {
        const Point scaled = perMillimetre * (node - centre);
        sites.emplace_back(static_cast<int>(std::lround(scaled.x)), static_cast<int>(std::lround(scaled.y)));
    }
    boost::polygon::voronoi_diagram<double> diagram;
    boost::polygon::construct_voronoi(sites.begin(), sites.end(), &diagram);

    const auto nodeOf = [](const auto* edge) { return static_cast<Mesh::Node>(edge->cell()->source_index()); };
    const auto reachOf = [&](const auto* edge) { return lengthOf(mesh.nodes[nodeOf(edge)] - centre); };
    for (const auto& vertex : diagram.vertices()) {
        // Four or more nodes on one circle make a fan. It starts at the outermost, so that mirrored fans are alike.
        const auto* first = vertex.incident_edge();
        for (const auto* edge = first->rot_next(); edge != vertex.incident_edge(); edge = edge->rot_next()) {
            first = reachOf(edge) > reachOf(first) ? edge : first;
        }
        for (const auto* edge = first->rot_next(); edge->rot_next() != first; edge = edge->rot_next()) {
            const std::array triangle{nodeOf(first), nodeOf(edge), nodeOf(edge->rot_next())};
            const Point middle =
                1.0 / 3.0 * (mesh.nodes[triangle[0]] + mesh.nodes[triangle[1]] + mesh.nodes[triangle[2]]);
            if (std::ranges::max(triangle) >= onFaces || distanceInside(shape, middle) > 10.0 / perMillimetre) {
                mesh.triangles.push_back(triangle);
            }
        }
    }
}

/// Halves each edge of the rings that no triangle has, and says whether there was any.
bool splitMissingEdges(const Mesh& mesh, std::vector<Ring>& rings, std::size_t onFaces) {
    std::vector<std::pair<std::size_t, std::size_t>> present;
    for (const auto& triangle : mesh.triangles) {
        for (std::size_t k = 0; k < 3; ++k) {
            if (std::max(triangle[k], triangle[(k + 1) % 3]) < onFaces) {
                present.emplace_back(triangle[k], triangle[(k + 1) % 3]);
            }
        }
    }
    std::ranges::sort(present);
    std::size_t first = 0;
    bool isAnyMissing = false;
    for (Ring& ring : rings) {
        Ring finer;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const std::size_t next = (i + 1) % ring.size();
            finer.push_back(ring[i]);
            if (!std::ranges::binary_search(present, std::pair(first + i, first + next))) {
                finer.push_back(0.5 * (ring[i] + ring[next]));
                isAnyMissing = true;
            }
        }
        first += ring.size();
        ring = std::move(finer);
    }
    return isAnyMissing;
}

bool coversExactly(const Mesh& mesh, const std::vector<Ring>& rings) {
    double area = 0.0;
    for (const Ring& ring : rings) {
        area += signedArea(ring);
    }
    double covered = 0.0;
    for (const auto& triangle : mesh.triangles) {
        const double twice = twiceAreaOf(mesh, triangle);
        if (!(twice > 0.0)) {
            return false;
        }
        covered += twice / 2.0;
    }
    return std::abs(covered - area) <= 1e-6 * area;
}

} // namespace

std::optional<Mesh> meshOf(const Shape& shape, double fineness) {
    constexpr double cellsAcrossThinnest = 16.0;
    constexpr int mostAttempts = 5;
    const SectionProperties gross = propertiesOf(Section{shape});
    const double size = std::min(finestSize, 4.0 * gross.area / gross.perimeter / cellsAcrossThinnest) / fineness;
    if (gross.depth.x * gross.depth.y > mostLatticePoints * size * size || gross.perimeter > mostNodesOnFaces * size) {
        return std::nullopt;
    }
    const std::vector<Point> lattice = latticeWithin(shape, gross.box, size);
    std::vector<Ring> rings;
    for (const Ring& ring : ringsFrom(shape, {})) {
        if (Ring points = pointsAlong(ring, size); points.size() >= 3) {
            rings.push_back(std::move(points));
        }
    }
    for (int attempt = 0; attempt < mostAttempts && !rings.empty(); ++attempt) {
        Mesh mesh;
        for (const Ring& ring : rings) {
            mesh.nodes.insert(mesh.nodes.end(), ring.begin(), ring.end());
        }
        const std::size_t onFaces = mesh.nodes.size();
        mesh.nodes.insert(mesh.nodes.end(), lattice.begin(), lattice.end());
        triangulate(mesh, Polygon{rings.front(), {rings.begin() + 1, rings.end()}}, onFaces, gross.centroid);
        if (splitMissingEdges(mesh, rings, onFaces)) {
            continue;
        }
        const auto count = static_cast<Mesh::Node>(rings.front().size());
        for (Mesh::Node node = 0; node < count; ++node) {
            mesh.outline.push_back({node, (node + 1) % count});
        }
        return coversExactly(mesh, rings) ? std::optional(std::move(mesh)) : std::nullopt;
    }
    return std::nullopt;
}

MeshProbe probeAt(const Mesh& mesh, Point point) {
    MeshProbe best;
    double deepest = -std::numeric_limits<double>::infinity();
    for (const auto& triangle : mesh.triangles) {
        const Point a = mesh.nodes[triangle[0]] - point;
        const Point b = mesh.nodes[triangle[1]] - point;
        const Point c = mesh.nodes[triangle[2]] - point;
        const std::array parts{crossProduct(b, c), crossProduct(c, a), crossProduct(a, b)};
        const double whole = parts[0] + parts[1] + parts[2];
        if (const double least = std::ranges::min(parts); least > deepest * whole) {
            deepest = least / whole;
            best = {triangle, {parts[0] / whole, parts[1] / whole, parts[2] / whole}};
        }
        if (deepest >= 0.0) {
            break;
        }
    }
    return best;
}

} // namespace prumo
