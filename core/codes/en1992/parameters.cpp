#include "core/codes/en1992/parameters.h"

namespace prumo::en1992 {

void addParameters(std::vector<OptionSpec>& specs) {
    const auto add = [&](std::string_view key, Text label, Text help, double recommended, Range range,
                         Dimension dimension = Dimension::None) {
        specs.push_back({key, label, help, recommended, range.low, range.high, {}, dimension});
    };
    add(parameter::alphaCc, PRUMO_TEXT("core", "αcc"),
        PRUMO_TEXT("core", "Factor for long-term effects on the strength of concrete, 3.1.6"), 1.0, {0.8, 1.0});
    add(parameter::gammaCE, PRUMO_TEXT("core", "γcE"),
        PRUMO_TEXT("core", "Partial factor on the modulus of concrete, 5.8.6"), 1.2, {1.0, 2.0});
    add(parameter::inverseTheta0, PRUMO_TEXT("core", "1/θ0"),
        PRUMO_TEXT("core", "Inverse of the basic angle of the imperfection, 5.2"), 200.0, {100.0, 400.0},
        Dimension::Count);
    add(parameter::slendernessConstant, PRUMO_TEXT("core", "Constant of λlim"),
        PRUMO_TEXT("core", "The number that multiplies A·B·C/√n in the slenderness limit, 5.8.3.1"), 20.0, {0.0, 30.0});
    add(parameter::curvatureDivisor, PRUMO_TEXT("core", "c, for curvature"),
        PRUMO_TEXT("core", "Divisor of the deflection in 5.8.8.2: 10 for a sine, 8 for a uniform curvature"), 10.0,
        {8.0, 10.0});
    add(parameter::psi0Live, PRUMO_TEXT("core", "ψ0, live"),
        PRUMO_TEXT("core", "Combination factor of live loads other than storage and roofs"), 0.7, {0.0, 1.0});
    add(parameter::psi0Wind, PRUMO_TEXT("core", "ψ0, wind"), PRUMO_TEXT("core", "Combination factor of wind"), 0.6,
        {0.0, 1.0});
    add(parameter::psi0Snow, PRUMO_TEXT("core", "ψ0, snow"),
        PRUMO_TEXT("core", "Combination factor of snow: 0.7 above 1000 m and in the Nordic countries"), 0.5,
        {0.0, 1.0});
    add(parameter::psi2Snow, PRUMO_TEXT("core", "ψ2, snow"),
        PRUMO_TEXT("core", "Quasi-permanent factor of snow: 0.2 above 1000 m and in the Nordic countries"), 0.0,
        {0.0, 1.0});
    add(parameter::shearConstant, PRUMO_TEXT("core", "CRd,c · γc"),
        PRUMO_TEXT("core", "Constant of the shear strength without ties, 6.2.2"), 0.18, {0.1, 0.2});
    add(parameter::largestCotTheta, PRUMO_TEXT("core", "Largest cot θ"),
        PRUMO_TEXT("core", "Limit on the slope of the struts in shear, 6.2.3"), 2.5, {1.0, 3.0});
    specs.push_back({parameter::fullStruts, PRUMO_TEXT("core", "αcw = 1"),
                     PRUMO_TEXT("core", "Take αcw as 1 under any compression, as 6.2.3 recommends with no prestress"),
                     false});
    add(parameter::coverDeviation, PRUMO_TEXT("core", "Δcdev"),
        PRUMO_TEXT("core", "Allowance for deviation of the cover, 4.4.1.3"), 10.0, {0.0, 30.0}, Dimension::Length);
    add(parameter::leastSteelRatio, PRUMO_TEXT("core", "Least steel ratio"),
        PRUMO_TEXT("core", "Least longitudinal steel over the section's area, 9.5.2"), 0.002, {0.002, 0.02},
        Dimension::Percent);
    add(parameter::largestSteelRatio, PRUMO_TEXT("core", "Largest steel ratio"),
        PRUMO_TEXT("core", "Most longitudinal steel over the section's area, away from laps, 9.5.2"), 0.04,
        {0.02, 0.09}, Dimension::Percent);
    add(parameter::leastBar, PRUMO_TEXT("core", "Thinnest bar"),
        PRUMO_TEXT("core", "Least diameter of a longitudinal bar, 9.5.2"), 8.0, {6.0, 20.0}, Dimension::Diameter);
    add(parameter::tieSpacingInBars, PRUMO_TEXT("core", "Tie spacing / Ø"),
        PRUMO_TEXT("core", "Largest spacing of the ties, in diameters of the thinnest bar, 9.5.3"), 20.0, {6.0, 20.0},
        Dimension::Count);
    add(parameter::largestTieSpacing, PRUMO_TEXT("core", "Largest tie spacing"),
        PRUMO_TEXT("core", "Largest spacing of the ties, whatever the bars, 9.5.3"), 400.0, {100.0, 400.0},
        Dimension::Length);
}

} // namespace prumo::en1992
