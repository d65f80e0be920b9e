#include "ui/window/memorial/columns_dialog.h"

#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace prumo::ui {

ColumnsDialog::ColumnsDialog(const Document& document, const QString& title, QWidget* parent)
    : QDialog(parent), m_document(document), m_list(new QListWidget) {
    setWindowTitle(title);
    m_list->setAccessibleName(tr("Columns to include"));
    m_list->setToolTip(tr("Tick the columns to include"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setUniformItemSizes(true);
    for (const Column& column : document.project().columns) {
        auto* item = new QListWidgetItem(column.storey.empty()
                                             ? toQt(column.name)
                                             : QStringLiteral("%1 (%2)").arg(toQt(column.name), toQt(column.storey)),
                                         m_list);
        item->setCheckState(Qt::Checked);
        if (column.id == document.selection().column) {
            m_list->setCurrentItem(item);
        }
    }

    auto* shortcuts = new QHBoxLayout;
    const auto addShortcut = [&](const char* name, const QString& text, const QString& tip, auto wanted) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, wanted] { tick(wanted); });
        shortcuts->addWidget(button);
    };
    addShortcut("all-columns", tr("&All"), tr("Tick every column"), [](int) { return true; });
    addShortcut("highlighted-columns", tr("Only the &highlighted"), tr("Tick the highlighted columns, and no others"),
                [this](int row) { return m_list->item(row)->isSelected(); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_list);
    column->addLayout(shortcuts);
    column->addWidget(buttons);
}

void ColumnsDialog::tick(const std::function<bool(int)>& wanted) {
    for (int row = 0; row < m_list->count(); ++row) {
        m_list->item(row)->setCheckState(wanted(row) ? Qt::Checked : Qt::Unchecked);
    }
}

std::vector<Column> ColumnsDialog::chosen() const {
    std::vector<Column> columns;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked) {
            columns.push_back(m_document.project().columns.at(static_cast<std::size_t>(row)));
        }
    }
    return columns;
}

std::vector<Column> ColumnsDialog::ask(const Document& document, const QString& title, QWidget* parent) {
    if (document.project().columns.size() <= 1) {
        return document.project().columns;
    }
    ColumnsDialog dialog(document, title, parent);
    return dialog.exec() == Accepted ? dialog.chosen() : std::vector<Column>();
}

} // namespace prumo::ui
