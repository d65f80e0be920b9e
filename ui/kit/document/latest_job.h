#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <chrono>
#include <functional>
#include <optional>

/// The threads of the window. Nothing on the GUI thread waits for a task, so a task must own all that it reads.

namespace prumo::ui {

void runInBackground(std::function<void()> task);

/// What `task` returns is then called on the GUI thread, unless the receiver has gone by then.
void runInBackground(QObject& receiver, std::function<std::function<void()>()> task);

/// False if a task still runs after this long. The application object waits for those when it is destroyed.
[[nodiscard]] bool backgroundEndsWithin(std::chrono::milliseconds patience);

/// Runs work off the GUI thread, one piece at a time. The newest request wins: one that is still waiting is dropped.
class LatestJob final : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;
    ~LatestJob() override;

    /// Cancels what came before. `work(progress)` runs on another thread and may outlive this object, so it must own
    /// copies of all that it reads. `deliver(value)` runs on this object's thread.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver) {
        cancel();
        queue(std::move(work), std::move(deliver));
    }

    /// The same, but a piece that is running goes on, and is delivered first.
    template <typename Work, typename Deliver>
    void queue(Work work, Deliver deliver) {
        enqueue([work = std::move(work), deliver = std::move(deliver)](const Progress& progress) -> Delivery {
            auto value = std::make_shared<decltype(work(progress))>(work(progress));
            return [value, deliver] { deliver(std::move(*value)); };
        });
    }

    /// Tells the running piece to stop if another waits for it. One that ends all the same is still delivered.
    void hurry();
    /// Nothing that was asked for until now is delivered.
    void cancel();

    /// Whether a delivery or a failure is still to come.
    [[nodiscard]] bool isBusy() const { return m_isRunWanted || m_waiting; }
    /// Of the piece that is wanted, from 0 to 1.
    [[nodiscard]] double share() const { return m_isRunWanted ? m_run->share() : 0.0; }

signals:
    /// It comes before the last delivery or failure.
    void busyChanged(bool busy);
    /// The newest work has thrown.
    void failed(const QString& reason);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Progress&)>;

    void enqueue(Task task);
    void startWaiting();
    /// With no delivery, the run has failed.
    void finish(const Delivery& delivery, const QString& reason);

    Task m_waiting;
    std::optional<Progress> m_run; ///< empty while nothing runs
    bool m_isRunWanted = false;
};

} // namespace prumo::ui
