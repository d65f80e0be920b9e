#include "ui/views/column/section/canvas_drag.h"

#include "core/base/polygon.h"
#include "core/model/section/shapes.h"
#include "ui/render/figure/figure_look.h"

#include <QPainter>

namespace prumo::ui {
namespace {

double stepAtLeast(double millimetres, bool inches) {
    constexpr std::array metric{1.0, 5.0, 10.0, 50.0, 100.0, 500.0, 1000.0, 5000.0};
    constexpr std::array imperial{0.0625, 0.25, 0.5, 1.0, 2.0, 6.0, 12.0, 120.0};
    double step = 0.0;
    for (std::size_t i = 0; i < metric.size() && step < millimetres; ++i) {
        step = inches ? imperial[i] * unit::inch : metric[i];
    }
    return step;
}

} // namespace

double CanvasView::gridStep() const {
    constexpr double leastPixels = 1.5;
    return stepAtLeast(leastPixels / viewport.scale, inches);
}

std::optional<double> CanvasView::snapStep(Qt::KeyboardModifiers modifiers) const {
    return snapping && !modifiers.testFlag(Qt::AltModifier) ? std::optional(gridStep()) : std::nullopt;
}

Point CanvasView::placeBar(const Section& section, Point point, double diameter,
                           Qt::KeyboardModifiers modifiers) const {
    const std::optional<double> step = snapStep(modifiers);
    return step ? snapBar(section, point, diameter, *step, reach()) : snapToGrid(point, stepFor(modifiers));
}

void CanvasView::zoom(double factor, QPointF about) {
    const double scale = std::clamp(viewport.scale * factor, std::min(viewport.scale, 0.005), 50.0);
    viewport.origin = about + (viewport.origin - about) * (scale / viewport.scale);
    viewport.scale = scale;
}

void CanvasView::drawGrid(QPainter& painter, const QRectF& area, const SectionStyle& style) const {
    constexpr double leastPixels = 12.0;
    const double spacing = stepAtLeast(leastPixels / viewport.scale, inches) * viewport.scale;
    if (spacing < leastPixels / 2.0) {
        return;
    }
    // Opaque rectangles are filled at once, where Qt would share each translucent line among its threads.
    const QColor colour = blended(style.background, style.faint, 0.13);
    const double pixel = 1.0 / painter.device()->devicePixelRatioF();
    for (double x = std::fmod(viewport.origin.x(), spacing); x < area.right(); x += spacing) {
        painter.fillRect(QRectF(x - pixel / 2.0, area.top(), pixel, area.height()), colour);
    }
    for (double y = std::fmod(viewport.origin.y(), spacing); y < area.bottom(); y += spacing) {
        painter.fillRect(QRectF(area.left(), y - pixel / 2.0, area.width(), pixel), colour);
    }
}

namespace {

using DragStep = std::function<void(Section&, QPointF, Qt::KeyboardModifiers)>;

CanvasDrag editingDrag(SectionEditor& editor, const QString& text, DragStep step) {
    const auto apply = [&editor, text, start = editor.section(),
                        gesture = editor.document().beginGesture()](const std::function<void(Section&)>& change) {
        editor.edit(text, [&](Section& section) { change(section = start); }, gesture);
    };
    return {[apply, step = std::move(step)](QPointF position, Qt::KeyboardModifiers modifiers) {
                apply([&](Section& section) { step(section, position, modifiers); });
            },
            [apply] { apply([](Section&) {}); }};
}

CanvasDrag beginBarMove(SectionEditor& editor, const CanvasView& view, QPointF from, std::size_t grabbed) {
    if (!editor.selectedBars().contains(grabbed)) {
        editor.selectBars({grabbed});
    }
    CanvasDrag drag =
        editingDrag(editor, SectionEditor::tr("Move bars"),
                    [&view, grabbed, bars = editor.selectedBars(), start = view.viewport.toSection(from)](
                        Section& section, QPointF position, Qt::KeyboardModifiers modifiers) {
                        const Bar& bar = section.bars[grabbed];
                        const Point old{bar.x, bar.y};
                        const Point dropped = old + view.viewport.toSection(position) - start;
                        moveBars(section, bars, view.placeBar(section, dropped, bar.diameter, modifiers) - old);
                    });
    drag.click = [&editor, grabbed] { editor.selectBars({grabbed}); };
    return drag;
}

CanvasDrag beginHandleMove(SectionEditor& editor, const CanvasView& view, const ShapeHandle& handle) {
    if (handle.vertex) {
        editor.selectVertex(*handle.vertex);
    }
    return editingDrag(editor,
                       handle.vertex ? SectionEditor::tr("Move a vertex") : SectionEditor::tr("Resize the section"),
                       [&view, handle](Section& section, QPointF position, Qt::KeyboardModifiers modifiers) {
                           // A shape grows on both sides, so its size changes twice as fast as the pointer moves.
                           CanvasView stepping = view;
                           stepping.viewport.scale /= handle.vertex ? 1.0 : 2.0;
                           dragHandle(section, handle, view.viewport.toSection(position), stepping.stepFor(modifiers));
                       });
}

CanvasDrag beginRubberBand(SectionEditor& editor, const CanvasView& view, QPointF from, bool adds) {
    if (!adds) {
        editor.selectBars({});
    }
    const auto move = [&editor, &view, from, kept = editor.selectedBars()](QPointF position, Qt::KeyboardModifiers) {
        const QRectF band = QRectF(from, position).normalized();
        const std::vector<Bar>& bars = editor.section().bars;
        BarIndices chosen;
        for (std::size_t i = 0; i < bars.size(); ++i) {
            if (kept.contains(i) || band.contains(view.viewport.toScreen({bars[i].x, bars[i].y}))) {
                chosen.insert(i);
            }
        }
        editor.selectBars(std::move(chosen));
    };
    return {.move = move, .showsBand = true};
}

} // namespace

std::optional<std::size_t> barAt(const Section& section, const CanvasView& view, QPointF position) {
    const Point point = view.viewport.toSection(position);
    std::optional<std::size_t> found;
    double nearest = INFINITY;
    for (std::size_t i = 0; i < section.bars.size(); ++i) {
        const Bar& bar = section.bars[i];
        const double distance = lengthOf(Point{bar.x, bar.y} - point);
        if (distance <= std::max(bar.diameter / 2.0, view.reach()) && distance <= nearest) {
            nearest = distance;
            found = i;
        }
    }
    return found;
}

std::optional<ShapeHandle> handleAt(const Section& section, const CanvasView& view, QPointF position) {
    const std::vector<ShapeHandle> handles = handlesOf(section);
    const auto distance = [&](const ShapeHandle& handle) {
        return lengthOf(handle.position - view.viewport.toSection(position));
    };
    const auto nearest = std::ranges::min_element(handles, {}, distance);
    return nearest != handles.end() && distance(*nearest) <= view.reach() ? std::optional(*nearest) : std::nullopt;
}

CanvasDrag beginPan(CanvasView& view, QPointF from) {
    return {[&view, offset = view.viewport.origin - from](QPointF position, Qt::KeyboardModifiers) {
        view.viewport.origin = position + offset;
    }};
}

CanvasDrag beginRectangle(SectionEditor& editor, CanvasView& view, QPointF from) {
    return editingDrag(editor, SectionEditor::tr("Draw the section"),
                       [&view, from](Section& section, QPointF position, Qt::KeyboardModifiers modifiers) {
                           const double step = view.stepFor(modifiers);
                           const QPointF dragged = (position - from) / view.viewport.scale;
                           const Point size = snapToGrid({dragged.x(), dragged.y()}, step);
                           reshape(section,
                                   Rectangle{std::max(std::abs(size.x), step), std::max(std::abs(size.y), step)});
                           // A rectangle is centred on the origin, so the view moves to keep its first corner still.
                           view.viewport.origin = from + view.viewport.scale / 2.0 * QPointF(size.x, size.y);
                       });
}

CanvasDrag beginNewBar(SectionEditor& editor, const CanvasView& view, QPointF from, Qt::KeyboardModifiers modifiers) {
    if (const auto bar = barAt(editor.section(), view, from)) {
        return beginBarMove(editor, view, from, *bar);
    }
    const Bar model = editor.modelBar();
    editor.selectBars({});
    CanvasDrag drag = editingDrag(editor, SectionEditor::tr("Add a bar"),
                                  [&view, model](Section& section, QPointF position, Qt::KeyboardModifiers held) {
                                      const Point at = view.placeBar(section, view.viewport.toSection(position),
                                                                     model.diameter, held);
                                      addBar(section, {at.x, at.y, model.diameter, model.listedArea});
                                  });
    drag.move(from, modifiers);
    return drag;
}

CanvasDrag beginSelection(SectionEditor& editor, const CanvasView& view, QPointF from,
                          Qt::KeyboardModifiers modifiers) {
    const bool adds = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const std::optional<std::size_t> bar = barAt(editor.section(), view, from);
    if (bar && adds) {
        BarIndices bars = editor.selectedBars();
        if (!bars.insert(*bar).second) {
            bars.erase(*bar);
        }
        editor.selectBars(std::move(bars));
        return {[](QPointF, Qt::KeyboardModifiers) {}};
    }
    if (bar) {
        return beginBarMove(editor, view, from, *bar);
    }
    if (const auto handle = handleAt(editor.section(), view, from)) {
        return beginHandleMove(editor, view, *handle);
    }
    return beginRubberBand(editor, view, from, adds);
}

} // namespace prumo::ui
