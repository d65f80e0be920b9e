#include "core/codes/torsion/reduced_section.h"

#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

void takeFromBars(std::vector<Bar>& bars, std::span<const Bar> whole, double share) {
    for (std::size_t i = 0; i < bars.size(); ++i) {
        bars[i].listedArea = whole[i].area() * (1.0 - share);
    }
}

std::optional<double> ratioOfDemand(const UltimateSection& section, const Demand& demand, double floor) {
    const Forces& forces = demand.forces;
    return demand.isEllipse ? ellipseRatio(section, forces.n, {forces.mx, forces.my}, floor).value
                            : sectionRatio(section, forces).value;
}

/// The storey's drift never relieves a strip.
std::vector<Actions> casesOfStrip(const Strip& strip, const Actions& ofWall) {
    std::vector<Actions> cases = strip.actionsOf(ofWall);
    for (Actions undrifted : std::vector(cases)) {
        if (undrifted.beforeDrift) {
            undrifted.n = undrifted.beforeDrift->n;
            undrifted.moments = undrifted.beforeDrift->moments;
            cases.push_back(undrifted);
        }
    }
    return cases;
}

} // namespace

ReducedSections::Situated& ReducedSections::in(Situation situation) {
    const auto [place, isNew] = m_situations.try_emplace(situation);
    if (isNew) {
        place->second.column = m_code.info().inSituation(m_column, situation).value_or(m_column);
    }
    return place->second;
}

const UltimateSection& ReducedSections::sectionWith(Situated& situated, double share) const {
    if (!situated.section || situated.share != share) {
        takeFromBars(situated.column.section.bars, m_column.section.bars, share);
        situated.section.emplace(situated.column.section, m_code.strength(situated.column, Strengths::Design, nullptr));
        situated.share = share;
    }
    return *situated.section;
}

/// Beside a compression a moment may meet the least φ, and so it is given that one here.
void ReducedSections::measureUnitRatios(Situated& situated) const {
    constexpr double moment = 1e6;
    const UltimateSection& weakest = sectionWith(situated, m_largestShare);
    const StrengthReduction& phi = weakest.model().reduction;
    PerAxis<double>& ratios = situated.unitRatios.emplace();
    for (const Axis axis : bothAxes) {
        situated.lessIsSafer[axis] = weakest.lessMomentIsSafer(axis);
        for (const double sense : {1.0, -1.0}) {
            Forces alone;
            alone.moment(axis) = sense * moment;
            const double ratio = sectionRatio(weakest, alone).value.value_or(std::numeric_limits<double>::max());
            ratios[axis] = std::max(ratios[axis], ratio / moment * phi.inTension / phi.inCompression);
        }
    }
}

/// On a convex surface the ratio of a sum is at most the sum of the ratios. So a demand is taken as one that was solved
/// with no more steel, scaled to its axial force, and the moments that are left over.
double ReducedSections::boundOnRatio(Situated& situated, const Demand& demand, double share) const {
    constexpr std::size_t worthBounding = 4; // the unit ratios cost as much as this many demands
    double bound = std::numeric_limits<double>::infinity();
    if (situated.solved.size() < worthBounding) {
        return bound;
    }
    if (!situated.unitRatios) {
        measureUnitRatios(situated);
    }
    for (const Solved& old : situated.solved) {
        const double scale = demand.forces.n / old.demand.forces.n;
        if (old.share < share || old.demand.isEllipse != demand.isEllipse || !std::isfinite(scale) || scale <= 0.0) {
            continue;
        }
        double sum = scale * old.ratio;
        for (const Axis axis : bothAxes) {
            const double moment = demand.forces.moment(axis);
            const double covered = scale * old.demand.forces.moment(axis);
            sum += (*situated.unitRatios)[axis] * (situated.lessIsSafer[axis]
                                                       ? std::max(std::abs(moment) - std::abs(covered), 0.0)
                                                       : std::abs(moment - covered));
        }
        bound = std::min(bound, sum);
    }
    return bound;
}

std::optional<double> ReducedSections::ratioUnder(const AnalysedCombination& analysed, double share, double floor) {
    constexpr double dents = 1.03;       // a code's φ and a stress block leave the surface not quite convex
    constexpr double surelyStands = 0.9; // nearer to 1, no bound is trusted with the verdict
    Situated& situated = in(analysed.combination.actions.situation);
    double largest = 0.0;
    for (const Demand& demand : analysed.response.demands) {
        const double known = std::max(floor, largest);
        if (floor > 0.0 && dents * boundOnRatio(situated, demand, share) <= std::min(known, surelyStands)) {
            continue;
        }
        const std::optional<double> ratio = ratioOfDemand(sectionWith(situated, share), demand, known);
        if (!ratio) {
            return std::nullopt;
        }
        situated.solved.push_back({demand, share, demand.isEllipse ? std::max(*ratio, known) : *ratio});
        largest = std::max(largest, *ratio);
    }
    return largest;
}

std::optional<double> ReducedSections::ratioOfStrips(const Actions& actions, double share, double floor) {
    const Method method = m_column.method == Method::Auto ? m_code.automaticMethod(m_column) : m_column.method;
    if (!m_column.member || method == Method::Section || !m_code.info().offers(method)) {
        return 0.0;
    }
    double largest = 0.0;
    for (const Strip& strip : m_code.strips(m_column)) {
        const Column whole = m_code.info().inSituation(strip.column, actions.situation).value_or(strip.column);
        Column weakened = whole;
        takeFromBars(weakened.section.bars, whole.section.bars, share);
        const UltimateSection section(whole.section, m_code.strength(whole, Strengths::Design, nullptr));
        const UltimateSection reduced(weakened.section, m_code.strength(weakened, Strengths::Design, nullptr));
        const std::unique_ptr<MemberAnalysis> member = m_code.member(whole, method, section);
        for (const Actions& each : casesOfStrip(strip, actions)) {
            const MemberResponse response = member->respond(each, nullptr);
            if (response.equilibrium != Equilibrium::Stable) {
                return std::nullopt;
            }
            for (const Demand& demand : response.demands) {
                const std::optional<double> ratio = ratioOfDemand(reduced, demand, std::max(floor, largest));
                if (!ratio) {
                    return std::nullopt;
                }
                largest = std::max(largest, *ratio);
            }
        }
    }
    return largest;
}

} // namespace prumo
