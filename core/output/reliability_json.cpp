#include "core/output/reliability_json.h"

#include "core/design/layouts.h"

namespace prumo {
namespace {

Json fitJson(const std::optional<FitTest>& test) {
    if (!test) {
        return {};
    }
    return Json::Object{{"distance", test->distance}, {"critical", test->critical}, {"accepted", test->accepted()}};
}

Json randomVariableJson(const ColumnVariable& variable, const Reliability& reliability) {
    const Unit shown = unitOf(variable.dimension, UnitSystem::SiMm);
    Json json = Json::Object{{"variable", namesOf(variable.variable).id},
                             {"distribution", namesOf(variable.distribution).id},
                             {"unit", shown.symbol},
                             {"mean", shown.fromInternal(variable.mean())},
                             {"deviation", shown.fromInternal(variable.deviation())},
                             {"design_point", Json()},
                             {"sensitivity", Json()}};
    if (!reliability.designPoints.empty()) {
        const DesignPoint& point = reliability.designPoints.front();
        json.set("design_point", shown.fromInternal(point.values[indexOf(variable.variable)]));
        json.set("sensitivity", point.sensitivities[indexOf(variable.variable)]);
    }
    return json;
}

} // namespace

Json reliabilityJson(const std::string& name, const Reliability& reliability, const Wording& wording) {
    const Simulation& simulation = reliability.sampled.value().simulation;
    const TailEstimate& tail = reliability.sampled.value().tail;
    const auto meanOf = [](const RunningMoments& moments) {
        return moments.count() > 0 ? Json(moments.mean() / unit::kilonewton) : Json();
    };
    const auto variable = [&](const ColumnVariable& each) { return randomVariableJson(each, reliability); };
    const auto note = [&](const Message& message) {
        return Json::Object{{"id", message.id}, {"message", wording.text(message)}};
    };
    return Json::Object{
        {"name", name},
        {"loads", reliability.gravity.name},
        {"samples", simulation.samples},
        {"seed", reliability.plan.seed},
        {"unsolved", simulation.unsolved},
        {"failures", simulation.failures},
        {"resistance_mean_kn", meanOf(simulation.resistance)},
        {"resistance_cov", simulation.resistance.variation()},
        {"resistance_fit", fitJson(testFit(simulation.keptResistances, simulation.fittedResistance()))},
        {"load_mean_kn", meanOf(simulation.load)},
        {"load_cov", simulation.load.variation()},
        {"load_fit", fitJson(testFit(simulation.keptLoads, simulation.fittedLoad()))},
        {"beta_normal", simulation.betaNormal()},
        {"beta_integral", simulation.betaIntegral()},
        {"beta_form", reliability.betaForm()},
        {"beta_sampling", tail.beta},
        {"beta_sampling_interval", tail.beta ? Json(Json::Array{tail.betaLow, tail.betaHigh}) : Json()},
        {"sampling_method", namesOf(tail.kind).id},
        {"sampling_evaluations", tail.evaluations},
        {"sampling_unsolved", tail.unsolved},
        {"failure_probability", tail.beta ? Json(tail.probability) : Json()},
        {"target", reliability.target},
        {"attainment", namesOf(reliability.attainment()).id},
        {"variables", Json::arrayOf(reliability.variables, variable)},
        {"notes", Json::arrayOf(reliability.notes(), note)},
    };
}

Json indexDesignJson(const IndexDesign& design) {
    return Json::Object{{"steel_mm2", design.steel},
                        {"bars", design.proposal ? Json(describeBars(design.proposal->column)) : Json()},
                        {"beta_form", design.proposal ? Json(design.proposalIndex) : Json()}};
}

} // namespace prumo
