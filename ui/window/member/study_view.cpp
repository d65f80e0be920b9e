#include "ui/window/member/study_view.h"

namespace prumo::ui {

StudyView::StudyView(Document& document, Results& results) : m_document(document), m_results(results) {
    connect(&results, &Results::currentChanged, this, &StudyView::refresh);
    connect(&document, &Document::selectionChanged, this, &StudyView::refresh);
    connect(&document, &Document::unitsChanged, this, &StudyView::refresh);
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) { clear(reason); });
}

void StudyView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void StudyView::refresh() {
    if (!isVisible()) {
        return;
    }
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr) {
        study(outcome->column, *shown);
        return;
    }
    m_job.discard();
    clear(!outcome          ? QString()
          : outcome->result ? tr("Give the column a load.")
                            : tr("There is no diagram until the input is mended."));
    setOutOfDate(false);
}

} // namespace prumo::ui
