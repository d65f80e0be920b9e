#include "ui/render/figure/figure_plot.h"

#include "ui/render/figure/annotations.h"
#include "ui/render/figure/plot_styles.h"
#include "ui/render/text/qt_wording.h"

#include <QPicture>
#include <qcustomplot.h>

namespace prumo::ui {
namespace {

/// Lets a function paint on one of the plot's layers. The plot owns it.
class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const char* layer, std::function<void(QCPPainter&)> paint)
        : QCPLayerable(plot, QLatin1String(layer)), m_paint(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QCPPainter&)> m_paint;
};

bool meanTheSame(const FigureAxis& a, const FigureAxis& b) {
    return a.title == b.title && a.logarithmic == b.logarithmic && a.categories == b.categories;
}

bool isBlank(const Figure& figure) {
    return figure.series.empty() && figure.boxes.empty() && !figure.drawing;
}

/// Widens one range so that a unit is as long on both axes.
void equaliseScales(PlotFrame& frame) {
    const double ratio = (frame.x.high - frame.x.low) / std::max(frame.rect.width(), 1.0) /
                         ((frame.y.high - frame.y.low) / std::max(frame.rect.height(), 1.0));
    AxisRange& narrow = ratio > 1.0 ? frame.y : frame.x;
    const double half = std::max(ratio, 1.0 / ratio) / 2.0;
    narrow = narrow.between(0.5 - half, 0.5 + half);
}

} // namespace

FigurePlot::FigurePlot(QWidget* parent, FigureLook look)
    : m_plot(std::make_unique<QCustomPlot>(parent)), m_look(std::move(look)) {
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setPlottingHint(QCP::phFastPolylines, parent != nullptr);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->plotLayout()->setAutoMargins(QCP::msNone);
    m_plot->axisRect()->setMinimumMargins({6, 8, 12, 2});
    addLayers();
    refresh();
}

FigurePlot::~FigurePlot() = default;

void FigurePlot::addLayers() {
    new PaintedLayer(m_plot.get(), "grid", [this](QCPPainter& painter) {
        painter.setClipRect(m_frame.rect);
        drawBarsAndBoxes(painter, m_figure, m_hidden, m_frame, m_look);
    });
    new PaintedLayer(m_plot.get(), "legend", [this](QCPPainter& painter) {
        if (m_hasCaptions) {
            m_captions.draw(painter, m_figure, m_hidden, m_look);
        }
        painter.setClipRect(m_frame.rect);
        if (m_figure.drawing) {
            painter.save();
            m_figure.drawing(painter, m_frame, m_look);
            painter.restore();
        }
        drawAnnotations(painter, m_figure, m_hidden, m_frame, m_look);
        drawLabels(painter, labels(), m_lit, m_look);
    });
    new PaintedLayer(m_plot.get(), "overlay", [this](QCPPainter& painter) { drawOverlay(painter); });
}

void FigurePlot::setFigure(Figure figure) {
    if (!meanTheSame(figure.x, m_figure.x) || !meanTheSame(figure.y, m_figure.y)) {
        m_zoomed = false;
    }
    m_figure = std::move(figure);
    m_hoverMark.reset();
    refresh();
}

void FigurePlot::setLook(FigureLook look) {
    m_look = std::move(look);
    refresh();
}

void FigurePlot::resize(QSize size) {
    m_plot->resize(size);
    m_plot->setViewport(QRect({}, size));
    refresh();
}

void FigurePlot::setHidden(const std::string& name, bool hidden) {
    if (hidden && !name.empty()) {
        m_hidden.insert(name);
    } else {
        m_hidden.erase(name);
    }
    refresh();
}

void FigurePlot::setLit(const std::string& name) {
    if (std::exchange(m_lit, name) != name) {
        refresh();
    }
}

void FigurePlot::hideCaptions() {
    m_hasCaptions = false;
    refresh();
}

void FigurePlot::zoomTo(const QRectF& pixels) {
    const QRectF& rect = m_frame.rect;
    const AxisRange x =
        m_frame.x.between((pixels.left() - rect.left()) / rect.width(), (pixels.right() - rect.left()) / rect.width());
    const AxisRange y = m_frame.y.between((rect.bottom() - pixels.bottom()) / rect.height(),
                                          (rect.bottom() - pixels.top()) / rect.height());
    const auto isUsable = [](const AxisRange& range) {
        const double span = range.high - range.low;
        return span > 1e-6 * std::abs(range.high) && span > 1e-30 && span < 1e30;
    };
    if (isUsable(x) && isUsable(y)) {
        m_frame = {rect, x, y};
        m_zoomed = true;
        refresh();
    }
}

void FigurePlot::resetView() {
    m_zoomed = false;
    refresh();
}

void FigurePlot::holdStill(bool still) {
    m_still = still;
    if (!still) {
        refresh();
    }
}

void FigurePlot::setHoverMark(std::optional<QPointF> value) {
    if (std::exchange(m_hoverMark, value) != value) {
        m_plot->layer(QStringLiteral("overlay"))->replot();
    }
}

