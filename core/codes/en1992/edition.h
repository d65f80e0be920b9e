#pragma once

#include "core/base/trace.h"
#include "core/codes/en1992/annexes.h"
#include "core/codes/finding.h"
#include "core/codes/parameters.h"

namespace prumo::en1992 {

/// All that differs between editions, but for the recommended values in `Parameters`.
struct Edition {
    std::string_view id;
    std::string_view name;
    Range concreteStrength;
    Range steelStrength;
    /// The second generation has its own strength of concrete, curvature, shear, laps and detailing.
    bool isSecondGeneration = false;

    double roofPsi0 = 0.0;

    /// Rules that both editions share are written with their clause of 2004. This gives this edition's, and marks one
    /// that is carried over because its successor is not established.
    [[nodiscard]] std::string_view clause(std::string_view older) const;
    void renumber(Trace* trace) const;
    void renumber(std::span<Finding> findings) const;
};

inline constexpr Edition of2004{
    .id = "en1992-2004", .name = "EN 1992-1-1:2004", .concreteStrength = {12.0, 90.0}, .steelStrength = {400.0, 600.0}};

inline constexpr Edition of2023{.id = "en1992-2023",
                                .name = "EN 1992-1-1:2023",
                                .concreteStrength = {12.0, 100.0},
                                .steelStrength = {400.0, 700.0},
                                .isSecondGeneration = true,
                                .roofPsi0 = 0.7};

/// The newest first.
inline constexpr std::array editions{&of2023, &of2004};

/// The nationally determined parameters and the code's other choices, at the recommended values.
/// `parameterTable` says what each one is.
struct Parameters : SharedParameters {
    static constexpr std::string_view fullStrutsKey = "en_full_struts";
    static constexpr std::string_view alphaCcKey = "alpha_cc";

    static constexpr std::string_view psi0LiveKey = "en_psi0_live";

    explicit Parameters(const Edition& of);

    [[nodiscard]] const Annex& annex() const;

    const Edition* edition;
    std::string_view annexId = "recommended";
    std::string_view combination = "6.10";
    double xi = 0.85;
    double consequenceFactor = 1.0;
    double kTc = 0.85;
    double gammaV = 1.4;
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

[[nodiscard]] ParameterTable<Parameters> parameterTable(const Edition& edition);

} // namespace prumo::en1992
