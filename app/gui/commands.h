#pragma once

#include <QString>

namespace prumo::ui {

class MainWindow;

/// New, open, recent files, examples and save.
void addFileCommands(MainWindow& window);
/// Undo and redo.
void addEditCommands(MainWindow& window);
/// Add, duplicate, rename, move and delete a column.
void addColumnCommands(MainWindow& window);
/// The views, the theme and the layout.
void addViewCommands(MainWindow& window);
/// Quit and About, which end their menus.
void addClosingCommands(MainWindow& window);

/// A user's text as a menu entry, in which & would mark a key.
[[nodiscard]] inline QString asMenuText(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

} // namespace prumo::ui
