#include "ui/views/column/diagrams/curve_panel.h"

#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/diagrams/diagram_figures.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/text/elision.h"
#include "ui/render/text/qt_wording.h"
#include "ui/render/typeset/rich_text.h"

#include <QEvent>
#include <QFontMetricsF>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

/// Puts each curve's colour before its name.
class SwatchDelegate final : public QStyledItemDelegate {
public:
    SwatchDelegate(const FigureView& plot, QObject* parent) : QStyledItemDelegate(parent), m_plot(plot) {}

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        const std::vector<Series>& all = m_plot.figure().series;
        const auto series = std::ranges::find(all, option->text.toStdString(), &Series::name);
        if (series == all.end()) {
            return;
        }
        QPixmap swatch(10, 4);
        swatch.fill(m_plot.plot().look().colour(series->style.hue));
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->icon = swatch;
        option->decorationSize = swatch.size();
    }

private:
    const FigureView& m_plot;
};

/// The headings and how long each cell is: all that the table's sizes depend on.
QString shapeOf(const DataView& table) {
    QString shape;
    for (int column = 0; column < table.columnCount(); ++column) {
        shape += table.model()->headerData(column, Qt::Horizontal).toString();
        for (int row = 0; row < table.rowCount(); ++row) {
            shape += QString::number(table.model()->index(row, column).data().toString().size()) + u' ';
        }
    }
    return shape;
}

QString symbolHtml(std::string_view symbol) {
    QString html;
    for (const typeset::Span& span : typeset::RichText::withSymbols(toQt(symbol)).spans) {
        html += span.subscript ? "<sub>" + span.text.toHtmlEscaped() + "</sub>" : span.text.toHtmlEscaped();
    }
    return html;
}

/// Two on a line.
QString valuesHtml(const std::vector<KeyValue>& values, const Wording& wording) {
    QString cells;
    for (std::size_t index = 0; index < values.size(); ++index) {
        Quantity value = values[index].value;
        const Unit unit = wording.unit(value.dimension);
        const double shown = unit.fromInternal(value.value);
        const int decimals = std::abs(shown) < 10.0 ? 2 : static_cast<int>(std::abs(shown) < 1000.0);
        cells += QStringLiteral("%1<td style='white-space:nowrap' title=\"%2\">%3 = %4 %5</td>")
                     .arg(index % 2 == 0 ? "<tr>" : "", toQt(wording.text(values[index].meaning)).toHtmlEscaped(),
                          symbolHtml(wording.symbol(values[index].symbol)), toQt(wording.fixed(shown, decimals)),
                          toQt(unit.symbol));
    }
    return "<table width='100%' style='margin-top:4px'>" + cells + "</table>";
}

} // namespace

CurvePanel::CurvePanel(const Document& document, FigureView& plot)
    : m_document(document), m_plot(plot), m_heading(new QLabel),
      m_table(described(
          new DataView({.stacksHeadings = true}), "curves", tr("Capacity by each curve"),
          tr("The code's own methods come first, and count both planes. The four curves take this plane alone."))),
      m_text(described(new QTextBrowser, "curve-notes", tr("Values and notes"), {})),
      m_liveText(new LiveResult(*this, LiveResult::Pace::Soon, [this] { writeText(); })) {
    QFont small = font();
    small.setPointSizeF(0.92 * small.pointSizeF());
    setFont(small);
    small.setBold(true);
    m_heading->setFont(small);
    m_heading->setTextFormat(Qt::PlainText);
    m_heading->setContentsMargins(4, 3, 2, 3);
    m_heading->setWordWrap(true);
    m_table->setShowGrid(false);
    m_table->setMouseTracking(true);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setItemDelegateForColumn(0, new SwatchDelegate(plot, this));
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 4);
    m_table->setWordWrap(true);
    m_table->installEventFilter(this);
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setMinimumHeight(fontMetrics().height());
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFixedWidth(38 * fontMetrics().horizontalAdvance(u'0'));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addWidget(m_table);
    layout->addWidget(m_text, 1);
    connect(m_table, &QAbstractItemView::entered, this, [this](const QModelIndex& index) { light(index.row()); });
    connect(m_table, &DataView::rowChosen, this, [this](std::size_t row) { light(static_cast<int>(row)); });
}

void CurvePanel::display(const PlaneDiagram* diagram) {
    const Wording& wording = m_document.wording();
    const LoadMark* load = diagram != nullptr ? diagram->shownLoad() : nullptr;
    const QString heading =
        load == nullptr ? QString()
                        : tr("%1, about %2").arg(toQt(wording.argument(load->label)), toQt(diagram->axisName()));
    m_heading->setText(elidedSum(heading, QFontMetricsF(m_heading->font()), 5.0 * width() / 3.0, Qt::ElideMiddle));
    m_heading->setToolTip(asRichText(heading));
    m_table->display(load != nullptr ? curveTable(*diagram, wording) : DataTable(), wording);
    if (const QString cells = shapeOf(*m_table); std::exchange(m_tableShape, cells) != cells) { // fitting is slow
        if (load != nullptr) {
            m_table->clearSpans();
            if (!diagram->curves.empty()) {
                m_table->setSpan(static_cast<int>(diagram->methods.size()), 0, 1, 3);
            }
            m_table->resizeColumnToContents(1);
            m_table->resizeColumnToContents(2);
            m_table->setColumnWidth(0, width() - m_table->columnWidth(1) - m_table->columnWidth(2) - 2);
            m_table->resizeRowsToContents(); // a long name takes two lines
        }
        m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + m_table->verticalHeader()->length());
    }
    m_values = load != nullptr ? diagram->values : std::vector<KeyValue>();
    m_mostConservative = load != nullptr ? mostConservative(*diagram) : std::nullopt;
    m_liveText->invalidate();
}

void CurvePanel::setOutOfDate(bool outOfDate) {
    m_table->setOutOfDate(outOfDate);
    m_text->setEnabled(!outOfDate);
}

bool CurvePanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        light(-1);
    } else if (event->type() == QEvent::PaletteChange) {
        m_liveText->invalidate();
    }
    return false;
}

void CurvePanel::light(int row) {
    const std::string name = m_table->model()->index(row, 0).data().toString().toStdString();
    m_plot.plot().setLit(std::ranges::count(m_plot.figure().series, name, &Series::name) > 0 ? name : "");
}

void CurvePanel::writeText() {
    const Wording& wording = m_document.wording();
    QString html;
    if (m_mostConservative) {
        html += tr("Most conservative here: %1")
                    .arg("<b>" + toQt(wording.text(*m_mostConservative)).toHtmlEscaped() + "</b>");
    }
    html += valuesHtml(m_values, wording);
    QStringList notes;
    for (const std::string& note : m_plot.figure().notes) {
        notes << toQt(note).toHtmlEscaped();
    }
    if (!m_values.empty()) {
        notes << tr("The arrow runs from first order to the total; dots are the other combinations.");
    }
    html += QStringLiteral("<p style='margin-top:4px; color:%1'>%2</p>")
                .arg(toneColour(Tone::Muted, palette()).name(), notes.join("<br>"));
    if (std::exchange(m_html, html) != html) {
        const int scrolled = m_text->verticalScrollBar()->value();
        m_text->setHtml(html);
        m_text->verticalScrollBar()->setValue(scrolled);
    }
}

} // namespace prumo::ui
