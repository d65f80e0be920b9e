#include "ui/views/column/properties/stability_dialog.h"

#include "core/codes/members/global_stability.h"
#include "core/formats/tables/table_numbers.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/tables.h"
#include "ui/render/text/qt_wording.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

constexpr std::array floorDimensions{Dimension::MemberLength, Dimension::Force, Dimension::Force, Dimension::Length};

/// Where a pasted table's numbers start: past its headings, and past a column of names.
std::pair<std::size_t, std::size_t> firstNumberOf(const Table& table) {
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (looksLikeNumber(table.text(row, table.width(row) - 1))) {
            const bool named = table.widestRow() == floorDimensions.size() + 1 || !looksLikeNumber(table.text(row, 0));
            return {row, named ? 1 : 0};
        }
    }
    return {table.rowCount(), 0};
}

} // namespace

FloorsModel::FloorsModel(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {}

int FloorsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int FloorsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : width;
}

Unit FloorsModel::unitAt(int column) const {
    return m_document.wording().unit(floorDimensions.at(column));
}

QVariant FloorsModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    const std::optional<double> value = m_rows.at(index.row()).at(index.column());
    return value ? toQt(m_document.wording().trimmed(unitAt(index.column()).fromInternal(*value), 6)) : QString();
}

QVariant FloorsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        const std::array names{tr("Level"), tr("Horizontal force"), tr("Vertical force"), tr("Displacement")};
        return QStringLiteral("%1\n%2").arg(names.at(section), toQt(unitAt(section).symbol));
    }
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) {
        return std::array{tr("Height of the floor above the base"), tr("Design horizontal force applied at this floor"),
                          tr("Design vertical load of this floor alone"),
                          tr("First-order horizontal displacement from the base, under the factored forces")}
            .at(section);
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags FloorsModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool FloorsModel::setData(const QModelIndex& index, const QVariant& value, int) {
    const auto [number, problem] = TypedNumber(value.toString(), m_document.wording(),
                                               floorDimensions.at(index.column()), TypedNumber::Empty::Allowed);
    if (!problem.isEmpty()) {
        emit refused(problem);
        return false;
    }
    m_rows.at(index.row()).at(index.column()) = number;
    emit dataChanged(index, index);
    if (m_rows.back() != Row{}) {
        beginInsertRows({}, rowCount(), rowCount());
        m_rows.emplace_back();
        endInsertRows();
    }
    emit changed();
    return true;
}

void FloorsModel::paste(const QString& text, int row, int column) {
    std::vector<Row> rows = m_rows;
    try {
        const Table table =
            parseDelimited(text.toStdString(), {}, text.contains(u'\t') || !text.contains(u';') ? '\t' : ';');
        const auto [firstRow, firstCell] = firstNumberOf(table);
        const int cells = static_cast<int>(table.widestRow() - firstCell);
        const int start = cells == width ? 0 : column;
        if (firstRow == table.rowCount() || start + cells > width) {
            emit refused(tr("Paste up to four columns of numbers, in the order of this table."));
            return;
        }
        const TableNumbers numbers(table, firstRow);
        rows.resize(std::max(rows.size(), row + table.rowCount() - firstRow + 1));
        for (std::size_t from = firstRow; from < table.rowCount(); ++from) {
            for (int cell = 0; cell < cells; ++cell) {
                const std::optional<double> number = numbers.optional(from, firstCell + cell, {});
                rows[row + from - firstRow].at(start + cell) =
                    number ? std::optional(unitAt(start + cell).toInternal(*number)) : std::nullopt;
            }
        }
    } catch (const InputError& error) {
        emit refused(toQt(describe(error, m_document.wording())));
        return;
    }
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
    emit changed();
}

std::optional<std::vector<Floor>> FloorsModel::floors() const {
    std::vector<Floor> floors;
    for (const Row& row : m_rows) {
        if (std::ranges::all_of(row, &std::optional<double>::has_value)) {
            floors.push_back({*row[0], *row[1], *row[2], *row[3]});
        } else if (row != Row{}) {
            return std::nullopt;
        }
    }
    return floors;
}

void FloorsModel::setFloors(std::span<const Floor> floors) {
    beginResetModel();
    m_rows.clear();
    for (const Floor& floor : floors) {
        m_rows.push_back({floor.level, floor.horizontalForce, floor.verticalForce, floor.displacement});
    }
    m_rows.emplace_back();
    endResetModel();
}

StabilityDialog::StabilityDialog(Document& document, Axis axis, QWidget* parent)
    : HelperDialog(
          document, Working::Helper::Stability, axis, tr("Global stability about %1").arg(toQt(nameOf(axis))),
          tr("Type or paste one row for each floor, from a first-order analysis of the building under design "
             "forces along %1, with cracked stiffnesses. Under EN 1992-1-1 they are those of 5.8.7.2, with creep.")
              .arg(toQt(nameOf(other(axis)))),
          parent),
      m_floors(new FloorsModel(document, this)), m_table(new QTableView),
      m_everyColumn(new QCheckBox(tr("Use it for every column that sways about %1").arg(toQt(nameOf(axis))))) {
    m_table->setObjectName("floors");
    m_table->setAccessibleName(tr("Floors"));
    m_table->setToolTip(tr("One row for each floor, in any order"));
    m_table->setModel(m_floors);
    makeCompact(*m_table);
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setMinimumHeight(fontMetrics().lineSpacing() * 13);
    m_everyColumn->setObjectName("every-column");
    m_everyColumn->setAccessibleName(m_everyColumn->text());
    m_everyColumn->setToolTip(tr("Both values describe the whole building"));

    auto* tools = new QHBoxLayout;
    body().addWidget(m_table);
    body().addLayout(tools);
    tools->addWidget(m_everyColumn, 1);
    const auto addTool = [&](const QString& name, const QString& tip, QKeySequence::StandardKey keys,
                             void (StabilityDialog::*run)()) {
        auto* action = new QAction(name, m_table);
        action->setToolTip(tip);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, run);
        m_table->addAction(action);
        QToolButton* button = buttonFor(action);
        button->setAutoRaise(false);
        tools->addWidget(button);
    };
    addTool(tr("Paste"), tr("Paste cells from a spreadsheet, in this table's units"), QKeySequence::Paste,
            &StabilityDialog::paste);
    addTool(tr("Clear"), tr("Empty the selected cells"), QKeySequence::Delete, &StabilityDialog::clearSelection);
    connect(m_floors, &FloorsModel::changed, this, &StabilityDialog::refresh);
    connect(m_floors, &FloorsModel::refused, this, &StabilityDialog::showProblem);
    setFirstField(m_table);
}

