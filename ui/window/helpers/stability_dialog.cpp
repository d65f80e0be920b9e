#include "ui/window/helpers/stability_dialog.h"

#include "ui/render/text/qt_wording.h"
#include "ui/window/fields/tables.h"
#include "ui/window/helpers/floors_model.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {

StabilityDialog::StabilityDialog(Document& document, Axis axis, QWidget* parent)
    : HelperDialog(
          document, tr("Global stability about %1").arg(toQt(nameOf(axis))),
          tr("Type or paste one row for each floor, from a first-order analysis of the building under design "
             "forces along %1, with cracked stiffnesses. Under EN 1992-1-1 they are those of 5.8.7.2, with creep.")
              .arg(toQt(nameOf(other(axis)))),
          parent),
      m_axis(axis), m_floors(new FloorsModel(document, this)), m_table(new QTableView),
      m_everyColumn(new QCheckBox(tr("Use it for every column that sways about %1").arg(toQt(nameOf(axis))))) {
    m_table->setObjectName("floors");
    m_table->setAccessibleName(tr("Floors"));
    m_table->setToolTip(tr("One row for each floor, in any order"));
    m_table->setModel(m_floors);
    makeCompact(*m_table);
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setMinimumHeight(fontMetrics().lineSpacing() * 13);
    m_everyColumn->setObjectName("every-column");
    m_everyColumn->setAccessibleName(m_everyColumn->text());
    m_everyColumn->setToolTip(tr("Both values describe the whole building"));

    auto* tools = new QHBoxLayout;
    body().addWidget(m_table);
    body().addLayout(tools);
    tools->addWidget(m_everyColumn, 1);
    const auto addTool = [&](const QString& name, const QString& tip, QKeySequence::StandardKey keys,
                             void (StabilityDialog::*run)()) {
        auto* action = new QAction(name, m_table);
        action->setToolTip(tip);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, run);
        m_table->addAction(action);
        QToolButton* button = buttonFor(action);
        button->setAutoRaise(false);
        tools->addWidget(button);
    };
    addTool(tr("Paste"), tr("Paste cells from a spreadsheet, in this table's units"), QKeySequence::Paste,
            &StabilityDialog::paste);
    addTool(tr("Clear"), tr("Empty the selected cells"), QKeySequence::Delete, &StabilityDialog::clearSelection);
    connect(m_floors, &FloorsModel::changed, this, &StabilityDialog::refresh);
    connect(m_floors, &FloorsModel::refused, this, &StabilityDialog::showProblem);
    setFirstField(m_table);
}

void StabilityDialog::paste() {
    const QModelIndex at = m_table->currentIndex();
    m_floors->paste(QGuiApplication::clipboard()->text(), std::max(at.row(), 0), std::max(at.column(), 0));
}

void StabilityDialog::clearSelection() {
    for (const QModelIndex& index : m_table->selectionModel()->selectedIndexes()) {
        m_floors->setData(index, QString());
    }
}

void StabilityDialog::compute() {
    const std::optional<std::vector<Floor>> floors = m_floors->floors();
    if (!floors || floors->empty()) {
        showProblem(tr("Give each floor its level, both forces and its displacement."));
        return;
    }
    if (const std::optional<Message> problem = floorsProblem(*floors)) {
        showProblem(toQt(document().wording().text(*problem)));
        return;
    }
    Trace steps;
    m_stability = globalStability(*floors, steps);
    showAnswer(steps);
}

void StabilityDialog::apply() {
    std::vector<Column> columns;
    for (const Column& column : document().project().columns) {
        const bool sways = column.member && column.member->support[m_axis] == Support::Sway;
        if (sways && (m_everyColumn->isChecked() || column.id == document().selection().column)) {
            SwayStorey& storey = columns.emplace_back(column).member->sway[m_axis];
            storey.gammaZ = std::ceil(m_stability.gammaZ * 1e3 - 1e-9) / 1e3;
            storey.stabilityIndex = std::ceil(m_stability.stabilityIndex * 1e3 - 1e-9) / 1e3;
        }
    }
    document().replaceColumns(tr("Set γz and Q"), std::move(columns));
}

} // namespace prumo::ui
