#pragma once

#include "core/project/import/case_kinds.h"

namespace prumo {

/// The rows of one load of one member: one row, or one for each station.
struct LoadRows {
    CaseName name;
    std::size_t caseIndex = 0;
    std::size_t namesake = 0; ///< which of the members of one name it acts on
    std::vector<std::size_t> rows;
};

/// The rows that go by one name.
struct MemberRows {
    std::string name; ///< the label, and a space and the storey if there is one
    std::string_view label;
    std::string_view storey;
    std::vector<LoadRows> loads;
    std::size_t namesakes = 1;
    std::optional<std::size_t> secondMemberRow; ///< the first sign that the name is shared
};

/// Sorts rows by member and load, each in the order in which it first appears, and adds their cases to `kinds`.
/// An empty name repeats the one above it, as merged cells do.
[[nodiscard]] std::vector<MemberRows> groupRows(const ForceRows& rows, CaseKinds& kinds);

} // namespace prumo
