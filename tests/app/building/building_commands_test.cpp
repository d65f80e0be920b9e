#include "core/api/prumo.h"
#include "core/formats/files.h"
#include "core/formats/tables/table_numbers.h"
#include "tests/app/cli_run.h"
#include "tests/support/buildings.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QProcess>

namespace prumo::testing {

class BuildingCommandsTest final : public QObject {
    Q_OBJECT

    std::string saved(std::vector<Column> columns) {
        api::save({.columns = std::move(columns)}, m_scratch.path("tower.prumo"));
        return m_scratch.path("tower.prumo");
    }

    Scratch m_scratch;

private slots:
    void crowdedLapsFailEvenWithTheLowerColumnLeftOut() {
        const Project project{.columns = {heavilyReinforced(stackedColumn("P1", "1", 500)),
                                          heavilyReinforced(stackedColumn("P1", "2", 500))}};
        QCOMPARE(api::check(project).at(0).verdict, Verdict::Pass);
        QCOMPARE(api::check(project).at(1).verdict, Verdict::Fail);
        const std::string file = saved(project.columns);
        QCOMPARE(runCli({"check", file, "--column", "P1 1"}).status, 0);
        const CliRun upper = runCli({"check", file, "--column", "P1 2", "--json"});
        QCOMPARE(upper.status, 1);
        QVERIFY(upper.out.find("detailing.steel-from-below") != std::string::npos);
        QCOMPARE(runCli({"report", file, "--column", "P1 2", "-o", m_scratch.path("m.docx")}).status, 1);
    }

    void aTableBecomesLinesThatShareTheirDetails() {
        const std::string file = m_scratch.path("trial.prumo");
        const std::string table = PRUMO_SOURCE_DIR "/tests/trials/brazilian-building.csv";
        QCOMPARE(runCli({"import-loads", table, "--geometry", "--fck-mpa", "30", "-o", file}).status, 0);
        QVERIFY(runCli({"design", file, "--proposals", "1"}).out.find("--offers") != std::string::npos);
        const CliRun offered = runCli({"design", file, "--offers", "--json", "-o", file});
        QVERIFY(offered.out.starts_with('{') && offered.out.find("extra_steel_kg") != std::string::npos);
        const auto grouped = [&] {
            return std::ranges::count_if(api::load(file).columns,
                                         [](const Column& each) { return !each.group.empty(); });
        };
        QCOMPARE(grouped(), 0);
        QCOMPARE(runCli({"design", file, "--share", "--column", "P2 Térreo"}).status, 2);
        QCOMPARE(runCli({"design", file, "--share", "-o", file}).status, 0);
        QVERIFY(grouped() >= 10);
        QCOMPARE(runCli({"check", file}).status, 0);
    }

    void designingOneMemberDesignsItsGroup() {
        std::vector columns{stackedColumn("P1", "1", 300), stackedColumn("P2", "1", 2000)};
        columns[0].group = columns[1].group = "G";
        const std::string output = m_scratch.path("designed.prumo");
        QCOMPARE(runCli({"design", saved(columns), "--column", "P1 1", "-o", output}).status, 0);
        const Project designed = api::load(output);
        QVERIFY(designed.columns.at(0).section == designed.columns.at(1).section);
        QCOMPARE(runCli({"check", output}).status, 0);
    }

    void theScheduleAddsUp_data() {
        QTest::addColumn<QString>("file");
        QTest::newRow("xlsx") << "schedule.xlsx";
        QTest::newRow("csv") << "schedule.csv";
    }
    void theScheduleAddsUp() {
        QFETCH(QString, file);
        std::vector columns{stackedColumn("=P1", "1", 500), stackedColumn("=P1", "2", 500)};
        columns[0].section.laps = columns[1].section.laps = Laps{1.0, 900.0};
        const std::string path = m_scratch.path(file.toStdString());
        QCOMPARE(runCli({"schedule", saved(columns), "-o", path}).status, 0);
        const Table table = readTables(path).front();
        const auto total = [&](std::size_t field) { return numberWithMark(table.text(3, field), '.'); };
        QCOMPARE(table.text(1, 0), "=P1 1");
        QCOMPARE(table.text(1, 7), "4 Ø16");
        VERIFY_NEAR(total(16), 52.40, 0.01); // 4 × (1.65 of starter + 2.8 + 0.9 + 2.95 bent at the roof) × 1.578 kg/m
        VERIFY_NEAR(total(18), 0.504, 1e-9); // 2 × 0.3² × 2.8 m³
        VERIFY_NEAR(total(19), 6.72, 1e-9);  // 2 × 1.2 × 2.8 m²
    }

    void theScheduleIsADrawingToo() {
        const std::string dxf = m_scratch.path("schedule.dxf");
        const std::string file =
            saved({stackedColumn("P1", "1", 5000), stackedColumn("P1", "Roof", 500), stackedColumn("Loose", "", 500)});
        QCOMPARE(runCli({"schedule", file, "-o", dxf}).status, 1);
        QProcess reader;
        reader.start(PRUMO_PYTHON, {PRUMO_SOURCE_DIR "/tests/app/read_dxf.py", QString::fromStdString(dxf)});
        QVERIFY(reader.waitForFinished(120000) && reader.exitCode() == 0);
        const Json read = parseJson(reader.readAllStandardOutput().toStdString());
        VERIFY_NEAR(valueAt(read, "faults").number(), 0.0, 0.0);
        VERIFY_NEAR(valueAt(read, "entities.PRUMO-BARS CIRCLE").number(), 12.0, 0.0);
        for (const char* word : {"FAIL", "PASS", "Roof", "Loose", "Formwork", "Not checked"}) {
            QVERIFY2(read.dump().find(word) != std::string::npos, word);
        }
    }
};

PRUMO_REGISTER_TEST(BuildingCommandsTest)

} // namespace prumo::testing

#include "building_commands_test.moc"
