// What every file that the command line writes must tell, and must not destroy.
#include "core/api/prumo.h"
#include "core/formats/files.h"
#include "tests/app/cli_run.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class OutputsTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string saved(std::vector<Column> columns) {
        api::save({.columns = std::move(columns)}, m_scratch.path("saved.prumo"));
        return m_scratch.path("saved.prumo");
    }
    std::string written(const char* command, const std::string& project, const char* name) {
        std::ignore = runCli({command, project, "-o", m_scratch.path(name)});
        return readFile(m_scratch.path(name));
    }

    /// EN's curvature method passes it at 0.99, and the general method fails it.
    static Column overrated() {
        Column column = bracedColumn(perimeterSection(400, 200, 2, 2, 20), 7000, Method::Curvature, {450, 25, 25});
        column.code = "en1992-2004";
        column.concrete.fck = 50.0;
        column.concrete.statesUsualCreep = true;
        column.options["alpha_cc"] = 1.0;
        Load& load = column.loads.front();
        load.sustainedRatio = 0.9;
        const double factor = 0.99 / api::check(column).utilisation.value();
        load.n *= factor;
        load.moments.x = load.moments.x.scaled(factor);
        return column;
    }

private slots:
    void aWarningReachesEveryDocument() {
        const std::string project = saved({overrated()});
        QCOMPARE(runCli({"check", project}).status, 0);
        QCOMPARE(runCli({"check", project, "--method", "general"}).status, 1);
        for (const auto& [command, name] : {std::pair{"check", "results.csv"},
                                            {"schedule", "schedule.csv"},
                                            {"schedule", "schedule.dxf"},
                                            {"drawing", "drawing.dxf"}}) {
            VERIFY_CONTAINS(written(command, project, name), "general method");
        }
        std::ignore = written("report", project, "memorial.pdf");
        QVERIFY(textOfPdf(m_scratch.path("memorial.pdf")).contains("warnings"));
    }

    void theDrawingGivesTheCoverThatWasChecked() {
        Column column = bracedColumn(perimeterSection(400, 200, 2, 2, 16), 2800, Method::Auto, {700});
        column.section.ties = Ties{5.0, 150.0};
        column.section.cover = 60.0;
        VERIFY_CONTAINS(written("drawing", saved({column}), "cover.dxf"), "C30, cover 27\n"); // 40 − 16/2 − 5
    }

    void theSummaryNamesTheRuleThatIsBroken() {
        const std::string project =
            saved({bracedColumn(perimeterSection(400, 400, 2, 2, 10), 2800, Method::Auto, {100})});
        VERIFY_CONTAINS(written("schedule", project, "thin.csv"), "minimum");
    }

    void anOutputNeverReplacesAnInput() {
        const std::string forces = "name,load,n_kn\nP1,U,100\n";
        const std::string table = m_scratch.write("forces.csv", forces);
        const std::string project = saved({cornerColumn()});
        const std::string before = readFile(project);
        const std::vector<std::vector<std::string>> commands{
            {"import-loads", table, "--into", project, "--save-mapping", project},
            {"import-loads", table, "--save-mapping", m_scratch.path("./forces.csv")},
            {"import-loads", table, "--into", project, "-o", table},
            {"predict", table, "-o", table}};
        for (const std::vector<std::string>& command : commands) {
            VERIFY_CONTAINS(runCli(command).err, "Choose another name");
        }
        QCOMPARE(readFile(table), forces);
        QCOMPARE(readFile(project), before);
    }

    void aColumnThatIsNotDesignedKeepsItsCode() {
        const Column light = bracedColumn(perimeterSection(300, 300, 2, 2, 16), 2800, Method::Auto, {300});
        Column hopeless = bracedColumn(perimeterSection(200, 200, 2, 2, 16), 2800, Method::Auto, {9000});
        hopeless.name = "P2";
        const std::string output = m_scratch.path("designed.prumo");
        QCOMPARE(runCli({"design", saved({light, hopeless}), "--code", "aci318-19", "-o", output}).status, 1);
        QCOMPARE(api::load(output).columns.at(0).code, "aci318-19");
        QCOMPARE(api::load(output).columns.at(1).code, hopeless.code);
    }
};

PRUMO_REGISTER_TEST(OutputsTest)

} // namespace prumo::testing

#include "outputs_test.moc"
