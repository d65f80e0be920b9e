#include "ui/render/research/reliability_text.h"

#include "core/design/layouts.h"

#include <fmt/format.h>

namespace prumo::ui {
namespace {

std::string probabilityText(std::optional<double> beta, const Wording& wording) {
    std::string text = beta ? fmt::format("{:.1e}", normalProbability(-*beta)) : "–";
    std::ranges::replace(text, '.', wording.decimalMark);
    return text;
}

Text conclusionFor(Attainment attainment) {
    if (attainment == Attainment::Reached) {
        return PRUMO_TEXT("core", "β = {beta} (95 % interval {low} to {high}) reaches the target of {target}.");
    }
    if (attainment == Attainment::Partial) {
        return PRUMO_TEXT("core", "β = {beta} (95 % interval {low} to {high}) is above the target of {target}, but not "
                                  "for the loads that govern.");
    }
    if (attainment == Attainment::Below) {
        return PRUMO_TEXT("core", "β = {beta} (95 % interval {low} to {high}) is below the target of {target}.");
    }
    return PRUMO_TEXT("core", "β = {beta} (95 % interval {low} to {high}) is too near the target of {target} to tell.");
}

} // namespace

std::array<IndexEstimate, 4> estimatesOf(const Reliability& reliability) {
    const auto& sampled = reliability.sampled;
    const bool bySubsets = reliability.designPoints.empty();
    return {{
        {PRUMO_TEXT("core", "Normal margin"), sampled ? sampled->simulation.betaNormal() : std::nullopt,
         PRUMO_TEXT("core",
                    "The Monte Carlo margin's mean over its deviation. It takes the margin to be normal, and so "
                    "extrapolates from samples that are nowhere near failure.")},
        {PRUMO_TEXT("core", "Integral"), sampled ? sampled->simulation.betaIntegral() : std::nullopt,
         PRUMO_TEXT("core", "A normal resistance against a lognormal load, both fitted to the same samples. It allows "
                            "for the load's long upper tail, but still extrapolates both tails.")},
        {PRUMO_TEXT("core", "FORM"), reliability.betaForm(),
         PRUMO_TEXT("core", "The distance to the most likely way of failing, the design point. It uses each variable's "
                            "own tail, but takes the boundary of failure to be flat there.")},
        {namesOf(bySubsets ? TailEstimate::Kind::Subset : TailEstimate::Kind::Importance).label,
         sampled ? sampled->tail.beta : std::nullopt,
         bySubsets ? PRUMO_TEXT("core", "Chains of samples that walk towards failure, level by level. It assumes no "
                                        "shape, so this is the β to hold against the target.")
                   : PRUMO_TEXT("core", "Columns drawn around the design point, where about half of them fail, each "
                                        "weighted by its true likelihood. It assumes no shape, so this is the β to "
                                        "hold against the target.")},
    }};
}

std::string indexText(std::optional<double> beta, const Wording& wording) {
    return beta ? wording.fixed(*beta, 2) : "–";
}

std::string conclusionText(const Reliability& reliability, const Wording& wording) {
    const TailEstimate tail = reliability.sampled ? reliability.sampled->tail : TailEstimate{};
    const Text text = tail.beta ? conclusionFor(reliability.attainment())
                                : PRUMO_TEXT("core", "β has not been measured against the target of {target}.");
    return wording.text(Message{"reliability.conclusion",
                                text,
                                {{"beta", indexText(tail.beta, wording)},
                                 {"low", indexText(tail.betaLow, wording)},
                                 {"high", indexText(tail.betaHigh, wording)},
                                 {"target", wording.trimmed(reliability.target, 2)}}});
}

std::string indexDesignText(const IndexDesign& design, const Wording& wording) {
    const Argument target{"target", wording.trimmed(design.target, 2)};
    if (!design.steel) {
        return wording.text(
            {"index-design.none",
             PRUMO_TEXT("core",
                        "No steel within the code's maximum reaches β = {target} by FORM. Enlarge the section."),
             {target}});
    }
    const std::string steel = wording.text(
        {"index-design.steel",
         PRUMO_TEXT(
             "core",
             "β = {target} by FORM alone, with no regard to the code, would take {steel} in this arrangement of bars."),
         {target, {"steel", Quantity{*design.steel, Dimension::Area}}}});
    if (!design.proposal) {
        return wording.text(
                   PRUMO_TEXT("core", "No layout was found that reaches the target and passes the code too.")) +
               ' ' + steel;
    }
    return wording.text(
               {"index-design.layout",
                PRUMO_TEXT(
                    "core",
                    "The lightest layout that reaches the target and passes the code too is {bars}, with β = {beta}."),
                {{"bars", describeBars(design.proposal->column, wording.decimalMark)},
                 {"beta", indexText(design.proposalIndex, wording)}}}) +
           ' ' + steel;
}

std::string simulationText(const Reliability& reliability, const Wording& wording) {
    if (!reliability.sampled) {
        return {};
    }
    const Simulation& simulation = reliability.sampled->simulation;
    const auto variation = [&](const RunningMoments& moments) {
        const std::optional<double> value = moments.variation();
        return value ? wording.fixed(*value, 3) : "–";
    };
    return wording.text(Message{
        "reliability.simulation",
        PRUMO_TEXT("core", "Monte Carlo, {samples} samples with seed {seed}: the resistance has mean {resistance} and "
                           "V = {resistanceVariation}, the load {load} and V = {loadVariation}. Failures: {failures}. "
                           "Not solved: {unsolved}."),
        {{"samples", std::to_string(simulation.samples)},
         {"seed", std::to_string(reliability.plan.seed)},
         {"resistance", Quantity{simulation.resistance.mean(), Dimension::Force}},
         {"resistanceVariation", variation(simulation.resistance)},
         {"load", Quantity{simulation.load.mean(), Dimension::Force}},
         {"loadVariation", variation(simulation.load)},
         {"failures", std::to_string(simulation.failures)},
         {"unsolved", std::to_string(simulation.unsolved)}}});
}

std::string fitText(Text quantity, const std::optional<FitTest>& test, const Wording& wording) {
    if (!test) {
        return {};
    }
    return wording.text(Message{
        "reliability.fit",
        test->accepted()
            ? PRUMO_TEXT("core", "{quantity}: Kolmogorov–Smirnov D = {distance} ≤ {critical}, not rejected at 5 %.")
            : PRUMO_TEXT("core", "{quantity}: Kolmogorov–Smirnov D = {distance} > {critical}, rejected at 5 %."),
        {{"quantity", quantity},
         {"distance", wording.fixed(test->distance, 4)},
         {"critical", wording.fixed(test->critical, 4)}}});
}

std::string correlationsText(const Reliability& reliability, const Wording& wording) {
    std::vector<std::string> pairs;
    for (const auto& [first, second, value] : reliability.correlations) {
        pairs.push_back(fmt::format("{}–{} {}", reliability.variables[first].symbol,
                                    reliability.variables[second].symbol, wording.trimmed(value, 3)));
    }
    return wording.text(Message{"reliability.correlations",
                                pairs.empty() ? PRUMO_TEXT("core", "The variables are independent.")
                                              : PRUMO_TEXT("core", "Correlations: {pairs}."),
                                {{"pairs", fmt::format("{}", fmt::join(pairs, "; "))}}});
}

DataTable estimateTable(const Reliability& reliability, const Wording& wording) {
    DataTable table{.columns = {{.heading = PRUMO_TEXT("core", "Method")},
                                DataColumn::numbers("β", Dimension::None, 2),
                                DataColumn::numbers(PRUMO_TEXT("core", "Probability of failure"))}};
    for (const IndexEstimate& estimate : estimatesOf(reliability)) {
        table.rows.push_back({{estimate.method, estimate.beta, probabilityText(estimate.beta, wording)}});
    }
    return table;
}

DataTable variableTable(const Reliability& reliability) {
    DataTable table{.columns = {{.heading = PRUMO_TEXT("core", "Variable")},
                                {.heading = PRUMO_TEXT("core", "Distribution")},
                                DataColumn::numbers(PRUMO_TEXT("core", "Mean")),
                                DataColumn::numbers(PRUMO_TEXT("core", "Deviation")),
                                DataColumn::numbers(PRUMO_TEXT("core", "Design point")),
                                DataColumn::numbers("α", Dimension::None, 2)}};
    const DesignPoint* point = reliability.designPoints.empty() ? nullptr : &reliability.designPoints.front();
    const Cell missing = std::optional<double>();
    for (const ColumnVariable& variable : reliability.variables) {
        const auto shown = [&](double value) { return Cell(Quantity{value, variable.dimension}); };
        const std::size_t index = indexOf(variable.variable);
        const Message name{
            .text = {"{name}, {symbol}"},
            .arguments = {{"name", namesOf(variable.variable).label}, {"symbol", std::string(variable.symbol)}}};
        table.rows.push_back({{name, namesOf(variable.distribution), shown(variable.mean()),
                               shown(variable.deviation()), point != nullptr ? shown(point->values[index]) : missing,
                               point != nullptr ? point->sensitivities[index] : missing}});
    }
    return table;
}

} // namespace prumo::ui
