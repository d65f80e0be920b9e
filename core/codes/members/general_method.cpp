#include "core/codes/members/general_method.h"

#include "core/codes/members/planes.h"
#include "core/mechanics/worst_station.h"

#include <algorithm>

namespace prumo {
namespace {

using StationList = std::array<Forces, memberIntervals + 1>;

/// On a symmetric section in single curvature, a bow against the moments only helps.
std::vector<double> bowSenses(const MomentDiagram& moments, bool symmetric) {
    const double sense = moments.largest() < 0.0 ? -1.0 : 1.0;
    bool oneSided = true;
    for (int i = 0; i <= 8; ++i) {
        oneSided = oneSided && sense * moments.at(i / 8.0) >= 0.0;
    }
    return symmetric && oneSided ? std::vector{sense} : std::vector{sense, -sense};
}

/// The first-order diagrams to analyse in one plane.
std::vector<MomentDiagram> diagramsToAnalyse(const GeneralCase& given, Axis axis, bool symmetric) {
    std::vector diagrams{given.actions.moments[axis]};
    if (const std::optional<double> moment = given.otherUniformMoment[axis]; moment && !symmetric) {
        diagrams.push_back({*moment, *moment});
    }
    return diagrams;
}

/// The forces along the member at the code's level of load, with the least moment.
StationList designForces(const GeneralCase& given, const GeneralRun& run, const MemberState& state) {
    StationList stations;
    const double least = run.isMinimum ? 0.0 : given.leastMoment[run.axis];
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        stations[i] = given.loadDivisor * stationForces(run.problem, state, i);
        stations[i].n = given.actions.n;
        double& moment = stations[i].moment(run.axis);
        moment = std::abs(moment) >= least ? moment : std::copysign(least, run.problem.planes[run.axis].bow);
    }
    return stations;
}

double largestMoment(const StationList& stations, Axis axis) {
    double largest = 0.0;
    for (const Forces& station : stations) {
        largest = std::max(largest, std::abs(station.moment(axis)));
    }
    return largest;
}

Equilibrium equilibriumOf(MemberSolution::End end) {
    switch (end) {
    case MemberSolution::End::Carried:
        return Equilibrium::Stable;
    case MemberSolution::End::Unstable:
        return Equilibrium::Unstable;
    case MemberSolution::End::Crushed:
        return Equilibrium::Crushed;
    case MemberSolution::End::NotConverged:
        break;
    }
    return Equilibrium::NotConverged;
}

/// Gathers the runs' results into a response.
class ResponseBuilder {
public:
    ResponseBuilder(const GeneralCase& given, const UltimateSection& strength, const PerAxis<PlaneResult>& planes)
        : m_given(given), m_solver(strength), m_response{.n = given.actions.n, .planes = planes} {
        if (given.ellipse) {
            m_semiAxes = given.ellipse->semiAxes;
        }
        for (const Axis axis : bothAxes) {
            m_response.planes[axis].amplified = true;
            noteMoment(axis, m_semiAxes[axis], m_semiAxes[axis]);
        }
    }

    void add(const GeneralRun& run, const MemberState& state) {
        const StationList stations = designForces(m_given, run, state);
        const StationList firstOrder = designForces(m_given, run, MemberState{state.share});
        if (run.isMinimum) {
            m_semiAxes[run.axis] = std::max(m_semiAxes[run.axis], largestMoment(stations, run.axis));
            noteMoment(run.axis, m_given.ellipse->semiAxes[run.axis], m_semiAxes[run.axis]);
            return;
        }
        for (const Axis axis : bothAxes) {
            noteMoment(axis, largestMoment(firstOrder, axis), largestMoment(stations, axis));
            noteFooting(axis, stations.front().moment(axis), state.stations.front().deflection[axis]);
        }
        addDemand(Station::Top, stations.back(), run.axis);
        addDemand(Station::Bottom, stations.front(), run.axis);
        addDemand(Station::Span, worstStation(m_solver, std::span(stations).subspan(1, memberIntervals - 1)), run.axis);
    }

    [[nodiscard]] MemberResponse stable() {
        if (m_given.ellipse) {
            m_response.demands.push_back({Station::Span, {m_response.n, m_semiAxes.x, m_semiAxes.y}, true});
        }
        std::ranges::stable_sort(m_response.demands, {},
                                 [](const Demand& each) { return std::pair(each.isEllipse, each.station); });
        return std::move(m_response);
    }

