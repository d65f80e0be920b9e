#pragma once

#include "core/model/project.h"

#include <QDateTime>
#include <QLockFile>
#include <memory>

namespace prumo::ui {

/// Where unsaved work came from.
struct WorkOrigin {
    QString path;
    QString title;
    QByteArray fingerprint;
};

/// One running program's recovery copy: a project file, a note of its origin, and a lock that tells other programs
/// whether its owner is still alive.
class RecoverySlot {
public:
    /// A new, empty slot. Nothing is written yet.
    explicit RecoverySlot(const QString& folder);

    /// The slots that hold work and whose program has died, now locked by this one; the newest first.
    [[nodiscard]] static std::vector<std::shared_ptr<RecoverySlot>> abandoned(const QString& folder);

    [[nodiscard]] QString projectPath() const { return m_stem + ".prumo"; }
    [[nodiscard]] QDateTime savedAt() const;
    [[nodiscard]] WorkOrigin origin() const;

    /// Atomic. Throws InputError.
    void write(const Project& project, const WorkOrigin& origin);
    void clear();

private:
    RecoverySlot(const QString& folder, const QString& name);
    [[nodiscard]] QString originPath() const { return m_stem + ".json"; }

    QString m_stem;
    QLockFile m_lock;
};

} // namespace prumo::ui
