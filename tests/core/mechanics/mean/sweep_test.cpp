#include "core/mechanics/mean/peak_load.h"
#include "tests/core/mechanics/reference/random_column.h"
#include "tests/core/mechanics/reference/slow_column.h"
#include "tests/support/testing.h"

using namespace prumo;

/// Random columns against the slow solver. PRUMO_SWEEP=n makes the sweep n times as large, and PRUMO_SWEEP_FROM gives
/// its first seed.
class MeanSweepTest final : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheSlowSolver_data() {
        QTest::addColumn<bool>("biaxial");
        QTest::addColumn<int>("columns");
        const int factor = std::max(qEnvironmentVariableIntValue("PRUMO_SWEEP"), 1);
        QTest::newRow("uniaxial") << false << 2000 * factor;
        QTest::newRow("biaxial") << true << 400 * factor;
    }
    void agreesWithTheSlowSolver() {
        QFETCH(bool, biaxial);
        QFETCH(int, columns);
        int unsolved = 0;
        int tooStrong = 0;
        int tooWeak = 0;
        const int first = qEnvironmentVariableIntValue("PRUMO_SWEEP_FROM");
        for (int seed = first; seed < first + columns; ++seed) {
            const MeanColumn column = testing::randomColumn(seed, biaxial);
            const PeakLoad peak = biaxial ? biaxialPeakLoad(column) : peakLoad(heldInPlane(column).value());
            if (!peak.load) {
                ++unsolved;
                qInfo("seed %d: not solved", seed);
                continue;
            }
            testing::SlowColumn coarse(column, !biaxial);
            if (coarse.stands(0.8 * *peak.load) && coarse.stands(*peak.load / 1.02) &&
                !coarse.stands(*peak.load / 0.98)) {
                continue;
            }
            // The coarse mesh misses a compressed zone as thin as one of its fibres.
            const double ratio = *peak.load / testing::SlowColumn(column, !biaxial, 4).capacity(0.1 * *peak.load);
            if (ratio > 1.02 || ratio < 0.98) {
                ++(ratio > 1.0 ? tooStrong : tooWeak);
                qInfo("seed %d: %.3f of the slow solver's load", seed, ratio);
            }
        }
        qInfo("%d columns: %d not solved, %d over 2 %% too strong, %d over 2 %% too weak", columns, unsolved, tooStrong,
              tooWeak);
        QCOMPARE(unsolved, 0);
        QCOMPARE(tooStrong, 0);
        QVERIFY(tooWeak <= columns / 200);
    }
    void aStalledClimbIsNoPeak() { // Newton's method stalls as its bars yield, 5 % below its capacity
        const MeanColumn column = testing::randomColumn(3598, false);
        const double load = peakLoad(heldInPlane(column).value()).load.value();
        VERIFY_NEAR(load / testing::SlowColumn(column, true, 4).capacity(0.1 * load), 1.0, 0.02);
    }
};

PRUMO_REGISTER_TEST(MeanSweepTest)
#include "sweep_test.moc"
