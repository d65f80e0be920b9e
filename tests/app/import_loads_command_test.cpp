#include "core/formats/table_printers.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class ImportLoadsCommandTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    CliRun importTable(std::string_view table, std::vector<std::string> options = {}) const {
        options.insert(options.begin(), {"import-loads", m_scratch.write("forces.csv", table)});
        return runCli(options);
    }

private slots:
    void asksForUnitsAndDecimalMark() {
        const char* table = "Story;Column;Load;Loc;P;M2;M3\nS;C;U;0;-1.000;0;0\nS;C;U;3;-1.000;0;0\n";
        QCOMPARE(importTable(table).status, 2);
        VERIFY_CONTAINS(importTable(table).err, "--force-unit");
        VERIFY_CONTAINS(importTable(table, {"--force-unit", "tf", "--length-unit", "m"}).err, "--decimal-mark");
        VERIFY_CONTAINS(importTable(table, {"--force-unit", "stone", "--length-unit", "m"}).err, "\"stone\"");
        const Json json =
            importTable(table, {"--force-unit", "tf", "--length-unit", "m", "--decimal-mark", "point", "--json"})
                .json();
        QCOMPARE(valueAt(json, "members.0.name").dumpOnOneLine(), "\"C S\"");
        QCOMPARE(valueAt(json, "members.0.loads.0.n_kn").dumpOnOneLine(), "9.80665");
    }

    void showsTheEncodingAndTakesAnother() {
        const char* table = "name;load;n_kn\nS\xB3up;A;500\n";
        VERIFY_CONTAINS(importTable(table).out, "Encoding: ISO-8859-1");
        const Json json = importTable(table, {"--encoding", "windows-1250", "--json"}).json();
        QCOMPARE(valueAt(json, "members.0.name").dumpOnOneLine(), "\"Słup\"");
        QCOMPARE(valueAt(json, "encoding").dumpOnOneLine(), "\"windows-1250\"");
        const CliRun wrong = importTable(table, {"--encoding", "UTF-8"});
        QCOMPARE(wrong.status, 2);
        VERIFY_CONTAINS(wrong.err, "forces.csv, line 2: this is not text in UTF-8");
        const CliRun unknown = importTable(table, {"--encoding", "runes"});
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.err, "forces.csv: no encoding is named \"runes\"");
    }

    void anotherTableNeedsAMappingThatCanBeSaved() {
        const char* table = "Pilar;Caso;Fz (kN);Mx (kN.m)\nP1;A;-500;12,5\n";
        VERIFY_CONTAINS(importTable(table).err, "Its headings are: Pilar, Caso, Fz (kN), Mx (kN.m).");
        const std::string preset = m_scratch.path("office.json");
        const CliRun run =
            importTable(table, {"--map", "n=Fz", "--compression", "negative", "--swap-axes", "--save-mapping", preset});
        VERIFY_CONTAINS(run.out, "n = -Fz, my = Mx (kN.m)");
        const Json load = valueAt(importTable(table, {"--mapping", preset, "--json"}).json(), "members.0.loads.0");
        QCOMPARE(valueAt(load, "n_kn").number(), 500.0);
        QCOMPARE(valueAt(load, "my_top_knm").number(), 12.5);
    }

    void updatesAProjectOnceKindsAreKnown() {
        const char* table = "Frame,Station,OutputCase,CaseType,P,M2,M3\n,m,,,KN,KN-m,KN-m\n"
                            "P1,0,G,LinStatic,-300,0,0\nP1,2.8,G,LinStatic,-300,0,0\n"
                            "P2,0,G,LinStatic,-200,0,0\nP2,3.5,G,LinStatic,-200,0,0\n";
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        const Project before = readProject(file).project;
        VERIFY_CONTAINS(importTable(table, {"--into", file, "-o", file}).err, "--kind CASE=KIND");
        VERIFY_CONTAINS(importTable(table, {"--into", file, "--kind", "g1=live"}).err, "no case is named \"g1\"");
        VERIFY_CONTAINS(importTable(table, {"--into", file, "--kind", "G=live"}).err, "Nothing was written");
        QCOMPARE(importTable(table, {"-o", file}).status, 2);
        QVERIFY(readProject(file).project == before);

        const CliRun first = importTable(table, {"--into", file, "-o", file, "--kind", "G=permanent"});
        QCOMPARE(first.status, 0);
        VERIFY_CONTAINS(first.out, "P1: added G\nP1: removed ULS 1\n");
        VERIFY_CONTAINS(importTable(table, {"--into", file, "-o", file, "--add-like", "P1", "--confirm-sections"}).out,
                        "Unchanged: P1");
        const Project after = readProject(file).project;
        QVERIFY(after.columns.at(0).section == before.columns[0].section);
        QCOMPARE(after.columns.at(1).member->length, 3500.0);
        QCOMPARE(after.columns[1].loads.at(0).kind, LoadKind::Permanent);
        QCOMPARE(runCli({"check", file}).status, 0);
    }

    void asksBeforeTakingUnfactoredLoadsAsFactored_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<bool>("asks");
        QTest::newRow("headed Nk") << "Pilar;Caso;Nk (tf)\nP1;1;100\n" << true;
        QTest::newRow("headed Nd") << "Pilar;Caso;Nd (tf)\nP1;1;100\n" << false;
        QTest::newRow("dead and live") << "name,load,n_kn\nP1,DEAD,700\nP1,LIVE,400\n" << true;
        QTest::newRow("a combination named for its wind") << "name,load,n_kn\nP1,ULS,700\nP1,Wind,400\n" << false;
        QTest::newRow("a kind left empty") << "name,load,kind,n_kn\nP1,G,,700\nP1,Q,live,400\n" << true;
        QTest::newRow("beside a permanent load") << "name,load,kind,n_kn\nP1,U,,700\nP1,G,permanent,400\n" << false;
    }
    void asksBeforeTakingUnfactoredLoadsAsFactored() {
        QFETCH(const QString, table);
        QFETCH(const bool, asks);
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        const CliRun run = importTable(table.toStdString(), {"--into", file, "--compression", "positive"});
        QCOMPARE(run.status, asks ? 2 : 0);
        QCOMPARE(run.err.find("--kind CASE=KIND") != std::string::npos, asks);
    }

    void warnsWhereTheAxesDifferFromTheLastImport() {
        const char* table = "Frame,Station,OutputCase,P,M2,M3\n,m,,KN,KN-m,KN-m\nP1,0,U,-300,1,9\nP1,2.8,U,-300,1,9\n";
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        QCOMPARE(importTable(table, {"--into", file, "-o", file, "--swap-axes"}).status, 0);
        VERIFY_CONTAINS(importTable(table, {"--into", file}).err, "the axes or signs differ");
        QVERIFY(importTable(table, {"--into", file, "--swap-axes"}).err.find("differ") == std::string::npos);
        QCOMPARE(importTable(table, {"--into", file, "-o", file}).status, 0);
        VERIFY_CONTAINS(runCli({"check", file}).out, "other axes or signs");
    }

    void aPresetRemembersWhatWasLeftOut() {
        const char* table = "Pilar;Caso;Nd (kN);Mx (kN.m);Vz (kN)\nP1;1;500;12;4\n";
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        const std::string preset = m_scratch.path("office.json");
        VERIFY_CONTAINS(importTable(table, {"--into", file, "--compression", "positive"}).err, "--ignore HEADING");
        QCOMPARE(importTable(table, {"--compression", "positive", "--ignore", "Vz", "--save-mapping", preset}).status,
                 0);
        QCOMPARE(importTable(table, {"--into", file, "--mapping", preset}).status, 0);
    }

    void anotherSheetOfForcesLeavesAWarningUntilOneIsChosen() {
        const auto sheet = [](const char* name) {
            return DataTable{name, {{"name"}, {"load"}, {"n_kn"}}, {{{"P1", "U", 5.0}}}};
        };
        const std::string table = m_scratch.write("forces.xlsx", toXlsx(std::array{sheet("Rev A"), sheet("Rev B")}));
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        QCOMPARE(runCli({"import-loads", table, "--into", file, "-o", file}).status, 0);
        VERIFY_CONTAINS(runCli({"check", file}).out, "were not imported: Rev B");
        QCOMPARE(runCli({"import-loads", table, "--into", file, "-o", file, "--sheet", "Rev B"}).status, 0);
        QVERIFY(readProject(file).project.columns.at(0).importDoubts.empty());
    }

    void writesNoProjectThatCannotBeChecked() {
        const std::string file = m_scratch.write("tower.prumo", sampleProjectText);
        const Project before = readProject(file).project;
        const CliRun run = importTable("name,load,n_kn,sustained_ratio\nP1,U,500,60\n", {"--into", file, "-o", file});
        VERIFY_CONTAINS(run.err, "sustained_ratio");
        QVERIFY(run.status == 2 && readProject(file).project == before);
    }
};

PRUMO_REGISTER_TEST(ImportLoadsCommandTest)
#include "import_loads_command_test.moc"
