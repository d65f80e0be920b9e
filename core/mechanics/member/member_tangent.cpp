#include "core/mechanics/member/member_tangent.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// The share of a pinned end's curvature in the bend at the next station, as in Numerov's rule. Central differences
/// alone would pass over a hinge that forms at the end.
constexpr double endShare = 1.0 / 12.0;

/// Inverts in place, and says whether the matrix was positive definite.
bool invert(Symmetric3& k) {
    const Symmetric3 minors{k.xx * k.yy - k.xy * k.xy, k.ny * k.xy - k.nx * k.yy, k.nx * k.xy - k.ny * k.xx,
                            k.nn * k.yy - k.ny * k.ny, k.nx * k.ny - k.nn * k.xy, k.nn * k.xx - k.nx * k.nx};
    const double determinant = k.nn * minors.nn + k.nx * minors.nx + k.ny * minors.ny;
    const bool positive = k.nn > 0.0 && minors.yy > 0.0 && determinant > 1e-13 * k.nn * k.xx * k.yy;
    const double per = 1.0 / determinant;
    k = {minors.nn * per, minors.nx * per, minors.ny * per, minors.xx * per, minors.xy * per, minors.yy * per};
    return positive;
}

StrainPlane strainUnder(const Symmetric3& c, const Forces& f) {
    return {c.nn * f.n + c.nx * f.mx + c.ny * f.my, c.nx * f.n + c.xx * f.mx + c.xy * f.my,
            c.ny * f.n + c.xy * f.mx + c.yy * f.my};
}

/// A bow's share at each station: half a sine wave, or a quarter of one on a cantilever.
double bowShape(bool cantilever, std::size_t station) {
    static const auto halfWave = [] {
        std::array<double, 2 * memberIntervals + 1> sines{};
        for (std::size_t i = 0; i + 1 < sines.size(); ++i) {
            sines[i] = std::sin(std::numbers::pi * static_cast<double>(i) / (2.0 * memberIntervals));
        }
        return sines;
    }();
    return halfWave[cantilever ? memberIntervals + station : 2 * station];
}

Forces firstOrderForces(const MemberProblem& problem, std::size_t station) {
    const double height = static_cast<double>(station) / memberIntervals;
    Forces forces{problem.n};
    for (const Axis axis : bothAxes) {
        const MemberPlane& plane = problem.planes[axis];
        forces.moment(axis) = plane.moments.at(height) + problem.n * plane.bow * bowShape(plane.cantilever, station);
    }
    return forces;
}

bool areAlike(const StrainPlane& a, const StrainPlane& b) {
    constexpr double rounding = 1e-11;
    return std::abs(a.centre - b.centre) <= rounding * std::abs(a.centre) &&
           std::abs(a.curvatureX - b.curvatureX) + std::abs(a.curvatureY - b.curvatureY) <=
               rounding * (std::abs(a.curvatureX) + std::abs(a.curvatureY));
}

Forces deflectionMoments(double n, const PerAxis<double>& deflection) {
    return {0.0, n * deflection.x, n * deflection.y};
}

} // namespace

Forces stationForces(const MemberProblem& problem, const MemberState& state, std::size_t station) {
    return state.share *
           (firstOrderForces(problem, station) + deflectionMoments(problem.n, state.stations.at(station).deflection));
}

MemberTangent::MemberTangent(const NonlinearSection& section, const MemberProblem& problem)
    : MemberTangent(
          {[&](const StrainPlane& plane) { return section.evaluate(problem.law, plane); }, section.properties().depth},
          problem) {}

MemberTangent::MemberTangent(StationSection section, const MemberProblem& problem)
    : m_section(std::move(section)), m_problem(problem) {
    for (const Axis axis : bothAxes) {
        const MemberPlane& plane = problem.planes[axis];
        m_interval[axis] = plane.effectiveLength / (plane.cantilever ? 2.0 : 1.0) / memberIntervals;
    }
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        m_firstOrder[i] = firstOrderForces(problem, i);
    }
}

