#pragma once

#include "core/model/column.h"

namespace prumo::ui {

class MainWindow;

/// Check all, design all and the schedule.
void addBuildingCommands(MainWindow& window);

/// Each asks for a file, and writes it for these columns; for all, if none is given.
void exportSchedule(MainWindow& window, const std::vector<ColumnId>& ids);
void exportMemorial(MainWindow& window, const std::vector<ColumnId>& ids);

} // namespace prumo::ui
