#pragma once

#include "core/codes/code_info.h"

namespace prumo::en1992 {

/// What a national annex to EN 1992-1-1:2004 and EN 1990:2002 changes. None was found whole, so each departure has a
/// secondary source or is on the safe side.
struct Annex {
    static constexpr std::string_view key = "en_annex";
    static constexpr double none = std::numeric_limits<double>::infinity();

    OptionSpec::Choice choice; ///< with the defaults that it gives the options
    Text otherRules;           ///< those below, in words

    struct LivePsi0 {
        double homes = 0.0;
        double offices = 0.0;
        double crowds = 0.0;
    };
    std::optional<LivePsi0> livePsi0; ///< where one value does not serve all three
    std::optional<double> roofPsi0;
    double largestStrengthInShear = none;
    bool steepStrutsInTension = false; ///< cot θ = 1
    double largestYieldInLeastSteel = none;
    double largestDurabilityCover = none;
    bool hasOwnDurability = false; ///< which is not known, so that the recommended table stands in
};

/// The recommended values come first.
[[nodiscard]] std::span<const Annex> annexes();

} // namespace prumo::en1992
