#pragma once

#include "core/base/trace.h"
#include "core/mechanics/strength_model.h"

namespace prumo {

struct ConcreteLawClauses {
    std::string_view parabola;
    std::string_view block;
};

/// The strains, the exponent and the block that NBR 6118 and EN 1992-1-1 share. Above C90 they are C90's. The model's
/// `law` must be set, since only what it uses is written on the sheet.
template <typename Sheet>
void setConcreteLaw(Sheet& sheet, StrengthModel& model, double fckMpa, const NumberOf<Sheet>& peakStress,
                    const ConcreteLawClauses& clauses) {
    using Number = NumberOf<Sheet>;
    const bool ordinary = fckMpa <= 50.0;
    const Number fck = sheet.input("f_{ck}", minOf(fckMpa, 90.0), Dimension::Stress);
    const Number fading = power((90.0 - fck) / 100.0, 4.0);
    const Number ultimate =
        sheet.step({"concrete.ultimate-strain", "ε_{cu}", PRUMO_TEXT("core", "Ultimate strain of concrete"),
                    clauses.parabola, Dimension::Strain, !ordinary},
                   ordinary ? sheet.constant(3.5e-3, Dimension::Strain) : (2.6 + 35.0 * fading) / 1000.0);
    const Number peak = sheet.step({"concrete.peak-strain", "ε_{c2}", PRUMO_TEXT("core", "Strain at the peak stress"),
                                    clauses.parabola, Dimension::Strain, !ordinary},
                                   ordinary ? sheet.constant(2e-3, Dimension::Strain)
                                            : minOf((2.0 + 0.085 * power(fck - 50.0, 0.53)) / 1000.0, ultimate));
    const Number exponent = ordinary ? Number(2.0) : 1.4 + 23.4 * fading;
    const Number blockDepth = ordinary ? Number(0.8) : 0.8 - (fck - 50.0) / 400.0;
    const Number blockFactor = ordinary ? Number(1.0) : 1.0 - (fck - 50.0) / 200.0;
    if (model.law == ConcreteLaw::Block) {
        sheet.step({"concrete.block-depth", "λ_b",
                    PRUMO_TEXT("core", "Depth of the block over that of the neutral axis"), clauses.block,
                    Dimension::None, !ordinary},
                   blockDepth);
        const Number factor =
            sheet.step({"concrete.block-factor", "η", PRUMO_TEXT("core", "Factor on the block's stress"), clauses.block,
                        Dimension::None, !ordinary},
                       blockFactor);
        sheet.step({"concrete.block-stress", "σ_b",
                    PRUMO_TEXT("core", "Stress of the block, less 10 % where the compressed zone narrows"),
                    clauses.block, Dimension::Stress},
                   factor * peakStress);
    } else {
        sheet.step({"concrete.exponent", "n", PRUMO_TEXT("core", "Exponent of the parabola"), clauses.parabola,
                    Dimension::None, !ordinary},
                   exponent);
    }
    model.peakStress = valueOf(peakStress);
    model.peakStrain = valueOf(peak);
    model.ultimateStrain = valueOf(ultimate);
    model.exponent = valueOf(exponent);
    model.blockDepth = valueOf(blockDepth);
    model.blockStress = valueOf(blockFactor) * valueOf(peakStress);
    model.cutsNarrowingBlock = true;
}

} // namespace prumo
