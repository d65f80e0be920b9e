#include "ui/window/main/commands/commands.h"
#include "ui/window/main/files/project_files.h"
#include "ui/window/main/main_window.h"

#include <QMenu>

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
}

} // namespace prumo::ui
