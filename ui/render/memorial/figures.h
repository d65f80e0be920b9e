#pragma once

#include "core/check/result.h"
#include "ui/render/figure/figure.h"
#include "ui/render/memorial/chapters.h"

/// The memorial's figures. Their data is worked out here, on any thread; they are drawn when a page is painted.
namespace prumo::ui::report {

/// Paints a plot in the memorial's type, legible in grey.
[[nodiscard]] typeset::PaintPicture figurePainter(Figure figure);

[[nodiscard]] Pictures sectionAndMember(const Writer& out, const Column& column, const ColumnResult& result);
/// Bare sections to one scale, each with this share of the text's width. A column with no result leaves its place
/// empty.
[[nodiscard]] Pictures sectionsToScale(const Writer& out, std::span<const CheckedColumn* const> columns, double share);
/// For the short form.
[[nodiscard]] Pictures sectionAndDiagram(const Writer& out, const Column& column, const ColumnResult& result);
[[nodiscard]] Pictures stateOfSection(const Writer& out, const Column& column, const ColumnResult& result,
                                      const UltimateState& state);

void writeDiagrams(Writer& out, const Column& column, const ColumnResult& result, bool fourCurves);
void writeComparison(Writer& out, const Column& column);

} // namespace prumo::ui::report
