#include "core/codes/aci318/materials.h"

#include "core/codes/aci318/spiral.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo::aci318 {
namespace {

/// Table 22.2.2.4.3. The metric table steps at 55 MPa, where its middle row would give 0.657.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number stressBlockDepthFactor(Sheet& sheet, const Number& fc, const Constants& constants) {
    if (valueOf(fc) <= constants.blockPlateau || valueOf(fc) >= constants.blockEnd) {
        return valueOf(fc) <= constants.blockPlateau ? 0.85 : 0.65;
    }
    return 0.85 - 0.05 * ((fc - sheet.constant(constants.blockPlateau, Dimension::Stress)) /
                          sheet.constant(constants.blockStep, Dimension::Stress));
}

template <typename Sheet>
void setConcrete(Sheet& sheet, StrengthModel& model, const Materials& materials) {
    const auto fc = sheet.input("f′_c", materials.fc, Dimension::Stress);
    sheet.step({"aci.ec", "E_c", PRUMO_TEXT("core", "Modulus of concrete"), "19.2.2.1", Dimension::Stress, true},
               concreteModulus(fc, *materials.constants));
    model.ultimateStrain =
        valueOf(sheet.step({"concrete.ultimate-strain", "ε_{cu}", PRUMO_TEXT("core", "Ultimate strain of concrete"),
                            "22.2.2.1", Dimension::Strain},
                           sheet.constant(3e-3, Dimension::Strain)));
    model.peakStress = model.blockStress = valueOf(sheet.step(
        {"aci.peak-stress", "σ_c", PRUMO_TEXT("core", "Peak stress of concrete"), "22.2.2.4.1", Dimension::Stress},
        0.85 * fc));
    const auto depth = stressBlockDepthFactor(sheet, fc, *materials.constants);
    model.blockDepth = valueOf(depth);
    if (model.law == ConcreteLaw::Block) {
        sheet.step({"concrete.block-depth", "β_1",
                    PRUMO_TEXT("core", "Depth of the block over that of the neutral axis"), "22.2.2.4.3"},
                   depth);
    } else {
        sheet.step({"concrete.peak-strain", "ε_{c2}", PRUMO_TEXT("core", "Strain at the peak stress"), "22.2.2.3",
                    Dimension::Strain},
                   sheet.constant(model.peakStrain, Dimension::Strain));
    }
}

template <typename Sheet>
void setStrainLimits(Sheet& sheet, StrengthReduction& reduction, const Materials& materials) {
    const auto yield = sheet.step(
        {"aci.yield-strain", "ε_{ty}", PRUMO_TEXT("core", "Yield strain of steel"), "21.2.2.1", Dimension::Strain},
        sheet.input("f_y", materials.fy, Dimension::Stress) /
            sheet.input("E_s", materials.steelModulus, Dimension::Stress));
    const std::optional<double> fixed = materials.edition->tensionControlledStrain;
    const auto ductile = sheet.step(
        {"aci.tension-controlled", "ε_{tc}", PRUMO_TEXT("core", "Strain from which a section is tension-controlled"),
         "21.2.2", Dimension::Strain},
        fixed ? sheet.constant(*fixed, Dimension::Strain) : yield + sheet.constant(3e-3, Dimension::Strain));
    reduction.compressionUpTo = valueOf(yield);
    reduction.tensionFrom = maxOf(valueOf(ductile), valueOf(yield) + 1e-4); // steel far outside the code's range
}

template <typename Sheet>
void setReduction(Sheet& sheet, StrengthModel& model, const Materials& materials, const Column& column) {
    const SectionProperties gross = propertiesOf(column.section);
    const bool spiral = hasEffectiveSpiral(sheet, column, *materials.constants);
    const auto phi = sheet.step({"aci.phi-compression", "φ_c",
                                 spiral ? PRUMO_TEXT("core", "Strength reduction up to the yield strain, with a spiral")
                                        : PRUMO_TEXT("core", "Strength reduction up to the yield strain, with ties"),
                                 "21.2.2"},
                                spiral ? 0.75 : 0.65);
    model.reduction.inCompression = valueOf(phi);
    model.reduction.inTension = valueOf(sheet.step(
        {"aci.phi-tension", "φ_t",
         PRUMO_TEXT("core", "Strength reduction when tension-controlled; it is linear in between"), "21.2.2"},
        0.9));
    if (materials.edition->limitsReductionByForce) {
        model.reduction.limitedFromForce = valueOf(sheet.step(
            {"aci.phi-force", "P_{n,0}", PRUMO_TEXT("core", "Nominal force from which φ is also limited by the force"),
             "21.2.2.3", Dimension::Force},
            0.1 * sheet.input("f′_c", materials.fc, Dimension::Stress) *
                sheet.input("A_g", gross.area, Dimension::Area)));
    }
    const auto squash =
        sheet.step({"aci.p0", "P_0", PRUMO_TEXT("core", "Nominal axial strength"), "22.4.2.2", Dimension::Force},
                   squashLoad(sheet, materials, gross));
    model.axialCap =
        valueOf(sheet.step({"aci.axial-cap", "φP_{n,max}", PRUMO_TEXT("core", "Cap on the design compression"),
                            "22.4.2.1", Dimension::Force},
                           (spiral ? 0.85 : 0.8) * phi * squash));
}

} // namespace

