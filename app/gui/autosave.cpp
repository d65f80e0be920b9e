#include "app/gui/autosave.h"

#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "ui/render/text/qt_wording.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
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

Autosave::Autosave(Session& session, const QString& folder, std::chrono::milliseconds delay)
    : m_session(session), m_folder(folder), m_delay(delay), m_slot(std::make_shared<RecoverySlot>(folder)) {
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&session.document().undoStack(), &QUndoStack::indexChanged, this, &Autosave::followSession);
    connect(&session, &Session::fileChanged, this, &Autosave::followSession);
}

Autosave::~Autosave() {
    m_writer.waitForDone();
    m_slot->clear(); // the window has asked about unsaved work before it closed
}

QString Autosave::usualFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void Autosave::recover(std::shared_ptr<RecoverySlot> slot, Project project) {
    const WorkOrigin origin = slot->origin();
    m_session.resume(std::move(project), origin.path, origin.title.isEmpty() ? tr("Recovered") : origin.title,
                     origin.fingerprint);
    clearSlot();
    m_slot = std::move(slot);
}

void Autosave::followSession() {
    if (!m_session.hasUnsavedWork()) {
        m_timer.stop();
        clearSlot();
    } else if (!m_timer.isActive()) {
        m_timer.start();
    }
}

void Autosave::clearSlot() {
    m_writer.start([slot = m_slot] { slot->clear(); });
}

/// Most columns are shared with their outcomes, so the GUI thread copies only those still being checked.
std::vector<std::shared_ptr<const Column>> Autosave::sharedColumns() const {
    std::vector<std::shared_ptr<const Column>> columns;
    for (const Column& column : m_session.document().project().columns) {
        if (m_session.results().isUpToDate(column.id)) {
            const std::shared_ptr<const Outcome> outcome = m_session.results().outcome(column.id);
            columns.emplace_back(outcome, &outcome->column);
        } else {
            columns.push_back(std::make_shared<const Column>(column));
        }
    }
    return columns;
}

void Autosave::write() {
    if (std::exchange(m_isWriting, true)) {
        m_timer.start();
        return;
    }
    const auto& [titleBlock, all, extras, rates, storeys, lastMapping, defaults, baseLevel, criteria] =
        m_session.document().project();
    m_writer.start(
        [this, slot = m_slot,
         project = Project{titleBlock, {}, extras, rates, storeys, lastMapping, defaults, baseLevel, criteria},
         columns = sharedColumns(), wording = m_session.document().wording(),
         origin = WorkOrigin{m_session.path(), m_session.title(), m_session.fingerprint()}]() mutable {
            QElapsedTimer clock;
            clock.start();
            QString problem;
            try {
                std::ranges::transform(columns, std::back_inserter(project.columns),
                                       [](const auto& each) { return *each; });
                slot->write(project, origin);
            } catch (const InputError& error) {
                problem = toQt(describe(error, wording));
            } catch (const std::exception& error) {
                problem = QString::fromUtf8(error.what());
            }
            QMetaObject::invokeMethod(
                this, [this, problem, took = std::chrono::milliseconds(clock.elapsed())] { finish(problem, took); },
                Qt::QueuedConnection);
        });
}

void Autosave::finish(const QString& problem, std::chrono::milliseconds took) {
    constexpr int restPerWork = 10; // a large project is copied less often
    m_isWriting = false;
    if (!m_timer.isActive()) {
        m_timer.setInterval(std::max(m_delay, restPerWork * took));
    }
    if (problem.isEmpty()) {
        emit written();
    } else if (!m_hasFailed) {
        emit m_session.autosaveFailed(problem);
    }
    m_hasFailed = !problem.isEmpty();
}

} // namespace prumo::ui
