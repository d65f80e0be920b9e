#include "core/codes/en1992/torsion.h"

#include "core/codes/en1992/shear.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/codes/torsion/torsion_steps.h"

namespace prumo::en1992 {
namespace {

struct TorsionData {
    const Column& column;
    const Parameters& parameters;
    Materials materials;
    ShearRule ofConcrete;
    ShearRule ofTruss;
};

template <typename Sheet>
class ThinWalledTube {
public:
    using Number = NumberOf<Sheet>;

    ThinWalledTube(Sheet& sheet, const TorsionCase& is, const TorsionData& data)
        : m_sheet(sheet), m_is(is), m_data(data), m_steps(sheet, is),
          m_fck(sheet.input("f_{ck}", data.materials.fck, Dimension::Stress)), m_torque(m_steps.torque()) {}

    [[nodiscard]] TorsionDemands<Number> demands() {
        m_demands.torque = m_demands.designTorque = valueOf(m_torque);
        if (m_data.parameters.torsion == compatibilityTorsion) {
            m_steps.neglectCompatibility(m_demands, "6.3.1(2)");
            return m_demands;
        }
        const TorsionLoop<Number> outline = m_steps.outline("A_c", "u");
        m_wall = m_sheet.step({"torsion.wall", "t_{ef}", PRUMO_TEXT("core", "Wall of the equivalent tube"), "6.3.2(1)",
                               Dimension::Length},
                              maxOf(outline.area / outline.length, 2.0 * m_steps.barDepth()));
        m_tube = m_steps.tube(m_wall, "A_k", "u_k", "6.3.2(1)");
        m_axialStress = m_sheet.step(
            {"torsion.axial-stress", "σ_{cp}", PRUMO_TEXT("core", "Mean axial stress"), "6.2.2", Dimension::Stress},
            m_sheet.input("N_d", m_is.shears.front().n, Dimension::Force) / outline.area);
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            m_shears.at(i) = m_steps.shear(m_is.shears[i]);
        }
        m_steps.holdToThreshold(m_demands, m_torque, "6.3.2(5)", threshold());
        if (!m_demands.isNegligible) {
            loadStruts();
            reinforce(cotangent());
            m_demands.largestSpacing = {minOf(minOf(m_tube.length / 8.0, m_steps.width()), 0.75 * m_steps.leastDepth()),
                                        "9.2.3(3)"};
            m_demands.largestBarSpacing = {m_sheet.constant(350.0, Dimension::Length), "9.2.3(4)"};
        }
        return m_demands;
    }

private:
    /// 6.31.
    [[nodiscard]] Number threshold() const {
        const Number mean = m_data.materials.fck <= 50.0 ? 0.3 * cubeRoot(squared(m_fck))
                                                         : 2.12 * naturalLog(1.0 + 0.1 * (m_fck + 8.0));
        const Number fctd =
            m_sheet.step({"torsion.fctd", "f_{ctd}", PRUMO_TEXT("core", "Design tensile strength of concrete"), "3.1.6",
                          Dimension::Stress, true},
                         0.7 * mean / m_sheet.input("γ_c", m_data.materials.gammaC));
        if (-valueOf(m_axialStress) >= valueOf(fctd)) {
            return m_steps.crackedByTension();
        }
        const Number cracking = m_sheet.step(
            {"torsion.cracking", "T_{Rd,c}", PRUMO_TEXT("core", "Cracking torque"), "6.3.2(5)", Dimension::Moment},
            2.0 * m_tube.area * m_wall * fctd);
        std::optional<Number> ofShear;
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            if (const ShearCase<double>& direction = m_is.shears[i]; direction.shear > 0.0) {
                Untraced silent;
                const double alone = maxOf(m_data.ofConcrete(silent, direction).withoutTies, 1.0);
                addTerm<Number>(ofShear, m_shears.at(i) / m_steps.concrete(direction, alone, "6.2.2"));
            }
        }
        return ofShear ? cracking * maxOf(1.0 - *ofShear, 0.0) : cracking;
    }

