#include "core/mechanics/packed_section.h"

#include "core/mechanics/vectorised.h"

namespace prumo {
namespace {

double sumOfLanes(const std::array<double, 4>& lanes) {
    return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
}

} // namespace

PackedSection::PackedSection(const Boundary& boundary) {
    std::size_t count = 0;
    boundary.forEachEdge([&](Point from, Point to) {
        const std::size_t lane = count++ % lanes;
        Edges& pack = lane == 0 ? m_edges.emplace_back() : m_edges.back();
        std::fill(pack.x.begin() + lane, pack.x.end(), from.x);
        std::fill(pack.y.begin() + lane, pack.y.end(), from.y);
        pack.runX[lane] = to.x - from.x;
        pack.runY[lane] = to.y - from.y;
    });
}

void PackedSection::addBar(Point place, double area) {
    const std::size_t lane = m_barCount++ % lanes;
    Bars& pack = lane == 0 ? m_bars.emplace_back() : m_bars.back();
    std::fill(pack.x.begin() + lane, pack.x.end(), place.x);
    std::fill(pack.y.begin() + lane, pack.y.end(), place.y);
    pack.area[lane] = area;
}

PRUMO_VECTORISED PackedSection::Levels PackedSection::findLevels(Direction direction) const {
    using branchless::greater;
    using branchless::lesser;
    constexpr double far = std::numeric_limits<double>::max();
    Lanes top{-far, -far, -far, -far};
    Lanes bottom{far, far, far, far};
    Lanes bar{far, far, far, far};
    for (const Edges& pack : m_edges) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            const double level = pack.y[i] * direction.cosine - pack.x[i] * direction.sine;
            top[i] = greater(top[i], level);
            bottom[i] = lesser(bottom[i], level);
        }
    }
    for (const Bars& pack : m_bars) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            bar[i] = lesser(bar[i], pack.y[i] * direction.cosine - pack.x[i] * direction.sine);
        }
    }
    const auto least = [](const Lanes& of) { return lesser(lesser(of[0], of[1]), lesser(of[2], of[3])); };
    return {greater(greater(top[0], top[1]), greater(top[2], top[3])), least(bar), least(bottom)};
}

/// Each edge is cut where the law changes, and both parts are integrated with no branch: a part that is not there has
/// no length.
PRUMO_VECTORISED edges::Sums PackedSection::sumConcrete(const Strain& strain, const StressZones& zones) const {
    using branchless::within;
    const auto [sine, cosine] = strain.direction;
    const double centre = strain.centre;
    const double slope = strain.slope;
    const double curveFrom = zones.curveFrom;
    const double plateauFrom = zones.plateauFrom;
    const double perPeak = curveFrom < plateauFrom ? 1.0 / plateauFrom : 0.0;
    Lanes force{};
    Lanes alongV{};
    Lanes alongU{};
    for (const Edges& pack : m_edges) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            const double u = pack.x[i] * cosine + pack.y[i] * sine;
            const double v = pack.y[i] * cosine - pack.x[i] * sine;
            const double du = pack.runX[i] * cosine + pack.runY[i] * sine;
            const double dv = pack.runY[i] * cosine - pack.runX[i] * sine;
            const double start = centre + slope * v;
            const double rise = slope * dv;
            const double perRise = 1.0 / (rise + std::copysign(1e-200, dv));
            const auto pointAt = [&](double share) {
                return edges::Vertex{u + share * du, v + share * dv, start + share * rise};
            };
            const edges::Vertex foot = pointAt(within((curveFrom - start) * perRise, 0.0, 1.0));
            const edges::Vertex peak = pointAt(within((plateauFrom - start) * perRise, 0.0, 1.0));
            const double sense = std::copysign(1.0, dv); // the parts are taken upwards
            edges::Sums sums;
            edges::addEdge(sums, foot, peak,
                           edges::quadraticStress(1.0 - foot.strain * perPeak, 1.0 - peak.strain * perPeak));
            edges::addEdge(sums, peak, pointAt(0.5 + 0.5 * sense), edges::unitStress);
            force[i] += sense * sums.force;
            alongV[i] += sense * sums.alongV;
            alongU[i] += sense * sums.alongU;
        }
    }
    return {sumOfLanes(force), sumOfLanes(alongV), sumOfLanes(alongU)};
}

PRUMO_VECTORISED Forces PackedSection::sumSteel(const StrainPlane& plane, double modulus, double yield) const {
    const StrainPlane stress{modulus * plane.centre, modulus * plane.curvatureX, modulus * plane.curvatureY};
    Lanes n{};
    Lanes mx{};
    Lanes my{};
    for (const Bars& pack : m_bars) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            const double force = pack.area[i] * branchless::within(stress.at(pack.x[i], pack.y[i]), -yield, yield);
            n[i] += force;
            mx[i] += force * pack.y[i];
            my[i] += force * pack.x[i];
        }
    }
    return {sumOfLanes(n), sumOfLanes(mx), sumOfLanes(my)};
}

PackedSection::Levels PackedSection::levels(Direction direction) const {
    return withBestVectors([&] { return findLevels(direction); });
}

edges::Sums PackedSection::concrete(const Strain& strain, const StressZones& zones) const {
    return withBestVectors([&] { return sumConcrete(strain, zones); });
}

Forces PackedSection::steel(const StrainPlane& plane, double modulus, double yield) const {
    return withBestVectors([&] { return sumSteel(plane, modulus, yield); });
}

} // namespace prumo
