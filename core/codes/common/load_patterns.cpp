#include "core/codes/common/load_patterns.h"

#include <algorithm>

namespace prumo {
namespace {

bool isVariable(const Load& load) {
    return load.kind != LoadKind::Design && load.kind != LoadKind::Permanent;
}

bool isReversible(const Load& load) {
    return load.reversible.value_or(load.kind == LoadKind::Wind);
}

LiveCategory categoryOf(const Load& load) {
    return load.kind == LoadKind::Live ? load.category.value_or(LiveCategory::Residential) : LiveCategory::Residential;
}

/// Loads that are switched as one: either at most one of them acts, or all or none do.
struct LoadSlot {
    std::vector<const Load*> loads;
    bool exclusive = false;
};

std::vector<LoadSlot> slotsOf(std::span<const Load> loads) {
    std::vector<LoadSlot> result;
    for (const Load& load : loads) {
        if (!isVariable(load) && (load.kind == LoadKind::Design || load.group.empty())) {
            continue;
        }
        const auto slot = std::ranges::find_if(result, [&](const LoadSlot& each) {
            const Load& first = *each.loads.front();
            return first.group == load.group && isVariable(first) == isVariable(load) &&
                   (!load.group.empty() || (first.kind == load.kind && categoryOf(first) == categoryOf(load)));
        });
        if (slot == result.end()) {
            result.push_back({{&load}, !load.group.empty() || load.kind == LoadKind::Wind});
        } else {
            slot->loads.push_back(&load);
        }
    }
    return result;
}

using LoadChoices = std::vector<std::vector<FactoredLoad>>;

/// Each of the first choices joined with each of the second.
LoadChoices crossed(const LoadChoices& first, const LoadChoices& second) {
    LoadChoices result;
    for (const auto& addition : second) {
        for (std::vector<FactoredLoad> choice : first) {
            choice.insert(choice.end(), addition.begin(), addition.end());
            result.push_back(std::move(choice));
        }
    }
    return result;
}

LoadChoices sensesOf(const Load* load) {
    return isReversible(*load) ? LoadChoices{{{load, 1.0}}, {{load, -1.0}}} : LoadChoices{{{load, 1.0}}};
}

LoadChoices choicesOf(const LoadSlot& slot) {
    LoadChoices choices(1); // none of them
    LoadChoices together(1);
    for (const Load* load : slot.loads) {
        if (slot.exclusive) {
            std::ranges::copy(sensesOf(load), std::back_inserter(choices));
        } else {
            together = crossed(together, sensesOf(load));
        }
    }
    if (!slot.exclusive) {
        std::ranges::copy(together, std::back_inserter(choices));
    }
    return choices;
}

LoadPattern patternOf(const std::vector<FactoredLoad>& present) {
    LoadPattern pattern;
    for (const FactoredLoad& each : present) {
        const auto action = std::ranges::find_if(pattern, [&](const VariableAction& known) {
            return known.kind == each.load->kind && known.category == categoryOf(*each.load);
        });
        if (action == pattern.end()) {
            pattern.push_back({each.load->kind, categoryOf(*each.load), {each}});
        } else {
            action->loads.push_back(each);
        }
    }
    return pattern;
}

} // namespace

std::vector<LoadPattern> variablePatterns(std::span<const Load> loads) {
    LoadChoices choices(1);
    for (const LoadSlot& slot : slotsOf(loads)) {
        if (isVariable(*slot.loads.front())) {
            choices = crossed(choices, choicesOf(slot));
        }
    }
    std::vector<LoadPattern> patterns;
    std::ranges::transform(choices, std::back_inserter(patterns), patternOf);
    return patterns;
}

std::vector<std::vector<FactoredLoad>> permanentChoices(std::span<const Load> loads, double unfavourable,
                                                        double favourable) {
    LoadChoices present(1); // grouped permanent loads are alternatives, one of which always acts
    for (const Load& load : loads) {
        if (load.kind == LoadKind::Permanent && load.group.empty()) {
            present.front().push_back({&load});
        }
    }
    for (const LoadSlot& slot : slotsOf(loads)) {
        if (!isVariable(*slot.loads.front())) {
            LoadChoices alternatives;
            std::ranges::for_each(slot.loads, [&](const Load* load) { alternatives.push_back({{load}}); });
            present = crossed(present, alternatives);
        }
    }
    LoadChoices result;
    for (const std::vector<FactoredLoad>& set : present) {
        LoadChoices choices(2);
        for (const auto& [load, unused] : set) {
            if (!load->independent) {
                choices[0].push_back({load, unfavourable});
                choices[1].push_back({load, favourable});
            }
        }
        choices.resize(choices.front().empty() || unfavourable == favourable ? 1 : 2);
        for (const auto& [load, unused] : set) {
            if (load->independent) {
                choices = crossed(choices, {{{load, unfavourable}}, {{load, favourable}}});
            }
        }
        std::ranges::move(choices, std::back_inserter(result));
    }
    return result;
}

std::optional<Message> tooManyCombinations(std::span<const Load> loads) {
    constexpr double mostPatterns = 4096.0;
    double patterns = 1.0;
    for (const LoadSlot& slot : slotsOf(loads)) {
        double ways = slot.exclusive ? 0.0 : 1.0;
        for (const Load* load : slot.loads) {
            const double senses = isReversible(*load) ? 2.0 : 1.0;
            ways = slot.exclusive ? ways + senses : ways * senses;
        }
        patterns *= ways + 1.0;
    }
    for (const Load& load : loads) {
        patterns *= load.kind == LoadKind::Permanent && load.independent ? 2.0 : 1.0;
    }
    if (patterns <= mostPatterns) {
        return std::nullopt;
    }
    return Message{"input.too-many-combinations",
                   PRUMO_TEXT("core", "these characteristic loads can act in more than {most} ways. Put loads that "
                                      "never act together in one group, or add up those that always do."),
                   {{"most", Quantity{mostPatterns, Dimension::Count}}}};
}

} // namespace prumo
