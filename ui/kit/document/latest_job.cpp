#include "ui/kit/document/latest_job.h"

#include "core/base/input_error.h"
#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QPointer>
#include <QThreadPool>
#include <limits>
#include <utility>

namespace prumo::ui {
namespace {

class BackgroundPool final : public QThreadPool {
public:
    static QThreadPool& instance() {
        static BackgroundPool pool;
        return pool;
    }

    /// It answers the calls that tasks post meanwhile, since one may be waiting for a figure to be laid out.
    static bool endsBefore(QDeadlineTimer deadline) {
        constexpr int turnMs = 10;
        while (!instance().waitForDone(turnMs)) {
            if (deadline.hasExpired()) {
                return false;
            }
            QCoreApplication::sendPostedEvents(QCoreApplication::instance(), QEvent::MetaCall);
        }
        return true;
    }

private:
    BackgroundPool() {
        setMaxThreadCount(std::numeric_limits<int>::max()); // each user limits its own, and none waits for another's
        // Tasks need the application's fonts and translators.
        qAddPostRoutine([] { endsBefore(QDeadlineTimer::Forever); });
    }
};

} // namespace

void runInBackground(std::function<void()> task) {
    BackgroundPool::instance().start(std::move(task));
}

void runInBackground(QObject& receiver, std::function<std::function<void()>()> task) {
    runInBackground([alive = QPointer(&receiver), task = std::move(task)] {
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [alive, delivery = task()] {
                if (alive) {
                    delivery();
                }
            },
            Qt::QueuedConnection);
    });
}

bool backgroundEndsWithin(std::chrono::milliseconds patience) {
    return BackgroundPool::endsBefore(QDeadlineTimer(patience));
}

LatestJob::~LatestJob() {
    if (m_run) {
        m_run->cancel();
    }
}

void LatestJob::hurry() {
    if (m_run && m_waiting) {
        m_run->cancel();
    }
}

void LatestJob::cancel() {
    if (!isBusy()) {
        return;
    }
    m_run->cancel();
    m_waiting = nullptr;
    m_isRunWanted = false;
    emit busyChanged(false);
}

void LatestJob::enqueue(Task task) {
    const bool wasBusy = isBusy();
    m_waiting = std::move(task);
    if (!m_run) {
        startWaiting();
    }
    if (!wasBusy) {
        emit busyChanged(true);
    }
}

void LatestJob::startWaiting() {
    m_isRunWanted = true;
    runInBackground(*this, [this, progress = m_run.emplace(), task = std::exchange(m_waiting, nullptr)] {
        Delivery delivery;
        QString reason;
        try {
            delivery = task(progress);
        } catch (const InputError& error) {
            reason = asSentence(error.message(), applicationWording(UnitSystem::SiMm));
        } catch (const std::exception& error) {
            reason = QString::fromUtf8(error.what());
        }
        return [this, delivery, reason] { finish(delivery, reason); };
    });
}

void LatestJob::finish(const Delivery& delivery, const QString& reason) {
    const bool wasWanted = std::exchange(m_isRunWanted, false);
    const bool wasNewest = wasWanted && !m_waiting;
    m_run.reset();
    if (m_waiting) {
        startWaiting();
    } else if (wasWanted) {
        emit busyChanged(false);
    }
    if (wasWanted && delivery) {
        delivery();
    } else if (wasNewest) {
        emit failed(reason);
    }
}

} // namespace prumo::ui
