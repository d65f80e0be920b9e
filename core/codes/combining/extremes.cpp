#include "core/codes/combining/extremes.h"

#include "core/model/section/geometry.h"

namespace prumo {
namespace {

/// What a direction takes of one plane's moments, and of the shear that a load gives with them.
struct PlaneWeights {
    double top = 0.0;
    double middle = 0.0;
    double bottom = 0.0;
    double shear = 0.0;

    [[nodiscard]] PlaneWeights times(double factor) const {
        return {top * factor, middle * factor, bottom * factor, shear * factor};
    }
};

constexpr auto atEachStation = std::to_array<PlaneWeights>(
    {{.top = 1.0}, {.top = -1.0}, {.middle = 1.0}, {.middle = -1.0}, {.bottom = 1.0}, {.bottom = -1.0}});

ForceDirection directionOf(double onForce, const PerAxis<PlaneWeights>& planes) {
    return [=](const Load& load) {
        double weight = onForce * load.n;
        for (const Axis axis : bothAxes) {
            const MomentDiagram moments = load.totalMoments(axis);
            const PlaneWeights& plane = planes[axis];
            weight += plane.top * moments.top + plane.middle * moments.middle() + plane.bottom * moments.bottom +
                      plane.shear * givenShear(load, axis).value_or(0.0);
        }
        return weight;
    };
}

std::vector<ForceDirection> plainDirections() {
    std::vector<ForceDirection> directions{directionOf(1.0, {}), directionOf(-1.0, {})};
    for (const PlaneWeights& station : atEachStation) {
        directions.push_back(directionOf(0.0, {station, {}}));
        directions.push_back(directionOf(0.0, {{}, station}));
    }
    return directions;
}

/// A moment counts as the force that gives it over the section's depth.
void addBending(std::vector<ForceDirection>& directions, const PerAxis<double>& depth) {
    std::vector<PlaneWeights> stations(atEachStation.begin(), atEachStation.end());
    stations.emplace_back();
    for (const double onForce : {-0.5, -0.2, 0.0, 0.15, 0.4, 1.0}) {
        for (const PlaneWeights& x : stations) {
            for (const PlaneWeights& y : stations) {
                directions.push_back(directionOf(onForce, {x.times(1.0 / depth.x), y.times(1.0 / depth.y)}));
            }
        }
    }
}

/// The slope of the moments at either end, with a given shear in either sense, since its sign follows no convention.
void addShear(std::vector<ForceDirection>& directions, double length) {
    std::vector<PlaneWeights> shears;
    for (const PlaneWeights& slope : {PlaneWeights{3.0, -4.0, 1.0}, PlaneWeights{-1.0, 4.0, -3.0}}) {
        for (const double sense : {1.0, -1.0}) {
            for (const double given : {1.0, -1.0}) {
                shears.push_back(slope.times(sense / length));
                shears.back().shear = given;
            }
        }
    }
    for (const double onForce : {-0.3, -0.12, -0.05, 0.0, 0.1, 0.5}) {
        for (const PlaneWeights& shear : shears) {
            directions.push_back(directionOf(onForce, {shear, {}}));
            directions.push_back(directionOf(onForce, {{}, shear}));
            directions.push_back(directionOf(onForce, {shear, shear}));
            directions.push_back(directionOf(onForce, {shear, shear.times(-1.0)}));
        }
    }
}

/// Each of these directions with the torque in either sense, as the shear that gives it over half the least side.
void addTorque(std::vector<ForceDirection>& directions, std::size_t from, double leastSide) {
    std::vector<ForceDirection> mixed(directions.begin() + static_cast<std::ptrdiff_t>(from), directions.end());
    mixed.push_back(directionOf(0.0, {}));
    for (const ForceDirection& direction : mixed) {
        for (const double onTorque : {2.0 / leastSide, -2.0 / leastSide}) {
            directions.emplace_back([=](const Load& load) { return direction(load) + onTorque * load.torque; });
        }
    }
}

} // namespace

std::vector<Arrangement> plainExtremes(const Combiner& combiner) {
    std::vector<ForceDirection> directions = plainDirections();
    if (combiner.column().hasTorque()) {
        addTorque(directions, directions.size(), 1.0);
    }
    return combiner.farthest(directions);
}

std::vector<Arrangement> extremes(const Combiner& combiner) {
    const Column& column = combiner.column();
    std::vector<ForceDirection> directions = plainDirections();
    addBending(directions, propertiesOf(column.section).depth);
    const std::size_t firstShear = directions.size();
    addShear(directions, column.member ? column.member->length : std::numeric_limits<double>::infinity());
    if (column.hasTorque()) {
        addTorque(directions, firstShear, propertiesOf(column.section).leastSide());
    }
    return combiner.farthest(directions);
}

/// A ratio is no direction. But whichever arrangement reaches farthest along M − e·N has a larger ratio than e, unless
/// none has (Dinkelbach's method).
std::vector<Arrangement> mostEccentric(const Combiner& combiner) {
    constexpr int anglesInHalfATurn = 8;
    std::vector<Arrangement> found;
    for (const PlaneWeights& station : atEachStation) {
        for (int i = 0; i < anglesInHalfATurn; ++i) {
            const double angle = std::numbers::pi * i / anglesInHalfATurn;
            const PerAxis<PlaneWeights> planes{station.times(std::cos(angle)), station.times(std::sin(angle))};
            const ForceDirection momentOf = directionOf(0.0, planes);
            std::optional<Arrangement> best;
            for (double eccentricity = 0.0;;) {
                const std::vector<Arrangement> next = combiner.farthest(std::array{directionOf(-eccentricity, planes)});
                double force = 0.0;
                double moment = 0.0;
                for (const FactoredLoad& each :
                     next.empty() ? std::vector<FactoredLoad>{} : combiner.loadsOf(next.front())) {
                    force += each.factor * combiner.column().loads[each.index].n;
                    moment += each.factor * momentOf(combiner.column().loads[each.index]);
                }
                if (force <= 0.0 || !(moment / force > eccentricity)) {
                    break;
                }
                eccentricity = moment / force;
                best = next.front();
            }
            if (best && std::ranges::count(found, *best) == 0) {
                found.push_back(std::move(*best));
            }
        }
    }
    return found;
}

} // namespace prumo
