#include "ui/window/main/commands/commands.h"
#include "ui/window/main/features.h"
#include "ui/window/main/main_window.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QTableView>
#include <QTextBrowser>

namespace prumo::ui {
namespace {

constexpr auto themeKey = "theme";

/// Gives the focus to the first control of this kind that the Tab key would reach in a view. A focus proxy will not do
/// for this: Qt's Tab key jumps to the proxy, past the view's other controls.
template <typename Control>
void focusFirst(const QWidget& view) {
    const QWidget* window = view.window();
    for (QWidget* next = window->nextInFocusChain(); next != window; next = next->nextInFocusChain()) {
        if (qobject_cast<Control*>(next) != nullptr && view.isAncestorOf(next) && next->isVisible() &&
            next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) != 0) {
            next->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
}

/// Numbered from 1, with these modifiers as their shortcut.
void addViewEntries(MainWindow& window, const std::vector<ViewSpec>& views, Qt::KeyboardModifiers modifiers) {
    int key = Qt::Key_1;
    for (const ViewSpec& view : views) {
        const QKeySequence keys = key <= Qt::Key_9 ? QKeyCombination(modifiers, Qt::Key(key++)) : QKeySequence();
        window.addCommand({("show-" + std::string(view.id)).c_str(), Menu::View, view.title, view.tip, nullptr, keys},
                          [&window, id = view.id] { focusFirst<QWidget>(*window.showView(id)); });
    }
    window.menu(Menu::View)->addSeparator();
}

void addFocusEntries(MainWindow& window) {
    window.addCommand({"go-to-section", Menu::View, MainWindow::tr("Go to the &section"),
                       MainWindow::tr("Move the focus to the section's sizes"), nullptr, Qt::CTRL | Qt::Key_E},
                      [&window] { focusFirst<QLineEdit>(*window.showView("section")); });
    window.addCommand({"go-to-properties", Menu::View, MainWindow::tr("Go to the &properties"),
                       MainWindow::tr("Move the focus to the side bar's fields"), nullptr, Qt::ALT | Qt::Key_Return},
                      [&window] { focusFirst<QLineEdit>(*window.showView("properties")); });
    window.addCommand({"go-to-loads", Menu::View, MainWindow::tr("Go to the &loads"),
                       MainWindow::tr("Move the focus to the table of loads"), nullptr, Qt::CTRL | Qt::Key_L},
                      [&window] { focusFirst<QTableView>(*window.showView("loads")); });
    window.addCommand({"go-to-findings", Menu::View, MainWindow::tr("Go to the &findings"),
                       MainWindow::tr("Show the findings and what was not checked"), nullptr, Qt::Key_F8},
                      [&window] {
                          window.showFindings();
                          focusFirst<QTextBrowser>(*window.showView("results"));
                      });
}

void addThemeEntries(MainWindow& window) {
    QMenu* menu = window.menu(Menu::View)->addMenu(MainWindow::tr("&Theme"));
    auto* group = new QActionGroup(menu);
    const QString chosen = QSettings().value(themeKey).toString();
    for (const auto& [theme, id, text] : {std::tuple(Theme::System, "system", MainWindow::tr("As the &system")),
                                          std::tuple(Theme::Light, "light", MainWindow::tr("&Light")),
                                          std::tuple(Theme::Dark, "dark", MainWindow::tr("&Dark"))}) {
        QAction* action = menu->addAction(text, menu, [theme = theme, id = QString(id)] {
            applyTheme(theme);
            QSettings().setValue(themeKey, id);
        });
        action->setObjectName(QStringLiteral("theme-") + id);
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setData(static_cast<int>(theme));
        action->setChecked(theme == Theme::System || chosen == id);
    }
    applyTheme(static_cast<Theme>(group->checkedAction()->data().toInt()));
}

} // namespace

void addViewCommands(MainWindow& window) {
    std::vector<ViewSpec> workspaces{{"column", ViewPlace::Workspace, MainWindow::tr("Column"),
                                      MainWindow::tr("The section, its loads, its diagrams and its results")}};
    std::vector<ViewSpec> diagrams;
    for (const ViewSpec& view : allViews()) {
        if (view.place == ViewPlace::Workspace || view.place == ViewPlace::Diagrams) {
            (view.place == ViewPlace::Workspace ? workspaces : diagrams).push_back(view);
        }
    }
    addViewEntries(window, workspaces, Qt::ControlModifier);
    addViewEntries(window, diagrams, Qt::AltModifier);
    addFocusEntries(window);
    window.menu(Menu::View)->addSeparator();
    addThemeEntries(window);
    window.addCommand({"reset-layout", Menu::View, MainWindow::tr("&Reset the layout"),
                       MainWindow::tr("Give the panels their first sizes")},
                      [&window] { window.resetLayout(); });
}

} // namespace prumo::ui
