#pragma once

#include "ui/render/report/report.h"

/// The look that pages and DOCX share. Lengths are in points.
namespace prumo::ui::report {

using typeset::TextStyle;

inline constexpr QRgb inkColour = 0xff1a1a1a;
inline constexpr QRgb accentColour = 0xff1d3a5c;
inline constexpr QRgb quietColour = 0xff56606b;
inline constexpr QRgb ruleColour = 0xffc9ced6;
inline constexpr QRgb washColour = 0xffecf0f5;
inline constexpr QRgb paperColour = 0xffffffff;

inline constexpr TextStyle bodyStyle{9.5};
inline constexpr TextStyle cellStyle{8.5};
inline constexpr TextStyle mathStyle{9.5};
inline constexpr TextStyle smallStyle{8.0, false, false, quietColour};

inline constexpr double leftMargin = 62.0; ///< wider, for binding
inline constexpr double rightMargin = 44.0;
inline constexpr double topMargin = 62.0;
inline constexpr double bottomMargin = 56.0;
inline constexpr double cellPadding = 4.0;
inline constexpr double bannerWordWidth = 104.0;
inline constexpr double pictureGap = 10.0;

[[nodiscard]] QSizeF paperSize(Paper paper);
[[nodiscard]] double textWidthOf(Paper paper);

[[nodiscard]] TextStyle titleStyle(const Title& title);
[[nodiscard]] QSizeF logoSize(const Title& title);
[[nodiscard]] TextStyle headingStyle(int level);
[[nodiscard]] QRgb inkOf(Tone tone);
[[nodiscard]] std::optional<QRgb> washOf(Tone tone);

[[nodiscard]] TextStyle styleOfCell(const TableBlock& table, Tone tone, std::size_t column);
/// They add up to `width`. Where the cells do not fit on one line each, the widest columns give way.
[[nodiscard]] std::vector<double> columnWidths(const TableBlock& table, double width);

/// A step's title, equation and clause stand side by side; an equation too wide for that goes under the others.
struct StepArrangement {
    static constexpr double titleWidth = 138.0;
    static constexpr double clauseWidth = 62.0;
    static constexpr double underIndent = 14.0;

    bool under = false;
    std::vector<Math> lines;
    double indent = 0.0; ///< of the lines after the first
};
[[nodiscard]] StepArrangement arrange(const Step& step, double width, const TextStyle& style = mathStyle);

} // namespace prumo::ui::report
