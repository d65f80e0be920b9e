#include "core/output/prediction_json.h"

#include "core/studies/laboratory/accuracy.h"

#include <set>

namespace prumo {
namespace {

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
        const std::string id(namesOf(predictor).id);
        const Prediction& prediction = test.by(predictor);
        json.set(id + "_kn", kilonewtonsOrNull(prediction.load));
        json.set(id + "_deflection_x_mm", prediction.load ? Json(prediction.deflection.y) : Json());
        json.set(id + "_deflection_y_mm", prediction.load ? Json(prediction.deflection.x) : Json());
        if (prediction.kind) {
            json.set(id + "_failure", namesOf(*prediction.kind).id);
        }
    }
    json.set("slenderness", test.traits.slenderness);
    json.set("e_over_d", test.traits.eccentricity);
    json.set("steel_ratio", test.traits.steelRatio);
    return json;
}

Json accuracyJson(const Accuracy& accuracy) {
    return Json::Object{{"n", accuracy.count},
                        {"mean", accuracy.mean},
                        {"cv", accuracy.variation},
                        {"least", accuracy.least},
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
        summary.set(namesOf(predictor).id, accuracyJson(accuracyOf(counted, predictor)));
    }
    json.set("summary", std::move(summary));
    return json;
}

} // namespace prumo
