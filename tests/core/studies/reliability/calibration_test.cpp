#include "core/check/check.h"
#include "core/model/section/stretch.h"
#include "core/studies/laboratory/specimen_file.h"
#include "core/studies/reliability/calibration.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/run_study.h"
#include "core/studies/sweeps/study_file.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"

using namespace prumo;
using namespace prumo::testing;

class CalibrationTest final : public QObject {
    Q_OBJECT
private slots:
    void anIndexThatLeavesOutTheGoverningLoadNeverReachesItsTarget() {
        Column column = trialColumns("brazilian-columns").front(); // wind governs
        column.reliability.samples = 50;
        QCOMPARE(fullReliability(column, {}).attainment(), Attainment::Partial);
        column.loads.resize(2);
        QCOMPARE(fullReliability(column, {}).attainment(), Attainment::Reached);
    }

    void aDesignLoadIsSplitByItsOwnCodesFactors() {
        for (const auto& [project, index, factor] :
             {std::tuple("brazilian-columns", 1, 1.4), std::tuple("us-columns", 2, (2 * 1.2 + 1.6) / 3)}) {
            const Column column = trialColumns(project).at(index);
            const std::vector<Load> loads = withSplitDesignLoad(column).value().loads;
            VERIFY_CLOSE(loads.at(0).n, 2.0 * loads.at(1).n, 1e-12);
            VERIFY_CLOSE(factor * (loads[0].n + loads[1].n), check(column).governing()->combination.actions.n, 1e-9);
        }
        QVERIFY(!withSplitDesignLoad(trialColumns("brazilian-columns").front()));
    }

    void anEarthquakeIsNeverSplitIntoGravityLoads() {
        Column column = trialColumns("european-columns").front();
        column.loads = {{.id = 1, .name = "Shaken", .n = 900e3, .earthquake = true}};
        QVERIFY(!withSplitDesignLoad(column));
        column.loads.push_back({.id = 2, .name = "ULS", .n = 420e3});
        const Column split = withSplitDesignLoad(column).value();
        VERIFY_CLOSE(1.35 * split.loads.at(0).n + 1.5 * split.loads.at(1).n, 420e3, 1e-9);
        QCOMPARE(std::ranges::count(gravityCaseOf(split).notes, "reliability.earthquake-left-out", &Message::id), 1);
    }

    void aStudySaysWhatItLeavesOutOfAnEarthquake() {
        Column column = trialColumns("european-columns").front();
        column.loads.push_back({.id = 99, .name = "Ex", .kind = LoadKind::Seismic, .n = 50e3, .direction = Axis::X});
        const StudyResult result =
            runStudy({.columns = {column},
                      .parameters = {StudyParameter::Fck},
                      .points = {{.values = {30.0}}},
                      .approaches = {{.code = column.code}, {.code = "nbr6118-2023", .curve = Curve::Linear}},
                      .outputs = {StudyOutput::Utilisation, StudyOutput::BetaForm}},
                     {});
        QCOMPARE(std::ranges::count(result.rows.at(0).remarks, "reliability.earthquake-left-out", &Message::id), 1);
        QCOMPARE(std::ranges::count(result.rows.at(1).remarks, "study.one-combination", &Message::id), 1);
    }

    void theTestsScatterLowersTheIndex() {
        Column column = trialColumns("european-columns").front();
        const double usual = betaByForm(column).value();
        takeModelError(column.reliability,
                       modelErrorOn(readSpecimens(PRUMO_SOURCE_DIR "/resources/laboratory/lab-columns.csv").specimens));
        VERIFY_NEAR(column.reliability.variables.at(0).scatter, 0.13, 0.005);
        VERIFY_NEAR(column.reliability.variables.at(0).bias, 0.98, 0.01);
        QVERIFY(betaByForm(column).value() < usual - 0.3);
    }

    void aDesignReachesItsTargetAndPassesItsCode() {
        Column column = trialColumns("european-columns").front();
        column.reliability.target = betaByForm(column).value() + 0.5;
        const IndexDesign design = designToTarget(std::span(&column, 1));
        QCOMPARE(check(design.proposal.value().column).verdict, Verdict::Pass);
        QVERIFY(betaByForm(design.proposal->column) >= column.reliability.target);
        scaleSteelTo(column.section, design.steel.value());
        VERIFY_NEAR(betaByForm(column), *column.reliability.target, 0.01);
        column.reliability.target = 10.0;
        column.loads.front().n *= 3.0;
        QVERIFY(!designToTarget(std::span(&column, 1)).steel);
    }

    void paixaosMinimumAreasAreOursAndEveryRowHasItsReason() {
        const StudyResult result =
            runStudy(readStudy(PRUMO_SOURCE_DIR "/resources/studies/paixao-2019-columns.json").study, {});
        QCOMPARE(result.rows.size(), 21U);
        for (const StudyRow& row : result.rows) {
            const std::string& reason = result.study.points[row.point].remark;
            const double ratio = result.value(row, StudyOutput::DesignSteel).value() /
                                 result.published(row, StudyOutput::DesignSteel).value();
            QVERIFY(!reason.empty() && row.remarks.size() == 1);
            QCOMPARE(std::abs(ratio - 1.0) < 0.005, reason == "The minimum governs");
        }
    }
};

PRUMO_REGISTER_TEST(CalibrationTest)
#include "calibration_test.moc"
