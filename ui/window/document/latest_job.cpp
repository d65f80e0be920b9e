#include "ui/window/document/latest_job.h"

#include <utility>

namespace prumo::ui {

LatestJob::~LatestJob() {
    m_pool.waitForDone();
}

void LatestJob::discard() {
    m_waiting = nullptr;
    m_discarded = true;
}

void LatestJob::enqueue(std::function<Delivery()> task) {
    m_waiting = std::move(task);
    if (!m_running) {
        startWaiting();
    }
}

void LatestJob::startWaiting() {
    m_running = true;
    m_discarded = false;
    m_pool.start([this, task = std::exchange(m_waiting, nullptr)] {
        Delivery delivery;
        try {
            delivery = task();
        } catch (const std::exception& error) {
            delivery = [this, reason = QString::fromUtf8(error.what())](bool) { emit failed(reason); };
        }
        QMetaObject::invokeMethod(this, [this, delivery] { finish(delivery); }, Qt::QueuedConnection);
    });
}

void LatestJob::finish(const Delivery& delivery) {
    const bool wanted = !m_discarded;
    const bool isLatest = !m_waiting;
    m_running = false;
    if (!isLatest) {
        startWaiting();
    }
    if (wanted) {
        delivery(isLatest);
    }
}

} // namespace prumo::ui
