#include "core/formats/dxf/sketch.h"

#include "core/base/polygon.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

namespace prumo::cad {
namespace {

Box joined(const Box& one, const Box& other) {
    return {{std::min(one.low.x, other.low.x), std::min(one.low.y, other.low.y)},
            {std::max(one.high.x, other.high.x), std::max(one.high.y, other.high.y)}};
}

Box boundsOfPoints(std::span<const Point> points) {
    Box box = points.empty() ? Box{} : Box{points.front(), points.front()};
    for (const Point& point : points) {
        box = joined(box, {point, point});
    }
    return box;
}

Box boundsOfShape(const Polyline& line) {
    return boundsOfPoints(line.points);
}

Box boundsOfShape(const Disc& disc) {
    return {disc.centre - Point{disc.radius, disc.radius}, disc.centre + Point{disc.radius, disc.radius}};
}

Box boundsOfShape(const Lettering& lettering) {
    const Point along{std::cos(lettering.angle), std::sin(lettering.angle)};
    const Point up = lettering.height / 2.0 * Point{-along.y, along.x};
    const double width = lettering.width();
    const Point start = lettering.at - static_cast<int>(lettering.justify) / 2.0 * width * along;
    const Point end = start + width * along;
    return boundsOfPoints(std::array{start - up, start + up, end - up, end + up});
}

/// Takes the first character off UTF-8 text, and gives its width in heights of a capital.
double takeCharacter(std::string_view& text) {
    constexpr UChar32 firstWideScript = 0x1100;
    std::size_t next = 0;
    UChar32 point = 0;
    U8_NEXT_OR_FFFD(text, next, text.size(), point);
    text.remove_prefix(next);
    const auto isOneOf = [point](std::u32string_view characters) {
        return characters.find(static_cast<char32_t>(point)) != std::u32string_view::npos;
    };
    if (isOneOf(U" !',./:;I[]fijlt|í")) {
        return 0.42;
    }
    if (isOneOf(U"\"()-r“”")) {
        return 0.52;
    }
    if (isOneOf(U"%@MWm") || point >= firstWideScript) {
        return 1.43;
    }
    return u_isupper(point) != 0 || isOneOf(U"&w") ? 1.1 : 0.82;
}

/// How much of the text goes on one line: whole words if any fit, and one character at least.
std::size_t lengthOfLine(std::string_view text, double width) {
    std::size_t end = 0;
    std::size_t afterSpace = 0;
    for (std::string_view rest = text; !rest.empty(); end = text.size() - rest.size()) {
        const bool isSpace = rest.front() == ' ';
        width -= takeCharacter(rest);
        afterSpace = isSpace ? end + 1 : afterSpace;
        if (width < 0.0 && end > 0) {
            return afterSpace > 0 ? afterSpace : end;
        }
    }
    return end;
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
    double sum = 0.0;
    for (std::string_view rest = text; !rest.empty();) {
        sum += takeCharacter(rest);
    }
    return sum * height;
}

Box Entity::bounds() const {
    return std::visit([](const auto& each) { return boundsOfShape(each); }, shape);
}

bool overlap(const Box& one, const Box& other, double gap) {
    return one.low.x < other.high.x + gap && other.low.x < one.high.x + gap && one.low.y < other.high.y + gap &&
           other.low.y < one.high.y + gap;
}

void Sketch::rectangle(Layer layer, const Box& box) {
    add(layer, Polyline{{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}, true});
}

void Sketch::enclose(Layer layer, double margin) {
    const Box box = bounds();
    rectangle(layer, {box.low - Point{margin, margin}, box.high + Point{margin, margin}});
}

Point Sketch::write(Layer layer, Lettering lettering, Point step) {
    constexpr int mostSteps = 100;
    std::vector<Box> taken;
    for (const Entity& entity : entities) {
        if (std::holds_alternative<Lettering>(entity.shape)) {
            taken.push_back(entity.bounds());
        }
    }
    for (int steps = 0; steps < mostSteps; ++steps) {
        const Box box = boundsOfShape(lettering);
        if (std::ranges::none_of(taken, [&](const Box& other) { return overlap(box, other, 0.15 * textHeight); })) {
            break;
        }
        lettering.at = lettering.at + step;
    }
    const Point at = lettering.at;
    add(layer, std::move(lettering));
    return at;
}

void Sketch::ruleRoundText(Layer layer, double y, double left, double right) {
    constexpr double clear = 0.25 * textHeight;
    std::vector<std::pair<double, double>> breaks{{right, right}};
    for (const Entity& entity : entities) {
        if (std::holds_alternative<Lettering>(entity.shape) &&
            overlap(entity.bounds(), {{left, y}, {right, y}}, clear)) {
            breaks.emplace_back(entity.bounds().low.x - clear, entity.bounds().high.x + clear);
        }
    }
    std::ranges::sort(breaks);
    for (const auto& [from, to] : breaks) {
        if (from > left) {
            line(layer, {left, y}, {from, y});
        }
        left = std::max(left, to);
    }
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
    write(Layer::Dimensions,
          {0.5 * (from + to) + offset * left + textHeight * outwards, std::move(text), Justify::Centre, textHeight,
           std::atan2(along.y, along.x)},
          0.25 * textHeight * outwards);
}

Box Sketch::bounds() const {
    Box box = entities.empty() ? Box{} : entities.front().bounds();
    for (const Entity& entity : entities) {
        box = joined(box, entity.bounds());
    }
    return box;
}

Point Sketch::extent() const {
    const Box box = bounds();
    return box.high - box.low;
}

void Sketch::insert(const Sketch& other, Point by) {
    for (Entity entity : other.entities) {
        std::visit([&](auto& shape) { shift(shape, by); }, entity.shape);
        entities.push_back(std::move(entity));
    }
}

Box Sketch::place(const Sketch& other, Point topLeft) {
    const Box box = other.bounds();
    const Point exact = topLeft - Point{box.low.x, box.high.y};
    const Point by{std::round(exact.x), std::round(exact.y)};
    insert(other, by);
    return {box.low + by, box.high + by};
}

Sketch label(const std::string& text) {
    Sketch sketch;
    if (!text.empty()) {
        sketch.add(Layer::Schedule, Lettering{{}, text, Justify::Centre});
    }
    return sketch;
}

Sketch paragraphs(const std::vector<std::string>& texts, double height, double width, Layer layer) {
    Sketch sketch;
    double y = 0.0;
    for (std::string_view rest : texts) {
        for (bool isFirst = true; !rest.empty(); isFirst = false) {
            const std::size_t end = lengthOfLine(rest, width / height);
            y -= (isFirst ? 2.0 : 1.55) * height;
            sketch.add(layer, Lettering{{0.0, y}, std::string(rest.substr(0, end)), Justify::Left, height});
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
            const Point extent = row[cell].extent();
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
                const Point extent = content.extent();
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
