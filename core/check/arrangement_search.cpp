#include "core/check/arrangement_search.h"

#include "core/base/parallel.h"
#include "core/check/combination_check.h"
#include "core/codes/combining/extremes.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <ranges>
#include <set>

namespace prumo {
namespace {
constexpr std::size_t mostInOneStep = 1600;
} // namespace

void ArrangementClimb::rate(std::span<const Arrangement> arrangements) {
    std::vector<std::map<Arrangement, double>::iterator> fresh;
    for (const Arrangement& each : arrangements) {
        if (const auto [place, isNew] = m_values.try_emplace(each, 0.0); isNew) {
            fresh.push_back(place);
        }
    }
    forEachInParallel(fresh.size(), [&](std::size_t i) { fresh[i]->second = m_measure(fresh[i]->first); });
}

std::optional<Arrangement> ArrangementClimb::stepFrom(const Arrangement& from, std::vector<Arrangement> to) {
    if (to.empty() || m_values.size() >= m_mostValues) {
        return std::nullopt;
    }
    to.resize(std::min(to.size(), mostInOneStep));
    rate(to);
    const std::vector<Arrangement> farther = strides(from, to);
    rate(farther);
    to.insert(to.end(), farther.begin(), farther.end());
    const auto best = std::ranges::max_element(to, {}, [&](const Arrangement& each) { return m_values.at(each); });
    return m_values.at(*best) > m_values.at(from) ? std::optional(std::move(*best)) : std::nullopt;
}

std::vector<Arrangement> ArrangementClimb::strides(const Arrangement& from, std::vector<Arrangement> rated) const {
    std::erase_if(rated, [&](const Arrangement& each) {
        return each.scheme != from.scheme || m_values.at(each) <= m_values.at(from);
    });
    std::ranges::stable_sort(rated, std::greater{}, [&](const Arrangement& each) { return m_values.at(each); });
    std::vector<Arrangement> found;
    Arrangement stride = from;
    for (std::size_t count = 1; count <= rated.size(); ++count) {
        for (std::size_t choice = 0; choice < from.taken.size(); ++choice) {
            if (stride.taken[choice] == from.taken[choice]) {
                stride.taken[choice] = rated[count - 1].taken[choice];
            }
        }
        if ((std::has_single_bit(count) || count == rated.size()) && m_combiner.isValid(stride)) {
            found.push_back(stride);
        }
    }
    return found;
}

std::vector<Arrangement> ArrangementClimb::twoChangesFrom(const Arrangement& from) const {
    std::vector<Arrangement> found;
    for (const Arrangement& neighbour : m_combiner.neighbours(from)) {
        if (found.size() < mostInOneStep) {
            std::ranges::move(m_combiner.neighbours(neighbour), std::back_inserter(found));
        }
    }
    return found;
}

void ArrangementClimb::climb(const Effort& effort) {
    m_mostValues = m_values.size() + effort.mostMeasurements;
    for (std::optional<Arrangement> at : highest(effort.starts)) {
        while (at) {
            at = stepFrom(*at, m_combiner.neighbours(*at));
        }
    }
    for (std::optional<Arrangement> at : highest(effort.swaps ? 1 : 0)) {
        while (at) {
            const std::optional<Arrangement> near = stepFrom(*at, m_combiner.neighbours(*at));
            at = near ? near : stepFrom(*at, twoChangesFrom(*at));
        }
    }
}

std::vector<Arrangement> ArrangementClimb::above(double value) const {
    std::vector<std::pair<double, const Arrangement*>> ranked;
    for (const auto& [arrangement, measured] : m_values) {
        if (measured > value) {
            ranked.emplace_back(measured, &arrangement);
        }
    }
    std::ranges::stable_sort(ranked, std::greater{}, [](const auto& each) { return each.first; });
    std::vector<Arrangement> found;
    std::ranges::transform(ranked, std::back_inserter(found), [](const auto& each) { return *each.second; });
    return found;
}

std::vector<Arrangement> ArrangementClimb::highest(std::size_t count) const {
    std::vector<Arrangement> found = above(-std::numeric_limits<double>::infinity());
    found.resize(std::min(found.size(), count));
    return found;
}

std::vector<Arrangement> quieteningPaths(const Combiner& combiner, const Arrangement& start) {
    constexpr int mostSteps = 16;
    std::vector<Arrangement> steps;
    for (const Axis axis : bothAxes) {
        const auto loudness = [&](const Arrangement& each) {
            return std::abs(
                forcesOf(combiner.column(), combiner.loadsOf(each), &FactoredLoad::factor).moments[axis].largest());
        };
        Arrangement at = start;
        for (int step = 0; step < mostSteps; ++step) {
            std::vector<Arrangement> others = combiner.neighbours(at);
            std::erase_if(others, [&](const Arrangement& each) { return each.scheme != at.scheme; });
            std::vector<double> moments;
            std::ranges::transform(others, std::back_inserter(moments), loudness);
            const auto quietest = std::ranges::min_element(moments);
            if (quietest == moments.end() || *quietest >= loudness(at)) {
                break;
            }
            at = others[static_cast<std::size_t>(quietest - moments.begin())];
            steps.push_back(at);
        }
    }
    return steps;
}

namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

constexpr ArrangementClimb::Effort noClimb{.starts = 0};
constexpr ArrangementClimb::Effort thoroughClimb{.starts = 8, .mostMeasurements = 1500, .swaps = true};
constexpr ArrangementClimb::Effort shortClimb{.starts = 3, .mostMeasurements = 150};

/// The search for the worst of too many arrangements.
///
/// It starts from the arrangements that are extreme in some direction of the forces, and from those that cancel the
/// moments, since several rules jump upwards as a moment falls. The worst so far sets a load factor at which it just
/// stands. Any arrangement that does not stand at that factor is worse, and takes its place; climbing from the
/// nearest ones looks for more. Last, it adds whichever arrangements bring a finding, or a demand on the cage, that
/// the list so far does not.
class ArrangementSearch {
public:
    ArrangementSearch(const Combiner& combiner, const PreparedColumn& column)
        : m_combiner(combiner), m_column(column) {}

