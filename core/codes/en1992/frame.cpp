#include "core/codes/en1992/frame.h"

#include "core/codes/members/joints.h"
#include "core/codes/members/sway.h"

namespace prumo::en1992 {

void reviewSway(const Column& column, Axis axis, Remarks& remarks) {
    const Member& member = *column.member;
    if (member.sway[axis].stabilityIndex) {
        noteUnseparatedSway(column, axis, "H.2", remarks);
        remarks.notChecked.push_back(storeyLean);
        remarks.findings.push_back(swayFinding(
            Severity::Warning, "H.2", "sway.nominal-stiffness",
            PRUMO_TEXT("core",
                       "Q about {axis}, {value}, is taken as it stands. It must come from a nominal stiffness that "
                       "allows for cracking and creep; gross or lightly reduced stiffnesses give a much smaller Q."),
            axis, *member.sway[axis].stabilityIndex));
    } else if (member.effectiveLength(axis) > member.length) {
        remarks.findings.push_back(swayFinding(
            Severity::Warning, "5.8.3.2", "sway.isolated",
            PRUMO_TEXT("core", "The frame sways about {axis} and its storey is not given. The column is checked as an "
                               "unbraced member, so the typed effective length alone accounts for the drift."),
            axis));
    } else {
        remarks.findings.push_back(missingStorey(
            "5.8.3.2",
            PRUMO_TEXT("core", "The frame sways about {axis}. Give the storey's Q or an unbraced effective length, "
                               "or mark the moments as already second-order."),
            axis));
    }
}

std::optional<EffectiveLengths> effectiveLengths(const Edition& edition, const Column& column, Axis axis,
                                                 const Frame& frame, Trace& sheet) {
    // A cracked beam gives 2·EI/l, half of what a whole one would.
    const auto ends =
        endFlexibilities(sheet, column, axis, frame, {"k_1", "k_2", edition.clause("5.8.3.2"), 1.0, 2.0, 0.1});
    if (!ends) {
        return std::nullopt;
    }
    const auto& [k1, k2] = *ends;
    const Traced clear = Trace::input("l", frame.clearLength, Dimension::MemberLength);
    const auto length = [&](Text title, std::string_view clause, const Traced& formula) {
        return sheet.step({"en.effective-length", "l_0", title, clause, Dimension::MemberLength}, formula).value();
    };
    const Support support = column.member->support[axis];
    EffectiveLengths lengths;
    if (support != Support::Cantilever) {
        lengths.asSupported = lengths.braced =
            length(PRUMO_TEXT("core", "Effective length, braced"), edition.clause("5.8.3.2"),
                   0.5 * clear * squareRoot((1.0 + k1 / (0.45 + k1)) * (1.0 + k2 / (0.45 + k2))));
    }
    if (support != Support::Braced) {
        lengths.asSupported = length(PRUMO_TEXT("core", "Effective length, unbraced"),
                                     edition.isSecondGeneration ? "2004: 5.8.3.2" : "5.8.3.2",
                                     clear * maxOf(squareRoot(1.0 + 10.0 * k1 * k2 / (k1 + k2)),
                                                   (1.0 + k1 / (1.0 + k1)) * (1.0 + k2 / (1.0 + k2))));
    }
    return lengths;
}

} // namespace prumo::en1992
