#include "core/codes/combining/sums.h"
#include "core/base/traced.h"
#include "core/base/wording.h"
#include "core/codes/combining/load_sums.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

std::optional<double> combinedShear(const Column& column, std::span<const FactoredLoad> loads, Axis axis) {
    std::optional<double> given;
    MomentDiagram rest;
    for (const FactoredLoad& each : loads) {
        const Load& load = column.loads[each.index];
        if (const std::optional<double> shear = givenShear(load, axis)) {
            given = given.value_or(0.0) + each.factor * *shear;
        } else {
            rest = rest + load.totalMoments(axis).scaled(each.factor);
        }
    }
    if (given && steepestRise(rest) > 0.0) {
        if (!column.member) {
            return std::nullopt;
        }
        // A typed shear's sign may follow any convention, so the parts add as magnitudes.
        *given += std::copysign(steepestRise(rest) / column.member->length, *given);
    }
    return given;
}

} // namespace

std::string loadName(const Column& column, std::size_t index) {
    return column.loads[index].name.empty() ? fmt::format("#{}", index + 1) : column.loads[index].name;
}

Combination designCombination(const Column& column, std::size_t index) {
    const Load& load = column.loads[index];
    Actions actions = sumOf(column, std::array{FactoredLoad{index}});
    actions.sustainedRatio = load.sustainedRatio.value_or(Load::defaultSustainedRatio);
    return {loadName(column, index), {{load.id}}, true, actions};
}

std::vector<Combination> designCombinations(const Column& column) {
    std::vector<Combination> combinations;
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        if (column.loads[index].isFactored() && !isSwitchedOff(column, std::array{FactoredLoad{index}})) {
            combinations.push_back(designCombination(column, index));
        }
    }
    return combinations;
}

MomentDiagram swayPartOf(const Load& load, Axis axis) {
    const bool allSways = !load.givesSway(axis) && (load.isFactored() || load.traits().isLateral);
    const MomentDiagram moments = allSways ? load.totalMoments(axis) : load.swayMoments[axis];
    return {moments.top, moments.bottom};
}

double steepestRise(const MomentDiagram& moments) {
    const double sag = moments.middle() - (moments.top + moments.bottom) / 2.0;
    return std::abs(moments.top - moments.bottom) + 4.0 * std::abs(sag);
}

MemberForces forcesOf(const Column& column, std::span<const FactoredLoad> loads, double FactoredLoad::* factor) {
    MemberForces sum;
    for (const FactoredLoad& each : loads) {
        const Load& load = column.loads[each.index];
        sum.n += each.*factor * load.n;
        for (const Axis axis : bothAxes) {
            sum.moments[axis] = sum.moments[axis] + load.totalMoments(axis).scaled(each.*factor);
        }
    }
    return sum;
}

Actions sumOf(const Column& column, std::span<const FactoredLoad> loads) {
    const MemberForces forces = forcesOf(column, loads, &FactoredLoad::factor);
    Actions sum{forces.n, forces.moments};
    for (const Axis axis : bothAxes) {
        for (const FactoredLoad& each : loads) {
            sum.swayPart[axis] = sum.swayPart[axis] + swayPartOf(column.loads[each.index], axis).scaled(each.factor);
        }
        sum.shear[axis] = combinedShear(column, loads, axis);
    }
    return sum;
}

Combination namedCombination(const Column& column, std::vector<FactoredLoad> loads, const Actions& actions,
                             Naming naming) {
    std::ranges::sort(loads, {},
                      [&](const FactoredLoad& each) { return std::pair(column.loads[each.index].kind, each.index); });
    Combination combination{.actions = actions};
    combination.terms.reserve(loads.size());
    for (const FactoredLoad& each : loads) {
        combination.terms.push_back({column.loads[each.index].id, each.factor});
    }
    if (naming == Naming::Worded) {
        for (const FactoredLoad& each : loads) {
            combination.sum.push_back({each.factor, loadName(column, each.index)});
        }
        combination.name = Wording().sum(combination.sum);
    }
    return combination;
}

double largestResultantMoment(const MemberForces& forces) {
    const auto& [x, y] = forces.moments;
    const int intervals = x.mid || y.mid ? 32 : 1; // straight diagrams are largest at an end
    double largest = 0.0;
    for (int i = 0; i <= intervals; ++i) {
        const double height = static_cast<double>(i) / intervals;
        largest = maxOf(largest, squared(x.at(height)) + squared(y.at(height)));
    }
    return std::sqrt(largest);
}

double sustainedShare(double sustained, double whole) {
    if (sustained <= 0.0 || whole < 0.0) {
        return 0.0;
    }
    return sustained < whole ? sustained / whole : 1.0;
}

} // namespace prumo
