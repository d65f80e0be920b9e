#pragma once

#include "core/base/trace.h"
#include "core/base/wording.h"
#include "ui/render/typeset/math_tree.h"

#include <cstdint>

namespace prumo::ui {

/// A line of a trace, ready to print.
struct Equation {
    /// "symbol = formula = numbers = result", or two such chains with the sign between them that their values bear
    /// out. It is empty for a note.
    Math math;
    bool isComparison = false;
    /// Where the numbers put in carry no units, those that they are in.
    enum class Worked : std::uint8_t { WithUnits, InNewtons, InPounds } worked = Worked::WithUnits;
};

/// The numbers put in have as many digits as it takes for a calculator to give the printed result.
[[nodiscard]] Equation equationOf(const TraceLine& line, const Wording& wording);

} // namespace prumo::ui
