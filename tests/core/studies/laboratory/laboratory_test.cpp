#include "core/model/validation.h"
#include "core/studies/laboratory/accuracy.h"
#include "tests/support/testing.h"

using namespace prumo;

namespace {

/// 200 × 200 mm, with 400 mm² at 70 mm on either side of each axis.
Specimen squareSpecimen(PerAxis<double> eccentricity, double length = 3000.0) {
    Specimen specimen{
        .id = "S", .shape = {200.0, 200.0}, .length = length, .eccentricity = eccentricity, .fc = 30.0, .fy = 420.0};
    for (const double x : {-70.0, 70.0}) {
        for (const double y : {-70.0, 70.0}) {
            specimen.bars.push_back({x, y, 16.0, 200.0});
        }
    }
    return specimen;
}

PredictedSpecimen withRatio(double ratio, Specimen specimen = {}, Traits traits = {}) {
    PredictedSpecimen test{std::move(specimen), traits};
    test.specimen.testLoad = ratio * 1e3;
    test.predictions.at(static_cast<std::size_t>(Predictor::General)).load = 1e3;
    return test;
}

} // namespace

class LaboratoryTest final : public QObject {
    Q_OBJECT
private slots:
    void traits() {
        const Traits traits = traitsOf(squareSpecimen({0.0, -34.0}));
        VERIFY_NEAR(traits.slenderness, 51.96, 0.01);
        QCOMPARE(traits.eccentricity, 0.2);
        QCOMPARE(traits.steelRatio, 0.02);
    }
    void linearMethodByHand() {
        // With x = 100 mm both layers yield (2.45 ‰), and the block is 80 mm deep.
        const double block = 25.5 * 200.0 * 80.0;
        const double displaced = 25.5 * 400.0;
        const double n = block - displaced;
        const double moment = block * 60.0 + (2.0 * 420.0 * 400.0 - displaced) * 70.0;
        const Prediction prediction = predict(squareSpecimen({moment / n, 0.0}), Predictor::Linear);
        VERIFY_CLOSE(prediction.load, n, 1e-4);
        VERIFY_NEAR(prediction.deflection.x, 0.0, 1e-6);
    }
    void curvatureMethodsEccentricityByHand() { // ν < 0.5, so e2 = le²/10 · 0.005/h
        VERIFY_NEAR(predict(squareSpecimen({200.0, 0.0}), Predictor::Curvature).deflection.x, 22.5, 1e-6);
    }
    void codesEccentricitiesAtTheTestLoadByHand() {
        Specimen specimen = squareSpecimen({40.0, 0.0});
        specimen.testLoad = 400e3;
        specimen.deflection.x = 10.0;
        const auto atTest = [&](Predictor predictor, double factor = 1.0) {
            return predict(specimen, predictor, {.stiffnessFactor = factor}).deflectionAtTest.value().x;
        };
        const double euler = std::pow(std::numbers::pi / 3000.0, 2);
        const double inertia = std::pow(200.0, 4) / 12.0;
        const double critical = euler * (0.2 * 4700.0 * std::sqrt(30.0) * inertia + 200e3 * 800.0 * 70.0 * 70.0);
        VERIFY_CLOSE(atTest(Predictor::Aci), 40.0 / (1.0 - 400e3 / (0.75 * critical)) - 40.0, 5e-3);
        const double buckling = euler * 0.5 * 5600.0 * std::sqrt(30.0) * inertia;
        VERIFY_CLOSE(atTest(Predictor::Secant, 0.5),
                     40.0 / std::cos(std::numbers::pi / 2.0 * std::sqrt(400e3 / buckling)) - 40.0, 1e-6);
        VERIFY_CLOSE(atTest(Predictor::EnCurvature), 420.0 / 200e3 / (0.45 * 170.0) * 9e5, 1e-3); // n < 0.4, so Kr = 1
        QVERIFY(atTest(Predictor::General) > 2.0 &&
                atTest(Predictor::General) < predict(specimen, Predictor::General).deflection.x);
        specimen.testLoad = 4000e3;
        QVERIFY(!predict(specimen, Predictor::General).deflectionAtTest &&
                !predict(specimen, Predictor::Aci).deflectionAtTest);
    }

