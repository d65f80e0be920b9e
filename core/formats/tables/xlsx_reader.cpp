#include "core/formats/tables/xlsx_reader.h"

#include "core/formats/tables/xlsx_cells.h"

#include <algorithm>
#include <fmt/format.h>
#include <functional>
#include <map>
#include <memory>
#include <zip.h>

namespace prumo {
namespace xlsx {
namespace {

/// A part that another refers to.
struct Relationship {
    std::string type; ///< the last word of its address
    std::string path;
};

std::string folderOf(const std::string& path) {
    return path.substr(0, path.rfind('/') + 1);
}

std::string resolvedPath(std::string folder, std::string_view target) {
    if (target.starts_with('/')) {
        return std::string(target.substr(1));
    }
    constexpr std::string_view here = "./";
    constexpr std::string_view above = "../";
    while (target.starts_with(here) || target.starts_with(above)) {
        if (target.starts_with(above)) {
            folder = folderOf(folder.substr(0, folder.size() - 1));
        }
        target.remove_prefix(target.find('/') + 1);
    }
    return folder.append(target);
}

/// A program that writes formulas and cannot calculate them stores 0 for each, and asks for a calculation on opening.
bool awaitsCalculation(pugi::xml_node settings) {
    const bool isManual = std::string_view(settings.attribute("calcMode").value()) == "manual";
    return settings.attribute("fullCalcOnLoad").as_bool() || !settings.attribute("calcCompleted").as_bool(true) ||
           (isManual && !settings.attribute("calcOnSave").as_bool(true));
}

class Workbook {
public:
    Workbook(std::string_view bytes, const std::string& file, std::size_t limit) : m_file(file), m_limit(limit) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_archive.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_archive) {
            zip_source_free(source);
            throw damaged(m_file);
        }
    }

    std::vector<Table> sheets() {
        const std::string workbookPath = findWorkbook();
        const Part workbook = load(workbookPath);
        const std::map<std::string, Relationship> parts = relationshipsOf(workbookPath);
        SharedParts shared = readSharedParts(parts);
        shared.awaitsCalculation = awaitsCalculation(childNamed(workbook.root(), "calcPr"));

        std::vector<Table> tables;
        std::vector<std::string> paths;
        std::size_t declared = m_unpacked;
        for (const pugi::xml_node sheet : childNamed(workbook.root(), "sheets")) {
            const auto isId = [](pugi::xml_attribute attribute) { return isNamed(attribute.name(), "id"); };
            const auto part = parts.find(sheet.find_attribute(isId).value());
            if (part != parts.end() && part->second.type == "worksheet") {
                Table& table = tables.emplace_back();
                table.file = m_file;
                table.sheet = plainText(sheet.attribute("name").value());
                table.isHidden = std::string_view(sheet.attribute("state").as_string("visible")) != "visible";
                paths.push_back(part->second.path);
                declared += sizeOf(paths.back());
                requireRoom(declared); // refuse before the work
            }
        }
        std::size_t held = 0;
        for (std::size_t sheet = 0; sheet < tables.size(); ++sheet) {
            readSheet(load(paths[sheet]).root(), shared, tables[sheet]);
            held += tables[sheet].size();
            requireRoom(held);
        }
        std::ranges::stable_partition(tables, std::logical_not{}, &Table::isHidden);
        return tables;
    }

private:
    struct Part {
        std::vector<char> bytes;
        pugi::xml_document document; ///< points into the bytes

        [[nodiscard]] pugi::xml_node root() const { return document.document_element(); }
    };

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
            throw damaged(m_file);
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
                throw damaged(m_file);
            }
            part.bytes.resize(filled + static_cast<std::size_t>(count));
        }
        if (!part.document.load_buffer_inplace(part.bytes.data(), part.bytes.size(),
                                               pugi::parse_default | pugi::parse_ws_pcdata_single)) {
            throw damaged(m_file);
        }
        return part;
    }

    /// By their ids. The package's own are those of the empty path.
    std::map<std::string, Relationship> relationshipsOf(const std::string& owner) {
        const std::string folder = folderOf(owner);
        const Part list = load(fmt::format("{}_rels/{}.rels", folder, owner.substr(folder.size())));
        std::map<std::string, Relationship> relationships;
        for (const pugi::xml_node each : list.root()) {
            const std::string type = each.attribute("Type").value();
            relationships[each.attribute("Id").value()] = {type.substr(type.rfind('/') + 1),
                                                           resolvedPath(folder, each.attribute("Target").value())};
        }
        return relationships;
    }

    std::string findWorkbook() {
        if (zip_name_locate(m_archive.get(), "_rels/.rels", ZIP_FL_NOCASE) >= 0) {
            for (const auto& [id, part] : relationshipsOf({})) {
                if (part.type == "officeDocument") {
                    return part.path;
                }
            }
        }
        return "xl/workbook.xml";
    }

    SharedParts readSharedParts(const std::map<std::string, Relationship>& parts) {
        SharedParts shared;
        for (const auto& [id, part] : parts) {
            if (part.type == "sharedStrings") {
                const Part strings = load(part.path);
                for (const pugi::xml_node item : strings.root()) {
                    shared.strings.push_back(richText(item));
                }
            } else if (part.type == "styles") {
                shared.isDateStyle = dateStyles(load(part.path).root());
            }
        }
        return shared;
    }

    const std::string& m_file;
    std::size_t m_limit;
    std::size_t m_unpacked = 0;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_archive{nullptr, zip_discard};
};

} // namespace
} // namespace xlsx

std::vector<Table> parseXlsx(std::string_view bytes, const std::string& file, std::size_t unpackedLimit) {
    return xlsx::Workbook(bytes, file, unpackedLimit).sheets();
}

} // namespace prumo
