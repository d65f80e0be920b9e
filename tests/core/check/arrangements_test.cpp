#include "core/check/arrangement_search.h"
#include "core/check/combination_check.h"
#include "core/codes/combining/combiner.h"
#include "core/codes/registry/registry.h"
#include "core/design/proposals.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/core/check/random_columns.h"
#include "tests/support/testing.h"

#include <set>

namespace prumo::testing {
namespace {

Load characteristic(LoadId id, const char* name, LoadKind kind, double n = 100.0, double mx = 0.0) {
    return {.id = id, .name = name, .kind = kind, .n = n * 1e3, .moments = {{mx * 1e6}}};
}

Column loadedBy(std::vector<Load> loads, const char* code = "nbr6118-2023") {
    Column column = bracedColumn(perimeterSection(400, 400, 3, 3, 20), 3000, Method::Auto, {});
    column.code = code;
    column.loads = std::move(loads);
    return column;
}

using CombinationNames = std::set<std::string>;

CombinationNames namesUnder(const Column& column) {
    CombinationNames names;
    for (const Combination& each : codeOf(column).combine(column)) {
        names.insert(each.name);
    }
    return names;
}

double worstOf(const PreparedColumn& column, const std::vector<Combination>& combinations) {
    double worst = 0.0;
    for (const Combination& each : combinations) {
        // Only one that does not stand at the limit so far can be worse.
        const std::optional<double> ratio =
            worst > 0.0 ? largestRatioUnder(column, column.inPrincipalAxes(each.actions).scaled(1.0 / worst), 1.0)
                        : std::nullopt;
        if (!ratio || *ratio > 1.0) {
            worst = std::max(worst, checkCombination(column, each).utilisation.value());
        }
    }
    return worst;
}

Column withManyLiveLoads(Dice& dice, int count) {
    Column column = anyUnloadedColumn(dice, true);
    addAnyLoad(dice, column, LoadKind::Permanent, 0.2);
    const bool oneCategory = dice.chance(0.7);
    for (int i = 0; i < count; ++i) {
        Load& load = addAnyLoad(dice, column, LoadKind::Live, 0.35 / count);
        load.group.clear();
        load.category = oneCategory ? LiveCategory::Office : load.category;
    }
    addAnyLoad(dice, column, LoadKind::Wind, 0.08);
    return column;
}

/// Thirty spans that bend the column one way and the other in turn, and a wind.
Column thirtySpans(const char* code) {
    std::vector loads{characteristic(1, "G", LoadKind::Permanent, 300), characteristic(2, "W", LoadKind::Wind, 0, 5)};
    for (LoadId id = 3; id < 33; ++id) {
        loads.push_back(characteristic(id, "Q", LoadKind::Live, 2, id % 2 == 0 ? 12 : -11));
    }
    return loadedBy(loads, code);
}

} // namespace

class ArrangementsTest final : public QObject {
    Q_OBJECT
private slots:
    void theCodesTables_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<CombinationNames>("expected");
        const Load g = characteristic(1, "G", LoadKind::Permanent);
        const Load a = characteristic(2, "A", LoadKind::Live);
        const Load b = characteristic(3, "B", LoadKind::Live);
        const Load s = characteristic(4, "S", LoadKind::Snow);
        const auto changed = [](Load load, auto change) {
            change(load);
            return load;
        };
        const auto grouped = [&](const Load& load) { return changed(load, [](Load& each) { each.group = "g"; }); };
        QTest::newRow("each live load of a category may be absent")
            << loadedBy({a, b}) << CombinationNames{"1.4 A", "1.4 B", "1.4 A + 1.4 B"};
        QTest::newRow("a group never acts together")
            << loadedBy({grouped(a), grouped(b)}) << CombinationNames{"1.4 A", "1.4 B"};
        QTest::newRow("each action leads in turn")
            << loadedBy({a, s}, "en1992-2004")
            << CombinationNames{"1.5 A", "1.5 S", "1.5 A + 0.75 S", "1.05 A + 1.5 S"};
        QTest::newRow("a reversible permanent load")
            << loadedBy({changed(g, [](Load& each) { each.reversible = true; })})
            << CombinationNames{"1.4 G", "−1.4 G", "1 G", "−1 G"};
        QTest::newRow("ACI: roof live load or snow")
            << loadedBy({g, changed(a, [](Load& each) { each.category = LiveCategory::Roof; }), s}, "aci318-19")
            << CombinationNames{"1.4 G", "1.2 G + 1.6 A", "1.2 G + 1.6 S"};
        QTest::newRow("ACI: two live loads")
            << loadedBy({g, a, b}, "aci318-19")
            << CombinationNames{"1.4 G", "1.2 G + 1.6 A", "1.2 G + 1.6 B", "1.2 G + 1.6 A + 1.6 B"};
    }

    void theCodesTables() {
        QFETCH(Column, column);
        QFETCH(CombinationNames, expected);
        QCOMPARE(namesUnder(column), expected);
    }