    void planesAreAlikeAndBiaxialLoadIsWorse() {
        for (const Predictor predictor : allPredictors) {
            const auto load = [&](PerAxis<double> e) { return predict(squareSpecimen(e), predictor).load.value(); };
            VERIFY_CLOSE(load({0.0, -40.0}), load({40.0, 0.0}), 1e-3);
            VERIFY_CLOSE(load({20.0, 40.0}), load({40.0, 20.0}), 1e-3);
            QVERIFY(load({40.0, 20.0}) < 0.97 * load({40.0, 0.0}));
            QVERIFY(load({0.0, 0.0}) > load({40.0, 0.0}));
        }
    }
    void accuracyByHand() {
        const std::vector tests{withRatio(0.8), withRatio(0.9), withRatio(1.1), withRatio(1.2), PredictedSpecimen{}};
        const Accuracy accuracy = accuracyOf(selectTests(tests, {}), Predictor::General);
        QCOMPARE(accuracy.count, std::size_t{4});
        QCOMPARE(accuracy.unsolved, std::size_t{1});
        VERIFY_NEAR(accuracy.mean, 1.0, 1e-12);
        VERIFY_NEAR(accuracy.lowerQuartile, 0.875, 1e-12);
        VERIFY_NEAR(accuracy.median, 1.0, 1e-12);
        VERIFY_NEAR(accuracy.upperQuartile, 1.125, 1e-12);
        VERIFY_NEAR(accuracy.greatest, 1.2, 1e-12);
        VERIFY_NEAR(accuracy.variation, std::sqrt(0.1 / 3.0), 1e-12);
        QCOMPARE(accuracy.shareBelow.value(), 0.25);
        QCOMPARE(accuracy.shareWithin.value(), 0.5);
        QCOMPARE(accuracy.shareAbove.value(), 0.25);
        QCOMPARE(accuracy.shareUnsafe.value(), 0.5);
        QVERIFY(!accuracyOf({}, Predictor::General).mean);
    }
    void trendByHand() {
        const Trend trend = trendOf(std::vector<Point>{{0, 0}, {1, 2}, {2, 1}}).value();
        QCOMPARE(trend.slope, 0.5);
        QCOMPARE(trend.intercept, 0.5);
        QCOMPARE(trend.determination, 0.25);
        QVERIFY(!trendOf(std::vector<Point>{{0.1, 0}, {0.1, 2}, {0.1, 1}}));
    }
    void repeatsCountOnlyWithinACollection() {
        const std::vector tests{withRatio(1.0, {.collection = "a", .id = "1"}),
                                withRatio(1.0, {.collection = "b", .repeats = "1"})};
        QCOMPARE(selectTests(tests, {}).size(), std::size_t{1});
        QCOMPARE(selectTests(tests, {.repeats = true}).size(), std::size_t{2});
        QCOMPARE(selectTests(tests, {.collection = "b"}).at(0), &tests[1]);
    }
    void similarTestsAreNearInEveryTrait() {
        const Traits column{60.0, 38.0, 0.2, 0.02};
        const std::vector tests{
            withRatio(1.0, {}, {70.0, 45.0, 0.3, 0.035}), withRatio(1.0, {}, {80.0, 38.0, 0.2, 0.02}),
            withRatio(1.0, {}, {60.0, 55.0, 0.2, 0.02}),  withRatio(1.0, {}, {60.0, 38.0, 0.5, 0.02}),
            withRatio(1.0, {}, {60.0, 38.0, 0.2, 0.005}), withRatio(1.0, {.doubtful = true}, column)};
        QCOMPARE(selectTests(tests, similarTo(column)), TestSelection{&tests[0]});
    }
    void aSpecimenBecomesAValidColumn() {
        Specimen specimen = squareSpecimen({30.0, 0.0});
        specimen.testLoad = 800e3;
        const Column column = columnOf(specimen, Strengths::Unfactored);
        QVERIFY(validate(column).empty());
        QCOMPARE(column.loads.at(0).moments.x.bottom, 24e6);
        QCOMPARE(std::get<double>(column.options.at("gamma_c")), 1.0);
        QVERIFY(columnOf(specimen, Strengths::Design).options.empty());
    }
};

PRUMO_REGISTER_TEST(LaboratoryTest)
#include "laboratory_test.moc"
