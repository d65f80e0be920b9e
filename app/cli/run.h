#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace prumo::cli {

/// Runs `prumo-cli` with the arguments that follow its name, in UTF-8, and returns its exit status.
/// `startDrawing` is called before a command that needs Qt.
[[nodiscard]] int run(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err,
                      const std::function<void()>& startDrawing = {});

} // namespace prumo::cli
