#include "core/check/utilisation.h"

#include <algorithm>
#include <utility>

namespace prumo {
namespace {

SectionRatio ratioOf(const UltimateSection& section, const Demand& demand, const UltimateState* hint, double floor) {
    const Forces& forces = demand.forces;
    return demand.isEllipse ? ellipseRatio(section, forces.n, {forces.mx, forces.my}, floor)
                            : sectionRatio(section, forces, hint);
}

/// The factor c with `demand` = c times the checked one, if they lie on one ray. Their ratios are then in proportion.
std::optional<double> proportion(const Demand& demand, const Demand& checked) {
    const auto size = [](const Forces& f) { return 100.0 * std::abs(f.n) + std::abs(f.mx) + std::abs(f.my); };
    const double factor = size(demand.forces) / size(checked.forces);
    const bool parallel = size(demand.forces - factor * checked.forces) <= 1e-12 * size(demand.forces);
    return parallel && demand.isEllipse == checked.isEllipse ? std::optional(factor) : std::nullopt;
}

/// A load factor and the largest ratio under it.
struct Trial {
    double factor = 1.0;
    std::optional<double> ratio;
    Equilibrium equilibrium = Equilibrium::Stable;
    std::optional<double> stableShare;

    [[nodiscard]] bool stands() const { return ratio && *ratio <= 1.0; }
};

/// Where the line through two trials reaches a ratio of 1.
std::optional<double> secantFactor(const Trial& a, const Trial& b) {
    if (!a.ratio || !b.ratio || (*b.ratio - *a.ratio) * (b.factor - a.factor) <= 0.0) {
        return std::nullopt;
    }
    return b.factor + (1.0 - *b.ratio) * (b.factor - a.factor) / (*b.ratio - *a.ratio);
}

/// The next trial away from k = 1. Steps are short near the limit, where a code's moment can fall as the load rises
/// and a long step could pass over a range of loads that fails.
double nextOutwards(const Trial& before, const Trial& last) {
    if (!last.ratio) {
        return last.factor * 0.7;
    }
    const double aim = secantFactor(before, last).value_or(last.factor / *last.ratio);
    return last.stands() ? std::min(aim, last.factor * std::max(1.3, 0.7 / *last.ratio))
                         : std::max(aim, last.factor * std::clamp(1.4 / *last.ratio, 0.3, 0.75));
}

} // namespace

std::vector<SectionCheck> checkSections(const UltimateSection& section, const MemberResponse& response) {
    std::vector<SectionCheck> checks;
    checks.reserve(response.demands.size());
    for (const Demand& demand : response.demands) {
        const bool repeats = !checks.empty() && !demand.isEllipse && checks.back().demand.forces == demand.forces;
        checks.push_back({demand, repeats ? checks.back().ratio : ratioOf(section, demand, nullptr, 0.0)});
    }
    return checks;
}

std::optional<double> largestRatio(const UltimateSection& section, const MemberResponse& response,
                                   std::span<const SectionCheck> similar, double floor) {
    if (response.equilibrium != Equilibrium::Stable) {
        return std::nullopt;
    }
    double largest = 0.0;
    for (std::size_t i = 0; i < response.demands.size(); ++i) {
        const Demand& demand = response.demands[i];
        const SectionCheck* known = i < similar.size() && similar[i].ratio.value ? &similar[i] : nullptr;
        const std::optional<double> factor = known != nullptr ? proportion(demand, known->demand) : std::nullopt;
        const std::optional<double> ratio =
            factor
                ? *factor * *known->ratio.value
                : ratioOf(section, demand, known != nullptr ? &known->ratio.state : nullptr, std::max(largest, floor))
                      .value;
        if (!ratio) {
            return std::nullopt;
        }
        largest = std::max(largest, *ratio);
    }
    return largest;
}

std::optional<Utilisation> searchUtilisation(const PreparedColumn& column, const Actions& actions,
                                             const CombinationResult& start) {
    constexpr double ratioTolerance = 1e-4;
    constexpr double bracketTolerance = 4e-4; // ends the search at a jump or a loss of stability
    Trial last{1.0, start.sectionUtilisation, start.response.equilibrium, start.response.stableShare};
    if (last.ratio && *last.ratio < 1e-12) {
        return Utilisation{};
    }
    std::optional<Trial> standing;
    std::optional<Trial> failing;
    Trial before;
    double lastWidth = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < 200; ++iteration) {
        (last.stands() ? standing : failing) = last;
        if (last.ratio && std::abs(*last.ratio - 1.0) <= ratioTolerance) {
            const double utilisation = *last.ratio / last.factor;
            return Utilisation{start.stands() ? std::min(utilisation, 1.0)
                                              : std::max(utilisation, std::nextafter(1.0, 2.0))};
        }
        double factor = 0.0;
        if (last.stableShare) { // the method has found the end of its path, so the search goes straight there
            failing->factor *= std::min(1.0, *last.stableShare * (1.0 + bracketTolerance / 3.0));
            factor = last.factor * *last.stableShare * (1.0 - bracketTolerance / 3.0);
        }
        if (standing && failing) {
            const double width = failing->factor - standing->factor;
            if (width <= bracketTolerance * standing->factor) {
                // Near the limit of its strength a section's own peak ends the path, which is crushing all the same.
                const bool buckles = failing->equilibrium == Equilibrium::Unstable && *standing->ratio < 0.97;
                return Utilisation{1.0 / standing->factor, buckles ? FailureMode::Instability : FailureMode::Crushing};
            }
            if (!last.stableShare) {
                const bool stalls = iteration % 3 == 0 && width > 0.3 * std::exchange(lastWidth, width);
                factor = stalls ? 0.0 : secantFactor(before, last).value_or(0.0);
            }
            if (!(factor > standing->factor && factor < failing->factor)) {
                factor = standing->factor + width / 2.0;
            }
        } else if (!last.stableShare) {
            factor = nextOutwards(before, last);
        }
        before = last;
        const MemberResponse response = column.member().respond(actions.scaled(factor), nullptr);
        last = {factor, largestRatio(column.section(), response, start.checks), response.equilibrium,
                response.stableShare};
    }
    return std::nullopt;
}

} // namespace prumo
