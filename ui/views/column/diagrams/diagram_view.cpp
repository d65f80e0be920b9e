#include "ui/views/column/diagrams/diagram_view.h"

#include "ui/kit/widgets/figure_view.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/diagrams/diagram_controls.h"

#include <QVBoxLayout>

namespace prumo::ui {
namespace {

bool hasSlowCurves(DiagramKind kind, const DiagramSettings& settings) {
    return (kind == DiagramKind::AboutX || kind == DiagramKind::AboutY) &&
           (settings.generalCurve || settings.reducedEnvelope);
}

} // namespace

DiagramView::DiagramView(Document& document, Results& results, DiagramKind kind)
    : m_document(document), m_results(results), m_kind(kind), m_view(new FigureView),
      m_controls(new DiagramControls(document, kind, *m_view)) {
    m_view->setAccessibleName(toQt(document.wording().text(namesOf(kind).label)));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls);
    layout->addWidget(m_view, 1);

    connect(&results, &Results::currentChanged, this, &DiagramView::refresh);
    connect(&document, &Document::selectionChanged, this, &DiagramView::refresh);
    connect(&DiagramOptions::of(document), &DiagramOptions::changed, this, &DiagramView::refresh);
    connect(&document, &Document::unitsChanged, this, &DiagramView::draw);
    for (LatestJob* job : {&m_job, &m_slowJob}) {
        connect(job, &LatestJob::failed, this,
                [this](const QString& reason) { showText(tr("The diagram could not be drawn: %1").arg(reason)); });
    }
    connectPointer();
}

void DiagramView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void DiagramView::refresh() {
    if (!isVisible()) {
        return;
    }
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (!outcome || !outcome->result) {
        const bool hasProblem = outcome && !outcome->problems.empty();
        return showText(hasProblem ? tr("There is no diagram until the input is mended.\n\n%1")
                                         .arg(toQt(describeProblem(outcome->problems.front(), outcome->column,
                                                                   m_document.wording())))
                                   : QString());
    }
    DiagramSettings settings = DiagramOptions::of(m_document).settings();
    if (const CombinationResult* shown = shownCombination(*outcome, m_document.selection())) {
        settings.combination = static_cast<std::size_t>(shown - outcome->result->combinations.data());
    }
    const bool sameSubject =
        m_requested && m_requested->column.id == outcome->column.id && settings == m_requestedSettings;
    if (sameSubject && outcome == m_requested) {
        return showProgress();
    }
    if (!sameSubject) {
        m_slow.reset();
        m_slowJob.discard();
    }
    m_requested = outcome;
    m_requestedSettings = settings;
    m_view->setOutOfDate(true);
    settings.generalCurve = settings.reducedEnvelope = false;
    m_job.request(
        [kind = m_kind, outcome, settings] { return diagramOf(kind, outcome->column, *outcome->result, settings); },
        [this, outcome](AnyDiagram diagram, bool isLatest) { accept(std::move(diagram), outcome, isLatest); });
}

void DiagramView::accept(AnyDiagram diagram, std::shared_ptr<const Outcome> outcome, bool isLatest) {
    const ColumnId column = outcome->column.id;
    if (!m_diagramOutcome || m_diagramOutcome->column.id != column) {
        m_view->resetView();
    }
    m_diagramOutcome = std::move(outcome);
    m_diagram = std::move(diagram);
    draw();
    requestSlowCurves();
    showProgress();
    if (isLatest && m_results.isUpToDate(column)) {
        emit upToDate();
    }
}

void DiagramView::requestSlowCurves() {
    if (!hasSlowCurves(m_kind, m_requestedSettings)) {
        return;
    }
    m_slowJob.request(
        [outcome = m_requested, settings = m_requestedSettings, axis = *std::get<PlaneDiagram>(*m_diagram).axis] {
            return planeDiagram(outcome->column, *outcome->result, axis, settings);
        },
        [this](PlaneDiagram diagram, bool isLatest) {
            m_slow = std::move(diagram);
            if (isLatest && !m_job.isBusy() &&
                m_results.isUpToDate(m_diagramOutcome->column.id)) { // or the next figure takes it
                draw();
                m_view->setOutOfDate(false);
            }
        });
}

void DiagramView::showProgress() {
    const bool awaitsCurves = hasSlowCurves(m_kind, m_requestedSettings) && m_slowJob.isBusy();
    m_view->setOutOfDate(m_job.isBusy() || awaitsCurves || !m_results.isUpToDate(m_requested->column.id));
}

void DiagramView::draw() {
    if (!m_diagram) {
        return;
    }
    if (auto* plane = std::get_if<PlaneDiagram>(&*m_diagram); plane != nullptr && m_slow && !plane->methods.empty()) {
        plane->methods.resize(1); // the column's own is always current
        std::ranges::copy_if(m_slow->methods, std::back_inserter(plane->methods),
                             [own = plane->methods.front().method](const MethodCurve& curve) {
                                 return curve.method == Method::General && curve.method != own;
                             });
        plane->reducedEnvelope = m_slow->reducedEnvelope;
    }
    m_view->setFigure(diagramFigure(*m_diagram, m_viewpoint, m_document.wording()));
    m_view->setExportTitle(diagramTitle(commonPart(*m_diagram), m_document.wording()));
    if (m_kind == DiagramKind::Cut) {
        m_controls->showCutAngle(std::get<PlaneDiagram>(*m_diagram).cut.angle());
    } else if (m_kind == DiagramKind::Surface) {
        m_controls->showCutAngle(std::get<SurfaceDiagram>(*m_diagram).cut.angle());
    }
}

void DiagramView::showText(const QString& text) {
    m_job.discard();
    m_slowJob.discard();
    m_slow.reset();
    m_requested.reset();
    m_diagram.reset();
    m_view->setFigure({.emptyText = text.toStdString()});
    m_view->setOutOfDate(false);
}

} // namespace prumo::ui
