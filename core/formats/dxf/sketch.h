#pragma once

#include "core/base/polygon.h"

#include <array>
#include <cstdint>
#include <string>
#include <variant>

namespace prumo::cad {

// Drawings for CAD programs, full size, in millimetres, with y up.

enum class Layer : std::uint8_t {
    Concrete,
    Bars,
    Laps,
    Ties,
    Dimensions,
    Text,
    Schedule,
    Shapes,
    Levels,
    Frame,
    Stamp,
    Paper
};

struct LayerLook {
    const char* name;
    int colour;     ///< AutoCAD's index
    int lineWeight; ///< in hundredths of a millimetre
};

/// In the order of `Layer`.
inline constexpr auto layerLooks = std::to_array<LayerLook>({{"PRUMO-CONCRETE", 7, 35},
                                                             {"PRUMO-BARS", 1, 35},
                                                             {"PRUMO-LAPS", 30, 35},
                                                             {"PRUMO-TIES", 5, 18},
                                                             {"PRUMO-DIMENSIONS", 8, 13},
                                                             {"PRUMO-TEXT", 7, 18},
                                                             {"PRUMO-SCHEDULE", 7, 18},
                                                             {"PRUMO-SHAPES", 1, 35},
                                                             {"PRUMO-LEVELS", 8, 13},
                                                             {"PRUMO-FRAME", 7, 35},
                                                             {"PRUMO-STAMP", 1, 70},
                                                             {"PRUMO-PAPER", 9, 13}});

[[nodiscard]] constexpr const LayerLook& lookOf(Layer layer) {
    return layerLooks.at(static_cast<std::size_t>(layer));
}

/// 2 mm on paper at 1:20.
inline constexpr double textHeight = 40.0;
inline constexpr double smallTextHeight = 0.9 * textHeight;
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

    /// A generous estimate for Arial: the reader's program chooses the face.
    [[nodiscard]] double width() const;
};

struct Entity {
    Layer layer;
    std::variant<Polyline, Disc, Lettering> shape;

    [[nodiscard]] Box bounds() const;
};

/// Whether two boxes are nearer to each other than `gap`.
[[nodiscard]] bool overlap(const Box& one, const Box& other, double gap);

struct Sketch {
    std::vector<Entity> entities;

    void add(Layer layer, std::variant<Polyline, Disc, Lettering> shape) {
        entities.push_back({layer, std::move(shape)});
    }
    void line(Layer layer, Point from, Point to) { add(layer, Polyline{{from, to}}); }
    void rectangle(Layer layer, const Box& box);
    /// A rectangle round all that is drawn.
    void enclose(Layer layer, double margin);
    /// Moves the text by `step` until it is clear of all other text, and gives its place.
    Point write(Layer layer, Lettering lettering, Point step);
    /// A level line, broken where it would strike through text.
    void ruleRoundText(Layer layer, double y, double left, double right);
    /// A dimension line `offset` to the left of the way from one point to the other.
    void dimension(Point from, Point to, double offset, std::string text);

    [[nodiscard]] Box bounds() const;
    /// The width and height of its bounds.
    [[nodiscard]] Point extent() const;
    void insert(const Sketch& other, Point by);
    /// Adds another sketch with the top left corner of its bounds at a point, and gives its bounds there.
    Box place(const Sketch& other, Point topLeft);
};

/// One line of text; nothing for an empty one.
[[nodiscard]] Sketch label(const std::string& text);

/// Each text starts a line, and long ones are broken between words.
[[nodiscard]] Sketch paragraphs(const std::vector<std::string>& texts, double height, double width = 52.0 * textHeight,
                                Layer layer = Layer::Text);

/// A ruled table with each sketch centred in its cell. Rows may differ in length.
[[nodiscard]] Sketch gridOf(const std::vector<std::vector<Sketch>>& rows);

} // namespace prumo::cad
