#include "core/base/plain_text.h"
#include "ui/render/figure/figure_export.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo::ui {
namespace {

std::string csvText(std::string_view words) {
    const std::string text = plainText(words);
    // A spreadsheet would run a cell that starts like a formula.
    const std::size_t first = text.find_first_not_of(' ');
    const bool likeFormula = first != std::string_view::npos && first == text.find_first_of("=+-@");
    std::string cell = likeFormula ? "\"'" : "\"";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

std::string csvValue(double value, const FigureAxis& axis, char decimalMark) {
    const double category = std::round(value);
    if (category >= 0.0 && category < static_cast<double>(axis.categories.size())) {
        return csvText(axis.categories[static_cast<std::size_t>(category)]);
    }
    std::string digits = fmt::format("{:.8g}", axis.unit.fromInternal(value) + 0.0);
    std::ranges::replace(digits, '.', decimalMark);
    return digits;
}

} // namespace

std::string figureCsv(const Figure& figure) {
    const char separator = figure.decimalMark == ',' ? ';' : ',';
    std::string csv = fmt::format("series{0}name{0}{1}{0}{2}{0}note\n", separator, csvText(figure.x.titleWithUnit()),
                                  csvText(figure.y.titleWithUnit()));
    const auto addRow = [&](std::string_view key, std::string_view name, const FigurePoint& point) {
        if (std::isfinite(point.x) && std::isfinite(point.y)) {
            csv += fmt::format("{1}{0}{2}{0}{3}{0}{4}{0}{5}\n", separator, csvText(key), csvText(name),
                               csvValue(point.x, figure.x, figure.decimalMark),
                               csvValue(point.y, figure.y, figure.decimalMark), csvText(point.tip));
        }
    };
    for (const Series& series : figure.series) {
        for (const FigurePoint& point : series.points) {
            addRow(series.key, series.name, point);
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
    return csv;
}

} // namespace prumo::ui
