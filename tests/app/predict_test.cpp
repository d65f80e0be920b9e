#include "core/formats/files.h"
#include "core/studies/laboratory/specimen_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

const std::string shippedTests = PRUMO_SOURCE_DIR "/resources/laboratory/lab-columns.csv";
const std::string computedPeaks = PRUMO_SOURCE_DIR "/tests/data/peak-loads.csv";
const std::string testHeadings = "id,b_mm,h_mm,bars,length_mm,ey_mm,fc_mpa,fy_mpa,p_test_kn\n";

std::optional<double> summaryValue(const Json& json, const std::string& method, const std::string& key) {
    return valueAt(json, std::string("summary.").append(method).append(".").append(key)).number();
}

} // namespace

class PredictTest final : public QObject {
    Q_OBJECT
private slots:
    void matchesIndependentSolversOnEveryRow() {
        const CliRun run = runCli({"predict", computedPeaks, "--json", "--method", "general"});
        QCOMPARE(run.status, 0);
        const Json columns = valueAt(run.json(), "columns");
        QCOMPARE(columns.as<Json::Array>()->size(), std::size_t{50});
        for (const Json& column : *columns.as<Json::Array>()) {
            VERIFY_CLOSE(valueAt(column, "general_kn").number(), valueAt(column, "p_test_kn").number().value(), 0.02);
            QVERIFY(column.find("linear_kn") == nullptr);
        }
    }
    void withoutTestLoadsThereAreNoStatistics() {
        const Scratch scratch;
        const std::string path = scratch.path("own.csv");
        const std::string row = "A,300,300,-110:-110:314 110:-110:314 -110:110:314 110:110:314,3000,30,30,500,";
        writeFileAtomically(path, testHeadings + row + '\n');
        const CliRun run = runCli({"predict", path, "--method", "general"});
        QVERIFY(run.status == 0 && run.out.find("General") != std::string::npos &&
                run.out.find("ξ =") == std::string::npos);
        writeFileAtomically(path, testHeadings + row + "2000\n");
        QVERIFY(runCli({"predict", path, "--method", "general"}).out.find("ξ =") != std::string::npos);
    }
    void simpleMethodsOnLeitesColumns_data() { // from an independent calculation of the same methods
        QTest::addColumn<double>("mean");
        QTest::addColumn<double>("variation");
        QTest::newRow("linear") << 0.82 << 0.30;
        QTest::newRow("secant") << 0.90 << 0.22;
        QTest::newRow("curvature") << 1.02 << 0.18;
        QTest::newRow("stiffness") << 0.98 << 0.16;
    }
    void simpleMethodsOnLeitesColumns() {
        QFETCH(double, mean);
        QFETCH(double, variation);
        const std::string method = QTest::currentDataTag();
        const Json json =
            runCli({"predict", shippedTests, "--json", "--collection", "leite", "--method", method}).json();
        QCOMPARE(summaryValue(json, method, "n").value(), 319.0);
        VERIFY_NEAR(summaryValue(json, method, "mean"), mean, 0.02);
        VERIFY_NEAR(summaryValue(json, method, "cv"), variation, 0.015);
    }
    void generalMethodOnLeitesColumns() {
        const Json json = runCli({"predict", shippedTests, "--json", "--collection", "leite"}).json();
        QCOMPARE(summaryValue(json, "general", "n").value(), 319.0);
        VERIFY_NEAR(summaryValue(json, "general", "mean"), 1.0, 0.04);
        QVERIFY(summaryValue(json, "general", "cv").value() <= 0.14);
    }
    void everyTestIsSolvedAndCountedOnce() {
        const CliRun plain = runCli({"predict", shippedTests, "--json"});
        const CliRun factored = runCli({"predict", shippedTests, "--json", "--partial-factors", "--without-doubtful"});
        QCOMPARE(plain.status, 0);
        QCOMPARE(factored.status, 0);
        QCOMPARE(valueAt(plain.json(), "columns").as<Json::Array>()->size(), std::size_t{529});
        for (const char* method : {"linear", "secant", "curvature", "stiffness", "general"}) {
            QCOMPARE(summaryValue(plain.json(), method, "n").value(), 420.0);
            QCOMPARE(summaryValue(factored.json(), method, "n").value(), 414.0);
            const double gain =
                *summaryValue(factored.json(), method, "mean") / *summaryValue(plain.json(), method, "mean");
            QVERIFY(gain > 1.15 && gain < 1.4); // between γs and γc
        }
    }
    void printsTables() {
        const CliRun run = runCli({"predict", shippedTests, "--collection", "Goyal-Jackson", "--units", "tf"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.find("goyal-C1") != std::string::npos);
        QVERIFY(run.out.find("General (tf)") != std::string::npos);
        QVERIFY(run.out.find("Mean ξ") != std::string::npos);
    }
    void anUnknownCollectionListsTheKnownOnes() {
        const CliRun run = runCli({"predict", shippedTests, "--collection", "leyte"});
        QCOMPARE(run.status, 2);
        QVERIFY(run.err.find("leite, goyal-jackson") != std::string::npos);
    }
    void readsATableAsABrazilianSpreadsheetSavesIt() {
        const SpecimenFile file =
            parseSpecimens("Ensaios\r\n\r\nB_MM;H_MM;Bars;Length_mm;ex_mm;fc_mpa;fy_mpa;tie_ratio_pct;colour\r\n"
                           "200;120;-67,5:0:122,9 67,5:0:122,9;3.000,0;12,5;39,7;500;0,31;grey\r\n");
        const Specimen& specimen = file.specimens.at(0);
        QCOMPARE(specimen.id, std::string("1"));
        QCOMPARE(specimen.length, 3000.0);
        QCOMPARE(specimen.eccentricity.y, 12.5); // along x, so about y
        QCOMPARE(specimen.bars.at(0).x, -67.5);
        QCOMPARE(specimen.bars.at(1).area(), 122.9);
        QCOMPARE(specimen.tieRatio.value(), 0.0031);
        QVERIFY(!specimen.testLoad);
        QCOMPARE(file.warnings.size(), std::size_t{1});
    }
    void takesANamedEncoding() {
        const Scratch scratch;
        const std::string path =
            scratch.write("mine.csv", testHeadings + "S\xB3up,200,200,0:60:100,3000,20,30,500,900");
        const CliRun run = runCli({"predict", path, "--encoding", "windows-1250"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.find("Słup") != std::string::npos);
        QCOMPARE(runCli({"predict", path, "--encoding", "UTF-8"}).status, 2);
    }
    void refusesBadInput_data() {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("named");
        QTest::newRow("no rows") << "" << "no tests";
        QTest::newRow("metres") << "A,200,200,0:60:100,3,20,30,500,900" << "length_mm";
        QTest::newRow("negative") << "A,-200,200,0:60:100,3000,20,30,500,900" << "b_mm";
        QTest::newRow("not a number") << "A,200,200,0:60:100,3000,20,NaN,500,900" << "fc_mpa";
        QTest::newRow("empty") << "A,200,200,0:60:100,3000,20,30,,900" << "fy_mpa";
        QTest::newRow("no eccentricity") << "A,200,200,0:60:100,3000,,30,500,900" << "eccentricity";
        QTest::newRow("half a bar") << "A,200,200,0:60,3000,20,30,500,900" << "x:y:area";
        QTest::newRow("bar outside") << "A,200,200,0:160:100,3000,20,30,500,900" << "outside";
        QTest::newRow("no bars") << "A,200,200,,3000,20,30,500,900" << "at least one bar";
    }
    void refusesBadInput() {
        QFETCH(QString, rows);
        QFETCH(QString, named);
        const Scratch scratch;
        const CliRun run = runCli({"predict", scratch.write("mine.csv", testHeadings + rows.toStdString()), "--json"});
        QCOMPARE(run.status, 2);
        QVERIFY2(QString::fromStdString(run.err).contains(named) && run.err.find("mine.csv") != std::string::npos,
                 run.err.c_str());
    }
};

PRUMO_REGISTER_TEST(PredictTest)
#include "predict_test.moc"
