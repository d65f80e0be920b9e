#include "core/mechanics/ultimate_section.h"

#include "core/mechanics/boundary.h"
#include "core/mechanics/turned_section.h"
#include "core/model/section/symmetry.h"

namespace prumo {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();
constexpr double narrowingCut = 0.1;
/// On a rectangle the cut is whole once sin 2θ, from a side, reaches the inverse of this: at about 3°.
constexpr double cutFading = 10.0;

double reductionAt(const StrengthReduction& reduction, double tension) {
    if (reduction.inCompression == reduction.inTension) {
        return reduction.inCompression;
    }
    const double share = (tension - reduction.compressionUpTo) / (reduction.tensionFrom - reduction.compressionUpTo);
    return reduction.inCompression + std::clamp(share, 0.0, 1.0) * (reduction.inTension - reduction.inCompression);
}

Forces forcesAlongAxes(const edges::Sums& sums, const UltimateSection::View& view) {
    return {sums.force, sums.alongU * view.sine + sums.alongV * view.cosine,
            sums.alongU * view.cosine - sums.alongV * view.sine};
}

} // namespace

UltimateSection::UltimateSection(const Section& section, const StrengthModel& model)
    : m_realBars(section.bars.size()), m_model(model), m_properties(propertiesOf(section)),
      m_boundary(section.shape, m_properties.centroid), m_packed(m_boundary),
      m_symmetric{isMirrorSymmetric(section, Axis::X), isMirrorSymmetric(section, Axis::Y)},
      m_irregularReduction(std::holds_alternative<Polygon>(section.shape) &&
                           model.reduction.inCompression != model.reduction.inTension) {
    const Point centroid = m_properties.centroid;
    for (const Bar& bar : section.bars) {
        m_bars.push_back(
            {bar.x - centroid.x, bar.y - centroid.y, bar.area(), std::sqrt(bar.area() / std::numbers::pi)});
    }
    if (m_bars.empty()) { // a trace of steel keeps the origin inside the surface, so that every ray meets it
        m_bars.push_back({.area = 1e-8 * m_properties.area, .radius = 1e-3});
        m_model.steelStrainLimit.reset();
    }
    for (const LumpedBar& bar : m_bars) {
        m_packed.addBar({bar.x, bar.y}, bar.area);
    }
    if (model.law == ConcreteLaw::Block && model.cutsNarrowingBlock) {
        m_rectangleAngle = rectangleAngle(section.shape);
    }
}

UltimateSection::View UltimateSection::view(double angle) const {
    View result{.angle = angle, .sine = std::sin(angle), .cosine = std::cos(angle), .blockStress = m_model.blockStress};
    for (double* component : {&result.sine, &result.cosine}) { // so that bending about an axis is exactly so
        *component = std::abs(*component) < 1e-15 ? 0.0 : *component;
    }
    const PackedSection::Levels levels = m_packed.levels({result.sine, result.cosine});
    result.top = levels.top;
    result.bottom = levels.bottom;
    result.lowestBar = levels.lowestBar;
    if (m_model.cutsNarrowingBlock) { // on a rectangle the cut fades in, so that the surface has no step
        const double share =
            m_rectangleAngle ? std::min(1.0, cutFading * std::abs(std::sin(2.0 * (angle - *m_rectangleAngle)))) : 1.0;
        result.blockStress *= 1.0 - narrowingCut * share;
    }
    return result;
}

UltimateSection::StrainLine UltimateSection::limitStrains(const View& view, double stage) const {
    constexpr double sliver = 1e-15; // of compression, for pivot B to hold on to
    const double clamped =
        std::clamp(stage, m_model.steelStrainLimit ? uniformTension : noCompression + sliver, uniformCompression);
    const double top = std::min(1.0, 1.0 + 2.0 * clamped);
    const double bottom = std::max(-1.0, 2.0 * clamped - 1.0);
    const double slope = (top - bottom) / (view.top - view.bottom);
    // The strain at each pivot, over its limit. The reciprocals need not wait for the view, as a division would.
    const auto atPivotA = [&] {
        return (slope * (view.top - view.lowestBar) - top) * (1.0 / *m_model.steelStrainLimit);
    };
    const auto atPivotB = [&] { return top * (1.0 / m_model.ultimateStrain); };
    const auto atPivotC = [&] {
        return bottom * (1.0 / m_model.peakStrain) + (top - bottom) * (1.0 / m_model.ultimateStrain);
    };
    double used = atPivotB();
    if (m_model.pivotC && bottom > 0.0) {
        used = atPivotC();
    } else if (m_model.steelStrainLimit) {
        used = std::max(used, atPivotA());
    }
    const double scale = 1.0 / used;
    return {(top - slope * view.top) * scale, slope * scale};
}

double UltimateSection::stageOf(const View& view, double edgeStrain, double barStrain) {
    const double farEdge =
        edgeStrain - (edgeStrain - barStrain) * (view.top - view.bottom) / (view.top - view.lowestBar);
    return edgeStrain >= -farEdge ? (1.0 + farEdge / edgeStrain) / 2.0 : (-edgeStrain / farEdge - 1.0) / 2.0;
}

