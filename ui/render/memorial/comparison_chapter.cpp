#include "core/design/comparison/differences.h"
#include "core/studies/reliability/reliability.h"
#include "ui/render/diagrams/comparison_figures.h"
#include "ui/render/diagrams/comparison_text.h"
#include "ui/render/memorial/figures.h"

namespace prumo::ui::report {

void writeComparison(Writer& out, const Column& column) {
    Comparison comparison = compareCodes(column, {usualCodes(column)});
    findRequiredSteel(comparison, out.partOfRun());
    findDesignIndices(comparison, out.partOfRun());
    out.heading(2, out.text(PRUMO_TEXT("core", "Comparison of codes")));
    out.introduce(out.text(PRUMO_TEXT("core", "For information: the column's verdict is that of its own code.")));
    if (const std::optional<Message> cause = mainDifference(comparison)) {
        out.add(Paragraph{out.text(*cause)});
    }
    DataTable table = comparisonTable(comparison, bothAxes, out.wording());
    table.remove({"code", "method"});
    table = table.transposed(out.wording());
    table.rows.front().bold = true; // the verdict
    out.add(out.print(table));
    for (const Message& note : comparison.notes) {
        out.remark(out.text(note));
    }
    for (const ComparisonParagraph& paragraph : comparisonParagraphs(comparison, out.wording())) {
        out.heading(3, Writer::literal(paragraph.heading));
        const auto add = [&](const std::string& text, bool bullet) {
            if (!text.empty()) {
                out.add(Paragraph{.text = Writer::literal(text), .bullet = bullet});
            }
        };
        add(paragraph.summary, false);
        for (const std::string& reason : paragraph.reasons) {
            add(reason, true);
        }
        add(paragraph.verdict, false);
    }
    const Axis axis = comparison.governingAxis();
    const auto addFigure = [&](Figure figure, Text caption, double height) {
        out.add(Pictures{
            {{figurePainter(std::move(figure)), 1.0, out.text(caption, {{"axis", std::string(nameOf(axis))}})}},
            height});
    };
    addFigure(comparisonFigure(comparisonDiagram(comparison, axis), false, out.wording()),
              PRUMO_TEXT("core", "The codes' interaction diagrams about {axis}"), 260.0);
    addFigure(momentOriginsFigure(comparison, axis, out.wording()),
              PRUMO_TEXT("core", "Where each total moment about {axis} comes from"), 150.0);
}

} // namespace prumo::ui::report
