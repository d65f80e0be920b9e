#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <QFileInfo>

using namespace prumo;
using namespace prumo::testing;

/// Tables whose loads can arrive wrong. Each utilisation is that of the column with its true forces typed in.
class ImportFaultsTest final : public QObject {
    Q_OBJECT

    static std::string faultFile(const QString& name) {
        return PRUMO_SOURCE_DIR "/tests/faults/import/" + name.toStdString();
    }

    static CliRun importInto(const QString& name, const QString& options, const std::string& output) {
        std::vector<std::string> words{
            "import-loads", faultFile(name + ".csv"), "--into", faultFile(name + ".prumo"), "-o", output};
        for (const QString& word : options.split(u' ', Qt::SkipEmptyParts)) {
            words.push_back(word.toStdString());
        }
        return runCli(words);
    }

private slots:
    void writesNoProjectUntilTold_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("question");
        QTest::addColumn<QString>("flag");
        const QString units = "--force-unit kN --length-unit m";
        QTest::newRow("an earthquake beside dead and live")
            << "earthquake-case" << units << "DEAD, LIVE, EQX" << "--kind";
        QTest::newRow("the earthquake alone is answered")
            << "earthquake-case" << units + " --kind EQX=design" << "kinds: DEAD, LIVE." << "--kind";
        QTest::newRow("all but the earthquake are answered")
            << "earthquake-case" << units + " --kind DEAD=permanent --kind LIVE=live" << "kinds: EQX." << "--kind";
        QTest::newRow("three moments") << "torsion-as-mx" << "--compression negative" << "Mz [kNm]" << "--map";
        QTest::newRow("a pier's moment with no field") << "pier-forces" << "--map mx=M2" << "M3" << "--ignore";
        QTest::newRow("one label") << "two-members-one-label" << "" << "line 5: two members" << "--join-members";
    }
    void writesNoProjectUntilTold() {
        QFETCH(const QString, name);
        QFETCH(const QString, options);
        QFETCH(const QString, question);
        QFETCH(const QString, flag);
        const Scratch scratch;
        const CliRun run = importInto(name, options, scratch.path("out.prumo"));
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, question.toStdString());
        VERIFY_CONTAINS(run.err, flag.toStdString());
        QVERIFY(!QFileInfo::exists(scratch.folder() + "/out.prumo"));
    }

    void givesTheTrueUtilisationOrAWarning_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::addColumn<double>("utilisation");
        QTest::addColumn<QString>("warning");
        QTest::newRow("dead and live")
            << "earthquake-case"
            << "--force-unit kN --length-unit m --kind DEAD=permanent --kind LIVE=live --kind *=skip" << 2.06 << "";
        QTest::newRow("torsion left out")
            << "torsion-as-mx" << "--compression negative --map mx=My --map my=Mz --map vy=Vz --map vx=Vy --ignore Mx"
            << 1.18 << "";
        QTest::newRow("a pier")
            << "pier-forces"
            << "--compression negative --map member=Pier --map mx=M3 --map my=M2 --map vy=V2 --map vx=V3" << 1.37 << "";
        QTest::newRow("a pier as it stands") << "pier-forces" << "" << 1.37 << "";
        QTest::newRow("x along the member")
            << "torsion-as-mx" << "--compression negative --member-axis x" << 1.18 << "";
        QTest::newRow("both members") << "two-members-one-label" << "--join-members" << 1.02 << "";
        QTest::newRow("drawn from the top") << "drawn-top-down" << "" << 0.65 << "import-upside-down";
        QTest::newRow("station 0 at the top") << "drawn-top-down" << "--flip stations" << 1.04 << "";
        QTest::newRow("an L from below") << "mirrored-l" << "" << 0.54 << "import-seen-from-below";
        QTest::newRow("an L in plan") << "mirrored-l" << "--flip my" << 0.70 << "";
    }
    void givesTheTrueUtilisationOrAWarning() {
        QFETCH(const QString, name);
        QFETCH(const QString, options);
        QFETCH(const double, utilisation);
        QFETCH(const QString, warning);
        const Scratch scratch;
        QCOMPARE(importInto(name, options, scratch.path("out.prumo")).status, 0);
        const Json column = valueAt(runCli({"check", scratch.path("out.prumo"), "--json"}).json(), "columns.0");
        VERIFY_NEAR(valueAt(column, "utilisation").number(), utilisation, 0.01);
        std::string warnings;
        for (const Json& finding : *column.find("findings")->as<Json::Array>()) {
            const std::string& id = *finding.find("id")->as<std::string>();
            warnings += id.starts_with("import-") ? id : "";
        }
        QCOMPARE(warnings, warning.toStdString());
    }

    void aTorqueIsKeptWithAWarningUntilItIsAnswered() {
        const Scratch scratch;
        const std::string output = scratch.path("out.prumo");
        const QString options = "--compression negative --member-axis x";
        const CliRun unanswered = importInto("torsion-as-mx", options, output);
        QCOMPARE(unanswered.status, 0);
        VERIFY_CONTAINS(unanswered.err, "--torsion compatibility");
        VERIFY_NEAR(readProject(output).project.columns.at(0).loads.at(0).torque, 0.1e6, 1e-6);

        QVERIFY(importInto("torsion-as-mx", options + " --torsion compatibility", output).err.find("--torsion") ==
                std::string::npos);
        QVERIFY(readProject(output).project.columns.at(0).options.at("torsion") ==
                OptionValue(std::string("compatibility")));

        QCOMPARE(importInto("torsion-as-mx", options + " --ignore Mx", output).status, 0);
        QVERIFY(!readProject(output).project.columns.at(0).hasTorque());
        VERIFY_CONTAINS(valueAt(runCli({"check", output, "--json"}).json(), "columns.0.not_checked").dumpOnOneLine(),
                        "torsion");
    }

    void anEarthquakeUnderAciNeedsItsSds() {
        const Scratch scratch;
        const std::string output = scratch.path("out.prumo");
        const std::string table = scratch.write("t.csv", "name,load,n_kn\nP1,Dead,500\nP1,E,50\n");
        std::vector<std::string> words{"import-loads", table,    "--geometry",     "--code", "aci318-19", "-o",
                                       output,         "--kind", "Dead=permanent", "--kind", "E=seismic"};
        const CliRun undirected = runCli(words);
        QCOMPARE(undirected.status, 2);
        VERIFY_CONTAINS(undirected.err, "--direction");
        words.insert(words.end(), {"--direction", "E=y"});
        VERIFY_CONTAINS(runCli(words).err, "Use --sds");
        words.insert(words.end(), {"--sds", "0.8"});
        QVERIFY(runCli(words).err.find("SDS") == std::string::npos);
        const Project project = readProject(output).project;
        QVERIFY(project.defaults->seismic.sds == 0.8 && project.columns.at(0).seismic.sds == 0.8);
        QVERIFY(project.columns[0].loads.at(1).direction == Axis::Y);
        words.back() = "9";
        QCOMPARE(runCli(words).status, 2);
    }

    void sdsAndTheFrameAreNeverDroppedInSilence() {
        const Scratch scratch;
        const std::string output = scratch.path("out.prumo");
        const std::string table =
            scratch.write("t.csv", "name,load,kind,n_kn\nP1,DCon1,design,500\nP1,DCon5,design,50\n");
        const auto run = [&](const std::vector<std::string>& options) {
            std::vector<std::string> words{"import-loads", table, "--geometry", "-o", output};
            words.insert(words.end(), options.begin(), options.end());
            return runCli(words);
        };
        QVERIFY(run({"--code", "aci318-19"}).err.find("earthquake") == std::string::npos);

        const CliRun asked = run({"--code", "aci318-19", "--sds", "1.2"});
        VERIFY_CONTAINS(asked.err, "does not settle it: DCon1, DCon5");
        VERIFY_CONTAINS(asked.err, "SDS changes no load");
        QVERIFY(readProject(output).project.columns.at(0).seismic.sds == 1.2);

        VERIFY_CONTAINS(run({"--code", "en1992-2004", "--sds", "1.2"}).err, "only ACI 318 reads SDS");
        QVERIFY(!readProject(output).project.columns.at(0).seismic.sds);

        QCOMPARE(run({"--frame", "special", "--earthquake", "DCon1=no", "--earthquake", "*=yes"}).status, 0);
        const Project project = readProject(output).project;
        const Column& column = project.columns.at(0);
        QVERIFY(project.defaults->seismic.frame == SeismicFrame::Special &&
                column.seismic.frame == SeismicFrame::Special);
        QVERIFY(!column.loads.at(0).earthquake && column.loads.at(1).earthquake);
        QCOMPARE(run({"--frame", "ductile"}).status, 2);
    }

    void aDoubtfulCombinationStaysUnmarkedUntilItIsAnswered() {
        const Scratch scratch;
        const std::string output = scratch.path("out.prumo");
        const std::string table = scratch.write("t.csv", "name,load,n_kn\nP1,1.4X+1.2D,500\n");
        std::vector<std::string> words{"import-loads", table, "--geometry", "-o", output};
        const CliRun unanswered = runCli(words);
        QCOMPARE(unanswered.status, 0);
        VERIFY_CONTAINS(unanswered.err, "--earthquake");
        QVERIFY(!readProject(output).project.columns.at(0).hasEarthquakeLoads());
        words.insert(words.end(), {"--earthquake", "*=yes"});
        QCOMPARE(runCli(words).status, 0);
        QVERIFY(readProject(output).project.columns.at(0).hasEarthquakeLoads());
        words.back() = "1.4Y=yes";
        QCOMPARE(runCli(words).status, 2);
    }

    void readsAWorkbookAsAPersonDoes_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("value");
        QTest::newRow("a merged moment") << "merged-moment-cell" << "members.0.loads.1.mx_top_knm" << "50";
        QTest::newRow("a hidden sheet") << "hidden-sheet" << "members.0.loads.0.n_kn" << "1500";
        QTest::newRow("a number as a name") << "numeric-name" << "members.0.name" << "\"1.1\"";
        QTest::newRow("an escaped return") << "numeric-name" << "members.1.name" << "\"P2\"";
        QTest::newRow("an escaped escape") << "numeric-name" << "members.1.loads.0.name" << "\"U_x0031_\"";
        QTest::newRow("another part's name") << "other-part-name" << "members.0.loads.0.n_kn" << "500";
    }
    void readsAWorkbookAsAPersonDoes() {
        QFETCH(const QString, name);
        QFETCH(const QString, path);
        QFETCH(const QString, value);
        const Json json = runCli({"import-loads", faultFile(name + ".xlsx"), "--json"}).json();
        QCOMPARE(valueAt(json, path.toStdString()).dumpOnOneLine(), value.toStdString());
    }

    void refusesACellThatHoldsNoValue_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("cause");
        QTest::newRow("never calculated") << "placeholder-zero" << "cell C2 holds a formula that was not calculated";
        QTest::newRow("a date") << "date-cell-as-moment" << "cell E3 holds a date";
    }
    void refusesACellThatHoldsNoValue() {
        QFETCH(const QString, name);
        QFETCH(const QString, cause);
        const CliRun run = runCli({"import-loads", faultFile(name + ".xlsx")});
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, cause.toStdString());
    }

    void aHiddenSheetIsReadOnlyByName() {
        const std::string file = faultFile("hidden-sheet.xlsx");
        VERIFY_CONTAINS(runCli({"import-loads", file}).err, "were not read: Rev A");
        const Json json = runCli({"import-loads", file, "--sheet", "Rev A", "--json"}).json();
        QCOMPARE(valueAt(json, "members.0.loads.0.n_kn").number(), 500.0);
    }
};

PRUMO_REGISTER_TEST(ImportFaultsTest)
#include "import_faults_test.moc"
