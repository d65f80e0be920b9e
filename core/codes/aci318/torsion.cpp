#include "core/codes/aci318/torsion.h"

#include "core/codes/aci318/shear.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/codes/torsion/torsion_steps.h"

namespace prumo::aci318 {
namespace {

/// As the code prints them, like its other `Constants`.
struct TorsionConstants {
    double threshold = 0.0; ///< these three are on √f′c
    double cracking = 0.0;
    double leastLongitudinal = 0.0;
    double leastLeg = 0.0;       ///< on bw/fyt
    double largestSpacing = 0.0; ///< a limit, of ties and of bars
};

constexpr TorsionConstants metricTorsion{0.083, 0.33, 0.42, 0.175, 300.0};
constexpr TorsionConstants inchPoundTorsion{1.0, 4.0, 5.0, 25.0, 12.0 * unit::inch};

struct TorsionData {
    const Column& column;
    Materials materials;
    ShearRule shear;
    bool isOfCompatibility = false;
};

template <typename Sheet>
class TorsionOf318 {
public:
    using Number = NumberOf<Sheet>;

    TorsionOf318(Sheet& sheet, const TorsionCase& is, const TorsionData& data)
        : m_sheet(sheet), m_is(is), m_data(data), m_steps(sheet, is), m_units(*data.materials.constants),
          m_factor(m_units.inchPound ? inchPoundTorsion : metricTorsion),
          m_fc(sheet.input("f′_c", data.materials.fc, Dimension::Stress)), m_phi(sheet.input("φ_v", shearReduction)),
          m_fyt(yieldOfTies(sheet, data.column, m_units)) {}

    [[nodiscard]] TorsionDemands<Number> demands() {
        Number torque = m_steps.torque();
        const TorsionLoop<Number> outline = m_steps.outline("A_c", "p_{cp}");
        m_demands.torque = valueOf(torque);
        m_demands.restsOnShear = false;
        m_steps.holdToThreshold(m_demands, torque, "22.7.4.1", threshold(outline));
        if (m_demands.isNegligible) {
            return m_demands;
        }
        if (m_data.isOfCompatibility) {
            torque =
                m_sheet.step({"torsion.cut-torque", "T_{d,red}",
                              PRUMO_TEXT("core", "Torque of compatibility, cut to the cracking torque"), "22.7.3.2",
                              Dimension::Moment},
                             minOf(torque, 4.0 * m_sheet.input("T_{th}", *m_demands.threshold, Dimension::Moment)));
        }
        m_demands.designTorque = valueOf(torque);
        const TorsionLoop<Number> tie = tieLoop();
        combineWithShear(torque, tie);
        reinforce(torque, outline, tie);
        const Number widest = m_sheet.constant(m_factor.largestSpacing, Dimension::Length);
        m_demands.largestSpacing = {minOf(tie.length / 8.0, widest), "9.7.6.3.3"};
        m_demands.largestBarSpacing = {widest, "9.7.5.1"};
        m_demands.leastBar = {0.042 * m_sheet.input("s", m_is.shears.front().spacing, Dimension::Length), "9.7.5.2"};
        return m_demands;
    }

private:
    [[nodiscard]] Number root() const { return squareRoot(m_units.in(m_fc, Dimension::Stress)); }

    /// The formula is one in the printed units.
    Number stress(std::string_view id, std::string_view symbol, Text title, std::string_view clause,
                  const Number& formula) const {
        return m_sheet.step({id, symbol, title, clause, Dimension::Stress, true},
                            m_units.out(formula, Dimension::Stress));
    }

    [[nodiscard]] Number threshold(const TorsionLoop<Number>& outline) const {
        const Number limited = minOf(root(), m_units.shear.largestRoot);
        const Number cracking = stress("aci.torsion-cracking", "f_{cr}",
                                       PRUMO_TEXT("core", "Stress at which the torque cracks the concrete"), "22.7.5.1",
                                       m_factor.cracking * limited);
        const Number force =
            m_steps.given("torsion.axial-force", "N_d", PRUMO_TEXT("core", "Axial force that acts with it"),
                          m_is.analysed.combination.actions.n, Dimension::Force);
        const Number gain = 1.0 + force / (outline.area * cracking);
        if (valueOf(gain) <= 0.0) {
            return m_steps.crackedByTension();
        }
        const Number slight =
            stress("aci.torsion-slight", "v_{th}", PRUMO_TEXT("core", "Stress of a torque that may be neglected"),
                   "22.7.4.1", m_factor.threshold * limited);
        return m_phi * slight * (squared(outline.area) / outline.length) * squareRoot(gain);
    }

