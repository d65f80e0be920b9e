#include "core/mechanics/member/nonlinear_section.h"

#include "core/mechanics/boundary.h"

namespace prumo {
namespace {

constexpr std::array<edges::GaussPoint, 5> fiveGaussPoints{{{0.0469100770306680, 0.1184634425280945},
                                                            {0.2307653449471585, 0.2393143352496832},
                                                            {0.5, 0.2844444444444444},
                                                            {0.7692346550528415, 0.2393143352496832},
                                                            {0.9530899229693320, 0.1184634425280945}}};

struct StressAndSlope {
    double stress = 0.0;
    double slope = 0.0;
};

/// The curved branch of a law, which holds from zero strain to `end()`; past it the stress is `beyond()`.
class CurvedBranch {
public:
    explicit CurvedBranch(const DeformationLaw& law)
        : m_law(law), m_perStrain(1.0 / law.peakStrain), m_slope(law.peakStress * m_perStrain) {}

    [[nodiscard]] bool isParabola() const { return m_law.curve == DeformationLaw::Curve::Parabola; }
    [[nodiscard]] bool isQuadratic() const { return m_law.shape == 2.0; }
    [[nodiscard]] double end() const { return isParabola() ? m_law.peakStrain : m_law.shape * m_law.peakStrain; }
    [[nodiscard]] double beyond() const { return isParabola() ? m_law.peakStress : 0.0; }

    /// With a shape of 2, both curves are the same parabola.
    [[nodiscard]] StressAndSlope quadratic(double strain) const {
        const double rest = 1.0 - strain * m_perStrain;
        return {m_law.peakStress * (1.0 - rest * rest), 2.0 * m_slope * rest};
    }

    [[nodiscard]] StressAndSlope within(double strain) const {
        const double eta = strain * m_perStrain;
        if (isParabola()) {
            const double rest = std::max(1.0 - eta, 0.0);
            const double lower = std::pow(rest, m_law.shape - 1.0);
            return {m_law.peakStress * (1.0 - lower * rest), m_slope * m_law.shape * lower};
        }
        const double below = 1.0 / (1.0 + (m_law.shape - 2.0) * eta);
        const double share = (m_law.shape - eta) * eta * below;
        return {m_law.peakStress * share, m_slope * (m_law.shape - 2.0 * eta - (m_law.shape - 2.0) * share) * below};
    }

