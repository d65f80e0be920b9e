#include "core/codes/fire/hot_analysis.h"

#include "core/codes/members/general_method.h"
#include "core/codes/members/sway.h"
#include "core/model/section/symmetry.h"

#include <numeric>

namespace prumo {
namespace {

/// What the storey's drift multiplies sway moments by, from its measure when cold. Empty where none is known, or where
/// the storey is not stable.
std::optional<double> driftFactorOf(const SwayStorey& storey) {
    if (storey.secondOrderMoments) {
        return 1.0;
    }
    return storey.stabilityIndex && *storey.stabilityIndex < 1.0 ? std::optional(1.0 / (1.0 - *storey.stabilityIndex))
                                                                 : std::nullopt;
}

/// As the general method sets it when cold: a sway column is braced between ends that hold the drift, where that is
/// known, and otherwise stands on its sway length. Drift never relieves it, so a case without drift follows.
std::vector<GeneralCase> hotCasesOf(const FireCase& given, const Actions& actions) {
    const Member& member = *given.column.member;
    const Actions factored = actions.scaled(given.rules.extraFactor);
    GeneralCase plain = generalCaseOf(member, {}, factored);
    GeneralCase drifted = plain;
    if (factored.beforeDrift) {
        plain.actions.n = factored.beforeDrift->n;
        plain.actions.moments = factored.beforeDrift->moments;
    }
    for (const Axis axis : bothAxes) {
        if (member.support[axis] != Support::Sway || given.rules.driftIsInTheLoads) {
            continue;
        }
        if (const std::optional<double> factor = driftFactorOf(member.sway[axis])) {
            Untraced sheet;
            drifted.actions.moments[axis] = magnifySway(sheet, factored, axis, *factor, "");
            drifted.effectiveLength[axis] = plain.effectiveLength[axis] = advancedLengthOf(member, axis, given.rules);
        } else if (factored.n > 0.0) {
            takeUniformMoment(drifted, axis);
            takeUniformMoment(plain, axis);
        }
    }
    std::vector cases{drifted};
    if (plain.actions.moments != drifted.actions.moments) {
        cases.push_back(plain);
    }
    for (GeneralCase& each : cases) {
        for (const Axis axis : bothAxes) {
            each.effectiveLength[axis] = each.actions.n > 0.0 ? each.effectiveLength[axis] : 0.0;
            each.bow[axis] = given.fire().bowRatio.value_or(Fire::usualBowRatio) * each.effectiveLength[axis];
        }
    }
    return cases;
}

PerAxis<bool> symmetryInFire(const FireCase& given) {
    const Fire& fire = given.fire();
    const Section& section = given.column.section;
    return {isMirrorSymmetric(section, Axis::X) && fire.burns(FireFace::PlusY) == fire.burns(FireFace::MinusY),
            isMirrorSymmetric(section, Axis::Y) && fire.burns(FireFace::PlusX) == fire.burns(FireFace::MinusX)};
}

/// A rough measure, which only orders the work.
double heavinessOf(const Actions& actions, const PerAxis<double>& depth) {
    constexpr double leverOfMoment = 0.2; // of the depth
    constexpr double weightOfTension = 4.0;
    return std::max(actions.n, -weightOfTension * actions.n) +
           std::hypot(actions.moments.x.largest() / depth.x, actions.moments.y.largest() / depth.y) / leverOfMoment;
}

} // namespace

Heating heatingOf(const FireCase& given) {
    const Fire& fire = given.fire();
    Heating heating{.shape = given.given.section.shape,
                    .exposed = fire.exposed,
                    .curve = fire.curve.value_or(given.rules.curve),
                    .conductivity = fire.conductivity.value_or(Conductivity::Upper),
                    .moisture = fire.moisture.value_or(Fire::usualMoisture),
                    .density = fire.density.value_or(Fire::usualDensity)};
    std::ranges::sort(heating.exposed);
    return heating;
}

std::variant<HeatedSection, Finding> heatedSectionOf(const FireCase& given, double fineness) {
    const HotMaterials materials{.fck = given.given.concrete.fck,
                                 .aggregate = given.fire().aggregate.value_or(AggregateKind::Siliceous),
                                 .fyk = given.given.steel.fyk,
                                 .steelModulus = given.steelModulus,
                                 .steelKind = given.fire().steel.value_or(SteelKind::HotRolled)};
    if (materials.fck > HotMaterials::strongestConcrete) {
        return Finding{Severity::OutOfScope,
                       "EN 1992-1-2 6.1",
                       {"fire.too-strong",
                        PRUMO_TEXT("core", "The advanced method has no laws in fire for concrete above {limit}."),
                        {{"limit", Quantity{HotMaterials::strongestConcrete, Dimension::Stress}}}},
                       Culprit::Concrete};
    }
    Heating heating = heatingOf(given);
    heating.fineness = fineness;
    std::shared_ptr<const TemperatureField> field = temperaturesUnder(heating);
    if (!field) {
        return Finding{
            Severity::OutOfScope,
            "",
            {"fire.no-mesh", PRUMO_TEXT("core", "The section is too large or too intricate for the analysis of "
                                                "its temperatures.")},
            Culprit::Size};
    }
    return HeatedSection(given.given.section, given.principalAngle, materials, std::move(field));
}

double advancedLengthOf(const Member& member, Axis axis, const FireRules& rules) {
    const bool isAsBraced =
        member.support[axis] == Support::Sway && !rules.driftIsInTheLoads && driftFactorOf(member.sway[axis]);
    return isAsBraced ? member.bracedLength(axis) : member.effectiveLength(axis);
}

HotPace paceFor(const FireCase& given) {
    return {.triesLighterLoads = symmetryInFire(given) != PerAxis{true, true}};
}

std::vector<HotRun> hotRunsOf(const FireCase& given) {
    const PerAxis<bool> symmetric = symmetryInFire(given);
    const PerAxis<double> depth = propertiesOf(given.column.section).depth;
    std::vector<std::size_t> order(given.combinations.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t i) { return heavinessOf(given.combinations[i].actions, depth); });
    std::vector<HotRun> runs;
    for (const std::size_t combination : order) {
        for (const GeneralCase& each : hotCasesOf(given, given.combinations[combination].actions)) {
            std::vector<GeneralRun> bowed = generalRuns(each, symmetric);
            const Axis weaker = each.effectiveLength.x / depth.x > each.effectiveLength.y / depth.y ? Axis::X : Axis::Y;
            std::ranges::stable_partition(bowed, [weaker](const GeneralRun& run) { return run.axis == weaker; });
            for (const GeneralRun& run : bowed) {
                const bool isRepeat = each.bow[run.axis] == 0.0 && !runs.empty() &&
                                      runs.back().combination == combination &&
                                      runs.back().problem.planes.x.moments == run.problem.planes.x.moments &&
                                      runs.back().problem.planes.y.moments == run.problem.planes.y.moments;
                if (!isRepeat) {
                    runs.push_back({combination, run.problem});
                }
            }
        }
    }
    return runs;
}

