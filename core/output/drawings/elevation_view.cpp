#include "core/output/drawings/elevation_view.h"

#include "core/model/section/geometry.h"
#include "core/output/drawings/section_view.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <numbers>
#include <set>

namespace prumo::cad {
namespace {

constexpr double beamStub = 2.5 * textHeight;
constexpr double upright = std::numbers::pi / 2.0;

/// The face whose width changes at more floors, and otherwise the wider one.
bool isSeenOnY(std::span<const DrawnStorey> line) {
    const auto sidesOf = [](const DrawnStorey& storey) {
        const Box box = propertiesOf(storey.column->section).box;
        return box.high - box.low;
    };
    const auto changesOf = [&](double Point::* side) {
        int count = 0;
        for (std::size_t index = 1; index < line.size(); ++index) {
            count += std::abs((sidesOf(line[index]) - sidesOf(line[index - 1])).*side) > placingTolerance ? 1 : 0;
        }
        return count;
    };
    const int moreOnY = changesOf(&Point::y) - changesOf(&Point::x);
    const Point lowest = sidesOf(line.front());
    return moreOnY != 0 ? moreOnY > 0 : lowest.y > lowest.x + placingTolerance;
}

/// One mark of longitudinal bar on its own, with its label and outside dimensions. The storey's foot is at y = 0.
class BarOnItsOwn {
public:
    BarOnItsOwn(const ScheduledBar& bar, const Drafting& drafting, double factor)
        : m_bar(bar), m_drafting(drafting), m_factor(factor), m_hasFoot(bar.path[0].y == bar.path[1].y),
          m_hasLeg(bar.path.back().y == bar.path[bar.path.size() - 2].y) {}

    Sketch draw(int mark, double storeyHeight) {
        Polyline line;
        std::ranges::transform(m_bar.path, std::back_inserter(line.points), [&](Point at) { return m_factor * at; });
        m_sketch.add(Layer::Shapes, std::move(line));
        writeLabel(mark);
        if (m_bar.path.size() > 2) {
            dimensionLegs();
        }
        dimensionPlace(storeyHeight);
        return std::move(m_sketch);
    }

private:
    void writeLabel(int mark) {
        const double bottom = m_factor * m_bar.path.front().y;
        Lettering label{{}, cutLabel(m_bar, m_bar.count, mark, m_drafting), Justify::Centre, textHeight, upright};
        const double middle = (bottom + m_factor * m_bar.path.back().y) / 2.0;
        label.at = {-textHeight, m_hasFoot ? std::max(middle, bottom + (label.width() + textHeight) / 2.0) : middle};
        m_sketch.add(Layer::Text, std::move(label));
    }

    void dimensionLegs() {
        const Ring& path = m_bar.path;
        const double half = m_bar.diameter / 2.0;
        for (std::size_t index = 1; index < path.size(); ++index) {
            const Point leg = path[index] - path[index - 1];
            const Point middle = m_factor * (path[index] - 0.5 * leg);
            if (leg.y == 0.0) {
                const Point away{0.0, index == 1 ? -textHeight : textHeight};
                m_sketch.write(Layer::Dimensions, {middle + away, m_drafting.length(leg.x + half), Justify::Centre},
                               0.5 * away);
                continue;
            }
            const double outside =
                leg.y + (m_hasFoot && index == 2 ? half : 0.0) + (m_hasLeg && index + 2 == path.size() ? half : 0.0);
            const Point beside{m_factor * path[index].x + textHeight,
                               index + 1 == path.size() ? clearOfTheLap(middle.y) : middle.y};
            const Point step{0.5 * textHeight, 0.0};
            m_sketch.write(Layer::Dimensions,
                           {beside, m_drafting.length(outside), Justify::Centre, textHeight, upright}, step);
            if (leg.x != 0.0) {
                m_sketch.write(
                    Layer::Dimensions,
                    {beside + Point{textHeight, 0.0}, "e=" + m_drafting.size(leg.x), Justify::Left, smallTextHeight},
                    step);
            }
        }
    }

    /// The height for the figure of its last leg. A lap at mid-height begins near that leg's middle, so the figure goes
    /// under it.
    [[nodiscard]] double clearOfTheLap(double middle) const {
        constexpr double room = 6.0 * textHeight;
        const double from = m_factor * std::max(m_bar.path[m_bar.path.size() - 2].y, 0.0);
        const double to = m_factor * (m_bar.path.back().y - m_bar.lap);
        return m_bar.lap > 0.0 && to - from >= room ? (from + to) / 2.0 : middle;
    }

