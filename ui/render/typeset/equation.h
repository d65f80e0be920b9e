#pragma once

#include "core/base/trace.h"
#include "core/base/wording.h"
#include "ui/render/typeset/math_tree.h"

namespace prumo::ui {

/// A line of a trace, ready to print.
struct Equation {
    /// "symbol = formula = numbers = result", or "left ≤ right ? numbers = value > numbers = value" with the sign that
    /// the values bear out. It is empty for a note.
    Math math;
    bool isComparison = false;
    /// The numbers put in carry no units: they are in N, mm and MPa.
    bool inBaseUnits = false;
};

/// The numbers put in have as many digits as it takes for a calculator to give the printed result.
[[nodiscard]] Equation equationOf(const TraceLine& line, const Wording& wording);

} // namespace prumo::ui
