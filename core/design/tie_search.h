#pragma once

#include "core/codes/detailing.h"
#include "core/design/frame_rules.h"

#include <functional>
#include <span>

namespace prumo {

/// How a search for the spacing of one size of tie ended.
struct TieOutcome {
    Ties ties;
    CageDemands cage;
    bool passes = false;
    std::vector<Finding> faults; ///< what closer ties did not mend; none where they only grew too dear
};

/// Whether these ties, and so any closer ones, cost too much to be of use.
using AreTiesTooDear = std::function<bool(const Ties&, const CageDemands&)>;

/// Those of the findings that keep a column from passing.
[[nodiscard]] std::vector<Finding> faultsAmong(std::vector<Finding> findings);

/// A fault of a seismic frame that no other tie would end.
[[nodiscard]] bool isBeyondAnyTie(const Finding& fault);

/// The widest spacing that a finding leaves, where it is a plain limit on one; otherwise infinite.
[[nodiscard]] double spacingAllowedBy(const Finding& finding);

/// Closes up a column's ties by `step`, from the spacing that they have, until every check beside strength passes. In a
/// frame with end zones those close up on their own, and get a round length that is no less than a typed one. Only
/// there is `areTooDear` asked.
[[nodiscard]] TieOutcome widestTies(const AnalysedColumn& analysed, const FrameRules& frame, double step,
                                    const AreTiesTooDear& areTooDear);

} // namespace prumo
