#include "core/project/import/workbook_geometry.h"

#include "core/formats/text.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

constexpr std::string_view storyHeadings = "story storey";

/// Under the title, or in the first row where there is none.
std::size_t headerRowOfSheet(const Table& table) {
    return table.rowCount() > 1 && (table.filledCells(0) == 1 || lowerCase(table.text(0, 0)).starts_with("table:")) ? 1
                                                                                                                    : 0;
}

bool isRowOfUnits(const Table& table, std::size_t row) {
    for (std::size_t column = 0; column < table.width(row); ++column) {
        if (looksLikeNumber(table.text(row, column))) {
            return false;
        }
    }
    return table.text(row, 0).empty();
}

using StoreyTops = std::map<std::string_view, double>;

/// Storeys at or under the base are no storeys, as ETABS's "Base" is not.
ImportedStoreys storeysUpTo(const StoreyTops& tops, double base) {
    ImportedStoreys storeys{.baseLevel = base};
    for (const auto& [name, top] : tops) {
        if (top > base) {
            storeys.levels.push_back({.name = std::string(name), .level = top});
        }
    }
    std::ranges::stable_sort(storeys.levels, {}, &Storey::level);
    return storeys;
}

} // namespace

WorkbookGeometry::Sheet::Sheet(const Table& table, std::size_t headerRow, const TableMapping& mapping)
    : m_title(foldedName(table.sheet) + ' ' + foldedName(headerRow > 0 ? table.text(0, 0) : "")),
      m_numbers(table, headerRow + 1, {}, mapping.decimalMark) {
    const bool hasUnits = headerRow + 1 < table.rowCount() && isRowOfUnits(table, headerRow + 1);
    for (std::size_t column = 0; column < table.width(headerRow); ++column) {
        const Heading heading(table.text(headerRow, column));
        const std::string unit(hasUnits ? table.text(headerRow + 1, column) : heading.unit);
        m_columns.emplace_back(heading.name, GeometryCells(table, m_numbers, mapping, column,
                                                           excerpt(table.text(headerRow, column)), unit));
    }
    for (std::size_t row = headerRow + (hasUnits ? 2 : 1); row < table.rowCount(); ++row) {
        m_rows.push_back(row);
    }
}

const GeometryCells* WorkbookGeometry::Sheet::cells(std::string_view headings) const {
    const auto found = std::ranges::find_if(m_columns, [&](const auto& each) { return isAmong(each.first, headings); });
    return found != m_columns.end() ? &found->second : nullptr;
}

bool WorkbookGeometry::Sheet::hasAll(std::initializer_list<std::string_view> headings) const {
    return std::ranges::all_of(headings, [this](std::string_view each) { return cells(each) != nullptr; });
}

bool WorkbookGeometry::Sheet::isTitled(std::initializer_list<std::string_view> words) const {
    return std::ranges::any_of(words,
                               [this](std::string_view each) { return m_title.find(each) != std::string::npos; });
}

std::string_view WorkbookGeometry::Sheet::text(std::size_t row, std::string_view headings) const {
    const GeometryCells* found = cells(headings);
    return found != nullptr ? found->text(row) : std::string_view();
}

std::optional<double> WorkbookGeometry::Sheet::value(std::size_t row, std::string_view headings,
                                                     const Extent& extent) const {
    const GeometryCells* found = cells(headings);
    return found != nullptr ? found->value(row, extent) : std::nullopt;
}

std::vector<std::size_t> WorkbookGeometry::Sheet::find(std::string_view heading, std::string_view name,
                                                       std::string_view storey) const {
    const auto [index, isNew] = m_indices.try_emplace(heading);
    for (const std::size_t row : isNew ? rows() : std::span<const std::size_t>()) {
        index->second.emplace(Key{text(row, heading), text(row, storyHeadings)}, row);
    }
    std::vector<std::size_t> found;
    for (auto [each, end] = index->second.equal_range({name, storey}); each != end && !name.empty(); ++each) {
        found.push_back(each->second);
    }
    return found;
}

WorkbookGeometry::WorkbookGeometry(std::span<const Table> sheets, const TableMapping& mapping) : m_mapping(mapping) {
    for (const Table& table : sheets) {
        if (table.isHidden || table.sheet.empty() || table.rowCount() == 0) {
            continue;
        }
        const std::size_t header = headerRowOfSheet(table);
        if (!table.findColumn(header, {"Output Case", "Load Case/Combo"})) { // results are long, and hold no geometry
            m_sheets.emplace_back(table, header, mapping);
        }
    }
}

