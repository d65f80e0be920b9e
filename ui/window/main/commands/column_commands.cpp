#include "ui/window/building/edits/bulk_edits.h"
#include "ui/window/main/columns/column_list.h"
#include "ui/window/main/commands/commands.h"
#include "ui/window/main/files/examples.h"
#include "ui/window/main/main_window.h"

#include <QMenu>

namespace prumo::ui {
namespace {

std::ptrdiff_t currentRow(const Document& document) {
    return document.current() == nullptr ? -1 : document.current() - document.project().columns.data();
}

/// The first of `nameFor(number)`, `nameFor(number + 1)`… that no column is called.
std::string freshColumnName(const Project& project, const std::function<QString(int)>& nameFor, int number) {
    while (std::ranges::count(project.columns, nameFor(number).toStdString(), &Column::name) > 0) {
        ++number;
    }
    return nameFor(number).toStdString();
}

void insertColumn(Document& document, const QString& text, Column column, std::ptrdiff_t row) {
    column.id = 0;
    const auto insert = [&](Project& project) { project.columns.insert(project.columns.begin() + row, column); };
    if (document.editProject(text, insert)) {
        document.selectColumn(document.project().columns.at(row).id);
    }
}

void addColumn(Document& document) {
    const std::ptrdiff_t count = std::ssize(document.project().columns);
    Column column = starterColumn(freshColumnName(
        document.project(), [](int number) { return QStringLiteral("P%1").arg(number); }, static_cast<int>(count) + 1));
    if (const Column* like = document.current()) {
        column.code = like->code;
        column.options = like->options;
        column.concrete = like->concrete;
        column.steel = like->steel;
    }
    insertColumn(document, MainWindow::tr("Add a column"), std::move(column), count);
}

void duplicateColumn(Document& document) {
    for (const ColumnId copy : BulkEdits(document, {document.selection().column}).duplicate()) {
        document.selectColumn(copy);
    }
}

void deleteColumn(Document& document) {
    const std::ptrdiff_t row = currentRow(document);
    document.editProject(MainWindow::tr("Delete a column"),
                         [row](Project& project) { project.columns.erase(project.columns.begin() + row); });
    const std::vector<Column>& left = document.project().columns;
    document.selectColumn(left.at(std::min(row, std::ssize(left) - 1)).id);
}

void stepToColumn(Document& document, std::ptrdiff_t step) {
    const std::vector<Column>& columns = document.project().columns;
    document.selectColumn(columns.at((currentRow(document) + step + std::ssize(columns)) % std::ssize(columns)).id);
}

} // namespace

void addColumnCommands(MainWindow& window) {
    Document& document = window.document();
    const auto add = [&](const Command& command, std::size_t columnsNeeded, std::function<void()> run) {
        QAction* action = window.addCommand(command, [&window, run = std::move(run)] {
            window.commitTyping();
            run();
        });
        const auto enable = [&document, action, columnsNeeded] {
            action->setEnabled(document.project().columns.size() >= columnsNeeded);
        };
        QObject::connect(&document, &Document::projectChanged, action, enable);
        enable();
    };
    add({"add-column", Menu::Column, MainWindow::tr("&Add"),
         MainWindow::tr("Add a column with this one's code and materials"), "plus-lg",
         Qt::CTRL | Qt::SHIFT | Qt::Key_N},
        0, [&document] { addColumn(document); });
    add({"duplicate-column", Menu::Column, MainWindow::tr("D&uplicate"), MainWindow::tr("Add a copy of this column"),
         "files", Qt::CTRL | Qt::Key_D},
        1, [&document] { duplicateColumn(document); });
    add({"rename-column", Menu::Column, MainWindow::tr("&Rename"), MainWindow::tr("Rename this column"), "pencil",
         Qt::CTRL | Qt::Key_R},
        1, [&window] { static_cast<ColumnList*>(window.showView("columns"))->rename(); });
    add({"delete-column", Menu::Column, MainWindow::tr("&Delete"),
         MainWindow::tr("Delete this column; Undo brings it back"), "trash"},
        2, [&document] { deleteColumn(document); });
    window.menu(Menu::Column)->addSeparator();
    add({"previous-column", Menu::Column, MainWindow::tr("&Previous"), MainWindow::tr("Go to the previous column"),
         nullptr, Qt::CTRL | Qt::Key_PageUp},
        2, [&document] { stepToColumn(document, -1); });
    add({"next-column", Menu::Column, MainWindow::tr("&Next"), MainWindow::tr("Go to the next column"), nullptr,
         Qt::CTRL | Qt::Key_PageDown},
        2, [&document] { stepToColumn(document, 1); });
    window.menu(Menu::Column)->addSeparator();
}

} // namespace prumo::ui
