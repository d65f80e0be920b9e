#include "ui/render/memorial/model/house_style.h"
#include "ui/render/memorial/pages/slices.h"

namespace prumo::ui::report {
namespace {

using typeset::Box;

Box rowBox(const Table& table, const std::vector<double>& widths, const std::vector<RichText>& cells,
           const std::function<TextStyle(std::size_t)>& styleOf) {
    Box row;
    double x = 0.0;
    for (std::size_t column = 0; column < widths.size(); x += widths[column++]) {
        if (column < cells.size()) {
            row.place(typeset::textBlock(cells[column], styleOf(column), widths[column] - 2.0 * cellPadding,
                                         table.alignments[column]),
                      {x + cellPadding, 0.0});
        }
    }
    row.width = x;
    return row;
}

Box headerBox(const Table& table, const std::vector<double>& widths) {
    Box header;
    for (const std::vector<RichText>& cells : table.headers) {
        const bool isFirst = &cells == &table.headers.front();
        header.stack(rowBox(table, widths, cells, [&](std::size_t) {
            return isFirst ? TextStyle{cellStyle.size, true, false, accentColour} : smallStyle;
        }));
    }
    if (!table.headers.empty()) {
        header.ascent += 2.5;
        header.descent += 2.0;
        header.wash({0.0, -header.ascent, header.width, header.height()}, washColour);
        header.rule({0.0, -header.ascent}, {header.width, -header.ascent}, accentColour, 0.8);
    }
    return header;
}

} // namespace

std::vector<Slice> tableSlices(const Table& table, double width) {
    const std::vector<double> widths = columnWidths(table, width);
    const auto header = std::make_shared<const Box>(headerBox(table, widths));
    std::vector<Slice> slices{{.box = *header, .spaceBefore = 6.0, .keepWithNext = true}};
    constexpr std::size_t mostRowsKeptTogether = 15;
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const Table::Row& row = table.rows[index];
        Box box = rowBox(table, widths, row.cells, [&](std::size_t at) { return styleOfCell(table, row.tone, at); });
        box.ascent += 1.8;
        box.descent += 1.2;
        if (const auto wash = washOf(row.tone)) {
            box.wash({0.0, -box.ascent, width, box.height()}, *wash);
        }
        const std::size_t remaining = table.rows.size() - 1 - index;
        const bool closes = remaining == 0 && !table.headers.empty();
        box.rule({0.0, box.descent}, {width, box.descent}, closes ? accentColour : ruleColour, closes ? 0.6 : 0.3);
        const bool isKept = table.rows.size() <= mostRowsKeptTogether || index < 2 || remaining <= 2;
        slices.push_back({.box = std::move(box),
                          .keepWithNext = remaining > 0 ? isKept : table.keepWithNext,
                          .header = header,
                          .anchors = row.anchors});
    }
    slices.back().box.descent += 4.0;
    return slices;
}

} // namespace prumo::ui::report
