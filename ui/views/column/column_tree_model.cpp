#include "ui/views/column/column_tree_model.h"

#include "core/check/shown_verdict.h"
#include "core/output/check_wording.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/render/text/qt_wording.h"

#include <QPalette>

#include <algorithm>
#include <cmath>
#include <map>

namespace prumo::ui {

ColumnTreeModel::ColumnTreeModel(Document& document, Results& results, QObject* parent)
    : QAbstractItemModel(parent), m_document(document), m_results(results) {
    connect(&document, &Document::projectChanged, this, &ColumnTreeModel::readColumns);
    connect(&document, &Document::buildingChanged, this, &ColumnTreeModel::readColumns);
    connect(&document, &Document::columnsChanged, this, [this](const std::vector<ColumnId>& ids) {
        std::ranges::for_each(ids, [this](ColumnId id) { refreshRow(id); });
    });
    connect(&results, &Results::outcomeChanged, this, &ColumnTreeModel::refreshRow);
    connect(&results, &Results::laggingChanged, this, [this] { refreshRow(m_document.selection().column); });
    readColumns();
}

// An index's internal id is 0 at the top, and otherwise one more than its line's row.

ColumnId ColumnTreeModel::idAt(const QModelIndex& index) const {
    if (index.internalId() > 0) {
        return m_branches.at(index.internalId() - 1).ids.at(index.row());
    }
    return index.isValid() && m_branches.at(index.row()).line.empty() ? m_branches[index.row()].ids.front() : 0;
}

QModelIndex ColumnTreeModel::indexOf(ColumnId id) const {
    const auto found = m_places.find(id);
    if (found == m_places.end()) {
        return {};
    }
    const auto [branch, row] = found->second;
    return m_branches[branch].line.empty() ? index(branch, 0) : index(row, 0, index(branch, 0));
}

QModelIndex ColumnTreeModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex ColumnTreeModel::parent(const QModelIndex& index) const {
    return index.internalId() == 0 ? QModelIndex() : createIndex(static_cast<int>(index.internalId()) - 1, 0);
}

int ColumnTreeModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return static_cast<int>(m_branches.size());
    }
    return idAt(parent) == 0 ? static_cast<int>(m_branches[parent.row()].ids.size()) : 0;
}

QVariant ColumnTreeModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const bool isLine = idAt(index) == 0;
    if (isLine && role == Qt::DisplayRole) {
        return toQt(m_branches[index.row()].line);
    }
    const bool isOfVerdict = role == Qt::DecorationRole || role >= HeadlineRole;
    if (!isOfVerdict && role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole &&
        role != Qt::AccessibleDescriptionRole) {
        return {};
    }
    const bool isOfNumber = role == HeadlineRole || role == BriefRole;
    const Column* column = m_document.column(isLine ? worstOf(m_branches[index.row()], isOfNumber) : idAt(index));
    if (column == nullptr) {
        return {}; // the project has shrunk, and this model has yet to hear of it
    }
    if (isOfVerdict) {
        return verdictData(column->id, role);
    }
    if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) {
        return role == Qt::ToolTipRole ? asRichText(summary(*column)) : summary(*column);
    }
    return toQt(column->name);
}

QVariant ColumnTreeModel::verdictData(ColumnId id, int role) const {
    const Wording& wording = m_document.wording();
    const std::shared_ptr<const Outcome> outcome = m_results.outcome(id);
    const ColumnResult* result = outcome && outcome->result ? &*outcome->result : nullptr;
    VerdictLook look = OutcomeText::look(outcome.get(), wording);
    if (id == m_document.selection().column ? m_results.isLagging() : !m_results.isUpToDate(id)) {
        look = {look.word};
    } else if (result != nullptr && !result->assumptions.empty()) {
        look = {look.word, Tone::Caution, "exclamation-triangle-fill"};
    }
    switch (role) {
    case HeadlineRole:
        return OutcomeText::headline(outcome.get(), wording);
    case BriefRole:
        if (result != nullptr && result->overridingCheck() != nullptr) {
            return toQt(wording.text(result->overridingCheck()->label));
        }
        return result != nullptr && decidingRatio(*result) ? toQt(wording.ratio(result->nearestRatio())) : look.word;
    case VerdictColourRole:
        return toneColour(look.tone, {});
    default:
        return icon(look.icon, toneColour(look.tone, {}));
    }
}

ColumnId ColumnTreeModel::worstOf(const Branch& branch, bool byNumber) const {
    return std::ranges::max(branch.ids, {}, [this, byNumber](ColumnId id) {
        const std::shared_ptr<const Outcome> outcome = m_results.outcome(id);
        const bool isKnown = outcome && outcome->result;
        const bool isStale = id != m_document.selection().column && !m_results.isUpToDate(id);
        return std::tuple(isStale, !isKnown, isKnown && outcome->result->verdict != Verdict::Pass,
                          isKnown && !byNumber && !outcome->result->assumptions.empty(),
                          isKnown ? outcome->result->nearestRatio().value_or(HUGE_VAL) : 0.0);
    });
}

Qt::ItemFlags ColumnTreeModel::flags(const QModelIndex& index) const {
    return idAt(index) == 0 ? Qt::ItemIsEnabled : QAbstractItemModel::flags(index) | Qt::ItemIsEditable;
}

bool ColumnTreeModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    Column renamed = *m_document.column(idAt(index));
    renamed.name = value.toString().trimmed().toStdString();
    m_document.replaceColumns(tr("Rename a column"), {std::move(renamed)});
    return true;
}

void ColumnTreeModel::readColumns() {
    std::vector<Branch> branches;
    std::map<std::string_view, std::size_t> lines;
    decltype(m_places) places;
    for (const Column& column : m_document.project().columns) {
        const std::size_t place =
            column.line.empty() ? branches.size() : lines.emplace(column.line, branches.size()).first->second;
        if (place == branches.size()) {
            branches.push_back({column.line});
        }
        places[column.id] = {static_cast<int>(place), static_cast<int>(branches[place].ids.size())};
        branches[place].ids.push_back(column.id);
    }
    if (branches != m_branches) {
        beginResetModel();
        m_branches = std::move(branches);
        m_places = std::move(places);
        endResetModel();
    }
}

void ColumnTreeModel::refreshRow(ColumnId id) {
    for (QModelIndex each = indexOf(id); each.isValid(); each = each.parent()) {
        emit dataChanged(each, each);
    }
}

QString ColumnTreeModel::summary(const Column& column) const {
    const Wording wording = inTermsOf(column, m_document.wording());
    const std::shared_ptr<const Outcome> outcome = m_results.outcome(column.id);
    QStringList lines{toQt(column.name), OutcomeText::headline(outcome.get(), wording)};
    if (outcome && outcome->result) {
        lines << toQt(nearerLimitText(*outcome->result, wording));
    }
    if (outcome) {
        lines << OutcomeText::reason(*outcome, wording) << OutcomeText::assumptions(*outcome, wording)
              << OutcomeText::notChecked(*outcome, wording);
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace prumo::ui
