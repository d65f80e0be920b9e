#include "core/codes/en1992/seismic.h"

#include "core/codes/en1992/detailing.h"
#include "core/codes/en1992/materials.h"
#include "core/codes/finding_ids.h"
#include "core/codes/members/sway.h"
#include "core/codes/seismic/seismic_check.h"

#include <algorithm>

namespace prumo::en1992 {
namespace {

/// All that differs between DCM (5.4) and DCH (5.5), but for the form of a rule.
struct DuctilityClass {
    bool isHigh = false;
    double leastConcrete = 0.0;
    double largestAxial = 0.0;
    double largestHeldSpacing = 0.0;
    double overstrength = 0.0; ///< γRd
    std::string_view materials;
    std::string_view geometry;
    std::string_view shear;
    std::string_view resistance;
    std::string_view detailing;
};

constexpr DuctilityClass medium{false,
                                16.0,
                                0.65,
                                200.0,
                                1.1,
                                "EN 1998-1 5.4.1.1",
                                "EN 1998-1 5.4.1.2.2",
                                "EN 1998-1 5.4.2.3",
                                "EN 1998-1 5.4.3.2.1",
                                "EN 1998-1 5.4.3.2.2"};
constexpr DuctilityClass high{true,
                              20.0,
                              0.55,
                              150.0,
                              1.3,
                              "EN 1998-1 5.5.1.1",
                              "EN 1998-1 5.5.1.2.2",
                              "EN 1998-1 5.5.2.2",
                              "EN 1998-1 5.5.3.2.1",
                              "EN 1998-1 5.5.3.2.2"};

/// Null for DCL, a secondary column, or no frame.
const DuctilityClass* ductilityClassOf(const Column& column) {
    if (column.seismic.frame == SeismicFrame::Special) {
        return &high;
    }
    return column.seismic.frame == SeismicFrame::Intermediate ? &medium : nullptr;
}

constexpr Requirement axialForce{
    finding_id::seismicAxial, PRUMO_TEXT("core", "Normalised axial force"), Dimension::None,
    PRUMO_TEXT("core",
               "In the earthquake νd is {value}, above the {limit} of this ductility class. Enlarge the section, "
               "or use stronger concrete."),
    Culprit::Size};
constexpr Requirement barsOnEachSide{
    "seismic.side-bars", PRUMO_TEXT("core", "Bars on each side"), Dimension::Count,
    PRUMO_TEXT("core", "Every side needs a bar between its corners: {limit} in all, and one side has {value}."),
    Culprit::Bars};
constexpr Requirement hoopDiameter{
    "seismic.hoop-diameter", PRUMO_TEXT("core", "Diameter of the hoops"), Dimension::Diameter,
    PRUMO_TEXT("core", "Hoops of {value} are thinner than this ductility class's minimum of {limit}."), Culprit::Ties};
constexpr Requirement leastVolume{
    "seismic.least-volume",
    PRUMO_TEXT("core", "Least mechanical ratio of the hoops"),
    Dimension::Percent,
    PRUMO_TEXT("core", "In the end zones ωwd is {value}, below the minimum of {limit}. Use closer or thicker hoops."),
    Culprit::EndTies,
    Cure::CloserEndTies};
constexpr Requirement spacingAtLaps{
    finding_id::seismicLapSpacing,
    PRUMO_TEXT("core", "Spacing of the hoops along laps"),
    Dimension::Length,
    PRUMO_TEXT("core", "Along laps the hoops are {value} apart, more than the largest spacing of {limit}."),
    Culprit::EndTies,
    Cure::CloserEndTies};
constexpr Requirement legAtLaps{
    "seismic.lap-leg",
    PRUMO_TEXT("core", "Area of one leg along laps"),
    Dimension::Area,
    PRUMO_TEXT("core", "Along laps a hoop's leg has {value}, below the {limit} needed. Use closer or thicker hoops."),
    Culprit::EndTies,
    Cure::CloserEndTies};

template <typename Sheet>
class DuctileColumn {
public:
    using Number = NumberOf<Sheet>;

    DuctileColumn(DuctileInspection<Sheet>& inspection, const Parameters& parameters)
        : m_in(inspection), m_sheet(inspection.sheet), m_is(inspection.symbols), m_column(inspection.detailed.column),
          m_parameters(parameters), m_class(*ductilityClassOf(m_column)),
          m_materials(materialsOf(parameters, m_column)),
          m_fcd(m_sheet.input("f_{cd}", m_materials.fcd(), Dimension::Stress)),
          m_fyd(m_sheet.input("f_{yd}", m_materials.fyd(), Dimension::Stress)),
          m_fywd(m_sheet.input("f_{ywd}", tieStrength(m_column) / m_materials.gammaS, Dimension::Stress)),
          m_level(m_column.seismic.level.value_or(1.0)) {}

