#pragma once

#include "core/codes/parameters.h"

namespace prumo::en1992 {

/// The nationally determined parameters and the code's other choices, at the values recommended in 2004.
/// `parameterTable` says what each one is.
struct Parameters : SharedParameters {
    static constexpr std::string_view fullStrutsKey = "en_full_struts";
    static constexpr std::string_view alphaCcKey = "alpha_cc";

    constexpr Parameters() : SharedParameters{.gammaC = 1.5, .gammaS = 1.15, .gammaG = 1.35, .gammaQ = 1.5} {}

    double alphaCc = 1.0;
    double gammaCE = 1.2;
    double inverseTheta0 = 200.0;
    double slendernessConstant = 20.0;
    double curvatureDivisor = 10.0;
    double psi0Live = 0.7;
    double psi0Wind = 0.6;
    double psi0Snow = 0.5;
    double psi2Snow = 0.0;
    double shearConstant = 0.18;
    double largestCotTheta = 2.5;
    bool fullStruts = false;
    double coverDeviation = 10.0;
    double leastSteelRatio = 0.002;
    double largestSteelRatio = 0.04;
    double leastBar = 8.0;
    double tieSpacingInBars = 20.0;
    double largestTieSpacing = 400.0;
};

/// All that differs between editions.
struct Edition {
    std::string_view id;
    std::string_view name;
    Range concreteStrength; ///< 3.1.2
    Range steelStrength;    ///< 3.2.2
    Parameters recommended;
};

inline constexpr Edition of2004{
    .id = "en1992-2004", .name = "EN 1992-1-1:2004", .concreteStrength = {12.0, 90.0}, .steelStrength = {400.0, 600.0}};

/// The newest first.
inline constexpr std::array editions{&of2004};

[[nodiscard]] ParameterTable<Parameters> parameterTable(const Edition& edition);

} // namespace prumo::en1992