void FigurePlot::setCursorLine(std::optional<double> x) {
    if (std::exchange(m_cursorLine, x) != x) {
        m_plot->layer(QStringLiteral("overlay"))->replot();
    }
}

void FigurePlot::setVeil(const QString& text) {
    if (std::exchange(m_veil, text) != text) {
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

QPicture FigurePlot::picture() {
    QPicture picture;
    QCPPainter painter;
    painter.begin(&picture);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    m_plot->toPainter(&painter, m_plot->viewport().width(), m_plot->viewport().height());
    painter.end();
    return picture;
}

void FigurePlot::refresh() {
    const bool showsAxes = !m_figure.bare && !isBlank(m_figure);
    QLocale locale(m_figure.decimalMark == ',' ? QLocale::Portuguese : QLocale::C);
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    m_plot->setLocale(locale);
    m_plot->setBackground(m_look.background);
    styleAxis(*m_plot->xAxis, m_figure.x, m_look, showsAxes);
    styleAxis(*m_plot->yAxis, m_figure.y, m_look, showsAxes);
    fillCurves();
    if (!m_still) {
        layOut();
    }
    if (m_plot->parentWidget() != nullptr) {
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

void FigurePlot::fillCurves() {
    std::size_t used = 0;
    for (const Series& series : m_figure.series) {
        const bool isCurve = series.kind == Series::Kind::Line || series.kind == Series::Kind::Area ||
                             series.kind == Series::Kind::Points;
        if (!isCurve || series.points.empty() || m_hidden.contains(series.name)) {
            continue;
        }
        if (used == m_curves.size()) {
            m_curves.push_back(new QCPCurve(m_plot->xAxis, m_plot->yAxis));
        }
        QCPCurve& curve = *m_curves[used++];
        fillCurve(curve, series, m_figure, m_look);
        if (!m_lit.empty() && series.kind == Series::Kind::Line) {
            QPen pen = curve.pen();
            pen.setWidthF(series.name == m_lit ? 4.0 : 1.0);
            pen.setColor(m_look.tint(series.name == m_lit ? 1.0 : 0.4, series.style.hue));
            curve.setPen(pen);
        }
    }
    for (std::size_t index = 0; index < m_curves.size(); ++index) {
        m_curves[index]->setVisible(index < used);
    }
}

void FigurePlot::layOut() {
    m_captions = m_hasCaptions ? Captions(m_figure, m_plot->viewport().size(), m_look) : Captions();
    if (!m_zoomed) {
        m_frame = automaticRanges(m_figure, m_hidden);
    }
    QCPLayoutGrid& layout = *m_plot->plotLayout();
    layout.setMargins({0, m_captions.topHeight(), 0, m_captions.bottomHeight()});
    for (int pass = 0; pass < (m_figure.equalScales ? 2 : 1); ++pass) {
        if (pass > 0) {
            equaliseScales(m_frame);
        }
        applyRanges();
        m_plot->axisRect()->setAutoMargins(QCP::msAll);
        for (const auto phase : {QCPLayout::upPreparation, QCPLayout::upMargins, QCPLayout::upLayout}) {
            layout.update(phase);
        }
        m_plot->axisRect()->setAutoMargins(QCP::msNone);
        // QCustomPlot counts y from the rectangle's last row of pixels.
        m_frame.rect = QRectF(m_plot->axisRect()->rect()).translated(0.0, -1.0);
    }
}

void FigurePlot::applyRanges() {
    const auto apply = [](QCPAxis& axis, const AxisRange& range, const Unit& unit) {
        axis.setRange(unit.fromInternal(range.low), unit.fromInternal(range.high));
        axis.setRangeReversed(range.reversed);
    };
    apply(*m_plot->xAxis, m_frame.x, m_figure.x.unit);
    apply(*m_plot->yAxis, m_frame.y, m_figure.y.unit);
}

void FigurePlot::drawOverlay(QPainter& painter) const {
    painter.setFont(m_look.textFont());
    const QRect all = m_plot->viewport();
    if (isBlank(m_figure)) {
        painter.setPen(m_look.tint(0.7));
        painter.drawText(all.adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, toQt(m_figure.emptyText));
    }
    if (m_cursorLine && *m_cursorLine >= m_frame.x.low && *m_cursorLine <= m_frame.x.high) {
        QColor colour = m_look.colour(Hue::Orange);
        colour.setAlpha(130);
        painter.setPen(QPen(colour, 3.0, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(pixelsOf({.vertical = true, .value = *m_cursorLine}, m_frame));
    }
    if (m_hoverMark) {
        painter.setPen(QPen(m_look.ink, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(m_frame.pixelOf(m_hoverMark->x(), m_hoverMark->y()), 7.0, 7.0);
    }
    if (!m_veil.isEmpty()) {
        QColor veil = m_look.background;
        veil.setAlpha(170);
        painter.fillRect(all, veil);
        painter.setPen(m_look.ink);
        painter.drawText(all.adjusted(0, 8, -16, 0), Qt::AlignRight | Qt::AlignTop, m_veil);
    }
}

} // namespace prumo::ui
