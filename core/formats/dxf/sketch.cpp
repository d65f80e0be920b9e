#include "core/formats/dxf/sketch.h"

#include "core/base/polygon.h"
#include "core/formats/text.h"

#include <algorithm>
#include <numeric>
#include <unicode/utf8.h>

namespace prumo::cad {
namespace {

Ring extremesOf(const Polyline& line) {
    return line.points;
}

Ring extremesOf(const Disc& disc) {
    return {disc.centre - Point{disc.radius, disc.radius}, disc.centre + Point{disc.radius, disc.radius}};
}

Ring extremesOf(const Lettering& lettering) {
    const Point along{std::cos(lettering.angle), std::sin(lettering.angle)};
    const Point up = lettering.height / 2.0 * Point{-along.y, along.x};
    const Point start = lettering.at - static_cast<int>(lettering.justify) / 2.0 * lettering.width() * along;
    return {start - up, start + lettering.width() * along + up};
}

void shift(Polyline& line, Point by) {
    for (Point& point : line.points) {
        point = point + by;
    }
}

void shift(Disc& disc, Point by) {
    disc.centre = disc.centre + by;
}

void shift(Lettering& lettering, Point by) {
    lettering.at = lettering.at + by;
}

} // namespace

double Lettering::width() const {
    return 0.82 * height * static_cast<double>(countCharacters(text));
}

void Sketch::dimension(Point from, Point to, double offset, std::string text) {
    const Point along = 1.0 / lengthOf(to - from) * (to - from);
    const Point left{-along.y, along.x};
    const Point outwards = offset < 0.0 ? -1.0 * left : left;
    const Point tick = 0.2 * textHeight * (along + left);
    line(Layer::Dimensions, from + offset * left, to + offset * left);
    for (const Point end : {from, to}) {
        const Point onLine = end + offset * left;
        line(Layer::Dimensions, end + 0.4 * textHeight * outwards, onLine + 0.4 * textHeight * outwards);
        line(Layer::Dimensions, onLine - tick, onLine + tick);
    }
    add(Layer::Dimensions, Lettering{0.5 * (from + to) + offset * left + textHeight * outwards, std::move(text),
                                     Justify::Centre, textHeight, std::atan2(along.y, along.x)});
}

Box Sketch::bounds() const {
    std::optional<Box> box;
    for (const Entity& entity : entities) {
        for (const Point& point : std::visit([](const auto& shape) { return extremesOf(shape); }, entity.shape)) {
            const Box known = box.value_or(Box{point, point});
            box = Box{{std::min(known.low.x, point.x), std::min(known.low.y, point.y)},
                      {std::max(known.high.x, point.x), std::max(known.high.y, point.y)}};
        }
    }
    return box.value_or(Box{});
}

Box Sketch::place(const Sketch& other, Point topLeft) {
    const Box box = other.bounds();
    const Point exact = topLeft - Point{box.low.x, box.high.y};
    const Point by{std::round(exact.x), std::round(exact.y)};
    for (Entity entity : other.entities) {
        std::visit([&](auto& shape) { shift(shape, by); }, entity.shape);
        entities.push_back(std::move(entity));
    }
    return {box.low + by, box.high + by};
}

namespace {

Point extentOfSketch(const Sketch& sketch) {
    const Box box = sketch.entities.empty() ? Box{} : sketch.bounds();
    return {box.high.x - box.low.x, box.high.y - box.low.y};
}

} // namespace

Sketch label(const std::string& text) {
    Sketch sketch;
    if (!text.empty()) {
        sketch.add(Layer::Schedule, Lettering{{}, text, Justify::Centre});
    }
    return sketch;
}

Sketch paragraphs(const std::vector<std::string>& texts, double height) {
    const auto longest = static_cast<std::size_t>(64.0 * textHeight / height);
    Sketch sketch;
    for (std::string_view rest : texts) {
        while (!rest.empty()) {
            std::size_t end =
                rest.size() <= longest ? rest.size() : std::min(rest.rfind(' ', longest - 1), longest - 1) + 1;
            while (end < rest.size() && U8_IS_TRAIL(rest[end])) {
                ++end;
            }
            sketch.add(Layer::Text, Lettering{{0.0, -1.7 * height * static_cast<double>(sketch.entities.size())},
                                              std::string(rest.substr(0, end)),
                                              Justify::Left,
                                              height});
            rest.remove_prefix(end);
        }
    }
    return sketch;
}

Sketch gridOf(const std::vector<std::vector<Sketch>>& rows) {
    std::vector<double> widths;
    std::vector<double> heights;
    for (const std::vector<Sketch>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        heights.push_back(linePitch);
        for (std::size_t cell = 0; cell < row.size(); ++cell) {
            const Point extent = extentOfSketch(row[cell]);
            widths[cell] = std::max(widths[cell], extent.x + textHeight);
            heights.back() = std::max(heights.back(), extent.y + linePitch - textHeight);
        }
    }
    Sketch grid;
    const double width = std::reduce(widths.begin(), widths.end());
    double y = 0.0;
    grid.line(Layer::Schedule, {}, {width, 0.0});
    for (std::size_t row = 0; row < rows.size(); ++row) {
        double x = 0.0;
        for (std::size_t cell = 0; cell < rows[row].size(); x += widths[cell++]) {
            if (const Sketch& content = rows[row][cell]; !content.entities.empty()) {
                const Point extent = extentOfSketch(content);
                grid.place(content, {x + (widths[cell] - extent.x) / 2.0, y - (heights[row] - extent.y) / 2.0});
            }
        }
        y -= heights[row];
        grid.line(Layer::Schedule, {0.0, y}, {width, y});
    }
    double x = 0.0;
    grid.line(Layer::Schedule, {}, {0.0, y});
    for (const double step : widths) {
        x += step;
        grid.line(Layer::Schedule, {x, 0.0}, {x, y});
    }
    return grid;
}

} // namespace prumo::cad
