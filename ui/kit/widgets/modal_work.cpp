#include "ui/kit/widgets/modal_work.h"

#include <QProgressDialog>

namespace prumo::ui {

ModalWork::ModalWork(QWidget& parent, QString text) : m_parent(parent), m_text(std::move(text)) {
    m_sinceStart.start();
    m_sinceEvents.start();
}

ModalWork::~ModalWork() {
    m_shared->isWanted = false;
    m_shared->run.cancel();
}

ModalWork::Progress ModalWork::onThisThread() {
    return [this](double done) {
        m_shared->done = done;
        return !m_sinceEvents.hasExpired(frame.count()) || keepWindowAlive();
    };
}

/// No event is handled before the dialog is up, since the user could otherwise start something else.
bool ModalWork::keepWindowAlive() {
    constexpr int blinkMs = 300;
    constexpr int steps = 1000;
    if (!m_sinceStart.hasExpired(blinkMs)) {
        return true;
    }
    if (!m_dialog) {
        m_dialog = std::make_unique<QProgressDialog>(m_text, tr("Cancel"), 0, 0, &m_parent);
        m_dialog->setWindowTitle(QCoreApplication::applicationName());
        m_dialog->setWindowModality(Qt::WindowModal);
        m_dialog->setAutoReset(false);
        m_dialog->setMinimumWidth(m_dialog->fontMetrics().height() * 20);
        m_dialog->show();
    }
    if (const double done = m_shared->done; done > 0.0 && !m_dialog->wasCanceled()) {
        m_dialog->setMaximum(steps);
        m_dialog->setValue(static_cast<int>(done * steps));
    }
    QCoreApplication::processEvents();
    m_sinceEvents.restart();
    return !m_dialog->wasCanceled();
}

} // namespace prumo::ui
