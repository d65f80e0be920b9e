#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "core/studies/reliability/reliability.h"
#include "tests/support/gravity_column.h"
#include "tests/support/testing.h"

namespace prumo {
namespace {

using testing::gravityColumn;

Reliability analysed(Column column, int samples) {
    column.reliability.samples = samples;
    const Progress progress;
    return fullReliability(column, progress);
}

std::string_view refusalOf(const Column& column) {
    try {
        std::ignore = firstOrderReliability(column);
    } catch (const InputError& error) {
        return error.message().id;
    }
    return "accepted";
}

bool hasNote(const Reliability& reliability, std::string_view id) {
    return std::ranges::count(reliability.notes(), id, &Message::id) == 1;
}

void setScatter(Column& column, Variable variable, double scatter) {
    editVariable(column.reliability, variable, [=](VariableChoice& choice) { choice.scatter = scatter; });
}

} // namespace

class ReliabilityTest final : public QObject {
    Q_OBJECT
private slots:
    void defaultsAreOliveiras() {
        const ColumnVariables variables = RandomColumn(gravityColumn()).variables();
        const std::array means{39.8274, 3.0130, 34080.0, 544.811,  200e3, 400.0,
                               400.0,   360.0,  840e3,   367816.0, 1.0,   1.0};
        const std::array deviations{5.9741, 0.5423, 5112.0, 27.241, 20e3, 5.0, 5.0, 5.0, 84e3, 91954.0, 0.05, 0.05};
        for (std::size_t i = 0; i < variableCount; ++i) {
            VERIFY_CLOSE(variables[i].mean(), means[i], 3e-4);
            VERIFY_CLOSE(variables[i].deviation(), deviations[i], 3e-4);
        }
        QCOMPARE(correlationsOf({}).size(), 3);
        QCOMPARE(correlationOf({}, Variable::TensileStrength, Variable::ConcreteStrength), 0.8);
        QCOMPARE(correlationOf({}, Variable::ConcreteStrength, Variable::ConcreteModulus), 0.9);
        QCOMPARE(correlationOf({}, Variable::TensileStrength, Variable::ConcreteModulus), 0.7);
    }

    void aSampleIsTheColumnThatItsValuesDescribe() {
        const Coordinates values{35.0, 2.5, 30e3, 520.0, 190e3, 390.0, 410.0, 355.0, 0.0, 0.0, 1.1, 1.0};
        MeanMaterial material = meanMaterial(35.0, 520.0);
        material.fct = 2.5;
        material.concreteModulus = 30e3;
        material.steelModulus = 190e3;
        const LayeredColumn byHand{material, 390.0, 410.0, {{-150.0, 1200.0}, {150.0, 1200.0}}, {6928.2, {80.0, 80.0}}};
        const double expected = 1.1 * *peakLoad(byHand).load;
        Column column = gravityColumn();
        VERIFY_CLOSE(RandomColumn(column).resistance(values), expected, 1e-6);
        column.section.shape = Polygon{{{0.0, 0.0}, {400.0, 0.0}, {400.0, 400.0}, {0.0, 400.0}}};
        for (Bar& bar : column.section.bars) {
            bar.x += 200.0;
            bar.y += 200.0;
        }
        VERIFY_CLOSE(RandomColumn(column).resistance(values), expected, 5e-3);
    }

    void withOnlyTheModelFactorsRandomBetaIsKnown() {
        Column column = gravityColumn(1500.0, 750.0);
        for (std::size_t i = 0; i < indexOf(Variable::ResistanceModel); ++i) {
            setScatter(column, static_cast<Variable>(i), 0.0);
        }
        const LayeredColumn nominal{
            meanMaterial(30.0, 500.0), 400.0, 400.0, {{-160.0, 1200.0}, {160.0, 1200.0}}, {6928.2, {80.0, 80.0}}};
        const double beta = std::log(*peakLoad(nominal).load / 2325e3) / std::sqrt(2.0 * std::log(1.0025));
        const Reliability reliability = analysed(column, 4000);
        VERIFY_NEAR(reliability.betaForm(), beta, 0.01);
        VERIFY_NEAR(reliability.sampled->tail.beta, beta, 0.03);
    }

