#include "ui/views/column/loads/combinations_table.h"

#include "core/output/result_tables.h"
#include "ui/kit/document/live_result.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace prumo::ui {
namespace {

DataTable shownCombinations(const ColumnResult& result, const Wording& wording) {
    DataTable table =
        combinationTable(result).only({"label", "utilisation", "section_utilisation", "n", "m_total_x", "m_total_y"});
    std::vector<DataRow> rows;
    for (const std::size_t index : worstFirst(result.combinations)) {
        rows.push_back(std::move(table.rows[index]));
        rows.back().tip = wording.text(describeGoverning(result.combinations[index]));
    }
    table.rows = std::move(rows);
    return table;
}

} // namespace

CombinationsTable::CombinationsTable(Document& document, Results& results)
    : DataView({.stacksHeadings = true, .marksFailures = true}), m_document(document), m_results(results) {
    setObjectName("combinations-table");
    setAccessibleName(tr("Combinations"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    display(shownCombinations({}, document.wording()), document.wording());
    for (int column = 1; column < columnCount(); ++column) {
        const int digits = fontMetrics().horizontalAdvance(QStringLiteral("00000.0")) + 12;
        setColumnWidth(column, std::max(horizontalHeader()->sectionSizeHint(column), digits));
    }
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(document, &Document::selectionChanged, &Document::unitsChanged);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_following) {
            const QModelIndexList rows = selectionModel()->selectedRows();
            if (rows.isEmpty()) {
                m_document.selectCombination(std::nullopt);
            } else if (m_outcome->column.id == m_document.selection().column) {
                // The rows follow a moment late.
                const std::vector<CombinationResult>& all = m_outcome->result->combinations;
                m_results.selectSame(all.at(worstFirst(all).at(rows.first().row())).combination);
            }
        }
    });
}

void CombinationsTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        m_document.selectCombination(std::nullopt);
    } else {
        DataView::keyPressEvent(event);
    }
}

void CombinationsTable::refresh() {
    const QScopedValueRollback guard(m_following, true);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const ColumnResult none;
    const Wording& wording = m_document.wording();
    m_outcome = outcome;
    display(shownCombinations(outcome && outcome->result ? *outcome->result : none, wording), wording);
    setOutOfDate(m_results.isLagging());
    const Selection& selection = m_document.selection();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, selection) : nullptr;
    if (shown != nullptr && (selection.load || selection.combination)) {
        const std::vector<std::size_t> order = worstFirst(outcome->result->combinations);
        const auto place =
            std::ranges::find(order, static_cast<std::size_t>(shown - outcome->result->combinations.data()));
        setCurrentIndex(model()->index(static_cast<int>(place - order.begin()), 0));
    } else {
        clearSelection();
    }
}

} // namespace prumo::ui