    /// 6.29 and 6.30, at 45°.
    void loadStruts() {
        const Number fcd = m_sheet.input("f_{cd}", m_data.materials.fcd(), Dimension::Stress);
        const Number cracked = crackedStrength(m_sheet, *m_data.parameters.edition, m_data.materials);
        const Number chord = chordFactor(m_sheet, m_data.parameters, m_axialStress, fcd);
        const Number crushing =
            m_sheet.step({"torsion.crushing", "T_{Rd,max}", PRUMO_TEXT("core", "Torque that crushes struts at 45°"),
                          "6.3.2(4)", Dimension::Moment},
                         valueOf(chord) > 0.0
                             ? cracked * chord * fcd * m_tube.area * m_wall
                             : m_sheet.constant(1.0, Dimension::Moment)); // as good as none, and keeps ratios finite
        Number ratio = m_torque / crushing;
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            if (const ShearCase<double>& direction = m_is.shears[i]; direction.shear > 0.0) {
                Untraced silent;
                ratio =
                    ratio + m_shears.at(i) /
                                m_steps.struts(direction, m_data.ofTruss(silent, direction).struts.value, "6.2.3(3)");
            }
        }
        m_demands.strutRatio = m_steps.strutRatio("6.3.2(4)", ratio);
    }

    /// Of the flattest struts that do not crush: sin 2θ is their ratio at 45°.
    [[nodiscard]] Number cotangent() const {
        double resultant = 0.0;
        for (const ShearCase<double>& direction : m_is.shears) {
            resultant = std::hypot(resultant, direction.shear);
        }
        const double largest = minOf(largestCotangent(m_is.shears.front().n, resultant, m_data.parameters), 2.5);
        const Number& ratio = m_demands.strutRatio.value;
        return m_sheet.step({"torsion.cot-theta", "cotθ", PRUMO_TEXT("core", "Slope of the struts"), "6.3.2(2)"},
                            valueOf(ratio) < 1.0 ? minOf((1.0 + squareRoot(1.0 - squared(ratio))) / ratio, largest)
                                                 : Number(1.0));
    }

    void reinforce(const Number& slope) {
        const Number fywk = m_sheet.input("f_{ywk}", tieStrength(m_data.column), Dimension::Stress);
        const Number fywd = designYieldOfTies(m_sheet, fywk, m_data.materials);
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            const ShearCase<double>& direction = m_is.shears[i];
            m_demands.directions.at(i) = {
                m_steps.tiesForShear(direction, "6.2.3(3)",
                                     m_shears.at(i) / (0.9 * m_steps.depth(direction) * fywd * slope)),
                {m_sheet.step({"torsion.least-ties", "a_{sw,min}", PRUMO_TEXT("core", "Least ties for torsion"),
                               "9.2.3(2)", Dimension::AreaPerLength, true},
                              leastTiesOf(m_fck, fywk, m_steps.webWidth(direction))),
                 "9.2.3(2)"}};
        }
        m_demands.leg = m_steps.leg("6.3.2(2)", m_torque / (2.0 * m_tube.area * fywd * slope));
        m_demands.longitudinal = m_steps.longitudinal(
            "6.3.2(3)", m_torque * m_tube.length * slope /
                            (2.0 * m_tube.area * m_sheet.input("f_{yd}", m_data.materials.fyd(), Dimension::Stress)));
    }

    Sheet& m_sheet;
    const TorsionCase& m_is;
    const TorsionData& m_data;
    TorsionSteps<Sheet> m_steps;
    Number m_fck;
    Number m_torque;
    Number m_wall = 0.0;
    TorsionLoop<Number> m_tube{};
    Number m_axialStress = 0.0;
    std::array<Number, 2> m_shears{};
    TorsionDemands<Number> m_demands;
};

} // namespace

CheckResult checkTorsion(const Parameters& parameters, const TwistedColumn& twisted, Trace* trace) {
    const DetailedColumn& detailed = twisted.detailed;
    const TorsionData data{detailed.column, parameters, materialsInShear(parameters, detailed.column),
                           shearRule(parameters, detailed), shearRule(parameters, detailed, Carriers::TrussAlone)};
    const auto rule = [&](auto& sheet, const TorsionCase& is) { return ThinWalledTube(sheet, is, data).demands(); };
    CheckResult check = checkTorsionBy({rule, rule}, twisted, trace);
    if (parameters.edition->isSecondGeneration) {
        check.remarks.findings.push_back(
            {Severity::Note,
             "",
             {"en.torsion-of-2004",
              PRUMO_TEXT("core", "Torsion follows EN 1992-1-1:2004, with this edition's materials and resistance to "
                                 "shear: Prumo has no sound source for its rules on torsion.")}});
    }
    return check;
}

} // namespace prumo::en1992
