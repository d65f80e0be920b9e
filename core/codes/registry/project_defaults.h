#pragma once

#include "core/model/fields.h"
#include "core/model/project.h"

#include <span>

namespace prumo {

class Code;

// A column follows its project in the code, each material, each option, its fire and its earthquake, for as long as it
// has the project's value. Any other value is its own, and stays when the project's changes. Options pass only within a
// family of codes. A fire's faces, lengths and load level are always the column's own, as are its clear height, level
// and joints.

/// Without what each column has to itself: its faces, its lengths and its load level.
[[nodiscard]] std::optional<Fire> sharedPartOf(const std::optional<Fire>& fire);

/// For a new project: the code's usual materials, and the options that suit the units.
[[nodiscard]] ProjectDefaults usualDefaults(const Code& code, UnitSystem units);
/// Gives the column those of the code's options for these units that it does not state.
void suitUnits(Column& column, UnitSystem units);

/// A column that has nothing but the project's code, materials and options; and the way back.
[[nodiscard]] Column columnWith(const ProjectDefaults& defaults);
[[nodiscard]] ProjectDefaults withValuesOf(const Column& column, ProjectDefaults defaults);

/// For a project that has none. They hold no option or value that any column lacks, so adopting them changes nothing.
[[nodiscard]] ProjectDefaults sharedDefaults(std::span<const Column> columns);

/// Gives the column what the project states and it does not.
void inherit(Column& column, const ProjectDefaults& defaults);
/// Whether the column has a value of its own in this field.
[[nodiscard]] bool overrides(const Field<Column>& field, const Column& column, const ProjectDefaults& defaults);
[[nodiscard]] bool overridesCode(const Column& column, const ProjectDefaults& defaults);
/// Whether it has a code of its own, or any such value.
[[nodiscard]] bool overridesAny(const Column& column, const ProjectDefaults& defaults);

/// Each gives the column the project's in place of its own, which it then follows.
void dropOverride(const Field<Column>& field, Column& column, const ProjectDefaults& defaults);
void dropOwnCode(Column& column, const ProjectDefaults& defaults);
/// Gives the column the project's code, materials and options in place of its own.
void dropOverrides(Column& column, const ProjectDefaults& defaults);

/// Whether columns keep their own values when the project's change.
enum class Overrides : std::uint8_t { Kept, Dropped };

/// Sets the project's defaults, and changes the columns that follow `before`. The code of `next` must be a known one.
void changeDefaults(Project& project, const ProjectDefaults& before, const ProjectDefaults& next, Overrides own);

} // namespace prumo
