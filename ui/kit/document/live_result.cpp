#include "ui/kit/document/live_result.h"

#include "ui/kit/document/results.h"

#include <QEvent>

namespace prumo::ui {

LiveResult::LiveResult(QWidget& view, Pace pace, std::function<void()> refresh)
    : QObject(&view), m_view(view), m_pace(pace), m_refresh(std::move(refresh)) {
    constexpr std::chrono::milliseconds moment{50};
    constexpr std::chrono::milliseconds pause{120};
    constexpr std::chrono::milliseconds blink{200};
    m_delay.setSingleShot(true);
    m_delay.setInterval(pace == Pace::AtRest ? pause : moment);
    connect(&m_delay, &QTimer::timeout, this, &LiveResult::refreshIfDue);
    m_blink.setSingleShot(true);
    m_blink.setInterval(blink);
    connect(&m_blink, &QTimer::timeout, this, [this] {
        setGreyed(true);
        m_job.hurry();
        m_blink.start(); // the next piece may be overtaken too
    });
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) {
        emit failed(reason);
        updateGreying();
    });
    view.installEventFilter(this);
}

void LiveResult::invalidate() {
    m_isRefreshDue = true;
    if (!m_view.isVisible()) {
        return;
    }
    if (m_pace == Pace::EveryStep) {
        refreshIfDue();
        return;
    }
    if (m_pace == Pace::AtRest || !m_delay.isActive()) {
        m_delay.start();
    }
    cancel();
}

void LiveResult::followOutcome(const Results& results) {
    m_results = &results;
    follow(results, &Results::currentChanged);
}

void LiveResult::cancel() {
    m_job.cancel();
    updateGreying();
}

void LiveResult::postponeGreying() {
    if (m_blink.isActive()) {
        m_blink.start();
    }
}

bool LiveResult::isUpToDate() const {
    return !m_isRefreshDue && !isComputing() && (m_results == nullptr || !m_results->isAwaitingCurrent());
}

bool LiveResult::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) {
        refreshIfDue();
        setGreyed(!isUpToDate()); // no blink: what it shows may be long out of date
    } else if (event->type() == QEvent::Hide && !m_view.isVisible()) {
        m_isRefreshDue = m_isRefreshDue || isComputing();
        cancel();
    } else if (event->type() == QEvent::PaletteChange) {
        invalidate();
    }
    return false;
}

void LiveResult::refreshIfDue() {
    if (m_isRefreshDue && m_view.isVisible()) {
        m_isRefreshDue = false;
        m_refresh();
    }
    updateGreying();
}

void LiveResult::noteShown() {
    postponeGreying();
    updateGreying();
    if (isUpToDate()) {
        emit upToDate();
    }
}

void LiveResult::updateGreying() {
    if (!m_view.isVisible()) {
        m_blink.stop();
    } else if (isUpToDate()) {
        m_blink.stop();
        setGreyed(false);
    } else if (!m_blink.isActive()) {
        m_blink.start();
    }
}

void LiveResult::setGreyed(bool greyed) {
    if (std::exchange(m_isGreyed, greyed) != greyed) {
        emit greyedChanged(greyed);
    }
}

} // namespace prumo::ui
