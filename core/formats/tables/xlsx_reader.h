#pragma once

#include "core/formats/limits.h"
#include "core/formats/tables/table.h"

namespace prumo {

/// The worksheets of a workbook, in order, but the hidden ones last. A formula gives its stored value. Throws
/// InputError for a broken workbook, and as soon as the parts that it needs would unpack to over `unpackedLimit` bytes.
[[nodiscard]] std::vector<Table> parseXlsx(std::string_view bytes, const std::string& file,
                                           std::size_t unpackedLimit = limits::unpackedXlsxBytes);

} // namespace prumo