    void check() {
        checkMaterialsAndSize();
        const Number axial =
            m_sheet.step({"seismic.nu", "ν_d", PRUMO_TEXT("core", "Normalised axial force"), m_class.resistance},
                         m_sheet.input("N_{max}", m_in.forces.high, Dimension::Force) / (m_is.area * m_fcd));
        m_in.require(SeismicRule::Axial, axialForce, axial, Relation::AtMost,
                     {m_class.largestAxial, m_class.resistance});
        checkSteel();
        checkHoops();
        checkConfinement(axial);
        checkLaps();
        checkCapacityDesign();
        if (m_lacksDuctility && m_in.result.failed.empty()) { // a column that fails, fails whatever they are
            m_in.remarks.findings.push_back(missingForEarthquake(
                m_class.detailing,
                {finding_id::seismicNoQ0,
                 PRUMO_TEXT("core", "The confinement of the end zones needs q0, T1 and TC. Give them.")}));
        }
    }

private:
    [[nodiscard]] Number length(double value) const { return m_sheet.constant(value, Dimension::Length); }
    [[nodiscard]] bool isClassC() const { return m_column.seismic.steelClass == SteelClass::C; }

    /// To the hoops' centreline.
    [[nodiscard]] Number coreSide(Axis axis) const {
        const std::string_view ofRectangle = axis == Axis::X ? "h_0" : "b_0";
        return m_sheet.input(m_in.hoops.round ? "D_0" : ofRectangle, m_in.hoops.core[axis] - m_in.hoops.diameter,
                             Dimension::Length);
    }

    void checkMaterialsAndSize() {
        m_in.checkConcrete(m_class.leastConcrete, m_class.materials);
        if (m_class.isHigh) {
            if (!isClassC()) {
                m_in.fail(SeismicRule::Material,
                          {Severity::Failure,
                           m_class.materials,
                           {"seismic.steel-class",
                            PRUMO_TEXT("core", "DCH needs bars of class C, and these are of class B.")},
                           Culprit::Earthquake});
            }
            m_in.checkLeastSide(250.0, m_class.geometry);
        }
        for (const Axis axis : bothAxes) {
            const std::optional<double> index =
                m_column.member ? m_column.member->sway[axis].stabilityIndex : std::nullopt;
            if (index.value_or(1.0) > 0.1 && m_in.detailed.properties.depth[axis] < valueOf(m_in.clearHeight) / 10.0) {
                m_in.remarks.findings.push_back(
                    {Severity::Warning,
                     m_class.geometry,
                     {"seismic.slender",
                      PRUMO_TEXT(
                          "core",
                          "A side is less than a tenth of the clear height. Unless θ is at most 0.1, it "
                          "must be a tenth of the longest distance from the point of contraflexure to an end.")}});
            }
        }
    }

    void checkSteel() {
        m_in.checkSteelRatio(0.01, 0.04, m_class.detailing);
        if (!m_in.hoops.round) {
            const BarFace& barest = *std::ranges::min_element(m_in.detailed.faces.faces, {},
                                                              [](const BarFace& face) { return face.bars.size(); });
            m_in.require(SeismicRule::Steel, barsOnEachSide,
                         m_sheet.input("n", static_cast<double>(barest.bars.size()), Dimension::Count),
                         Relation::AtLeast, {3.0, m_class.detailing});
        }
    }

