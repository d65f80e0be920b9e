#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class ImportSourcesTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    std::string m_project = m_scratch.path("tower.prumo");

    CliRun importInto(std::vector<std::string> options = {}) const {
        const std::string table = m_scratch.write(
            "forces.csv",
            "name,load,n_kn,mx_top_knm,T\nP1 1,ULS 1,500,10.123456789,0\nP1 1,ULS 2,400,5,0\nP2,ULS 1,300,0,2.5\n");
        options.insert(options.begin(), {"import-loads", table, "--into", m_project, "-o", m_project});
        return runCli(options);
    }

    [[nodiscard]] std::string checked(std::string_view path) const {
        return valueAt(runCli({"check", m_project, "--json"}).json(), path).dumpOnOneLine();
    }

private slots:
    void init() { writeProject(m_project, {.columns = {stackedColumn("P1", "1", 100.0)}}); }

    void aMemberWithNoSectionNeedsInput() {
        VERIFY_CONTAINS(importInto({"--add-like", "P1 1"}).err, "need input");
        QCOMPARE(checked("columns.0.verdict"), R"("pass")");
        QCOMPARE(checked("columns.1.verdict"), R"("out-of-scope")");
        QCOMPARE(checked("columns.1.checks.0.status"), R"("needs-input")");
        VERIFY_CONTAINS(runCli({"check", m_project}).out, "P2: NEEDS INPUT");

        const CliRun designed = runCli({"design", m_project, "--column", "P2", "-o", m_project});
        QCOMPARE(designed.status, 1);
        VERIFY_CONTAINS(designed.out, "4 Ø");
        QCOMPARE(checked("columns.1.verdict"), R"("out-of-scope")"); // bars are no section

        importInto({"--confirm-sections"});
        QCOMPARE(runCli({"check", m_project}).status, 0);
    }

    void aCopiedLengthOutlastsItsSection() {
        importInto({"--add-like", "P1 1"});
        Project project = readProject(m_project).project;
        project.columns.back().section.isAssumed = false;
        writeProject(m_project, project);
        importInto();
        QCOMPARE(checked("columns.1.verdict"), R"("out-of-scope")");
        VERIFY_CONTAINS(runCli({"check", m_project}).out, "Needs input: The import took the length, 2.8");
    }

    void onlyTheMemberWithATorqueListsIt() {
        importInto({"--add-like", "P1 1", "--confirm-sections"});
        QVERIFY(checked("columns.0.not_checked").find("torsion") == std::string::npos);
        VERIFY_CONTAINS(checked("columns.1.not_checked"), "torsion");
        QVERIFY(checked("columns").find(R"("warning")") == std::string::npos);
    }

    void anEditIsMarkedUntilAnImportReplacesIt() {
        importInto();
        Project project = readProject(m_project).project;
        QCOMPARE(project.columns.front().loads.front().importedFrom, "forces.csv");
        project.columns.front().loads.back().n = 390e3;
        project.columns.front().checkedElsewhere = {{"fire", "Report <F-12>"}};
        writeProject(m_project, project);
        VERIFY_CONTAINS(checked("columns.0.findings.0.message"), "no longer the table's: ULS 2.");

        QCOMPARE(runCli({"report", m_project, "-o", m_scratch.path("tower.pdf")}).status, 0);
        const std::string memorial = textOfPdf(m_scratch.path("tower.pdf")).toStdString();
        for (const char* part :
             {"ULS 2 (edited)", "imported from forces.csv", "Report <F-12>", "Parameters left at their defaults"}) {
            VERIFY_CONTAINS(memorial, part);
        }

        const CliRun again = importInto({"--json"});
        QCOMPARE(valueAt(again.json(), "changes.0.replaced_edits").dumpOnOneLine(), R"(["ULS 2"])");
        VERIFY_CONTAINS(again.err, "replaces what was done by hand");
        QVERIFY(checked("columns.0.findings").find("edited-loads") == std::string::npos);
    }

    void assumptionsAreInTheJsonAndTheMemorial() {
        const std::string trial = trialFile("european-columns.prumo");
        const Json json = runCli({"check", trial, "--json"}).json();
        VERIFY_CONTAINS(valueAt(json, "columns.0.assumptions").dumpOnOneLine(),
                        R"({"key": "alpha_cc", "assumed": 1, "tried": 0.85, "utilisation": 1.0)");
        QCOMPARE(runCli({"report", trial, "-o", m_scratch.path("trial.pdf")}).status, 0);
        VERIFY_CONTAINS(textOfPdf(m_scratch.path("trial.pdf")).toStdString(),
                        "Passes at 0.95 only if αcc is 1; at 0.85, 1.05.");
    }

    void aFactorStaysWithItsCode() {
        const Json json =
            runCli({"check", faultFile("columns/change-of-code.prumo"), "--code", "en1992-2004", "--json"}).json();
        VERIFY_NEAR(valueAt(json, "columns.0.utilisation").number(), 0.92, 0.005); // as `compare` has it
    }
};

PRUMO_REGISTER_TEST(ImportSourcesTest)
#include "import_sources_test.moc"
