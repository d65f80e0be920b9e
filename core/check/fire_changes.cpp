#include "core/check/fire_changes.h"

#include "core/codes/detailing/bar_faces.h"

#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/offset.h"
#include "core/model/section/planar.h"
#include "core/model/section/shapes.h"
#include "core/model/section/stretch.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr int mostCoverSteps = 8;
constexpr int mostSizeSteps = 12;
constexpr int mostAnalysedSizes = 6; // each needs its own temperatures
constexpr int mostPolygonSteps = 3;  // each goes on every wall
constexpr int mostCountSteps = 3;

/// That many round steps on, counting the next round figure as the first.
double steppedUp(double value, double step, int steps) {
    return roundedDown(value + placingTolerance, step) + steps * step;
}

/// Whether the pattern has room for its bars.
bool placeAgain(Section& section) {
    std::vector<Bar> bars = placeBars(section, section.pattern.value());
    const bool fit = !bars.empty();
    replaceBars(section, std::move(bars));
    return fit;
}

/// The nearest point that is this far inside the faces.
std::optional<Point> nearestAtDepth(const Shape& shape, Point point, double depth) {
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        const double radius = circle->diameter / 2.0 - depth;
        return radius > 0.0 ? std::optional(radius / lengthOf(point) * point) : std::nullopt;
    }
    std::optional<Point> nearest;
    for (const Ring& line : linesInside(shape, depth)) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            const Point foot = nearestOnSegment(line[i], line[(i + 1) % line.size()], point);
            nearest = nearest && lengthOf(*nearest - point) <= lengthOf(foot - point) ? nearest : foot;
        }
    }
    return nearest && distanceInside(shape, *nearest) > depth - placingTolerance ? nearest : std::nullopt;
}

/// Drawn bars that are in the section's cover go to its ties. Says whether there is room.
bool moveOutOfCover(Section& section) {
    for (Bar& bar : section.bars) {
        const double depth = barInset(section, bar.diameter);
        if (distanceInside(section.shape, {bar.x, bar.y}) >= depth - placingTolerance) {
            continue;
        }
        const std::optional<Point> place = nearestAtDepth(section.shape, {bar.x, bar.y}, depth);
        if (!place) {
            return false;
        }
        bar.x = tidied(*place).x;
        bar.y = tidied(*place).y;
    }
    return true;
}

/// That which the bars have, whatever is stated.
double coverOfBars(const Section& section) {
    if (section.pattern || section.bars.empty()) {
        return section.cover.value_or(assumedCover);
    }
    return leastBarCover(section) - (section.ties ? section.ties->diameter : 0.0);
}

std::optional<ChangedColumn> withMoreCover(Column column, int steps) {
    Section& section = column.section;
    const double cover = steppedUp(coverOfBars(section), codeOf(column).steps(column).cover, steps);
    section.cover = cover;
    if (cover <= 0.0 || !(section.pattern ? placeAgain(section) : moveOutOfCover(section))) {
        return std::nullopt;
    }
    return ChangedColumn{std::move(column),
                         PRUMO_TEXT("core", "a cover of {newCover}"),
                         {{"newCover", Quantity{cover, Dimension::Length}}}};
}

/// Drawn bars stay where they are, and so gain cover.
std::optional<ChangedColumn> withThickerWalls(Column column, double growth) {
    Section& section = column.section;
    if (const Profile* known = profileOf(section)) {
        Profile profile = *known;
        for (double* size : {&profile.b, &profile.h, &profile.web, &profile.flange}) {
            *size += growth;
        }
        if (profileProblem(profile)) {
            return std::nullopt;
        }
        reshape(section, profile);
    } else if (std::vector<Polygon> grown = planar::inset(toPolygon(section.shape), -growth / 2.0); grown.size() == 1) {
        reshape(section, std::move(grown.front()));
    } else {
        return std::nullopt;
    }
    if (section.cover && !section.pattern && !section.bars.empty()) {
        *section.cover += growth / 2.0;
    }
    return ChangedColumn{std::move(column),
                         PRUMO_TEXT("core", "{newLayer} more concrete on every face"),
                         {{"newLayer", Quantity{growth / 2.0, Dimension::Length}}}};
}

