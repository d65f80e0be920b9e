#include "core/output/prediction_json.h"

#include "core/studies/laboratory/accuracy.h"

#include <set>

namespace prumo {
namespace {

std::string jsonKeyOf(Predictor predictor) {
    std::string key(namesOf(predictor).id);
    std::ranges::replace(key, '-', '_');
    return key;
}

/// The keys of one method's results, made once for all the rows.
struct PredictionKeys {
    Predictor predictor;
    std::string id = jsonKeyOf(predictor);
    std::string load = id + "_kn";
    std::string alongX = id + "_deflection_x_mm";
    std::string alongY = id + "_deflection_y_mm";
    std::string alongXAtTest = id + "_deflection_x_at_test_mm";
    std::string alongYAtTest = id + "_deflection_y_at_test_mm";
    std::string failure = id + "_failure";
};

Json kilonewtonsOrNull(std::optional<double> force) {
    return force ? Json::scaled(*force, 3) : Json();
}

Json predictedSpecimenJson(const PredictedSpecimen& test, bool counted, std::span<const PredictionKeys> methods) {
    constexpr std::size_t ownKeys = 8;
    const Specimen& specimen = test.specimen;
    Json::Object members;
    members.reserve(ownKeys + methods.size() * (specimen.hasMeasuredDeflection() ? 6 : 4));
    const auto add = [&](std::string_view key, Json value) { members.push_back({std::string(key), std::move(value)}); };
    add("id", specimen.id);
    add("collection", specimen.collection);
    add("series", specimen.series);
    add("in_summary", counted && specimen.testLoad);
    add("p_test_kn", kilonewtonsOrNull(specimen.testLoad));
    for (const PredictionKeys& keys : methods) {
        const Prediction& prediction = test.by(keys.predictor);
        add(keys.load, kilonewtonsOrNull(prediction.load));
        add(keys.alongX, prediction.load ? Json(prediction.deflection.y) : Json());
        add(keys.alongY, prediction.load ? Json(prediction.deflection.x) : Json());
        if (specimen.hasMeasuredDeflection()) {
            const std::optional<PerAxis<double>>& atTest = prediction.deflectionAtTest;
            add(keys.alongXAtTest, atTest ? Json(atTest->y) : Json());
            add(keys.alongYAtTest, atTest ? Json(atTest->x) : Json());
        }
        if (prediction.kind) {
            add(keys.failure, namesOf(*prediction.kind).id);
        }
    }
    add("slenderness", test.traits.slenderness);
    add("e_over_d", test.traits.eccentricity);
    add("steel_ratio", test.traits.steelRatio);
    return {std::move(members)};
}

Json accuracyJson(const TestSelection& tests, Predictor predictor) {
    const Accuracy accuracy = accuracyOf(tests, predictor);
    const std::optional<Trend> trend = loadTrendOf(tests, predictor);
    return Json::Object{{"n", accuracy.count},
                        {"mean", accuracy.mean},
                        {"cv", accuracy.variation},
                        {"least", accuracy.least},
                        {"lower_quartile", accuracy.lowerQuartile},
                        {"median", accuracy.median},
                        {"upper_quartile", accuracy.upperQuartile},
                        {"greatest", accuracy.greatest},
                        {"trend", trend ? Json(Json::Object{{"slope", trend->slope},
                                                            {"intercept_kn", kilonewtonsOrNull(trend->intercept)},
                                                            {"r2", trend->determination}})
                                        : Json()},
                        {"share_below", accuracy.shareBelow},
                        {"share_within", accuracy.shareWithin},
                        {"share_above", accuracy.shareAbove},
                        {"share_unsafe", accuracy.shareUnsafe},
                        {"unsolved", accuracy.unsolved}};
}

} // namespace

Json predictionsJson(std::span<const PredictedSpecimen> tests, const TestSelection& counted,
                     std::span<const Predictor> predictors) {
    const std::set<const PredictedSpecimen*> countedSet(counted.begin(), counted.end());
    std::vector<PredictionKeys> methods;
    for (const Predictor predictor : predictors) {
        methods.push_back({predictor});
    }
    Json json;
    json.set("columns", Json::arrayOf(tests, [&](const PredictedSpecimen& test) {
                 return predictedSpecimenJson(test, countedSet.contains(&test), methods);
             }));
    Json summary;
    for (const Predictor predictor : predictors) {
        summary.set(jsonKeyOf(predictor), accuracyJson(counted, predictor));
    }
    json.set("summary", std::move(summary));
    return json;
}

} // namespace prumo