    void checkHoops() {
        const std::string_view clause = m_class.detailing;
        Number zone = m_class.isHigh ? maxOf(maxOf(1.5 * m_is.longestSide, m_in.clearHeight / 6.0), length(600.0))
                                     : maxOf(maxOf(m_is.longestSide, m_in.clearHeight / 6.0), length(450.0));
        if (m_class.isHigh && m_level <= 2.0) {
            zone = 1.5 * zone;
        }
        const bool isShort = m_sheet.condition(
            conditionStep("seismic.short", PRUMO_TEXT("core", "So short a column is critical over its whole height"),
                          PRUMO_TEXT("core", "Only the column's ends are critical"), clause, Dimension::Length),
            m_in.clearHeight, Relation::Less, 3.0 * m_is.longestSide);
        m_in.setEndZones({isShort ? m_in.clearHeight / 2.0 : zone, clause});
        m_in.checkEndZones();
        const Number core = coreSide(m_in.hoops.core.x < m_in.hoops.core.y ? Axis::X : Axis::Y);
        m_in.checkEndSpacing({m_class.isHigh ? minOf(minOf((core - m_is.tie) / 3.0, length(125.0)), 6.0 * m_is.thinnest)
                                             : minOf(minOf(core / 2.0, length(175.0)), 8.0 * m_is.thinnest),
                              clause});
        m_in.checkHeldBars(m_class.largestHeldSpacing, clause);
        const Number least = m_sheet.constant(6.0, Dimension::Diameter);
        m_in.require(SeismicRule::HoopDiameter, hoopDiameter, m_is.tie, Relation::AtLeast,
                     {m_class.isHigh ? maxOf(least, 0.4 * m_is.thickest * squareRoot(m_fyd / m_fywd)) : least, clause});
    }

    /// α. Hoops that are too far apart confine nothing.
    [[nodiscard]] Number effectiveness() const {
        const Hoops& hoops = m_in.hoops;
        const auto atLeastNone = [](const Number& share) { return valueOf(share) < 0.0 ? Number(0.0) : share; };
        const auto between = [&](Axis axis) { return atLeastNone(1.0 - m_in.endSpacing / (2.0 * coreSide(axis))); };
        const StepInfo info{"seismic.alpha", "α", PRUMO_TEXT("core", "Effectiveness of the confinement"),
                            m_class.detailing};
        if (hoops.round) {
            return m_sheet.step(info, hoops.spiral ? between(Axis::X) : squared(between(Axis::X)));
        }
        double squares = 0.0;
        for (const Hoops::Gap& gap : hoops.gaps) {
            squares += squared(gap.betweenAxes);
        }
        return m_sheet.step(info, atLeastNone(1.0 - m_sheet.input("Σb_{i}²", squares, Dimension::Area) /
                                                        (6.0 * coreSide(Axis::Y) * coreSide(Axis::X))) *
                                      between(Axis::Y) * between(Axis::X));
    }

    /// ωwd.
    [[nodiscard]] Number mechanicalRatio() const {
        const Hoops& hoops = m_in.hoops;
        m_sheet.note(
            {"seismic.core-symbols", "",
             hoops.round
                 ? PRUMO_TEXT("core",
                              "The core is D_0 across, to the centreline of the hoops, whose bar has the area A_t")
                 : PRUMO_TEXT("core",
                              "The core is b_0 × h_0, to the centreline of the hoops. It has n_x legs along x and n_y "
                              "along y, each of area A_t; b_i is the distance between neighbouring held bars")});
        const Number legs = hoops.round ? 4.0 / coreSide(Axis::X)
                                        : m_sheet.input("n_y", hoops.legs.x, Dimension::Count) / coreSide(Axis::Y) +
                                              m_sheet.input("n_x", hoops.legs.y, Dimension::Count) / coreSide(Axis::X);
        return m_sheet.step({"seismic.omega", "ω_{wd}", PRUMO_TEXT("core", "Mechanical ratio of the hoops"),
                             m_class.detailing, Dimension::Percent},
                            legs *
                                (m_sheet.input("A_t", circleArea(hoops.diameter), Dimension::Area) / m_in.endSpacing) *
                                (m_fywd / m_fcd));
    }

    /// μφ of 5.2.3.4.
    [[nodiscard]] Number curvatureDuctility() const {
        const Seismic& seismic = m_column.seismic;
        const Number behaviour = m_sheet.input("q_0", *seismic.behaviourFactor);
        const Number basic = *seismic.period >= *seismic.cornerPeriod
                                 ? 2.0 * behaviour - 1.0
                                 : 1.0 + 2.0 * (behaviour - 1.0) * m_sheet.input("T_C", *seismic.cornerPeriod) /
                                             m_sheet.input("T_1", *seismic.period);
        return m_sheet.step(
            {"seismic.mu", "μ_φ",
             isClassC() ? PRUMO_TEXT("core", "Curvature ductility that the frame asks for")
                        : PRUMO_TEXT("core", "Curvature ductility that the frame asks for, with steel of class B"),
             "EN 1998-1 5.2.3.4"},
            isClassC() ? basic : 1.5 * basic);
    }

