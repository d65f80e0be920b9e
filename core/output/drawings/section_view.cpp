#include "core/output/drawings/section_view.h"

#include "core/model/section/geometry.h"
#include "core/model/section/offset.h"

#include <algorithm>
#include <fmt/format.h>
#include <numbers>
#include <set>

namespace prumo::cad {
namespace {

using Kind = ScheduledBar::Kind;

Point unitAlong(Point vector) {
    return 1.0 / lengthOf(vector) * vector;
}

Ring reduced(Ring ring, double factor) {
    for (Point& point : ring) {
        point = factor * point;
    }
    return ring;
}

/// A cross-tie passes beside its bars and hooks back round them.
Ring crossTieLine(Point from, Point to, double clearance, double hook) {
    const Point along = unitAlong(to - from);
    const Point side = clearance * Point{-along.y, along.x};
    const Point start = from - clearance * along;
    const Point end = to + clearance * along;
    hook = std::min(hook, 0.35 * lengthOf(end - start));
    const Point away = -0.7 * hook / clearance * side; // at 135°
    const Point back = 0.7 * hook * along;
    return {start - side + away + back, start - side, start + side, end + side, end - side, end - side + away - back};
}

void drawClosedTie(Sketch& sketch, Layer layer, const ScheduledBar& tie, double factor) {
    sketch.add(layer, Polyline{reduced(tie.path, factor), true});
    if (tie.kind == Kind::Spiral) {
        return;
    }
    // Two hooks run into the core from the first vertex, one on each side of the bar there.
    const Point corner = tie.path.front();
    const Point along = unitAlong(tie.path[1] - corner);
    const Point back = unitAlong(tie.path.back() - corner);
    const Point across = along - back;
    const Point inwards = std::copysign(1.0, signedArea(tie.path)) * unitAlong({-across.y, across.x});
    const double beside = std::min(3.0 * tie.diameter, lengthOf(tie.path[1] - corner));
    for (const Point start : {corner + beside * along, corner + beside * back}) {
        sketch.line(layer, factor * start, factor * (start + 0.6 * hookAllowance(tie.diameter) * inwards));
    }
}

void drawConcrete(Sketch& sketch, const Shape& shape, double factor) {
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        sketch.add(Layer::Concrete, Disc{{}, factor * circle->diameter / 2.0});
        return;
    }
    const Polygon polygon = toPolygon(shape);
    sketch.add(Layer::Concrete, Polyline{reduced(polygon.outline, factor), true});
    for (const Ring& hole : polygon.holes) {
        sketch.add(Layer::Concrete, Polyline{reduced(hole, factor), true});
    }
}

/// The overall sizes above and to the left; those of a polygon's steps below and to the right.
void dimensionSection(Sketch& sketch, const Shape& shape, const Box& box, const Drafting& drafting, double factor) {
    constexpr std::size_t mostSteps = 5;
    const Box used = sketch.bounds();
    const double clear = 1.2 * textHeight;
    const Point topLeft{box.low.x, box.high.y};
    const auto measure = [&](Point from, Point to, double offset) {
        sketch.dimension(from, to, offset, drafting.size(lengthOf(to - from) / factor));
    };
    measure(topLeft, box.high, used.high.y - box.high.y + clear);
    if (std::holds_alternative<Circle>(shape)) {
        return;
    }
    measure(box.low, topLeft, box.low.x - used.low.x + clear);
    for (const auto axis : {&Point::x, &Point::y}) {
        std::set<double> steps;
        for (const Ring& ring : ringsFrom(shape, {})) {
            std::ranges::transform(ring, std::inserter(steps, steps.end()),
                                   [&](Point corner) { return factor * std::round(10.0 * (corner.*axis)) / 10.0; });
        }
        if (steps.size() <= 2 || steps.size() > mostSteps) {
            continue;
        }
        for (auto from = steps.begin(), to = std::next(from); to != steps.end(); from = to++) {
            if (axis == &Point::x) {
                measure({*from, box.low.y}, {*to, box.low.y}, used.low.y - box.low.y - clear);
            } else {
                measure({box.high.x, *from}, {box.high.x, *to}, box.high.x - used.high.x - clear);
            }
        }
    }
}

/// The mark, outside the nearest face, with a line to its bar. A dowel's line slants, to miss the bar in front of it.
void tagBar(Sketch& sketch, const Shape& shape, Point bar, const std::string& mark, double factor, bool slants) {
    constexpr double stride = 5.0;
    Point way{1.0, 0.0};
    double nearest = std::numeric_limits<double>::infinity();
    for (const Point towards : std::to_array<Point>({{1.0, 0.0}, {-1.0, 0.0}, {0.0, 1.0}, {0.0, -1.0}})) {
        double distance = 0.0;
        while (distance < nearest && distanceInside(shape, bar + distance * towards) > 0.0) {
            distance += stride;
        }
        if (distance < nearest) {
            nearest = distance;
            way = towards;
        }
    }
    const Point aside = 0.25 * textHeight * Point{-way.y, way.x};
    const Point start = factor * (bar + nearest * way) + 0.7 * textHeight * way + (slants ? 5.0 : 0.0) * aside;
    const bool runsForwards = way.x + way.y > 0.0;
    const Point at = sketch.write(Layer::Text,
                                  {start, mark, runsForwards ? Justify::Left : Justify::Right, smallTextHeight,
                                   way.x == 0.0 ? std::numbers::pi / 2.0 : 0.0},
                                  aside);
    sketch.line(Layer::Dimensions, factor * bar, at - 0.15 * textHeight * way);
}

/// Where bars of several marks are fixed, all but the commonest are tagged. The list goes under the section.
std::vector<std::string> nameBars(Sketch& sketch, const Shape& shape, const BarSchedule& schedule,
                                  const RowMarks& marks, const Drafting& drafting, double factor) {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < marks.size(); ++row) {
        if (schedule.bars[row].kind == Kind::Longitudinal && schedule.bars[row].role != ScheduledBar::Role::Starter) {
            rows.push_back(row);
        }
    }
    const auto isDowel = [&](std::size_t row) { return schedule.bars[row].role == ScheduledBar::Role::Dowel; };
    const auto commonest = std::ranges::max_element(
        rows, {}, [&](std::size_t row) { return isDowel(row) ? 0 : schedule.bars[row].count; });
    const auto dowels = std::ranges::count_if(rows, isDowel);
    const bool hasOneMain = dowels + 1 == std::ssize(rows);
    std::vector<std::string> lines;
    for (const std::size_t row : rows) {
        const ScheduledBar& bar = schedule.bars[row];
        const std::string name = calloutOf(bar.count, marks[row], bar.diameter, drafting);
        if (row == *commonest) {
            lines.push_back(hasOneMain ? name
                                       : drafting.say(PRUMO_TEXT("core", "{bars} (untagged)"), {{"bars", name}}));
            continue;
        }
        lines.push_back(isDowel(row) ? drafting.say(PRUMO_TEXT("core", "{bars} (dowels)"), {{"bars", name}}) : name);
        if (isDowel(row) && dowels == 1) {
            continue;
        }
        for (const BarPlace& place : bar.places) {
            tagBar(sketch, shape, place.at, markName(marks[row], drafting), factor, isDowel(row));
        }
    }
    return lines;
}

