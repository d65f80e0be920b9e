#include "ui/render/fire/temperature_map.h"

#include "core/model/section/geometry.h"
#include "ui/render/figure/plot_styles.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace prumo::ui {
namespace {

constexpr double mainIsotherm = 500.0;
constexpr double fireArrowReach = 13.0; ///< from a face, in pixels
/// The bands are the same in every theme, and so is what is drawn on them.
constexpr QRgb inkOnBands = 0x16181D;

/// Without the points that move it by less than can be seen, since a fine mesh gives thousands.
QPolygonF mapLine(std::span<const Point> points, const PlotFrame& frame) {
    constexpr double unseen = 0.06; // in pixels
    const QPointF origin = frame.pixelOf(0.0, 0.0);
    const QPointF unit = frame.pixelOf(1.0, 1.0) - origin;
    QPolygonF line;
    Point kept;
    Point heading; // from the point that was kept to the first one after it
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool isEnd = i == 0 || i + 1 == points.size();
        const Point onward = isEnd ? Point{} : points[i + 1] - kept;
        const bool goesStraightOn = dotProduct(heading, onward) > 0.0 &&
                                    std::abs(crossProduct(heading, onward)) * unit.x() < unseen * lengthOf(heading);
        if (!goesStraightOn) {
            kept = points[i];
            heading = points[std::min(i + 1, points.size() - 1)] - kept;
            line.append({origin.x() + unit.x() * kept.x, origin.y() + unit.y() * kept.y});
        }
    }
    return line;
}

QPainterPath mapArea(std::span<const Ring> rings, const PlotFrame& frame) {
    QPainterPath path;
    for (const Ring& ring : rings) {
        path.addPolygon(mapLine(ring, frame));
        path.closeSubpath();
    }
    return path;
}

QPainterPath concreteOnMap(const TemperatureMap& map, const PlotFrame& frame) {
    std::vector<Ring> rings = map.concrete.holes;
    rings.push_back(map.concrete.outline);
    return mapArea(rings, frame);
}

QRectF barOnMap(const Bar& bar, const PlotFrame& frame) {
    constexpr double leastRadius = 2.2;
    const QPointF centre = frame.pixelOf(bar.x, bar.y);
    const double radius = std::max(frame.pixelOf(bar.x + bar.diameter / 2.0, bar.y).x() - centre.x(), leastRadius);
    return {centre.x() - radius, centre.y() - radius, 2.0 * radius, 2.0 * radius};
}

QFont mapFont(const FigureLook& look) {
    QFont font = look.textFont();
    font.setPixelSize(look.fontSize - 2);
    return font;
}

class MapLabeller {
public:
    MapLabeller(const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look)
        : m_map(map), m_frame(frame), m_metrics(mapFont(look)) {
        const QRectF box = mapLine(map.concrete.outline, frame).boundingRect();
        m_leastSide = std::min(box.width(), box.height());
        for (const Bar& bar : map.bars) {
            m_taken.push_back(barOnMap(bar, frame));
            m_barsInSight += frame.rect.intersects(m_taken.back()) ? 1 : 0;
        }
    }

    /// At the first place along it that is well clear of the bars, or else merely clear. Failing that, the main one is
    /// labelled beside its line.
    void labelIsotherm(const Isotherm& isotherm) {
        const bool isMain = isotherm.temperature == mainIsotherm;
        const auto kind = isMain ? MapLabel::Kind::MainIsotherm : MapLabel::Kind::Isotherm;
        MapLabel label = sized(kind, QString::number(isotherm.temperature).append(isMain ? " °C" : ""));
        const std::vector<QPointF> places = placesAlong(isotherm);
        for (const double clearance : {label.rect.height(), 3.0}) {
            for (const QPointF place : places) {
                if (tryAt(label, place, clearance)) {
                    return;
                }
            }
        }
        for (const QPointF place : isMain ? places : std::vector<QPointF>()) {
            for (const double side : {-0.5, 0.5}) {
                if (tryAt(label, place + QPointF(0.0, side * label.rect.height()), 0.0) ||
                    tryAt(label, place + QPointF(side * label.rect.width(), 0.0), 0.0)) {
                    return;
                }
            }
        }
    }