    /// Expression 5.15.
    void checkConfinement(const Number& axial) {
        const Number ratio = mechanicalRatio();
        const Number alpha = effectiveness();
        m_in.result.confinementProvided = valueOf(alpha) * valueOf(ratio);
        if (!m_class.isHigh && m_level > 1.0) {
            m_sheet.note({"seismic.no-confinement", "",
                          PRUMO_TEXT("core", "Above the base, DCM asks for no amount of confinement"),
                          m_class.detailing});
            m_in.result.confinementRequired = 0.0;
            return;
        }
        const Number least = m_sheet.constant(m_class.isHigh && m_level == 1.0 ? 0.12 : 0.08, Dimension::Percent);
        const Seismic& seismic = m_column.seismic;
        const bool isKnown = seismic.behaviourFactor && seismic.period && seismic.cornerPeriod;
        if (!isKnown || valueOf(alpha) == 0.0) { // otherwise the expression below holds it
            m_in.require(SeismicRule::Confinement, leastVolume, ratio, Relation::AtLeast, {least, m_class.detailing});
        }
        if (!isKnown) {
            m_lacksDuctility = true;
            m_in.leaveOut(
                {"confinement", PRUMO_TEXT("core", "confinement"),
                 PRUMO_TEXT("core",
                            "The confinement of the end zones needs q0, T1 and TC, and is not checked without them.")});
            return;
        }
        const PerAxis<double>& depth = m_in.detailed.properties.depth;
        const Axis axis =
            depth.x / valueOf(coreSide(Axis::X)) > depth.y / valueOf(coreSide(Axis::Y)) ? Axis::X : Axis::Y;
        const Number demand = 30.0 * curvatureDuctility() * axial *
                                  (m_fyd / m_sheet.input("E_s", m_materials.steelModulus, Dimension::Stress)) *
                                  (m_sheet.input("b_c", depth[axis], Dimension::Length) / coreSide(axis)) -
                              0.035;
        m_in.checkConfinement(alpha * ratio,
                              {m_sheet.step({"seismic.confinement-required", "(αω_{wd})_{req}",
                                             PRUMO_TEXT("core", "Confinement that the ductility asks for, in the worse "
                                                                "direction and at least that of the least ω_{wd}"),
                                             m_class.detailing, Dimension::Percent},
                                            maxOf(demand, alpha * least)),
                               m_class.detailing});
    }

    void checkLaps() {
        constexpr std::string_view clause = "EN 1998-1 5.6.3";
        if (const std::optional<Laps>& laps = m_column.section.laps; laps && laps->share > 0.0) {
            m_in.require(SeismicRule::Laps, spacingAtLaps, m_in.endSpacing, Relation::AtMost,
                         {minOf(m_is.leastSide / 4.0, length(100.0)), clause});
            m_in.require(SeismicRule::Laps, legAtLaps,
                         m_sheet.input("A_t", circleArea(m_in.hoops.diameter), Dimension::Area), Relation::AtLeast,
                         {m_in.endSpacing * (m_is.thickest / 50.0) * (m_fyd / m_fywd), clause});
        }
    }

    void checkCapacityDesign() {
        const UltimateSection section(m_column.section,
                                      strengthModel(m_parameters, m_column, Strengths::Design, nullptr));
        const ShearRule truss = shearRule(m_parameters, m_in.detailed, Carriers::TrussAlone);
        m_sheet.note({"seismic.truss", "",
                      PRUMO_TEXT("core", "The truss alone resists the capacity shear. An end with no joint given, or "
                                         "with no beams, takes the column's whole strength."),
                      m_class.shear});
        for (const Axis axis : bothAxes) {
            m_sheet.enter(Chapter::Seismic, axis);
            m_in.checkStrongColumn(section, axis, 1.3, "EN 1998-1 4.4.2.3");
            const Number moment =
                m_in.momentCapacity(section, axis,
                                    {"seismic.capacity", "M_{Rc}",
                                     PRUMO_TEXT("core", "Largest design strength over that range of the force"),
                                     m_class.shear, Dimension::Moment});
            const auto atEnd = [&](ColumnEnd end) {
                const SeismicJoint* joint = m_column.seismic.joint(end, axis);
                return joint != nullptr && joint->beams > 0.0 && valueOf(moment) > 0.0
                           ? moment *
                                 minOf(1.0, m_sheet.input("ΣM_b", joint->beams, Dimension::Moment) /
                                                (moment + m_sheet.input("M_{c,2}", joint->otherColumn.value_or(0.0),
                                                                        Dimension::Moment)))
                           : moment;
            };
            const Number shear =
                m_sheet.step({"seismic.hinge-shear", "V_{CD}", PRUMO_TEXT("core", "Shear when the ends yield"),
                              m_class.shear, Dimension::Force},
                             m_sheet.input("γ_{Rd}", m_class.overstrength) *
                                 (m_in.hingesAtTop(axis) ? atEnd(ColumnEnd::Top) + atEnd(ColumnEnd::Bottom)
                                                         : atEnd(ColumnEnd::Bottom)) /
                                 m_in.clearHeight);
            // Heavy compression weakens the struts, and tension may steepen them.
            m_in.checkShear(axis, {shear, m_class.shear}, truss, truss,
                            {m_in.forces.low < 0.0 ? m_in.forces.low : m_in.forces.high, m_in.forces.high});
        }
    }

