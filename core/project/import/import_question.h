#pragma once

#include "core/base/input_error.h"
#include "core/formats/text.h"
#include "core/model/load.h"

namespace prumo {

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
    };

    std::string name;
    std::optional<LoadKind> kind; ///< empty if it is left out
    Basis basis = Basis::Stated;

    [[nodiscard]] bool isOpen() const { return basis == Basis::Guessed || basis == Basis::Unknown; }
    bool operator==(const LoadCase&) const = default;
};

/// What the user must answer before a table's loads may go into a project, since a guess could flatter a column.
struct ImportQuestion {
    enum class Topic : std::uint8_t {
        UnusedColumns, ///< answered by `TableMapping::headings` or `ignored`
        Compression,   ///< by `ImportSettings::knowsCompression`
        SharedName,    ///< by a heading that tells the members apart, or `ImportSettings::joinMembers`
        Kinds,         ///< by `ImportSettings::kinds`
    };

    Topic topic = Topic::Kinds;
    Place place;
    Message message;                ///< it names no flag or control, which the caller adds
    std::vector<std::string> names; ///< of the columns or the cases, as an answer gives them
};

} // namespace prumo
