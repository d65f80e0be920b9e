#pragma once

#include "ui/views/column/section/canvas_drag.h"

#include <QWidget>

namespace prumo::ui {

/// The drawing of the current section, edited with the mouse and the keyboard.
class SectionCanvas final : public QWidget {
    Q_OBJECT
public:
    explicit SectionCanvas(SectionEditor& editor, QWidget* parent = nullptr);

    [[nodiscard]] const SectionFigure& figure() const { return m_figure; }
    [[nodiscard]] const SectionViewport& viewport() const { return m_view.viewport; }
    /// Where the pointer is, if it is over the canvas.
    [[nodiscard]] std::optional<Point> pointer() const;

    /// Not drawn while the section is invalid.
    void setState(std::optional<StateFigure> state);

    /// Keeps room for the diagrams, so that the section does not jump when a state comes and goes.
    void setShowsState(bool shown);
    void setShowsBarNumbers(bool shown);
    void setSnapping(bool snapping);

    /// Fits the section, and keeps doing so after each edit until the user zooms or pans.
    void fit();
    void zoom(double factor);

    [[nodiscard]] QSize minimumSizeHint() const override { return {160, 140}; }

signals:
    /// The figure or the pointer's place has changed.
    void shownChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void refit();
    void zoomAbout(double factor, QPointF centre);
    [[nodiscard]] QRectF sectionArea() const;
    [[nodiscard]] bool isDrawingRing() const;
    void drawHandles(QPainter& painter, const SectionStyle& style) const;
    void drawToolPreview(QPainter& painter, const SectionStyle& style) const;
    void updateCursor();
    void addDraftVertex(QPointF position, Qt::KeyboardModifiers modifiers);
    void closeDraft();
    void pickForCrossTie(QPointF position);
    void pointAtCrossTie();
    void escape();

    SectionEditor& m_editor;
    SectionFigure m_figure;
    std::optional<Column> m_drawnColumn;
    std::optional<StateFigure> m_state;
    CageDemands m_drawnCage;
    CanvasView m_view;
    std::optional<CanvasDrag> m_drag;
    QPointF m_pressed;
    bool m_hasMoved = false;
    std::optional<QPointF> m_pointer;
    Qt::KeyboardModifiers m_modifiers;
    Ring m_draft; ///< the outline or hole being drawn
    bool m_keepsFitted = true;
    bool m_showsState = true;
    bool m_showsBarNumbers = false;
};

} // namespace prumo::ui
