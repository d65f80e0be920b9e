#include "ui/views/comparison/comparison_table.h"

#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace prumo::ui {

ComparisonTable::ComparisonTable() {
    setObjectName(QStringLiteral("comparison-table"));
    setAccessibleName(tr("The codes side by side"));
    setToolTip(tr("Each code's governing combination. Differences in percent are from the first column. "
                  "β is by FORM, with the steel that the code asks for, and needs permanent or live loads."));
    setEditTriggers(NoEditTriggers);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(QStringLiteral("0000.0 (+00 %)")) + 20);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
}

QTableWidgetItem& ComparisonTable::cellAt(int row, int column) {
    if (item(row, column) == nullptr) {
        setItem(row, column, new QTableWidgetItem);
        item(row, column)->setTextAlignment(Qt::AlignCenter);
    }
    return *item(row, column);
}

void ComparisonTable::display(const Comparison& comparison, std::span<const Axis> axes, bool hasRequiredSteel,
                              const Wording& wording) {
    const std::vector<ComparisonRow> rows = comparisonRows(comparison, axes, wording);
    setRowCount(static_cast<int>(rows.size()));
    setColumnCount(static_cast<int>(comparison.cases.size()));
    QStringList labels;
    for (const ComparisonRow& row : rows) {
        const bool pending = !hasRequiredSteel && (row.key == "required_steel_mm2" || row.key == "design_beta_form");
        for (std::size_t index = 0; index < row.cells.size(); ++index) {
            QTableWidgetItem& cell = cellAt(static_cast<int>(labels.size()), static_cast<int>(index));
            cell.setText(pending ? QStringLiteral("…") : toQt(row.cells[index].whole()));
            cell.setToolTip(asRichText(toQt(row.label) + QStringLiteral(": ") + cell.text()));
        }
        labels.append(toQt(row.label));
    }
    setVerticalHeaderLabels(labels);

    QStringList headings;
    QFont bold = font();
    bold.setBold(true);
    for (const ComparedCase& compared : comparison.cases) {
        const ColumnResult& result = compared.result;
        QTableWidgetItem& verdict = cellAt(0, static_cast<int>(headings.size()));
        const Tone failure = result.verdict == Verdict::Fail ? Tone::Bad : Tone::Caution;
        verdict.setForeground(toneColour(result.verdict == Verdict::Pass ? Tone::Good : failure, palette()));
        verdict.setFont(bold);
        headings.append(toQt(result.code->info().name) + u'\n' + toQt(wording.text(namesOf(result.method).label)));
    }
    setHorizontalHeaderLabels(headings);
}

void ComparisonTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        return QTableWidget::keyPressEvent(event);
    }
    QString text;
    for (int row = -1; row < rowCount(); ++row) {
        text += row < 0 ? QString() : verticalHeaderItem(row)->text();
        for (int column = 0; column < columnCount(); ++column) {
            const QString cell = (row < 0 ? horizontalHeaderItem(column) : item(row, column))->text().simplified();
            const bool looksLikeFormula = !cell.isEmpty() && QStringView(u"=+-@").contains(cell.front());
            text += (looksLikeFormula ? QStringLiteral("\t ") : QStringLiteral("\t")) + cell;
        }
        text += u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace prumo::ui
