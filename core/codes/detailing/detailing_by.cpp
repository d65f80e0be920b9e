#include "core/codes/detailing/detailing_by.h"

namespace prumo {

DetailingLimits limitsFrom(const DetailingBounds<double>& bounds, double tieDiameter) {
    using Limit = DetailingBounds<double>::Limit;
    const auto least = [](const Limit& limit) { return limit ? limit->value : 0.0; };
    const auto largest = [](const Limit& limit) { return limit ? limit->value : DetailingLimits::none; };
    const double tieSpacing = std::min(largest(bounds.largestTieSpacing), largest(bounds.confiningTieSpacing));
    return {.leastBarDiameter = least(bounds.leastBarDiameter),
            .largestBarDiameter = largest(bounds.largestBarDiameter),
            .leastBarCount = static_cast<int>(least(bounds.leastBarCount)),
            .leastClearSpacing = least(bounds.leastClearSpacing),
            .largestBarSpacing = largest(bounds.largestBarSpacing),
            .largestSteel = largest(bounds.largestSteel),
            .largestSteelAtLaps = largest(bounds.largestSteelAtLaps),
            .leastCover = std::max(least(bounds.leastCover), least(bounds.leastBarCover) - tieDiameter),
            .leastTieDiameter = least(bounds.leastTieDiameter),
            .largestTieSpacing = tieSpacing,
            .endTieSpacing = std::min(largest(bounds.endTieSpacing), tieSpacing),
            .endZoneLength = least(bounds.endZoneLength)};
}

} // namespace prumo
