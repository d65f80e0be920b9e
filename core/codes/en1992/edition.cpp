#include "core/codes/en1992/edition.h"

#include "core/codes/en1992/detailing.h"

namespace prumo::en1992 {

ParameterTable<Parameters> parameterTable(const Edition& edition) {
    ParameterTable table(edition.recommended);
    table.add<SharedParameters>({exposureRow()});
    table.add(partialFactorRows());
    table.add(sectionModelRows());
    table.add({
        {&Parameters::alphaCc,
         numberOption(Parameters::alphaCcKey, PRUMO_TEXT("core", "αcc"),
                      PRUMO_TEXT("core", "Factor for long-term effects on the strength of concrete, 3.1.6"),
                      {0.8, 1.0})},
        {&Parameters::gammaCE,
         numberOption("en_gamma_ce", PRUMO_TEXT("core", "γcE"),
                      PRUMO_TEXT("core", "Partial factor on the modulus of concrete, 5.8.6"), {1.0, 2.0})},
        {&Parameters::inverseTheta0,
         numberOption("en_inverse_theta0", PRUMO_TEXT("core", "1/θ0"),
                      PRUMO_TEXT("core", "Inverse of the basic angle of the imperfection, 5.2"), {100.0, 400.0},
                      Dimension::Count)},
        {&Parameters::slendernessConstant,
         numberOption("en_slenderness_constant", PRUMO_TEXT("core", "Constant of λlim"),
                      PRUMO_TEXT("core", "The number that multiplies A·B·C/√n in the slenderness limit, 5.8.3.1"),
                      {0.0, 30.0})},
        {&Parameters::curvatureDivisor,
         numberOption(
             "en_curvature_c", PRUMO_TEXT("core", "c, for curvature"),
             PRUMO_TEXT("core", "Divisor of the deflection in 5.8.8.2: 10 for a sine, 8 for a uniform curvature"),
             {8.0, 10.0})},
        {&Parameters::psi0Live,
         numberOption("en_psi0_live", PRUMO_TEXT("core", "ψ0, live"),
                      PRUMO_TEXT("core", "Combination factor of live loads other than storage and roofs"), {0.0, 1.0})},
        {&Parameters::psi0Wind, numberOption("en_psi0_wind", PRUMO_TEXT("core", "ψ0, wind"),
                                             PRUMO_TEXT("core", "Combination factor of wind"), {0.0, 1.0})},
        {&Parameters::psi0Snow,
         numberOption("en_psi0_snow", PRUMO_TEXT("core", "ψ0, snow"),
                      PRUMO_TEXT("core", "Combination factor of snow: 0.7 above 1000 m and in the Nordic countries"),
                      {0.0, 1.0})},
        {&Parameters::psi2Snow,
         numberOption(
             "en_psi2_snow", PRUMO_TEXT("core", "ψ2, snow"),
             PRUMO_TEXT("core", "Quasi-permanent factor of snow: 0.2 above 1000 m and in the Nordic countries"),
             {0.0, 1.0})},
        {&Parameters::shearConstant,
         numberOption("en_shear_constant", PRUMO_TEXT("core", "CRd,c · γc"),
                      PRUMO_TEXT("core", "Constant of the shear strength without ties, 6.2.2"), {0.1, 0.2})},
        {&Parameters::largestCotTheta,
         numberOption("en_largest_cot_theta", PRUMO_TEXT("core", "Largest cot θ"),
                      PRUMO_TEXT("core", "Limit on the slope of the struts in shear, 6.2.3"), {1.0, 3.0})},
        {&Parameters::fullStruts,
         {.key = Parameters::fullStrutsKey,
          .label = PRUMO_TEXT("core", "αcw = 1"),
          .help = PRUMO_TEXT("core", "Take αcw as 1 under any compression, as 6.2.3 recommends with no prestress")}},
        {&Parameters::coverDeviation, numberOption("en_cover_deviation_mm", PRUMO_TEXT("core", "Δcdev"),
                                                   PRUMO_TEXT("core", "Allowance for deviation of the cover, 4.4.1.3"),
                                                   {0.0, 30.0}, Dimension::Length)},
        {&Parameters::leastSteelRatio,
         numberOption("en_least_steel_ratio", PRUMO_TEXT("core", "Least steel ratio"),
                      PRUMO_TEXT("core", "Least longitudinal steel over the section's area, 9.5.2"), {0.002, 0.02},
                      Dimension::Percent)},
        {&Parameters::largestSteelRatio,
         numberOption("en_largest_steel_ratio", PRUMO_TEXT("core", "Largest steel ratio"),
                      PRUMO_TEXT("core", "Most longitudinal steel over the section's area, away from laps, 9.5.2"),
                      {0.02, 0.09}, Dimension::Percent)},
        {&Parameters::leastBar, numberOption("en_least_bar_mm", PRUMO_TEXT("core", "Thinnest bar"),
                                             PRUMO_TEXT("core", "Least diameter of a longitudinal bar, 9.5.2"),
                                             {6.0, 20.0}, Dimension::Diameter)},
        {&Parameters::tieSpacingInBars,
         numberOption("en_tie_spacing_in_bars", PRUMO_TEXT("core", "Tie spacing / Ø"),
                      PRUMO_TEXT("core", "Largest spacing of the ties, in diameters of the thinnest bar, 9.5.3"),
                      {6.0, 20.0}, Dimension::Count)},
        {&Parameters::largestTieSpacing,
         numberOption("en_largest_tie_spacing_mm", PRUMO_TEXT("core", "Largest tie spacing"),
                      PRUMO_TEXT("core", "Largest spacing of the ties, whatever the bars, 9.5.3"), {100.0, 400.0},
                      Dimension::Length)},
    });
    return table;
}

} // namespace prumo::en1992
