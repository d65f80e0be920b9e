#include "core/studies/sweeps/variation.h"

#include "core/base/input_error.h"
#include "core/codes/registry/working.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/stretch.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// ν is defined with NBR's factors whatever the code, so that every code carries the same loads.
constexpr double conventionalFactor = 1.4;

double axialSumOf(const Column& column, LoadKind kind) {
    double sum = 0.0;
    for (const Load& load : column.loads) {
        sum += load.kind == kind ? load.n : 0.0;
    }
    return sum;
}

double conventionalDesignForce(const Column& column) {
    double force = conventionalFactor * (axialSumOf(column, LoadKind::Permanent) + axialSumOf(column, LoadKind::Live));
    for (const Load& load : column.loads) {
        force = std::max(force, load.isFactored() ? load.n : 0.0);
    }
    return force;
}

bool takesEccentricity(const Load& load) {
    return load.n > 0.0 && !load.traits().isLateral;
}

double largestEccentricity(const Column& column, Axis axis) {
    double largest = 0.0;
    for (const Load& load : column.loads) {
        largest =
            std::max(largest, takesEccentricity(load) ? std::abs(load.totalMoments(axis).largest()) / load.n : 0.0);
    }
    return largest;
}

void scaleMoments(Load& load, Axis axis, double factor) {
    load.scaleMoments(axis, factor);
    if (std::optional<double>& shear = axis == Axis::X ? load.vy : load.vx) {
        *shear *= factor;
    }
}

void scaleLoad(Load& load, double factor) {
    load.n *= factor;
    load.torque *= factor;
    scaleMoments(load, Axis::X, factor);
    scaleMoments(load, Axis::Y, factor);
}

void setSide(Section& section, Axis axis, double side) {
    const Stretch stretch(section);
    PerAxis<double> depth = stretch.depth();
    PerAxis<double> reach = stretch.reach();
    for (const Axis each : bothAxes) {
        if (each == axis || std::holds_alternative<Circle>(section.shape)) {
            reach[each] += (side - depth[each]) / 2.0;
            depth[each] = side;
        }
    }
    section = stretch.applied(std::move(section), depth, reach);
    applyPattern(section);
}

void scaleLengths(Member& member, double factor) {
    factor *= 1.0 - 1e-12; // so that rounding does not carry λ = 90 past a limit of 90
    member.frames = {};    // the effective lengths are what is being set
    member.stretchTo(member.length * factor);
}

/// G + Q stays as it is. Where there is no live load, the permanent ones lend it their shape.
void setLiveToDead(Column& column, double ratio) {
    const double permanent = axialSumOf(column, LoadKind::Permanent);
    const double total = permanent + axialSumOf(column, LoadKind::Live);
    if (axialSumOf(column, LoadKind::Live) <= 0.0) {
        std::erase_if(column.loads, [](const Load& load) { return load.kind == LoadKind::Live; });
        Load live{.id = nextId(column.loads), .name = "Q", .kind = LoadKind::Live, .n = permanent};
        for (const Load& load : column.loads) {
            for (const Axis axis : bothAxes) {
                live.moments[axis] =
                    live.moments[axis] + (load.isPermanent() ? load.totalMoments(axis) : MomentDiagram{});
            }
        }
        column.loads.push_back(std::move(live));
    }
    const double live = axialSumOf(column, LoadKind::Live);
    for (Load& load : column.loads) {
        if (load.isPermanent() || load.kind == LoadKind::Live) {
            scaleLoad(load, total / (1.0 + ratio) * (load.kind == LoadKind::Live ? ratio / live : 1.0 / permanent));
        }
    }
}

/// Each diagram keeps its shape; a load with no moment gets a uniform one.
void setEccentricity(Column& column, Axis axis, double eccentricity) {
    for (Load& load : column.loads) {
        const double largest = std::abs(load.totalMoments(axis).largest());
        if (takesEccentricity(load) && largest > 0.0) {
            scaleMoments(load, axis, load.n * eccentricity / largest);
        } else if (takesEccentricity(load)) {
            load.moments[axis] = {load.n * eccentricity, load.n * eccentricity};
        }
    }
}

