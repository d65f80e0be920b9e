#include "ui/views/research/reliability_view.h"

#include "core/codes/registry/registry.h"
#include "core/design/group_design.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/kit/widgets/run_bar.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/research/reliability_figures.h"
#include "ui/render/research/reliability_text.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/research/reliability_inputs.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace prumo::ui {
namespace {

/// In the order of the tabs.
constexpr std::array reliabilityPlots{sensitivityFigure, histogramFigure, convergenceFigure, sampleCurvesFigure};

bool simulatesAlike(Column first, const Column& second) {
    first.reliability.target = second.reliability.target;
    first.name = second.name;
    return first == second;
}

QString whyNoIndex(const InputError& error, const Column& column, const Wording& wording) {
    const std::string named = describeReliabilityError(error, column, wording);
    return named == wording.text(error.message()) ? asSentence(error.message(), wording) : toQt(named);
}

/// The tab or the axis says what it is, so the title is kept for exports.
void showUntitled(FigureView& view, Figure figure) {
    view.setExportTitle(std::exchange(figure.title, {}));
    view.setFigure(std::move(figure));
}

} // namespace

ReliabilityView::ReliabilityView(Document& document, Results& /*results*/)
    : m_document(document), m_inputs(new ReliabilityInputs(document)),
      m_run(new RunBar("reliability-run", tr("Run the simulation"),
                       tr("Monte Carlo and importance sampling, on every core"))),
      m_design(described(new QPushButton(tr("Design to the target…")), "reliability-design", tr("Design to the target"),
                         tr("Find the steel and the lightest layout that reach the target β and pass the code"))),
      m_headline(described(new QLabel, "reliability-headline", {}, {})), m_notice(new NoticeBar),
      m_text(described(new QTextBrowser, "reliability-text", tr("What the estimates mean"), {})),
      m_indices(described(new FigureView, "reliability-indices", tr("β against the target"), {})),
      m_plots(described(new QTabWidget, "reliability-plots", tr("Plots"), {})),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })) {
    arrange();
    const auto tell = [this](const QString& reason) { m_notice->tell(Tone::Bad, {reason}); };
    connect(m_inputs, &ReliabilityInputs::refused, this, tell);
    connect(&m_run->job(), &LatestJob::failed, this, tell);
    connect(m_live, &LiveResult::failed, this, [this, tell](const QString& reason) {
        m_shown = {};
        display();
        tell(reason);
    });
    connect(m_run, &RunBar::runRequested, this, &ReliabilityView::simulate);
    connect(m_design, &QPushButton::clicked, this, &ReliabilityView::designToTargetIndex);
    connect(m_plots, &QTabWidget::currentChanged, this, &ReliabilityView::drawPlot);
    connect(&document, &Document::currentChanged, this, &ReliabilityView::dropWhatIsOfAnotherColumn);
    m_live->follow(document, &Document::currentChanged);
    m_live->greys(m_indices, m_headline);
    connect(&document, &Document::wordingChanged, this, &ReliabilityView::display);
}

void ReliabilityView::arrange() {
    QFont font = m_headline->font();
    font.setBold(true);
    m_headline->setFont(font);
    m_headline->setTextFormat(Qt::PlainText);
    m_headline->setWordWrap(true);
    m_notice->setObjectName("reliability-notice");
    m_indices->setFixedHeight(fontMetrics().height() * 10);
    const std::array<std::pair<QString, QString>, reliabilityPlots.size()> tabs{{
        {tr("Sensitivities"), tr("How much each variable matters, by FORM")},
        {tr("Histograms"), tr("Resistance and load, with their fitted distributions")},
        {tr("Convergence"), tr("The resistance's mean and deviation as samples come in")},
        {tr("Load–deflection"), tr("The curves of the first samples")},
    }};
    for (const auto& [name, tip] : tabs) {
        FigureView* plot = described(new FigureView, "reliability-plot", name, {});
        m_plots->setTabToolTip(m_plots->addTab(plot, name), tip);
        m_live->greys(plot);
    }

    auto* left = new QVBoxLayout;
    left->addWidget(m_inputs);
    left->addWidget(m_text, 1);
    auto* right = new QVBoxLayout;
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_run, 1);
    buttons->addWidget(m_design);
    right->addLayout(buttons);
    right->addWidget(m_headline);
    right->addWidget(m_indices);
    right->addWidget(m_plots, 1);
    auto* columns = new QHBoxLayout;
    columns->addLayout(left, 1);
    columns->addLayout(right, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_notice);
    layout->addLayout(columns, 1);
}

