#include "core/output/drawings/column_views.h"

#include "core/base/polygon.h"
#include "core/model/section/offset.h"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace prumo::cad {
namespace {

using Kind = ScheduledBar::Kind;

std::string lengthLabel(double length, const Wording& wording) {
    const Unit unit = wording.unit(Dimension::Length);
    return wording.trimmed(unit.fromInternal(length), unit.decimals - 1);
}

std::string sizeLabel(const BarSchedule& schedule, std::size_t row, int count, const Wording& wording) {
    return fmt::format("{} {} {}", count, markOf(row), wording.bar(schedule.bars[row].diameter));
}

std::size_t rowOf(const BarSchedule& schedule, const Bar& bar) {
    return static_cast<std::size_t>(std::ranges::find(schedule.bars, bar.diameter, &ScheduledBar::diameter) -
                                    schedule.bars.begin());
}

Point turned(Point vector, double angle) {
    return {vector.x * std::cos(angle) - vector.y * std::sin(angle),
            vector.x * std::sin(angle) + vector.y * std::cos(angle)};
}

/// A cross-tie passes beside its bars and hooks back round them.
Polyline crossTieLine(Point from, Point to, double clearance, double hook) {
    const Point along = 1.0 / lengthOf(to - from) * (to - from);
    const Point side = clearance * Point{-along.y, along.x};
    const Point start = from - clearance * along;
    const Point end = to + clearance * along;
    return {
        {start - side + hook * along, start - side, start + side, end + side, end - side, end - side - hook * along}};
}

void drawTie(Sketch& sketch, const ScheduledBar& tie) {
    sketch.add(Layer::Ties, Polyline{tie.path, true});
    if (tie.kind == Kind::Spiral) {
        return;
    }
    // Two hooks run into the core from the first vertex, one on each side of the bar there.
    const Point corner = tie.path.front();
    const Point edge = tie.path[1] - corner;
    const Point back = tie.path.back() - corner;
    const Point along = 1.0 / lengthOf(edge) * edge;
    const double opening = std::atan2(crossProduct(edge, back), dotProduct(edge, back));
    const Point inwards = turned(along, opening / 2.0);
    for (const Point start :
         {corner + 3.0 * tie.diameter * along, corner + 3.0 * tie.diameter / lengthOf(back) * back}) {
        sketch.line(Layer::Ties, start, start + 0.7 * hookAllowance(tie.diameter) * inwards);
    }
}

void drawElevationTies(Sketch& sketch, const BarSchedule& schedule, const Box& box, const Wording& wording) {
    const auto tie =
        std::ranges::find_if(schedule.bars, [](const ScheduledBar& bar) { return bar.kind != Kind::Longitudinal; });
    if (tie == schedule.bars.end()) {
        return;
    }
    const auto [left, right] = std::ranges::minmax(tie->path, {}, &Point::x);
    for (const TieZone& zone : schedule.zones) {
        const auto count = static_cast<double>(zone.levels.size());
        const double rise = tie->kind == Kind::Spiral ? (zone.to - zone.from) / count / 2.0 : 0.0;
        for (const double level : zone.levels) {
            sketch.line(Layer::Ties, {left.x, level - rise}, {right.x, level});
            if (rise > 0.0) {
                sketch.line(Layer::Ties, {right.x, level}, {left.x, level + rise});
            }
        }
        const std::string mark = markOf(static_cast<std::size_t>(tie - schedule.bars.begin()));
        sketch.dimension({box.high.x, zone.from}, {box.high.x, zone.to}, -4.0 * textHeight,
                         wording.text({"drawing.tie-zone",
                                       PRUMO_TEXT("core", "{count} {mark} @ {spacing}"),
                                       {{"count", std::to_string(rise > 0.0 ? 1 : zone.levels.size())},
                                        {"mark", mark},
                                        {"spacing", lengthLabel(zone.spacing, wording)}}}));
        if (schedule.zones.size() > 1) {
            sketch.dimension({box.high.x, zone.from}, {box.high.x, zone.to}, -7.0 * textHeight,
                             lengthLabel(zone.to - zone.from, wording));
        }
    }
}

} // namespace

std::string markOf(std::size_t row) {
    return fmt::format("N{}", row + 1);
}

Sketch sectionView(const Section& section, const BarSchedule& schedule, const Wording& wording) {
    Sketch sketch;
    if (const auto* circle = std::get_if<Circle>(&section.shape)) {
        sketch.add(Layer::Concrete, Disc{{}, circle->diameter / 2.0});
    } else {
        const Polygon polygon = toPolygon(section.shape);
        sketch.add(Layer::Concrete, Polyline{polygon.outline, true});
        for (const Ring& hole : polygon.holes) {
            sketch.add(Layer::Concrete, Polyline{hole, true});
        }
    }
    const Box box = sketch.bounds();
    const Point topLeft{box.low.x, box.high.y};
    sketch.dimension(topLeft, box.high, 2.0 * textHeight, lengthLabel(box.high.x - box.low.x, wording));
    sketch.dimension(box.low, topLeft, 2.0 * textHeight, lengthLabel(box.high.y - box.low.y, wording));

    std::map<std::size_t, Point> labelled; // the rightmost bar of each mark
    for (const Bar& bar : section.bars) {
        sketch.add(Layer::Bars, Disc{{bar.x, bar.y}, bar.diameter / 2.0});
        Point& known = labelled.try_emplace(rowOf(schedule, bar), Point{bar.x, bar.y}).first->second;
        known = std::pair(bar.x, bar.y) > std::pair(known.x, known.y) ? Point{bar.x, bar.y} : known;
    }
    for (const auto& [row, bar] : labelled) {
        const Point at{box.high.x + 2.0 * textHeight, box.high.y - static_cast<double>(row) * linePitch};
        sketch.line(Layer::Dimensions, bar, at - Point{0.3 * textHeight, 0.0});
        sketch.add(Layer::Text, Lettering{at, sizeLabel(schedule, row, schedule.bars[row].count, wording)});
    }
    for (const ScheduledBar& bar : schedule.bars) {
        if (bar.kind == Kind::Tie || bar.kind == Kind::Spiral) {
            drawTie(sketch, bar);
        }
    }
    for (const CrossTie& tie : schedule.crossTies) {
        const double diameter = section.ties->diameter;
        sketch.add(Layer::Ties, crossTieLine(tie.from, tie.to, (section.bars[tie.bar].diameter + diameter) / 2.0,
                                             0.5 * hookAllowance(diameter)));
    }
    return sketch;
}

