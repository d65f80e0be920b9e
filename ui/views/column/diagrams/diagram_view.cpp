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
      m_controls(new DiagramControls(document, kind, *m_view)),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })),
      m_slowCurves(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refreshSlowCurves(); })) {
    m_view->setAccessibleName(toQt(document.wording().text(namesOf(kind).label)));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls);
    layout->addWidget(m_view, 1);

    m_live->followOutcome(results);
    m_live->follow(document, &Document::selectionChanged);
    m_live->follow(DiagramOptions::of(document), &DiagramOptions::changed);
    connect(m_live, &LiveResult::upToDate, this, &DiagramView::upToDate);
    connect(&document, &Document::unitsChanged, this, &DiagramView::draw);
    for (const LiveResult* live : {m_live, m_slowCurves}) {
        connect(live, &LiveResult::greyedChanged, this,
                [this] { m_view->setOutOfDate(m_live->isGreyed() || m_slowCurves->isGreyed()); });
        connect(live, &LiveResult::failed, this,
                [this](const QString& reason) { showText(tr("The diagram could not be drawn: %1").arg(reason)); });
    }
    connectPointer();
}

void DiagramView::refresh() {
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
    const Subject subject{outcome, settings};
    if (subject == m_requested && (m_live->isComputing() || subject == m_drawn)) {
        return;
    }
    if (!m_requested.outcome || m_requested.outcome->column.id != outcome->column.id ||
        settings != m_requested.settings) {
        m_slow.reset();
        m_slowCurves->cancel();
    }
    m_requested = subject;
    settings.generalCurve = false;
    settings.reducedEnvelope = false;
    m_live->compute([kind = m_kind, outcome, settings](
                        const Progress&) { return diagramOf(kind, outcome->column, *outcome->result, settings); },
                    [this, subject](AnyDiagram diagram) { accept(std::move(diagram), subject); });
}

void DiagramView::accept(AnyDiagram diagram, Subject subject) {
    if (!m_drawn.outcome || m_drawn.outcome->column.id != subject.outcome->column.id) {
        m_view->resetView();
    }
    m_drawn = std::move(subject);
    m_diagram = std::move(diagram);
    draw();
    m_slowCurves->invalidate();
    m_slowCurves->postponeGreying();
}

void DiagramView::refreshSlowCurves() {
    if (!m_diagram || !hasSlowCurves(m_kind, m_requested.settings)) {
        return;
    }
    m_slowCurves->compute(
        [subject = m_requested, axis = *std::get<PlaneDiagram>(*m_diagram).axis](const Progress&) {
            return planeDiagram(subject.outcome->column, *subject.outcome->result, axis, subject.settings);
        },
        [this](PlaneDiagram diagram) {
            m_slow = std::move(diagram);
            if (m_live->isUpToDate() && m_slowCurves->isUpToDate()) { // or the next figure takes it
                draw();
            }
        });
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
    m_live->cancel();
    m_slowCurves->cancel();
    m_slow.reset();
    m_requested = {};
    m_drawn = {};
    m_diagram.reset();
    m_view->setFigure({.emptyText = text.toStdString()});
}

} // namespace prumo::ui