std::optional<ChangedColumn> withLargerSection(Column column, int steps) {
    Section& section = column.section;
    const double step = codeOf(column).steps(column).side;
    if (std::holds_alternative<Polygon>(section.shape)) {
        return withThickerWalls(std::move(column), steps * step);
    }
    const Stretch stretch(section);
    const double least = steppedUp(std::min(stretch.depth().x, stretch.depth().y), step, steps);
    PerAxis<double> depth;
    PerAxis<double> reach;
    for (const Axis axis : bothAxes) {
        depth[axis] = std::max(stretch.depth()[axis], least);
        reach[axis] = stretch.reach()[axis] + (depth[axis] - stretch.depth()[axis]) / 2.0;
    }
    const bool isCircle = std::holds_alternative<Circle>(section.shape);
    if (isCircle) { // along the radius, since the outermost bar may be on neither axis
        const double growth = (least - stretch.depth().x) / 2.0;
        for (Bar& bar : section.bars) {
            const double radius = std::hypot(bar.x, bar.y);
            const Point moved = tidied((radius > 0.0 ? 1.0 + growth / radius : 1.0) * Point{bar.x, bar.y});
            bar.x = moved.x;
            bar.y = moved.y;
        }
        section.shape = Circle{least};
    } else {
        section = stretch.applied(std::move(section), depth, reach);
    }
    applyPattern(section);
    return ChangedColumn{
        std::move(column),
        isCircle ? PRUMO_TEXT("core", "a diameter of {newB}") : PRUMO_TEXT("core", "a section of {newB} × {newH}"),
        {{"newB", Quantity{depth.y, Dimension::Length}}, {"newH", Quantity{depth.x, Dimension::Length}}}};
}

/// On a rectangle, one more on each of the two faces where they stand farthest apart.
BarPattern withMoreBars(const Section& section) {
    BarPattern pattern = section.pattern.value();
    const auto* rectangle = std::get_if<Rectangle>(&section.shape);
    if (rectangle == nullptr || pattern.kind == BarPattern::Kind::Perimeter) {
        const int count = static_cast<int>(section.bars.size());
        pattern.kind = BarPattern::Kind::Perimeter;
        pattern.total = count + 2 * std::max(1, count / 10);
        return pattern;
    }
    const auto countOnFace = [&](double Bar::* across) {
        const double face = std::ranges::max(section.bars, {}, across).*across;
        return static_cast<int>(
            std::ranges::count_if(section.bars, [&](const Bar& bar) { return bar.*across > face - placingTolerance; }));
    };
    pattern.kind = BarPattern::Kind::PerFace;
    pattern.alongB = countOnFace(&Bar::y);
    pattern.alongH = countOnFace(&Bar::x);
    const double ends = 2.0 * barInset(section, pattern.diameter);
    const bool isAlongB = (rectangle->b - ends) * (pattern.alongH - 1) > (rectangle->h - ends) * (pattern.alongB - 1);
    ++(isAlongB ? pattern.alongB : pattern.alongH);
    pattern.total = 2 * (pattern.alongB + pattern.alongH) - 4;
    return pattern;
}

/// No bar is thinner than `size`, and none has less cover than before.
std::optional<Section> withBarsOf(const CatalogueBar& size, Section section) {
    if (section.pattern) {
        section.pattern->diameter = size.diameter;
        section.pattern->listedArea = size.listedArea;
        return placeAgain(section) ? std::optional(std::move(section)) : std::nullopt;
    }
    const std::optional<double> stated = std::exchange(section.cover, coverOfBars(section));
    for (Bar& bar : section.bars) {
        if (bar.diameter < size.diameter) {
            bar.diameter = size.diameter;
            bar.listedArea = size.listedArea;
        }
    }
    const bool fit = moveOutOfCover(section);
    section.cover = stated;
    return fit ? std::optional(std::move(section)) : std::nullopt;
}

bool hasRoomForSteel(const Column& column, const Section& section) {
    const auto [thinnest, thickest] = std::ranges::minmax(section.bars, {}, &Bar::diameter);
    const DetailingLimits limits =
        codeOf(column).limits(column, {thinnest.diameter, thickest.diameter, section.ties.value_or(Ties{}).diameter});
    const double area = steelAreaOf(section);
    return thickest.diameter <= limits.largestBarDiameter && area <= limits.largestSteel &&
           (!section.laps || area * (1.0 + section.laps->share) <= limits.largestSteelAtLaps) &&
           leastClearSpacing(section.bars) >= limits.leastClearSpacing - placingTolerance;
}

