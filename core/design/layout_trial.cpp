#include "core/design/layout_trial.h"

#include "core/check/check.h"
#include "core/check/review.h"
#include "core/codes/combining/extremes.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/design/layouts.h"
#include "core/design/quantities.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <ranges>

namespace prumo {
namespace {

std::pair<AnalysedCombination, Remarks> analyse(const PreparedColumn& column, Combination combination) {
    combination.actions = column.inPrincipalAxes(combination.actions);
    MemberResponse response = column.respond(combination.actions);
    Remarks remarks;
    column.review(combination, response, remarks);
    return {AnalysedCombination{std::move(combination), std::move(response)}, std::move(remarks)};
}

} // namespace

LayoutTrial::LayoutTrial(const Column& column, const std::optional<DesignCriteria>& criteria)
    : m_column(column), m_criteria(criteria.value_or(DesignCriteria{})), m_ranking(criteria),
      m_ties(tiesInStock(column, m_criteria)), m_frame(frameRulesOf(column)) {
    const Combiner combiner(column, codeOf(column).combinationRules(column));
    m_knowsAllCombinations = combiner.canList();
    m_combinations = combiner.combinationsOf(m_knowsAllCombinations ? combiner.all() : plainExtremes(combiner));
    double compression = 0.0;
    for (const Combination& each : m_combinations) {
        compression = std::max(compression, each.actions.n);
    }
    m_minimumSteel = std::max(codeOf(column).minimumSteel(column, compression), m_frame.leastSteel);
    if (column.fire) {
        m_fire.emplace(column, m_criteria);
    }
}

/// A thicker tie can be the lighter one: it may stand farther apart, or spare cross-ties. It may also keep the bars far
/// enough from a fire.
std::optional<LayoutTrial::Passing> LayoutTrial::passing(const BarPattern& pattern, double effortToBeat) {
    std::optional<Passing> lightest;
    for (const CatalogueBar& tie : m_ties) {
        if (isRuledOut(pattern) || (m_fire && m_fire->rulesOut(pattern, tie.diameter))) {
            continue;
        }
        std::optional<Column> candidate = built(pattern, tie);
        if (!candidate || (std::isfinite(effortToBeat) && effortOf(*candidate) >= effortToBeat)) {
            continue;
        }
        if (breaksKnownRule(*candidate) || !standsUnderAll(*candidate)) {
            break; // a thicker tie only moves the bars inwards
        }
        TieOutcome outcome = meetEveryRule(*candidate, effortToBeat);
        if (outcome.passes && learnFrom(*candidate)) {
            if (!standsUnderAll(*candidate)) {
                break;
            }
            outcome = meetEveryRule(*candidate, effortToBeat);
        }
        m_anyStood = true;
        if (std::ranges::any_of(outcome.faults, isBeyondAnyTie)) {
            ruleOutLike(pattern, outcome.faults);
            break;
        }
        if (const double effort = outcome.passes ? effortOf(*candidate, outcome.cage) : effortToBeat;
            effort < effortToBeat && (!m_fire || m_fire->lasts(*candidate))) {
            effortToBeat = effort;
            lightest = {std::move(*candidate), std::move(outcome.cage)};
        }
    }
    return lightest;
}

std::optional<Quantities> LayoutTrial::promise(const BarPattern& pattern) const {
    std::optional<Quantities> least;

    for (const CatalogueBar& tie : m_ties) {
        const std::optional<Column> candidate =
            m_hopeless || isRuledOut(pattern) || (m_fire && m_fire->rulesOut(pattern, tie.diameter))
                ? std::nullopt
                : built(pattern, tie);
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
    std::vector<BarPattern> layouts = candidateLayouts(m_column, std::max(m_minimumSteel, leastSteel), m_criteria);
    std::erase_if(layouts,
                  [&](const BarPattern& each) { return steelAreaOf(each) > m_frame.largestSteel * (1.0 + 1e-9); });
    return layouts;
}

std::optional<Column> LayoutTrial::built(const BarPattern& pattern, const CatalogueBar& tie) const {
    if (!m_frame.hasEndZones) {
        return withLayout(m_column, pattern, tie, m_criteria);
    }
    Column column = m_column;
    if (std::optional<Ties>& ties = column.section.ties) {
        ties->endSpacing.reset();
        ties->everyBar = false;
    }
    if (std::optional<Laps>& laps = column.section.laps; laps || column.member) { // the check must cover what is drawn
        laps = laps.value_or(Laps{});
        laps->midHeight = laps->midHeight || (m_frame.lapsAtMidHeight && laps->share > 0.0);
    }
    return withLayout(std::move(column), pattern, tie, m_criteria);
}

bool LayoutTrial::isRuledOut(const BarPattern& pattern) const {
    return pattern.diameter >= m_tooThickToLap ||
           std::ranges::any_of(m_tooWeak, [&](const BarPattern& each) { return hasAllBarsOf(pattern, each); });
}

/// More steel may break any other rule, but it only helps against the beams. So where the heaviest layout with all of
/// these bars is too weak as well, those between need no trial.
void LayoutTrial::ruleOutLike(const BarPattern& pattern, const std::vector<Finding>& faults) {
    const auto isWeak = [](const Finding& each) { return each.culprit == Culprit::Joints; };
    if (std::ranges::any_of(faults,
                            [](const Finding& each) { return each.message.id == finding_id::seismicLapFits; })) {
        m_tooThickToLap = pattern.diameter;
        return;
    }
    if (m_hopeless || std::ranges::none_of(faults, isWeak)) {
        return;
    }
    if (m_layouts.empty()) {
        m_layouts = candidates();
    }
    for (const BarPattern& heavier : std::views::reverse(m_layouts)) {
        if (!hasAllBarsOf(pattern, heavier) || isRuledOut(heavier)) {
            continue;
        }
        if (std::ranges::count(m_strongEnough, heavier) > 0) {
            return;
        }
        for (const CatalogueBar& tie : m_ties) {
            if (std::optional<Column> probe = built(heavier, tie)) {
                const bool isTooWeak = std::ranges::any_of(meetEveryRule(*probe, 0.0).faults, isWeak);
                (isTooWeak ? m_tooWeak : m_strongEnough).push_back(heavier);
                return;
            }
        }
    }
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

TieOutcome LayoutTrial::meetEveryRule(Column& candidate, double effortToBeat) {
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

    TieOutcome outcome{.faults = std::move(faults)};
    if (outcome.faults.empty()) {
        outcome = cheapestTies(candidate, {prepared.column(), analysed}, effortToBeat); // they change no moment
    }
    if (outcome.passes) {
        candidate.section.ties = outcome.ties;
        return outcome;
    }
    std::vector<Finding> obstacles = outcome.faults;
    if (std::ranges::any_of(obstacles, isBeyondAnyCage)) {
        m_hopeless = true;
        if (m_frame.hasEndZones) { // the rest are this layout's own, and no other is tried
            std::erase_if(obstacles, std::not_fn(isBeyondAnyCage));
            m_obstacles.clear();
        }
    }
    if (!obstacles.empty()) {
        noteObstacles(std::move(obstacles));
    }
    return outcome;
}

TieOutcome LayoutTrial::cheapestTies(const Column& candidate, const AnalysedColumn& analysed,
                                     double effortToBeat) const {
    Column priced = candidate;
    const auto effortWith = [&](const Ties& ties, const CageDemands& cage) {
        priced.section.ties = ties;
        return effortOf(priced, cage);
    };
    const auto areTooDear = [&](const Ties& ties, const CageDemands& cage) {
        return std::isfinite(effortToBeat) && effortWith(ties, cage) >= effortToBeat;
    };
    const double step = spacingStep(candidate, m_criteria);
    TieOutcome plain = widestTies(analysed, m_frame, step, areTooDear);
    if (!m_frame.hasEndZones || std::ranges::any_of(plain.faults, isBeyondAnyTie)) {
        return plain;
    }

    Column held = analysed.column;
    held.section.ties->everyBar = true;
    const Code& code = codeOf(held);
    if (code.tieLayout(held, plain.cage).built.size() == code.tieLayout(analysed.column, plain.cage).built.size()) {
        return plain;
    }
    if (plain.passes) {
        effortToBeat = std::min(effortToBeat, effortWith(plain.ties, plain.cage));
    }
    TieOutcome everyBar = widestTies({held, analysed.combinations}, m_frame, step, areTooDear);
    const bool pays = everyBar.passes && !areTooDear(everyBar.ties, everyBar.cage);
    return pays || !plain.passes ? everyBar : plain;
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