Forces UltimateSection::concreteForces(const View& view, const StrainLine& strain) const {
    const double edgeStrain = strain.at(view.top);
    if (edgeStrain <= 0.0) {
        return {};
    }
    const bool isBlock = m_model.law == ConcreteLaw::Block;
    const double plateauFrom = isBlock ? (1.0 - m_model.blockDepth) * edgeStrain : m_model.peakStrain;
    const StressZones zones{isBlock ? plateauFrom : 0.0, plateauFrom, m_model.exponent == 2.0};
    const Forces unit =
        (isBlock || zones.curveIsQuadratic) && TurnedSection::suits(m_boundary)
            ? forcesAlongAxes(m_packed.concrete({{view.sine, view.cosine}, strain.centre, strain.slope}, zones), view)
            : walkedForces(view, strain, zones);
    const Forces gross = (isBlock ? view.blockStress : m_model.peakStress) * unit;
    return m_model.barsDisplaceConcrete ? gross - displacedForces(view, strain) : gross;
}

// This and the next stay out of `RayNewton::iterate`, which is compiled whole for each processor.
[[gnu::noinline]] Forces UltimateSection::walkedForces(const View& view, const StrainLine& strain,
                                                       const StressZones& zones) const {
    const double perPeakStrain = 1.0 / m_model.peakStrain;
    const auto turned = [&](const Point& point) {
        const double level = point.y * view.cosine - point.x * view.sine;
        return edges::Vertex{point.x * view.cosine + point.y * view.sine, level, strain.at(level)};
    };
    edges::Sums sums;
    const auto addPlateau = [&](const edges::Vertex& a, const edges::Vertex& b) {
        edges::addEdge(sums, a, b, edges::unitStress);
    };
    const auto addParabola = [&](const edges::Vertex& a, const edges::Vertex& b) {
        edges::addEdge(sums, a, b,
                       edges::parabolaStress(std::max(0.0, 1.0 - a.strain * perPeakStrain),
                                             std::max(0.0, 1.0 - b.strain * perPeakStrain), m_model.exponent));
    };
    const Patches patches = m_boundary.walk(zones, turned, [&](const edges::Vertex& from, const edges::Vertex& to) {
        edges::clip(from, to, zones.plateauFrom, unbounded, addPlateau);
        if (zones.curveFrom < zones.plateauFrom) {
            edges::clip(from, to, 0.0, zones.plateauFrom, addParabola);
        }
    });
    Forces unit = forcesAlongAxes(sums, view);
    if (patches.any) {
        const StrainPlane rest = restToPeak(strain.plane(view), perPeakStrain);
        unit = unit + patches.plateau.ofUniform() + patches.curve.ofUniform() -
               patches.curve.weightedBy(rest).ofLinear(rest);
    }
    return unit;
}

[[gnu::noinline]] Forces UltimateSection::displacedForces(const View& view, const StrainLine& strain) const {
    const double blockDepth = strain.slope > 0.0 ? m_model.blockDepth * strain.at(view.top) / strain.slope : unbounded;
    Forces sum;
    for (const LumpedBar& bar : m_bars) {
        const double level = bar.y * view.cosine - bar.x * view.sine;
        double stress = 0.0;
        if (m_model.law == ConcreteLaw::ParabolaRectangle) {
            stress = parabolaStress(strain.at(level));
        } else if (const double edge = (view.top - blockDepth - level) / bar.radius; edge <= -1.0) {
            stress = view.blockStress;
        } else if (edge < 1.0) { // the segment of the bar's circle that lies in the block
            stress = view.blockStress * (std::acos(edge) - edge * std::sqrt(1.0 - edge * edge)) / std::numbers::pi;
        }
        sum = sum + stress * bar.area * Forces{1.0, bar.y, bar.x};
    }
    return sum;
}

Forces UltimateSection::steelForces(const View& view, const StrainLine& strain) const {
    return m_packed.steel(strain.plane(view), m_model.steelModulus, m_model.yieldStress);
}

double UltimateSection::steelStress(double strain) const {
    return std::min(std::max(m_model.steelModulus * strain, -m_model.yieldStress), m_model.yieldStress);
}

double UltimateSection::parabolaStress(double strain) const {
    const double rest = 1.0 - std::clamp(strain / m_model.peakStrain, 0.0, 1.0);
    return m_model.peakStress * (1.0 - (m_model.exponent == 2.0 ? rest * rest : std::pow(rest, m_model.exponent)));
}

Forces UltimateSection::nominalForces(const View& view, double stage) const {
    const StrainLine strain = limitStrains(view, stage);
    return concreteForces(view, strain) + steelForces(view, strain);
}

double UltimateSection::balancedForce(const View& view) const {
    return nominalForces(view, stageOf(view, m_model.ultimateStrain, -m_model.reduction.compressionUpTo)).n;
}

