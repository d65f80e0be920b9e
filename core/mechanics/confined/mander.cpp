#include "core/mechanics/confined/mander.h"

#include "core/base/trace.h"
#include "core/model/section/section.h"

#include <cmath>
#include <numbers>

namespace prumo {
namespace {

/// What the shape of the hoops decides.
template <typename Number>
struct HoopAction {
    Number effectiveness;
    Number volumetricRatio;
    Number pressure;
};

template <typename Sheet>
class ManderSheet {
public:
    using Number = NumberOf<Sheet>;

    ManderSheet(Sheet& sheet, const HoopedCore& core)
        : m_sheet(sheet), m_core(core), m_spacing(sheet.input("s", core.spacing, Dimension::Length)),
          m_leg(sheet.input("A_t", circleArea(core.hoopDiameter), Dimension::Area)),
          m_yield(sheet.input("f_{yt}", core.hoopYield, Dimension::Stress)),
          m_steel(sheet.input("A_s", core.steelArea, Dimension::Area)) {}

    Confinement work(double concreteStrength, double steelUltimateStrain) {
        const Number clear =
            m_sheet.step({"mander.clear-spacing", "s′",
                          PRUMO_TEXT("core", "Clear spacing of the ties at the column's ends"), "", Dimension::Length},
                         m_spacing - m_sheet.input("Ø_t", m_core.hoopDiameter, Dimension::Length));
        const HoopAction<Number> hoops = m_core.isRound() ? ofCircle(clear) : ofRectangle(clear);

        const Number fc = m_sheet.input("f_{ck}", concreteStrength, Dimension::Stress);
        const Number share = hoops.pressure / fc;
        const Number fcc = m_sheet.step(
            {"mander.strength", "f_{cc}", PRUMO_TEXT("core", "Strength of the confined core"), "", Dimension::Stress},
            fc * (2.254 * squareRoot(1.0 + 7.94 * share) - 2.0 * share - 1.254));
        const Number peak = m_sheet.step(
            {"mander.peak-strain", "ε_{cc}", PRUMO_TEXT("core", "Strain at the peak stress"), "", Dimension::Strain},
            m_sheet.constant(ManderLaw::unconfinedPeakStrain, Dimension::Strain) * (1.0 + 5.0 * (fcc / fc - 1.0)));
        const Number ultimate = m_sheet.step(
            {"mander.ultimate-strain", "ε_{ccu}",
             PRUMO_TEXT("core", "Ultimate strain of the core, at which a tie breaks"), "", Dimension::Strain},
            m_sheet.constant(ManderLaw::spallingStarts, Dimension::Strain) +
                1.4 * hoops.volumetricRatio * m_yield *
                    m_sheet.input("ε_{su}", steelUltimateStrain, Dimension::Strain) / fcc);
        const Number modulus = m_sheet.step(
            {"mander.modulus", "E_c", PRUMO_TEXT("core", "Modulus of concrete"), "", Dimension::Stress, true},
            5000.0 * squareRoot(fc));
        const Number exponent =
            m_sheet.step({"mander.exponent", "r", PRUMO_TEXT("core", "Exponent of the core's curve")},
                         exponentOf<Number>(modulus, fcc, peak));

        const auto coverExponent =
            exponentOf<double>(valueOf(modulus), concreteStrength, ManderLaw::unconfinedPeakStrain);
        return {.core = {valueOf(fcc), valueOf(peak), valueOf(exponent)},
                .cover = {.strength = concreteStrength, .exponent = coverExponent, .spalls = true},
                .effectiveness = valueOf(hoops.effectiveness),
                .ultimateStrain = valueOf(ultimate)};
    }

private:
    static constexpr StepInfo barsStep{"mander.bars", "ρ_{cc}", PRUMO_TEXT("core", "Steel ratio of the core"), "",
                                       Dimension::Percent};
    static constexpr StepInfo effectivenessStep{"mander.effectiveness", "k_e",
                                                PRUMO_TEXT("core", "Effectiveness of the confinement")};
    static constexpr StepInfo ratioStep{"mander.ratio", "ρ_s", PRUMO_TEXT("core", "Volumetric ratio of the ties"), "",
                                        Dimension::Percent};
    static constexpr StepInfo pressureStep{"mander.pressure", "f_l", PRUMO_TEXT("core", "Effective confining pressure"),
                                           "", Dimension::Stress};

