#include "ui/views/comparison/comparison_table.h"

#include "ui/kit/widgets/outcome_text.h"

#include <QHeaderView>

namespace prumo::ui {

ComparisonTable::ComparisonTable() : DataView({.centresNumbers = true, .labelsRows = true}) {
    setObjectName(QStringLiteral("comparison-table"));
    setAccessibleName(tr("The codes side by side"));
    setToolTip(tr("Each code's governing combination. Differences in percent are from the first column. "
                  "β is by FORM, with the steel that the code asks for, and needs permanent or live loads."));
    setFrameShape(StyledPanel);
    setAlternatingRowColors(true);
    setWordWrap(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(QStringLiteral("0000.0 (+00 %)")) + 20);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
}

void ComparisonTable::display(const Comparison& comparison, std::span<const Axis> axes, bool hasRequiredSteel,
                              const Wording& wording) {
    DataTable cases = comparisonTable(comparison, axes, wording);
    for (std::size_t row = 0; row < cases.rows.size(); ++row) {
        const auto cell = [&](std::string_view key) -> Cell& { return cases.rows[row].cells[cases.indexOf(key)]; };
        cell("case") = textOf(cell("code"), wording) + '\n' + textOf(cell("method"), wording);
        if (Tone& tone = cell("verdict").tone; tone == Tone::Plain) {
            tone = OutcomeText::look(comparison.cases[row].result, wording).tone;
        }
        cell("verdict").bold = true;
        if (!hasRequiredSteel) {
            cell("required_steel_mm2") = "…";
            cell("design_beta_form") = "…";
        }
    }
    cases.remove({"code", "method"});
    DataTable table = cases.transposed(wording);
    for (DataRow& row : table.rows) {
        for (Cell& cell : row.cells) {
            cell.tip = textOf(row.cells.front(), wording) + ": " + textOf(cell, wording);
        }
    }
    DataView::display(std::move(table), wording);
    for (int row = 0; row < model()->rowCount(); ++row) { // the rows of some checks come and go
        setRowHeight(row, verticalHeader()->defaultSectionSize());
    }
    for (std::size_t index = 1; index < cases.columns.size(); ++index) {
        if (const std::string& key = cases.columns[index].key;
            key == "not_checked" || key == "combination" || key == "seismic_rules") { // on two lines
            setRowHeight(static_cast<int>(index) - 1, 2 * fontMetrics().height() + 3);
        }
    }
}

} // namespace prumo::ui
