#include "ui/render/figure/plot/label_placer.h"

#include <algorithm>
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

} // namespace

LabelPlacer::LabelPlacer(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame)
    : m_rect(frame.rect), m_columns(cellOf(std::abs(m_rect.width())) + 1),
      m_rows(cellOf(std::abs(m_rect.height())) + 1), m_ink(static_cast<std::size_t>(m_columns * m_rows)) {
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
    for (int ring = 0; ring < 3 && (!best || leastInk > ring * ringCost); ++ring) {
        for (const QPoint side : sides) {
            const double gap = (side.manhattanLength() == 2 ? 5.0 : 8.0) + ring * ringStep;
            QRectF rect({}, size);
            rect.moveCenter(anchor +
                            QPointF(side.x() * (size.width() / 2.0 + gap), side.y() * (size.height() / 2.0 + gap)));
            if (!m_rect.contains(rect) ||
                std::ranges::any_of(m_placed, [&](const QRectF& other) { return other.intersects(rect); })) {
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

} // namespace prumo::ui
