#include "ui/window/building/building_commands.h"

#include "ui/window/building/building_tasks.h"
#include "ui/window/building/building_view.h"
#include "ui/window/main/main_window.h"
#include "ui/window/memorial/memorial_commands.h"

#include <QAction>
#include <QFileDialog>

namespace prumo::ui {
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
    std::vector<Column> columns = ids.empty() ? window.document().project().columns : std::vector<Column>();
    std::ranges::transform(ids, std::back_inserter(columns),
                           [&](ColumnId id) { return *window.document().column(id); });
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
        QObject::connect(tasks, &BuildingTasks::busyChanged, action, &QAction::setDisabled);
    };
    add({"check-all", Menu::Column, BuildingView::tr("&Check all"), BuildingView::tr("Check every column again"),
         "check2-all", Qt::Key_F5},
        [&window] { static_cast<BuildingView*>(window.showView(BuildingView::id))->checkAll(); });
    add({"design-all", Menu::Column, BuildingView::tr("Design a&ll"),
         BuildingView::tr("Give every column the lightest bars and ties that pass; Undo takes them back"), "magic",
         Qt::Key_F6},
        [tasks] { tasks->design({}); });
    add({"export-schedule", Menu::Column, BuildingView::tr("&Schedule…"),
         BuildingView::tr("Write the schedule of every column, with quantities, as XLSX, CSV or DXF"),
         "file-earmark-spreadsheet"},
        [&window] { exportSchedule(window, {}); });
}

} // namespace prumo::ui
