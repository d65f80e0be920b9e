#include "ui/render/research/laboratory_tables.h"

#include "core/studies/laboratory/accuracy.h"

#include <fmt/format.h>

namespace prumo::ui {
namespace {

DataColumn explainedNumbers(Cell heading, Text tip, Dimension dimension, int decimals) {
    DataColumn column = DataColumn::numbers(std::move(heading), dimension, decimals);
    column.tip = tip;
    return column;
}

int decimalsOf(Trait trait) {
    if (trait == Trait::Slenderness) {
        return 0;
    }
    return trait == Trait::Strength ? 1 : 2;
}

} // namespace

DataTable accuracyTable(const TestSelection& tests, std::span<const Predictor> predictors, const Wording& wording) {
    std::vector<Accuracy> rows;
    for (const Predictor predictor : predictors) {
        rows.push_back(accuracyOf(tests, predictor));
    }
    DataTable table{.name = PRUMO_TEXT("core", "Accuracy")};
    const auto addCount = [&](Text heading, Text tip, std::size_t Accuracy::* count) {
        table.add(explainedNumbers(heading, tip, Dimension::Count, 0), rows,
                  [count](const Accuracy& row) { return static_cast<double>(row.*count); });
    };
    const auto addShare = [&](Cell heading, Text tip, std::optional<double> Accuracy::* share) {
        table.add(explainedNumbers(std::move(heading), tip, Dimension::Percent, 1), rows, share);
    };
    const std::string low = wording.fixed(Accuracy::lowRatio, 2);
    const std::string high = wording.fixed(Accuracy::highRatio, 2);
    table.add({.heading = PRUMO_TEXT("core", "Method"),
               .tip = PRUMO_TEXT("core", "The method that predicts the failure load")},
              predictors, namesOf<Predictor>);
    addCount(PRUMO_TEXT("core", "Tests"), PRUMO_TEXT("core", "The number of tests compared"), &Accuracy::count);
    table.add(explainedNumbers(PRUMO_TEXT("core", "Mean ξ"),
                               PRUMO_TEXT("core", "The mean of ξ = test load / predicted load"), Dimension::None, 2),
              rows, &Accuracy::mean);
    addShare(PRUMO_TEXT("core", "CV"), PRUMO_TEXT("core", "The standard deviation of ξ over its mean"),
             &Accuracy::variation);
    table.add(explainedNumbers(PRUMO_TEXT("core", "Least ξ"), PRUMO_TEXT("core", "The most unsafe prediction"),
                               Dimension::None, 2),
              rows, &Accuracy::least);
    addShare(fmt::format("< {}", low), PRUMO_TEXT("core", "The share of tests that the method clearly overrates"),
             &Accuracy::shareBelow);
    addShare(fmt::format("{}–{}", low, high), PRUMO_TEXT("core", "The share of tests that the method predicts well"),
             &Accuracy::shareWithin);
    addShare(fmt::format("> {}", high), PRUMO_TEXT("core", "The share of tests that the method clearly underrates"),
             &Accuracy::shareAbove);
    addShare(PRUMO_TEXT("core", "Unsafe"),
             PRUMO_TEXT("core", "The share of tests that failed below the predicted load"), &Accuracy::shareUnsafe);
    addCount(PRUMO_TEXT("core", "Not solved"),
             PRUMO_TEXT("core", "The number of tests for which the method found no load"), &Accuracy::unsolved);
    return table;
}

DataTable specimenTable(const TestSelection& tests, std::span<const Predictor> predictors, PredictionColumns shown) {
    using Test = const PredictedSpecimen*;
    DataTable table{.name = PRUMO_TEXT("core", "Tests")};
    table.add({.heading = PRUMO_TEXT("core", "Specimen"), .tip = PRUMO_TEXT("core", "The specimen's name")}, tests,
              [](Test test) { return test->specimen.id; });
    for (const Named<Trait>& trait : Names<Trait>::all) {
        table.add(
            explainedNumbers(symbolOf(trait.value), trait.label, dimensionOf(trait.value), decimalsOf(trait.value)),
            tests, [&](Test test) { return test->traits[trait.value]; });
    }
    table.add(explainedNumbers(PRUMO_TEXT("core", "Test"), PRUMO_TEXT("core", "The measured failure load"),
                               Dimension::Force, 1),
              tests, [](Test test) { return test->specimen.testLoad; });
    for (const Predictor predictor : predictors) {
        const Text name = namesOf(predictor).label;
        if (shown == PredictionColumns::Loads) {
            table.add(explainedNumbers(name, PRUMO_TEXT("core", "The failure load that this method predicts"),
                                       Dimension::Force, 1),
                      tests, [=](Test test) { return test->by(predictor).load; });
        } else {
            table.add(explainedNumbers(name, PRUMO_TEXT("core", "ξ = test load / predicted load, by this method"),
                                       Dimension::None, 2),
                      tests, [=](Test test) { return test->ratio(predictor); });
        }
    }
    return table;
}

std::string describeSpecimen(const PredictedSpecimen& test, Predictor predictor, const Wording& wording) {
    const Specimen& specimen = test.specimen;
    std::string text = specimen.id;
    const auto addLine = [&](const std::string& line) { text.append(line.empty() ? "" : "\n").append(line); };
    addLine(specimen.series);
    if (const std::optional<double> ratio = test.ratio(predictor)) {
        addLine(wording.text({"tests.loads",
                              PRUMO_TEXT("core", "Test {test}; {method} {predicted}; ξ = {ratio}"),
                              {{"test", Quantity{*specimen.testLoad, Dimension::Force}},
                               {"method", namesOf(predictor).label},
                               {"predicted", Quantity{*test.by(predictor).load, Dimension::Force}},
                               {"ratio", wording.fixed(*ratio, 2)}}}));
    }
    if (const std::optional<PeakKind> kind = test.by(predictor).kind) {
        addLine(wording.text(
            {"tests.failure", PRUMO_TEXT("core", "Predicted failure: {kind}"), {{"kind", namesOf(*kind).label}}}));
    }
    if (!specimen.assumed.empty()) {
        addLine(
            wording.text({"tests.assumed", PRUMO_TEXT("core", "Assumed: {fields}"), {{"fields", specimen.assumed}}}));
    }
    addLine(specimen.doubtful ? wording.text(PRUMO_TEXT("core", "This test is doubtful.")) : "");
    addLine(specimen.note);
    return text;
}

std::string_view symbolOf(Trait trait) {
    constexpr std::array<std::string_view, 5> symbols{"λ", "fc", "e/d", "ρl", "ρw"};
    return symbols.at(static_cast<std::size_t>(trait));
}

} // namespace prumo::ui
