#include "ui/window/document/latest_job.h"

#include "ui/window/document/background.h"

#include <utility>

namespace prumo::ui {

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