    /// On the side that is farthest into the concrete, of those that are free. A section that is too thin for that has
    /// its labels outside, past the arrows.
    void labelBar(std::size_t index) {
        const QRectF bar = m_taken[index];
        if (!m_frame.rect.intersects(bar) || repeatsANeighbour(index)) {
            return;
        }
        MapLabel label = sized(MapLabel::Kind::Bar, QString::number(std::lround(m_map.barTemperatures[index])) + u'°');
        const Point centre{m_map.bars[index].x, m_map.bars[index].y};
        const Point inward = inwardFrom(centre);
        std::array<Point, 8> sides{{{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
        std::ranges::stable_sort(sides, std::greater(), [&](Point side) {
            return std::round(10.0 * dotProduct(side, inward) / lengthOf(side));
        });
        const auto fits = [&](Point side, double gap) {
            const QSizeF reach = (label.rect.size() + bar.size()) / 2.0 + QSizeF(gap, gap);
            label.rect.moveCenter(bar.center() + QPointF(side.x * reach.width(), -side.y * reach.height()));
            label.from = gap > 1.0 ? std::optional(bar.center()) : std::nullopt;
            return isNearestTo(label.rect, index) && tryAt(label, label.rect.center(), 0.5);
        };
        const auto fitsOutside = [&](Point side) {
            const double cover =
                m_frame.pixelOf(centre.x + distanceInside(m_map.concrete, centre), 0.0).x() - bar.center().x();
            return dotProduct(side, inward) < -0.5 && side.x * side.y == 0.0 && fits(side, cover + fireArrowReach);
        };
        const bool isThin = m_leastSide < 10.0 * label.rect.height();
        if ((isThin && std::ranges::any_of(sides, fitsOutside)) ||
            std::ranges::any_of(sides, [&](Point side) { return fits(side, 1.0); })) {
            m_labelledBars.push_back(index);
        }
    }

    std::vector<MapLabel> placed;

private:
    [[nodiscard]] MapLabel sized(MapLabel::Kind kind, const QString& text) const {
        return {kind, text, QRectF(0.0, 0.0, m_metrics.horizontalAdvance(text) + 3.0, m_metrics.ascent() + 2.0)};
    }

    /// Of a crowd of bars, whose labels would hide the map.
    [[nodiscard]] bool repeatsANeighbour(std::size_t bar) const {
        constexpr int crowd = 24;
        constexpr double sameTemperature = 10.0;
        return m_barsInSight > crowd && std::ranges::any_of(m_labelledBars, [&](std::size_t other) {
                   return std::abs(m_map.barTemperatures[other] - m_map.barTemperatures[bar]) < sameTemperature &&
                          QLineF(m_taken[other].center(), m_taken[bar].center()).length() < 4.0 * m_metrics.height();
               });
    }

    [[nodiscard]] bool isNearestTo(const QRectF& label, std::size_t bar) const {
        const auto gapTo = [&](const QRectF& each) {
            const QPointF centre = each.center();
            return std::hypot(centre.x() - std::clamp(centre.x(), label.left(), label.right()),
                              centre.y() - std::clamp(centre.y(), label.top(), label.bottom()));
        };
        const double own = gapTo(m_taken[bar]);
        return std::ranges::all_of(std::span(m_taken).first(m_map.bars.size()),
                                   [&](const QRectF& each) { return gapTo(each) > own - 0.5; });
    }

    bool tryAt(MapLabel& label, QPointF centre, double clearance) {
        label.rect.moveCenter(centre);
        const QRectF room = label.rect.adjusted(-clearance, -clearance, clearance, clearance);
        if (!m_frame.rect.contains(label.rect) ||
            std::ranges::any_of(m_taken, [&](const QRectF& other) { return other.intersects(room); })) {
            return false;
        }
        m_taken.push_back(label.rect);
        placed.push_back(label);
        return true;
    }

    /// Some of its points, from the nearest to the middle of the section's top, so that a label moves little with time.
    [[nodiscard]] std::vector<QPointF> placesAlong(const Isotherm& isotherm) const {
        constexpr std::size_t mostOfALine = 80;
        std::vector<QPointF> places;
        for (const std::vector<Point>& line : isotherm.lines) {
            for (std::size_t i = 0; i < line.size(); i += line.size() / mostOfALine + 1) {
                places.push_back(m_frame.pixelOf(line[i].x, line[i].y));
            }
        }
        const QPointF top(m_frame.rect.center().x(), m_frame.rect.top());
        std::ranges::sort(places, {}, [top](QPointF place) { return (place - top).manhattanLength(); });
        return places;
    }

    /// A unit vector away from the faces near this point.
    [[nodiscard]] Point inwardFrom(Point point) const {
        Point sum;
        const auto add = [&](const Ring& ring) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point away = point - nearestOnSegment(ring[i], ring[(i + 1) % ring.size()], point);
                const double squared = std::max(dotProduct(away, away), 1.0);
                sum = sum + 1.0 / (squared * squared) * away;
            }
        };
        add(m_map.concrete.outline);
        std::ranges::for_each(m_map.concrete.holes, add);
        return lengthOf(sum) > 0.0 ? 1.0 / lengthOf(sum) * sum : sum;
    }

    const TemperatureMap& m_map;
    const PlotFrame& m_frame;
    QFontMetricsF m_metrics;
    double m_leastSide = 0.0;    ///< in pixels
    std::vector<QRectF> m_taken; ///< the bars come first
    std::vector<std::size_t> m_labelledBars;
    int m_barsInSight = 0;
};

void drawFireArrows(QPainter& painter, const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look) {
    constexpr double spacing = 26.0;
    constexpr double mostOnAnEdge = 200.0; // when zoomed far in
    double untilNext = spacing / 2.0;      // carried along the short edges of a curve
    for (const auto& [from, to] : map.heatedEdges) {
        const QLineF edge(frame.pixelOf(from.x, from.y), frame.pixelOf(to.x, to.y));
        const double length = edge.length();
        const double count = std::min(std::floor(length / spacing), mostOnAnEdge);
        const double step = count >= 1.0 ? length / count : spacing;
        untilNext = count >= 1.0 ? step / 2.0 : untilNext;
        while (untilNext < length) {
            const QPointF outward = QPointF(-edge.dy(), edge.dx()) / length;
            const QPointF foot = edge.pointAt(untilNext / length);
            drawArrow(painter, foot + fireArrowReach * outward, foot + 2.0 * outward, {.hue = Hue::Red, .thin = true},
                      look);
            untilNext += step;
        }
        untilNext -= length;
    }
}

void drawMapLabel(QPainter& painter, const MapLabel& label) {
    const bool isMain = label.kind == MapLabel::Kind::MainIsotherm;
    if (label.kind != MapLabel::Kind::Isotherm) {
        painter.fillRect(label.rect, isMain ? QColor(inkOnBands) : QColor(255, 255, 255, 225));
    }
    painter.setPen(isMain ? QColor(Qt::white) : QColor(inkOnBands));
    painter.drawText(label.rect, Qt::AlignCenter | Qt::TextDontClip, label.text);
}

} // namespace