/// What the outside of a leg gains on its axis at a corner.
double gainAtCorner(const Ring& path, std::size_t index, double diameter) {
    const Point corner = path[index % path.size()];
    const Point before = corner - path[(index + path.size() - 1) % path.size()];
    const Point after = path[(index + 1) % path.size()] - corner;
    const double turn = std::abs(std::atan2(crossProduct(before, after), dotProduct(before, after)));
    return diameter / 2.0 * std::tan(std::min(turn, std::numbers::pi / 2.0) / 2.0);
}

void dimensionLegs(Sketch& sketch, const ScheduledBar& tie, const Drafting& drafting, double factor) {
    const Ring& path = tie.path;
    if (cornersOf(path).size() < path.size()) {
        const Box box = sketch.bounds();
        const auto across = [&](double drawn) { return drafting.size(drawn / factor + tie.diameter); };
        const Point topLeft{box.low.x, box.high.y};
        sketch.dimension(topLeft, box.high, textHeight, across(box.high.x - box.low.x));
        if (!cornersOf(path).empty() || std::abs(box.high.x - box.low.x - box.high.y + box.low.y) > textHeight / 4.0) {
            sketch.dimension(box.low, topLeft, textHeight, across(box.high.y - box.low.y));
        }
        return;
    }
    const double outside = signedArea(path) > 0.0 ? -1.0 : 1.0;
    for (std::size_t index = 0; index < path.size(); ++index) {
        const Point edge = path[(index + 1) % path.size()] - path[index];
        const Point away = outside * textHeight * unitAlong({-edge.y, edge.x});
        const bool isLikeItsOpposite = path.size() == 4 && lengthOf(path[0] + path[2] - path[1] - path[3]) < 0.5;
        if (isLikeItsOpposite && away.y - away.x < -1e-6) {
            continue;
        }
        const double length =
            lengthOf(edge) + gainAtCorner(path, index, tie.diameter) + gainAtCorner(path, index + 1, tie.diameter);
        const double angle = std::abs(edge.x) < 1e-6 ? std::numbers::pi / 2.0 : std::atan(edge.y / edge.x);
        sketch.write(
            Layer::Dimensions,
            {factor * (path[index] + 0.5 * edge) + away, drafting.size(length), Justify::Centre, textHeight, angle},
            0.5 * away);
    }
}

