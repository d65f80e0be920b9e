#include "core/design/required_steel.h"

#include "core/base/trace.h"
#include "core/check/arrangement_search.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/frame_rules.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

// Shares of the gross section. The most is far past any code's limit, so that the answer says by how much it is missed.
constexpr double traceOfSteel = 1e-7;
constexpr double firstSteelStep = 2e-3;
constexpr double mostSteelShare = 0.5;

/// At most 1 where a column meets something under these combinations, and empty where it has no equilibrium.
using Criterion = std::optional<double> (*)(const Column&, std::span<const Combination>);

std::optional<double> ofStrength(const Column& column, std::span<const Combination> combinations) {
    return largestSectionRatio(column, combinations);
}

std::optional<double> ofSecondOrderLimit(const Column& column, std::span<const Combination> combinations) {
    const PreparedColumn prepared(column);
    double largest = 0.0;
    for (const Combination& each : combinations) {
        const MemberResponse response = prepared.respond(prepared.inPrincipalAxes(each.actions));
        if (response.equilibrium != Equilibrium::Stable) {
            return std::nullopt;
        }
        largest = std::max(largest, prepared.member().shareOfOwnLimit(response));
    }
    return largest;
}

class SteelSearch {
public:
    SteelSearch(const Column& column, Criterion criterion)
        : m_given(column), m_criterion(criterion), m_gross(propertiesOf(column.section)), m_trial(column) {
        m_trial.loads.clear();
    }

    /// The criterion with this much steel, infinite where there is no equilibrium.
    double ratio(double steel, std::span<const Combination> combinations) {
        for (std::size_t i = 0; i < m_given.section.bars.size(); ++i) {
            m_trial.section.bars[i].listedArea = m_given.section.bars[i].area() * steel / m_gross.steelArea;
        }
        return m_criterion(m_trial, combinations).value_or(std::numeric_limits<double>::infinity());
    }

    /// More steel is not always better on one face alone, so the search climbs from `from`, which fails, in steps.
    std::optional<double> least(double from, std::span<const Combination> combinations) {
        Sample low{from, ratio(from, combinations)};
        Sample high = low;
        while (high.ratio > 1.0) {
            if (high.steel >= mostSteelShare * m_gross.area) {
                return std::nullopt;
            }
            low = high;
            high.steel = std::max(1.6 * high.steel, firstSteelStep * m_gross.area);
            high.ratio = ratio(high.steel, combinations);
        }
        for (int step = 0; high.steel - low.steel > 1e-4 * high.steel && high.ratio < 1.0 - 1e-6; ++step) {
            // The strength, 1/ratio, is nearly linear in the steel; every third step halves, in case it is not.
            const double aim = (1.0 + 5e-7 - 1.0 / low.ratio) / (1.0 / high.ratio - 1.0 / low.ratio);
            const double share = std::isfinite(low.ratio) && step % 3 != 2 ? aim : 0.5;
            const double steel = low.steel + share * (high.steel - low.steel);
            const Sample sample{steel, ratio(steel, combinations)};
            (sample.ratio > 1.0 ? low : high) = sample;
        }
        return high.steel;
    }

    [[nodiscard]] double none() const { return traceOfSteel * m_gross.area; }

private:
    struct Sample {
        double steel = 0.0;
        double ratio = 0.0;
    };

    const Column& m_given;
    Criterion m_criterion;
    SectionProperties m_gross;
    Column m_trial;
};

/// Designs for the worst combination, then for it and whichever still fails, until none does.
std::optional<double> leastSteelFor(const Column& column, const std::vector<Combination>& combinations,
                                    Criterion criterion) {
    SteelSearch search(column, criterion);
    std::vector<Combination> governing;
    std::optional<double> steel = search.none();
    while (steel) {
        const Combination* worst = nullptr;
        double worstRatio = 1.0;
        for (const Combination& each : combinations) {
            if (const double ratio = search.ratio(*steel, std::span(&each, 1));
                ratio > worstRatio && std::ranges::count(governing, each) == 0) {
                worst = &each;
                worstRatio = ratio;
            }
        }
        if (worst == nullptr) {
            return governing.empty() ? 0.0 : *steel;
        }
        governing.push_back(*worst);
        steel = search.least(*steel, governing);
    }
    return std::nullopt;
}

} // namespace

