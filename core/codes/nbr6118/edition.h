#pragma once

#include "core/codes/parameters.h"

namespace prumo::nbr6118 {

/// All that differs between editions.
struct Edition {
    /// 8.2.5: above C50, fct,m = 2.12·ln(1 + slope·(fck + offset)).
    struct TensileGain {
        double slope = 0.0;
        double offset = 0.0;
    };

    std::string_view id;
    std::string_view name;
    bool hasBrittlenessFactor = false; ///< ηc, 8.2.10.1
    TensileGain tensileGain;
    double indentedBarBond = 1.0;        ///< η1 of CA-60, 9.3.2.1
    bool shapesCantileverMoment = false; ///< αb may be below 1 in a cantilever, 15.8.2
    bool qualifiesCouplers = false;      ///< 9.5.3
    int fileVersion = 1;
};

inline constexpr Edition of2014{.id = "nbr6118-2014",
                                .name = "NBR 6118:2014",
                                .hasBrittlenessFactor = false,
                                .tensileGain = {.slope = 0.11, .offset = 0.0},
                                .indentedBarBond = 1.4,
                                .shapesCantileverMoment = true};

inline constexpr Edition of2023{.id = "nbr6118-2023",
                                .name = "NBR 6118:2023",
                                .hasBrittlenessFactor = true,
                                .tensileGain = {.slope = 0.1, .offset = 8.0},
                                .indentedBarBond = 1.0,
                                .shapesCantileverMoment = false};

/// The text of 2023 with Amendment 1, which changes no number.
inline constexpr Edition of2026 = [] {
    Edition amended = of2023;
    amended.id = "nbr6118-2026";
    amended.name = "NBR 6118:2026";
    amended.qualifiesCouplers = true;
    amended.fileVersion = 2;
    return amended;
}();

/// The newest first.
inline constexpr std::array editions{&of2026, &of2023, &of2014};

/// An edition, with what a column has chosen within it.
struct Parameters : SharedParameters {
    static constexpr std::string_view minimumEnvelope = "envelope";
    static constexpr std::string_view minimumAloneKey = "nbr_minimum_alone";

    /// Tables 11.1 and 12.1.
    explicit Parameters(const Edition& of)
        : SharedParameters{.gammaC = 1.4, .gammaS = 1.15, .gammaG = 1.4, .gammaQ = 1.4}, edition(&of) {}

    const Edition* edition;
    std::string_view imperfection = minimumEnvelope;
    bool minimumAlone = false;
    std::string_view shearModel = "I";
};

[[nodiscard]] ParameterTable<Parameters> parameterTable(const Edition& edition);

} // namespace prumo::nbr6118
