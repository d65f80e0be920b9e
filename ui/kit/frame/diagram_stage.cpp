#include "ui/kit/frame/diagram_stage.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/tables.h"

#include <QAction>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>

namespace prumo::ui {

DiagramStage::DiagramStage(MainWindow& window, QTabWidget& diagrams, QSplitter& home, QList<QWidget*> others)
    : QObject(&home), m_window(window), m_diagrams(diagrams), m_home(home), m_others(std::move(others)),
      m_maximise(window.addCommand({"maximise-diagram", Menu::View, tr("&Maximise the diagram"),
                                    tr("Give the diagram the whole window, or bring the other panels back"),
                                    "arrows-fullscreen", Qt::Key_F11},
                                   [this] { m_window.showView("column"); })),
      m_detach(window.addCommand({"detach-diagram", Menu::View, tr("Diagram in its own &window"),
                                  tr("Put the diagram in a window of its own, on a second screen if there is one"),
                                  "second-window", Qt::SHIFT | Qt::Key_F11},
                                 [this] { m_diagrams.window()->activateWindow(); })) {
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : {m_detach, m_maximise}) {
        action->setCheckable(true);
        row->addWidget(buttonFor(action));
    }
    diagrams.setCornerWidget(corner);
    diagrams.setWindowTitle(tr("Diagram – Prumo"));
    diagrams.installEventFilter(this);
    connect(m_maximise, &QAction::toggled, this, &DiagramStage::maximise);
    connect(m_detach, &QAction::toggled, this, &DiagramStage::detach);
}

void DiagramStage::showOthers() {
    m_maximise->setChecked(false);
}

void DiagramStage::restore() {
    showOthers();
    m_detach->setChecked(false);
}

bool DiagramStage::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close) { // later, or the closing would hide it at home
        QMetaObject::invokeMethod(this, &DiagramStage::restore, Qt::QueuedConnection);
    }
    return false;
}

void DiagramStage::maximise(bool maximised) {
    if (maximised) {
        m_detach->setChecked(false);
    }
    for (QWidget* panel : m_others) {
        panel->setVisible(!maximised);
    }
}

void DiagramStage::detach(bool detached) {
    if (!detached) {
        m_home.addWidget(&m_diagrams);
        m_diagrams.show();
        m_home.setSizes(m_sizesAtHome);
        return;
    }
    showOthers();
    m_sizesAtHome = m_home.sizes();
    m_diagrams.setParent(&m_window, Qt::Window);
    m_diagrams.addActions(m_window.findChildren<QAction*>(Qt::FindDirectChildrenOnly)); // so that Undo works there too
    QList<QScreen*> screens = QGuiApplication::screens();
    screens.removeOne(m_window.screen());
    const QRect room = screens.value(0, m_window.screen())->availableGeometry();
    const int margin = room.height() / (screens.isEmpty() ? 6 : 16);
    m_diagrams.setGeometry(room.adjusted(margin, margin, -margin, -margin));
    m_diagrams.show();
}

} // namespace prumo::ui
