#pragma once

#include "ui/window/document/results.h"

#include <QKeySequence>
#include <QMainWindow>

namespace prumo::ui {

class Workspace;

enum class Menu : std::uint8_t { File, Edit, Column, View, Tools, Help };

/// An entry of a menu.
struct Command {
    const char* id; ///< the action's object name
    Menu menu;
    QString text;
    QString tip;
    const char* icon = nullptr; ///< a name for `icon()`
    QKeySequence shortcut;
    bool onToolBar = false;
};

/// The frame that features plug into; `features.cpp` lists them.
class MainWindow final : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Results& results() { return m_results; }

    /// Brings a view to the front, building it if need be, and gives it; null for an unknown id.
    QWidget* showView(const QString& id);

    QAction* addCommand(const Command& command, std::function<void()> run);
    /// For separators and sub-menus.
    [[nodiscard]] QMenu* menu(Menu which) const { return m_menus.at(which); }

private:
    Document m_document;
    Results m_results{m_document};
    std::map<Menu, QMenu*> m_menus;
    QToolBar* m_toolBar = nullptr;
    Workspace* m_workspace = nullptr;
};

} // namespace prumo::ui
