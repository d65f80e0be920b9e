#include "ui/render/figure/figure_geometry.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace prumo::ui {
namespace {

/// The least and greatest of the values that an axis can show.
class Extent {
public:
    explicit Extent(const FigureAxis& axis) : m_axis(axis) {}

    void add(double value) {
        if (std::isfinite(value) && (!m_axis.logarithmic || value > 0.0)) {
            m_low = std::min(m_low, value);
            m_high = std::max(m_high, value);
        }
    }

    /// `standsOnZero` leaves no margin beyond zero.
    [[nodiscard]] AxisRange range(bool standsOnZero) {
        if (!m_axis.categories.empty()) {
            return {-0.5, static_cast<double>(m_axis.categories.size()) - 0.5};
        }
        if (m_axis.includesZero) {
            add(0.0);
        }
        if (m_low > m_high) {
            add(m_axis.logarithmic ? 1.0 : 0.0);
        }
        AxisRange range{m_low, m_high, m_axis.logarithmic};
        if (m_high - m_low <= 1e-9 * std::abs(m_high)) {
            const double reach = m_high == 0.0 ? m_axis.unit.size : 0.1 * std::abs(m_high);
            range = {m_low - reach, m_high + reach, m_axis.logarithmic};
        }
        constexpr double margin = 0.06;
        const bool flush = (standsOnZero || m_axis.includesZero) && range.low == 0.0;
        range = range.between(flush ? 0.0 : -margin, 1.0 + margin);
        const AxisRange asked{m_axis.low.value_or(range.low), m_axis.high.value_or(range.high), m_axis.logarithmic};
        return asked.low < asked.high && (!asked.logarithmic || asked.low > 0.0) ? asked : range;
    }

private:
    const FigureAxis& m_axis;
    double m_low = HUGE_VAL;
    double m_high = -HUGE_VAL;
};

bool barsLieFlat(const Figure& figure) {
    return !figure.y.categories.empty();
}

/// Keeps the nearest of the places offered to it, within a reach in pixels.
struct NearestHit {
    double distance = 0.0;
    std::optional<FigureHit> hit;

    void offerPoints(const Series& series, std::size_t number, const PlotFrame& frame, QPointF pixel) {
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            const QPointF gap = frame.pixelOf(series.points[index]) - pixel;
            const double away = std::hypot(gap.x(), gap.y()) - (series.draggable ? 2.0 : 0.0);
            if (away <= distance) {
                *this = {away, FigureHit{number, series.key, index, series.points[index]}};
            }
        }
    }

    void offerLine(const Series& series, std::size_t number, const PlotFrame& frame, QPointF pixel) {
        const std::size_t count = series.points.size();
        for (std::size_t index = 0; index + (series.kind == Series::Kind::Area ? 0 : 1) < count; ++index) {
            const std::size_t next = (index + 1) % count;
            const QPointF from = frame.pixelOf(series.points[index]);
            const QPointF along = frame.pixelOf(series.points[next]) - from;
            const double squared = std::max(QPointF::dotProduct(along, along), 1e-12);
            const double fraction = std::clamp(QPointF::dotProduct(pixel - from, along) / squared, 0.0, 1.0);
            const QPointF foot = from + fraction * along;
            const double away = std::hypot(foot.x() - pixel.x(), foot.y() - pixel.y());
            if (away <= distance) {
                const FigurePoint& nearer = series.points[fraction < 0.5 ? index : next];
                const QPointF value = frame.valueAt(foot);
                *this = {away, FigureHit{number, series.key, index, {value.x(), value.y(), nearer.id, nearer.tip}}};
            }
        }
    }
};

} // namespace

double AxisRange::shareOf(double value) const {
    const double share =
        logarithmic ? std::log(std::max(value, low * 1e-3) / low) / std::log(high / low) : (value - low) / (high - low);
    return reversed ? 1.0 - share : share;
}

double AxisRange::valueAt(double share) const {
    const double forward = reversed ? 1.0 - share : share;
    return logarithmic ? low * std::pow(high / low, forward) : low + forward * (high - low);
}

AxisRange AxisRange::between(double startShare, double endShare) const {
    const double start = valueAt(startShare);
    const double end = valueAt(endShare);
    return {std::min(start, end), std::max(start, end), logarithmic, reversed};
}

QPointF PlotFrame::pixelOf(double valueX, double valueY) const {
    return {rect.left() + x.shareOf(valueX) * rect.width(), rect.bottom() - y.shareOf(valueY) * rect.height()};
}

