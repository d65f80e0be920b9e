#include "ui/window/helpers/floors_model.h"

#include "core/io/tables/table_numbers.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/fields/typed_number.h"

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
                          tr("First-order horizontal displacement from the base, under the design forces")}
            .at(section);
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags FloorsModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool FloorsModel::setData(const QModelIndex& index, const QVariant& value, int) {
    const auto [number, problem] =
        TypedNumber(value.toString(), m_document.wording().decimalMark, TypedNumber::Empty::Allowed);
    if (!problem.isEmpty()) {
        emit refused(problem);
        return false;
    }
    m_rows.at(index.row()).at(index.column()) =
        number ? std::optional(unitAt(index.column()).toInternal(*number)) : std::nullopt;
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

} // namespace prumo::ui
