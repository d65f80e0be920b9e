#pragma once

#include "core/mechanics/member/member_solver.h"

#include <functional>

namespace prumo {

/// The section of every station, as the member's equations see it.
struct StationSection {
    std::function<SectionTangent(const StrainPlane&)> evaluate;
    PerAxis<double> depth;
    /// An imbalance is measured against at least this force, where the section has stresses of its own.
    double leastForce = 0.0;
};

/// The member's equations, linearised at one state.
///
/// Each station holds its section's equilibrium, and central differences tie deflections to curvatures. Eliminating
/// the strains leaves a symmetric matrix of 2 × 2 blocks along three diagonals. It is the second derivative of the
/// potential energy, so the state is stable exactly where it and every section's stiffness are positive definite.
class MemberTangent {
public:
    using Change = std::array<StationState, memberIntervals + 1>;

    MemberTangent(const NonlinearSection& section, const MemberProblem& problem);
    /// Both refer to `problem`.
    MemberTangent(StationSection section, const MemberProblem& problem);

    void linearise(const MemberState& state);

    [[nodiscard]] bool isStable() const { return m_stable; }
    [[nodiscard]] double largestStrain() const { return m_largestStrain; }
    /// The largest unbalanced force at any station, over the force applied.
    [[nodiscard]] double imbalance() const { return m_imbalance; }

    /// Newton's step towards equilibrium at the same load.
    [[nodiscard]] Change correction() const { return solve(m_unbalanced); }
    /// The change of the state for a unit change of its share of the load.
    [[nodiscard]] Change rate() const { return solve(m_perShare); }

private:
    using StationForces = std::array<Forces, memberIntervals + 1>;
    struct Block {
        double xx = 0.0;
        double xy = 0.0;
        double yy = 0.0;
    };

    [[nodiscard]] Change solve(const StationForces& loads) const;
    [[nodiscard]] std::optional<std::size_t> pinnedEndBeside(std::size_t station) const;
    void factorise();

    StationSection m_section;
    const MemberProblem& m_problem;
    PerAxis<double> m_interval;
    StationForces m_firstOrder; ///< with the bow, under the whole load
    StationForces m_perShare;
    StationForces m_unbalanced;
    std::array<Symmetric3, memberIntervals + 1> m_flexibility;
    std::array<Block, memberIntervals> m_inversePivots;
    double m_force = 0.0;
    double m_imbalance = 0.0;
    double m_largestStrain = 0.0;
    bool m_stable = false;
};

/// Adds `factor` times a change to a state's stations.
void advance(MemberState& state, const MemberTangent::Change& change, double factor);

struct MemberTolerances {
    double imbalance = 1e-5;
    double share = memberShareTolerance; ///< of the load at which a path ends
    double ultimateStrain = std::numeric_limits<double>::infinity();
};

/// Newton's method at a fixed load. It gives up at the first unstable iterate, since it would otherwise converge just
/// as well on an unstable branch, or jump over one to an equilibrium that the loading never reaches.
[[nodiscard]] MemberSolution::End balance(MemberTangent& tangent, const MemberTolerances& tolerances,
                                          MemberState& state);

/// Raises the load from `from` towards `target`, halving the step whenever it finds no stable equilibrium.
[[nodiscard]] MemberSolution raiseLoad(MemberTangent& tangent, const MemberTolerances& tolerances,
                                       const MemberState& from, double target);

} // namespace prumo
