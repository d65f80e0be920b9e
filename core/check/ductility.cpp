#include "core/check/ductility.h"

#include "core/codes/aci318/edition.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/detailing/hoops.h"
#include "core/codes/detailing/requirements.h"
#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_check.h"
#include "core/mechanics/confined/confined_section.h"
#include "core/mechanics/envelopes.h"
#include "core/mechanics/ultimate_section.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

HoopedCore coreWithin(const Hoops& hoops, const Column& column) {
    const Section& section = column.section;
    HoopedCore core{.size = {hoops.core.x - hoops.diameter, hoops.core.y - hoops.diameter},
                    .legs = hoops.legs,
                    .hoopDiameter = hoops.diameter,
                    .spacing = section.ties->spacingAtEnds(),
                    .hoopYield = tieStrength(column),
                    .steelArea = steelAreaOf(section)};
    if (hoops.round) {
        core.kind = hoops.spiral ? HoopedCore::Kind::Spiral : HoopedCore::Kind::RoundHoops;
        return core;
    }
    core.centre = hoops.centre;
    for (const Hoops::Gap& gap : hoops.gaps) {
        core.squaredGaps += squared(gap.clear);
    }
    return core;
}

/// Whether the core lies within the section and is mostly concrete, which a single row of bars is not.
bool isSoundCore(const HoopedCore& core, const Section& section) {
    constexpr double mostSteel = 0.25;
    const PerAxis<double> depth = propertiesOf(section).depth;
    return core.steelArea <= mostSteel * core.area() && core.spacing >= core.hoopDiameter &&
           core.size.x + 2.0 * std::abs(core.centre.y) <= depth.x &&
           core.size.y + 2.0 * std::abs(core.centre.x) <= depth.y;
}

std::variant<HoopedCore, Message> hoopedCoreOf(const Column& column, const CageDemands& cage) {
    const Section& section = column.section;
    if (std::holds_alternative<Polygon>(section.shape)) {
        return Message{"ductility.shape",
                       PRUMO_TEXT("core", "There is no confined curve: it is found only for solid rectangles and "
                                          "circles.")};
    }
    if (!section.ties || section.bars.empty()) {
        return Message{"ductility.no-ties", PRUMO_TEXT("core", "There is no confined curve: it needs bars and ties.")};
    }
    if (column.concrete.fck > ManderLaw::strongestConcrete) {
        return Message{"ductility.concrete",
                       PRUMO_TEXT("core", "There is no confined curve: Mander's law holds for concrete up to {limit}."),
                       {{"limit", Quantity{ManderLaw::strongestConcrete, Dimension::Stress}}}};
    }
    if (const auto hoops = hoopsOf(section, barFacesOf(section), codeOf(column).tieLayout(column, cage).built)) {
        if (const HoopedCore core = coreWithin(*hoops, column); isSoundCore(core, section)) {
            return core;
        }
    }
    return Message{"ductility.no-core",
                   PRUMO_TEXT("core", "There is no confined curve: ties round these bars enclose no core within the "
                                      "section.")};
}

/// ACI 318's block, with no φ.
StrengthModel unconfinedBaseline(Column column, double steelModulus) {
    column.code = aci318::of2019.id;
    column.steel.modulus = steelModulus;
    std::erase_if(column.options, [](const auto& option) { return option.first != aci318::Parameters::constantsKey; });
    return codeOf(column).strength(column, Strengths::Unfactored, nullptr);
}

