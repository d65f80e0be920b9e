#include "tests/fuzz/targets/workbook.h"

#include <zip.h>

namespace prumo::testing {

std::string workbookOf(std::string_view sheetXml, std::string_view sharedStringsXml, std::string_view stylesXml,
                       std::string_view settingsXml) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    const auto add = [&](const char* path, std::string_view xml) {
        const zip_int64_t index = zip_file_add(archive, path, zip_source_buffer(archive, xml.data(), xml.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    };
    std::string workbook = "<workbook><sheets><sheet name='Forces' r:id='a'/></sheets>";
    workbook.append(settingsXml).append("</workbook>");
    add("xl/workbook.xml", workbook);
    add("styles.xml", stylesXml);
    add("xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>"
        "<Relationship Id='c' Type='x/styles' Target='../styles.xml'/>"
        "<Relationship Id='b' Type='x/sharedStrings' Target='words.xml'/></Relationships>");
    add("xl/one.xml", sheetXml);
    add("xl/words.xml", sharedStringsXml);
    zip_close(archive);

    zip_stat_t status{};
    zip_source_stat(memory, &status);
    std::string bytes(status.size, '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), bytes.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

} // namespace prumo::testing
