#pragma once

#include "core/base/extras.h"
#include "core/base/polygon.h"

#include <cstdint>
#include <numbers>
#include <optional>
#include <variant>

namespace prumo {

/// Centred on the origin, with b along x and h along y.
struct Rectangle {
    double b = 0.0;
    double h = 0.0;

    bool operator==(const Rectangle&) const = default;
};

/// Centred on the origin.
struct Circle {
    double diameter = 0.0;

    bool operator==(const Circle&) const = default;
};

using Shape = std::variant<Rectangle, Circle, Polygon>;

/// The dimensions that a polygon was made from, kept so that they stay editable. `Section::shape` is always what is
/// analysed.
struct Profile {
    enum class Kind : std::uint8_t { Annulus, L, T, U, I, Cross, Hollow };

    Kind kind = Kind::L;
    double b = 0.0;      ///< overall, along x; a ring's outer diameter
    double h = 0.0;      ///< overall, along y; a ring ignores it
    double web = 0.0;    ///< the thickness of the parts that run along y; a ring's wall
    double flange = 0.0; ///< the thickness of the parts that run along x; a ring ignores it
    Extras extras;

    bool operator==(const Profile&) const = default;
};

[[nodiscard]] constexpr double circleArea(double diameter) {
    return std::numbers::pi / 4.0 * diameter * diameter;
}

struct Bar {
    double x = 0.0;
    double y = 0.0;
    double diameter = 0.0;
    std::optional<double> listedArea; ///< replaces π·d²/4
    Extras extras;

    [[nodiscard]] double area() const { return listedArea.value_or(circleArea(diameter)); }
    bool operator==(const Bar&) const = default;
};

/// A cross-tie that the engineer placed, between two of `Section::bars`.
struct PlacedCrossTie {
    int from = 0;
    int to = 0;
    Extras extras;

    bool operator==(const PlacedCrossTie&) const = default;
};

struct Ties {
    double diameter = 6.3;
    double spacing = 150.0;    ///< a spiral's pitch
    std::optional<double> fyk; ///< that of the bars by default
    bool spiral = false;
    bool crossTies = true; ///< cross-ties are placed wherever the code asks for them
    Extras extras;
    std::vector<PlacedCrossTie> placed; ///< by hand; without `crossTies` they are the only ones
    std::optional<double> endSpacing;   ///< in both end zones and along laps; never more than `spacing`
    std::optional<double> endLength;    ///< of each end zone as built, from the joint's face; by default as required
    bool everyBar = false;              ///< a cross-tie holds every bar along the faces

    [[nodiscard]] double spacingAtEnds() const { return endSpacing.value_or(spacing); }

    bool operator==(const Ties&) const = default;
};

/// How the bars are spliced to those of the next storey.
struct Laps {
    double share = 1.0;           ///< of the bars that lap at one level; 0 for couplers or unbroken bars
    std::optional<double> length; ///< as built; by default the one that the code asks for
    Extras extras;
    bool midHeight = false; ///< the lap is centred in the clear height, and does not start at the floor

    bool operator==(const Laps&) const = default;
};

/// The rule that placed the bars, kept so that they follow a resize. `Section::bars` is always what is analysed.
struct BarPattern {
    enum class Kind : std::uint8_t {
        Corners,
        FacesAlongB, ///< `alongB` bars on each of the two faces of length b
        FacesAlongH, ///< `alongH` bars on each of the two faces of length h
        Perimeter,   ///< `total` bars, spread as evenly as the corners allow
        PerFace,     ///< `alongB` and `alongH`, the corner bars counted in both
    };

    Kind kind = Kind::Corners;
    double diameter = 16.0;
    std::optional<double> listedArea;
    int alongB = 2;
    int alongH = 2;
    int total = 4;
    Extras extras;

    bool operator==(const BarPattern&) const = default;
};

struct Section {
    Shape shape;
    std::vector<Bar> bars;
    std::optional<double> cover; ///< to the outside of the ties
    std::optional<Ties> ties;
    std::optional<BarPattern> pattern;
    std::optional<Laps> laps;
    std::optional<Profile> profile; ///< read it through `profileOf`
    Extras extras;
    bool isAssumed = false; ///< an import copied it from another column, and nobody has given or confirmed it

    bool operator==(const Section&) const = default;
};

} // namespace prumo
