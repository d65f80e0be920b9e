#pragma once

#include "core/formats/tables/table.h"

#include <pugixml.hpp>

namespace prumo::xlsx {

// What the cells of an XLSX workbook hold (ECMA-376, part 1, clause 18).

/// What a workbook's sheets refer to.
struct SharedParts {
    std::vector<std::string> strings;
    std::vector<bool> isDateStyle;
    bool awaitsCalculation = false; ///< so no formula's stored value can be trusted
};

struct CellValue {
    std::string text;
    CellContent content = CellContent::Text;
};

/// Nothing if the cell refers to a string that the workbook lacks.
[[nodiscard]] std::optional<CellValue> valueOf(pugi::xml_node cell, const SharedParts& shared, bool awaitsCalculation);

/// For each style of a cell, whether it shows a number as a date or a time.
[[nodiscard]] std::vector<bool> dateStyles(pugi::xml_node styleSheet);

/// The text of a shared or inline string, which is one <t> or runs of rich text.
[[nodiscard]] std::string richText(pugi::xml_node item);
/// Valid UTF-8, with escapes such as "_x000D_" decoded.
[[nodiscard]] std::string plainText(std::string_view stored);

/// Some programs write a prefix, as in <x:row>.
[[nodiscard]] bool isNamed(const char* qualifiedName, std::string_view name);
[[nodiscard]] pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);

/// Fills a table from a worksheet as a person reads it. A merged cell gives its value to every row that it spans; a
/// number, but no title or heading, goes to every column too. Throws InputError.
void readSheet(pugi::xml_node worksheet, const SharedParts& shared, Table& table);

[[nodiscard]] InputError damaged(const std::string& file);

} // namespace prumo::xlsx
