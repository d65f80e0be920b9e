#pragma once

#include <QString>
#include <vector>

class QWidget;

namespace prumo {
struct Column;
}

namespace prumo::ui {

class MainWindow;

/// Where a view goes. A place that holds one view shows no tabs.
enum class ViewPlace : std::uint8_t {
    Columns,    ///< the side bar's top
    Properties, ///< the side bar's bottom
    Section,    ///< the Column workspace's top left
    Diagrams,   ///< its top right
    Loads,      ///< its bottom left
    Results,    ///< its bottom right
    Workspace,  ///< everything but the side bar
};

struct ViewSpec {
    const char* id; ///< for `MainWindow::showView`; it becomes the widget's object name
    ViewPlace place;
    QString title;
    QString tip;
    QWidget* (*make)(MainWindow&); ///< called when the view is first shown
    /// Whether a column gets its tab unasked; every column does, if this is null.
    bool (*concerns)(const Column&) = nullptr;
};

/// What fills the frame.
struct Features {
    std::vector<ViewSpec> views;       ///< in the order of the tabs
    void (*addCommands)(MainWindow&);  ///< to the menus and the toolbar
    void (*showFindings)(MainWindow&); ///< when the verdict is clicked
};

} // namespace prumo::ui
