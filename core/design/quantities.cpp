#include "core/design/quantities.h"

#include "core/design/bar_schedule.h"

namespace prumo {

Quantities quantitiesOf(const Column& column, const Rates& rates, const CageDemands& cage) {
    return quantitiesWith(barSchedule(column, CageDemands{BarStress::Compression, cage.heldForShear}), column, rates);
}

Quantities quantitiesWith(const BarSchedule& schedule, const Column& column, const Rates& rates) {
    const SectionProperties gross = propertiesOf(column.section);
    Quantities result{.length = schedule.height,
                      .concreteVolume = gross.area * schedule.height,
                      .formworkArea = gross.perimeter * schedule.height};
    for (const ScheduledBar& bar : schedule.bars) {
        (bar.kind == ScheduledBar::Kind::Longitudinal ? result.barMass : result.tieMass) += bar.mass();
    }
    const double cubicMetres = result.concreteVolume / (unit::metre * unit::metre * unit::metre);
    const double aboveC30 = column.concrete.fck - 30.0;
    result.cost = cubicMetres * (rates.concretePrice + aboveC30 * rates.concretePricePerMpa) +
                  result.steelMass() * rates.steelPrice +
                  result.formworkArea / (unit::metre * unit::metre) * rates.formworkPrice;
    result.carbon = cubicMetres * (rates.concreteCarbon + aboveC30 * rates.concreteCarbonPerMpa) +
                    result.steelMass() * rates.steelCarbon;
    return result;
}

} // namespace prumo