    void theTailAgreesWithCrudeMonteCarlo() {
        const Column column = gravityColumn(1330.0, 665.0);
        const RandomColumn random(column);
        const Progress progress;
        const Simulation crude = simulate(random, {100'000, 5}, progress);
        const double counted = *reliabilityIndex(static_cast<double>(crude.failures) / 100'000.0);
        VERIFY_NEAR(counted, 2.5, 0.3);
        QCOMPARE(crude.unsolved, 0);
        QCOMPARE(crude.keptResistances.size(), Simulation::mostKept);
        QVERIFY(crude.convergence.size() < 250);
        const Reliability reliability = analysed(column, 5000);
        VERIFY_NEAR(reliability.sampled->tail.beta, counted, 0.05); // three standard errors
        VERIFY_NEAR(reliability.betaForm(), counted, 0.1);
        VERIFY_NEAR(sampleTail(random, {}, {5000, 1}, progress).beta, counted, 0.1);
        QCOMPARE(reliability.attainment(), Attainment::Below);
    }

    void theTargetIsReachedOnlyByTheWholeInterval() {
        Reliability reliability = analysed(gravityColumn(), 1000);
        QCOMPARE(reliability.attainment(), Attainment::Reached);
        reliability.target = *reliability.sampled->tail.beta - 1e-3;
        QCOMPARE(reliability.attainment(), Attainment::Borderline);
        QCOMPARE(firstOrderReliability(gravityColumn()).attainment(), Attainment::Unknown);
        QCOMPARE(analysed(gravityColumn(8000.0, 4000.0), 1000).attainment(), Attainment::Below);
    }

    void threadsDoNotChangeTheResult() {
        std::vector<Reliability> results;
        std::vector<TailEstimate> subsets;
        for (const int threads : {1, 5}) {
            withThreads(threads, [&] {
                const Progress progress;
                results.push_back(analysed(gravityColumn(), 3000));
                subsets.push_back(sampleTail(RandomColumn(gravityColumn(1500.0, 750.0)), {}, {1000, 1}, progress));
            });
        }
        QVERIFY(results[0].sampled->simulation == results[1].sampled->simulation);
        QVERIFY(results[0].sampled->tail == results[1].sampled->tail);
        QVERIFY(results[0].betaForm() == results[1].betaForm());
        QVERIFY(subsets[0] == subsets[1]);
        Column reseeded = gravityColumn();
        reseeded.reliability.seed = 2;
        QVERIFY(analysed(reseeded, 3000).sampled->tail != results[0].sampled->tail);
    }

    void unsolvedSamplesAreReported() {
        const auto patchy = [](const Coordinates& values) {
            return ResistanceAndLoad{values[0] < 0.0 ? std::nullopt : std::optional(10.0), 1.0};
        };
        const Progress progress;
        Reliability reliability{.sampled = Reliability::Sampled{
                                    simulate(RandomSpace({{Distribution::Normal, 0.0, 1.0}}), patchy, {}, progress)}};
        const Simulation& simulation = reliability.sampled->simulation;
        VERIFY_CLOSE(static_cast<double>(simulation.unsolved), 5000.0, 0.04);
        QCOMPARE(simulation.unsolved + simulation.resistance.count(), 10'000);
        QVERIFY(hasNote(reliability, "reliability.unsolved-samples"));
    }

    void aCancelledRunStops() {
        const Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(RunCancelled, std::ignore = fullReliability(gravityColumn(), progress));
    }

    void loadsOfOneGroupNeverActTogether() {
        Column column = gravityColumn();
        column.loads[1].group = "floor";
        column.loads.push_back({.name = "Q2", .kind = LoadKind::Live, .n = 100e3, .group = "floor"});
        column.loads.push_back({.name = "W", .kind = LoadKind::Wind, .n = 900e3});
        const Reliability reliability = firstOrderReliability(column);
        QCOMPARE(reliability.gravity.name, "G + Q");
        QCOMPARE(reliability.betaForm(), betaByForm(gravityColumn()));
        QVERIFY(hasNote(reliability, "reliability.wind-left-out"));
    }

    void supportsAndAxes() {
        const double pinned = *betaByForm(gravityColumn());
        Column column = gravityColumn();
        column.member = Member{.length = 3464.1, .support = {Support::Cantilever, Support::Cantilever}};
        VERIFY_NEAR(betaByForm(column), pinned, 0.02);

        column = gravityColumn();
        for (Load& load : column.loads) {
            load.moments.x.bottom *= -1.0;
        }
        QVERIFY(*betaByForm(column) > pinned + 0.1);
        column.member->support.x = Support::Sway; // double curvature is then no help
        VERIFY_NEAR(betaByForm(column), pinned, 1e-6);

        column = gravityColumn();
        for (Bar& bar : column.section.bars) {
            std::swap(bar.x, bar.y);
        }
        for (Load& load : column.loads) {
            std::swap(load.moments.x, load.moments.y);
        }
        VERIFY_NEAR(betaByForm(column), pinned, 2e-3);
    }

    void otherShapesAgreeAmongTheMethods() {
        for (const Shape& shape : {Shape(Circle{450.0}), Shape(polygonOf(usualProfile(Profile::Kind::L, 500, 500)))}) {
            Column column = gravityColumn();
            reshape(column.section, shape);
            column.section.pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .diameter = 20.0, .total = 8};
            applyPattern(column.section);
            const Reliability reliability = analysed(column, 100);
            QVERIFY(reliability.betaForm());
            VERIFY_NEAR(reliability.sampled->tail.beta, *reliability.betaForm(), 0.2);
        }
    }

    void eachCodesDesignHasItsOwnIndex() {
        Column column = gravityColumn(400.0, 200.0); // so light that the minimum steel governs
        Comparison comparison = compareCodes(column, {.codes = usualCodes(column)});
        findRequiredSteel(comparison);
        const Progress progress;
        findDesignIndices(comparison, progress);
        for (const auto& [index, steel] : {std::pair(0U, 640.0), std::pair(1U, 1600.0)}) { // NBR's and ACI's
            std::ranges::for_each(column.section.bars, [area = steel / 6.0](Bar& bar) { bar.listedArea = area; });
            VERIFY_NEAR(comparison.cases.at(index).designIndex, betaByForm(column).value(), 1e-3);
        }
    }

    void designsWithTheSameSteelAreAnalysedOnceAndCanBeCancelled() {
        const Column column = gravityColumn(400.0, 200.0);
        Comparison comparison = compareCodes(column, {.codes = {&codeOf(column)}, .everyMethod = true});
        findRequiredSteel(comparison);
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(RunCancelled, findDesignIndices(comparison, cancelled));
        QVERIFY_THROWS_EXCEPTION(RunCancelled, std::ignore = firstOrderReliability(column, cancelled));
        cancelled.advance(1);
        QCOMPARE(comparison.cases.size(), 4U);
        QCOMPARE(cancelled.share(), 1.0); // one step was expected
    }

    void badInputIsNamed() {
        Column column = gravityColumn();
        setScatter(column, Variable::Live, -0.1);
        QCOMPARE(refusalOf(column), "reliability.negative-deviation");
        setScatter(column, Variable::Live, 25.0);
        QCOMPARE(refusalOf(column), "reliability.large-deviation");
        setScatter(column, Variable::Live, 0.25);
        QVERIFY(column.reliability == ReliabilitySettings{});
        setScatter(column, Variable::ConcreteStrength, 0.7);
        QCOMPARE(refusalOf(column), "reliability.bad-mean");

        column = gravityColumn();
        setCorrelation(column.reliability, Variable::ConcreteModulus, Variable::TensileStrength, -0.7);
        QCOMPARE(refusalOf(column), "reliability.impossible-correlation");
        setCorrelation(column.reliability, Variable::TensileStrength, Variable::ConcreteModulus, 1.2);
        QCOMPARE(refusalOf(column), "input.out-of-range");

        QCOMPARE(refusalOf(gravityColumn(-800.0, 400.0)), "reliability.no-compression");
        column = gravityColumn();
        column.loads = {{.name = "ULS", .n = 1e6}};
        QCOMPARE(refusalOf(column), "reliability.no-characteristic-loads");
    }
};

PRUMO_REGISTER_TEST(ReliabilityTest)

} // namespace prumo

#include "reliability_test.moc"
