#include "ui/window/studies/studies_view.h"

#include "ui/window/studies/chart_page.h"
#include "ui/window/studies/sweep_page.h"

namespace prumo::ui {

StudiesView::StudiesView(Document& document, Results& results) {
    setObjectName("studies-tabs");
    setAccessibleName(tr("Studies"));
    setDocumentMode(true);
    setTabToolTip(addTab(new SweepPage(document), tr("Sweeps")),
                  tr("Vary one or two parameters across codes and methods"));
    setTabToolTip(addTab(new ChartPage(document, results), tr("Design charts")),
                  tr("Charts without dimensions, for this arrangement of bars"));
}

} // namespace prumo::ui
