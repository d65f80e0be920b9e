#include "ui/views/building/line_panel.h"

#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/model/section/geometry.h"
#include "core/model/storey_levels.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/storeys_dialog.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace prumo::ui {
namespace {

/// Draws a storey from both sides, so that the rows stack into the line's elevation.
class ElevationDelegate final : public QStyledItemDelegate {
public:
    ElevationDelegate(const std::vector<QSizeF>& sides, QObject* parent)
        : QStyledItemDelegate(parent), m_sides(sides) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QSizeF sides = m_sides.at(index.row());
        if (sides.isEmpty()) {
            return;
        }
        const QRectF cell = option.rect;
        painter->save();
        painter->setPen(option.palette.color(QPalette::Text));
        painter->setBrush(option.palette.mid());
        for (const auto& [side, centre] : {std::pair(sides.width(), 0.27), std::pair(sides.height(), 0.73)}) {
            const double width = 0.4 * side * cell.width();
            painter->drawRect(
                QRectF(cell.left() + centre * cell.width() - width / 2.0, cell.top(), width, cell.height() - 1.0));
        }
        painter->restore();
    }

private:
    const std::vector<QSizeF>& m_sides;
};

} // namespace

LinePanel::LinePanel(Document& document, Results& results)
    : m_document(document), m_results(results), m_title(new QLabel), m_problems(new QLabel),
      m_editStoreys(new QAction(icon("rulers"), tr("Storeys…"), this)), m_table(new DataView) {
    m_title->setTextFormat(Qt::PlainText);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 0, 6, 0);
    bar->addWidget(m_title, 1);
    m_editStoreys->setObjectName("edit-storeys");
    m_editStoreys->setToolTip(tr("The order, levels and beam depths of the whole building's storeys"));
    connect(m_editStoreys, &QAction::triggered, this, [this] { StoreysDialog(m_document, this).exec(); });
    QToolButton* button = buttonFor(m_editStoreys);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addWidget(button);
    m_problems->setObjectName("stacking-problems");
    m_problems->setTextFormat(Qt::PlainText);
    m_problems->setWordWrap(true);
    m_problems->setContentsMargins(8, 0, 6, 4);
    m_problems->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar);
    column->addWidget(m_problems);
    column->addWidget(m_table);
    setUpTable();

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(document, &Document::projectChanged, &Document::columnsChanged, &Document::currentChanged,
                 &Document::wordingChanged);
    connect(&results, &Results::outcomeChanged, live, [this, live](ColumnId id) {
        if (std::ranges::count(m_ids, id) > 0) {
            live->invalidate();
        }
    });
}

