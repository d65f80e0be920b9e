#include "ui/render/figure/labels.h"

#include "ui/render/text/elision.h"
#include "ui/render/text/qt_wording.h"

#include <QFontMetricsF>

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo::ui {
namespace {

constexpr double cellSize = 5.0;
constexpr int markerWeight = 12;
/// A label may stand farther off, in rings this many pixels apart, each of which counts as much as this much ink.
constexpr double ringStep = 17.0;
constexpr int ringCost = 2;

int cellOf(double pixels) {
    return static_cast<int>(pixels / cellSize);
}

/// Finds room for labels, from a coarse map of where a figure's ink is.
class LabelPlacer {
public:
    LabelPlacer(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame);

    /// The place beside `anchor` that covers least, within the plot and clear of earlier labels.
    [[nodiscard]] std::optional<QRectF> place(QPointF anchor, QSizeF size);
    /// On the level `y`, to the given side of `anchor` if there is room, and as near to it as is clear of ink.
    [[nodiscard]] std::optional<QRectF> placeOnLevel(QPointF anchor, double y, double side, QSizeF size);

private:
    [[nodiscard]] bool isFree(const QRectF& rect) const {
        return m_rect.contains(rect) &&
               std::ranges::none_of(m_placed, [&](const QRectF& other) { return other.intersects(rect); });
    }
    void mark(QPointF pixel, int weight);
    void markLine(QPointF from, QPointF to);
    [[nodiscard]] int inkUnder(const QRectF& rect) const;

    QRectF m_rect; ///< null for a plot that its margins have squeezed to less than nothing
    int m_columns;
    int m_rows;
    std::vector<int> m_ink;
    std::vector<QRectF> m_placed;
};

LabelPlacer::LabelPlacer(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame)
    : m_rect(frame.rect.isValid() ? frame.rect : QRectF()), m_columns(cellOf(m_rect.width()) + 1),
      m_rows(cellOf(m_rect.height()) + 1), m_ink(static_cast<std::size_t>(m_columns * m_rows)) {
    for (const Series& series : figure.series) {
        if (hidden.contains(series.name)) {
            continue;
        }
        const bool isLine = series.kind == Series::Kind::Line || series.kind == Series::Kind::Area;
        QPointF previous;
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            const QPointF pixel = frame.pixelOf(series.points[index]);
            if (series.kind == Series::Kind::Points) {
                mark(pixel, markerWeight);
            } else if ((isLine && index > 0) || (series.kind == Series::Kind::Arrows && index % 2 == 1)) {
                markLine(previous, pixel);
            }
            previous = pixel;
        }
    }
    for (const ReferenceLine& line : figure.lines) {
        const QLineF pixels = pixelsOf(line, frame);
        markLine(pixels.p1(), pixels.p2());
    }
    for (const BarBox& bar : barBoxes(figure, hidden)) {
        const QRectF rect = bar.pixels(frame);
        markLine(rect.topLeft(), rect.bottomRight());
        markLine(rect.topRight(), rect.bottomLeft());
        markLine(rect.topLeft(), rect.topRight());
        markLine(rect.topRight(), rect.bottomRight());
    }
}

void LabelPlacer::mark(QPointF pixel, int weight) {
    const double x = pixel.x() - m_rect.left();
    const double y = pixel.y() - m_rect.top();
    if (x >= 0.0 && x <= m_rect.width() && y >= 0.0 && y <= m_rect.height()) {
        int& cell = m_ink[static_cast<std::size_t>(cellOf(y) * m_columns + cellOf(x))];
        cell = std::max(cell, weight);
    }
}

void LabelPlacer::markLine(QPointF from, QPointF to) {
    const double length = (to - from).manhattanLength();
    const int steps = std::isfinite(length) ? cellOf(std::min(length, 2000.0)) + 1 : 0;
    for (int step = 0; step < steps; ++step) {
        mark(from + (to - from) * step / steps, 1);
    }
}

int LabelPlacer::inkUnder(const QRectF& rect) const {
    const QRectF local = rect.translated(-m_rect.topLeft());
    int ink = 0;
    for (int row = cellOf(local.top()); row <= std::min(cellOf(local.bottom()), m_rows - 1); ++row) {
        for (int column = cellOf(local.left()); column <= std::min(cellOf(local.right()), m_columns - 1); ++column) {
            ink += m_ink[static_cast<std::size_t>(row * m_columns + column)];
        }
    }
    return ink;
}

std::optional<QRectF> LabelPlacer::place(QPointF anchor, QSizeF size) {
    if (!std::isfinite(anchor.manhattanLength()) || !m_rect.contains(anchor)) {
        return std::nullopt;
    }
    constexpr std::array<QPoint, 8> sides{{{1, 0}, {1, -1}, {-1, 0}, {-1, -1}, {0, -1}, {1, 1}, {-1, 1}, {0, 1}}};
    std::optional<QRectF> best;
    int leastInk = 0;
    for (int ring = 0; ring < 4 && (!best || leastInk > ring * ringCost); ++ring) {
        for (const QPoint side : sides) {
            const double gap = (side.manhattanLength() == 2 ? 5.0 : 8.0) + ring * ringStep;
            QRectF rect({}, size);
            rect.moveCenter(anchor +
                            QPointF(side.x() * (size.width() / 2.0 + gap), side.y() * (size.height() / 2.0 + gap)));
            if (!isFree(rect)) {
                continue;
            }
            const int ink = inkUnder(rect) + ring * ringCost;
            if (!best || ink < leastInk) {
                best = rect;
                leastInk = ink;
            }
        }
    }
    if (best) {
        m_placed.push_back(*best);
    }
    return best;
}

std::optional<QRectF> LabelPlacer::placeOnLevel(QPointF anchor, double y, double side, QSizeF size) {
    constexpr double nearest = 14.0;
    constexpr double step = 6.0;
    constexpr int steps = 40;
    constexpr double otherSideCost = 60.0;
    std::optional<QRectF> best;
    double leastCost = HUGE_VAL;
    for (const double towards : {side, -side}) {
        for (int count = 0; count < steps; ++count) {
            QRectF rect({}, size);
            rect.moveCenter({anchor.x() + towards * (nearest + count * step + size.width() / 2.0), y});
            const double cost =
                isFree(rect) ? 2.0 * inkUnder(rect) + 0.5 * count + (towards == side ? 0.0 : otherSideCost) : HUGE_VAL;
            if (cost < leastCost) {
                best = rect;
                leastCost = cost;
            }
        }
    }
    if (best) {
        m_placed.push_back(*best);
    }
    return best;
}

/// Levels at least `gap` apart, as near to these rising ones as can be: crowded neighbours spread about their mean.
std::vector<double> spreadApart(const std::vector<double>& wanted, double gap, double low, double high) {
    struct Cluster {
        double sum = 0.0;
        double count = 0.0;
    };
    const auto startOf = [&](const Cluster& cluster) {
        const double height = (cluster.count - 1.0) * gap;
        return std::max(low, std::min(cluster.sum / cluster.count - height / 2.0, high - height));
    };
    std::vector<Cluster> clusters;
    for (const double level : wanted) {
        Cluster next{level, 1.0};
        while (!clusters.empty() && startOf(clusters.back()) + clusters.back().count * gap > startOf(next)) {
            next = {next.sum + clusters.back().sum, next.count + clusters.back().count};
            clusters.pop_back();
        }
        clusters.push_back(next);
    }
    std::vector<double> levels;
    for (const Cluster& cluster : clusters) {
        for (int place = 0; place < cluster.count; ++place) {
            levels.push_back(startOf(cluster) + place * gap);
        }
    }
    return levels;
}

} // namespace

