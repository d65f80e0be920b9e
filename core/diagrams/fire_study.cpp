#include "core/diagrams/fire_study.h"

#include "core/base/parallel.h"
#include "core/check/fire_doubts.h"
#include "core/check/prepared_fire.h"
#include "core/codes/fire/advanced.h"
#include "core/codes/fire/fire_wording.h"
#include "core/codes/fire/hot_analysis.h"

#include <numbers>

namespace prumo {
namespace {

constexpr double anyShare = 1e6;

/// At equal steps, with the required time, and closing in on a failure.
std::vector<Tick> ticksToSample(const FireStudy& study, int steps, bool closesIn) {
    const Tick last = tickOf(study.lastTime);
    std::vector ticks{tickOf(study.required)};
    for (int i = 0; i <= steps; ++i) {
        ticks.push_back(last * i / steps);
    }
    ticks.push_back(last / steps / 2);
    for (Tick early = 0; closesIn && early < last / steps; early = 3 * early + 2) {
        ticks.push_back(std::max(tickOf(study.resistance) - early, 0));
    }
    std::ranges::sort(ticks);
    ticks.erase(std::unique(ticks.begin(), ticks.end()), ticks.end());
    return ticks;
}

/// One run under the whole load, and what it carries at each tick.
struct RunHistory {
    HotPath held;
    std::vector<std::optional<double>> loadFactors;
};

RunHistory historyOf(const HeatedSection& section, const MemberProblem& problem, std::span<const Tick> ticks,
                     const Progress& progress) {
    constexpr double leastShare = 1e-3;
    HotMemberSolver solver(section);
    RunHistory history{solver.heat(problem, 1.0, ticks)};
    HotPath lighter = history.held;
    double share = 1.0;
    for (const Tick tick : ticks) {
        progress.throwIfCancelled();
        while (lighter.stateAt(tick) == nullptr && share > leastShare) {
            share /= 2.0;
            lighter = solver.heat(problem, share, ticks);
        }
        const MemberState* state = lighter.stateAt(tick);
        history.loadFactors.push_back(
            state != nullptr ? std::optional(solver.raise(problem, tick, *state, anyShare).state.share) : std::nullopt);
    }
    return history;
}

void widenDemand(Forces& demand, const MemberProblem& problem, const MemberState& state) {
    for (std::size_t station = 0; station <= memberIntervals; ++station) {
        const Forces forces = stationForces(problem, state, station);
        demand.n = forces.n;
        for (const Axis axis : bothAxes) {
            if (std::abs(forces.moment(axis)) > std::abs(demand.moment(axis))) {
                demand.moment(axis) = forces.moment(axis);
            }
        }
    }
}

void addSamples(FireStudy& study, const HeatedSection& section, std::span<const HotRun> runs,
                const Progress& progress) {
    constexpr int steps = 24;
    const std::vector<Tick> ticks = ticksToSample(study, steps, true);
    std::vector<RunHistory> histories(runs.size());
    forEachInParallel(runs.size(),
                      [&](std::size_t i) { histories[i] = historyOf(section, runs[i].problem, ticks, progress); });
    for (std::size_t k = 0; k < ticks.size(); ++k) {
        FireSample sample{minutesOf(ticks[k]), anyShare, PerAxis<HotPlane>{}};
        Forces demand;
        for (std::size_t i = 0; i < runs.size(); ++i) {
            sample.loadFactor = std::min(sample.loadFactor, histories[i].loadFactors[k]); // an empty one is the least
            const MemberState* state = histories[i].held.stateAt(ticks[k]);
            if (state != nullptr && sample.planes && sample.minutes <= study.resistance) {
                widenTo(*sample.planes, runs[i].problem, *state);
                widenDemand(demand, runs[i].problem, *state);
            } else {
                sample.planes.reset();
            }
        }
        if (sample.planes) {
            study.demands.emplace_back(sample.minutes, demand);
        }
        study.samples.push_back(sample);
    }
}

/// In tension, a cracked section has no stiffness from when a layer of cool bars yields until the concrete closes on
/// the other face. A ray stops there, short of what the section carries, and is taken on to the chord of its
/// neighbours.
void bridgeYieldingInTension(std::vector<Forces>& points, Axis axis) {
    const auto flat = [axis](const Forces& forces) { return Point{forces.n, forces.moment(axis)}; };
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const Point before = flat(points[i - 1]);
        const Point chord = flat(points[i + 1]) - before;
        if (const double across = crossProduct(flat(points[i]), chord); points[i].n < 0.0 && across > 0.0) {
            points[i] = std::max(crossProduct(before, chord) / across, 1.0) * points[i];
        }
    }
}

/// A member with no length is a section. It is loaded along the same rays at every time, so frames can be interpolated.
std::vector<Forces> hotDiagram(HotMemberSolver& solver, const HeatedSection& section, Axis axis, Tick tick,
                               const MemberState* unloaded) {
    constexpr int rays = 48;
    constexpr double usualLever = 0.2; // of the depth, which spreads the rays evenly
    std::vector<Forces> points;
    for (int ray = 0; ray < rays; ++ray) {
        const double angle = 2.0 * std::numbers::pi * ray / rays;
        Forces direction{std::cos(angle) * section.coldSquashLoad()};
        direction.moment(axis) = std::sin(angle) * section.coldSquashLoad() * usualLever * section.depth()[axis];
        const MemberProblem problem{
            {}, direction.n, {{.moments = {direction.mx, direction.mx}}, {.moments = {direction.my, direction.my}}}};
        points.push_back((unloaded != nullptr ? solver.raise(problem, tick, *unloaded, 1.0).state.share : 0.0) *
                         direction);
    }
    bridgeYieldingInTension(points, axis);
    points.push_back(points.front());
    return points;
}

void addFrames(FireStudy& study, const HeatedSection& section, const Progress& progress) {
    constexpr int steps = 8;
    const std::vector<Tick> ticks = ticksToSample(study, steps, false);
    const HotPath unloaded = HotMemberSolver(section).heat({}, 0.0, ticks);
    study.frames.resize(ticks.size());
    forEachInParallel(ticks.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        HotMemberSolver solver(section);
        study.frames[i].minutes = minutesOf(ticks[i]);
        for (const Axis axis : bothAxes) {
            study.frames[i].diagram[axis] = hotDiagram(solver, section, axis, ticks[i], unloaded.stateAt(ticks[i]));
        }
    });
}

