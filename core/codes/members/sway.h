#pragma once

#include "core/codes/combining/sums.h"
#include "core/codes/member_analysis.h"
#include "core/model/column.h"

namespace prumo {

/// Notes that some design load has all its moments taken as sway, if one has.
void noteUnseparatedSway(const Column& column, Axis axis, std::string_view clause, Remarks& remarks);

/// The imperfection of the whole frame, which bends a sway column as a wind does.
inline constexpr Unchecked storeyLean{
    "storey-lean", PRUMO_TEXT("core", "lean of the storey"),
    PRUMO_TEXT("core", "Only the column's own imperfection is added. The moments from the lean of the whole frame must "
                       "be in the loads.")};

/// A finding on the storey's drift in one plane; `text` may name the {axis} and a {value}.
[[nodiscard]] Finding swayFinding(Severity severity, std::string_view clause, std::string_view id, Text text, Axis axis,
                                  double value = 0.0);

/// That the column is out of scope until its storey is described; `text` says how.
[[nodiscard]] Finding missingStorey(std::string_view clause, Text text, Axis axis);

/// The moments about an axis with their sway part multiplied by `factor`.
template <typename Sheet>
[[nodiscard]] MomentDiagram magnifySway(Sheet& sheet, const Actions& actions, Axis axis, const NumberOf<Sheet>& factor,
                                        std::string_view clause) {
    const MomentDiagram& all = actions.moments[axis];
    const MomentDiagram& sway = actions.swayPart[axis];
    const auto end = [&](std::string_view id, std::string_view symbol, Text title, double whole, double part) {
        return valueOf(sheet.step({id, symbol, title, clause, Dimension::Moment},
                                  sheet.input("M_{ns}", whole - part, Dimension::Moment) +
                                      factor * sheet.input("M_s", part, Dimension::Moment)));
    };
    MomentDiagram result{
        end("sway.top", "M_{sup}", PRUMO_TEXT("core", "Top moment with the storey's drift"), all.top, sway.top),
        end("sway.bottom", "M_{inf}", PRUMO_TEXT("core", "Bottom moment with the storey's drift"), all.bottom,
            sway.bottom)};
    if (all.mid) {
        result.mid = *all.mid + (valueOf(factor) - 1.0) * (sway.top + sway.bottom) / 2.0;
    }
    return result;
}

} // namespace prumo
