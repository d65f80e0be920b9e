#include "ui/views/column/loads/combinations_table.h"

#include "core/formats/output_table.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace prumo::ui {

class CombinationsModel final : public QAbstractTableModel {
public:
    enum Field : std::uint8_t { Name, Utilisation, SectionRatio, Force, TotalX, TotalY, FieldCount };

    CombinationsModel(const Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {}

    void display(std::shared_ptr<const Outcome> outcome, bool outOfDate) {
        const int rows = outcome && outcome->result ? static_cast<int>(outcome->result->combinations.size()) : 0;
        const bool reshaped = rows != m_rows;
        if (reshaped) {
            beginResetModel();
        }
        m_outcome = std::move(outcome);
        m_outOfDate = outOfDate;
        m_rows = rows;
        if (reshaped) {
            endResetModel();
        } else if (rows > 0) {
            emit dataChanged(index(0, 0), index(rows - 1, FieldCount - 1));
        }
        emit headerDataChanged(Qt::Horizontal, 0, FieldCount - 1);
    }

    // Only while there are rows.
    [[nodiscard]] ColumnId column() const { return m_outcome->column.id; }
    [[nodiscard]] const Combination& combinationAt(int row) const {
        return m_outcome->result->combinations.at(row).combination;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : FieldCount;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
            return {};
        }
        const QString force = toQt(m_document.wording().unit(Dimension::Force).symbol);
        const QString moment = toQt(m_document.wording().unit(Dimension::Moment).symbol);
        const QString total = CombinationsTable::tr("The largest design moment about %1, with imperfections and "
                                                    "second-order effects (%2)");
        const std::array<std::pair<QString, QString>, FieldCount> titles{{
            {CombinationsTable::tr("Combination"), CombinationsTable::tr("The governing combination is in bold")},
            {CombinationsTable::tr("Utilisation"),
             CombinationsTable::tr("The combination over the largest multiple of it that the column carries")},
            {CombinationsTable::tr("Section\nratio"),
             CombinationsTable::tr("The total forces over the section's strength")},
            {CombinationsTable::tr("Nd\n%1").arg(force), CombinationsTable::tr("Design axial force (%1)").arg(force)},
            {CombinationsTable::tr("Mx total\n%1").arg(moment), total.arg(u'x').arg(moment)},
            {CombinationsTable::tr("My total\n%1").arg(moment), total.arg(u'y').arg(moment)},
        }};
        return role == Qt::DisplayRole ? titles.at(section).first : titles.at(section).second;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const CombinationResult& combination = m_outcome->result->combinations.at(index.row());
        const bool marked = index.column() == Utilisation && !combination.stands();
        switch (role) {
        case Qt::DisplayRole:
            return toQt(text(combination, index.column()));
        case Qt::ToolTipRole:
            return asRichText(toQt(m_document.wording().text(describeGoverning(combination))));
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (index.column() == Name ? Qt::AlignLeft : Qt::AlignRight)).toInt();
        case Qt::DecorationRole:
            return marked ? icon("x-circle-fill", toneColour(Tone::Bad, {})) : QVariant();
        case Qt::ForegroundRole:
            return m_outOfDate || marked ? toneColour(m_outOfDate ? Tone::Muted : Tone::Bad, {}) : QVariant();
        case Qt::FontRole: {
            QFont font;
            font.setBold(&combination == m_outcome->result->governing());
            return font;
        }
        default:
            return {};
        }
    }

    [[nodiscard]] OutputTable asTable() const {
        OutputTable table;
        for (int column = 0; column < FieldCount; ++column) {
            table.headings.push_back(
                headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().simplified().toStdString());
        }
        const Unit force = m_document.wording().unit(Dimension::Force);
        const Unit moment = m_document.wording().unit(Dimension::Moment);
        for (int row = 0; row < m_rows; ++row) {
            const CombinationResult& each = m_outcome->result->combinations[row];
            const auto total = [&](Axis axis) {
                const std::optional<double> value = each.response.planes[axis].total;
                return value ? OutputCell(moment.fromInternal(*value)) : OutputCell();
            };
            table.rows.push_back({each.combination.name, cellOf(each.utilisation), cellOf(each.sectionUtilisation),
                                  force.fromInternal(each.response.n), total(Axis::X), total(Axis::Y)});
        }
        return table;
    }

private:
    [[nodiscard]] std::string text(const CombinationResult& combination, int field) const {
        const Wording& wording = m_document.wording();
        switch (field) {
        case Name:
            return wording.argument(combination.combination.label());
        case Utilisation:
            return wording.ratio(combination.utilisation);
        case SectionRatio:
            return wording.ratio(combination.sectionUtilisation);
        case Force:
            return wording.number({combination.response.n, Dimension::Force});
        default:
            const std::optional<double> total = combination.response.planes[field == TotalX ? Axis::X : Axis::Y].total;
            return total ? wording.number({*total, Dimension::Moment}) : "–";
        }
    }

    const Document& m_document;
    std::shared_ptr<const Outcome> m_outcome;
    int m_rows = 0;
    bool m_outOfDate = false;
};

CombinationsTable::CombinationsTable(Document& document, Results& results)
    : m_document(document), m_results(results), m_model(new CombinationsModel(document, this)) {
    setObjectName("combinations-table");
    setAccessibleName(tr("Combinations"));
    makeCompact(*this);
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setIconSize({12, 12});
    for (int column = CombinationsModel::Utilisation; column < CombinationsModel::FieldCount; ++column) {
        const int digits = fontMetrics().horizontalAdvance(QStringLiteral("00000.0")) + 12;
        setColumnWidth(column, std::max(horizontalHeader()->sectionSizeHint(column), digits));
    }
    horizontalHeader()->setSectionResizeMode(CombinationsModel::Name, QHeaderView::Stretch);

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(document, &Document::selectionChanged, &Document::unitsChanged);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_following) {
            const QModelIndexList rows = selectionModel()->selectedRows();
            if (rows.isEmpty()) {
                m_document.selectCombination(std::nullopt);
            } else if (m_model->column() == m_document.selection().column) {
                m_results.selectSame(m_model->combinationAt(rows.first().row())); // the rows follow a moment late
            }
        }
    });
}

void CombinationsTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        m_document.selectCombination(std::nullopt);
    } else if (event->matches(QKeySequence::Copy)) {
        copy();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void CombinationsTable::refresh() {
    const QScopedValueRollback guard(m_following, true);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    m_model->display(outcome, m_results.isLagging());
    const Selection& selection = m_document.selection();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, selection) : nullptr;
    if (shown != nullptr && (selection.load || selection.combination)) {
        setCurrentIndex(m_model->index(static_cast<int>(shown - outcome->result->combinations.data()), 0));
    } else {
        clearSelection();
    }
}

void CombinationsTable::copy() {
    const CsvStyle style = CsvStyle::forClipboard(m_document.wording().decimalMark);
    QGuiApplication::clipboard()->setText(toQt(toCsv(m_model->asTable(), style)));
}

} // namespace prumo::ui
