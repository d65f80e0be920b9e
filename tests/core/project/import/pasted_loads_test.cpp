#include "core/formats/files.h"
#include "core/project/import/pasted_loads.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;

class PastedLoadsTest final : public QObject {
    Q_OBJECT

    static ImportedForces pastedForces(std::string_view text, UnitSystem units = UnitSystem::SiMm, char mark = 0) {
        const PastedTable pasted = recognisePaste(text, units, mark);
        return importPaste(pasted.table, pasted.mapping, pasted.settings);
    }

    static Load firstOf(std::string_view text, UnitSystem units = UnitSystem::SiMm, char mark = 0) {
        return withPastedLoads({}, pastedForces(text, units, mark).members.at(0), false).loads.at(0);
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
        const char* text = "My base\tName\tn_kn\tGroup\tnotes\n2\tA\t10\tg\tx\n";
        QVERIFY((firstOf(text) == Load{.name = "A", .n = 10e3, .moments = {{}, {0.0, 2e6}}, .group = "g"}));
        QCOMPARE(pastedForces(text).notes.at(0).message.id, "import.unused-columns");
    }

    void saysThatATotalWasTakenAsALoad() {
        QCOMPARE(pastedForces("A\t5\nB\t7\nTotal\t12").notes.at(0).message.id, "import.total");
    }

    void usesTheDisplayUnitsUnlessAHeadingHasItsOwn() {
        const Load load = firstOf("N (tf)\tMx (kN·m)\n10\t2", UnitSystem::TonneForce);
        QCOMPARE(load.n, 98066.5);
        QCOMPARE(load.moments.x.top, 2e6);
        QCOMPARE(firstOf("N (tf)\tMy\n10\t1", UnitSystem::TonneForce).moments.y.top, 9.80665e6);
        VERIFY_REFUSED(firstOf("N (tf)\tMy\n10\t1"), "does not give its units");
        VERIFY_CLOSE(firstOf("1\t1\t0", UnitSystem::Us).moments.x.top, 1.355818e6, 1e-6);
    }

    void knowsTheSignsOfAnAnalysisProgram() {
        const std::string rows = "Frame\tStation\tOutputCase\tP\tM2\tM3\n1\t0\tU\t-10\t0\t4\n1\t3\tU\t-10\t0\t6\n";
        QVERIFY((firstOf(rows) == Load{.name = "U", .n = 10e3, .moments = {{6e6, 4e6}, {}}}));
        VERIFY_REFUSED(firstOf(rows + "2\t0\tU\t-10\t0\t4\n"), "the loads of 2 columns");
    }

    void asksAsAFileDoes_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("question");
        const auto row = [](const char* name, const std::string& text, const char* question) {
            QTest::newRow(name) << QString::fromStdString(text) << question;
        };
        row("service loads", readFile(PRUMO_SOURCE_DIR "/tests/faults/import/pasted-service-loads.txt"),
            "import.needs-kinds");
        row("with no headings", "Gk\t500\t1\t2\nQk\t300\t1\t2\n", "import.needs-kinds");
        row("one wind", "Vento 90\t5\t10\t2\n", "import.needs-kinds");
        row("headed Nk", "Nk\tMx\n500\t2\n", "import.needs-kinds");
        row("a third moment", "N\tMx\tMy\tMz\n900\t0.1\t12\t290\n", "import.unused-forces");
        row("stations of an unknown program", "Load\tStation\tN\nU1\t0\t-900\nU1\t3\t-890\n", "import.needs-sign");
        row("combinations", "ULS 1\t500\t1\t2\nULS 2\t300\t1\t2\n", "");
        row("letters", "A\t1\nB\t2\nC\t3\nD\t4\nE\t5\n", "");
    }
    void asksAsAFileDoes() {
        QFETCH(const QString, text);
        QFETCH(const QString, question);
        const ImportedForces forces = pastedForces(text.toStdString(), UnitSystem::Us);
        QCOMPARE(forces.questions.empty() ? "" : forces.questions.front().message.id, question.toStdString());
    }

    void refusesMoreLoadsThanAFileMayHold() {
        Column column;
        column.loads.resize(20'000);
        const ImportedMember pasted = pastedForces("A\t5").members.at(0);
        VERIFY_REFUSED(withPastedLoads(column, pasted, false), "over the limit of 20000");
        QCOMPARE(withPastedLoads(column, pasted, true).loads.size(), 1U);
    }

    void refusesWhatItWouldHaveToGuess() {
        VERIFY_REFUSED(firstOf("A\t1.234\t5\t6"), "ambiguous");
        QCOMPARE(firstOf("A\t1.234\t5\t6", UnitSystem::SiMm, ',').n, 1234e3);
        VERIFY_REFUSED(firstOf("A\t100\t5"), "2 columns of numbers");
        VERIFY_REFUSED(firstOf("A\t1O0\t5\t6\nB\t100\t5\t6"), "line 1, #2: \"1O0\" is not a number");
        VERIFY_REFUSED(firstOf("Name\tKind\tN\nA\tquake\t1"), "\"quake\" is not one of");
        VERIFY_REFUSED(firstOf("101\t900\t50\n102\t700\t80"), "counts the rows");
        VERIFY_REFUSED(firstOf(" \n"), "no loads to paste");
    }
};

PRUMO_REGISTER_TEST(PastedLoadsTest)
#include "pasted_loads_test.moc"
