#include "core/io/drawing/sketch_grid.h"

#include <algorithm>
#include <numeric>

namespace prumo::cad {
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
            while (end < rest.size() && (static_cast<unsigned char>(rest[end]) & 0xC0U) == 0x80U) {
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
