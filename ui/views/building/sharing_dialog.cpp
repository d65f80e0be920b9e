#include "ui/views/building/sharing_dialog.h"

#include "core/output/design_table.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/text_fields.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace prumo::ui {

SharingDialog::SharingDialog(Document& document, std::vector<SharedDetail> offers, QWidget* parent)
    : QDialog(parent), m_document(document), m_offers(std::move(offers)),
      m_table(new DataView({.centresNumbers = true})) {
    setWindowTitle(tr("Share details"));
    auto* explanation = new QLabel(tr("Each set of lines can be built from one detail that passes in all of them. Its "
                                      "columns are grouped storey by storey, so that they stay alike."));
    explanation->setWordWrap(true);
    described(m_table, "shared-details", tr("Sets of lines"), tr("Click a set to take it or leave it"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::MultiSelection);
    m_table->display(sharedDetailTable(m_offers), document.wording());
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_table->selectAll();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* share = buttons->addButton(tr("&Share the selected"), QDialogButtonBox::AcceptRole);
    described(share, "share-selected", tr("Share the selected"), tr("Undo gives each line its own bars back"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, share,
            [this, share] { share->setEnabled(m_table->selectionModel()->hasSelection()); });
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(explanation);
    stack->addWidget(m_table, 1);
    stack->addWidget(buttons);
    resize(fontMetrics().horizontalAdvance(u'0') * 120, fontMetrics().height() * 18);
}

void SharingDialog::accept() {
    std::vector<Column> columns;
    for (const QModelIndex& row : m_table->selectionModel()->selectedRows()) {
        std::ranges::copy(m_offers[m_table->sourceRow(row)].columns, std::back_inserter(columns));
    }
    m_document.replaceColumns(tr("Share details"), std::move(columns));
    QDialog::accept();
}

} // namespace prumo::ui
