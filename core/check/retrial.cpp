#include "core/check/retrial.h"

#include "core/check/arrangement_search.h"
#include "core/check/combination_check.h"
#include "core/check/fire_check.h"
#include "core/check/utilisation.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

constexpr double noRatio = std::numeric_limits<double>::infinity();

std::vector<Combination> combinationsToRetry(const Column& worse, const PreparedColumn& prepared,
                                             const ColumnResult& passed, Retried change) {
    if (change == Retried::Combinations) {
        const Combiner combiner(worse, prepared.code().combinationRules(worse));
        return combiner.canList() ? combiner.combinationsOf(combiner.all(), Naming::None)
                                  : combinationsOf(worse, prepared).combinations;
    }
    std::vector<Combination> same = designCombinations(worse); // they come first in every list
    for (std::size_t i = same.size(); i < passed.combinations.size(); ++i) {
        same.push_back({.actions = passed.combinations[i].combination.actions});
    }
    return same;
}

/// The most by which a load's factor differs, as a ratio of at least 1. Infinite unless the same loads act, in the same
/// senses.
double disparity(const Combination& one, const Combination& other) {
    double most =
        one.terms.size() == other.terms.size() && one.actions.situation == other.actions.situation ? 1.0 : noRatio;
    for (std::size_t i = 0; most < noRatio && i < one.terms.size(); ++i) {
        const double ratio = one.terms[i].factor / other.terms[i].factor;
        const bool isAlike = one.terms[i].load == other.terms[i].load && one.terms[i].signs == other.terms[i].signs;
        most = isAlike && ratio > 0.0 ? std::max({most, ratio, 1.0 / ratio}) : noRatio;
    }
    return most;
}

class Retrial {
public:
    Retrial(const Column& worse, const ColumnResult& passed, Retried change)
        : m_column(worse), m_passed(passed), m_change(change),
          m_combinations(combinationsToRetry(worse, m_column, passed, change)) {
        for (const CombinationResult& each : passed.combinations) {
            m_largestForce = std::max(m_largestForce, each.response.n);
        }
        m_tried.reserve(m_combinations.size());
        m_analysed.reserve(m_combinations.size());
    }

    [[nodiscard]] std::optional<FailedRetrial> run() {
        for (std::size_t i = 0; i < m_combinations.size(); ++i) {
            tryCombination(i);
        }
        if (std::ranges::any_of(m_tried, [](const Tried& each) { return each.ratio > 1.0; })) {
            return FailedRetrial{worstUtilisation(true)};
        }
        if (const std::optional<std::string_view> clause = brokenRule()) {
            return FailedRetrial{worstUtilisation(false), *clause};
        }
        const std::optional<std::string_view> clause = clauseBrokenInFire();
        return clause ? std::optional(FailedRetrial{worstUtilisation(false), *clause, true}) : std::nullopt;
    }

private:
    struct Tried {
        const CombinationResult* before = nullptr; ///< the most like it that the column passed under, if any is
        double disparity = 1.0;
        bool differs = false;
        double ratio = 0.0; ///< its sections' largest; below 1 it may be only a bound
    };

    [[nodiscard]] Tried counterpartOf(std::size_t index) const {
        if (m_change != Retried::Combinations || m_combinations[index].isDesignLoad) {
            return {&m_passed.combinations.at(index)};
        }
        Tried nearest{.disparity = noRatio};
        for (const CombinationResult& each : m_passed.combinations) {
            if (const double apart = disparity(m_combinations[index], each.combination); apart < nearest.disparity) {
                nearest = {&each, apart};
            }
        }
        return nearest;
    }

    /// For the general method, whose responses are costly. Below this utilisation a combination stands under 1.6 times
    /// its loads, which does more harm than half as much creep again, more sustained load or a weaker concrete.
    /// Other factors have no such bound, since loads may cancel.
    [[nodiscard]] bool cannotGovern(const Tried& tried) const {
        constexpr double farBelow = 0.6;
        return m_column.method() == Method::General && tried.before != nullptr && tried.disparity == 1.0 &&
               tried.before->utilisation.value_or(noRatio) < farBelow;
    }

    void tryCombination(std::size_t index) {
        Tried& tried = m_tried.emplace_back(counterpartOf(index));
        AnalysedCombination& analysed = m_analysed.emplace_back();
        Actions& actions = analysed.combination.actions;
        actions = m_column.inPrincipalAxes(m_combinations[index].actions);
        const bool isUntouched = m_change == Retried::Combinations && tried.before != nullptr &&
                                 tried.before->combination.actions == m_combinations[index].actions;
        if (isUntouched || cannotGovern(tried)) {
            analysed.response = tried.before->response;
            return;
        }
        analysed.response = m_column.respond(actions);
        tried.differs = m_change != Retried::Member || !m_column.strips().empty() ||
                        analysed.response.equilibrium != Equilibrium::Stable ||
                        !std::ranges::equal(analysed.response.demands, tried.before->response.demands, {},
                                            &Demand::forces, &Demand::forces);
        tried.ratio = tried.differs ? ratioUnder(actions, analysed.response, tried.before) : 0.0;
    }

    /// The ratio of a unit moment about each axis, alone and in its worse sense.
    [[nodiscard]] PerAxis<double> unitRatios() {
        if (!m_unitRatios) {
            constexpr double moment = 1e6;
            const auto ratioOf = [&](const Forces& forces) {
                return sectionRatio(m_column.section(), forces).value.value_or(noRatio) / moment;
            };
            m_unitRatios = {std::max(ratioOf({0.0, moment, 0.0}), ratioOf({0.0, -moment, 0.0})),
                            std::max(ratioOf({0.0, 0.0, moment}), ratioOf({0.0, 0.0, -moment}))};
        }
        return *m_unitRatios;
    }

