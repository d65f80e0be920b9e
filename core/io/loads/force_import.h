#pragma once

#include "core/io/loads/load_case.h"
#include "core/io/loads/mapping/table_mapping.h"
#include "core/io/tables/table.h"

// An import has four steps, each a pure function, so that a preview can repeat the later ones as the user answers:
// `readTables` (or `parseTables` for the clipboard), `recogniseTables`, `importForces` and `mergeLoads`.
namespace prumo {

struct ImportSettings {
    /// The user's answers, by the name of the case. An empty kind leaves the case out.
    std::map<std::string, std::optional<LoadKind>, std::less<>> kinds;
    /// What `characteristicKinds` gives for the project. It stands in where the table does not tell a case's kind.
    std::map<std::string, LoadKind, std::less<>> earlierKinds;
    /// Beside Max and Min rows, add the combinations of their extremes.
    bool addExtremes = true;
};

struct ImportedMember {
    std::string name; ///< the label, and a space and the storey if there is one
    std::string line; ///< the label, if there is a storey
    std::string storey;
    std::optional<double> length; ///< between its end stations, which may be only the clear length
    std::vector<Load> loads;      ///< with ids from 1 and names that differ
};

struct ImportedForces {
    std::vector<ImportedMember> members; ///< in the table's order
    std::vector<LoadCase> cases;
    std::vector<InputWarning> notes; ///< what was left out, added or assumed
};

/// Throws InputError. Two of its ids are questions, to be answered in the mapping: `needsUnitsId`
/// (reading/bound_columns.h) and `TableNumbers::ambiguousId`.
[[nodiscard]] ImportedForces importForces(const Table& table, const TableMapping& mapping,
                                          const ImportSettings& settings = {});

} // namespace prumo
