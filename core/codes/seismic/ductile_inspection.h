#pragma once

#include "core/codes/detailing/hoops.h"
#include "core/codes/detailing/shear.h"
#include "core/codes/seismic/moment_range.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// Those with an earthquake, or all if there is none.
[[nodiscard]] std::vector<const AnalysedCombination*>
seismicCombinations(std::span<const AnalysedCombination> combinations);

/// Holds a ductile column to the rules that ACI 318 and EN 1998-1 share in form. Each code gives its limits.
template <typename Sheet>
class DuctileInspection {
public:
    using Number = NumberOf<Sheet>;

    DuctileInspection(Inspection<Sheet>& inspection, const Hoops& ofHoops, double height, SeismicResult& intoResult);

    /// Records the rule as failed unless the requirement holds.
    bool require(SeismicRule rule, const Requirement& requirement, const Number& value, Relation relation,
                 const Bound<Number>& limit, std::span<const Argument> context = {});
    /// For a rule that is no comparison of numbers.
    void fail(SeismicRule rule, Finding finding);
    /// The check then cannot pass.
    void leaveOut(const Unchecked& rule);
    [[nodiscard]] bool isWhole() const { return m_isWhole; }

    void checkConcrete(double least, std::string_view clause);
    void checkLeastSide(double least, std::string_view clause);
    void checkSteelRatio(double least, double largest, std::string_view clause);
    /// Gives the column its end zones, at most half its height each.
    void setEndZones(const Bound<Number>& length);
    void checkEndZones();
    void checkEndSpacing(const Bound<Number>& largest);
    /// Unless the end zones meet.
    void checkSpacingBetween(const Bound<Number>& largest);
    void checkHeldBars(double largestGap, std::string_view clause);
    void checkConfinement(const Number& provided, const Bound<Number>& required);
    /// At each joint that is given, the columns against `factor` times the beams.
    void checkStrongColumn(const UltimateSection& section, Axis axis, double factor, std::string_view clause);

    /// The largest moment over the range of the force, which it writes and reports.
    Number momentCapacity(const UltimateSection& section, Axis axis, const StepInfo& info);
    /// A strength that a search found, and the axial force at which it did.
    Number writeMoment(const StepInfo& info, const MomentAtForce& found);
    /// A cantilever has one hinge.
    [[nodiscard]] bool hingesAtTop(Axis axis) const;
    /// Over the seismic combinations, with this factor on what the seismic loads add.
    [[nodiscard]] double largestShear(Axis axis, double onEarthquake = 1.0) const;
    /// Against the shear of the hinges or, if more, of the combinations; under each end of `axialForces`.
    void checkShear(Axis axis, const Bound<Number>& ofHinges, const ShearRule& atEnds, const ShearRule& between,
                    Range axialForces);

    Sheet& sheet;
    const DetailedColumn& detailed;
    const DetailingSymbols<Number>& symbols;
    Remarks& remarks;
    SeismicResult& result;
    const Hoops& hoops;
    const Range forces;
    const Number clearHeight;
    const Number endSpacing;

private:
    struct ShearZone;
    [[nodiscard]] bool zonesMeet() const;
    void raiseUtilisation(double demand, double capacity);
    template <typename OnSheet>
    Bound<double> inspectZone(Inspection<OnSheet>& inspection, const ShearZone& zone,
                              const NumberOf<OnSheet>& shear) const;

    Inspection<Sheet>& m_inspection;
    std::string_view m_endZoneClause;
    bool m_isWhole = true;
};

extern template class DuctileInspection<Trace>;
extern template class DuctileInspection<Untraced>;

} // namespace prumo
