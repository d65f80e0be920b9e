#pragma once

#include "core/model/extras.h"

#include <cstdint>
#include <numbers>
#include <optional>
#include <variant>

namespace prumo {

struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

/// A closed line; its last vertex joins its first.
using Ring = std::vector<Point>;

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

/// Keeps the coordinates and the winding that it was given.
struct Polygon {
    Ring outline;
    std::vector<Ring> holes;

    bool operator==(const Polygon&) const = default;
};

using Shape = std::variant<Rectangle, Circle, Polygon>;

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

struct Ties {
    double diameter = 6.3;
    double spacing = 150.0;    ///< a spiral's pitch
    std::optional<double> fyk; ///< that of the bars by default
    bool spiral = false;
    bool crossTies = true; ///< cross-ties are placed wherever the code asks for them
    Extras extras;

    bool operator==(const Ties&) const = default;
};

/// How the bars are spliced to those of the next storey.
struct Laps {
    double share = 1.0;           ///< of the bars that lap at one level; 0 for couplers or unbroken bars
    std::optional<double> length; ///< as built; by default the one that the code asks for
    Extras extras;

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
    Extras extras;

    bool operator==(const Section&) const = default;
};

} // namespace prumo