    /// Where it starts, measured from a floor, and its lap or coupler.
    void dimensionPlace(double storeyHeight) {
        const Point top = m_bar.path.back();
        const double bottom = m_bar.path.front().y - (m_hasFoot ? m_bar.diameter / 2.0 : 0.0);
        const double offset = m_bar.path.size() > 2 ? -2.3 * textHeight : -0.9 * textHeight;
        const auto measure = [&](double x, double from, double to, std::string text) {
            m_sketch.dimension(m_factor * Point{x, from}, m_factor * Point{x, to}, offset, std::move(text));
        };
        const double floor = m_bar.role == ScheduledBar::Role::Dowel ? storeyHeight : 0.0;
        if (std::abs(bottom - floor) > 0.5) {
            measure(0.0, std::min(bottom, floor), std::max(bottom, floor), m_drafting.length(std::abs(bottom - floor)));
        }
        if (m_bar.head == ScheduledBar::Head::Lapped) {
            measure(top.x, top.y - m_bar.lap, top.y,
                    m_drafting.say(PRUMO_TEXT("core", "lap {length}"), {{"length", m_drafting.length(m_bar.lap)}}));
        } else if (m_bar.head == ScheduledBar::Head::Coupled) {
            const Point at = m_factor * top;
            const Point half{0.25 * textHeight, 0.6 * textHeight};
            const Point other{half.x, -half.y};
            m_sketch.add(Layer::Laps, Polyline{{at - half, at + other, at + half, at - other}, true});
            m_sketch.write(Layer::Text,
                           {at + Point{0.0, 1.4 * textHeight}, m_drafting.say(PRUMO_TEXT("core", "coupler")),
                            Justify::Centre, smallTextHeight},
                           {0.0, 0.5 * textHeight});
        }
    }

    const ScheduledBar& m_bar;
    const Drafting& m_drafting;
    double m_factor;
    bool m_hasFoot;
    bool m_hasLeg;
    Sketch m_sketch;
};

/// "20 N2 @ 15", or "20 × (N2 + 2 N3) @ 15": a line for each spacing in a zone.
std::vector<std::string> tieZoneLabels(const DrawnStorey& storey, const TieZone& zone, const Drafting& drafting) {
    std::map<std::pair<double, std::ptrdiff_t>, std::map<int, int>> sets; // by spacing and number; in each, by mark
    for (std::size_t row = 0; row < storey.marks.size(); ++row) {
        const ScheduledBar& tie = storey.steel->bars[row];
        if (tie.kind == ScheduledBar::Kind::Spiral) {
            sets[{zone.spacing, 0}][storey.marks[row]] = 1;
        } else if (tie.kind != ScheduledBar::Kind::Longitudinal) {
            const auto count =
                std::ranges::count_if(tie.levels, [&](double level) { return level > zone.from && level < zone.to; });
            if (count > 0) {
                const double spacing = count < std::ssize(zone.levels) ? tie.spacing : zone.spacing;
                sets[{spacing, count}][storey.marks[row]] += tie.count / static_cast<int>(tie.levels.size());
            }
        }
    }
    std::vector<std::string> labels;
    for (const auto& [key, inASet] : sets) {
        std::vector<std::string> pieces;
        for (const auto& [mark, count] : inASet) {
            pieces.push_back(count == 1 ? markName(mark, drafting)
                                        : fmt::format("{} {}", count, markName(mark, drafting)));
        }
        const bool isOnePiece = inASet.size() == 1 && inASet.begin()->second == 1;
        const std::string set = fmt::format("{}", fmt::join(pieces, " + "));
        const Argument spacing{"spacing", drafting.size(key.first)};
        labels.push_back(key.second == 0
                             ? drafting.say(PRUMO_TEXT("core", "{mark}, pitch {spacing}"), {{"mark", set}, spacing})
                             : drafting.say(PRUMO_TEXT("core", "{count} {mark} @ {spacing}"),
                                            {{"count", std::to_string(key.second)},
                                             {"mark", isOnePiece ? set : fmt::format("× ({})", set)},
                                             spacing}));
    }
    return labels;
}

class LineElevation {
public:
    LineElevation(std::span<const DrawnStorey> line, std::size_t from, std::size_t to, const Drafting& drafting,
                  double factor)
        : m_line(line), m_from(from), m_to(to), m_drafting(drafting), m_factor(factor), m_base(line[from].span.foot),
          m_across(isSeenOnY(line) ? &Point::y : &Point::x) {
        std::tie(m_left, m_right) = facesOf(line[from]);
        for (const DrawnStorey& storey : storeys()) {
            m_left = std::min(m_left, facesOf(storey).first);
            m_right = std::max(m_right, facesOf(storey).second);
        }
    }

