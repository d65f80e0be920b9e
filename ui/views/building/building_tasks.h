#pragma once

#include "ui/kit/document/document.h"
#include "ui/kit/document/latest_job.h"

namespace prumo::ui {

class MainWindow;

/// The long jobs on many columns. One runs at a time, off the GUI thread, while the user goes on editing.
class BuildingTasks final : public QObject {
    Q_OBJECT
public:
    /// The window owns it.
    explicit BuildingTasks(MainWindow& window);
    [[nodiscard]] static BuildingTasks& of(MainWindow& window);

    /// Gives these columns, or all, their best layout in one undo step. A column that is edited meanwhile stays
    /// as it is, and so does its group.
    void design(const std::vector<ColumnId>& ids);
    /// Finds the lines that can share a detail, and offers it.
    void shareDetails();
    /// Of these columns, or of all.
    void writeSchedule(const QString& path, const std::vector<ColumnId>& ids);

    /// Cancelling it changes nothing.
    [[nodiscard]] LatestJob& job() { return m_job; }
    /// What the job is doing, while it is busy.
    [[nodiscard]] const QString& title() const { return m_title; }

private:
    struct Designed;

    void apply(const Designed& designed);
    /// Gives those that still have a fire the advanced method, in one undo step, and designs them again.
    void designByAdvancedMethod(const std::vector<ColumnId>& ids);

    MainWindow& m_window;
    QString m_title;
    bool m_isDesigning = false;
    LatestJob m_job;
};

} // namespace prumo::ui
