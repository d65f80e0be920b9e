#include "core/design/advice.h"

#include "core/design/group_design.h"
#include "core/design/group_search.h"
#include "core/model/building_index.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <string_view>

namespace prumo {
namespace {

/// A range of that one value; empty where the message has no such argument.
std::optional<Range> rangeNamed(const Message& message, std::string_view name) {
    const auto found = std::ranges::find(message.arguments, name, &Argument::name);
    if (found == message.arguments.end()) {
        return std::nullopt;
    }
    const double value = std::get<Quantity>(found->value).value;
    return Range{value, value};
}

} // namespace

std::vector<Column> lappedAsDesigned(std::span<const Column> members, const DesignSettings& settings) {
    std::vector<Column> lapped(members.begin(), members.end());
    if (!settings.criteria || std::ranges::none_of(members, [](const Column& each) { return isInLine(each); })) {
        return lapped;
    }
    for (Column& member : lapped) {
        if (!member.section.laps) {
            member.section.laps.emplace();
            member = withGroupSection(member, member.section);
        }
    }
    return lapped;
}

std::vector<Proposal> proposalsAdvised(std::span<const Column> members, std::span<const Message> advice,
                                       DesignSettings settings) {
    settings.mostProposals = 1;
    settings.advises = false;
    std::vector<Proposal> proposals;
    for (const Message& each : advice) {
        if (each.id == "design.enlarge" || each.id == "design.strengthen") {
            settings.search = {.b = rangeNamed(each, "b"), .h = rangeNamed(each, "h"), .fck = rangeNamed(each, "fck")};
            Design found = designGroup(members, settings);
            std::ranges::move(found.proposals, std::back_inserter(proposals));
        }
    }
    return proposals;
}

} // namespace prumo
