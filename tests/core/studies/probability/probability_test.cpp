#include "core/studies/probability/distribution.h"
#include "core/studies/probability/sampling.h"
#include "tests/support/testing.h"

namespace prumo {
namespace {

using enum Distribution;

std::optional<double> firstLessSecond(const Coordinates& values) {
    return values[0] - values[1];
}

RandomSpace standardPlane() {
    return RandomSpace({{Normal, 0.0, 1.0}, {Normal, 0.0, 1.0}});
}

TailEstimate importanceOf(const RandomSpace& space, const LimitState& limit, SamplingPlan plan = {}) {
    const Progress progress;
    return sampleAround(findDesignPoints(space, limit), space, limit, plan, progress);
}

} // namespace

class ProbabilityTest final : public QObject {
    Q_OBJECT
private slots:
    void indexAndProbabilityMatchTables() { // EN 1990 Table C1, to more digits
        VERIFY_NEAR(reliabilityIndex(1e-3), 3.0902, 1e-4);
        VERIFY_NEAR(reliabilityIndex(1e-7), 5.1993, 1e-4);
        VERIFY_CLOSE(normalProbability(-3.8), 7.2348e-5, 1e-4);
        QVERIFY(!reliabilityIndex(0.0) && !reliabilityIndex(1.0));
    }

    void gumbelHasItsFractiles() { // mean + (−ln(−ln p) − 0.5772)·0.7797·deviation
        const Marginal load(Gumbel, 100.0, 25.0);
        VERIFY_NEAR(load.fromNormal(2.05375), 164.81, 0.01); // 98 %
        VERIFY_CLOSE(load.probabilityAbove(load.fromNormal(9.0)), 1.1286e-19, 1e-4);
        VERIFY_CLOSE(load.density(120.0), (load.probabilityBelow(120.01) - load.probabilityBelow(119.99)) / 0.02, 1e-6);
    }

    void samplesHaveTheirMomentsAndCorrelation() {
        const RandomSpace space({{Lognormal, 10.0, 5.0}, {Gumbel, 100.0, 25.0}}, std::array{Correlation{0, 1, -0.6}});
        RunningMoments first;
        RunningMoments second;
        RunningMoments product;
        for (std::uint64_t sample = 0; sample < 200'000; ++sample) {
            const Coordinates values = space.values(space.draw(7, 0, sample));
            first.add(values[0]);
            second.add(values[1]);
            product.add((values[0] - 10.0) * (values[1] - 100.0) / 125.0);
        }
        VERIFY_CLOSE(first.mean(), 10.0, 0.004);
        VERIFY_CLOSE(first.deviation(), 5.0, 0.01);
        VERIFY_CLOSE(second.mean(), 100.0, 0.002);
        VERIFY_CLOSE(second.deviation(), 25.0, 0.01);
        VERIFY_NEAR(product.mean(), -0.6, 0.008); // −0.55 if the normal correlation were not corrected
    }

    void impossibleCorrelationsAreRefused() {
        const std::vector<Marginal> three(3, {Normal, 0.0, 1.0});
        const std::array<Correlation, 3> clash{{{0, 1, 0.9}, {0, 2, 0.9}, {1, 2, -0.9}}};
        QVERIFY_THROWS_EXCEPTION(ImpossibleCorrelation, RandomSpace(three, clash));
        // Two lognormal variables with V = 1 cannot be below −0.5.
        const std::vector<Marginal> skewed(2, {Lognormal, 1.0, 1.0});
        QVERIFY_THROWS_EXCEPTION(ImpossibleCorrelation, RandomSpace(skewed, std::array{Correlation{0, 1, -0.6}}));
        const RandomSpace tied(three, std::array{Correlation{0, 1, 1.0}});
        QCOMPARE(tied.values({1.5, -2.0, 0.0})[1], 1.5);
    }

    void closedForms_data() {
        QTest::addColumn<bool>("lognormal");
        QTest::addColumn<double>("meanLoad");
        QTest::addColumn<double>("correlation");
        QTest::addColumn<double>("beta");
        // R = 200 ± 20 against S ± 15.
        QTest::newRow("normal") << false << 75.0 << 0.0 << 5.0;
        QTest::newRow("normal, correlated") << false << 75.0 << 0.5 << 125.0 / std::sqrt(325.0);
        QTest::newRow("the mean fails") << false << 275.0 << 0.0 << -3.0;
        const double spread = std::log(1.01 * 1.04);
        const double gap = std::log(200.0 / 75.0 * std::sqrt(1.04 / 1.01));
        QTest::newRow("lognormal") << true << 75.0 << 0.0 << gap / std::sqrt(spread);
        QTest::newRow("lognormal, correlated") << true << 75.0 << 0.5 << gap / std::sqrt(spread - 2.0 * std::log(1.01));
    }
    void closedForms() {
        QFETCH(bool, lognormal);
        QFETCH(double, meanLoad);
        QFETCH(double, correlation);
        QFETCH(double, beta);
        const Distribution kind = lognormal ? Lognormal : Normal;
        const RandomSpace space({{kind, 200.0, 20.0}, {kind, meanLoad, 15.0}},
                                std::array{Correlation{0, 1, correlation}});
        const std::vector<DesignPoint> points = findDesignPoints(space, firstLessSecond);
        QCOMPARE(points.size(), 1);
        VERIFY_NEAR(points.front().beta, beta, 2e-3);
        VERIFY_CLOSE(points.front().values[0], points.front().values[1], 1e-3);
        VERIFY_NEAR(importanceOf(space, firstLessSecond).beta, beta, 0.02);
        if (correlation == 0.0) {
            VERIFY_NEAR(indexByIntegral(space.marginal(0), space.marginal(1)), beta, 1e-6);
        }
    }