UltimateState UltimateSection::designState(const View& view, double stage, const StrainLine& strain,
                                           const Forces& nominal) const {
    UltimateState result{.angle = view.angle,
                         .stage = stage,
                         .plane = strain.plane(view),
                         .edgeStrain = strain.at(view.top),
                         .farEdgeStrain = strain.at(view.bottom),
                         .barStrain = strain.at(view.lowestBar)};
    result.reduction = reductionAt(m_model.reduction, -result.barStrain);
    if (const StrengthReduction& rule = m_model.reduction;
        rule.limitedFromForce && nominal.n > *rule.limitedFromForce && result.reduction > rule.inCompression) {
        if (const double span = balancedForce(view) - *rule.limitedFromForce; span > 0.0) {
            const double share = std::min((nominal.n - *rule.limitedFromForce) / span, 1.0);
            result.reduction = std::min(result.reduction, std::lerp(rule.inTension, rule.inCompression, share));
        }
    }
    result.forces = result.reduction * nominal;
    if (result.forces.n > m_model.axialCap) {
        result.capped = true;
        result.forces = m_model.axialCap / result.forces.n * result.forces;
    }
    return result;
}

UltimateState UltimateSection::state(const View& view, double stage) const {
    const StrainLine strain = limitStrains(view, stage);
    return designState(view, stage, strain, concreteForces(view, strain) + steelForces(view, strain));
}

std::vector<UltimateState> UltimateSection::states(const View& view, std::span<const double> stages) const {
    std::vector<UltimateState> result;
    result.reserve(stages.size());
    const bool isBlock = m_model.law == ConcreteLaw::Block;
    if ((!isBlock && m_model.exponent != 2.0) || !TurnedSection::suits(m_boundary)) {
        for (const double stage : stages) {
            result.push_back(state(view, stage));
        }
        return result;
    }
    const TurnedSection turned(m_boundary, m_bars, view.sine, view.cosine);
    const TurnedSection::Laws laws{.concreteStress = isBlock ? view.blockStress : m_model.peakStress,
                                   .peakStrain = m_model.peakStrain,
                                   .blockDepth = isBlock ? std::optional(m_model.blockDepth) : std::nullopt,
                                   .yieldStress = m_model.yieldStress,
                                   .steelModulus = m_model.steelModulus,
                                   .barsDisplaceParabola = !isBlock && m_model.barsDisplaceConcrete};
    for (std::size_t first = 0; first < stages.size(); first += TurnedSection::lanes) {
        const std::size_t count = std::min(TurnedSection::lanes, stages.size() - first);
        TurnedSection::Strains strains;
        for (std::size_t i = 0; i < count; ++i) {
            const StrainLine strain = limitStrains(view, stages[first + i]);
            strains.centre[i] = strain.centre;
            strains.slope[i] = strain.slope;
        }
        const TurnedSection::Resultants sums = turned.resultants(laws, strains);
        for (std::size_t i = 0; i < count; ++i) {
            const StrainLine strain{strains.centre[i], strains.slope[i]};
            Forces nominal = forcesAlongAxes({sums.force[i], sums.alongV[i], sums.alongU[i]}, view);
            if (isBlock && m_model.barsDisplaceConcrete && strain.at(view.top) > 0.0) {
                nominal = nominal - displacedForces(view, strain);
            }
            result.push_back(designState(view, stages[first + i], strain, nominal));
        }
    }
    return result;
}

UltimateState UltimateSection::state(double angle, double stage) const {
    return state(view(angle), stage);
}

UltimateState UltimateSection::stateWithBarStrain(double angle, double barStrain) const {
    const View seen = view(angle);
    return state(seen, stageOf(seen, m_model.ultimateStrain, barStrain));
}

StateBreakdown UltimateSection::breakdown(const UltimateState& state) const {
    const View seen = view(state.angle);
    StateBreakdown result;
    result.concrete = concreteForces(seen, limitStrains(seen, state.stage));
    result.total = result.concrete;
    result.blockStress = m_model.law == ConcreteLaw::Block ? seen.blockStress : 0.0;
    for (std::size_t i = 0; i < m_realBars; ++i) {
        const LumpedBar& bar = m_bars[i];
        const double strain = state.plane.at(bar.x, bar.y);
        const double stress = steelStress(strain);
        result.bars.push_back(
            {{bar.x, bar.y}, bar.area, strain, stress, stress * bar.area * Forces{1.0, bar.y, bar.x}});
        result.total = result.total + result.bars.back().forces;
    }
    return result;
}

double UltimateSection::concreteStress(const UltimateState& state, double strain) const {
    if (m_model.law == ConcreteLaw::ParabolaRectangle) {
        return parabolaStress(strain);
    }
    const bool inBlock = strain > 0.0 && strain >= (1.0 - m_model.blockDepth) * state.edgeStrain;
    return inBlock ? view(state.angle).blockStress : 0.0;
}

} // namespace prumo
