#include "core/mechanics/confined/confined_section.h"

#include "core/model/section/geometry.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo {
namespace {

/// Calls `add(place, weight)` at each of Gauss's points.
template <typename Add>
void atGaussPlaces(double from, double to, Add add) {
    using Rule = boost::math::quadrature::gauss<double, 7>;
    const double middle = (from + to) / 2.0;
    const double half = (to - from) / 2.0;
    add(middle, half * Rule::weights()[0]);
    for (std::size_t i = 1; i < Rule::abscissa().size(); ++i) {
        add(middle - half * Rule::abscissa()[i], half * Rule::weights()[i]);
        add(middle + half * Rule::abscissa()[i], half * Rule::weights()[i]);
    }
}

} // namespace

ConfinedSection::ConfinedSection(const Section& section, const HoopedCore& core, const ConfinedMaterials& materials,
                                 double angle)
    : m_materials(materials), m_core(regionOf(core.isRound(), core.size, angle)) {
    const auto* circle = std::get_if<Circle>(&section.shape);
    m_outline =
        regionOf(circle != nullptr,
                 circle != nullptr ? PerAxis{circle->diameter, circle->diameter} : propertiesOf(section).depth, angle);
    const Point towardsFace{-std::sin(angle), std::cos(angle)};
    const auto depthOf = [&](Point point) { return m_outline.reach - dotProduct(point, towardsFace); };
    m_outline.middle = m_outline.reach;
    m_core.middle = depthOf(core.centre);
    for (const Bar& bar : section.bars) {
        m_bars.push_back({depthOf({bar.x, bar.y}), bar.area()});
    }
}

ConfinedSection::Region ConfinedSection::regionOf(bool isRound, PerAxis<double> size, double angle) {
    if (isRound) {
        return {.isRound = true, .reach = size.x / 2.0};
    }
    const double alongY = size.x * std::abs(std::cos(angle));
    const double alongX = size.y * std::abs(std::sin(angle));
    return {.reach = (alongX + alongY) / 2.0,
            .flat = std::abs(alongX - alongY) / 2.0,
            .width = size.x * size.y / std::max(alongX, alongY)};
}

double ConfinedSection::farthestBarDepth() const {
    return std::ranges::max(m_bars, {}, &Layer::depth).depth;
}

double ConfinedSection::tensileStrength() const {
    double force = 0.0;
    for (const Layer& bar : m_bars) {
        force += bar.area * m_materials.yieldStress;
    }
    return force;
}

ConfinedSection::Resultant ConfinedSection::forcesOf(const Region& region, const ManderLaw& law, double faceStrain,
                                                     double curvature) const {
    // Places run from the region's middle, away from the face.
    const auto placeOf = [&](double strain) {
        const double place = curvature > 0.0 ? (faceStrain - strain) / curvature - region.middle : region.reach;
        return std::clamp(place, -region.reach, region.reach);
    };
    std::array cuts{-region.reach,
                    -region.flat,
                    region.flat,
                    placeOf(law.spalls ? ManderLaw::spallingEnds : 4.0 * law.peakStrain),
                    placeOf(2.0 * law.peakStrain), // where the cover starts to spall
                    placeOf(law.peakStrain)};
    static_assert(ManderLaw::spallingStarts == 2.0 * ManderLaw::unconfinedPeakStrain);
    std::ranges::sort(cuts);

    Resultant sum;
    const auto addStrip = [&](double place, double area) {
        const double depth = region.middle + place;
        const double force = area * law.stress(faceStrain - curvature * depth);
        sum.n += force;
        sum.moment += force * (m_outline.middle - depth);
    };
    const double neutralAxis = placeOf(0.0);
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const double from = cuts[i];
        const double to = i + 1 < cuts.size() ? std::min(cuts[i + 1], neutralAxis) : neutralAxis;
        if (constexpr double sliver = 1e-9; to - from < sliver) {
            continue;
        }
        if (region.isRound) { // by the angle, in which the width is smooth
            atGaussPlaces(std::asin(from / region.reach), std::asin(to / region.reach), [&](double at, double weight) {
                const double halfChord = region.reach * std::cos(at);
                addStrip(region.reach * std::sin(at), 2.0 * halfChord * halfChord * weight);
            });
        } else {
            atGaussPlaces(from, to, [&](double at, double weight) {
                const double share =
                    std::abs(at) <= region.flat ? 1.0 : (region.reach - std::abs(at)) / (region.reach - region.flat);
                addStrip(at, share * region.width * weight);
            });
        }
    }
    return sum;
}

ConfinedSection::Resultant ConfinedSection::forces(double faceStrain, double curvature) const {
    const Confinement& concrete = m_materials.concrete;
    const Resultant whole = forcesOf(m_outline, concrete.cover, faceStrain, curvature);
    const Resultant replaced = forcesOf(m_core, concrete.cover, faceStrain, curvature);
    const Resultant core = forcesOf(m_core, concrete.core, faceStrain, curvature);
    Resultant sum{whole.n - replaced.n + core.n, whole.moment - replaced.moment + core.moment};
    for (const Layer& bar : m_bars) {
        const double strain = faceStrain - curvature * bar.depth;
        const double stress =
            std::clamp(m_materials.steelModulus * strain, -m_materials.yieldStress, m_materials.yieldStress);
        const double force = bar.area * (stress - concrete.core.stress(strain));
        sum.n += force;
        sum.moment += force * (m_outline.middle - bar.depth);
    }
    return sum;
}

} // namespace prumo
