#pragma once

#include "core/codes/nbr6118/general_member.h"
#include "core/codes/nbr6118/standard_column.h"

namespace prumo::nbr6118 {

/// Turns one plane's first-order moments into totals by one of the standard-column methods.
template <typename Sheet>
class Amplifier {
public:
    using Number = NumberOf<Sheet>;

    /// `section` is needed by the coupled method alone.
    Amplifier(Sheet& sheet, const MemberData& data, Method method, const NonlinearSection* section,
              const FirstOrder<Number>& plane, Axis axis, const Actions& actions)
        : m_sheet(sheet), m_data(data), m_method(method), m_plane(plane) {
        if (method == Method::Curvature) {
            prepareCurvature();
        } else if (method == Method::Coupled) {
            prepareCoupled(*section, axis);
            if (m_equilibrium == Equilibrium::Stable && valueOf(plane.slenderness) > approximateLimit) {
                prepareCreep(axis, actions);
            }
        }
    }

    /// Totals mean nothing unless it is stable.
    [[nodiscard]] Equilibrium equilibrium() const { return m_equilibrium; }

    /// `shaped` says whether αb applies; otherwise the moment is uniform.
    Number total(StepInfo info, const Number& firstOrder, bool shaped) {
        const Number moment = m_creepMoment ? firstOrder + *m_creepMoment : firstOrder;
        const Number equivalent = shaped ? m_plane.alphaB * moment : moment;
        const auto write = [&](std::string_view clause, const Number& formula) {
            info.clause = clause;
            return m_sheet.step(info, shaped ? maxOf(formula, moment) : formula);
        };
        if (m_method == Method::Curvature) {
            return write("15.8.3.3.2", totalByCurvature(equivalent, m_plane.n, m_plane.effectiveLength, m_curvature));
        }
        if (m_method == Method::Coupled) {
            return write("15.8.3.3.4", equivalent / (1.0 - m_plane.n / m_criticalLoad));
        }
        const Number vertex =
            m_sheet.step({"nbr.stiffness-vertex", "M_κ",
                          PRUMO_TEXT("core", "Term −B/2A of the quadratic for the approximate stiffness κ"),
                          "15.8.3.3.3", Dimension::Moment},
                         stiffnessVertex(equivalent, m_plane.n, m_plane.effectiveLength, m_plane.depth));
        return write("15.8.3.3.3", totalByStiffness(equivalent, m_plane.n, m_plane.depth, vertex));
    }

private:
    [[nodiscard]] Number squashLoad() const {
        return m_sheet.input("A_c", m_data.section.properties().area, Dimension::Area) *
               m_sheet.input("f_{cd}", m_data.materials.fcd(), Dimension::Stress);
    }

    void prepareCurvature() {
        const Number nu = m_sheet.step({"nbr.nu", "ν", PRUMO_TEXT("core", "Relative axial force"), "15.8.3.3.2"},
                                       m_plane.n / squashLoad());
        m_curvature = m_sheet.step(
            {"nbr.curvature", "(1/r)", PRUMO_TEXT("core", "Approximate curvature"), "15.8.3.3.2", Dimension::Curvature},
            approximateCurvature(m_plane.depth, nu));
    }

    void prepareCoupled(const NonlinearSection& section, Axis axis) {
        const std::optional<SecantPoint> point =
            secantPoint(m_data.section, section, deformationLaw(m_sheet, m_data.materials, m_data.section.model()),
                        valueOf(m_plane.n), axis);
        if (!point) {
            m_sheet.note({"nbr.no-secant", "",
                          PRUMO_TEXT("core", "The section has no bending strength under this axial force."), "15.3.1"});
            m_equilibrium = Equilibrium::Crushed;
            return;
        }
        const Number resistance = m_sheet.step({"nbr.resistance", "M_{Rd}",
                                                PRUMO_TEXT("core", "Bending strength under the design axial force"),
                                                "17.2.2", Dimension::Moment},
                                               m_sheet.constant(point->resistance, Dimension::Moment));
        const Number curvature =
            m_sheet.step({"nbr.secant-curvature", "(1/r)",
                          PRUMO_TEXT("core", "Curvature under that moment and force, each divided by 1.1"), "15.3.1",
                          Dimension::Curvature},
                         m_sheet.constant(point->curvature, Dimension::Curvature));
        const Number stiffness = m_sheet.step({"nbr.secant-stiffness", "EI_{sec}",
                                               PRUMO_TEXT("core", "Secant stiffness"), "15.3.1", Dimension::Stiffness},
                                              resistance / (m_sheet.input("γ_{f3}", gammaF3) * curvature));
        m_sheet.step({"nbr.kappa", "κ_{sec}", PRUMO_TEXT("core", "Relative secant stiffness"), "15.3.1"},
                     stiffness / (squashLoad() * squared(m_plane.depth)));
        m_criticalLoad =
            m_sheet.step({"nbr.critical-load", "N_{cr}", PRUMO_TEXT("core", "Critical load of the standard column"),
                          "15.8.3.3.4", Dimension::Force},
                         10.0 * stiffness / squared(m_plane.effectiveLength));
        requireBelow(
            {"nbr.stability", "", PRUMO_TEXT("core", "The column does not buckle"), "15.8.3.3.4", Dimension::Force},
            m_plane.n, m_criticalLoad);
    }

