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

Json kilonewtonsOrNull(std::optional<double> force) {
    return force ? Json::scaled(*force, 3) : Json();
}

Json predictedSpecimenJson(const PredictedSpecimen& test, bool counted, std::span<const Predictor> predictors) {
    const Specimen& specimen = test.specimen;
    Json json = Json::Object{{"id", specimen.id},
                             {"collection", specimen.collection},
                             {"series", specimen.series},
                             {"in_summary", counted && specimen.testLoad},
                             {"p_test_kn", kilonewtonsOrNull(specimen.testLoad)}};
    for (const Predictor predictor : predictors) {
        const std::string id = jsonKeyOf(predictor);
        const Prediction& prediction = test.by(predictor);
        json.set(id + "_kn", kilonewtonsOrNull(prediction.load));
        json.set(id + "_deflection_x_mm", prediction.load ? Json(prediction.deflection.y) : Json());
        json.set(id + "_deflection_y_mm", prediction.load ? Json(prediction.deflection.x) : Json());
        if (specimen.hasMeasuredDeflection()) {
            const std::optional<PerAxis<double>>& atTest = prediction.deflectionAtTest;
            json.set(id + "_deflection_x_at_test_mm", atTest ? Json(atTest->y) : Json());
            json.set(id + "_deflection_y_at_test_mm", atTest ? Json(atTest->x) : Json());
        }
        if (prediction.kind) {
            json.set(id + "_failure", namesOf(*prediction.kind).id);
        }
    }
    json.set("slenderness", test.traits.slenderness);
    json.set("e_over_d", test.traits.eccentricity);
    json.set("steel_ratio", test.traits.steelRatio);
    return json;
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
    Json json;
    json.set("columns", Json::arrayOf(tests, [&](const PredictedSpecimen& test) {
                 return predictedSpecimenJson(test, countedSet.contains(&test), predictors);
             }));
    Json summary;
    for (const Predictor predictor : predictors) {
        summary.set(jsonKeyOf(predictor), accuracyJson(counted, predictor));
    }
    json.set("summary", std::move(summary));
    return json;
}

} // namespace prumo
