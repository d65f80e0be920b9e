#pragma once

#include "core/check/result.h"
#include "core/design/fire_trial.h"
#include "core/design/frame_rules.h"
#include "core/design/quantities.h"
#include "core/design/tie_search.h"

namespace prumo {

/// Tries layouts on one column. It learns which combinations govern, tries each layout on those first, and verifies
/// the few that survive under all of them.
class LayoutTrial {
public:
    /// `column` must outlive it, and have no `inputProblems` outside its bars.
    explicit LayoutTrial(const Column& column, const std::optional<DesignCriteria>& criteria = {});

    [[nodiscard]] double minimumSteel() const { return m_minimumSteel; }
    [[nodiscard]] const FrameRules& frame() const { return m_frame; }

    struct Passing {
        Column column;
        CageDemands cage;
    };
    /// The column with this layout and the cheapest ties with which it passes, if that takes less than `effortToBeat`.
    [[nodiscard]] std::optional<Passing> passing(const BarPattern& pattern, double effortToBeat);
    /// The least that `passing` could come to, found in a fraction of its time. Empty where it is sure to fail.
    [[nodiscard]] std::optional<Quantities> promise(const BarPattern& pattern) const;
    /// The layouts worth trying, the least steel first.
    [[nodiscard]] std::vector<BarPattern> candidates(double leastSteel = 0.0) const;

    /// A hasty trial ranks the combinations once, and from then on holds strength to the worst few alone. What it
    /// passes may therefore fail a check.
    void setHasty(bool isHasty) { m_isHasty = isHasty; }

    /// No layout can pass, whatever its bars.
    [[nodiscard]] bool isHopeless() const { return m_hopeless || (m_fire && m_fire->isHopeless()); }
    /// What the layouts that came nearest still broke: those that stood, or else the last that did not.
    [[nodiscard]] const std::vector<Finding>& obstacles() const { return m_obstacles; }
    [[nodiscard]] bool anyStood() const { return m_anyStood; }

private:
    /// `withLayout`, with the laps that its frame asks for. The ties at that frame's ends are yet to be designed.
    [[nodiscard]] std::optional<Column> built(const BarPattern& pattern, const CatalogueBar& tie) const;
    /// For a candidate that stands. It closes up the ties as far as it must, and holds every bar where that pays.
    [[nodiscard]] TieOutcome meetEveryRule(Column& candidate, double effortToBeat);
    [[nodiscard]] TieOutcome cheapestTies(const Column& candidate, const AnalysedColumn& analysed,
                                          double effortToBeat) const;
    /// Learns from a layout's faults which others its frame would refuse too.
    void ruleOutLike(const BarPattern& pattern, const std::vector<Finding>& faults);
    [[nodiscard]] bool isRuledOut(const BarPattern& pattern) const;
    /// Where the combinations are too many to list, adds those that are worst for this candidate. Says if any is new.
    bool learnFrom(const Column& candidate);
    [[nodiscard]] bool breaksKnownRule(const Column& candidate) const;
    [[nodiscard]] double effortOf(const Column& candidate, const CageDemands& cage = {BarStress::Compression}) const;
    /// The largest section ratio, also with the loads raised by the criteria's reserve. Infinite with no equilibrium.
    [[nodiscard]] double ratioUnder(const Column& candidate, std::span<const Combination> combinations,
                                    double floor = 1.0) const;
    [[nodiscard]] bool standsUnderAll(const Column& candidate);
    void keepWorstFew(const Column& candidate);
    void noteObstacles(std::vector<Finding> findings);

    const Column& m_column;
    DesignCriteria m_criteria;
    std::optional<DesignCriteria> m_ranking; ///< the same, or none where the mass alone ranks
    std::vector<CatalogueBar> m_ties;
    FrameRules m_frame;
    std::vector<Combination> m_combinations;
    std::vector<Combination> m_governing;
    std::optional<Combination> m_ruleBreaker; ///< the last one under which a member that stood broke a rule
    std::vector<Finding> m_obstacles;
    std::optional<FireTrial> m_fire;
    std::vector<BarPattern> m_layouts;      ///< the `candidates`, once one has been too weak for its beams
    std::vector<BarPattern> m_tooWeak;      ///< for their beams, as is any with no more bars and no thicker ones
    std::vector<BarPattern> m_strongEnough; ///< of those that were probed for that
    double m_tooThickToLap = DetailingLimits::none;
    double m_minimumSteel = 0.0;
    bool m_knowsAllCombinations = true;
    bool m_hopeless = false;
    bool m_anyStood = false;
    bool m_isHasty = false;
};

} // namespace prumo
