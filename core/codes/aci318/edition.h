#pragma once

#include "core/codes/aci318/constants.h"
#include "core/codes/parameters.h"

namespace prumo::aci318 {

/// All that differs between editions.
struct Edition {
    std::string_view id;
    std::string_view name;
    double largestYield = 0.0;                     ///< 20.2.2.4; it admits the grade in either units
    std::optional<double> tensionControlledStrain; ///< Table 21.2.2; εty + 0.003 where there is none
    bool shearHasSizeEffect = false;               ///< Table 22.5.5.1, in place of 22.5.6 and 22.5.7
    bool limitsBiaxialShear = false;               ///< 22.5.1.11
    bool hasGradeFactor = false;                   ///< ψg, 25.4.2
    bool confinesHighStrengthLaps = false;         ///< 10.7.1.3
    std::string_view coverClause;
    std::string_view magnificationClause;
    bool limitsReductionByForce = false; ///< 21.2.2.3
    bool knowsStrengthLevelSnow = false; ///< Table 5.3.1, after ASCE 7-22
    bool floorsConcreteShear = false;    ///< 22.5.5.1.1
    bool borrowsDetailing = false; ///< its chapters 19, 20 and 25 are not established, and those of 318-19 stand in
    int fileVersion = 1;

    // Of chapter 18.
    bool hasSeismicRulesOf2019 = false; ///< Grade 80, bond, hoops by grade, and gravity columns checked at their drift
    bool easesSeismicBond = false;      ///< Ktr may stand for the rule on bond, of which gravity columns are free
};

inline constexpr Edition of2014{.id = "aci318-14",
                                .name = "ACI 318-14",
                                .largestYield = 552.0, // Grade 80
                                .tensionControlledStrain = 5e-3,
                                .coverClause = "20.6.1.3.1",
                                .magnificationClause = "6.2.6"};

inline constexpr Edition of2019{.id = "aci318-19",
                                .name = "ACI 318-19",
                                .largestYield = 690.0, // Grade 100
                                .shearHasSizeEffect = true,
                                .limitsBiaxialShear = true,
                                .hasGradeFactor = true,
                                .confinesHighStrengthLaps = true,
                                .coverClause = "20.5.1.3.1",
                                .magnificationClause = "6.2.5.3",
                                .hasSeismicRulesOf2019 = true};

inline constexpr Edition of2025 = [] {
    Edition revised = of2019;
    revised.id = "aci318-25";
    revised.name = "ACI 318-25";
    revised.limitsReductionByForce = revised.knowsStrengthLevelSnow = true;
    revised.floorsConcreteShear = revised.borrowsDetailing = true;
    revised.easesSeismicBond = true;
    revised.fileVersion = 2;
    return revised;
}();

/// The newest first.
inline constexpr std::array editions{&of2025, &of2019, &of2014};

/// An edition, with what a column has chosen within it.
struct Parameters : SharedParameters {
    static constexpr std::string_view inchPound = "inch-pound";
    static constexpr std::string_view constantsKey = "aci_constants";
    static constexpr std::string_view realEndRatioKey = "aci_real_end_ratio";

    explicit Parameters(const Edition& of)
        : SharedParameters{.concreteLaw = "block", .barsDisplaceConcrete = true}, edition(&of) {}

    const Edition* edition;
    std::string_view stiffnessFormula = "b";
    std::string_view constants = "metric";
    bool reducesLive = false;
    bool realEndRatio = false;

    [[nodiscard]] const Constants& chosenConstants() const {
        return constants == inchPound ? inchPoundConstants : metricConstants;
    }
};

[[nodiscard]] ParameterTable<Parameters> parameterTable(const Edition& edition);

} // namespace prumo::aci318
