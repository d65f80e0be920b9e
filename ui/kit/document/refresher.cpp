#include "ui/kit/document/refresher.h"

#include <QEvent>
#include <QWidget>

namespace prumo::ui {

Refresher::Refresher(QWidget& view, std::function<void()> refresh)
    : QObject(&view), m_view(view), m_refresh(std::move(refresh)) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(std::chrono::milliseconds(50));
    connect(&m_timer, &QTimer::timeout, this, &Refresher::run);
    view.installEventFilter(this);
}

void Refresher::request() {
    m_wanted = true;
    if (m_view.isVisible() && !m_timer.isActive()) {
        m_timer.start();
    }
}

bool Refresher::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) {
        run();
    } else if (event->type() == QEvent::PaletteChange) {
        request();
    }
    return false;
}

void Refresher::run() {
    if (m_wanted && m_view.isVisible()) {
        m_wanted = false;
        m_refresh();
    }
}

} // namespace prumo::ui
