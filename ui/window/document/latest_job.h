#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <memory>

namespace prumo::ui {

/// Runs work off the GUI thread, one piece at a time. The newest request wins: one that is still waiting is
/// dropped. During a drag the piece that was running is still delivered, marked as out of date, so views keep moving.
class LatestJob final : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;
    ~LatestJob() override;

    /// `work()` runs on another thread, so it must own copies of all that it reads. `deliver(value, isLatest)` runs on
    /// this object's thread. If `work` throws, `failed` is emitted instead.
    template <typename Work, typename Deliver>
    void request(Work work, Deliver deliver) {
        enqueue([work = std::move(work), deliver = std::move(deliver)]() -> Delivery {
            auto value = std::make_shared<decltype(work())>(work());
            return [value, deliver](bool isLatest) { deliver(std::move(*value), isLatest); };
        });
    }

    /// Drops the waiting request and whatever the running one gives.
    void discard();
    [[nodiscard]] bool isBusy() const { return m_running; }

signals:
    void failed(const QString& reason);

private:
    using Delivery = std::function<void(bool isLatest)>;

    void enqueue(std::function<Delivery()> task);
    void startWaiting();
    void finish(const Delivery& delivery);

    std::function<Delivery()> m_waiting;
    bool m_running = false;
    bool m_discarded = false;
    QThreadPool m_pool;
};

} // namespace prumo::ui
