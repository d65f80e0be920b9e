#pragma once

#include "core/base/input_error.h"

namespace prumo {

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

/// "a, b, c, …", cut to a length that suits a message.
[[nodiscard]] std::string someOfNames(const std::vector<std::string>& names);

} // namespace prumo
