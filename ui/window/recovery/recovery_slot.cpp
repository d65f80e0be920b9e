#include "ui/window/recovery/recovery_slot.h"

#include "core/io/files/files.h"
#include "core/io/project/project_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace prumo::ui {

RecoverySlot::RecoverySlot(const QString& folder)
    : RecoverySlot(folder, QUuid::createUuid().toString(QUuid::WithoutBraces)) {}

RecoverySlot::RecoverySlot(const QString& folder, const QString& name)
    : m_stem(QDir(folder).filePath(name)), m_lock(m_stem + ".lock") {
    m_lock.setStaleLockTime(0); // stale only once its process has gone, however old it is
}

std::vector<std::shared_ptr<RecoverySlot>> RecoverySlot::abandoned(const QString& folder) {
    std::vector<std::shared_ptr<RecoverySlot>> found;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.prumo"}, QDir::Files, QDir::Time)) {
        std::shared_ptr<RecoverySlot> slot(new RecoverySlot(folder, file.completeBaseName()));
        if (slot->m_lock.tryLock()) {
            found.push_back(std::move(slot));
        }
    }
    return found;
}

QDateTime RecoverySlot::savedAt() const {
    return QFileInfo(projectPath()).lastModified();
}

WorkOrigin RecoverySlot::origin() const {
    QFile file(originPath());
    const QJsonObject note = QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : "").object();
    return {note["path"].toString(), note["title"].toString(),
            QByteArray::fromHex(note["sha256"].toString().toLatin1())};
}

void RecoverySlot::write(const Project& project, const WorkOrigin& origin) {
    if (!m_lock.isLocked()) {
        QDir().mkpath(QFileInfo(m_stem).path());
        m_lock.tryLock(); // where it cannot be made, neither can the files, which say why
    }
    const QJsonObject note{
        {"path", origin.path}, {"title", origin.title}, {"sha256", QString::fromLatin1(origin.fingerprint.toHex())}};
    writeFileAtomically(originPath().toStdString(), QJsonDocument(note).toJson().toStdString());
    writeProject(projectPath().toStdString(), project);
}

void RecoverySlot::clear() {
    QFile::remove(projectPath());
    QFile::remove(originPath());
}

} // namespace prumo::ui
