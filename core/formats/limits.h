#pragma once

#include "core/base/input_error.h"

#include <cstddef>

/// What the readers accept, well above real use. Past a limit they stop at once, and no project is written.
namespace prumo::limits {

inline constexpr std::size_t megabyte = std::size_t{1024} * 1024;

inline constexpr std::size_t fileBytes = 256 * megabyte;
inline constexpr std::size_t unpackedXlsxBytes = 512 * megabyte;
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t jsonValues = 20'000'000;
inline constexpr std::size_t columns = 100'000;
inline constexpr std::size_t loadsPerColumn = 20'000;
inline constexpr std::size_t bars = 2'000;
inline constexpr std::size_t vertices = 2'000;          ///< of a section, holes included
inline constexpr std::size_t drawingPoints = 2'000'000; ///< of a DXF file, with its arcs cut and its blocks inserted
inline constexpr std::size_t tableRows = 2'000'000;
inline constexpr std::size_t tableColumns = 1'024;
inline constexpr std::size_t tableCells = 30'000'000;

/// Throws InputError if `count` is over `limit`. `things` is a plural noun.
inline void require(std::size_t count, std::size_t limit, Text things, const Place& place) {
    if (count > limit) {
        throw InputError(place, {"limit.count",
                                 PRUMO_TEXT("core", "the number of {things} is over the limit of {limit}."),
                                 {{"things", things}, {"limit", std::to_string(limit)}}});
    }
}

} // namespace prumo::limits
