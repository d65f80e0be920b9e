#include "core/codes/aci318/seismic.h"

#include "core/codes/aci318/detailing.h"
#include "core/codes/detailing/shear_web.h"
#include "core/codes/finding_ids.h"
#include "core/codes/seismic/moment_range.h"
#include "core/codes/seismic/seismic_check.h"

#include <algorithm>

namespace prumo::aci318 {
namespace {

constexpr Requirement strongestSteel{
    "seismic.steel-grade", PRUMO_TEXT("core", "Highest grade of the bars"), Dimension::Stress,
    PRUMO_TEXT("core", "This frame allows bars of at most {limit}, and has {value}."), Culprit::Steel};
constexpr Requirement sideRatio{
    finding_id::seismicSideRatio, PRUMO_TEXT("core", "Ratio of the sides"), Dimension::None,
    PRUMO_TEXT("core", "The sides are in a ratio of {value}, below the {limit} of a special frame."), Culprit::Size};
constexpr Requirement barsInCircle{
    "seismic.bar-count", PRUMO_TEXT("core", "Number of bars"), Dimension::Count,
    PRUMO_TEXT("core", "Circular hoops in this frame need at least {limit} bars, and have {value}."), Culprit::Bars};
constexpr Requirement freeBars{
    "seismic.free-bars", PRUMO_TEXT("core", "Bars that no hoop or cross-tie holds"), Dimension::Count,
    PRUMO_TEXT("core", "Under so high a force or strength every bar must be held. Bars that are not: {value}."),
    Culprit::UnheldBars};
constexpr Requirement bondOverHeight{
    "seismic.bond", PRUMO_TEXT("core", "Bond over the clear height"), Dimension::Length,
    PRUMO_TEXT("core", "The bars need {value} for bond, more than half the clear height, {limit}. Use thinner bars."),
    Culprit::ThickestBars};
constexpr Requirement lapInTension{
    "seismic.lap-length", PRUMO_TEXT("core", "Length of the laps, in tension"), Dimension::Length,
    PRUMO_TEXT("core", "This frame's laps are in tension. They are {value} long, shorter than the {limit} needed."),
    Culprit::LapLength};
constexpr Requirement lapInMiddleHalf{
    finding_id::seismicLapFits, PRUMO_TEXT("core", "Laps within the middle half of the height"), Dimension::Length,
    PRUMO_TEXT("core",
               "Laps of {value} do not fit the middle half of the height, {limit}. Use thinner bars or couplers."),
    Culprit::LappedShare};

/// A limit as the chosen printing of the code has it.
double asPrinted(const Parameters& parameters, double metric, double inchPound) {
    return parameters.chosenConstants().inchPound ? inchPound : metric;
}

/// 18.14.3.2: the forces at the design drift are among the loads.
bool isCheckedAtDrift(const Parameters& parameters, const Column& column) {
    return column.seismic.frame == SeismicFrame::Gravity && column.seismic.driftChecked &&
           parameters.edition->hasSeismicRulesOf2019;
}

/// 18.7, which a gravity column that yields follows too.
bool hasHinges(const Parameters& parameters, const Column& column) {
    return column.seismic.frame == SeismicFrame::Special ||
           (column.seismic.frame == SeismicFrame::Gravity && !isCheckedAtDrift(parameters, column));
}

double largestForceOf(std::span<const AnalysedCombination> combinations) {
    double largest = 0.0;
    for (const AnalysedCombination& each : combinations) {
        largest = std::max(largest, each.combination.actions.n);
    }
    return largest;
}

/// 18.7.5.2(f).
template <typename Sheet>
bool isHeavy(Sheet& sheet, const Parameters& parameters, const Column& column, double force, double area) {
    const double fc = column.concrete.fck;
    if (parameters.chosenConstants().exceeds(fc, asPrinted(parameters, 70.0, 10.0 * unit::ksi))) {
        sheet.note(
            {"seismic.heavy", "", PRUMO_TEXT("core", "So strong a concrete needs more confinement"), "18.7.5.2"});
        return true;
    }
    return sheet.condition(
        conditionStep("seismic.heavy",
                      PRUMO_TEXT("core", "The largest force of all combinations needs more confinement"),
                      PRUMO_TEXT("core", "The largest force of all combinations needs no more confinement"), "18.7.5.2",
                      Dimension::Force),
        sheet.input("P_{u,max}", force, Dimension::Force), Relation::Greater,
        0.3 * sheet.input("A_g", area, Dimension::Area) * sheet.input("f′_c", fc, Dimension::Stress));
}

template <typename Sheet>
class ChapterEighteen {
public:
    using Number = NumberOf<Sheet>;

