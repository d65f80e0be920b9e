#pragma once

#include "core/check/result.h"

namespace prumo {

/// Tries layouts on one column. It learns which combinations govern, tries each layout on those first, and verifies
/// the few that survive under all of them.
class LayoutTrial {
public:
    /// `column` must outlive it, and have no `inputProblems` outside its bars.
    explicit LayoutTrial(const Column& column);

    [[nodiscard]] double minimumSteel() const { return m_minimumSteel; }

    struct Passing {
        Column column;
        CageDemands cage;
    };
    /// The column with this layout and the lightest ties with which it passes, if that is lighter than `massToBeat`.
    [[nodiscard]] std::optional<Passing> passing(const BarPattern& pattern, double massToBeat);

    /// No layout can pass, whatever its bars.
    [[nodiscard]] bool isHopeless() const { return m_hopeless; }
    /// What the layouts that came nearest still broke: those that stood, or else the last that did not.
    [[nodiscard]] const std::vector<Finding>& obstacles() const { return m_obstacles; }
    [[nodiscard]] bool anyStood() const { return m_anyStood; }

private:
    /// For a candidate that stands. It closes up the ties as far as it must.
    [[nodiscard]] std::optional<CageDemands> meetEveryRule(Column& candidate);
    /// Where the combinations are too many to list, adds those that are worst for this candidate. Says if any is new.
    bool learnFrom(const Column& candidate);
    [[nodiscard]] bool breaksKnownRule(const Column& candidate) const;
    [[nodiscard]] bool standsUnderAll(const Column& candidate);
    void noteObstacles(std::vector<Finding> findings);

    const Column& m_column;
    std::vector<Combination> m_combinations;
    std::vector<Combination> m_governing;
    std::optional<Combination> m_ruleBreaker; ///< the last one under which a member that stood broke a rule
    std::vector<Finding> m_obstacles;
    double m_minimumSteel = 0.0;
    bool m_knowsAllCombinations = true;
    bool m_hopeless = false;
    bool m_anyStood = false;
};

} // namespace prumo
