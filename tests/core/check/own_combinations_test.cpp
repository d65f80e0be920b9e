#include "core/check/check.h"
#include "core/codes/combining/load_sums.h"
#include "core/codes/registry/registry.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/support/gravity_column.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <set>

namespace prumo::testing {

/// G is 800 kN and Q 400 kN, under NBR 6118 unless a test says otherwise.
class OwnCombinationsTest final : public QObject {
    Q_OBJECT

    static LoadSum sumOf(double g, double q) { return {.terms = {{"G", g}, {"Q", q}}}; }

    static Column stockyColumn() {
        Column column = gravityColumn();
        column.member->length = 2000.0;
        return column;
    }

    /// In kN.
    static std::set<long> forcesIn(const Column& column) {
        std::set<long> forces;
        for (const CombinationResult& each : check(column, verdictAlone).combinations) {
            forces.insert(std::lround(each.combination.actions.n / 1e3));
        }
        return forces;
    }

private slots:
    void anOwnCombinationIsCheckedBesideTheCodes() {
        Column column = stockyColumn();
        QCOMPARE(forcesIn(column), (std::set<long>{800, 1120, 1360, 1680}));
        QCOMPARE(check(column).verdict, Verdict::Pass);
        column.ownCombinations = {sumOf(3.0, 2.5)};
        QCOMPARE(forcesIn(column), (std::set<long>{800, 1120, 1360, 1680, 3400}));
        const ColumnResult result = check(column);
        QVERIFY(result.verdict == Verdict::Fail && result.governing()->combination.isOwn);
    }

    void oneThatCannotBeFormedNeverPasses() {
        Column column = gravityColumn();
        column.ownCombinations = {{.terms = {{"G", 1.0}, {"W", 1.0}}}};
        QVERIFY(check(column).needsInput());
        column.ownCombinations = {sumOf(1.0, 1e9)};
        QCOMPARE(inputProblems(column).size(), 1U);
    }

    void oneThatIsSwitchedOffIsLeftOutAndSaidToBe() {
        Column column = stockyColumn();
        switchOff(column, sumOf(1.4, 1.4));
        QCOMPARE(forcesIn(column), (std::set<long>{800, 1120, 1360}));
        QCOMPARE(std::ranges::count(check(column).notChecked, "switched-off", &Unchecked::id), 1);
        QVERIFY(!raises(check(column), "combinations.off-fails"));

        column.ownCombinations = {sumOf(3.0, 2.5)};
        switchOff(column, sumOf(3.0, 2.5));
        QVERIFY(raises(check(column), "combinations.off-fails"));
        switchOn(column, {.terms = {{"Q", 1.4}, {"G", 1.4}}});
        QCOMPARE(forcesIn(column), (std::set<long>{800, 1120, 1360, 1680}));
    }

    void aPassThatRestsOnADepartureSaysWhatTheCodeGives() {
        Column byCode = stockyColumn();
        byCode.method = Method::Section;
        byCode.loads[1].category = LiveCategory::Office;
        const double scale = 1.05 / check(byCode).utilisation.value();
        for (Load& load : byCode.loads) {
            load.n *= scale;
            load.moments.x = load.moments.x.scaled(scale);
            load.moments.y = load.moments.y.scaled(scale);
        }
        Column off = byCode;
        switchOff(off, sumOf(1.4, 1.4));
        Column mild = byCode;
        mild.loads[0].gamma = 1.1;
        for (Column column : {off, mild}) {
            const ColumnResult result = check(column);
            QCOMPARE(result.verdict, Verdict::Pass);
            QCOMPARE(result.assumptions.size(), 1U);
            VERIFY_CLOSE(result.assumptions[0].utilisation.value(), 1.05, 1e-3);
            state(column, result.assumptions[0], Settled::AsTried);
            QVERIFY(column == byCode);
        }
        Column harmless = stockyColumn();
        switchOff(harmless, sumOf(1.4, 1.4));
        QVERIFY(std::ranges::none_of(check(harmless).assumptions, isDeparture));
    }

    void aWindsLevelIsSaidToBeUnread() {
        Column column = gravityColumn();
        column.loads.push_back({.id = 3, .name = "W", .kind = LoadKind::Wind, .n = 100e3, .strengthLevel = true});
        QVERIFY(raises(check(column), "combinations.level-unread"));
        column.code = "aci318-19";
        QVERIFY(!raises(check(column), "combinations.level-unread"));
    }

    void withAllOffThereIsNoPass() {
        for (const Code* code : allCodes()) {
            Column column = gravityColumn();
            changeCode(column, *code);
            column.loads.push_back({.id = 3, .name = "U", .n = 500e3});
            for (const Combination& each : code->combine(column)) {
                switchOff(column, sumOfCombination(column, each));
            }
            QVERIFY2(check(column).needsInput(), code->info().id.data());
        }
    }

    void sumsFollowARenamedLoad() {
        Column before = gravityColumn();
        before.ownCombinations = before.switchedOff = {sumOf(1.0, 2.0)};
        Column edited = before;
        std::swap(edited.loads[0].name, edited.loads[1].name);
        followRenamedLoads(before, edited);
        const std::vector<LoadSum> expected{{.terms = {{"Q", 1.0}, {"G", 2.0}}}};
        QVERIFY(edited.ownCombinations == expected && edited.switchedOff == expected);
    }

    void aLoadsOwnFactorsReplaceTheCodes() {
        Column column = gravityColumn();
        column.loads[0].gamma = 1.25;
        column.loads[0].gammaFavourable = 0.9;
        column.loads[1].gamma = 1.5;
        QCOMPARE(forcesIn(column), (std::set<long>{720, 1000, 1320, 1600}));
        QVERIFY(raises(check(column), "combinations.milder-factors"));

        column = gravityColumn();
        column.loads[1].psi0 = 0.9;
        column.loads.push_back({.id = 3, .name = "W", .kind = LoadKind::Wind, .n = 100e3});
        QVERIFY(forcesIn(column).contains(1764)); // 1.4·(800 + 0.9·400 + 100)

        column = gravityColumn();
        column.code = "aci318-19";
        column.loads[1].gamma = 1.0;
        QCOMPARE(*forcesIn(column).rbegin(), 1600); // 1.2·800 + 1.6·400
        QVERIFY(raises(check(column), "combinations.factors-unread"));
    }

    void theyAreSavedInAVersionThatOlderReadersRefuse() {
        VERIFY_CONTAINS(projectText({.columns = {gravityColumn()}}), R"("version": 1)");
        const std::vector<std::function<void(Column&)>> edits{
            [](Column& column) { column.ownCombinations = {{"Crane", {{"G", 1.1}, {"Q", -0.84}}}}; },
            [](Column& column) { column.switchedOff = {sumOf(1.4, 1.4)}; },
            [](Column& column) { column.loads[0].gamma = 1.5; },
            [](Column& column) { column.loads[0].gammaFavourable = 0.0; },
            [](Column& column) { column.loads[1].psi0 = 0.0; },
            [](Column& column) { column.loads[1].psi2 = 0.7; },
            [](Column& column) { column.code = "nbr6118-2026"; }};
        for (const auto& edit : edits) {
            Column column = gravityColumn();
            column.id = 1;
            edit(column);
            const std::string text = projectText({.columns = {column}});
            VERIFY_CONTAINS(text, R"("version": 2)");
            QVERIFY(parseProject(text).project.columns.at(0) == column);
        }
    }
};

PRUMO_REGISTER_TEST(OwnCombinationsTest)

} // namespace prumo::testing

#include "core/check/assumptions.h"
#include "own_combinations_test.moc"
