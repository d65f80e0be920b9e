#include "ui/kit/widgets/run_bar.h"

#include "ui/kit/widgets/theme.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace prumo::ui {

RunBar::RunBar(const QString& name, QString text, QString tip)
    : m_text(std::move(text)), m_tip(std::move(tip)), m_button(new QPushButton), m_bar(new QProgressBar) {
    m_button->setObjectName(name);
    m_bar->setAccessibleName(tr("Progress"));
    m_bar->setToolTip(tr("How much of the run is done"));
    QSizePolicy policy = m_bar->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_bar->setSizePolicy(policy);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_button);
    layout->addWidget(m_bar, 1);

    m_timer.setInterval(100);
    connect(&m_timer, &QTimer::timeout, this, [this] { m_bar->setValue(qRound(100.0 * m_job.share())); });
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_job.isBusy()) {
            m_job.cancel();
        } else {
            emit runRequested();
        }
    });
    connect(&m_job, &LatestJob::busyChanged, this, &RunBar::showRunning);
    showRunning(false);
}

void RunBar::showRunning(bool running) {
    if (running) {
        m_timer.start();
    } else {
        m_timer.stop();
    }
    m_bar->setValue(0);
    m_bar->setVisible(running);
    m_button->setText(running ? tr("Cancel") : m_text);
    m_button->setAccessibleName(m_button->text());
    m_button->setToolTip(running ? tr("Stop the run") : m_tip);
    m_button->setIcon(icon(running ? "x-lg" : "play-fill"));
}

} // namespace prumo::ui
