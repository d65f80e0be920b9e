#include "core/base/plain_text.h"
#include "core/formats/table_printers.h"
#include "ui/render/figure/figure_export.h"

#include <cmath>

namespace prumo::ui {
namespace {

DataColumn columnOfAxis(const FigureAxis& axis) {
    return {.heading = plainText(axis.title), .kind = DataColumn::Kind::Number, .fixedUnit = axis.unit};
}

Cell cellOnAxis(double value, const FigureAxis& axis) {
    const double category = std::round(value);
    if (category >= 0.0 && category < static_cast<double>(axis.categories.size())) {
        return plainText(axis.categories[static_cast<std::size_t>(category)]);
    }
    return value;
}

} // namespace

std::string figureCsv(const Figure& figure) {
    DataTable table{.columns = {{"series"}, {"name"}, columnOfAxis(figure.x), columnOfAxis(figure.y), {"note"}}};
    const auto addRow = [&](std::string_view key, std::string_view name, const FigurePoint& point) {
        if (std::isfinite(point.x) && std::isfinite(point.y)) {
            table.rows.push_back({{plainText(key), plainText(name), cellOnAxis(point.x, figure.x),
                                   cellOnAxis(point.y, figure.y), plainText(point.tip)}});
        }
    };
    for (const std::vector<Series>* list : {&figure.series, &figure.listed}) {
        for (const Series& series : *list) {
            for (const FigurePoint& point : series.points) {
                addRow(series.key, series.name, point);
            }
        }
    }
    for (const BoxPlot& box : figure.boxes) {
        addRow("whisker-low", "", {box.x, box.low});
        addRow("quartile-1", "", {box.x, box.lowerQuartile});
        addRow("median", "", {box.x, box.median});
        addRow("quartile-3", "", {box.x, box.upperQuartile});
        addRow("whisker-high", "", {box.x, box.high});
        for (const double outlier : box.outliers) {
            addRow("outlier", "", {box.x, outlier});
        }
    }
    CsvStyle style = CsvStyle::forSpreadsheet(figure.decimalMark);
    style.byteOrderMark = false;
    style.quotesAllText = true;
    style.digits = 8;
    return toCsv(table, {}, style);
}

} // namespace prumo::ui
