#pragma once

#include "ui/window/building/list/building_model.h"

#include <QSortFilterProxyModel>

namespace prumo::ui {

/// Sorts the building's list, and keeps the rows that meet every criterion.
class BuildingFilter final : public QSortFilterProxyModel {
public:
    enum class Verdicts : std::uint8_t { Any, NotPassing, Passing };

    struct Criteria {
        QStringList words; ///< each must be somewhere in the row, in any letter case
        Verdicts verdicts = Verdicts::Any;
        std::optional<std::string> storey;
    };

    BuildingFilter(BuildingModel& model, QObject* parent);

    void setCriteria(Criteria criteria);

protected:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    [[nodiscard]] bool lessThan(const QModelIndex& one, const QModelIndex& other) const override;

private:
    const BuildingModel& m_model;
    Criteria m_criteria;
};

} // namespace prumo::ui
