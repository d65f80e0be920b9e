#include "core/mechanics/mean/peak_load.h"
#include "tests/core/mechanics/reference/random_column.h"
#include "tests/support/testing.h"

using namespace prumo;

namespace {

constexpr double pi = std::numbers::pi;
constexpr double modulus = 30e3;

/// So strong that it stays linear until it reaches the limit strain.
MeanMaterial elasticMaterial(double limitStrain) {
    return {.fc = 1e7,
            .fct = 1e7,
            .concreteModulus = modulus,
            .peakStrain = 2e7 / modulus,
            .limitStrain = limitStrain,
            .fy = 500.0};
}

LayeredColumn ordinaryColumn(double length, double eccentricity) {
    return {meanMaterial(38.0, 500.0),
            300.0,
            300.0,
            {{-110.0, 600.0}, {110.0, 600.0}},
            {length, {eccentricity, eccentricity}}};
}

} // namespace

class PeakLoadTest final : public QObject {
    Q_OBJECT
private slots:
    void lawsFollowTheModelCode() { // C30: Table 5.1-7 gives 33.6 GPa, Table 5.1-5 2.9 MPa
        VERIFY_NEAR(meanMaterial(38.0, 500.0).concreteModulus, 33.6e3, 60.0);
        VERIFY_NEAR(meanMaterial(38.0, 500.0).fct, 2.9, 0.01);
        VERIFY_NEAR(meanMaterial(88.0, 500.0).fct, 4.8, 0.05);
        VERIFY_NEAR(meanMaterial(83.0, 500.0).peakStrain, 2.75e-3, 1e-12);
        VERIFY_NEAR(meanMaterial(83.0, 500.0).limitStrain, 3.15e-3, 1e-12);
        VERIFY_NEAR(meanMaterial(10.0, 500.0).peakStrain, 1.9e-3, 1e-12);
    }
    void eulerLoad_data() {
        QTest::addColumn<bool>("cantilever");
        QTest::addColumn<MomentDiagram>("eccentricity");
        QTest::newRow("centred") << false << MomentDiagram{};
        QTest::newRow("nearly centred") << false << MomentDiagram{1e-3, 1e-3};
        QTest::newRow("cantilever") << true << MomentDiagram{};
        QTest::newRow("double curvature unwraps") << false << MomentDiagram{5.0, -5.0};
    }
    void eulerLoad() {
        QFETCH(bool, cantilever);
        QFETCH(MomentDiagram, eccentricity);
        const LayeredColumn column{elasticMaterial(3.5e-3), 300.0, 200.0, {}, {8000.0, eccentricity, cantilever}};
        VERIFY_CLOSE(peakLoad(column).load, pi * pi * modulus * 300.0 * 8e6 / 12.0 / 64e6, 1e-3);
    }
    void aColumnBentInItsStrongPlaneBucklesInTheWeakOne() {
        const MeanColumn column{elasticMaterial(3.5e-3), {Rectangle{200.0, 500.0}}, {{8000.0, {20.0, 20.0}}, {8000.0}}};
        const PeakLoad peak = peakLoad(column);
        VERIFY_CLOSE(peak.load, pi * pi * modulus * 500.0 * 8e6 / 12.0 / 64e6, 1e-3);
        QCOMPARE(peak.kind, PeakKind::Instability);
    }
    void aHollowCircleHasItsEulerLoadInTheLongerPlane() {
        Polygon ring{{}, {{}}};
        for (int i = 0; i < 180; ++i) {
            ring.outline.push_back({700.0 + 200.0 * std::cos(i * pi / 90.0), 200.0 * std::sin(i * pi / 90.0)});
            ring.holes[0].push_back({700.0 + 100.0 * std::cos(i * pi / 90.0), 100.0 * std::sin(i * pi / 90.0)});
        }
        const MeanColumn column{elasticMaterial(3.5e-3), {ring}, {{9000.0}, {12000.0, {}, true}}};
        VERIFY_CLOSE(peakLoad(column).load, pi * pi * modulus * pi / 4.0 * (16e8 - 1e8) / 144e6, 2e-3);
    }
    void secantFormula() { // the limit strain is the one that the formula gives at 1500 kN
        const double load = 1.5e6;
        const double e = 40.0;
        const double inertia = 300.0 * 8e6 / 12.0;
        const double secant = 1.0 / std::cos(std::sqrt(load / (modulus * inertia)) * 2500.0);
        const double strain = (load / 6e4 + load * e * secant * 100.0 / inertia) / modulus;
        const MeanColumn column{elasticMaterial(strain), {Rectangle{300.0, 200.0}}, {{5000.0, {e, e}}, {5000.0}}};
        for (const PeakLoad& peak : {peakLoad(column), biaxialPeakLoad(column)}) {
            VERIFY_CLOSE(peak.load, load, 1e-4);
            VERIFY_CLOSE(peak.deflection.x, e * (secant - 1.0), 1e-3);
            QCOMPARE(peak.kind, PeakKind::Crushing);
        }
    }
    void aStubCarriesItsSquashLoad() { // the bars yield at 2 ‰, before the concrete peaks
        LayeredColumn column = ordinaryColumn(10.0, 0.0);
        column.material.fy = 400.0;
        VERIFY_CLOSE(peakLoad(column).load, 38.0 * (9e4 - 1200.0) + 400.0 * 1200.0, 2e-3);
    }
    void tellsCrushingFromInstability() {
        QCOMPARE(peakLoad(ordinaryColumn(1000.0, 60.0)).kind, PeakKind::Crushing);
        QCOMPARE(peakLoad(ordinaryColumn(12000.0, 60.0)).kind, PeakKind::Instability);
    }
    void theCurveGoesPastThePeak() {
        const LayeredColumn column = ordinaryColumn(9000.0, 40.0);
        const PeakLoad peak = peakLoad(column, {.curve = true});
        VERIFY_CLOSE(peak.load, peakLoad(column).load.value(), 1e-3);
        QCOMPARE(peak.curve.front().load, 0.0);
        QCOMPARE(std::ranges::max(peak.curve, {}, &PathPoint::load).load, *peak.load);
        QVERIFY(peak.curve.back().load < 0.9 * *peak.load);
        QVERIFY(peak.curve.back().deflection.x > 1.5 * peak.deflection.x);
    }
    void aFineToleranceGivesGradients() { // scaling every stress scales the load, so these differences add up to it
        for (const double length : {1500.0, 5000.0, 9000.0, 14000.0}) {
            for (const double eccentricity : {15.0, 60.0, 200.0}) {
                const LayeredColumn column = ordinaryColumn(length, eccentricity);
                const double load = peakLoad(column, {1e-9}).load.value();
                double sum = 0.0;
                for (const auto stress : {&MeanMaterial::fc, &MeanMaterial::fct, &MeanMaterial::concreteModulus,
                                          &MeanMaterial::fy, &MeanMaterial::steelModulus}) {
                    LayeredColumn changed = column;
                    changed.material.*stress *= 1.0 + 1e-4;
                    sum += (peakLoad(changed, {1e-9}).load.value() - load) / 1e-4;
                }
                VERIFY_CLOSE(sum, load, 2e-3);
            }
        }
    }
    void bothWaysAgreeOnARectangle() {
        for (std::uint32_t seed = 0; seed < 200; ++seed) {
            MeanColumn column = testing::randomColumn(seed, false);
            column.planes.y.effectiveLength /= 10.0;
            VERIFY_CLOSE(biaxialPeakLoad(column).load, peakLoad(column).load.value(), 0.02);
        }
    }
    void aBatchGivesTheSameLoads() {
        std::vector<MeanColumn> columns;
        for (std::uint32_t seed = 0; seed < 100; ++seed) {
            columns.push_back(testing::randomColumn(seed, seed % 4 == 0));
        }
        const std::vector<PeakLoad> peaks = peakLoads(columns);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            QCOMPARE(peaks.at(i).load.value(), peakLoad(columns[i]).load.value());
        }
    }
    void inputThatIsNotPhysicalIsNotSolved() {
        for (const double bad : {0.0, -1.0, std::nan(""), HUGE_VAL}) {
            LayeredColumn column = ordinaryColumn(3000.0, 30.0);
            column.material.fc = bad;
            QVERIFY(!peakLoad(column).load);
            QCOMPARE(peakLoad(ordinaryColumn(bad, 30.0)).kind, PeakKind::NotSolved);
        }
    }
};

PRUMO_REGISTER_TEST(PeakLoadTest)
#include "peak_load_test.moc"
