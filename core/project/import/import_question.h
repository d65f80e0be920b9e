#pragma once

#include "core/base/input_error.h"
#include "core/formats/text.h"
#include "core/model/load.h"

namespace prumo {

/// The ids of the notes that list the combinations marked as holding an earthquake, and those kept unmarked.
inline constexpr std::string_view markedNoteId = "import.marked-earthquake";
inline constexpr std::string_view unmarkedNoteId = "import.unmarked-earthquake";
/// The id of the note that a column of torque is not mapped.
inline constexpr std::string_view unusedTorqueId = "import.unused-torque";

/// A load case or combination of a force table, and what became of it.
struct LoadCase {
    enum class Basis : std::uint8_t {
        Stated,     ///< the table gives its kind, or calls it a combination
        Chosen,     ///< by the user, now or in an earlier import
        Assumed,    ///< the table does not say: taken as already factored
        Guessed,    ///< unfactored, and of a kind guessed from its name: ask the user
        Unknown,    ///< its name tells no kind: shown as a live load, until the user gives one
        Unfactored, ///< left out, since the table has combinations
        Modal,      ///< a shape, not a load: always left out
        Vertical,   ///< an earthquake that Prumo does not combine: left out
    };
    /// How it is known whether a design load holds an earthquake.
    enum class Mark : std::uint8_t {
        None,     ///< nothing suggests one
        Named,    ///< its name leaves no doubt
        Stated,   ///< by the table, or by the workbook's definition of the combination
        Chosen,   ///< by the user
        Kept,     ///< as the project has it
        Doubtful, ///< unmarked, until the user says
    };

    std::string name;
    std::optional<LoadKind> kind; ///< empty if it is left out
    Basis basis = Basis::Stated;
    std::optional<Axis> direction; ///< of a seismic case
    bool isSpectrum = false;
    bool earthquake = false; ///< of a design load
    Mark mark = Mark::None;

    [[nodiscard]] bool isOpen() const { return basis == Basis::Guessed || basis == Basis::Unknown; }
    bool operator==(const LoadCase&) const = default;
};

/// What the user, or an earlier import, says of a case's earthquake. What is empty is left to the table.
struct EarthquakeAnswer {
    std::optional<Axis> direction;
    std::optional<bool> isSpectrum;
    std::optional<bool> isInCombination;

    bool operator==(const EarthquakeAnswer&) const = default;
};

/// What the user must answer before a table's loads may go into a project, since a guess could flatter a column.
struct ImportQuestion {
    enum class Topic : std::uint8_t {
        UnusedColumns, ///< answered by `TableMapping::headings` or `ignored`
        Compression,   ///< by `ImportSettings::knowsCompression`
        SharedName,    ///< by a heading that tells the members apart, or `ImportSettings::joinMembers`
        Kinds,         ///< by `ImportSettings::kinds`
        Direction,     ///< by `ImportSettings::earthquakes`, as are the next two
        MixedSpectra,  ///< or by leaving cases out
        Marks,
        Torsion, ///< by `ImportSettings::torsion`
        Factor,  ///< by `ImportSettings::factor`
        Sway,    ///< by `MergeSettings::sway`
    };

    Topic topic = Topic::Kinds;
    Place place;
    Message message;                ///< it names no flag or control, which the caller adds
    std::vector<std::string> names; ///< of the columns or the cases, as an answer gives them

    /// Unanswered, it leaves the loads on the safe side or the columns marked, so a script may go on with a warning.
    [[nodiscard]] bool hasSafeDefault() const { return topic >= Topic::Marks; }
};

} // namespace prumo
