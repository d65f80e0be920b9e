#pragma once

#include "ui/kit/document/latest_job.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;

namespace prumo::ui {

/// A Run button that becomes Cancel, beside a progress bar, while a long analysis runs off the GUI thread.
class RunBar final : public QWidget {
    Q_OBJECT
public:
    /// `name` is the button's object name.
    RunBar(const QString& name, QString text, QString tip);

    /// The bar shows it, and the button cancels it.
    [[nodiscard]] LatestJob& job() { return m_job; }

signals:
    void runRequested();

private:
    void showRunning(bool running);

    QString m_text;
    QString m_tip;
    QPushButton* m_button;
    QProgressBar* m_bar;
    QTimer m_timer;
    LatestJob m_job;
};

} // namespace prumo::ui
