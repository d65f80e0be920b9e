#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/building_design.h"
#include "core/design/comparison/comparison.h"
#include "core/design/criteria.h"
#include "core/design/group_design.h"
#include "core/design/layouts.h"
#include "core/design/size_search.h"
#include "core/model/building_index.h"
#include "core/model/fire_edits.h"
#include "core/output/design_table.h"
#include "core/output/drawings/sheet_set.h"
#include "core/output/result_json.h"
#include "core/output/result_tables.h"
#include "core/project/import/geometry_merge.h"
#include "core/studies/reliability/reliability.h"
#include "tests/core/check/random_columns.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

/// By NBR's formula, with μfi = 0.7, l = 2.8 m and b = 300 mm, the sum is 73.02 + 1.6·(a − 30), and 12 more for over
/// four bars. 90 min need 102.3, and 120 min need 120.
Column lightlyLoaded(double required) {
    Column column = stackedColumn("P1", "1", 600.0);
    column.fire = Fire{.required = required, .loadLevel = 0.7};
    return column;
}

Column anyColumnInFire(Dice& dice, const std::string& code, FireMethod method) {
    Column column = stackedColumn("P1", "1", 0.0);
    column.code = code;
    const double side = 50.0 * dice.whole(5, 7);
    column.section.shape =
        dice.chance(0.2) ? Shape(Circle{side + 50.0}) : Rectangle{side, side + 100.0 * dice.whole(0, 1)};
    column.section.cover = 40.0;
    applyPattern(column.section);
    const double force = dice.between(0.15, 0.4) * propertiesOf(column.section).area * column.concrete.fck;
    const double moment = force * dice.between(0.0, 25.0);
    column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = force, .moments = {{moment, moment}, {}}},
                    {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 0.25 * force}};
    column.fire = Fire{.required = 30.0 * dice.whole(2, 4), .method = method};
    return column;
}

/// Every layout with every tie, with no shortcut in fire.
std::optional<double> leastSteelByTryingAll(const Column& column, const DesignCriteria& criteria) {
    const Column cold = withoutFire(column);
    for (const BarPattern& pattern : candidateLayouts(column, LayoutTrial(cold).minimumSteel(), criteria)) {
        for (const CatalogueBar& tie : tiesInStock(column, criteria)) {
            DesignCriteria oneTie = criteria;
            oneTie.tieDiameters = {tie.diameter};
            if (auto passing = LayoutTrial(cold, oneTie).passing(pattern, HUGE_VAL)) {
                passing->column.fire = column.fire;
                if (check(passing->column, inSearch).verdict == Verdict::Pass) {
                    return steelAreaOf(pattern);
                }
            }
        }
    }
    return std::nullopt;
}

std::string wordsOf(const std::vector<Message>& messages) {
    std::string words;
    for (const Message& each : messages) {
        words += Wording().text(each) + ' ';
    }
    return words;
}

} // namespace

class FireDesignTest final : public QObject {
    Q_OBJECT
private slots:
    void aProposalThatOutlastsTheAnalysisSaysSo() {
        const auto minutesShown = [](double minutes) {
            Design found = design(stackedColumn("P1", "1", 1000.0), {.mostProposals = 1});
            Proposal& proposal = found.proposals.at(0);
            proposal.column.fire = Fire{.required = 60.0};
            FireResult& fire = proposal.result.fire.emplace();
            fire.method = FireMethod::Advanced;
            fire.resistance = minutes;
            const DataTable table = proposalTable(found, {});
            const auto column = std::ranges::find(table.columns, Dimension::Duration, &DataColumn::dimension);
            return table.text(0, static_cast<std::size_t>(column - table.columns.begin()), {});
        };
        QCOMPARE(minutesShown(299.5), "299");
        QCOMPARE(minutesShown(300.0), "300 (or more)");
    }

    void everyProposalPassesAndNoneIsMissed() {
        Dice dice(18);
        int governed = 0;
        for (const char* code : {"nbr6118-2023", "en1992-2004", "aci318-19"}) {
            for (const FireMethod method : {FireMethod::Tabulated, FireMethod::Advanced}) {
                for (int round = 0; round < sweepSize(3); ++round) {
                    const Column column = anyColumnInFire(dice, code, method);
                    const DesignCriteria criteria = usualCriteria(column);
                    const Design found = design(column, {.mostProposals = 2, .criteria = criteria});
                    for (const Proposal& each : found.proposals) {
                        QVERIFY(each.column.fire == column.fire);
                        QCOMPARE(check(each.column, verdictAlone).verdict, Verdict::Pass);
                    }
                    QCOMPARE(found.advice.empty(), !found.proposals.empty());
                    governed += found.notes.empty() ? 0 : 1;

                    LayoutTrial trial(column, criteria);
                    const std::vector<BarPattern> layouts = trial.candidates();
                    const auto first = std::ranges::find_if(
                        layouts, [&](const BarPattern& each) { return trial.passing(each, HUGE_VAL).has_value(); });
                    QCOMPARE(first == layouts.end() ? std::nullopt : std::optional(steelAreaOf(*first)),
                             leastSteelByTryingAll(column, criteria));
                }
            }
        }
        QVERIFY(governed >= 3);
    }

    void itSaysWhenFireGovernsTheSteel() {
        const Column column = lightlyLoaded(90.0);
        const Design found = design(column);
        for (const Proposal& each : found.proposals) {
            const Section& section = each.column.section;
            const double a = 30.0 + section.ties->diameter + section.pattern->diameter / 2.0;
            QVERIFY(73.02 + 1.6 * (a - 30.0) + (section.bars.size() > 4 ? 12.0 : 0.0) >= 102.27);
        }
        QCOMPARE(found.notes.at(0).id, "design.fire-governs");
        QCOMPARE(found.notes.at(1).id, "design.fire-load-level");
        QCOMPARE(found.steel.required, design(withoutFire(column)).steel.required);
        QVERIFY(describeSteel(column, found.steel, {}).ends_with("fire may ask for more."));
        QCOMPARE(design(lightlyLoaded(60.0)).notes.size(), 1U);
    }

