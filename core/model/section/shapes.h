#pragma once

#include "core/base/named.h"
#include "core/model/section/section.h"

namespace prumo {

/// With the middle of its box at the origin. An L and a U stand on their flange; a T has it on top. Dimensions that
/// `profileProblem` refuses give no usable polygon.
[[nodiscard]] Polygon polygonOf(const Profile& profile);

/// How much of b and of h the walls take up.
[[nodiscard]] Point wallsOf(const Profile& profile);

/// Why these dimensions make no such shape, if they do not.
[[nodiscard]] std::optional<Message> profileProblem(const Profile& profile);

/// The section's profile while it still describes the shape; null once the polygon has been changed by other means.
[[nodiscard]] const Profile* profileOf(const Section& section);

/// Whether it is a circle or a ring.
[[nodiscard]] bool isRound(const Section& section);

inline constexpr double usualWall = 200.0;

/// A profile of usual proportions that is at least as large as b by h.
[[nodiscard]] Profile usualProfile(Profile::Kind kind, double b, double h, double thickness = usualWall);

/// Gives the section another shape. Bars of a pattern follow; bars placed by hand stay where they are.
void reshape(Section& section, Shape shape);
void reshape(Section& section, const Profile& profile);

template <>
struct Names<Profile::Kind> {
    static constexpr auto all = std::to_array<Named<Profile::Kind>>({
        {Profile::Kind::Annulus, "ring", PRUMO_TEXT("core", "Ring")},
        {Profile::Kind::L, "l", PRUMO_TEXT("core", "L shape")},
        {Profile::Kind::T, "t", PRUMO_TEXT("core", "T shape")},
        {Profile::Kind::U, "u", PRUMO_TEXT("core", "U shape")},
        {Profile::Kind::I, "i", PRUMO_TEXT("core", "I shape")},
        {Profile::Kind::Cross, "cross", PRUMO_TEXT("core", "Cross")},
        {Profile::Kind::Hollow, "hollow-rectangle", PRUMO_TEXT("core", "Hollow rectangle")},
    });
};

} // namespace prumo
