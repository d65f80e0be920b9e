#pragma once

#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"

class QPainter;

namespace prumo::ui {

/// Finds room for labels, from a coarse map of where a figure's ink is.
class LabelPlacer {
public:
    LabelPlacer(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame);

    /// The place beside `anchor` that covers least, within the plot and clear of earlier labels.
    [[nodiscard]] std::optional<QRectF> place(QPointF anchor, QSizeF size);

private:
    void mark(QPointF pixel, int weight);
    void markLine(QPointF from, QPointF to);
    [[nodiscard]] int inkUnder(const QRectF& rect) const;

    QRectF m_rect;
    int m_columns;
    int m_rows;
    std::vector<int> m_ink;
    std::vector<QRectF> m_placed;
};

/// What lies under the curves.
void drawBarsAndBoxes(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                      const FigureLook& look);

/// What lies over them: arrows, reference lines and labels.
void drawAnnotations(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                     const FigureLook& look);

} // namespace prumo::ui
