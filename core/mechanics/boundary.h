#pragma once

#include "core/base/polygon.h"
#include "core/mechanics/forces.h"
#include "core/model/section/section.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace prumo {

/// ∬xⁱyʲ dA of a region, up to the third degree: all that a parabolic stress needs.
struct AreaMoments {
    double area = 0.0;
    double x = 0.0;
    double y = 0.0;
    double xx = 0.0;
    double xy = 0.0;
    double yy = 0.0;
    double xxx = 0.0;
    double xxy = 0.0;
    double xyy = 0.0;
    double yyy = 0.0;

    /// The resultant of a unit stress.
    [[nodiscard]] constexpr Forces ofUniform() const { return {area, y, x}; }
    /// The resultant of a stress that is linear over the region.
    [[nodiscard]] constexpr Forces ofLinear(const StrainPlane& f) const {
        return f.centre * ofUniform() + f.curvatureX * Forces{y, yy, xy} + f.curvatureY * Forces{x, xy, xx};
    }
    /// The moments up to the second degree, with the area weighted by a linear function.
    [[nodiscard]] constexpr AreaMoments weightedBy(const StrainPlane& f) const {
        const Forces first = ofLinear(f);
        return {.area = first.n,
                .x = first.my,
                .y = first.mx,
                .xx = f.centre * xx + f.curvatureX * xxy + f.curvatureY * xxx,
                .xy = f.centre * xy + f.curvatureX * xyy + f.curvatureY * xxy,
                .yy = f.centre * yy + f.curvatureX * yyy + f.curvatureY * xyy};
    }
};

[[nodiscard]] constexpr AreaMoments operator+(const AreaMoments& a, const AreaMoments& b) {
    return {a.area + b.area, a.x + b.x,     a.y + b.y,     a.xx + b.xx,   a.xy + b.xy,
            a.yy + b.yy,     a.xxx + b.xxx, a.xxy + b.xxy, a.xyy + b.xyy, a.yyy + b.yyy};
}

[[nodiscard]] constexpr AreaMoments operator-(const AreaMoments& a, const AreaMoments& b) {
    return {a.area - b.area, a.x - b.x,     a.y - b.y,     a.xx - b.xx,   a.xy - b.xy,
            a.yy - b.yy,     a.xxx - b.xxx, a.xxy - b.xxy, a.xyy - b.xyy, a.yyy - b.yyy};
}

/// Of the triangle from the origin to a and b; negative where it winds clockwise.
[[nodiscard]] constexpr AreaMoments triangleMoments(Point a, Point b) {
    const double twice = a.x * b.y - a.y * b.x;
    const Point sum{a.x + b.x, a.y + b.y};
    const double xx = a.x * a.x + b.x * b.x;
    const double xy = a.x * a.y + b.x * b.y;
    const double yy = a.y * a.y + b.y * b.y;
    return {.area = twice * 0.5,
            .x = twice * (1.0 / 6.0) * sum.x,
            .y = twice * (1.0 / 6.0) * sum.y,
            .xx = twice * (1.0 / 24.0) * (xx + sum.x * sum.x),
            .xy = twice * (1.0 / 24.0) * (xy + sum.x * sum.y),
            .yy = twice * (1.0 / 24.0) * (yy + sum.y * sum.y),
            .xxx = twice * (1.0 / 20.0) * sum.x * xx,
            .xxy = twice * (1.0 / 60.0) * (sum.y * xx + 2.0 * sum.x * xy),
            .xyy = twice * (1.0 / 60.0) * (sum.x * yy + 2.0 * sum.y * xy),
            .yyy = twice * (1.0 / 20.0) * sum.y * yy};
}

/// 1 − ε/εpeak over a section: the parabola's stress is its peak times 1 less the square of this.
[[nodiscard]] constexpr StrainPlane restToPeak(const StrainPlane& strain, double perPeakStrain) {
    return {1.0 - strain.centre * perPeakStrain, -strain.curvatureX * perPeakStrain,
            -strain.curvatureY * perPeakStrain};
}

} // namespace prumo

