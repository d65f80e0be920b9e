#include "ui/views/import/import_commands.h"

#include "core/formats/text.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/import_dialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>
#include <QSettings>

namespace prumo::ui {
namespace {

constexpr auto importFolderKey = "import/folder";

void previewAndImport(MainWindow& window, const std::function<std::vector<Table>()>& read) {
    window.commitTyping();
    try {
        std::vector<Table> sheets = read();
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

/// Asks for the encoding where it cannot be told.
std::vector<Table> readTableFile(MainWindow& window, const QString& path, const QString& encoding = {}) {
    try {
        return ModalWork(window, ImportDialog::tr("Reading…")).inBackground([path, encoding](const Progress&) {
            return readTables(path.toStdString(), encoding.toStdString());
        });
    } catch (const InputError& error) {
        bool isChosen = false;
        if (error.message().id != encodingInDoubtId) {
            throw;
        }
        const QString chosen =
            QInputDialog::getItem(&window, ImportDialog::tr("Import forces"),
                                  ImportDialog::tr("The file's encoding cannot be told. Which is it?"),
                                  ImportDialog::encodings(), 0, false, &isChosen);
        if (!isChosen) {
            throw RunCancelled();
        }
        return readTableFile(window, path, chosen);
    }
}

void importFromFile(MainWindow& window) {
    const QString path = QFileDialog::getOpenFileName(
        &window, ImportDialog::tr("Import forces"), QSettings().value(importFolderKey).toString(),
        ImportDialog::tr("Tables (*.csv *.tsv *.txt *.xlsx *.s2k);;All files (*)"));
    if (!path.isEmpty()) {
        QSettings().setValue(importFolderKey, QFileInfo(path).absolutePath());
        previewAndImport(window, [&] { return readTableFile(window, path); });
    }
}

} // namespace

void addImportCommands(MainWindow& window) {
    window.addCommand({"import-forces", Menu::File, ImportDialog::tr("&Import forces…"),
                       ImportDialog::tr("Read the loads, sections and storeys of many columns from a table"),
                       "box-arrow-in-down", Qt::CTRL | Qt::Key_I},
                      [&window] { importFromFile(window); });
    window.addCommand({"import-clipboard", Menu::File, ImportDialog::tr("Import forces from the clip&board…"),
                       ImportDialog::tr("Read the loads of many columns from a table that you have copied"),
                       "clipboard", Qt::CTRL | Qt::SHIFT | Qt::Key_I},
                      [&window] {
                          const auto parse = [text = QGuiApplication::clipboard()->text()](const Progress&) {
                              return parseTextTables(text.toStdString(), ImportDialog::tr("Clipboard").toStdString());
                          };
                          previewAndImport(window, [&] {
                              return ModalWork(window, ImportDialog::tr("Reading…")).inBackground(parse);
                          });
                      });
}

} // namespace prumo::ui