    Sketch draw() {
        for (std::size_t index = m_from; index < m_to; ++index) {
            drawConcrete(index);
            drawTies(m_line[index]);
            drawBars(m_line[index], Layer::Bars);
        }
        for (std::size_t index = m_from; index < m_to; ++index) {
            drawBars(m_line[index], Layer::Laps);
        }
        if (!m_line[m_from].isInALine()) {
            drawStarters(m_line[m_from]);
        }
        if (standsOnAnother(m_from)) {
            drawBars(m_line[m_from - 1], Layer::Laps, true);
        }
        const Box column = m_sketch.bounds();
        m_left = std::min(m_left, column.low.x);
        m_right = std::max(m_right, column.high.x);
        for (const DrawnStorey& storey : storeys()) {
            dimensionHeight(storey);
            dimensionZones(storey);
        }
        const auto [left, right] = facesOf(m_line[m_from]);
        m_sketch.dimension({left, column.low.y}, {right, column.low.y}, -textHeight,
                           m_drafting.size((right - left) / m_factor));
        drawBarsOnTheirOwn();
        drawLevels();
        return std::move(m_sketch);
    }

private:
    [[nodiscard]] std::span<const DrawnStorey> storeys() const { return m_line.subspan(m_from, m_to - m_from); }

    [[nodiscard]] bool standsOnAnother(std::size_t index) const {
        return index > 0 && index < m_line.size() &&
               std::abs(m_line[index].span.foot - m_line[index - 1].span.top) < 1.0;
    }

    [[nodiscard]] double xOf(const DrawnStorey& storey, Point inPlan) const {
        return m_factor * ((storey.steel->origin + inPlan).*m_across);
    }
    [[nodiscard]] double yOf(const DrawnStorey& storey, double height) const {
        return m_factor * (storey.span.foot - m_base + height);
    }
    [[nodiscard]] std::pair<double, double> facesOf(const DrawnStorey& storey) const {
        const Box box = propertiesOf(storey.column->section).box;
        return {xOf(storey, box.low), xOf(storey, box.high)};
    }

    void drawConcrete(std::size_t index) {
        const DrawnStorey& storey = m_line[index];
        const auto [left, right] = facesOf(storey);
        const double foot = yOf(storey, 0.0);
        const double top = yOf(storey, storey.steel->height);
        if (!storey.isInALine()) {
            m_sketch.add(Layer::Concrete, Polyline{{{left, foot}, {right, foot}, {right, top}, {left, top}}, true});
            return;
        }
        const double soffit = top - m_factor * storey.steel->beamDepth;
        const double middle = (left + right) / 2.0;
        const auto [leftAbove, rightAbove] =
            standsOnAnother(index + 1) ? facesOf(m_line[index + 1]) : std::pair(middle, middle);
        for (const auto& [face, above, side] : {std::tuple(left, leftAbove, -1.0), {right, rightAbove, 1.0}}) {
            const double end = side * (std::max(side * face, side * above) + beamStub);
            m_sketch.add(Layer::Concrete, Polyline{{{face, foot}, {face, soffit}, {end, soffit}}});
            m_sketch.line(Layer::Concrete, {end, top}, {above, top});
            m_sketch.line(Layer::Dimensions, {end, soffit - 0.3 * textHeight}, {end, top + 0.3 * textHeight});
        }
        if (!standsOnAnother(index)) {
            drawFooting(storey, left, right);
        }
    }

