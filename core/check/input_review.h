#pragma once

#include "core/codes/code.h"

namespace prumo {

/// Warns where the shears that the loads give disagree with their moments. A given shear replaces that of the moments'
/// slope, and adds no moment. The column must have a member.
void reviewGivenShears(const Column& column, Remarks& remarks);

/// Warns of input that is valid, but probably not what was meant, and that would flatter the column.
void reviewInput(const Column& column, Remarks& remarks);

inline constexpr std::string_view assumedSectionId = "assumed-section";
inline constexpr std::string_view leftOverLengthId = "left-over-length";
inline constexpr std::string_view unfactoredNameId = "unfactored-name";

/// A section that only an import has given needs input.
void reviewAssumedSection(const Column& column, Remarks& remarks);

/// The index of each design load that is named like a characteristic one, with that kind.
[[nodiscard]] std::vector<std::pair<std::size_t, LoadKind>> kindsSuggestedByNames(const std::vector<Load>& loads);

} // namespace prumo
