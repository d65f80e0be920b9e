#pragma once

#include "core/io/json/json.h"

#include <QTemporaryDir>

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

/// A temporary folder for a test's files.
class Scratch {
public:
    [[nodiscard]] std::string path(std::string_view name) const;
    /// Returns the path.
    std::string write(std::string_view name, std::string_view bytes) const;

private:
    QTemporaryDir m_folder;
};

} // namespace prumo::testing
