#pragma once

#include "core/model/column.h"

/// What came from an import, and what has been done to it since.
namespace prumo {

/// Records the file, and the load's kind and forces as they now are.
void markImported(Load& load, const std::string& file);

[[nodiscard]] inline bool isImported(const Load& load) {
    return !load.importedFrom.empty();
}

/// Whether its kind or forces have changed by any route, a text editor included.
[[nodiscard]] bool isEditedSinceImport(const Load& load);

/// Whether its section or length is still only what an import chose.
[[nodiscard]] bool awaitsConfirmation(const Column& column);

/// Takes the section, the concrete and the length as the right ones.
void confirmImported(Column& column);

/// Ends its warning. Loads that were removed stay on record, since the rest still claim to be the table's.
void dismiss(Column& column, ImportDoubt doubt);

/// For an edit by hand: a new shape counts as a section given, and removing some imported loads leaves a warning.
void recordEdit(const Column& before, Column& edited);

} // namespace prumo
