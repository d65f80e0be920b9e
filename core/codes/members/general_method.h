#pragma once

#include "core/codes/member_analysis.h"
#include "core/mechanics/member/member_solver.h"
#include "core/mechanics/ultimate_section.h"
#include "core/model/column.h"

namespace prumo {

/// What a code sets for the general method under one combination.
struct GeneralCase {
    DeformationLaw law; ///< with creep
    Actions actions;    ///< with any extra factor of the code
    /// The loads enter the analysis divided by this, and its forces are multiplied by it.
    double loadDivisor = 1.0;
    double length = 0.0;
    PerAxis<double> effectiveLength;
    PerAxis<bool> cantilever;
    /// Where a uniform moment stands for a plane's real diagram, that diagram's other extreme, which can govern on a
    /// section with unequal faces.
    PerAxis<std::optional<double>> otherUniformMoment;
    PerAxis<double> bow;
    /// The least total moment in the plane that has the bow.
    PerAxis<double> leastMoment;

    /// An ellipse of minimum moments; where a semi-axis is amplified, it acts as a uniform moment with no bow.
    struct Ellipse {
        PerAxis<double> semiAxes;
        PerAxis<bool> amplified;
    };
    std::optional<Ellipse> ellipse;
};

/// A case with the member's lengths and supports filled in.
[[nodiscard]] GeneralCase generalCaseOf(const Member& member, const DeformationLaw& law, const Actions& actions);

/// For an unbraced plane: an end of a sway column is at the middle of the pinned member that stands for it.
void takeUniformMoment(GeneralCase& given, Axis axis);

/// One of the analyses that a case needs.
struct GeneralRun {
    MemberProblem problem; ///< its loads are already divided
    Axis axis = Axis::X;   ///< of the bow, or of the minimum moment
    bool isMinimum = false;
};

/// The applied moments with the bow in one plane at a time and in each sense that can govern, and then the amplified
/// minimum moments.
[[nodiscard]] std::vector<GeneralRun> generalRuns(const GeneralCase& given, const UltimateSection& strength);
/// The same, told about which axes the section is symmetric.
[[nodiscard]] std::vector<GeneralRun> generalRuns(const GeneralCase& given, const PerAxis<bool>& symmetric);

/// Solves every run and gives the ends and the worst station of each. `planes` come with lengths and slenderness.
[[nodiscard]] MemberResponse generalResponse(const GeneralCase& given, const NonlinearSection& section,
                                             const UltimateSection& strength, const PerAxis<PlaneResult>& planes,
                                             Trace* trace, std::string_view clause);

} // namespace prumo
