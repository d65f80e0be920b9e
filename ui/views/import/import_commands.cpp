#include "ui/views/import/import_commands.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/import_dialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QSettings>

namespace prumo::ui {
namespace {

constexpr auto importFolderKey = "import/folder";

void previewAndImport(MainWindow& window, const std::function<std::vector<Table>(const Progress&)>& read) {
    window.commitTyping();
    try {
        std::vector<Table> sheets = ModalWork(window, ImportDialog::tr("Reading…")).inBackground(read);
        if (std::ranges::all_of(sheets, [](const Table& each) { return each.rowCount() == 0; })) {
            window.notify(Tone::Caution,
                          {ImportDialog::tr("Nothing was imported."), ImportDialog::tr("The table is empty.")});
            return;
        }
        ImportDialog dialog(window.document(), std::move(sheets), &window);
        if (dialog.exec() == QDialog::Accepted) {
            const QStringList report = dialog.apply();
            window.showView("building");
            window.notify(Tone::Accent, report);
        }
    } catch (const RunCancelled&) {
        return;
    } catch (const InputError& error) {
        window.notify(Tone::Bad,
                      {ImportDialog::tr("Nothing was imported."), toQt(describe(error, window.document().wording()))});
    }
}

void importFromFile(MainWindow& window) {
    const QString path = QFileDialog::getOpenFileName(
        &window, ImportDialog::tr("Import forces"), QSettings().value(importFolderKey).toString(),
        ImportDialog::tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (!path.isEmpty()) {
        QSettings().setValue(importFolderKey, QFileInfo(path).absolutePath());
        previewAndImport(window, [path](const Progress&) { return readTables(path.toStdString()); });
    }
}

} // namespace

void addImportCommands(MainWindow& window) {
    window.addCommand({"import-forces", Menu::File, ImportDialog::tr("&Import forces…"),
                       ImportDialog::tr("Read the loads of many columns from a CSV, TSV or XLSX table"),
                       "box-arrow-in-down", Qt::CTRL | Qt::Key_I},
                      [&window] { importFromFile(window); });
    window.addCommand({"import-clipboard", Menu::File, ImportDialog::tr("Import forces from the clip&board…"),
                       ImportDialog::tr("Read the loads of many columns from a table that you have copied"),
                       "clipboard", Qt::CTRL | Qt::SHIFT | Qt::Key_I},
                      [&window] {
                          previewAndImport(window, [text = QGuiApplication::clipboard()->text()](const Progress&) {
                              return std::vector{
                                  parseDelimited(text.toStdString(), ImportDialog::tr("Clipboard").toStdString())};
                          });
                      });
}

} // namespace prumo::ui