    ChapterEighteen(DuctileInspection<Sheet>& inspection, const Parameters& parameters)
        : m_in(inspection), m_sheet(inspection.sheet), m_is(inspection.symbols), m_column(inspection.detailed.column),
          m_parameters(parameters), m_materials(materialsOf(parameters, m_column)), m_units(*m_materials.constants),
          m_fc(m_sheet.input("f′_c", m_materials.fc, Dimension::Stress)),
          m_largestForce(largestForceOf(inspection.detailed.combinations)) {}

    void check() {
        if (hasHinges(m_parameters, m_column)) {
            checkHinged();
        } else if (m_column.seismic.frame == SeismicFrame::Gravity) {
            checkAtDrift();
        } else {
            checkLessDuctile(m_column.seismic.frame == SeismicFrame::Intermediate);
        }
    }

private:
    [[nodiscard]] Number length(double millimetres, double inches) const {
        return m_sheet.constant(asPrinted(m_parameters, millimetres, inches * unit::inch), Dimension::Length);
    }
    [[nodiscard]] bool isHighGrade() const { return m_units.exceeds(m_materials.fy, m_units.grades[0]); }
    [[nodiscard]] bool isOf2019() const { return m_parameters.edition->hasSeismicRulesOf2019; }

    /// With no φ and no cap, and the bars at this multiple of fy.
    [[nodiscard]] UltimateSection sectionAt(double overstrength) const {
        StrengthModel model = strengthModel(m_parameters, m_column, Strengths::Unfactored, nullptr);
        model.yieldStress *= overstrength;
        return {m_column.section, model};
    }

    void setEndZones(std::string_view clause) {
        m_in.setEndZones({maxOf(maxOf(m_is.longestSide, m_in.clearHeight / 6.0), length(450.0, 18.0)), clause});
    }

    /// 18.3.3 and 18.4.3.
    void checkLessDuctile(bool isIntermediate) {
        if (isIntermediate) {
            setEndZones("18.4.3.3");
            m_in.checkEndZones();
            const Number byBars = !isOf2019() ? minOf(minOf(8.0 * m_is.thinnest, 24.0 * m_is.tie), length(300.0, 12.0))
                                  : isHighGrade() ? minOf(6.0 * m_is.thinnest, length(150.0, 6.0))
                                                  : minOf(8.0 * m_is.thinnest, length(200.0, 8.0));
            m_in.checkEndSpacing({minOf(byBars, m_is.leastSide / 2.0), "18.4.3.3"});
            m_in.checkSpacingBetween({minOf(leastDepth() / 2.0, length(600.0, 24.0)), "18.4.3.5"});
        }
        const std::string_view clause = isIntermediate ? "18.4.3.1" : "18.3.3";
        const UltimateSection nominal = sectionAt(1.0);
        const ShearRule rule = shearRule(m_parameters, m_in.detailed);
        for (const Axis axis : bothAxes) {
            m_sheet.enter(Chapter::Seismic, axis);
            if (!isIntermediate &&
                !m_sheet.condition(
                    conditionStep("seismic.short", PRUMO_TEXT("core", "So short a column takes the capacity shear"),
                                  PRUMO_TEXT("core", "So tall a column needs no capacity shear"), clause,
                                  Dimension::Length),
                    m_in.clearHeight, Relation::AtMost,
                    5.0 * m_sheet.input("c_1", m_in.detailed.properties.depth[axis], Dimension::Length))) {
                continue;
            }
            const Number moment = m_in.momentCapacity(nominal, axis, nominalStep(clause));
            const Number shear = m_sheet.step(hingeShearStep(clause),
                                              (m_in.hingesAtTop(axis) ? 2.0 * moment : moment) / m_in.clearHeight);
            m_in.checkShear(axis, {cappedByOverstrength(shear, axis, clause), clause}, rule, rule, leastForce());
        }
    }

