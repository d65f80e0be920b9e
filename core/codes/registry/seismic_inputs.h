#pragma once

#include "core/model/fields.h"

#include <span>

/// What a form needs to know of a column's earthquake.
namespace prumo {

inline constexpr std::string_view seismicFrameKey = "seismic.frame";

/// It has one, or its loads' names or the table that they came from tell of one.
[[nodiscard]] bool mayHaveEarthquake(const Column& column);

/// Whether a form asks for the column's frame, among these columns of its project.
[[nodiscard]] bool isAskedForFrame(const Column& column, std::span<const Column> project);

/// A field of the frame, or one of the cage or the steel that only an earthquake brings.
[[nodiscard]] bool isOfEarthquake(const FieldSpec& field);

/// False for a field that the column's frame does not read under its code, unless it is given.
[[nodiscard]] bool isReadByFrame(const Field<Column>& field, const Column& column);

/// Whether the column's frame reads joints under its code, or it has some.
[[nodiscard]] bool takesJoints(const Column& column);

/// What the check of its frame takes the bars to be, beyond their grade.
[[nodiscard]] std::optional<Text> steelForFrame(const Column& column);

} // namespace prumo