Materials materialsOf(const Parameters& parameters, const Column& column) {
    const Constants& constants = parameters.chosenConstants();
    return {parameters.edition, column.concrete.fck, column.steel.fyk,
            column.steel.modulus.value_or(constants.steelModulus), &constants};
}

StrengthModel strengthModel(const Parameters& parameters, const Column& column, Strengths strengths, Trace* trace) {
    const Materials materials = materialsOf(parameters, column);
    StrengthModel model{.pivotC = false, .yieldStress = materials.fy, .steelModulus = materials.steelModulus};
    model.law = parameters.law();
    model.barsDisplaceConcrete = parameters.barsDisplaceConcrete;
    withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::Materials);
        setConcrete(sheet, model, materials);
        setStrainLimits(sheet, model.reduction, materials);
        if (strengths == Strengths::Design) {
            setReduction(sheet, model, materials, column);
        }
    });
    return model;
}

void traceReduction(const UltimateSection& section, const UltimateState& state, Trace& sheet) {
    const StrengthReduction& rule = section.model().reduction;
    const Traced low = Trace::input("φ_c", rule.inCompression);
    const Traced high = Trace::input("φ_t", rule.inTension);
    const Traced yield = Trace::input("ε_{ty}", rule.compressionUpTo, Dimension::Strain);
    if (-state.barStrain <= rule.compressionUpTo) {
        sheet.condition(conditionStep("aci.compression-controlled",
                                      PRUMO_TEXT("core", "Compression-controlled: φ = φ_c"), {}, "21.2.2",
                                      Dimension::Strain),
                        Trace::input("ε_t", -state.barStrain, Dimension::Strain), Relation::AtMost, yield);
        return;
    }
    const Traced strain =
        sheet.step({"aci.net-strain", "ε_t", PRUMO_TEXT("core", "Net tensile strain of the farthest bar"), "21.2.2",
                    Dimension::Strain},
                   Trace::constant(-state.barStrain, Dimension::Strain));
    const StepInfo result{"aci.phi", "φ", PRUMO_TEXT("core", "Strength reduction factor"), "21.2.2"};
    const Traced byStrain = minOf(
        low + (high - low) * ((strain - yield) / (Trace::input("ε_{tc}", rule.tensionFrom, Dimension::Strain) - yield)),
        high);
    const UltimateSection::View view = section.view(state.angle);
    const double force = section.nominalForces(view, state.stage).n;
    if (!rule.limitedFromForce || force <= *rule.limitedFromForce ||
        section.balancedForce(view) <= *rule.limitedFromForce) {
        sheet.step(result, byStrain);
        return;
    }
    const Traced from = Trace::input("P_{n,0}", *rule.limitedFromForce, Dimension::Force);
    const Traced balanced =
        sheet.step({"aci.balanced-force", "P_{n,bal}",
                    PRUMO_TEXT("core", "Nominal force at the balanced strain, with the same neutral axis angle"),
                    "21.2.2.3", Dimension::Force},
                   Trace::constant(section.balancedForce(view), Dimension::Force));
    const Traced byForce = sheet.step(
        {"aci.phi-limit", "φ_{max}", PRUMO_TEXT("core", "Limit on φ from the axial force"), "21.2.2.3"},
        maxOf(high - (high - low) * ((Trace::input("P_n", force, Dimension::Force) - from) / (balanced - from)), low));
    sheet.step(result, minOf(byStrain, byForce));
}

} // namespace prumo::aci318
