#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/gravity_column.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class ProjectDefaultsCommandTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string fileOf(const Column& column, std::optional<ProjectDefaults> defaults = {}) const {
        return m_scratch.write("a.prumo", projectText({.columns = {column}, .defaults = std::move(defaults)}));
    }

    static std::vector<std::string> comparedCodesOf(const CliRun& run) {
        std::vector<std::string> codes;
        const Json results = valueAt(run.json(), "columns.0.results");
        for (const Json& each : *results.as<Json::Array>()) {
            codes.push_back(*valueAt(each, "code").as<std::string>());
        }
        return codes;
    }

private slots:
    void unitsAndLanguageAreTheProjectsUnlessAFlagSaysOtherwise() {
        const std::string file =
            fileOf(gravityColumn(), ProjectDefaults{.units = UnitSystem::TonneForce, .language = "pt_BR"});
        VERIFY_CONTAINS(runCli({"check", file}).out, "171,31"); // 1680 kN
        VERIFY_CONTAINS(runCli({"check", file, "--lang", "en"}).out, "171.31");
        VERIFY_CONTAINS(runCli({"check", file, "--units", "si-mm"}).out, "1680,0");
        VERIFY_CONTAINS(runCli({"check", fileOf(gravityColumn())}).out, "1680.0");
    }

    void soIsThePaper() {
        const std::string file = fileOf(gravityColumn(), ProjectDefaults{.paper = PaperSize::Letter});
        const auto printed = [&](std::vector<std::string> flags) {
            flags.insert(flags.begin(), {"report", file, "--short", "-o", m_scratch.path("a.pdf")});
            return runCli(flags).status != 2 ? readFile(m_scratch.path("a.pdf")) : "";
        };
        VERIFY_CONTAINS(printed({}), "/MediaBox [0 0 612");
        VERIFY_CONTAINS(printed({"--paper", "a4"}), "/MediaBox [0 0 595");
    }

    void findingsAreInTheCodesTerms() {
        Column column = gravityColumn();
        column.loads = {{.name = "U", .n = 500e3, .reversible = true}};
        VERIFY_CONTAINS(runCli({"check", fileOf(column)}).out, "but a design load is checked");
        VERIFY_CONTAINS(runCli({"check", fileOf(column), "--code", "aci318-19"}).out, "but a factored load is checked");
    }

    void compareTakesTheCodesThatTheColumnKnewOrItsEditions() {
        Column column = gravityColumn();
        column.loads = {{.name = "U", .n = 1500e3}};
        const std::string file = fileOf(column);
        using Ids = std::vector<std::string>;
        QCOMPARE(comparedCodesOf(runCli({"compare", file, "--one-method", "--json"})),
                 (Ids{"nbr6118-2014", "nbr6118-2023", "aci318-19", "aci318-14", "en1992-2004"}));
        QCOMPARE(comparedCodesOf(runCli({"compare", file, "--editions", "--json"})),
                 (Ids{"nbr6118-2014", "nbr6118-2026", "nbr6118-2023"}));
        VERIFY_CONTAINS(runCli({"compare", file, "--editions", "--code", "nbr6118-2023"}).out,
                        "From NBR 6118:2023 to NBR 6118:2026, the utilisation stays at");
        QCOMPARE(runCli({"compare", file, "--editions", "--with", "aci318-19"}).status, 2);
    }
};

PRUMO_REGISTER_TEST(ProjectDefaultsCommandTest)

} // namespace prumo::testing

#include "project_defaults_command_test.moc"
