#pragma once

namespace prumo::ui {

class MainWindow;

/// Import a section from DXF.
void addSectionCommands(MainWindow& window);

} // namespace prumo::ui