    /// From each old demand of its kind, scaled to the same axial force.
    [[nodiscard]] double boundOnRatio(const Demand& demand, const CombinationResult& before) {
        constexpr double leastStrengthLeft = 0.85;
        const double weakening = m_change == Retried::Section ? 1.0 / leastStrengthLeft : 1.0;
        double bound = noRatio;
        for (const SectionCheck& old : before.checks) {
            const double scale = demand.forces.n / old.demand.forces.n;
            if (old.demand.isEllipse == demand.isEllipse && scale > 0.0 && std::isfinite(scale)) {
                const Forces rest = demand.forces - scale * old.demand.forces;
                bound = std::min(bound, weakening * scale * old.ratio.value.value_or(noRatio) +
                                            std::abs(rest.mx) * unitRatios().x + std::abs(rest.my) * unitRatios().y);
            }
        }
        return bound;
    }

    [[nodiscard]] double ratioUnder(const Actions& actions, MemberResponse response, const CombinationResult* before) {
        constexpr double surelyStands = 0.97; // a code's φ and a stress block dent the surface a little
        if (!m_column.strips().empty() || &m_column.in(actions.situation) != &m_column) {
            return largestRatioUnder(m_column, actions, 1.0).value_or(noRatio);
        }
        if (before != nullptr) {
            std::erase_if(response.demands,
                          [&](const Demand& each) { return boundOnRatio(each, *before) < surelyStands; });
        }
        return largestRatio(m_column.section(), response, 1.0).value_or(noRatio);
    }

    /// A method's scope turns on which planes it amplifies, on the axial force and on a limit of its own.
    [[nodiscard]] bool mayLeaveItsMethod(std::size_t index) const {
        const MemberResponse& now = m_analysed[index].response;
        const CombinationResult* before = m_tried[index].before;
        const auto isNewlyAmplified = [&](Axis axis) {
            return now.planes[axis].amplified != before->response.planes[axis].amplified;
        };
        return m_tried[index].differs && (before == nullptr || std::ranges::any_of(bothAxes, isNewlyAmplified) ||
                                          now.n > m_largestForce || m_column.member().shareOfOwnLimit(now) > 1.0);
    }

    /// Its clause.
    [[nodiscard]] std::optional<std::string_view> brokenRule() const {
        if (m_change != Retried::Section && std::ranges::none_of(m_tried, &Tried::differs)) {
            return std::nullopt;
        }
        Remarks remarks;
        for (std::size_t i = 0; i < m_tried.size() && remarks.worst() < Severity::Failure; ++i) {
            remarks = {};
            if (mayLeaveItsMethod(i)) {
                m_column.review(m_analysed[i].combination, m_analysed[i].response, remarks);
            }
        }
        if (remarks.worst() < Severity::Failure) {
            m_column.code().checkDetailing(m_column.column(), m_analysed, remarks, nullptr);
        }
        if (remarks.worst() < Severity::Failure) {
            return std::nullopt;
        }
        return std::ranges::max_element(remarks.findings, {}, &Finding::severity)->clause;
    }

    /// The tables read the load level when cold, which any change reaches. The advanced method reads only the loads.
    [[nodiscard]] std::optional<std::string_view> clauseBrokenInFire() const {
        const Column& worse = m_column.given();
        if (!worse.fire || (worse.fire->isAdvanced() && m_change != Retried::Combinations)) {
            return std::nullopt;
        }
        const CheckResult fire = checkFire(worse, inSearch).check;
        if (fire.status == CheckStatus::Pass) {
            return std::nullopt;
        }
        const auto worst = std::ranges::max_element(fire.remarks.findings, {}, &Finding::severity);
        return worst == fire.remarks.findings.end() ? std::string_view() : worst->clause;
    }

    /// Empty if a search does not converge.
    [[nodiscard]] std::optional<double> worstUtilisation(bool anyFails) {
        std::vector<std::size_t> order;
        for (std::size_t i = 0; i < m_tried.size(); ++i) {
            if (!anyFails || m_tried[i].ratio > 1.0) {
                order.push_back(i);
            }
        }
        std::ranges::sort(order, std::greater{}, [&](std::size_t i) {
            const Tried& tried = m_tried[i];
            return std::pair(anyFails ? tried.ratio : 0.0,
                             tried.before != nullptr ? tried.before->utilisation : std::nullopt);
        });
        double worst = 0.0;
        for (const std::size_t i : order) {
            if (worst > 0.0) {
                const Actions atTheLimit = m_analysed[i].combination.actions.scaled(1.0 / worst);
                if (ratioUnder(atTheLimit, m_column.respond(atTheLimit), m_tried[i].before) <= 1.0) {
                    continue;
                }
            }
            const std::optional<double> utilisation = checkCombination(m_column, m_combinations[i]).utilisation;
            if (!utilisation) {
                return std::nullopt;
            }
            worst = std::max(worst, *utilisation);
        }
        return worst;
    }

    PreparedColumn m_column;
    const ColumnResult& m_passed;
    Retried m_change;
    std::vector<Combination> m_combinations; ///< about x and y
    double m_largestForce = 0.0;             ///< that it passed under
    std::vector<Tried> m_tried;
    std::vector<AnalysedCombination> m_analysed; ///< in the principal axes
    std::optional<PerAxis<double>> m_unitRatios;
};

} // namespace

std::optional<FailedRetrial> retry(const Column& worse, const ColumnResult& passed, Retried change) {
    return Retrial(worse, passed, change).run();
}

} // namespace prumo
