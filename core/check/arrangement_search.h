#pragma once

#include "core/check/prepared_column.h"
#include "core/codes/combining/combiner.h"

#include <limits>
#include <map>

namespace prumo {

/// Looks for the arrangement with the highest value of a measure, and remembers each one that it has measured.
class ArrangementClimb {
public:
    /// Several threads call `measure` at once.
    ArrangementClimb(const Combiner& combiner, std::function<double(const Arrangement&)> measure)
        : m_combiner(combiner), m_measure(std::move(measure)) {}

    void rate(std::span<const Arrangement> arrangements);

    struct Effort {
        std::size_t starts = 1;
        std::size_t mostMeasurements = 0;
        bool swaps = false; ///< from the top of all, also try two changes at once, which swap one load for another
    };
    /// From each of the highest few, it goes to the highest neighbour while that is higher.
    void climb(const Effort& effort);

    /// Both give the highest first.
    [[nodiscard]] std::vector<Arrangement> highest(std::size_t count) const;
    [[nodiscard]] std::vector<Arrangement> above(double value) const;

private:
    /// The highest of these, if it is higher than `from`.
    [[nodiscard]] std::optional<Arrangement> stepFrom(const Arrangement& from, std::vector<Arrangement> to);
    /// The best two, four, eight… of the changes that raise the measure, made together. Loads act almost independently,
    /// so this saves most of the steps.
    [[nodiscard]] std::vector<Arrangement> strides(const Arrangement& from, std::vector<Arrangement> rated) const;
    [[nodiscard]] std::vector<Arrangement> twoChangesFrom(const Arrangement& from) const;

    const Combiner& m_combiner;
    std::function<double(const Arrangement&)> m_measure;
    std::map<Arrangement, double> m_values;
    std::size_t m_mostValues = std::numeric_limits<std::size_t>::max();
};

/// Steps from an arrangement, one change at a time, that each lower the moments about x; and likewise about y.
[[nodiscard]] std::vector<Arrangement> quieteningPaths(const Combiner& combiner, const Arrangement& start);

/// The combinations to check a column under.
struct CombinationList {
    std::vector<Combination> combinations;
    /// The characteristic loads can act in too many ways to list. The list holds the worst that were found, and the
    /// extremes of each force.
    bool isSelection = false;
    bool triedAll = true; ///< otherwise the search is not certain to have found the worst
};

struct SearchEffort {
    double mostTried = 8000.0;       ///< up to this many arrangements, every one is tried
    double mostTriedSlowly = 2000.0; ///< likewise by the general method
};

/// `prepared` is that of `column`.
[[nodiscard]] CombinationList combinationsOf(const Column& column, const PreparedColumn& prepared,
                                             const SearchEffort& effort = {});

/// Adds those of `more` that the list lacks, and says whether there was any.
bool addMissing(std::vector<Combination>& list, std::span<const Combination> more);

} // namespace prumo