void LinePanel::setUpTable() {
    m_table->setObjectName("line-table");
    m_table->setAccessibleName(tr("The column's line, storey by storey"));
    m_table->setShowGrid(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setItemDelegateForColumn(Elevation, new ElevationDelegate(m_sides, this));
    fillTable(0.0);
    m_table->horizontalHeader()->setStretchLastSection(true);
    connect(m_table, &DataView::rowChosen, this, [this](std::size_t row) { m_document.selectColumn(m_ids.at(row)); });
}

const ColumnResult* LinePanel::resultOf(const Column* column) const {
    const auto outcome =
        column != nullptr && m_results.isUpToDate(column->id) ? m_results.outcome(column->id) : nullptr;
    return outcome && outcome->result ? &*outcome->result : nullptr;
}

void LinePanel::refresh() {
    const QSignalBlocker quiet(m_table);
    const Column* current = m_document.current();
    const BuildingIndex& building = m_document.building();
    const int level = current == nullptr ? -1 : building.levelOf(current->storey);
    m_editStoreys->setEnabled(!building.storeys().empty());
    m_ids.clear();
    double widest = 0.0;
    for (const std::size_t row : level < 0 ? std::span<const std::size_t>() : building.line(current->line)) {
        const Column& column = m_document.project().columns[row];
        m_ids.insert(m_ids.begin(), column.id);
        widest = resultOf(&column) == nullptr ? widest : std::max(widest, propertiesOf(column.section).longestSide());
    }
    m_title->setText(m_ids.empty() ? tr("Give the column a line and a storey to check its laps with the column below.")
                                   : tr("Line %1, from the top down").arg(toQt(current->line)));
    fillTable(widest);
    showStackingProblems();
    for (int row = 0; row < m_table->rowCount(); ++row) {
        if (m_ids[row] == current->id && m_table->currentIndex().row() != row) {
            m_table->setCurrentIndex(m_table->model()->index(row, Level));
        }
    }
}

void LinePanel::fillTable(double widest) {
    DataTable table;
    for (const QString& heading : {tr("Storey"), tr("Sides b, h"), tr("Column"), tr("Section"), tr("Bars and ties"),
                                   tr("Change from below"), tr("Steel at the lap below"), tr("Verdict")}) {
        table.columns.push_back({.heading = heading.toStdString()});
    }
    m_sides.clear();
    for (const ColumnId id : m_ids) {
        const Column& column = *m_document.column(id);
        table.rows.push_back(rowOf(column));
        const PerAxis<double> depth =
            resultOf(&column) != nullptr ? propertiesOf(column.section).depth : PerAxis<double>{};
        m_sides.push_back(widest > 0.0 ? QSizeF(depth.y, depth.x) / widest : QSizeF());
    }
    m_table->display(std::move(table), m_document.wording());
    for (int field = 0; const int leastCharacters : {10, 12, 12, 12, 21, 12, 18}) { // so that few results shift them
        m_table->resizeColumnToContents(field);
        m_table->setColumnWidth(
            field, std::max(m_table->columnWidth(field), fontMetrics().horizontalAdvance(u'0') * leastCharacters));
        ++field;
    }
}

DataRow LinePanel::rowOf(const Column& column) const {
    const Wording wording = inTermsOf(column, m_document.wording());
    std::vector<Cell> cells(FieldCount);
    cells[Level] = column.storey;
    cells[Name] = column.name;
    cells[Size] = describeShape(column.section, wording);
    const auto outcome = m_results.isUpToDate(column.id) ? m_results.outcome(column.id) : nullptr;
    const VerdictLook look = OutcomeText::look(outcome.get(), wording);
    cells[Judgement] = look.word.toStdString();
    if (const ColumnResult* result = resultOf(&column)) {
        cells[Judgement] = wording.text(headlineOf(*result, wording));
        cells[Judgement].tip =
            (OutcomeText::reason(*outcome, wording) + u'\n' + OutcomeText::notChecked(*outcome, wording)).toStdString();
        cells[Bars] = describeBars(column, wording.decimalMark) + "   " + describeTieSet(column, wording);
        if (const std::optional<FootLap> lap = footLapOf(outcome->column)) {
            cells[Laps] = wording.number({lap->steel, Dimension::Area}) + (lap->isOver() ? " > " : " ≤ ") +
                          wording.quantity({lap->limit, Dimension::Area});
            cells[Laps].tone = lap->isOver() ? Tone::Bad : Tone::Good;
        }
        const Column* below = m_document.building().columnBelow(m_document.project(), column);
        QStringList changes;
        for (const Message& change :
             resultOf(below) == nullptr ? std::vector<Message>() : changesFrom(*below, column)) {
            changes.append(toQt(wording.text(change)));
        }
        cells[Changes] = changes.join(QStringLiteral(", ")).toStdString();
    }
    cells[Judgement].tone = look.tone;
    return {std::move(cells)};
}

void LinePanel::showStackingProblems() {
    constexpr qsizetype mostShown = 2;
    QStringList lines;
    for (const Stack& stack : m_ids.empty() ? std::vector<Stack>() : stacksOf(m_document.project())) {
        if (m_document.project().columns[stack.rows.front()].id == m_ids.back()) {
            for (const Message& problem : stackingProblems(m_document.project(), stack)) {
                lines.append(toQt(m_document.wording().text(problem)));
            }
        }
    }
    setTone(*m_problems, Tone::Caution, *this);
    m_problems->setText(
        lines.mid(0, mostShown).join(u' ') +
        (lines.size() > mostShown ? u' ' + tr("More under Storeys: %1.").arg(lines.size() - mostShown) : QString()));
    m_problems->setVisible(!lines.isEmpty());
}

} // namespace prumo::ui
