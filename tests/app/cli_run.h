#pragma once

#include "core/formats/json.h"
#include "tests/support/scratch.h"

namespace prumo::testing {

struct CliRun {
    int status = -1;
    std::string out;
    std::string err;

    /// Throws unless the output is one JSON value.
    [[nodiscard]] Json json() const { return parseJson(out); }
};

/// Runs `prumo-cli` within this process.
[[nodiscard]] CliRun runCli(const std::vector<std::string>& arguments);

/// What lies at a path such as "columns.0.utilisation"; null where nothing does.
[[nodiscard]] Json valueAt(const Json& root, std::string_view path);

} // namespace prumo::testing