const WorkbookGeometry::Sheet* WorkbookGeometry::sheetWith(std::initializer_list<std::string_view> headings,
                                                           std::initializer_list<std::string_view> titles) const {
    const auto found = std::ranges::find_if(m_sheets, [&](const Sheet& sheet) {
        return sheet.hasAll(headings) && (titles.size() == 0 || sheet.isTitled(titles));
    });
    return found != m_sheets.end() ? &*found : nullptr;
}

Rectangle WorkbookGeometry::rectangleOf(double width, double depth) const {
    return hasDepthAlongX(m_mapping) ? Rectangle{depth, width} : Rectangle{width, depth};
}

void WorkbookGeometry::defineSection(MemberGeometry& geometry) const {
    if (const Sheet* sheet = sheetWith({"name", "depth", "width"}, {"concreterectangular", "concrect"})) {
        for (const std::size_t row : sheet->find("name", geometry.sectionName)) {
            const std::optional<double> width = sheet->value(row, "width", extents::side);
            const std::optional<double> depth = sheet->value(row, "depth", extents::side);
            geometry.shape = width && depth ? std::optional<Shape>(rectangleOf(*width, *depth)) : std::nullopt;
            geometry.material = sheet->text(row, "material");
        }
    }
    if (const Sheet* sheet = sheetWith({"name", "diameter"}, {"concretecircle", "conccirc"})) {
        for (const std::size_t row : sheet->find("name", geometry.sectionName)) {
            const std::optional<double> diameter = sheet->value(row, "diameter", extents::side);
            geometry.shape = diameter ? std::optional<Shape>(Circle{*diameter}) : std::nullopt;
            geometry.material = sheet->text(row, "material");
        }
    }
}

void WorkbookGeometry::defineConcrete(MemberGeometry& geometry) const {
    geometry.isLightweight = namesLightweightConcrete(geometry.material);
    if (const Sheet* sheet = sheetWith({"material name", "fc fck"})) {
        for (const std::size_t row : sheet->find("material name", geometry.material)) {
            geometry.fck = sheet->value(row, "fc fck", extents::strength);
            geometry.isLightweight = geometry.isLightweight ||
                                     truthNamed(sheet->text(row, "ltwtconc lightweight islightweight")).value_or(false);
        }
    }
    if (!geometry.fck) {
        geometry.fck = strengthInName(geometry.material);
        geometry.fckIsFromName = geometry.fck.has_value();
    }
}

MemberGeometry WorkbookGeometry::ofFrame(std::string_view label, std::string_view storey) const {
    constexpr std::string_view property = "sectionproperty analysissection";
    const Sheet* sheet = sheetWith({storyHeadings, "label", property}, {"frame"});
    if (sheet == nullptr) {
        return {};
    }
    const bool isByUniqueName = Heading(m_mapping.headings.at(TableField::Member)).name == "uniquename";
    std::vector<std::string> names; // several where towers share a label
    MemberGeometry geometry{.isSteel = true};
    for (const std::size_t row : sheet->find(isByUniqueName ? "uniquename" : "label", label, storey)) {
        geometry.isSteel = geometry.isSteel && namesSteel(sheet->text(row, "shape sectiontype"));
        if (std::ranges::count(names, sheet->text(row, property)) == 0) {
            names.emplace_back(sheet->text(row, property));
        }
    }
    geometry.isSteel = geometry.isSteel && !names.empty();
    geometry.sectionName = names.size() == 1 ? names.front() : someOfNames(names);
    if (!geometry.isSteel) {
        defineSection(geometry);
    }
    return geometry;
}

