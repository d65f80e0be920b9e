#include "core/design/sizing/proposals.h"

#include "core/base/input_error.h"
#include "core/codes/registry.h"
#include "core/design/bar_schedule/bar_schedule.h"
#include "core/design/check.h"
#include "core/design/sizing/layout_trial.h"
#include "core/design/sizing/layouts.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

bool cancelled(const DesignSettings& settings) {
    return settings.isCancelled && settings.isCancelled();
}

/// Inserts in order of `rank`, and keeps the best `most`.
template <typename Rank>
void keepBest(std::vector<Proposal>& best, Proposal proposal, std::size_t most, Rank rank) {
    best.insert(std::ranges::upper_bound(best, rank(proposal), {}, rank), std::move(proposal));
    best.resize(std::min(best.size(), most));
}

/// The proposals have no result yet.
std::vector<Proposal> lightestLayouts(const Column& column, LayoutTrial& trial, std::size_t most,
                                      const DesignSettings& settings) {
    const auto mass = [](const Proposal& each) { return each.quantities.steelMass(); };
    const double length = quantitiesOf(column).length;
    std::vector<Proposal> best;
    for (const BarPattern& pattern : candidateLayouts(column, trial.minimumSteel())) {
        const double bareMass =
            pattern.total * pattern.listedArea.value_or(circleArea(pattern.diameter)) * length * steelDensity;
        const double massToBeat = best.size() == most ? mass(best.back()) : std::numeric_limits<double>::infinity();
        if (trial.isHopeless() || cancelled(settings) || bareMass >= massToBeat) {
            break;
        }
        if (std::optional<Column> passing = trial.passing(pattern, massToBeat)) {
            const Quantities quantities = quantitiesOf(*passing, settings.rates);
            keepBest(best, {std::move(*passing), {}, quantities}, most, mass);
        }
    }
    return best;
}

