#pragma once

#include "core/base/axis.h"
#include "core/base/polygon.h"

/// Concrete confined by hoops, after Mander, Priestley and Park (1988).
namespace prumo {

class Trace;

/// The concrete within the hoops' centreline, and the steel that holds it.
struct HoopedCore {
    enum class Kind : unsigned char { Rectangle, RoundHoops, Spiral };

    Kind kind = Kind::Rectangle;
    Point centre;         ///< from the section's
    PerAxis<double> size; ///< as a section's depth, so that x has the size along y
    PerAxis<int> legs;    ///< of a rectangle, that run along that size
    double hoopDiameter = 0.0;
    double spacing = 0.0;
    double hoopYield = 0.0;
    double squaredGaps = 0.0; ///< Σw′², of the clear gaps between a rectangle's held bars
    double steelArea = 0.0;   ///< of the bars

    [[nodiscard]] bool isRound() const { return kind != Kind::Rectangle; }
    [[nodiscard]] double area() const;
};

/// Mander's curve of stress against strain. Both are positive in compression, and concrete carries no tension.
struct ManderLaw {
    static constexpr double unconfinedPeakStrain = 2e-3;
    static constexpr double spallingStarts = 4e-3;
    static constexpr double spallingEnds = 6.4e-3;
    /// In stronger concrete the initial modulus nears the secant to the peak, and the curve loses its meaning.
    static constexpr double strongestConcrete = 55.0;

    double strength = 0.0;
    double peakStrain = unconfinedPeakStrain;
    double exponent = 2.0; ///< r
    bool spalls = false;   ///< it leaves the curve for a straight line to no stress

    [[nodiscard]] double stress(double strain) const;
};

/// What the hoops make of the concrete.
struct Confinement {
    ManderLaw core;
    ManderLaw cover;
    double effectiveness = 0.0;  ///< ke
    double ultimateStrain = 0.0; ///< of the core, at which a hoop breaks
};

/// The bars leave some concrete in the core. With a trace, it writes its steps there.
[[nodiscard]] Confinement confinementOf(const HoopedCore& core, double concreteStrength, double steelUltimateStrain,
                                        Trace* trace);

} // namespace prumo
