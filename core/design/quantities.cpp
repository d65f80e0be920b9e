#include "core/design/quantities.h"

#include "core/design/bar_schedule.h"

namespace prumo {

Quantities quantitiesOf(const Column& column, const Rates& rates, const CageDemands& cage) {
    CageDemands counted = cage;
    if (cage.endZoneLength == 0.0) { // a ductile frame's laps are always in tension, and have close hoops along them
        counted.atLaps = BarStress::Compression;
    }
    return quantitiesWith(barSchedule(column, counted), column, rates);
}

Quantities quantitiesWith(const BarSchedule& schedule, const Column& column, const Rates& rates,
                          const std::optional<DesignCriteria>& criteria) {
    const SectionProperties gross = propertiesOf(column.section);
    Quantities result{.length = schedule.height,
                      .concreteVolume = gross.area * schedule.height,
                      .formworkArea = gross.perimeter * schedule.height};
    for (const ScheduledBar& bar : schedule.bars) {
        const bool isBar = bar.kind == ScheduledBar::Kind::Longitudinal;
        (isBar ? result.barMass : result.tieMass) += bar.mass();
        if (criteria) {
            result.labour += bar.count * (isBar ? criteria->labourPerBar.value_or(DesignCriteria::usualLabourPerBar)
                                                : criteria->labourPerTie.value_or(DesignCriteria::usualLabourPerTie));
        }
    }
    const double cubicMetres = result.concreteVolume / (unit::metre * unit::metre * unit::metre);
    const double aboveC30 = column.concrete.fck - 30.0;
    result.cost = cubicMetres * (rates.concretePrice + aboveC30 * rates.concretePricePerMpa) +
                  result.effort() * rates.steelPrice +
                  result.formworkArea / (unit::metre * unit::metre) * rates.formworkPrice;
    result.carbon = cubicMetres * (rates.concreteCarbon + aboveC30 * rates.concreteCarbonPerMpa) +
                    result.steelMass() * rates.steelCarbon;
    return result;
}

Quantities quantitiesForRanking(const Column& column, const CageDemands& cage, const Rates& rates,
                                const std::optional<DesignCriteria>& criteria) {
    return criteria ? quantitiesWith(barSchedule(column, cage), column, rates, criteria)
                    : quantitiesOf(column, rates, cage);
}

} // namespace prumo