double largestSteelOf(const Column& column) {
    const Code& code = codeOf(column);
    const double anyBar = code.info().bars.front().diameter; // this limit does not depend on the sizes
    return std::min(code.limits(column, {anyBar, anyBar, code.info().ties.front().diameter}).largestSteel,
                    frameRulesOf(column).largestSteel);
}

RequiredSteel requiredSteel(const Column& column) {
    const PreparedColumn prepared(column);
    CombinationList list = combinationsOf(column, prepared);
    std::vector<Combination>& combinations = list.combinations;
    if (list.isSelection) { // with other steel another arrangement may be the worst
        addMissing(combinations, prepared.code().combine(column));
    }
    double compression = 0.0;
    bool hasOwnLimit = false;
    if (!combinations.empty()) {
        const Combination& heaviest =
            *std::ranges::max_element(combinations, {}, [](const Combination& each) { return each.actions.n; });
        const MemberResponse response = prepared.respond(prepared.inPrincipalAxes(heaviest.actions));
        compression = std::max(response.n, 0.0);
        hasOwnLimit = prepared.member().shareOfOwnLimit(response) > 0.0;
    }
    const bool canSolve = !column.section.bars.empty() && prepared.code().info().offers(prepared.method());
    return {
        canSolve ? leastSteelFor(column, combinations, ofStrength) : std::nullopt,
        std::max(prepared.code().minimumSteel(column, compression), frameRulesOf(column).leastSteel),
        largestSteelOf(column),
        canSolve && hasOwnLimit
            ? leastSteelFor(column, combinations, ofSecondOrderLimit).value_or(std::numeric_limits<double>::infinity())
            : 0.0};
}

ChartStrengths chartStrengthsOf(const Column& column) {
    const Code& code = codeOf(column);
    const std::optional<DeformationRules> rules =
        code.deformation(column); // a code without them has no partial factors
    return {rules ? rules->designStrength : column.concrete.fck,
            code.strength(column, Strengths::Design, nullptr).yieldStress};
}

void traceRequiredSteel(const Column& column, const RequiredSteel& steel, Trace& trace) {
    const Notation& notation = codeOf(column).info().notation;
    const ChartStrengths strengths = chartStrengthsOf(column);
    const SectionProperties gross = propertiesOf(column.section);
    const auto omega = [&](const Traced& area) {
        return area * Trace::input(notation.steelStrength, strengths.steel, Dimension::Stress) /
               (Trace::input("A_c", gross.area, Dimension::Area) *
                Trace::input(notation.concreteStrength, strengths.concrete, Dimension::Stress));
    };
    const Traced least = trace.step(
        {"steel.for-strength", "A_{s,calc}",
         PRUMO_TEXT("core",
                    "Least steel, in this arrangement of bars, with which the column stands under every combination"),
         "", Dimension::Area},
        Trace::constant(steel.required.value(), Dimension::Area));
    trace.step({"steel.omega", "ω", PRUMO_TEXT("core", "Its mechanical ratio")}, omega(least));
    Traced needed = maxOf(least, Trace::input("A_{s,min}", steel.minimum, Dimension::Area));
    if (std::isinf(steel.forSecondOrderLimit)) {
        trace.note({"steel.none-for-limit", "",
                    PRUMO_TEXT("core", "No amount of steel keeps second-order effects within the code's limit.")});
    } else {
        if (steel.limitAsksMore()) {
            needed = maxOf(
                needed,
                trace.step({"steel.for-limit", "A_{s,lim}",
                            PRUMO_TEXT("core", "Least steel that keeps second-order effects within the code's limit"),
                            "", Dimension::Area},
                           Trace::constant(steel.forSecondOrderLimit, Dimension::Area)));
        }
        trace.step({"steel.required", "A_{s,req}", PRUMO_TEXT("core", "Required steel, with the code's minimum"), "",
                    Dimension::Area},
                   needed);
    }
    const Traced provided =
        trace.step({"steel.provided", "A_s", PRUMO_TEXT("core", "Steel provided"), "", Dimension::Area},
                   Trace::constant(gross.steelArea, Dimension::Area));
    trace.step({"steel.omega-provided", "ω_{ef}", PRUMO_TEXT("core", "Its mechanical ratio")}, omega(provided));
    if (column.fire) {
        trace.note(
            {"steel.when-cold", "", PRUMO_TEXT("core", "That is at normal temperature; fire may ask for more.")});
    }
}

} // namespace prumo
