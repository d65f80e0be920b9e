#pragma once

#include <string>
#include <string_view>

namespace prumo::testing {

/// The bytes of an XLSX file with one sheet, "Forces", from the XML of that sheet and of the shared strings.
/// `settingsXml` follows the list of sheets.
[[nodiscard]] std::string workbookOf(std::string_view sheetXml, std::string_view sharedStringsXml,
                                     std::string_view stylesXml = "<styleSheet/>", std::string_view settingsXml = {});

} // namespace prumo::testing
