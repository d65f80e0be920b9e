#pragma once

#include "core/base/progress.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <future>

class QProgressDialog;
class QWidget;

namespace prumo::ui {

/// Work that the user has to wait for, off the GUI thread. Once it has taken longer than a blink, a dialog shows its
/// progress and Cancel. Several steps share one dialog and one `Progress`.
class ModalWork {
    Q_DECLARE_TR_FUNCTIONS(ModalWork)

public:
    /// What Cancel does before it throws RunCancelled.
    enum class OnCancel : std::uint8_t {
        LeaveBehind, ///< the work must therefore own all that it reads
        Wait         ///< for work that borrows, and soon stops when it is told to
    };

    ModalWork(QWidget& parent, QString text);
    ModalWork(const ModalWork&) = delete;
    ModalWork& operator=(const ModalWork&) = delete;
    ~ModalWork();

    /// Gives what `work(progress)` returns, or throws what it throws.
    template <typename Work>
    auto inBackground(Work work, OnCancel onCancel = OnCancel::LeaveBehind) {
        using Task = std::packaged_task<decltype(work(m_progress))(const Progress&)>;
        const auto task = std::make_shared<Task>(std::move(work));
        auto value = task->get_future();
        await([task, progress = m_progress] { (*task)(progress); }, onCancel);
        return value.get();
    }

private:
    void await(std::function<void()> task, OnCancel onCancel);
    void showProgress();

    QWidget& m_parent;
    QString m_text;
    Progress m_progress;
    std::unique_ptr<QProgressDialog> m_dialog;
    QElapsedTimer m_sinceStart;
};

} // namespace prumo::ui
