#include "ui/render/memorial/reliability_chapter.h"

#include "core/base/input_error.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/research/reliability_figures.h"
#include "ui/render/research/reliability_text.h"
#include "ui/render/text/field_names.h"

namespace prumo::ui::report {
namespace {

/// A memorial may have hundreds of columns, so none may take long.
constexpr int mostSamplesInMemorial = 100'000;

Picture captionedPicture(Figure figure, double share) {
    const std::string title = std::exchange(figure.title, {});
    return {figurePainter(std::move(figure)), share, Writer::literal(title)};
}

void writeAnalysis(Writer& out, const Reliability& reliability) {
    const Wording& wording = out.wording();
    const Tone tone = reliability.attainment() == Attainment::Reached ? Tone::Good : Tone::Caution;
    out.add(Paragraph{Writer::literal(conclusionText(reliability, wording)), tone});
    for (const Message& note : reliability.notes()) {
        out.add(Paragraph{.text = out.text(note), .bullet = true});
    }
    out.introduce(
        out.text(PRUMO_TEXT("core", "The margin is θ_R·R − θ_S·(G + Q), where R is the peak load by the general "
                                    "method with mean behaviour. β has no part in the column's verdict.")));
    out.add(out.print(variableTable(reliability).worded(wording)));
    out.remark(Writer::literal(correlationsText(reliability, wording) + " " + simulationText(reliability, wording)));
    out.add(out.print(estimateTable(reliability, wording).worded(wording)));
    for (const IndexEstimate& estimate : estimatesOf(reliability)) {
        out.remark(Writer::literal(wording.text(estimate.method) + ". " + wording.text(estimate.explanation)));
    }
    out.add(Pictures{{captionedPicture(histogramFigure(reliability, wording), 1.0)}, 220.0});
    out.add(Pictures{{captionedPicture(sensitivityFigure(reliability, wording), 0.5),
                      captionedPicture(sampleCurvesFigure(reliability, wording), 0.5)},
                     200.0});
}

} // namespace

void writeReliability(Writer& out, const Column& column, const ColumnResult& /*result*/) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Reliability")));
    Column sampled = column;
    sampled.reliability.samples = std::min(column.reliability.samples.value_or(defaultSamples), mostSamplesInMemorial);
    try {
        writeAnalysis(out, fullReliability(sampled, out.partOfRun()));
    } catch (const InputError& error) {
        out.add(Paragraph{out.text(PRUMO_TEXT("core", "There is no β: {cause}"),
                                   {{"cause", describeReliabilityError(error, column, out.wording())}}),
                          Tone::Caution});
    }
}

} // namespace prumo::ui::report
