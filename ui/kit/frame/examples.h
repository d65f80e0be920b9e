#pragma once

#include "core/model/project.h"

#include <QString>

namespace prumo::ui {

struct Example {
    QString id; ///< `resources/examples/ID.prumo`
    QString title;
};

[[nodiscard]] std::vector<Example> allExamples();
[[nodiscard]] Project exampleProject(const Example& example);

/// The columns of all the examples together: what the program opens on.
[[nodiscard]] Project welcomeProject();

/// A plain column to start from, with four bars and one design load.
[[nodiscard]] Column starterColumn(std::string name);

/// Whether the project's only column is a new project's, as it started.
[[nodiscard]] bool holdsOnlyTheStarter(const Project& project);

} // namespace prumo::ui
