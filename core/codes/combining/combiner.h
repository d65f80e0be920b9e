#pragma once

#include "core/codes/combining/rules.h"
#include "core/codes/combining/sums.h"

namespace prumo {

/// A scheme, and the alternative that each choice takes.
struct Arrangement {
    std::size_t scheme = 0;
    std::vector<std::uint32_t> taken;

    auto operator<=>(const Arrangement&) const = default;
};

/// A direction in the space of forces, as the weight that it gives a load. It must be linear in the load.
using ForceDirection = std::function<double(const Load&)>;

/// Every way in which a column's characteristic loads can act under a code's rules, whether or not there are few
/// enough to list. It refers to the column.
class Combiner {
public:
    Combiner(const Column& column, CombinationRules rules);

    [[nodiscard]] const Column& column() const { return m_column; }
    /// In how many ways the permanent and variable loads can be present, absent or reversed, before any factor.
    [[nodiscard]] double ways() const;
    /// At least as many as `all` gives.
    [[nodiscard]] double mostArrangements() const;
    /// Whether a reader could go through all the combinations.
    [[nodiscard]] bool canList() const {
        return ways() <= mostListedWays && seismicArrangements() <= 2.0 * mostListedWays;
    }

    /// Whether some load acts, the scheme's needs are met, and it is not switched off.
    [[nodiscard]] bool isValid(const Arrangement& arrangement) const;

    /// Those that give different combinations, row by row. It takes time in proportion to `mostArrangements`.
    [[nodiscard]] std::vector<Arrangement> all() const;
    /// The one that reaches farthest in each direction, less repeats; and after it the farthest of the seismic ones.
    [[nodiscard]] std::vector<Arrangement> farthest(std::span<const ForceDirection> directions) const;
    /// Those that differ from it in one choice, or in the scheme.
    [[nodiscard]] std::vector<Arrangement> neighbours(const Arrangement& arrangement) const;

    [[nodiscard]] std::vector<FactoredLoad> loadsOf(const Arrangement& arrangement) const;
    [[nodiscard]] Actions actionsOf(const Arrangement& arrangement) const;
    /// One that the engineer wrote: of characteristic loads, or a design load alone. Empty for any other.
    [[nodiscard]] std::optional<Combination> combinationOf(const LoadSum& sum, SpectrumSigns signs = {}) const;
    /// The same, once for each set of signs if it has a load from a spectrum.
    [[nodiscard]] std::vector<Combination> signedCombinationsOf(const LoadSum& sum) const;
    /// The design loads as they stand, the column's own combinations, and then these arrangements, less repeats.
    [[nodiscard]] std::vector<Combination> combinationsOf(std::span<const Arrangement> arrangements,
                                                          Naming naming = Naming::Worded) const;

    static constexpr double mostListedWays = 256.0;

private:
    /// An alternative under one scheme.
    struct Alternative {
        FactoredLoad load{.factor = 0.0};
        unsigned meets = 0; ///< a bit for each of the scheme's needs
    };

    [[nodiscard]] bool meetsItsScheme(const Arrangement& arrangement) const;
    [[nodiscard]] Actions actionsOf(std::span<const FactoredLoad> loads) const;
    /// Loads that the scheme leaves out become absent, so that equal combinations are equal arrangements.
    [[nodiscard]] Arrangement underScheme(Arrangement arrangement, std::size_t scheme) const;
    /// Counts like an odometer through the alternatives that `counts`, and says whether it has not yet come round.
    template <typename Counts>
    bool advance(Arrangement& arrangement, Counts counts) const;
    [[nodiscard]] bool isSeismicScheme(std::size_t scheme) const {
        return m_rules.schemes[scheme].situation == Situation::Seismic;
    }
    [[nodiscard]] bool isSeismicChoice(std::size_t choice) const {
        return m_choices[choice].front() && m_column.loads[m_choices[choice].front()->index].isSeismic();
    }
    [[nodiscard]] double seismicArrangements() const;
    /// What a direction makes of each load under a scheme, before its factor.
    [[nodiscard]] std::vector<double> weightsOf(const ForceDirection& direction, SpectrumSigns signs) const;

    const Column& m_column;
    CombinationRules m_rules;
    std::vector<LoadChoice> m_choices;
    std::vector<std::vector<std::vector<Alternative>>> m_alternatives; ///< by scheme, choice and alternative
};

} // namespace prumo
