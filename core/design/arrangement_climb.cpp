#include "core/design/arrangement_climb.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace prumo {
namespace {
constexpr std::size_t mostInOneStep = 1600;
} // namespace

void ArrangementClimb::rate(std::span<const Arrangement> arrangements) {
    std::vector<std::map<Arrangement, double>::iterator> fresh;
    for (const Arrangement& each : arrangements) {
        if (const auto [place, isNew] = m_values.try_emplace(each, 0.0); isNew) {
            fresh.push_back(place);
        }
    }
    forEachInParallel(fresh.size(), [&](std::size_t i) { fresh[i]->second = m_measure(fresh[i]->first); });
}

std::optional<Arrangement> ArrangementClimb::stepFrom(const Arrangement& from, std::vector<Arrangement> to) {
    if (to.empty() || m_values.size() >= m_mostValues) {
        return std::nullopt;
    }
    to.resize(std::min(to.size(), mostInOneStep));
    rate(to);
    const std::vector<Arrangement> farther = strides(from, to);
    rate(farther);
    to.insert(to.end(), farther.begin(), farther.end());
    const auto best = std::ranges::max_element(to, {}, [&](const Arrangement& each) { return m_values.at(each); });
    return m_values.at(*best) > m_values.at(from) ? std::optional(std::move(*best)) : std::nullopt;
}

std::vector<Arrangement> ArrangementClimb::strides(const Arrangement& from, std::vector<Arrangement> rated) const {
    std::erase_if(rated, [&](const Arrangement& each) {
        return each.scheme != from.scheme || m_values.at(each) <= m_values.at(from);
    });
    std::ranges::stable_sort(rated, std::greater{}, [&](const Arrangement& each) { return m_values.at(each); });
    std::vector<Arrangement> found;
    Arrangement stride = from;
    for (std::size_t count = 1; count <= rated.size(); ++count) {
        for (std::size_t choice = 0; choice < from.taken.size(); ++choice) {
            if (stride.taken[choice] == from.taken[choice]) {
                stride.taken[choice] = rated[count - 1].taken[choice];
            }
        }
        if ((std::has_single_bit(count) || count == rated.size()) && m_combiner.isValid(stride)) {
            found.push_back(stride);
        }
    }
    return found;
}

std::vector<Arrangement> ArrangementClimb::twoChangesFrom(const Arrangement& from) const {
    std::vector<Arrangement> found;
    for (const Arrangement& neighbour : m_combiner.neighbours(from)) {
        if (found.size() < mostInOneStep) {
            std::ranges::move(m_combiner.neighbours(neighbour), std::back_inserter(found));
        }
    }
    return found;
}

void ArrangementClimb::climb(const Effort& effort) {
    m_mostValues = m_values.size() + effort.mostMeasurements;
    for (std::optional<Arrangement> at : highest(effort.starts)) {
        while (at) {
            at = stepFrom(*at, m_combiner.neighbours(*at));
        }
    }
    for (std::optional<Arrangement> at : highest(effort.swaps ? 1 : 0)) {
        while (at) {
            const std::optional<Arrangement> near = stepFrom(*at, m_combiner.neighbours(*at));
            at = near ? near : stepFrom(*at, twoChangesFrom(*at));
        }
    }
}

std::vector<Arrangement> ArrangementClimb::above(double value) const {
    std::vector<std::pair<double, const Arrangement*>> ranked;
    for (const auto& [arrangement, measured] : m_values) {
        if (measured > value) {
            ranked.emplace_back(measured, &arrangement);
        }
    }
    std::ranges::stable_sort(ranked, std::greater{}, [](const auto& each) { return each.first; });
    std::vector<Arrangement> found;
    std::ranges::transform(ranked, std::back_inserter(found), [](const auto& each) { return *each.second; });
    return found;
}

std::vector<Arrangement> ArrangementClimb::highest(std::size_t count) const {
    std::vector<Arrangement> found = above(-std::numeric_limits<double>::infinity());
    found.resize(std::min(found.size(), count));
    return found;
}

std::vector<Arrangement> quieteningPaths(const Combiner& combiner, const Arrangement& start) {
    constexpr int mostSteps = 16;
    std::vector<Arrangement> steps;
    for (const Axis axis : bothAxes) {
        const auto loudness = [&](const Arrangement& each) {
            return std::abs(
                forcesOf(combiner.column(), combiner.loadsOf(each), &FactoredLoad::factor).moments[axis].largest());
        };
        Arrangement at = start;
        for (int step = 0; step < mostSteps; ++step) {
            std::vector<Arrangement> others = combiner.neighbours(at);
            std::erase_if(others, [&](const Arrangement& each) { return each.scheme != at.scheme; });
            std::vector<double> moments;
            std::ranges::transform(others, std::back_inserter(moments), loudness);
            const auto quietest = std::ranges::min_element(moments);
            if (quietest == moments.end() || *quietest >= loudness(at)) {
                break;
            }
            at = others[static_cast<std::size_t>(quietest - moments.begin())];
            steps.push_back(at);
        }
    }
    return steps;
}

} // namespace prumo