    [[nodiscard]] TorsionLoop<Number> tieLoop() const {
        const PerAxis<double>& sides = m_is.section.tieLoop;
        const TorsionLoop<Number> loop =
            m_steps.loop(m_sheet.input(m_is.section.round ? "D_o" : "x_o", sides.y, Dimension::Length),
                         m_sheet.input("y_o", sides.x, Dimension::Length));
        return {
            m_sheet.step({"torsion.tube-area", "A_{oh}", PRUMO_TEXT("core", "Area within the outer tie's centreline"),
                          "22.7.6.1", Dimension::Area},
                         loop.area),
            m_sheet.step({"torsion.tube-length", "p_h", PRUMO_TEXT("core", "Length of that line"), "22.7.6.1",
                          Dimension::Length},
                         loop.length)};
    }

    void combineWithShear(const Number& torque, const TorsionLoop<Number>& tie) {
        std::optional<Number> squares;
        std::optional<Number> concreteStress;
        for (std::size_t i = 0; i < m_is.shears.size(); ++i) {
            const ShearCase<double>& direction = m_is.shears[i];
            Untraced silent;
            const Number shear = m_steps.shear(direction);
            const Number concrete =
                m_steps.concrete(direction, m_data.shear(silent, direction).withoutTies / shearReduction, "22.5.5");
            const Number web = m_steps.webWidth(direction) * m_steps.depth(direction);
            addTerm<Number>(squares, squared(shear / web));
            concreteStress = concreteStress ? minOf(*concreteStress, concrete / web) : concrete / web;
            m_demands.directions.at(i) = {
                m_steps.tiesForShear(direction, "22.5.8.5",
                                     maxOf(shear / m_phi - concrete, 0.0) / (m_fyt * m_steps.depth(direction))),
                {m_sheet.step({"torsion.least-ties", "a_{v,min}", PRUMO_TEXT("core", "Least ties for torsion"),
                               "9.6.4.2", Dimension::AreaPerLength, true},
                              leastTiesOf(m_fc, m_steps.webWidth(direction), m_fyt, m_units)),
                 "9.6.4.2"}};
        }
        const Number acting = m_sheet.step(
            {"aci.torsion-stress", "v_u", PRUMO_TEXT("core", "Stress of the torque and the shear together"), "22.7.7.1",
             Dimension::Stress},
            squareRoot(squares.value() + squared(torque * tie.length / (1.7 * squared(tie.area)))));
        const Number most = stress("aci.torsion-most", "v_{s,max}", PRUMO_TEXT("core", "The most that ties may add"),
                                   "22.7.7.1", m_units.shear.mostTies * root());
        m_demands.strutRatio = m_steps.strutRatio("22.7.7.1", acting / (m_phi * (concreteStress.value() + most)));
    }

    void reinforce(const Number& torque, const TorsionLoop<Number>& outline, const TorsionLoop<Number>& tie) {
        const Number fy = m_sheet.input("f_y", minOf(m_data.materials.fy, m_units.grades[0]), Dimension::Stress);
        m_demands.leg = m_steps.leg("22.7.6.1", torque / (m_phi * 2.0 * 0.85 * tie.area * m_fyt));
        const Number leastLeg = m_sheet.step(
            {"aci.torsion-least-leg", "a_{s,0}", PRUMO_TEXT("core", "Least leg that counts against the bars' minimum"),
             "9.6.4.3", Dimension::AreaPerLength, true},
            m_units.out(m_factor.leastLeg * m_units.in(m_steps.width(), Dimension::Length) /
                            m_units.in(m_fyt, Dimension::Stress),
                        Dimension::AreaPerLength));
        const Number cracked =
            stress("aci.torsion-least-stress", "v_{l,min}", PRUMO_TEXT("core", "Stress that the least steel carries"),
                   "9.6.4.3", m_factor.leastLongitudinal * root());
        const Number least = m_steps.leastLongitudinal(
            "9.6.4.3", cracked * outline.area / fy - maxOf(m_demands.leg.value, leastLeg) * tie.length * m_fyt / fy);
        m_demands.longitudinal =
            m_steps.longitudinal("22.7.6.1", maxOf(m_demands.leg.value * tie.length * m_fyt / fy, least));
    }

    Sheet& m_sheet;
    const TorsionCase& m_is;
    const TorsionData& m_data;
    TorsionSteps<Sheet> m_steps;
    const Constants& m_units;
    const TorsionConstants& m_factor;
    Number m_fc;
    Number m_phi;
    Number m_fyt;
    TorsionDemands<Number> m_demands;
};

} // namespace

CheckResult checkTorsion(const Parameters& parameters, const TwistedColumn& twisted, Trace* trace) {
    const Column& column = twisted.detailed.column;
    const TorsionData data{column, materialsOf(parameters, column), shearRule(parameters, twisted.detailed),
                           parameters.torsion == compatibilityTorsion};
    const auto rule = [&](auto& sheet, const TorsionCase& is) { return TorsionOf318(sheet, is, data).demands(); };
    return checkTorsionBy({rule, rule, data.shear.circleDepth}, twisted, trace);
}

} // namespace prumo::aci318
