#include "core/mechanics/fire/standard_fire.h"
#include "core/model/section/geometry.h"
#include "ui/render/fire/fire_figures.h"
#include "ui/render/fire/temperature_map.h"

#include <algorithm>
#include <memory>

namespace prumo::ui {
namespace {

/// Anticlockwise, so that the fire is on their right.
std::vector<std::pair<Point, Point>> heatedEdgesOf(const Column& column) {
    const Ring outline = toPolygon(column.section.shape).outline;
    std::vector<std::pair<Point, Point>> edges;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i];
        const Point to = outline[(i + 1) % outline.size()];
        if (column.fire->burns(faceTowards({to.y - from.y, from.x - to.x}))) {
            edges.emplace_back(from, to);
        }
    }
    return edges;
}

} // namespace

Figure temperatureFigure(const Column& column, const FireStudy& study, const FireInstant& instant,
                         const Wording& wording) {
    Figure figure{.decimalMark = wording.decimalMark, .legend = false, .equalScales = true, .bare = true};
    figure.scale.unit = wording.unit(Dimension::Temperature).symbol;
    std::vector<double> levels;
    for (const TemperatureBand& band : temperatureBands) {
        const bool isFirst = figure.scale.bands.empty();
        figure.scale.bands.push_back({band.rgb, isFirst ? std::string() : wording.fixed(band.from, 0)});
        if (!isFirst) {
            levels.push_back(band.from);
        }
    }

    const auto map = std::make_shared<const TemperatureMap>(
        TemperatureMap{.concrete = toPolygon(column.section.shape),
                       .heatedEdges = heatedEdgesOf(column),
                       .isotherms = isothermsOf(study.mesh(), instant.temperatures, levels),
                       .bars = column.section.bars,
                       .barTemperatures = instant.barTemperatures});
    figure.drawing = [map](QPainter& painter, const PlotFrame& frame, const FigureLook& look) {
        drawTemperatureMap(painter, *map, frame, look);
    };

    Series bars{.kind = Series::Kind::Points, .style = {.markerSize = 1.0}, .key = "bars"}; // for their tips
    for (std::size_t i = 0; i < map->bars.size(); ++i) {
        bars.points.push_back(
            {map->bars[i].x, map->bars[i].y, static_cast<std::int64_t>(i),
             wording.text({"fire.bar",
                           PRUMO_TEXT("core", "Bar {number}: {temperature}"),
                           {{"number", std::to_string(i + 1)},
                            {"temperature", Quantity{map->barTemperatures.at(i), Dimension::Temperature}}}})});
    }
    figure.series.push_back(std::move(bars));

    const Box box = propertiesOf(column.section).box;
    const double margin = 0.07 * std::max(box.high.x - box.low.x, box.high.y - box.low.y); // for the arrows
    figure.x.low = box.low.x - margin;
    figure.x.high = box.high.x + margin;
    figure.y.low = box.low.y - margin;
    figure.y.high = box.high.y + margin;
    return figure;
}

} // namespace prumo::ui
