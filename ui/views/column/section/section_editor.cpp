#include "ui/views/column/section/section_editor.h"

#include "core/base/polygon.h"
#include "core/model/section/geometry.h"

namespace prumo::ui {

SectionEditor::SectionEditor(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::currentChanged, this, &SectionEditor::followDocument);
    connect(&document, &Document::selectionChanged, this, &SectionEditor::followDocument);
    connect(&document, &Document::wordingChanged, this, &SectionEditor::changed);
    followDocument();
}

const Section& SectionEditor::section() const {
    const Column* column = m_document.current();
    return column != nullptr ? column->section : m_noSection;
}

bool SectionEditor::edit(const QString& text, const std::function<void(Section&)>& change, GestureId gesture) {
    return m_document.editCurrent(text, [&](Column& column) { change(column.section); }, gesture);
}

void SectionEditor::setTool(SectionTool tool) {
    m_tool = tool;
    if (tool != SectionTool::Select) {
        selectBars({});
    }
    emit changed();
}

void SectionEditor::selectBars(BarIndices bars) {
    const bool hadVertex = std::exchange(m_vertex, std::nullopt).has_value();
    m_document.selectBars(std::move(bars));
    if (hadVertex) {
        emit changed();
    }
}

void SectionEditor::selectVertex(VertexIndex vertex) {
    m_document.selectBars({});
    m_vertex = vertex;
    emit changed();
}

void SectionEditor::selectAllBars() {
    selectBars(allBarsOf(section()));
}

void SectionEditor::selectNext(int step) {
    const std::vector<ShapeHandle> vertices =
        freePolygonOf(section()) != nullptr ? handlesOf(section()) : std::vector<ShapeHandle>{};
    const std::ptrdiff_t bars = std::ssize(section().bars);
    const std::ptrdiff_t count = bars + std::ssize(vertices);
    if (count == 0) {
        return;
    }
    std::ptrdiff_t at = step > 0 ? -1 : 0;
    if (m_vertex) {
        at = bars + (std::ranges::find(vertices, m_vertex, &ShapeHandle::vertex) - vertices.begin());
    } else if (!selectedBars().empty()) {
        at = static_cast<std::ptrdiff_t>(*selectedBars().begin());
    }
    at = (at + step + count) % count;
    if (at < bars) {
        selectBars({static_cast<std::size_t>(at)});
    } else {
        selectVertex(*vertices[static_cast<std::size_t>(at - bars)].vertex);
    }
}

Bar SectionEditor::modelBar() const {
    const std::vector<Bar>& bars = section().bars;
    Bar bar{.diameter = BarPattern{}.diameter};
    if (!selectedBars().empty()) {
        bar = bars.at(*selectedBars().begin());
    } else if (m_chosenBar && (m_tool == SectionTool::AddBar || !section().pattern)) {
        bar = *m_chosenBar;
    } else if (!bars.empty()) {
        bar = bars.back();
    }
    return {0.0, 0.0, bar.diameter, bar.listedArea};
}

void SectionEditor::chooseBarSize(double diameter, std::optional<double> listedArea) {
    m_chosenBar = Bar{0.0, 0.0, diameter, listedArea};
    const bool wholePattern = selectedBars().empty() && section().pattern && m_tool != SectionTool::AddBar;
    const BarIndices bars = wholePattern ? allBarsOf(section()) : selectedBars();
    edit(tr("Change the bars' diameter"), [&](Section& section) { resizeBars(section, bars, diameter, listedArea); });
    emit changed();
}

void SectionEditor::addBarByKeyboard() {
    if (m_document.current() == nullptr) {
        return;
    }
    const Box box = propertiesOf(section()).box;
    const Point middle = tidied(0.5 * (box.low + box.high));
    Bar bar = modelBar();
    bar.x = middle.x;
    bar.y = middle.y;
    const auto isInTheWay = [&](const Bar& old) { return std::hypot(old.x - bar.x, old.y - bar.y) < bar.diameter; };
    for (std::size_t i = 0; i < section().bars.size() && std::ranges::any_of(section().bars, isInTheWay); ++i) {
        bar.x += 2.0 * bar.diameter;
    }
    if (edit(tr("Add a bar"), [&](Section& section) { addBar(section, bar); })) {
        selectBars({section().bars.size() - 1});
    }
}

void SectionEditor::moveSelection(Point by) {
    if (!m_vertex) {
        edit(tr("Move bars"), [&](Section& section) { moveBars(section, selectedBars(), by); });
        return;
    }
    const std::vector<ShapeHandle> handles = handlesOf(section());
    const ShapeHandle& handle = *std::ranges::find(handles, m_vertex, &ShapeHandle::vertex);
    edit(tr("Move a vertex"), [&](Section& section) { dragHandle(section, handle, handle.position + by, 0.0); });
}

void SectionEditor::deleteSelection() {
    const BarIndices bars = selectedBars();
    const std::optional<VertexIndex> vertex = m_vertex;
    selectBars({});
    if (vertex) {
        edit(tr("Delete a vertex"), [&](Section& section) { removeVertex(section, *vertex); });
    } else {
        edit(tr("Delete bars"), [&](Section& section) { removeBars(section, bars); });
    }
}

void SectionEditor::mirrorSelection(Axis axis) {
    BarIndices bars = selectedBars().empty() ? allBarsOf(section()) : selectedBars();
    edit(tr("Mirror bars"), [&](Section& section) { bars.merge(mirrorBars(section, bars, axis)); });
    if (!selectedBars().empty()) { // so that a second mirror fills all four quarters
        selectBars(std::move(bars));
    }
}

void SectionEditor::followDocument() {
    const bool isAnotherColumn =
        std::exchange(m_column, m_document.selection().column) != m_document.selection().column;
    if (isAnotherColumn) {
        m_chosenBar.reset();
    }
    const std::vector<ShapeHandle> handles = handlesOf(section());
    if (m_vertex && (isAnotherColumn || !selectedBars().empty() || handles.size() != m_handles ||
                     std::ranges::count(handles, m_vertex, &ShapeHandle::vertex) == 0)) {
        m_vertex.reset();
    }
    m_handles = handles.size();
    emit changed();
    if (isAnotherColumn) {
        emit outlineReplaced();
    }
}

} // namespace prumo::ui
