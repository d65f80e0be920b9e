#include "ui/window/main/columns/column_list.h"

#include "ui/window/fields/tables.h"
#include "ui/window/fields/typing_delegate.h"
#include "ui/window/main/columns/column_list_model.h"
#include "ui/window/main/main_window.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QShortcut>
#include <QTableView>
#include <QToolButton>

namespace prumo::ui {

ColumnList::ColumnList(MainWindow& window) : m_table(new QTableView) {
    Document& document = window.document();
    auto* model = new ColumnListModel(document, window.results(), this);
    m_table->setObjectName("columns-table");
    m_table->setAccessibleName(tr("Columns"));
    makeCompact(*m_table);
    m_table->setModel(model);
    m_table->setItemDelegate(new TypingDelegate(this));
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTextElideMode(Qt::ElideMiddle); // names differ at both ends: "C1 Storey 12"
    m_table->setIconSize({14, 14});
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->horizontalHeader()->hide();
    m_table->horizontalHeader()->setSectionResizeMode(ColumnListModel::Name, QHeaderView::Stretch);
    const QString longestVerdict = QString::fromStdString(document.wording().text(namesOf(Verdict::OutOfScope).label));
    m_table->setColumnWidth(ColumnListModel::Judgement, fontMetrics().horizontalAdvance(longestVerdict) + 8);
    m_table->setColumnWidth(ColumnListModel::Utilisation, fontMetrics().horizontalAdvance("00.00") + 8);

    auto* title = new QLabel(QStringLiteral("<b>%1</b>").arg(tr("Columns")));
    auto* header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->addWidget(title, 1);
    for (const char* id : {"add-column", "duplicate-column", "rename-column", "delete-column"}) {
        m_table->addAction(window.findChild<QAction*>(id));
        header->addWidget(buttonFor(m_table->actions().last()));
    }
    new QShortcut(QKeySequence::Delete, m_table, m_table->actions().last(), &QAction::trigger, Qt::WidgetShortcut);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(m_table);

    const auto followSelection = [this, model, &document] {
        const QModelIndex current = model->indexOf(document.selection().column);
        if (current.row() != m_table->currentIndex().row()) {
            m_table->setCurrentIndex(current);
        }
    };
    connect(model, &QAbstractItemModel::modelReset, this, followSelection);
    connect(&document, &Document::selectionChanged, this, followSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [model, &document](const QModelIndex& current) {
                if (current.isValid()) {
                    document.selectColumn(model->idAt(current.row()));
                }
            });
    followSelection();
}

void ColumnList::rename() {
    m_table->setFocus();
    m_table->edit(m_table->currentIndex().siblingAtColumn(ColumnListModel::Name));
}

} // namespace prumo::ui
