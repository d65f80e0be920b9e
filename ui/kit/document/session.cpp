#include "ui/kit/document/session.h"

#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "ui/render/text/qt_wording.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace prumo::ui {
namespace {

QByteArray fingerprintOf(const std::string& bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256);
}

} // namespace

void Session::start(Project project, const QString& title) {
    m_document.reset(std::move(project));
    m_path.clear();
    m_fingerprint.clear();
    m_title = title;
    emit fileChanged();
}

Session::Read Session::read(const QString& path) {
    const std::string bytes = readFile(path.toStdString());
    LoadedProject loaded = parseProject(bytes, path.toStdString());
    return {path, std::move(loaded.project), std::move(loaded.warnings), fingerprintOf(bytes)};
}

QStringList Session::open(Read file) {
    m_fingerprint = file.fingerprint;
    m_document.reset(std::move(file.project));
    setPath(file.path);
    QStringList warnings;
    for (InputWarning& warning : file.warnings) {
        warning.place.file = m_title.toStdString();
        warnings.append(toQt(describe(warning.place, warning.message, m_document.wording())));
    }
    return warnings;
}

void Session::save(const QString& path) {
    save(path, m_document.project(), projectText(m_document.project(), path.toStdString()));
}

void Session::save(const QString& path, const Project& saved, const std::string& text) {
    writeFileAtomically(path.toStdString(), text);
    m_fingerprint = fingerprintOf(text);
    if (saved == m_document.project()) {
        m_document.undoStack().setClean();
    } else {
        m_document.undoStack().resetClean();
    }
    setPath(path);
}

bool Session::wouldOverwriteChanges(const QString& path) const {
    const QFileInfo file(path);
    if (m_path.isEmpty() || !file.isFile() || file != QFileInfo(m_path)) {
        return false;
    }
    try {
        return fingerprintOf(readFile(path.toStdString())) != m_fingerprint;
    } catch (const InputError&) {
        return true; // it could be read before
    }
}

void Session::resume(Project project, const QString& path, const QString& title, const QByteArray& fingerprint) {
    m_document.reset(std::move(project));
    m_document.undoStack().resetClean();
    m_path = path;
    m_title = title;
    m_fingerprint = fingerprint;
    emit fileChanged();
}

void Session::setPath(const QString& path) {
    const QFileInfo file(path);
    m_path = file.absoluteFilePath();
    m_title = file.fileName();
    emit fileChanged();
}

} // namespace prumo::ui
