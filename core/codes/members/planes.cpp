#include "core/codes/members/planes.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

double senseOf(double moment) {
    return moment < 0.0 ? -1.0 : 1.0;
}

template <typename Visit>
void forEachChoice(const MomentChoices& choices, bool symmetric, Visit visit) {
    visit(choices.main);
    if (choices.reversed && !(symmetric && std::abs(*choices.reversed) <= std::abs(choices.main))) {
        visit(*choices.reversed);
    }
}

} // namespace

StationMoments endMoments(double applied, double added, double floor) {
    const double sense = senseOf(applied);
    StationMoments result{{applied}, {sense * std::max(std::abs(applied) + added, floor)}};
    if (std::max(added, floor) > std::abs(applied)) {
        result.imperfect.reversed = -sense * std::max(added - std::abs(applied), floor);
    }
    return result;
}

MomentChoices spanMoments(const MomentDiagram& applied, double total, double imperfection) {
    const double sense = senseOf(applied.largest());
    const double largest = std::abs(applied.largest());
    MomentChoices result{sense * total};
    double against = 0.0; // the largest applied moment of the other sense within the span
    for (int i = 1; applied.mid && i < 8; ++i) {
        against = std::max(against, -sense * applied.at(i / 8.0));
    }
    const double againstAtEnd = std::max(-sense * applied.top, -sense * applied.bottom);
    if (imperfection >= largest) {
        result.reversed = -sense * total;
    } else if (against > 0.0 || againstAtEnd > 0.0) {
        const double withinSpan = against > 0.0 ? total - largest + against : 0.0;
        result.reversed = -sense * std::max(withinSpan, total * (againstAtEnd / largest));
    }
    return result;
}

void addStation(std::vector<Demand>& demands, const UltimateSection& section, Station station, double n,
                const PerAxis<StationMoments>& moments) {
    const auto add = [&](std::optional<Axis> imperfection) {
        const auto choices = [&](Axis axis) {
            return axis == imperfection ? moments[axis].imperfect : moments[axis].plain;
        };
        forEachChoice(choices(Axis::X), section.lessMomentIsSafer(Axis::X), [&](double mx) {
            forEachChoice(choices(Axis::Y), section.lessMomentIsSafer(Axis::Y),
                          [&](double my) { demands.push_back({station, {n, mx, my}, false, imperfection}); });
        });
    };
    bool anyImperfection = false;
    for (const Axis axis : bothAxes) {
        const auto& [plain, imperfect] = moments[axis];
        if (imperfect.main != plain.main || imperfect.reversed != plain.reversed) {
            add(axis);
            anyImperfection = true;
        }
    }
    // With unequal faces a smaller moment can fail where a larger one passes, so the plain pair is kept.
    if (!anyImperfection || !section.lessMomentIsSafer(Axis::X) || !section.lessMomentIsSafer(Axis::Y)) {
        add(std::nullopt);
    }
}

void addEnds(std::vector<Demand>& demands, const UltimateSection& section, const Actions& actions) {
    const auto& [x, y] = actions.moments;
    addStation(demands, section, Station::Top, actions.n, {endMoments(x.top), endMoments(y.top)});
    addStation(demands, section, Station::Bottom, actions.n, {endMoments(x.bottom), endMoments(y.bottom)});
}

MemberResponse firstOrderResponse(const UltimateSection& section, const Actions& actions) {
    MemberResponse response{.n = actions.n};
    PerAxis<StationMoments> span;
    for (const Axis axis : bothAxes) {
        const MomentDiagram& applied = actions.moments[axis];
        const double largest = std::abs(applied.largest());
        setMoments(response.planes[axis], applied, largest, largest);
        span[axis].plain = span[axis].imperfect = spanMoments(applied, largest);
    }
    addEnds(response.demands, section, actions);
    if (hasTransverseLoad(actions)) {
        addStation(response.demands, section, Station::Span, actions.n, span);
    }
    return response;
}

void setMoments(PlaneResult& plane, const MomentDiagram& applied, double withImperfection, double total) {
    plane.sense = senseOf(applied.largest());
    plane.firstOrder = std::abs(applied.largest());
    plane.imperfection =
        std::clamp(withImperfection, plane.firstOrder, std::max(total, plane.firstOrder)) - plane.firstOrder;
    plane.secondOrder = std::max(total - plane.firstOrder - plane.imperfection, 0.0);
    plane.total = total;
}

PlaneGeometry planeGeometry(const Member& member, const SectionProperties& gross, Axis axis, bool momentsHoldDrift) {
    const bool asBraced = member.support[axis] == Support::Sway && momentsHoldDrift;
    const double length = asBraced ? member.bracedLength(axis) : member.effectiveLength(axis);
    return {length, length / gross.radiusOfGyration(axis), !asBraced && member.support[axis] != Support::Braced,
            asBraced};
}

MemberResponse joinPlanes(const UltimateSection& section, double n, const PlaneResponse& x, const PlaneResponse& y) {
    MemberResponse response{.n = n, .planes = {x.result, y.result}};
    if (!x.result.total || !y.result.total) {
        response.equilibrium = Equilibrium::Unstable;
        return response;
    }
    response.demands.reserve(6);
    addStation(response.demands, section, Station::Top, n, {x.top, y.top});
    addStation(response.demands, section, Station::Bottom, n, {x.bottom, y.bottom});
    if (x.needsSpan || y.needsSpan) {
        addStation(response.demands, section, Station::Span, n, {x.span, y.span});
    }
    return response;
}

PlaneResponse plainPlane(const PlaneGeometry& geometry, const MomentDiagram& applied, const MomentDiagram& moments) {
    const double largest = std::abs(moments.largest());
    const MomentChoices span = spanMoments(moments, largest);
    PlaneResponse plane{{geometry.effectiveLength, geometry.slenderness},
                        endMoments(moments.top),
                        {span, span},
                        endMoments(moments.bottom),
                        moments.mid.has_value()};
    const double firstOrder = std::abs(applied.largest());
    setMoments(plane.result, applied, firstOrder, maxOf(largest, firstOrder));
    return plane;
}

double smallerMoment(const MomentDiagram& moments) {
    if (moments.mid) {
        return std::abs(moments.largest());
    }
    return (moments.largerEnd() < 0.0 ? -moments.smallerEnd() : moments.smallerEnd()) + 0.0;
}

} // namespace prumo
