#pragma once

#include "core/base/message.h"
#include "core/model/load.h"

#include <span>

namespace prumo {

struct FactoredLoad {
    const Load* load = nullptr;
    double factor = 1.0;
};

/// Variable loads that lead together: the live loads of one category, or the winds or the snows that are present.
struct VariableAction {
    LoadKind kind = LoadKind::Live;
    LiveCategory category = LiveCategory::Residential;
    std::vector<FactoredLoad> loads; ///< each with 1, or −1 where it is reversed
};

using LoadPattern = std::vector<VariableAction>;

/// Every set of variable actions that can be present at once, the empty one first: at most one load of each group,
/// and each reversible load in either sense.
[[nodiscard]] std::vector<LoadPattern> variablePatterns(std::span<const Load> loads);

/// The permanent loads with each of these factors: they share one, except those marked independent. With no
/// permanent load there is one empty choice.
[[nodiscard]] std::vector<std::vector<FactoredLoad>> permanentChoices(std::span<const Load> loads, double unfavourable,
                                                                      double favourable);

/// Says so if these loads make more combinations than anyone could wait for.
[[nodiscard]] std::optional<Message> tooManyCombinations(std::span<const Load> loads);

} // namespace prumo
