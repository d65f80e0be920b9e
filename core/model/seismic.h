#pragma once

#include "core/base/axis.h"
#include "core/base/extras.h"

#include <optional>
#include <vector>

namespace prumo {

/// In EN 1998-1: DCL, DCM, DCH and secondary.
enum class SeismicFrame : std::uint8_t { Ordinary, Intermediate, Special, Gravity };
enum class SteelClass : std::uint8_t { B, C };
enum class ColumnEnd : std::uint8_t { Top, Bottom };

/// What meets one end of a column, in one plane of bending. The strengths are nominal in ACI 318, and design values in
/// EN 1998-1.
struct SeismicJoint {
    ColumnEnd end = ColumnEnd::Top;
    Axis about = Axis::X;
    double beams = 0.0;                  ///< their sum, in the worse sense of sway; 0 for an exempt joint
    std::optional<double> otherColumn;   ///< the least strength of the column across the joint
    std::optional<double> beamsProbable; ///< ΣMpr
    std::optional<double> share;         ///< of that sum, which this column takes; all of it by default
    Extras extras;
    bool operator==(const SeismicJoint&) const = default;
};

/// How a column takes part in resisting earthquakes. One that has nothing to do with them leaves all of it empty.
struct Seismic {
    static constexpr double usualRedundancy = 1.3;
    static constexpr double companionShare = 0.3; ///< of the earthquake along the other direction

    std::optional<SeismicFrame> frame; ///< without one, ductile detailing is not checked
    std::optional<double> clearHeight; ///< between the joints' faces; the member's length by default
    std::optional<bool> orthogonal;    ///< true by default

    // Of ACI 318.
    std::optional<double> sds; ///< in g
    std::optional<double> redundancy;
    std::optional<double> overstrength;
    bool driftChecked = false; ///< a gravity column's forces at the design drift are among its loads

    // Of EN 1998-1.
    std::optional<double> behaviourFactor; ///< q0
    std::optional<double> period;          ///< in seconds
    std::optional<double> cornerPeriod;
    std::optional<SteelClass> steelClass; ///< B by default
    std::optional<double> level;          ///< the storey, counted from 1 at the base

    std::vector<SeismicJoint> joints; ///< at most one for each end and axis
    bool ductility = false;           ///< also give the confined section's moment and curvature
    Extras extras;

    [[nodiscard]] const SeismicJoint* joint(ColumnEnd end, Axis about) const {
        for (const SeismicJoint& each : joints) {
            if (each.end == end && each.about == about) {
                return &each;
            }
        }
        return nullptr;
    }
    bool operator==(const Seismic&) const = default;
};

} // namespace prumo
