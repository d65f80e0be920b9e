#pragma once

#include "core/model/project.h"

#include <optional>
#include <string>

namespace prumo::ui {

/// A plain column to start from, which passes with the usual materials. With a project's defaults it follows them, and
/// has the sizes and bars that the users of their code and units expect.
[[nodiscard]] Column starterColumn(std::string name, const std::optional<ProjectDefaults>& defaults = {});

/// "P3", or "C3" under a code whose users say "column".
[[nodiscard]] std::string numberedColumnName(int number, const std::optional<ProjectDefaults>& defaults);

/// Whether the project's only column is a new project's, as it started.
[[nodiscard]] bool holdsOnlyTheStarter(const Project& project);

/// What File ▸ New starts from: a project with defaults and no columns. Empty if none is stored, or it cannot be read.
[[nodiscard]] std::optional<Project> officeTemplate();
/// Keeps its defaults and rates, and the engineer, registration and logo of its title block. Throws InputError.
void saveOfficeTemplate(const Project& project);

/// One starter column, in the office's template or, without one, with the defaults of the project that is open.
[[nodiscard]] Project newProject(const Project& open);

} // namespace prumo::ui