QPointF PlotFrame::valueAt(QPointF pixel) const {
    return {x.valueAt((pixel.x() - rect.left()) / rect.width()),
            y.valueAt((rect.bottom() - pixel.y()) / rect.height())};
}

QRectF BarBox::pixels(const PlotFrame& frame) const {
    return QRectF(frame.pixelOf(from.x(), from.y()), frame.pixelOf(to.x(), to.y())).normalized();
}

std::vector<BarBox> barBoxes(const Figure& figure, const HiddenSeries& hidden) {
    const bool flat = barsLieFlat(figure);
    const auto standsAside = [&](const Series& series) {
        return series.kind == Series::Kind::Bars && !hidden.contains(series.name) &&
               (flat || !figure.x.categories.empty());
    };
    const auto abreast = static_cast<double>(std::ranges::count_if(figure.series, standsAside));
    double slot = 0.0;
    std::map<std::pair<double, bool>, double> stackTops; // by place and sign
    std::vector<BarBox> boxes;
    for (std::size_t number = 0; number < figure.series.size(); ++number) {
        const Series& series = figure.series[number];
        const bool stacked = series.kind == Series::Kind::StackedBars;
        if ((!stacked && series.kind != Series::Kind::Bars) || hidden.contains(series.name)) {
            continue;
        }
        const double width = standsAside(series) ? series.barWidth / abreast : series.barWidth;
        const double start = -series.barWidth / 2.0 + (standsAside(series) ? width * slot++ : 0.0);
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            const FigurePoint& point = series.points[index];
            const double place = flat ? point.y : point.x;
            const double length = flat ? point.x : point.y;
            if (!std::isfinite(place) || !std::isfinite(length)) {
                continue;
            }
            double unstacked = 0.0;
            double& top = stacked ? stackTops[{place, length < 0.0}] : unstacked;
            const QPointF from(place + start, top);
            top += length;
            const QPointF to(place + start + width, top);
            boxes.push_back({number, index, flat ? from.transposed() : from, flat ? to.transposed() : to});
        }
    }
    return boxes;
}

PlotFrame automaticRanges(const Figure& figure, const HiddenSeries& hidden) {
    Extent x(figure.x);
    Extent y(figure.y);
    const auto add = [&](double valueX, double valueY) {
        x.add(valueX);
        y.add(valueY);
    };
    for (const Series& series : figure.series) {
        if (series.setsRange && !hidden.contains(series.name)) {
            for (const FigurePoint& point : series.points) {
                add(point.x, point.y);
            }
        }
    }
    const std::vector<BarBox> bars = barBoxes(figure, hidden);
    for (const BarBox& bar : bars) {
        add(bar.from.x(), bar.from.y());
        add(bar.to.x(), bar.to.y());
    }
    for (const BoxPlot& box : figure.boxes) {
        add(box.x - 0.5, box.low);
        add(box.x + 0.5, box.high);
        for (const double outlier : box.outliers) {
            y.add(outlier);
        }
    }
    for (const ReferenceLine& line : figure.lines) {
        (line.vertical ? x : y).add(line.value);
    }
    const bool flat = barsLieFlat(figure);
    PlotFrame frame{{}, x.range(!bars.empty() && flat), y.range(!bars.empty() && !flat)};
    frame.y.reversed = flat;
    return frame;
}

std::optional<FigureHit> hitAt(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                               QPointF pixel) {
    if (!frame.rect.contains(pixel)) {
        return std::nullopt;
    }
    NearestHit point{8.0};
    NearestHit line{6.0};
    for (std::size_t number = 0; number < figure.series.size(); ++number) {
        const Series& series = figure.series[number];
        if (hidden.contains(series.name)) {
            continue;
        }
        if (series.kind == Series::Kind::Points) {
            point.offerPoints(series, number, frame, pixel);
        } else if (series.kind == Series::Kind::Line || series.kind == Series::Kind::Area) {
            line.offerLine(series, number, frame, pixel);
        }
    }
    if (point.hit || line.hit) {
        return point.hit ? point.hit : line.hit;
    }
    for (const BarBox& bar : barBoxes(figure, hidden)) {
        if (bar.pixels(frame).contains(pixel)) {
            const Series& series = figure.series[bar.series];
            return FigureHit{bar.series, series.key, bar.index, series.points[bar.index]};
        }
    }
    return std::nullopt;
}

} // namespace prumo::ui
