#include "ui/kit/widgets/modal_work.h"

#include "ui/kit/document/latest_job.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QTimer>

namespace prumo::ui {

ModalWork::ModalWork(QWidget& parent, QString text) : m_parent(parent), m_text(std::move(text)) {
    m_sinceStart.start();
}

ModalWork::~ModalWork() = default;

void ModalWork::await(std::function<void()> task, OnCancel onCancel) {
    QEventLoop loop(&m_parent); // among its children, it says that the window must not be replaced now
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &ticker, [this] { showProgress(); });
    ticker.start(std::chrono::milliseconds(50));
    runInBackground(ticker, [&loop, &ticker, task = std::move(task)] {
        task();
        return [&loop, &ticker] {
            ticker.stop();
            loop.wakeUp();
        };
    });
    while (ticker.isActive()) {
        // Until the dialog is up, the user could start something else.
        const auto input =
            m_dialog && m_dialog->isVisible() ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents;
        loop.processEvents(QEventLoop::WaitForMoreEvents | input);
        if (onCancel == OnCancel::LeaveBehind && ticker.isActive()) {
            m_progress.throwIfCancelled();
        }
    }
}

void ModalWork::showProgress() {
    constexpr int blinkMs = 300;
    constexpr int steps = 1000;
    if (!m_sinceStart.hasExpired(blinkMs) || m_progress.isCancelled()) {
        return;
    }
    if (!m_dialog) {
        m_dialog = std::make_unique<QProgressDialog>(m_text, tr("Cancel"), 0, 0, &m_parent);
        m_dialog->setWindowTitle(QCoreApplication::applicationName());
        m_dialog->setWindowModality(Qt::WindowModal);
        m_dialog->setAutoReset(false);
        m_dialog->setMinimumWidth(m_dialog->fontMetrics().height() * 20);
        const auto cancel = [this] { m_progress.cancel(); };
        QObject::connect(m_dialog.get(), &QProgressDialog::canceled, m_dialog.get(), cancel);
        QObject::connect(m_dialog.get(), &QDialog::rejected, m_dialog.get(), cancel);
        m_dialog->show();
    }
    if (const double done = m_progress.share(); done > 0.0) {
        m_dialog->setMaximum(steps);
        m_dialog->setValue(static_cast<int>(done * steps));
    }
}

} // namespace prumo::ui
