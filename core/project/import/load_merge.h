#pragma once

#include "core/model/names.h"
#include "core/model/project.h"
#include "core/project/import/force_import.h"
#include "core/project/import/geometry_merge.h"

namespace prumo {

/// The id of the note that new columns have the concrete of `MergeSettings::newColumn`.
inline constexpr std::string_view assumedConcreteId = "import.assumed-concrete";

/// How the building stands up to its lateral loads, and what the table's forces hold of that.
enum class FrameSway : std::uint8_t { Braced, SecondOrder, FirstOrder };

template <>
struct Names<FrameSway> {
    static constexpr auto all = std::to_array<Named<FrameSway>>({
        {FrameSway::Braced, "braced", PRUMO_TEXT("core", "Braced frame")},
        {FrameSway::SecondOrder, "second-order", PRUMO_TEXT("core", "Sways; the forces include P-Δ")},
        {FrameSway::FirstOrder, "first-order", PRUMO_TEXT("core", "Sways; the forces are of first order")},
    });
};

struct MergeSettings {
    /// Members that the project lacks become copies of this column, with their own name, storey, length and loads.
    /// Sections and lengths that the table does not give are marked as assumed. Without it they are only listed.
    std::optional<Column> newColumn;
    /// Keep a column's loads that the table does not have. By default they go, so that none is stale.
    bool keepOtherLoads = false;
    /// The table's path. Its loads are marked with its name.
    std::string source;
    /// The sections and lengths of the table's members, new or not, are the right ones.
    bool confirmsSections = false;
    /// Those of an import that took the geometry.
    std::optional<ImportedStoreys> storeys;
    /// Nobody has chosen the concrete of `newColumn`, so a column that keeps it gets a lasting warning.
    bool doubtsConcrete = false;
    /// For the table's columns whose code reads it. A note names those that it does nothing for.
    std::optional<double> sds;
    /// For the table's columns. Empty leaves each its own.
    std::optional<SeismicFrame> frame;
    /// For the table's columns, but where they are cantilevers. Empty leaves each its own.
    std::optional<FrameSway> sway;
    /// The table has them, so without `sway` a new column that is braced gets a lasting warning.
    bool hasLateralLoads = false;
};

/// What an import did to one column. The lists hold the names of loads.
struct ColumnChange {
    ColumnId id = 0;
    std::string name;
    bool isNew = false;
    std::vector<std::string> added;
    std::vector<std::string> changed;
    std::vector<std::string> removed;
    std::vector<std::string> replacedEdits; ///< the edits and removals by hand, of imported loads, that it undoes
    GeometryChange geometry;                ///< empty for a new column
    bool takesAnswers = false;              ///< its option `torsion`, its SDS, its frame or its supports changed
    bool raisesSustained = false;           ///< the permanent cases gave some load a larger sustained ratio

    [[nodiscard]] bool isEmpty() const {
        return added.empty() && changed.empty() && removed.empty() && geometry.isEmpty() && !takesAnswers;
    }
};

struct MergedLoads {
    Project project;
    std::vector<ColumnChange> changes;     ///< of each column that the table has, changed or not
    std::vector<std::string> notInProject; ///< members that were left out
    std::vector<std::string> notInTable;   ///< columns that keep their old loads
    std::vector<InputWarning> notes;
    std::vector<ImportQuestion> questions; ///< about the columns; each has a safe default
};

/// Gives each column the loads of the member of its name, or of its line and storey; failing that, whatever the letter
/// case. Nothing else of a column changes but the geometry that its member has, and the answers on torsion, sway and
/// earthquakes. A load that keeps its name keeps its id and, while its kind stays, the settings that the table does not
/// give. The member's doubts replace the column's, unless old loads are kept. Throws InputError where the project would
/// pass a limit of its file.
[[nodiscard]] MergedLoads mergeLoads(const Project& project, std::span<const ImportedMember> members,
                                     const MergeSettings& settings = {});

/// Adds those that the column does not have yet.
void addDoubts(Column& column, std::span<const ImportDoubt> doubts);

/// Throws InputError if the column could not be saved and opened again with so many loads.
void requireRoomForLoads(const Column& column, std::size_t count);

/// The kinds of the project's characteristic loads, by name and by group, for `ImportSettings::earlierKinds`. A name
/// that has several kinds is left out.
[[nodiscard]] std::map<std::string, LoadKind, std::less<>> characteristicKinds(const Project& project);

} // namespace prumo
