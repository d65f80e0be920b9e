#include "ui/views/column/column_list.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QShortcut>
#include <QTableView>
#include <QToolButton>

namespace prumo::ui {

ColumnListModel::ColumnListModel(Document& document, Results& results, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_results(results) {
    connect(&document, &Document::projectChanged, this, &ColumnListModel::readColumns);
    connect(&document, &Document::columnsChanged, this, [this](const std::vector<ColumnId>& ids) {
        std::ranges::for_each(ids, [this](ColumnId id) { refreshRow(id); });
    });
    connect(&results, &Results::outcomeChanged, this, &ColumnListModel::refreshRow);
    connect(&results, &Results::laggingChanged, this, [this] { refreshRow(m_document.selection().column); });
    readColumns();
}

QModelIndex ColumnListModel::indexOf(ColumnId id) const {
    const auto found = m_rows.find(id);
    return found == m_rows.end() ? QModelIndex() : index(found->second, Name);
}

int ColumnListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
}

int ColumnListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FieldCount;
}

QVariant ColumnListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Name"), tr("Verdict"), tr("Utilisation")}.at(section);
}

QVariant ColumnListModel::data(const QModelIndex& index, int role) const {
    const std::vector<Column>& columns = m_document.project().columns;
    if (index.row() >= std::ssize(columns)) {
        return {}; // the project has shrunk, and this model has yet to hear of it
    }
    const Column& column = columns[index.row()];
    const std::shared_ptr<const Outcome> outcome = m_results.outcome(column.id);
    const auto look = [&] {
        VerdictLook verdict = OutcomeText::look(outcome.get(), m_document.wording());
        if (outcome && outcome->result && !outcome->result->assumptions.empty()) {
            verdict = {verdict.word, Tone::Caution, "exclamation-triangle-fill"};
        }
        const bool outOfDate =
            column.id == m_document.selection().column ? m_results.isLagging() : !m_results.isUpToDate(column.id);
        return outOfDate ? VerdictLook{verdict.word} : verdict;
    };
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        if (index.column() == Utilisation) {
            return outcome && outcome->result ? toQt(m_document.wording().ratio(outcome->result->utilisation)) : "";
        }
        return index.column() == Name ? toQt(column.name) : look().word;
    case Qt::DecorationRole:
        return index.column() == Name ? icon(look().icon, toneColour(look().tone, {})) : QVariant();
    case Qt::ForegroundRole:
        return index.column() == Name ? QVariant() : toneColour(look().tone, {});
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (index.column() == Name ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    case Qt::ToolTipRole:
        return asRichText(summary(column, outcome.get()));
    default:
        return {};
    }
}

Qt::ItemFlags ColumnListModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.column() == Name ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ColumnListModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    Column renamed = m_document.project().columns.at(index.row());
    renamed.name = value.toString().trimmed().toStdString();
    m_document.replaceColumns(tr("Rename a column"), {std::move(renamed)});
    return true;
}

void ColumnListModel::readColumns() {
    beginResetModel();
    m_ids.clear();
    m_rows.clear();
    for (const Column& column : m_document.project().columns) {
        m_rows.emplace(column.id, rowCount());
        m_ids.push_back(column.id);
    }
    endResetModel();
}

void ColumnListModel::refreshRow(ColumnId id) {
    if (const QModelIndex first = indexOf(id); first.isValid()) {
        emit dataChanged(first, first.siblingAtColumn(FieldCount - 1));
    }
}

QString ColumnListModel::summary(const Column& column, const Outcome* outcome) const {
    QStringList lines{toQt(column.name), OutcomeText::look(outcome, m_document.wording()).word};
    if (outcome != nullptr) {
        lines << OutcomeText::reason(*outcome, m_document.wording())
              << OutcomeText::assumptions(*outcome, m_document.wording())
              << OutcomeText::notChecked(*outcome, m_document.wording());
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

ColumnList::ColumnList(MainWindow& window) : m_document(window.document()), m_table(new QTableView) {
    Document& document = window.document();
    auto* model = new ColumnListModel(document, window.results(), this);
    m_table->setObjectName("columns-table");
    m_table->setAccessibleName(tr("Columns"));
    makeCompact(*m_table);
    m_table->setModel(model);
    m_table->setItemDelegate(new TypingDelegate(this));
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTextElideMode(Qt::ElideMiddle); // names differ at both ends: "C1 Storey 12"
    m_table->setIconSize({14, 14});
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->horizontalHeader()->hide();
    m_table->horizontalHeader()->setSectionResizeMode(ColumnListModel::Name, QHeaderView::Stretch);
    const QString longestVerdict = QString::fromStdString(document.wording().text(namesOf(Verdict::OutOfScope).label));
    m_verdictWidth = fontMetrics().horizontalAdvance(longestVerdict) + 8;
    m_table->setColumnWidth(ColumnListModel::Judgement, m_verdictWidth);
    m_table->setColumnWidth(ColumnListModel::Utilisation, fontMetrics().horizontalAdvance("00.00") + 8);

    auto* title = new QLabel(QStringLiteral("<b>%1</b>").arg(tr("Columns")));
    auto* header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->addWidget(title, 1);
    for (const char* id : {"add-column", "duplicate-column", "rename-column", "delete-column"}) {
        m_table->addAction(window.findChild<QAction*>(id));
        header->addWidget(buttonFor(m_table->actions().last()));
    }
    new QShortcut(QKeySequence::Delete, m_table, m_table->actions().last(), &QAction::trigger, Qt::WidgetShortcut);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(m_table);

    const auto followSelection = [this, model, &document] {
        const QModelIndex current = model->indexOf(document.selection().column);
        if (current.row() != m_table->currentIndex().row()) {
            m_table->setCurrentIndex(current);
        }
    };
    connect(model, &QAbstractItemModel::modelReset, this, followSelection);
    connect(model, &QAbstractItemModel::modelReset, this, &ColumnList::makeRoomForNames);
    connect(&document, &Document::selectionChanged, this, followSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [model, &document](const QModelIndex& current) {
                if (current.isValid()) {
                    document.selectColumn(model->idAt(current.row()));
                }
            });
    followSelection();
}

void ColumnList::resizeEvent(QResizeEvent* /*event*/) {
    makeRoomForNames();
}

void ColumnList::makeRoomForNames() {
    const std::vector<Column>& columns = m_document.project().columns;
    const auto longest = std::ranges::max_element(columns, {}, [](const Column& each) { return each.name.size(); });
    constexpr int margins = 12;
    const int room = width() - m_table->verticalScrollBar()->sizeHint().width() - m_table->iconSize().width() -
                     margins - m_verdictWidth - m_table->columnWidth(ColumnListModel::Utilisation);
    m_table->setColumnHidden(ColumnListModel::Judgement,
                             longest != columns.end() && fontMetrics().horizontalAdvance(toQt(longest->name)) > room);
}

void ColumnList::rename() {
    m_table->setFocus();
    m_table->edit(m_table->currentIndex().siblingAtColumn(ColumnListModel::Name));
}

} // namespace prumo::ui
