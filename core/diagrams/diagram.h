#pragma once

#include "core/check/result.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// Which of a code's methods get a curve beside the column's own.
enum class OtherMethods : std::uint8_t { None, General, All };

struct DiagramSettings {
    Strengths strengths = Strengths::Design;
    double stiffnessFactor = 1.0;           ///< on Eci·Ic, for P–M(NL)
    std::optional<std::size_t> combination; ///< the one shown in full; the governing one by default
    /// Of the N–M cut, from +Mx towards +My. By default it passes through the shown load's worst section.
    std::optional<double> cutAngle;
    bool fourCurves = true;
    OtherMethods otherMethods = OtherMethods::General;
    bool reducedEnvelope = false;
    bool loadedSide = false;    ///< a plane diagram shows no more of the envelope than its loads need
    bool principalAxes = false; ///< N–M is drawn in the planes of the check, where those are turned from x and y

    static constexpr Range stiffnessFactors{0.05, 2.0};
    /// With it P–M(NL) gives the accuracy that Leite (2019) reports; it was chosen to do so.
    static constexpr double stiffnessFactorOfLeite = 0.5;

    bool operator==(const DiagramSettings&) const = default;
};

/// A combination on a diagram, about its axes.
struct LoadMark {
    Argument label;                   ///< its name
    std::optional<LoadId> designLoad; ///< where it is one load as it stands
    Forces firstOrder;                ///< the largest applied moment about each axis
    std::optional<Forces> total;      ///< the largest design moment about each; empty with no stable equilibrium
    std::optional<Forces> governing;  ///< what the worst section carries
    std::optional<double> utilisation;
    bool stands = false;               ///< by the whole check and the method's limit, whatever one plane shows
    std::optional<Axis> governingAxis; ///< where the whole section governs, and the axes are its principal ones
    std::optional<std::size_t> governingStrip;
    bool isMovable = false; ///< a design load that was typed; an imported one is locked
    bool isDrawn = true;    ///< false where its material factors are not those of the diagram's section
};

/// What every diagram of a checked column has. The section has the material factors of the shown combination.
struct Diagram {
    /// `result` is that of `column`.
    Diagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings);

    std::string columnName;
    const Code* code;
    Named<Verdict> verdict;
    Strengths strengths;
    double turn;             ///< of its axes from x and y, anticlockwise
    UltimateSection section; ///< with those strengths
    /// The section with the other strengths, drawn too: the design one always, and the nominal one of a code with φ.
    std::optional<UltimateSection> companion;
    std::vector<LoadMark> loads;      ///< in the order of the result's combinations
    std::optional<std::size_t> shown; ///< empty with no loads
    bool hasSeismicFactors = false;   ///< the section is stronger than under the ordinary combinations

    [[nodiscard]] const LoadMark* shownLoad() const { return shown ? &loads[*shown] : nullptr; }
    /// Makes each load's total that of its worst section, since the two planes' totals need not act together.
    void markWorstSections();
};

/// With the material factors that its code gives this combination.
[[nodiscard]] Column columnUnder(const Column& column, const Combination& combination);

/// About x and y, or about the principal axes.
[[nodiscard]] LoadMark markOf(const ColumnResult& result, const CombinationResult& combination, bool principalAxes);

/// The combination that a diagram with these settings shows in full; null with no loads.
[[nodiscard]] const CombinationResult* shownIn(const ColumnResult& result, const DiagramSettings& settings);

/// The load with a new axial force, and its moments about the given axes scaled so that the largest is as given. Their
/// shape along the member is kept; where there were none, they become uniform.
[[nodiscard]] Load movedLoad(Load load, double n, const PerAxis<std::optional<double>>& largestMoments);

} // namespace prumo
