#include "core/formats/files.h"
#include "core/model/provenance.h"
#include "tests/app/cli_run.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"

#include <QFileInfo>

using namespace prumo;
using namespace prumo::testing;

class ImportGeometryTest final : public QObject {
    Q_OBJECT

    static CliRun importTrial(std::vector<std::string> options) {
        options.insert(options.begin(), {"import-loads", trialFile("brazilian-building.csv"), "--geometry"});
        return runCli(options);
    }

private slots:
    /// The trial's project was made from the same table, with its sections and lengths typed in.
    void aTableAloneMakesTheTrialBuilding() {
        const Scratch scratch;
        QCOMPARE(importTrial({"-o", scratch.path("new.prumo")}).status, 0);
        const Project project = readProject(scratch.path("new.prumo")).project;
        const std::vector<Column> typed = trialColumns("brazilian-building");
        QCOMPARE(project.columns.size(), typed.size());
        for (std::size_t row = 0; row < typed.size(); ++row) {
            const Column& column = project.columns[row];
            QVERIFY2(column.line == typed[row].line && column.storey == typed[row].storey &&
                         column.section.shape == typed[row].section.shape && !awaitsConfirmation(column),
                     column.name.c_str());
            QCOMPARE(column.member->length, typed[row].member->length);
            VERIFY_CLOSE(column.loads.at(1).n, typed[row].loads.at(1).n, 1e-9);
            VERIFY_CLOSE(column.loads[1].moments.x.top, typed[row].loads[1].moments.x.top, 1e-9);
        }
        QCOMPARE(project.storeys.back().name, "Cobertura");
        VERIFY_NEAR(project.storeys.back().level, 3600.0 + 4 * 2880.0, 1e-9);
        QVERIFY(project.designCriteria && !project.designCriteria->barDiameters.empty());
    }

    void concreteThatNobodyGaveStaysInSight() {
        const Scratch scratch;
        const std::string file = scratch.path("new.prumo");
        const auto findings = [&] { return runCli({"check", file, "--column", "P1 Térreo", "--json"}).out; };
        VERIFY_CONTAINS(importTrial({"-o", file}).err, "They have 30 MPa. Use --fck-mpa.");
        VERIFY_CONTAINS(findings(), "import-usual-concrete");
        QCOMPARE(importTrial({"-o", file, "--fck-mpa", "30", "--code", "en1992-2004"}).status, 0);
        VERIFY_CONTAINS(findings(), "en1992-2004");
        QVERIFY(findings().find("import-usual-concrete") == std::string::npos);
    }

    void importingAgainKeepsTheBarsAndSaysWhatChanged() {
        const Scratch scratch;
        const QByteArray table = QByteArray::fromStdString(readFile(trialFile("brazilian-building.csv")));
        const std::string changed =
            scratch.write("t.csv", QByteArray(table).replace("P1;Cobertura;19;30", "P1;Cobertura;19;35").toStdString());
        const CliRun run = runCli({"import-loads", changed, "--geometry", "--into",
                                   trialFile("brazilian-building.prumo"), "-o", scratch.path("out.prumo")});
        VERIFY_CONTAINS(run.out, "P1 Cobertura: section from 190 × 300");
        const std::vector<Column> before = trialColumns("brazilian-building");
        const std::vector<Column> after = readProject(scratch.path("out.prumo")).project.columns;
        for (std::size_t row = 0; row < before.size(); ++row) {
            QCOMPARE(after.at(row).section == before[row].section, before[row].name != "P1 Cobertura");
        }
    }

    void writesNothingWhileAQuestionIsOpen() {
        const Scratch scratch;
        const std::string table = scratch.write("t.csv", "Column;Storey;b;h;Combination;N (kN)\nP1;1;20;40;U1;-500\n");
        std::vector<std::string> words{"import-loads", table, "--geometry", "-o", scratch.path("new.prumo")};
        for (const auto& [flag, answer] : {std::pair("--section-unit", "cm"), std::pair("--compression", "negative")}) {
            VERIFY_CONTAINS(runCli(words).err, flag);
            QVERIFY(!QFileInfo::exists(scratch.folder() + "/new.prumo"));
            words.insert(words.end(), {flag, answer});
        }
        QCOMPARE(runCli(words).status, 0);
        QCOMPARE(readProject(scratch.path("new.prumo")).project.columns.at(0).loads.at(0).n, 500e3);
    }

    void piersAreAskedForByName() {
        VERIFY_CONTAINS(importTrial({"--piers"}).err, "no table of ETABS's pier forces");
        const CliRun run =
            runCli({"import-loads", PRUMO_SOURCE_DIR "/tests/faults/import/pier-forces.csv", "--piers", "--json"});
        QCOMPARE(valueAt(run.json(), "table").dumpOnOneLine(), "\"etabs-piers\"");
    }
};

PRUMO_REGISTER_TEST(ImportGeometryTest)
#include "import_geometry_test.moc"
