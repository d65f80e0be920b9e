#include "ui/render/figure/annotations.h"

#include "ui/render/figure/plot_styles.h"
#include "ui/render/text/qt_wording.h"

#include <QPainter>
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

namespace {

void drawBox(QPainter& painter, const BoxPlot& box, const PlotFrame& frame, const FigureLook& look) {
    constexpr double half = 0.25;
    const auto across = [&](double y, double reach) {
        painter.drawLine(frame.pixelOf(box.x - reach, y), frame.pixelOf(box.x + reach, y));
    };
    const QColor colour = look.colour(box.hue);
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(areaBrush({.hue = box.hue}, look));
    painter.drawRect(
        QRectF(frame.pixelOf(box.x - half, box.upperQuartile), frame.pixelOf(box.x + half, box.lowerQuartile)));
    painter.drawLine(frame.pixelOf(box.x, box.low), frame.pixelOf(box.x, box.lowerQuartile));
    painter.drawLine(frame.pixelOf(box.x, box.upperQuartile), frame.pixelOf(box.x, box.high));
    across(box.low, half / 2.0);
    across(box.high, half / 2.0);
    for (const double outlier : box.outliers) {
        painter.drawEllipse(frame.pixelOf(box.x, outlier), 2.2, 2.2);
    }
    painter.setPen(QPen(colour, 2.5, Qt::SolidLine, Qt::FlatCap));
    across(box.median, half);
}

void drawFacets(QPainter& painter, const std::vector<Facet>& facets, const PlotFrame& frame, const FigureLook& look) {
    const bool dark = look.background.lightness() < 128;
    for (const Facet& facet : facets) {
        std::array<QPointF, 4> corners;
        for (std::size_t index = 0; index < corners.size(); ++index) {
            corners[index] = frame.pixelOf(facet.x[index], facet.y[index]);
        }
        const double strength = 0.10 + 0.42 * (dark ? 1.0 - facet.shade : facet.shade);
        painter.setRenderHint(QPainter::Antialiasing, false); // the edge covers the fill's steps
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.tint(strength, Hue::Blue));
        painter.drawConvexPolygon(corners.data(), 4);
        painter.setRenderHint(QPainter::Antialiasing, true);
        painter.setPen(QPen(look.tint(strength + 0.13, Hue::Blue), look.paper ? 0.5 : 0.0));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(corners.data(), 4);
    }
}

QLineF pixelsOf(const ReferenceLine& line, const PlotFrame& frame) {
    const QPointF at = frame.pixelOf(line.value, line.value);
    return line.vertical ? QLineF(at.x(), frame.rect.bottom(), at.x(), frame.rect.top())
                         : QLineF(frame.rect.left(), at.y(), frame.rect.right(), at.y());
}

void drawLabels(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                const FigureLook& look) {
    if (figure.labels.empty() && figure.lines.empty()) {
        return;
    }
    LabelPlacer placer(figure, hidden, frame);
    painter.setFont(look.smallFont());
    const QFontMetricsF metrics(look.smallFont());
    QColor halo = look.background;
    halo.setAlpha(170);
    const auto write = [&](QPointF anchor, const std::string& words, Hue hue) {
        const QString text = metrics.elidedText(toQt(words), Qt::ElideRight, frame.rect.width() / 2.5);
        const std::optional<QRectF> rect =
            text.isEmpty() ? std::nullopt : placer.place(anchor, metrics.size(0, text) + QSizeF(2.0, -2.0));
        if (rect) {
            painter.setPen(QPen(hue == Hue::Grey ? look.tint(0.72) : look.colour(hue), 0.7));
            const QLineF leader(anchor, {std::clamp(anchor.x(), rect->left(), rect->right()),
                                         std::clamp(anchor.y(), rect->top(), rect->bottom())});
            if (leader.length() > 12.0) {
                painter.drawLine(leader.pointAt(5.0 / leader.length()), leader.p2());
            }
            painter.fillRect(*rect, halo);
            painter.drawText(*rect, Qt::AlignCenter | Qt::TextDontClip, text);
        }
    };
    for (const FigureLabel& label : figure.labels) {
        if (!hidden.contains(label.series)) {
            write(frame.pixelOf(label.x, label.y), label.text, label.hue);
        }
    }
    for (const ReferenceLine& line : figure.lines) {
        write(pixelsOf(line, frame).pointAt(0.98), line.label, line.hue);
    }
}

} // namespace

void drawBarsAndBoxes(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                      const FigureLook& look) {
    drawFacets(painter, figure.facets, frame, look);
    for (const BarBox& bar : barBoxes(figure, hidden)) {
        const QRectF rect = bar.pixels(frame).intersected(frame.rect);
        if (!rect.isEmpty()) {
            drawBar(painter, rect, figure.series[bar.series].style, look);
        }
    }
    for (const BoxPlot& box : figure.boxes) {
        drawBox(painter, box, frame, look);
    }
}

void drawAnnotations(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                     const FigureLook& look) {
    for (const ReferenceLine& line : figure.lines) {
        painter.setPen(linePen({.hue = line.hue, .dash = Dash::Dashed, .thin = true}, look));
        painter.drawLine(pixelsOf(line, frame));
    }
    for (const Series& series : figure.series) {
        if (series.kind == Series::Kind::Arrows && !hidden.contains(series.name)) {
            for (std::size_t index = 0; index + 1 < series.points.size(); index += 2) {
                const QLineF line(frame.pixelOf(series.points[index]), frame.pixelOf(series.points[index + 1]));
                const double gap = std::min(4.0 / line.length(), 0.5); // clear of the markers at its ends
                drawArrow(painter, line.pointAt(gap), line.pointAt(1.0 - gap), series.style, look);
            }
        }
    }
    drawLabels(painter, figure, hidden, frame, look);
}

} // namespace prumo::ui
