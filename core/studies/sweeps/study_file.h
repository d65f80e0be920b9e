#pragma once

#include "core/base/input_error.h"
#include "core/formats/json.h"
#include "core/studies/sweeps/run_study.h"

namespace prumo {

struct LoadedStudy {
    Study study;
    std::vector<InputWarning> warnings;
};

/// Gives the bytes of a file that a study names, or throws InputError.
using ReadBeside = std::function<std::string(const std::string& name)>;

/// Reads a study that can be run; `file` is for messages. Throws InputError.
[[nodiscard]] LoadedStudy parseStudy(std::string_view bytes, const std::string& file, const ReadBeside& readBeside);
[[nodiscard]] LoadedStudy readStudy(const std::string& path);

/// The file of a study whose points are a grid.
[[nodiscard]] std::string studyText(const Study& study);

} // namespace prumo