    [[nodiscard]] Number leastDepth() const {
        const DetailedColumn& detailed = m_in.detailed;
        double depth = detailed.leastSide;
        for (const Axis axis : bothAxes) {
            if (const auto web = shearWebOf(detailed, {}, axis, shearRule(m_parameters, detailed).circleDepth)) {
                depth = std::min(depth, web->depth);
            }
        }
        return m_sheet.input("d", depth, Dimension::Length);
    }

    /// Ω0 takes the place of ρ. A design load does not tell its earthquake apart, nor a column with no length its
    /// shear.
    [[nodiscard]] Number cappedByOverstrength(const Number& shear, Axis axis, std::string_view clause) {
        const Seismic& seismic = m_column.seismic;
        const auto hidesEarthquake = [](const Load& load) { return load.isFactored() && load.earthquake; };
        if (!seismic.overstrength || !m_column.member || std::ranges::none_of(m_column.loads, &Load::isSeismic) ||
            std::ranges::any_of(m_column.loads, hidesEarthquake)) {
            return shear;
        }
        if (seismic.frame == SeismicFrame::Intermediate && *seismic.overstrength < 3.0) {
            m_in.remarks.findings.push_back(
                {Severity::Warning,
                 clause,
                 {"seismic.low-overstrength",
                  PRUMO_TEXT("core", "Ω0 is given as {value}, below the 3 of an intermediate frame."),
                  {{"value", Quantity{*seismic.overstrength}}}}});
        }
        const double factor = *seismic.overstrength / seismic.redundancy.value_or(Seismic::usualRedundancy);
        return minOf(shear,
                     m_sheet.step({"seismic.overstrength-shear", "V_Ω",
                                   PRUMO_TEXT("core", "Largest shear of the combinations with Ω_0·E in place of ρ·E"),
                                   clause, Dimension::Force},
                                  m_sheet.constant(m_in.largestShear(axis, factor), Dimension::Force)));
    }

    /// 18.7, and 18.14.3.3.
    void checkHinged() {
        const bool isSpecial = m_column.seismic.frame == SeismicFrame::Special;
        checkMaterials();
        if (isSpecial) {
            m_in.checkLeastSide(valueOf(length(300.0, 12.0)), "18.7.2.1");
            m_in.require(SeismicRule::Size, sideRatio, m_is.leastSide / m_is.longestSide, Relation::AtLeast,
                         {0.4, "18.7.2.1"});
        }
        checkSteel();
        setEndZones("18.7.5.1");
        m_in.checkEndZones();
        const bool heavy = isHeavy(m_sheet, m_parameters, m_column, m_largestForce, m_in.detailed.properties.area);
        if (heavy && !m_in.hoops.round) {
            m_in.require(SeismicRule::HeldBars, freeBars, m_sheet.input("n_0", m_in.hoops.freeBars, Dimension::Count),
                         Relation::AtMost, {0.0, "18.7.5.2"});
            if (m_in.hoops.freeBars == 0 && !m_column.section.ties->everyBar) {
                m_in.remarks.findings.push_back(
                    {Severity::Note,
                     "18.7.5.2",
                     {"seismic.every-bar",
                      PRUMO_TEXT("core", "Under so high a force or strength every bar must be held. Cross-ties in each "
                                         "set, counted in the check: {count}."),
                      {{"count", Quantity{static_cast<double>(m_in.detailed.ties.built.size()), Dimension::Count}}}}});
            }
        }
        m_in.checkHeldBars(valueOf(heavy && !m_in.hoops.round ? length(200.0, 8.0) : length(350.0, 14.0)), "18.7.5.2");
        const Number byHeldBars = m_sheet.step(
            {"seismic.so", "s_o", PRUMO_TEXT("core", "Spacing that the held bars allow"), "18.7.5.3",
             Dimension::Length},
            within(length(100.0, 4.0) +
                       (length(350.0, 14.0) - m_sheet.input("h_x", m_in.hoops.widestGap(), Dimension::Length)) / 3.0,
                   length(100.0, 4.0), length(150.0, 6.0)));
        const Number byBars = (isHighGrade() ? 5.0 : 6.0) * m_is.thinnest;
        m_in.checkEndSpacing({minOf(minOf(m_is.leastSide / 4.0, byBars), byHeldBars), "18.7.5.3"});
        m_in.checkSpacingBetween({minOf(byBars, length(150.0, 6.0)), "18.7.5.5"});
        const Number provided = confinementProvided();
        checkConfinement(provided, {confinementRequired(heavy), "18.7.5.4"});
        if (isOf2019() && (isSpecial || !m_parameters.edition->easesSeismicBond)) {
            checkBond();
        }
        checkLaps();
        checkProbableShear(isSpecial, losesConcreteShear());
    }