    /// Only as much of it as holds the starters, since it is not designed here.
    void drawFooting(const DrawnStorey& storey, double left, double right) {
        double lowest = 0.0;
        double longestFoot = 0.0;
        for (const ScheduledBar& bar : storey.steel->bars) {
            if (bar.kind == ScheduledBar::Kind::Longitudinal) {
                lowest = std::min(lowest, bar.path.front().y - bar.diameter);
                longestFoot = std::max(longestFoot, -bar.path.front().x);
            }
        }
        const double top = yOf(storey, 0.0);
        const double bottom = yOf(storey, lowest) - 0.5 * textHeight;
        const double spread = std::max(beamStub, m_factor * longestFoot + 0.5 * textHeight);
        m_sketch.line(Layer::Concrete, {left - spread, top}, {left, top});
        m_sketch.line(Layer::Concrete, {right, top}, {right + spread, top});
        m_sketch.add(
            Layer::Levels,
            Polyline{{{left - spread, top}, {left - spread, bottom}, {right + spread, bottom}, {right + spread, top}}});
    }

    /// A storey's own bars up to the floor overhead are on the layer of bars. What rises through that floor is on the
    /// layer of laps, as are the whole of starters and dowels unless only the storey above is drawn.
    void drawBars(const DrawnStorey& storey, Layer layer, bool isUnderTheView = false) {
        const double floor = storey.steel->height;
        std::vector<Ring> drawn;
        for (const ScheduledBar& bar : storey.steel->bars) {
            Ring path = bar.path;
            const bool isOwn = bar.role == ScheduledBar::Role::Main;
            if (bar.places.empty() || (layer == Layer::Bars && !isOwn)) {
                continue;
            }
            if (layer == Layer::Bars) {
                path.back().y = std::min(path.back().y, floor);
            } else if (isOwn || isUnderTheView) {
                path = {{path.back().x, floor}, path.back()};
            }
            for (const BarPlace& place : bar.places) {
                Ring line;
                for (const Point& point : path) {
                    line.push_back(tidied({xOf(storey, place.at + point.x * place.towards), yOf(storey, point.y)}));
                }
                if (line.back().y > line.front().y && std::ranges::find(drawn, line) == drawn.end()) {
                    drawn.push_back(line);
                    if (layer == Layer::Laps) { // a tick marks the end of a bar that lies beside another
                        line.push_back(line.back() + textHeight * Point{0.25, 0.25});
                    }
                    m_sketch.add(layer, Polyline{std::move(line)});
                }
            }
        }
    }

    /// Of a column in no line whose own bars begin at mid-height. They come from under its foot.
    void drawStarters(const DrawnStorey& storey) {
        std::set<std::pair<double, double>> heads;
        for (const ScheduledBar& bar : storey.steel->bars) {
            if (bar.kind != ScheduledBar::Kind::Longitudinal || bar.lap <= 0.0 || bar.path.front().y <= 0.0) {
                continue;
            }
            for (const BarPlace& place : bar.places) {
                const Point head = tidied({xOf(storey, place.at), yOf(storey, bar.path.front().y + bar.lap)});
                if (heads.emplace(head.x, head.y).second) {
                    m_sketch.add(Layer::Laps, Polyline{{{head.x, yOf(storey, 0.0) - 2.0 * textHeight},
                                                        head,
                                                        head + textHeight * Point{0.25, 0.25}}});
                }
            }
        }
    }

    void drawTies(const DrawnStorey& storey) {
        double left = DetailingLimits::none;
        double right = -DetailingLimits::none;
        bool isSpiral = false;
        for (const ScheduledBar& tie : storey.steel->bars) {
            isSpiral = isSpiral || tie.kind == ScheduledBar::Kind::Spiral;
            for (std::size_t index = 0; tie.kind != ScheduledBar::Kind::Longitudinal && index < tie.path.size();
                 ++index) {
                left = std::min(left, xOf(storey, tie.path[index]));
                right = std::max(right, xOf(storey, tie.path[index]));
            }
        }
        for (const TieZone& zone : storey.steel->zones) {
            const double rise = (zone.to - zone.from) / static_cast<double>(zone.levels.size()) / 2.0;
            for (const double level : zone.levels) {
                Ring line{{left, yOf(storey, level)}, {right, yOf(storey, level)}};
                if (isSpiral) {
                    line.front().y = yOf(storey, level - rise);
                    line.push_back({left, yOf(storey, level + rise)});
                }
                m_sketch.add(Layer::Ties, Polyline{std::move(line)});
            }
        }
    }

