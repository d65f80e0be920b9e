#include "core/model/building_index.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

Column faultyColumn(const QString& file, std::size_t index = 0) {
    return readProject(PRUMO_SOURCE_DIR "/tests/faults/columns/" + file.toStdString() + ".prumo")
        .project.columns.at(index);
}

} // namespace

/// Columns that once passed, failed or were refused wrongly, each with the right answer.
class FoundFaultsTest final : public QObject {
    Q_OBJECT
private slots:
    void verdictAndFinding_data() {
        QTest::addColumn<Verdict>("verdict");
        QTest::addColumn<QString>("finding");
        QTest::addColumn<QString>("unchecked");
        const auto row = [](const char* file, Verdict verdict, const char* finding, const char* unchecked = "fire") {
            QTest::newRow(file) << verdict << QString(finding) << QString(unchecked);
        };
        row("nbr-creep-eccentricity", Verdict::Fail, "strength");
        row("en-sway-q-stiffness", Verdict::Pass, "sway.nominal-stiffness");
        row("en-sway-no-storey-lean", Verdict::Pass, "sway.nominal-stiffness", "storey-lean");
        row("aci-grade80-lap-ktr", Verdict::Fail, "ties.at-laps");
        row("en-laps-large-bars", Verdict::Fail, "detailing.lapped-bar", "large-bars");
        row("nbr-laps-plain-bars", Verdict::Fail, "detailing.lapped-share", "ties-at-laps");
        row("aci-spiral-ratio", Verdict::Fail, "ties.spiral-ratio");
        row("en-stiffness-unsymmetric", Verdict::Pass, "en.biaxial");
    }

    void verdictAndFinding() {
        QFETCH(Verdict, verdict);
        QFETCH(QString, finding);
        QFETCH(QString, unchecked);
        const Column column = faultyColumn(QTest::currentDataTag());
        QCOMPARE(check(column).verdict, verdict);
        QVERIFY(severityOf(column, finding.toStdString()));
        QVERIFY(leavesUnchecked(column, unchecked.toStdString()));
    }

    void creepTakesTheQuasiPermanentEccentricity() {
        // Nsg = 200 + 0.3 × 395 = 318.5 kN, so Msg/Nsg = 87.91 mm; ea = 13.69 mm; Ne = 3550 kN.
        const Column column = faultyColumn("nbr-creep-eccentricity");
        const ColumnResult result = check(column);
        const Trace trace = traceOf(column, result, *result.governingCombination);
        VERIFY_CLOSE(trace.find("nbr.creep-eccentricity", Axis::X)->formula.value(),
                     (87.91 + 13.69) * (std::exp(2.0 * 318.5 / (3550.0 - 318.5)) - 1.0), 1e-3);
        VERIFY_NEAR(result.utilisation, 1.04, 0.005);
    }

    void theSpiralsRatioIsOnItsCentreLine() {
        // 4 × 78.54 × 310/(320² × s) = 0.45 × (400²/320² − 1) × 35/420 at s = 45.09 mm.
        Column column = faultyColumn("aci-spiral-ratio");
        column.section.ties->spacing = 45.0;
        QCOMPARE(tracedValue(column, "aci.phi-compression"), 0.75);
        QCOMPARE(check(column).verdict, Verdict::Pass);
        column.section.ties->spacing = 45.2;
        QCOMPARE(tracedValue(column, "aci.phi-compression"), 0.65);
        QVERIFY(breaks(column, "ties.spiral-ratio") && !breaks(column, "detailing.tie-spacing"));
    }

    void aStricterDefaultNamesItsOption_data() {
        QTest::addColumn<QString>("option");
        QTest::newRow("en-alpha-cw") << "en_full_struts";
        QTest::newRow("nbr-stricter-than-tqs") << "nbr_minimum_alone";
        QTest::newRow("aci-less-moment-fails") << "aci_real_end_ratio";
    }

    void aStricterDefaultNamesItsOption() {
        QFETCH(QString, option);
        Column column = faultyColumn(QTest::currentDataTag());
        const ColumnResult result = check(column);
        const auto finding = std::ranges::find(result.findings, "stricter-than-code",
                                               [](const Finding& each) { return each.message.id; });
        QCOMPARE(result.verdict, Verdict::Fail);
        QVERIFY(finding != result.findings.end());
        QCOMPARE(std::get<std::string>(finding->message.arguments.back().value), option.toStdString());
        QVERIFY(!severityOf(withLoadsTimes(column, 2.0), "stricter-than-code")); // it fails either way
        column.options[option.toStdString()] = true;
        QCOMPARE(check(column).verdict, Verdict::Pass);
    }

    void eightPairsOfAlternativesAreAccepted() {
        const ColumnResult result = check(faultyColumn("256-ways-refused"));
        QCOMPARE(result.combinations.size(), 2 * 256);
        VERIFY_CLOSE(result.governing()->combination.actions.n, 1.4 * 212.8e3, 1e-9);
    }

    void swayDataOnABracedAxisIsPointedOut() {
        QVERIFY(!severityOf(faultyColumn("sway-data-ignored", 0), "sway.ignored"));
        QCOMPARE(severityOf(faultyColumn("sway-data-ignored", 1), "sway.ignored"), Severity::Warning);
        QVERIFY(!severityOf(faultyColumn("auto-longer-passes", 0), "automatic-general"));
        QCOMPARE(severityOf(faultyColumn("auto-longer-passes", 1), "automatic-general"), Severity::Note);
    }

    void rulesThatAreNotCheckedAreListedWhereTheyBear() {
        Column column =
            underCode(bracedColumn(perimeterSection(300, 900, 2, 4, 25), 3000, Method::Auto, {500}), "aci318-19");
        QVERIFY(!leavesUnchecked(column, "wall-detailing") && !leavesUnchecked(column, "serviceability"));
        column.section = perimeterSection(300, 1680, 2, 4, 32); // bars 21 in apart
        column.member->support.y = Support::Cantilever;
        QVERIFY(leavesUnchecked(column, "wall-detailing") && leavesUnchecked(column, "serviceability"));
    }

    void aColumnWiderThanTheOneBelowListsItsBearing() {
        Project project;
        for (const double side : {300.0, 400.0, 400.0, 350.0}) {
            Column column = bracedColumn(perimeterSection(side, 400, 2, 2, 20), 3000, Method::Auto, {500});
            column.id = nextId(project.columns);
            column.line = "P1";
            column.storey = std::to_string(column.id);
            project.columns.push_back(column);
        }
        project = withBarsBelow(project);
        for (const Column& column : project.columns) {
            QCOMPARE(leavesUnchecked(column, "bearing"), column.storey == "2");
        }
    }

    void inputThatWouldSwitchACheckOffIsPointedOut() {
        Column column = bracedColumn(perimeterSection(300, 500, 2, 2, 20), 3000, Method::Auto, {500, 150, -150});
        column.loads[0].vy = -51e3; // the moments give 100 kN
        QVERIFY(!severityOf(column, "shear-below-moments") && !severityOf(column, "reversible-design-load"));
        column.loads[0].vy = 0.0;
        column.loads[0].reversible = true;
        QCOMPARE(severityOf(column, "shear-below-moments"), Severity::Warning);
        QCOMPARE(severityOf(column, "reversible-design-load"), Severity::Warning);
    }
};

PRUMO_REGISTER_TEST(FoundFaultsTest)

} // namespace prumo::testing

#include "found_faults_test.moc"