    void run(bool triesAll) {
        m_kept = plainExtremes(m_combiner);
        std::vector<Arrangement> candidates = triesAll ? m_combiner.all() : extremes(m_combiner);
        if (candidates.empty()) {
            return;
        }
        if (!triesAll) {
            for (const Arrangement& extreme : m_kept) {
                std::ranges::move(quieteningPaths(m_combiner, extreme), std::back_inserter(candidates));
            }
        }
        keep(candidates.front());
        m_runnersUp = raiseLimit(candidates, noClimb);
        if (!triesAll) {
            m_runnersUp.insert(m_runnersUp.begin(), raiseLimit(m_runnersUp, thoroughClimb).front());
            addNearestToOwnLimit(candidates);
        }
        keepThoseThatMatter(candidates);
    }

    /// For a method too slow to search with: it goes on from what a quicker method found.
    void refine(const ArrangementSearch& guide) {
        if (guide.m_runnersUp.empty()) {
            return;
        }
        m_kept = guide.m_kept;
        std::vector<Arrangement> starts = guide.m_runnersUp;
        starts.insert(starts.end(), m_kept.begin(), m_kept.end());
        keep(starts.front());
        starts = raiseLimit(std::move(starts), noClimb);
        // The two methods can disagree on which plane governs, so the quicker one's best are not enough.
        std::ranges::move(extremes(m_combiner), std::back_inserter(starts));
        std::ignore = raiseLimit(std::move(starts), shortClimb);
    }

    [[nodiscard]] std::vector<Arrangement> kept() const {
        std::vector<Arrangement> sorted = m_kept;
        std::ranges::sort(sorted);
        return sorted;
    }

private:
    [[nodiscard]] Actions actionsOf(const Arrangement& arrangement) const {
        return m_column.inPrincipalAxes(m_combiner.actionsOf(arrangement));
    }

    /// Keeps it, and says whether it is the worst so far. One that does not converge ends the search, and fails.
    bool keep(const Arrangement& arrangement) {
        constexpr double leastUtilisation = 1e-6;
        m_kept.push_back(arrangement);
        const double utilisation =
            checkCombination(m_column, {.actions = m_combiner.actionsOf(arrangement)}).utilisation.value_or(unbounded);
        if (std::max(utilisation, leastUtilisation) <= m_utilisation) {
            return false;
        }
        m_worst = arrangement;
        m_utilisation = std::max(utilisation, leastUtilisation);
        return true;
    }

    /// Its sections' largest ratio at the factor where the worst so far just stands. That one counts as 1 even if it
    /// buckles there with its sections far from full, so that a climb starts from it.
    [[nodiscard]] double ratioAtTheLimit(const Arrangement& arrangement) const {
        if (arrangement == m_worst) {
            return 1.0;
        }
        return largestRatioUnder(m_column, actionsOf(arrangement).scaled(1.0 / m_utilisation), 0.0).value_or(unbounded);
    }

    /// No ratio ranks those with no equilibrium. The heaviest is likely to raise the limit most.
    void putHeaviestFirst(std::span<Arrangement> arrangements) const {
        std::ranges::stable_sort(arrangements, std::greater{}, [this](const Arrangement& each) {
            return forcesOf(m_combiner.column(), m_combiner.loadsOf(each), &FactoredLoad::factor).n;
        });
    }

    /// Keeps worse and worse arrangements until all that it meets stand at the limit. Gives those that come nearest.
    /// It ends because each round raises the limit, and the arrangements are finite.
    [[nodiscard]] std::vector<Arrangement> raiseLimit(std::vector<Arrangement> starts,
                                                      ArrangementClimb::Effort effort) {
        constexpr std::size_t carriedOver = 32;
        constexpr double beyondTheLimit = 1.0005;
        while (std::isfinite(m_utilisation)) {
            ArrangementClimb climb(m_combiner, [this](const Arrangement& each) { return ratioAtTheLimit(each); });
            climb.rate(starts);
            // An arrangement with no equilibrium is higher than any, so a climb from it would learn nothing.
            const std::size_t unstable = climb.above(std::numeric_limits<double>::max()).size();
            if (effort.starts > 0 && unstable == 0) {
                climb.climb(effort);
                effort = shortClimb;
            }
            std::vector<Arrangement> worse = climb.above(beyondTheLimit);
            putHeaviestFirst(std::span(worse).first(unstable));
            starts = climb.highest(std::max(carriedOver, worse.size()));
            if (std::ranges::none_of(worse | std::views::take(carriedOver),
                                     [&](const auto& each) { return keep(each); })) {
                break;
            }
        }
        starts.resize(std::min(starts.size(), carriedOver));
        return starts;
    }

