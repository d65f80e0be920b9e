#include "ui/render/research/chart_figure.h"

#include "core/codes/registry/registry.h"
#include "core/model/section/stretch.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::ui {
namespace {

Series contourSeries(const DesignChart::Contour& contour, std::string name, Style style) {
    Series series{.name = std::move(name), .style = style};
    for (const Point& point : contour.points) {
        series.points.push_back({point.x, point.y});
    }
    return series;
}

/// Where the contours lie furthest apart: at the largest moment, or on the diagonal.
Point labelPlaceOf(const DesignChart::Contour& contour, bool biaxial) {
    return std::ranges::max(contour.points, {},
                            [&](Point point) { return biaxial ? std::min(point.x, point.y) : point.x; });
}

Message validityOf(const DesignChart& chart, const Column& column, const Wording& wording) {
    const Stretch stretch(column.section);
    const auto inset = [&](Axis axis) { return wording.fixed(0.5 - stretch.reach()[axis] / stretch.depth()[axis], 3); };
    return {"chart.validity",
            PRUMO_TEXT("core", "{code}; fck = {fck}, fcd = {fcd}, fyd = {fyd}; the {bars} bars of {column}, with "
                               "d′/h = {insetH} and d′/b = {insetB}."),
            {{"code", std::string(codeOf(column).info().name)},
             {"fck", Quantity{column.concrete.fck, Dimension::Stress}},
             {"fcd", Quantity{chart.fcd, Dimension::Stress}},
             {"fyd", Quantity{chart.fyd, Dimension::Stress}},
             {"bars", std::to_string(column.section.bars.size())},
             {"column", column.name},
             {"insetH", inset(Axis::X)},
             {"insetB", inset(Axis::Y)}}};
}

FigureAxis momentRatioAxis(const DesignChart& chart, Axis axis) {
    return {.title = axis == Axis::X ? "μx = Mx/(Ac·h·fcd)" : "μy = My/(Ac·b·fcd)",
            .low = chart.mirrored[axis] ? std::optional(0.0) : std::nullopt};
}

void addChartLoads(Figure& figure, const DesignChart& chart, const Wording& wording) {
    Series others{Series::Kind::Points,
                  wording.text(PRUMO_TEXT("core", "Other combinations")),
                  {.hue = Hue::Orange, .marker = Marker::Circle, .hollow = true, .markerSize = 6.0}};
    Series governing{Series::Kind::Points,
                     wording.text(PRUMO_TEXT("core", "Governing load")),
                     {.hue = Hue::Red, .marker = Marker::Diamond, .markerSize = 10.0}};
    for (const DesignChart::Mark& load : chart.loads) {
        const std::string place =
            fmt::format("({}; {})", wording.fixed(load.point.x, 3), wording.fixed(load.point.y, 3));
        (load.governs ? governing : others)
            .points.push_back({load.point.x, load.point.y, -1, load.combination + " " + place});
        if (load.governs) {
            governing.name.append(" ").append(place);
        }
    }
    for (Series* series : {&others, &governing}) {
        if (!series->points.empty()) {
            figure.series.push_back(std::move(*series));
        }
    }
}

} // namespace

Figure chartFigure(const DesignChart& chart, const Column& column, const Wording& wording) {
    const bool biaxial = chart.settings.kind == ChartSettings::Kind::Biaxial;
    const Message title{"chart.title",
                        biaxial ? PRUMO_TEXT("core", "Design chart μx–μy at ν = {nu}")
                                : PRUMO_TEXT("core", "Design chart ν–μ–ω, about {axis}"),
                        {{"nu", wording.trimmed(chart.settings.axialRatio.value_or(0.0), 3)},
                         {"axis", std::string(nameOf(chart.settings.axis))}}};
    Figure figure{.title = wording.text(title),
                  .x = momentRatioAxis(chart, biaxial ? Axis::X : chart.settings.axis),
                  .y = biaxial ? momentRatioAxis(chart, Axis::Y) : FigureAxis{.title = "ν = N/(Ac·fcd)"},
                  .notes = {wording.text(validityOf(chart, column, wording))},
                  .emptyText = wording.text(PRUMO_TEXT("core", "None of these amounts of steel carries this ν.")),
                  .decimalMark = wording.decimalMark};
    for (const DesignChart::Contour& contour : chart.contours) {
        if (!contour.points.empty()) {
            const Point place = labelPlaceOf(contour, biaxial);
            figure.series.push_back(contourSeries(contour, "ω = As·fyd/(Ac·fcd)", {.thin = true}));
            figure.labels.push_back(
                {place.x, place.y, wording.fixed(contour.omega, 1), Hue::Ink, figure.series.back().name});
        }
    }
    if (!chart.own.points.empty()) {
        const Message own{"chart.own-steel",
                          PRUMO_TEXT("core", "This column, ω = {omega}"),
                          {{"omega", wording.fixed(chart.own.omega, 3)}}};
        figure.series.push_back(
            contourSeries(chart.own, wording.text(own), {.hue = Hue::Blue, .paperDash = Dash::Dashed}));
    }
    addChartLoads(figure, chart, wording);
    for (const Message& note : chart.notes) {
        figure.notes.push_back(wording.text(note));
    }
    return figure;
}

} // namespace prumo::ui