void requireParameter(const Column& column, StudyParameter parameter, bool present, Text text) {
    if (!present) {
        throw InputError({.column = column.name},
                         {"study.no-such-parameter", text, {{"symbol", std::string(symbolOf(parameter))}}});
    }
}

} // namespace

Axis mainAxisOf(const Column& column) {
    const SectionProperties properties = propertiesOf(column.section);
    const auto rank = [&](Axis axis) {
        double moment = 0.0;
        for (const Load& load : column.loads) {
            moment = std::max(moment, std::abs(load.totalMoments(axis).largest()));
        }
        const double length = column.member ? column.member->effectiveLength(axis) : 1.0;
        return std::pair(moment / properties.depth[axis], length / properties.radiusOfGyration(axis));
    };
    return rank(Axis::Y) > rank(Axis::X) ? Axis::Y : Axis::X;
}

double parameterValue(const Column& column, StudyParameter parameter, Axis axis) {
    const SectionProperties properties = propertiesOf(column.section);
    const Text needsCompression = PRUMO_TEXT("core", "to vary {symbol}, the column needs a load that compresses it.");
    switch (parameter) {
    case StudyParameter::Fck:
        return column.concrete.fck;
    case StudyParameter::Width:
        return properties.depth.y;
    case StudyParameter::Depth:
        return properties.depth.x;
    case StudyParameter::Slenderness:
        requireParameter(column, parameter, column.member.has_value(),
                         PRUMO_TEXT("core", "to vary {symbol}, the column needs a length."));
        return column.member->effectiveLength(axis) / properties.radiusOfGyration(axis);
    case StudyParameter::LiveToDead:
        requireParameter(column, parameter, axialSumOf(column, LoadKind::Permanent) > 0.0,
                         PRUMO_TEXT("core", "to vary {symbol}, the column needs a permanent load that compresses it."));
        return axialSumOf(column, LoadKind::Live) / axialSumOf(column, LoadKind::Permanent);
    case StudyParameter::AxialRatio:
        requireParameter(column, parameter, conventionalDesignForce(column) > 0.0, needsCompression);
        return conventionalDesignForce(column) / (properties.area * column.concrete.fck / conventionalFactor);
    case StudyParameter::Eccentricity:
        requireParameter(column, parameter, std::ranges::any_of(column.loads, takesEccentricity), needsCompression);
        return largestEccentricity(column, axis) / properties.depth[axis];
    case StudyParameter::SteelRatio:
    case StudyParameter::SteelArea:
        break;
    }
    requireParameter(column, parameter, properties.steelArea > 0.0,
                     PRUMO_TEXT("core", "to vary {symbol}, the column needs bars."));
    return parameter == StudyParameter::SteelRatio ? properties.steelRatio() : properties.steelArea;
}

void setParameter(Column& column, StudyParameter parameter, double value, Axis axis) {
    const double present = parameterValue(column, parameter, axis);
    switch (parameter) {
    case StudyParameter::Fck:
        column.concrete.fck = value;
        break;
    case StudyParameter::Width:
    case StudyParameter::Depth:
        setSide(column.section, parameter == StudyParameter::Depth ? Axis::X : Axis::Y, value);
        break;
    case StudyParameter::Slenderness:
        scaleLengths(*column.member, value / present);
        break;
    case StudyParameter::LiveToDead:
        setLiveToDead(column, value);
        break;
    case StudyParameter::AxialRatio:
        std::ranges::for_each(column.loads, [&](Load& load) { scaleLoad(load, value / present); });
        break;
    case StudyParameter::Eccentricity:
        setEccentricity(column, axis, value * propertiesOf(column.section).depth[axis]);
        break;
    case StudyParameter::SteelRatio:
    case StudyParameter::SteelArea:
        std::ranges::for_each(column.section.bars, [&](Bar& bar) { bar.listedArea = bar.area() * value / present; });
        break;
    }
    workOut(column);
}

} // namespace prumo
