#include "ui/kit/widgets/run_bar.h"

#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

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
    connect(&m_timer, &QTimer::timeout, this, [this] { m_bar->setValue(qRound(100.0 * m_progress->share())); });
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (isRunning()) {
            cancel();
        } else {
            emit runRequested();
        }
    });
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) {
        showRunning(false);
        emit failed(reason);
    });
    showRunning(false);
}

RunBar::~RunBar() {
    m_progress->cancel();
}

void RunBar::cancel() {
    m_progress->cancel();
    m_job.discard();
    showRunning(false);
}

void RunBar::begin() {
    cancel();
    m_progress = std::make_shared<RunProgress>();
    m_bar->setValue(0);
    showRunning(true);
}

void RunBar::showRunning(bool running) {
    if (running) {
        m_timer.start();
    } else {
        m_timer.stop();
    }
    m_bar->setVisible(running);
    m_button->setText(running ? tr("Cancel") : m_text);
    m_button->setAccessibleName(m_button->text());
    m_button->setToolTip(running ? tr("Stop the run") : m_tip);
    m_button->setIcon(icon(running ? "x-lg" : "play-fill"));
}

QString RunBar::sentenceOf(const Message& message) {
    return asSentence(message, applicationWording(UnitSystem::SiMm));
}

QString asSentence(const Message& message, const Wording& wording) {
    const QString text = toQt(wording.text(message));
    const bool startsWithSymbol = std::string_view(message.text.source).starts_with('{');
    return startsWithSymbol ? text : text.left(1).toUpper() + text.mid(1);
}

} // namespace prumo::ui