void MemberTangent::linearise(const MemberState& state) {
    const PerAxis<double>& depth = m_section.depth;
    const auto size = [perX = 1.0 / depth.x, perY = 1.0 / depth.y](const Forces& forces) {
        return std::abs(forces.n) + std::abs(forces.mx) * perX + std::abs(forces.my) * perY;
    };
    m_force = state.share * m_problem.n;
    m_stable = true;
    m_largestStrain = 0.0;
    double unbalanced = 0.0;
    double applied = 0.0;
    std::array<SectionTangent, memberIntervals + 1> tangents;
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        // A straight member's stations are all alike, and a symmetric one's are alike in pairs.
        const bool isStraight = state.stations[i].strain.centre == 0.0 || m_interval.x + m_interval.y == 0.0;
        const std::size_t twin = isStraight ? 0 : memberIntervals - i;
        const bool isKnown = twin < i && areAlike(state.stations[i].strain, state.stations[twin].strain);
        tangents[i] = isKnown ? tangents[twin] : m_section.evaluate(state.stations[i].strain);
        const SectionTangent& tangent = tangents[i];
        m_perShare[i] = m_firstOrder[i] + deflectionMoments(m_problem.n, state.stations[i].deflection);
        m_unbalanced[i] = state.share * m_perShare[i] - tangent.forces;
        m_flexibility[i] = tangent.stiffness;
        m_stable = invert(m_flexibility[i]) && m_stable;
        m_largestStrain = std::max(m_largestStrain, tangent.edgeStrain);
        unbalanced = std::max(size(m_unbalanced[i]), unbalanced); // in this order a NaN is not lost at once
        applied = std::max(applied, size(m_perShare[i]));
    }
    m_imbalance = unbalanced / std::max(state.share * applied, m_section.leastForce);
    factorise();
}

/// Such an end has no deflection, so its curvature is known beforehand and the matrix stays symmetric.
std::optional<std::size_t> MemberTangent::pinnedEndBeside(std::size_t station) const {
    if (station == 1 && !m_problem.planes.x.cantilever && !m_problem.planes.y.cantilever) {
        return 0;
    }
    return station + 1 == memberIntervals ? std::optional(memberIntervals) : std::nullopt;
}

/// The unknowns are deflections over each plane's interval, which makes the matrix symmetric when the planes differ in
/// length. The bottom station counts half, and has a deflection only in the plane of a cantilever.
void MemberTangent::factorise() {
    for (std::size_t i = 0; i < memberIntervals; ++i) {
        const Symmetric3& c = m_flexibility[i];
        const double force = pinnedEndBeside(i) ? (1.0 - endShare) * m_force : m_force;
        Block pivot{2.0 - force * c.xx * m_interval.x * m_interval.x, -force * c.xy * m_interval.x * m_interval.y,
                    2.0 - force * c.yy * m_interval.y * m_interval.y};
        const bool freeX = i > 0 || m_problem.planes.x.cantilever;
        const bool freeY = i > 0 || m_problem.planes.y.cantilever;
        if (i == 0) {
            pivot = {freeX ? pivot.xx / 2.0 : 1.0, freeX && freeY ? pivot.xy / 2.0 : 0.0, freeY ? pivot.yy / 2.0 : 1.0};
        } else {
            const Block& before = m_inversePivots[i - 1];
            pivot = {pivot.xx - before.xx, pivot.xy - before.xy, pivot.yy - before.yy};
        }
        const double determinant = pivot.xx * pivot.yy - pivot.xy * pivot.xy;
        m_stable = m_stable && pivot.xx > 0.0 && determinant > 0.0;
        const double per = 1.0 / determinant;
        m_inversePivots[i] = {freeX ? pivot.yy * per : 0.0, -pivot.xy * per, freeY ? pivot.xx * per : 0.0};
    }
}

