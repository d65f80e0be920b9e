#pragma once

#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"
#include "ui/render/diagrams/diagram_figures.h"
#include "ui/views/column/diagrams/diagram_controls.h"

#include <QTimer>
#include <QWidget>

namespace prumo::ui {

class CurvePanel;
class FigureView;

struct FigureHit;

/// One interaction diagram of the current column. It follows every edit while it is shown.
class DiagramView final : public QWidget {
    Q_OBJECT
public:
    DiagramView(Document& document, Results& results, DiagramTab tab);

    [[nodiscard]] FigureView& figureView() const { return *m_view; }

signals:
    /// The figure shows the document as it is; the other methods' curves and the reduced envelope may follow later.
    void upToDate();

private:
    struct Drag {
        Load load;          ///< as it was when the drag began
        QPointF offset;     ///< from the pointer to the load's first-order point
        double sense = 1.0; ///< of its moment, where the plot shows magnitudes
        GestureId gesture = noGesture;
    };

    /// What a diagram is made from.
    struct Subject {
        std::shared_ptr<const Outcome> outcome;
        DiagramKind kind = DiagramKind::AboutX;
        DiagramSettings settings;

        bool operator==(const Subject&) const = default;
    };

    void connectPointer();
    void refresh();
    [[nodiscard]] DiagramKind kindFor(const Outcome& outcome) const;
    void accept(AnyDiagram diagram, Subject subject);
    void refreshSlowCurves();
    void draw();
    void showText(const QString& text);
    void turn(QPointF pixels);

    /// Null unless the hit is on a load of the current column.
    [[nodiscard]] const LoadMark* loadAt(const FigureHit& hit) const;
    void select(const FigureHit& hit);
    void startDrag(const FigureHit& hit);
    void dragTo(QPointF value);
    void addLoad(QPointF value);
    [[nodiscard]] Load placedAt(Load load, QPointF value) const;
    /// At a place on a plane diagram or the contour.
    [[nodiscard]] Forces forcesAt(QPointF value) const;

    Document& m_document;
    Results& m_results;
    DiagramTab m_tab;
    FigureView* m_view;
    DiagramControls* m_controls;
    CurvePanel* m_panel = nullptr; ///< of the N–M tab
    Viewpoint m_viewpoint;
    Subject m_requested;
    std::optional<AnyDiagram> m_diagram;
    Subject m_drawn; ///< of `m_diagram`
    std::optional<Drag> m_drag;
    /// The latest diagram with the other methods' curves and the reduced envelope. These take longer than a frame,
    /// so they are a result of their own, and trail a drag.
    std::optional<PlaneDiagram> m_slow;
    QTimer m_redraw; ///< with those curves, unless the next step of a drag takes them first
    LiveResult* m_live;
    LiveResult* m_slowCurves;
};

} // namespace prumo::ui
