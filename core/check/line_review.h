#pragma once

#include "core/codes/code.h"

namespace prumo {

/// Warns where a frame column's storey is typed higher than its place in its line, which would spare it some rules.
void reviewStoreyInLine(const Column& column, const Code& code, Remarks& remarks);

/// Warns where a joint counts on more strength than the column across it has. `checks` are the code's, of `analysed`.
void reviewOtherColumns(const AnalysedColumn& analysed, const Code& code, std::span<const CheckResult> checks,
                        Remarks& remarks);

} // namespace prumo
