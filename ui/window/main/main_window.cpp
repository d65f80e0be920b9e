#include "ui/window/main/main_window.h"

#include "ui/window/look/icons.h"
#include "ui/window/main/workspace.h"

#include <QMenuBar>
#include <QToolBar>

namespace prumo::ui {

MainWindow::MainWindow() {
    m_menus = {{Menu::File, menuBar()->addMenu(tr("&File"))},     {Menu::Edit, menuBar()->addMenu(tr("&Edit"))},
               {Menu::Column, menuBar()->addMenu(tr("&Column"))}, {Menu::View, menuBar()->addMenu(tr("&View"))},
               {Menu::Tools, menuBar()->addMenu(tr("&Tools"))},   {Menu::Help, menuBar()->addMenu(tr("&Help"))}};
    m_toolBar = addToolBar(tr("Toolbar"));
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({16, 16});
    addAllCommands(*this);
    m_workspace = new Workspace(*this);
    setCentralWidget(m_workspace);
    resize(1366, 740);
}

MainWindow::~MainWindow() {
    // Views refer to the document, which would otherwise be destroyed before them.
    m_document.undoStack().blockSignals(true);
    m_document.blockSignals(true);
    delete takeCentralWidget();
    delete m_toolBar;
}

QWidget* MainWindow::showView(const QString& id) {
    return m_workspace->showView(id);
}

QAction* MainWindow::addCommand(const Command& command, std::function<void()> run) {
    auto* action = new QAction(command.text, this);
    action->setObjectName(command.id);
    action->setShortcut(command.shortcut);
    action->setToolTip(
        command.shortcut.isEmpty()
            ? command.tip
            : QStringLiteral("%1 (%2)").arg(command.tip, command.shortcut.toString(QKeySequence::NativeText)));
    if (command.icon != nullptr) {
        action->setIcon(icon(command.icon));
    }
    connect(action, &QAction::triggered, this, std::move(run));
    menu(command.menu)->addAction(action);
    if (command.onToolBar) {
        m_toolBar->addAction(action);
    }
    return action;
}

} // namespace prumo::ui
