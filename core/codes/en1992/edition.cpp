#include "core/codes/en1992/edition.h"

#include "core/codes/en1992/detailing.h"

#include <map>

namespace prumo::en1992 {
namespace {

using Rows = std::vector<ParameterRow<Parameters>>;

/// Release 1.0 would ignore it.
OptionSpec unknownToFirstRelease(OptionSpec option) {
    option.fileVersion = 2;
    return option;
}

OptionSpec onlyWith(OptionSpec option, std::string_view other, std::vector<std::string_view> choices) {
    option.onlyWith = {other, std::move(choices)};
    return option;
}

ParameterRow<Parameters> annexRow() {
    OptionSpec option{
        .key = Annex::key,
        .label = PRUMO_TEXT("core", "National annex"),
        .help = PRUMO_TEXT("core", "It sets the defaults of the options below. One that you type goes over it"),
        .fileVersion = 2};
    std::ranges::transform(annexes(), std::back_inserter(option.choices), &Annex::choice);
    return {&Parameters::annexId, option};
}

Rows rowsOf2004() {
    return {
        {&Parameters::alphaCc,
         numberOption(Parameters::alphaCcKey, PRUMO_TEXT("core", "αcc"),
                      PRUMO_TEXT("core", "Factor for long-term effects on the strength of concrete, 3.1.6"),
                      {0.8, 1.0})},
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
        {&Parameters::shearConstant,
         numberOption("en_shear_constant", PRUMO_TEXT("core", "CRd,c · γc"),
                      PRUMO_TEXT("core", "Constant of the shear strength without ties, 6.2.2"), {0.1, 0.2})},
        {&Parameters::fullStruts,
         {.key = Parameters::fullStrutsKey,
          .label = PRUMO_TEXT("core", "αcw = 1"),
          .help = PRUMO_TEXT("core", "Take αcw as 1 under any compression, as 6.2.3 recommends with no prestress")}},
        {&Parameters::largestSteelRatio,
         numberOption("en_largest_steel_ratio", PRUMO_TEXT("core", "Largest steel ratio"),
                      PRUMO_TEXT("core", "Most longitudinal steel over the section's area, away from laps, 9.5.2"),
                      {0.02, 0.09}, Dimension::Percent)},
    };
}

Rows rowsOf2023() {
    return {
        {&Parameters::kTc,
         unknownToFirstRelease(numberOption(
             "en_k_tc", PRUMO_TEXT("core", "ktc"),
             PRUMO_TEXT("core", "Factor for sustained loads on the strength of concrete, 5.1.6. It is 1 only if the "
                                "design load comes after three months, and fck is a 28-day strength"),
             {0.8, 1.0}))},
        {&Parameters::gammaV,
         unknownToFirstRelease(numberOption("en_gamma_v", PRUMO_TEXT("core", "γV, shear"),
                                            PRUMO_TEXT("core", "Partial factor on the shear strength without ties"),
                                            {1.0, 2.0}))},
    };
}

/// EN 1990.
Rows combinationRows(const Edition& edition) {
    constexpr std::string_view key = "en_combination";
    const bool renumbered = edition.isSecondGeneration;
    OptionSpec psi0Live =
        numberOption(Parameters::psi0LiveKey, PRUMO_TEXT("core", "ψ0, live"),
                     PRUMO_TEXT("core", "Combination factor of live loads other than storage and roofs"), {0.0, 1.0});
    if (!edition.isSecondGeneration) {
        psi0Live.onlyWith = {Annex::key};
        for (const Annex& annex : annexes()) {
            if (!annex.livePsi0) {
                psi0Live.onlyWith->choices.push_back(annex.choice.id);
            }
        }
    }
    return {
        {&Parameters::combination,
         {.key = key,
          .label = PRUMO_TEXT("core", "Combination rule"),
          .help = PRUMO_TEXT("core",
                             "The expression of EN 1990 for persistent situations. Of a pair, the worse one counts"),
          .choices = {{"6.10", Text{renumbered ? "8.12" : "6.10"}},
                      {"6.10ab", Text{renumbered ? "8.13" : "6.10a, 6.10b"}},
                      {"6.10ab-permanent",
                       renumbered ? Text{"8.14"} : PRUMO_TEXT("core", "6.10a with G alone, 6.10b")}},
          .fileVersion = 2}},
        {&Parameters::xi,
         onlyWith(
             unknownToFirstRelease(numberOption(
                 "en_xi", Text{"ξ"},
                 PRUMO_TEXT("core", "Reduction of unfavourable permanent loads beside a leading action"), {0.75, 1.0})),
             key, {"6.10ab", "6.10ab-permanent"})},
        {&Parameters::consequenceFactor,
         unknownToFirstRelease(numberOption(
             "en_consequence_factor", PRUMO_TEXT("core", "Consequence factor"),
             PRUMO_TEXT("core", "kF, or KFI, on every unfavourable load factor: 0.9, 1 and 1.1 for CC1, CC2 and CC3"),
             {0.8, 1.3}))},
        {&Parameters::psi0Live, psi0Live},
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
    };
}

Rows rowsOfBothEditions() {
    return {
        {&Parameters::gammaCE,
         numberOption("en_gamma_ce", PRUMO_TEXT("core", "γcE"),
                      PRUMO_TEXT("core", "Partial factor on the modulus of concrete"), {1.0, 2.0})},
        {&Parameters::largestCotTheta,
         numberOption("en_largest_cot_theta", PRUMO_TEXT("core", "Largest cot θ"),
                      PRUMO_TEXT("core", "Limit on the slope of the struts in shear"), {1.0, 3.0})},
        {&Parameters::coverDeviation,
         numberOption("en_cover_deviation_mm", PRUMO_TEXT("core", "Δcdev"),
                      PRUMO_TEXT("core", "Allowance for deviation of the cover"), {0.0, 30.0}, Dimension::Length)},
        {&Parameters::leastSteelRatio,
         numberOption("en_least_steel_ratio", PRUMO_TEXT("core", "Least steel ratio"),
                      PRUMO_TEXT("core", "Least longitudinal steel over the section's area"), {0.002, 0.02},
                      Dimension::Percent)},
        {&Parameters::leastBar,
         numberOption("en_least_bar_mm", PRUMO_TEXT("core", "Thinnest bar"),
                      PRUMO_TEXT("core", "Least diameter of a longitudinal bar"), {6.0, 20.0}, Dimension::Diameter)},
        {&Parameters::tieSpacingInBars,
         numberOption("en_tie_spacing_in_bars", PRUMO_TEXT("core", "Tie spacing / Ø"),
                      PRUMO_TEXT("core", "Largest spacing of the ties, in diameters of the thinnest bar"), {6.0, 20.0},
                      Dimension::Count)},
        {&Parameters::largestTieSpacing,
         numberOption("en_largest_tie_spacing_mm", PRUMO_TEXT("core", "Largest tie spacing"),
                      PRUMO_TEXT("core", "Largest spacing of the ties, whatever the bars"), {100.0, 400.0},
                      Dimension::Length)},
    };
}

} // namespace

std::string_view Edition::clause(std::string_view older) const {
    static const std::map<std::string_view, std::string_view> in2023{{"3.1.2", "5.1.3"},
                                                                     {"3.2.2", "5.2.2"},
                                                                     {"3.1.5", "5.1.6"},
                                                                     {"3.1.6", "5.1.6"},
                                                                     {"3.1.7", "8.1.2"},
                                                                     {"3.2.7", "5.2.4"},
                                                                     {"4.4.1", "6.5, P"},
                                                                     {"5.2(5)", "7.2.1"},
                                                                     {"5.2(7)", "7.2.1"},
                                                                     {"5.8.3.1", "O.6"},
                                                                     {"5.8.3.2", "O.5"},
                                                                     {"5.8.4", "7.4.2"},
                                                                     {"5.8.6", "7.4.3"},
                                                                     {"5.8.6(3)", "7.4.3"},
                                                                     {"5.8.6(4)", "2004: 5.8.6(4)"},
                                                                     {"5.8.8.2", "O.7"},
                                                                     {"5.8.8.2(2)", "O.7"},
                                                                     {"5.8.8.2(3)", "O.7"},
                                                                     {"5.8.8.3", "O.7"},
                                                                     {"5.8.8.3(2)", "O.7"},
                                                                     {"5.8.8.3(3)", "O.7"},
                                                                     {"5.8.8.3(4)", "O.7"},
                                                                     {"5.8.9(4)", "8.1.1(8)"},
                                                                     {"6.1(4)", "8.1.1(5)"},
                                                                     {"6.2.1", "8.2.1"},
                                                                     {"6.2.2", "8.2.2"},
                                                                     {"6.2.2(6)", "8.2.2"},
                                                                     {"6.2.3", "8.2.3"},
                                                                     {"6.2.3(2)", "8.2.3"},
                                                                     {"6.2.3(3)", "8.2.3"},
                                                                     {"6.3.1(2)", "2004: 6.3.1(2)"},
                                                                     {"6.3.2(1)", "2004: 6.3.2(1)"},
                                                                     {"6.3.2(2)", "2004: 6.3.2(2)"},
                                                                     {"6.3.2(3)", "2004: 6.3.2(3)"},
                                                                     {"6.3.2(4)", "2004: 6.3.2(4)"},
                                                                     {"6.3.2(5)", "2004: 6.3.2(5)"},
                                                                     {"8.2", "11.2"},
                                                                     {"8.7.2(4)", "2004: 8.7.2(4)"},
                                                                     {"8.8(4)", "2004: 8.8(4)"},
                                                                     {"9.2.2(5)", "12.2"},
                                                                     {"9.2.2(6)", "12.3"},
                                                                     {"9.2.2(8)", "2004: 9.2.2(8)"},
                                                                     {"9.2.3(2)", "2004: 9.2.3(2)"},
                                                                     {"9.2.3(3)", "2004: 9.2.3(3)"},
                                                                     {"9.2.3(4)", "2004: 9.2.3(4)"},
                                                                     {"9.5.2(1)", "12.6"},
                                                                     {"9.5.2(2)", "12.6"},
                                                                     {"9.5.2(3)", "12.6"},
                                                                     {"9.5.2(4)", "12.6"},
                                                                     {"9.5.3(1)", "12.6"},
                                                                     {"9.5.3(3)", "12.6"},
                                                                     {"9.5.3(4)", "12.6"},
                                                                     {"9.5.3(6)", "12.6"},
                                                                     {"H.2", "2004: H.2"}};
    const auto found = isSecondGeneration ? in2023.find(older) : in2023.end();
    return found != in2023.end() ? found->second : older;
}

void Edition::renumber(Trace* trace) const {
    if (trace != nullptr) {
        trace->renumber([this](std::string_view older) { return clause(older); });
    }
}

void Edition::renumber(std::span<Finding> findings) const {
    for (Finding& finding : findings) {
        finding.clause = clause(finding.clause);
    }
}

Parameters::Parameters(const Edition& of)
    : SharedParameters{.gammaC = 1.5, .gammaS = 1.15, .gammaG = 1.35, .gammaQ = 1.5}, edition(&of) {
    if (of.isSecondGeneration) {
        gammaCE = 1.5;
        leastBar = 12.0;
        largestTieSpacing = 300.0;
    }
}

const Annex& Parameters::annex() const {
    return *std::ranges::find(annexes(), annexId, [](const Annex& each) { return each.choice.id; });
}

ParameterTable<Parameters> parameterTable(const Edition& edition) {
    ParameterTable table{Parameters(edition)};
    if (!edition.isSecondGeneration) {
        table.add<Parameters>({annexRow()});
    }
    table.add<SharedParameters>({exposureRow(), torsionRow()});
    table.add(partialFactorRows());
    table.add(combinationRows(edition));
    table.add(sectionModelRows());
    table.add(edition.isSecondGeneration ? rowsOf2023() : rowsOf2004());
    table.add(rowsOfBothEditions());
    return table;
}

} // namespace prumo::en1992
