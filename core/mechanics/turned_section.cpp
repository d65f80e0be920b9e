#include "core/mechanics/turned_section.h"

#include "core/mechanics/vectorised.h"

namespace prumo {
namespace {

/// A stretch of an edge, along which v = level + rise·s and u = across + drift·s, for −1 ≤ s ≤ 1.
struct EdgeStretch {
    double level;
    double rise;
    double across;
    double drift;
    double weight; ///< its height, with the boundary's sense
};

/// The means of f, f·s and f·s² over a stretch.
struct StretchMeans {
    double zeroth;
    double first;
    double second;
};

struct StressAndModulus {
    double stress;
    double modulus;
};

/// Green's theorem, as in boundary.h.
void addStress(const EdgeStretch& part, const StretchMeans& stress, std::size_t lane, TurnedSection::Resultants& sums) {
    const double force = part.weight * (part.across * stress.zeroth + part.drift * stress.first);
    const double couple = part.weight * (part.across * stress.first + part.drift * stress.second);
    sums.force[lane] += force;
    sums.alongV[lane] += part.level * force + part.rise * couple;
    sums.alongU[lane] += 0.5 * (part.across * force + part.drift * couple);
}

/// For a modulus of middle + change·s.
void addModulus(const EdgeStretch& part, double middle, double change, std::size_t lane,
                TurnedSection::Resultants& sums) {
    const double stiffness = part.weight * (part.across * middle + (1.0 / 3.0) * part.drift * change);
    const double couple = part.weight * (1.0 / 3.0) * (part.across * change + part.drift * middle);
    sums.axialStiffness[lane] += stiffness;
    sums.coupling[lane] += part.level * stiffness + part.rise * couple;
}

} // namespace

void TurnedSection::addEdge(const edges::Vertex& from, const edges::Vertex& to) {
    if (from.v == to.v) {
        return;
    }
    const bool rises = to.v > from.v;
    const edges::Vertex& low = rises ? from : to;
    const edges::Vertex& high = rises ? to : from;
    m_edges.push_back({low.v, high.v, low.u, (high.u - low.u) / (high.v - low.v), rises ? 1.0 : -1.0});
    m_top = std::max(m_top, high.v);
}

/// Inline, so that each version of `integrate` takes its own copy in any build.
inline void TurnedSection::addConcrete(const Laws& laws, const Strains& strains, Resultants& sums) const {
    constexpr double leastSlope = 1e-30; // puts the levels of a uniform strain far outside the section
    const bool isBlock = laws.blockDepth.has_value();
    const double shareBelowBlock = 1.0 - laws.blockDepth.value_or(0.0);
    const double peak = laws.concreteStress;
    const double perPeakStrain = isBlock ? 0.0 : 1.0 / laws.peakStrain;
    const double initialModulus = 2.0 * peak * perPeakStrain;
    alignas(64) Lanes curveFrom; // levels
    alignas(64) Lanes plateauFrom;
    PRUMO_EACH_STATION
    for (std::size_t i = 0; i < lanes; ++i) {
        const double perSlope = 1.0 / branchless::greater(strains.slope[i], leastSlope);
        const double blockFrom =
            shareBelowBlock * branchless::greater(strains.centre[i] + strains.slope[i] * m_top, 0.0);
        curveFrom[i] = -strains.centre[i] * perSlope;
        plateauFrom[i] = ((isBlock ? blockFrom : laws.peakStrain) - strains.centre[i]) * perSlope;
    }
    for (const Edge edge : m_edges) {
        const auto between = [edge](double from, double to) {
            const double rise = 0.5 * (to - from);
            return EdgeStretch{from + rise, rise, edge.uAtLow + edge.lean * ((from - edge.low) + rise),
                               edge.lean * rise, edge.sense * (to - from)};
        };
        const auto cutAt = [edge](double level) { return branchless::within(level, edge.low, edge.high); };
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            addStress(between(cutAt(plateauFrom[i]), edge.high), {peak, 0.0, peak * (1.0 / 3.0)}, i, sums);
        }
        if (isBlock) {
            continue;
        }
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) { // the stress is peak·[1 − (rest + change·s)²]
            const EdgeStretch part = between(cutAt(curveFrom[i]), cutAt(plateauFrom[i]));
            const double rest = 1.0 - (strains.centre[i] + strains.slope[i] * part.level) * perPeakStrain;
            const double change = -strains.slope[i] * part.rise * perPeakStrain;
            const double middle = peak * (1.0 - rest * rest);
            const double sag = peak * change * change;
            addStress(part,
                      {middle - (1.0 / 3.0) * sag, (-2.0 / 3.0) * peak * rest * change,
                       (1.0 / 3.0) * middle - (1.0 / 5.0) * sag},
                      i, sums);
            addModulus(part, initialModulus * rest, initialModulus * change, i, sums);
        }
    }
}

template <typename Law>
void TurnedSection::addBars(Law law, const Strains& strains, Resultants& sums) const {
    for (const TurnedBar bar : m_bars) {
        PRUMO_EACH_STATION
        for (std::size_t i = 0; i < lanes; ++i) {
            const StressAndModulus state = law(strains.centre[i] + strains.slope[i] * bar.v);
            sums.force[i] += state.stress * bar.area;
            sums.alongV[i] += state.stress * (bar.area * bar.v);
            sums.alongU[i] += state.stress * (bar.area * bar.u);
            sums.axialStiffness[i] += state.modulus * bar.area;
            sums.coupling[i] += state.modulus * (bar.area * bar.v);
        }
    }
}

PRUMO_VECTORISED TurnedSection::Resultants TurnedSection::integrate(const Laws& laws, const Strains& strains) const {
    Resultants sums;
    addConcrete(laws, strains, sums);
    const auto steel = [modulus = laws.steelModulus, yield = laws.yieldStress](double strain) {
        const double elastic = modulus * strain;
        return StressAndModulus{branchless::within(elastic, -yield, yield), std::abs(elastic) < yield ? modulus : 0.0};
    };
    addBars(steel, strains, sums);
    if (laws.barsDisplaceParabola) {
        const auto displaced = [peak = laws.concreteStress, perPeakStrain = 1.0 / laws.peakStrain](double strain) {
            const double rest = 1.0 - branchless::within(strain * perPeakStrain, 0.0, 1.0);
            return StressAndModulus{peak * (rest * rest - 1.0),
                                    strain < 0.0 ? 0.0 : -2.0 * peak * perPeakStrain * rest};
        };
        addBars(displaced, strains, sums);
    }
    return sums;
}

TurnedSection::Resultants TurnedSection::resultants(const Laws& laws, const Strains& strains) const {
    return withBestVectors([&] { return integrate(laws, strains); });
}

} // namespace prumo
