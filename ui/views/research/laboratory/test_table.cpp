#include "ui/views/research/laboratory/test_table.h"

#include "ui/render/text/qt_wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <climits>
#include <numeric>

namespace prumo::ui {

class TestTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(LaboratoryTable table, const Wording& wording, std::vector<std::string> rowTips) {
        beginResetModel();
        m_table = std::move(table);
        m_wording = wording;
        m_rowTips = std::move(rowTips);
        order();
        endResetModel();
    }

    void sort(int column, Qt::SortOrder direction) override {
        beginResetModel();
        m_sortColumn = column;
        m_descending = direction == Qt::DescendingOrder;
        order();
        endResetModel();
    }

    [[nodiscard]] const LaboratoryTable& table() const { return m_table; }
    [[nodiscard]] std::string copied() const {
        return toCsv(m_table.values, CsvStyle::forClipboard(m_wording.decimalMark));
    }
    [[nodiscard]] std::size_t sourceRow(const QModelIndex& index) const { return m_rows.at(index.row()); }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_table.tips.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::DisplayRole) {
            return toQt(m_table.text(sourceRow(index), index.column(), m_wording));
        }
        if (role == Qt::ToolTipRole && !m_rowTips.empty()) {
            return asRichText(toQt(m_rowTips.at(sourceRow(index))));
        }
        return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) {
            return {};
        }
        if (role == Qt::DisplayRole || role == Qt::ToolTipRole) {
            return toQt(role == Qt::DisplayRole ? m_table.values.headings[section] : m_table.tips[section]);
        }
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

private:
    static QVariant alignment(int column) {
        return (Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    void order() {
        m_rows.resize(m_table.values.rows.size());
        std::iota(m_rows.begin(), m_rows.end(), std::size_t{0});
        if (m_sortColumn >= 0 && m_sortColumn < columnCount({})) {
            std::ranges::stable_sort(m_rows, [&](std::size_t a, std::size_t b) {
                return m_table.values.rows[m_descending ? b : a][m_sortColumn] <
                       m_table.values.rows[m_descending ? a : b][m_sortColumn];
            });
        }
    }

    LaboratoryTable m_table;
    Wording m_wording;
    std::vector<std::string> m_rowTips;
    std::vector<std::size_t> m_rows;
    int m_sortColumn = -1;
    bool m_descending = false;
};

TestTable::TestTable(Kind kind, const QString& name, const QString& tip, QWidget* parent)
    : QTableView(parent), m_kind(kind), m_model(new Model(this)) {
    setModel(m_model);
    setAccessibleName(name);
    setToolTip(tip);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(20);
    if (kind == Kind::Summary) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    } else {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        setSortingEnabled(true);
    }
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (index.isValid()) {
            emit rowChosen(m_model->sourceRow(index));
        }
    });
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { emit rowOpened(m_model->sourceRow(index)); });
}

void TestTable::display(LaboratoryTable table, const Wording& wording, std::vector<std::string> rowTips) {
    const QVariant name = currentIndex().siblingAtColumn(0).data(); // after a filter, its row would be another's
    m_model->reset(std::move(table), wording, std::move(rowTips));
    if (m_kind == Kind::Summary) {
        setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth());
    }
    fitColumns();
    const QSignalBlocker blocker(this);
    const QModelIndexList same = name.isValid()
                                     ? m_model->match(m_model->index(0, 0), Qt::DisplayRole, name, -1, Qt::MatchExactly)
                                     : QModelIndexList();
    if (same.size() == 1) {
        selectRow(same.front().row());
    }
}

const LaboratoryTable& TestTable::table() const {
    return m_model->table();
}

/// Each column gets what it needs. What is left goes to a list's names, or in equal shares to a summary's columns.
void TestTable::fitColumns() {
    horizontalHeader()->setSortIndicatorShown(false); // or every heading would keep room for it
    resizeColumnsToContents();
    horizontalHeader()->setSortIndicatorShown(m_kind == Kind::List);
    const int columns = std::min(horizontalHeader()->count(), m_kind == Kind::List ? 1 : INT_MAX);
    const int spare = std::max(viewport()->width() - horizontalHeader()->length(), 0);
    for (int column = 0; column < columns; ++column) {
        setColumnWidth(column, columnWidth(column) + (spare + column) / columns);
    }
}

void TestTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void TestTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(toQt(m_model->copied()));
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit rowOpened(m_model->sourceRow(currentIndex()));
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace prumo::ui
