#pragma once

namespace prumo::ui {

class MainWindow;

/// Import forces from a file or from the clipboard.
void addImportCommands(MainWindow& window);

} // namespace prumo::ui