void StabilityDialog::paste() {
    const QModelIndex at = m_table->currentIndex();
    m_floors->paste(QGuiApplication::clipboard()->text(), std::max(at.row(), 0), std::max(at.column(), 0));
}

void StabilityDialog::clearSelection() {
    for (const QModelIndex& index : m_table->selectionModel()->selectedIndexes()) {
        m_floors->setData(index, QString());
    }
}

void StabilityDialog::prepare(const Column& column) {
    const std::vector<Floor>& floors = column.member->sway[axis()].floors;
    if (floors.empty()) {
        return;
    }
    m_floors->setFloors(floors);
    // Columns that share a table are of one building, so they usually change together.
    m_everyColumn->setChecked(std::ranges::any_of(document().project().columns, [&](const Column& other) {
        return other.id != column.id && other.member && other.member->sway[axis()].floors == floors;
    }));
}

std::optional<QString> StabilityDialog::fillIn(Column& column) const {
    const std::optional<std::vector<Floor>> floors = m_floors->floors();
    if (!floors || floors->empty()) {
        return tr("Give each floor its level, both forces and its displacement.");
    }
    if (const std::optional<Message> problem = floorsProblem(*floors)) {
        return toQt(document().wording().text(*problem));
    }
    column.member->sway[axis()].floors = *floors;
    return std::nullopt;
}

bool StabilityDialog::alsoGoesTo(const Column& other) const {
    return m_everyColumn->isChecked() && other.member && other.member->support[axis()] == Support::Sway;
}

} // namespace prumo::ui
