#pragma once

class QObject;

namespace prumo::ui {

/// Enters whatever is being typed in a field or a cell. A field keeps the focus, and a cell gives it to its table.
void enterTyping();

/// While `owner` lives, a press on any button, tab or menu bar, and any shortcut but Escape, first enters what is being
/// typed. Many of them take no focus, so the field or the cell would never learn that the user has moved on.
void enterTypingBeforeCommands(QObject& owner);

} // namespace prumo::ui
