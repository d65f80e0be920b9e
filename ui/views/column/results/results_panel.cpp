#include "ui/views/column/results/results_panel.h"

#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/elision.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/results/findings_view.h"
#include "ui/views/column/results/methods_table.h"

#include <QFontMetricsF>
#include <QLabel>
#include <QTabBar>

namespace prumo::ui {
namespace {
constexpr int findingsTab = 0;
constexpr int methodsTab = 1;
} // namespace

ResultsPanel::ResultsPanel(Document& document, Results& results)
    : m_document(document), m_results(results), m_caption(new QLabel) {
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Results"));
    addTab(new FindingsView(document, results), tr("Findings", "failures, warnings and notes"));
    addTab(new MethodsTable(document, results), tr("Methods"));
    setTabToolTip(methodsTab, tr("The code's methods side by side"));
    setTabToolTip(findingsTab, tr("Broken rules and warnings with their clauses, and what was not checked"));
    m_caption->setTextFormat(Qt::PlainText);
    m_caption->setMargin(4);
    m_caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setCornerWidget(m_caption);

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(document, &Document::selectionChanged);
    connect(this, &QTabWidget::currentChanged, this, &ResultsPanel::refreshCaption);
}

void ResultsPanel::showFindings() {
    setCurrentIndex(findingsTab);
}

void ResultsPanel::resizeEvent(QResizeEvent* event) {
    QTabWidget::resizeEvent(event);
    refreshCaption();
}

void ResultsPanel::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const bool badInput = outcome && !outcome->result;
    if (badInput == isTabEnabled(methodsTab)) {
        const int next = badInput ? findingsTab : m_tabBeforeBadInput;
        m_tabBeforeBadInput = currentIndex();
        setTabEnabled(methodsTab, !badInput);
        setCurrentIndex(next);
    }
    widget(findingsTab)->setEnabled(!m_results.isLagging());

    const std::size_t count = !outcome ? 0 : badInput ? outcome->problems.size() : outcome->result->findings.size();
    const QString title = count > 0 ? tr("Findings (%1)", "failures, warnings and notes").arg(count)
                                    : tr("Findings", "failures, warnings and notes");
    VerdictLook look = OutcomeText::look(outcome.get(), m_document.wording());
    if (look.tone == Tone::Good && OutcomeText::warningCount(*outcome) > 0) {
        look = {{}, Tone::Caution, "exclamation-triangle-fill"};
    }
    const QColor colour = toneColour(look.tone, palette());
    if (const QString shown = title + look.icon + colour.name(); shown != tabBar()->tabData(findingsTab)) {
        tabBar()->setTabData(findingsTab, shown); // changing a tab lays the whole panel out again
        setTabText(findingsTab, title);
        setTabIcon(findingsTab, icon(look.icon, colour));
    }
    refreshCaption();
}

void ResultsPanel::refreshCaption() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr;
    QString caption;
    if (m_results.isLagging()) {
        caption = tr("Out of date");
    } else if (shown != nullptr && currentIndex() == methodsTab) {
        const QString name = toQt(m_document.wording().argument(shown->combination.label()));
        caption = shown == outcome->result->governing() ? tr("%1 (governs)").arg(name) : name;
    }
    const int room = width() - tabBar()->sizeHint().width() - 4 * m_caption->margin();
    m_caption->setText(elidedSum(caption, QFontMetricsF(font()), room, Qt::ElideMiddle));
    m_caption->setToolTip(asRichText(tr("The combination whose numbers are shown: %1").arg(caption)));
}

} // namespace prumo::ui
