#pragma once

#include "core/base/progress.h"
#include "ui/kit/document/latest_job.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <future>

class QProgressDialog;
class QWidget;

namespace prumo::ui {

/// Work that the user has to wait for. Once it has taken longer than a blink, a dialog shows its progress and Cancel,
/// and the window goes on being drawn.
class ModalWork {
    Q_DECLARE_TR_FUNCTIONS(ModalWork)

public:
    /// Told of the share that is done; it returns false to cancel.
    using Progress = std::function<bool(double)>;

    ModalWork(QWidget& parent, QString text);
    ModalWork(const ModalWork&) = delete;
    ModalWork& operator=(const ModalWork&) = delete;
    ~ModalWork();

    /// Gives what `work(progress, run)` returns on another thread, or throws what it throws. On Cancel it throws
    /// RunCancelled at once and leaves the work behind, which must therefore own all that it reads.
    template <typename Work>
    auto inBackground(Work work) {
        const auto perform = [work = std::move(work), shared = m_shared] {
            return work(Progress([shared](double done) { return shared->advanceTo(done); }), shared->run);
        };
        const auto task = std::make_shared<std::packaged_task<decltype(perform())()>>(perform);
        auto value = task->get_future();
        runInBackground([task] { (*task)(); });
        while (value.wait_for(frame) != std::future_status::ready) {
            if (!keepWindowAlive()) {
                throw RunCancelled();
            }
        }
        return value.get();
    }

    /// For the steps that must run on the GUI thread, which are to call it often.
    [[nodiscard]] Progress onThisThread();

private:
    struct Shared {
        RunProgress run;
        std::atomic<double> done = 0.0;
        std::atomic<bool> isWanted = true;

        bool advanceTo(double share) {
            done = share;
            return isWanted;
        }
    };

    static constexpr std::chrono::milliseconds frame{16};

    /// False once the user has cancelled.
    [[nodiscard]] bool keepWindowAlive();

    QWidget& m_parent;
    QString m_text;
    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
    std::unique_ptr<QProgressDialog> m_dialog;
    QElapsedTimer m_sinceStart;
    QElapsedTimer m_sinceEvents;
};

} // namespace prumo::ui