    void dimensionHeight(const DrawnStorey& storey) {
        const BarSchedule& steel = *storey.steel;
        const double soffit = steel.height - steel.beamDepth;
        const auto measure = [&](double from, double to, const std::string& text) {
            if (to > from) {
                m_sketch.dimension({m_left, yOf(storey, from)}, {m_left, yOf(storey, to)}, 1.2 * textHeight, text);
            }
        };
        const auto figure = [&](double length) {
            return steel.isBeamAssumed ? fmt::format("({})", m_drafting.length(length)) : m_drafting.length(length);
        };
        measure(0.0, soffit, figure(soffit));
        measure(soffit, steel.height, figure(steel.beamDepth));
    }

    void dimensionZones(const DrawnStorey& storey) {
        for (const TieZone& zone : storey.steel->zones) {
            m_sketch.dimension({m_right, yOf(storey, zone.from)}, {m_right, yOf(storey, zone.to)}, -1.2 * textHeight,
                               m_drafting.length(zone.to - zone.from));
            const std::vector<std::string> labels = tieZoneLabels(storey, zone, m_drafting);
            constexpr double pitch = 1.5 * textHeight;
            Point at{m_right + 3.6 * textHeight, yOf(storey, (zone.from + zone.to) / 2.0) +
                                                     pitch * (static_cast<double>(labels.size()) - 1.0) / 2.0};
            for (const std::string& label : labels) {
                m_sketch.write(Layer::Text, {at, label}, {0.5 * textHeight, 0.0});
                at.y -= pitch;
            }
        }
    }

    /// Each goes as far left as those already there allow.
    void drawBarsOnTheirOwn() {
        constexpr double gap = 0.7 * textHeight;
        const double start = m_sketch.bounds().high.x + 2.5 * gap; // clear of the ties' labels
        std::vector<Box> taken;
        for (const DrawnStorey& storey : storeys()) {
            for (std::size_t row = 0; row < storey.marks.size(); ++row) {
                if (storey.steel->bars[row].kind != ScheduledBar::Kind::Longitudinal) {
                    continue;
                }
                const Sketch bar = BarOnItsOwn(storey.steel->bars[row], m_drafting, m_factor)
                                       .draw(storey.marks[row], storey.steel->height);
                const Box own = bar.bounds();
                Point by{start - own.low.x, yOf(storey, 0.0)};
                const auto isInTheWay = [&](const Box& other) {
                    return overlap({own.low + by, own.high + by}, other, gap - 1.0);
                };
                for (auto other = std::ranges::find_if(taken, isInTheWay); other != taken.end();
                     other = std::ranges::find_if(taken, isInTheWay)) {
                    by.x = other->high.x + gap - own.low.x;
                }
                m_sketch.insert(bar, by);
                taken.push_back({own.low + by, own.high + by});
            }
        }
    }

    void drawLevels() {
        if (!m_line[m_from].isInALine()) {
            return;
        }
        std::set<double> levels;
        for (const DrawnStorey& storey : storeys()) {
            levels.insert({std::round(storey.span.foot * 10.0) / 10.0, std::round(storey.top() * 10.0) / 10.0});
        }
        const Box box = m_sketch.bounds();
        const double tip = box.low.x - 0.8 * textHeight;
        for (const double level : levels) {
            const double y = m_factor * (level - m_base);
            const double side = 0.4 * textHeight;
            const Lettering name{{tip - 2.0 * side, y + 0.9 * textHeight}, m_drafting.level(level), Justify::Right};
            m_sketch.write(Layer::Levels, name, {-0.5 * textHeight, 0.0});
            m_sketch.add(Layer::Dimensions,
                         Polyline{{{tip, y}, {tip + side, y + 2.0 * side}, {tip - side, y + 2.0 * side}}, true});
            m_sketch.ruleRoundText(Layer::Levels, y, name.at.x - name.width(), box.high.x);
        }
    }

    std::span<const DrawnStorey> m_line;
    std::size_t m_from;
    std::size_t m_to;
    const Drafting& m_drafting;
    double m_factor;
    double m_base;
    double Point::* m_across;
    double m_left = 0.0;
    double m_right = 0.0;
    Sketch m_sketch;
};

} // namespace

Sketch elevationView(std::span<const DrawnStorey> line, std::size_t from, std::size_t to, const Drafting& drafting,
                     double factor) {
    return LineElevation(line, from, to, drafting, factor).draw();
}

} // namespace prumo::cad