    /// 18.14.3.2.
    void checkAtDrift() {
        constexpr std::string_view clause = "18.14.3.2";
        checkSteel();
        setEndZones("18.7.5.1");
        const Bound<Number> spacing{minOf(6.0 * m_is.thinnest, length(150.0, 6.0)), clause};
        m_in.checkEndSpacing(spacing);
        m_in.checkSpacingBetween(spacing);
        m_in.checkHeldBars(valueOf(length(350.0, 14.0)), clause);
        const bool confines = m_sheet.condition(
            conditionStep("seismic.gravity-heavy", PRUMO_TEXT("core", "The force asks for confinement"),
                          PRUMO_TEXT("core", "The force asks for no confinement"), clause, Dimension::Force),
            m_sheet.input("P_{u,max}", m_largestForce, Dimension::Force), Relation::Greater,
            0.35 * squashLoad(m_sheet, m_materials, m_in.detailed.properties));
        const Number provided = confinementProvided();
        if (confines) {
            checkConfinement(provided, {confinementRequired(false) / 2.0, clause});
        } else {
            m_in.result.confinementProvided = valueOf(provided);
            m_in.result.confinementRequired = 0.0;
        }
        const bool withoutConcrete = losesConcreteShear();
        if (confines || withoutConcrete) { // otherwise the zones ask no more than the rest does
            m_in.checkEndZones();
        }
        checkProbableShear(false, withoutConcrete);
    }

    void checkMaterials() {
        const double rounding = m_units.inchPound ? 1.001 : 1.0; // of a strength in psi that was saved in MPa
        const double least = m_units.laps.weakConcrete;
        m_in.checkConcrete(m_materials.fc * rounding >= least ? std::min(least, m_materials.fc) : least, "19.2.1.1");
        const double largest = m_units.grades.at(isOf2019() ? 1 : 0);
        m_in.require(
            SeismicRule::Material, strongestSteel,
            m_sheet.input("f_y",
                          m_units.exceeds(m_materials.fy, largest) ? m_materials.fy : std::min(m_materials.fy, largest),
                          Dimension::Stress),
            Relation::AtMost, {m_sheet.constant(largest, Dimension::Stress), "20.2.2.4"});
    }

    void checkSteel() {
        m_in.checkSteelRatio(0.01, 0.06, "18.7.4.1");
        if (m_in.hoops.round) {
            m_in.require(SeismicRule::Steel, barsInCircle,
                         m_sheet.input("n", static_cast<double>(m_column.section.bars.size()), Dimension::Count),
                         Relation::AtLeast, {6.0, "18.7.4.2"});
        }
    }

