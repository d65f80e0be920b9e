#pragma once

#include "core/base/polygon.h"

#include <cstdint>
#include <string>
#include <variant>

namespace prumo::cad {

// Drawings for CAD programs, full size, in millimetres, with y up.

enum class Layer : std::uint8_t { Concrete, Bars, Laps, Ties, Dimensions, Text, Schedule };

/// 2 mm on paper at 1:20.
inline constexpr double textHeight = 40.0;
inline constexpr double linePitch = 1.8 * textHeight;

enum class Justify : std::uint8_t { Left, Centre, Right };

struct Polyline {
    Ring points;
    bool closed = false;
};

struct Disc {
    Point centre;
    double radius = 0.0;
};

struct Lettering {
    Point at; ///< half-way up the letters
    std::string text;
    Justify justify = Justify::Left;
    double height = textHeight;
    double angle = 0.0; ///< radians

    /// A generous estimate: the reader's program chooses the face.
    [[nodiscard]] double width() const;
};

struct Entity {
    Layer layer;
    std::variant<Polyline, Disc, Lettering> shape;
};

struct Sketch {
    std::vector<Entity> entities;

    void add(Layer layer, std::variant<Polyline, Disc, Lettering> shape) {
        entities.push_back({layer, std::move(shape)});
    }
    void line(Layer layer, Point from, Point to) { add(layer, Polyline{{from, to}}); }
    /// A dimension line `offset` to the left of the way from one point to the other.
    void dimension(Point from, Point to, double offset, std::string text);

    [[nodiscard]] Box bounds() const;
    /// Adds another sketch with the top left corner of its bounds at a point, and gives its bounds there.
    Box place(const Sketch& other, Point topLeft);
};

/// One line of text; nothing for an empty one.
[[nodiscard]] Sketch label(const std::string& text);

/// Each text starts a line, and long ones are broken between words.
[[nodiscard]] Sketch paragraphs(const std::vector<std::string>& texts, double height);

/// A ruled table with each sketch centred in its cell. Rows may differ in length.
[[nodiscard]] Sketch gridOf(const std::vector<std::vector<Sketch>>& rows);

} // namespace prumo::cad
