#pragma once

#include "core/project/project_file.h"
#include "tests/support/kept_files.h"

namespace prumo::testing {

/// Those of "brazilian-columns", "us-columns", "european-columns" or "brazilian-building".
[[nodiscard]] inline std::vector<Column> trialColumns(const std::string& project) {
    return readProject(trialFile(project + ".prumo")).project.columns;
}

} // namespace prumo::testing
