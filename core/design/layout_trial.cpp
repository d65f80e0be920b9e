#include "core/design/layout_trial.h"

#include "core/check/check.h"
#include "core/check/review.h"
#include "core/codes/combining/extremes.h"
#include "core/codes/registry/registry.h"
#include "core/design/layouts.h"
#include "core/design/quantities.h"

#include <algorithm>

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

LayoutTrial::LayoutTrial(const Column& column) : m_column(column) {
    const Combiner combiner(column, codeOf(column).combinationRules(column));
    m_knowsAllCombinations = combiner.canList();
    m_combinations = combiner.combinationsOf(m_knowsAllCombinations ? combiner.all() : plainExtremes(combiner));
    double compression = 0.0;
    for (const Combination& each : m_combinations) {
        compression = std::max(compression, each.actions.n);
    }
    m_minimumSteel = codeOf(column).minimumSteel(column, compression);
}

/// A thicker tie can be the lighter one: it may stand farther apart, or spare cross-ties.
std::optional<LayoutTrial::Passing> LayoutTrial::passing(const BarPattern& pattern, double massToBeat) {
    std::optional<Passing> lightest;
    for (const CatalogueBar& tie : codeOf(m_column).info().ties) {
        std::optional<Column> candidate = withLayout(m_column, pattern, tie);
        if (!candidate || (std::isfinite(massToBeat) && quantitiesOf(*candidate).steelMass() >= massToBeat)) {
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
        if (const double mass = cage ? quantitiesOf(*candidate, {}, *cage).steelMass() : massToBeat;
            mass < massToBeat) {
            massToBeat = mass;
            lightest = {std::move(*candidate), std::move(*cage)};
        }
    }
    return lightest;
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

bool LayoutTrial::standsUnderAll(const Column& candidate) {
    const auto stands = [&](std::span<const Combination> combinations) {
        const std::optional<double> ratio = largestSectionRatio(candidate, combinations, 1.0);
        return ratio && *ratio <= 1.0;
    };
    if (!m_governing.empty() && !stands(m_governing)) {
        return false;
    }
    if (stands(m_combinations)) {
        return true;
    }
    const auto ratioOf = [&](const Combination& each) {
        return largestSectionRatio(candidate, std::span(&each, 1), 1.0)
            .value_or(std::numeric_limits<double>::infinity());
    };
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
    const double step = steps.spacingOf(candidate.section.ties->spiral);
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
