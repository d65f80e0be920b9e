#include "core/mechanics/fire/hot_section.h"

#include "core/mechanics/vectorised.h"

#include <numeric>

namespace prumo {
namespace {

/// Single precision doubles the speed, and leaves an error of about a millionth of the section's strength.
PRUMO_VECTORISED SectionTangent sumOfFibres(std::span<const HotSection::Fibres> blocks, const StrainPlane& plane) {
    using Row = HotSection::Fibres::Row;
    const auto centre = static_cast<float>(plane.centre);
    const auto alongY = static_cast<float>(plane.curvatureX);
    const auto alongX = static_cast<float>(plane.curvatureY);
    alignas(64) std::array<Row, 9> sums{};
    for (const HotSection::Fibres& block : blocks) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < HotSection::Fibres::count; ++i) {
            const float x = block.x[i];
            const float y = block.y[i];
            const float r = (centre + alongY * y + alongX * x + block.expansion[i]) * block.perPeakStrain[i];
            const float rising = r > 0.0F ? r : 0.0F;
            const float cube = rising * rising * rising;
            const float per = 1.0F / (2.0F + cube);
            const float softening = block.softening[i];
            const float falling = 1.0F - softening * (r - 1.0F);
            const float risingStress = 3.0F * rising * per;
            const float risingSlope = 6.0F * (1.0F - cube) * per * per;
            const float stress = r <= 1.0F ? risingStress : falling;
            const float slope = r <= 1.0F ? risingSlope : -softening;
            const float peak = block.force[i];
            const float intact = falling > 0.0F ? peak : 0.0F;
            const float acting = r >= 0.0F ? intact : 0.0F; // at exactly no strain it has its initial modulus
            const float force = acting * stress;
            const float stiffness = acting * slope * block.perPeakStrain[i];
            sums[0][i] += force;
            sums[1][i] += force * y;
            sums[2][i] += force * x;
            sums[3][i] += stiffness;
            sums[4][i] += stiffness * y;
            sums[5][i] += stiffness * x;
            sums[6][i] += stiffness * y * y;
            sums[7][i] += stiffness * y * x;
            sums[8][i] += stiffness * x * x;
        }
    }
    const auto total = [&](std::size_t k) { return std::accumulate(sums[k].begin(), sums[k].end(), 0.0); };
    return {{total(0), total(1), total(2)}, {total(3), total(4), total(5), total(6), total(7), total(8)}};
}

} // namespace

SectionTangent HotSection::evaluate(const StrainPlane& plane) const {
    SectionTangent sum = sumOfFibres(m_fibres, plane);
    for (const HotBar& bar : m_bars) {
        const auto [x, y] = bar.place;
        const HotSteel::Response response = bar.steel.at(plane.at(x, y) + bar.steel.expansion());
        const double stiffness = bar.area * response.tangent;
        sum.forces = sum.forces + bar.area * response.stress * Forces{1.0, y, x};
        sum.stiffness.nn += stiffness;
        sum.stiffness.nx += stiffness * y;
        sum.stiffness.ny += stiffness * x;
        sum.stiffness.xx += stiffness * y * y;
        sum.stiffness.xy += stiffness * x * y;
        sum.stiffness.yy += stiffness * x * x;
    }
    return sum;
}

HeatedSection::HeatedSection(const Section& section, double angle, const HotMaterials& materials,
                             std::shared_ptr<const TemperatureField> field)
    : m_field(std::move(field)), m_materials(materials), m_places(m_field->mesh().nodes) {
    const SectionProperties gross = propertiesOf(section);
    for (const Bar& bar : section.bars) {
        m_places.push_back({bar.x, bar.y});
        m_barAreas.push_back(bar.area());
        m_barProbes.push_back(probeAt(m_field->mesh(), m_places.back()));
    }
    const Point firstAxis{std::cos(angle), std::sin(angle)};
    for (Point& place : m_places) {
        place = {dotProduct(firstAxis, place - gross.centroid), crossProduct(firstAxis, place - gross.centroid)};
    }
    const auto [left, right] = std::ranges::minmax(m_places, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(m_places, {}, &Point::y);
    m_depth = {top.y - bottom.y, right.x - left.x};
    m_coldSquashLoad = gross.area * materials.fck + gross.steelArea * materials.fyk;
}

HotSection HeatedSection::at(double minutes) const {
    constexpr std::size_t lanes = HotSection::Fibres::count;
    const std::vector<float> temperatures = m_field->at(minutes);
    HotSection section;
    section.m_fibres.resize((m_places.size() + lanes - 1) / lanes);
    const auto setFibre = [&](std::size_t index, double area, double temperature) {
        const HotConcrete concrete = m_materials.concreteAt(temperature);
        const auto peakStrain = static_cast<float>(concrete.peakStrain);
        HotSection::Fibres& block = section.m_fibres[index / lanes];
        const std::size_t i = index % lanes;
        block.x[i] = static_cast<float>(m_places[index].x);
        block.y[i] = static_cast<float>(m_places[index].y);
        block.expansion[i] = static_cast<float>(concrete.expansion);
        block.perPeakStrain[i] = 1.0F / peakStrain;
        block.force[i] = static_cast<float>(area * concrete.strength);
        block.softening[i] = peakStrain / static_cast<float>(concrete.ultimateStrain - concrete.peakStrain);
        section.m_squashLoad += area * concrete.strength;
    };
    for (std::size_t i = 0; i < temperatures.size(); ++i) {
        setFibre(i, m_field->areas()[i], temperatures[i]);
    }
    section.m_bars.reserve(m_barAreas.size());
    for (std::size_t bar = 0; bar < m_barAreas.size(); ++bar) {
        const std::size_t index = temperatures.size() + bar;
        const double temperature = m_barProbes[bar].of(temperatures);
        setFibre(index, -m_barAreas[bar], temperature);
        section.m_bars.push_back({m_places[index], m_barAreas[bar], m_materials.steelAt(temperature)});
        section.m_squashLoad += m_barAreas[bar] * section.m_bars.back().steel.strength();
    }
    return section;
}

} // namespace prumo