    [[nodiscard]] Number coreSide(Axis axis) const {
        return m_sheet.input(m_in.hoops.round  ? "D_{ch}"
                             : axis == Axis::X ? "h_c"
                                               : "b_c",
                             m_in.hoops.core[axis], Dimension::Length);
    }

    /// Ash/(s·bc) in the weaker direction, or ρs.
    [[nodiscard]] Number confinementProvided() const {
        const Hoops& hoops = m_in.hoops;
        const Number leg = m_sheet.input("A_t", circleArea(hoops.diameter), Dimension::Area);
        m_sheet.note(
            {"seismic.core-symbols", "",
             hoops.round
                 ? PRUMO_TEXT("core",
                              "The core is D_{ch} across, to the outside of the hoops, whose bar has the area A_t")
                 : PRUMO_TEXT("core", "The core is b_c × h_c, to the outside of the hoops. It has n_x legs along x and "
                                      "n_y along y, each of area A_t")});
        if (hoops.round) {
            return m_sheet.step({"seismic.confinement-provided", "ρ_s", PRUMO_TEXT("core", "Volume ratio of the hoops"),
                                 "18.7.5.4", Dimension::Percent},
                                4.0 * leg * (coreSide(Axis::X) - m_is.tie) /
                                    (m_in.endSpacing * squared(coreSide(Axis::X))));
        }
        const Number alongY = m_sheet.input("n_y", hoops.legs.x, Dimension::Count) / coreSide(Axis::Y);
        const Number alongX = m_sheet.input("n_x", hoops.legs.y, Dimension::Count) / coreSide(Axis::X);
        return m_sheet.step({"seismic.confinement-provided", "ρ_{sh}",
                             PRUMO_TEXT("core", "A_{sh}/(s·b_c) in the weaker direction"), "18.7.5.4",
                             Dimension::Percent},
                            minOf(alongY, alongX) * leg / m_in.endSpacing);
    }

    /// Table 18.7.5.4.
    [[nodiscard]] Number confinementRequired(bool heavy) const {
        constexpr std::string_view clause = "18.7.5.4";
        const bool round = m_in.hoops.round;
        const Number fyt =
            m_sheet.input("f_{yt}", std::min(tieStrength(m_column), m_units.grades[2]), Dimension::Stress);
        const Number core =
            m_sheet.step({"seismic.core", "A_{ch}", PRUMO_TEXT("core", "Area of the core, to the outside of the hoops"),
                          clause, Dimension::Area},
                         round ? m_sheet.input("π", std::numbers::pi) * squared(coreSide(Axis::X)) / 4.0
                               : coreSide(Axis::Y) * coreSide(Axis::X));
        Number required = maxOf((round ? 0.45 : 0.3) * (m_is.area / core - 1.0), round ? 0.12 : 0.09) * m_fc / fyt;
        if (heavy) {
            const Number strength = m_sheet.step(
                {"seismic.kf", "k_f", PRUMO_TEXT("core", "Factor for the concrete's strength"), clause},
                maxOf(m_fc / m_sheet.constant(asPrinted(m_parameters, 175.0, 25.0 * unit::ksi), Dimension::Stress) +
                          0.6,
                      1.0));
            const Number held = m_sheet.input("n_l", static_cast<double>(m_in.hoops.gaps.size()), Dimension::Count);
            const Number factors =
                round ? 0.35 * strength
                      : 0.2 * strength *
                            m_sheet.step(
                                {"seismic.kn", "k_n", PRUMO_TEXT("core", "Factor for the number of held bars"), clause},
                                held / (held - 2.0));
            required =
                maxOf(required, factors * m_sheet.input("P_{u,max}", m_largestForce, Dimension::Force) / (fyt * core));
        }
        return m_sheet.step({"seismic.confinement-required", "ρ_{req}",
                             PRUMO_TEXT("core", "Confinement that the table asks for"), clause, Dimension::Percent},
                            required);
    }

