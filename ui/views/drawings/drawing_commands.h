#pragma once

#include "ui/kit/frame/main_window.h"

#include <QCoreApplication>

namespace prumo::ui {

/// Exporting the sheets, with progress and Cancel.
class DrawingCommands {
    Q_DECLARE_TR_FUNCTIONS(DrawingCommands)
public:
    explicit DrawingCommands(MainWindow& window) : m_window(window) {}

    /// Adds the entries of the File menu.
    void addToMenu() const;

    /// Writes PDF or DXF by the path's ending: what the Drawings tab shows, or every line if that is not in front.
    /// False if it was cancelled or failed, which the user is told.
    bool exportTo(const QString& path) const;

private:
    void askAndExport(const QString& title, const QString& ending, const QString& filter) const;

    MainWindow& m_window;
};

} // namespace prumo::ui
