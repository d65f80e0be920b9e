#include "core/design/layout_trial.h"

#include "core/check/check.h"
#include "core/check/review.h"
#include "core/codes/combining/extremes.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/design/layouts.h"
#include "core/design/quantities.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

std::vector<Finding> faultsAmong(std::vector<Finding> findings) {
    std::erase_if(findings, [](const Finding& each) { return each.severity < Severity::Failure; });
    return findings;
}

std::pair<AnalysedCombination, Remarks> analyse(const PreparedColumn& column, Combination combination) {
    combination.actions = column.inPrincipalAxes(combination.actions);
    MemberResponse response = column.respond(combination.actions);
    Remarks remarks;
    column.review(combination, response, remarks);
    return {AnalysedCombination{std::move(combination), std::move(response)}, std::move(remarks)};
}

bool moreTiesWouldMend(const std::vector<Finding>& faults) {
    return !faults.empty() &&
           std::ranges::all_of(faults, [](const Finding& each) { return each.cure == Cure::CloserTies; });
}

} // namespace

LayoutTrial::LayoutTrial(const Column& column, const std::optional<DesignCriteria>& criteria)
    : m_column(column), m_criteria(criteria.value_or(DesignCriteria{})), m_ranking(criteria),
      m_ties(tiesInStock(column, m_criteria)) {
    const Combiner combiner(column, codeOf(column).combinationRules(column));
    m_knowsAllCombinations = combiner.canList();
    m_combinations = combiner.combinationsOf(m_knowsAllCombinations ? combiner.all() : plainExtremes(combiner));
    double compression = 0.0;
    for (const Combination& each : m_combinations) {
        compression = std::max(compression, each.actions.n);
    }
    m_minimumSteel = codeOf(column).minimumSteel(column, compression);
    if (column.fire) {
        m_fire.emplace(column, m_criteria);
    }
}

/// A thicker tie can be the lighter one: it may stand farther apart, or spare cross-ties. It may also keep the bars far
/// enough from a fire.
std::optional<LayoutTrial::Passing> LayoutTrial::passing(const BarPattern& pattern, double effortToBeat) {
    std::optional<Passing> lightest;
    for (const CatalogueBar& tie : m_ties) {
        if (m_fire && m_fire->rulesOut(pattern, tie.diameter)) {
            continue;
        }
        std::optional<Column> candidate = withLayout(m_column, pattern, tie, m_criteria);
        if (!candidate || (std::isfinite(effortToBeat) && effortOf(*candidate) >= effortToBeat)) {
            continue;
        }
        if (breaksKnownRule(*candidate) || !standsUnderAll(*candidate)) {
            break; // a thicker tie only moves the bars inwards
        }
        std::optional<CageDemands> cage = meetEveryRule(*candidate);
        if (cage && learnFrom(*candidate)) {
            if (!standsUnderAll(*candidate)) {
                break;
            }
            cage = meetEveryRule(*candidate);
        }
        m_anyStood = true;
        if (const double effort = cage ? effortOf(*candidate, *cage) : effortToBeat;
            effort < effortToBeat && (!m_fire || m_fire->lasts(*candidate))) {
            effortToBeat = effort;
            lightest = {std::move(*candidate), std::move(*cage)};
        }
    }
    return lightest;
}

std::optional<Quantities> LayoutTrial::promise(const BarPattern& pattern) const {
    std::optional<Quantities> least;

    for (const CatalogueBar& tie : m_ties) {
        const std::optional<Column> candidate = m_hopeless || (m_fire && m_fire->rulesOut(pattern, tie.diameter))
                                                    ? std::nullopt
                                                    : withLayout(m_column, pattern, tie, m_criteria);
        if (!candidate) {
            continue;
        }
        if (!least && !m_governing.empty() && ratioUnder(*candidate, m_governing) > 1.0) {
            break;
        }
        const Quantities each = quantitiesForRanking(*candidate, {BarStress::Compression}, {}, m_ranking);
        least = std::ranges::min(least.value_or(each), each, {}, &Quantities::effort);
    }
    return least;
}

std::vector<BarPattern> LayoutTrial::candidates(double leastSteel) const {
    return candidateLayouts(m_column, std::max(m_minimumSteel, leastSteel), m_criteria);
}

bool LayoutTrial::learnFrom(const Column& candidate) {
    return !m_knowsAllCombinations &&
           addMissing(m_combinations, combinationsOf(candidate, PreparedColumn(candidate)).combinations);
}

bool LayoutTrial::breaksKnownRule(const Column& candidate) const {
    if (!m_ruleBreaker) {
        return false;
    }
    const PreparedColumn prepared(candidate);
    return !faultsAmong(analyse(prepared, *m_ruleBreaker).second.findings).empty();
}

