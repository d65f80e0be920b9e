#include "ui/views/column/section/coordinates_table.h"

#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/section/section_style.h"
#include "ui/render/text/qt_wording.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QToolTip>

namespace prumo::ui {
namespace {
constexpr int diameterColumn = 2;

Dimension dimensionOfColumn(int column) {
    return column == diameterColumn ? Dimension::Diameter : Dimension::Length;
}
} // namespace

CoordinatesModel::CoordinatesModel(SectionEditor& editor, Content content, QObject* parent)
    : QAbstractTableModel(parent), m_editor(editor), m_content(content) {}

void CoordinatesModel::refresh() {
    const Section& section = m_editor.section();
    std::vector<Bar> bars;
    std::vector<ShapeHandle> vertices;
    if (m_content == Content::Bars) {
        bars = section.bars;
        m_problems = validate(section);
    } else if (freePolygonOf(section) != nullptr) {
        vertices = handlesOf(section);
    }
    const bool keepsRows = bars.size() == m_bars.size() && vertices.size() == m_vertices.size();
    if (!keepsRows) {
        beginResetModel();
    }
    m_bars = std::move(bars);
    m_vertices = std::move(vertices);
    if (!keepsRows) {
        endResetModel();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

int CoordinatesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_bars.size() + m_vertices.size());
}

int CoordinatesModel::columnCount(const QModelIndex& /*parent*/) const {
    return m_content == Content::Bars ? 3 : 2;
}

QVariant CoordinatesModel::data(const QModelIndex& index, int role) const {
    const Wording& wording = m_editor.document().wording();
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        if (const InchBar* bar = shownBarOf({valueAt(index), dimensionOfColumn(index.column())}, wording)) {
            return toQt(bar->name);
        }
        const Unit unit = unitOfColumn(index.column());
        return toQt(wording.trimmed(unit.fromInternal(valueAt(index)), unit.decimals + (role == Qt::EditRole ? 2 : 0)));
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    const InputProblem* problem = problemOf(index.row());
    if (problem != nullptr && role == Qt::ForegroundRole) {
        return toneColour(Tone::Bad, QGuiApplication::palette());
    }
    return problem != nullptr && role == Qt::ToolTipRole ? asRichText(toQt(wording.text(problem->message)))
                                                         : QVariant();
}

QVariant CoordinatesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Horizontal) {
        if (section == diameterColumn && m_editor.document().wording().units == UnitSystem::Us) {
            return tr("Bar\nsize");
        }
        constexpr std::array<std::string_view, 3> symbols{"x", "y", "Ø"};
        return QStringLiteral("%1\n%2").arg(toQt(symbols.at(static_cast<std::size_t>(section))),
                                            toQt(unitOfColumn(section).symbol));
    }
    if (m_content == Content::Bars || section >= rowCount()) {
        return section + 1;
    }
    const VertexIndex vertex = *m_vertices[static_cast<std::size_t>(section)].vertex;
    return vertex.ring == 0 ? QString::number(vertex.vertex + 1)
                            : tr("hole %1: %2").arg(vertex.ring).arg(vertex.vertex + 1);
}

Qt::ItemFlags CoordinatesModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool CoordinatesModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || value == data(index, role)) { // the digits that are not shown are kept
        return false;
    }
    const auto [typed, problem] = TypedNumber(value.toString(), m_editor.document().wording(),
                                              dimensionOfColumn(index.column()), TypedNumber::Empty::Refused);
    if (!typed) {
        emit refused(index, problem);
        return false;
    }
    setValue(index, *typed);
    return true;
}

Unit CoordinatesModel::unitOfColumn(int column) const {
    return m_editor.document().wording().unit(dimensionOfColumn(column));
}

double CoordinatesModel::valueAt(const QModelIndex& index) const {
    const auto row = static_cast<std::size_t>(index.row());
    if (m_content == Content::Vertices) {
        return index.column() == 0 ? m_vertices[row].position.x : m_vertices[row].position.y;
    }
    return std::array{m_bars[row].x, m_bars[row].y, m_bars[row].diameter}.at(static_cast<std::size_t>(index.column()));
}

const InputProblem* CoordinatesModel::problemOf(int row) const {
    const auto found = std::ranges::find_if(m_problems, [row](const InputProblem& problem) {
        return std::ranges::count(problem.bars, static_cast<std::size_t>(row)) > 0;
    });
    return found != m_problems.end() ? &*found : nullptr;
}

void CoordinatesModel::setValue(const QModelIndex& index, double value) {
    const auto row = static_cast<std::size_t>(index.row());
    if (m_content == Content::Vertices) {
        const ShapeHandle handle = m_vertices[row];
        Point to = handle.position;
        (index.column() == 0 ? to.x : to.y) = value;
        m_editor.edit(tr("Move a vertex"), [&](Section& section) { dragHandle(section, handle, to, 0.0); });
    } else if (index.column() == diameterColumn) {
        m_editor.edit(tr("Change the bars' diameter"),
                      [&](Section& section) { resizeBars(section, {row}, value, listedAreaOf(value)); });
    } else {
        m_editor.edit(tr("Move bars"), [&](Section& section) {
            const Bar& bar = section.bars.at(row);
            placeBarAt(section, row, index.column() == 0 ? Point{value, bar.y} : Point{bar.x, value});
        });
    }
}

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