    [[nodiscard]] MemberResponse failed(MemberSolution::End end, double share) {
        m_response.equilibrium = equilibriumOf(end);
        m_response.stableShare = share > 0.0 ? std::optional(share) : std::nullopt;
        m_response.demands.clear();
        for (const Axis axis : bothAxes) {
            setMoments(m_response.planes[axis], m_given.actions.moments[axis], 0.0, 0.0);
            m_response.planes[axis].total.reset();
        }
        return std::move(m_response);
    }

private:
    void noteMoment(Axis axis, double firstOrder, double total) {
        if (total > m_response.planes[axis].total) {
            setMoments(m_response.planes[axis], m_given.actions.moments[axis], firstOrder, total);
        }
    }

    void noteFooting(Axis axis, double moment, double drift) {
        std::optional<Footing>& footing = m_response.planes[axis].footing;
        if (m_given.cantilever[axis] && (!footing || std::abs(moment) > footing->moment)) {
            const MomentDiagram& applied = m_given.actions.moments[axis];
            const double slope = (4.0 * applied.middle() - 3.0 * applied.bottom - applied.top) / m_given.length;
            footing = {std::abs(moment), std::abs(m_given.actions.shear[axis].value_or(slope)), std::abs(drift)};
        }
    }

    void addDemand(Station station, const Forces& forces, Axis bow) {
        const MomentDiagram& applied = m_given.actions.moments[bow];
        const double end = station == Station::Top ? applied.top : applied.bottom;
        const bool imperfect = station == Station::Span || std::abs(forces.moment(bow) - end) > 1e-9 * std::abs(end);
        if (std::ranges::none_of(m_response.demands, [&](const Demand& each) {
                return each.station == station && each.forces == forces;
            })) {
            m_response.demands.push_back({station, forces, false, imperfect ? std::optional(bow) : std::nullopt});
        }
    }

    const GeneralCase& m_given;
    RatioSolver m_solver;
    MemberResponse m_response;
    PerAxis<double> m_semiAxes;
};

/// The station where a run's moment about its own axis is largest, as a sum that a checker can follow.
void traceRun(Trace& trace, const GeneralCase& given, const GeneralRun& run, const MemberState& state,
              std::string_view clause) {
    const auto momentAt = [&](const MemberState& when, std::size_t i) {
        return given.loadDivisor * stationForces(run.problem, when, i).moment(run.axis);
    };
    std::size_t worst = 0;
    for (std::size_t i = 1; i <= memberIntervals; ++i) {
        worst = std::abs(momentAt(state, i)) > std::abs(momentAt(state, worst)) ? i : worst;
    }
    const double height = static_cast<double>(worst) / memberIntervals;
    const double applied = given.loadDivisor * run.problem.planes[run.axis].moments.at(height);
    const double bow = (momentAt(MemberState{state.share}, worst) - applied) / given.actions.n;
    const Text title =
        run.isMinimum
            ? PRUMO_TEXT("core",
                         "Analysis under a uniform minimum moment: height of the largest moment, over the length")
        : run.problem.planes[run.axis].bow > 0.0
            ? PRUMO_TEXT("core", "Analysis with a positive bow: height of the largest moment, over the length")
            : PRUMO_TEXT("core", "Analysis with a negative bow: height of the largest moment, over the length");
    trace.enter(Chapter::SecondOrder, run.axis);
    trace.step({"general.height", "z/l", title, clause}, height);
    Traced lever =
        trace.step({"general.deflection", "e_2", PRUMO_TEXT("core", "Deflection there, in stable equilibrium"), clause,
                    Dimension::Length},
                   Trace::constant(state.stations.at(worst).deflection[run.axis], Dimension::Length));
    if (!run.isMinimum) {
        lever = trace.step({"general.bow", "e_z", PRUMO_TEXT("core", "Initial bow there"), clause, Dimension::Length},
                           Trace::constant(std::abs(bow) < 1e-9 ? 0.0 : bow, Dimension::Length)) +
                lever;
    }
    const Traced moment = trace.step(
        {"general.applied", "M_z", PRUMO_TEXT("core", "First-order moment there"), clause, Dimension::Moment},
        Trace::constant(applied, Dimension::Moment));
    trace.step({run.isMinimum ? "general.total-minimum" : "general.total", "M_{tot}",
                PRUMO_TEXT("core", "Total moment there"), clause, Dimension::Moment},
               moment + Trace::input("N", given.actions.n, Dimension::Force) * lever);
}

} // namespace

