#include "core/project/import/stations.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

// Differences below these are an analysis program's rounding.
constexpr double forceNoise = 1.0;  // N
constexpr double momentNoise = 2e4; // N·mm
constexpr double relativeNoise = 1e-3;

constexpr double notablyLowerForce = 0.1;
constexpr double notableBulge = 0.05; // of the largest moment

using Stations = std::span<const StationForces>;

std::optional<double> largestShear(Stations stations, std::optional<double> StationForces::* shear) {
    const auto size = [&](const StationForces& each) { return std::abs((each.*shear).value_or(0.0)); };
    return *std::ranges::max_element(stations, {}, size).*shear;
}

double largestTorque(Stations stations) {
    return std::ranges::max_element(stations, {}, [](const StationForces& each) { return std::abs(each.torque); })
        ->torque;
}

double largerMagnitude(double one, double other) {
    return std::max(std::abs(one), std::abs(other));
}

std::optional<double> largerMagnitude(std::optional<double> one, std::optional<double> other) {
    return one || other ? std::optional(largerMagnitude(one.value_or(0.0), other.value_or(0.0))) : std::nullopt;
}

/// A moment at mid-height is kept only above the line between the ends. Under it, it is where the true ones cross zero.
MomentDiagram largerMagnitude(const MomentDiagram& one, const MomentDiagram& other) {
    MomentDiagram larger{largerMagnitude(one.top, other.top), largerMagnitude(one.bottom, other.bottom)};
    if (const std::optional<double> mid = largerMagnitude(one.mid, other.mid); mid > larger.middle()) {
        larger.mid = mid;
    }
    return larger;
}

std::optional<double> bulgingMiddle(Stations stations, Axis axis) {
    if (stations.size() < 3 || stations.front().station == stations.back().station) {
        return std::nullopt;
    }
    const double height = (stations.front().station + stations.back().station) / 2.0;
    const auto above = std::ranges::lower_bound(stations.subspan(1), height, {}, &StationForces::station);
    const StationForces& below = *(above - 1);
    const double rise = above->station - below.station;
    const double middle =
        std::lerp(below.moment[axis], above->moment[axis], rise > 0.0 ? (height - below.station) / rise : 1.0);
    const MomentDiagram straight{stations.back().moment[axis], stations.front().moment[axis]};
    const double bulge = std::abs(middle - straight.middle());
    const bool isNotable = bulge > std::max(momentNoise, notableBulge * std::abs(straight.largerEnd()));
    return isNotable ? std::optional(middle) : std::nullopt;
}

/// The station between the ends whose moment in this sense exceeds those at both ends, if there is one.
const StationForces* peakOf(Stations stations, Axis axis, double sense) {
    const auto inSense = [&](const StationForces& each) { return sense * each.moment[axis]; };
    const auto peak = std::ranges::max_element(stations, {}, inSense);
    const double ends = std::max({inSense(stations.front()), inSense(stations.back()), 0.0});
    return inSense(*peak) > ends * (1.0 + relativeNoise) + momentNoise ? &*peak : nullptr;
}

bool isNotablyLower(double low, double high) {
    return low < high - forceNoise && (low < 0.0 || low < (1.0 - notablyLowerForce) * high);
}

std::string_view extremeWord(double sense) {
    return sense > 0.0 ? "max" : "min";
}

Load withAxialForce(Load load, double n, double sense) {
    load.name = fmt::format("{} [N {}]", load.name, extremeWord(sense));
    load.n = n;
    return load;
}

bool standsFor(const Load& one, const Load& other) {
    return one.n == other.n && one.moments == other.moments && std::abs(one.torque) >= std::abs(other.torque);
}

/// The extreme of a moment in one sense, at each end; or along the whole member, if it is greater in between.
MomentDiagram extremeMoments(Stations one, Stations other, Axis axis, double sense) {
    const auto extreme = [&](double a, double b) { return sense * std::max(sense * a, sense * b); };
    MomentDiagram ends{extreme(one.back().moment[axis], other.back().moment[axis]),
                       extreme(one.front().moment[axis], other.front().moment[axis])};
    for (const Stations row : {one, other}) {
        const StationForces* peak = peakOf(row, axis, sense);
        if (peak != nullptr && sense * peak->moment[axis] > sense * extreme(ends.top, ends.bottom)) {
            ends = {peak->moment[axis], peak->moment[axis]};
        }
    }
    return ends;
}

} // namespace

