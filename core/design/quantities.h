#pragma once

#include "core/codes/finding.h"
#include "core/model/column.h"
#include "core/model/project.h"

namespace prumo {

struct BarSchedule;

/// What one column takes, over its length, or over one metre where it has no member.
struct Quantities {
    double length = 0.0;
    double barMass = 0.0; ///< with laps as for bars in compression
    double tieMass = 0.0; ///< with cross-ties and hooks
    double concreteVolume = 0.0;
    double formworkArea = 0.0;
    double cost = 0.0;
    double carbon = 0.0; ///< kg CO₂e
    double labour = 0.0; ///< under design criteria: the mass of steel that costs as much. `cost` includes it

    [[nodiscard]] double steelMass() const { return barMass + tieMass; }
    /// What layouts are ranked by.
    [[nodiscard]] double effort() const { return steelMass() + labour; }
};

/// Of a valid column. The end zones, and the cross-ties that the loads add, come from a check's `cage`.
[[nodiscard]] Quantities quantitiesOf(const Column& column, const Rates& rates = {}, const CageDemands& cage = {});

/// Of a valid column whose steel is known, as from `lineSchedules`.
[[nodiscard]] Quantities quantitiesWith(const BarSchedule& schedule, const Column& column, const Rates& rates,
                                        const std::optional<DesignCriteria>& criteria = {});

/// For ranking a layout apart from its line. With no criteria, laps count as for bars in compression.
[[nodiscard]] Quantities quantitiesForRanking(const Column& column, const CageDemands& cage, const Rates& rates,
                                              const std::optional<DesignCriteria>& criteria);

} // namespace prumo