GeneralCase generalCaseOf(const Member& member, const DeformationLaw& law, const Actions& actions) {
    GeneralCase result{.law = law, .actions = actions, .length = member.length};
    for (const Axis axis : bothAxes) {
        result.effectiveLength[axis] = member.effectiveLength(axis);
        result.cantilever[axis] = member.support[axis] == Support::Cantilever;
    }
    return result;
}

void takeUniformMoment(GeneralCase& given, Axis axis) {
    MomentDiagram& moments = given.actions.moments[axis];
    const double largest = moments.largest();
    const double toFarthest = (moments + MomentDiagram{-largest, -largest}).largest();
    given.otherUniformMoment[axis] = toFarthest != 0.0 ? std::optional(largest + toFarthest) : std::nullopt;
    moments = {largest, largest};
}

std::vector<GeneralRun> generalRuns(const GeneralCase& given, const UltimateSection& strength) {
    return generalRuns(given, {strength.isSymmetricAbout(Axis::X), strength.isSymmetricAbout(Axis::Y)});
}

std::vector<GeneralRun> generalRuns(const GeneralCase& given, const PerAxis<bool>& symmetric) {
    MemberProblem unloaded{given.law, given.actions.n / given.loadDivisor};
    for (const Axis axis : bothAxes) {
        unloaded.planes[axis] = {given.effectiveLength[axis], given.cantilever[axis]};
    }
    std::vector<GeneralRun> runs;
    const auto addBowedRuns = [&](const PerAxis<MomentDiagram>& moments) {
        MemberProblem applied = unloaded;
        for (const Axis axis : bothAxes) {
            applied.planes[axis].moments = moments[axis].scaled(1.0 / given.loadDivisor);
        }
        for (const Axis axis : bothAxes) {
            for (const double sense : bowSenses(moments[axis], symmetric[axis])) {
                runs.push_back({applied, axis});
                runs.back().problem.planes[axis].bow = sense * given.bow[axis];
            }
        }
    };
    for (const MomentDiagram& x : diagramsToAnalyse(given, Axis::X, symmetric.x)) {
        for (const MomentDiagram& y : diagramsToAnalyse(given, Axis::Y, symmetric.y)) {
            addBowedRuns({x, y});
        }
    }
    for (const Axis axis : bothAxes) {
        if (given.ellipse && given.ellipse->amplified[axis]) {
            for (const double sense : bowSenses({}, symmetric[axis])) {
                const double moment = sense * given.ellipse->semiAxes[axis] / given.loadDivisor;
                runs.push_back({unloaded, axis, true});
                runs.back().problem.planes[axis].moments = {moment, moment};
            }
        }
    }
    return runs;
}

MemberResponse generalResponse(const GeneralCase& given, const NonlinearSection& section,
                               const UltimateSection& strength, const PerAxis<PlaneResult>& planes, Trace* trace,
                               std::string_view clause) {
    ResponseBuilder builder(given, strength, planes);
    const std::vector<GeneralRun> runs = generalRuns(given, strength);
    std::vector<MemberState> states;
    states.reserve(runs.size());
    auto end = MemberSolution::End::Carried;
    double share = 1.0;
    for (const GeneralRun& run : runs) { // once a run falls short, the others need only be tried that far
        const MemberSolution solution = solveMember(section, run.problem, share);
        if (solution.end != MemberSolution::End::Carried) {
            end = solution.end;
            share = solution.state.share;
        }
        states.push_back(solution.state);
    }
    if (end != MemberSolution::End::Carried) {
        if (trace != nullptr) {
            trace->enter(Chapter::SecondOrder);
            trace->require({"general.stable-share", "",
                            PRUMO_TEXT("core", "Share of the load up to which a stable equilibrium was found"), clause},
                           Trace::input("k", share), Relation::AtLeast, 1.0);
        }
        return builder.failed(end, share);
    }
    for (std::size_t i = 0; i < runs.size(); ++i) {
        builder.add(runs[i], states[i]);
        if (trace != nullptr) {
            traceRun(*trace, given, runs[i], states[i], clause);
        }
    }
    return builder.stable();
}

} // namespace prumo