/// Deflections follow from curvatures linearly, so every step keeps them compatible and only equilibrium is solved for.
MemberTangent::Change MemberTangent::solve(const StationForces& loads) const {
    const auto times = [](const Block& block, const PerAxis<double>& v) {
        return PerAxis<double>{block.xx * v.x + block.xy * v.y, block.xy * v.x + block.yy * v.y};
    };
    std::array<PerAxis<double>, memberIntervals + 1> scaled{};
    PerAxis<double> carried;
    for (std::size_t i = 0; i < memberIntervals; ++i) {
        StrainPlane strain = strainUnder(m_flexibility[i], loads[i]);
        if (const std::optional<std::size_t> end = pinnedEndBeside(i)) {
            const StrainPlane atEnd = strainUnder(m_flexibility[*end], loads[*end]);
            strain.curvatureX += endShare * (atEnd.curvatureX - strain.curvatureX);
            strain.curvatureY += endShare * (atEnd.curvatureY - strain.curvatureY);
        }
        const double weight = i == 0 ? 0.5 : 1.0;
        carried = times(m_inversePivots[i], {weight * m_interval.x * strain.curvatureX + carried.x,
                                             weight * m_interval.y * strain.curvatureY + carried.y});
        scaled[i] = carried;
    }
    Change change;
    for (std::size_t i = memberIntervals + 1; i-- > 0;) {
        if (i < memberIntervals) {
            const PerAxis<double> fromAbove = times(m_inversePivots[i], scaled[i + 1]);
            scaled[i] = {scaled[i].x + fromAbove.x, scaled[i].y + fromAbove.y};
        }
        change[i].deflection = {scaled[i].x * m_interval.x, scaled[i].y * m_interval.y};
        change[i].strain = strainUnder(m_flexibility[i], loads[i] + deflectionMoments(m_force, change[i].deflection));
    }
    return change;
}

void advance(MemberState& state, const MemberTangent::Change& change, double factor) {
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        auto& [strain, deflection] = state.stations[i];
        strain.centre += factor * change[i].strain.centre;
        strain.curvatureX += factor * change[i].strain.curvatureX;
        strain.curvatureY += factor * change[i].strain.curvatureY;
        deflection.x += factor * change[i].deflection.x;
        deflection.y += factor * change[i].deflection.y;
    }
}

MemberSolution::End balance(MemberTangent& tangent, const MemberTolerances& tolerances, MemberState& state) {
    using End = MemberSolution::End;
    constexpr int fullSteps = 12; // after these, half steps break a cycle round a bar's yield point
    for (int iteration = 0; iteration < 60; ++iteration) {
        tangent.linearise(state);
        if (!tangent.isStable()) {
            return End::Unstable;
        }
        if (tangent.imbalance() < tolerances.imbalance) {
            return tangent.largestStrain() <= tolerances.ultimateStrain ? End::Carried : End::Crushed;
        }
        advance(state, tangent.correction(), iteration < fullSteps ? 1.0 : 0.5);
    }
    return End::NotConverged;
}

MemberSolution raiseLoad(MemberTangent& tangent, const MemberTolerances& tolerances, const MemberState& from,
                         double target) {
    using End = MemberSolution::End;
    MemberSolution solution{End::Carried, from};
    double step = target - from.share;
    for (int attempt = 0; attempt < 400 && solution.state.share < target; ++attempt) {
        MemberState trial = solution.state;
        trial.share = std::min(target, trial.share + step);
        const double tried = trial.share - solution.state.share;
        const End end = balance(tangent, tolerances, trial);
        if (end == End::Carried) {
            solution.state = trial;
        } else if (tried <= tolerances.share * solution.state.share) {
            return {end, solution.state};
        } else if (trial.share < 1e-9 * target) {
            break;
        } else {
            step = tried / 2.0;
        }
    }
    solution.end = solution.state.share < target ? End::NotConverged : End::Carried;
    return solution;
}

} // namespace prumo
