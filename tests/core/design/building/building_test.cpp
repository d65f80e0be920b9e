#include "core/check/check.h"
#include "core/design/building_design.h"
#include "core/design/column_line.h"
#include "core/design/group_design.h"
#include "core/model/building_index.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

namespace prumo {
namespace {

using testing::heavilyReinforced;
using testing::stackedColumn;

bool failsAtItsFoot(const Column& column) {
    const ColumnResult result = check(column);
    return result.verdict == Verdict::Fail && std::ranges::any_of(result.findings, [](const Finding& each) {
               return each.message.id == "detailing.steel-from-below";
           });
}

Project linkedProject(std::vector<Column> columns) {
    Project project{.columns = std::move(columns)};
    project = withBarsBelow(project);
    return project;
}

} // namespace

class BuildingTest final : public QObject {
    Q_OBJECT
private slots:
    void storeysAreOrderedByTheirNames_data() {
        QTest::addColumn<QString>("bottomUp");
        QTest::newRow("numbers") << "Base,Story1,Story2,Story10,Roof";
        QTest::newRow("Portuguese") << "2º subsolo,1º subsolo,Térreo,Mezanino,1º pav,12º pav,Cobertura,Ático";
        QTest::newRow("levels") << "B2,B1,GF,L1,L2";
        QTest::newRow("signs") << "-2,-1,0,1";
    }
    void storeysAreOrderedByTheirNames() {
        QFETCH(QString, bottomUp);
        Project project;
        std::vector<std::string> expected;
        for (const QString& name : bottomUp.split(',')) {
            expected.push_back(name.toStdString());
            project.columns.insert(project.columns.begin(), stackedColumn("P1", expected.back(), 100));
        }
        QCOMPARE(BuildingIndex(project).storeys(), expected);
    }

    void groupsAndTheOrderOfStoreysAreSaved() {
        Project project{.columns = {stackedColumn("P1", "1", 100), stackedColumn("P1", "2", 100)},
                        .storeys = {{"2"}, {"1"}}};
        project.columns[0].group = "G1";
        const LoadedProject loaded = parseProject(projectText(project));
        QVERIFY(loaded.warnings.empty());
        QCOMPARE(loaded.project.columns[0].group, "G1");
        const Project linked = withBarsBelow(loaded.project);
        QCOMPARE(linked.columns[0].below.value().column, "P1 2");
        QVERIFY(!linked.columns[1].below);
    }

    void lapsCountTheBarsFromBelow_data() { // the limit is 0.08·300² = 7200 mm² in each code
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("share");
        QTest::addColumn<double>("steel");
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            QTest::addRow("%s, all lapped", code) << code << 1.0 << 7854.0;
            QTest::addRow("%s, just over", code) << code << 0.84 << 7225.7;
            QTest::addRow("%s, just under", code) << code << 0.83 << 7186.4;
        }
    }
    void lapsCountTheBarsFromBelow() {
        QFETCH(QString, code);
        QFETCH(double, share);
        QFETCH(double, steel);
        Column lower = heavilyReinforced(stackedColumn("P1", "1", 500));
        Column upper = heavilyReinforced(stackedColumn("P1", "2", 500));
        lower.section.laps = Laps{share};
        upper.section.laps = Laps{0.0}; // its own couplers are at its top
        upper.code = code.toStdString();
        const Project project = linkedProject({upper, lower});
        VERIFY_NEAR(footLapOf(project.columns[0]).value().steel, steel, 0.1);
        VERIFY_NEAR(footLapOf(project.columns[0]).value().limit, 7200.0, 0.01);
        QCOMPARE(failsAtItsFoot(project.columns[0]), steel > 7200.0);
        QVERIFY(!failsAtItsFoot(project.columns[1]));
    }

    void onlyTheSameLineIsBelow() {
        const Project project = linkedProject({stackedColumn("P1", "1", 1), stackedColumn("P2", "2", 1),
                                               stackedColumn("P1", "3", 1), stackedColumn("P1", "", 1)});
        QVERIFY(!project.columns[1].below && !project.columns[3].below);
        QCOMPARE(project.columns[2].below.value().column, "P1 1");
    }

    void aGroupsDesignPassesInEveryMember() {
        Project project{
            .columns = {stackedColumn("P1", "1", 600), stackedColumn("P2", "1", 600), stackedColumn("P3", "1", 600)}};
        project.columns[0].loads[0].moments.x = {95e6, 95e6};
        project.columns[1].loads[0].moments.y = {95e6, 95e6};
        const Section alone = design(project.columns[0]).proposals.at(0).column.section;
        QCOMPARE(check(withGroupSection(project.columns[1], alone)).verdict, Verdict::Fail);

        project.columns[0].group = project.columns[1].group = "G";
        const std::vector<Design> designs = designBuilding(project, {.rows = {0}});
        QVERIFY(!designs[0].proposals.empty() && designs[2].proposals.empty());
        for (std::size_t i = 0; i < designs[0].proposals.size(); ++i) {
            const Section& section = designs[0].proposals[i].column.section;
            QVERIFY(designs[1].proposals.at(i).column.section == section);
            QCOMPARE(check(withGroupSection(project.columns[0], section)).verdict, Verdict::Pass);
            QCOMPARE(check(withGroupSection(project.columns[1], section)).verdict, Verdict::Pass);
        }
    }

    void aDesignThatCrowdsTheLapsIsNotProposed() {
        Project project{.columns = {stackedColumn("P1", "2", 2600), stackedColumn("P1", "1", 2600)}};
        QVERIFY(steelAreaOf(design(project.columns[0]).proposals.at(0).column.section) > 3600.0);
        const std::vector<Design> designs = designBuilding(project, {});
        QVERIFY(designs[0].proposals.empty() && !designs[1].proposals.empty());
        QCOMPARE(designs[0].advice.at(0).id, "design.laps");
    }

    void aDesignCountsItsColumnsAndCanBeCancelled() {
        const Project project = testing::towerOf(2, 1);
        const Progress progress;
        std::ignore = designBuilding(project, {}, progress);
        QCOMPARE(progress.share(), 1.0);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(RunCancelled, std::ignore = designBuilding(project, {}, progress));

        const std::vector<Design> incomplete = designBuilding(project, {.each = {.isCancelled = [] { return true; }}});
        QVERIFY(incomplete.at(0).proposals.empty() && incomplete.at(0).advice.empty());
    }

    void aDesignedTowerPasses() {
        Project project = testing::towerOf(10, 3);
        const std::vector<Design> designs = designBuilding(project, {.each = {.mostProposals = 1}});
        for (std::size_t i = 0; i < designs.size(); ++i) {
            project.columns[i].section = designs[i].proposals.at(0).column.section;
        }
        project = withBarsBelow(project);
        for (const ColumnResult& result : checkEach(project.columns)) {
            QCOMPARE(result.verdict, Verdict::Pass);
        }
    }
};

PRUMO_REGISTER_TEST(BuildingTest)

} // namespace prumo

#include "building_test.moc"
