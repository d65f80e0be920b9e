#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "core/studies/sweeps/study_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/gravity_column.h"
#include "tests/support/testing.h"
#include "ui/render/memorial/reliability_chapter.h"
#include "ui/render/memorial/writer.h"

namespace prumo::testing {
namespace {

const std::string shippedStudies = PRUMO_SOURCE_DIR "/resources/studies/";

Json studyFileWith(std::string_view key, std::string_view value) {
    Json study = Json::Object{{"format", "prumo-study"},
                              {"columns", Json::Array{columnJson(gravityColumn())}},
                              {"outputs", Json::Array{"m_total_knm"}}};
    return study.set(key, parseJson(value));
}

} // namespace

class StudyCommandsTest final : public QObject {
    Q_OBJECT
private slots:
    void settingsTravelInTheFile() {
        Project project{.columns = {gravityColumn()}};
        ReliabilitySettings& settings = project.columns[0].reliability;
        settings = {.target = 7.0,
                    .samples = 300,
                    .variables = {{Variable::Depth, Distribution::Lognormal, 1.01, 8.0}},
                    .correlations = {{Variable::Width, Variable::Depth, 0.5}}};
        QVERIFY(parseProject(projectText(project)).project.columns.at(0).reliability == settings);
        const std::string file = m_scratch.write("p.prumo", projectText(project));
        const CliRun run = runCli({"reliability", file, "--json"});
        QCOMPARE(run.status, 1);
        VERIFY_NEAR(valueAt(run.json(), "columns.0.samples").number(), 300.0, 0.0);
        VERIFY_NEAR(valueAt(run.json(), "columns.0.variables.6.mean").number(), 404.0, 1e-9);
        QCOMPARE(runCli({"reliability", file, "--json", "--threads", "3"}).out, run.out);
        QCOMPARE(runCli({"reliability", file, "--target", "3"}).status, 0);

        settings.variables[0].scatter = -8.0;
        const CliRun refused = runCli({"reliability", m_scratch.write("p.prumo", projectText(project))});
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.err.find("p.prumo, column \"P1\", reliability.variables: the scatter of h") !=
                     std::string::npos,
                 refused.err.c_str());
    }

    void theMemorialTakesAChapter() {
        Column factored = gravityColumn();
        factored.loads = {{.name = "ULS", .n = 1e6}};
        ui::report::Writer out{Wording()};
        ui::report::writeReliability(out, gravityColumn(), {});
        ui::report::writeReliability(out, factored, {});
        const auto paragraph = [](const auto& block) {
            return std::get<ui::report::Paragraph>(block.content).text.plain();
        };
        QVERIFY(paragraph(out.blocks().at(1)).contains("reaches the target of 3.8"));
        QVERIFY(paragraph(out.blocks().back()).contains("needs characteristic loads"));
    }

    void aSweepIsWrittenAsCsv() { // 1680 kN at 80 mm, and 60 mm more at λ = 60
        const Json study =
            studyFileWith("sweeps", R"([{"parameter": "slenderness", "from": 30, "to": 60, "count": 2}])");
        const std::string table = m_scratch.path("s.csv");
        QCOMPARE(runCli({"study", m_scratch.write("s.json", study.dump()), "-o", table}).status, 0);
        QCOMPARE(QString::fromStdString(readFile(table)).remove(u'\r'),
                 "column,code,method,slenderness,m_total_knm,scope,remarks\n"
                 "P1,nbr6118-2014,auto,30,134.4,,\nP1,nbr6118-2014,auto,60,235.2,,\n");
    }

    void pointsComeFromATableAsPeopleSaveIt() {
        m_scratch.write("points.csv", "My points\r\nE1_over_h;Slenderness\r\n0,25;20\r\n");
        const Json study =
            studyFileWith("table", R"({"file": "points.csv", "parameters": ["slenderness", "e1_over_h"]})");
        const CliRun run = runCli({"study", m_scratch.write("s.json", study.dump()), "--json"});
        VERIFY_NEAR(valueAt(run.json(), "rows.0.m_total_knm").number(), 168.0, 1e-6);
    }

    void badStudiesNameTheirFault_data() {
        QTest::addColumn<QString>("sweeps");
        QTest::addColumn<QString>("complaint");
        QTest::newRow("empty") << "[{'parameter': 'nu', 'from': 1, 'to': 1, 'count': 3}]"
                               << "sweeps[0].to: the range of ν";
        QTest::newRow("unknown") << "[{'parameter': 'fy', 'values': [1]}]" << "sweeps[0].parameter";
        QTest::newRow("text") << "[{'parameter': 'nu', 'values': [1, 'x']}]" << "sweeps[0].values[1]";
        QTest::newRow("huge") << "[{'parameter': 'nu', 'from': 1, 'to': 2, 'count': 2000000000}]" << "more than";
        QTest::newRow("none") << "[]" << "varies nothing";
    }
    void badStudiesNameTheirFault() {
        QFETCH(QString, sweeps);
        QFETCH(QString, complaint);
        const Json study = studyFileWith("sweeps", sweeps.replace(u'\'', u'"').toStdString());
        const CliRun run = runCli({"study", m_scratch.write("s.json", study.dump())});
        QCOMPARE(run.status, 2);
        QVERIFY2(QString::fromStdString(run.err).contains(complaint), run.err.c_str());
    }

    void shippedStudiesAreReadAndSavedAlike() {
        for (const char* name : {"paixao-2019.json", "leite-2019.json"}) {
            const LoadedStudy loaded = readStudy(shippedStudies + name);
            QVERIFY(loaded.warnings.empty());
            const Progress progress;
            const StudyResult result = runStudy(loaded.study, progress);
            QVERIFY(std::ranges::all_of(result.rows, [](const StudyRow& row) { return row.values[0] > 0.0; }));
            QVERIFY(runStudy(parseStudy(studyText(loaded.study), {}, {}).study, progress).rows == result.rows);
        }
    }

    void oliveirasGridHasHisLoads() {
        Study study = readStudy(shippedStudies + "oliveira-2018.json").study;
        QCOMPARE(study.points.size(), 522);
        study.points.resize(1); // his first row: 1714.29 kN at 40 mm with no second order, on the least steel
        const Progress progress;
        const StudyResult result = runStudy(study, progress);
        QCOMPARE(result.rows.size(), 1);
        VERIFY_CLOSE(result.value(result.rows[0], StudyOutput::TotalMoment), 1714.29e3 * 40.0, 1e-5);
        VERIFY_CLOSE(result.published(result.rows[0], StudyOutput::DesignSteel), 640.0, 1e-9);
        VERIFY_CLOSE(result.value(result.rows[0], StudyOutput::DesignSteel), 640.0, 1e-9);
    }

private:
    Scratch m_scratch;
};

PRUMO_REGISTER_TEST(StudyCommandsTest)

} // namespace prumo::testing

#include "study_commands_test.moc"
