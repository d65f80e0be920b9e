#include "app/gui/commands.h"

#include "core/base/version.h"
#include "core/codes/registry/registry.h"
#include "ui/kit/frame/examples.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/frame/project_files.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/bulk_edits.h"
#include "ui/views/column/column_list.h"
#include "ui/views/project/project_settings_dialog.h"

#include <QAction>
#include <QActionGroup>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTableView>
#include <QTextBrowser>

namespace prumo::ui {
namespace {

void listRecentFiles(QMenu& menu, ProjectFiles& files) {
    menu.clear();
    int number = 0;
    for (const QString& path : ProjectFiles::recentFiles()) {
        menu.addAction(QStringLiteral("&%1  %2").arg(++number).arg(asMenuText(QDir::toNativeSeparators(path))), &files,
                       [&files, path] { files.open(path); });
    }
    menu.addSeparator();
    menu.addAction(MainWindow::tr("&Clear the list"), &ProjectFiles::forgetRecentFiles)->setEnabled(number > 0);
}

} // namespace

void addFileCommands(MainWindow& window) {
    ProjectFiles& files = window.files();
    window.addCommand({"new", Menu::File, MainWindow::tr("&New"), MainWindow::tr("Start a project with one column"),
                       "file-earmark", QKeySequence::New, true},
                      [&files] { files.startNew(); });
    window.addCommand({"open", Menu::File, MainWindow::tr("&Open…"), MainWindow::tr("Open a project"), "folder2-open",
                       QKeySequence::Open, true},
                      [&files] { files.chooseAndOpen(); });

    QMenu* recent = window.menu(Menu::File)->addMenu(MainWindow::tr("Open &recent"));
    recent->setObjectName("recent-files");
    QObject::connect(recent, &QMenu::aboutToShow, &files, [recent, &files] { listRecentFiles(*recent, files); });

    QMenu* examples = window.menu(Menu::File)->addMenu(MainWindow::tr("E&xamples"));
    for (const Example& example : allExamples()) {
        examples->addAction(example.title, &files, [&files, example] { files.openExample(example); })
            ->setObjectName("example-" + example.id);
    }

    window.menu(Menu::File)->addSeparator();
    window.addCommand({"save", Menu::File, MainWindow::tr("&Save"), MainWindow::tr("Save the project"), "save",
                       QKeySequence::Save, true},
                      [&files] { files.save(); });
    window.addCommand({"save-as", Menu::File, MainWindow::tr("Save &as…"),
                       MainWindow::tr("Save the project under another name"), nullptr,
                       Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                      [&files] { files.saveAs(); });
    window.menu(Menu::File)->addSeparator();
    window.addCommand({"project-settings", Menu::File, MainWindow::tr("Project se&ttings…"),
                       MainWindow::tr("The code, materials, options and units that the project's columns share"),
                       nullptr, Qt::CTRL | Qt::Key_Comma},
                      [&window] { ProjectSettingsDialog(window.document(), &window).exec(); });
    window.menu(Menu::File)->addSeparator();
}

void addEditCommands(MainWindow& window) {
    QUndoStack* stack = &window.document().undoStack();
    QAction* undo = window.addCommand({.id = "undo",
                                       .menu = Menu::Edit,
                                       .text = MainWindow::tr("&Undo"),
                                       .tip = MainWindow::tr("Take back the last change"),
                                       .icon = "arrow-counterclockwise",
                                       .shortcut = QKeySequence::Undo,
                                       .onToolBar = true},
                                      [stack] { stack->undo(); });
    QAction* redo = window.addCommand({.id = "redo",
                                       .menu = Menu::Edit,
                                       .text = MainWindow::tr("&Redo"),
                                       .tip = MainWindow::tr("Make again the change that was taken back"),
                                       .icon = "arrow-clockwise",
                                       .shortcut = Qt::CTRL | Qt::Key_Y,
                                       .onToolBar = true},
                                      [stack] { stack->redo(); });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto refresh = [stack, undo, redo] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(stack->canUndo() ? MainWindow::tr("&Undo: %1").arg(asMenuText(stack->undoText()))
                                       : MainWindow::tr("&Undo"));
        redo->setText(stack->canRedo() ? MainWindow::tr("&Redo: %1").arg(asMenuText(stack->redoText()))
                                       : MainWindow::tr("&Redo"));
    };
    QObject::connect(stack, &QUndoStack::indexChanged, undo, refresh);
    refresh();
}

namespace {

std::ptrdiff_t currentRow(const Document& document) {
    return document.current() == nullptr ? -1 : document.current() - document.project().columns.data();
}

std::string freshColumnName(const Project& project) {
    for (auto number = static_cast<int>(project.columns.size()) + 1;; ++number) {
        std::string name = numberedColumnName(number, project.defaults);
        if (std::ranges::count(project.columns, name, &Column::name) == 0) {
            return name;
        }
    }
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
    std::optional<ProjectDefaults> model = document.project().defaults;
    if (const Column* like = document.current(); !model && like != nullptr) {
        model = ProjectDefaults{like->code, like->concrete, like->steel, like->options};
        model->units = document.wording().units;
        model->fire = like->fire;
    }
    Column column = starterColumn(freshColumnName(document.project()), model);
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
         MainWindow::tr("Add a column with the project's code and materials, or else with this one's"), "plus-lg",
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

namespace {

constexpr auto themeKey = "theme";

/// Gives the focus to the first control of this kind that the Tab key would reach in a view. A focus proxy will not do
/// for this: Qt's Tab key jumps to the proxy, past the view's other controls.
template <typename Control>
void focusFirst(const QWidget& view) {
    const QWidget* window = view.window();
    for (QWidget* next = window->nextInFocusChain(); next != window; next = next->nextInFocusChain()) {
        if (qobject_cast<Control*>(next) != nullptr && view.isAncestorOf(next) && next->isVisible() &&
            next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) != 0) {
            next->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
}

/// Numbered from 1, with these modifiers as their shortcut.
void addViewEntries(MainWindow& window, const std::vector<ViewSpec>& views, Qt::KeyboardModifiers modifiers) {
    int key = Qt::Key_1;
    for (const ViewSpec& view : views) {
        const QKeySequence keys = key <= Qt::Key_9 ? QKeyCombination(modifiers, Qt::Key(key++)) : QKeySequence();
        window.addCommand({("show-" + std::string(view.id)).c_str(), Menu::View, view.title, view.tip, nullptr, keys},
                          [&window, id = view.id] { focusFirst<QWidget>(*window.showView(id)); });
    }
    window.menu(Menu::View)->addSeparator();
}

void addFocusEntries(MainWindow& window) {
    window.addCommand({"go-to-section", Menu::View, MainWindow::tr("Go to the &section"),
                       MainWindow::tr("Move the focus to the section's sizes"), nullptr, Qt::CTRL | Qt::Key_E},
                      [&window] { focusFirst<QLineEdit>(*window.showView("section")); });
    window.addCommand({"go-to-properties", Menu::View, MainWindow::tr("Go to the &properties"),
                       MainWindow::tr("Move the focus to the side bar's fields"), nullptr, Qt::ALT | Qt::Key_Return},
                      [&window] { focusFirst<QLineEdit>(*window.showView("properties")); });
    window.addCommand({"go-to-loads", Menu::View, MainWindow::tr("Go to the &loads"),
                       MainWindow::tr("Move the focus to the table of loads"), nullptr, Qt::CTRL | Qt::Key_L},
                      [&window] { focusFirst<QTableView>(*window.showView("loads")); });
    window.addCommand({"go-to-findings", Menu::View, MainWindow::tr("Go to the &findings"),
                       MainWindow::tr("Show the findings and what was not checked"), nullptr, Qt::Key_F8},
                      [&window] {
                          window.showFindings();
                          focusFirst<QTextBrowser>(*window.showView("results"));
                      });
}

void addThemeEntries(MainWindow& window) {
    QMenu* menu = window.menu(Menu::View)->addMenu(MainWindow::tr("&Theme"));
    auto* group = new QActionGroup(menu);
    const QString chosen = QSettings().value(themeKey).toString();
    for (const auto& [theme, id, text] : {std::tuple(Theme::System, "system", MainWindow::tr("As the &system")),
                                          std::tuple(Theme::Light, "light", MainWindow::tr("&Light")),
                                          std::tuple(Theme::Dark, "dark", MainWindow::tr("&Dark"))}) {
        QAction* action = menu->addAction(text, menu, [theme = theme, id = QString(id)] {
            applyTheme(theme);
            QSettings().setValue(themeKey, id);
        });
        action->setObjectName(QStringLiteral("theme-") + id);
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setData(static_cast<int>(theme));
        action->setChecked(theme == Theme::System || chosen == id);
    }
    applyTheme(static_cast<Theme>(group->checkedAction()->data().toInt()));
}

} // namespace

void addViewCommands(MainWindow& window) {
    std::vector<ViewSpec> workspaces{{"column", ViewPlace::Workspace, MainWindow::tr("Column"),
                                      MainWindow::tr("The section, its loads, its diagrams and its results")}};
    std::vector<ViewSpec> diagrams;
    for (const ViewSpec& view : window.views()) {
        if (view.place == ViewPlace::Workspace || view.place == ViewPlace::Diagrams) {
            (view.place == ViewPlace::Workspace ? workspaces : diagrams).push_back(view);
        }
    }
    addViewEntries(window, workspaces, Qt::ControlModifier);
    addViewEntries(window, diagrams, Qt::AltModifier);
    addFocusEntries(window);
    window.menu(Menu::View)->addSeparator();
    addThemeEntries(window);
    window.addCommand({"reset-layout", Menu::View, MainWindow::tr("&Reset the layout"),
                       MainWindow::tr("Give the panels their first sizes")},
                      [&window] { window.resetLayout(); });
}

namespace {

QString aboutText() {
    QStringList codes;
    for (const Code* code : allCodes()) {
        codes.append(toQt(code->info().name));
    }
    const QStringList paragraphs{
        MainWindow::tr("Design of reinforced-concrete columns under %1.").arg(codes.join(QStringLiteral(", "))),
        MainWindow::tr("Its rules were taken from secondary sources. It does not check joints and drift in an "
                       "earthquake, nor spalling and restraint in fire. The engineer who uses it remains responsible "
                       "for the design."),
        MainWindow::tr("Free software under the GNU General Public License, version 3 or later, with no warranty. "
                       "It uses Qt %1, QCustomPlot and Bootstrap Icons.")
            .arg(qVersion())};
    return QStringLiteral("<h3>Prumo %1</h3><p>%2</p>")
        .arg(toQt(version()), paragraphs.join(QStringLiteral("</p><p>")));
}

} // namespace

void addClosingCommands(MainWindow& window) {
    window.menu(Menu::File)->addSeparator();
    window.addCommand(
        {"quit", Menu::File, MainWindow::tr("&Quit"), MainWindow::tr("Close Prumo"), nullptr, Qt::CTRL | Qt::Key_Q},
        [&window] { window.close(); });
    window.addCommand({"about", Menu::Help, MainWindow::tr("&About Prumo"),
                       MainWindow::tr("The version, the codes and the licence"), "info-circle"},
                      [&window] { QMessageBox::about(&window, MainWindow::tr("About Prumo"), aboutText()); });
}

} // namespace prumo::ui