    /// Ø16 in Ø5 ties have a = cover + 13 mm, and 120 min need a = 51.9 mm with over four bars. The 450 mm section
    /// gains 13.5.
    void whereNoLayoutLastsItSaysWhatWould() {
        const DesignSettings settings{.advises = false,
                                      .criteria = DesignCriteria{.barDiameters = {16.0}, .tieDiameters = {5.0}}};
        const std::vector group{lightlyLoaded(120.0), lightlyLoaded(60.0)};
        for (const std::size_t members : {1U, 2U}) {
            const Design found = designGroup(std::span(group).first(members), settings);
            QVERIFY(found.proposals.empty());
            QCOMPARE(found.advice.at(0).id, "design.fire");
            QVERIFY2(wordsOf(found.advice)
                         .ends_with("With a cover of 40 mm, 6 Ø16 passes. A larger section alone would not do. "),
                     wordsOf(found.advice).c_str());
        }
        Column cantilever = lightlyLoaded(60.0);
        cantilever.member->support.x = Support::Cantilever;
        QCOMPARE(design(cantilever).advice.back().id, "fire.limit.support");
        cantilever.loads.front().n *= 10.0;
        QVERIFY(wordsOf(design(cantilever).advice).find("Use the advanced method.") != std::string::npos);
    }

    void aSearchOfSizesPassesOverThoseThatBurn() {
        Column column = lightlyLoaded(120.0);
        column.code = "aci318-19"; // which asks for 10 in
        column.section.cover = 40.0;
        const Design found = design(column, {.search = {.b = Range{200.0, 350.0}}});
        QCOMPARE(std::get<Rectangle>(found.proposals.at(0).column.section.shape).b, 300.0);
    }

    void aBuildingPassesInFireInEveryGroupAndLine() {
        for (const FireMethod method : {FireMethod::Tabulated, FireMethod::Advanced}) {
            Project project;
            for (const char* line : {"P1", "P2"}) {
                for (int storey = 1; storey <= 3; ++storey) {
                    Column& column = project.columns.emplace_back(
                        stackedColumn(line, std::to_string(storey), 1500.0 - 200.0 * storey));
                    column.group = storey == 2 ? "G" : "";
                    column.fire = Fire{.required = column.line == "P1" ? 60.0 : 90.0, .method = method};
                }
            }
            for (const bool asLines : {false, true}) {
                project.designCriteria = asLines ? std::optional(usualCriteria(project.columns[0])) : std::nullopt;
                const std::vector<Design> designs = designBuilding(project, {.each = {.mostProposals = 1}});
                QVERIFY(!designs[3].notes.empty());
                for (const Column& column : withBarsBelow(withBestLayouts(project, designs)).columns) {
                    QCOMPARE(check(column, verdictAlone).verdict, Verdict::Pass);
                }
            }
        }
    }

    void anImportKeepsTheFireValid() {
        Column column = lightlyLoaded(60.0);
        column.fire->exposed = {FireFace::PlusX};
        column.fire->effectiveLength.y = 1400.0;
        std::ignore = takeGeometry(column, {.shape = Circle{400.0}, .length = 3600.0});
        QVERIFY(inputProblems(column).empty());
        VERIFY_NEAR(column.fire->effectiveLength.y, 1800.0, 1e-9);
    }

    void tablesShowMinutesOnlyWithAFire() {
        const std::vector results{check(withoutFire(lightlyLoaded(90.0))), check(lightlyLoaded(90.0))};
        const DataTable table = verdictTable(results);
        QCOMPARE(verdictTable(std::span(results).first(1)).columns.size() + 2, table.columns.size());
        const std::size_t minutes = table.indexOf("section_utilisation") + 1;
        QCOMPARE(table.text(0, minutes, {}), "");
        QCOMPARE(table.text(1, minutes, {}), "80");
        QCOMPARE(table.text(1, minutes + 1, {}), "90");
        QVERIFY(resultJson(results[1], {}).find("") == nullptr);
    }

    void aLineThatFailsInFireIsStamped() {
        for (const auto& [required, isStamped] : {std::pair(60.0, false), {90.0, true}}) {
            const Project project{.columns = {lightlyLoaded(required)}};
            QCOMPARE(drawSheets(project, {}).stampedLines.empty(), !isStamped);
        }
    }

    void eachCodeComparesByItsOwnRulesInFire() {
        Column column = lightlyLoaded(60.0);
        column.fire = Fire{.required = 60.0, .method = FireMethod::Advanced};
        for (const ComparedCase& each : compareCodes(column, {usualCodes(column), true}).cases) {
            VERIFY_NEAR(each.result.fire->governing()->actions.n, each.column.code == "aci318-19" ? 540e3 : 420e3, 1.0);
        }
    }

    void aFireOutsideTheTablesLeavesTheIndexOfADesign() {
        Column column = lightlyLoaded(60.0);
        column.concrete.fck = 55.0;
        column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 2000e3}};
        Comparison comparison = compareCodes(column, {{&codeOf(column)}});
        QCOMPARE(comparison.cases.at(0).result.verdict, Verdict::OutOfScope);
        findRequiredSteel(comparison);
        findDesignIndices(comparison, {});
        QVERIFY(comparison.cases[0].designIndex);
    }
};

PRUMO_REGISTER_TEST(FireDesignTest)
#include "fire_design_test.moc"
