#include "core/diagrams/plane_diagram.h"

#include "core/codes/nbr6118/materials.h"

namespace prumo {
namespace {

std::optional<CurvePath> pathOf(const FourCurves& curves, Curve curve, Cut cut) {
    const std::optional<Forces> capacity = curves.capacity(curve);
    if (!capacity) {
        return std::nullopt;
    }
    const int steps = curve == Curve::Linear ? 1 : 24;
    CurvePath path{curve};
    for (int step = 0; step < steps; ++step) {
        const double even = static_cast<double>(step) / steps;
        const double n = capacity->n * even * (2.0 - even); // closer towards the end, where the curve bends most
        if (const std::optional<double> moment = curves.moment(curve, n)) {
            path.points.push_back(cut.forces(n, *moment));
        }
    }
    path.points.push_back(*capacity);
    return path;
}

std::vector<Message> caveatsOf(const FourCurves& curves, const CurveInput& input, bool fromImperfection) {
    const Text basis = fromImperfection
                           ? PRUMO_TEXT("core", "Four curves at the code's minimum e = {e}, λ = {slenderness}.")
                           : PRUMO_TEXT("core", "Four curves at e = {e}, λ = {slenderness}.");
    std::vector<Message> caveats{{"curves.basis",
                                  basis,
                                  {{"e", Quantity{std::abs(input.eccentricity), Dimension::Length}},
                                   {"slenderness", Quantity{curves.slenderness(), Dimension::Slenderness}}}},
                                 {"curves.not-checks", PRUMO_TEXT("core", "* For understanding, not a code check.")}};
    if (input.stiffnessFactor != 1.0) {
        caveats.push_back({"curves.stiffness-factor",
                           PRUMO_TEXT("core", "P–M(NL) takes {factor}·Eci·Ic."),
                           {{"factor", Quantity{input.stiffnessFactor}}}});
    }
    if (curves.slenderness() > FourCurves::linearSlendernessLimit) {
        caveats.push_back({"curves.linear-unsafe", PRUMO_TEXT("core", "P–M(L) is unsafe above λ = 35.")});
    }
    if (curves.hasFewTests()) {
        caveats.push_back(
            {"curves.few-tests",
             PRUMO_TEXT("core", "Few tests support any of the four at fc ≥ {strength} with e/d < {ratio}."),
             {{"strength", Quantity{75.0, Dimension::Stress}}, {"ratio", Quantity{0.3}}}});
    }
    return caveats;
}

void addFourCurves(PlaneDiagram& diagram, const Column& column, const CombinationResult& combination,
                   const DiagramSettings& settings) {
    const Axis axis = *diagram.axis;
    const Forces& applied = diagram.shownLoad()->firstOrder;
    if (applied.n <= 0.0) {
        diagram.caveats.push_back({"curves.no-compression", PRUMO_TEXT("core", "The four curves need compression.")});
        return;
    }
    if (!column.member) {
        diagram.caveats.push_back({"curves.no-member", PRUMO_TEXT("core", "The four curves need a member length.")});
        return;
    }
    const PlaneResult& plane = combination.response.planes[axis];
    const bool fromImperfection = applied.moment(axis) == 0.0 && plane.imperfection > 0.0;
    // The curves are NBR's formulas whatever the column's code, so ν takes NBR's fcd.
    const CurveInput input{axis,
                           fromImperfection ? plane.imperfection / combination.response.n
                                            : applied.moment(axis) / applied.n,
                           column.member->effectiveLength(axis),
                           column.concrete.fck,
                           nbr6118::designStrengthOf(column, settings.strengths),
                           settings.stiffnessFactor};
    const FourCurves curves(diagram.section, input);
    for (const Named<Curve>& named : Names<Curve>::all) {
        if (std::optional<CurvePath> path = pathOf(curves, named.value, diagram.cut)) {
            diagram.curves.push_back(std::move(*path));
        }
    }
    diagram.caveats = caveatsOf(curves, input, fromImperfection);
}

void addMethodCurves(PlaneDiagram& diagram, const Column& column, const ColumnResult& result,
                     const DiagramSettings& settings) {
    const CombinationResult& combination = result.combinations[*diagram.shown];
    const Actions& actions = combination.combination.actions;
    Column general = column;
    general.method = Method::General;
    std::optional<PreparedColumn> prepared(std::in_place, column);
    diagram.methods.push_back(methodCurve(*prepared, actions, combination.utilisation));
    const bool hasMemberEffects = column.member && result.method != Method::Section;
    if (settings.generalCurve && hasMemberEffects && actions.n > 0.0 && result.method != Method::General &&
        result.code->info().offers(Method::General)) {
        diagram.methods.push_back(methodCurve(prepared.emplace(general), actions));
    }
    if (settings.reducedEnvelope && hasMemberEffects) {
        diagram.reducedEnvelope = reducedEnvelope(*prepared, *diagram.axis, actions);
    }
}

} // namespace

PlaneDiagram::PlaneDiagram(Diagram diagram, Cut plane)
    : Diagram(std::move(diagram)), cut(plane), envelope(section, cut) {
    if (companion) {
        companionEnvelope = CutEnvelope(*companion, cut).loop();
    }
    const LoadMark* load = shownLoad();
    const bool leansBack = load != nullptr && cut.moment(load->total.value_or(load->firstOrder)) < 0.0;
    points = keyPoints(section, leansBack ? envelope.negative : envelope.positive);
}

PlaneDiagram planeDiagram(const Column& column, const ColumnResult& result, Axis axis,
                          const DiagramSettings& settings) {
    PlaneDiagram diagram(Diagram(column, result, settings), Cut::about(axis));
    diagram.axis = axis;
    if (result.principalAngle != 0.0) {
        diagram.caveats.push_back(
            {"curves.oblique", PRUMO_TEXT("core", "x and y are not principal axes, so no curves are drawn and each "
                                                  "total is that of the worst section.")});
    } else if (diagram.shown) {
        addFourCurves(diagram, column, result.combinations[*diagram.shown], settings);
        addMethodCurves(diagram, column, result, settings);
    }
    return diagram;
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
    return {std::move(diagram), cut};
}

} // namespace prumo