    void sensitivitiesOfALinearMargin() {
        const auto points =
            findDesignPoints(RandomSpace({{Normal, 200.0, 20.0}, {Normal, 75.0, 15.0}}), firstLessSecond);
        VERIFY_NEAR(points.at(0).sensitivities[0], 0.8, 1e-6);
        VERIFY_NEAR(points.at(0).sensitivities[1], -0.6, 1e-6);
        VERIFY_NEAR(points.at(0).values[0], 120.0, 1e-3);
    }

    void samplingCorrectsForCurvature() {
        const LimitState parabola = [](const Coordinates& u) { return 4.0 - u[0] + 0.25 * u[1] * u[1]; };
        double exact = 0.0;
        for (int i = -800; i <= 800; ++i) {
            exact += 0.01 * normalDensity(0.01 * i) * normalProbability(-4.0 - 0.25e-4 * i * i);
        }
        VERIFY_NEAR(findDesignPoints(standardPlane(), parabola).at(0).beta, 4.0, 2e-3);
        VERIFY_NEAR(importanceOf(standardPlane(), parabola).beta, *reliabilityIndex(exact), 0.02); // 4.13
    }

    void formFindsACorner() { // of a parallel system, at (3, 2)
        const LimitState both = [](const Coordinates& u) {
            return std::max(3.0 - u[0], 2.0 - u[1]) + 0.2 * (5.0 - u[0] - u[1]);
        };
        VERIFY_NEAR(findDesignPoints(standardPlane(), both).at(0).beta, std::sqrt(13.0), 0.02);
    }

    void bothDesignPointsOfASeriesSystemCount() {
        const LimitState either = [](const Coordinates& u) {
            return std::min(4.0 + u[0] - 0.01 * u[1], 2.0 * (4.0 - u[1] + 0.01 * u[0]));
        };
        QCOMPARE(findDesignPoints(standardPlane(), either).size(), 2);
        VERIFY_CLOSE(importanceOf(standardPlane(), either).probability, 2.0 * normalProbability(-4.0), 0.08);
    }

    void intervalsHoldTheTruth() {
        const LimitState plane = [](const Coordinates& u) { return 4.5 - 0.6 * u[0] - 0.8 * u[1]; };
        int byImportance = 0;
        int bySubsets = 0;
        const auto holds = [](const TailEstimate& tail) { return tail.betaLow <= 4.5 && tail.betaHigh >= 4.5 ? 1 : 0; };
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            const Progress progress;
            byImportance += holds(importanceOf(standardPlane(), plane, {1000, seed}));
            bySubsets += holds(simulateSubsets(standardPlane(), plane, {1000, seed}, progress));
        }
        QVERIFY2(byImportance >= 88 && byImportance <= 99, QByteArray::number(byImportance));
        QVERIFY2(bySubsets >= 85, QByteArray::number(bySubsets));
    }

    void subsetsNeedNoDesignPoint() { // outside a circle of radius 5: exp(−25/2)
        const LimitState circle = [](const Coordinates& u) { return std::min(25.0 - u[0] * u[0] - u[1] * u[1], 24.0); };
        QVERIFY(findDesignPoints(standardPlane(), circle).empty());
        const Progress progress;
        VERIFY_NEAR(simulateSubsets(standardPlane(), circle, {100'000}, progress).beta,
                    *reliabilityIndex(std::exp(-12.5)), 0.05);
    }

    void unsolvedSamplesCountAsFailures() {
        const LimitState patchy = [](const Coordinates& u) {
            return u[0] > 2.0 && u[0] < 2.5 ? std::nullopt : std::optional(3.0 - u[0]);
        };
        const TailEstimate tail = importanceOf(standardPlane(), patchy);
        VERIFY_CLOSE(static_cast<double>(tail.unsolved), 1499.0, 0.1); // Φ(−0.5) − Φ(−1) of them
        VERIFY_CLOSE(tail.probability, 0.02275 - 0.00621 + 0.00135, 0.1);
    }

    void kolmogorovSmirnov() {
        const Marginal standard(Normal, 0.0, 1.0);
        VERIFY_NEAR(testFit({1.0, -1.0, 0.0}, standard)->distance, 1.0 / 3.0 - 0.158655, 1e-6);
        VERIFY_NEAR(testFit(std::vector(20, 0.0), standard)->critical, 0.294, 1e-3); // Massey's table
        std::vector<double> skewed;
        const RandomSpace space({{Gumbel, 0.0, 1.0}});
        for (std::uint64_t sample = 0; sample < 2000; ++sample) {
            skewed.push_back(space.values(space.draw(1, 0, sample))[0]);
        }
        QVERIFY(testFit(skewed, space.marginal(0))->accepted());
        QVERIFY(!testFit(skewed, standard)->accepted());
    }
};

PRUMO_REGISTER_TEST(ProbabilityTest)

} // namespace prumo

#include "probability_test.moc"
