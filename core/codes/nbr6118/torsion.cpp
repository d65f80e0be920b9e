#include "core/codes/nbr6118/torsion.h"

#include "core/codes/nbr6118/first_order.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/codes/torsion/torsion_steps.h"

namespace prumo::nbr6118 {
namespace {

struct TorsionData {
    const DetailedColumn& detailed;
    const ShearMaterials& materials;
    ShearRule shear;
    bool isOfCompatibility = false;
};

/// γn, with γn1 where the response shows it. The section alone takes neither.
double factorOnTorque(const DetailedColumn& detailed, const AnalysedCombination& analysed) {
    const Actions& actions = analysed.combination.actions;
    if (!detailed.column.member || detailed.column.method == Method::Section) {
        return 1.0;
    }
    Untraced silent;
    const double thin = thinColumnFactor(silent, detailed.leastSide).value_or(1.0);
    const double shown = actions.n > 0.0 && !actions.beforeDrift ? analysed.response.n / actions.n : 1.0;
    return shown > thin * (1.0 + 1e-9) ? shown : thin;
}

template <typename Sheet>
class SpaceTruss {
public:
    using Number = NumberOf<Sheet>;

    SpaceTruss(Sheet& sheet, const TorsionCase& is, const TorsionData& data)
        : m_sheet(sheet), m_is(is), m_data(data), m_steps(sheet, is), m_materials(data.materials.under(is.analysed)),
          m_torque(m_steps.torque(factorOnTorque(data.detailed, is.analysed))) {}

    [[nodiscard]] TorsionDemands<Number> demands() {
        m_demands.torque = m_demands.designTorque = valueOf(m_torque);
        if (m_data.isOfCompatibility) {
            m_steps.neglectCompatibility(m_demands, "17.5.1.2");
            limitShearIfShort();
            return m_demands;
        }
        m_demands.threshold = 0.0;
        const TorsionLoop<Number> outline = m_steps.outline("A_c", "u");
        const Number mean = outline.area / outline.length;
        const Number toBars = 2.0 * m_steps.barDepth();
        const bool isThin = valueOf(mean) < valueOf(toBars);
        const Number wall = m_sheet.step(
            {"torsion.wall", "h_e", PRUMO_TEXT("core", "Wall of the equivalent tube"), "17.5.1.4.1", Dimension::Length},
            isThin ? minOf(mean, m_steps.width() - toBars) : mean);
        const TorsionLoop<Number> tube = m_steps.tube(isThin ? toBars : wall, "A_e", "u_e", "17.5.1.4.1");
        const Number fywk = m_sheet.input("f_{ywk}", tieStrength(m_data.detailed.column), Dimension::Stress);
        const Number fywd =
            m_sheet.step({"torsion.fywd", "f_{ywd}", PRUMO_TEXT("core", "Design yield strength of the ties"),
                          "17.5.1.6", Dimension::Stress},
                         stressOfTies(m_sheet, fywk, m_materials));
        const Number fctm = meanTensileStrength(m_sheet, m_materials);
        const Number ofShear = combineWithShear(fywd, leastRatioOfTies(m_sheet, fctm, fywk));
        const Number crushing =
            m_sheet.step({"torsion.crushing", "T_{Rd2}", PRUMO_TEXT("core", "Torque that crushes struts at 45°"),
                          "17.5.1.5", Dimension::Moment},
                         0.5 *
                             (1.0 - m_sheet.input("f_{ck}", m_materials.fck, Dimension::Stress) /
                                        m_sheet.constant(250.0, Dimension::Stress)) *
                             m_sheet.input("f_{cd}", m_materials.fcd(), Dimension::Stress) * tube.area * wall);
        m_demands.strutRatio = m_steps.strutRatio("17.7.2.2", m_torque / crushing + ofShear);
        m_demands.leg = m_steps.leg("17.5.1.6", m_torque / (2.0 * tube.area * fywd));

        // The code has one strength for ties and bars. Where they differ, the bars take the lesser.
        const bool barsAreWeaker = m_materials.fyk < valueOf(fywk);
        const Number fyk = barsAreWeaker ? m_sheet.input("f_{yk}", m_materials.fyk, Dimension::Stress) : fywk;
        const Number least =
            m_steps.leastLongitudinal("17.5.1.2", leastRatioOfTies(m_sheet, fctm, fyk) * wall * tube.length);
        const Number fyd = barsAreWeaker ? stressOfTies(m_sheet, fyk, m_materials) : fywd;
        m_demands.longitudinal =
            m_steps.longitudinal("17.5.1.6", maxOf(m_torque * tube.length / (2.0 * tube.area * fyd), least));
        m_demands.largestSpacing =
            largestSpacingInShear(m_sheet, ofShear, Number(highShear), m_steps.leastDepth(), Dimension::None);
        m_demands.largestBarSpacing = {m_sheet.constant(350.0, Dimension::Length), "18.3.4"};
        return m_demands;
    }

private:
    [[nodiscard]] ShearLimits<double> limitsOf(const ShearCase<double>& direction) const {
        Untraced silent;
        return m_data.shear(silent, direction);
    }