/// The least steel first.
std::vector<Section> heavierSections(const Column& column) {
    Section arranged = column.section;
    dropOutdatedPattern(arranged);
    const double thinnest = std::ranges::min(arranged.bars, {}, &Bar::diameter).diameter;
    std::vector<Section> sections;
    for (int more = 0; more <= (arranged.pattern ? mostCountSteps : 0); ++more) {
        if (more > 0) {
            arranged.pattern = withMoreBars(arranged);
            if (!placeAgain(arranged) || !hasRoomForSteel(column, arranged)) {
                break;
            }
            sections.push_back(arranged);
        }
        for (const CatalogueBar& size : codeOf(column).info().bars) {
            if (size.diameter < thinnest + placingTolerance) {
                continue;
            }
            std::optional<Section> thicker = withBarsOf(size, arranged);
            if (!thicker || !hasRoomForSteel(column, *thicker)) {
                break;
            }
            sections.push_back(std::move(*thicker));
        }
    }
    std::ranges::stable_sort(sections, {}, [](const Section& each) { return steelAreaOf(each); });
    return sections;
}

ChangedColumn withSteelOf(const Section& section, Column column) {
    column.section = section;
    const auto [thinnest, thickest] = std::ranges::minmax(section.bars, {}, &Bar::diameter);
    return {std::move(column),
            thinnest.diameter == thickest.diameter ? PRUMO_TEXT("core", "{newCount} bars of {newBar}")
                                                   : PRUMO_TEXT("core", "bars of at least {newBar}"),
            {{"newCount", std::to_string(section.bars.size())},
             {"newBar", Quantity{thinnest.diameter, Dimension::Diameter}}}};
}

} // namespace

FireLadder::FireLadder(const Column& column, FireChange change) : m_column(column), m_change(change) {
    switch (change) {
    case FireChange::Cover:
        m_count = mostCoverSteps;
        break;
    case FireChange::Size:
        m_count = column.fire && column.fire->isAdvanced() ? mostAnalysedSizes : mostSizeSteps;
        m_count = std::holds_alternative<Polygon>(column.section.shape) ? mostPolygonSteps : m_count;
        break;
    case FireChange::Steel:
        m_heavier = heavierSections(column);
        m_count = static_cast<int>(m_heavier.size());
        break;
    }
}

std::optional<ChangedColumn> FireLadder::at(int step) const {
    Column column = m_column;
    dropOutdatedPattern(column.section);
    std::optional<ChangedColumn> changed;
    switch (m_change) {
    case FireChange::Cover:
        changed = withMoreCover(std::move(column), step);
        break;
    case FireChange::Size:
        changed = withLargerSection(std::move(column), step);
        break;
    case FireChange::Steel:
        changed = withSteelOf(m_heavier.at(static_cast<std::size_t>(step - 1)), std::move(column));
        break;
    }
    if (!changed || !validate(changed->column.section).empty()) {
        return std::nullopt;
    }
    workOut(changed->column);
    return changed;
}

std::optional<ChangedColumn> FireLadder::least(const std::function<bool(const Column&)>& isEnough) const {
    const bool triesEvery = !m_column.fire || !m_column.fire->isAdvanced();
    std::optional<ChangedColumn> found;
    int tooLittle = 0;
    int beyond = m_count + 1; // the least step known to be enough, or not to fit
    while (tooLittle + 1 < beyond) {
        // More steel seldom harms, so one trial of the most tells whether any will do.
        const int leap = m_change == FireChange::Steel ? m_count : std::max(1, 2 * tooLittle);
        const int bracketing = found ? (tooLittle + beyond) / 2 : std::min(leap, beyond - 1);
        const int step = triesEvery ? tooLittle + 1 : bracketing;
        std::optional<ChangedColumn> changed = at(step);
        if (!changed) {
            beyond = step;
        } else if (isEnough(changed->column)) {
            found = std::move(changed);
            beyond = step;
        } else {
            tooLittle = step;
        }
    }
    return found;
}

} // namespace prumo
