#pragma once

#include <cstdint>
#include <limits>
#include <optional>

namespace prumo {

enum class ConcreteLaw : std::uint8_t { ParabolaRectangle, Block };

/// A factor on the section's whole strength that follows the tension in the farthest bar, linearly between limits.
struct StrengthReduction {
    double inCompression = 1.0;
    double inTension = 1.0;
    double compressionUpTo = 0.0; ///< tensile strain, positive
    double tensionFrom = 1.0;
    /// From this nominal force up to the balanced one, the factor stays below a line that falls from `inTension` to
    /// `inCompression`.
    std::optional<double> limitedFromForce;
};

/// A code's rules for the ultimate strength of a section, as data. Strains and stresses are positive.
struct StrengthModel {
    ConcreteLaw law = ConcreteLaw::ParabolaRectangle;
    double peakStress = 0.0;        ///< the parabola's plateau
    double peakStrain = 2.0e-3;     ///< εc2
    double ultimateStrain = 3.5e-3; ///< εcu
    double exponent = 2.0;          ///< n
    double blockStress = 0.0;
    double blockDepth = 0.8; ///< over the depth of the neutral axis
    /// The block loses 10 % where the compressed zone narrows towards its most compressed fibre.
    bool cutsNarrowingBlock = false;
    /// A wholly compressed section turns about the fibre at εc2. Otherwise its edge stays at εcu.
    bool pivotC = true;
    bool barsDisplaceConcrete = false;

    double yieldStress = 0.0;
    double steelModulus = 0.0;
    std::optional<double> steelStrainLimit; ///< in tension

    StrengthReduction reduction;
    double axialCap = std::numeric_limits<double>::infinity(); ///< the most design compression, after the reduction

    [[nodiscard]] double yieldStrain() const { return yieldStress / steelModulus; }
};

/// The stress–strain laws that a design code gives for deformations. Concrete carries no tension and steel is
/// elastic-plastic. Strains and stresses are positive.
struct DeformationLaw {
    enum class Curve : std::uint8_t {
        Parabola, ///< peak·[1 − (1 − η)^shape] up to η = ε/εpeak = 1, and then the peak
        Sargin,   ///< peak·(shape·η − η²)/[1 + (shape − 2)·η], which falls past the peak
    };

    Curve curve = Curve::Parabola;
    double peakStress = 0.0;
    double peakStrain = 2.0e-3;
    double ultimateStrain = 3.5e-3;
    double shape = 2.0;
    double yieldStress = 0.0;
    double steelModulus = 0.0;
    double steelStrainLimit = std::numeric_limits<double>::infinity(); ///< ends a moment–curvature curve
    bool barsDisplaceConcrete = false;

    /// Creep: every strain of the concrete's law times this factor.
    [[nodiscard]] DeformationLaw stretched(double factor) const;
};

} // namespace prumo
