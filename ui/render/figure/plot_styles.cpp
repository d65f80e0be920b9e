#include "ui/render/figure/plot_styles.h"

#include "ui/render/text/qt_wording.h"

#include <qcustomplot.h>

namespace prumo::ui {
namespace {

QCPScatterStyle scatterStyle(const Series& series, const FigureLook& look) {
    using Scatter = QCPScatterStyle;
    // In the order of Marker.
    constexpr std::array shapes{Scatter::ssNone,    Scatter::ssCircle,   Scatter::ssSquare,
                                Scatter::ssDiamond, Scatter::ssTriangle, Scatter::ssTriangleInverted,
                                Scatter::ssCross,   Scatter::ssPlus,     Scatter::ssStar};
    const Style& style = series.style;
    const bool needsOne = series.kind == Series::Kind::Points && style.marker == Marker::None;
    const Marker marker = needsOne ? Marker::Circle : style.marker;
    const QColor colour = look.colour(style.hue);
    const bool isStrokes = marker == Marker::Cross || marker == Marker::Plus;
    const double width = isStrokes ? 2.0 : (style.hollow || marker == Marker::Star ? 1.4 : 1.0);
    return {shapes.at(static_cast<std::size_t>(marker)), QPen(colour, width),
            style.hollow ? QBrush(Qt::NoBrush) : QBrush(colour),
            style.markerSize * (marker == Marker::Diamond ? 1.25 : 1.0)};
}

void setCategories(QCPAxis& axis, const FigureAxis& from, const FigureLook& look) {
    const QFontMetrics metrics(look.smallFont());
    const int plotWidth = axis.parentPlot()->viewport().width();
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    int widest = 0;
    for (std::size_t index = 0; index < from.categories.size(); ++index) {
        QStringList lines = toQt(from.categories[index]).split(u'\n');
        for (QString& line : lines) {
            line = metrics.elidedText(line, Qt::ElideRight, plotWidth * 2 / 5);
            widest = std::max(widest, metrics.horizontalAdvance(line));
        }
        ticker->addTick(static_cast<double>(index), lines.join(u'\n'));
    }
    axis.setTicker(ticker);
    const bool crowded = (widest + 6) * static_cast<int>(from.categories.size()) > plotWidth - 70;
    axis.setTickLabelRotation(axis.orientation() == Qt::Horizontal && crowded ? -30.0 : 0.0);
}

} // namespace

QPen linePen(const Style& style, const FigureLook& look) {
    const double thick = look.paper ? 1.7 : 2.0;
    QPen pen(look.colour(style.hue), style.thin ? 1.0 : thick, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (style.broad && !style.thin) {
        pen.setColor(look.tint(0.55, style.hue));
        pen.setWidthF(2.5 * thick);
    }
    const Dash dash = look.paper && style.dash == Dash::Solid ? style.paperDash : style.dash;
    static const std::array<QList<double>, 6> patterns{
        {{}, {4, 2.5}, {1.2, 1.8}, {6, 2, 1.2, 2}, {10, 3}, {6, 2, 1.2, 2, 1.2, 2}}}; // in the order of Dash
    if (dash != Dash::Solid) {
        pen.setDashPattern(patterns.at(static_cast<std::size_t>(dash)));
    }
    return pen;
}

QBrush areaBrush(const Style& style, const FigureLook& look) {
    QColor colour = look.colour(style.hue);
    colour.setAlpha(style.hue == Hue::Ink ? 14 : 36);
    return colour;
}

void drawMarker(QCPPainter& painter, QPointF centre, const Series& series, const FigureLook& look) {
    const QCPScatterStyle scatter = scatterStyle(series, look);
    scatter.applyTo(&painter, scatter.pen());
    scatter.drawShape(&painter, centre);
}

void drawBar(QPainter& painter, const QRectF& rect, const Style& style, const FigureLook& look) {
    QColor fill = look.colour(style.hue);
    painter.setPen(QPen(fill, 1.0));
    fill.setAlpha(look.paper ? 110 : 165);
    painter.setBrush(fill);
    painter.drawRect(rect);
    if (!look.paper || style.paperDash == Dash::Solid) {
        return;
    }
    // Lines, since Qt's hatched brushes become bitmaps on paper and vanish in SVG.
    const int kind = static_cast<int>(style.paperDash);
    const double step = kind <= 3 ? 6.0 : 3.5;
    for (double offset = step; offset < rect.width() + rect.height(); offset += step) {
        const QPointF a(std::min(offset, rect.width()), std::max(offset - rect.width(), 0.0));
        const QPointF b(std::max(offset - rect.height(), 0.0), std::min(offset, rect.height()));
        if (kind % 3 != 0) {
            painter.drawLine(rect.topLeft() + a, rect.topLeft() + b);
        }
        if (kind % 3 != 1) {
            painter.drawLine(rect.bottomLeft() + QPointF(a.x(), -a.y()), rect.bottomLeft() + QPointF(b.x(), -b.y()));
        }
    }
}

void drawArrow(QPainter& painter, QPointF from, QPointF to, const Style& style, const FigureLook& look) {
    const double head = style.thin ? 6.0 : 8.0;
    const double length = QLineF(from, to).length();
    if (!(length > head)) {
        return;
    }
    const QPointF along = (to - from) / length;
    const QPointF across(-along.y(), along.x());
    const QPointF neck = to - along * head;
    const QPen pen = linePen(style, look);
    painter.setPen(pen);
    painter.drawLine(from, neck);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(QPolygonF{{to, neck + across * head * 0.45, neck - across * head * 0.45}});
}

void styleAxis(QCPAxis& axis, const FigureAxis& from, const FigureLook& look, bool visible) {
    const bool hasCategories = !from.categories.empty();
    axis.setVisible(visible);
    axis.setLabel(toQt(from.titleWithUnit()));
    axis.setLabelFont(look.textFont());
    axis.setLabelColor(look.ink);
    axis.setLabelPadding(axis.orientation() == Qt::Horizontal ? 1 : 4);
    axis.setPadding(3);
    axis.setTickLabelFont(look.smallFont());
    axis.setTickLabelColor(look.tint(0.8));
    axis.setTickLabelPadding(3);
    axis.setBasePen(QPen(look.tint(0.5), 0));
    axis.setTickPen(QPen(look.tint(0.5), 0));
    axis.setSubTicks(false);
    axis.setNumberFormat(QStringLiteral("g"));
    axis.setNumberPrecision(8);
    axis.setScaleType(from.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.grid()->setVisible(visible && !hasCategories);
    axis.grid()->setPen(QPen(look.tint(0.09), 0));
    axis.grid()->setZeroLinePen(QPen(look.tint(0.35), 0));
    if (hasCategories) {
        setCategories(axis, from, look);
        return;
    }
    axis.setTickLabelRotation(0.0);
    axis.setTicker(QSharedPointer<QCPAxisTicker>(from.logarithmic ? new QCPAxisTickerLog : new QCPAxisTicker));
    const QRect viewport = axis.parentPlot()->viewport();
    const int ticks = axis.orientation() == Qt::Horizontal ? viewport.width() / 90 : viewport.height() / 70;
    axis.ticker()->setTickCount(std::clamp(ticks, 3, 9));
}

void fillCurve(QCPCurve& curve, const Series& series, const Figure& figure, const FigureLook& look) {
    const bool isArea = series.kind == Series::Kind::Area;
    const bool isScatter = series.kind == Series::Kind::Points;
    const std::size_t count = series.points.size();
    QVector<QCPCurveData> data;
    data.reserve(static_cast<qsizetype>(count + 1));
    for (std::size_t index = 0; index < count + (isArea ? 1 : 0); ++index) {
        const FigurePoint& point = series.points[index % count];
        const bool drawable = std::isfinite(point.x) && std::isfinite(point.y) &&
                              (!figure.x.logarithmic || point.x > 0.0) && (!figure.y.logarithmic || point.y > 0.0);
        data.append({static_cast<double>(index), drawable ? figure.x.unit.fromInternal(point.x) : qQNaN(),
                     drawable ? figure.y.unit.fromInternal(point.y) : qQNaN()});
    }
    curve.data()->set(data, true);
    curve.setLineStyle(isScatter ? QCPCurve::lsNone : QCPCurve::lsLine);
    curve.setPen(linePen(series.style, look));
    curve.setBrush(isArea ? areaBrush(series.style, look) : QBrush());
    curve.setAntialiasedFill(false); // its edge lies under the line
    curve.setScatterStyle(scatterStyle(series, look));
    constexpr std::size_t markersAlongLine = 7;
    curve.setScatterSkip(isScatter || count < 2 * markersAlongLine ? 0 : static_cast<int>(count / markersAlongLine));
}

} // namespace prumo::ui
