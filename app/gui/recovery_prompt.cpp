#include "app/gui/recovery_prompt.h"

#include "app/gui/autosave.h"
#include "core/base/input_error.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/text/qt_wording.h"

#include <QMessageBox>
#include <QPushButton>

namespace prumo::ui {
namespace {

auto askAboutSlot(MainWindow& window, const RecoverySlot& slot) {
    QMessageBox box(QMessageBox::Question, Autosave::tr("Recover unsaved work"),
                    Autosave::tr("Prumo stopped before “%1” was saved. Recover it as it was on %2?")
                        .arg(slot.origin().title, QLocale().toString(slot.savedAt(), QLocale::ShortFormat)),
                    QMessageBox::Discard, &window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(box.addButton(Autosave::tr("&Recover"), QMessageBox::AcceptRole));
    box.setEscapeButton(box.addButton(Autosave::tr("&Later"), QMessageBox::RejectRole));
    box.exec();
    return box.buttonRole(box.clickedButton());
}

} // namespace

void offerRecovery(MainWindow& window, Autosave& autosave) {
    for (const std::shared_ptr<RecoverySlot>& slot : RecoverySlot::abandoned(autosave.folder())) {
        const QMessageBox::ButtonRole answer = askAboutSlot(window, *slot);
        if (answer == QMessageBox::DestructiveRole) {
            slot->clear();
        } else if (answer == QMessageBox::AcceptRole) {
            try {
                const auto read = [path = slot->projectPath()](const Progress&) { return Session::read(path).project; };
                Project project = ModalWork(window, Autosave::tr("Opening the project…")).inBackground(read);
                autosave.recover(slot, std::move(project));
                window.notify(Tone::Accent, {Autosave::tr("Your work is recovered. Save it to keep it.")});
                return;
            } catch (const RunCancelled&) {
                return;
            } catch (const InputError& error) {
                window.notify(Tone::Bad, {toQt(describe(error, window.document().wording()))});
            }
        }
    }
}

} // namespace prumo::ui