/// Of items in rising time: the two around a time, and the share of the way from the first to the second.
template <typename Item, typename TimeOf>
std::tuple<const Item&, const Item&, double> around(const std::vector<Item>& items, double minutes, TimeOf timeOf) {
    const auto late = std::min(std::ranges::lower_bound(items, minutes, {}, timeOf), items.end() - 1);
    const auto early = late == items.begin() ? late : late - 1;
    const double from = std::invoke(timeOf, *early);
    const double span = std::invoke(timeOf, *late) - from;
    return {*early, *late, span > 0.0 ? std::clamp((minutes - from) / span, 0.0, 1.0) : 0.0};
}

} // namespace

const Mesh& FireStudy::mesh() const {
    return field->mesh();
}

FireInstant FireStudy::at(double minutes) const {
    FireInstant instant{minutes, gasTemperature(curve, minutes), field->at(minutes)};
    for (const MeshProbe& bar : bars) {
        instant.barTemperatures.push_back(bar.of(instant.temperatures));
    }
    const auto [early, late, share] = around(frames, minutes, &Frame::minutes);
    for (const Axis axis : bothAxes) {
        for (std::size_t i = 0; i < early.diagram[axis].size(); ++i) {
            instant.diagram[axis].push_back((1.0 - share) * early.diagram[axis][i] + share * late.diagram[axis][i]);
        }
    }
    if (!demands.empty() && minutes <= resistance) {
        const auto [before, after, part] = around(demands, minutes, &std::pair<double, Forces>::first);
        instant.demand = (1.0 - part) * before.second + part * after.second;
    }
    return instant;
}

std::variant<FireStudy, Message> studyFire(const Column& column, const Progress& progress) {
    if (!column.member || column.section.bars.empty()) {
        return Message{"fire.no-study",
                       PRUMO_TEXT("core", "The analysis in fire needs bars, and the member's length.")};
    }
    Remarks remarks;
    reviewFireInput(column, remarks);
    if (!remarks.findings.empty()) {
        return remarks.findings.front().message;
    }
    const PreparedFire prepared(column);
    const FireCase given = prepared.asCase();
    if (given.combinations.empty()) {
        return describeNoLoadInFire();
    }
    FireResult result{.method = FireMethod::Advanced, .required = column.fire->required};

    applyAdvancedMethod(given, AdvancedEffort::Full, result, remarks, nullptr);
    if (!result.resistance) {
        return remarks.findings.front().message;
    }
    progress.throwIfCancelled();
    const HeatedSection section = std::get<HeatedSection>(heatedSectionOf(given));
    std::vector<HotRun> runs = hotRunsOf(given);
    std::erase_if(runs, [&](const HotRun& run) { return run.combination != result.governingCombination; });

    constexpr double roundTime = 30.0;
    const double longer = std::max(result.required, *result.resistance);
    FireStudy study{.required = result.required,
                    .resistance = *result.resistance,
                    .lastTime = std::min(roundTime * std::ceil(1.1 * longer / roundTime), FireResult::longestTime),
                    .governing = prepared.combinations()[*result.governingCombination],
                    .principalAngle = given.principalAngle,
                    .field = section.field(),
                    .curve = heatingOf(given).curve,
                    .bars = section.barProbes()};
    addSamples(study, section, runs, progress);
    addFrames(study, section, progress);
    return study;
}

} // namespace prumo
