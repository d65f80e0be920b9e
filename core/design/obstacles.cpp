#include "core/design/obstacles.h"

#include "core/check/check.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/design/fire_advice.h"
#include "core/design/frame_rules.h"
#include "core/design/layouts.h"
#include "core/design/required_steel.h"
#include "core/model/fields.h"
#include "core/model/fire_edits.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <iterator>

namespace prumo {
namespace {

Quantity asArea(double value) {
    return {value, Dimension::Area};
}

/// The column with the last of these layouts that can be built in it.
std::optional<Column> heaviestBuilt(const Column& column, const std::vector<BarPattern>& layouts) {
    for (auto pattern = layouts.rbegin(); pattern != layouts.rend(); ++pattern) {
        for (const CatalogueBar& tie : codeOf(column).info().ties) {
            if (std::optional<Column> built = withLayout(column, *pattern, tie)) {
                return built;
            }
        }
    }
    return std::nullopt;
}

Message steelLimitMessage(const Column& column, double needed) {
    const double limit = largestSteelOf(column);
    const double gross = propertiesOf(column.section).area;
    return {
        "design.steel-limit",
        PRUMO_TEXT("core", "The code allows at most {share} of steel, or {limit}, and even with its bars where the "
                           "heaviest layout has them this section needs about {needed}."),
        {{"share", Quantity{limit / gross, Dimension::Percent}}, {"limit", asArea(limit)}, {"needed", asArea(needed)}}};
}

Message roomMessage(const Column& heaviest, double needed) {
    return {"design.no-room",
            PRUMO_TEXT("core", "The heaviest layout that the code's limits on the bars' size, spacing and area leave "
                               "room for is {bars}, or {steel}, and this section needs about {needed}."),
            {barsArgument(heaviest),
             {"steel", asArea(propertiesOf(heaviest.section).steelArea)},
             {"needed", asArea(needed)}}};
}

/// The heaviest layout tells how much steel was missing, and so which limit was in the way.
std::vector<Message> whyNoneStands(const Column& column, double minimumSteel) {
    const std::optional<Column> heaviest = heaviestBuilt(column, candidateLayouts(column, 0.0));
    if (!heaviest) {
        return {{"design.too-small",
                 PRUMO_TEXT("core", "Not even the lightest layout fits inside the cover, with the least bars and the "
                                    "spacing that the code asks for.")}};
    }
    std::vector<Message> reasons;
    for (const Finding& finding : check(withoutFire(*heaviest), inSearch).findings) {
        if (finding.severity == Severity::OutOfScope ||
            (finding_id::isSeismic(finding.message.id) && isBeyondAnyCage(finding))) {
            reasons.push_back(finding.message);
        }
    }
    const std::optional<double> required = requiredSteel(*heaviest).required;
    if (!required) {
        if (reasons.empty()) {
            reasons.push_back(
                {"design.no-steel-enough", PRUMO_TEXT("core", "No amount of steel would make this section stand.")});
        }
        return reasons;
    }
    const double needed = std::max(*required, minimumSteel);
    if (needed > largestSteelOf(column)) {
        reasons.push_back(steelLimitMessage(column, needed));
    } else if (needed > propertiesOf(heaviest->section).steelArea) {
        reasons.push_back(roomMessage(*heaviest, needed));
    }
    return reasons;
}

/// The criteria without one of them, for each, under its name.
std::vector<std::pair<Text, DesignCriteria>> eachEased(const DesignCriteria& criteria) {
    std::vector<std::pair<Text, DesignCriteria>> all;
    for (const Field<DesignCriteria>& field : fieldsOf<DesignCriteria>()) {
        if (field.measure.dimension != Dimension::Mass && field.measure.dimension != Dimension::Percent) {
            field.set(all.emplace_back(field.label, criteria).second, {});
        }
    }
    all.emplace_back(nameOfPart("design_criteria.tie_diameters_mm").value(), criteria).second.tieDiameters.clear();
    all.emplace_back(nameOfPart("design_criteria.bar_diameters_mm").value(), criteria).second.barDiameters.clear();
    std::erase_if(all, [&](const auto& each) { return each.second == criteria; });
    return all;
}

} // namespace

std::vector<Message> obstaclesOf(const Column& column, const LayoutTrial& trial) {
    std::vector<Message> obstacles;
    if (trial.anyStood()) {
        obstacles.push_back(
            {"design.rules", PRUMO_TEXT("core", "Some layouts are strong enough, but each breaks a rule.")});
        std::ranges::transform(trial.obstacles(), std::back_inserter(obstacles), &Finding::message);
    } else {
        obstacles.push_back(
            {"design.too-weak",
             PRUMO_TEXT("core", "No layout that fits this section within the code's limits carries the loads.")});
        std::ranges::move(whyNoneStands(column, trial.minimumSteel()), std::back_inserter(obstacles));
    }
    if (const std::optional<Column> heaviest =
            column.fire ? heaviestBuilt(column, candidateLayouts(column, 0.0)) : std::nullopt) {
        std::ranges::move(limitsOfAnyLayoutInFire(*heaviest), std::back_inserter(obstacles));
    }
    return obstacles;
}

std::optional<Message>
criterionInTheWay(const DesignSettings& settings,
                  const std::function<std::optional<Proposal>(const DesignSettings&)>& bestWith) {
    DesignSettings eased = settings;
    eased.criteria.emplace();
    const std::optional<Proposal> byCodeAlone = settings.criteria ? bestWith(eased) : std::nullopt;
    if (!byCodeAlone) {
        return std::nullopt;
    }
    for (const auto& [name, criteria] : eachEased(*settings.criteria)) {
        eased.criteria = criteria;
        if (const std::optional<Proposal> found = bestWith(eased)) {
            return Message{
                "design.criteria",
                PRUMO_TEXT("core",
                           "No layout meets the design criteria. Without the criterion “{criterion}”, {bars} passes."),
                {{"criterion", name}, barsArgument(found->column)}};
        }
    }
    return Message{"design.criteria",
                   PRUMO_TEXT("core", "No layout meets the design criteria, and more than one of them is in the way. "
                                      "By the code alone, {bars} passes."),
                   {barsArgument(byCodeAlone->column)}};
}

Message nothingInRanges(const Column& largest) {
    const PerAxis<double> depth = propertiesOf(largest.section).depth;
    return {"design.widen",
            PRUMO_TEXT("core",
                       "No section within these ranges passes. Widen the ranges. The largest is {b} × {h}, with "
                       "concrete of {fck}:"),
            {{"b", Quantity{depth.y, Dimension::Length}},
             {"h", Quantity{depth.x, Dimension::Length}},
             {"fck", Quantity{largest.concrete.fck, Dimension::Stress}}}};
}

} // namespace prumo
