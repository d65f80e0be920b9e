// What the pointer does on a DiagramView: it selects, moves and adds loads, reads the envelope and turns the surface.
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/diagrams/diagram_controls.h"
#include "ui/views/column/diagrams/diagram_view.h"

#include <QMenu>
#include <cmath>

namespace prumo::ui {
namespace {

/// To the power of ten, in display units, that is about a pixel: a dragged load gets round numbers.
double roundedToPixel(double value, double perPixel, const Unit& unit) {
    const double step = std::pow(10.0, std::floor(std::log10(std::abs(unit.fromInternal(perPixel)))));
    return unit.toInternal(std::round(unit.fromInternal(value) / step) * step) + 0.0;
}

} // namespace

void DiagramView::connectPointer() {
    connect(m_view, &FigureView::pointClicked, this, &DiagramView::select);
    if (m_tab == DiagramTab::Surface) {
        m_view->setTurnable(true);
        m_view->setAccessibleDescription(tr("Drag or use the arrow keys to turn the surface. Plus and minus zoom, and "
                                            "Home resets."));
        m_view->setToolTip(m_view->accessibleDescription());
        connect(m_view, &FigureView::turned, this, &DiagramView::turn);
        connect(m_view, &FigureView::wasReset, this, [this] {
            m_viewpoint = {};
            draw();
        });
        return;
    }
    m_view->setTipProvider([this](const FigureHit& hit) {
        return m_diagram ? toQt(envelopeTip(commonPart(*m_diagram), hit.key, forcesAt({hit.point.x, hit.point.y}),
                                            m_document.wording()))
                         : QString();
    });
    connect(m_view, &FigureView::dragStarted, this, &DiagramView::startDrag);
    connect(m_view, &FigureView::dragMoved, this, &DiagramView::dragTo);
    connect(m_view, &FigureView::dragFinished, this, [this] {
        m_drag.reset();
        m_live->invalidate();
    });
    connect(m_view, &FigureView::doubleClicked, this, &DiagramView::addLoad);
    connect(m_controls, &DiagramControls::loadRequested, this,
            [this] { addLoad(m_view->valueAt({0.65 * m_view->width(), 0.35 * m_view->height()})); });
    connect(m_view, &FigureView::menuRequested, this, [this](QMenu* menu, QPointF value) {
        menu->addAction(tr("&Add a factored load here"), this, [this, value] { addLoad(value); })
            ->setEnabled(m_diagram.has_value());
    });
}

void DiagramView::turn(QPointF pixels) {
    constexpr double radiansPerPixel = 0.01;
    constexpr double overhead = std::numbers::pi / 2.0;
    m_viewpoint = {m_viewpoint.azimuth - radiansPerPixel * pixels.x(),
                   std::clamp(m_viewpoint.elevation + radiansPerPixel * pixels.y(), -overhead, overhead)};
    draw();
}

const LoadMark* DiagramView::loadAt(const FigureHit& hit) const {
    if (!m_diagram || m_drawn.outcome->column.id != m_document.selection().column) {
        return nullptr;
    }
    const std::vector<LoadMark>& loads = commonPart(*m_diagram).loads;
    return hit.point.id >= 0 && hit.point.id < std::ssize(loads) ? &loads[static_cast<std::size_t>(hit.point.id)]
                                                                 : nullptr;
}

void DiagramView::select(const FigureHit& hit) {
    const LoadMark* mark = loadAt(hit);
    if (mark != nullptr && mark->designLoad) {
        m_document.selectLoad(mark->designLoad);
    } else if (mark != nullptr) {
        m_results.selectSame(m_drawn.outcome->result->combinations.at(hit.point.id).combination);
    }
}

void DiagramView::startDrag(const FigureHit& hit) {
    const LoadMark* mark = loadAt(hit);
    if (mark == nullptr || !mark->isMovable) {
        return;
    }
    const std::vector<Load>& loads = m_document.current()->loads;
    const auto load = std::ranges::find(loads, *mark->designLoad, &Load::id);
    if (load != loads.end()) {
        const Forces& first = mark->firstOrder;
        const auto* plane = std::get_if<PlaneDiagram>(&*m_diagram);
        const bool isMirrored = plane != nullptr && plane->isFolded() && plane->cut.moment(first) < 0.0;
        const double sense = isMirrored ? -1.0 : 1.0;
        const QPointF place =
            plane != nullptr ? QPointF(sense * plane->cut.moment(first), first.n) : QPointF(first.mx, first.my);
        m_drag = Drag{*load, place - QPointF(hit.point.x, hit.point.y), sense, m_document.beginGesture()};
        select(hit);
    }
}

void DiagramView::dragTo(QPointF value) {
    if (!m_drag || !m_diagram) {
        return;
    }
    const QPointF place = value + m_drag->offset;
    const Load moved = placedAt(m_drag->load, {m_drag->sense * place.x(), place.y()});
    m_document.editCurrent(
        tr("Move a load"),
        [&](Column& column) {
            std::ranges::replace_if(column.loads, [&](const Load& load) { return load.id == moved.id; }, moved);
        },
        m_drag->gesture);
}

void DiagramView::addLoad(QPointF value) {
    const Column* current = m_document.current();
    if (!m_diagram || current == nullptr || current->id != m_drawn.outcome->column.id) {
        return;
    }
    Load load = placedAt({.id = nextId(current->loads), .n = forcesAt(value).n}, value);
    load.name = freshLoadName(current->loads, load.kind, m_document.wording());
    m_document.editCurrent(tr("Add a load"), [&](Column& column) { column.loads.push_back(load); });
    m_document.selectLoad(load.id);
}

Load DiagramView::placedAt(Load load, QPointF value) const {
    const QPointF perPixel = m_view->valueAt({1.0, 1.0}) - m_view->valueAt({});
    const Figure& figure = m_view->figure();
    const Forces forces = forcesAt({roundedToPixel(value.x(), perPixel.x(), figure.x.unit),
                                    roundedToPixel(value.y(), perPixel.y(), figure.y.unit)});
    const double turn = commonPart(*m_diagram).turn;
    const Forces given = turnedForces(forces, -turn);
    const auto unless = [&](DiagramKind outOfSight, double moment) {
        return m_drawn.kind == outOfSight && turn == 0.0 ? std::nullopt : std::optional(moment);
    };
    const double n = m_tab == DiagramTab::Contour ? load.n : forces.n;
    return movedLoad(std::move(load), n,
                     {unless(DiagramKind::AboutY, given.mx), unless(DiagramKind::AboutX, given.my)});
}

Forces DiagramView::forcesAt(QPointF value) const {
    if (const auto* plane = std::get_if<PlaneDiagram>(&*m_diagram)) {
        return plane->cut.forces(value.y(), value.x());
    }
    return {std::get<ContourDiagram>(*m_diagram).n, value.x(), value.y()};
}

} // namespace prumo::ui
