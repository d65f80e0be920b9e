#include "ui/window/main/commands/commands.h"
#include "ui/window/main/main_window.h"

#include <QAction>

namespace prumo::ui {

void addEditCommands(MainWindow& window) {
    QUndoStack* stack = &window.document().undoStack();
    QAction* undo = window.addCommand({.id = "undo",
                                       .menu = Menu::Edit,
                                       .text = MainWindow::tr("&Undo"),
                                       .tip = MainWindow::tr("Take back the last change"),
                                       .icon = "arrow-counterclockwise",
                                       .shortcut = QKeySequence::Undo,
                                       .onToolBar = true},
                                      [&window, stack] {
                                          window.commitTyping();
                                          stack->undo();
                                      });
    QAction* redo = window.addCommand({.id = "redo",
                                       .menu = Menu::Edit,
                                       .text = MainWindow::tr("&Redo"),
                                       .tip = MainWindow::tr("Make again the change that was taken back"),
                                       .icon = "arrow-clockwise",
                                       .shortcut = Qt::CTRL | Qt::Key_Y,
                                       .onToolBar = true},
                                      [&window, stack] {
                                          window.commitTyping();
                                          stack->redo();
                                      });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto refresh = [stack, undo, redo] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(stack->canUndo() ? MainWindow::tr("&Undo: %1").arg(asMenuText(stack->undoText()))
                                       : MainWindow::tr("&Undo"));
        redo->setText(stack->canRedo() ? MainWindow::tr("&Redo: %1").arg(asMenuText(stack->redoText()))
                                       : MainWindow::tr("&Redo"));
    };
    QObject::connect(stack, &QUndoStack::indexChanged, undo, refresh);
    refresh();
}

} // namespace prumo::ui