ReliabilityView::Analysis ReliabilityView::firstOrderAnalysis(Column column, const Progress& progress) {
    Analysis analysis{std::move(column)};
    if (const std::vector<InputProblem> problems = inputProblems(analysis.column); !problems.empty()) {
        analysis.problem.emplace(Place{.field = problems.front().field}, problems.front().message);
        return analysis;
    }
    try {
        analysis.split = withSplitDesignLoad(analysis.column);
        const Column& sampled = analysis.split ? *analysis.split : analysis.column;
        analysis.variables = variablesOf(sampled, gravityCaseOf(sampled));
        analysis.reliability = firstOrderReliability(sampled, progress);
        if (analysis.split) {
            analysis.reliability->blindSpot = splitLoadCaveat();
        }
    } catch (const InputError& error) {
        analysis.problem = error;
    }
    return analysis;
}

void ReliabilityView::dropWhatIsOfAnotherColumn() {
    const Column* column = m_document.current();
    if (m_run->job().isBusy() && (column == nullptr || !simulatesAlike(m_simulatedColumn, *column))) {
        m_run->job().cancel();
    }
    // The tables edit the current column, so they never go on showing another's variables.
    if (column == nullptr || !isVisible() || column->id != m_analysedColumn) {
        m_live->cancel();
        const bool showsVariables = m_shown.variables.has_value();
        m_shown = {};
        if (showsVariables) {
            display();
        }
    }
}

void ReliabilityView::refresh() {
    const Column* column = m_document.current();
    if (column == nullptr) {
        return;
    }
    m_analysedColumn = column->id;
    m_live->compute([copy = *column](const Progress& progress) { return firstOrderAnalysis(copy, progress); },
                    [this](Analysis analysis) {
                        m_shown = std::move(analysis);
                        display();
                    });
}

void ReliabilityView::simulate() {
    const Column* column = m_document.current();
    if (column == nullptr || !inputProblems(*column).empty()) {
        return;
    }
    m_simulatedColumn = *column;
    m_sampled.reset();
    m_run->job().start(
        [copy = *column](const Progress& progress) {
            return fullReliability(withSplitDesignLoad(copy).value_or(copy), progress);
        },
        [this](Reliability reliability) {
            m_sampled = std::move(reliability.sampled);
            display();
            m_plots->setCurrentIndex(std::max(m_plots->currentIndex(), 1));
        });
}

void ReliabilityView::designToTargetIndex() {
    const QString title = m_design->accessibleName();
    std::vector<Column> group = m_document.groupOf(*m_document.current());
    IndexDesign found;
    try {
        found = ModalWork(*this, title)
                    .inBackground([group, settings = underCriteriaOf(m_document.project())](const Progress& progress) {
                        return designToTarget(group, progress, settings);
                    });
    } catch (const RunCancelled&) {
        return;
    } catch (const InputError& error) {
        return m_notice->tell(Tone::Bad, {whyNoIndex(error, group.front(), m_document.wording())});
    }
    QMessageBox box(QMessageBox::Information, title, toQt(indexDesignText(found, m_document.wording())),
                    QMessageBox::Close, this);
    box.setTextFormat(Qt::PlainText);
    if (m_shown.reliability && m_shown.reliability->blindSpot) {
        box.setInformativeText(asRichText(toQt(m_document.wording().text(*m_shown.reliability->blindSpot))));
    }
    if (found.proposal) {
        box.addButton(QMessageBox::Apply);
    }
    if (box.exec() == QMessageBox::Apply) {
        for (Column& member : group) {
            member = withProposal(std::move(member), found.proposal->column, {});
        }
        m_document.replaceColumns(title, std::move(group));
    }
}

