// Tables that an office exports, and that would pass a column unless the import saw what they are.
#include "core/check/check.h"
#include "core/model/building_index.h"
#include "core/model/provenance.h"
#include "core/model/storey_edits.h"
#include "core/model/storey_levels.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/unfactored_combinations.h"
#include "core/project/project_file.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/support/testing.h"

#include <QStringList>

using namespace prumo;
using namespace prumo::testing;

class FalsePassesTest final : public QObject {
    Q_OBJECT

    static inline const QString robot = "Bar/Node/Case;FX (kN);MY (kNm);MZ (kNm)\n";

    /// A 30 × 40 column on each row of "line;storey;combination;N".
    static std::string building(const QString& rows, const QString& title = {}, const QString& force = "N") {
        QString table = title + "\nPilar;Pavimento;Combinação;" + force +
                        " (kN);Seção (cm);Pé-direito (m);Mx topo (kN.m);Mx base (kN.m);My topo (kN.m);My base (kN.m)\n";
        for (const QString& row : rows.split(u'|')) {
            table += row + ";30/40;3;10;-5;2,5;0\n";
        }
        return table.toStdString();
    }

    /// As the project is after it is saved and opened again.
    static Project projectOf(const std::string& table, ImportSettings settings = {}, MergeSettings merging = {},
                             const Project& into = {}) {
        settings.takesGeometry = true;
        const ImportedForces forces = imported(table, settings);
        merging.newColumn = merging.newColumn.value_or(plainColumn({}));
        merging.source = "t.csv";
        merging.storeys = forces.storeys;
        merging.hasLateralLoads = forces.hasLateralLoads;
        return parseProject(projectText(mergeLoads(into, forces.members, merging).project)).project;
    }

    static bool finds(const Column& column, std::string_view id) {
        return std::ranges::any_of(check(column).findings, [&](const Finding& each) { return each.message.id == id; });
    }

    static bool needsInput(const Column& column) {
        return std::ranges::count(check(column).findings, Cure::MissingInput, &Finding::cure) > 0;
    }

