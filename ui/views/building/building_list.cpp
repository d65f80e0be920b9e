#include "ui/views/building/building_list.h"

#include "ui/kit/widgets/tables.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/building_model.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTableView>
#include <QToolButton>
#include <algorithm>

namespace prumo::ui {

BuildingList::BuildingList(Document& document, Results& results)
    : m_document(document), m_model(new BuildingModel(document, results, this)),
      m_filter(new BuildingFilter(*m_model, this)), m_bar(new QHBoxLayout), m_search(new QLineEdit),
      m_verdicts(new QComboBox), m_storeys(new QComboBox), m_table(new QTableView) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(m_bar);
    column->addWidget(m_table);
    // Before the table connects to the same signal, since it moves its highlight when rows go.
    connect(m_filter, &QAbstractItemModel::rowsAboutToBeRemoved, this, [this] { m_rowsAreChanging = true; });
    setUpFilters();
    setUpTable();
    connect(m_filter, &QAbstractItemModel::rowsRemoved, this, [this] {
        m_rowsAreChanging = false;
        followDocument();
    });
    connect(m_filter, &QAbstractItemModel::rowsInserted, this, &BuildingList::followDocument);
    connect(&document, &Document::buildingChanged, this, &BuildingList::listStoreys);
    connect(&document, &Document::selectionChanged, this, &BuildingList::followDocument);
    connect(m_filter, &QAbstractItemModel::modelReset, this, &BuildingList::followDocument);
    listStoreys();
    followDocument();
}

void BuildingList::setUpFilters() {
    m_bar->setContentsMargins(6, 0, 6, 0);
    m_bar->setSpacing(4);
    const auto add = [this](QWidget* field, const char* id, const QString& name, const QString& tip) {
        field->setObjectName(id);
        field->setAccessibleName(name);
        field->setToolTip(tip);
        m_bar->addWidget(field);
    };
    add(m_search, "building-search", tr("Search"),
        tr("Show only the rows that hold all these words. A check's name finds those that do not pass it"));
    add(m_verdicts, "building-verdicts", tr("Verdict"), tr("Show only the columns with this verdict"));
    add(m_storeys, "building-storeys", tr("Storey"), tr("Show only the columns of this storey"));
    m_bar->addStretch();
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(200);
    m_verdicts->addItems({tr("Any verdict"), tr("Not passing"), tr("Passing")});
    connect(m_search, &QLineEdit::textChanged, this, &BuildingList::applyFilters);
    connect(m_verdicts, &QComboBox::activated, this, &BuildingList::applyFilters);
    connect(m_storeys, &QComboBox::activated, this, &BuildingList::applyFilters);
}

void BuildingList::setUpTable() {
    m_table->setObjectName("building-table");
    m_table->setAccessibleName(tr("Every column"));
    makeCompact(*m_table);
    m_table->setModel(m_filter);
    m_table->setItemDelegate(new TypingDelegate(this));
    m_table->setIconSize({14, 14});
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    QHeaderView* header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSortIndicator(-1, Qt::AscendingOrder); // the project's order, until a heading is clicked
    header->setSortIndicatorClearable(true);
    header->setStretchLastSection(true);
    m_table->setSortingEnabled(true);
    int field = 0;
    for (const int characters : {15, 7, 10, 8, 14, 11, 16, 12, 14, 22}) {
        m_table->setColumnWidth(field++, fontMetrics().horizontalAdvance(u'0') * characters);
    }
    for (const Named<Verdict>& verdict : Names<Verdict>::all) {
        constexpr int iconAndMargins = 34;
        const int needed =
            fontMetrics().horizontalAdvance(toQt(m_document.wording().text(verdict.label) + " (!)")) + iconAndMargins;
        m_table->setColumnWidth(BuildingModel::Judgement,
                                std::max(m_table->columnWidth(BuildingModel::Judgement), needed));
    }
    const auto showWhatIsUsed = [this] {
        m_table->setColumnHidden(
            BuildingModel::Group,
            std::ranges::all_of(m_document.project().columns, [](const Column& each) { return each.group.empty(); }));
        using enum BuildingModel::Field;
        if (m_table->isColumnHidden(InFire) == m_model->hasAnyFire()) { // it takes its width from the next
            const int both = m_table->columnWidth(InFire) + m_table->columnWidth(Governing);
            m_table->setColumnHidden(InFire, !m_model->hasAnyFire());
            m_table->setColumnWidth(Governing, both - m_table->columnWidth(InFire));
        }
    };
    connect(m_filter, &QAbstractItemModel::modelReset, this, showWhatIsUsed);
    connect(&m_document, &Document::columnsChanged, this, showWhatIsUsed);
    showWhatIsUsed();
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BuildingList::selectionChanged);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BuildingList::followHighlight);
    connect(m_table, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) {
        if (!cell.flags().testFlag(Qt::ItemIsEditable)) {
            emit opened();
        }
    });
}

