#include "ui/views/building/building_view.h"

#include "core/model/provenance.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/views/building/building_list.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/building/bulk_edit_dialog.h"
#include "ui/views/building/bulk_edits.h"
#include "ui/views/building/line_panel.h"
#include "ui/views/memorial/memorial_commands.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

namespace prumo::ui {

BuildingView::BuildingView(MainWindow& window)
    : m_window(window), m_list(new BuildingList(window.document(), window.results())), m_summary(new QLabel),
      m_progress(new QProgressBar), m_cancel(new QPushButton(tr("Cancel"))),
      m_live(new LiveResult(*this, LiveResult::Pace::Soon, [this] { showProgress(); })) {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_list);
    splitter->addWidget(new LinePanel(window.document(), window.results()));
    splitter->setSizes({420, 200});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(makeTopBar());
    column->addWidget(splitter, 1);
    addSelectionCommands();

    m_live->follow(window.results(), &Results::outcomeChanged);
    m_live->follow(window.document(), &Document::columnsChanged);
    connect(&BuildingTasks::of(window).job(), &LatestJob::busyChanged, this, &BuildingView::showProgress);
    connect(m_list, &BuildingList::filtered, this, &BuildingView::showProgress);
    connect(m_list, &BuildingList::opened, this, [&window] { window.showView("column"); });
    connect(m_cancel, &QPushButton::clicked, this, &BuildingView::cancel);
}

void BuildingView::checkAll() {
    m_window.results().checkAll();
    showProgress();
}

QLayout* BuildingView::makeTopBar() {
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(6, 4, 8, 0);
    for (const char* name : {"import-forces", "check-all", "design-all", "share-details", "export-schedule"}) {
        QToolButton* button = buttonFor(m_window.findChild<QAction*>(name));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        bar->addWidget(button);
    }
    m_summary->setObjectName("building-summary");
    m_summary->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_summary->setWordWrap(true);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setFixedWidth(160);
    m_progress->hide();
    m_cancel->setObjectName("building-cancel");
    m_cancel->setToolTip(tr("Stop the work in the background; no column changes"));
    m_cancel->hide();
    bar->addWidget(m_summary, 1);
    bar->addWidget(m_progress);
    bar->addWidget(m_cancel);
    return bar;
}

QAction* BuildingView::selectionCommand(const char* name, const char* iconName, const QString& text, const QString& tip,
                                        std::function<void(const Ids&)> run) {
    auto* action = new QAction(icon(iconName), text, this);
    action->setObjectName(name);
    action->setToolTip(tip);
    connect(action, &QAction::triggered, this, [this, run = std::move(run)] {
        m_window.commitTyping();
        if (const Ids ids = m_list->selected(); !ids.empty()) {
            run(ids);
        }
    });
    const auto enable = [this, action] { action->setEnabled(m_list->hasSelection()); };
    connect(m_list, &BuildingList::selectionChanged, action, enable);
    enable();
    return action;
}

void BuildingView::addSelectionCommands() {
    const auto edits = [this](const Ids& ids) { return BulkEdits(m_window.document(), ids); };
    m_list->addCommand(selectionCommand("edit-selected", "ui-checks", tr("Edit…"),
                                        tr("Give the selected columns the same values"),
                                        [this](const Ids& ids) { edit(ids); }));
    m_list->addCommand(selectionCommand(
        "design-selected", "magic", tr("Design"),
        tr("Design the selected columns with the rest of their groups and, under design criteria, of their lines"),
        [this](const Ids& ids) { BuildingTasks::of(m_window).design(ids); }));
    m_list->addCommand(selectionCommand("group-selected", "link-45deg", tr("Group…"),
                                        tr("Make the selected columns share one reinforcement"),
                                        [this](const Ids& ids) { group(ids); }));
    QAction* remove = selectionCommand("delete-selected", "trash", tr("Delete"),
                                       tr("Delete the selected columns; Undo brings them back"),
                                       [edits](const Ids& ids) { edits(ids).remove(); });
    remove->setShortcut(QKeySequence::Delete);
    m_list->addMoreCommands(
        {selectionCommand(
             "confirm-selected", "check2-all", tr("Confirm the sections and lengths"),
             tr("Take the sections and lengths that an import chose as the right ones"),
             [edits](const Ids& ids) { edits(ids).change(tr("Confirm the sections and lengths"), confirmImported); }),
         selectionCommand("ungroup-selected", "dash-circle", tr("Ungroup"),
                          tr("Take the selected columns out of their groups; they keep their bars"),
                          [edits](const Ids& ids) { edits(ids).ungroup(); }),
         selectionCommand("duplicate-selected", "files", tr("Duplicate"), tr("Add a copy of each selected column"),
                          [this, edits](const Ids& ids) { m_list->select(edits(ids).duplicate()); }),
         selectionCommand("rename-selected", "pencil", tr("Rename…"), tr("Rename the selected columns by a pattern"),
                          [this](const Ids& ids) { rename(ids); }),
         remove,
         selectionCommand("memorial-selected", "file-earmark-pdf", tr("Memorial of the selection…"),
                          tr("Write one memorial for the selected columns"),
                          [this](const Ids& ids) { exportMemorial(m_window, ids); }),
         selectionCommand("schedule-selected", "file-earmark-spreadsheet", tr("Schedule of the selection…"),
                          tr("Write the schedule of the selected columns"),
                          [this](const Ids& ids) { exportSchedule(m_window, ids); })});
}

