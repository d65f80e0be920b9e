#pragma once

#include "core/base/input_error.h"
#include "core/formats/json.h"
#include "core/model/project.h"

namespace prumo {

/// The newest `version` of the `.prumo` format that this program reads. It writes the oldest that holds a project.
inline constexpr int projectFileVersion = 2;

struct LoadedProject {
    Project project; ///< columns and loads have ids from 1
    std::vector<InputWarning> warnings;
};

/// Reads the bytes of a `.prumo` file; `file` is for messages. Throws InputError where the text is broken or a value
/// has the wrong type. Sizes and geometry are not judged, so that a bad column can be opened and mended.
[[nodiscard]] LoadedProject parseProject(std::string_view bytes, const std::string& file = {});
[[nodiscard]] LoadedProject readProject(const std::string& path);

/// UTF-8 JSON with a stable order of keys; `file` is for messages. Throws InputError for a project that the reader
/// would refuse: one that is past a limit, or has a number that is not finite.
[[nodiscard]] std::string projectText(const Project& project, const std::string& file = {});
/// Atomic: on InputError the old file is whole.
void writeProject(const std::string& path, const Project& project);

/// Each of the columns' `inputProblems`, with its place.
[[nodiscard]] std::vector<InputError> projectErrors(const Project& project, const std::string& file = {});

// Parts of a file, for other documents and for results.
[[nodiscard]] Json columnJson(const Column& column);
[[nodiscard]] Json sectionJson(const Section& section);
[[nodiscard]] Json loadJson(const Load& load);
[[nodiscard]] Column columnFromJson(const Json& value, const Place& place, std::vector<InputWarning>& warnings);

} // namespace prumo
