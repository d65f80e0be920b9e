#include "ui/window/document/session.h"

#include "core/io/project/project_file.h"
#include "ui/render/text/qt_wording.h"

#include <QFileInfo>

namespace prumo::ui {

void Session::start(Project project, const QString& title) {
    m_document.reset(std::move(project));
    m_path.clear();
    m_title = title;
    emit fileChanged();
}

QStringList Session::open(const QString& path) {
    LoadedProject loaded = readProject(path.toStdString());
    m_document.reset(std::move(loaded.project));
    setPath(path);
    QStringList warnings;
    for (InputWarning& warning : loaded.warnings) {
        warning.place.file = m_title.toStdString();
        warnings.append(toQt(describe(warning.place, warning.message, m_document.wording())));
    }
    return warnings;
}

void Session::save(const QString& path) {
    writeProject(path.toStdString(), m_document.project());
    m_document.undoStack().setClean();
    setPath(path);
}

void Session::setPath(const QString& path) {
    const QFileInfo file(path);
    m_path = file.absoluteFilePath();
    m_title = file.fileName();
    emit fileChanged();
}

} // namespace prumo::ui
