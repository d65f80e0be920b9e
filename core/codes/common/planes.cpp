#include "core/codes/common/planes.h"

namespace prumo {

PlaneGeometry planeGeometry(const Member& member, const SectionProperties& gross, Axis axis, bool momentsHoldDrift) {
    const bool asBraced = member.support[axis] == Support::Sway && momentsHoldDrift;
    const double length = asBraced ? member.bracedLength(axis) : member.effectiveLength(axis);
    return {length, length / gross.radiusOfGyration(axis), !asBraced && member.support[axis] != Support::Braced};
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
