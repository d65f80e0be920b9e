#include "ui/render/diagrams/member_figures.h"

#include "ui/render/text/qt_wording.h"

#include <fmt/format.h>

namespace prumo::ui {
namespace {

Series curvatureLine(const std::vector<CurvaturePoint>& curve, std::string name, Style style) {
    Series series{.name = std::move(name), .style = style};
    for (const CurvaturePoint& point : curve) {
        series.points.push_back({point.curvature, point.moment});
    }
    return series;
}

template <typename Value>
Series alongHeight(const PlaneStudy& plane, std::string name, Style style, Value value) {
    Series series{.name = std::move(name), .style = style};
    for (const PlaneStudy::Level& level : plane.levels) {
        series.points.push_back({std::invoke(value, level), level.height});
    }
    return series;
}

Figure heightFigure(std::string title, Dimension dimension, const Wording& wording) {
    Figure figure{.x = figureAxis(std::move(title), dimension, wording),
                  .y = figureAxis(wording.text(PRUMO_TEXT("core", "Height")), Dimension::MemberLength, wording),
                  .decimalMark = wording.decimalMark};
    figure.x.includesZero = true;
    return figure;
}

} // namespace

Figure curvatureFigure(const CurvatureStudy& study, const Wording& wording) {
    Figure figure{.x = figureAxis("1/r", Dimension::Curvature, wording),
                  .y = figureAxis("M", Dimension::Moment, wording),
                  .emptyText = wording.text(PRUMO_TEXT("core", "The section cannot carry this axial force.")),
                  .decimalMark = wording.decimalMark};
    figure.x.includesZero = figure.y.includesZero = true;
    const auto under = [&](Text text, double n) {
        return wording.text({"curvature.curve", text, {{"n", Quantity{n, Dimension::Force}}}});
    };
    if (!study.strength.empty()) {
        figure.series.push_back(
            curvatureLine(study.strength, under(PRUMO_TEXT("core", "Strength law, N = {n}"), study.n), {Hue::Ink}));
    }
    if (!study.deformation.empty()) {
        figure.series.push_back(curvatureLine(
            study.deformation, under(PRUMO_TEXT("core", "Deformation law, N = {n}"), study.n / study.loadDivisor),
            {.hue = Hue::Blue, .marker = Marker::Circle, .paperDash = Dash::Dashed}));
    } else if (!study.strength.empty()) {
        figure.notes.push_back(
            wording.text(PRUMO_TEXT("core", "For understanding only: this is no law of the code for deformations.")));
    }
    if (const auto& secant = study.secant) {
        const std::string name = wording.text({"curvature.secant",
                                               PRUMO_TEXT("core", "Secant: EI = {stiffness}, κ = {kappa}"),
                                               {{"stiffness", Quantity{secant->stiffness, Dimension::Stiffness}},
                                                {"kappa", wording.fixed(secant->relativeStiffness, 1)}}});
        figure.series.push_back(
            curvatureLine({{}, secant->point}, name, {.hue = Hue::Orange, .dash = Dash::Dashed, .thin = true}));
        figure.series.push_back(curvatureLine({secant->point}, name, {Hue::Orange, Marker::Diamond}));
        figure.series.back().kind = Series::Kind::Points;
        figure.lines.push_back(
            {false, secant->resistance,
             fmt::format("{} = {}", wording.symbol("MRd"), wording.quantity({secant->resistance, Dimension::Moment}))});
    }
    return figure;
}

Figure deflectedShapeFigure(const MemberStudy& study, Axis axis, const Wording& wording) {
    const PlaneStudy& plane = study.planes[axis];
    Figure figure = heightFigure(std::string(nameOf(other(axis))), Dimension::Length, wording);
    figure.series = {alongHeight(plane, wording.text(PRUMO_TEXT("core", "Imperfection")),
                                 {.hue = Hue::Grey, .dash = Dash::Dashed, .thin = true}, &PlaneStudy::Level::bow),
                     alongHeight(plane, wording.text(PRUMO_TEXT("core", "Deflected")), {Hue::Blue},
                                 [](const PlaneStudy::Level& level) { return level.bow + level.displacement; })};
    return figure;
}

Figure momentsAlongFigure(const MemberStudy& study, Axis axis, const Wording& wording) {
    const PlaneStudy& plane = study.planes[axis];
    Figure figure = heightFigure(fmt::format("M{}", nameOf(axis)), Dimension::Moment, wording);
    figure.series = {
        alongHeight(plane, wording.text(PRUMO_TEXT("core", "First order")),
                    {.hue = Hue::Grey, .dash = Dash::Dashed, .thin = true}, &PlaneStudy::Level::firstOrder),
        alongHeight(plane, wording.text(PRUMO_TEXT("core", "Total")), {Hue::Blue}, &PlaneStudy::Level::total)};
    return figure;
}

Figure loadPathFigure(const MemberStudy& study, Axis axis, const Wording& wording) {
    const PlaneStudy& plane = study.planes[axis];
    Figure figure{.x = figureAxis(wording.text(PRUMO_TEXT("core", "Largest deflection")), Dimension::Length, wording),
                  .y = figureAxis(axialLetter(wording), Dimension::Force, wording),
                  .decimalMark = wording.decimalMark};
    Series stable{.name = wording.text(PRUMO_TEXT("core", "Stable")), .style = {Hue::Blue}};
    Series unstable{.name = wording.text(PRUMO_TEXT("core", "Past the peak")),
                    .style = {.hue = Hue::Red, .dash = Dash::Dashed, .thin = true}};
    for (std::size_t i = 0; i < plane.path.size(); ++i) {
        const FigurePoint point{plane.path[i].deflection, plane.path[i].n};
        if (i <= plane.peak) {
            stable.points.push_back(point);
        }
        if (i >= plane.peak) {
            unstable.points.push_back(point);
        }
    }
    const FigurePoint peak = stable.points.back();
    figure.series.push_back(std::move(stable));
    if (unstable.points.size() > 1) {
        figure.series.push_back(std::move(unstable));
    }
    figure.series.push_back({.kind = Series::Kind::Points, .style = {Hue::Blue, Marker::Diamond}, .points = {peak}});
    const Text end = plane.end == MemberSolution::End::Unstable  ? PRUMO_TEXT("core", "Peak, {n}")
                     : plane.end == MemberSolution::End::Crushed ? PRUMO_TEXT("core", "Crushing, {n}")
                                                                 : PRUMO_TEXT("core", "Not converged above {n}");
    figure.labels.push_back(
        {peak.x, peak.y, wording.text({"member.peak", end, {{"n", Quantity{peak.y, Dimension::Force}}}}), Hue::Blue});
    figure.lines.push_back({false, study.result.response.n, wording.text(PRUMO_TEXT("core", "Design load"))});
    return figure;
}

std::string memberSummary(const MemberStudy& study, Axis axis, const Wording& wording) {
    const CombinationResult& result = study.result;
    std::vector<std::string> sentences{wording.text(
        {"member.utilisation",
         result.failureMode == FailureMode::Instability
             ? PRUMO_TEXT("core", "{load}, general method: utilisation {utilisation}, set by instability.")
             : PRUMO_TEXT("core", "{load}, general method: utilisation {utilisation}, set by a section's strength."),
         {result.combination.label(), {"utilisation", wording.ratio(result.utilisation)}}})};
    if (study.share < 1.0) {
        sentences.push_back(wording.text(
            {"member.share",
             PRUMO_TEXT("core",
                        "There is no stable equilibrium under this load; the last one, at {share} of it, is drawn."),
             {{"share", Quantity{study.share, Dimension::Percent}}}}));
    }
    if (study.planes[axis].isMinimum) {
        sentences.push_back(wording.text(
            PRUMO_TEXT("core", "The minimum moment gives the largest total in this plane, and is drawn.")));
    }
    if (const std::optional<Message> footing = describeFooting(result, axis)) {
        sentences.push_back(wording.text(*footing));
    }
    return fmt::format("{}", fmt::join(sentences, " "));
}

} // namespace prumo::ui
