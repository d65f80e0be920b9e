#pragma once

#include "ui/kit/document/session.h"
#include "ui/kit/frame/view_spec.h"
#include "ui/kit/widgets/theme.h"

#include <QKeySequence>
#include <QMainWindow>

namespace prumo::ui {

class NoticeBar;
class ProjectFiles;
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

/// The frame that features plug into; `app/gui/features.cpp` lists them. It holds no work of its own, so it can be
/// built again around the same session.
class MainWindow final : public QMainWindow {
    Q_OBJECT
public:
    MainWindow(Session& session, Features features);

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] Document& document() { return m_session.document(); }
    [[nodiscard]] Results& results() { return m_session.results(); }
    [[nodiscard]] ProjectFiles& files() { return *m_files; }
    [[nodiscard]] const std::vector<ViewSpec>& views() const { return m_features.views; }

    /// Brings a view to the front, building it if need be, and gives it; null for an unknown id.
    QWidget* showView(const QString& id);
    void showFindings();
    /// Shows plain text in a strip under the toolbar until the user closes it. No lines take it away.
    void notify(Tone tone, const QStringList& lines);
    /// Enters whatever is being typed in a field or a cell, so that a command sees it.
    void commitTyping();

    QAction* addCommand(const Command& command, std::function<void()> run);
    /// For separators and sub-menus.
    [[nodiscard]] QMenu* menu(Menu which) const { return m_menus.at(which); }

    void resetLayout();
    /// Remembers the window's place and its panels' sizes for the next window. Closing does it too.
    void saveLayout() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildMenusAndToolBar();
    void restoreLayout();
    void refreshTitle();

    Session& m_session;
    Features m_features;
    ProjectFiles* m_files;
    NoticeBar* m_notice;
    std::map<Menu, QMenu*> m_menus;
    QToolBar* m_toolBar = nullptr;
    Workspace* m_workspace = nullptr;
};

} // namespace prumo::ui
