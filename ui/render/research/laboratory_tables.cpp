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

DataTable spreadTable(const TestSelection& tests, std::span<const Predictor> predictors, const Wording& wording) {
    std::vector<Accuracy> rows;
    std::vector<std::optional<Trend>> trends;
    for (const Predictor predictor : predictors) {
        rows.push_back(accuracyOf(tests, predictor));
        trends.push_back(loadTrendOf(tests, predictor));
    }
    DataTable table{.name = PRUMO_TEXT("core", "Spread")};
    table.add({.heading = PRUMO_TEXT("core", "Method")}, predictors, namesOf<Predictor>);
    for (const auto& [heading, value] : {std::pair(PRUMO_TEXT("core", "Least ξ"), &Accuracy::least),
                                         std::pair(PRUMO_TEXT("core", "1st quartile"), &Accuracy::lowerQuartile),
                                         std::pair(PRUMO_TEXT("core", "Median"), &Accuracy::median),
                                         std::pair(PRUMO_TEXT("core", "3rd quartile"), &Accuracy::upperQuartile),
                                         std::pair(PRUMO_TEXT("core", "Greatest ξ"), &Accuracy::greatest)}) {
        table.add(DataColumn::numbers(heading, Dimension::None, 2), rows, value);
    }
    const Unit force = wording.unit(Dimension::Force);
    table.add(explainedNumbers(Message{"tests.trend-heading",
                                       PRUMO_TEXT("core", "Trend of the test load ({unit})"),
                                       {{"unit", std::string(force.symbol)}}},
                               PRUMO_TEXT("core", "By least squares; P is the predicted load"), Dimension::None, 0),
              trends, [&](const std::optional<Trend>& trend) {
                  return trend ? trendText(*trend, "P", force, force, wording) : "–";
              });
    table.add(DataColumn::numbers("R²", Dimension::None, 2), trends, [](const std::optional<Trend>& trend) {
        return trend ? std::optional(trend->determination) : std::nullopt;
    });
    return table;
}

void addPublished(DataTable& table, const TestSelection& tests, std::span<const Predictor> predictors,
                  const Wording& wording) {
    constexpr std::size_t testsOfLeite = 319;
    if (tests.size() != testsOfLeite || std::ranges::any_of(tests, [](const PredictedSpecimen* test) {
            return test->specimen.collection != leiteCollection;
        })) {
        return;
    }
    table.add(
        explainedNumbers(
            PRUMO_TEXT("core", "Published"),
            PRUMO_TEXT("core",
                       "The mean and the CV in Leite (2019), where they are known to us. The lowest CV there is 16 %"),
            Dimension::None, 0),
        predictors, [&](Predictor predictor) {
            const auto [mean, variation] = publishedByLeite(predictor);
            return mean && variation
                       ? wording.fixed(*mean, 2) + "; " + wording.quantity({*variation, Dimension::Percent})
                       : "–";
        });
}

DataTable deflectionTable(const TestSelection& tests, std::span<const Predictor> predictors, TestSelection* rows) {
    struct Plane {
        const PredictedSpecimen* test;
        Axis axis;
    };
    std::vector<Plane> planes;
    for (const PredictedSpecimen* test : tests) {
        const Specimen& specimen = test->specimen;
        for (const Axis axis : bothAxes) {
            if (specimen.testLoad && specimen.deflection[axis] && specimen.bendsAbout(axis)) {
                planes.push_back({test, axis});
            }
        }
    }
    if (rows != nullptr) {
        rows->clear();
        std::ranges::transform(planes, std::back_inserter(*rows), &Plane::test);
    }
    DataTable table{.name = PRUMO_TEXT("core", "Deflections")};
    const auto addLengths = [&](Cell heading, Text tip, auto valueOf) {
        table.add(explainedNumbers(std::move(heading), tip, Dimension::Diameter, 1), planes, valueOf);
    };
    table.add({.heading = PRUMO_TEXT("core", "Specimen")}, planes,
              [](const Plane& each) { return each.test->specimen.id; });
    table.add({.heading = PRUMO_TEXT("core", "Along")}, planes,
              [](const Plane& each) { return nameOf(other(each.axis)); });
    addLengths(PRUMO_TEXT("core", "Measured e2"), PRUMO_TEXT("core", "The second-order eccentricity at failure"),
               [](const Plane& each) { return std::abs(*each.test->specimen.deflection[each.axis]); });
    for (const Predictor predictor : predictors) {
        const std::vector<Argument> name{{"method", namesOf(predictor).label}};
        addLengths(Message{"tests.at-test", PRUMO_TEXT("core", "{method}, at the test load"), name},
                   PRUMO_TEXT("core", "A dash where the method has no equilibrium under that load"),
                   [=](const Plane& each) {
                       const std::optional<PerAxis<double>>& atTest = each.test->by(predictor).deflectionAtTest;
                       return atTest ? std::optional((*atTest)[each.axis]) : std::nullopt;
                   });
        addLengths(Message{"tests.at-own", PRUMO_TEXT("core", "{method}, at its own load"), name},
                   PRUMO_TEXT("core", "Under the failure load that the method predicts"), [=](const Plane& each) {
                       const Prediction& prediction = each.test->by(predictor);
                       return prediction.load ? std::optional(prediction.deflection[each.axis]) : std::nullopt;
                   });
    }
    return table;
}

std::string trendText(const Trend& trend, std::string_view x, const Unit& ofX, const Unit& ofY,
                      const Wording& wording) {
    const auto threeDigits = [&](double value) {
        const int decimals = value == 0.0 ? 0 : 2 - static_cast<int>(std::floor(std::log10(std::abs(value))));
        return wording.fixed(value, std::clamp(decimals, 0, 6));
    };
    return fmt::format("{}·{} {} {}", threeDigits(trend.slope * ofX.size / ofY.size), x,
                       trend.intercept < 0.0 ? "−" : "+", threeDigits(std::abs(ofY.fromInternal(trend.intercept))));
}

DataTable specimenTable(const TestSelection& tests, std::span<const Predictor> predictors, PredictionColumns shown) {
    using Test = const PredictedSpecimen*;
    DataTable table{.name = PRUMO_TEXT("core", "Tests")};
    table.rows.resize(tests.size());
    for (DataRow& row : table.rows) {
        row.cells.reserve(2 + Names<Trait>::all.size() + predictors.size());
    }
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
