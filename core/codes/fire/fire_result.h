#pragma once

#include "core/codes/combining/combination.h"
#include "core/codes/finding.h"

namespace prumo {

enum class TabulatedRule : std::uint8_t { Formula, Table, OneFace, Wall };

/// The largest magnitudes along the member, about one axis.
struct HotPlane {
    double deflection = 0.0; ///< from the line of the force, without the bow; a cantilever's drift
    double moment = 0.0;
};

/// What the check in fire made of a column. Times are in minutes. Out of scope, it has no numbers.
struct FireResult {
    static constexpr double longestTime = 300.0; ///< the advanced method stops here, which means "at least"

    FireMethod method = FireMethod::Tabulated;
    double required = 0.0;
    /// The least over the combinations. Asked for a verdict alone, the advanced method stops at the required time or at
    /// the first failure that it meets.
    std::optional<double> resistance;
    std::vector<Combination> combinations; ///< about x and y; none where the rules read no load
    std::optional<std::size_t> governingCombination;

    // Of the tabulated method.
    std::optional<TabulatedRule> rule;
    std::optional<double> axisDistance;  ///< before any cap
    std::optional<double> loadLevel;     ///< μfi
    std::optional<double> secondOpinion; ///< the advanced method's time, where it falls short of the required one

    // Of the advanced method, at the required time.
    std::optional<double> utilisation;   ///< 1/k: k times the loads just lasts
    std::vector<double> barTemperatures; ///< in the order of the bars
    /// Under the governing combination, about the principal axes. Empty after failure.
    std::optional<PerAxis<HotPlane>> planes;

    [[nodiscard]] bool passes() const { return resistance && *resistance >= required; }
    /// The column still stood when the analysis stopped.
    [[nodiscard]] bool wasCutShort() const { return method == FireMethod::Advanced && resistance >= longestTime; }
    [[nodiscard]] const Combination* governing() const {
        return governingCombination ? &combinations[*governingCombination] : nullptr;
    }
};

template <>
struct Names<TabulatedRule> {
    static constexpr auto all = std::to_array<Named<TabulatedRule>>({
        {TabulatedRule::Formula, "formula", PRUMO_TEXT("core", "formula")},
        {TabulatedRule::Table, "table", PRUMO_TEXT("core", "table")},
        {TabulatedRule::OneFace, "one-face", PRUMO_TEXT("core", "table for one face")},
        {TabulatedRule::Wall, "wall", PRUMO_TEXT("core", "table for walls")},
    });
};

} // namespace prumo
