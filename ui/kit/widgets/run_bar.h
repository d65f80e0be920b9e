#pragma once

#include "core/base/input_error.h"
#include "core/base/progress.h"
#include "ui/kit/document/latest_job.h"
#include "ui/kit/widgets/text_fields.h"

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
    ~RunBar() override;

    /// Cancels any earlier run. `work(RunProgress&)` must own all that it reads; `deliver(value)` runs on this thread.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver) {
        using Ending = std::variant<std::monostate, InputError, decltype(work(*m_progress))>;
        begin();
        m_job.request(
            [work = std::move(work), progress = m_progress]() -> Ending {
                try {
                    return work(*progress);
                } catch (const InputError& error) {
                    return error;
                } catch (const RunCancelled&) {
                    return {};
                }
            },
            [this, deliver = std::move(deliver)](Ending ending, bool /*isLatest*/) {
                showRunning(false);
                if (ending.index() == 2) {
                    deliver(std::get<2>(std::move(ending)));
                } else if (const auto* error = std::get_if<InputError>(&ending)) {
                    emit failed(sentenceOf(error->message()));
                }
            });
    }

    void cancel();
    [[nodiscard]] bool isRunning() const { return m_timer.isActive(); }

signals:
    void runRequested();
    void failed(const QString& reason);

private:
    void begin();
    void showRunning(bool running);
    [[nodiscard]] static QString sentenceOf(const Message& message);

    QString m_text;
    QString m_tip;
    QPushButton* m_button;
    QProgressBar* m_bar;
    QTimer m_timer;
    std::shared_ptr<RunProgress> m_progress = std::make_shared<RunProgress>();
    LatestJob m_job;
};

/// The message of an input error, which starts in lower case, as a sentence of its own.
[[nodiscard]] QString asSentence(const Message& message, const Wording& wording);

} // namespace prumo::ui
