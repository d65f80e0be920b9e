#pragma once

#include "core/model/load.h"

#include <span>

namespace prumo {

/// One way in which a characteristic load acts.
struct ActingLoad {
    std::size_t index = 0;   ///< among the column's loads
    double sense = 1.0;      ///< −1 where it is reversed
    bool favourable = false; ///< an independent permanent load at its lower factor
};

/// Alternatives, exactly one of which holds, whatever the other choices are. Variable loads have an empty one first,
/// in which they are absent.
using LoadChoice = std::vector<std::optional<ActingLoad>>;

/// A choice for each group, and one for each load that is in none. The variable loads come first.
[[nodiscard]] std::vector<LoadChoice> loadChoices(std::span<const Load> loads);

[[nodiscard]] inline bool isVariable(const Load& load) {
    return load.kind != LoadKind::Design && load.kind != LoadKind::Permanent;
}

/// Variable loads that lead together when they are present: the live loads of one category, the winds, or the snows.
struct VariableAction {
    LoadKind kind = LoadKind::Live;
    LiveCategory category = LiveCategory::Residential;

    bool operator==(const VariableAction&) const = default;
};

[[nodiscard]] VariableAction actionOf(const Load& variable);

/// In the order of their first loads.
[[nodiscard]] std::vector<VariableAction> variableActions(std::span<const Load> loads);

} // namespace prumo