void ReliabilityView::display() {
    std::optional<Reliability>& reliability = m_shown.reliability;
    if (reliability) {
        reliability->sampled = simulatesAlike(m_simulatedColumn, m_shown.column) ? m_sampled : std::nullopt;
    }
    const Wording& wording = m_document.wording();
    m_notice->tell(Tone::Bad, m_shown.problem ? QStringList{whyNoIndex(*m_shown.problem, m_shown.column, wording)}
                                              : QStringList());
    m_run->setEnabled(reliability || m_run->job().isBusy());
    m_design->setEnabled(reliability && !m_shown.split);
    m_inputs->display(m_shown.variables, reliability && reliability->betaForm()
                                             ? std::optional(reliability->designPoints.front())
                                             : std::nullopt);
    showHeadline();
    m_text->setHtml(reliability ? explanation(*reliability) : QString());
    showUntitled(*m_indices, reliability ? indexFigure(*reliability, wording) : Figure{.bare = true});
    drawPlot();
}

void ReliabilityView::drawPlot() {
    const auto makeFigure = reliabilityPlots.at(m_plots->currentIndex());
    showUntitled(*qobject_cast<FigureView*>(m_plots->currentWidget()),
                 m_shown.reliability ? makeFigure(*m_shown.reliability, m_document.wording()) : Figure{.bare = true});
}

void ReliabilityView::showHeadline() {
    const std::optional<Reliability>& reliability = m_shown.reliability;
    const Wording& wording = m_document.wording();
    QPalette colours;
    if (reliability && reliability->sampled) {
        constexpr std::array tones{Tone::Caution, Tone::Bad, Tone::Caution, Tone::Good, Tone::Caution}; // by Attainment
        colours.setColor(QPalette::WindowText,
                         toneColour(tones.at(static_cast<std::size_t>(reliability->attainment())), palette()));
        m_headline->setText(tr("Short term, gravity loads: %1").arg(toQt(conclusionText(*reliability, wording))));
    } else if (reliability && reliability->betaForm()) {
        m_headline->setText(tr("Short term, gravity loads: β = %1 by FORM. Run the simulation to measure it.")
                                .arg(toQt(indexText(reliability->betaForm(), wording))));
    } else {
        m_headline->setText(reliability ? tr("FORM did not converge. Run the simulation to measure β.") : tr("No β"));
    }
    if (reliability && reliability->blindSpot) {
        m_headline->setText(m_headline->text() + u'\n' + toQt(wording.text(*reliability->blindSpot)));
        if (!reliability->sampled) {
            colours.setColor(QPalette::WindowText, toneColour(Tone::Caution, palette()));
        }
    }
    m_headline->setPalette(colours);
}

QString ReliabilityView::explanation(const Reliability& reliability) const {
    const Wording& wording = m_document.wording();
    const auto paragraph = [](const std::string& text, const std::string& lead = {}) {
        return QStringLiteral("<p style='margin:3px 0'><b>%1</b>%2</p>")
            .arg(toQt(lead).toHtmlEscaped(), toQt(text).toHtmlEscaped());
    };
    QString html;
    for (const Message& note : reliability.notes()) {
        html += note == reliability.blindSpot ? QString() : paragraph(wording.text(note)); // the headline has that
    }
    html += paragraph({}, tr("Why the estimates differ").toStdString());
    for (const IndexEstimate& estimate : estimatesOf(reliability)) {
        html += paragraph(wording.text(estimate.explanation), wording.text(estimate.method) + ". ");
    }
    return reliability.sampled ? html + paragraph(simulationText(reliability, wording)) : html;
}

} // namespace prumo::ui
