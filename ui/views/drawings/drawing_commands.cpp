#include "ui/views/drawings/drawing_commands.h"

#include "core/base/input_error.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/sheets/sheet_painter.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/drawings/drawings_view.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace prumo::ui {

void DrawingCommands::addToMenu() const {
    const auto add = [this](const Command& command, const QString& ending, const QString& title,
                            const QString& filter) {
        QAction* action = m_window.addCommand(command, [self = *this, ending, title, filter] {
            self.m_window.commitTyping();
            self.askAndExport(title, ending, filter);
        });
        action->setIconText(ending.toUpper());
    };
    m_window.menu(Menu::File)->addSeparator();
    add({"export-drawings-pdf", Menu::File, tr("Drawin&gs as PDF…"), tr("Write the column sheets as a PDF file"),
         "file-earmark-pdf"},
        "pdf", tr("Drawings as PDF"), tr("PDF files (*.pdf)"));
    add({"export-dxf", Menu::File, tr("Drawings as DX&F…"), tr("Write the column sheets for a CAD program"), "rulers"},
        "dxf", tr("Drawings as DXF"), tr("DXF files (*.dxf)"));
}

bool DrawingCommands::exportTo(const QString& path) const {
    const Wording wording = m_window.document().wording();
    const auto* view = m_window.findChild<DrawingsView*>();
    SheetOrder order(m_window.document(), view != nullptr && view->isVisible() ? view->chosen() : ChosenColumns());
    QString problem;
    try {
        const SheetSet set =
            ModalWork(m_window, tr("Drawing the sheets…"))
                .inBackground([file = path.toStdString(), order = std::move(order)](const Progress& progress) {
                    constexpr double shareOfDrawing = 0.8;
                    SheetSet drawn = order.draw(progress.part(shareOfDrawing));
                    writeSheets(file, drawn, progress.part(1.0 - shareOfDrawing));
                    return drawn;
                });
        QStringList lines{tr("Saved as %1").arg(QDir::toNativeSeparators(path))};
        if (!set.stampedLines.empty()) {
            lines.append(toQt(wording.text(describeStamped(set, wording))));
        }
        m_window.notify(set.stampedLines.empty() ? Tone::Good : Tone::Caution, lines);
        return true;
    } catch (const RunCancelled&) {
        return false;
    } catch (const InputError& error) {
        problem = toQt(describe(error, wording));
    } catch (const std::exception& error) {
        problem = QString::fromUtf8(error.what());
    }
    QMessageBox::warning(&m_window, tr("Nothing was written"), asRichText(problem));
    return false;
}

void DrawingCommands::askAndExport(const QString& title, const QString& ending, const QString& filter) const {
    constexpr const char* folderKey = "memorial/folder"; // a project's documents go together
    if (m_window.document().project().columns.empty()) {
        m_window.notify(Tone::Caution, {tr("The project has no columns to draw.")});
        return;
    }
    QFileDialog dialog(&m_window, title, QSettings().value(folderKey).toString(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    dialog.selectFile(tr("drawings") + u'.' + ending);
    if (dialog.exec() == QDialog::Accepted && exportTo(dialog.selectedFiles().front())) {
        QSettings().setValue(folderKey, QFileInfo(dialog.selectedFiles().front()).absolutePath());
    }
}

} // namespace prumo::ui
