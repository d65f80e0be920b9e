#pragma once

#include "core/base/traced.h"
#include "core/codes/detailing.h"
#include "core/codes/detailing/requirements.h"

namespace prumo {

/// The steel at one level of a splice. The bars that lap there count from both columns, and the others from the
/// column that has more.
template <typename Number>
[[nodiscard]] Number lappedSteel(const Number& above, const Number& below, const Number& share) {
    return maxOf(above, below) + share * minOf(above, below);
}

/// The transverse steel along a lap, for which NBR 6118 and EN 1992-1-1 have rules of their own.
inline constexpr Unchecked tiesAtLaps{
    "ties-at-laps", PRUMO_TEXT("core", "ties at laps"),
    PRUMO_TEXT("core", "The transverse steel that the code asks for at the ends of each lap is not checked.")};

/// What a ductile frame changes in the ordinary rules.
struct FrameDemands {
    bool holdsEveryBar = false;
    bool stretchesLaps = false; ///< its ends yield, whatever the loads say
};

/// A column measured once, for all its checks. One with no bars is left unmeasured, and is not inspected.
struct DetailedColumn {
    DetailedColumn(const AnalysedColumn& analysed, const Detailing& rules, FrameDemands ofFrame = {});

    /// The largest tensile stress in the uncracked concrete section under a combination; negative where there is none.
    [[nodiscard]] double largestTension(const AnalysedCombination& analysed) const;
    [[nodiscard]] double largestCompression() const;

    /// Whether it is longer than this many times its thinnest leaf.
    [[nodiscard]] bool isWall(double aspect) const;

    const Column& column;
    std::span<const AnalysedCombination> combinations;
    FrameDemands frame;
    SectionProperties properties;
    double leastSide = 0.0; ///< the least thickness
    BarFaces faces;
    BarSizes sizes;

    TieLayout ties;           ///< before shear adds any; empty with no ties
    bool maySkipSets = false; ///< the ties are so close that cross-ties for the bars alone need not be in every set
    double clearSpacing = DetailingLimits::none; ///< the least between two bars
    double barCover = DetailingLimits::none;     ///< the least
};

/// Holds a column to its limits, writing on the sheet and adding a finding for each that is broken.
template <typename Sheet>
class Inspection {
public:
    using Number = NumberOf<Sheet>;
    using Limit = std::optional<Bound<Number>>;

    Inspection(Sheet& onSheet, const DetailedColumn& ofColumn, Remarks& intoRemarks);

    /// True where the code has no such limit. `context` holds the sentence's other arguments.
    bool require(const Requirement& rule, const Number& value, Relation relation, const Limit& limit,
                 std::span<const Argument> context = {});
    void leaveUnchecked(const Unchecked& unchecked);

    void checkSteel(const DetailingBounds<Number>& bounds, const Bound<Number>& leastSteel);
    void checkBars(const DetailingBounds<Number>& bounds);
    void checkCover(const DetailingBounds<Number>& bounds);
    void checkTies(const DetailingBounds<Number>& bounds);
    /// Tension if any combination stretches an edge of the uncracked section.
    [[nodiscard]] BarStress stressAtLaps();
    void checkLaps(const DetailingBounds<Number>& bounds, const Bound<Number>& lapLength);
    /// For laps that are given. The limit holds only where they are in tension.
    void checkLappedShare(double largest, std::string_view clause);
    void checkBarsFromBelow(const DetailingBounds<Number>& bounds);

    Sheet& sheet;
    const DetailedColumn& detailed;
    Remarks& remarks;
    const DetailingSymbols<Number> symbols;
    std::optional<double> utilisation; ///< for a check that has one

private:
    void checkCrossTies(const DetailingBounds<Number>& bounds);
    void limitSteel(const Requirement& rule, const Number& steel, const Limit& limit, bool isAdvice,
                    std::span<const Argument> context = {});
};

extern template class Inspection<Trace>;
extern template class Inspection<Untraced>;

/// Makes one check: `rules` is called with an Inspection on whichever sheet is in use.
template <typename Rules>
[[nodiscard]] CheckResult inspect(std::string_view id, Text label, const DetailedColumn& detailed, Trace* trace,
                                  Rules rules) {
    CheckResult result{.id = id, .label = label};
    if (!detailed.column.section.bars.empty()) { // strength fails for that alone
        withSheet(trace, [&](auto& sheet) {
            sheet.enter(Chapter::Detailing);
            Inspection inspection(sheet, detailed, result.remarks);
            rules(inspection);
            result.utilisation = inspection.utilisation;
        });
        result.judge();
    }
    return result;
}

} // namespace prumo