    /// Rectangular hoops are also given by their areas, as the table is usually read.
    void checkConfinement(const Number& provided, const Bound<Number>& required) {
        m_in.checkConfinement(provided, required);
        if (m_in.hoops.round) {
            return;
        }
        for (const Axis axis : bothAxes) {
            const bool isAlongY = axis == Axis::X;
            m_sheet.step({"seismic.hoop-area-required", "A_{sh,req}",
                          isAlongY ? PRUMO_TEXT("core", "Area that the legs along y need")
                                   : PRUMO_TEXT("core", "Area that the legs along x need"),
                          required.clause, Dimension::Area},
                         required.value * m_in.endSpacing * coreSide(other(axis)));
            m_sheet.step(
                {"seismic.hoop-area", "A_{sh}", PRUMO_TEXT("core", "Area that they have"), "", Dimension::Area},
                m_sheet.input(isAlongY ? "n_y" : "n_x", m_in.hoops.legs[axis], Dimension::Count) *
                    m_sheet.input("A_t", circleArea(m_in.hoops.diameter), Dimension::Area));
        }
    }

    /// 18.7.4.3, on the thickest bar, with no credit for the hoops or for a small bar.
    void checkBond() {
        constexpr std::string_view clause = "18.7.4.3";
        const DetailedColumn& detailed = m_in.detailed;
        if (m_parameters.edition->easesSeismicBond &&
            m_sheet.condition(conditionStep("seismic.bond-by-hoops", PRUMO_TEXT("core", "The hoops secure the bond"),
                                            PRUMO_TEXT("core", "The hoops alone do not secure the bond"), clause,
                                            Dimension::Length),
                              transverseIndex(m_sheet, detailed, 1.0), Relation::AtLeast, 1.2 * m_is.thickest)) {
            return;
        }
        const double spacing = detailed.clearSpacing + (detailed.sizes.thinnest + detailed.sizes.thickest) / 2.0;
        const Number cover = m_sheet.input(
            "c_b", std::min(detailed.barCover + detailed.sizes.thickest / 2.0, spacing / 2.0), Dimension::Length);
        const Number confinement = m_sheet.step(
            {"seismic.bond-cover", "k_b",
             PRUMO_TEXT("core", "Factor for the bars' cover and spacing, with no credit for the hoops"), "25.4.2.4"},
            minOf(cover / m_is.thickest, 2.5));
        const Number root = minOf(squareRoot(m_units.in(m_fc, Dimension::Stress)), m_units.shear.largestRoot);
        const Number development = m_sheet.step(
            {"seismic.development", "l_d", PRUMO_TEXT("core", "Development length in tension"), "25.4.2.4",
             Dimension::Length, true},
            m_units.out(maxOf(m_units.in(m_sheet.input("f_y", m_materials.fy, Dimension::Stress), Dimension::Stress) *
                                  m_sheet.input("ψ_g", gradeFactor(m_materials.fy, m_units)) *
                                  m_units.in(m_is.thickest, Dimension::Diameter) /
                                  ((m_units.inchPound ? Number(40.0) / 3.0 : Number(1.1)) * root * confinement),
                              m_units.laps.least),
                        Dimension::Length));
        m_in.require(SeismicRule::Bond, bondOverHeight, 1.25 * development, Relation::AtMost,
                     {m_in.clearHeight / 2.0, clause});
    }

