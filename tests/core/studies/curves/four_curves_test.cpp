#include "core/codes/nbr6118/materials.h"
#include "core/diagrams/four_curves.h"
#include "core/mechanics/section_ratio.h"
#include "tests/support/testing.h"

#include <random>

using namespace prumo;

namespace {

/// 400 × 200 mm of C25, with Eci = 28 GPa.
UltimateSection curveSection(std::array<double, 4> diameters = {16.0, 16.0, 16.0, 16.0}) {
    const Section section{Rectangle{400.0, 200.0},
                          {{-160.0, -60.0, diameters[0]},
                           {160.0, -60.0, diameters[1]},
                           {-160.0, 60.0, diameters[2]},
                           {160.0, 60.0, diameters[3]}}};
    return {section, nbr6118::strengthModel({.fck = 25.0, .fyk = 500.0}, ConcreteLaw::Block)};
}

constexpr CurveInput curveInput{Axis::X, 30.0, 4000.0, 25.0, 25.0};

} // namespace

class FourCurvesTest final : public QObject {
    Q_OBJECT
private slots:
    void momentsAgreeWithHandCalculation() {
        const UltimateSection section = curveSection();
        const FourCurves curves(section, curveInput);
        VERIFY_CLOSE(curves.moment(Curve::Linear, 1.2e6), 36e6, 1e-12);
        // EI = 28000 × 2.6667e8; k·le/2 = 0.80178
        VERIFY_CLOSE(curves.moment(Curve::Secant, 1.2e6), 36e6 / std::cos(0.80178), 1e-5);
        // ν = 0.6; 1/r = 0.005/(200 × 1.1)
        VERIFY_CLOSE(curves.moment(Curve::Curvature, 1.2e6), 36e6 + 1.2e6 * 1.6e6 * 0.005 / 220.0, 1e-12);
        // The code's implicit form: M = M1/(1 − λ²/(120·κ/ν)), with κ/ν = 32·(1 + 5·M/(h·N)) and λ² = 4800.
        const double total = *curves.moment(Curve::Stiffness, 1.2e6);
        VERIFY_CLOSE(total, 36e6 / (1.0 - 4800.0 / (120.0 * 32.0 * (1.0 + 5.0 * total / (200.0 * 1.2e6)))), 1e-9);
    }
    void aStraightSlenderColumnStopsAtEulersLoad() {
        const UltimateSection section = curveSection();
        const FourCurves curves(section, {Axis::X, 0.0, 8000.0, 25.0, 25.0, 0.5});
        VERIFY_CLOSE(curves.capacity(Curve::Secant)->n, 575.73e3, 1e-4); // π² × 0.5 × 7.4667e12 / 8000²
        QVERIFY(!curves.moment(Curve::Secant, 576e3));
        VERIFY_CLOSE(curves.capacity(Curve::Linear)->n, 0.85 * 25.0 * 80e3 + 804.25 * 420.0, 1e-4);
    }
    void everyCapacityIsOnItsCurveAndOnTheSurface() {
        std::mt19937 random(7);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 300; ++trial) {
            const double lower = between(10.0, 25.0);
            const double upper = between(10.0, 25.0);
            const UltimateSection section = curveSection({lower, trial % 2 == 0 ? lower : upper, upper, upper});
            const Axis axis = trial % 3 == 0 ? Axis::Y : Axis::X;
            const double eccentricity = std::pow(between(-6.0, 6.0), 3.0);
            const FourCurves curves(section, {axis, eccentricity, between(500.0, 9000.0), 25.0, 25.0});
            for (const auto& curve : Names<Curve>::all) {
                const std::optional<Forces> capacity = curves.capacity(curve.value);
                QVERIFY(capacity);
                VERIFY_NEAR(sectionRatio(section, *capacity).value, 1.0, 1e-3);
                VERIFY_NEAR(curves.moment(curve.value, capacity->n), capacity->moment(axis), 1e5);
            }
        }
    }
    void fewTestsCoverStrongConcreteAtSmallEccentricity() { // d = 160 mm
        const UltimateSection section = curveSection();
        QVERIFY(FourCurves(section, {Axis::X, 47.0, 3000.0, 75.0, 75.0}).hasFewTests());
        QVERIFY(!FourCurves(section, {Axis::X, -49.0, 3000.0, 75.0, 75.0}).hasFewTests());
        QVERIFY(!FourCurves(section, {Axis::X, 47.0, 3000.0, 74.0, 74.0}).hasFewTests());
    }
};

PRUMO_REGISTER_TEST(FourCurvesTest)
#include "four_curves_test.moc"
