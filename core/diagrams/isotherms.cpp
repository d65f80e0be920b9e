// Marching triangles. A level crosses a triangle in one straight piece, whose ends are named by the mesh's edges, so
// that pieces join exactly. The hot stretches of the faces close them into rings.
#include "core/diagrams/isotherms.h"

#include <algorithm>

namespace prumo {
namespace {

/// Where a level crosses the edge from a hot node to a cold one; or a hot node itself, named twice.
using ContourStop = std::pair<Mesh::Node, Mesh::Node>;

struct ContourPiece {
    ContourStop from;
    ContourStop to;
    bool isOnFace = false;
    bool isUsed = false;
};

/// Those of the outline and of the holes, with the concrete on their left: no other triangle has them in reverse.
std::vector<Mesh::Edge> freeEdgesOf(const Mesh& mesh) {
    constexpr std::size_t none = SIZE_MAX;
    std::vector<Mesh::Edge> edges;
    std::vector<std::size_t> earlier; // the edge before each that leaves the same node
    std::vector<std::size_t> latest(mesh.nodes.size(), none);
    edges.reserve(3 * mesh.triangles.size());
    earlier.reserve(edges.capacity());
    for (const auto& triangle : mesh.triangles) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            earlier.push_back(latest[triangle[corner]]);
            latest[triangle[corner]] = edges.size();
            edges.push_back({triangle[corner], triangle[(corner + 1) % 3]});
        }
    }
    std::vector<Mesh::Edge> free;
    for (const Mesh::Edge& edge : edges) {
        std::size_t reverse = latest[edge.to];
        while (reverse != none && edges[reverse].to != edge.from) {
            reverse = earlier[reverse];
        }
        if (reverse == none) {
            free.push_back(edge);
        }
    }
    return free;
}

std::vector<ContourPiece> contourPieces(const Mesh& mesh, std::span<const Mesh::Edge> faces,
                                        std::span<const float> temperatures, double level) {
    const auto isHot = [&](Mesh::Node node) { return temperatures[node] >= level; };
    std::vector<ContourPiece> pieces;
    for (const auto& triangle : mesh.triangles) {
        if (isHot(triangle[0]) == isHot(triangle[1]) && isHot(triangle[1]) == isHot(triangle[2])) {
            continue;
        }
        ContourPiece& piece = pieces.emplace_back();
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const Mesh::Node from = triangle[corner];
            const Mesh::Node to = triangle[(corner + 1) % 3];
            if (isHot(from) && !isHot(to)) {
                piece.from = {from, to};
            } else if (!isHot(from) && isHot(to)) {
                piece.to = {to, from};
            }
        }
    }
    for (const auto [from, to] : faces) {
        if (isHot(from) || isHot(to)) {
            pieces.push_back({.from = isHot(from) ? ContourStop(from, from) : ContourStop(to, from),
                              .to = isHot(to) ? ContourStop(to, to) : ContourStop(from, to),
                              .isOnFace = true});
        }
    }
    std::ranges::sort(pieces, {}, &ContourPiece::from);
    return pieces;
}

/// The ring that `start` is in, from a piece on a face if it has one. It uses its pieces up.
std::vector<ContourPiece> takeContourRing(std::vector<ContourPiece>& pieces, ContourStop start) {
    std::vector<ContourPiece> ring;
    for (ContourStop stop = start;; stop = ring.back().to) {
        const auto leaving = std::ranges::equal_range(pieces, stop, {}, &ContourPiece::from);
        const auto next = std::ranges::find(leaving, false, &ContourPiece::isUsed);
        if (next == leaving.end()) {
            break;
        }
        next->isUsed = true;
        ring.push_back(*next);
    }
    std::ranges::rotate(ring, std::ranges::find_if(ring, &ContourPiece::isOnFace));
    return ring;
}

Isotherm isothermAt(const Mesh& mesh, std::span<const Mesh::Edge> faces, std::span<const float> temperatures,
                    double level) {
    const auto placeOf = [&](ContourStop stop) {
        const auto [hot, cold] = stop;
        const double drop = static_cast<double>(temperatures[hot]) - temperatures[cold];
        const double share = hot == cold ? 0.0 : (temperatures[hot] - level) / drop;
        return mesh.nodes[hot] + share * (mesh.nodes[cold] - mesh.nodes[hot]);
    };
    Isotherm isotherm{.temperature = level};
    std::vector<ContourPiece> pieces = contourPieces(mesh, faces, temperatures, level);
    for (const ContourPiece& first : pieces) {
        if (first.isUsed) {
            continue;
        }
        Ring& ring = isotherm.hotter.emplace_back();
        bool isInLine = false;
        for (const ContourPiece& piece : takeContourRing(pieces, first.from)) {
            ring.push_back(placeOf(piece.from));
            if (!piece.isOnFace) {
                if (!isInLine) {
                    isotherm.lines.emplace_back(1, ring.back());
                }
                isotherm.lines.back().push_back(placeOf(piece.to));
            }
            isInLine = !piece.isOnFace;
        }
    }
    return isotherm;
}

} // namespace

std::vector<Isotherm> isothermsOf(const Mesh& mesh, std::span<const float> temperatures,
                                  std::span<const double> levels) {
    const std::vector<Mesh::Edge> faces = freeEdgesOf(mesh);
    std::vector<Isotherm> isotherms;
    for (const double level : levels) {
        isotherms.push_back(isothermAt(mesh, faces, temperatures, level));
    }
    return isotherms;
}

} // namespace prumo
