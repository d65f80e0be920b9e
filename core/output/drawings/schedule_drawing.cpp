#include "core/output/drawings/schedule_drawing.h"

#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/formats/dxf/sketch.h"
#include "core/model/building_index.h"
#include "core/output/drawings/section_view.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

using SketchRows = std::vector<std::vector<cad::Sketch>>;

cad::Sketch scheduleCell(const Column& column, const ScheduleEntry& entry, const Wording& wording) {
    cad::Sketch cell = cad::sectionView(column.section, entry.bars, cad::Drafting(wording));
    const Box box = cell.bounds();
    double y = box.low.y;
    for (std::string text :
         {column.name,
          describeShape(column.section, wording) + ", " + wording.quantity({column.concrete.fck, Dimension::Stress}),
          describeBars(column, wording.decimalMark), describeTieSet(column, wording),
          fmt::format("{} {}{}", wording.text(entry.verdict.label), wording.ratio(entry.utilisation),
                      entry.warnings.empty() ? "" : " (!)"),
          entry.nearerLimit}) {
        if (!text.empty()) {
            cell.add(cad::Layer::Text, cad::Lettering{{box.low.x, y -= cad::linePitch}, std::move(text)});
        }
    }
    return cell;
}

SketchRows gridOfSections(const Project& project, std::span<const ScheduleEntry> entries, const Wording& wording) {
    const BuildingIndex index(project);
    const std::vector<std::string> lines = index.lineNames();
    const std::size_t levels = lines.empty() ? 0 : index.storeys().size();
    SketchRows grid(lines.empty() ? 0 : levels + 1, std::vector<cad::Sketch>(lines.size() + 1));
    std::vector<bool> isPlaced(entries.size());
    for (std::size_t across = 1; across <= lines.size(); ++across) {
        grid.front()[across] = cad::label(lines[across - 1]);
        for (const std::size_t row : index.line(lines[across - 1])) {
            const Column& column = project.columns[row];
            auto& storey = grid[levels - static_cast<std::size_t>(index.levelOf(column.storey))];
            if (storey[across].entities.empty()) {
                storey.front() = cad::label(column.storey);
                storey[across] = scheduleCell(column, entries[row], wording);
                isPlaced[row] = true;
            }
        }
    }
    constexpr std::size_t looseInARow = 10;
    std::size_t loose = 0;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        if (!isPlaced[row]) {
            if (loose++ % looseInARow == 0) {
                grid.emplace_back(lines.empty() ? 0 : 1);
            }
            grid.back().push_back(scheduleCell(project.columns[row], entries[row], wording));
        }
    }
    return grid;
}

SketchRows gridOfTable(const DataTable& table, const Wording& wording) {
    SketchRows grid(table.rows.size() + 1);
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const DataColumn& column = table.columns[index];
        grid.front().push_back(cad::label(column.title(wording)));
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const StoredValue value = column.stored(table.rows[row].cells[index], wording);
            const auto* number = std::get_if<double>(&value);
            grid[row + 1].push_back(
                cad::label(number != nullptr ? wording.trimmed(*number, 2) : table.text(row, index, wording)));
        }
    }
    return grid;
}

/// Each remark of one kind, with the columns that have it.
SketchRows gridOfRemarks(const Project& project, std::span<const ScheduleEntry> entries,
                         std::string ScheduleEntry::* remark, Text heading, const Wording& wording) {
    constexpr std::size_t longestLine = 60;
    std::map<std::string, std::vector<std::string>> names;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        std::vector<std::string>& lines = names[entries[row].*remark];
        if (lines.empty() || lines.back().size() > longestLine) {
            lines.push_back(project.columns[row].name);
        } else {
            lines.back().append(", ").append(project.columns[row].name);
        }
    }
    names.erase("");
    SketchRows grid{{cad::label(wording.text(heading)), cad::label(wording.text(PRUMO_TEXT("core", "Columns")))}};
    for (const auto& [items, lines] : names) {
        for (const std::string& line : lines) {
            grid.push_back({cad::paragraphs({items}, cad::textHeight), cad::label(line)});
        }
    }
    return grid;
}

} // namespace

cad::Sketch scheduleDrawing(const Project& project, std::span<const ScheduleEntry> entries, const Wording& wording) {
    cad::Sketch sheet;
    Point next;
    const auto stack = [&](const SketchRows& rows) {
        next.y = sheet.place(cad::gridOf(rows), next).low.y - 3.0 * cad::linePitch;
    };
    stack(gridOfSections(project, entries, wording));
    const std::vector<DataTable> tables = scheduleTables(project, entries, wording);
    for (const DataTable& totals : std::span(tables).subspan(1)) {
        stack(gridOfTable(totals, wording));
    }
    if (std::ranges::any_of(entries, [](const ScheduleEntry& each) { return !each.warnings.empty(); })) {
        stack(gridOfRemarks(project, entries, &ScheduleEntry::warnings, PRUMO_TEXT("core", "Warnings"), wording));
    }
    stack(gridOfRemarks(project, entries, &ScheduleEntry::notChecked, PRUMO_TEXT("core", "Not checked"), wording));
    return sheet;
}

} // namespace prumo
