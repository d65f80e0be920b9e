#include "core/codes/common/detailing/shear_legs.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

/// Bars that could take a cross-tie, by their place across the width.
using LegPlaces = std::map<double, std::size_t>;

double acrossWidth(Point point, Axis axis) {
    return axis == Axis::X ? point.x : point.y;
}

/// A bar counts only if it is clear of both legs, which leaves out those that a leg holds already.
LegPlaces placesBetween(const DetailedColumn& detailed, Axis axis, double from, double to) {
    LegPlaces places;
    for (const BarFace& face : detailed.faces.faces) {
        for (const std::size_t i : liesAcrossShear(face, axis) ? face.bars : std::vector<std::size_t>{}) {
            const Bar& bar = detailed.column.section.bars[i];
            const double place = acrossWidth(centreOf(bar), axis);
            if (place - from > bar.diameter && to - place > bar.diameter &&
                std::ranges::count(detailed.faces.cornerBars, i) == 0) {
                places.try_emplace(place, i);
            }
        }
    }
    return places;
}

/// Each leg as far from the last as the limit allows, or at the next bar where none is that near.
std::vector<double> longestStrides(const LegPlaces& places, double from, double to, double limit) {
    std::vector<double> legs{from};
    while (to - legs.back() > limit) {
        auto next = places.upper_bound(legs.back() + limit);
        if (next != places.upper_bound(legs.back())) {
            --next;
        }
        if (next == places.end()) {
            break;
        }
        legs.push_back(next->first);
    }
    legs.push_back(to);
    return legs;
}

std::vector<double> spreadEvenly(const LegPlaces& places, std::vector<double> legs) {
    const double stride = (legs.back() - legs.front()) / static_cast<double>(legs.size() - 1);
    for (std::size_t i = 1; i + 1 < legs.size(); ++i) {
        const double aim = legs.front() + stride * static_cast<double>(i);
        legs[i] =
            std::ranges::min_element(places, {}, [aim](const auto& each) { return std::abs(each.first - aim); })->first;
    }
    return legs;
}

} // namespace

bool liesAcrossShear(const BarFace& face, Axis axis) {
    constexpr double leastCosine = 0.9; // a chamfer is not such a face
    return std::abs(acrossWidth(face.along, axis)) > leastCosine;
}

std::vector<double> legsAcross(const DetailedColumn& detailed, const TieLayout& layout, Axis axis) {
    const Section& section = detailed.column.section;
    std::vector<double> legs{DetailingLimits::none, -DetailingLimits::none};
    for (const Bar& bar : section.bars) { // the perimeter tie wraps the outermost bars
        const double toTie = (bar.diameter + section.ties->diameter) / 2.0;
        legs.front() = std::min(legs.front(), acrossWidth(centreOf(bar), axis) - toTie);
        legs.back() = std::max(legs.back(), acrossWidth(centreOf(bar), axis) + toTie);
    }
    for (const CrossTie& tie : layout.crossTies) {
        const bool runsAlongY = std::abs(tie.to.y - tie.from.y) > std::abs(tie.to.x - tie.from.x);
        if (section.ties->crossTies && runsAlongY == (axis == Axis::X)) {
            legs.push_back(acrossWidth(tie.from, axis));
        }
    }
    std::ranges::sort(legs);
    return legs;
}

double widestGap(std::span<const double> legs) {
    double widest = 0.0;
    for (std::size_t i = 1; i < legs.size(); ++i) {
        widest = std::max(widest, legs[i] - legs[i - 1]);
    }
    return widest;
}

std::vector<std::size_t> barsForLegs(const DetailedColumn& detailed, std::span<const double> legs, Axis axis,
                                     double limit) {
    std::vector<std::size_t> bars;
    for (std::size_t gap = 1; gap < legs.size(); ++gap) {
        const LegPlaces places = placesBetween(detailed, axis, legs[gap - 1], legs[gap]);
        std::vector<double> chosen = longestStrides(places, legs[gap - 1], legs[gap], limit);
        if (std::vector<double> even = spreadEvenly(places, chosen); widestGap(even) <= limit) {
            chosen = std::move(even);
        }
        for (std::size_t i = 1; i + 1 < chosen.size(); ++i) {
            bars.push_back(places.at(chosen[i]));
        }
    }
    return bars;
}

} // namespace prumo
