#include "core/base/input_error.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/run_study.h"
#include "core/studies/sweeps/variation.h"
#include "tests/support/gravity_column.h"
#include "tests/support/testing.h"

namespace prumo {
namespace {

using enum StudyParameter;

Study studyOver(std::vector<Sweep> sweeps, std::vector<StudyOutput> outputs) {
    Study study{.columns = {testing::gravityColumn()},
                .approaches = {{"nbr6118-2014", Method::Curvature}},
                .outputs = std::move(outputs)};
    setGrid(study, sweeps);
    return study;
}

StudyResult resultOf(const Study& study) {
    const Progress progress;
    return runStudy(study, progress);
}

template <typename Work>
std::string_view studyRefusal(Work work) {
    try {
        std::ignore = work();
    } catch (const InputError& error) {
        return error.message().id;
    }
    return "accepted";
}

} // namespace

class StudyTest final : public QObject {
    Q_OBJECT
private slots:
    void aFireOutsideTheTablesMarksNoPoint() {
        Study study = studyOver({{Fck, {55.0}}}, {StudyOutput::Utilisation});
        study.columns.front().fire.emplace();
        QVERIFY(runStudy(study, {}).rows.at(0).inScope);
    }

    void parametersAreReadAsDefined() {
        const std::array expected{30.0, 400.0, 400.0, 60.0, 0.5, 1680e3 / (160e3 * 30.0 / 1.4), 0.2, 0.015, 2400.0};
        for (const Named<StudyParameter>& named : Names<StudyParameter>::all) {
            Column column = testing::gravityColumn();
            const double value = expected.at(static_cast<std::size_t>(named.value));
            VERIFY_CLOSE(parameterValue(column, named.value, Axis::X), value, 1e-5);
            setParameter(column, named.value, 1.25 * value, Axis::X);
            VERIFY_CLOSE(parameterValue(column, named.value, Axis::X), 1.25 * value, 1e-9);
        }
    }

    void barsKeepTheirCoverAndLoadsTheirSum() {
        Column column = testing::gravityColumn();
        setParameter(column, Depth, 600.0, Axis::X);
        QCOMPARE(column.section.bars.front().y, -260.0);
        QCOMPARE(column.section.bars.front().x, -160.0);
        column.loads.pop_back();
        setParameter(column, LiveToDead, 3.0, Axis::X);
        QCOMPARE(column.loads.at(0).n, 200e3);
        QCOMPARE(column.loads.at(1).n, 600e3);
        QCOMPARE(column.loads.at(1).moments.x.bottom, 48e6);
    }

    void momentsFollowTheStandardColumn() {
        // ν = 0.75 gives Nd = 2571.43 kN whatever the order of the sweeps; e1 = 120 mm; 1/r = 0.005/(400·1.25).
        const StudyResult result =
            resultOf(studyOver({{Slenderness, {30.0, 60.0, 90.0, 100.0}}, {Eccentricity, {0.3}}, {AxialRatio, {0.75}}},
                               {StudyOutput::TotalMoment}));
        VERIFY_CLOSE(result.rows.at(0).values[0], 2571.43e3 * 120.0, 1e-5);
        VERIFY_CLOSE(result.rows.at(1).values[0], 2571.43e3 * (120.0 + 48.0), 1e-5);
        VERIFY_CLOSE(result.rows.at(2).values[0], 2571.43e3 * (120.0 + 108.0), 1e-5);
        QVERIFY(result.rows[2].inScope);
        QVERIFY(!result.rows[3].inScope && !result.rows[3].remarks.empty());
    }

    void designedSteelJustCarriesTheLoad() {
        Study study = studyOver({{AxialRatio, {0.1, 0.8}}}, {StudyOutput::DesignSteel, StudyOutput::Utilisation,
                                                             StudyOutput::Capacity, StudyOutput::Cost});
        study.designsSteel = true;
        study.approaches.push_back({"aci318-19"});
        const StudyResult result = resultOf(study);
        VERIFY_CLOSE(result.rows.at(0).values[0], 640.0, 1e-9);  // NBR's 0.4 %
        VERIFY_CLOSE(result.rows.at(2).values[0], 1600.0, 1e-9); // ACI's 1 %
        VERIFY_NEAR(result.rows.at(1).values[1], 1.0, 2e-3);
        VERIFY_CLOSE(result.rows.at(1).values[2], 0.8 * 160e3 * 30.0 / 1.4, 2e-3);
        QVERIFY(*result.rows.at(1).values[3] > *result.rows.at(0).values[3]);
    }

    void curvesAndIndices() {
        Study study = studyOver({{Fck, {30.0}}}, {StudyOutput::TotalMoment, StudyOutput::BetaForm});
        study.approaches.push_back({"nbr6118-2014", Method::Auto, Curve::Linear});
        const StudyResult result = resultOf(study);
        QCOMPARE(result.rows.at(0).values[1], betaByForm(testing::gravityColumn()));
        VERIFY_CLOSE(result.rows.at(1).values[0], 1680e3 * 80.0, 1e-9);
    }

    void aPointThatCannotBeBuiltSaysWhy() {
        const StudyResult result = resultOf(studyOver({{Width, {100.0, 400.0}}}, {StudyOutput::Capacity}));
        QVERIFY(!result.rows.at(0).values[0] && result.rows.at(1).values[0]);
        QCOMPARE(result.rows[0].remarks.at(0).id, "input.bars-overlap");
    }

    void badStudiesAreRefused() {
        QCOMPARE(studyRefusal([] { return sweepOver(Fck, 50.0, 20.0, 4); }), "study.empty-range");
        QCOMPARE(studyRefusal([] { return studyOver({{Fck, {}}}, {}); }), "study.empty-range");
        const auto refusalToRun = [](const Study& study) { return studyRefusal([&] { return resultOf(study); }); };
        QCOMPARE(refusalToRun(studyOver({{Fck, {-5.0}}}, {StudyOutput::Cost})), "study.value-out-of-range");
        QCOMPARE(refusalToRun(studyOver({{Fck, {20.0}}, {Fck, {30.0}}}, {StudyOutput::Cost})),
                 "study.repeated-parameter");
        Study factored = studyOver({{Fck, {20.0}}}, {StudyOutput::BetaForm});
        factored.columns[0].loads = {{.n = 1e6}};
        QCOMPARE(refusalToRun(factored), "reliability.no-characteristic-loads");
        const Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(RunCancelled,
                                 std::ignore = runStudy(studyOver({{Fck, {20.0}}}, {StudyOutput::Cost}), progress));
    }
};

PRUMO_REGISTER_TEST(StudyTest)

} // namespace prumo

#include "study_test.moc"
