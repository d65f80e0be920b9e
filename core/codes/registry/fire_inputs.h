#pragma once

#include "core/model/fields.h"

#include <array>

/// What a form needs to know of a column's fire.
namespace prumo {

/// False for a field of the fire that the column's method does not read under its code, unless it is given.
[[nodiscard]] bool isReadInFire(const Field<Column>& field, const Column& column);

/// An effective length in fire that the engineer may choose, and that is never assumed.
struct ShorterLength {
    double share = 1.0; ///< of the member's length, or of its effective length where that is longer
    Text storey;        ///< where it holds
};

/// EN 1992-1-2, 5.3.2.
inline constexpr auto shorterLengths = std::to_array<ShorterLength>(
    {{0.5, PRUMO_TEXT("core", "below the top storey")}, {0.7, PRUMO_TEXT("core", "in the top storey")}});
inline constexpr Text shorterLengthCondition = PRUMO_TEXT(
    "core", "A continuous column of a braced building, whose storeys are separate fire compartments, may take:");
/// In minutes. The shorter lengths hold only for a longer fire.
inline constexpr double longestFireAtFullLength = 30.0;

[[nodiscard]] inline const ShorterLength& shorterLengthFor(bool isTopStorey) {
    return shorterLengths.at(isTopStorey ? 1 : 0);
}
/// That of a column in a copy to check, which knows whether its line goes on.
[[nodiscard]] inline const ShorterLength& shorterLengthFor(const Column& column) {
    return shorterLengthFor(column.below && column.below->riseNoFurther);
}
[[nodiscard]] double lengthInFire(const Member& member, Axis axis, const ShorterLength& length);

/// Whether it is braced in both planes, must stand more than 30 minutes, and has a method that reads its lengths.
[[nodiscard]] bool mayTakeShorterLength(const Column& column);
[[nodiscard]] bool hasShorterLength(const Column& column, const ShorterLength& length);
void takeShorterLength(Column& column, const ShorterLength& length);

/// Keeps a fire in step with an edit of its column. A shape that stops being a rectangle burns on its whole outline. A
/// shorter length follows the member's, and goes when the member is no longer braced.
void followInFire(const Column& before, Column& edited);

} // namespace prumo
