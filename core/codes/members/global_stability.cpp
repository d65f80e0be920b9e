#include "core/codes/members/global_stability.h"

#include <algorithm>
#include <numeric>

namespace prumo {
namespace {

struct BaseMoments {
    double overturning = 0.0;
    double added = 0.0;
};

BaseMoments baseMomentsOf(std::span<const Floor> floors) {
    BaseMoments sum;
    for (const Floor& floor : floors) {
        sum.overturning += floor.horizontalForce * floor.level;
        sum.added += floor.verticalForce * floor.displacement;
    }
    return sum;
}

std::vector<Floor> downwards(std::span<const Floor> floors) {
    std::vector<Floor> sorted(floors.begin(), floors.end());
    std::ranges::sort(sorted, std::greater{}, &Floor::level);
    return sorted;
}

double largestStabilityIndex(const std::vector<Floor>& fromTheTop) {
    double largest = 0.0;
    double weight = 0.0;
    double shear = 0.0;
    for (std::size_t i = 0; i < fromTheTop.size(); ++i) {
        const Floor& floor = fromTheTop[i];
        const Floor below = i + 1 < fromTheTop.size() ? fromTheTop[i + 1] : Floor{};
        weight += floor.verticalForce;
        shear += floor.horizontalForce;
        if (shear != 0.0) {
            const double drift = floor.displacement - below.displacement;
            largest = std::max(largest, std::abs(weight * drift / (shear * (floor.level - below.level))));
        }
    }
    return largest;
}

} // namespace

std::optional<Message> floorsProblem(std::span<const Floor> floors, double leastWeight) {
    const std::vector<Floor> sorted = downwards(floors);
    if (sorted.empty() || sorted.back().level <= 0.0 ||
        std::ranges::adjacent_find(sorted, {}, &Floor::level) != sorted.end()) {
        return Message{"floors.levels", PRUMO_TEXT("core", "Each floor needs a level of its own, measured from the "
                                                           "base and not from the floor below.")};
    }
    const BaseMoments moments = baseMomentsOf(floors);
    if (moments.overturning == 0.0 || !(moments.added / moments.overturning >= 0.0) ||
        std::ranges::any_of(floors, [](const Floor& floor) { return floor.verticalForce < 0.0; })) {
        return Message{"floors.signs", PRUMO_TEXT("core", "Give horizontal forces and displacements the same sign, "
                                                          "and vertical forces a positive one.")};
    }
    if (moments.added / moments.overturning >= 1.0) {
        return Message{"floors.unstable", PRUMO_TEXT("core", "The added moment exceeds the overturning moment, so the "
                                                             "building is unstable. Check the units.")};
    }
    if (std::accumulate(floors.begin(), floors.end(), 0.0,
                        [](double sum, const Floor& floor) { return sum + floor.verticalForce; }) < leastWeight) {
        return Message{"floors.light",
                       PRUMO_TEXT("core", "The floors together weigh less than this one column carries. Give the whole "
                                          "building's vertical forces, and check their unit.")};
    }
    // A share of the level. Stiff frames drift ten times as much, and metres typed for millimetres give less.
    constexpr double leastDrift = 1e-5;
    if (std::ranges::all_of(
            floors, [](const Floor& floor) { return std::abs(floor.displacement) < leastDrift * floor.level; })) {
        return Message{"floors.rigid",
                       PRUMO_TEXT("core", "The displacements are too small for a frame that sways. Check their unit.")};
    }
    return std::nullopt;
}

GlobalStability globalStability(std::span<const Floor> floors) {
    const auto [overturning, added] = baseMomentsOf(floors);
    return {1.0 / (1.0 - added / overturning), largestStabilityIndex(downwards(floors)), overturning, added};
}

void traceStabilityIndex(Trace& sheet, std::span<const Floor> floors, std::string_view clause) {
    sheet.step({"floors.index", "Q", PRUMO_TEXT("core", "Largest stability index of a storey"), clause},
               globalStability(floors).stabilityIndex);
}

} // namespace prumo