    DuctileInspection<Sheet>& m_in;
    Sheet& m_sheet;
    const DetailingSymbols<Number>& m_is;
    const Column& m_column;
    const Parameters& m_parameters;
    const DuctilityClass& m_class;
    Materials m_materials;
    Number m_fcd;
    Number m_fyd;
    Number m_fywd;
    double m_level;
    bool m_lacksDuctility = false; ///< that the frame asks for, where confinement needs it
};

} // namespace

double largestHeldSpacing(const Column& column) {
    const DuctilityClass* ductility = ductilityClassOf(column);
    return ductility != nullptr ? ductility->largestHeldSpacing : DetailingLimits::none;
}

FrameDemands frameDemands(const Column& column) {
    return {.stretchesLaps = ductilityClassOf(column) != nullptr};
}

void reviewSeismicDrift(const Column& column, Remarks& remarks) {
    if (!column.member || column.method == Method::Section || !column.hasEarthquakeLoads()) {
        return;
    }
    for (const Axis axis : bothAxes) {
        const SwayStorey& storey = column.member->sway[axis];
        const double index = storey.stabilityIndex.value_or(0.0);
        if (column.member->support[axis] != Support::Sway || !storey.stabilityIndex) {
            continue;
        }
        if (!storey.floors.empty() && !storey.secondOrderMoments) {
            Finding finding = missingStorey(
                "EN 1998-1 4.4.2.2",
                PRUMO_TEXT("core", "Q about {axis} is worked out from elastic displacements, but an earthquake needs "
                                   "θ, whose drift is q times as large. Type θ in its place."),
                axis);
            finding.message.id = "seismic.no-theta";
            remarks.findings.push_back(std::move(finding));
        } else if (index > (storey.secondOrderMoments ? 0.3 : 0.2)) {
            remarks.findings.push_back(swayFinding(
                Severity::OutOfScope, "EN 1998-1 4.4.2.2", "seismic.too-flexible",
                index > 0.3
                    ? PRUMO_TEXT(
                          "core",
                          "θ about {axis} is {value}. In an earthquake it may never exceed 0.3: stiffen the storey.")
                    : PRUMO_TEXT("core", "θ about {axis} is {value}, above 0.2. Take the moments from a second-order "
                                         "analysis of the frame, and mark them so."),
                axis, index));
        } else if (!storey.secondOrderMoments) {
            remarks.findings.push_back(
                swayFinding(Severity::Warning, "EN 1998-1 4.4.2.2", "seismic.theta",
                            PRUMO_TEXT("core", "In the earthquake, Q about {axis}, {value}, is taken as θ. It must "
                                               "come from the design drift, which is q times the elastic one."),
                            axis, index));
        }
    }
}

CheckResult checkSeismic(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    const Column& column = detailed.column;
    DuctileRules rules{.standard = Text{"EN 1998-1:2004"}};
    if (ductilityClassOf(column) != nullptr) {
        const auto check = [&](auto& inspection) { DuctileColumn(inspection, parameters).check(); };
        rules.untraced = check;
        rules.traced = check;
    } else if (column.seismic.frame == SeismicFrame::Gravity) {
        rules.uncovered = PRUMO_TEXT("core", "The rules of EN 1998-1 5.7 for secondary columns are not checked.");
    }
    if (parameters.edition->isSecondGeneration) {
        rules.findings.push_back(
            {Severity::Note,
             "",
             {"seismic.edition",
              PRUMO_TEXT("core", "The seismic rules are those of EN 1998-1:2004, with this edition's "
                                 "strengths. Those of the second generation are not applied.")}});
    }
    return checkSeismicBy(rules, detailed, trace);
}

} // namespace prumo::en1992