    void checkLaps() {
        const std::optional<Laps>& laps = m_column.section.laps;
        if (!laps || laps->share == 0.0) {
            return;
        }
        const std::string_view clause = isOf2019() ? "18.7.4.4" : "18.7.4.3";
        if (!laps->midHeight) {
            m_in.fail(SeismicRule::Laps,
                      {Severity::Failure,
                       clause,
                       {finding_id::seismicLapPlace,
                        PRUMO_TEXT("core", "This frame's bars may lap only in the middle half of the "
                                           "height. Set the laps at mid-height, or use couplers.")},
                       Culprit::LappedShare});
        }
        const Number needed =
            m_sheet.input("l_0", tensionLap(m_parameters, m_column, m_in.detailed.sizes.thickest), Dimension::Length);
        const Number built = laps->length ? m_sheet.input("l_{0,ef}", *laps->length, Dimension::Length) : needed;
        if (laps->length) {
            m_in.require(SeismicRule::Laps, lapInTension, built, Relation::AtLeast, {needed, clause});
        }
        const bool fits =
            m_in.require(SeismicRule::Laps, lapInMiddleHalf, built, Relation::AtMost, {m_in.clearHeight / 2.0, clause});
        if (const double levels = std::ceil(1.0 / laps->share - 1e-9);
            fits && levels * valueOf(built) > valueOf(m_in.clearHeight) / 2.0 + placingTolerance) {
            m_in.remarks.findings.push_back(
                {Severity::Warning,
                 clause,
                 {"seismic.staggered-laps",
                  PRUMO_TEXT(
                      "core",
                      "One lap fits the middle half of the height, but laps staggered at {count} levels do not."),
                  {{"count", Quantity{levels, Dimension::Count}}}}});
        }
    }

    /// 18.7.6.2.1. The earthquake is taken to give half the shear or more.
    [[nodiscard]] bool losesConcreteShear() const {
        return m_sheet.condition(
            conditionStep("seismic.no-concrete-shear",
                          PRUMO_TEXT("core", "In the end zones the concrete takes no shear, as the earthquake is taken "
                                             "to give half of it or more"),
                          PRUMO_TEXT("core", "In the end zones the concrete keeps its share of the shear"),
                          "18.7.6.2.1", Dimension::Force),
            m_sheet.input("N_{min}", m_in.forces.low, Dimension::Force), Relation::Less, m_is.area * m_fc / 20.0);
    }

    /// 18.7.3 and 18.7.6.
    void checkProbableShear(bool isSpecial, bool withoutConcrete) {
        constexpr std::string_view clause = "18.7.6.1.1";
        const UltimateSection nominal = sectionAt(1.0);
        const UltimateSection probable = sectionAt(1.25);
        for (const Axis axis : bothAxes) {
            m_sheet.enter(Chapter::Seismic, axis);
            const bool hasTwoHinges = m_in.hingesAtTop(axis);
            double atNominal = 0.0;
            if (isSpecial) {
                m_in.checkStrongColumn(nominal, axis, 1.2, "18.7.3.2");
                const Number moment =
                    m_in.writeMoment(nominalStep("21.2.4.1"), peakMomentOver(nominal, axis, m_in.forces));
                atNominal = valueOf(
                    m_sheet.step({"seismic.nominal-shear", "V_{Mn}",
                                  PRUMO_TEXT("core", "Shear at the nominal moments, with no relief from the beams"),
                                  "21.2.4.1", Dimension::Force},
                                 (hasTwoHinges ? 2.0 * moment : moment) / m_in.clearHeight));
            }
            const Number moment = m_in.momentCapacity(
                probable, axis,
                {"seismic.capacity", "M_{pr}",
                 PRUMO_TEXT("core", "Largest probable moment, with 1.25·f_y, over that range of the force"), clause,
                 Dimension::Moment});
            const auto atEnd = [&](ColumnEnd end) {
                const SeismicJoint* joint = m_column.seismic.joint(end, axis);
                return joint != nullptr && joint->beamsProbable > 0.0
                           ? minOf(moment, m_sheet.input("p_c", joint->share.value_or(1.0)) *
                                               m_sheet.input("ΣM_{pr,b}", *joint->beamsProbable, Dimension::Moment))
                           : moment;
            };
            const Number shear =
                m_sheet.step(hingeShearStep(clause), (hasTwoHinges ? atEnd(ColumnEnd::Top) + atEnd(ColumnEnd::Bottom)
                                                                   : atEnd(ColumnEnd::Bottom)) /
                                                         m_in.clearHeight);
            m_in.checkShear(axis, {shear, clause}, shearRule(m_parameters, m_in.detailed, {withoutConcrete, atNominal}),
                            shearRule(m_parameters, m_in.detailed, {false, atNominal}), leastForce());
        }
    }