Sketch elevationView(const Section& section, const BarSchedule& schedule, const Wording& wording) {
    const Box box = propertiesOf(section).box;
    const double height = schedule.height;
    Sketch sketch;
    sketch.add(Layer::Concrete,
               Polyline{{{box.low.x, 0.0}, {box.high.x, 0.0}, {box.high.x, height}, {box.low.x, height}}, true});
    sketch.dimension({box.low.x, 0.0}, {box.low.x, height}, 6.0 * textHeight, lengthLabel(height, wording));
    drawElevationTies(sketch, schedule, box, wording);

    std::set<std::pair<double, std::size_t>> seen;
    double longestLap = 0.0;
    for (const Bar& bar : section.bars) {
        const std::size_t row = rowOf(schedule, bar);
        const double lap = schedule.bars[row].lap;
        longestLap = std::max(longestLap, lap);
        if (seen.emplace(std::round(bar.x), row).second) {
            sketch.line(Layer::Bars, {bar.x, 0.0}, {bar.x, height + lap});
            if (const double x = bar.x + (2.0 * bar.x > box.low.x + box.high.x ? -bar.diameter : bar.diameter);
                lap > 0.0) {
                sketch.line(Layer::Laps, {x, -4.0 * textHeight}, {x, lap});
            }
        }
    }
    if (longestLap > 0.0) {
        const std::string label = wording.text(
            {"drawing.lap", PRUMO_TEXT("core", "lap {length}"), {{"length", lengthLabel(longestLap, wording)}}});
        for (const double level : {0.0, height}) {
            sketch.dimension({box.low.x, level}, {box.low.x, level + longestLap}, 2.5 * textHeight, label);
        }
    }
    double x = sketch.bounds().high.x + 4.0 * textHeight;
    for (std::size_t row = 0; row < schedule.bars.size() && schedule.bars[row].kind == Kind::Longitudinal; ++row) {
        const ScheduledBar& bar = schedule.bars[row];
        sketch.line(Layer::Bars, {x, 0.0}, {x, bar.cutLength});
        sketch.add(Layer::Text, Lettering{{x - textHeight, bar.cutLength / 2.0},
                                          sizeLabel(schedule, row, bar.count, wording) + ", " +
                                              wording.quantity({bar.cutLength, Dimension::Length}),
                                          Justify::Centre,
                                          textHeight,
                                          std::numbers::pi / 2.0});
        x += 3.0 * textHeight;
    }
    return sketch;
}

Sketch tieView(const BarSchedule& schedule, std::size_t row, const Wording& wording) {
    const ScheduledBar& tie = schedule.bars[row];
    const double hook = hookAllowance(tie.diameter);
    Sketch sketch;
    if (tie.kind == Kind::CrossTie) {
        const double clearance = 2.0 * tie.diameter;
        const double length = tie.cutLength - 2.0 * hook;
        sketch.add(Layer::Ties, crossTieLine({clearance, 0.0}, {length - clearance, 0.0}, clearance, 0.5 * hook));
        sketch.add(Layer::Dimensions,
                   Lettering{{length / 2.0, clearance + textHeight}, lengthLabel(length, wording), Justify::Centre});
    } else if (cornersOf(tie.path).size() < tie.path.size()) {
        drawTie(sketch, tie);
        const auto [left, right] = std::ranges::minmax(tie.path, {}, &Point::x);
        const double top = std::ranges::max(tie.path, {}, &Point::y).y;
        sketch.dimension({left.x, top}, {right.x, top}, textHeight, lengthLabel(right.x - left.x, wording));
    } else {
        drawTie(sketch, tie);
        const double outside = signedArea(tie.path) > 0.0 ? -1.0 : 1.0;
        for (std::size_t index = 0; index < tie.path.size(); ++index) {
            const Point edge = tie.path[(index + 1) % tie.path.size()] - tie.path[index];
            const Point away = outside * textHeight / lengthOf(edge) * Point{-edge.y, edge.x};
            const double angle = std::abs(edge.x) < 1e-6 ? std::numbers::pi / 2.0 : std::atan(edge.y / edge.x);
            sketch.add(Layer::Dimensions,
                       Lettering{tie.path[index] + 0.5 * edge + away, lengthLabel(lengthOf(edge), wording),
                                 Justify::Centre, textHeight, angle});
        }
    }
    const Box box = sketch.bounds();
    sketch.add(Layer::Text, Lettering{{box.high.x + 2.0 * textHeight, (box.low.y + box.high.y) / 2.0},
                                      sizeLabel(schedule, row, tie.count, wording) + ", " +
                                          wording.quantity({tie.cutLength, Dimension::Length})});
    return sketch;
}

} // namespace prumo::cad