    /// Msg/Nsg. A design load does not tell it, and its own eccentricity stands in.
    [[nodiscard]] Number lastingEccentricity(Axis axis, const Actions& actions) const {
        if (!actions.lasting || actions.lasting->n <= 0.0) {
            return m_plane.applied / m_plane.n;
        }
        return m_sheet.step(
            {"nbr.lasting-eccentricity", "e_{sg}", PRUMO_TEXT("core", "Eccentricity of the quasi-permanent loads"),
             "15.8.4", Dimension::Length},
            m_sheet.input("M_{qp}", std::abs(actions.lasting->moments[axis].largest()), Dimension::Moment) /
                m_sheet.input("N_{qp}", actions.lasting->n, Dimension::Force));
    }

    /// 15.8.4.
    void prepareCreep(Axis axis, const Actions& actions) {
        const Number modulus = m_sheet.step(
            {"nbr.eci", "E_{ci}", PRUMO_TEXT("core", "Initial modulus of concrete"), "8.2.8", Dimension::Stress, true},
            initialModulus(m_sheet.input("f_{ck}", m_data.materials.fck, Dimension::Stress)));
        const Number euler = m_sheet.step(
            {"nbr.euler-load", "N_e", PRUMO_TEXT("core", "Euler load"), "15.8.4", Dimension::Force},
            10.0 * modulus * m_sheet.input("I_c", m_data.section.properties().inertia[axis], Dimension::Inertia) /
                squared(m_plane.effectiveLength));
        const Number lasting =
            m_sheet.step({"nbr.sustained-force", "N_{sg}", PRUMO_TEXT("core", "Quasi-permanent axial force"), "15.8.4",
                          Dimension::Force},
                         m_sheet.input("β_{sg}", actions.sustainedRatio) * m_plane.n);
        if (!requireBelow({"nbr.creep-stability", "",
                           PRUMO_TEXT("core", "The column does not buckle under its lasting load"), "15.8.4",
                           Dimension::Force},
                          lasting, euler)) {
            return;
        }
        const Number exponent =
            m_sheet.input("φ", m_data.column.concrete.creepCoefficient) * lasting / (euler - lasting);
        if (valueOf(exponent) > 30.0) { // the eccentricity is past any section's strength, and would soon overflow
            m_equilibrium = Equilibrium::Unstable;
            return;
        }
        const Number creep = m_sheet.step(
            {"nbr.creep-eccentricity", "e_{cc}", PRUMO_TEXT("core", "Creep eccentricity"), "15.8.4", Dimension::Length},
            (lastingEccentricity(axis, actions) + m_plane.bow) * (exponential(exponent) - 1.0));
        m_creepMoment = m_plane.n * creep;
    }

    bool requireBelow(const StepInfo& info, const Number& force, const Number& critical) {
        if (!m_sheet.require(info, force, Relation::Less, critical)) {
            m_equilibrium = Equilibrium::Unstable;
        }
        return m_equilibrium == Equilibrium::Stable;
    }

    Sheet& m_sheet;
    const MemberData& m_data;
    Method m_method;
    const FirstOrder<Number>& m_plane;
    Equilibrium m_equilibrium = Equilibrium::Stable;
    Number m_curvature = 0.0;
    Number m_criticalLoad = 0.0;
    std::optional<Number> m_creepMoment;
};

} // namespace prumo::nbr6118
