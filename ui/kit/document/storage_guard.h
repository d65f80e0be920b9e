#pragma once

#include "core/project/stored_size.h"

#include <span>
#include <unordered_map>

namespace prumo::ui {

/// Judges whether a project could still be saved and opened again after an edit. Both functions throw InputError if
/// not.
class StorageGuard {
public:
    /// `edited` are to replace the project's columns that have their ids.
    void admit(const Project& project, std::span<const Column> edited);
    void admit(const Project& project, const Project& edited);

    /// These columns have changed.
    void forget(std::span<const ColumnId> ids);

private:
    using Columns = std::vector<const Column*>;

    /// A column that is edited or, with no `before`, new.
    struct Change {
        const Column* before;
        const Column* after;
    };

    void admit(const Project& rest, const Columns& unchanged, const std::vector<Change>& changes, bool restGrows);

    /// Writing every column out takes a while, so it is done once, and only when an edit first adds something.
    std::unordered_map<ColumnId, StoredSize> m_sizes;
};

} // namespace prumo::ui