    [[nodiscard]] StressAndSlope at(double strain) const {
        if (strain < 0.0 || strain >= end()) {
            return {strain < 0.0 ? 0.0 : beyond(), 0.0};
        }
        return isQuadratic() ? quadratic(strain) : within(strain);
    }

private:
    const DeformationLaw& m_law;
    double m_perStrain;
    double m_slope;
};

/// Forces and stiffness in the axes of `edges::Vertex`, with v in the place of y and u in that of x.
struct TurnedSums {
    edges::Sums forces;
    Symmetric3 stiffness;
};

template <std::size_t Count, typename Law>
inline void addCurvedEdge(TurnedSums& sums, const edges::Vertex& a, const edges::Vertex& b,
                          const std::array<edges::GaussPoint, Count>& points, Law law) {
    for (const auto& [at, weight] : points) {
        const double u = a.u + at * (b.u - a.u);
        const double v = a.v + at * (b.v - a.v);
        const auto [stress, slope] = law(a.strain + at * (b.strain - a.strain));
        const double strip = weight * (b.v - a.v) * u;
        const double force = strip * stress;
        const double stiffness = strip * slope;
        sums.forces.force += force;
        sums.forces.alongV += force * v;
        sums.forces.alongU += force * 0.5 * u;
        sums.stiffness.nn += stiffness;
        sums.stiffness.nx += stiffness * v;
        sums.stiffness.ny += stiffness * 0.5 * u;
        sums.stiffness.xx += stiffness * v * v;
        sums.stiffness.xy += stiffness * v * 0.5 * u;
        sums.stiffness.yy += stiffness * u * u * (1.0 / 3.0);
    }
}

struct Gradient {
    double slope = 0.0;
    double sine = 0.0;
    double cosine = 1.0;
};

Gradient gradientOf(const StrainPlane& plane) {
    if (std::abs(plane.curvatureY) < 1e-30) { // bending about an axis is common, and needs no root
        return {std::abs(plane.curvatureX), 0.0, plane.curvatureX < 0.0 ? -1.0 : 1.0};
    }
    if (plane.curvatureX == 0.0) {
        return {std::abs(plane.curvatureY), plane.curvatureY < 0.0 ? 1.0 : -1.0, 0.0};
    }
    const double slope = std::sqrt(plane.curvatureX * plane.curvatureX + plane.curvatureY * plane.curvatureY);
    return {slope, -plane.curvatureY / slope, plane.curvatureX / slope};
}

void addPoint(Symmetric3& k, double x, double y, double stiffness) {
    const Forces row = stiffness * Forces{1.0, y, x};
    k = {k.nn + row.n, k.nx + row.mx, k.ny + row.my, k.xx + row.mx * y, k.xy + row.mx * x, k.yy + row.my * x};
}

/// With y = v·cosine + u·sine and x = u·cosine − v·sine.
SectionTangent turnedBack(const TurnedSums& sums, double sine, double cosine) {
    const auto& [force, alongV, alongU] = sums.forces;
    const Symmetric3& k = sums.stiffness;
    const double mixed = sine * cosine;
    return {{force, alongV * cosine + alongU * sine, alongU * cosine - alongV * sine},
            {k.nn, k.nx * cosine + k.ny * sine, k.ny * cosine - k.nx * sine,
             k.xx * cosine * cosine + 2.0 * k.xy * mixed + k.yy * sine * sine,
             (k.yy - k.xx) * mixed + k.xy * (cosine * cosine - sine * sine),
             k.xx * sine * sine - 2.0 * k.xy * mixed + k.yy * cosine * cosine}};
}

/// A patch of the curved branch is that of a quadratic law.
void addPatches(SectionTangent& section, const Patches& patches, const DeformationLaw& law, const StrainPlane& plane) {
    const StrainPlane rest = restToPeak(plane, 1.0 / law.peakStrain);
    const AreaMoments m = patches.curve.weightedBy(rest);
    section.forces = section.forces + law.peakStress * (patches.curve.ofUniform() - m.ofLinear(rest)) +
                     CurvedBranch(law).beyond() * patches.plateau.ofUniform();
    const double e = 2.0 * law.peakStress / law.peakStrain;
    Symmetric3& k = section.stiffness;
    k = {k.nn + e * m.area, k.nx + e * m.y, k.ny + e * m.x, k.xx + e * m.yy, k.xy + e * m.xy, k.yy + e * m.xx};
}

} // namespace

DeformationLaw DeformationLaw::stretched(double factor) const {
    DeformationLaw result = *this;
    result.peakStrain *= factor;
    result.ultimateStrain *= factor;
    return result;
}

DeformationLaw parabolaOf(const StrengthModel& model) {
    return {.peakStress = model.peakStress,
            .peakStrain = model.peakStrain,
            .ultimateStrain = model.ultimateStrain,
            .shape = model.exponent,
            .yieldStress = model.yieldStress,
            .steelModulus = model.steelModulus,
            .steelStrainLimit = model.steelStrainLimit.value_or(std::numeric_limits<double>::infinity()),
            .barsDisplaceConcrete = model.barsDisplaceConcrete};
}

NonlinearSection::NonlinearSection(const Section& section)
    : m_properties(propertiesOf(section)), m_boundary(section.shape, m_properties.centroid) {
    for (const Bar& bar : section.bars) {
        m_bars.push_back({bar.x - m_properties.centroid.x, bar.y - m_properties.centroid.y, bar.area()});
        addPoint(m_barMoments, m_bars.back().x, m_bars.back().y, bar.area());
    }
}

SectionTangent NonlinearSection::evaluate(const DeformationLaw& law, const StrainPlane& plane) const {
    const CurvedBranch branch(law);
    const Gradient gradient = gradientOf(plane);
    const double sine = gradient.sine;
    const double cosine = gradient.cosine;
    double edgeStrain = std::numeric_limits<double>::lowest();
    double farEdgeStrain = std::numeric_limits<double>::max();
    const auto turned = [&](const Point& point) {
        const double level = point.y * cosine - point.x * sine;
        const double strain = plane.centre + gradient.slope * level;
        edgeStrain = std::max(edgeStrain, strain);
        farEdgeStrain = std::min(farEdgeStrain, strain);
        return edges::Vertex{point.x * cosine + point.y * sine, level, strain};
    };
    TurnedSums sums;
    const double plateau = branch.beyond();
    const auto addCurved = [&](const edges::Vertex& a, const edges::Vertex& b) {
        if (branch.isQuadratic()) {
            addCurvedEdge(sums, a, b, edges::threeGaussPoints, [&](double strain) { return branch.quadratic(strain); });
        } else {
            addCurvedEdge(sums, a, b, fiveGaussPoints, [&](double strain) { return branch.within(strain); });
        }
    };
    const auto addPlateau = [&](const edges::Vertex& a, const edges::Vertex& b) {
        edges::addEdge(sums.forces, a, b, {plateau, plateau * 0.5, plateau * (1.0 / 3.0)});
    };
    const StressZones zones{0.0, branch.end(), branch.isQuadratic()};
    const Patches patches = m_boundary.walk(zones, turned, [&](const edges::Vertex& from, const edges::Vertex& to) {
        edges::clip(from, to, 0.0, branch.end(), addCurved);
        edges::clip(from, to, branch.end(), std::numeric_limits<double>::infinity(), addPlateau);
    });
    SectionTangent result = turnedBack(sums, sine, cosine);
    if (patches.any) {
        addPatches(result, patches, law, plane);
    }
    Forces forces = result.forces;
    Symmetric3 k = result.stiffness;
    const auto add = [&](const PointBar& bar, double stress, double modulus) {
        forces = forces + stress * bar.area * Forces{1.0, bar.y, bar.x};
        addPoint(k, bar.x, bar.y, modulus * bar.area);
    };
    // All the bars are taken as elastic at once; then those that yield, usually few, are set right.
    const Symmetric3& m = m_barMoments;
    const double es = law.steelModulus;
    forces = forces + es * (plane.centre * Forces{m.nn, m.nx, m.ny} + plane.curvatureX * Forces{m.nx, m.xx, m.xy} +
                            plane.curvatureY * Forces{m.ny, m.xy, m.yy});
    k = {k.nn + es * m.nn, k.nx + es * m.nx, k.ny + es * m.ny, k.xx + es * m.xx, k.xy + es * m.xy, k.yy + es * m.yy};
    if (es * std::max(edgeStrain, -farEdgeStrain) >= law.yieldStress) {
        for (const PointBar& bar : m_bars) {
            if (const double elastic = es * plane.at(bar.x, bar.y); std::abs(elastic) >= law.yieldStress) {
                add(bar, std::copysign(law.yieldStress, elastic) - elastic, -es);
            }
        }
    }
    if (law.barsDisplaceConcrete) {
        for (const PointBar& bar : m_bars) {
            const StressAndSlope concrete = branch.at(plane.at(bar.x, bar.y));
            add(bar, -concrete.stress, -concrete.slope);
        }
    }
    return {forces, k, edgeStrain};
}

std::optional<TurnedSection> NonlinearSection::turned(double sine, double cosine) const {
    if (!TurnedSection::suits(m_boundary)) {
        return std::nullopt;
    }
    return TurnedSection(m_boundary, m_bars, sine, cosine);
}

double NonlinearSection::largestStrain(const StrainPlane& plane) const {
    double largest = std::numeric_limits<double>::lowest();
    for (const Point& point : m_boundary.outline()) {
        largest = std::max(largest, plane.at(point.x, point.y));
    }
    return largest;
}

double NonlinearSection::leastBarStrain(const StrainPlane& plane) const {
    if (m_bars.empty()) {
        return -largestStrain({-plane.centre, -plane.curvatureX, -plane.curvatureY});
    }
    double least = std::numeric_limits<double>::max();
    for (const PointBar& bar : m_bars) {
        least = std::min(least, plane.at(bar.x, bar.y));
    }
    return least;
}

} // namespace prumo
