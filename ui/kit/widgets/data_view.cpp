#include "ui/kit/widgets/data_view.h"

#include "core/formats/table_printers.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <algorithm>
#include <numeric>

namespace prumo::ui {
namespace {

QVariant tipOrNothing(const std::string& tip) {
    return tip.empty() ? QVariant() : asRichText(toQt(tip));
}

QVariant fillColour(Tone fill, const QPalette& palette) {
    if (fill == Tone::Plain) {
        return {};
    }
    QColor tint = palette.color(QPalette::Highlight);
    tint.setAlpha(30);
    return fill == Tone::Total ? palette.color(QPalette::Window) : tint;
}

} // namespace

class DataModel final : public QAbstractTableModel {
public:
    DataModel(QWidget& view, TableLook look) : QAbstractTableModel(&view), m_view(view), m_look(look) {}

    /// With a source, `table` is the first page of `rows` rows.
    void display(DataTable table, std::size_t rows, DataView::RowSource source, const Wording& wording) {
        const bool reshaped = rows != m_order.size() || table.columns.size() != m_table.columns.size();
        if (reshaped) {
            beginResetModel();
        }
        m_table = std::move(table);
        m_source = std::move(source);
        m_pageStart = 0;
        m_wording = wording;
        m_order.resize(rows);
        putInOrder();
        if (reshaped) {
            endResetModel();
        } else {
            announceContents();
        }
    }

    void setOutOfDate(bool outOfDate) {
        if (outOfDate != m_outOfDate) {
            m_outOfDate = outOfDate;
            announceContents();
        }
    }

    void sort(int column, Qt::SortOrder direction) override {
        beginResetModel();
        m_sortColumn = column;
        m_descending = direction == Qt::DescendingOrder;
        putInOrder();
        endResetModel();
    }

    [[nodiscard]] const DataTable& table() const { return m_table; }
    [[nodiscard]] std::size_t sourceRow(int row) const { return m_order.at(row); }
    [[nodiscard]] std::string copied() const {
        DataTable whole = m_source ? m_source(0, m_order.size()) : m_table;
        for (DataColumn& column : whole.columns) {
            column.heading = plainText(textOf(column.heading, inSharedTerms(m_wording))); // on one line
        }
        return toCsv(whole, m_wording, CsvStyle::forClipboard(m_wording.decimalMark));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_order.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() || m_table.columns.empty() ? 0
                                                           : static_cast<int>(m_table.columns.size() - sourceColumn(0));
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount())) {
            return {};
        }
        if (orientation == Qt::Vertical) {
            return m_look.labelsRows && role == Qt::DisplayRole ? labelOf(rowAt(section)) : QVariant();
        }
        const DataColumn& column = m_table.columns[sourceColumn(section)];
        switch (role) {
        case Qt::DisplayRole:
            return headingOf(column);
        case Qt::ToolTipRole:
            return tipOrNothing(textOf(column.tip, m_wording));
        case Qt::TextAlignmentRole:
            return alignmentOf(column);
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) {
            return {};
        }
        const DataRow& row = rowAt(index.row());
        const DataColumn& column = m_table.columns.at(sourceColumn(index.column()));
        const Cell& cell = row.cells.at(sourceColumn(index.column()));
        const Tone ownTone = cell.tone == Tone::Plain ? row.tone : cell.tone;
        const Tone tone = m_outOfDate ? Tone::Muted : ownTone;
        switch (role) {
        case Qt::DisplayRole:
            return toQt(column.text(cell, m_wording));
        case Qt::ToolTipRole:
            return tipOrNothing(cell.tip.empty() ? row.tip : cell.tip);
        case Qt::AccessibleDescriptionRole:
            return QStringLiteral("%1, %2").arg(toQt(column.title(m_wording)), labelOf(row));
        case Qt::TextAlignmentRole:
            return alignmentOf(column);
        case Qt::DecorationRole:
            return m_look.marksFailures && ownTone == Tone::Bad
                       ? icon("x-circle-fill", toneColour(Tone::Bad, m_view.palette()))
                       : QVariant();
        case Qt::ForegroundRole:
            return tone == Tone::Plain ? QVariant() : toneColour(tone, m_view.palette());
        case Qt::BackgroundRole:
            return fillColour(cell.fill, m_view.palette());
        case Qt::FontRole: {
            QFont font = m_view.font();
            font.setBold(cell.bold || row.bold);
            return font;
        }
        default:
            return {};
        }
    }

    static constexpr std::size_t pageRows = 200;

