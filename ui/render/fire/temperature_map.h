#pragma once

#include "core/diagrams/isotherms.h"
#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"

namespace prumo::ui {

struct TemperatureBand {
    double from = 0.0;
    std::uint32_t rgb = 0;
};

/// Each is darker than the one before, so that they keep their order for colour-blind readers and in greyscale.
inline constexpr auto temperatureBands = std::to_array<TemperatureBand>({{0.0, 0xEEF3F8},
                                                                         {100.0, 0xFAEFB0},
                                                                         {200.0, 0xFBDA7A},
                                                                         {300.0, 0xFBBD4A},
                                                                         {400.0, 0xF99A2C},
                                                                         {500.0, 0xF0732A},
                                                                         {600.0, 0xDC5039},
                                                                         {700.0, 0xC03A51},
                                                                         {800.0, 0x9F2A63},
                                                                         {900.0, 0x7C1D6D},
                                                                         {1000.0, 0x59106E},
                                                                         {1100.0, 0x350A5B}});

/// A section at one time of a fire, as it is drawn.
struct TemperatureMap {
    Polygon concrete;
    std::vector<std::pair<Point, Point>> heatedEdges; ///< with the fire on their right
    std::vector<Isotherm> isotherms;                  ///< at the start of each band but the first
    std::vector<Bar> bars;
    std::vector<double> barTemperatures;
};

struct MapLabel {
    enum class Kind : std::uint8_t { Bar, MainIsotherm, Isotherm };

    Kind kind = Kind::Bar;
    QString text;
    QRectF rect;
    std::optional<QPointF> from; ///< where a leader starts
};

/// Those that find room, clear of the bars and of each other. The 500 °C isotherm comes first, then the bars from the
/// hottest down, then the cooler isotherms. In a crowd, one label stands for the neighbours that are as hot.
[[nodiscard]] std::vector<MapLabel> labelsOf(const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look);

/// The frame's scales must be equal.
void drawTemperatureMap(QPainter& painter, const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look);

} // namespace prumo::ui
