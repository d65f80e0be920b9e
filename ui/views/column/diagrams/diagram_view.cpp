#include "ui/views/column/diagrams/diagram_view.h"

#include "ui/kit/widgets/figure_view.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/diagrams/curve_panel.h"

#include <QVBoxLayout>
#include <ranges>

namespace prumo::ui {

DiagramView::DiagramView(Document& document, Results& results, DiagramTab tab)
    : m_document(document), m_results(results), m_tab(tab), m_view(new FigureView),
      m_controls(new DiagramControls(document, tab, *m_view)),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })),
      m_slowCurves(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refreshSlowCurves(); })) {
    m_view->setAccessibleName(tr("Interaction diagram"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_view, 1);
    if (tab == DiagramTab::Plane) {
        m_view->plot().hideCaptions();
        m_panel = new CurvePanel(document, *m_view);
        row->addWidget(m_panel);
        m_live->greys(m_panel);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls);
    layout->addLayout(row, 1);

    m_live->followOutcome(results);
    m_live->follow(document, &Document::selectionChanged);
    m_live->follow(DiagramOptions::of(document), &DiagramOptions::changed);
    connect(m_live, &LiveResult::upToDate, this, &DiagramView::upToDate);
    connect(&document, &Document::wordingChanged, this, &DiagramView::draw);
    for (const LiveResult* live : {m_live, m_slowCurves}) {
        connect(live, &LiveResult::greyedChanged, this,
                [this] { m_view->setOutOfDate(m_live->isGreyed() || m_slowCurves->isGreyed()); });
        connect(live, &LiveResult::failed, this,
                [this](const QString& reason) { showText(tr("The diagram could not be drawn: %1").arg(reason)); });
    }
    constexpr std::chrono::milliseconds twoFrames{32};
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(twoFrames);
    connect(&m_redraw, &QTimer::timeout, this, &DiagramView::draw);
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
    DiagramSettings settings = DiagramOptions::of(m_document).settingsFor(*outcome, m_document.selection());
    const Subject subject{outcome, kindFor(*outcome), settings};
    if (subject == m_requested && (m_live->isComputing() || subject == m_drawn)) {
        return;
    }
    if (!m_requested.outcome || m_requested.outcome->column.id != outcome->column.id ||
        settings != m_requested.settings || subject.kind != m_requested.kind ||
        outcome->result->method != m_requested.outcome->result->method) {
        m_slow.reset();
        m_slowCurves->cancel();
    }
    m_requested = subject;
    settings.otherMethods = OtherMethods::None;
    settings.reducedEnvelope = false;
    m_live->compute([kind = subject.kind, outcome, settings](
                        const Progress&) { return diagramOf(kind, outcome->column, *outcome->result, settings); },
                    [this, subject](AnyDiagram diagram) { accept(std::move(diagram), subject); });
}

DiagramKind DiagramView::kindFor(const Outcome& outcome) const {
    switch (m_tab) {
    case DiagramTab::Contour:
        return DiagramKind::Contour;
    case DiagramTab::Cut:
        return DiagramKind::Cut;
    case DiagramTab::Surface:
        return DiagramKind::Surface;
    case DiagramTab::Plane:
        break;
    }
    if (m_drag) { // the plane must not change under the pointer
        return m_drawn.kind;
    }
    return DiagramOptions::of(m_document).planeFor(outcome, m_document.selection()) == Axis::X ? DiagramKind::AboutX
                                                                                               : DiagramKind::AboutY;
}

void DiagramView::accept(AnyDiagram diagram, Subject subject) {
    if (!m_drawn.outcome || m_drawn.outcome->column.id != subject.outcome->column.id) {
        m_view->resetView();
    }
    if (subject.outcome->awaitsFire) { // there is no verdict yet to warn of
        std::visit([](Diagram& each) { each.verdict = {Verdict::Pass, "", PRUMO_TEXT("core", "Checking…")}; }, diagram);
    }
    m_drawn = std::move(subject);
    m_diagram = std::move(diagram);
    draw();
    m_slowCurves->invalidate();
    m_slowCurves->postponeGreying();
}

void DiagramView::refreshSlowCurves() {
    if (!m_diagram || m_tab != DiagramTab::Plane) {
        return;
    }
    if (!drawsOtherCurves(*m_requested.outcome->result, m_requested.settings)) {
        return m_slowCurves->cancel();
    }
    m_slowCurves->compute(
        [subject = m_requested](const Progress&) {
            DiagramSettings settings = subject.settings;
            settings.fourCurves = false;
            return std::get<PlaneDiagram>(
                diagramOf(subject.kind, subject.outcome->column, *subject.outcome->result, settings));
        },
        [this](PlaneDiagram diagram) {
            m_slow = std::move(diagram);
            m_redraw.start();
        });
}

void DiagramView::draw() {
    m_redraw.stop();
    if (!m_diagram) {
        return;
    }
    if (auto* plane = std::get_if<PlaneDiagram>(&*m_diagram); plane != nullptr && m_slow && !plane->methods.empty()) {
        plane->methods.resize(1); // the column's own is always current
        std::ranges::copy_if(m_slow->methods | std::views::drop(1), std::back_inserter(plane->methods),
                             [&, own = plane->methods.front().method](const MethodCurve& curve) {
                                 return curve.method != own && m_slow->code == plane->code;
                             });
        plane->reducedEnvelope = m_slow->reducedEnvelope;
        plane->reducedMethod = m_slow->reducedMethod;
    }
    m_view->setFigure(diagramFigure(*m_diagram, m_viewpoint, m_document.wording()));
    m_view->setExportTitle(diagramTitle(commonPart(*m_diagram), m_document.wording()));
    if (m_tab == DiagramTab::Plane) {
        m_panel->display(&std::get<PlaneDiagram>(*m_diagram));
        m_controls->showFourCurves(m_drawn.settings.fourCurves);
    } else if (m_tab == DiagramTab::Cut) {
        m_controls->showCutAngle(std::get<PlaneDiagram>(*m_diagram).cut.angle());
    } else if (m_tab == DiagramTab::Surface) {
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
    if (m_panel != nullptr) {
        m_panel->display(nullptr);
    }
}

} // namespace prumo::ui
