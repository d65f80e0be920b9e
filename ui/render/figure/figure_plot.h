#pragma once

#include "ui/render/figure/captions.h"
#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/labels.h"

#include <memory>

class QCPCurve;
class QCustomPlot;
class QPicture;
class QWidget;

namespace prumo::ui {

/// A figure in a QCustomPlot, which it keeps out of sight. It takes no input: the view that holds it does.
/// Every change is laid out at once, and painted when the event loop next runs.
class FigurePlot {
public:
    /// With a parent it is shown there; with none it serves for `picture()`.
    FigurePlot(QWidget* parent, FigureLook look);
    ~FigurePlot();

    void setFigure(Figure figure);
    void setLook(FigureLook look);
    void resize(QSize size);
    void setHidden(const std::string& name, bool hidden);
    /// Brings out the series of this name, and fades the other lines; empty for none.
    void setLit(const std::string& name);
    /// For a view that gives the legend and the notes in a place of its own.
    void hideCaptions();

    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] const FigureLook& look() const { return m_look; }
    [[nodiscard]] const HiddenSeries& hidden() const { return m_hidden; }
    [[nodiscard]] const PlotFrame& frame() const { return m_frame; }
    [[nodiscard]] const std::string& lit() const { return m_lit; }
    [[nodiscard]] std::vector<PlacedLabel> labels() const { return placeLabels(m_figure, m_hidden, m_frame, m_look); }
    [[nodiscard]] const Captions& captions() const { return m_captions; }

    /// Shows what is now under this rectangle of pixels, and keeps to it until `resetView`.
    void zoomTo(const QRectF& pixels);
    void resetView();
    [[nodiscard]] bool isZoomed() const { return m_zoomed; }
    /// Keeps the ranges and the margins as they are, so that a dragged point stays under the pointer.
    void holdStill(bool still);

    /// A ring round a place, in internal units.
    void setHoverMark(std::optional<QPointF> value);
    /// An upright line at this x, which moves without the figure being drawn again.
    void setCursorLine(std::optional<double> x);
    /// Pales the figure under this text; empty for none.
    void setVeil(const QString& text);

    [[nodiscard]] QPicture picture();

private:
    void addLayers();
    void refresh();
    void fillCurves();
    void layOut();
    void applyRanges();
    void drawOverlay(QPainter& painter) const;

    std::unique_ptr<QCustomPlot> m_plot;
    std::vector<QCPCurve*> m_curves; ///< reused from figure to figure; the plot owns them
    Figure m_figure;
    FigureLook m_look;
    HiddenSeries m_hidden;
    PlotFrame m_frame;
    Captions m_captions;
    std::optional<QPointF> m_hoverMark;
    std::optional<double> m_cursorLine;
    QString m_veil;
    std::string m_lit;
    bool m_hasCaptions = true;
    bool m_zoomed = false;
    bool m_still = false;
};

} // namespace prumo::ui
