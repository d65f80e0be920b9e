#include "ui/views/column/section/section_editor.h"

#include "core/base/polygon.h"
#include "core/design/tie_editing.h"
#include "core/model/section/geometry.h"
#include "core/model/validation.h"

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
    m_refusal.reset();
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

bool SectionEditor::hasCrossTiesByHand() const {
    return hasTies() && (!section().ties->crossTies || !section().ties->placed.empty());
}

void SectionEditor::setCage(const CageDemands& cage) {
    if (cage != m_cage) {
        m_cage = cage;
        emit changed();
    }
}

void SectionEditor::toggleCrossTie(std::size_t from, std::size_t to) {
    selectBars({});
    const std::vector<CrossTie> ties = crossTiesOf(*m_document.current(), m_cage);
    const auto there = std::ranges::find_if(ties, [&](const CrossTie& tie) { return tie.joins(from, to); });
    if (there != ties.end()) {
        removeCrossTie(*there);
        return;
    }
    m_refusal = crossTieProblem(section(), {static_cast<int>(from), static_cast<int>(to)});
    if (m_refusal) {
        emit changed();
    } else {
        edit(tr("Add a cross-tie"), [&](Section& section) { placeCrossTie(section, from, to); });
    }
}

void SectionEditor::removeCrossTie(const CrossTie& tie) {
    m_document.editCurrent(tr("Remove a cross-tie"),
                           [this, tie](Column& column) { prumo::removeCrossTie(column, m_cage, tie); });
}

void SectionEditor::automateCrossTies() {
    edit(tr("Return to automatic cross-ties"), prumo::automateCrossTies);
}

void SectionEditor::followDocument() {
    const bool isAnotherColumn =
        std::exchange(m_column, m_document.selection().column) != m_document.selection().column;
    if (isAnotherColumn) {
        m_chosenBar.reset();
        m_cage = {};
    }
    m_refusal.reset();
    if (m_tool == SectionTool::CrossTies && !hasTies()) {
        m_tool = SectionTool::Select;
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
