#pragma once

#include "core/formats/tables/table.h"
#include "core/project/import/import_question.h"
#include "core/project/import/member_geometry.h"
#include "core/project/mapping/table_mapping.h"

#include <set>

// An import has four steps, each a pure function, so that a preview can repeat the later ones as the user answers:
// `readTables` (or `parseTables` for the clipboard), `recogniseTables`, `importForces` and `mergeLoads`. A paste has
// its own first and last steps (pasted_loads.h) around the same `importForces`.
namespace prumo {

struct ImportSettings {
    /// The user's answers, by the name of the case. An empty kind leaves the case out.
    std::map<std::string, std::optional<LoadKind>, std::less<>> kinds;
    /// What `characteristicKinds` gives for the project. It stands in where the table does not tell a case's kind.
    std::map<std::string, LoadKind, std::less<>> earlierKinds;
    /// Beside Max and Min rows, add the combinations of their extremes.
    bool addExtremes = true;
    /// Members that share a name are one column, which gets the loads of each.
    bool joinMembers = false;
    /// The table's format, a preset or the user has given the mapping's sign of compression.
    bool knowsCompression = true;
    /// The rows were copied by hand, so they may end early and have no names.
    bool isPaste = false;
    /// The workbook's other sheets of forces, unless the user has chosen this one.
    std::string unreadSheets;
    /// Also read sections, concrete and lengths, and leave out members of steel. A building whose members are all
    /// compressed then shows its sign of compression.
    bool takesGeometry = false;
    /// The sheets in which to seek that geometry too, and the definitions of cases. They must outlive the import.
    std::span<const Table> workbook;

    /// The user's answers, by the name of the case.
    std::map<std::string, EarthquakeAnswer, std::less<>> earthquakes;
    /// What `earthquakesOf` gives for the project, by the name of the load.
    std::map<std::string, EarthquakeAnswer, std::less<>> earlierEarthquakes;
    /// The option `torsion` for the members that have a torque. Empty leaves each column its own.
    std::string torsion;
    /// The user has given SDS or a frame, so a combination whose name tells nothing is asked about.
    bool expectsEarthquake = false;
    /// On every design load, for a table of characteristic combinations. 1 says that they are design loads already.
    std::optional<double> factor;
    /// What `factoredCasesOf` gives for the project.
    std::set<std::string, std::less<>> earlierFactored;

    /// In `kinds` and `earthquakes`, every case that would otherwise be asked about.
    static constexpr std::string_view openCases = "*";
};

struct ImportedMember {
    std::string name; ///< the label, and a space and the storey if there is one
    std::string line; ///< the label, if there is a storey
    std::string storey;
    std::optional<double> length; ///< between its end stations, which may be only the clear length
    std::vector<Load> loads;      ///< with ids from 1 and names that differ
    std::vector<ImportDoubt> doubts;
    std::vector<std::string_view> loadKeys; ///< the settings of a load that the table has a column for
    MemberGeometry geometry;
    std::string torsion; ///< the option for its column; empty for no change
    /// The compression of the permanent cases that were left out, and their factor in each of `loads`; or 0 and none.
    double permanentForce = 0.0;
    std::vector<double> permanentFactors;

    [[nodiscard]] bool hasTorque() const;
};

struct ImportedForces {
    std::vector<ImportedMember> members; ///< in the table's order
    std::vector<LoadCase> cases;
    std::vector<InputWarning> notes; ///< what was left out, added or assumed
    /// While there is one, the members are only a preview, and must not go into a project.
    std::vector<ImportQuestion> questions;
    std::optional<ImportedStoreys> storeys; ///< with `ImportSettings::takesGeometry`
    bool mayNeedFactor = false;             ///< nothing shows that any of its design loads is an ultimate one
    bool hasLateralLoads = false;           ///< a wind or an earthquake, imported or not
};

/// Throws InputError. Three of its ids are questions, to be answered in the mapping: `needsUnitsId`,
/// `needsSectionUnitId` and `TableNumbers::ambiguousId`.
[[nodiscard]] ImportedForces importForces(const Table& table, const TableMapping& mapping,
                                          const ImportSettings& settings = {});

} // namespace prumo
