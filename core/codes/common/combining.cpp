#include "core/codes/common/combining.h"

#include "core/codes/common/frame/sway.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

std::string loadName(const Column& column, const Load& load) {
    return load.name.empty() ? fmt::format("#{}", &load - column.loads.data() + 1) : load.name;
}

/// The shear that goes with the moments about an axis.
const std::optional<double>& givenShear(const Load& load, Axis axis) {
    return axis == Axis::X ? load.vy : load.vx;
}

std::optional<double> combinedShear(const Column& column, std::span<const FactoredLoad> loads, Axis axis) {
    std::optional<double> given;
    MomentDiagram rest;
    for (const auto& [load, factor] : loads) {
        if (const std::optional<double>& shear = givenShear(*load, axis)) {
            given = given.value_or(0.0) + factor * *shear;
        } else {
            rest = rest + load->totalMoments(axis).scaled(factor);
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

std::vector<Combination> designCombinations(const Column& column) {
    std::vector<Combination> combinations;
    const PerAxis<bool> separated{separatesSway(column, Axis::X), separatesSway(column, Axis::Y)};
    for (const Load& load : column.loads) {
        if (load.kind == LoadKind::Design) {
            Actions actions = sumOf(column, std::array{FactoredLoad{&load}});
            actions.sustainedRatio = load.sustainedRatio.value_or(Load::defaultSustainedRatio);
            for (const Axis axis : bothAxes) {
                if (!separated[axis]) {
                    actions.swayPart[axis] = {actions.moments[axis].top, actions.moments[axis].bottom};
                }
            }
            combinations.push_back({loadName(column, load), {{load.id}}, true, actions});
        }
    }
    return combinations;
}

double steepestRise(const MomentDiagram& moments) {
    const double sag = moments.middle() - (moments.top + moments.bottom) / 2.0;
    return std::abs(moments.top - moments.bottom) + 4.0 * std::abs(sag);
}

Actions sumOf(const Column& column, std::span<const FactoredLoad> loads) {
    Actions sum;
    for (const auto& [load, factor] : loads) {
        sum.n += factor * load->n;
        for (const Axis axis : bothAxes) {
            sum.moments[axis] = sum.moments[axis] + load->totalMoments(axis).scaled(factor);
            const MomentDiagram sway =
                load->kind == LoadKind::Wind ? load->totalMoments(axis) : load->swayMoments[axis];
            sum.swayPart[axis] = sum.swayPart[axis] + MomentDiagram{factor * sway.top, factor * sway.bottom};
        }
    }
    sum.shear = {combinedShear(column, loads, Axis::X), combinedShear(column, loads, Axis::Y)};
    return sum;
}

void addCombination(std::vector<Combination>& combinations, const Column& column, std::vector<FactoredLoad> loads,
                    double sustainedRatio) {
    std::erase_if(loads, [](const FactoredLoad& each) { return each.factor == 0.0; });
    std::ranges::sort(loads, {}, [](const FactoredLoad& each) { return std::pair(each.load->kind, each.load); });
    Combination combination{.actions = sumOf(column, loads)};
    combination.actions.sustainedRatio = sustainedRatio;
    for (const auto& [load, factor] : loads) {
        const std::string_view plus = combination.terms.empty() ? "" : " + ";
        const std::string_view minus = combination.terms.empty() ? "−" : " − ";
        combination.name +=
            fmt::format("{}{:.4g} {}", factor < 0.0 ? minus : plus, std::abs(factor), loadName(column, *load));
        combination.terms.push_back({load->id, factor});
    }
    if (!loads.empty() && std::ranges::find(combinations, combination) == combinations.end()) {
        combinations.push_back(std::move(combination));
    }
}

double sustainedShare(double sustained, double whole) {
    return whole > 0.0 ? std::clamp(sustained / whole, 0.0, 1.0) : 0.0;
}

std::vector<Combination> combineWithLeadingAction(const Column& column, const LeadingActionRules& rules) {
    std::vector<Combination> combinations = designCombinations(column);
    const auto add = [&](std::vector<FactoredLoad> design, const LoadPattern& pattern, std::size_t leading) {
        std::vector<FactoredLoad> lasting = design;
        std::ranges::for_each(lasting, [](FactoredLoad& each) { each.factor = 1.0; });
        for (std::size_t i = 0; i < pattern.size(); ++i) {
            const LeadingActionRules::Psi psi = rules.psi(pattern[i]);
            for (const auto& [load, sense] : pattern[i].loads) {
                design.push_back({load, sense * rules.variable * (i == leading ? 1.0 : psi.combination)});
                lasting.push_back({load, sense * psi.quasiPermanent});
            }
        }
        const double sustained = rules.sustainedRatio(sumOf(column, design), sumOf(column, lasting));
        addCombination(combinations, column, std::move(design), sustained);
    };
    const std::vector<LoadPattern> patterns = variablePatterns(column.loads);
    for (const auto& permanent : permanentChoices(column.loads, rules.unfavourable, rules.favourable)) {
        for (const LoadPattern& pattern : patterns) {
            for (std::size_t leading = 0; leading < std::max<std::size_t>(pattern.size(), 1); ++leading) {
                add(permanent, pattern, leading);
            }
        }
    }
    return combinations;
}

} // namespace prumo