template <typename Sheet>
void workOutDuctility(Sheet& sheet, ConfinedBending& bending, double limitStrain, double neutralAxis) {
    const auto found = [&](std::string_view id, std::string_view symbol, Text title, double value,
                           Dimension dimension) {
        return sheet.step({id, symbol, title, "", dimension}, sheet.constant(value, dimension));
    };
    const ConfinedCurve& curve = bending.curve;
    const auto first = found("ductility.first-yield", "φ′_y", PRUMO_TEXT("core", "Curvature at first yield"),
                             curve.firstYield.curvature, Dimension::Curvature);
    const auto my = found("ductility.yield-moment", "M′_y", PRUMO_TEXT("core", "Moment at first yield"),
                          curve.firstYield.moment, Dimension::Moment);
    const auto mn = found("ductility.nominal-moment", "M_n", PRUMO_TEXT("core", "Nominal moment"), curve.nominal.moment,
                          Dimension::Moment);
    const auto yield =
        sheet.step({"ductility.yield", "φ_y", PRUMO_TEXT("core", "Yield curvature"), "", Dimension::Curvature},
                   first * maxOf(mn / my, NumberOf<Sheet>(1.0)));
    const auto ultimate = found("ductility.ultimate", "φ_u", PRUMO_TEXT("core", "Ultimate curvature"),
                                curve.ultimate().curvature, Dimension::Curvature);
    bending.yieldCurvature = valueOf(yield);
    bending.ductility = valueOf(
        sheet.step({"ductility.confined", "μ_φ", PRUMO_TEXT("core", "Curvature ductility"), "", Dimension::Slenderness},
                   ultimate / yield));

    const auto depth =
        found("ductility.neutral-axis", "c", PRUMO_TEXT("core", "Depth of the neutral axis, by ACI 318's block"),
              neutralAxis, Dimension::Length);
    const auto limit =
        sheet.step({"ductility.unconfined-ultimate", "φ_{u,0}",
                    PRUMO_TEXT("core", "Ultimate curvature with no confinement"), "", Dimension::Curvature},
                   sheet.constant(limitStrain, Dimension::Strain) / depth);
    bending.unconfinedCurvature = valueOf(limit);
    bending.unconfinedDuctility =
        valueOf(sheet.step({"ductility.unconfined", "μ_{φ,0}", PRUMO_TEXT("core", "Ductility with no confinement"), "",
                            Dimension::Slenderness},
                           limit / yield));
}

/// A column's confined section, ready for any force and angle. The column must outlive it.
class ConfinedColumn {
public:
    ConfinedColumn(const Column& column, const HoopedCore& core, Trace* trace)
        : m_section(column.section), m_core(core), m_materials(materialsOf(column, core, trace)),
          m_baseline(column.section, unconfinedBaseline(column, m_materials.steelModulus)) {}

    [[nodiscard]] std::variant<ConfinedBending, Message> bend(double n, double angle, Trace* trace) const {
        std::variant<ConfinedCurve, NoConfinedCurve> curve =
            confinedCurve(ConfinedSection(m_section, m_core, m_materials, angle), n);
        const auto* failure = std::get_if<NoConfinedCurve>(&curve);
        if (failure != nullptr && *failure == NoConfinedCurve::NotConverged) {
            return Message{"ductility.not-converged",
                           PRUMO_TEXT("core", "There is no confined curve: the analysis did not converge.")};
        }
        const std::optional<UltimateState> limit = stateAtAxialForce(m_baseline, angle, n);
        if (failure != nullptr || !limit || limit->edgeStrain <= limit->farEdgeStrain) {
            return Message{"ductility.force",
                           PRUMO_TEXT("core", "There is no confined curve: the section cannot bend under an axial "
                                              "force of {n}."),
                           {{"n", Quantity{n, Dimension::Force}}}};
        }
        ConfinedMaterials plain = m_materials;
        plain.concrete.core = plain.concrete.cover;
        const ConfinedSection unconfined(m_section, m_core, plain, angle);
        const double neutralAxis = unconfined.depth() * limit->edgeStrain / (limit->edgeStrain - limit->farEdgeStrain);

        ConfinedBending bending{n, angle, m_materials.concrete, std::get<ConfinedCurve>(std::move(curve))};
        withSheet(trace, [&](auto& sheet) {
            workOutDuctility(sheet, bending, m_baseline.model().ultimateStrain, neutralAxis);
        });
        bending.unconfined = confinedPointsUpTo(unconfined, n, bending.unconfinedCurvature);
        return bending;
    }

