#include "ui/views/research/laboratory/test_table.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <climits>

namespace prumo::ui {

TestTable::TestTable(Kind kind, const QString& name, const QString& tip) : m_kind(kind) {
    setFrameShape(StyledPanel);
    setAccessibleName(name);
    setToolTip(tip);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setAlternatingRowColors(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setResizeContentsPrecision(20);
    if (kind == Kind::Summary) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    } else {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        setSortingEnabled(true);
    }
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { emit rowOpened(sourceRow(index)); });
}

void TestTable::display(DataTable table, const Wording& wording) {
    const QVariant name = currentIndex().siblingAtColumn(0).data(); // after a filter, its row would be another's
    DataView::display(std::move(table), wording);
    selectionModel()->clear();
    if (m_kind == Kind::Summary) {
        setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth());
    }
    fitColumns();
    const QSignalBlocker blocker(this);
    const QModelIndexList same = name.isValid()
                                     ? model()->match(model()->index(0, 0), Qt::DisplayRole, name, -1, Qt::MatchExactly)
                                     : QModelIndexList();
    if (same.size() == 1) {
        selectRow(same.front().row());
    }
}

/// Each column gets what it needs. What is left goes to a list's names, or in equal shares to a summary's columns.
void TestTable::fitColumns() {
    horizontalHeader()->setSortIndicatorShown(false); // or every heading would keep room for it
    resizeColumnsToContents();
    horizontalHeader()->setSortIndicatorShown(m_kind == Kind::List);
    const int columns = std::min(horizontalHeader()->count(), m_kind == Kind::List ? 1 : INT_MAX);
    const int spare = std::max(viewport()->width() - horizontalHeader()->length(), 0);
    for (int column = 0; column < columns; ++column) {
        setColumnWidth(column, columnWidth(column) + (spare + column) / columns);
    }
}

void TestTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void TestTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit rowOpened(sourceRow(currentIndex()));
    } else {
        DataView::keyPressEvent(event);
    }
}

} // namespace prumo::ui
