#include "core/mechanics/fire/hot_section.h"
#include "core/mechanics/fire/standard_fire.h"
#include "core/mechanics/mean/peak_load.h"
#include "tests/support/testing.h"

#include <QScopeGuard>

/// What libgcc found the processor to be, when the program started. `__builtin_cpu_supports` reads it.
struct ProcessorModel {
    unsigned vendor;
    unsigned type;
    unsigned subtype;
    unsigned features;
};
extern ProcessorModel processorModel asm("__cpu_model");

using namespace prumo;

class VectorChoiceTest final : public QObject {
    Q_OBJECT

    static Section section() {
        return {Rectangle{300.0, 400.0}, {{-110, -160, 20}, {110, -160, 20}, {110, 160, 20}, {-110, 160, 20}}};
    }

    /// Only the AVX2 code fuses a product with a sum, so last digits that differ show that each version has run.
    static void compareVersions(const std::function<double(double)>& solve, double tolerance) {
        bool differs = false;
        for (const double scale : {0.5, 1.0, 1.5, 2.0}) {
            const double withVectors = solve(scale);
            QVERIFY(solve(scale) == withVectors);
            const auto restore = qScopeGuard([own = processorModel.features] { processorModel.features = own; });
            processorModel.features = 0;
            const double onAnOldProcessor = solve(scale);
            VERIFY_CLOSE(onAnOldProcessor, withVectors, tolerance);
            differs = differs || onAnOldProcessor != withVectors;
        }
        QVERIFY(differs);
    }

private slots:
    void initTestCase() {
        if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
            QSKIP("this processor can run only one version");
        }
    }

    void peakLoadInOnePlane() {
        compareVersions(
            [](double scale) {
                const LayeredColumn column{meanMaterial(38.0, 500.0),
                                           300.0,
                                           300.0,
                                           {{-110.0, 600.0}, {110.0, 600.0}},
                                           {4000.0 * scale, {30.0, 30.0}}};
                return peakLoad(column).load.value();
            },
            PeakOptions().tolerance);
    }

    void peakLoadInTwoPlanes() {
        compareVersions(
            [](double scale) {
                const double length = 4000.0 * scale;
                const MeanColumn column{
                    meanMaterial(38.0, 500.0), section(), {{length, {40.0, 40.0}}, {length, {30.0, 10.0}}}};
                return biaxialPeakLoad(column).load.value();
            },
            PeakOptions().tolerance);
    }

    void sectionInFire() {
        const HotSection hot = HeatedSection(section(), 0.0, {.fck = 30.0, .fyk = 500.0, .steelModulus = 200e3},
                                             temperaturesUnder({.shape = section().shape}))
                                   .at(60.0);
        compareVersions([&](double scale) { return hot.evaluate({1e-3 * scale, 5e-6, 2e-6}).forces.n; }, 1e-5);
    }
};

PRUMO_REGISTER_TEST(VectorChoiceTest)

#include "vector_choice_test.moc"
