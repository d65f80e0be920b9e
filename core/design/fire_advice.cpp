#include "core/design/fire_advice.h"

#include "core/check/fire_cures.h"
#include "core/codes/finding_ids.h"
#include "core/design/group_search.h"
#include "core/design/layouts.h"
#include "core/model/fire_edits.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr std::string_view tryAdvancedId = "design.fire-advanced";

/// The best layout with no fire, in the first member that does not last with it.
std::optional<Column> coldLayoutThatFallsShort(std::span<const Column> members, const DesignSettings& settings) {
    if (std::ranges::none_of(members, [](const Column& each) { return each.fire.has_value(); })) {
        return std::nullopt;
    }
    std::vector<Column> cold;
    std::ranges::transform(members, std::back_inserter(cold), withoutFire);
    if (const std::optional<Proposal> best = bestForGroup(cold, settings)) {
        for (const Column& member : members) {
            if (Column heated = withGroupSection(member, best->column.section); !lastsInFire(heated)) {
                return heated;
            }
        }
    }
    return std::nullopt;
}

std::vector<Message> limitsOfScopeIn(const FireOutcome& outcome) {
    std::vector<Message> limits;
    for (const Finding& finding : outcome.check.remarks.findings) {
        if (finding.severity == Severity::OutOfScope) {
            limits.push_back(finding.message);
        }
    }
    return limits;
}

/// `reinforced` is one of the members.
std::optional<Message> changeWithLayout(FireChange change, Column reinforced, std::span<const Column> members,
                                        const DesignSettings& settings, bool isOutsideTables) {
    reinforced.section.bars.clear();
    reinforced.section.pattern.reset();
    Argument bars; // of the last step that was enough, which is the least
    const std::optional<ChangedColumn> least = FireLadder(reinforced, change).least([&](const Column& changed) {
        const std::optional<Proposal> found =
            settings.wasCancelled() ? std::nullopt : bestForGroup(allWithSection(members, changed.section), settings);
        bars = found ? barsArgument(found->column) : bars;
        return found.has_value();
    });
    if (!least || (isOutsideTables && !isModestChange(reinforced, least->column))) {
        return std::nullopt;
    }
    Message message{change == FireChange::Cover ? "design.fire-cover" : "design.fire-size",
                    PRUMO_TEXT("core", "With {change}, {bars} passes."), least->arguments};
    message.arguments.push_back({"change", least->amount});
    message.arguments.push_back(bars);
    return message;
}

Argument requiredTimeOf(const Column& column) {
    return {"required", Quantity{column.fire->required, Dimension::Duration}};
}

} // namespace

std::vector<Message> adviceOnFire(std::span<const Column> members, const DesignSettings& settings) {
    const std::optional<Column> heated = coldLayoutThatFallsShort(members, settings);
    if (!heated) {
        return {};
    }
    const FireOutcome outcome = checkFire(*heated, inSearch);
    std::vector<Message> advice = limitsOfScopeIn(outcome);
    advice.insert(advice.begin(),
                  {"design.fire",
                   members.size() == 1
                       ? PRUMO_TEXT("core", "{bars} passes when cold, but no layout passes for {required} in fire.")
                       : PRUMO_TEXT("core", "{bars} passes when cold, but no layout passes for {required} in fire in "
                                            "the whole group. “{column}” is in the way."),
                   {barsArgument(*heated), requiredTimeOf(*heated), {"column", heated->name}}});
    if (std::optional<Message> shorter = adviceOnShorterLength(*heated)) {
        advice.push_back(std::move(*shorter));
    }
    if (isBeyondAnySection(outcome)) {
        return advice;
    }
    const bool isOutsideTables = std::ranges::any_of(advice, isLimitOfFireTables);
    const auto addChange = [&](FireChange change, Message ifNone) {
        if (std::optional<Message> found = changeWithLayout(change, *heated, members, settings, isOutsideTables)) {
            advice.push_back(std::move(*found));
        } else if (!isOutsideTables) {
            advice.push_back(std::move(ifNone));
        }
    };
    if (!isOutsideTables && !heated->fire->isAdvanced()) {
        advice.push_back(
            {tryAdvancedId, PRUMO_TEXT("core", "The advanced method may give it more time than the tables.")});
    }
    addChange(FireChange::Cover, {"design.fire-no-cover", PRUMO_TEXT("core", "More cover alone would not do.")});
    addChange(FireChange::Size, {"design.fire-no-size", PRUMO_TEXT("core", "A larger section alone would not do.")});
    return advice;
}

bool pointsToAdvancedMethod(const Message& advice) {
    return advice.id == tryAdvancedId || isLimitOfFireTables(advice);
}

std::vector<Message> limitsOfAnyLayoutInFire(const Column& reinforced) {
    if (!reinforced.fire) {
        return {};
    }
    const FireOutcome outcome = checkFire(reinforced, inSearch);
    std::vector<Message> limits = limitsOfScopeIn(outcome);
    if (!isBeyondAnySection(outcome)) { // those on its bars say nothing of other layouts
        std::erase_if(limits, [](const Message& each) { return !finding_id::isFireLimitOnColumn(each.id); });
    }
    return limits;
}

std::vector<Message> notesOnFire(std::span<const Column> members, const DesignSettings& settings) {
    std::vector<Message> notes;
    if (const std::optional<Column> heated = coldLayoutThatFallsShort(members, settings)) {
        notes.push_back(
            {"design.fire-governs",
             PRUMO_TEXT(
                 "core",
                 "Fire governs the steel: {bars} with ties of {tie} passes when cold, but not for {required} in fire."),
             {barsArgument(*heated),
              {"tie", Quantity{heated->section.ties->diameter, Dimension::Diameter}},
              requiredTimeOf(*heated)}});
    }
    if (std::ranges::any_of(members, [](const Column& each) {
            return each.fire && each.fire->loadLevel && !each.fire->isAdvanced();
        })) {
        notes.push_back({"design.fire-load-level",
                         PRUMO_TEXT("core", "The load level in fire is typed, so every layout takes it, although less "
                                            "steel or concrete would raise it. Empty it to have it computed.")});
    }
    return notes;
}

} // namespace prumo
