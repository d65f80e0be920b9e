#include "core/model/lateral_load.h"

namespace prumo {

std::optional<LateralLoad> withEffects(const LateralLoad& lateral, double length, Support support, Trace& sheet) {
    const Traced force = Trace::input("H", lateral.topForce, Dimension::Force);
    const Traced line = Trace::input("q", lateral.lineLoad, Dimension::LineLoad);
    const Traced span = Trace::input("l", length, Dimension::MemberLength);
    const auto atMiddle = [&](const Traced& formula) -> std::optional<double> {
        if (lateral.lineLoad == 0.0) {
            return std::nullopt; // a straight diagram, which the codes treat more kindly
        }
        return sheet
            .step({"lateral.middle", "M_m", PRUMO_TEXT("core", "Moment at mid-height"), "", Dimension::Moment}, formula)
            .value();
    };
    const StepInfo shear{"lateral.shear", "V", PRUMO_TEXT("core", "Largest shear"), "", Dimension::Force};
    LateralLoad worked{lateral.topForce, lateral.lineLoad};
    switch (support) {
    case Support::Cantilever: // the face that the forces point to is compressed
        worked.moments.bottom =
            sheet
                .step({"lateral.bottom", "M_b", PRUMO_TEXT("core", "Moment at the bottom"), "", Dimension::Moment},
                      force * span + line * squared(span) / 2.0)
                .value();
        worked.moments.mid = atMiddle(force * span / 2.0 + line * squared(span) / 8.0);
        worked.shear = sheet.step(shear, maxOf(magnitude(force), magnitude(force + line * span))).value();
        break;
    case Support::Braced: // that face is stretched
        if (lateral.topForce != 0.0) {
            sheet.note({"lateral.bracing", "", PRUMO_TEXT("core", "The bracing takes the force at the top.")});
        }
        worked.moments.mid = atMiddle(-(line * squared(span) / 8.0));
        worked.shear = sheet.step(shear, magnitude(line) * span / 2.0).value();
        break;
    case Support::Sway:
        return std::nullopt;
    }
    return worked;
}

} // namespace prumo
