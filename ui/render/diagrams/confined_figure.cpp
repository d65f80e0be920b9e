#include "ui/render/diagrams/confined_figure.h"

#include "core/check/ductility.h"

#include <algorithm>

namespace prumo::ui {
namespace {

Series confinedSeries(Series::Kind kind, const std::vector<ConfinedPoint>& points, std::string name, Style style) {
    Series series{.kind = kind, .name = std::move(name), .style = style};
    for (const ConfinedPoint& point : points) {
        series.points.push_back({point.curvature, point.moment});
    }
    return series;
}

} // namespace

Figure confinedFigure(const ConfinedBending& bending, const Wording& wording) {
    Figure figure{.x = figureAxis("1/r", Dimension::Curvature, wording),
                  .y = figureAxis("M", Dimension::Moment, wording),
                  .decimalMark = wording.decimalMark};
    figure.x.includesZero = figure.y.includesZero = true;
    const auto words = [&](Text text, Argument argument) {
        return wording.text({"ductility.figure", text, {std::move(argument)}});
    };
    const auto mark = [&](const ConfinedPoint& point, const std::string& series, Style style, std::string label) {
        figure.series.push_back(confinedSeries(Series::Kind::Points, {point}, series, style));
        figure.series.back().points.front().tip = label;
        figure.labels.push_back({point.curvature, point.moment, std::move(label), style.hue, series});
    };
    const ConfinedCurve& curve = bending.curve;
    const std::string confined = words(PRUMO_TEXT("core", "Confined: ductility {ductility}"),
                                       {"ductility", wording.fixed(bending.ductility, 1)});
    const std::string unconfined = words(PRUMO_TEXT("core", "Unconfined: ductility {ductility}"),
                                         {"ductility", wording.fixed(bending.unconfinedDuctility, 1)});
    const double plateau = std::max(curve.nominal.moment, curve.firstYield.moment);
    constexpr double roomForLabels = 1.15;
    figure.y.high = roomForLabels * std::ranges::max(curve.points, {}, &ConfinedPoint::moment).moment;

    figure.series = {
        confinedSeries(Series::Kind::Line, bending.unconfined, unconfined, {.hue = Hue::Orange, .broad = true}),
        confinedSeries(Series::Kind::Line, curve.points, confined, {Hue::Blue}),
        confinedSeries(Series::Kind::Line,
                       {{}, {bending.yieldCurvature, plateau}, {curve.ultimate().curvature, plateau}},
                       words(PRUMO_TEXT("core", "Idealised: yields at {curvature}"),
                             {"curvature", Quantity{bending.yieldCurvature, Dimension::Curvature}}),
                       {.hue = Hue::Grey, .dash = Dash::Dashed, .thin = true})};
    mark(curve.ultimate(), confined, {Hue::Blue, Marker::Square},
         words(PRUMO_TEXT("core", "Ultimate: {cause}"), {"cause", namesOf(curve.end).label}));
    mark(curve.nominal, confined, {Hue::Blue, Marker::Diamond},
         "Mn = " + wording.quantity({curve.nominal.moment, Dimension::Moment}));
    mark(curve.firstYield, confined, {Hue::Blue, Marker::Circle},
         words(PRUMO_TEXT("core", "First yield, {moment}"),
               {"moment", Quantity{curve.firstYield.moment, Dimension::Moment}}));
    if (!bending.unconfined.empty()) {
        mark(bending.unconfined.back(), unconfined, {Hue::Orange, Marker::Triangle},
             wording.text(PRUMO_TEXT("core", "Unconfined limit")));
    }

    figure.notes = {
        words(PRUMO_TEXT("core", "For understanding only: it uses unfactored strengths, at an axial force of {n}, and "
                                 "changes no verdict."),
              {"n", Quantity{bending.n, Dimension::Force}}),
        (bending.concrete.effectiveness > 0.0
             ? words(PRUMO_TEXT("core", "The ties bring the core's strength to {strength}."),
                     {"strength", Quantity{bending.concrete.core.strength, Dimension::Stress}})
             : wording.text(
                   PRUMO_TEXT("core", "The ties or the held bars are too far apart to strengthen the core."))) +
            " " + wording.text(bending.describeEnd())};
    return figure;
}

} // namespace prumo::ui
