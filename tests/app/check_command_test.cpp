#include "core/api/prumo.h"
#include "core/formats/files.h"
#include "tests/app/cli_run.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class CheckCommandTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string sampleFile(std::string_view from = "P1", std::string_view to = "P1") const {
        return m_scratch.write("tower.prumo", replaced(sampleProjectText, from, to));
    }

private slots:
    void printsATableInTheChosenUnits() {
        const CliRun run = runCli({"check", sampleFile(), "--units", "tf"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.err, "");
        for (const char* part : {"NBR 6118:2023", "P1: PASS", "Not checked: ", "N (tf)", "71.38"}) { // 700 / 9.80665
            VERIFY_CONTAINS(run.out, part);
        }
    }

    void printsALineForAFire() {
        QVERIFY(runCli({"check", sampleFile()}).out.find("Fire:") == std::string::npos);
        const std::string path =
            sampleFile(R"("method")", R"("fire": {"required_min": 30, "method": "advanced"}, "method")");
        VERIFY_CONTAINS(runCli({"check", path}).out, "min, of 30 min required (advanced method, utilisation ");
    }

    void printsAndComparesASeismicFrame() {
        QVERIFY(runCli({"check", sampleFile()}).out.find("Seismic:") == std::string::npos);
        const std::string path = sampleFile(R"("method")", R"("seismic": {"frame": "special"}, "method")");
        VERIFY_CONTAINS(runCli({"check", path}).out,
                        "Seismic detailing: NOT CHECKED (Special frame; no ductile rules)");
        VERIFY_CONTAINS(runCli({"check", path, "--code", "en1992-2004"}).out, "(DCH, EN 1998-1:2004)");
        const Json compared = runCli({"compare", path, "--with", "aci318-19", "--one-method", "--json"}).json();
        QCOMPARE(valueAt(compared, "columns.0.results.0.seismic.verdict").dumpOnOneLine(), R"("not-checked")");
        QCOMPARE(valueAt(compared, "columns.0.results.1.seismic.rules").dumpOnOneLine(), R"("ACI 318-19 chapter 18")");
    }

    void printsOnlyJsonAndWarnsApart() {
        const CliRun run = runCli({"check", sampleFile("\"method\"", "\"metod\""), "--json", "--units", "us"});
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "warning: ");
        const Json combination = valueAt(run.json(), "columns.0.combinations.0");
        QCOMPARE(valueAt(combination, "n_kn").number(), 700.0);
        VERIFY_NEAR(valueAt(combination, "about_x.slenderness").number(), 48.497, 1e-3); // 2800·√12/200
        QVERIFY(!valueAt(run.json(), "columns.0.not_checked.0.id").isNull());
    }

    void exitsWithOneUnlessAllPass() {
        QCOMPARE(runCli({"check", sampleFile("700", "7000")}).status, 1);
        const CliRun run = runCli({"check", sampleFile(), "--json", "--code", "NBR6118-2014", "--method", "magnifier"});
        QCOMPARE(run.status, 1);
        QCOMPARE(valueAt(run.json(), "columns.0.verdict").dumpOnOneLine(), "\"out-of-scope\"");
        QCOMPARE(valueAt(run.json(), "columns.0.code").dumpOnOneLine(), "\"nbr6118-2014\"");
    }

    void badInputGivesEveryFaultAndNoNumbers() {
        const CliRun run = runCli({"check", sampleFile("\"b_mm\": 400", "\"b_mm\": 300"), "--json"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.out, "");
        VERIFY_CONTAINS(run.err, "tower.prumo, column \"P1\", section.bars[0]: ");
        VERIFY_CONTAINS(run.err, "section.bars[3]: ");
    }

    void badUsageExitsWithTwo() {
        const std::string file = sampleFile();
        const std::string empty = m_scratch.write("empty", "{\"format\": \"prumo\", \"version\": 1, \"columns\": []}");
        const std::vector<std::vector<std::string>> usages{{},
                                                           {"chek", file},
                                                           {"check"},
                                                           {"check", file, "--fast"},
                                                           {"check", file, "--code", "bs8110"},
                                                           {"check", file, "--column", "P2"},
                                                           {"check", file, "-o", m_scratch.path("a.doc")},
                                                           {"check", m_scratch.path("none")},
                                                           {"check", empty}};
        for (const std::vector<std::string>& usage : usages) {
            const CliRun run = runCli(usage);
            QVERIFY2(run.status == 2 && run.out.empty() && !run.err.empty(), run.out.c_str());
        }
    }

    void givesHelpAndVersion() {
        QCOMPARE(runCli({"--version"}).status, 0);
        VERIFY_CONTAINS(runCli({"--version"}).out, "Prumo ");
        VERIFY_CONTAINS(runCli({"--help"}).out, "import-loads");
        VERIFY_CONTAINS(runCli({"check", "--help"}).out, "nbr6118-2023");
    }

    void namesStayText() {
        const CliRun run = runCli({"check", sampleFile("P1", "=A1\\u001b[2J"), "-o", m_scratch.path("verdicts.csv")});
        VERIFY_CONTAINS(run.out, "=A1 [2J: PASS");
        VERIFY_CONTAINS(readFile(m_scratch.path("verdicts.csv")), "\n'=A1");
    }

    void choosingAColumnLosesNoOther() {
        Project project = api::load(sampleFile());
        project.columns.push_back(project.columns.front());
        project.columns.back().name = "P2";
        const std::string file = m_scratch.path("two.prumo");
        api::save(project, file);
        QCOMPARE(runCli({"design", file, "--column", "P2", "-o", file}).status, 0);
        const Project saved = api::load(file);
        QVERIFY(saved.columns.at(0) == project.columns[0]);
        QVERIFY(saved.columns.at(1).section.ties.has_value());
    }

    void theLibraryAgreesWithTheCommand() {
        std::vector<std::string> warnings;
        const Project project = api::load(sampleFile("\"method\"", "\"metod\""), &warnings);
        QCOMPARE(warnings.size(), 1U);
        api::save(project, m_scratch.path("saved.prumo"));
        const CliRun run = runCli({"check", m_scratch.path("saved.prumo"), "--json"});
        QCOMPARE(valueAt(run.json(), "columns.0.utilisation").number(), api::check(project).at(0).utilisation.value());
        VERIFY_REFUSED(api::load(sampleFile("\"h_mm\": 200", "\"h_mm\": 0")), "section.h_mm");
    }
};

PRUMO_REGISTER_TEST(CheckCommandTest)
#include "check_command_test.moc"
