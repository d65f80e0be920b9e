#pragma once

#include "core/codes/torsion/torsion_check.h"

#include <numbers>

namespace prumo {

/// The symbols of one direction of shear.
struct DirectionSymbols {
    std::string_view shear;
    std::string_view concrete;
    std::string_view struts;
    std::string_view width;
    std::string_view depth;
    std::string_view needed;
    std::string_view provided;
};

[[nodiscard]] constexpr DirectionSymbols symbolsOf(Axis axis, bool round) {
    if (round) {
        return {"V_d", "V_c", "V_{max}", "b_w", "d", "a_{sw,V}", "a_{sw}"};
    }
    if (axis == Axis::X) {
        return {"V_y", "V_{c,y}", "V_{max,y}", "b_{w,y}", "d_y", "a_{sw,V,y}", "a_{sw,y}"};
    }
    return {"V_x", "V_{c,x}", "V_{max,x}", "b_{w,x}", "d_x", "a_{sw,V,x}", "a_{sw,x}"};
}

/// A closed line within the section.
template <typename Number>
struct TorsionLoop {
    Number area;
    Number length;
};

/// The lines that the codes' rules for torsion share.
template <typename Sheet>
class TorsionSteps {
public:
    using Number = NumberOf<Sheet>;

    TorsionSteps(Sheet& sheet, const TorsionCase& is) : m_sheet(sheet), m_is(is) {}

    /// Writes a value that was found elsewhere.
    Number given(std::string_view id, std::string_view symbol, Text title, double value, Dimension dimension,
                 std::string_view clause = "") const {
        return m_sheet.step({id, symbol, title, clause, dimension}, m_sheet.constant(value, dimension));
    }

    Number torque(double factor = 1.0) const {
        const double combined = m_is.analysed.combination.actions.torque;
        return m_sheet.step({"torsion.torque", "T_d", PRUMO_TEXT("core", "Design torque"), "", Dimension::Moment},
                            factor == 1.0
                                ? m_sheet.constant(combined, Dimension::Moment)
                                : m_sheet.input("γ_n", factor) * m_sheet.input("T_{Sd}", combined, Dimension::Moment));
    }

    [[nodiscard]] Number width() const {
        return m_sheet.input(m_is.section.round ? "D" : "b_{min}", m_is.section.width, Dimension::Length);
    }

    [[nodiscard]] Number height() const {
        return m_sheet.input(m_is.section.round ? "D" : "b_{max}", m_is.section.height, Dimension::Length);
    }

    [[nodiscard]] Number barDepth() const { return m_sheet.input("c_1", m_is.section.barDepth, Dimension::Length); }

    /// The formulas for a loop of these sides; a circle's are its diameter.
    [[nodiscard]] TorsionLoop<Number> loop(const Number& across, const Number& along) const {
        if (m_is.section.round) {
            const Number pi = m_sheet.input("π", std::numbers::pi);
            return {pi * squared(across) / 4.0, pi * across};
        }
        return {across * along, 2.0 * (across + along)};
    }

    [[nodiscard]] TorsionLoop<Number> outline(std::string_view area, std::string_view length) const {
        const TorsionLoop<Number> outer = loop(width(), height());
        return {m_sheet.input(area, valueOf(outer.area), Dimension::Area),
                m_sheet.step({"torsion.perimeter", length, PRUMO_TEXT("core", "Perimeter of the section"), "",
                              Dimension::Length},
                             outer.length)};
    }

    /// The middle line of the tube's wall, whose sides are shorter than the section's by `shortening`.
    [[nodiscard]] TorsionLoop<Number> tube(const Number& shortening, std::string_view area, std::string_view length,
                                           std::string_view clause) const {
        const TorsionLoop<Number> middle = loop(width() - shortening, height() - shortening);
        return {m_sheet.step({"torsion.tube-area", area, PRUMO_TEXT("core", "Area within the middle line of the wall"),
                              clause, Dimension::Area},
                             middle.area),
                m_sheet.step({"torsion.tube-length", length, PRUMO_TEXT("core", "Length of that line"), clause,
                              Dimension::Length},
                             middle.length)};
    }

    [[nodiscard]] DirectionSymbols symbols(const ShearCase<double>& direction) const {
        return symbolsOf(direction.axis, m_is.section.round);
    }

    Number shear(const ShearCase<double>& direction) const {
        return given("torsion.shear", symbols(direction).shear, PRUMO_TEXT("core", "Shear that acts with it"),
                     direction.shear, Dimension::Force);
    }

