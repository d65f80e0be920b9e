#include "core/design/proposals.h"

#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/bar_schedule.h"
#include "core/design/layout_trial.h"
#include "core/design/layouts.h"
#include "core/design/obstacles.h"
#include "core/design/size_search.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace prumo {
namespace {

/// The proposals have no result yet.
std::vector<Proposal> lightestLayouts(const Column& column, LayoutTrial& trial, std::size_t most,
                                      const DesignSettings& settings) {
    const auto mass = [](const Proposal& each) { return each.quantities.steelMass(); };
    const double length = quantitiesOf(column).length;
    std::vector<Proposal> best;
    for (const BarPattern& pattern : candidateLayouts(column, std::max(trial.minimumSteel(), settings.leastSteel))) {
        const double bareMass =
            pattern.total * pattern.listedArea.value_or(circleArea(pattern.diameter)) * length * steelDensity;
        const double massToBeat = best.size() == most ? mass(best.back()) : std::numeric_limits<double>::infinity();
        if (trial.isHopeless() || settings.wasCancelled() || bareMass >= massToBeat) {
            break;
        }
        if (std::optional<LayoutTrial::Passing> passing = trial.passing(pattern, massToBeat)) {
            const Quantities quantities = quantitiesOf(passing->column, settings.rates, passing->cage);
            keepBest(best, {std::move(passing->column), {}, quantities}, most, mass);
        }
    }
    return best;
}

std::optional<Proposal> lightestLayout(const Column& column, const DesignSettings& settings) {
    LayoutTrial trial(column);
    std::vector<Proposal> found = lightestLayouts(column, trial, 1, settings);
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::vector<Message> adviceFor(const Column& column, const LayoutTrial& trial, const DesignSettings& settings,
                               const LightestAt& lightestAt) {
    std::vector<Message> advice = obstaclesOf(column, trial);
    const std::vector<Message> remedies = settings.advises ? remediesFor(column, lightestAt) : std::vector<Message>{};
    advice.insert(advice.end(), remedies.begin(), remedies.end());
    if (remedies.empty() && !trial.isHopeless()) {
        advice.push_back(
            {"design.rethink",
             PRUMO_TEXT("core", "Enlarge the section, shorten the effective length or reduce the loads.")});
    }
    return advice;
}

std::vector<Message> adviceForRanges(const Column& column, const DesignSettings& settings) {
    const Column largest = resized(column, largestSize(column, settings.search));
    LayoutTrial trial(largest);
    std::vector<Message> advice{nothingInRanges(largest)};
    if (lightestLayouts(largest, trial, 1, settings).empty()) {
        std::ranges::move(obstaclesOf(largest, trial), std::back_inserter(advice));
    }
    return advice;
}

} // namespace

void requireUsable(const Rates& rates) {
    if (std::min({rates.concretePrice, rates.concretePricePerMpa, rates.steelPrice, rates.formworkPrice,
                  rates.concreteCarbon, rates.concreteCarbonPerMpa, rates.steelCarbon}) < 0.0) {
        throw InputError({.field = "rates"}, {"input.negative-rate", PRUMO_TEXT("core", "a rate cannot be negative.")});
    }
}

Design design(const Column& given, const DesignSettings& settings) {
    Column column = given;
    workOut(column);
    Column bare = column;
    bare.section.bars.clear();
    requireAnalysable(bare);
    requireUsable(settings.rates);
    Design result{requiredSteel(validate(column.section).empty() ? column : bare)};
    if (column.loads.empty()) {
        result.advice.push_back({"design.no-loads", PRUMO_TEXT("core", "Give the column its loads first.")});
        return result;
    }
    LayoutTrial trial(bare);
    const auto lightestAt = [&](const TrialSize& size) { return lightestLayout(resized(bare, size), settings); };
    const bool searches = !settings.search.isEmpty();
    result.proposals = searches ? cheapestSizes(bare, settings, lightestAt)
                                : lightestLayouts(bare, trial, settings.mostProposals, settings);
    for (Proposal& proposal : result.proposals) {
        proposal.result = check(proposal.column);
    }
    // The search has verified each already; only the check itself may call a column passed.
    std::erase_if(result.proposals, [](const Proposal& each) {
        return each.result.verdict != Verdict::Pass && check(each.column, inSearch).verdict != Verdict::Pass;
    });
    if (result.proposals.empty() && !settings.wasCancelled()) {
        result.advice = searches ? adviceForRanges(bare, settings) : adviceFor(bare, trial, settings, lightestAt);
    }
    return result;
}

} // namespace prumo
