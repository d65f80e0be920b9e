#pragma once

#include "core/model/project.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace prumo::ui {

/// A corner, an edge and a central column, as the users of one code draw them.
struct Example {
    QString id;
    QString title;
    QStringList files; ///< each is `resources/examples/NAME.prumo`
};

[[nodiscard]] std::vector<Example> allExamples();
/// Its columns' names are in the window's language.
[[nodiscard]] Project exampleProject(const Example& example);

/// What the program opens on: the examples of the office's code, in its edition, annex and units.
[[nodiscard]] Project welcomeProject(const std::optional<ProjectDefaults>& office = {});

} // namespace prumo::ui
