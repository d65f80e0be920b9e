#pragma once

#include "core/base/units.h"
#include "core/project/import/force_import.h"

namespace prumo {

/// Copied rows, with what `importPaste` needs to read them. The user's answers change the mapping and the settings.
struct PastedTable {
    Table table;
    TableMapping mapping;
    ImportSettings settings;
};

/// Takes rows copied from a spreadsheet to be in the display units, unless a heading gives another ("N (tf)", "n_kn").
/// Then the mapping has no units, and `importPaste` asks for those of any column that gives none.
/// Headings may come in any order, in English or Portuguese. With no headings a row is an optional name, an optional
/// kind, and then N; or N, Mx, My; or N, Mx top, Mx bottom, My top, My bottom. Throws InputError.
[[nodiscard]] PastedTable recognisePaste(std::string_view text, UnitSystem units, char decimalMark = 0);

/// `importForces` for the rows of one member at most, whose loads have no name where the text gives none. Throws
/// InputError. For the id `TableNumbers::ambiguousId`, ask the user and call again with a decimal mark.
[[nodiscard]] ImportedForces importPaste(const Table& table, const TableMapping& mapping,
                                         const ImportSettings& settings);

/// The column with these loads, which get no ids, after its own or in their place. Throws InputError past the limit.
[[nodiscard]] Column withPastedLoads(Column column, const ImportedMember& pasted, bool replace);

} // namespace prumo
