#pragma once

namespace prumo::ui {

class MainWindow;

/// Undo and redo.
void addEditCommands(MainWindow& window);

} // namespace prumo::ui