private:
    [[nodiscard]] std::size_t sourceColumn(int column) const { return column + (m_look.labelsRows ? 1 : 0); }

    [[nodiscard]] const DataRow& rowAt(int row) const {
        const std::size_t index = sourceRow(row);
        if (const std::size_t start = index - index % pageRows; m_source && start != m_pageStart) {
            m_table = m_source(start, std::min(pageRows, m_order.size() - start));
            m_pageStart = start;
        }
        return m_table.rows.at(index - m_pageStart);
    }

    [[nodiscard]] QString labelOf(const DataRow& row) const {
        return toQt(m_table.columns.front().text(row.cells.front(), m_wording));
    }

    [[nodiscard]] QString headingOf(const DataColumn& column) const {
        if (!m_look.stacksHeadings || column.kind == DataColumn::Kind::Words) {
            return toQt(column.title(m_wording));
        }
        const bool hasOwnSymbol = m_wording.symbol(column.symbol) != column.symbol;
        QString words = hasOwnSymbol ? plainSymbol(column.symbol, m_wording) : toQt(textOf(column.heading, m_wording));
        const QString unit = toQt(column.unit(m_wording).symbol);
        if (!unit.isEmpty()) {
            return words + u'\n' + unit;
        }
        const qsizetype space = words.indexOf(u' ');
        return space < 0 ? words : words.replace(space, 1, u'\n');
    }

    [[nodiscard]] int alignmentOf(const DataColumn& column) const {
        const Qt::Alignment side = m_look.centresNumbers ? Qt::AlignHCenter : Qt::AlignRight;
        return (Qt::AlignVCenter | (column.kind == DataColumn::Kind::Words ? Qt::AlignLeft : side)).toInt();
    }

    void putInOrder() {
        std::iota(m_order.begin(), m_order.end(), std::size_t{0});
        if (m_source || m_sortColumn < 0 || m_sortColumn >= columnCount()) {
            return;
        }
        const std::size_t column = sourceColumn(m_sortColumn);
        std::vector<StoredValue> values;
        for (const DataRow& row : m_table.rows) {
            values.push_back(m_table.columns[column].stored(row.cells.at(column), m_wording));
        }
        std::ranges::stable_sort(m_order, [&](std::size_t a, std::size_t b) {
            return m_descending ? values[b] < values[a] : values[a] < values[b];
        });
    }

    void announceContents() {
        if (columnCount() > 0) {
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        }
        if (columnCount() > 0 && rowCount() > 0) {
            emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        }
    }

    const QWidget& m_view;
    TableLook m_look;
    Wording m_wording;
    DataView::RowSource m_source;
    mutable DataTable m_table;
    mutable std::size_t m_pageStart = 0;
    std::vector<std::size_t> m_order;
    int m_sortColumn = -1;
    bool m_descending = false;
    bool m_outOfDate = false;
};

DataView::DataView(TableLook look) : m_model(new DataModel(*this, look)) {
    makeCompact(*this);
    setModel(m_model);
    setIconSize({12, 12});
    verticalHeader()->setVisible(look.labelsRows);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (index.isValid()) {
            emit rowChosen(sourceRow(index));
        }
    });
}

void DataView::display(DataTable table, const Wording& wording) {
    const std::size_t rows = table.rows.size();
    m_model->display(std::move(table), rows, {}, wording);
}

void DataView::display(std::size_t rows, RowSource source, const Wording& wording) {
    DataTable firstPage = source(0, std::min(rows, DataModel::pageRows));
    m_model->display(std::move(firstPage), rows, std::move(source), wording);
}

void DataView::clear() {
    display(DataTable(), Wording());
}

void DataView::setOutOfDate(bool outOfDate) {
    m_model->setOutOfDate(outOfDate);
}

const DataTable& DataView::table() const {
    return m_model->table();
}

std::size_t DataView::sourceRow(const QModelIndex& index) const {
    return m_model->sourceRow(index.row());
}

void DataView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(toQt(m_model->copied()));
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace prumo::ui
