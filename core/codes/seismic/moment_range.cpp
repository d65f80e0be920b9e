#include "core/codes/seismic/moment_range.h"

#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <boost/math/tools/minima.hpp>

namespace prumo {
namespace {

double momentAt(const UltimateSection& section, Axis axis, double sense, double n) {
    Forces load{n};
    load.moment(axis) = sense * 1e6;
    const std::optional<UltimateState> state = momentCapacity(section, load);
    return state ? std::abs(state->forces.moment(axis)) : 0.0;
}

std::span<const double> sensesAbout(const UltimateSection& section, Axis axis) {
    static constexpr std::array senses{1.0, -1.0};
    return std::span(senses).first(section.isSymmetricAbout(axis) ? 1 : 2);
}

} // namespace

/// The diagram has one peak. A few even steps find it past any stretch that the section cannot carry.
MomentAtForce peakMomentOver(const UltimateSection& section, Axis axis, Range forces) {
    constexpr int steps = 4;
    constexpr int bits = 10;
    MomentAtForce largest{0.0, forces.low};
    for (const double sense : sensesAbout(section, axis)) {
        const auto lessMoment = [&](double step) {
            return -momentAt(section, axis, sense, std::lerp(forces.low, forces.high, step / steps));
        };
        std::array<double, steps + 1> values{};
        for (std::size_t step = 0; step < values.size(); ++step) {
            values.at(step) = lessMoment(static_cast<double>(step));
        }
        const auto peak = std::ranges::min_element(values);
        const auto at = static_cast<double>(peak - values.begin());
        const auto [where, between] = boost::math::tools::brent_find_minima(lessMoment, std::max(at - 1.0, 0.0),
                                                                            std::min<double>(at + 1.0, steps), bits);
        largest = std::ranges::max({largest, MomentAtForce{-*peak, std::lerp(forces.low, forces.high, at / steps)},
                                    MomentAtForce{-between, std::lerp(forces.low, forces.high, where / steps)}},
                                   {}, &MomentAtForce::moment);
    }
    return largest;
}

MomentAtForce leastMomentOver(const UltimateSection& section, Axis axis, Range forces) {
    MomentAtForce least{std::numeric_limits<double>::infinity(), forces.low};
    for (const double sense : sensesAbout(section, axis)) {
        for (const double n : {forces.low, forces.high}) {
            if (const double moment = momentAt(section, axis, sense, n); moment < least.moment) {
                least = {moment, n};
            }
        }
    }
    return least;
}

} // namespace prumo
