// The canvas's mouse and keys.
#include "core/base/polygon.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"
#include "ui/views/column/section/section_canvas.h"

#include <QMouseEvent>

namespace prumo::ui {
namespace {

/// A click that slips by fewer pixels than this moves nothing.
constexpr double clickSlack = 3.0;

std::optional<Point> arrowDirection(int key) {
    switch (key) {
    case Qt::Key_Left:
        return Point{-1.0, 0.0};
    case Qt::Key_Right:
        return Point{1.0, 0.0};
    case Qt::Key_Up:
        return Point{0.0, 1.0};
    case Qt::Key_Down:
        return Point{0.0, -1.0};
    default:
        return std::nullopt;
    }
}

Qt::CursorShape cursorOf(const ShapeHandle& handle) {
    const Point side = handle.position;
    if (handle.vertex) {
        return Qt::SizeAllCursor;
    }
    if (side.x == 0.0 || side.y == 0.0) {
        return side.x == 0.0 ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    }
    return side.x * side.y > 0.0 ? Qt::SizeBDiagCursor : Qt::SizeFDiagCursor;
}

} // namespace

bool SectionCanvas::event(QEvent* event) {
    // Undo or Delete in the middle of a drag would act on a section that the next move replaces.
    if (m_drag && (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::ContextMenu)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void SectionCanvas::mousePressEvent(QMouseEvent* event) {
    if (!m_drawnColumn || (m_drag && event->buttons() != event->button())) {
        return;
    }
    m_pointer = m_pressed = event->position();
    m_hasMoved = false;
    if (event->button() == Qt::MiddleButton) {
        m_keepsFitted = false;
        m_drag = beginPan(m_view, m_pressed);
    } else if (event->button() == Qt::RightButton) {
        const auto bar = barAt(m_editor.section(), m_view, m_pressed);
        if (bar && !m_editor.selectedBars().contains(*bar)) {
            m_editor.selectBars({*bar});
        }
    } else if (event->button() != Qt::LeftButton || (m_figure.state && !sectionArea().contains(m_pressed))) {
        return;
    } else if (isDrawingRing()) {
        addDraftVertex(m_pressed, event->modifiers());
    } else if (m_editor.tool() == SectionTool::CrossTies) {
        pickForCrossTie(m_pressed);
    } else if (m_editor.tool() == SectionTool::DrawRectangle) {
        m_drag = beginRectangle(m_editor, m_view, m_pressed);
    } else {
        const bool keptFitted = std::exchange(m_keepsFitted, false); // these may edit before `m_drag` is set
        m_drag = (m_editor.tool() == SectionTool::AddBar ? beginNewBar : beginSelection)(m_editor, m_view, m_pressed,
                                                                                         event->modifiers());
        m_keepsFitted = keptFitted;
    }
}

void SectionCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = event->position();
    m_modifiers = event->modifiers();
    m_hasMoved = m_hasMoved || (*m_pointer - m_pressed).manhattanLength() >= clickSlack;
    if (m_drag && m_hasMoved) {
        m_drag->move(*m_pointer, m_modifiers);
    }
    pointAtCrossTie();
    if (m_drag || m_editor.tool() != SectionTool::Select) {
        update();
    }
    updateCursor();
    emit shownChanged();
}

void SectionCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!m_drag || event->buttons() != Qt::NoButton) {
        return;
    }
    const CanvasDrag drag = *std::exchange(m_drag, std::nullopt);
    if (!m_hasMoved && drag.click) {
        drag.click();
    }
    if (m_hasMoved && m_editor.tool() == SectionTool::DrawRectangle && event->button() == Qt::LeftButton) {
        m_keepsFitted = true;
        m_editor.setTool(SectionTool::Select);
    }
    refit();
}

void SectionCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Point point = viewport().toSection(event->position());
    const Section& section = m_editor.section();
    if (event->button() == Qt::MiddleButton) {
        fit();
    } else if (event->button() == Qt::LeftButton && isDrawingRing()) {
        closeDraft();
    } else if (event->button() == Qt::LeftButton && m_editor.tool() == SectionTool::Select &&
               freePolygonOf(section) != nullptr && !handleAt(section, m_view, event->position()) &&
               std::abs(distanceInside(section.shape, point)) < m_view.reach()) {
        VertexIndex added;
        const Point snapped = snapToGrid(point, m_view.stepFor(event->modifiers()));
        if (m_editor.edit(tr("Add a vertex"), [&](Section& edited) { added = insertVertex(edited, snapped); })) {
            m_editor.selectVertex(added);
        }
    } else {
        mousePressEvent(event);
    }
}

void SectionCanvas::leaveEvent(QEvent* /*event*/) {
    m_pointer.reset();
    pointAtCrossTie();
    update();
    emit shownChanged();
}

void SectionCanvas::wheelEvent(QWheelEvent* event) {
    constexpr double zoomPerNotch = 1.2;
    constexpr double notch = 120.0;
    zoomAbout(std::pow(zoomPerNotch, event->angleDelta().y() / notch), event->position());
}

void SectionCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::optional<Point> direction = arrowDirection(key);
    if (key == Qt::Key_Escape) {
        escape();
    } else if (m_drag) {
        return;
    } else if (direction && (m_editor.selectedVertex() || !m_editor.selectedBars().empty())) {
        const double fine = m_view.inches ? unit::inch / 16.0 : 1.0;
        m_editor.moveSelection((event->modifiers().testFlag(Qt::ShiftModifier) ? fine : m_view.gridStep()) *
                               *direction);
    } else if (direction) {
        constexpr double panPixels = 20.0;
        m_keepsFitted = false;
        m_view.viewport.origin += panPixels * QPointF(-direction->x, direction->y);
    } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        m_editor.selectNext(key == Qt::Key_PageDown ? 1 : -1);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        closeDraft();
    } else if (key == Qt::Key_Backspace && !m_draft.empty()) {
        m_draft.pop_back();
    } else {
        QWidget::keyPressEvent(event);
    }
    update();
}

void SectionCanvas::updateCursor() {
    if (m_drag) {
        return;
    }
    Qt::CursorShape shape = m_editor.tool() == SectionTool::Select ? Qt::ArrowCursor : Qt::CrossCursor;
    if (m_pointer && m_editor.tool() == SectionTool::Select) {
        if (barAt(m_editor.section(), m_view, *m_pointer)) {
            shape = Qt::SizeAllCursor;
        } else if (const auto handle = handleAt(m_editor.section(), m_view, *m_pointer)) {
            shape = cursorOf(*handle);
        }
    }
    setCursor(m_figure.pointedCrossTie ? Qt::PointingHandCursor : shape);
}

void SectionCanvas::addDraftVertex(QPointF position, Qt::KeyboardModifiers modifiers) {
    const Point point = viewport().toSection(position);
    const Point vertex = snapToGrid(point, m_view.stepFor(modifiers));
    if (m_draft.size() >= 3 && lengthOf(point - m_draft.front()) <= m_view.reach()) {
        closeDraft();
    } else if (m_draft.empty() || vertex != m_draft.back()) {
        m_draft.push_back(vertex);
    }
    update();
}

void SectionCanvas::closeDraft() {
    if (m_draft.size() < 3) {
        return;
    }
    const Ring ring = std::exchange(m_draft, {});
    if (m_editor.tool() == SectionTool::DrawHole) {
        m_editor.edit(tr("Draw a hole"), [&](Section& section) { addHole(section, ring); });
    } else {
        m_editor.edit(tr("Draw the section"), [&](Section& section) { reshape(section, Polygon{ring, {}}); });
        fit();
    }
    m_editor.setTool(SectionTool::Select);
}

/// A bar under the pointer comes before a cross-tie, and so does the second bar of one that has been begun.
void SectionCanvas::pointAtCrossTie() {
    m_figure.pointedCrossTie.reset();
    if (m_editor.tool() != SectionTool::CrossTies || !m_pointer || !m_editor.selectedBars().empty() ||
        barAt(m_figure.section, m_view, *m_pointer)) {
        return;
    }
    double nearest = INFINITY;
    for (std::size_t i = 0; i < m_figure.crossTies.size(); ++i) {
        const CrossTie& tie = m_figure.crossTies[i];
        const double distance = lengthOf(nearestOnSegment(tie.from, tie.to, *pointer()) - *pointer());
        if (distance < std::min(nearest, m_view.reach() + m_figure.section.bars.at(tie.bar).diameter)) {
            nearest = distance;
            m_figure.pointedCrossTie = i;
        }
    }
}

void SectionCanvas::pickForCrossTie(QPointF position) {
    pointAtCrossTie();
    const std::optional<std::size_t> bar = barAt(m_editor.section(), m_view, position);
    const BarIndices begun = m_editor.selectedBars();
    if (m_figure.pointedCrossTie) {
        m_editor.removeCrossTie(m_figure.crossTies[*m_figure.pointedCrossTie]);
    } else if (!bar || begun.contains(*bar)) {
        m_editor.selectBars({});
    } else if (begun.size() == 1) {
        m_editor.toggleCrossTie(*begun.begin(), *bar);
    } else {
        m_editor.selectBars({*bar});
    }
}

void SectionCanvas::escape() {
    if (m_drag) {
        const CanvasDrag drag = *std::exchange(m_drag, std::nullopt);
        if (drag.cancel) {
            drag.cancel();
        }
    } else if (m_editor.tool() == SectionTool::CrossTies && !m_editor.selectedBars().empty()) {
        m_editor.selectBars({});
    } else if (m_editor.tool() != SectionTool::Select) {
        m_editor.setTool(SectionTool::Select);
    } else {
        m_editor.selectBars({});
    }
    refit();
}

} // namespace prumo::ui