MemberGeometry WorkbookGeometry::ofPier(std::string_view label, std::string_view storey) const {
    const Sheet* sheet =
        sheetWith({storyHeadings, "pier", "widthbottom", "thicknessbottom", "widthtop", "thicknesstop"});
    const std::vector<std::size_t> rows =
        sheet != nullptr ? sheet->find("pier", label, storey) : std::vector<std::size_t>();
    if (rows.size() != 1) {
        return {};
    }
    const auto size = [&](std::string_view heading) {
        return sheet->value(rows.front(), heading, extents::wall).value_or(0.0);
    };
    const auto [narrow, wide] = std::minmax({size("widthbottom"), size("widthtop")});
    const auto [thin, thick] = std::minmax({size("thicknessbottom"), size("thicknesstop")});
    MemberGeometry geometry{.material = std::string(sheet->text(rows.front(), "material"))};
    if (narrow > 0.0 && thin > 0.0) {
        geometry.shape = rectangleOf(thin, narrow);
    }
    constexpr double rounding = 1.0; // mm
    const bool tapers = wide > narrow + rounding || thick > thin + rounding;
    const bool hasParts =
        sheet->text(rows.front(), "areaobjects") != "1" || !isAmong(sheet->text(rows.front(), "lineobjects"), " 0");
    geometry.isCompound = tapers || hasParts;
    // ETABS gives a pier with corners the thickness that keeps its area, which no wall has.
    if (const Sheet* walls = sheetWith({"name", "wallthickness"}); walls != nullptr && hasParts) {
        geometry.isAverage = std::ranges::none_of(walls->rows(), [&, thickness = thin](std::size_t row) {
            return std::abs(
                       walls->value(row, "wallthickness", {Dimension::Length, 0.0, extents::wall.most}).value_or(0.0) -
                       thickness) < rounding;
        });
    }
    const std::optional<double> top = sheet->value(rows.front(), "cgtopz", extents::level);
    const std::optional<double> bottom = sheet->value(rows.front(), "cgbottomz", extents::level);
    if (top && bottom && *top > *bottom) {
        geometry.length = *top - *bottom;
    }
    return geometry;
}

void WorkbookGeometry::complete(MemberGeometry& geometry, std::string_view label, std::string_view storey) const {
    if (!m_mapping.has(TableField::Member) || geometry.shape || geometry.isSteel) {
        return;
    }
    const bool isPier = Heading(m_mapping.headings.at(TableField::Member)).name == "pier";
    MemberGeometry found = isPier ? ofPier(label, storey) : ofFrame(label, storey);
    geometry.shape = found.shape;
    geometry.sectionName = found.sectionName.empty() ? geometry.sectionName : found.sectionName;
    geometry.isCompound = found.isCompound;
    geometry.isAverage = found.isAverage;
    geometry.isSteel = found.isSteel;
    geometry.length = geometry.length ? geometry.length : found.length;
    if (!geometry.fck && !found.material.empty()) {
        geometry.material = found.material;
        defineConcrete(geometry);
    }
}

/// ETABS lists them from the top down.
ImportedStoreys WorkbookGeometry::definedStoreys(const Sheet& sheet) const {
    const Sheet* base = sheetWith({"bselev baseelevation"});
    double level = base != nullptr && base->rows().size() == 1
                       ? base->value(base->rows().front(), "bselev baseelevation", extents::level).value_or(0.0)
                       : 0.0;
    std::optional<double> lowest;
    StoreyTops tops;
    for (auto row = sheet.rows().rbegin(); row != sheet.rows().rend(); ++row) {
        const double height = sheet.value(*row, "height", extents::length).value_or(0.0);
        level = sheet.value(*row, "elevation", extents::level).value_or(level + height);
        lowest = std::min(lowest.value_or(level - height), level - height);
        const bool isOtherTower = sheet.text(*row, "tower") != sheet.text(sheet.rows().front(), "tower");
        if (!tops.emplace(sheet.text(*row, "name story"), level).second || isOtherTower) {
            return {};
        }
    }
    return storeysUpTo(tops, lowest.value_or(0.0));
}

ImportedStoreys WorkbookGeometry::storeys() const {
    if (const Sheet* sheet = sheetWith({"name story", "height"}, {"storydefinitions", "storydata"})) {
        return definedStoreys(*sheet);
    }
    const Sheet* joints = sheetWith({storyHeadings, "globalz"}, {"joints"});
    const Sheet* sheet = joints != nullptr ? joints : sheetWith({storyHeadings, "pier", "cgbottomz", "cgtopz"});
    if (sheet == nullptr) {
        return {};
    }
    StoreyTops tops;
    std::optional<double> lowest;
    for (const std::size_t row : sheet->rows()) {
        const std::optional<double> top = sheet->value(row, "globalz cgtopz", extents::level);
        const std::optional<double> foot = sheet->value(row, "globalz cgbottomz", extents::level);
        if (const std::string_view name = sheet->text(row, storyHeadings); top && foot && !name.empty()) {
            double& known = tops.try_emplace(name, *top).first->second;
            known = std::max(known, *top);
            lowest = std::min(lowest.value_or(*foot), *foot);
        }
    }
    return storeysUpTo(tops, lowest.value_or(0.0));
}

} // namespace prumo
