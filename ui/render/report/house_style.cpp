#include "ui/render/report/house_style.h"

#include "ui/render/typeset/math_layout.h"

#include <algorithm>
#include <numeric>

namespace prumo::ui::report {

QSizeF paperSize(Paper paper) {
    return paper == Paper::A4 ? QSizeF(595.0, 842.0) : QSizeF(612.0, 792.0);
}

double textWidthOf(Paper paper) {
    return paperSize(paper).width() - leftMargin - rightMargin;
}

TextStyle titleStyle(const Title& title) {
    return {title.compact ? 15.0 : 25.0, true, false, accentColour};
}

QSizeF logoSize(const Title& title) {
    if (title.logo.isNull()) {
        return {0.0, 0.0};
    }
    return QSizeF(title.logo.size()).scaled(title.compact ? QSizeF(100, 32) : QSizeF(140, 56), Qt::KeepAspectRatio);
}

TextStyle headingStyle(int level) {
    return {level == 1 ? 16.0 : level == 2 ? 12.0 : 10.0, true, false, accentColour};
}

QRgb inkOf(Tone tone) {
    switch (tone) {
    case Tone::Muted:
        return quietColour;
    case Tone::Good:
        return 0xff17613a;
    case Tone::Caution:
        return 0xff6e4700;
    case Tone::Bad:
        return 0xff9b1318;
    default:
        return inkColour;
    }
}

std::optional<QRgb> washOf(Tone tone) {
    switch (tone) {
    case Tone::Total:
        return washColour;
    case Tone::Caution:
        return 0xfffdf3d8;
    case Tone::Bad:
        return 0xfff9dfdf;
    default:
        return std::nullopt;
    }
}

TextStyle styleOfCell(const TableBlock& table, Tone tone, std::size_t column) {
    const bool isLabel = table.labelled && column % 2 == 0;
    return {cellStyle.size, tone == Tone::Total || tone == Tone::Bad, false, inkOf(isLabel ? Tone::Muted : tone)};
}

std::vector<double> columnWidths(const TableBlock& table, double width) {
    if (!table.shares.empty()) {
        std::vector<double> given;
        std::ranges::transform(table.shares, std::back_inserter(given),
                               [width](double share) { return share * width; });
        return given;
    }
    std::vector<double> widths(table.alignments.size(), 3.0 * cellPadding);
    const auto widen = [&](const std::vector<RichText>& cells, Tone tone) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const double text = typeset::unwrappedWidth(cells[column], styleOfCell(table, tone, column));
            widths[column] = std::max(widths[column], 1.04 * text + 2.0 * cellPadding + 2.0);
        }
    };
    for (const auto& header : table.headers) {
        widen(header, Tone::Total);
    }
    for (const TableBlock::Row& row : table.rows) {
        widen(row.cells, row.tone);
    }

    std::vector<double> rising = widths;
    std::ranges::sort(rising);
    double left = width;
    double cap = width;
    for (std::size_t index = 0; index < rising.size(); ++index) {
        cap = left / static_cast<double>(rising.size() - index);
        if (rising[index] > cap) {
            break;
        }
        left -= rising[index];
    }
    for (double& each : widths) {
        each = std::min(each, cap);
    }
    const double stretch = width / std::reduce(widths.begin(), widths.end());
    for (double& each : widths) {
        each *= stretch;
    }
    return widths;
}

StepArrangement arrange(const Step& step, double width, const TextStyle& style) {
    const Math& math = step.equation.math;
    if (math.parts.empty()) {
        return {};
    }
    constexpr double longestHangingSymbol = 44.0;
    const double symbolWidth = mathBox(math.parts.front(), style).width;
    const double indent = step.equation.isComparison ? 0.0 : symbolWidth <= longestHangingSymbol ? symbolWidth : 10.0;
    const double beside = width - StepArrangement::titleWidth - StepArrangement::clauseWidth - 2.0 * cellPadding;
    const auto isTooWide = [&](const Math& part) { return mathBox(part, style).width > beside - indent; };
    const bool under = std::ranges::any_of(math.parts, isTooWide);
    const double room = under ? width - StepArrangement::underIndent - 2.0 * cellPadding : beside;
    return {under, breakIntoLines(math, style, room, indent), indent};
}

} // namespace prumo::ui::report
