#include "ui/kit/document/storage_guard.h"

#include "core/base/parallel.h"

#include <algorithm>

namespace prumo::ui {
namespace {

std::size_t itemsIn(const Column* column) {
    if (column == nullptr) {
        return 0;
    }
    const auto* polygon = std::get_if<Polygon>(&column->section.shape);
    return 1 + column->loads.size() + column->section.bars.size() + (polygon != nullptr ? polygon->vertexCount() : 0);
}

/// Loads are most of a column, and need no second look where they stay as they were.
void requireStorableEdit(const Column* before, Column after) {
    if (before != nullptr && after.loads == before->loads) {
        after.loads.clear();
    }
    requireStorable(after);
}

std::vector<StoredSize> sizesOf(const std::vector<const Column*>& columns) {
    std::vector<StoredSize> sizes(columns.size());
    forEachInParallel(columns.size(), [&](std::size_t i) { sizes[i] = storedSizeOf(*columns[i]); });
    return sizes;
}

std::unordered_map<ColumnId, const Column*> byId(std::span<const Column> columns) {
    std::unordered_map<ColumnId, const Column*> found;
    for (const Column& column : columns) {
        found.emplace(column.id, &column);
    }
    return found;
}

} // namespace

void StorageGuard::admit(const Project& project, std::span<const Column> edited) {
    const auto replacements = byId(edited);
    Columns unchanged;
    std::vector<Change> changes;
    for (const Column& column : project.columns) {
        if (const auto found = replacements.find(column.id); found != replacements.end()) {
            changes.push_back({&column, found->second});
        } else {
            unchanged.push_back(&column);
        }
    }
    admit(project, unchanged, changes, false);
}

void StorageGuard::admit(const Project& project, const Project& edited) {
    requireStorableBesideColumns(edited);
    const auto originals = byId(project.columns);
    Columns unchanged;
    std::vector<Change> changes;
    for (const Column& column : edited.columns) {
        const auto found = originals.find(column.id);
        const Column* before = found != originals.end() ? found->second : nullptr;
        if (before != nullptr && *before == column) {
            unchanged.push_back(&column);
        } else {
            changes.push_back({before, &column});
        }
    }
    admit(edited, unchanged, changes, edited.titleBlock.logoBase64.size() > project.titleBlock.logoBase64.size());
}

void StorageGuard::forget(std::span<const ColumnId> ids) {
    for (const ColumnId id : ids) {
        m_sizes.erase(id);
    }
}

void StorageGuard::admit(const Project& rest, const Columns& unchanged, const std::vector<Change>& changes,
                         bool restGrows) {
    Columns changed;
    for (const auto& [before, after] : changes) {
        requireStorableEdit(before, *after);
        changed.push_back(after);
    }
    const auto grows = [](const Change& change) { return itemsIn(change.after) > itemsIn(change.before); };
    if (!restGrows && std::ranges::none_of(changes, grows)) {
        return;
    }
    Columns unmeasured = unchanged;
    std::erase_if(unmeasured, [this](const Column* column) { return m_sizes.contains(column->id); });
    const std::vector<StoredSize> measured = sizesOf(unmeasured);
    for (std::size_t i = 0; i < unmeasured.size(); ++i) {
        m_sizes[unmeasured[i]->id] = measured[i];
    }
    StoredSize total = storedSizeBesideColumns(rest);
    for (const Column* column : unchanged) {
        total += m_sizes.at(column->id);
    }
    for (const StoredSize& size : sizesOf(changed)) {
        total += size;
    }
    requireStorable(total);
}

} // namespace prumo::ui
