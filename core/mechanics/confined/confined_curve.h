#pragma once

#include <cstdint>
#include <variant>
#include <vector>

namespace prumo {

class ConfinedSection;

struct ConfinedPoint {
    double curvature = 0.0;
    double moment = 0.0;
    double faceStrain = 0.0;
};

/// A confined section's moment against its curvature, at one axial force.
struct ConfinedCurve {
    static constexpr double nominalBarStrain = 0.015;
    static constexpr double usableBarShare = 0.6; ///< of εsu
    static constexpr double residualShare = 0.8;  ///< of the peak moment

    enum class End : std::uint8_t {
        CoreCrushes, ///< its edge reaches its ultimate strain
        BarStretches,
        MomentFalls,
        ForceIsLost, ///< no state nearby carries the axial force
    };

    std::vector<ConfinedPoint> points; ///< from no curvature to the ultimate one
    ConfinedPoint firstYield;          ///< the farthest bar yields, or the face reaches the cover's peak strain
    /// The cover starts to spall, or that bar reaches `nominalBarStrain`; or the curve ends, if that is sooner.
    ConfinedPoint nominal;
    End end = End::CoreCrushes;

    [[nodiscard]] const ConfinedPoint& ultimate() const { return points.back(); }
};

enum class NoConfinedCurve : std::uint8_t {
    ForceTooLarge, ///< the force alone yields the section, or it gives way before it yields
    NotConverged,
};

/// The curvature grows in small steps. At each, the face's strain moves from its last value until the axial force is
/// bracketed, so that the curve stays on its own branch although the concrete softens. Each marked point is then found
/// by halving the step that passed it.
[[nodiscard]] std::variant<ConfinedCurve, NoConfinedCurve> confinedCurve(const ConfinedSection& section, double n);

/// The points alone, up to this curvature or as far as the section carries the force.
[[nodiscard]] std::vector<ConfinedPoint> confinedPointsUpTo(const ConfinedSection& section, double n, double curvature);

} // namespace prumo
