#include "ui/render/figure/annotations.h"

#include "ui/render/figure/plot_styles.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace prumo::ui {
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
}

void drawLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const std::string& lit,
                const FigureLook& look) {
    painter.setFont(look.smallFont());
    QColor halo = look.background;
    halo.setAlpha(170);
    for (const PlacedLabel& label : labels) {
        const QRectF& rect = label.rect;
        painter.setOpacity(lit.empty() || label.series == lit ? 1.0 : 0.3);
        painter.setPen(QPen(label.hue == Hue::Grey ? look.tint(0.72) : look.colour(label.hue), 0.7));
        const QLineF leader(label.anchor, {std::clamp(label.anchor.x(), rect.left(), rect.right()),
                                           std::clamp(label.anchor.y(), rect.top(), rect.bottom())});
        if (leader.length() > 12.0) {
            painter.drawLine(leader.pointAt(5.0 / leader.length()), leader.p2());
        }
        painter.fillRect(rect, halo);
        painter.setPen(look.textColour(label.hue));
        painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip, label.text);
    }
    painter.setOpacity(1.0);
}

} // namespace prumo::ui
