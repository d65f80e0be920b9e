#include "core/design/proposals.h"

#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/bar_schedule.h"
#include "core/design/criteria.h"
#include "core/design/fire_advice.h"
#include "core/design/layout_trial.h"
#include "core/design/layouts.h"
#include "core/design/obstacles.h"
#include "core/design/size_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace prumo {
namespace {

/// The proposals have no result yet.
std::vector<Proposal> lightestLayouts(const Column& column, LayoutTrial& trial, std::size_t most,
                                      const DesignSettings& settings) {

    const double length = quantitiesOf(column).length;
    std::vector<Proposal> best;
    for (const BarPattern& pattern : trial.candidates(settings.leastSteel)) {
        const double bareMass = steelAreaOf(pattern) * length * steelDensity;
        const double effortToBeat =
            best.size() == most ? effortOf(best.back()) : std::numeric_limits<double>::infinity();
        if (trial.isHopeless() || settings.wasCancelled() || bareMass >= effortToBeat) {
            break;
        }
        if (std::optional<LayoutTrial::Passing> passing = trial.passing(pattern, effortToBeat)) {
            const Quantities quantities =
                quantitiesForRanking(passing->column, passing->cage, settings.rates, settings.criteria);
            keepBest(best, {std::move(passing->column), {}, quantities}, most, effortOf);
        }
    }
    return best;
}

std::optional<Proposal> lightestLayout(const Column& column, const DesignSettings& settings) {
    LayoutTrial trial(column, settings.criteriaFor(column));
    std::vector<Proposal> found = lightestLayouts(column, trial, 1, settings);
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::optional<Message> criterionAgainst(const Column& column, const DesignSettings& settings) {
    return criterionInTheWay(settings, [&](const DesignSettings& eased) { return lightestLayout(column, eased); });
}

std::vector<Message> adviceFor(const Column& column, const LayoutTrial& trial, const DesignSettings& settings,
                               const LightestAt& lightestAt) {
    if (std::vector<Message> onFire = adviceOnFire(std::span(&column, 1), settings); !onFire.empty()) {
        return onFire;
    }
    const std::optional<Message> criterion = criterionAgainst(column, settings);
    std::vector<Message> advice = criterion ? std::vector{*criterion} : obstaclesOf(column, trial);
    const std::vector<Message> remedies =
        settings.advises ? remediesFor(column, lightestAt, advice) : std::vector<Message>{};
    advice.insert(advice.end(), remedies.begin(), remedies.end());
    // These obstacles already advise a larger section.
    const bool isSaid = std::ranges::any_of(advice, [](const Message& each) {
        return std::ranges::count(std::array{finding_id::magnification, finding_id::tooSlender,
                                             finding_id::torsionStruts, finding_id::seismicStruts,
                                             finding_id::seismicAxial},
                                  each.id) > 0;
    });
    if (remedies.empty() && !trial.isHopeless() && !criterion && !isSaid) {
        advice.push_back(
            {"design.rethink",
             PRUMO_TEXT("core", "Enlarge the section, shorten the effective length or reduce the loads.")});
    }
    return advice;
}

std::vector<Message> adviceForRanges(const Column& column, const DesignSettings& settings) {
    const Column largest = resized(column, largestSize(column, settings.search));
    LayoutTrial trial(largest, settings.criteriaFor(largest));
    std::vector<Message> advice{nothingInRanges(largest)};
    if (!lightestLayouts(largest, trial, 1, settings).empty()) {
        return advice;
    }
    if (std::vector<Message> onFire = adviceOnFire(std::span(&largest, 1), settings); !onFire.empty()) {
        std::ranges::move(onFire, std::back_inserter(advice));
    } else {
        const std::optional<Message> criterion = criterionAgainst(largest, settings);
        std::ranges::move(criterion ? std::vector{*criterion} : obstaclesOf(largest, trial),
                          std::back_inserter(advice));
    }
    return advice;
}

} // namespace

std::optional<DesignCriteria> DesignSettings::criteriaFor(const Column& column) const {
    const Code* own = defaults ? findCode(defaults->code) : nullptr;
    if (!criteria || own == nullptr || own->info().family == codeOf(column).info().family) {
        return criteria;
    }
    return criteriaForOtherCode(*criteria, columnWith(*defaults), column);
}

DesignSettings underCriteriaOf(const Project& project, DesignSettings settings) {
    if (!settings.criteria) {
        settings.criteria = project.designCriteria;
        settings.defaults = project.defaults;
    }
    return settings;
}

void requireUsable(const Rates& rates) {
    if (std::min({rates.concretePrice, rates.concretePricePerMpa, rates.steelPrice, rates.formworkPrice,
                  rates.concreteCarbon, rates.concreteCarbonPerMpa, rates.steelCarbon}) < 0.0) {
        throw InputError({.field = "rates"}, {"input.negative-rate", PRUMO_TEXT("core", "a rate cannot be negative.")});
    }
}

void requireUsable(const DesignSettings& settings) {
    requireUsable(settings.rates);
    if (settings.criteria) {
        requireUsable(*settings.criteria);
    }
}

bool keepsReserve(const ColumnResult& result, const DesignSettings& settings) {
    return !settings.criteria || !settings.criteria->largestUtilisation ||
           result.utilisation <= settings.criteria->largestUtilisation;
}

bool passesOnceConfirmed(const Proposal& proposal, const DesignSettings& settings) {
    return keepsReserve(proposal.result, settings) &&
           (proposal.result.verdict == Verdict::Pass || check(proposal.column, inSearch).verdict == Verdict::Pass);
}

void countSteel(Proposal& proposal, const DesignSettings& settings) {
    proposal.quantities = quantitiesWith(barSchedule(proposal.column, proposal.result), proposal.column, settings.rates,
                                         settings.criteria);
}

Design design(const Column& given, const DesignSettings& settings) {
    Column column = given;
    workOut(column);
    Column bare = column;
    bare.section.bars.clear();
    if (bare.section.ties) {
        bare.section.ties->placed.clear();
    }
    requireAnalysable(bare);
    requireUsable(settings);
    Design result{requiredSteel(validate(column.section).empty() ? column : bare)};
    if (column.loads.empty()) {
        result.advice.push_back({"design.no-loads", PRUMO_TEXT("core", "Give the column its loads first.")});
        return result;
    }
    LayoutTrial trial(bare, settings.criteriaFor(bare));
    const auto lightestAt = [&](const TrialSize& size) { return lightestLayout(resized(bare, size), settings); };
    const bool searches = !settings.search.isEmpty();
    result.proposals = searches ? cheapestSizes(bare, settings, lightestAt)
                                : lightestLayouts(bare, trial, settings.mostProposals, settings);
    for (Proposal& proposal : result.proposals) {
        proposal.result = check(proposal.column);
        countSteel(proposal, settings);
    }
    // The search has verified each already; only the check itself may call a column passed.
    std::erase_if(result.proposals, [&](const Proposal& each) { return !passesOnceConfirmed(each, settings); });
    if (result.proposals.empty() && !settings.wasCancelled()) {
        result.advice = searches ? adviceForRanges(bare, settings) : adviceFor(bare, trial, settings, lightestAt);
    } else if (settings.advises && !result.proposals.empty()) {
        result.notes = notesOnFire(std::span(&result.proposals.front().column, 1), settings);
    }
    return result;
}

} // namespace prumo