void BuildingView::edit(const Ids& ids) {
    BulkEditDialog dialog(m_window.document(), ids, this);
    if (dialog.exec() == QDialog::Accepted) {
        BulkEdits(m_window.document(), ids).change(tr("Edit columns"), [&](Column& column) { dialog.applyTo(column); });
    }
}

void BuildingView::rename(const Ids& ids) {
    const QString pattern = QInputDialog::getText(
        this, tr("Rename columns"),
        tr("The new name. It may hold {name}, {line}, {storey},\nand {n}, which counts from 1 in the order shown."),
        QLineEdit::Normal, QStringLiteral("{name}"));
    if (!pattern.trimmed().isEmpty()) {
        BulkEdits(m_window.document(), ids).rename(pattern);
    }
}

void BuildingView::group(const Ids& ids) {
    const BulkEdits edits(m_window.document(), ids);
    const QString name = QInputDialog::getText(this, tr("Group columns"),
                                               tr("The group's name. A new group takes the bars of the column with the "
                                                  "most steel;\nan existing one keeps its own."),
                                               QLineEdit::Normal, edits.freshGroupName())
                             .trimmed();
    if (const QString refusal = name.isEmpty() ? QString() : edits.group(name); !refusal.isEmpty()) {
        m_window.notify(Tone::Caution, {refusal});
    }
}

void BuildingView::showProgress() {
    if (!isVisible()) {
        m_live->invalidate();
        return;
    }
    BuildingTasks& tasks = BuildingTasks::of(m_window);
    const Results& results = m_window.results();
    const bool hasTask = tasks.job().isBusy();
    const bool busy = hasTask || (results.isChecking() && results.pending() > 1);
    const std::size_t count = std::max<std::size_t>(m_window.document().project().columns.size(), 1);
    const double checked = 1.0 - static_cast<double>(results.pending()) / static_cast<double>(count);
    m_summary->setText(hasTask ? tasks.title() : m_list->summary());
    m_progress->setValue(qRound(100.0 * (hasTask ? tasks.job().share() : checked)));
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    if (busy) {
        m_live->invalidate(); // to look again in a moment
    }
}

void BuildingView::cancel() {
    if (LatestJob& task = BuildingTasks::of(m_window).job(); task.isBusy()) {
        task.cancel();
    } else {
        m_window.results().stop();
    }
}

namespace {

/// Each filter ends in "(*.ending)". Empty if the user cancels.
QString askWhereToExport(MainWindow& window, const QString& title, const QString& name, const QStringList& filters) {
    const QString& project = window.session().path();
    QFileDialog dialog(&window, title, project.isEmpty() ? QString() : QFileInfo(project).absolutePath());
    const auto followFilter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(name);
    followFilter(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace

void exportSchedule(MainWindow& window, const std::vector<ColumnId>& ids) {
    const QString path =
        askWhereToExport(window, BuildingView::tr("Column schedule"), BuildingView::tr("schedule"),
                         {BuildingView::tr("Workbooks (*.xlsx)"), BuildingView::tr("CSV files (*.csv)"),
                          BuildingView::tr("DXF files (*.dxf)")});
    if (!path.isEmpty()) {
        BuildingTasks::of(window).writeSchedule(path, ids);
    }
}

void exportMemorial(MainWindow& window, const std::vector<ColumnId>& ids) {
    const QString path =
        askWhereToExport(window, BuildingView::tr("Memorial"), BuildingView::tr("memorial"),
                         {BuildingView::tr("PDF files (*.pdf)"), BuildingView::tr("Word files (*.docx)")});
    if (path.isEmpty()) {
        return;
    }
    std::vector<Column> columns =
        ids.empty() ? withBarsBelow(window.document().project()).columns : std::vector<Column>();
    std::ranges::transform(ids, std::back_inserter(columns),
                           [&](ColumnId id) { return window.document().toCheck(*window.document().column(id)); });
    MemorialCommands(window).exportTo(path, columns);
}

void addBuildingCommands(MainWindow& window) {
    auto* tasks = new BuildingTasks(window);
    const auto add = [&](const Command& command, std::function<void()> run) {
        QAction* action = window.addCommand(command, [&window, run = std::move(run)] {
            window.commitTyping();
            window.showView(BuildingView::id); // it has the progress and Cancel
            run();
        });
        QObject::connect(&tasks->job(), &LatestJob::busyChanged, action, &QAction::setDisabled);
    };
    add({"check-all", Menu::Column, BuildingView::tr("&Check all"), BuildingView::tr("Check every column again"),
         "check2-all", Qt::Key_F5},
        [&window] { static_cast<BuildingView*>(window.showView(BuildingView::id))->checkAll(); });
    add({"design-all", Menu::Column, BuildingView::tr("Design a&ll"),
         BuildingView::tr("Give every column the best bars and ties that pass; Undo takes them back"), "magic",
         Qt::Key_F6},
        [tasks] { tasks->design({}); });
    add({"share-details", Menu::Column, BuildingView::tr("S&hare details…"),
         BuildingView::tr("Give one detail to the lines that can share it for little steel"), "link-45deg"},
        [tasks] { tasks->shareDetails(); });
    add({"export-schedule", Menu::Column, BuildingView::tr("&Schedule…"),
         BuildingView::tr("Write the schedule of every column, with quantities, as XLSX, CSV or DXF"),
         "file-earmark-spreadsheet"},
        [&window] { exportSchedule(window, {}); });
}

} // namespace prumo::ui
