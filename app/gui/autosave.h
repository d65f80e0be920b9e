#pragma once

#include "core/model/project.h"
#include "ui/kit/document/session.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>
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

/// Keeps a recovery copy of a session's unsaved work, written off the GUI thread soon after each edit. The copy goes
/// once the work is saved or given up. The user's own file is never touched.
class Autosave final : public QObject {
    Q_OBJECT
public:
    Autosave(Session& session, const QString& folder, std::chrono::milliseconds delay = std::chrono::seconds(2));
    ~Autosave() override;

    /// In the user's application data.
    [[nodiscard]] static QString usualFolder();
    [[nodiscard]] const QString& folder() const { return m_folder; }

    /// Puts an abandoned slot's project in the session, and goes on with that slot.
    void recover(std::shared_ptr<RecoverySlot> slot, Project project);

signals:
    void written();

private:
    void followSession();
    void write();
    void finish(const QString& problem, std::chrono::milliseconds took);
    void clearSlot();
    [[nodiscard]] std::vector<std::shared_ptr<const Column>> sharedColumns() const;

    Session& m_session;
    QString m_folder;
    std::chrono::milliseconds m_delay;
    std::shared_ptr<RecoverySlot> m_slot;
    QTimer m_timer;
    bool m_isWriting = false;
    bool m_hasFailed = false;
    QThreadPool m_writer; ///< one thread, so that writing and clearing keep their order
};

} // namespace prumo::ui
