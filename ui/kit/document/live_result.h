#pragma once

#include "ui/kit/document/latest_job.h"

#include <QTimer>
#include <QWidget>

namespace prumo::ui {

class Results;

/// Keeps a view in step with its input. It refreshes the view only while that is visible, runs what the view computes
/// off the GUI thread, cancels what is no longer wanted, and greys what is out of date.
class LiveResult final : public QObject {
    Q_OBJECT
public:
    /// How soon a refresh follows a change of input.
    enum class Pace : std::uint8_t {
        /// At once. Work that is overtaken still ends and is shown, so that the view moves with a drag; it is cancelled
        /// only when it has taken longer than a blink.
        EveryStep,
        /// Changes that come together get one refresh, a moment later. Each cancels the work in hand.
        Soon,
        /// The same, but only once the changes have paused.
        AtRest
    };

    /// The view owns it. It starts out of date. `refresh` reads the input, and draws it or calls `compute`.
    LiveResult(QWidget& view, Pace pace, std::function<void()> refresh);

    /// The input has changed.
    void invalidate();
    /// Each of these signals says so.
    template <typename Sender, typename... Signal>
    void follow(const Sender& sender, Signal... changes) {
        (connect(&sender, changes, this, &LiveResult::invalidate), ...);
    }
    /// The input is the current column's outcome, so the view is out of date while that is.
    void followOutcome(const Results& results);

    /// As `LatestJob::start`. The value replaces what the view shows; an error comes as `failed`.
    template <typename Work, typename Show>
    void compute(Work work, Show show) {
        m_job.queue(std::move(work), [this, show = std::move(show)](auto value) {
            show(std::move(value));
            noteShown();
        });
        updateGreying();
    }
    /// For a refresh that finds nothing to compute: what was asked for before is never shown.
    void cancel();

    /// Greys these once they have been out of date for a blink, so that a drag does not make them flicker. A widget
    /// with no `setOutOfDate` of its own is disabled.
    template <typename... Widget>
    void greys(Widget*... widgets) {
        (greyOne(widgets), ...);
    }
    /// Starts the blink again, since the view has moved by other means.
    void postponeGreying();

    [[nodiscard]] bool isComputing() const { return m_job.isBusy(); }
    [[nodiscard]] bool isUpToDate() const;
    [[nodiscard]] bool isGreyed() const { return m_isGreyed; }

signals:
    /// What was computed has been shown, and it is of the input as it is.
    void upToDate();
    /// The newest work has thrown. The view must show this in place of its result.
    void failed(const QString& reason);
    void greyedChanged(bool greyed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    template <typename Widget>
    void greyOne(Widget* widget) {
        if constexpr (requires { widget->setOutOfDate(true); }) {
            connect(this, &LiveResult::greyedChanged, widget, &Widget::setOutOfDate);
        } else {
            connect(this, &LiveResult::greyedChanged, widget, &QWidget::setDisabled);
        }
    }

    void refreshIfDue();
    void noteShown();
    void updateGreying();
    void setGreyed(bool greyed);

    QWidget& m_view;
    Pace m_pace;
    std::function<void()> m_refresh;
    const Results* m_results = nullptr;
    LatestJob m_job;
    QTimer m_delay;
    QTimer m_blink;
    bool m_isRefreshDue = true;
    bool m_isGreyed = false;
};

} // namespace prumo::ui
