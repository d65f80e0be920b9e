#include "core/codes/registry/working.h"

#include "core/codes/members/global_stability.h"
#include "core/codes/members/joints.h"
#include "core/codes/registry/registry.h"
#include "core/model/lateral_load.h"
#include "core/model/section/geometry.h"

#include <algorithm>

namespace prumo {
namespace {

Working workOutCreep(Column& column) {
    const CreepInputs& inputs = *column.concrete.creepInputs;
    const CreepConditions conditions{inputs.humidity, inputs.ageAtLoading,
                                     inputs.dryingShare * propertiesOf(column.section).perimeter, inputs.cement};
    Working working{Working::Helper::Creep};
    const CreepEstimate estimate = codeOf(column).creepCoefficient(column, conditions, working.steps);
    const double* coefficient = std::get_if<double>(&estimate);
    column.concrete.creepCoefficient = coefficient != nullptr ? *coefficient : Concrete{}.creepCoefficient;
    column.concrete.statesUsualCreep = false;
    if (coefficient == nullptr) {
        working.problem = std::get<Message>(estimate);
    }
    return working;
}

Working workOutLengths(Column& column, Axis axis) {
    Member& member = *column.member;
    member.typedEffectiveLength[axis].reset();
    member.lengthWhenTyped[axis].reset();
    member.sway[axis].bracedEffectiveLength.reset();
    member.sway[axis].lengthWhenTyped.reset();
    const FrameInputs& inputs = *member.frames[axis];
    const Frame frame{member.length - inputs.lengthLessClearHeight, inputs.top, inputs.bottom};
    Working working{Working::Helper::EffectiveLength, axis};
    if (frame.clearLength <= 0.0) {
        working.problem = {"frame.no-clear-height", PRUMO_TEXT("core", "The column's length leaves no clear height.")};
    } else if (const auto lengths = codeOf(column).effectiveLengths(column, axis, frame, working.steps)) {
        member.typedEffectiveLength[axis] = lengths->asSupported;
        if (member.support[axis] == Support::Sway) {
            member.sway[axis].bracedEffectiveLength = lengths->braced;
        }
    } else if (isMechanism(member.support[axis], frame)) {
        working.problem = {
            "frame.mechanism",
            PRUMO_TEXT("core", "This column is free to sway, so an end must be fixed or held by a beam.")};
    } else {
        working.problem = {"frame.turning-base",
                           PRUMO_TEXT("core", "This code's rule for a cantilever needs a fixed base. If the base can "
                                              "turn, type an effective length that allows for it.")};
    }
    return working;
}

/// What the column carries under any combination, whichever the floors were taken from.
double leastCarried(const std::vector<Load>& loads) {
    double permanent = 0.0; // the largest, since some may be alternatives
    std::optional<double> design;
    for (const Load& load : loads) {
        if (load.isFactored()) {
            design = std::min(design.value_or(load.n), load.n);
        } else if (load.isPermanent()) {
            permanent = std::max(permanent, load.n);
        }
    }
    return std::max(permanent, design.value_or(0.0));
}

Working workOutStability(Column& column, Axis axis) {
    SwayStorey& storey = column.member->sway[axis];
    Working working{.helper = Working::Helper::Stability,
                    .axis = axis,
                    .problem = floorsProblem(storey.floors, leastCarried(column.loads))};
    storey.gammaZ.reset();
    storey.stabilityIndex.reset();
    if (!working.problem) {
        const GlobalStability stability = globalStability(storey.floors);
        codeOf(column).traceStability(storey.floors, working.steps);
        storey.gammaZ = stability.gammaZ;
        storey.stabilityIndex = stability.stabilityIndex;
    }
    return working;
}

Working workOutLateral(Column& column, std::size_t load, Axis axis) {
    Working working{Working::Helper::LateralLoad, axis, load};
    LateralLoad& lateral = column.loads[load].lateral[axis];
    lateral = {lateral.topForce, lateral.lineLoad};
    if (!column.member) {
        working.problem = {"lateral.no-member", PRUMO_TEXT("core", "Give the column's length and supports first.")};
    } else if (const auto worked =
                   withEffects(lateral, column.member->length, column.member->support[axis], working.steps)) {
        lateral = *worked;
    } else {
        working.problem = {"lateral.sway", PRUMO_TEXT("core", "In this direction the column is part of a sway frame. "
                                                              "Take its moments from an analysis of the frame.")};
    }
    return working;
}

} // namespace

Message Working::title(const Column& column) const {
    const Argument about{"axis", std::string(nameOf(axis))};
    switch (helper) {
    case Helper::Creep:
        break;
    case Helper::EffectiveLength:
        return {{}, PRUMO_TEXT("core", "Effective length about {axis}"), {about}};
    case Helper::Stability:
        return {{}, PRUMO_TEXT("core", "Global stability about {axis}"), {about}};
    case Helper::LateralLoad:
        return {{},
                PRUMO_TEXT("core", "Lateral forces of {load}, along {axis}"),
                {{"load", column.loads.at(load).name}, {"axis", std::string(nameOf(other(axis)))}}};
    }
    return {{}, PRUMO_TEXT("core", "Creep coefficient")};
}

bool hasHelperInputs(const Column& column) {
    return column.concrete.creepInputs || std::ranges::any_of(bothAxes, [&](Axis axis) {
               const bool ofMember =
                   column.member && (column.member->frames[axis] || !column.member->sway[axis].floors.empty());
               return ofMember || std::ranges::any_of(column.loads, [axis](const Load& load) {
                          return load.lateral[axis] != LateralLoad{};
                      });
           });
}

std::vector<Working> workOut(Column& column) {
    const auto isHarmless = [](const InputProblem& problem) {
        return !problem.bars.empty() || problem.field == "member";
    };
    if (!hasHelperInputs(column) || !std::ranges::all_of(inputProblems(column), isHarmless)) {
        return {};
    }
    std::vector<Working> workings;
    if (column.concrete.creepInputs) {
        workings.push_back(workOutCreep(column));
    }
    for (const Axis axis : bothAxes) {
        if (column.member && column.member->frames[axis]) {
            workings.push_back(workOutLengths(column, axis));
        }
        if (column.member && !column.member->sway[axis].floors.empty()) {
            workings.push_back(workOutStability(column, axis));
        }
    }
    for (std::size_t load = 0; load < column.loads.size(); ++load) {
        for (const Axis axis : bothAxes) {
            if (column.loads[load].lateral[axis].acts()) {
                workings.push_back(workOutLateral(column, load, axis));
            } else {
                column.loads[load].lateral[axis] = {};
            }
        }
    }
    return workings;
}

std::vector<Working> workingsOf(const Column& column) {
    if (!hasHelperInputs(column)) {
        return {};
    }
    Column copy = column;
    return workOut(copy);
}

} // namespace prumo
