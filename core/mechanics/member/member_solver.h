#pragma once

#include "core/mechanics/member/nonlinear_section.h"
#include "core/model/load.h"

namespace prumo {

/// One plane of a member. It is pinned over its effective length; a cantilever is the upper half of such a member.
struct MemberPlane {
    double effectiveLength = 0.0;
    bool cantilever = false;
    MomentDiagram moments; ///< first-order, from the bottom to the top
    double bow = 0.0;      ///< the amplitude of a half-sine over the effective length, with the sign of its moment
};

struct MemberProblem {
    DeformationLaw law;
    double n = 0.0; ///< in compression
    PerAxis<MemberPlane> planes;
};

/// Stations lie at equal fractions of each plane's length, from the bottom to the top.
inline constexpr std::size_t memberIntervals = 24;

struct StationState {
    StrainPlane strain;
    /// What deflection adds to the load's eccentricity. At a cantilever's base it is the drift of the top.
    PerAxis<double> deflection;
};

/// An equilibrium under `share` times the problem's force and moments.
struct MemberState {
    double share = 0.0;
    std::array<StationState, memberIntervals + 1> stations;
};

/// The forces that the problem puts on a station in this state.
[[nodiscard]] Forces stationForces(const MemberProblem& problem, const MemberState& state, std::size_t station);

struct MemberSolution {
    enum class End : std::uint8_t {
        Carried,  ///< the whole load, in stable equilibrium
        Unstable, ///< the path peaks or branches below it
        Crushed,  ///< the concrete reaches its ultimate strain below it
        NotConverged,
    };

    End end = End::NotConverged;
    MemberState state; ///< the last stable one; it is within `memberShareTolerance` of the end of the path
};

inline constexpr double memberShareTolerance = 1e-4;

/// Raises the load from zero to `share` times the problem's, through stable equilibria alone, in both planes together.
[[nodiscard]] MemberSolution solveMember(const NonlinearSection& section, const MemberProblem& problem,
                                         double share = 1.0);

/// The strains at which a section alone carries these forces. Empty where it does not.
[[nodiscard]] std::optional<StrainPlane> strainPlaneUnder(const NonlinearSection& section, const DeformationLaw& law,
                                                          const Forces& forces);

struct LoadPath {
    std::vector<MemberState> states; ///< from no load, past the peak, until the concrete crushes or the load has fallen
    std::size_t peak = 0;            ///< the last stable state
    MemberSolution::End end = MemberSolution::End::NotConverged; ///< what sets the peak
};

/// The whole path under proportional load, whatever the problem's own load is.
[[nodiscard]] LoadPath followLoadPath(const NonlinearSection& section, const MemberProblem& problem);

} // namespace prumo
