#pragma once

#include "app/cli/framework/invocation.h"
#include "core/io/loads/force_import.h"
#include "core/io/loads/mapping/recognition.h"

namespace prumo::cli {

[[nodiscard]] std::vector<Parameter> importParameters();

/// The sheet and its mapping: recognised or from a preset, and then changed by the options. Throws InputError for a
/// table that is neither recognised nor mapped, since its axes and signs would be a guess.
[[nodiscard]] RecognisedTable chooseTable(std::span<const Table> sheets, const Invocation& invocation);

/// It warns of the sheets of forces that are not read.
[[nodiscard]] ImportSettings importSettings(std::span<const Table> sheets, const RecognisedTable& chosen,
                                            const Invocation& invocation);

} // namespace prumo::cli
