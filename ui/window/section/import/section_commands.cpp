#include "ui/window/section/import/section_commands.h"

#include "core/io/files/files.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/fields/modal_work.h"
#include "ui/window/main/main_window.h"
#include "ui/window/section/import/dxf_import_dialog.h"

#include <QAction>
#include <QFileDialog>

namespace prumo::ui {
namespace {

void previewDxf(MainWindow& window, const QString& chosen) {
    const std::string path = chosen.toStdString();
    try {
        DxfDrawing drawing =
            ModalWork(window, DxfImportDialog::tr("Reading the drawing…")).inBackground([path](auto&&...) {
                return parseDxf(readFile(path, 64 * limits::megabyte), path);
            });
        auto* dialog = new DxfImportDialog(window.document(), std::move(drawing), &window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    } catch (const RunCancelled&) {
        return;
    } catch (const InputError& error) {
        window.notify(Tone::Bad, {toQt(describe(error, window.document().wording()))});
    }
}

} // namespace

void addSectionCommands(MainWindow& window) {
    QAction* action = window.addCommand(
        {.id = "importSection",
         .menu = Menu::File,
         .text = DxfImportDialog::tr("Import a section fro&m DXF…"),
         .tip = DxfImportDialog::tr("Read the current column's outline, holes and bars from a drawing")},
        [&window] {
            const QString path = QFileDialog::getOpenFileName(&window, DxfImportDialog::tr("Import a section from DXF"),
                                                              {}, DxfImportDialog::tr("DXF drawings (*.dxf *.DXF)"));
            if (!path.isEmpty()) {
                previewDxf(window, path);
            }
        });
    const auto enable = [&window, action] { action->setEnabled(window.document().current() != nullptr); };
    QObject::connect(&window.document(), &Document::currentChanged, action, enable);
    enable();
}

} // namespace prumo::ui
