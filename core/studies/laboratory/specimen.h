#pragma once

#include "core/codes/code.h"
#include "core/mechanics/mean/mean_column.h"
#include "core/model/names.h"

namespace prumo {

/// A pinned rectangular column that was loaded to failure. Strengths are measured ones, not design values.
struct Specimen {
    std::string collection;
    std::string series; ///< authors and year
    std::string id;
    Rectangle shape;
    std::vector<Bar> bars;
    double length = 0.0;
    PerAxis<double> eccentricity; ///< at the top; that about x lies along y
    double endRatio = 1.0;        ///< the bottom's eccentricity over the top's
    double fc = 0.0;
    double fy = 0.0;
    std::optional<double> tieRatio;
    std::optional<double> testLoad;
    PerAxis<std::optional<double>> deflection; ///< the measured second-order eccentricity
    std::string repeats;                       ///< the id of another row of the same specimen
    std::string assumed;                       ///< the fields that the source did not give
    std::string note;
    bool doubtful = false;

    [[nodiscard]] bool hasMeasuredDeflection() const { return testLoad && (deflection.x || deflection.y); }
    [[nodiscard]] bool isBiaxial() const { return eccentricity.x != 0.0 && eccentricity.y != 0.0; }
    /// The plane with the larger eccentricity for its depth; under a centred load, the more slender one.
    [[nodiscard]] Axis mainAxis() const;
    [[nodiscard]] bool bendsAbout(Axis axis) const { return isBiaxial() || axis == mainAxis(); }
};

/// What tests are sorted and compared by.
enum class Trait : std::uint8_t { Slenderness, Strength, Eccentricity, SteelRatio, TieRatio };

[[nodiscard]] Dimension dimensionOf(Trait trait);

struct Traits {
    double slenderness = 0.0;
    double strength = 0.0;
    double eccentricity = 0.0; ///< e/d
    double steelRatio = 0.0;   ///< all the bars over the gross area
    std::optional<double> tieRatio;

    [[nodiscard]] std::optional<double> operator[](Trait trait) const;
};

/// Of a section bent about one axis; d runs from the compressed face to the farthest bar.
[[nodiscard]] Traits traitsOf(const Section& section, Axis axis, double effectiveLength, double eccentricity,
                              double fc);
/// In the specimen's main plane.
[[nodiscard]] Traits traitsOf(const Specimen& specimen);

[[nodiscard]] MeanColumn meanColumnOf(const Specimen& specimen);

/// The specimen as a column under NBR 6118:2014, with its measured strengths, no creep, and its failure load (or a
/// nominal one) as the design load. Unfactored, its partial factors are 1.
[[nodiscard]] Column columnOf(const Specimen& specimen, Strengths strengths);

template <>
struct Names<Trait> {
    static constexpr auto all = std::to_array<Named<Trait>>({
        {Trait::Slenderness, "slenderness", PRUMO_TEXT("core", "Slenderness λ")},
        {Trait::Strength, "fc", PRUMO_TEXT("core", "Concrete strength fc")},
        {Trait::Eccentricity, "e_over_d", PRUMO_TEXT("core", "Eccentricity e/d")},
        {Trait::SteelRatio, "steel_ratio", PRUMO_TEXT("core", "Steel ratio ρl")},
        {Trait::TieRatio, "tie_ratio", PRUMO_TEXT("core", "Tie ratio ρw")},
    });
};

} // namespace prumo
