#include "ui/window/recovery/autosave.h"

#include "core/io/project/project_file.h"
#include "ui/render/text/qt_wording.h"

#include <QElapsedTimer>
#include <QStandardPaths>

namespace prumo::ui {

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

void Autosave::recover(std::shared_ptr<RecoverySlot> slot) {
    Project project = readProject(slot->projectPath().toStdString()).project;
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
    const auto& [titleBlock, all, extras, rates, storeys, lastMapping] = m_session.document().project();
    m_writer.start([this, slot = m_slot, project = Project{titleBlock, {}, extras, rates, storeys, lastMapping},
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
