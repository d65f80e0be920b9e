#include "core/base/plain_text.h"
#include "core/formats/files.h"
#include "core/formats/system_files.h"
#include "core/formats/table_printers.h"
#include "core/formats/text.h"

#include <algorithm>
#include <xlsxwriter.h>

namespace prumo {
namespace {

void requireWritten(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw InputError({}, {"xlsx.unwritable",
                              PRUMO_TEXT("core", "the workbook cannot be made: {cause}"),
                              {{"cause", std::string(lxw_strerror(error))}}});
    }
}

/// Cut to what a cell holds. A spreadsheet would decode "_x0041_" as a character, unless its underscore is encoded.
std::string cellText(std::string_view words) {
    constexpr std::size_t longestCell = 32'767;
    constexpr std::string_view underscore = "_x005F_";
    const std::string plain = plainText(validUtf8(words), LineBreaks::Kept);
    std::string text;
    for (std::size_t at = 0; at < plain.size(); ++at) {
        const bool startsCharacter = (static_cast<unsigned char>(plain[at]) & 0xC0U) != 0x80U;
        if (startsCharacter && text.size() + underscore.size() > longestCell) {
            break;
        }
        const std::string_view code = std::string_view(plain).substr(at, underscore.size());
        const bool looksEncoded = code.size() == underscore.size() && code.starts_with("_x") && code.ends_with('_') &&
                                  code.find_first_not_of("0123456789ABCDEFabcdef", 2) == code.size() - 1;
        text += looksEncoded ? underscore : code.substr(0, 1);
    }
    return text;
}

/// Where Excel would refuse the name, the library gives "Sheet1" and so on.
lxw_worksheet* addSheet(lxw_workbook* workbook, const std::string& wanted) {
    const std::string name = plainText(validUtf8(wanted));
    const bool usable = !name.empty() && workbook_validate_sheet_name(workbook, name.c_str()) == LXW_NO_ERROR;
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, usable ? name.c_str() : nullptr);
    requireWritten(sheet != nullptr ? LXW_NO_ERROR : LXW_ERROR_SHEETNAME_ALREADY_USED);
    return sheet;
}

void fillSheet(lxw_worksheet* sheet, const DataTable& table, const Wording& wording, lxw_format* headingFormat) {
    std::vector<std::size_t> widths;
    const auto write = [&](std::size_t row, std::size_t column, const StoredValue& cell, lxw_format* format) {
        const auto sheetRow = static_cast<lxw_row_t>(row);
        const auto sheetColumn = static_cast<lxw_col_t>(std::min<std::size_t>(column, LXW_COL_MAX));
        widths.resize(std::max(widths.size(), column + 1), 9);
        if (const auto* text = std::get_if<std::string>(&cell)) {
            requireWritten(worksheet_write_string(sheet, sheetRow, sheetColumn, cellText(*text).c_str(), format));
            widths[column] = std::clamp<std::size_t>(text->size(), widths[column], 60);
        } else if (const auto* number = std::get_if<double>(&cell)) {
            requireWritten(worksheet_write_number(sheet, sheetRow, sheetColumn, *number, format));
        }
    };
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const DataColumn& column = table.columns[index];
        write(0, index, column.heading.isBlank() ? column.key : column.title(wording), headingFormat);
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            write(row + 1, index, table.columns[index].stored(table.rows[row].cells.at(index), wording), nullptr);
        }
    }
    for (std::size_t column = 0; column < widths.size(); ++column) {
        const auto index = static_cast<lxw_col_t>(column);
        worksheet_set_column(sheet, index, index, static_cast<double>(widths[column] + 2), nullptr);
    }
    worksheet_freeze_panes(sheet, 1, 0);
}

} // namespace

std::string toXlsx(std::span<const DataTable> tables, const Wording& wording) {
    const system_files::DecimalPointScope decimalPoint; // the library prints its numbers with printf
    std::error_code noFolder;                           // the library writes to files alone
    const system_files::TemporaryName temporary(std::filesystem::temp_directory_path(noFolder), ".xlsx");
    const std::string path = system_files::utf8Of(temporary.path());
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> workbook(workbook_new(path.c_str()), lxw_workbook_free);
    requireWritten(workbook ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    lxw_format* headingFormat = workbook_add_format(workbook.get());
    format_set_bold(headingFormat);
    format_set_bottom(headingFormat, LXW_BORDER_THIN);
    for (const DataTable& table : tables) {
        fillSheet(addSheet(workbook.get(), textOf(table.name, wording)), table, wording, headingFormat);
    }
    requireWritten(workbook_close(workbook.release()));
    return readFile(path);
}

} // namespace prumo
