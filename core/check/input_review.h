#pragma once

#include "core/codes/code.h"

namespace prumo {

/// Warns where the shears that the loads give disagree with their moments. A given shear replaces that of the moments'
/// slope, and adds no moment. The column must have a member.
void reviewGivenShears(const Column& column, Remarks& remarks);

/// Warns of input that is valid, but probably not what was meant, and that would flatter the column.
void reviewInput(const Column& column, Remarks& remarks);

inline constexpr std::string_view assumedSectionId = "assumed-section";
inline constexpr std::string_view assumedLengthId = "assumed-length";
inline constexpr std::string_view leftOverLengthId = "left-over-length";
inline constexpr std::string_view leftOverBracedLengthId = "left-over-braced-length";
inline constexpr std::string_view unfactoredNameId = "unfactored-name";

/// A section or a length that only an import has given needs input.
void reviewUnconfirmed(const Column& column, Remarks& remarks);

enum class LeftOver : std::uint8_t { Kept, Scaled };

/// Answers a finding of an effective length that was typed for another length.
void settleLeftOverLength(Member& member, const Message& finding, LeftOver settled);

/// The index of each design load that is named like a characteristic one, with that kind.
[[nodiscard]] std::vector<std::pair<std::size_t, LoadKind>> kindsSuggestedByNames(const std::vector<Load>& loads);

} // namespace prumo
