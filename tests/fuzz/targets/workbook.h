#pragma once

#include <string>
#include <string_view>

namespace prumo::testing {

/// The bytes of an XLSX file with one sheet, "Forces", from the XML of that sheet and of the shared strings.
[[nodiscard]] std::string workbookOf(std::string_view sheetXml, std::string_view sharedStringsXml);

} // namespace prumo::testing
