#include "ui/render/memorial/ductility_chapter.h"

#include "core/check/ductility.h"
#include "ui/render/diagrams/confined_figure.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/memorial/writer.h"

namespace prumo::ui::report {
namespace {

void writeDuctilitySteps(Writer& out, const Trace& trace, std::optional<Axis> axis) {
    for (const TraceLine& line : trace.lines()) {
        if (line.axis == axis) {
            out.step(line);
        }
    }
}

void writeConfinedPlane(Writer& out, const ConfinedBending& bending, const Trace& trace, Axis axis) {
    const std::string face = (bending.angle == bendingAngle(axis, 1.0) ? "+" : "−") + std::string(nameOf(other(axis)));
    const std::vector<Argument> plane{{"axis", std::string(nameOf(axis))}, {"face", face}};
    out.heading(3, out.text(PRUMO_TEXT("core", "Bending about {axis}"), plane));
    writeDuctilitySteps(out, trace, axis);
    constexpr double height = 210.0;
    out.add(Pictures{
        {{figurePainter(confinedFigure(bending, out.wording())), 1.0,
          out.text(PRUMO_TEXT("core", "Moment and curvature about {axis}, with the {face} face compressed"), plane)}},
        height});
}

} // namespace

void writeDuctility(Writer& out, const Column& column, const ColumnResult& result) {
    if (!column.seismic.ductility) {
        return;
    }
    out.heading(2, out.text(PRUMO_TEXT("core", "Confinement and ductility")));
    Trace trace;
    const std::variant<Ductility, Message> found = ductilityOf(column, result, &trace);
    if (const auto* reason = std::get_if<Message>(&found)) {
        out.add(Paragraph{out.text(*reason)});
        return;
    }
    const PerAxis<ConfinedBending>& about = std::get<Ductility>(found).about;
    out.introduce(out.text(
        PRUMO_TEXT("core", "For understanding only: no code lets this raise a design strength, and it has no part in "
                           "the verdict. The concrete follows Mander, Priestley and Park (1988), and strengths are "
                           "unfactored. The axial force, {n}, is the largest of the seismic combinations, or of all if "
                           "there is none."),
        {{"n", Quantity{about.x.n, Dimension::Force}}}));
    writeDuctilitySteps(out, trace, std::nullopt);
    out.remark(out.text(
        PRUMO_TEXT("core", "At first yield the farthest bar yields, or the face reaches a strain of {peak}. At M_n the "
                           "face reaches {spalling}, or that bar {bar}. Bars do not harden. Each plane is bent in its "
                           "less ductile sense."),
        {{"peak", Quantity{ManderLaw::unconfinedPeakStrain, Dimension::Strain}},
         {"spalling", Quantity{ManderLaw::spallingStarts, Dimension::Strain}},
         {"bar", Quantity{ConfinedCurve::nominalBarStrain, Dimension::Strain}}}));
    for (const Axis axis : bothAxes) {
        writeConfinedPlane(out, about[axis], trace, axis);
    }
}

} // namespace prumo::ui::report
