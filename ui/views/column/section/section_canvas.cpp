// What the canvas shows. Its mouse and keys are in section_canvas_input.cpp.
#include "ui/views/column/section/section_canvas.h"

#include <QPainter>

namespace prumo::ui {

SectionCanvas::SectionCanvas(SectionEditor& editor, QWidget* parent) : QWidget(parent), m_editor(editor) {
    setObjectName(QStringLiteral("sectionCanvas"));
    setAccessibleName(tr("Drawing of the section"));
    setAccessibleDescription(tr("Page Down and Page Up select a bar, the arrow keys move it, and Insert adds one."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&editor, &SectionEditor::changed, this, &SectionCanvas::refresh);
    connect(&editor, &SectionEditor::outlineReplaced, this, [this] {
        m_drag.reset();
        m_draft.clear();
        fit();
    });
}

std::optional<Point> SectionCanvas::pointer() const {
    return m_pointer ? std::optional(viewport().toSection(*m_pointer)) : std::nullopt;
}

void SectionCanvas::setState(std::optional<StateFigure> state) {
    m_state = std::move(state);
    refresh();
}

void SectionCanvas::setShowsState(bool shown) {
    m_showsState = shown;
    refresh();
}

void SectionCanvas::setShowsBarNumbers(bool shown) {
    m_showsBarNumbers = shown;
    refresh();
}

void SectionCanvas::setSnapping(bool snapping) {
    m_view.snapping = snapping;
}

void SectionCanvas::fit() {
    m_keepsFitted = true;
    refit();
}

void SectionCanvas::zoom(double factor) {
    zoomAbout(factor, sectionArea().center());
}

void SectionCanvas::zoomAbout(double factor, QPointF centre) {
    m_keepsFitted = false;
    m_view.zoom(factor, centre);
    update();
}

void SectionCanvas::refresh() {
    if (!isVisible()) {
        return;
    }
    const Column* column = m_editor.document().current();
    if (column == nullptr) {
        m_drawnColumn.reset();
        m_figure = {};
    } else if (m_drawnColumn != *column || m_drawnCage != m_editor.cage()) {
        m_drawnColumn = *column;
        m_drawnCage = m_editor.cage();
        m_figure = sectionFigure(*column, m_drawnCage);
    }
    pointAtCrossTie();
    m_figure.selectedBars = m_editor.selectedBars();
    m_figure.barNumbers = m_showsBarNumbers;
    m_figure.state = m_showsState && m_figure.problems.empty() ? m_state : std::nullopt;
    m_view.inches = m_editor.document().wording().units == UnitSystem::Us;
    if (!isDrawingRing()) {
        m_draft.clear();
    }
    refit();
    updateCursor();
    emit shownChanged();
}

void SectionCanvas::refit() {
    if (m_keepsFitted && !m_drag && m_draft.empty()) { // the drawing must not slide under a held pointer
        m_view.viewport = fitSection(sectionArea(), m_figure);
    }
    update();
}

QRectF SectionCanvas::sectionArea() const {
    return m_showsState ? besideDiagrams(rect()) : QRectF(rect());
}

bool SectionCanvas::isDrawingRing() const {
    return m_editor.tool() == SectionTool::DrawOutline || m_editor.tool() == SectionTool::DrawHole;
}

void SectionCanvas::resizeEvent(QResizeEvent* /*event*/) {
    refit();
}

void SectionCanvas::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void SectionCanvas::paintEvent(QPaintEvent* /*event*/) {
    const SectionStyle style = SectionStyle::onScreen(palette());
    const QRectF area = m_figure.state ? sectionArea() : QRectF(rect());
    QPainter painter(this);
    painter.fillRect(rect(), style.background);
    if (m_drawnColumn) {
        m_view.drawGrid(painter, area, style);
        drawSection(painter, rect(), viewport(), m_figure, style, m_editor.document().wording());
        painter.save();
        painter.setClipRect(area);
        painter.setRenderHint(QPainter::Antialiasing);
        drawHandles(painter, style);
        drawToolPreview(painter, style);
        painter.restore();
    }
    painter.setPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void SectionCanvas::drawHandles(QPainter& painter, const SectionStyle& style) const {
    if (m_editor.tool() != SectionTool::Select) {
        return;
    }
    painter.setPen(QPen(style.faint, 1.0));
    for (const ShapeHandle& handle : handlesOf(m_figure.section)) {
        const bool isSelected = handle.vertex && handle.vertex == m_editor.selectedVertex();
        const double half = isSelected ? 4.5 : 2.5;
        if (std::isfinite(handle.position.x + handle.position.y)) {
            painter.setBrush(isSelected ? style.selection : style.background);
            painter.drawRect(
                QRectF(viewport().toScreen(handle.position) - QPointF(half, half), QSizeF(2.0 * half, 2.0 * half)));
        }
    }
}

void SectionCanvas::drawToolPreview(QPainter& painter, const SectionStyle& style) const {
    painter.setPen(QPen(style.selection, 1.2));
    painter.setBrush(translucent(style.selection, 0.15));
    if (m_drag && m_drag->showsBand && m_pointer) {
        painter.drawRect(QRectF(m_pressed, *m_pointer).normalized());
    } else if (m_editor.tool() == SectionTool::AddBar && m_pointer && !m_drag) {
        const double diameter = m_editor.modelBar().diameter;
        const double radius = std::max(diameter / 2.0 * viewport().scale, 2.0);
        painter.drawEllipse(viewport().toScreen(m_view.placeBar(m_figure.section, *pointer(), diameter, m_modifiers)),
                            radius, radius);
    } else if (m_editor.tool() == SectionTool::CrossTies && m_pointer && m_figure.selectedBars.size() == 1) {
        const std::vector<Bar>& bars = m_figure.section.bars;
        const auto centre = [&](std::size_t bar) { return viewport().toScreen({bars.at(bar).x, bars.at(bar).y}); };
        const std::optional<std::size_t> second = barAt(m_figure.section, m_view, *m_pointer);
        painter.drawLine(centre(*m_figure.selectedBars.begin()), second ? centre(*second) : *m_pointer);
    } else if (!m_draft.empty()) {
        QPolygonF line;
        for (const Point vertex : m_draft) {
            line << viewport().toScreen(vertex);
            painter.drawEllipse(line.back(), 3.0, 3.0);
        }
        if (m_pointer) {
            line << viewport().toScreen(snapToGrid(*pointer(), m_view.stepFor(m_modifiers)));
        }
        painter.drawPolygon(line);
    }
}

} // namespace prumo::ui
