#include "core/io/tables/xlsx_reader.h"

#include "core/io/files/text.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <memory>
#include <pugixml.hpp>
#include <zip.h>

namespace prumo {
namespace {

/// Some programs write a prefix, as in <x:row>.
bool isNamed(const char* qualifiedName, std::string_view name) {
    const std::string_view qualified(qualifiedName);
    return qualified.substr(qualified.find(':') + 1) == name;
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return isNamed(node.name(), name); });
}

/// The text of a shared or inline string, which is one <t> or runs of rich text.
std::string richText(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node part : item) {
        if (isNamed(part.name(), "t") || isNamed(part.name(), "r")) {
            text += (isNamed(part.name(), "t") ? part : childNamed(part, "t")).child_value();
        }
    }
    return withPlainSpaces(validUtf8(text));
}

template <typename Whole>
std::optional<Whole> wholeNumberIn(std::string_view text) {
    Whole value = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && stop == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// 0 for "A1" and 27 for "AB7"; `next` where the cell has no reference.
std::size_t columnOfReference(std::string_view reference, std::size_t next) {
    std::size_t number = 0;
    for (const char letter : lowerCase(reference.substr(0, 4))) {
        if (letter >= 'a' && letter <= 'z') {
            number = 26 * number + static_cast<std::size_t>(letter - 'a' + 1);
        }
    }
    return number == 0 ? next : number - 1;
}

class Workbook {
public:
    Workbook(std::string_view bytes, const std::string& file, std::size_t limit) : m_file(file), m_limit(limit) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_archive.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_archive) {
            zip_source_free(source);
            throw damaged();
        }
    }

    std::vector<Table> sheets() {
        const Part workbook = load("xl/workbook.xml");
        const std::map<std::string, std::string> worksheets = readRelationships();
        std::vector<std::pair<std::string, std::string>> namesAndPaths;
        for (const pugi::xml_node sheet : childNamed(workbook.root(), "sheets")) {
            const auto isId = [](pugi::xml_attribute attribute) { return isNamed(attribute.name(), "id"); };
            if (const auto found = worksheets.find(sheet.find_attribute(isId).value()); found != worksheets.end()) {
                namesAndPaths.emplace_back(validUtf8(sheet.attribute("name").value()), found->second);
            }
        }
        std::size_t declared = m_unpacked; // refuse before the work
        for (const auto& sheet : namesAndPaths) {
            requireRoom(declared += sizeOf(sheet.second));
        }
        std::vector<Table> tables;
        std::size_t held = 0;
        for (const auto& [name, path] : namesAndPaths) {
            tables.push_back(readSheet(name, path));
            requireRoom(held += tables.back().size());
        }
        return tables;
    }