Sketch tieShape(const Section& section, const ScheduledBar& tie, const std::string& name, const Drafting& drafting,
                double factor) {
    Sketch sketch;
    if (tie.kind == Kind::CrossTie) {
        const double clearance = 2.0 * tie.diameter;
        const double outside = outsideLengthOf(tie, section);
        constexpr double legibleLength = 6.0 * textHeight;
        factor = std::clamp(legibleLength / outside, factor, 1.0);
        sketch.add(Layer::Shapes,
                   Polyline{reduced(crossTieLine({clearance, 0.0}, {outside - tie.diameter - clearance, 0.0}, clearance,
                                                 0.6 * hookAllowance(tie.diameter)),
                                    factor)});
        sketch.add(Layer::Dimensions, Lettering{{factor * outside / 2.0, factor * clearance + textHeight},
                                                drafting.size(outside),
                                                Justify::Centre});
    } else {
        drawClosedTie(sketch, Layer::Shapes, tie, factor);
        dimensionLegs(sketch, tie, drafting, factor);
    }
    const Box box = sketch.bounds();
    sketch.add(Layer::Text, Lettering{{box.low.x, box.low.y - 1.2 * textHeight}, name});
    return sketch;
}

} // namespace

std::string cutLabel(const ScheduledBar& bar, int count, int mark, const Drafting& drafting) {
    return drafting.say(
        PRUMO_TEXT("core", "{bars} L={length}"),
        {{"bars", calloutOf(count, mark, bar.diameter, drafting)}, {"length", drafting.length(bar.cutLength)}});
}

Sketch sectionView(const Section& section, const BarSchedule& schedule, const Drafting& drafting, const RowMarks& marks,
                   double factor) {
    Sketch sketch;
    drawConcrete(sketch, section.shape, factor);
    const Box box = sketch.bounds();
    for (const Bar& bar : section.bars) {
        sketch.add(Layer::Bars, Disc{factor * Point{bar.x, bar.y}, factor * bar.diameter / 2.0});
    }
    for (const ScheduledBar& bar : schedule.bars) {
        if (bar.kind == Kind::Tie || bar.kind == Kind::Spiral) {
            drawClosedTie(sketch, Layer::Ties, bar, factor);
        }
        for (std::size_t index = 0; bar.role == ScheduledBar::Role::Dowel && index < bar.places.size(); ++index) {
            sketch.add(Layer::Laps,
                       Disc{factor * bar.places[index].at, factor * bar.diameter / 2.0 + 0.15 * textHeight});
        }
    }
    for (const CrossTie& tie : schedule.crossTies) {
        const double diameter = section.ties->diameter;
        const double thinner =
            std::min(section.bars[tie.bar].diameter, section.bars[tie.oppositeBar.value_or(tie.bar)].diameter);
        sketch.add(Layer::Ties, Polyline{reduced(crossTieLine(tie.from, tie.to, (thinner + diameter) / 2.0,
                                                              0.6 * hookAllowance(diameter)),
                                                 factor)});
    }
    const std::vector<std::string> names = nameBars(sketch, section.shape, schedule, marks, drafting, factor);
    dimensionSection(sketch, section.shape, box, drafting, factor);
    Point next{box.low.x, sketch.bounds().low.y + 0.3 * textHeight};
    for (const std::string& name : names) {
        next.y -= 1.5 * textHeight;
        sketch.add(Layer::Text, Lettering{next, name});
    }
    return sketch;
}

Sketch tieShapes(const Section& section, const BarSchedule& schedule, const Drafting& drafting, const RowMarks& marks,
                 double factor, double height) {
    constexpr double gap = 1.5 * textHeight;
    Sketch sketch;
    Point next;
    double right = 0.0;
    for (std::size_t row = 0; row < marks.size(); ++row) {
        const ScheduledBar& tie = schedule.bars[row];
        if (tie.kind == Kind::Longitudinal ||
            std::ranges::find(marks, marks[row]) - marks.begin() != static_cast<std::ptrdiff_t>(row)) {
            continue;
        }
        int count = 0;
        for (std::size_t other = row; other < marks.size(); ++other) {
            count += marks[other] == marks[row] ? schedule.bars[other].count : 0;
        }
        const Sketch shape = tieShape(section, tie, cutLabel(tie, count, marks[row], drafting), drafting, factor);
        if (next.y < 0.0 && shape.extent().y - next.y > height) {
            next = {right + gap, 0.0};
        }
        const Box box = sketch.place(shape, next);
        next.y = box.low.y - gap;
        right = std::max(right, box.high.x);
    }
    return sketch;
}

} // namespace prumo::cad
