#include "ui/views/building/line_panel.h"

#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/model/section/geometry.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QToolButton>

namespace prumo::ui {
namespace {

/// Draws a storey from both sides, so that the rows stack into the line's elevation. The cell's data are b and h as
/// fractions of the line's widest side.
class ElevationDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QSizeF sides = index.data(Qt::UserRole).toSizeF();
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
};

} // namespace

LinePanel::LinePanel(Document& document, Results& results)
    : m_document(document), m_results(results), m_title(new QLabel), m_table(new QTableWidget(0, FieldCount)) {
    m_title->setTextFormat(Qt::PlainText);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 0, 6, 0);
    bar->addWidget(m_title, 1);
    addMove(*bar, "arrow-up", tr("Storey up"), tr("Move this column's storey up in the whole building"), 1);
    addMove(*bar, "arrow-down", tr("Storey down"), tr("Move this column's storey down in the whole building"), -1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar);
    column->addWidget(m_table);
    setUpTable();

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(document, &Document::columnsChanged, &Document::currentChanged, &Document::unitsChanged);
    connect(&results, &Results::outcomeChanged, live, [this, live](ColumnId id) {
        if (std::ranges::count(m_ids, id) > 0) {
            live->invalidate();
        }
    });
}

void LinePanel::setUpTable() {
    m_table->setObjectName("line-table");
    m_table->setAccessibleName(tr("The column's line, storey by storey"));
    makeCompact(*m_table);
    m_table->setShowGrid(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setItemDelegateForColumn(Elevation, new ElevationDelegate(this));
    m_table->setHorizontalHeaderLabels({tr("Storey"), tr("Sides b, h"), tr("Column"), tr("Section"),
                                        tr("Bars and ties"), tr("Change from below"), tr("Steel at the lap below"),
                                        tr("Verdict")});
    QHeaderView* header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    int field = 0;
    for (const int characters : {11, 12, 15, 14, 24, 0, 25, 18}) {
        m_table->setColumnWidth(field++, fontMetrics().horizontalAdvance(u'0') * characters);
    }
    header->setSectionResizeMode(Changes, QHeaderView::Stretch);
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0) {
            m_document.selectColumn(m_ids.at(row));
        }
    });
}

void LinePanel::addMove(QHBoxLayout& bar, const char* id, const QString& text, const QString& tip, int step) {
    QAction* action = m_moves[step] = new QAction(icon(id), text, this);
    action->setObjectName(step > 0 ? "storey-up" : "storey-down");
    action->setToolTip(tip);
    connect(action, &QAction::triggered, this, [this, step] { moveStorey(step); });
    QToolButton* button = buttonFor(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar.addWidget(button);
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
    m_moves.at(1)->setEnabled(level >= 0 && level + 1 < std::ssize(building.storeys()));
    m_moves.at(-1)->setEnabled(level > 0);
    m_ids.clear();
    double widest = 0.0;
    for (const std::size_t row : level < 0 ? std::span<const std::size_t>() : building.line(current->line)) {
        const Column& column = m_document.project().columns[row];
        m_ids.insert(m_ids.begin(), column.id);
        widest = resultOf(&column) == nullptr ? widest : std::max(widest, propertiesOf(column.section).longestSide());
    }
    m_title->setText(m_ids.empty() ? tr("Give the column a line and a storey to check its laps with the column below.")
                                   : tr("Line %1, from the top down").arg(toQt(current->line)));
    m_table->setRowCount(static_cast<int>(m_ids.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        fillRow(row, *m_document.column(m_ids[row]), widest);
        if (m_ids[row] == current->id && m_table->currentRow() != row) {
            m_table->setCurrentCell(row, Level);
        }
    }
}

void LinePanel::fillRow(int row, const Column& column, double widest) {
    const Wording& wording = m_document.wording();
    std::array<QTableWidgetItem*, FieldCount> cells{};
    std::ranges::generate(cells, [] { return new QTableWidgetItem; });
    cells[Level]->setText(toQt(column.storey));
    cells[Name]->setText(toQt(column.name));
    cells[Size]->setText(toQt(describeShape(column.section, wording)));
    const auto outcome = m_results.isUpToDate(column.id) ? m_results.outcome(column.id) : nullptr;
    const VerdictLook look = OutcomeText::look(outcome.get(), wording);
    cells[Judgement]->setText(look.word);
    cells[Judgement]->setForeground(toneColour(look.tone, palette()));
    if (const ColumnResult* result = resultOf(&column)) {
        const PerAxis<double> depth = propertiesOf(column.section).depth;
        cells[Elevation]->setData(Qt::UserRole, QSizeF(depth.y, depth.x) / widest);
        cells[Judgement]->setText(look.word + u' ' + toQt(wording.ratio(result->utilisation)));
        cells[Judgement]->setToolTip(
            asRichText(OutcomeText::reason(*outcome, wording) + u'\n' + OutcomeText::notChecked(*outcome, wording)));
        cells[Bars]->setText(toQt(describeBars(column, wording.decimalMark) + "   " + describeTieSet(column, wording)));
        if (const std::optional<FootLap> lap = footLapOf(column)) {
            cells[Laps]->setText(QStringLiteral("%1 %2 %3")
                                     .arg(toQt(wording.number({lap->steel, Dimension::Area})),
                                          lap->isOver() ? ">" : "≤",
                                          toQt(wording.quantity({lap->limit, Dimension::Area}))));
            cells[Laps]->setForeground(toneColour(lap->isOver() ? Tone::Bad : Tone::Good, palette()));
        }
        const Column* below = m_document.building().columnBelow(m_document.project(), column);
        QStringList changes;
        for (const Message& change :
             resultOf(below) == nullptr ? std::vector<Message>() : changesFrom(*below, column)) {
            changes.append(toQt(wording.text(change)));
        }
        cells[Changes]->setText(changes.join(QStringLiteral(", ")));
    }
    for (int field = 0; field < FieldCount; ++field) {
        m_table->setItem(row, field, cells.at(field));
    }
}

void LinePanel::moveStorey(int step) {
    std::vector<std::string> names = m_document.building().storeys();
    const int level =
        m_document.current() == nullptr ? -1 : m_document.building().levelOf(m_document.current()->storey);
    if (level < 0 || level + step < 0 || level + step >= std::ssize(names)) {
        return;
    }
    std::swap(names[level], names[level + step]);
    m_document.editProject(tr("Move a storey"), [&](Project& project) {
        const std::vector<Storey> old = std::exchange(project.storeys, {});
        for (const std::string& name : names) {
            const auto known = std::ranges::find(old, name, &Storey::name);
            project.storeys.push_back(known == old.end() ? Storey{name} : *known);
        }
    });
}

} // namespace prumo::ui