    template <typename Value>
    static Value exponentOf(const Value& modulus, const Value& strength, const Value& peakStrain) {
        return modulus / (modulus - strength / peakStrain);
    }

    /// What the arches of loose concrete leave of the core. Where they meet, that is nothing.
    static Number leftBy(const Number& arches) {
        const Number left = 1.0 - arches;
        return valueOf(left) < 0.0 ? maxOf(left, Number(0.0)) : left;
    }

    Number measure(std::string_view id, std::string_view symbol, Text title, double value, Dimension dimension) {
        return m_sheet.step({id, symbol, title, "", dimension}, m_sheet.constant(value, dimension));
    }

    HoopAction<Number> ofRectangle(const Number& clear) {
        const Number bc = measure("mander.width", "b_c", PRUMO_TEXT("core", "Core along x, to the ties' centreline"),
                                  m_core.size.y, Dimension::Length);
        const Number dc = measure("mander.depth", "d_c", PRUMO_TEXT("core", "Core along y, to the ties' centreline"),
                                  m_core.size.x, Dimension::Length);
        const Number gaps =
            measure("mander.gaps", "Σw′²", PRUMO_TEXT("core", "Sum of the squares of the clear gaps between held bars"),
                    m_core.squaredGaps, Dimension::Area);
        const Number bars = m_sheet.step(barsStep, m_steel / (bc * dc));
        const Number ke = m_sheet.step(effectivenessStep, leftBy(gaps / (6.0 * bc * dc)) * leftBy(clear / (2.0 * bc)) *
                                                              leftBy(clear / (2.0 * dc)) / (1.0 - bars));
        const Number alongX = m_sheet.step(
            {"mander.ratio-x", "ρ_x", PRUMO_TEXT("core", "Ratio of the legs along x"), "", Dimension::Percent},
            m_sheet.input("n_x", m_core.legs.y, Dimension::Count) * m_leg / (m_spacing * dc));
        const Number alongY = m_sheet.step(
            {"mander.ratio-y", "ρ_y", PRUMO_TEXT("core", "Ratio of the legs along y"), "", Dimension::Percent},
            m_sheet.input("n_y", m_core.legs.x, Dimension::Count) * m_leg / (m_spacing * bc));
        const Number ratio = m_sheet.step(ratioStep, alongX + alongY);
        return {ke, ratio, m_sheet.step(pressureStep, ke * m_yield * minOf(alongX, alongY))};
    }

    HoopAction<Number> ofCircle(const Number& clear) {
        const Number ds =
            measure("mander.diameter", "d_s", PRUMO_TEXT("core", "Diameter of the core, to the ties' centreline"),
                    m_core.size.x, Dimension::Length);
        const Number bars =
            m_sheet.step(barsStep, 4.0 * m_steel / (m_sheet.input("π", std::numbers::pi) * squared(ds)));
        const Number left = leftBy(clear / (2.0 * ds));
        const Number ke = m_sheet.step(effectivenessStep,
                                       (m_core.kind == HoopedCore::Kind::Spiral ? left : squared(left)) / (1.0 - bars));
        const Number ratio = m_sheet.step(ratioStep, 4.0 * m_leg / (ds * m_spacing));
        return {ke, ratio, m_sheet.step(pressureStep, 0.5 * ke * ratio * m_yield)};
    }

    Sheet& m_sheet;
    const HoopedCore& m_core;
    Number m_spacing;
    Number m_leg;
    Number m_yield;
    Number m_steel;
};

} // namespace

double HoopedCore::area() const {
    return isRound() ? circleArea(size.x) : size.x * size.y;
}

double ManderLaw::stress(double strain) const {
    if (strain <= 0.0 || (spalls && strain >= spallingEnds)) {
        return 0.0;
    }
    const bool isSpalling = spalls && strain > spallingStarts;
    const double x = (isSpalling ? spallingStarts : strain) / peakStrain;
    const double onCurve = strength * x * exponent / (exponent - 1.0 + std::pow(x, exponent));
    return isSpalling ? onCurve * (spallingEnds - strain) / (spallingEnds - spallingStarts) : onCurve;
}

Confinement confinementOf(const HoopedCore& core, double concreteStrength, double steelUltimateStrain, Trace* trace) {
    return withSheet(trace, [&]<typename Sheet>(Sheet& sheet) {
        return ManderSheet<Sheet>(sheet, core).work(concreteStrength, steelUltimateStrain);
    });
}

} // namespace prumo
