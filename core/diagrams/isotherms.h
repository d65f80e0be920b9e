#pragma once

#include "core/mechanics/fire/mesh.h"

namespace prumo {

struct Isotherm {
    double temperature = 0.0;
    /// Each runs from one face to another, or ends where it starts. The hotter side is on its left.
    std::vector<std::vector<Point>> lines;
    /// Round all that is at least as hot: anticlockwise outside, and clockwise round what is left out.
    std::vector<Ring> hotter;
};

/// One for each level, of temperatures that are given at the nodes and linear within each triangle.
[[nodiscard]] std::vector<Isotherm> isothermsOf(const Mesh& mesh, std::span<const float> temperatures,
                                                std::span<const double> levels);

} // namespace prumo
