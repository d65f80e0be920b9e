#pragma once

#include "core/codes/code.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {
/// A storey's drift never relieves a column: magnified sway moments can cancel other moments, or carry them past a
/// threshold of the code. So this analysis also leaves the drift out, about either axis and both, and answers with
/// whichever case loads a section most. It refers to the section.
[[nodiscard]] std::unique_ptr<MemberAnalysis> withAndWithoutDrift(std::unique_ptr<MemberAnalysis> analysis,
                                                                  const Column& column, const UltimateSection& section);
} // namespace prumo