std::vector<MapLabel> labelsOf(const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look) {
    MapLabeller labeller(map, frame, look);
    const auto main = std::ranges::find(map.isotherms, mainIsotherm, &Isotherm::temperature);
    if (main != map.isotherms.end()) {
        labeller.labelIsotherm(*main);
    }
    std::vector<std::size_t> order(map.bars.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t bar) { return std::round(map.barTemperatures[bar]); });
    for (const std::size_t bar : order) {
        labeller.labelBar(bar);
    }
    std::for_each(map.isotherms.begin(), main, [&](const Isotherm& cooler) { labeller.labelIsotherm(cooler); });
    return std::move(labeller.placed);
}

void drawTemperatureMap(QPainter& painter, const TemperatureMap& map, const PlotFrame& frame, const FigureLook& look) {
    const QPainterPath concrete = concreteOnMap(map, frame);
    painter.fillPath(concrete, QColor(temperatureBands.front().rgb));
    for (std::size_t i = 0; i < map.isotherms.size(); ++i) {
        painter.fillPath(mapArea(map.isotherms[i].hotter, frame), QColor(temperatureBands.at(i + 1).rgb));
    }
    for (const Isotherm& isotherm : map.isotherms) {
        const bool isMain = isotherm.temperature == mainIsotherm;
        if (isotherm.temperature <= mainIsotherm) { // the hotter ones crowd along the faces
            painter.setPen(isMain ? QPen(QColor(inkOnBands), 1.5) : QPen(QColor(0, 0, 0, 70), 0.7));
            for (const std::vector<Point>& line : isotherm.lines) {
                painter.drawPolyline(mapLine(line, frame));
            }
        }
    }
    painter.strokePath(concrete, QPen(look.ink, 1.0));
    drawFireArrows(painter, map, frame, look);

    const std::vector<MapLabel> labels = labelsOf(map, frame, look);
    painter.setPen(QPen(Qt::gray, 0.8));
    for (const MapLabel& label : labels) {
        if (label.from) {
            painter.drawLine(*label.from, label.rect.center());
        }
    }
    painter.setPen(QPen(Qt::white, 0.8));
    painter.setBrush(QColor(inkOnBands));
    for (const Bar& bar : map.bars) {
        painter.drawEllipse(barOnMap(bar, frame));
    }
    painter.setFont(mapFont(look));
    for (const MapLabel& label : labels) {
        drawMapLabel(painter, label);
    }
}

} // namespace prumo::ui