QLineF pixelsOf(const ReferenceLine& line, const PlotFrame& frame) {
    const QPointF at = frame.pixelOf(line.value, line.value);
    return line.vertical ? QLineF(at.x(), frame.rect.bottom(), at.x(), frame.rect.top())
                         : QLineF(frame.rect.left(), at.y(), frame.rect.right(), at.y());
}

std::vector<PlacedLabel> placeLabels(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                                     const FigureLook& look) {
    if (figure.labels.empty() && figure.lines.empty()) {
        return {};
    }
    const QFontMetricsF metrics(look.smallFont());
    std::vector<PlacedLabel> callouts;
    std::vector<PlacedLabel> others;
    const auto want = [&](QPointF anchor, const FigureLabel& label) {
        if (!label.text.empty() && !hidden.contains(label.series) && frame.rect.contains(anchor)) {
            const QString text = elidedSum(toQt(label.text), metrics, frame.rect.width() / 2.0);
            const QRectF rect(0.0, 0.0, metrics.horizontalAdvance(text) + 2.0, metrics.height() - 2.0);
            (label.isCallout ? callouts : others).push_back({text, rect, anchor, label.hue, label.series});
        }
    };
    for (const FigureLabel& label : figure.labels) {
        want(frame.pixelOf(label.x, label.y), label);
    }
    for (const ReferenceLine& line : figure.lines) {
        want(pixelsOf(line, frame).pointAt(0.98), {.text = line.label, .hue = line.hue});
    }

    constexpr double lift = 14.0; // a capacity lies on the envelope, and above it there is room
    std::ranges::stable_sort(callouts, {}, [](const PlacedLabel& each) { return each.anchor.y(); });
    std::vector<double> levels;
    std::ranges::transform(callouts, std::back_inserter(levels),
                           [](const PlacedLabel& each) { return each.anchor.y() - lift; });
    const double gap = metrics.height() + 2.0;
    levels = spreadApart(levels, gap, frame.rect.top() + gap / 2.0, frame.rect.bottom() - gap / 2.0);

    LabelPlacer placer(figure, hidden, frame);
    std::vector<PlacedLabel> placed;
    const auto keep = [&](PlacedLabel& label, std::optional<QRectF> rect) {
        if (const std::optional<QRectF> found = rect ? rect : placer.place(label.anchor, label.rect.size())) {
            label.rect = *found;
            placed.push_back(std::move(label));
        }
    };
    for (std::size_t index = 0; index < callouts.size(); ++index) {
        PlacedLabel& label = callouts[index];
        const double outwards = frame.valueAt(label.anchor).x() < 0.0 ? -1.0 : 1.0;
        keep(label, placer.placeOnLevel(label.anchor, levels[index], outwards, label.rect.size()));
    }
    for (PlacedLabel& label : others) {
        keep(label, std::nullopt);
    }
    return placed;
}

} // namespace prumo::ui