    void addNearestToOwnLimit(std::vector<Arrangement>& candidates) const {
        ArrangementClimb climb(m_combiner, [&](const Arrangement& each) {
            const Actions actions = actionsOf(each);
            return m_column.in(actions.situation).member().shareOfOwnLimit(m_column.respond(actions));
        });
        climb.rate(std::span(candidates).first(1));
        if (!climb.above(0.0).empty()) {
            climb.rate(candidates);
            climb.climb(thoroughClimb);
            candidates.insert(candidates.begin(), climb.highest(1).front());
        }
    }

    /// What the rules beside strength make of some combinations.
    struct Outcome {
        std::set<std::string_view> findings;
        CageDemands cage;

        bool operator==(const Outcome&) const = default;
    };

    [[nodiscard]] Outcome outcomeOf(std::span<const AnalysedCombination> combinations) const {
        Remarks remarks;
        for (const AnalysedCombination& each : combinations) {
            m_column.review(each.combination, each.response, remarks);
            std::erase_if(remarks.findings, [](const Finding& found) { return found.severity == Severity::Warning; });
        }
        m_column.code().checkDetailing(m_column.column(), combinations, remarks, nullptr);
        Outcome outcome{.cage = remarks.cage};
        for (const Finding& finding : remarks.findings) {
            if (finding.severity > Severity::Note) {
                outcome.findings.insert(finding.message.id);
            }
        }
        return outcome;
    }

    [[nodiscard]] std::vector<AnalysedCombination> analysed(std::span<const Arrangement> arrangements) const {
        std::vector<AnalysedCombination> results(arrangements.size());
        forEachInParallel(arrangements.size(), [&](std::size_t i) {
            results[i].combination.actions = actionsOf(arrangements[i]);
            results[i].response = m_column.respond(results[i].combination.actions);
        });
        return results;
    }

    /// The kept ones come first in one list, and halving finds the first candidate that changes their outcome.
    void keepThoseThatMatter(std::vector<Arrangement> candidates) {
        constexpr int mostAdded = 12;
        candidates.insert(candidates.begin(), m_kept.begin(), m_kept.end());
        std::vector<AnalysedCombination> all = analysed(candidates);
        const Outcome ofAll = outcomeOf(all);
        for (int added = 0; added < mostAdded; ++added) {
            const Outcome ofKept = outcomeOf(std::span(all).first(m_kept.size()));
            if (ofKept == ofAll) {
                return;
            }
            const std::size_t count = *std::ranges::partition_point(
                std::views::iota(m_kept.size() + 1, all.size() + 1),
                [&](std::size_t size) { return size < all.size() && outcomeOf(std::span(all).first(size)) == ofKept; });
            std::swap(all[m_kept.size()], all[count - 1]);
            std::swap(candidates[m_kept.size()], candidates[count - 1]);
            m_kept.push_back(candidates[m_kept.size()]);
        }
    }

    const Combiner& m_combiner;
    const PreparedColumn& m_column;
    std::vector<Arrangement> m_kept;
    std::vector<Arrangement> m_runnersUp;
    Arrangement m_worst;        ///< so far
    double m_utilisation = 0.0; ///< of that one
};

} // namespace

CombinationList combinationsOf(const Column& column, const PreparedColumn& prepared, const SearchEffort& effort) {
    const Combiner combiner(column, prepared.code().combinationRules(column));
    if (combiner.canList()) {
        return {combiner.combinationsOf(combiner.all())};
    }
    const bool triesAll = combiner.mostArrangements() <= effort.mostTried;
    ArrangementSearch search(combiner, prepared);
    const bool isGuided = prepared.method() == Method::General && combiner.mostArrangements() > effort.mostTriedSlowly;
    if (isGuided) {
        Column approximate = column;
        approximate.method = Method::Curvature; // it has no critical load, so it ranks any arrangement
        const PreparedColumn quick(approximate);
        ArrangementSearch guide(combiner, quick);
        guide.run(triesAll);
        search.refine(guide);
    } else {
        search.run(triesAll);
    }
    return {
        .combinations = combiner.combinationsOf(search.kept()), .isSelection = true, .triedAll = triesAll && !isGuided};
}

bool addMissing(std::vector<Combination>& list, std::span<const Combination> more) {
    const std::size_t before = list.size();
    for (const Combination& each : more) {
        if (std::ranges::count(list, each) == 0) {
            list.push_back(each);
        }
    }
    return list.size() > before;
}

} // namespace prumo
