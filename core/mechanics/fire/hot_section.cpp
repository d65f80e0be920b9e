#include "core/mechanics/fire/hot_section.h"

#include "core/mechanics/vectorised.h"

#include <map>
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
    SectionTangent sum = withBestVectors([&] { return sumOfFibres(m_fibres, plane); });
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
    : m_field(std::move(field)), m_materials(materials) {
    const SectionProperties gross = propertiesOf(section);
    const Point firstAxis{std::cos(angle), std::sin(angle)};
    const auto turned = [&](Point place) {
        return Point{dotProduct(firstAxis, place - gross.centroid), crossProduct(firstAxis, place - gross.centroid)};
    };
    for (std::size_t node = 0; node < m_field->areas().size(); ++node) {
        m_concrete.push_back({turned(m_field->mesh().nodes[node]), m_field->areas()[node]});
    }
    for (const Bar& bar : section.bars) {
        m_bars.push_back({turned({bar.x, bar.y}), bar.area()});
        m_barProbes.push_back(probeAt(m_field->mesh(), {bar.x, bar.y}));
    }
    const auto [left, right] = std::ranges::minmax(m_concrete, {}, [](const Patch& each) { return each.place.x; });
    const auto [bottom, top] = std::ranges::minmax(m_concrete, {}, [](const Patch& each) { return each.place.y; });
    m_depth = {top.place.y - bottom.place.y, right.place.x - left.place.x};
    m_coldSquashLoad = gross.area * materials.fck + gross.steelArea * materials.fyk;
}

HeatedSection HeatedSection::lumped() const {
    constexpr double cellsAcross = 10.99; // just short of an odd number, so that the faces fall within cells
    constexpr double band = 70.0;         // of the temperatures within a lump, after an hour
    const std::vector<float> temperatures = m_field->at(60.0);
    HeatedSection result = *this;
    result.m_concrete.clear();
    std::map<std::array<long, 3>, std::size_t> patches;
    for (std::size_t node = 0; node < m_concrete.size(); ++node) {
        const auto& [place, area] = m_concrete[node];
        const std::array key{std::lround(cellsAcross * place.x / m_depth.y),
                             std::lround(cellsAcross * place.y / m_depth.x),
                             std::lround((temperatures[node] - 20.0) / band)};
        const std::size_t index = patches.try_emplace(key, patches.size()).first->second;
        result.m_concrete.resize(patches.size());
        Patch& patch = result.m_concrete[index];
        patch.area += area;
        patch.place = patch.place + area / patch.area * (place - patch.place);
        result.m_patchOfNode.push_back(index);
    }
    return result;
}

std::vector<float> HeatedSection::meansOverPatches(const std::vector<float>& atNodes) const {
    if (m_patchOfNode.empty()) {
        return atNodes;
    }
    std::vector<float> means(m_concrete.size());
    for (std::size_t node = 0; node < atNodes.size(); ++node) {
        const std::size_t patch = m_patchOfNode[node];
        means[patch] += static_cast<float>(m_field->areas()[node] / m_concrete[patch].area) * atNodes[node];
    }
    return means;
}

HotSection HeatedSection::at(double minutes) const {
    constexpr std::size_t lanes = HotSection::Fibres::count;
    HotSection section;
    section.m_fibres.resize((m_concrete.size() + m_bars.size() + lanes - 1) / lanes);
    std::size_t count = 0;
    const auto addFibre = [&](Point place, double area, double temperature) {
        const HotConcrete concrete = m_materials.concreteAt(temperature);
        const auto peakStrain = static_cast<float>(concrete.peakStrain);
        HotSection::Fibres& block = section.m_fibres[count / lanes];
        const std::size_t i = count % lanes;
        ++count;
        block.x[i] = static_cast<float>(place.x);
        block.y[i] = static_cast<float>(place.y);
        block.expansion[i] = static_cast<float>(concrete.expansion);
        block.perPeakStrain[i] = 1.0F / peakStrain;
        block.force[i] = static_cast<float>(area * concrete.strength);
        block.softening[i] = peakStrain / static_cast<float>(concrete.ultimateStrain - concrete.peakStrain);
        section.m_squashLoad += area * concrete.strength;
    };
    const std::vector<float> atNodes = m_field->at(minutes);
    const std::vector<float> temperatures = meansOverPatches(atNodes);
    for (std::size_t i = 0; i < m_concrete.size(); ++i) {
        addFibre(m_concrete[i].place, m_concrete[i].area, temperatures[i]);
    }
    section.m_bars.reserve(m_bars.size());
    for (std::size_t i = 0; i < m_bars.size(); ++i) {
        const auto& [place, area] = m_bars[i];
        const double temperature = m_barProbes[i].of(atNodes);
        addFibre(place, -area, temperature);
        section.m_bars.push_back({place, area, m_materials.steelAt(temperature)});
        section.m_squashLoad += area * section.m_bars.back().steel.strength();
    }
    return section;
}

} // namespace prumo