namespace prumo::edges {

// Green's theorem for a stress that depends on the level v alone: ∬σ dA = ∮ u·σ dv, and likewise its moments.

/// A vertex in axes whose v points where strain grows, with the strain there.
struct Vertex {
    double u = 0.0;
    double v = 0.0;
    double strain = 0.0;
};

/// ∬σ, ∬σ·v and ∬σ·u.
struct Sums {
    double force = 0.0;
    double alongV = 0.0;
    double alongU = 0.0;
};

struct GaussPoint {
    double at = 0.0; ///< within 0 and 1
    double weight = 0.0;
};

inline constexpr std::array<GaussPoint, 3> threeGaussPoints{
    {{0.1127016653792583, 5.0 / 18.0}, {0.5, 8.0 / 18.0}, {0.8872983346207417, 5.0 / 18.0}}};

/// The point of the edge a–b at this strain, which lies between theirs.
[[nodiscard]] inline Vertex atStrain(const Vertex& a, const Vertex& b, double strain) {
    const double share = (strain - a.strain) / (b.strain - a.strain);
    return {a.u + share * (b.u - a.u), a.v + share * (b.v - a.v), strain};
}

/// Calls `add(from, to)` for the part of the edge whose strain is within [low, high), if there is one.
template <typename Add>
inline void clip(const Vertex& a, const Vertex& b, double low, double high, Add add) {
    if ((a.strain < low && b.strain < low) || (a.strain >= high && b.strain >= high)) {
        return;
    }
    const auto inside = [&](const Vertex& end) {
        return end.strain < low ? atStrain(a, b, low) : end.strain > high ? atStrain(a, b, high) : end;
    };
    add(inside(a), inside(b));
}

/// Adds an edge, given ∫σ·sᵏ ds for k = 0, 1, 2, where s runs from 0 at a to 1 at b.
inline void addEdge(Sums& sums, const Vertex& a, const Vertex& b, const std::array<double, 3>& stress) {
    const double du = b.u - a.u;
    const double dv = b.v - a.v;
    sums.force += dv * (a.u * stress[0] + du * stress[1]);
    sums.alongV += dv * (a.u * a.v * stress[0] + (a.u * dv + a.v * du) * stress[1] + du * dv * stress[2]);
    sums.alongU += 0.5 * dv * (a.u * a.u * stress[0] + 2.0 * a.u * du * stress[1] + du * du * stress[2]);
}

inline constexpr std::array<double, 3> unitStress{1.0, 1.0 / 2.0, 1.0 / 3.0};

/// ∫(1 − w²)·sᵏ ds for w running linearly from `from` to `to`.
[[nodiscard]] constexpr std::array<double, 3> quadraticStress(double from, double to) {
    const double change = to - from;
    const double constant = 1.0 - from * from;
    const double linear = -2.0 * from * change;
    const double quadratic = -change * change;
    return {constant + linear * (1.0 / 2.0) + quadratic * (1.0 / 3.0),
            constant * (1.0 / 2.0) + linear * (1.0 / 3.0) + quadratic * (1.0 / 4.0),
            constant * (1.0 / 3.0) + linear * (1.0 / 4.0) + quadratic * (1.0 / 5.0)};
}

/// ∫(1 − wⁿ)·sᵏ ds for w running linearly from `from` to `to`, both within 0 and 1.
[[nodiscard]] inline std::array<double, 3> parabolaStress(double from, double to, double exponent) {
    const double change = to - from;
    std::array<double, 3> result = unitStress;
    if (exponent == 2.0) {
        result = quadraticStress(from, to);
    } else if (std::abs(change) <= 0.02 * std::max(from, to)) { // the closed form cancels; the curve is nearly straight
        for (const auto& [at, weight] : threeGaussPoints) {
            const double value = weight * std::pow(from + change * at, exponent);
            result = {result[0] - value, result[1] - value * at, result[2] - value * at * at};
        }
    } else { // by parts
        const auto raised = [&](double w) { return w <= 0.0 || w >= 1.0 ? w : w * std::pow(w, exponent); };
        const double atFrom = raised(from);
        const double atTo = raised(to);
        const double first = 1.0 / ((exponent + 1.0) * change);
        const double second = first / ((exponent + 2.0) * change);
        const double third = second / ((exponent + 3.0) * change);
        result[0] -= first * (atTo - atFrom);
        result[1] -= first * atTo - second * (atTo * to - atFrom * from);
        result[2] -= first * atTo - 2.0 * second * atTo * to + 2.0 * third * (atTo * to * to - atFrom * from * from);
    }
    return result;
}

} // namespace prumo::edges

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

    /// Calls `add(from, to)` for every edge of the outline and the holes.
    template <typename Add>
    void forEachEdge(Add add) const {
        for (const Loop& loop : m_loops) {
            for (std::size_t i = 1; i < loop.points.size(); ++i) {
                add(loop.points[i - 1], loop.points[i]);
            }
        }
    }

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
