#include "ui/render/fire/fire_figures.h"

#include "core/codes/fire/fire_wording.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

bool failsInStudy(const FireStudy& study) {
    return study.resistance < FireResult::longestTime;
}

Series hotEnvelope(const FireInstant& instant, Axis axis, Style style, const Wording& wording) {
    Series series{.kind = Series::Kind::Area, .name = minutesText(instant.minutes, wording), .style = style};
    series.points.reserve(instant.diagram[axis].size());
    for (const Forces& forces : instant.diagram[axis]) {
        series.points.push_back({forces.moment(axis), forces.n});
    }
    return series;
}

Figure figureThroughTime(const FireStudy& study, FigureAxis y, const Wording& wording) {
    Figure figure{.x = figureAxis(wording.text(PRUMO_TEXT("core", "Time")), Dimension::Duration, wording),
                  .y = std::move(y),
                  .decimalMark = wording.decimalMark};
    figure.x.low = 0.0;
    figure.x.high = 1.03 * study.lastTime;
    figure.y.includesZero = true;
    figure.lines.push_back({true, study.required, wording.text(PRUMO_TEXT("core", "Required")), Hue::Ink});
    return figure;
}

void markFailureInFire(Figure& figure, FigurePoint place, std::string label) {
    figure.labels.push_back({place.x, place.y, std::move(label), Hue::Red});
    figure.series.push_back({.kind = Series::Kind::Points,
                             .style = {.hue = Hue::Red, .marker = Marker::Cross, .markerSize = 9.0},
                             .points = {std::move(place)},
                             .key = "failure"});
}

} // namespace

Figure hotDiagramFigure(const FireStudy& study, const FireInstant& instant, Axis axis, const Wording& wording) {
    Figure figure{.x = figureAxis("M" + axisNameInFire(study, axis), Dimension::Moment, wording),
                  .y = figureAxis(axialLetter(wording), Dimension::Force, wording),
                  .decimalMark = wording.decimalMark};
    Series cold = hotEnvelope(study.at(0.0), axis, {.hue = Hue::Grey, .thin = true}, wording);
    cold.key = "cold";
    Series hot = hotEnvelope(instant, axis, {Hue::Orange}, wording);
    hot.key = "hot";
    hot.setsRange = false;
    Series path{.style = {.hue = Hue::Blue, .thin = true}, .key = "path"};
    for (const auto& [minutes, forces] : study.demands) {
        path.points.push_back({forces.moment(axis), forces.n});
    }
    figure.series = {std::move(cold), std::move(hot), path};
    if (const std::optional<Forces>& demand = instant.demand) {
        const FigurePoint place{demand->moment(axis), demand->n};
        figure.labels.push_back({place.x, place.y, wording.text(PRUMO_TEXT("core", "Load")), Hue::Blue});
        figure.series.push_back({.kind = Series::Kind::Points,

                                 .style = {.hue = Hue::Blue, .markerSize = 8.0},
                                 .points = {place},
                                 .key = "load",
                                 .setsRange = false});
    } else if (!path.points.empty()) {
        markFailureInFire(figure, path.points.back(), wording.text(PRUMO_TEXT("core", "Collapse")));
    } else {
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "The column does not stand even before the fire.")));
    }
    return figure;
}

Figure capacityInFireFigure(const FireStudy& study, const Wording& wording) {
    const double n = study.demands.empty() ? study.governing.actions.n : study.demands.front().second.n;
    const bool isPressed = n > 0.0;
    const double load = isPressed ? n : 1.0;
    Figure figure = figureThroughTime(
        study,
        isPressed ? figureAxis(wording.text(PRUMO_TEXT("core", "Capacity")), Dimension::Force, wording)
                  : figureAxis(wording.text(PRUMO_TEXT("core", "Capacity over load")), Dimension::None, wording),
        wording);
    Series capacity{.style = {Hue::Blue}, .key = "capacity"};
    for (const FireSample& sample : study.samples) {
        capacity.points.push_back({sample.minutes, sample.loadFactor.value_or(NAN) * load});
    }
    figure.series.push_back(std::move(capacity));
    figure.lines.push_back({false, load});
    if (failsInStudy(study)) {
        markFailureInFire(figure, {study.resistance, load}, minutesText(study.resistance, wording));
    }
    figure.labels.push_back({0.02 * study.lastTime, load, wording.text(PRUMO_TEXT("core", "Load")), Hue::Grey});
    return figure;
}

Figure deflectionInFireFigure(const FireStudy& study, const Wording& wording) {
    Figure figure = figureThroughTime(
        study, figureAxis(wording.text(PRUMO_TEXT("core", "Deflection")), Dimension::Length, wording), wording);
    std::optional<FigurePoint> last;
    for (const Axis axis : bothAxes) {
        Series series{.name = wording.text(
                          {"fire.plane", PRUMO_TEXT("core", "About {axis}"), {{"axis", axisNameInFire(study, axis)}}}),
                      .style = axis == Axis::X ? Style{Hue::Blue} : Style{.hue = Hue::Green, .dash = Dash::Dashed},
                      .key = std::string("about-").append(nameOf(axis))};
        for (const FireSample& sample : study.samples) {
            if (sample.planes) {
                series.points.push_back({sample.minutes, (*sample.planes)[axis].deflection});
            }
        }
        if (!series.points.empty() && (!last || series.points.back().y > last->y)) {
            last = series.points.back();
        }
        figure.series.push_back(std::move(series));
    }
    if (last && failsInStudy(study)) {
        markFailureInFire(figure, *last, wording.quantity({last->y, Dimension::Length}));
    }
    return figure;
}

Axis governingAxisInFire(const FireStudy& study) {
    if (study.demands.empty()) {
        return Axis::X;
    }
    const FireInstant first = study.at(0.0);
    const auto shareAbout = [&](Axis axis) {
        double largest = 1.0;
        for (const Forces& forces : first.diagram[axis]) {
            largest = std::max(largest, std::abs(forces.moment(axis)));
        }
        return std::abs(study.demands.back().second.moment(axis)) / largest;
    };
    return shareAbout(Axis::Y) > shareAbout(Axis::X) ? Axis::Y : Axis::X;
}

std::string axisNameInFire(const FireStudy& study, Axis axis) {
    return std::string(nameOf(axis)).append(study.principalAngle == 0.0 ? "" : "′");
}

std::string minutesText(double minutes, const Wording& wording) {
    return wording.quantity(timeInFire(minutes));
}

} // namespace prumo::ui
