#pragma once

#include "core/model/column.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace prumo::ui {

class BuildingList;
class LiveResult;
class MainWindow;

/// Every column of the project, the commands for several at once, and the current column's line.
class BuildingView final : public QWidget {
    Q_OBJECT
public:
    static constexpr const char* id = "building";

    explicit BuildingView(MainWindow& window);

    void checkAll();

private:
    using Ids = std::vector<ColumnId>;

    [[nodiscard]] QLayout* makeTopBar();
    void addSelectionCommands();
    QAction* selectionCommand(const char* name, const char* iconName, const QString& text, const QString& tip,
                              std::function<void(const Ids&)> run);
    void edit(const Ids& ids);
    void rename(const Ids& ids);
    void group(const Ids& ids);
    void showProgress();
    void cancel();

    MainWindow& m_window;
    BuildingList* m_list;
    QLabel* m_summary;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    LiveResult* m_live;
};

/// Check all, design all and the schedule.
void addBuildingCommands(MainWindow& window);

/// Each asks for a file, and writes it for these columns; for all, if none is given.
void exportSchedule(MainWindow& window, const std::vector<ColumnId>& ids);
void exportMemorial(MainWindow& window, const std::vector<ColumnId>& ids);

} // namespace prumo::ui
