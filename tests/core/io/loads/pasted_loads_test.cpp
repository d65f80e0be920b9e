#include "core/io/loads/pasted_loads.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;

class PastedLoadsTest final : public QObject {
    Q_OBJECT

    static Load firstOf(std::string_view text, UnitSystem units = UnitSystem::SiMm) {
        return parsePastedLoads(text, units).loads.at(0);
    }

private slots:
    void readsByPosition() {
        const Load full{.name = "G", .kind = LoadKind::Permanent, .n = 1200.5e3, .moments = {{1e6, -2e6}, {3e6, 4e6}}};
        QVERIFY(firstOf("G\tPermanente\t1.200,5\t1\t-2\t3\t4\r\n") == full);
        QVERIFY((firstOf("500\t1.5\t2") == Load{.n = 500e3, .moments = {{1.5e6, 1.5e6}, {2e6, 2e6}}}));
        QVERIFY((firstOf("Normal\t12,5") == Load{.name = "Normal", .n = 12.5e3}));
        QVERIFY((firstOf("A\t5\t\t\t\t1\nB\t6") == Load{.name = "A", .n = 5e3, .moments = {{}, {0.0, 1e6}}}));
        QCOMPARE(firstOf("12,5\n13").n, 12.5e3);
    }

    void readsByHeading() {
        const PastedLoads pasted =
            parsePastedLoads("My base\tName\tNd\tGroup\tnotes\n2\tA\t10\tg\tx\n", UnitSystem::SiMm);
        QVERIFY((pasted.loads.at(0) == Load{.name = "A", .n = 10e3, .moments = {{}, {0.0, 2e6}}, .group = "g"}));
        QCOMPARE(pasted.warnings.at(0).message.id, "import.unused-columns");
    }

    void usesTheDisplayUnitsUnlessAHeadingHasItsOwn() {
        const Load load = firstOf("N\tMx (kN·m)\tMy\n10\t2\t1", UnitSystem::TonneForce);
        QCOMPARE(load.n, 98066.5);
        QCOMPARE(load.moments.x.top, 2e6);
        QCOMPARE(load.moments.y.top, 9.80665e6);
        VERIFY_CLOSE(firstOf("1\t1\t0", UnitSystem::Us).moments.x.top, 1.355818e6, 1e-6);
    }

    void knowsTheSignsOfAnAnalysisProgram() {
        const std::string rows = "Frame\tStation\tOutputCase\tP\tM2\tM3\n1\t0\tU\t-10\t0\t4\n1\t3\tU\t-10\t0\t6\n";
        QVERIFY((firstOf(rows) == Load{.name = "U", .n = 10e3, .moments = {{6e6, 4e6}, {}}}));
        VERIFY_REFUSED(firstOf(rows + "2\t0\tU\t-10\t0\t4\n"), "the loads of 2 columns");
    }

    void refusesWhatItWouldHaveToGuess() {
        VERIFY_REFUSED(firstOf("A\t1.234\t5\t6"), "ambiguous");
        QCOMPARE(parsePastedLoads("A\t1.234\t5\t6", UnitSystem::SiMm, ',').loads.at(0).n, 1234e3);
        VERIFY_REFUSED(firstOf("A\t100\t5"), "2 columns of numbers");
        VERIFY_REFUSED(firstOf("A\t1O0\t5\t6\nB\t100\t5\t6"), "line 1, #2: \"1O0\" is not a number");
        VERIFY_REFUSED(firstOf("Name\tKind\tN\nA\tquake\t1"), "\"quake\" is not one of");
        VERIFY_REFUSED(firstOf(" \n"), "no loads to paste");
    }
};

PRUMO_REGISTER_TEST(PastedLoadsTest)
#include "pasted_loads_test.moc"
