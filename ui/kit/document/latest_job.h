#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <chrono>
#include <functional>
#include <memory>

class QObject;

/// The threads of the window. Nothing on the GUI thread waits for a task, so a task must own all that it reads.

namespace prumo::ui {

void runInBackground(std::function<void()> task);

/// What `task` returns is then called on the GUI thread, unless the receiver has gone by then.
void runInBackground(QObject& receiver, std::function<std::function<void()>()> task);

/// False if a task still runs after this long. The application object waits for those when it is destroyed.
[[nodiscard]] bool backgroundEndsWithin(std::chrono::milliseconds patience);

/// Runs work off the GUI thread, one piece at a time. The newest request wins: one that is still waiting is
/// dropped. During a drag the piece that was running is still delivered, marked as out of date, so views keep moving.
class LatestJob final : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;
    ~LatestJob() override;

    /// `work()` runs on another thread and may outlive this object, so it must own copies of all that it reads. If it
    /// takes a `RunProgress&`, that is cancelled once its value is no longer wanted. `deliver(value, isLatest)` runs on
    /// this object's thread. If `work` throws, `failed` is emitted instead.
    template <typename Work, typename Deliver>
    void request(Work work, Deliver deliver) {
        enqueue([work = std::move(work), deliver = std::move(deliver)](RunProgress& run) -> Delivery {
            auto value = std::make_shared<decltype(perform(work, run))>(perform(work, run));
            return [value, deliver](bool isLatest) { deliver(std::move(*value), isLatest); };
        });
    }

    /// Drops the waiting request and whatever the running one gives.
    void discard();
    [[nodiscard]] bool isBusy() const { return m_running != nullptr; }

signals:
    void failed(const QString& reason);

private:
    using Delivery = std::function<void(bool isLatest)>;

    using Task = std::function<Delivery(RunProgress&)>;

    template <typename Work>
    static auto perform(const Work& work, RunProgress& run) {
        if constexpr (std::is_invocable_v<const Work&, RunProgress&>) {
            return work(run);
        } else {
            return work();
        }
    }

    void enqueue(Task task);
    void startWaiting();
    void finish(const Delivery& delivery);

    Task m_waiting;
    std::shared_ptr<RunProgress> m_running; ///< null while nothing runs
    bool m_discarded = false;
};

} // namespace prumo::ui
