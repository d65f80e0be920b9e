#pragma once

#include "core/model/section/section.h"

#include <array>
#include <span>

namespace prumo {

/// Triangles over a shape, in its own coordinates: fine along the faces, where temperatures change fast.
struct Mesh {
    using Node = std::uint32_t;
    struct Edge {
        Node from = 0;
        Node to = 0;
    };

    std::vector<Point> nodes;
    std::vector<std::array<Node, 3>> triangles; ///< anticlockwise
    std::vector<Edge> outline;                  ///< anticlockwise; the holes' edges are not in it
};

/// A `fineness` of 2 halves every size. Empty for a shape that is too large or too intricate.
[[nodiscard]] std::optional<Mesh> meshOf(const Shape& shape, double fineness = 1.0);

/// Reads values that are given at the nodes, at one point.
struct MeshProbe {
    std::array<Mesh::Node, 3> nodes{};
    std::array<double, 3> weights{};

    [[nodiscard]] double of(std::span<const float> values) const {
        return weights[0] * values[nodes[0]] + weights[1] * values[nodes[1]] + weights[2] * values[nodes[2]];
    }
};

/// A point outside the mesh reads its nearest triangle.
[[nodiscard]] MeshProbe probeAt(const Mesh& mesh, Point point);

} // namespace prumo