double LayoutTrial::effortOf(const Column& candidate, const CageDemands& cage) const {
    return quantitiesForRanking(candidate, cage, {}, m_ranking).effort();
}

double LayoutTrial::ratioUnder(const Column& candidate, std::span<const Combination> combinations, double floor) const {
    constexpr double beyondTolerance = 1.001; // of the search for a utilisation
    const auto largest = [&](std::span<const Combination> loads) {
        return largestSectionRatio(candidate, loads, floor).value_or(std::numeric_limits<double>::infinity());
    };
    const double asGiven = largest(combinations);
    const double allowed = m_criteria.largestUtilisation.value_or(1.0);
    if (asGiven > 1.0 || allowed >= 1.0) {
        return asGiven;
    }
    std::vector<Combination> raised;
    for (const Combination& each : combinations) {
        raised.emplace_back().actions = each.actions.scaled(beyondTolerance / allowed);
    }
    return largest(raised);
}

void LayoutTrial::keepWorstFew(const Column& candidate) {
    constexpr std::size_t few = 6;
    constexpr double farFromFailing = 0.7;
    std::multimap<double, const Combination*, std::greater<>> ranked;
    for (const Combination& each : m_combinations) {
        ranked.emplace(ratioUnder(candidate, std::span(&each, 1), farFromFailing), &each);
    }
    for (auto each = ranked.begin(); each != ranked.end() && m_governing.size() < few; ++each) {
        m_governing.push_back(*each->second);
    }
}

bool LayoutTrial::standsUnderAll(const Column& candidate) {
    const bool isHasty = m_isHasty && m_knowsAllCombinations;
    if (isHasty && m_governing.empty()) {
        keepWorstFew(candidate);
    }
    if (!m_governing.empty() && ratioUnder(candidate, m_governing) > 1.0) {
        return false;
    }
    if (isHasty || ratioUnder(candidate, m_combinations) <= 1.0) {
        return true;
    }
    const auto ratioOf = [&](const Combination& each) { return ratioUnder(candidate, std::span(&each, 1)); };
    std::vector<double> ratios;
    std::ranges::transform(m_combinations, std::back_inserter(ratios), ratioOf);
    m_governing.insert(m_governing.begin(),
                       m_combinations[static_cast<std::size_t>(std::ranges::max_element(ratios) - ratios.begin())]);
    return false;
}

std::optional<CageDemands> LayoutTrial::meetEveryRule(Column& candidate) {
    const PreparedColumn prepared(candidate);
    Remarks ofMember;
    std::vector<AnalysedCombination> analysed;
    for (const Combination& each : m_combinations) {
        auto [result, remarks] = analyse(prepared, each);
        analysed.push_back(std::move(result));
        for (Finding& fault : faultsAmong(std::move(remarks.findings))) {
            ofMember.findings.push_back(std::move(fault));
            m_ruleBreaker = each;
        }
    }
    reviewColumn(candidate, prepared, ofMember);
    std::vector<Finding> faults = faultsAmong(std::move(ofMember.findings));
    m_hopeless = std::holds_alternative<Rectangle>(candidate.section.shape) &&
                 std::ranges::count(faults, Severity::OutOfScope, &Finding::severity) > 0;

    Column detailed = prepared.column(); // the ties' spacing changes no moment
    const RoundSteps steps = prepared.code().steps(candidate);
    const double step = spacingStep(candidate, m_criteria);
    const double closest = (candidate.section.ties->spiral ? steps.closestSpiral : steps.closestTies) - 1e-9;
    for (double& spacing = detailed.section.ties->spacing; faults.empty();
         spacing = roundedDown(spacing - step / 2.0, step)) {
        Remarks ofDetailing;
        prepared.code().checkDetailing(detailed, analysed, ofDetailing, nullptr);
        faults = faultsAmong(std::move(ofDetailing.findings));
        if (faults.empty()) {
            candidate.section.ties->spacing = spacing;
            return std::move(ofDetailing.cage);
        }
        if (moreTiesWouldMend(faults) && spacing - step >= closest) {
            faults.clear();
        }
    }
    m_hopeless = m_hopeless || std::ranges::count(faults, Culprit::Concrete, &Finding::culprit) > 0;
    noteObstacles(std::move(faults));
    return std::nullopt;
}

void LayoutTrial::noteObstacles(std::vector<Finding> findings) {
    std::ranges::stable_sort(findings, {}, [](const Finding& each) { return each.message.id; });
    const auto repeats = std::ranges::unique(findings, {}, [](const Finding& each) { return each.message.id; });
    findings.erase(repeats.begin(), repeats.end());
    if (m_obstacles.empty() || findings.size() < m_obstacles.size()) {
        m_obstacles = std::move(findings);
    }
}

} // namespace prumo
