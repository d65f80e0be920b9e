#pragma once

namespace prumo {

/// Mean behaviour under the fib Model Code 2010 (5.1), with no partial factors. Strains and stresses are positive.
/// Any value may be set apart from the others, as a sample of a reliability analysis does.
struct MeanMaterial {
    double fc = 0.0;
    double fct = 0.0;
    double concreteModulus = 0.0; ///< Eci
    double peakStrain = 0.0;      ///< εc1
    double limitStrain = 0.0;     ///< εc,lim
    double fy = 0.0;
    double steelModulus = 200e3;
};

/// The laws that follow from a mean cylinder strength and a yield stress.
[[nodiscard]] MeanMaterial meanMaterial(double fc, double fy);

} // namespace prumo