    static QString problemsOf(const Project& project) {
        QStringList ids;
        for (const Stack& stack : stacksOf(project)) {
            for (const Message& problem : stackingProblems(project, stack)) {
                ids.append(QString::fromStdString(std::string(problem.id)));
            }
        }
        return ids.join(u' ');
    }

private slots:
    void aSignedLimitStateIsAnEnvelope_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("isEnvelope");
        for (const char* name : {"ULS", "ELU", "ACC", "SLS", "SLS:CHR", "ELU "}) {
            QTest::newRow(name) << name << true;
        }
        for (const char* name : {"Wind X", "ULS X", "ULS 3", "ULS wind", "COMB"}) {
            QTest::newRow(name) << name << false;
        }
    }
    void aSignedLimitStateIsAnEnvelope() {
        QFETCH(const QString, name);
        QFETCH(const bool, isEnvelope);
        const QString rows = "1/ 1/ %1+;1400;12;0\n1/ 1/ %1-;600;4;0\n1/ 2/ %1+;1390;-20;0\n1/ 2/ %1-;592;-72;0\n";
        const std::vector<Load> loads =
            imported((robot + rows.arg(name)).toStdString(), {.kinds = {{"*", LoadKind::Design}}}).members.at(0).loads;
        const auto joinsExtremes = [](const Load& load) { return load.n == 1400e3 && load.moments.x.top == -72e6; };
        QCOMPARE(std::ranges::any_of(loads, joinsExtremes), isEnvelope);
        QCOMPARE(std::ranges::any_of(loads, &Load::envelope), isEnvelope);
    }

    void unfactoredCombinationsNeedInput_data() {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("force");
        QTest::addColumn<QString>("names");
        QTest::addColumn<bool>("isUnfactored");
        const QString title = "Esforços característicos (sem majoração)";
        QTest::newRow("by the title") << title << "N" << "Comb 1|Comb 2" << true;
        QTest::newRow("by an English title") << "Unfactored column loads" << "N" << "Comb 1" << true;
        QTest::newRow("sums with no factor") << "" << "N" << "G1+G2+Q+0,6V1|G1+G2+0,7Q+V1" << true;
        QTest::newRow("service alone") << "" << "N" << "ELS-QP|ELS Rara" << true;
        QTest::newRow("service, though headed Nd") << "" << "Nd" << "ELS-QP" << true;
        QTest::newRow("service and an earthquake") << "" << "N" << "SLS 1|G+0.3Q+Ex" << true;
        QTest::newRow("service beside ultimate") << "" << "N" << "ELS-QP|ELU 1" << false;
        QTest::newRow("sums headed Nd") << "" << "Nd" << "G+Q" << false;
        QTest::newRow("named ultimate under that title") << title << "N" << "ELU 1" << true;
        QTest::newRow("headed Nd under that title") << title << "Nd" << "ELU 1" << false;
        QTest::newRow("beside a mute name with no more force") << "" << "N" << "G+Q+0,6V1|Fmax" << true;
        QTest::newRow("uplift beside gravity") << "" << "N" << "0.9D+1.0W|1.2D+1.6L" << false;
        QTest::newRow("a title about the concrete") << "Resistência característica 30" << "N" << "Comb 1" << false;
    }
    void unfactoredCombinationsNeedInput() {
        QFETCH(const QString, title);
        QFETCH(const QString, force);
        QFETCH(const QString, names);
        QFETCH(const bool, isUnfactored);
        const std::string table =
            building("P1;L1;" + QString(names).replace("|", ";500|P1;L1;") + ";500", title, force);
        Column column = projectOf(table).columns.at(0);
        QCOMPARE(finds(column, "import-unfactored"), isUnfactored);
        QVERIFY(!finds(projectOf(table, {.factor = 1.0}).columns.at(0), "import-unfactored"));
        if (isUnfactored) {
            QVERIFY(needsInput(column) && check(column).verdict != Verdict::Pass);
            confirmImported(column);
            QVERIFY(needsInput(column));
        }
    }

    void aLargerForceOrAFootnoteTellsToo() {
        const auto isDoubted = [](const std::string& table) {
            return finds(projectOf(table).columns.at(0), "import-unfactored");
        };
        QVERIFY(!isDoubted(building("P1;L1;ELS Rara;500|P1;L1;Comb 2;700")));
        QVERIFY(isDoubted(building("P1;L1;Comb 1;500") + "Obs.: esforços característicos\n"));
    }

    void aFactorMakesDesignLoadsOfThem() {
        const std::string table = building("P1;L1;G+Q+0,6V;500|P1;L1;G+0,7Q+V;400", {}, "Nk");
        QVERIFY(imported(table, {.factor = 1.4}).questions.empty());
        const std::vector<Load> loads = projectOf(table, {.factor = 1.4}).columns.at(0).loads;
        QCOMPARE(loads.at(1).name, "1,4 × (G+0,7Q+V)");
        QVERIFY(std::ranges::all_of(loads, &Load::isFactored));
        VERIFY_CLOSE(loads[0].n, 700e3, 1e-12);
        VERIFY_CLOSE(loads[0].moments.x.bottom, -7e6, 1e-12);
        VERIFY_CLOSE(loads[0].moments.y.top, 3.5e6, 1e-12);
    }

    void theNextImportDoesNotForgetTheFactor() {
        const std::string table = building("P1;L1;Comb 1;500");
        const Project first = projectOf(table, {.factor = 1.4});
        QVERIFY(!needsInput(first.columns.at(0)));
        QVERIFY(needsInput(projectOf(table, {.earlierFactored = factoredCasesOf(first)}, {}, first).columns.at(0)));
    }

    void savingEditsNoLoad() {
        std::string table = "Pilar;Caso;Nd (tf);Mx (tf.m);My (tf.m)\n";
        for (int step = 1; step < 400; ++step) {
            table += fmt::format("P1;U{};{:.2f};{:.2f};{:.2f}\n", step, step * 0.37, step * 0.01, 4.0 - step * 0.01);
        }
        Column column = projectOf(table).columns.at(0);
        QVERIFY(std::ranges::none_of(column.loads, isEditedSinceImport));
        for (Load& load : column.loads) {
            load.moments.x.top *= 1.00001;
        }
        QVERIFY(std::ranges::all_of(column.loads, isEditedSinceImport));
    }

    void lightweightConcreteDoesNotPass() {
        const std::string table = "Pilar;Caso;Nd (kN);Seção (cm);Pé-direito (m);Material\nP1;U1;100;30x30;3;";
        QVERIFY(!finds(projectOf(table + "C30\n").columns.at(0), "import-lightweight"));
        for (const char* material : {"LC30/33\n", "5000Psi LW\n", "Concreto leve\n"}) {
            const Column asImported = projectOf(table + material).columns.at(0);
            Column column = asImported;
            column.concrete.fck = 35.0;
            recordEdit(asImported, column);
            confirmImported(column);
            QVERIFY(finds(column, "import-lightweight") && check(column).verdict != Verdict::Pass);
        }
    }

    void permanentCasesGiveTheSustainedShare_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("force");
        QTest::addColumn<double>("share");
        QTest::newRow("a sum of the cases") << "aci318-19" << "DCon2" << 1520.0 << 1200.0 / 1520.0;
        QTest::newRow("no sum, but named") << "aci318-19" << "1.2D+1.6L" << 1600.0 << 1200.0 / 1600.0;
        QTest::newRow("neither") << "aci318-19" << "DCon2" << 1600.0 << 1400.0 / 1600.0;
        QTest::newRow("quasi-permanent") << "en1992-2004" << "DCon2" << 1520.0 << 1000.0 / 1520.0;
        QTest::newRow("never lowered") << "aci318-19" << "1.2D+1.6L" << 3000.0 << 0.6;
    }
    void permanentCasesGiveTheSustainedShare() {
        QFETCH(const QString, code);
        QFETCH(const QString, name);
        QFETCH(const double, force);
        QFETCH(const double, share);
        const auto rows = [](const std::string& load, const char* type, double n, double m2, double m3) {
            return fmt::format("L1;C1;{0};{1};;0;{2};0;0;{3};0\nL1;C1;{0};{1};;3;{2};0;0;0;{4}\n", load, type, -n, m2,
                               m3);
        };
        const std::string table = etabsHeader + rows("Dead", "LinStatic", 1000, 50, 10) +
                                  rows("Live", "LinStatic", 200, 5, 20) +
                                  rows(name.toStdString(), "Combination", force, 68, 44);
        const Project project = projectOf(table, {}, {.newColumn = plainColumn({.code = code.toStdString()})});
        VERIFY_NEAR(project.columns.at(0).loads.at(0).sustainedRatio.value_or(0.6), share, 5e-4);

        const std::string parted = etabsHeader + rows("Dead", "LinStatic", 700, 35, 7) +
                                   rows("SID", "LinStatic", 300, 15, 3) + rows("Live", "LinStatic", 200, 5, 20) +
                                   rows(name.toStdString(), "Combination", force, 68, 44);
        const Project same = projectOf(parted, {}, {.newColumn = plainColumn({.code = code.toStdString()})});
        VERIFY_NEAR(same.columns.at(0).loads.at(0).sustainedRatio.value_or(0.6), share, 5e-4);
    }

    void windAsksWhetherTheFrameSways() {
        const std::string table = building("P1;L1;1.2D+1.0W;500");
        QVERIFY(!finds(projectOf(building("P1;L1;1.2D+1.6L;500")).columns.at(0), "import-assumed-braced"));
        const std::string mute = building("P1;L1;UDCon1;500|P1;L1;UDCon2;520|P1;L1;UDCon3;480|P1;L1;UDCon4;400");
        QVERIFY(finds(projectOf(mute).columns.at(0), "import-assumed-braced"));
        Project unanswered = projectOf(table, {}, {}, projectOf(table));
        confirmImported(unanswered.columns.at(0));
        QVERIFY(finds(unanswered.columns[0], "import-assumed-braced"));
        for (const Named<FrameSway>& answer : Names<FrameSway>::all) {
            const Column column = projectOf(table, {}, {.sway = answer.value}, unanswered).columns.at(0);
            QVERIFY(!finds(column, "import-assumed-braced"));
            QCOMPARE(column.member->support.y == Support::Sway, answer.value != FrameSway::Braced);
            QCOMPARE(column.member->sway.x.secondOrderMoments, answer.value == FrameSway::SecondOrder);
        }
    }

    void forcesPlaceStoreysThatNamesDoNot() {
        const Project project = projectOf(building("S1;EG;U1;1600|S1;1.OG;U1;1200|S1;UG;U1;2000|S1;DG;U1;400"));
        QVERIFY((BuildingIndex(project).storeys() == std::vector<std::string>{"UG", "EG", "1.OG", "DG"}));
        QCOMPARE(problemsOf(project), "");
    }

    void anOrderAgainstTheForcesStaysInSight() {
        Project project = projectOf(building("P1;L1;U1;900|P1;L2;U1;300|P1;L3;U1;600"));
        QCOMPARE(problemsOf(project), "stack.order");
        QVERIFY(finds(withBarsBelow(project).columns.at(2), "import-storey-order"));
        swapStoreys(project, 1, 2);
        QCOMPARE(problemsOf(project), "");
        QVERIFY(!finds(withBarsBelow(project).columns.at(2), "import-storey-order"));
    }

    void aColumnNamedAsALineIsNoted() {
        Project project = projectOf(building("C1;L1;U1;900"));
        project.columns.emplace_back(plainColumn({})).name = "C2";
        QCOMPARE(problemsOf(project), "");
        project.columns.back().name = "C1";
        QCOMPARE(problemsOf(project), "stack.same-name");
    }

    void myBesideMzIsNotPrumosMy() {
        const std::vector<Table> sheets = parseTables(
            "Column;Combination;NEd [kN];My,top [kNm];My,bot [kNm];Mz,top [kNm];Mz,bot [kNm];b [mm];h [mm];L [m]\n"
            "S1;ULS1;1635;68;-31;22;9;300;450;4,35\n",
            "t");
        RecognisedTable found = recogniseTables(sheets);
        QVERIFY(!found.mapping.has(TableField::MyTop));
        QVERIFY(takeXAsMemberAxis(found.mapping, found.headings));
        const ImportedMember member = importForces(sheets.at(0), found.mapping, {.takesGeometry = true}).members.at(0);
        QCOMPARE(forcesOf(member), "ULS1: 1635, 68/-31, 22/9\n");
        VERIFY_NEAR(member.geometry.length, 4350.0, 1e-9);
    }

    void sidesMayBePartedByASlash() {
        QVERIFY((projectOf(building("P1;L1;U1;900")).columns.at(0).section.shape == Shape(Rectangle{300.0, 400.0})));
        const std::vector<Table> sheets =
            parseTables("Pilar;Seção;Nd (kN);Mx (kNm)\nP1;I;9;1\nP1;1/2;9;1\nP1;J;9;1\n", "t");
        QVERIFY(recogniseTables(sheets).mapping.has(TableField::Station));
    }
};

PRUMO_REGISTER_TEST(FalsePassesTest)
#include "false_passes_test.moc"
