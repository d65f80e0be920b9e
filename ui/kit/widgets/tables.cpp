#include "ui/kit/widgets/tables.h"

#include "ui/kit/widgets/theme.h"
#include "ui/kit/widgets/typing.h"

#include <QAction>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>

namespace prumo::ui {

void makeCompact(QTableView& table) {
    table.setFrameShape(QFrame::NoFrame);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.horizontalHeader()->setHighlightSections(false);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(0);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 7);
    // A table whose contents shrink scrolls back, which Qt may do in the middle of painting it. The pixels that it then
    // shifts would stay, as values under the wrong headings.
    const auto paintAfresh = [&table] {
        table.viewport()->update();
        table.horizontalHeader()->viewport()->update();
    };
    for (const QScrollBar* bar : {table.horizontalScrollBar(), table.verticalScrollBar()}) {
        QObject::connect(bar, &QScrollBar::rangeChanged, &table, paintAfresh, Qt::QueuedConnection);
    }
}

QAction* addTableCommand(QTableView& table, const TableCommand& command, std::function<void()> run) {
    auto* action = new QAction(icon(command.icon), command.text, &table);
    action->setObjectName(command.id);
    action->setShortcut(command.keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(QStringLiteral("%1 (%2)").arg(command.tip, command.keys.toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, &table, &enterTyping);
    QObject::connect(action, &QAction::triggered, &table, std::move(run));
    table.addAction(action);
    return action;
}

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setAccessibleName(action->iconText());
    return button;
}

} // namespace prumo::ui
