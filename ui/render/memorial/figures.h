#pragma once

#include "core/check/result.h"
#include "ui/render/figure/figure.h"
#include "ui/render/memorial/writer.h"

/// The memorial's figures. Their data is worked out here, on any thread; they are drawn when a page is painted.
namespace prumo::ui::report {

/// Paints a plot in the memorial's type, legible in grey.
[[nodiscard]] typeset::PaintPicture figurePainter(Figure figure);

[[nodiscard]] Pictures sectionAndMember(const Writer& out, const Column& column, const ColumnResult& result);
/// For the short form.
[[nodiscard]] Pictures sectionAndDiagram(const Writer& out, const Column& column, const ColumnResult& result);
[[nodiscard]] Pictures stateOfSection(const Writer& out, const Column& column, const ColumnResult& result,
                                      const UltimateState& state);

void writeDiagrams(Writer& out, const Column& column, const ColumnResult& result, bool fourCurves);
void writeComparison(Writer& out, const Column& column);

} // namespace prumo::ui::report
