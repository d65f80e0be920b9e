#pragma once

#include "core/formats/json.h"
#include "core/model/project.h"

/// What keeps a project from being written as a file that the reader would refuse.
namespace prumo {

/// The most that a part of a project takes of the reader's limits on a whole file.
struct StoredSize {
    std::size_t bytes = 0;
    std::size_t values = 0;

    StoredSize& operator+=(const StoredSize& other);
};

[[nodiscard]] StoredSize storedSizeOf(const Column& column);
/// Of all that the file holds beside its columns.
[[nodiscard]] StoredSize storedSizeBesideColumns(const Project& project);

// Each throws InputError, with the place, for what the reader would refuse.

/// Too many bars, vertices or loads, or a number that is not finite.
void requireStorable(const Column& column);
/// Too many columns or storeys, or a rate that is not finite.
void requireStorableBesideColumns(const Project& project);
/// Too large a file.
void requireStorable(const StoredSize& size);
/// All of these, for a project that has been written as `document`, whose text is `bytes` long.
void requireStorable(const Project& project, const Json& document, std::size_t bytes);

} // namespace prumo
