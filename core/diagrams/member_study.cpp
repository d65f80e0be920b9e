#include "core/diagrams/member_study.h"

#include "core/check/combination_check.h"
#include "core/codes/members/general_method.h"
#include "core/codes/registry/registry.h"
#include "core/mechanics/envelopes.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo {
namespace {

std::vector<PlaneStudy::Level> levelsOf(const GeneralCase& given, const GeneralRun& run, const MemberState& state,
                                        Axis axis) {
    const MemberPlane& plane = run.problem.planes[axis];
    const double length = plane.effectiveLength / (plane.cantilever ? 2.0 : 1.0);
    const double force = given.loadDivisor * run.problem.n * state.share;
    std::vector<PlaneStudy::Level> levels;
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        const double height = static_cast<double>(i) / memberIntervals;
        PlaneStudy::Level level{height * length, given.loadDivisor * state.share * plane.moments.at(height),
                                given.loadDivisor *
                                    stationForces(run.problem, MemberState{state.share}, i).moment(axis),
                                given.loadDivisor * stationForces(run.problem, state, i).moment(axis)};
        // The member moves away from the load's line, so against the eccentricity that it adds.
        level.bow = -(level.firstOrder - level.applied) / force;
        level.displacement = -state.stations[i].deflection[axis];
        level.deflection = state.stations[i].deflection[axis];
        level.curvature = axis == Axis::X ? state.stations[i].strain.curvatureX : state.stations[i].strain.curvatureY;
        if (constexpr double leastCurvature = 1e-9;
            std::abs(level.curvature) > leastCurvature && level.total * level.curvature > 0.0) {
            level.stiffness = level.total / given.loadDivisor / level.curvature;
        }
        levels.push_back(level);
    }
    const PlaneStudy::Level base = levels.front();
    for (PlaneStudy::Level& level : levels) {
        level.bow -= base.bow;
        level.displacement -= base.displacement;
    }
    return levels;
}

double largestTotal(const std::vector<PlaneStudy::Level>& levels) {
    double largest = 0.0;
    for (const PlaneStudy::Level& level : levels) {
        largest = std::max(largest, std::abs(level.total));
    }
    return largest;
}

void addPath(PlaneStudy& study, const NonlinearSection& section, const GeneralCase& given, const GeneralRun& run,
             Axis axis) {
    const LoadPath path = followLoadPath(section, run.problem);
    study.peak = path.peak;
    study.end = path.end;
    for (const MemberState& state : path.states) {
        double deflection = 0.0;
        for (const StationState& station : state.stations) {
            deflection = std::max(deflection, std::abs(station.deflection[axis]));
        }
        study.path.push_back({deflection, state.share * given.actions.n});
    }
}

} // namespace

std::variant<MemberStudy, Message> memberStudy(Column column, const Combination& combination) {
    const CodeInfo& info = codeOf(column).info();
    if (!info.offers(Method::General)) {
        return Message{"member.no-general",
                       PRUMO_TEXT("core", "{code} gives no material law for the general method."),
                       {{"code", std::string(info.name)}}};
    }
    if (!column.member) {
        return Message{"member.no-member",
                       PRUMO_TEXT("core", "The general method needs the member's length and supports.")};
    }
    column.method = Method::General;
    const PreparedColumn persistent(column);
    const PreparedColumn& prepared = persistent.in(combination.actions.situation);
    const std::shared_ptr<const GeneralCase> given =
        prepared.member().generalCase(prepared.inPrincipalAxes(combination.actions));
    if (!given) {
        return Message{"member.tension", PRUMO_TEXT("core", "With no compression there are no second-order effects.")};
    }
    MemberStudy study{checkCombination(prepared, combination)};
    const MemberResponse& response = study.result.response;
    if (response.equilibrium == Equilibrium::NotConverged) {
        return Message{"member.not-converged", PRUMO_TEXT("core", "The general method did not converge.")};
    }

    study.loadDivisor = given->loadDivisor;
    const NonlinearSection section(prepared.column().section);
    const std::vector<GeneralRun> runs = generalRuns(*given, prepared.section());
    for (const GeneralRun& run : runs) {
        study.share = solveMember(section, run.problem, study.share).state.share;
    }
    PerAxis<const GeneralRun*> governing{};
    for (const GeneralRun& run : runs) {
        const MemberState state = solveMember(section, run.problem, study.share).state;
        for (const Axis axis : bothAxes) {
            std::vector<PlaneStudy::Level> levels = levelsOf(*given, run, state, axis);
            if (governing[axis] == nullptr || largestTotal(levels) > largestTotal(study.planes[axis].levels)) {
                governing[axis] = &run;
                study.planes[axis] = {std::move(levels), run.isMinimum};
            }
        }
    }
    for (const Axis axis : bothAxes) {
        addPath(study.planes[axis], section, *given, *governing[axis], axis);
    }
    const auto relativeMoment = [&](Axis axis) {
        return largestTotal(study.planes[axis].levels) / section.properties().depth[axis];
    };
    const Axis largerMoment = relativeMoment(Axis::X) >= relativeMoment(Axis::Y) ? Axis::X : Axis::Y;
    study.governingAxis = study.result.governing() != nullptr ? study.result.governingAxis : largerMoment;
    return study;
}

CurvatureStudy curvatureStudy(const Column& column, double n, double angle) {
    const Code& code = codeOf(column);
    const std::optional<DeformationRules> rules = code.deformation(column);
    // A code with no law for deformations has no partial factors either, and its φ is no part of a law.
    const UltimateSection strength(column.section,
                                   code.strength(column, rules ? Strengths::Design : Strengths::Unfactored, nullptr));
    const NonlinearSection section(column.section);
    const MomentCurvature ofStrength(section, parabolaOf(strength.model()), n, angle);
    CurvatureStudy study{n, ofStrength.curve()};
    std::optional<MomentCurvature> ofDeformation;
    if (rules) {
        study.loadDivisor = rules->loadDivisor;
        study.deformation = ofDeformation.emplace(section, rules->law, n / rules->loadDivisor, angle).curve();
    }
    const std::vector<CurvaturePoint>& curve = rules ? study.deformation : study.strength;
    const std::optional<UltimateState> ultimate = stateAtAxialForce(strength, angle, n);
    if (!ultimate || curve.empty()) {
        return study;
    }
    const UltimateSection::View view = strength.view(angle);
    const double resistance = ultimate->forces.mx * view.cosine - ultimate->forces.my * view.sine;
    const CurvaturePoint point = (rules ? *ofDeformation : ofStrength)
                                     .atMoment(resistance / study.loadDivisor)
                                     .value_or(std::ranges::max(curve, {}, &CurvaturePoint::moment));
    if (resistance > 0.0 && point.curvature > 0.0 && point.moment > 0.0) {
        const double stiffness = point.moment / point.curvature;
        const double fcd = rules ? rules->designStrength : column.concrete.fck;
        study.secant = {resistance, point, stiffness,
                        stiffness / (section.properties().area * squared(view.top - view.bottom) * fcd)};
    }
    return study;
}

} // namespace prumo