    /// 17.5.1.2. A column with no length may be short.
    void limitShearIfShort() {
        const std::optional<Member>& member = m_data.detailed.column.member;
        if (member && !m_sheet.condition(conditionStep("nbr.torsion-short",
                                                       PRUMO_TEXT("core", "The member is too short to twist freely"),
                                                       PRUMO_TEXT("core", "The member is long enough to twist freely"),
                                                       "17.5.1.2", Dimension::Length),
                                         m_sheet.input("l", member->length, Dimension::Length), Relation::AtMost,
                                         2.0 * m_steps.height())) {
            return;
        }
        std::optional<Number> largest;
        for (const ShearCase<double>& direction : m_is.shears) {
            const Number shear = m_steps.shear(direction);
            const Number ratio =
                shear / (0.7 * m_steps.struts(direction, limitsOf(direction).struts.value, "17.4.2.2"));
            largest = largest ? maxOf(*largest, ratio) : ratio;
        }
        m_demands.restsOnShear = true;
        m_demands.shearOfShortMember = {largest.value(), "17.5.1.2"};
    }

    /// Gives ΣV/VRd2.
    Number combineWithShear(const Number& fywd, const Number& leastRatio) {
        std::optional<Number> sum;
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            const ShearCase<double>& direction = m_is.shears[i];
            const ShearLimits<double> limits = limitsOf(direction);
            const Number shear = m_steps.shear(direction);
            const Number concrete = m_steps.concrete(direction, limits.withoutTies, "17.4.2.2");
            addTerm<Number>(sum, shear / m_steps.struts(direction, limits.struts.value, "17.4.2.2"));
            m_demands.directions.at(i) = {
                m_steps.tiesForShear(direction, "17.4.2.2",
                                     maxOf(shear - concrete, 0.0) / (0.9 * m_steps.depth(direction) * fywd)),
                {leastRatio * m_steps.webWidth(direction), "17.5.1.2"}};
        }
        return m_sheet.step({"torsion.shear-share", "r_V",
                             PRUMO_TEXT("core", "Share of the struts' strength that the shear takes"), "17.7.2.2"},
                            sum.value());
    }

    Sheet& m_sheet;
    const TorsionCase& m_is;
    const TorsionData& m_data;
    TorsionSteps<Sheet> m_steps;
    const Materials& m_materials;
    Number m_torque;
    TorsionDemands<Number> m_demands;
};

} // namespace

CheckResult checkTorsion(const ShearMaterials& materials, const Parameters& parameters, const TwistedColumn& twisted,
                         Trace* trace) {
    // 17.7.2.1: shear and torque share one angle, so model II has no place here.
    const TorsionData data{twisted.detailed, materials, shearRule(materials, twisted.detailed, TrussModel::One),
                           parameters.torsion == compatibilityTorsion};
    const auto rule = [&](auto& sheet, const TorsionCase& is) { return SpaceTruss(sheet, is, data).demands(); };
    return checkTorsionBy({rule, rule}, twisted, trace);
}

} // namespace prumo::nbr6118
