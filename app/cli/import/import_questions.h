#pragma once

#include "app/cli/framework/invocation.h"
#include "core/io/loads/force_import.h"

namespace prumo::cli {

/// `importForces`, with the options that answer each of its questions. It prints the notes. With --into an open
/// question throws InputError, and without it the question becomes a note.
[[nodiscard]] ImportedForces importOrAsk(const Table& table, const TableMapping& mapping,
                                         const ImportSettings& settings, const Invocation& invocation);

} // namespace prumo::cli
