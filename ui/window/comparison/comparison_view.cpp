#include "ui/window/comparison/comparison_view.h"

#include "core/codes/registry.h"
#include "core/studies/reliability/code_designs.h"
#include "ui/render/diagrams/comparison_figures.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/comparison/comparison_controls.h"
#include "ui/window/comparison/comparison_table.h"
#include "ui/window/plot/figure_view.h"

#include <QLabel>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBrowser>
#include <QTimer>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

QString reasonsHtml(const std::vector<ComparisonParagraph>& paragraphs) {
    const auto escaped = [](const std::string& text) { return toQt(text).toHtmlEscaped(); };
    QString html;
    for (const ComparisonParagraph& paragraph : paragraphs) {
        html += QStringLiteral("<p style='margin:6px 0 1px 0'><b>%1.</b> %2</p>")
                    .arg(escaped(paragraph.heading), escaped(paragraph.summary));
        for (const std::string& reason : paragraph.reasons) {
            html += QStringLiteral("<p style='margin:0 0 0 48px; text-indent:-42px; white-space:pre-wrap'>%1</p>")
                        .arg(escaped(reason));
        }
        if (!paragraph.verdict.empty()) {
            html += QStringLiteral("<p style='margin:0 0 0 6px'>%1</p>").arg(escaped(paragraph.verdict));
        }
    }
    return html;
}

QSplitter* splitBetween(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

QTimer* singleShotTimer(QObject* parent, int milliseconds) {
    auto* timer = new QTimer(parent);
    timer->setSingleShot(true);
    timer->setInterval(milliseconds);
    return timer;
}

} // namespace

ComparisonView::ComparisonView(Document& document, Results& /*results*/)
    : m_document(document), m_controls(new ComparisonControls), m_notes(new QLabel), m_envelopes(new FigureView),
      m_origins(new FigureView), m_table(new ComparisonTable), m_reasons(new QTextBrowser),
      m_pause(singleShotTimer(this, 120)), m_lag(singleShotTimer(this, 200)) {
    layOut();
    connect(&document, &Document::currentChanged, this, &ComparisonView::refresh);
    connect(&document, &Document::unitsChanged, this, &ComparisonView::draw);
    connect(m_controls, &ComparisonControls::changed, this, &ComparisonView::refresh);
    connect(m_pause, &QTimer::timeout, this, &ComparisonView::requestRequiredSteel);
    connect(m_lag, &QTimer::timeout, this, [this] { m_table->parentWidget()->setEnabled(false); });
    for (LatestJob* job : {&m_job, &m_steelJob}) {
        connect(job, &LatestJob::failed, this,
                [this](const QString& reason) { showText(tr("The codes could not be compared: %1").arg(reason)); });
    }
}

void ComparisonView::layOut() {
    m_notes->setObjectName(QStringLiteral("comparison-notes"));
    m_notes->setTextFormat(Qt::PlainText);
    m_notes->setWordWrap(true);
    m_notes->setContentsMargins(8, 2, 8, 4);
    m_envelopes->setObjectName(QStringLiteral("comparison-envelopes"));
    m_envelopes->setAccessibleName(tr("The codes' interaction diagrams"));
    m_origins->setObjectName(QStringLiteral("comparison-origins"));
    m_origins->setAccessibleName(tr("Where each total moment comes from"));
    m_reasons->setObjectName(QStringLiteral("comparison-reasons"));
    m_reasons->setAccessibleName(tr("Why the codes differ"));
    m_reasons->setToolTip(
        tr("What each difference between the codes adds to the section utilisation, the largest first."));
    m_reasons->setPlaceholderText(tr("Tick another code to compare with."));
    m_controls->layout()->addWidget(m_envelopes->makeMenuButton());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls);
    layout->addWidget(m_notes);
    layout->addWidget(splitBetween(Qt::Horizontal, splitBetween(Qt::Vertical, m_envelopes, m_origins, {4200, 1900}),
                                   splitBetween(Qt::Vertical, m_table, m_reasons, {4150, 1850}), {4500, 6500}),
                      1);
}

