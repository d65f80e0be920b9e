#include "ui/views/research/study_results.h"

#include "core/studies/sweeps/study_file.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/research/study_figure.h"
#include "ui/render/text/qt_wording.h"

#include <QAbstractTableModel>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>

namespace prumo::ui {
namespace {

/// Words a row only when it is shown.
class StudyTableModel final : public QAbstractTableModel {
public:
    StudyTableModel(std::shared_ptr<const StudyResult> result, Wording wording, QObject* parent)
        : QAbstractTableModel(parent), m_result(std::move(result)), m_wording(std::move(wording)),
          m_headings(studyHeadings(m_result->study, m_wording)) {}

    [[nodiscard]] int rowCount(const QModelIndex&) const override { return static_cast<int>(m_result->rows.size()); }
    [[nodiscard]] int columnCount(const QModelIndex&) const override { return static_cast<int>(m_headings.size()); }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return alignmentOf(section);
        }
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? toQt(m_headings.at(section)) : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return alignmentOf(index.column());
        }
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
            return {};
        }
        const std::vector<std::string> texts = studyTexts(*m_result, m_result->rows.at(index.row()), m_wording);
        if (role == Qt::ToolTipRole) {
            return texts.back().empty() ? QVariant() : asRichText(toQt(texts.back()));
        }
        return toQt(texts.at(index.column()));
    }

private:
    [[nodiscard]] int alignmentOf(int column) const {
        const bool isNumber = column > 1 && column + 1 < columnCount({});
        return static_cast<int>((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    }

    std::shared_ptr<const StudyResult> m_result;
    Wording m_wording;
    std::vector<std::string> m_headings;
};

} // namespace

StudyResults::StudyResults(const Document& document)
    : m_document(document), m_choices(new QWidget),
      m_output(described(new QComboBox, "study-output", tr("Result"), tr("The result to plot"))),
      m_across(described(new QComboBox, "study-across", tr("Against"), tr("What lies along the horizontal axis"))),
      m_column(described(new QComboBox, "study-column", tr("Column"), tr("The study's column to plot"))),
      m_figure(described(new FigureView, "study-figure", tr("Plot of the study"), {})),
      m_table(described(new QTableView, "study-table", tr("Results of the study"), tr("One row for each result"))) {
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

    makeCompact(*m_table);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setResizeContentsPrecision(50);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_figure);
    splitter->addWidget(m_table);
    splitter->setSizes({7500, 2500});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_choices);
    layout->addWidget(splitter, 1);

    connect(m_output, &QComboBox::activated, this, &StudyResults::listAxes);
    connect(m_across, &QComboBox::activated, this, &StudyResults::draw);
    connect(m_column, &QComboBox::activated, this, &StudyResults::draw);
    connect(save, &QPushButton::clicked, this, &StudyResults::exportTable);
    connect(&document, &Document::unitsChanged, this, [this] { display(m_result); });
    display(nullptr);
}

void StudyResults::display(std::shared_ptr<const StudyResult> result) {
    m_result = std::move(result);
    m_choices->setEnabled(m_result != nullptr);
    m_column->setVisible(m_result && m_result->study.columns.size() > 1);
    fillTable();
    if (m_result) {
        listOutputs();
    } else {
        m_figure->setFigure({.emptyText = tr("Set up a study, or choose a shipped one, and run it.").toStdString()});
    }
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
    m_across->setCurrentIndex(std::max(m_across->findText(earlier), 0));
    draw();
}

void StudyResults::draw() {
    StudyPlot plot{m_result->study.outputs.at(m_output->currentIndex()), std::nullopt,
                   static_cast<std::size_t>(m_column->currentIndex())};
    if (m_across->currentData().isValid()) {
        plot.across = m_across->currentData().toUInt();
    }
    m_figure->setFigure(studyFigure(*m_result, plot, m_document.wording()));
}

void StudyResults::fillTable() {
    const std::unique_ptr<QObject> earlier(m_table->model());
    m_table->setModel(m_result ? new StudyTableModel(m_result, m_document.wording(), this) : nullptr);
    m_table->setVisible(m_result != nullptr);
    m_table->setColumnHidden(0, m_column->isHidden());
    m_table->resizeColumnsToContents();
}

void StudyResults::exportTable() {
    const OutputTable table = studyTable(*m_result, m_document.wording());
    saveWithDialog(*this, tr("Export the table"), {"csv", "xlsx"}, [&](const QString& path) {
        writeTables(path.toStdString(), std::span(&table, 1),
                    CsvStyle::forSpreadsheet(m_document.wording().decimalMark));
    });
}

} // namespace prumo::ui
