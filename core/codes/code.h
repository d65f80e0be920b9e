#pragma once

#include "core/codes/code_info.h"
#include "core/codes/creep.h"
#include "core/codes/detailing.h"
#include "core/codes/frame.h"
#include "core/codes/round_steps.h"
#include "core/codes/strip.h"
#include "core/mechanics/strength_model.h"

#include <memory>

namespace prumo {

struct CombinationRules;
struct FireRules;
struct UltimateState;
class UltimateSection;

/// Whether strengths carry the code's partial factors, or its φ and axial cap.
enum class Strengths : std::uint8_t { Design, Unfactored };

/// How a code draws a section's M–N–1/r relation.
struct DeformationRules {
    DeformationLaw law; ///< with no creep
    double loadDivisor = 1.0;
    double designStrength = 0.0; ///< fcd, for the relative stiffness
};

/// A design code. It holds no state, so any thread may use it. Columns given to it are valid. With a trace, each
/// function writes its steps there.
class Code {
public:
    virtual ~Code() = default;

    [[nodiscard]] virtual const CodeInfo& info() const = 0;

    [[nodiscard]] virtual StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const = 0;

    /// The result may refer to `column`.
    [[nodiscard]] virtual CombinationRules combinationRules(const Column& column) const = 0;

    /// The design loads as they stand, in order, and then the combinations of the characteristic loads. Where those
    /// are too many to list it gives the extreme ones; a check goes on from there to search for the worst.
    [[nodiscard]] std::vector<Combination> combine(const Column& column) const;

    /// The final creep coefficient of the column's concrete and section; by EN 1992-1-1 where the code has no rule.
    [[nodiscard]] virtual CreepEstimate creepCoefficient(const Column& column, const CreepConditions& conditions,
                                                         Trace& trace) const;

    /// The method that Method::Auto stands for.
    [[nodiscard]] virtual Method automaticMethod(const Column& column) const = 0;

    /// `method` is one that the code offers, other than Method::Section, and the column has a member. The result
    /// refers to `column` and `section`, which must outlive it.
    [[nodiscard]] virtual std::unique_ptr<MemberAnalysis> member(const Column& column, Method method,
                                                                 const UltimateSection& section) const = 0;

    /// Empty where the code gives no law for deformations.
    [[nodiscard]] virtual std::optional<DeformationRules> deformation(const Column&) const { return std::nullopt; }

    /// The parts of a column with a member that must also stand on their own.
    [[nodiscard]] virtual std::vector<Strip> strips(const Column&) const { return {}; }

    /// Says whether the storey's drift is accounted for about an axis where the support is Support::Sway and the
    /// moments are not marked as second-order.
    virtual void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) const = 0;

    /// Of a column that has a member, from the beams and columns at its ends. Empty for a mechanism, or a frame that
    /// the code has no rule for.
    [[nodiscard]] virtual std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis,
                                                                           const Frame& frame, Trace& trace) const = 0;

    /// The least longitudinal steel for the largest design compression.
    [[nodiscard]] double minimumSteel(const Column& column, double largestCompression) const {
        return detailing().minimumSteel(column, largestCompression);
    }

    /// For the column's shape and materials, whatever bars it has now.
    [[nodiscard]] DetailingLimits limits(const Column& column, const BarSizes& sizes) const {
        return detailing().limits(column, sizes);
    }

    /// Empty for a section with no ties. The cross-ties that shear adds come from a check's `cage`.
    [[nodiscard]] TieLayout tieLayout(const Column& column, const CageDemands& cage = {}) const {
        return detailing().tieLayout(column, cage);
    }

    /// Of a straight bar at its full strength.
    [[nodiscard]] double lapLength(const Column& column, double diameter, BarStress stress) const {
        return detailing().lapLength(column, diameter, stress);
    }

    /// `share` is that of the bars which lap at one level.
    [[nodiscard]] BarRules barRules(const Column& column, double diameter, BarStress stress, double share) const {
        return detailing().barRules(column, diameter, stress, share);
    }

    /// Every check of the code but strength, whose responses they are given. With a trace, each writes its steps there.
    [[nodiscard]] virtual std::vector<CheckResult> checks(const AnalysedColumn& analysed, Trace* trace) const = 0;

    /// The rules of the fire standard that goes with the code. The result may refer to `column`.
    [[nodiscard]] virtual FireRules fireRules(const Column& column) const = 0;

    /// Adds the remarks of all the `checks`, as one.
    void checkDetailing(const Column& column, std::span<const AnalysedCombination> combinations, Remarks& remarks,
                        Trace* trace) const;

    /// Adds what the code has to say of a column's options and loads, whatever its forces.
    virtual void review(const Column&, Remarks&) const {}

    /// The steps from a building's floors, which have no problem, to the measure of sway that the code reads.
    virtual void traceStability(std::span<const Floor>, Trace&) const {}

    /// Where the strength of a state is reduced by a factor that follows from it, says how.
    virtual void traceReduction(const UltimateSection&, const UltimateState&, Trace&) const {}

    [[nodiscard]] virtual RoundSteps steps(const Column&) const { return {}; }

    /// The code's name for the region of strain that a state lies in, such as "domain 3".
    [[nodiscard]] virtual Text strainDomain(const UltimateSection& section, const UltimateState& state) const = 0;

private:
    [[nodiscard]] virtual const Detailing& detailing() const = 0;
};

} // namespace prumo
