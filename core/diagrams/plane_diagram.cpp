#include "core/diagrams/plane_diagram.h"

#include "core/base/parallel.h"

namespace prumo {
namespace {

bool isDrawn(Method method, OtherMethods others) {
    return others == OtherMethods::All ? method != Method::Section
                                       : others == OtherMethods::General && method == Method::General;
}

void addMethodCurves(PlaneDiagram& diagram, const PreparedColumn& own, const CombinationResult& combination,
                     const DiagramSettings& settings) {
    diagram.methods.push_back(methodCurve(own, combination.combination, combination.utilisation));
    if (!own.column().member || own.method() == Method::Section) {
        return;
    }
    const Actions& actions = combination.combination.actions;
    Column other = own.given();
    diagram.reducedMethod = own.method();
    for (const Method method : own.code().info().methods) {
        if (method != own.method() && actions.n > 0.0 && isDrawn(method, settings.otherMethods)) {
            other.method = method;
            diagram.methods.push_back(methodCurve(PreparedColumn(other), combination.combination));
            diagram.reducedMethod = method == Method::General ? method : diagram.reducedMethod;
        }
    }
    if (settings.reducedEnvelope) {
        other.method = diagram.reducedMethod;
        diagram.reducedEnvelope = reducedEnvelope(PreparedColumn(other), *diagram.axis, own.inPrincipalAxes(actions));
    }
}

} // namespace

PlaneDiagram::PlaneDiagram(Diagram diagram, Cut plane)
    : Diagram(std::move(diagram)), cut(plane), envelope(section, cut) {
    if (companion) {
        companionEnvelope = CutEnvelope(*companion, cut).loop();
    }
    const LoadMark* load = shownLoad();
    sense = load != nullptr && cut.moment(load->total.value_or(load->firstOrder)) < 0.0 ? -1.0 : 1.0;
    points = locate(letteredPoints(), section, loadedBranch());
}

PlaneDiagram planeDiagram(const Column& column, const ColumnResult& result, Axis axis,
                          const DiagramSettings& settings) {
    PlaneDiagram diagram(Diagram(column, result, settings), Cut::about(axis));
    diagram.axis = axis;
    diagram.loadedSide = settings.loadedSide;
    if (result.principalAngle != diagram.turn) {
        diagram.caveats.push_back(
            {"curves.oblique", PRUMO_TEXT("core", "x and y are not principal axes, so no curves are drawn and each "
                                                  "total is that of the worst section.")});
    } else if (const CombinationResult* shown = shownIn(result, settings)) {
        const PreparedColumn prepared(column);
        const auto addFourCurvesAndValues = [&] {
            if (settings.fourCurves) {
                CurvePaths four = curvePaths(prepared.in(shown->combination.actions.situation), diagram.section, *shown,
                                             axis, settings);
                diagram.curves = std::move(four.paths);
                diagram.caveats = std::move(four.caveats);
            }
            diagram.values = keyValues(prepared, *shown, axis);
        };
        forEachInParallel(2, [&](std::size_t part) { // they write different members
            part == 0 ? addFourCurvesAndValues() : addMethodCurves(diagram, prepared, *shown, settings);
        });
    }
    if (diagram.turn != 0.0) {
        diagram.caveats.push_back(
            {"curves.turned",
             PRUMO_TEXT("core", "x′ and y′ are the principal axes, {angle} anticlockwise from x and y."),
             {{"angle", Quantity{diagram.turn, Dimension::Angle}}}});
    }
    return diagram;
}

bool drawsOtherCurves(const ColumnResult& result, const DiagramSettings& settings) {
    return settings.reducedEnvelope || std::ranges::any_of(result.code->info().methods, [&](Method method) {
               return method != result.method && isDrawn(method, settings.otherMethods);
           });
}

Cut cutOf(const Diagram& diagram, std::optional<double> angle) {
    const LoadMark* load = diagram.shownLoad();
    return angle || load == nullptr ? Cut::atAngle(angle.value_or(0.0))
                                    : Cut::through(load->governing.value_or(load->firstOrder));
}

PlaneDiagram cutDiagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings) {
    Diagram diagram(column, result, settings);
    diagram.markWorstSections();
    const Cut cut = cutOf(diagram, settings.cutAngle);
    PlaneDiagram plane(std::move(diagram), cut);
    plane.loadedSide = settings.loadedSide;
    return plane;
}

} // namespace prumo
