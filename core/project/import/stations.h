#pragma once

#include "core/model/load.h"

#include <span>

namespace prumo {

/// The internal forces at one place along a member.
struct StationForces {
    double station = 0.0; ///< grows upwards
    double n = 0.0;
    PerAxis<double> moment;
    std::optional<double> vx;
    std::optional<double> vy;
    double torque = 0.0;
};

// These take stations in order from the bottom, at least one.

/// The end moments, with the greater compression of the two ends and the largest shears and torque. Where the moments
/// do not run straight from end to end, the one at mid-height is given too.
[[nodiscard]] Load loadOfStations(std::span<const StationForces> stations, const std::string& name);

/// The same for a response spectrum, whose signs mean nothing: each force is the largest magnitude at its place. A
/// moment between the ends that exceeds both is taken along the whole member.
[[nodiscard]] Load spectrumOfStations(std::span<const StationForces> stations);
/// The larger magnitude of each force of the two, with the settings of the first.
[[nodiscard]] Load largerMagnitudes(Load one, const Load& other);

/// What `load`, made of these stations, leaves uncovered.
struct FurtherLoads {
    std::vector<Load> otherAxialForces; ///< N that is in tension or over 10 % lower elsewhere, or higher in between
    std::vector<Load> peaks;            ///< a moment between the ends that exceeds both, along the whole member
};
[[nodiscard]] FurtherLoads furtherLoads(std::span<const StationForces> stations, const Load& load);

/// The corners of the box that an envelope's Max and Min rows span: either extreme of N with either of Mx and either
/// of My, the same extreme being taken at both ends. Whatever acted together lies within them. Where one of the two
/// rows is lacking (empty), moments are taken in both senses. Corners equal to one of `known` are left out.
[[nodiscard]] std::vector<Load> combinationsOfExtremes(std::span<const StationForces> one,
                                                       std::span<const StationForces> other, const std::string& name,
                                                       std::span<const Load> known);

} // namespace prumo
