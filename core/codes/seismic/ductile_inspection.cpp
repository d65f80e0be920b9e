#include "core/codes/seismic/ductile_inspection.h"

#include "core/codes/combining/sums.h"
#include "core/codes/detailing/shear_web.h"
#include "core/codes/finding_ids.h"

#include <algorithm>

namespace prumo {
namespace seismic_requirement {
namespace {

constexpr Requirement concrete{
    "seismic.concrete", PRUMO_TEXT("core", "Least strength of the concrete"), Dimension::Stress,
    PRUMO_TEXT("core", "This frame needs concrete of at least {limit}, and has {value}."), Culprit::Concrete};
constexpr Requirement leastSide{finding_id::seismicLeastSide, PRUMO_TEXT("core", "Least side"), Dimension::Length,
                                PRUMO_TEXT("core", "This frame needs a least side of {limit}, and has {value}."),
                                Culprit::Size};
constexpr Requirement leastSteel{
    finding_id::seismicLeastSteel, PRUMO_TEXT("core", "Least longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, below this frame's minimum of {limit}."), Culprit::Bars};
constexpr Requirement largestSteel{
    finding_id::seismicLargestSteel, PRUMO_TEXT("core", "Most longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, above this frame's maximum of {limit}."), Culprit::Bars};
constexpr Requirement endLength{
    "seismic.end-length", PRUMO_TEXT("core", "Length of the end zones as built"), Dimension::Length,
    PRUMO_TEXT("core", "The end zones are {value} long, shorter than the {limit} needed."), Culprit::EndZone};
constexpr Requirement endSpacing{
    finding_id::seismicEndSpacing,
    PRUMO_TEXT("core", "Spacing of the hoops in the end zones"),
    Dimension::Length,
    PRUMO_TEXT("core", "In the end zones the hoops are {value} apart, more than the largest spacing of {limit}."),
    Culprit::EndTies,
    Cure::CloserEndTies};
constexpr Requirement spacingBetween{
    finding_id::seismicSpacing,
    PRUMO_TEXT("core", "Spacing of the hoops between the end zones"),
    Dimension::Length,
    PRUMO_TEXT("core", "Between the end zones the hoops are {value} apart, more than the largest spacing of {limit}."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement heldBars{
    finding_id::seismicHeldBars, PRUMO_TEXT("core", "Spacing of the held bars"), Dimension::Length,
    PRUMO_TEXT("core", "Two neighbouring held bars are {value} apart, more than {limit}. Add bars, with cross-ties to "
                       "hold them."),
    Culprit::FarthestBars};
constexpr Requirement confinement{
    "seismic.confinement",
    PRUMO_TEXT("core", "Confinement of the end zones"),
    Dimension::Percent,
    PRUMO_TEXT("core", "The hoops of the end zones give a confinement of {value}, below the {limit} needed. Use closer "
                       "or thicker hoops, or hold more bars."),
    Culprit::EndTies,
    Cure::CloserEndTies};
constexpr Requirement strongTop{
    "seismic.strong-column", PRUMO_TEXT("core", "Strong column, at the top"), Dimension::Moment,
    PRUMO_TEXT("core",
               "At the top, about {axis}, the columns' strength of {value} is below the {limit} that the beams "
               "ask for. Strengthen the column; or, for an exempt joint such as a roof's, give the beams as 0."),
    Culprit::Joints};
constexpr Requirement strongBottom{
    "seismic.strong-column", PRUMO_TEXT("core", "Strong column, at the bottom"), Dimension::Moment,
    PRUMO_TEXT("core", "At the bottom, about {axis}, the columns' strength of {value} is below the {limit} that the "
                       "beams ask for."),
    Culprit::Joints};

// Of the capacity shear. A zone gives them their culprit and cure.
constexpr Requirement struts{
    finding_id::seismicStruts, PRUMO_TEXT("core", "Shear against crushing of the struts"), Dimension::Force,
    PRUMO_TEXT("core", "The capacity shear {direction}, {value}, crushes the concrete, which takes {limit} whatever "
                       "the hoops. Enlarge the section, or use less steel."),
    Culprit::Size};
constexpr Requirement resistance{
    "seismic.shear", PRUMO_TEXT("core", "Shear against the resistance"), Dimension::Force,
    PRUMO_TEXT("core", "The capacity shear {direction}, {value}, exceeds the resistance of {limit} {zone}. Use closer "
                       "or thicker hoops.")};
constexpr Requirement leastTies{
    "seismic.shear-least", PRUMO_TEXT("core", "Least ties for shear"), Dimension::AreaPerLength,
    PRUMO_TEXT("core",
               "For the capacity shear {direction}, the hoops give {value} {zone}, below the minimum of {limit}.")};
constexpr Requirement shearSpacing{
    "seismic.shear-spacing", PRUMO_TEXT("core", "Spacing of the ties for shear"), Dimension::Length,
    PRUMO_TEXT("core", "The hoops are {value} apart {zone}, more than the {limit} that the capacity shear {direction} "
                       "allows.")};

} // namespace
} // namespace seismic_requirement

std::vector<const AnalysedCombination*> seismicCombinations(std::span<const AnalysedCombination> combinations) {
    const auto isSeismic = [](const AnalysedCombination& each) {
        return each.combination.actions.situation == Situation::Seismic;
    };
    const bool any = std::ranges::any_of(combinations, isSeismic);
    std::vector<const AnalysedCombination*> found;
    for (const AnalysedCombination& each : combinations) {
        if (!any || isSeismic(each)) {
            found.push_back(&each);
        }
    }
    return found;
}

template <typename Sheet>
DuctileInspection<Sheet>::DuctileInspection(Inspection<Sheet>& inspection, const Hoops& ofHoops, double height,
                                            SeismicResult& intoResult)
    : sheet(inspection.sheet), detailed(inspection.detailed), symbols(inspection.symbols), remarks(inspection.remarks),
      result(intoResult), hoops(ofHoops), forces{*result.leastForce, *result.largestForce},
      clearHeight(sheet.step(
          {finding_id::seismicClearHeight, "l_{cl}", PRUMO_TEXT("core", "Clear height"), "", Dimension::MemberLength},
          sheet.constant(height, Dimension::MemberLength))),
      endSpacing(sheet.input("s_{ext}", detailed.column.section.ties->spacingAtEnds(), Dimension::Length)),
      m_inspection(inspection) {
    sheet.step({"seismic.least-force", "N_{min}", PRUMO_TEXT("core", "Least axial force in the earthquake"), "",
                Dimension::Force},
               sheet.constant(forces.low, Dimension::Force));
    sheet.step({"seismic.largest-force", "N_{max}", PRUMO_TEXT("core", "Largest axial force in the earthquake"), "",
                Dimension::Force},
               sheet.constant(forces.high, Dimension::Force));
    sheet.note({"seismic.range", "",
                PRUMO_TEXT("core", "Strengths in bending are sought over this whole range of the force, about one axis "
                                   "at a time and in the worse sense. Each direction's shear is checked alone.")});
    remarks.cage.holdsEveryBar = detailed.frame.holdsEveryBar;
}

template <typename Sheet>
bool DuctileInspection<Sheet>::require(SeismicRule rule, const Requirement& requirement, const Number& value,
                                       Relation relation, const Bound<Number>& limit,
                                       std::span<const Argument> context) {
    const bool isMet = m_inspection.require(requirement, value, relation, limit, context);
    if (!isMet) {
        result.failed.insert(rule);
    }
    return isMet;
}

template <typename Sheet>
void DuctileInspection<Sheet>::fail(SeismicRule rule, Finding finding) {
    sheet.note({finding.message.id, "", finding.message.text, finding.clause});
    result.failed.insert(rule);
    remarks.findings.push_back(std::move(finding));
}

template <typename Sheet>
void DuctileInspection<Sheet>::leaveOut(const Unchecked& rule) {
    remarks.notChecked.push_back(rule);
    m_isWhole = false;
}

template <typename Sheet>
void DuctileInspection<Sheet>::raiseUtilisation(double demand, double capacity) {
    constexpr double hopeless = 99.0; // numbers in a result are finite
    const double ratio = demand >= hopeless * capacity && demand > 0.0 ? hopeless
                         : demand > 0.0                                ? demand / capacity
                                                                       : 0.0;
    m_inspection.utilisation = std::max(m_inspection.utilisation.value_or(0.0), ratio);
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkConcrete(double least, std::string_view clause) {
    require(SeismicRule::Material, seismic_requirement::concrete,
            sheet.input("f_{ck}", detailed.column.concrete.fck, Dimension::Stress), Relation::AtLeast,
            {sheet.constant(least, Dimension::Stress), clause});
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkLeastSide(double least, std::string_view clause) {
    require(SeismicRule::Size, seismic_requirement::leastSide, symbols.leastSide, Relation::AtLeast,
            {sheet.constant(least, Dimension::Length), clause});
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkSteelRatio(double least, double largest, std::string_view clause) {
    const Number steel = sheet.input("A_s", detailed.properties.steelArea, Dimension::Area);
    result.leastSteel = least * valueOf(symbols.area);
    require(SeismicRule::Steel, seismic_requirement::leastSteel, steel, Relation::AtLeast,
            {least * symbols.area, clause});
    require(SeismicRule::Steel, seismic_requirement::largestSteel, steel, Relation::AtMost,
            {largest * symbols.area, clause});
}

template <typename Sheet>
void DuctileInspection<Sheet>::setEndZones(const Bound<Number>& length) {
    const bool meet = 2.0 * valueOf(length.value) > valueOf(clearHeight);
    result.endLength = remarks.cage.endZoneLength = valueOf(sheet.step(
        {"seismic.end-zone", "l_{cr}", PRUMO_TEXT("core", "Length of each end zone"), length.clause, Dimension::Length},
        meet ? minOf(length.value, clearHeight / 2.0) : length.value));
    m_endZoneClause = length.clause;
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkEndZones() {
    const Ties& ties = *detailed.column.section.ties;
    if (ties.endLength) {
        require(SeismicRule::EndLength, seismic_requirement::endLength,
                sheet.input("l_{ef}", *ties.endLength, Dimension::Length), Relation::AtLeast,
                {sheet.input("l_{cr}", *result.endLength, Dimension::Length), m_endZoneClause});
    } else if (ties.spacingAtEnds() < ties.spacing) {
        remarks.findings.push_back(
            {Severity::Note,
             m_endZoneClause,
             {"seismic.end-zone",
              PRUMO_TEXT("core", "Keep the hoops at {spacing} over {length} from each joint's face, and along laps."),
              {{"spacing", Quantity{ties.spacingAtEnds(), Dimension::Length}},
               {"length", Quantity{*result.endLength, Dimension::Length}}}}});
    }
}

template <typename Sheet>
bool DuctileInspection<Sheet>::zonesMeet() const {
    const double built = detailed.column.section.ties->endLength.value_or(result.endLength.value_or(0.0));
    return 2.0 * built >= valueOf(clearHeight) - placingTolerance;
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkEndSpacing(const Bound<Number>& largest) {
    result.largestSpacing = valueOf(largest.value);
    require(SeismicRule::Spacing, seismic_requirement::endSpacing, endSpacing, Relation::AtMost, largest);
    if (const double clear = valueOf(endSpacing) - hoops.diameter; clear < detailed.column.concrete.aggregateSize) {
        remarks.findings.push_back(
            {Severity::Warning,
             "",
             {"seismic.crowded-hoops",
              PRUMO_TEXT("core",
                         "The hoops of the end zones leave {value} clear, less than the aggregate needs to pass."),
              {{"value", Quantity{clear, Dimension::Length}}}}});
    }
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkSpacingBetween(const Bound<Number>& largest) {
    if (!zonesMeet()) {
        require(SeismicRule::Spacing, seismic_requirement::spacingBetween,
                sheet.input("s", detailed.column.section.ties->spacing, Dimension::Length), Relation::AtMost, largest);
    }
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkHeldBars(double largestGap, std::string_view clause) {
    const double gap = hoops.widestGap();
    require(
        SeismicRule::HeldBars, seismic_requirement::heldBars,
        sheet.input("h_x", gap <= largestGap + placingTolerance ? std::min(gap, largestGap) : gap, Dimension::Length),
        Relation::AtMost, {sheet.constant(largestGap, Dimension::Length), clause});
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkConfinement(const Number& provided, const Bound<Number>& required) {
    result.confinementProvided = valueOf(provided);
    result.confinementRequired = valueOf(required.value);
    raiseUtilisation(valueOf(required.value), valueOf(provided));
    require(SeismicRule::Confinement, seismic_requirement::confinement, provided, Relation::AtLeast, required);
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkStrongColumn(const UltimateSection& section, Axis axis, double factor,
                                                 std::string_view clause) {
    std::optional<Number> own;
    for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
        const SeismicJoint* joint = detailed.column.seismic.joint(end, axis);
        if (joint == nullptr) {
            remarks.notChecked.push_back(
                {"strong-column", PRUMO_TEXT("core", "strong column"),
                 PRUMO_TEXT("core", "The columns are held against the beams only at the joints that are given, and "
                                    "some end or axis has none.")});
            continue;
        }
        if (!own) {
            own = writeMoment({"seismic.least-moment", "M_{c,min}",
                               PRUMO_TEXT("core", "Least strength in bending over that range of the force"), clause,
                               Dimension::Moment},
                              leastMomentOver(section, axis, forces));
            result.planes[axis].leastMoment = valueOf(*own);
        }
        const Number columns = *own + sheet.input("M_{c,2}", joint->otherColumn.value_or(0.0), Dimension::Moment);
        const Number beams = factor * sheet.input("ΣM_b", joint->beams, Dimension::Moment);
        if (joint->beams == 0.0) {
            sheet.note(
                {"seismic.exempt-joint", "",
                 end == ColumnEnd::Top
                     ? PRUMO_TEXT("core", "Strong column, at the top: the joint is exempt, as its beams are given as 0")
                     : PRUMO_TEXT("core",
                                  "Strong column, at the bottom: the joint is exempt, as its beams are given as 0"),
                 clause});
        } else {
            require(SeismicRule::StrongColumn,
                    end == ColumnEnd::Top ? seismic_requirement::strongTop : seismic_requirement::strongBottom, columns,
                    Relation::AtLeast, {beams, clause}, std::array{Argument{"axis", std::string(nameOf(axis))}});
        }
        raiseUtilisation(valueOf(beams), valueOf(columns));
        if (std::optional<double>& ratio = result.planes[axis].strongColumnRatio; valueOf(columns) > 0.0) {
            ratio = std::max(ratio.value_or(0.0), valueOf(beams) / valueOf(columns));
        }
    }
}

template <typename Sheet>
NumberOf<Sheet> DuctileInspection<Sheet>::momentCapacity(const UltimateSection& section, Axis axis,
                                                         const StepInfo& info) {
    const MomentAtForce peak = peakMomentOver(section, axis, forces);
    result.planes[axis].momentCapacity = peak.moment;
    result.planes[axis].momentSymbol = info.symbol;
    return writeMoment(info, peak);
}

template <typename Sheet>
NumberOf<Sheet> DuctileInspection<Sheet>::writeMoment(const StepInfo& info, const MomentAtForce& found) {
    Number moment = sheet.step(info, sheet.constant(found.moment, Dimension::Moment));
    sheet.step(
        {"seismic.force-of-moment", "N", PRUMO_TEXT("core", "Axial force at which it is found"), "", Dimension::Force},
        sheet.constant(found.n, Dimension::Force));
    return moment;
}

template <typename Sheet>
bool DuctileInspection<Sheet>::hingesAtTop(Axis axis) const {
    return !detailed.column.member || detailed.column.member->support[axis] != Support::Cantilever;
}

template <typename Sheet>
double DuctileInspection<Sheet>::largestShear(Axis axis, double onEarthquake) const {
    double largest = 0.0;
    for (const AnalysedCombination* each : seismicCombinations(detailed.combinations)) {
        const Actions& actions = each->combination.actions;
        const double shear = designShear(detailed.column, *each, axis)
                                 .value_or(steepestRise(actions.moments[axis]) / valueOf(clearHeight));
        largest = std::max(largest, shear + (onEarthquake - 1.0) * actions.earthquakeShear[axis]);
    }
    return largest;
}

/// A stretch of the column with one spacing, under one axial force.
template <typename Sheet>
struct DuctileInspection<Sheet>::ShearZone {
    bool isAtEnds = false;
    Axis axis = Axis::X;
    const ShearRule* rule = nullptr;
    const ShearWeb* web = nullptr;
    double n = 0.0;
};

/// Gives the zone's resistance.
template <typename Sheet>
template <typename OnSheet>
Bound<double> DuctileInspection<Sheet>::inspectZone(Inspection<OnSheet>& inspection, const ShearZone& zone,
                                                    const NumberOf<OnSheet>& shear) const {
    const std::optional<Ties>& ties = detailed.column.section.ties;
    inspection.sheet.note({"seismic.shear-zone", "",
                           zone.isAtEnds ? PRUMO_TEXT("core", "Resistance to that shear in the end zones")
                                         : PRUMO_TEXT("core", "Resistance to that shear between the end zones")});
    AnalysedCombination hinged;
    hinged.combination.actions.n = zone.n;
    const auto is = shearCaseOf(inspection.sheet, hinged, zone.axis, shear, *zone.web, ties,
                                zone.isAtEnds ? ties->spacingAtEnds() : ties->spacing);
    const auto limits = (*zone.rule)(inspection.sheet, is);
    const std::array<Argument, 2> context{{{"direction", directionOfShear(zone.axis)},
                                           {"zone", zone.isAtEnds ? PRUMO_TEXT("core", "in the end zones")
                                                                  : PRUMO_TEXT("core", "between the end zones")}}};
    const auto inZone = [&](Requirement requirement) {
        requirement.culprit = zone.isAtEnds ? Culprit::EndTies : Culprit::Ties;
        requirement.cure = zone.isAtEnds ? Cure::CloserEndTies : Cure::CloserTies;
        return requirement;
    };
    if (inspection.require(seismic_requirement::struts, shear, Relation::AtMost, limits.struts, context)) {
        inspection.require(inZone(seismic_requirement::resistance), shear, Relation::AtMost, limits.resistance,
                           context);
        inspection.require(inZone(seismic_requirement::leastTies), is.tiesPerRun, Relation::AtLeast, limits.leastTies,
                           context);
        inspection.require(inZone(seismic_requirement::shearSpacing), is.spacing, Relation::AtMost,
                           limits.largestSpacing, context);
    }
    return {valueOf(limits.resistance.value), limits.resistance.clause};
}

template <typename Sheet>
void DuctileInspection<Sheet>::checkShear(Axis axis, const Bound<Number>& ofHinges, const ShearRule& atEnds,
                                          const ShearRule& between, Range axialForces) {
    const Number shear = sheet.step(
        {"seismic.design-shear", "V_d", PRUMO_TEXT("core", "Design shear, at least that of the combinations"),
         ofHinges.clause, Dimension::Force},
        maxOf(ofHinges.value, sheet.input("V_{d,max}", largestShear(axis), Dimension::Force)));
    result.planes[axis].designShear = valueOf(shear);
    const std::optional<ShearWeb> web = shearWebOf(detailed, detailed.ties.built, axis, atEnds.circleDepth);
    if (!web) {
        leaveOut({"capacity-shear", PRUMO_TEXT("core", "capacity shear"),
                  PRUMO_TEXT("core", "These bars make no web for shear, so the capacity shear is not checked.")});
        return;
    }
    // Each zone is shown under its worse force, and in full only if it is the weaker zone or breaks a limit.
    struct Tried {
        ShearZone zone;
        double resistance = DetailingLimits::none;
        bool fails = false;
        std::string_view clause;
    };
    std::vector<Tried> zones;
    for (const bool isAtEnds : {true, false}) {
        if (isAtEnds ? !result.endLength && !zonesMeet() : zonesMeet()) {
            continue;
        }
        Tried& worse = zones.emplace_back();
        for (const double n : {axialForces.low, axialForces.high}) {
            Untraced silent;
            Remarks found;
            Inspection trial(silent, detailed, found);
            const ShearZone zone{isAtEnds, axis, isAtEnds ? &atEnds : &between, &*web, n};
            if (const Bound<double> resistance = inspectZone(trial, zone, valueOf(shear));
                resistance.value < worse.resistance) {
                worse = {zone, resistance.value, !found.findings.empty(), resistance.clause};
            }
        }
    }
    const Tried& weaker = *std::ranges::min_element(zones, {}, &Tried::resistance);
    result.planes[axis].shearResistance = weaker.resistance;
    raiseUtilisation(valueOf(shear), weaker.resistance);
    for (const Tried& each : zones) {
        if (each.fails || &each == &weaker) {
            inspectZone(m_inspection, each.zone, shear);
        }
        if (each.fails) {
            result.failed.insert(SeismicRule::Shear);
        }
    }
    for (const Tried& each : zones) {
        if (!each.fails && &each != &weaker) {
            sheet.step({"seismic.other-zone", "V_{Rd}",
                        each.zone.isAtEnds
                            ? PRUMO_TEXT("core", "Resistance in the end zones, which does not govern")
                            : PRUMO_TEXT("core", "Resistance between the end zones, which does not govern"),
                        each.clause, Dimension::Force},
                       sheet.constant(each.resistance, Dimension::Force));
        }
    }
}

template class DuctileInspection<Trace>;
template class DuctileInspection<Untraced>;

} // namespace prumo
