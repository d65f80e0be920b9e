#include "ui/window/section/table/coordinates_table.h"

#include "ui/render/section/section_style.h"
#include "ui/render/text/qt_wording.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QToolTip>

namespace prumo::ui {

CoordinatesTable::CoordinatesTable(SectionEditor& editor, CoordinatesModel::Content content, QWidget* parent)
    : QTableView(parent), m_editor(editor), m_model(new CoordinatesModel(editor, content, this)),
      m_showsBars(content == CoordinatesModel::Content::Bars) {
    setObjectName(QLatin1String(m_showsBars ? "barTable" : "vertexTable"));
    setAccessibleName(m_showsBars ? tr("Coordinates of the bars") : tr("Coordinates of the vertices"));
    setToolTip(m_showsBars ? tr("The centre and the diameter of each bar; type to change them")
                           : tr("The vertices of the outline and of the holes; type to move them"));
    setModel(m_model);
    setFont(SectionStyle::light().font); // six digits must fit a narrow column
    setSelectionBehavior(SelectRows);
    setSelectionMode(m_showsBars ? ExtendedSelection : SingleSelection);
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    connect(&editor, &SectionEditor::changed, this, &CoordinatesTable::refresh);
    connect(m_model, &CoordinatesModel::refused, this, [this](const QModelIndex& index, const QString& reason) {
        QToolTip::showText(viewport()->mapToGlobal(visualRect(index).bottomLeft()), asRichText(reason), this);
    });
}

void CoordinatesTable::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    refresh();
}

void CoordinatesTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (m_isSynchronising) {
        return;
    }
    const QScopedValueRollback guard(m_isSynchronising, true);
    if (const BarIndices rows = selectedRows(); m_showsBars || rows.empty()) {
        m_editor.selectBars(rows);
    } else {
        m_editor.selectVertex(*m_model->vertices().at(*rows.begin()).vertex);
    }
}

void CoordinatesTable::refresh() {
    if (!isVisible() || m_isSynchronising) {
        return;
    }
    const QScopedValueRollback guard(m_isSynchronising, true);
    m_model->refresh();
    const BarIndices rows = rowsOfEditorSelection();
    if (rows == selectedRows()) {
        return;
    }
    QItemSelection selection;
    for (const std::size_t row : rows) {
        const QModelIndex cell = m_model->index(static_cast<int>(row), 0);
        selection.select(cell, cell);
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!selection.isEmpty()) {
        selectionModel()->setCurrentIndex(selection.front().topLeft(), QItemSelectionModel::NoUpdate);
    }
}

BarIndices CoordinatesTable::selectedRows() const {
    BarIndices rows;
    for (const QModelIndex& index : selectedIndexes()) {
        rows.insert(static_cast<std::size_t>(index.row()));
    }
    return rows;
}

BarIndices CoordinatesTable::rowsOfEditorSelection() const {
    if (m_showsBars) {
        return m_editor.selectedBars();
    }
    const std::vector<ShapeHandle>& vertices = m_model->vertices();
    const auto found = std::ranges::find(vertices, m_editor.selectedVertex(), &ShapeHandle::vertex);
    return found == vertices.end() ? BarIndices{} : BarIndices{static_cast<std::size_t>(found - vertices.begin())};
}

} // namespace prumo::ui
