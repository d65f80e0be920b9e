#include "ui/views/column/loads/combinations_table.h"

#include "core/codes/combining/load_sums.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/views/column/loads/combination_dialog.h"

#include <QAction>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

#include <algorithm>

namespace prumo::ui {

CombinationsTable::CombinationsTable(Document& document, Results& results)
    : DataView({.stacksHeadings = true, .marksFailures = true}), m_document(document), m_results(results) {
    setObjectName("combinations-table");
    setAccessibleName(tr("Combinations"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTextElideMode(Qt::ElideMiddle); // seismic combinations differ at their ends
    setContextMenuPolicy(Qt::ActionsContextMenu);
    display(tableOfRows({}, *m_outcome, document.wording()), document.wording());
    for (int column = 1; column < columnCount(); ++column) {
        const int digits = fontMetrics().horizontalAdvance(QStringLiteral("00000.0")) + 12;
        setColumnWidth(column, std::max(horizontalHeader()->sectionSizeHint(column), digits));
    }
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    addCommands();

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(document, &Document::selectionChanged, &Document::wordingChanged);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &CombinationsTable::followSelectedRow);
    connect(this, &QTableView::doubleClicked, m_edit, &QAction::trigger);
}

void CombinationsTable::addCommands() {
    const auto add = [this](const TableCommand& command, void (CombinationsTable::*run)()) {
        return addTableCommand(*this, command, [this, run] { (this->*run)(); });
    };
    m_switch = add({"switch-combination", "dash-circle", tr("Switch off or on"),
                    tr("Leave the selected combination out of the verdict, or take it in again"), Qt::Key_Space},
                   &CombinationsTable::switchSelected);
    m_add = add({"add-combination", "plus-lg", tr("Add a combination…"),
                 tr("Add a combination of your own, of loads that are not yet factored"), Qt::Key_Insert},
                &CombinationsTable::addOwn);
    m_edit = add({"edit-combination", "pencil", tr("Edit the combination…"),
                  tr("Edit the selected combination of your own"), Qt::Key_F2},
                 &CombinationsTable::editOwn);
    m_remove = add({"remove-combination", "trash", tr("Remove the combination"),
                    tr("Remove the selected combination of your own"), Qt::Key_Delete},
                   &CombinationsTable::removeOwn);
}

void CombinationsTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        clearSelection();
    } else {
        DataView::keyPressEvent(event);
    }
}

void CombinationsTable::followSelectedRow() {
    if (m_following) {
        return;
    }
    const QModelIndexList rows = selectionModel()->selectedRows();
    const std::optional<std::size_t> checked = rows.isEmpty() ? std::nullopt : m_rows.at(rows.first().row()).checked;
    if (!checked) {
        m_document.selectCombination(std::nullopt);
    } else if (m_outcome->column.id == m_document.selection().column) { // the rows follow a moment late
        m_results.selectSame(m_outcome->result->combinations.at(*checked).combination);
    }
    enableCommands();
}

void CombinationsTable::refresh() {
    const QScopedValueRollback guard(m_following, true);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    // A row that was not checked is selected here alone.
    const std::optional<CombinationRow> selected = selectedRow();
    const bool keepsRow = outcome == m_outcome && selected && !selected->checked;
    m_outcome = outcome ? outcome : std::make_shared<const Outcome>();
    m_rows = combinationRows(*m_outcome);
    display(tableOfRows(m_rows, *m_outcome, m_document.wording()), m_document.wording());
    setOutOfDate(m_results.isLagging());

    const Selection& selection = m_document.selection();
    const CombinationResult* shown = shownCombination(*m_outcome, selection);
    if (shown != nullptr && (selection.load || selection.combination)) {
        const std::optional index = static_cast<std::size_t>(shown - m_outcome->result->combinations.data());
        const auto place = std::ranges::find(m_rows, index, &CombinationRow::checked);
        setCurrentIndex(model()->index(static_cast<int>(place - m_rows.begin()), 0));
    } else if (!keepsRow) {
        clearSelection();
    }
    enableCommands();
}

std::optional<CombinationRow> CombinationsTable::selectedRow() const {
    const QModelIndexList rows = selectionModel()->selectedRows();
    const Column* column = m_document.current();
    if (rows.isEmpty() || column == nullptr || m_document.toCheck(*column) != m_outcome->column) {
        return std::nullopt;
    }
    return m_rows.at(rows.first().row());
}

void CombinationsTable::enableCommands() {
    const std::optional<CombinationRow> row = selectedRow();
    // Loads are written down by name, so namesakes cannot be told apart.
    m_switch->setEnabled(row &&
                         (row->off || (row->checked && loadsOfSum(m_outcome->column, sumOfRow(*row, *m_outcome)))));
    m_switch->setIcon(icon(row && row->off ? "check2-all" : "dash-circle"));
    m_add->setEnabled(!std::ranges::all_of(m_outcome->column.loads, &Load::isFactored));
    m_edit->setEnabled(row && row->own);
    m_remove->setEnabled(row && row->own);
}

void CombinationsTable::switchSelected() {
    if (const std::optional<CombinationRow> row = selectedRow()) {
        const LoadSum sum = sumOfRow(*row, *m_outcome);
        m_document.editCurrent(row->off ? tr("Switch a combination on") : tr("Switch a combination off"),
                               [&](Column& column) { (row->off ? switchOn : switchOff)(column, sum); });
    }
}

void CombinationsTable::addOwn() {
    if (m_document.current() == nullptr) {
        return;
    }
    const std::optional<CombinationRow> like = selectedRow();
    CombinationDialog dialog(m_document, like ? LoadSum{.terms = sumOfRow(*like, *m_outcome).terms} : LoadSum(), this);
    if (dialog.exec() == QDialog::Accepted) {
        m_document.editCurrent(tr("Add a combination"), [sum = dialog.sum()](Column& column) {
            switchOn(column, sum);
            column.ownCombinations.push_back(sum);
        });
    }
}

void CombinationsTable::editOwn() {
    const std::optional<CombinationRow> row = selectedRow();
    if (!row || !row->own) {
        return;
    }
    CombinationDialog dialog(m_document, sumOfRow(*row, *m_outcome), this);
    if (dialog.exec() == QDialog::Accepted) {
        m_document.editCurrent(tr("Edit a combination"), [&row, sum = dialog.sum()](Column& column) {
            switchOn(column, std::exchange(column.ownCombinations.at(*row->own), sum));
            switchOn(column, sum);
        });
    }
}

void CombinationsTable::removeOwn() {
    if (const std::optional<CombinationRow> row = selectedRow(); row && row->own) {
        m_document.editCurrent(tr("Remove a combination"), [index = *row->own](Column& column) {
            switchOn(column, column.ownCombinations.at(index));
            column.ownCombinations.erase(column.ownCombinations.begin() + static_cast<std::ptrdiff_t>(index));
        });
    }
}

} // namespace prumo::ui
