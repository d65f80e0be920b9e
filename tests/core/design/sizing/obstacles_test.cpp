#include "core/check/check.h"
#include "core/design/building_design.h"
#include "core/design/layouts.h"
#include "core/model/building_index.h"
#include "core/output/design_table.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

namespace prumo::testing {
namespace {

std::string adviceOf(const Design& found) {
    return fmt::format("{}", fmt::join(adviceLines(found, {}), " "));
}

} // namespace

class ObstaclesTest final : public QObject {
    Q_OBJECT
private slots:
    void theSteelLimitIsNamed() { // EN 1992-1-1 9.5.2(3): 0.04 × 200 × 200 mm
        const Column column = readProject(faultFile("columns/no-fit.prumo")).project.columns.at(0);
        const Design found = design(column);
        QVERIFY(found.proposals.empty());
        VERIFY_CONTAINS(adviceOf(found), "at most 4 % of steel, or 1600 mm²");
        VERIFY_CONTAINS(adviceOf(found), "needs about 5500 mm²"); // (3000 kN − 20 MPa × 40 000 mm²) / 400 MPa
        const std::string summary = describeSteel(column, found.steel, {});
        VERIFY_CONTAINS(summary, "limit is 4 %, or 1600 mm²");
        QVERIFY(summary.find("minimum") == std::string::npos);
        VERIFY_CONTAINS(adviceOf(design(column, {.search = {.b = Range{200, 250}}})), "4 % of steel, or 2000 mm²");
    }

    void everyOtherLimitIsNamed_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("advice");
        Column column = stackedColumn("P1", "1", 3500);
        column.method = Method::Section;
        column.section.cover = 100.0; // leaves 100 × 100 mm: four bars, of at most 25 mm
        QTest::newRow("the room for bars") << column << "The heaviest layout";
        column.section.cover = 140.0;
        QTest::newRow("no room at all") << column << "Not even the lightest layout fits";
        column = stackedColumn("P1", "1", 90'000);
        QTest::newRow("no steel is enough") << column << "No amount of steel";
        column = stackedColumn("P1", "1", 3000);
        column.member->length = 20'000.0;
        QTest::newRow("the code's scope") << column << "200"; // NBR 6118 15.8.1, against λ = 231
    }
    void everyOtherLimitIsNamed() {
        QFETCH(Column, column);
        QFETCH(QString, advice);
        const Design found = design(column, {.advises = false});
        QVERIFY(found.proposals.empty());
        VERIFY_CONTAINS(adviceOf(found), advice.toStdString());
    }

    void aGroupMeetsEverySearch_data() {
        QTest::addColumn<SizeSearch>("search");
        QTest::newRow("b") << SizeSearch{.b = Range{250, 300}};
        QTest::newRow("h") << SizeSearch{.h = Range{250, 300}};
        QTest::newRow("fck") << SizeSearch{.fck = Range{25, 35}};
        QTest::newRow("all") << SizeSearch{Range{250, 300}, Range{200, 250}, Range{25, 30}};
    }
    void aGroupMeetsEverySearch() {
        QFETCH(SizeSearch, search);
        const Project project = readProject(faultFile("columns/group-with-search.prumo")).project;
        const Column plain = designBuilding(project, {}).at(1).proposals.at(0).column;
        const std::vector<Design> designs = designBuilding(project, {.each = {.mostProposals = 20, .search = search}});
        QCOMPARE(std::ranges::count(designs[1].proposals, plain, &Proposal::column), 1);
        QCOMPARE(designs[0].proposals.size(), designs[1].proposals.size());
        for (std::size_t i = 0; i < designs[0].proposals.size(); ++i) {
            const Column& light = designs[0].proposals[i].column;
            const Column& heavy = designs[1].proposals[i].column;
            QVERIFY(light.section == heavy.section && light.concrete == heavy.concrete);
            QCOMPARE(check(light).verdict, Verdict::Pass);
            QCOMPARE(check(heavy).verdict, Verdict::Pass);
        }
    }

    void aSearchOfSizesLeavesEachMemberItsConcrete() {
        Project project = readProject(faultFile("columns/group-with-search.prumo")).project;
        project.columns[1].concrete.fck = 40.0;
        const std::vector<Design> designs = designBuilding(project, {.each = {.search = {.b = Range{250, 300}}}});
        QCOMPARE(designs[0].proposals.at(0).column.concrete.fck, 25.0);
        QCOMPARE(designs[1].proposals.at(0).column.concrete.fck, 40.0);
    }

    void aGroupNamesTheMemberInTheWayAndItsLimit() { // NBR 6118 17.3.5.3.2: 0.08 × 250 × 250 mm
        Project project = readProject(faultFile("columns/group-with-search.prumo")).project;
        project.columns[1].loads[0].n = 3500e3;
        for (const SizeSearch& search : {SizeSearch{}, SizeSearch{.b = Range{200, 250}}}) {
            const std::string advice = adviceOf(designBuilding(project, {.each = {.search = search}}).at(0));
            VERIFY_CONTAINS(advice, "none passes in “B”");
            VERIFY_CONTAINS(advice, "8 % of steel, or 5000 mm²");
        }
    }

    void aSearchGoesOnToASizeThatSuitsTheLaps() {
        Project project{.columns = {stackedColumn("P1", "2", 2600), stackedColumn("P1", "1", 2600)}};
        project.rates.steelPrice = 0.0; // the smallest section is then the cheapest, however crowded
        const DesignSettings settings{.mostProposals = 1, .rates = project.rates, .search = {.b = Range{300, 400}}};
        const std::vector<Design> designs = designBuilding(project, {.each = settings});
        for (std::size_t row = 0; row < designs.size(); ++row) {
            project.columns[row] = designs[row].proposals.at(0).column;
        }
        QCOMPARE(project.columns[1].section.shape, (Shape{Rectangle{300, 300}}));
        project = withBarsBelow(project);
        QCOMPARE(check(project.columns[0]).verdict, Verdict::Pass);
    }
};

PRUMO_REGISTER_TEST(ObstaclesTest)

} // namespace prumo::testing

#include "obstacles_test.moc"
