#pragma once

#include "core/mechanics/area_moments.h"
#include "core/mechanics/edge_integrals.h"
#include "core/model/section.h"

#include <limits>

namespace prumo {

/// The three stretches of a concrete law: no stress below `curveFrom`, a curve, and a constant from `plateauFrom`.
struct StressZones {
    double curveFrom = 0.0;
    double plateauFrom = 0.0;
    bool curveIsQuadratic = true;
};

/// What is left of a walk round a boundary, once its edges have been handed over.
struct Patches {
    AreaMoments curve;
    AreaMoments plateau;
    bool any = false;
};

/// The outline and holes of a section, ready to have a stress integrated along them. Where many edges in a row lie in
/// one zone of the law, as on a circle, their chord stands in for them, and the patch between chord and edges comes
/// from running sums of area moments. That is exact, and its cost does not grow with the number of edges.
class Boundary {
public:
    /// Coordinates are taken from `origin`.
    Boundary(const Shape& shape, Point origin);

    [[nodiscard]] const Ring& outline() const { return m_loops.front().points; }

    /// `turned(point)` gives an `edges::Vertex`, and is called for every vertex. `addEdge(from, to)` gets the edges and
    /// chords to clip and integrate.
    template <typename Turned, typename AddEdge>
    [[nodiscard]] Patches walk(const StressZones& zones, Turned turned, AddEdge addEdge) const {
        Patches patches;
        for (const Loop& loop : m_loops) {
            const std::size_t count = loop.points.size();
            edges::Vertex from = turned(loop.points.front());
            for (std::size_t first = 0, last = 1; last < count; first = last++) {
                edges::Vertex to = turned(loop.points[last]);
                if (!loop.running.empty()) {
                    stretch(loop, zones, first, from, last, to, turned, patches);
                }
                if (from.v != to.v) {
                    addEdge(from, to);
                }
                from = to;
            }
        }
        return patches;
    }

private:
    struct Loop {
        Ring points;                      ///< the first is repeated at the end
        std::vector<AreaMoments> running; ///< of the fan from the origin up to each point; empty on a short loop
    };

    /// Moves the end of an edge along the loop for as long as it stays in the zone of its start.
    template <typename Turned>
    static void stretch(const Loop& loop, const StressZones& zones, std::size_t first, const edges::Vertex& from,
                        std::size_t& last, edges::Vertex& to, Turned& turned, Patches& patches) {
        constexpr double unbounded = std::numeric_limits<double>::infinity();
        const bool stressed = from.strain >= zones.curveFrom;
        const bool onPlateau = from.strain >= zones.plateauFrom;
        const double low = onPlateau ? zones.plateauFrom : stressed ? zones.curveFrom : -unbounded;
        const double high = onPlateau ? unbounded : stressed ? zones.plateauFrom : zones.curveFrom;
        const auto inZone = [=](const edges::Vertex& vertex) { return vertex.strain >= low && vertex.strain < high; };
        if (!inZone(to) || (stressed && !onPlateau && !zones.curveIsQuadratic)) {
            return;
        }
        while (last + 1 < loop.points.size() && inZone(turned(loop.points[last + 1]))) {
            ++last;
        }
        if (last > first + 1) {
            to = turned(loop.points[last]);
            if (stressed) {
                AreaMoments& patch = onPlateau ? patches.plateau : patches.curve;
                patch = patch + (loop.running[last] - loop.running[first]) +
                        triangleMoments(loop.points[last], loop.points[first]);
                patches.any = true;
            }
        }
    }

    std::vector<Loop> m_loops; ///< the outline and then the holes
};

} // namespace prumo