/// A member can fail early and yet stand with the temperatures of a later time. Only then is each share heated anew.
std::optional<double> shareThatLasts(HotMemberSolver& solver, const MemberProblem& problem, Tick tick,
                                     const HotPath& held, double ceiling) {
    constexpr double leastShare = 1e-3;
    constexpr double tolerance = 2e-3;
    const auto raisedFrom = [&](const MemberState& state, double most) {
        const MemberSolution raised = solver.raise(problem, tick, state, most);
        return raised.state.share; // a lower bound, also where the last step did not converge
    };
    if (const MemberState* state = held.stateAt(tick)) {
        return ceiling <= 1.0 ? ceiling : raisedFrom(*state, ceiling);
    }
    const auto heated = [&](double share) { return solver.heat(problem, share, std::span(&tick, 1)); };
    if (ceiling < 1.0 || held.lasts()) {
        const HotPath path = heated(std::min(ceiling, 1.0));
        if (path.lasts()) {
            return raisedFrom(path.states.at(tick), ceiling);
        }
    }
    double failing = std::min(ceiling, 1.0);
    for (double lasting = failing / 2.0; lasting > leastShare; lasting /= 2.0) {
        if (const HotPath path = heated(lasting); path.lasts()) {
            const double raised = raisedFrom(path.states.at(tick), failing);
            if (raised < failing && heated(raised * (1.0 - tolerance)).lasts()) {
                return raised;
            }
            while (failing - lasting > tolerance * lasting) {
                const double middle = (lasting + failing) / 2.0;
                (heated(middle).lasts() ? lasting : failing) = middle;
            }
            return lasting;
        }
        failing = lasting;
    }
    return std::nullopt;
}

void widenTo(PerAxis<HotPlane>& planes, const MemberProblem& problem, const MemberState& state) {
    for (std::size_t station = 0; station <= memberIntervals; ++station) {
        const Forces forces = stationForces(problem, state, station);
        for (const Axis axis : bothAxes) {
            HotPlane& plane = planes[axis];
            plane.deflection = std::max(plane.deflection, std::abs(state.stations[station].deflection[axis]));
            plane.moment = std::max(plane.moment, std::abs(forces.moment(axis)));
        }
    }
}

} // namespace prumo