private:
    struct Part {
        std::vector<char> bytes;
        pugi::xml_document document; ///< points into the bytes

        [[nodiscard]] pugi::xml_node root() const { return document.document_element(); }
    };

    [[nodiscard]] InputError damaged() const {
        return {
            {.file = m_file},
            {"xlsx.damaged",
             PRUMO_TEXT("core", "this is not an XLSX workbook, or it is damaged. Save it again as .xlsx or .csv.")}};
    }

    void requireRoom(std::uint64_t bytes) const {
        if (bytes > m_limit) {
            throw InputError({.file = m_file},
                             {"limit.unpacked",
                              PRUMO_TEXT("core", "the workbook unpacks to over the limit of {limit} MB. Save the sheet "
                                                 "with the forces by itself."),
                              {{"limit", std::to_string(m_limit / limits::megabyte)}}});
        }
    }

    [[nodiscard]] std::size_t sizeOf(const std::string& path) const {
        zip_stat_t entry{};
        if (zip_stat(m_archive.get(), path.c_str(), ZIP_FL_NOCASE, &entry) != 0) {
            throw damaged();
        }
        requireRoom(entry.size);
        return static_cast<std::size_t>(entry.size);
    }

    Part load(const std::string& path) {
        const std::size_t size = sizeOf(path);
        requireRoom(m_unpacked += size);
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(
            zip_fopen(m_archive.get(), path.c_str(), ZIP_FL_NOCASE), zip_fclose);
        Part part;
        // The declared size may be false, so memory is taken as the bytes come. Reading past the end checks the CRC.
        for (zip_int64_t count = 1; count > 0;) {
            constexpr std::size_t block = std::size_t{1} << 16U;
            const std::size_t filled = part.bytes.size();
            part.bytes.resize(filled + block);
            count = entry ? zip_fread(entry.get(), part.bytes.data() + filled, block) : -1;
            if (count < 0 || filled + static_cast<std::size_t>(count) > size) {
                throw damaged();
            }
            part.bytes.resize(filled + static_cast<std::size_t>(count));
        }
        if (!part.document.load_buffer_inplace(part.bytes.data(), part.bytes.size(),
                                               pugi::parse_default | pugi::parse_ws_pcdata_single)) {
            throw damaged();
        }
        return part;
    }

    /// Reads the shared strings, and returns the worksheets' paths by their ids.
    std::map<std::string, std::string> readRelationships() {
        std::map<std::string, std::string> worksheets;
        const Part relationships = load("xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node relationship : relationships.root()) {
            const std::string_view type = relationship.attribute("Type").value();
            const std::string target = relationship.attribute("Target").value();
            const std::string path = target.starts_with('/') ? target.substr(1) : std::string("xl/").append(target);
            if (type.ends_with("/worksheet")) {
                worksheets[relationship.attribute("Id").value()] = path;
            } else if (type.ends_with("/sharedStrings")) {
                const Part strings = load(path);
                for (const pugi::xml_node item : strings.root()) {
                    m_strings.push_back(richText(item));
                }
            }
        }
        return worksheets;
    }

    void readCell(pugi::xml_node cell, std::size_t column, Table& table) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = childNamed(cell, "v").child_value();
        const pugi::xml_node formula = childNamed(cell, "f");
        if (type == "inlineStr") {
            table.addCell(column, richText(childNamed(cell, "is")));
        } else if (value.empty() && type != "str" && !formula.empty()) { // never calculated: it must not read as 0
            table.addCell(column, validUtf8(formula.child_value()).insert(0, 1, '='));
        } else if (value.empty()) {
            return;
        } else if (type == "s") {
            const std::size_t index = wholeNumberIn<std::size_t>(value).value_or(m_strings.size());
            if (index >= m_strings.size()) {
                throw damaged();
            }
            table.addCell(column, m_strings[index]);
        } else if (type == "b") {
            table.addCell(column, value == "0" ? "false" : "true");
        } else {
            table.addCell(column, validUtf8(value), type.empty() || type == "n");
        }
    }

    Table readSheet(const std::string& name, const std::string& path) {
        Table table;
        table.file = m_file;
        table.sheet = name;
        const Part sheet = load(path);
        int line = 0;
        for (const pugi::xml_node row : childNamed(sheet.root(), "sheetData")) {
            line = std::clamp(wholeNumberIn<int>(row.attribute("r").value()).value_or(line + 1), 1, 1'000'000'000);
            table.startRow(line);
            std::size_t column = 0;
            for (const pugi::xml_node cell : row) {
                if (isNamed(cell.name(), "c")) {
                    column = columnOfReference(cell.attribute("r").value(), column);
                    readCell(cell, column++, table);
                }
            }
        }
        return table;
    }

    const std::string& m_file;
    std::size_t m_limit;
    std::size_t m_unpacked = 0;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_archive{nullptr, zip_discard};
    std::vector<std::string> m_strings;
};

} // namespace

std::vector<Table> parseXlsx(std::string_view bytes, const std::string& file, std::size_t unpackedLimit) {
    return Workbook(bytes, file, unpackedLimit).sheets();
}

} // namespace prumo
