#include "ui/kit/frame/project_files.h"

#include "core/base/input_error.h"
#include "core/project/project_file.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/text/qt_wording.h"

#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace prumo::ui {
namespace {
constexpr auto recentFilesKey = "recent-files";
constexpr qsizetype mostRecentFiles = 9;
} // namespace

ProjectFiles::ProjectFiles(MainWindow& window) : QObject(&window), m_window(window) {
    connect(&window.session(), &Session::autosaveFailed, this, [this](const QString& reason) {
        m_window.notify(Tone::Caution, {tr("The recovery copy could not be written. Save your work."), reason});
    });
}

void ProjectFiles::startNew() {
    if (mayClose()) {
        m_window.session().start(newProject(m_window.document().project()), tr("Untitled"));
        m_window.notify(Tone::Muted, {});
    }
}

void ProjectFiles::openExample(const Example& example) {
    if (mayClose()) {
        m_window.session().start(exampleProject(example), example.title);
        m_window.notify(Tone::Muted, {});
    }
}

void ProjectFiles::chooseAndOpen() {
    if (const QString path = askForPath(QFileDialog::AcceptOpen); !path.isEmpty()) {
        open(path);
    }
}

void ProjectFiles::open(const QString& path) {
    if (mayClose()) {
        read(path);
    }
}

bool ProjectFiles::save() {
    return m_window.session().path().isEmpty() ? saveAs() : writeUnlessChanged(m_window.session().path());
}

bool ProjectFiles::saveAs() {
    const QString path = askForPath(QFileDialog::AcceptSave);
    return !path.isEmpty() && writeUnlessChanged(path);
}

bool ProjectFiles::mayClose() {
    m_window.commitTyping();
    if (!m_window.session().hasUnsavedWork()) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, tr("Unsaved changes"),
                    tr("Save the changes to “%1”?").arg(m_window.session().title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

QStringList ProjectFiles::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void ProjectFiles::forgetRecentFiles() {
    QSettings().remove(recentFilesKey);
}

void ProjectFiles::read(const QString& path) {
    try {
        Session::Read file = ModalWork(m_window, tr("Opening the project…")).inBackground([path](auto&&...) {
            return Session::read(path);
        });
        m_window.notify(Tone::Caution, m_window.session().open(std::move(file)));
        remember();
    } catch (const RunCancelled&) {
        return;
    } catch (const InputError& error) {
        showError(tr("The file could not be opened."), toQt(describe(error, m_window.document().wording())));
    }
}

bool ProjectFiles::writeUnlessChanged(const QString& path) {
    if (!m_window.session().wouldOverwriteChanges(path)) {
        return write(path);
    }
    QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                    tr("“%1” was changed outside this window since you opened or saved it. Overwriting it loses those "
                       "changes.")
                        .arg(m_window.session().title()),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(tr("Save &as…"), QMessageBox::AcceptRole);
    QPushButton* overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    overwrite->setObjectName("overwrite");
    box.setDefaultButton(elsewhere);
    box.exec();
    return box.clickedButton() == elsewhere ? saveAs() : box.clickedButton() == overwrite && write(path);
}

bool ProjectFiles::write(const QString& path) {
    m_window.commitTyping();
    try {
        const auto saved = std::make_shared<const Project>(m_window.document().project());
        const std::string text = ModalWork(m_window, tr("Saving the project…")).inBackground([saved, path](auto&&...) {
            return projectText(*saved, path.toStdString());
        });
        m_window.session().save(path, *saved, text);
        remember();
        return !m_window.session().hasUnsavedWork();
    } catch (const RunCancelled&) {
        return false;
    } catch (const InputError& error) {
        showError(tr("The project was not saved. Your work is still open: save it somewhere else."),
                  toQt(describe(error, m_window.document().wording())));
        return false;
    }
}

QString ProjectFiles::askForPath(QFileDialog::AcceptMode mode) {
    const bool saving = mode == QFileDialog::AcceptSave;
    const QString& current = m_window.session().path();
    const QString nearby = current.isEmpty() ? recentFiles().value(0) : current;
    QFileDialog dialog(&m_window, saving ? tr("Save the project") : tr("Open a project"),
                       nearby.isEmpty() ? QString() : QFileInfo(nearby).absolutePath());
    dialog.setNameFilters({tr("Prumo projects (*.prumo)"), tr("All files (*)")});
    dialog.setAcceptMode(mode);
    dialog.setFileMode(saving ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    if (saving) {
        dialog.setDefaultSuffix("prumo");
        dialog.selectFile(current.isEmpty() ? m_window.session().title() + ".prumo" : current);
    }
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void ProjectFiles::showError(const QString& summary, const QString& cause) {
    QMessageBox box(QMessageBox::Critical, QStringLiteral("Prumo"), summary + "\n\n" + cause, QMessageBox::Ok,
                    &m_window);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void ProjectFiles::remember() {
    QStringList paths = recentFiles();
    paths.removeAll(m_window.session().path());
    paths.prepend(m_window.session().path());
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

} // namespace prumo::ui
