#include "core/codes/aci318/materials.h"

#include "core/codes/aci318/spiral.h"

namespace prumo::aci318 {
namespace {

/// Table 22.2.2.4.3. The metric table steps at 55 MPa, where its middle row would give 0.657.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number stressBlockDepthFactor(Sheet& sheet, const Number& fc, bool inchPound) {
    const double plateau = inchPound ? 4000.0 * psi : 28.0;
    if (valueOf(fc) <= plateau || valueOf(fc) >= (inchPound ? 8000.0 * psi : 55.0)) {
        return valueOf(fc) <= plateau ? 0.85 : 0.65;
    }
    return 0.85 - 0.05 * ((fc - sheet.constant(plateau, Dimension::Stress)) /
                          sheet.constant(inchPound ? 1000.0 * psi : 7.0, Dimension::Stress));
}

template <typename Sheet>
void setConcrete(Sheet& sheet, StrengthModel& model, const Materials& materials) {
    const auto fc = sheet.input("f′_c", materials.fc, Dimension::Stress);
    sheet.step({"aci.ec", "E_c", PRUMO_TEXT("core", "Modulus of concrete"), "19.2.2.1", Dimension::Stress, true},
               concreteModulus(fc, materials.inchPound));
    model.ultimateStrain =
        valueOf(sheet.step({"concrete.ultimate-strain", "ε_{cu}", PRUMO_TEXT("core", "Ultimate strain of concrete"),
                            "22.2.2.1", Dimension::Strain},
                           sheet.constant(3e-3, Dimension::Strain)));
    model.peakStress = model.blockStress = valueOf(sheet.step(
        {"aci.peak-stress", "σ_c", PRUMO_TEXT("core", "Peak stress of concrete"), "22.2.2.4.1", Dimension::Stress},
        0.85 * fc));
    const auto depth = stressBlockDepthFactor(sheet, fc, materials.inchPound);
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
    const bool spiral = hasEffectiveSpiral(sheet, column);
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
    const bool inchPound = parameters.constants == Parameters::inchPound;
    return {parameters.edition, column.concrete.fck, column.steel.fyk,
            column.steel.modulus.value_or(inchPound ? 29000.0 * unit::ksi : 200e3), inchPound};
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

} // namespace prumo::aci318