void ComparisonView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ComparisonView::refresh() {
    m_pause->stop();
    m_steelJob.discard();
    if (!isVisible()) {
        return m_job.discard();
    }
    const Column* column = m_document.current();
    if (column == nullptr) {
        return showText({});
    }
    if (const std::vector<InputProblem> problems = inputProblems(*column); !problems.empty()) {
        return showText(tr("There is no comparison until the input is mended.\n\n%1")
                            .arg(toQt(describeProblem(problems.front(), *column, m_document.wording()))));
    }
    m_controls->follow(*column);
    setOutOfDate(true);
    m_job.request(
        [column = *column, settings = m_controls->settings(), axis = m_controls->axis()] {
            Shown shown{compareCodes(column, settings)};
            shown.diagram = comparisonDiagram(shown.comparison, axis.value_or(shown.comparison.governingAxis()));
            return shown;
        },
        [this](Shown shown, bool isLatest) { accept(std::move(shown), isLatest); });
}

void ComparisonView::accept(Shown shown, bool isLatest) {
    m_shown = std::move(shown);
    draw();
    m_lag->stop();
    setOutOfDate(!isLatest);
    if (isLatest) {
        m_pause->start();
        emit upToDate();
    }
}

void ComparisonView::requestRequiredSteel() {
    m_steelJob.request(
        [quick = m_shown->comparison](RunProgress& run) {
            Comparison comparison = quick;
            findRequiredSteel(comparison);
            findDesignIndices(comparison, run);
            return comparison;
        },
        [this](Comparison comparison, bool /*isLatest*/) { // any edit has discarded it
            m_shown->comparison = std::move(comparison);
            m_shown->hasRequiredSteel = true;
            m_table->display(m_shown->comparison, m_tableAxes, true, m_document.wording());
        });
}

void ComparisonView::draw() {
    if (!m_shown) {
        return;
    }
    const auto& [comparison, diagram, hasRequiredSteel] = *m_shown;
    const Wording& wording = m_document.wording();
    QStringList notes;
    for (const Message& note : comparison.notes) {
        notes.append(toQt(wording.text(note)));
    }
    m_notes->setText(notes.join(u' '));
    m_notes->setVisible(!notes.isEmpty());
    m_envelopes->setFigure(comparisonFigure(diagram, m_controls->isDimensionless(), wording));
    m_origins->setFigure(momentOriginsFigure(comparison, diagram.axis, wording));
    m_envelopes->setExportTitle(comparison.cases.front().column.name);
    m_origins->setExportTitle(comparison.cases.front().column.name);
    const std::vector<ComparisonParagraph> paragraphs = comparisonParagraphs(comparison, wording);
    m_tableAxes = m_controls->axis() ? std::vector{diagram.axis} : governingAxes(comparison, paragraphs);
    m_table->display(comparison, m_tableAxes, hasRequiredSteel, wording);
    const int scrolled = m_reasons->verticalScrollBar()->value();
    m_reasons->setHtml(reasonsHtml(paragraphs));
    m_reasons->verticalScrollBar()->setValue(scrolled);
}

void ComparisonView::showText(const QString& text) {
    m_job.discard();
    m_steelJob.discard();
    m_pause->stop();
    m_shown.reset();
    m_notes->hide();
    m_envelopes->setFigure({.emptyText = text.toStdString()});
    m_origins->setFigure({});
    m_table->setColumnCount(0);
    m_reasons->setPlainText(QStringLiteral(" "));
    setOutOfDate(false);
}

void ComparisonView::setOutOfDate(bool outOfDate) {
    m_envelopes->setOutOfDate(outOfDate);
    m_origins->setOutOfDate(outOfDate);
    if (!outOfDate) {
        m_lag->stop();
        m_table->parentWidget()->setEnabled(true);
    } else if (!m_lag->isActive()) {
        m_lag->start();
    }
}

} // namespace prumo::ui