    /// The angle of the less ductile sense about an axis, or of one that has no curve.
    [[nodiscard]] double worseAngle(double n, Axis axis) const {
        const double positive = bendingAngle(axis, 1.0);
        const double negative = bendingAngle(axis, -1.0);
        const auto ductilityAt = [&](double angle) {
            const std::variant<ConfinedBending, Message> found = bend(n, angle, nullptr);
            const auto* bending = std::get_if<ConfinedBending>(&found);
            return bending != nullptr ? bending->ductility : 0.0;
        };
        return hasSymmetricSteel(m_section, axis) || ductilityAt(positive) <= ductilityAt(negative) ? positive
                                                                                                    : negative;
    }

private:
    static ConfinedMaterials materialsOf(const Column& column, const HoopedCore& core, Trace* trace) {
        const double ultimateStrain = column.steel.ultimateStrain.value_or(Steel::usualUltimateStrain);
        return {.concrete = confinementOf(core, column.concrete.fck, ultimateStrain, trace),
                .yieldStress = column.steel.fyk,
                .steelModulus = codeOf(column).strength(column, Strengths::Unfactored, nullptr).steelModulus,
                .steelUltimateStrain = ultimateStrain};
    }

    const Section& m_section;
    HoopedCore m_core;
    ConfinedMaterials m_materials;
    UltimateSection m_baseline;
};

} // namespace

Message ConfinedBending::describeEnd() const {
    constexpr std::string_view id = "ductility.end";
    switch (curve.end) {
    case ConfinedCurve::End::CoreCrushes:
        return {id,
                PRUMO_TEXT("core", "The curve ends as the core's edge reaches its ultimate strain, {strain}."),
                {{"strain", Quantity{concrete.ultimateStrain, Dimension::Strain}}}};
    case ConfinedCurve::End::BarStretches:
        return {id,
                PRUMO_TEXT("core", "The curve ends as the farthest bar reaches {share} of its ultimate strain."),
                {{"share", Quantity{ConfinedCurve::usableBarShare, Dimension::Percent}}}};
    case ConfinedCurve::End::MomentFalls:
        return {id,
                PRUMO_TEXT("core", "The curve ends as the moment falls to {share} of its peak."),
                {{"share", Quantity{ConfinedCurve::residualShare, Dimension::Percent}}}};
    case ConfinedCurve::End::ForceIsLost:
        break;
    }
    return {id, PRUMO_TEXT("core", "The curve ends as the section gives way under its axial force.")};
}

double forceForDuctility(const ColumnResult& result) {
    return seismicForces(std::vector<AnalysedCombination>(result.combinations.begin(), result.combinations.end())).high;
}

std::variant<ConfinedBending, Message> confinedBending(const Column& column, const CageDemands& cage, double n,
                                                       double angle) {
    const std::variant<HoopedCore, Message> core = hoopedCoreOf(column, cage);
    if (const auto* reason = std::get_if<Message>(&core)) {
        return *reason;
    }
    return ConfinedColumn(column, std::get<HoopedCore>(core), nullptr).bend(n, angle, nullptr);
}

std::variant<Ductility, Message> ductilityOf(const Column& column, const ColumnResult& result, Trace* trace) {
    const std::variant<HoopedCore, Message> core = hoopedCoreOf(column, result.cage);
    if (const auto* reason = std::get_if<Message>(&core)) {
        return *reason;
    }
    if (result.combinations.empty()) {
        return Message{"ductility.no-loads", PRUMO_TEXT("core", "There is no confined curve: it needs a load.")};
    }
    const double n = forceForDuctility(result);
    const ConfinedColumn confined(column, std::get<HoopedCore>(core), trace);
    Ductility ductility;
    for (const Axis axis : bothAxes) {
        if (trace != nullptr) {
            trace->enter(Chapter::Materials, axis);
        }
        std::variant<ConfinedBending, Message> found = confined.bend(n, confined.worseAngle(n, axis), trace);
        if (const auto* reason = std::get_if<Message>(&found)) {
            return *reason;
        }
        ductility.about[axis] = std::get<ConfinedBending>(std::move(found));
    }
    return ductility;
}

} // namespace prumo
