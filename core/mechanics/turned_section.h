#pragma once

#include "core/mechanics/boundary.h"

#include <optional>

namespace prumo {

/// A section seen along one angle, which integrates several strain planes at a time, one in each lane of the
/// processor's vectors. It serves the curves, whose points share their neutral axis's direction. Every edge is cut at
/// the two levels where the concrete's law changes, and both parts are integrated in closed form, with no branch.
class TurnedSection {
public:
    static constexpr std::size_t lanes = 8;
    using Lanes = std::array<double, lanes>;

    /// Concrete with a parabola of the second degree and a plateau, or with a block; and elastic-plastic steel.
    struct Laws {
        double concreteStress = 0.0;
        double peakStrain = 0.0;
        std::optional<double> blockDepth; ///< over the depth of the neutral axis
        double yieldStress = 0.0;
        double steelModulus = 0.0;
        bool barsDisplaceParabola = false;
    };

    /// Strain is centre + slope·v, and no slope is negative.
    struct alignas(64) Strains {
        Lanes centre{};
        Lanes slope{};
    };

    /// In the axes of `edges::Vertex`. The tangents leave out a block.
    struct alignas(64) Resultants {
        Lanes force{};
        Lanes alongV{};
        Lanes alongU{};
        Lanes axialStiffness{}; ///< of `force`, against the centre's strain
        Lanes coupling{};       ///< the same, of `alongV`
    };

    /// Whether this is the faster way. Past some fifty edges, as on a circle, the boundary's own chords do better.
    [[nodiscard]] static bool suits(const Boundary& boundary) {
        constexpr std::size_t mostVertices = 48;
        return boundary.outline().size() <= mostVertices;
    }

    /// `bars` have an `x`, a `y` and an `area`, from the boundary's origin.
    template <typename Bars>
    TurnedSection(const Boundary& boundary, const Bars& bars, double sine, double cosine) {
        const auto turned = [=](double x, double y) {
            return edges::Vertex{x * cosine + y * sine, y * cosine - x * sine};
        };
        m_edges.reserve(boundary.outline().size());
        boundary.forEachEdge([&](Point from, Point to) { addEdge(turned(from.x, from.y), turned(to.x, to.y)); });
        m_bars.reserve(bars.size());
        for (const auto& bar : bars) {
            const edges::Vertex place = turned(bar.x, bar.y);
            m_bars.push_back({place.u, place.v, bar.area});
        }
    }

    [[nodiscard]] Resultants resultants(const Laws& laws, const Strains& strains) const;

private:
    struct Edge {
        double low = 0.0; ///< levels
        double high = 0.0;
        double uAtLow = 0.0;
        double lean = 0.0;  ///< du/dv
        double sense = 0.0; ///< 1 where the boundary runs upwards, otherwise −1
    };
    struct TurnedBar {
        double u = 0.0;
        double v = 0.0;
        double area = 0.0;
    };

    void addEdge(const edges::Vertex& from, const edges::Vertex& to);
    [[nodiscard]] Resultants integrate(const Laws& laws, const Strains& strains) const;
    void addConcrete(const Laws& laws, const Strains& strains, Resultants& sums) const;
    template <typename Law>
    void addBars(Law law, const Strains& strains, Resultants& sums) const;

    std::vector<Edge> m_edges; ///< but those that are level
    std::vector<TurnedBar> m_bars;
    double m_top = 0.0;
};

} // namespace prumo