std::optional<Proposal> lightestLayout(const Column& column, const DesignSettings& settings) {
    LayoutTrial trial(column);
    std::vector<Proposal> found = lightestLayouts(column, trial, 1, settings);
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::vector<double> valuesIn(const std::optional<Range>& range, double own, double step, const char* field) {
    if (!range) {
        return {own};
    }
    constexpr double mostSteps = 60.0;
    if (!(range->low > 0.0 && range->high >= range->low && range->high - range->low <= mostSteps * step)) {
        throw InputError(
            {.field = field},
            {"input.search-range",
             PRUMO_TEXT(
                 "core",
                 "the range must start above zero, end no lower than it starts, and span at most {steps} steps."),
             {{"steps", Quantity{mostSteps, Dimension::Count}}}});
    }
    std::vector<double> values{range->low};
    while (values.back() < range->high - 1e-6) {
        values.push_back(std::min(range->high, (std::floor(values.back() / step + 1e-6) + 1.0) * step));
    }
    return values;
}

/// A polygon keeps its outline.
Column resized(Column column, double b, double h, double fck) {
    if (std::holds_alternative<Rectangle>(column.section.shape)) {
        column.section.shape = Rectangle{b, h};
    } else if (std::holds_alternative<Circle>(column.section.shape)) {
        column.section.shape = Circle{b};
    }
    column.concrete.fck = fck;
    return column;
}

std::vector<Proposal> cheapestSizes(const Column& column, const DesignSettings& settings) {
    const PerAxis<double> depth = propertiesOf(column.section).depth;
    const bool isRectangle = std::holds_alternative<Rectangle>(column.section.shape);
    const bool isPolygon = std::holds_alternative<Polygon>(column.section.shape);
    const auto cost = [](const Proposal& each) { return each.quantities.cost; };
    struct Size {
        double b;
        double h;
        double fck;
        double bareCost;
    };
    std::vector<Size> sizes;
    for (const double b : valuesIn(isPolygon ? std::nullopt : settings.search.b, depth.y, SizeSearch::sideStep, "b")) {
        for (const double h :
             valuesIn(isRectangle ? settings.search.h : std::nullopt, depth.x, SizeSearch::sideStep, "h")) {
            for (const double fck :
                 valuesIn(settings.search.fck, column.concrete.fck, SizeSearch::strengthStep, "fck")) {
                Column bare = resized(column, b, h, fck);
                bare.section.ties.reset();
                sizes.push_back({b, h, fck, quantitiesOf(bare, settings.rates).cost});
            }
        }
    }
    std::ranges::stable_sort(sizes, {}, &Size::bareCost);
    std::vector<Proposal> best;
    for (const Size& size : sizes) {
        if (cancelled(settings) || (best.size() == settings.mostProposals && size.bareCost >= cost(best.back()))) {
            break;
        }
        if (std::optional<Proposal> found = lightestLayout(resized(column, size.b, size.h, size.fck), settings)) {
            keepBest(best, std::move(*found), settings.mostProposals, cost);
        }
    }
    return best;
}

/// The least growth of one side, or of both, with which a layout fits.
std::optional<Message> largerSection(const Column& column, const DesignSettings& settings) {
    const PerAxis<double> depth = propertiesOf(column.section).depth;
    const bool isRectangle = std::holds_alternative<Rectangle>(column.section.shape);
    for (int steps = 1; steps <= 12 && !std::holds_alternative<Polygon>(column.section.shape); ++steps) {
        const double growth = steps * SizeSearch::sideStep;
        const Point one = depth.y <= depth.x ? Point{growth, 0.0} : Point{0.0, growth};
        for (const Point by :
             isRectangle ? std::vector{one, Point{one.y, one.x}, Point{growth, growth}} : std::vector{one}) {
            if (const auto found =
                    lightestLayout(resized(column, depth.y + by.x, depth.x + by.y, column.concrete.fck), settings)) {
                return Message{"design.enlarge",
                               isRectangle
                                   ? PRUMO_TEXT("core", "Enlarge the section: {b} × {h} passes with {bars}.")
                                   : PRUMO_TEXT("core", "Enlarge the section: a diameter of {b} passes with {bars}."),
                               {{"b", Quantity{depth.y + by.x, Dimension::Length}},
                                {"h", Quantity{depth.x + by.y, Dimension::Length}},
                                {"bars", describeBars(found->column)}}};
            }
        }
    }
    return std::nullopt;
}

std::optional<Message> strongerConcrete(Column column, const DesignSettings& settings) {
    const Range range = codeOf(column).info().concreteStrength;
    const double strongest = std::min(range.high, 90.0);
    double& fck = column.concrete.fck;
    while (fck < strongest) {
        fck = (std::floor(fck / SizeSearch::strengthStep) + 1.0) * SizeSearch::strengthStep;
        if (const auto found = lightestLayout(column, settings)) {
            return Message{"design.strengthen",
                           PRUMO_TEXT("core", "Use stronger concrete: {fck} passes with {bars}."),
                           {{"fck", Quantity{fck, Dimension::Stress}}, {"bars", describeBars(found->column)}}};
        }
    }
    return std::nullopt;
}

std::vector<Message> adviceFor(const Column& column, const LayoutTrial& trial, const DesignSettings& settings) {
    std::vector<Message> advice;
    if (trial.anyStood()) {
        advice.push_back(
            {"design.rules", PRUMO_TEXT("core", "Some layouts are strong enough, but each breaks a rule.")});
        std::ranges::transform(trial.obstacles(), std::back_inserter(advice), &Finding::message);
    } else {
        advice.push_back(
            {"design.too-weak",
             PRUMO_TEXT("core", "No layout that fits this section within the code's limits carries the loads.")});
    }
    const std::size_t reasons = advice.size();
    for (const auto& remedy : settings.advises
                                  ? std::vector{largerSection(column, settings), strongerConcrete(column, settings)}
                                  : std::vector<std::optional<Message>>{}) {
        if (remedy) {
            advice.push_back(*remedy);
        }
    }
    if (advice.size() == reasons && !trial.isHopeless()) {
        advice.push_back(
            {"design.rethink",
             PRUMO_TEXT("core", "Enlarge the section, shorten the effective length or reduce the loads.")});
    }
    return advice;
}

} // namespace

Design design(const Column& column, const DesignSettings& settings) {
    Column bare = column;
    bare.section.bars.clear();
    requireAnalysable(bare);
    const Rates& rates = settings.rates;
    if (std::min({rates.concretePrice, rates.concretePricePerMpa, rates.steelPrice, rates.formworkPrice,
                  rates.concreteCarbon, rates.concreteCarbonPerMpa, rates.steelCarbon}) < 0.0) {
        throw InputError({.field = "rates"}, {"input.negative-rate", PRUMO_TEXT("core", "a rate cannot be negative.")});
    }
    Design result{requiredSteel(validate(column.section).empty() ? column : bare)};
    if (column.loads.empty()) {
        result.advice.push_back({"design.no-loads", PRUMO_TEXT("core", "Give the column its loads first.")});
        return result;
    }
    LayoutTrial trial(bare);
    const bool searches = !settings.search.isEmpty();
    result.proposals =
        searches ? cheapestSizes(bare, settings) : lightestLayouts(bare, trial, settings.mostProposals, settings);
    for (Proposal& proposal : result.proposals) {
        proposal.result = check(proposal.column);
    }
    // The search has verified each already; only the check itself may call a column passed.
    std::erase_if(result.proposals, [](const Proposal& each) { return each.result.verdict != Verdict::Pass; });
    if (result.proposals.empty() && !cancelled(settings)) {
        result.advice =
            searches
                ? std::vector<Message>{{"design.widen",
                                        PRUMO_TEXT("core", "No section within these ranges passes. Widen the ranges.")}}
                : adviceFor(bare, trial, settings);
    }
    return result;
}

} // namespace prumo
