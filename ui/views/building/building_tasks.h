#pragma once

#include "ui/kit/document/document.h"
#include "ui/kit/document/latest_job.h"

#include <atomic>

namespace prumo::ui {

class MainWindow;

/// The long jobs on many columns. One runs at a time, off the GUI thread, while the user goes on editing.
class BuildingTasks final : public QObject {
    Q_OBJECT
public:
    struct Progress {
        QString title;
        std::atomic<std::size_t> done = 0;
        std::atomic<std::size_t> count = 0;
        std::atomic<bool> isCancelled = false;
    };

    /// The window owns it.
    explicit BuildingTasks(MainWindow& window);
    ~BuildingTasks() override;
    [[nodiscard]] static BuildingTasks& of(MainWindow& window);

    /// Gives these columns, or all, their lightest layout in one undo step. A column that is edited meanwhile stays
    /// as it is, and so does its group.
    void design(const std::vector<ColumnId>& ids);
    /// Of these columns, or of all.
    void writeSchedule(const QString& path, const std::vector<ColumnId>& ids);
    /// Changes nothing.
    void cancel();

    /// Null while nothing runs.
    [[nodiscard]] const Progress* progress() const { return m_progress.get(); }

signals:
    void busyChanged(bool busy);

private:
    struct Designed;

    [[nodiscard]] std::shared_ptr<Progress> begin(const QString& title);
    void end();
    void apply(const Designed& designed);

    MainWindow& m_window;
    std::shared_ptr<Progress> m_progress;
    LatestJob m_job;
};

} // namespace prumo::ui
