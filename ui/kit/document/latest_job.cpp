#include "ui/kit/document/latest_job.h"

#include <QCoreApplication>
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

private:
    BackgroundPool() {
        setMaxThreadCount(std::numeric_limits<int>::max()); // each user limits its own, and none waits for another's
        qAddPostRoutine([] { instance().waitForDone(); });  // tasks need the application's fonts and translators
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
    return BackgroundPool::instance().waitForDone(static_cast<int>(patience.count()));
}

LatestJob::~LatestJob() {
    discard();
}

void LatestJob::discard() {
    m_waiting = nullptr;
    m_discarded = true;
    if (m_running) {
        m_running->cancel();
    }
}

void LatestJob::enqueue(Task task) {
    m_waiting = std::move(task);
    if (!m_running) {
        startWaiting();
    }
}

void LatestJob::startWaiting() {
    m_running = std::make_shared<RunProgress>();
    m_discarded = false;
    runInBackground(*this, [this, run = m_running, task = std::exchange(m_waiting, nullptr)] {
        Delivery delivery;
        try {
            delivery = task(*run);
        } catch (const std::exception& error) {
            delivery = [this, reason = QString::fromUtf8(error.what())](bool) { emit failed(reason); };
        }
        return [this, delivery] { finish(delivery); };
    });
}

void LatestJob::finish(const Delivery& delivery) {
    const bool wanted = !m_discarded;
    const bool isLatest = !m_waiting;
    m_running.reset();
    if (!isLatest) {
        startWaiting();
    }
    if (wanted) {
        delivery(isLatest);
    }
}

} // namespace prumo::ui
