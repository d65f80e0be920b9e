#pragma once

#include "core/codes/code.h"
#include "core/mechanics/ultimate_section.h"

#include <map>

namespace prumo {

/// Repeats the section checks of combinations with a share of every bar's area taken away. The moments stay those of
/// the member with all its steel.
class ReducedSections {
public:
    /// It refers to both. No call takes away more than `largestShare`, which is below 1.
    ReducedSections(const Code& code, const Column& column, double largestShare)
        : m_code(code), m_column(column), m_largestShare(largestShare) {}

    /// The largest ratio of a stable response; empty if a solver did not converge. A ratio below `floor` may be given
    /// as anything up to `floor`. Larger shares save the most time if they come first.
    [[nodiscard]] std::optional<double> ratioUnder(const AnalysedCombination& analysed, double share, double floor);

    /// The same for the strips of a wall-column, and 0 where it has none. It is empty too where one is not stable.
    [[nodiscard]] std::optional<double> ratioOfStrips(const Actions& actions, double share, double floor);

private:
    struct Solved {
        Demand demand;
        double share = 0.0;
        double ratio = 0.0;
    };

    /// What is kept for the material factors of one situation.
    struct Situated {
        Column column; ///< its bars are those of `section`
        double share = 0.0;
        std::optional<UltimateSection> section;
        std::vector<Solved> solved;
        std::optional<PerAxis<double>> unitRatios; ///< of a moment alone, in its worse sense, with the least steel
        PerAxis<bool> lessIsSafer;
    };

    [[nodiscard]] Situated& in(Situation situation);
    [[nodiscard]] const UltimateSection& sectionWith(Situated& situated, double share) const;
    void measureUnitRatios(Situated& situated) const;
    [[nodiscard]] double boundOnRatio(Situated& situated, const Demand& demand, double share) const;

    const Code& m_code;
    const Column& m_column;
    double m_largestShare;
    std::map<Situation, Situated> m_situations;
};

} // namespace prumo
