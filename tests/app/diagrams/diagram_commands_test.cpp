#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

std::string writeDiagramProject(const Scratch& scratch) {
    Column column = bracedColumn(perimeterSection(400.0, 250.0, 3, 2, 16.0), 3000.0, Method::Auto, {800.0, 30.0, 30.0});
    column.name = "P1";
    column.loads.push_back({.id = 9, .name = "=light", .n = 98.0665e3});
    return scratch.write("p.prumo", projectText({.columns = {column}}));
}

} // namespace

class DiagramCommandsTest final : public QObject {
    Q_OBJECT
private slots:
    void drawsEveryViewInEveryFormat() {
        const Scratch scratch;
        const std::string file = writeDiagramProject(scratch);
        for (const char* view : {"n-mx", "n-my", "mx-my", "cut", "3d"}) {
            for (const char* name : {"d.png", "d.svg", "d.pdf"}) {
                const CliRun run = runCli({"diagram", file, "--view", view, "-o", scratch.path(name)});
                QVERIFY2(run.status == 0, run.err.c_str());
                QVERIFY(readFile(scratch.path(name)).size() > 5000);
            }
        }
    }
    void theCsvHasTheChosenLoadInTheChosenUnits() {
        const Scratch scratch;
        const std::string output = scratch.path("d.csv");
        QCOMPARE(runCli({"diagram", writeDiagramProject(scratch), "--load", "=light", "--view", "n-my", "--units", "tf",
                         "-o", output})
                     .status,
                 0);
        const QString csv = QString::fromStdString(readFile(output));
        QVERIFY(csv.contains("\"My (tf·m)\",\"N (tf)\""));
        QVERIFY(csv.contains("\"load-shown\",\"\",0.27,10,\"'=light")); // 10 tf × (15 + 0.03 × 400) mm
    }
    void refusesBadOptions() {
        const Scratch scratch;
        const std::string file = writeDiagramProject(scratch);
        const CliRun unknown = runCli({"diagram", file, "--load", "W", "-o", scratch.path("d.png")});
        QVERIFY(unknown.status == 2 && unknown.err.find("2 \"=light\"") != std::string::npos);
        QCOMPARE(runCli({"diagram", file, "--ei-factor", "0", "-o", scratch.path("d.png")}).status, 2);
        QCOMPARE(runCli({"diagram", file, "-o", scratch.path("no/d.png")}).status, 2);
        QCOMPARE(runCli({"diagram", file, "--view", "3d", "-o", scratch.path("d.csv")}).status, 2);
    }
    void compareAgreesWithCheck() {
        const Scratch scratch;
        const std::string file = writeDiagramProject(scratch);
        const Json compared = valueAt(runCli({"compare", file, "--json"}).json(), "columns.0");
        QCOMPARE(compared.find("partial")->dumpOnOneLine(), "true");
        const Json::Array& results = *compared.find("results")->as<Json::Array>();
        QVERIFY(results.size() >= 12);
        for (const Json& result : results) {
            const Json checked = runCli({"check", file, "--json", "--code", *result.find("code")->as<std::string>(),
                                         "--method", *result.find("method")->as<std::string>()})
                                     .json();
            QCOMPARE(valueAt(result, "utilisation").number(), valueAt(checked, "columns.0.utilisation").number());
            QCOMPARE(valueAt(result, "about_x.m_total_knm").number(),
                     valueAt(checked, "columns.0.combinations.0.about_x.m_total_knm").number());
        }
        const std::string table = runCli({"compare", file, "--with", "aci318-19", "--one-method"}).out;
        QVERIFY(table.find("ACI 318-19") != std::string::npos && table.find("EN 1992") == std::string::npos);
        QVERIFY(table.find("partial") != std::string::npos && table.find("Not checked") != std::string::npos);
    }
};

PRUMO_REGISTER_TEST(DiagramCommandsTest)
#include "diagram_commands_test.moc"