    [[nodiscard]] Range leastForce() const { return {m_in.forces.low, m_in.forces.low}; }
    [[nodiscard]] static StepInfo nominalStep(std::string_view clause) {
        return {"seismic.nominal", "M_n", PRUMO_TEXT("core", "Largest nominal moment over that range of the force"),
                clause, Dimension::Moment};
    }
    [[nodiscard]] static StepInfo hingeShearStep(std::string_view clause) {
        return {"seismic.hinge-shear", "V_e", PRUMO_TEXT("core", "Shear when the ends yield"), clause,
                Dimension::Force};
    }

    DuctileInspection<Sheet>& m_in;
    Sheet& m_sheet;
    const DetailingSymbols<Number>& m_is;
    const Column& m_column;
    const Parameters& m_parameters;
    Materials m_materials;
    const Constants& m_units;
    Number m_fc;
    double m_largestForce; ///< of all combinations
};

} // namespace

double largestHeldSpacing(const Parameters& parameters, const Column& column) {
    const bool isLimited =
        column.seismic.frame == SeismicFrame::Special || column.seismic.frame == SeismicFrame::Gravity;
    return isLimited ? asPrinted(parameters, 350.0, 14.0 * unit::inch) : DetailingLimits::none;
}

FrameDemands frameDemands(const Parameters& parameters, const AnalysedColumn& analysed) {
    const Column& column = analysed.column;
    if (!hasHinges(parameters, column)) {
        return {};
    }
    Untraced sheet;
    const auto* rectangle = std::get_if<Rectangle>(&column.section.shape);
    return {.holdsEveryBar =
                rectangle != nullptr &&
                isHeavy(sheet, parameters, column, largestForceOf(analysed.combinations), rectangle->b * rectangle->h),
            .stretchesLaps = true};
}

std::vector<Finding> reviewEarthquake(const Column& column) {
    if (column.seismic.sds || std::ranges::none_of(column.loads, &Load::isSeismic)) {
        return {};
    }
    return {missingForEarthquake(
        "ASCE 7 12.4.2", {finding_id::seismicNoSds,
                          PRUMO_TEXT("core", "The seismic combinations need SDS, for the vertical earthquake. Give it; "
                                             "until then the numbers leave that term out.")})};
}

CheckResult checkSeismic(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    const Edition& edition = *parameters.edition;
    const auto rules = [&](auto& inspection) { ChapterEighteen(inspection, parameters).check(); };
    std::vector<Finding> findings = reviewEarthquake(detailed.column);
    const Seismic& seismic = detailed.column.seismic;
    if (edition.easesSeismicBond && seismic.frame) {
        findings.push_back({Severity::Note,
                            "18",
                            {"seismic.edition",
                             PRUMO_TEXT("core", "The seismic rules are those of chapter 18 of ACI 318-19, with the "
                                                "changes of 318-25 to the rule on bond. No other change is known.")}});
    }
    if (seismic.frame == SeismicFrame::Gravity && seismic.driftChecked && !edition.hasSeismicRulesOf2019) {
        findings.push_back({Severity::Note,
                            "18.14.3",
                            {"seismic.drift-unread",
                             PRUMO_TEXT("core", "Under this edition a gravity column is always taken to yield at the "
                                                "design drift.")}});
    }
    const Text standard = edition.easesSeismicBond
                              ? PRUMO_TEXT("core", "ACI 318-19 chapter 18, with the changes of 318-25")
                          : edition.hasSeismicRulesOf2019 ? PRUMO_TEXT("core", "ACI 318-19 chapter 18")
                                                          : PRUMO_TEXT("core", "ACI 318-14 chapter 18");
    return checkSeismicBy({.standard = standard, .untraced = rules, .traced = rules, .findings = std::move(findings)},
                          detailed, trace);
}

} // namespace prumo::aci318
