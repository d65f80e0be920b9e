#include "core/codes/common/frame/global_stability.h"

#include <algorithm>

namespace prumo {

GlobalStability globalStability(std::span<const Floor> floors) {
    std::vector<Floor> downwards(floors.begin(), floors.end());
    std::ranges::sort(downwards, std::greater{}, &Floor::level);
    GlobalStability result;
    double weight = 0.0;
    double shear = 0.0;
    for (std::size_t i = 0; i < downwards.size(); ++i) {
        const Floor& floor = downwards[i];
        const Floor below = i + 1 < downwards.size() ? downwards[i + 1] : Floor{};
        result.overturningMoment += floor.horizontalForce * floor.level;
        result.addedMoment += floor.verticalForce * floor.displacement;
        weight += floor.verticalForce;
        shear += floor.horizontalForce;
        if (shear != 0.0 && floor.level > below.level) {
            const double drift = floor.displacement - below.displacement;
            const double index = std::abs(weight * drift / (shear * (floor.level - below.level)));
            result.stabilityIndex = std::max(result.stabilityIndex.value_or(0.0), index);
        }
    }
    const double ratio = result.addedMoment / result.overturningMoment;
    if (ratio >= 0.0 && ratio < 1.0) {
        result.gammaZ = 1.0 / (1.0 - ratio);
    }
    return result;
}

} // namespace prumo
