#include "ui/window/building/list/building_filter.h"

namespace prumo::ui {

BuildingFilter::BuildingFilter(BuildingModel& model, QObject* parent) : QSortFilterProxyModel(parent), m_model(model) {
    setSourceModel(&model);
}

void BuildingFilter::setCriteria(Criteria criteria) {
    m_criteria = std::move(criteria);
    invalidateRowsFilter();
}

bool BuildingFilter::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    const Column* column = m_model.columnAt(row);
    const bool passes = m_model.standing(row) == BuildingModel::Standing::Passes;
    if (column == nullptr || (m_criteria.storey && column->storey != *m_criteria.storey) ||
        (m_criteria.verdicts != Verdicts::Any && passes != (m_criteria.verdicts == Verdicts::Passing))) {
        return false;
    }
    return std::ranges::all_of(m_criteria.words, [&](const QString& word) {
        for (int field = 0; field < BuildingModel::NotChecked; ++field) {
            if (m_model.text(row, field).contains(word, Qt::CaseInsensitive)) {
                return true;
            }
        }
        return false;
    });
}

bool BuildingFilter::lessThan(const QModelIndex& one, const QModelIndex& other) const {
    return m_model.sortsBefore(one.row(), other.row(), one.column());
}

} // namespace prumo::ui
