#include "ui/window/loads/loads_panel.h"

#include "ui/window/document/refresher.h"
#include "ui/window/fields/notice_bar.h"
#include "ui/window/fields/tables.h"
#include "ui/window/loads/aids/sign_sketch.h"
#include "ui/window/loads/combinations_table.h"
#include "ui/window/loads/loads_table.h"

#include <QGridLayout>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace prumo::ui {

LoadsPanel::LoadsPanel(Document& document, Results& results) {
    auto* notice = new NoticeBar;
    notice->setObjectName("loads-notice");
    auto* loads = new LoadsTable(document, *notice);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("loads-tabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(tr("Loads and combinations"));
    tabs->setTabToolTip(tabs->addTab(loads, tr("Loads")), tr("Design loads, and characteristic ones"));
    const int combinations = tabs->addTab(new CombinationsTable(document, results), tr("Combinations"));
    tabs->setTabToolTip(combinations, tr("What the code makes of the loads, and how much of the column each uses"));

    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : loads->actions()) {
        row->addWidget(buttonFor(action));
    }
    tabs->setCornerWidget(buttons);
    connect(tabs, &QTabWidget::currentChanged, buttons,
            [buttons, combinations](int tab) { buttons->setEnabled(tab != combinations); });

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(tabs, 0, 0);
    grid->addWidget(notice, 1, 0);
    grid->addWidget(new SignSketch, 0, 1, 2, 1);
    grid->setRowStretch(0, 1);

    auto* refresher = new Refresher(*this, [&results, tabs, combinations] {
        const std::shared_ptr<const Outcome> outcome = results.current();
        const QString title = outcome && outcome->result
                                  ? tr("Combinations (%1)").arg(outcome->result->combinations.size())
                                  : tr("Combinations");
        if (title != tabs->tabText(combinations)) {
            tabs->setTabText(combinations, title);
        }
    });
    connect(&results, &Results::currentChanged, refresher, &Refresher::request);
}

} // namespace prumo::ui