Load loadOfStations(Stations stations, const std::string& name) {
    Load load{.name = name, .n = std::max(stations.front().n, stations.back().n)};
    for (const Axis axis : bothAxes) {
        load.moments[axis] = {stations.back().moment[axis], stations.front().moment[axis],
                              bulgingMiddle(stations, axis)};
    }
    load.vx = largestShear(stations, &StationForces::vx);
    load.vy = largestShear(stations, &StationForces::vy);
    load.torque = largestTorque(stations);
    return load;
}

Load spectrumOfStations(Stations stations) {
    std::vector<StationForces> magnitudes(stations.begin(), stations.end());
    for (StationForces& each : magnitudes) {
        each.n = std::abs(each.n);
        each.moment = {std::abs(each.moment.x), std::abs(each.moment.y)};
    }
    Load load = loadOfStations(magnitudes, {});
    load.n = std::ranges::max(magnitudes, {}, &StationForces::n).n;
    for (const Axis axis : bothAxes) {
        if (const StationForces* peak = peakOf(magnitudes, axis, 1.0)) {
            load.moments[axis] = {peak->moment[axis], peak->moment[axis]};
        }
    }
    return largerMagnitudes(load, load);
}

Load largerMagnitudes(Load one, const Load& other) {
    one.n = largerMagnitude(one.n, other.n);
    for (const Axis axis : bothAxes) {
        one.moments[axis] = largerMagnitude(one.moments[axis], other.moments[axis]);
        one.swayMoments[axis] = largerMagnitude(one.swayMoments[axis], other.swayMoments[axis]);
    }
    one.vx = largerMagnitude(one.vx, other.vx);
    one.vy = largerMagnitude(one.vy, other.vy);
    one.torque = largerMagnitude(one.torque, other.torque);
    return one;
}

FurtherLoads furtherLoads(Stations stations, const Load& load) {
    const auto [least, greatest] = std::ranges::minmax(stations, {}, &StationForces::n);
    const bool hasLower = isNotablyLower(least.n, load.n);
    FurtherLoads further;
    if (hasLower) {
        further.otherAxialForces.push_back(withAxialForce(load, least.n, -1.0));
    }
    if (greatest.n > load.n + relativeNoise * std::abs(load.n) + forceNoise) {
        further.otherAxialForces.push_back(withAxialForce(load, greatest.n, 1.0));
    }
    for (const Axis axis : bothAxes) {
        for (const double sense : {1.0, -1.0}) {
            const StationForces* peak = peakOf(stations, axis, sense);
            if (peak == nullptr) {
                continue;
            }
            Load uniform = load;
            uniform.name = fmt::format("{} [M{} {}]", load.name, nameOf(axis), extremeWord(sense));
            uniform.n = greatest.n;
            uniform.moments = {{peak->moment.x, peak->moment.x}, {peak->moment.y, peak->moment.y}};
            further.peaks.push_back(uniform);
            if (hasLower) {
                further.peaks.push_back(withAxialForce(uniform, least.n, -1.0));
            }
        }
    }
    return further;
}

std::vector<Load> combinationsOfExtremes(Stations one, Stations other, const std::string& name,
                                         std::span<const Load> known) {
    std::vector<StationForces> reversed(one.begin(), one.end());
    for (StationForces& station : reversed) {
        station.moment = {-station.moment.x, -station.moment.y};
    }
    other = other.empty() ? Stations(reversed) : other;
    std::vector<StationForces> all(one.begin(), one.end());
    all.insert(all.end(), other.begin(), other.end());
    const auto [least, greatest] = std::ranges::minmax(all, {}, &StationForces::n);
    const bool rowsDifferInN = one.front().n != other.front().n || one.back().n != other.back().n;
    const bool needsLeastN = rowsDifferInN || isNotablyLower(least.n, greatest.n);

    std::vector<Load> corners;
    for (unsigned corner = 0; corner < (needsLeastN ? 8U : 4U); ++corner) {
        const auto sense = [&](unsigned bit) { return (corner & bit) != 0 ? -1.0 : 1.0; };
        Load load{.name = fmt::format("{} [N {}, Mx {}, My {}]", name, extremeWord(sense(4)), extremeWord(sense(2)),
                                      extremeWord(sense(1))),
                  .n = sense(4) > 0.0 ? greatest.n : least.n};
        load.moments = {extremeMoments(one, other, Axis::X, sense(2)), extremeMoments(one, other, Axis::Y, sense(1))};
        load.vx = largestShear(all, &StationForces::vx);
        load.vy = largestShear(all, &StationForces::vy);
        load.torque = largestTorque(all);
        const auto isSame = [&](const Load& each) { return standsFor(each, load); };
        if (std::ranges::none_of(known, isSame) && std::ranges::none_of(corners, isSame)) {
            corners.push_back(std::move(load));
        }
    }
    return corners;
}

} // namespace prumo
