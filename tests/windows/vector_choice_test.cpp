#include "core/mechanics/fire/hot_section.h"
#include "core/mechanics/fire/standard_fire.h"
#include "core/mechanics/mean/peak_load.h"
#include "core/mechanics/ultimate_section.h"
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

    static UltimateSection ultimate() {
        return {section(), {.peakStress = 20.0, .blockStress = 20.0, .yieldStress = 435.0, .steelModulus = 210e3}};
    }
    static double sumOf(const Forces& forces) { return forces.n + forces.mx / 400.0 + forces.my / 300.0; }

    /// Only the AVX2 code fuses a product with a sum, so last digits that differ show that each version has run.
    static void compareVersions(const std::function<double(double)>& solve, double tolerance) {
        bool differs = false;
        for (const double scale : {0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7, 1.9}) {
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

    void oneUltimateState() {
        compareVersions([](double scale) { return sumOf(ultimate().state(scale, 0.4 * scale).forces); }, 1e-10);
    }

    void ultimateStatesInLanes() {
        const UltimateSection solver = ultimate();
        const UltimateSection::View view = solver.view(0.6);
        compareVersions(
            [&](double scale) { return sumOf(solver.states(view, std::vector(8, 0.4 * scale)).front().forces); },
            1e-10);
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
