#pragma once

#include "app/cli/commands/invocation.h"
#include "core/project/import/force_import.h"
#include "core/project/mapping/recognition.h"

namespace prumo::cli {

[[nodiscard]] std::vector<Parameter> importParameters();

/// The sheet and its mapping: recognised or from a preset, and then changed by the options. Throws InputError for a
/// table that is neither recognised nor mapped, since its axes and signs would be a guess.
[[nodiscard]] RecognisedTable chooseTable(std::span<const Table> sheets, const Invocation& invocation);

/// It warns of the sheets of forces that are not read.
[[nodiscard]] ImportSettings importSettings(std::span<const Table> sheets, const RecognisedTable& chosen,
                                            const Invocation& invocation);

/// `importForces`, with the options that answer each of its questions. It prints the notes. With --into or -o an open
/// question throws InputError, and without it the question becomes a note.
[[nodiscard]] ImportedForces importOrAsk(const Table& table, const TableMapping& mapping,
                                         const ImportSettings& settings, const Invocation& invocation);

/// The question as a note that names the options which answer it.
[[nodiscard]] InputWarning withHowToAnswer(const ImportQuestion& question, const Wording& wording);
/// Adds to each note the option that settles it, where there is one.
void addOptionsToNotes(std::vector<InputWarning>& notes, const Invocation& invocation);

} // namespace prumo::cli
