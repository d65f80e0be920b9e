#include "ui/views/research/study_results.h"

#include "core/output/study_table.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/research/study_figure.h"
#include "ui/render/text/qt_wording.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace prumo::ui {

StudyResults::StudyResults(const Document& document)
    : m_document(document), m_choices(new QWidget),
      m_output(described(new QComboBox, "study-output", tr("Result"), tr("The result to plot"))),
      m_across(described(new QComboBox, "study-across", tr("Against"), tr("What lies along the horizontal axis"))),
      m_column(described(new QComboBox, "study-column", tr("Column"), tr("The study's column to plot"))),
      m_heldRow(new QHBoxLayout), m_figure(described(new FigureView, "study-figure", tr("Plot of the study"), {})),
      m_table(described(new DataView({.stacksHeadings = true}), "study-table", tr("Results of the study"),
                        tr("One row for each result"))) {
    auto* save = described(new QPushButton(tr("Table…")), "study-export", tr("Export the table"),
                           tr("Export every result as CSV or XLSX"));
    auto* row = new QHBoxLayout(m_choices);
    row->setContentsMargins({});
    for (QComboBox* box : {m_column, m_output, m_across}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMinimumWidth(70);
        row->addWidget(box);
    }
    row->insertWidget(2, new QLabel(tr("against")));
    row->addStretch();
    row->addWidget(save);
    row->addWidget(new FigureOutput(*m_figure, "study"));

    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setResizeContentsPrecision(50);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_figure);
    splitter->addWidget(m_table);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_choices);
    layout->addLayout(m_heldRow);
    m_heldRow->addStretch();
    layout->addWidget(splitter, 1);

    connect(m_output, &QComboBox::activated, this, &StudyResults::listAxes);
    connect(m_across, &QComboBox::activated, this, &StudyResults::listHeld);
    connect(m_column, &QComboBox::activated, this, &StudyResults::draw);
    connect(save, &QPushButton::clicked, this, &StudyResults::exportTable);
    connect(&document, &Document::wordingChanged, this, [this] { display(m_result); });
    display(nullptr);
}

void StudyResults::display(std::shared_ptr<const StudyResult> result) {
    m_result = std::move(result);
    m_choices->setEnabled(m_result != nullptr);
    m_column->hide();
    fillTable();
    if (m_result) {
        listOutputs();
    } else {
        m_across->clear();
        listHeld();
    }
}

void StudyResults::forgetChoices() {
    m_output->clear();
}

void StudyResults::listOutputs() {
    const QString earlier = m_output->currentText();
    m_output->clear();
    for (const StudyOutput output : m_result->study.outputs) {
        m_output->addItem(toQt(m_document.wording().text(namesOf(output).label)));
    }
    m_output->setCurrentIndex(std::max(m_output->findText(earlier), 0));
    m_column->clear();
    for (const Column& column : m_result->study.columns) {
        m_column->addItem(toQt(column.name));
    }
    listAxes();
}

void StudyResults::listAxes() {
    const Study& study = m_result->study;
    const QString earlier = m_across->currentText();
    m_across->clear();
    if (!usualPlot(study, study.outputs.at(m_output->currentIndex())).across) {
        m_across->addItem(tr("Published value"));
    }
    for (std::size_t index = 0; index < study.parameters.size(); ++index) {
        m_across->addItem(toQt(m_document.wording().text(namesOf(study.parameters[index]).label)),
                          static_cast<int>(index));
    }
    const auto usual = std::ranges::find(study.parameters, study.figure.value_or(StudyFigure{}).across);
    const int byDefault = study.figure ? m_across->findData(static_cast<int>(usual - study.parameters.begin())) : 0;
    m_across->setCurrentIndex(m_across->findText(earlier) < 0 ? byDefault : m_across->findText(earlier));
    listHeld();
}

std::optional<std::size_t> StudyResults::across() const {
    return m_across->currentData().isValid() ? std::optional<std::size_t>(m_across->currentData().toUInt())
                                             : std::nullopt;
}

void StudyResults::listHeld() {
    for (const auto& [index, box] : std::exchange(m_held, {})) {
        delete box;
    }
    if (!m_result) {
        return m_figure->setFigure({.emptyText = tr("The results appear here once the study has run.").toStdString()});
    }
    const Study& study = m_result->study;
    for (const auto& [index, values] : heldParameters(study, across())) {
        const StudyParameter parameter = study.parameters[index];
        auto* box = described(new QComboBox, "study-held", toQt(m_document.wording().text(namesOf(parameter).label)),
                              tr("The value that the plot holds"));
        for (const double value : values) {
            box->addItem(toQt(symbolOf(parameter)) + " = " +
                             toQt(m_document.wording().quantity({value, dimensionOf(parameter)})),
                         value);
        }
        box->setCurrentIndex(box->findData(study.points.front().values[index]));
        connect(box, &QComboBox::activated, this, &StudyResults::draw);
        m_heldRow->insertWidget(m_heldRow->count() - 1, box);
        m_held[index] = box;
    }
    m_column->setVisible(study.columns.size() > 1 && (across() || study.points.front().column.empty()));
    draw();
}

void StudyResults::draw() {
    StudyPlot plot{m_result->study.outputs.at(m_output->currentIndex()), across(),
                   static_cast<std::size_t>(m_column->currentIndex())};
    for (const auto& [index, box] : m_held) {
        plot.held[index] = box->currentData().toDouble();
    }
    m_figure->setFigure(studyFigure(*m_result, plot, m_document.wording()));
}

void StudyResults::fillTable() {
    m_table->clear();
    if (m_result) {
        const auto rows = [result = m_result, wording = m_document.wording()](std::size_t first, std::size_t count) {
            return studyTable(*result, std::span(result->rows).subspan(first, count), wording);
        };
        m_table->display(m_result->rows.size(), rows, m_document.wording());
    }
    m_table->setVisible(m_result != nullptr);
    m_table->setColumnHidden(0, m_result && m_result->study.columns.size() == 1);
    m_table->resizeColumnsToContents();
    if (m_result) { // a table that gives its reasons is what the study is read for
        const bool hasReasons = !m_result->study.points.front().remark.empty();
        static_cast<QSplitter*>(m_table->parentWidget())->setSizes(hasReasons ? QList{4000, 6000} : QList{7200, 2800});
    }
}

void StudyResults::exportTable() {
    const Wording wording = inSharedTerms(m_document.wording());
    exportTables(*this, tr("Export the table"), wording,
                 [result = m_result, wording] { return std::vector{studySheet(*result, wording)}; });
}

} // namespace prumo::ui
