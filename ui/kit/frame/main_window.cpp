#include "ui/kit/frame/main_window.h"

#include "ui/kit/frame/check_choices.h"
#include "ui/kit/frame/project_files.h"
#include "ui/kit/frame/verdict_bar.h"
#include "ui/kit/frame/workspace.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/kit/widgets/theme.h"
#include "ui/kit/widgets/typing.h"

#include <QAbstractItemView>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

constexpr auto geometryKey = "layout/geometry";

/// Empty unless exactly one project file is being dragged.
QString draggedProject(const QMimeData& data) {
    const QString path = data.urls().size() == 1 ? data.urls().first().toLocalFile() : QString();
    return path.endsWith(u".prumo", Qt::CaseInsensitive) ? path : QString();
}

} // namespace

MainWindow::MainWindow(Session& session, Features features)
    : m_session(session), m_features(std::move(features)), m_files(new ProjectFiles(*this)), m_notice(new NoticeBar) {
    setWindowIcon(icon("prumo"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu); // it would offer to hide the toolbar, and the verdict with it
    enterTypingBeforeCommands(*this);
    buildMenusAndToolBar();

    m_notice->setObjectName("notice");
    m_workspace = new Workspace(*this);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_notice);
    column->addWidget(m_workspace, 1);
    restoreLayout();

    connect(&session, &Session::fileChanged, this, &MainWindow::refreshTitle);
    connect(&document().undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refreshTitle);
    // Queued, so that it replaces whatever the command that made the edit goes on to say.
    connect(
        &document(), &Document::editRefused, this,
        [this](const QString& reason) {
            notify(Tone::Bad, {tr("Nothing was changed, since the project could not be opened again."), reason});
        },
        Qt::QueuedConnection);
    refreshTitle();
}

QWidget* MainWindow::showView(const QString& id) {
    return m_workspace->showView(id);
}

void MainWindow::showFindings() {
    m_features.showFindings(*this);
}

void MainWindow::notify(Tone tone, const QStringList& lines) {
    m_notice->tell(tone, lines);
}

void MainWindow::commitTyping() {
    if (isActiveWindow()) {
        enterTyping();
    }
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
    connect(action, &QAction::triggered, this, &MainWindow::commitTyping); // a system's own menu sends no press
    connect(action, &QAction::triggered, this, std::move(run));
    menu(command.menu)->addAction(action);
    if (command.onToolBar) {
        m_toolBar->addAction(action);
    }
    return action;
}

void MainWindow::resetLayout() {
    m_workspace->resetLayout();
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    m_workspace->saveLayout(settings);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayClose());
    if (event->isAccepted()) {
        saveLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!draggedProject(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, since the program that the file came from waits for the drop to end, and opening may ask a question.
    QMetaObject::invokeMethod(
        this, [this, path = draggedProject(*event->mimeData())] { m_files->open(path); }, Qt::QueuedConnection);
}

void MainWindow::buildMenusAndToolBar() {
    m_menus = {{Menu::File, menuBar()->addMenu(tr("&File"))},     {Menu::Edit, menuBar()->addMenu(tr("&Edit"))},
               {Menu::Column, menuBar()->addMenu(tr("&Column"))}, {Menu::View, menuBar()->addMenu(tr("&View"))},
               {Menu::Tools, menuBar()->addMenu(tr("&Tools"))},   {Menu::Help, menuBar()->addMenu(tr("&Help"))}};
    m_toolBar = addToolBar(tr("Toolbar"));
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({16, 16});
    m_features.addCommands(*this);
    for (const auto& [which, each] : m_menus) {
        each->setToolTipsVisible(true);
        each->menuAction()->setVisible(!each->isEmpty());
    }

    auto* verdict = new VerdictBar(document(), results());
    connect(verdict, &VerdictBar::clicked, this, [this, verdict] {
        showFindings();
        showView(verdict->pressedCheck()); // a check may have a view of its own
    });
    m_toolBar->addSeparator();
    m_toolBar->addWidget(new CheckChoices(document(), results()));
    m_toolBar->addWidget(verdict);
    m_toolBar->setMinimumWidth(m_toolBar->sizeHint().width()); // the verdict never folds away
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        constexpr QSize comfortable(1600, 940);
        constexpr QSize frame(16, 48); // the window manager adds it
        resize(comfortable.boundedTo(screen()->availableSize() - frame));
    }
    m_workspace->restoreLayout(settings);
}

void MainWindow::refreshTitle() {
    setWindowTitle(QStringLiteral("%1[*] – Prumo").arg(QString(m_session.title()).replace("[*]", "[*][*]")));
    setWindowModified(m_session.hasUnsavedWork());
}

} // namespace prumo::ui
