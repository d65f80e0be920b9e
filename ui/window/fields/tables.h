#pragma once

class QAction;
class QTableView;
class QToolButton;

namespace prumo::ui {

/// Gives a table the window's look: low rows, no row numbers, smooth scrolling, and Tab leaves it.
void makeCompact(QTableView& table);

/// A flat button for an action, to stand above a table.
[[nodiscard]] QToolButton* buttonFor(QAction* action);

} // namespace prumo::ui