    Number concrete(const ShearCase<double>& direction, double value, std::string_view clause) const {
        return given("torsion.shear-concrete", symbols(direction).concrete,
                     PRUMO_TEXT("core", "Shear that the concrete carries, by the rule for shear"), value,
                     Dimension::Force, clause);
    }

    Number struts(const ShearCase<double>& direction, double value, std::string_view clause) const {
        return given("torsion.shear-struts", symbols(direction).struts,
                     PRUMO_TEXT("core", "Shear that crushes struts at 45°, by the rule for shear"), maxOf(value, 1.0),
                     Dimension::Force, clause);
    }

    [[nodiscard]] Number webWidth(const ShearCase<double>& direction) const {
        return m_sheet.input(symbols(direction).width, direction.width, Dimension::Length);
    }

    [[nodiscard]] Number depth(const ShearCase<double>& direction) const {
        return m_sheet.input(symbols(direction).depth, direction.depth, Dimension::Length);
    }

    [[nodiscard]] Number leastDepth() const {
        return m_sheet.input(m_is.section.round ? "d" : "d_{min}",
                             minOf(m_is.shears.front().depth, m_is.shears.back().depth), Dimension::Length);
    }

    Number tiesForShear(const ShearCase<double>& direction, std::string_view clause, const Number& formula) const {
        return m_sheet.step({"torsion.shear-ties", symbols(direction).needed,
                             PRUMO_TEXT("core", "Ties for the shear, all legs together"), clause,
                             Dimension::AreaPerLength},
                            formula);
    }

    Bound<Number> strutRatio(std::string_view clause, const Number& formula) const {
        return {m_sheet.step({"torsion.strut-ratio", "r_c",
                              PRUMO_TEXT("core", "Share of the struts' strength that torque and shear take"), clause},
                             formula),
                clause};
    }

    Bound<Number> leg(std::string_view clause, const Number& formula) const {
        return {m_sheet.step({"torsion.leg", "a_{s,T}", PRUMO_TEXT("core", "Ties for the torque, in one leg"), clause,
                              Dimension::AreaPerLength},
                             formula),
                clause};
    }

    Bound<Number> longitudinal(std::string_view clause, const Number& formula) const {
        return {m_sheet.step({"torsion.longitudinal", "A_l", PRUMO_TEXT("core", "Longitudinal steel for the torque"),
                              clause, Dimension::Area},
                             formula),
                clause};
    }

    Number leastLongitudinal(std::string_view clause, const Number& formula) const {
        return m_sheet.step({"torsion.least-longitudinal", "A_{l,min}",
                             PRUMO_TEXT("core", "Least longitudinal steel for torsion"), clause, Dimension::Area},
                            formula);
    }

    /// Writes the threshold and whether the torque is within it.
    void holdToThreshold(TorsionDemands<Number>& demands, const Number& twist, std::string_view clause,
                         const Number& formula) const {
        const Number threshold =
            m_sheet.step({"torsion.threshold", "T_{th}", PRUMO_TEXT("core", "Largest torque that may be neglected"),
                          clause, Dimension::Moment},
                         formula);
        demands.threshold = valueOf(threshold);
        demands.isNegligible = m_sheet.condition(
            conditionStep("torsion.negligible", PRUMO_TEXT("core", "The torque may be neglected"),
                          PRUMO_TEXT("core", "The torque needs reinforcement"), clause, Dimension::Moment),
            twist, Relation::AtMost, threshold);
    }

    /// The threshold of a section that its axial force has cracked.
    [[nodiscard]] Number crackedByTension() const {
        m_sheet.note({"torsion.cracked", "",
                      PRUMO_TEXT("core", "The axial tension cracks the section, so no torque may be neglected")});
        return m_sheet.constant(0.0, Dimension::Moment);
    }

    void neglectCompatibility(TorsionDemands<Number>& demands, std::string_view clause) const {
        m_sheet.note({"torsion.compatibility", "",
                      PRUMO_TEXT("core", "The torque is not needed for equilibrium, and is neglected"), clause});
        demands.isNegligible = true;
        demands.restsOnShear = false;
    }

private:
    Sheet& m_sheet;
    const TorsionCase& m_is;
};

/// Adds a term to a formula that may have none yet.
template <typename Number>
void addTerm(std::optional<Number>& sum, const Number& term) {
    sum = sum ? *sum + term : term;
}

} // namespace prumo