    void theSearchFindsWhatEnumerationDoes() {
        Dice dice(1);
        int misses = 0;
        const int columns = sweepSize(20);
        for (int i = 0; i < columns; ++i) {
            const Column column = withManyLiveLoads(dice, 8);
            const PreparedColumn prepared(column);
            const Combiner combiner(column, prepared.code().combinationRules(column));
            const CombinationList found = combinationsOf(column, prepared, {.mostTried = 0, .mostTriedSlowly = 0});
            QVERIFY(!found.triedAll);
            const double shortfall = 1.0 - worstOf(prepared, found.combinations) /
                                               worstOf(prepared, combiner.combinationsOf(combiner.all()));
            QVERIFY2(shortfall < 0.02, qPrintable(QString("column %1 is short by %2").arg(i).arg(shortfall)));
            misses += shortfall > 1.5e-3 ? 1 : 0;
        }
        QVERIFY(misses <= columns / 20);
        qInfo("the search fell short on %d of %d columns", misses, columns);
    }

    void theGeneralMethodLooksBeyondWhatTheQuickOneFinds() {
        const Column column =
            readProject(PRUMO_SOURCE_DIR "/tests/core/check/methods-disagree.prumo").project.columns.front();
        const ColumnResult result = check(column);
        QVERIFY(raises(result, "combinations.searched"));
        VERIFY_CLOSE(result.utilisation, 1.980,
                     1e-3); // by enumeration; a climb from the quick method's best gives 1.85
    }

    void tryingAllFindsTheWorstOfManyThatBuckle() {
        const Column column =
            readProject(PRUMO_SOURCE_DIR "/tests/core/check/many-buckle.prumo").project.columns.front();
        const PreparedColumn prepared(column);
        const CombinationList found = combinationsOf(column, prepared, {.mostTried = 1e9, .mostTriedSlowly = 1e9});
        QVERIFY(found.triedAll);
        VERIFY_CLOSE(worstOf(prepared, found.combinations), 1.4546, 1e-3); // by enumeration
    }

    void thirtyLiveLoadsAreNeverTiedTogether() {
        for (const Code* code : allCodes()) {
            const Column column = thirtySpans(code->info().id.data());
            Column added = column; // the fifteen spans of the worse side, as one load
            added.loads.resize(2);
            added.loads.push_back(characteristic(3, "Q", LoadKind::Live, 30, 180));
            const ColumnResult result = check(column);
            VERIFY_CLOSE(result.utilisation, *check(added).utilisation, 1e-3);
            QCOMPARE(result.verdict, Verdict::Fail);
            QVERIFY(raises(result, "combinations.searched"));
            QVERIFY(result.combinations.size() < 50);
        }
    }

    void aDesignForThirtyLiveLoadsCarriesTheWorstOfThem() {
        Column column = thirtySpans("en1992-2004");
        column.section.shape = Rectangle{400, 500};
        const Design found = design(column, {.mostProposals = 1});
        QCOMPARE(found.proposals.size(), 1);
        Column added = found.proposals.front().column;
        added.loads.resize(2);
        added.loads.push_back(characteristic(3, "Q", LoadKind::Live, 30, 180));
        QCOMPARE(check(added).verdict, Verdict::Pass);
        QVERIFY(check(added).utilisation > 0.85);
    }

    void everyMethodIsComparedUnderTheGoverningCombination() {
        Dice dice(3);
        Column column = withManyLiveLoads(dice, 14);
        column.code = "nbr6118-2023";
        column.method = Method::Curvature;
        const std::string governing = check(column).governing()->combination.name;
        for (const ColumnResult& other : checkByEachMethod(column)) {
            QCOMPARE(std::ranges::count(other.combinations, governing,
                                        [](const CombinationResult& each) { return each.combination.name; }),
                     1);
        }
    }

    void aFewThousandArrangementsAreAllTried() {
        Column column = thirtySpans("nbr6118-2023");
        column.loads.resize(10);
        QVERIFY(raises(check(column), "combinations.all-tried"));
    }

    /// The rules beside strength are met or broken by arrangements that need not be the worst for strength.
    void theSearchKeepsWhatBreaksAnotherRule() {
        Dice dice(2);
        int broken = 0;
        for (int i = 0; i < sweepSize(20); ++i) {
            Column column = withManyLiveLoads(dice, 8);
            column.method = column.method == Method::General ? Method::Curvature : column.method;
            column.section.ties = Ties{6.3, 200.0};
            column.member->length /= i % 2 == 0 ? 4.0 : 1.0;
            const PreparedColumn prepared(column);
            const auto faultsUnder = [&](const std::vector<Combination>& combinations) {
                Remarks remarks;
                std::vector<AnalysedCombination> analysed;
                for (Combination each : combinations) {
                    each.actions = prepared.inPrincipalAxes(each.actions);
                    analysed.push_back({each, prepared.member().respond(each.actions, nullptr)});
                    prepared.member().review(each, analysed.back().response, remarks);
                }
                prepared.code().checkDetailing(prepared.column(), analysed, remarks, nullptr);
                std::set<std::string_view> ids;
                for (const Finding& finding : remarks.findings) {
                    if (finding.severity >= Severity::Failure) {
                        ids.insert(finding.message.id);
                    }
                }
                return ids;
            };
            const Combiner combiner(column, prepared.code().combinationRules(column));
            const auto expected = faultsUnder(combiner.combinationsOf(combiner.all()));
            QCOMPARE(faultsUnder(combinationsOf(column, prepared, {.mostTried = 0}).combinations), expected);
            broken +=
                std::ranges::any_of(expected, [](std::string_view id) { return id.starts_with("shear."); }) ? 1 : 0;
        }
        QVERIFY(broken > 0);
    }
};

PRUMO_REGISTER_TEST(ArrangementsTest)

} // namespace prumo::testing

#include "arrangements_test.moc"
