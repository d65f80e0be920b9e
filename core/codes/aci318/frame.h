#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code.h"
#include "core/codes/members/planes.h"

namespace prumo::aci318 {

inline constexpr double swaySlendernessLimit = 22.0; ///< 6.2.5
inline constexpr double stiffnessReduction = 0.75;   ///< on the critical load, 6.6.4.5.2 and 6.6.4.6.2
inline constexpr SlendernessNames slendernessNames{"kl_u", "r", "I_g", "A_g", "6.2.5"};

/// Which of a sway column's data give δs.
enum class SwaySource : std::uint8_t { NoSway, Unknown, SecondOrder, NonSwayStorey, StabilityIndex, CriticalLoads };

[[nodiscard]] SwaySource swaySource(const Member& member, Axis axis);

void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace);

/// The alignment charts of R6.2.5.
[[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                               Trace& sheet);

} // namespace prumo::aci318
