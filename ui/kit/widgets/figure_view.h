#pragma once

#include "ui/render/figure/figure.h"

#include <QWidget>
#include <memory>

class QMenu;

namespace prumo::ui {

class FigurePlot;

/// Shows a figure, fast enough to follow a drag. The wheel and + − zoom, dragging and the arrow keys pan, Home resets,
/// a click on the legend hides a series, and the menu copies and exports. It follows the palette.
class FigureView final : public QWidget {
    Q_OBJECT
public:
    explicit FigureView(QWidget* parent = nullptr);
    ~FigureView() override;

    /// Keeps the hidden series, and the user's zoom while the axes mean the same.
    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const;
    /// A figure that is out of date is veiled, and says so.
    void setOutOfDate(bool outOfDate);

    /// Words the tooltip of a place. Where it gives nothing, the point's own tip or its coordinates are shown.
    void setTipProvider(std::function<QString(const FigureHit&)> provider) { m_tipProvider = std::move(provider); }
    [[nodiscard]] QString tipAt(QPoint pixel) const;

    /// Dragging and the arrow keys then emit `turned`, and pan only with Shift or the middle button.
    void setTurnable(bool turnable) { m_turnable = turnable; }
    void resetView();
    void setSeriesHidden(const std::string& name, bool hidden);
    /// The figure as the user has zoomed it, without its hidden series: what is copied and exported.
    [[nodiscard]] Figure shownFigure() const;
    /// The title that a figure with none takes when it is copied or exported.
    void setExportTitle(std::string title) { m_exportTitle = std::move(title); }
    void copy() const;
    /// Adds reset, the legend's toggles, copy and export.
    void fillMenu(QMenu& menu);
    /// A button that opens that menu, for the caller to place.
    [[nodiscard]] QWidget* makeMenuButton();

    /// Between this widget's pixels and internal units.
    [[nodiscard]] QPointF pixelOf(double x, double y) const;
    [[nodiscard]] QPointF valueAt(QPointF pixel) const;
    [[nodiscard]] FigurePlot& plot() const { return *m_plot; }

signals:
    /// A point of a scatter, or a bar.
    void pointClicked(const prumo::ui::FigureHit& hit);
    /// A point of a draggable series is moved. Values are in internal units; the axes stand still meanwhile.
    void dragStarted(const prumo::ui::FigureHit& hit);
    void dragMoved(QPointF value);
    void dragFinished();
    void turned(QPointF pixels);
    void wasReset();
    void doubleClicked(QPointF value);
    /// The context menu is about to be shown for this place, and may be added to.
    void menuRequested(QMenu* menu, QPointF value);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Gesture : std::uint8_t { None, Pressed, Pan, Drag };

    void hover(QPoint pixel);
    void exportAs(const QString& ending);

    std::unique_ptr<FigurePlot> m_plot;
    std::function<QString(const FigureHit&)> m_tipProvider;
    Gesture m_gesture = Gesture::None;
    QPointF m_lastPixel;
    std::optional<FigureHit> m_pressed;
    bool m_pressedIsDraggable = false;
    std::string m_exportTitle;
    bool m_turnable = false;
};

} // namespace prumo::ui
