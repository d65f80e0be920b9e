#pragma once

#include "core/base/traced.h"

#include <array>

namespace prumo::aci318 {

/// The code is printed twice, with round numbers in each system, and the two differ by a few per cent. Limits are in
/// internal units; the factors of empirical formulas are as printed, for N, mm and MPa or for lb, in and psi.
struct Constants {
    bool inchPound = false;

    double steelModulus = 0.0;    ///< 20.2.2.2
    double concreteModulus = 0.0; ///< on √f′c, 19.2.2.1
    double blockPlateau = 0.0;    ///< Table 22.2.2.4.3
    double blockStep = 0.0;
    double blockEnd = 0.0;
    double leastEccentricity = 0.0; ///< 6.6.4.5.4
    std::array<double, 3> grades{}; ///< the yield strengths of Grades 60, 80 and 100

    struct Shear {
        double largestRoot = 0.0; ///< of f′c, 22.5.3.1 and 25.4.1.4
        double concrete = 0.0;    ///< these five are on √f′c
        double withLittleSteel = 0.0;
        double leastConcrete = 0.0;
        double mostConcrete = 0.0;
        double mostTies = 0.0;
        double compression = 0.0; ///< these two divide Nu/Ag in 318-14
        double tension = 0.0;
        double sizeEffect = 0.0; ///< on d
        double leastTiesOnRoot = 0.0;
        double leastTies = 0.0;
        double largestSpacing = 0.0; ///< a limit
    } shear;

    struct Laps {
        double upToGrade60 = 0.0; ///< on fy, in compression
        double aboveGrade60 = 0.0;
        double least = 0.0;
        double smallBars = 0.0; ///< these two divide the development length
        double largeBars = 0.0;
        double weakConcrete = 0.0; ///< a limit
    } laps;

    double inch = 0.0; ///< what stands for one in the limits on spirals, cover and cross-ties
    double inchAndAHalf = 0.0;

    /// A symbol as it enters an empirical formula, and that formula's result.
    template <typename Number>
    [[nodiscard]] Number in(const Number& symbol, Dimension dimension) const {
        return inchPound ? inInchPound(symbol, dimension) : symbol;
    }
    template <typename Number>
    [[nodiscard]] Number out(const Number& formula, Dimension dimension) const {
        return inchPound ? fromInchPound(formula, dimension) : formula;
    }

    /// A strength in psi that was saved in MPa may be rounded, and is still the same grade.
    [[nodiscard]] constexpr bool exceeds(double strength, double limit) const {
        return strength > limit * (inchPound ? 1.001 : 1.0);
    }
};

inline constexpr Constants metricConstants{.steelModulus = 200e3,
                                           .concreteModulus = 4700.0,
                                           .blockPlateau = 28.0,
                                           .blockStep = 7.0,
                                           .blockEnd = 55.0,
                                           .leastEccentricity = 15.0,
                                           .grades = {420.0, 550.0, 690.0},
                                           .shear = {.largestRoot = 8.3,
                                                     .concrete = 0.17,
                                                     .withLittleSteel = 0.66,
                                                     .leastConcrete = 0.083,
                                                     .mostConcrete = 0.42,
                                                     .mostTies = 0.66,
                                                     .compression = 14.0,
                                                     .tension = 3.5,
                                                     .sizeEffect = 0.004,
                                                     .leastTiesOnRoot = 0.062,
                                                     .leastTies = 0.35,
                                                     .largestSpacing = 600.0},
                                           .laps = {.upToGrade60 = 0.071,
                                                    .aboveGrade60 = 0.13,
                                                    .least = 300.0,
                                                    .smallBars = 2.1,
                                                    .largeBars = 1.7,
                                                    .weakConcrete = 21.0},
                                           .inch = 25.0,
                                           .inchAndAHalf = 40.0};

inline constexpr Constants inchPoundConstants{.inchPound = true,
                                              .steelModulus = 29000.0 * unit::ksi,
                                              .concreteModulus = 57000.0,
                                              .blockPlateau = 4000.0 * unit::psi,
                                              .blockStep = 1000.0 * unit::psi,
                                              .blockEnd = 8000.0 * unit::psi,
                                              .leastEccentricity = 0.6 * unit::inch,
                                              .grades = {60.0 * unit::ksi, 80.0 * unit::ksi, 100.0 * unit::ksi},
                                              .shear = {.largestRoot = 100.0,
                                                        .concrete = 2.0,
                                                        .withLittleSteel = 8.0,
                                                        .leastConcrete = 1.0,
                                                        .mostConcrete = 5.0,
                                                        .mostTies = 8.0,
                                                        .compression = 2000.0,
                                                        .tension = 500.0,
                                                        .sizeEffect = 0.1,
                                                        .leastTiesOnRoot = 0.75,
                                                        .leastTies = 50.0,
                                                        .largestSpacing = 24.0 * unit::inch},
                                              .laps = {.upToGrade60 = 0.0005,
                                                       .aboveGrade60 = 0.0009,
                                                       .least = 12.0,
                                                       .smallBars = 25.0,
                                                       .largeBars = 20.0,
                                                       .weakConcrete = 3000.0 * unit::psi},
                                              .inch = unit::inch,
                                              .inchAndAHalf = 1.5 * unit::inch};

} // namespace prumo::aci318