void BuildingList::keyPressEvent(QKeyEvent* event) {
    if (m_table->hasFocus() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        m_document.selectColumn(idAt(m_table->currentIndex()));
        emit opened();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void BuildingList::addCommand(QAction* action) {
    m_table->addAction(action);
    QToolButton* button = buttonFor(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_bar->addWidget(button);
}

void BuildingList::addMoreCommands(const QList<QAction*>& actions) {
    auto* button = new QToolButton;
    button->setText(tr("More"));
    button->setToolTip(tr("More commands for the selected columns"));
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->setToolTipsVisible(true);
    button->menu()->addActions(actions);
    for (QAction* action : actions) {
        action->setShortcutContext(Qt::WidgetShortcut);
    }
    m_table->addActions(actions);
    m_bar->addWidget(button);
}

bool BuildingList::hasSelection() const {
    return m_table->selectionModel()->hasSelection();
}

QModelIndex BuildingList::shownIndex(ColumnId id) const {
    return m_filter->mapFromSource(m_model->indexOf(id));
}

ColumnId BuildingList::idAt(const QModelIndex& shown) const {
    const Column* column = shown.isValid() ? m_model->columnAt(m_filter->mapToSource(shown).row()) : nullptr;
    return column == nullptr ? 0 : column->id;
}

std::vector<ColumnId> BuildingList::selected() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.insert(row);
        }
    }
    std::vector<ColumnId> ids;
    std::ranges::transform(rows, std::back_inserter(ids), [this](int row) { return idAt(m_filter->index(row, 0)); });
    std::erase(ids, 0);
    return ids;
}

void BuildingList::select(const std::vector<ColumnId>& ids) {
    QItemSelection rows;
    for (const ColumnId id : ids) {
        rows.select(shownIndex(id), shownIndex(id));
    }
    m_table->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    followDocument();
}

QString BuildingList::summary() const {
    using enum BuildingModel::Standing;
    std::map<BuildingModel::Standing, int> counts;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        ++counts[m_model->standing(row)];
    }
    QStringList parts{tr("Shown: %1 of %2").arg(m_filter->rowCount()).arg(m_model->rowCount())};
    for (const auto& [standing, text] :
         {std::pair(Passes, tr("Pass: %1")), std::pair(Fails, tr("Fail: %1")),
          std::pair(OutOfScope, tr("Out of scope: %1")), std::pair(NeedsInput, tr("Need input: %1")),
          std::pair(BadInput, tr("Bad input: %1")), std::pair(Unchecked, tr("Waiting: %1"))}) {
        if (counts[standing] > 0) {
            parts.append(text.arg(counts[standing]));
        }
    }
    return parts.replaceInStrings(u" ", u"\u00A0").join(QStringLiteral("  ·  ")); // a count wraps whole
}

void BuildingList::listStoreys() {
    const QVariant chosen = m_storeys->currentData();
    m_storeys->clear();
    m_storeys->addItem(tr("All storeys"));
    for (const std::string& storey : m_document.building().storeys()) {
        m_storeys->insertItem(1, toQt(storey), toQt(storey));
    }
    m_storeys->setCurrentIndex(std::max(0, m_storeys->findData(chosen)));
    if (m_storeys->currentData() != chosen) {
        applyFilters();
    }
}

void BuildingList::applyFilters() {
    m_filter->setCriteria(
        {m_search->text().split(u' ', Qt::SkipEmptyParts),
         static_cast<BuildingFilter::Verdicts>(m_verdicts->currentIndex()),
         m_storeys->currentIndex() > 0 ? std::optional(m_storeys->currentText().toStdString()) : std::nullopt});
    emit filtered();
}

bool BuildingList::isHighlighted(ColumnId id) const {
    const QModelIndex row = shownIndex(id);
    return row.isValid() && m_table->selectionModel()->isSelected(row);
}

void BuildingList::followDocument() {
    const QModelIndex row = shownIndex(m_document.selection().column);
    if (!row.isValid()) {
        m_table->selectionModel()->clear();
    } else if (!m_table->selectionModel()->isSelected(row)) {
        m_table->selectionModel()->setCurrentIndex(row,
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    } else if (idAt(m_table->currentIndex()) != m_document.selection().column) {
        m_table->selectionModel()->setCurrentIndex(row, QItemSelectionModel::NoUpdate);
    }
    emit selectionChanged(); // a reset of the model clears the highlight in silence
}

/// Qt's current row will not do for this: filters and the focus move it without highlighting it, and a click on it
/// then does not move it.
void BuildingList::followHighlight() {
    if (m_rowsAreChanging || !hasSelection()) {
        return;
    }
    if (const ColumnId clicked = idAt(m_table->currentIndex()); isHighlighted(clicked)) {
        m_document.selectColumn(clicked);
    } else if (!isHighlighted(m_document.selection().column)) {
        m_document.selectColumn(selected().front());
    }
}

} // namespace prumo::ui
