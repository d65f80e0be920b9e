#include "core/check/check.h"
#include "core/formats/table_printers.h"
#include "core/project/import/load_merge.h"
#include "core/project/mapping/recognition.h"
#include "core/project/project_file.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <algorithm>

using namespace prumo;
using namespace prumo::testing;

class ForceImportTest final : public QObject {
    Q_OBJECT
private slots:
    void mapsAxesSignsAndStations() {
        const ImportedForces forces = imported(etabsHeader + "L 2;C1;U1;Combination;;3;-980;7;-8;20;-30\n"
                                                             "L 2;C1;U1;Combination;;0;-1000;7;-8;-4;12\n"
                                                             "L 1;C1;U1;Combination;;0;50;0;0;0;0\n"
                                                             "L 1;C1;U1;Combination;;4;50;0;0;0;0\n");
        const ImportedMember& upper = forces.members.at(0);
        QCOMPARE(upper.name, "C1 L 2");
        QCOMPARE(upper.storey, "L 2");
        QCOMPARE(upper.length, 3000.0);
        QCOMPARE(forcesOf(upper), "U1: 1000, -30/12, 20/-4\n");
        QCOMPARE(upper.loads[0].vy, 7e3);
        QCOMPARE(upper.loads[0].vx, -8e3);
        QCOMPARE(forcesOf(forces.members.at(1)), "U1: -50, 0/0, 0/0\n");
        QVERIFY(forces.notes.empty());
    }

    void coversWhatTheEndsMiss() {
        const ImportedForces forces = imported(etabsHeader + "1;A;U;Combination;;0;160;0;0;0;5\n"
                                                             "1;A;U;Combination;;3;-60;0;0;0;5\n"
                                                             "1;B;U;Combination;;0;-100;0;0;0;0\n"
                                                             "1;B;U;Combination;;3;-89;0;0;0;0\n"
                                                             "1;C;U;Combination;;0;-100;0;0;2;-40\n"
                                                             "1;C;U;Combination;;1.5;-100;0;0;3;70\n"
                                                             "1;C;U;Combination;;3;-91;0;0;4;-40\n");
        QCOMPARE(forcesOf(forces.members.at(0)), "U: 60, 5/5, 0/0\nU [N min]: -160, 5/5, 0/0\n");
        QCOMPARE(forcesOf(forces.members.at(1)), "U: 100, 0/0, 0/0\nU [N min]: 89, 0/0, 0/0\n");
        QCOMPARE(forcesOf(forces.members.at(2)), "U: 100, -40/-40, 4/2\nU [Mx max]: 100, 70/70, 3/3\n");
        QCOMPARE(forces.members[2].loads[0].moments.x.mid, 70e6);
        QVERIFY(!forces.members[2].loads[0].moments.y.mid);
        QVERIFY(hasNote(forces.notes, "import.peak-moment") && hasNote(forces.notes, "import.axial-force-varies"));
    }

    void addsTheCornersOfAnEnvelope() {
        const std::string table = etabsHeader + "1;A;E;Combination;Max;0;-200;0;0;3;30\n"
                                                "1;A;E;Combination;Max;3;-200;0;0;4;20\n"
                                                "1;A;E;Combination;Min;0;-900;0;0;-1;-10\n"
                                                "1;A;E;Combination;Min;3;-900;0;0;-2;-25\n";
        const QString asGiven = QStringLiteral("E Max: 200, 20/30, 4/3\nE Min: 900, -25/-10, -2/-1\n");
        const ImportedMember member = imported(table).members.at(0);
        QCOMPARE(forcesOf(member), asGiven + "E [N max, Mx max, My max]: 900, 20/30, 4/3\n"
                                             "E [N max, Mx max, My min]: 900, 20/30, -2/-1\n"
                                             "E [N max, Mx min, My max]: 900, -25/-10, 4/3\n"
                                             "E [N min, Mx max, My min]: 200, 20/30, -2/-1\n"
                                             "E [N min, Mx min, My max]: 200, -25/-10, 4/3\n"
                                             "E [N min, Mx min, My min]: 200, -25/-10, -2/-1\n");
        QCOMPARE(forcesOf(imported(table, {.addExtremes = false}).members.at(0)), asGiven);

        Project project = parseProject(sampleProjectText).project;
        project.columns[0].loads = member.loads;
        const ColumnResult result = check(parseProject(projectText(project)).project.columns[0]);
        QVERIFY(std::ranges::any_of(result.findings,
                                    [](const Finding& each) { return each.message.id == "envelope-loads"; }));
    }

    void sortsCasesByTheirKind() {
        const std::string cases = etabsHeader +
                                  "1;A;Dead;LinStatic;;0;-100;0;0;0;0\n1;A;Dead;LinStatic;;3;-50;0;0;0;0\n"
                                  "1;A;Modal;LinModEigen;Mode;0;0;0;0;9;9\n";
        const ImportedForces alone = imported(cases);
        QVERIFY((alone.cases == std::vector<LoadCase>{{"Dead", LoadKind::Permanent, LoadCase::Basis::Guessed},
                                                      {"Modal", std::nullopt, LoadCase::Basis::Modal}}));
        QCOMPARE(forcesOf(alone.members.at(0)), "Dead: 100, 0/0, 0/0\nDead [N min]: 50, 0/0, 0/0\n");
        QCOMPARE(alone.members[0].loads[1].group, "Dead"); // alternatives, which must not add up
        QCOMPARE(alone.members[0].loads[0].group, "Dead");
        QVERIFY(hasNote(alone.notes, "import.modal") && hasNote(alone.notes, "import.guessed-kind"));

        const std::string mixed = cases + "1;A;U;Combination;;0;-140;0;0;0;0\n1;A;U;Combination;;3;-140;0;0;0;0\n";
        QCOMPARE(forcesOf(imported(mixed).members.at(0)), "U: 140, 0/0, 0/0\n");
        QVERIFY(hasNote(imported(mixed).notes, "import.unfactored"));
        const ImportedForces chosen = imported(mixed, {.kinds = {{"Dead", LoadKind::Snow}, {"U", std::nullopt}}});
        QCOMPARE(chosen.members.at(0).loads.size(), 2U);
        QCOMPARE(chosen.members[0].loads[0].kind, LoadKind::Snow);
        QCOMPARE(imported(cases, {.earlierKinds = {{"Dead", LoadKind::Live}}}).cases[0].kind, LoadKind::Live);
    }

    void asksForUnitsThatTheTableLacks() {
        const Table table = parseDelimited("Story;Column;Load;Loc;P;V2;V3;T;M2;M3\n"
                                           "S1;C1;U5 MIN;0;-10;0;0;0;0;2.5\nS1;C1;U5 MIN;300;-10;0;0;0;0;0\n");
        TableMapping mapping = recogniseTable(table).mapping;
        mapping.forceUnit = "tf";
        VERIFY_REFUSED(importForces(table, mapping), "does not give its units");
        mapping.lengthUnit = "cm";
        const ImportedForces forces = importForces(table, mapping);
        const Load& load = forces.members.at(0).loads.at(0);
        QCOMPARE(load.n, 98066.5);
        QCOMPARE(load.moments.x.bottom, 245166.25);
        QVERIFY(load.envelope && hasNote(forces.notes, "import.half-envelope"));
        QCOMPARE(forces.members[0].loads.at(1).moments.x.bottom, -245166.25);
    }

    void readsAPrintedReportAcrossPages() {
        const std::string header = "Table:  Element Forces - Frames\n\n"
                                   "  Frame  Station OutputCase     CaseType        P       M2       M3\n"
                                   "              ft                              Kip   Kip-ft   Kip-ft\n\n";
        const ImportedForces forces = imported(
            "SAP2000 v16 1/1/20\n\n" + header +
            "      7   0.0000    1.2 D+L  Combination   -1.000    0.000    0.000\n\n" + header +
            "      7  10.0000    1.2 D+L  Combination   -1.000    0.000    1.000\n\n"
            "Table:  Joint Reactions\n\n  Joint OutputCase   F1   M2   M3\n      1          D  5.0  6.0  7.0\n");
        QCOMPARE(forces.members.size(), 1U);
        QCOMPARE(forcesOf(forces.members[0]), "1.2 D+L: 4.44822, 1.35582/0, 0/0\n");
    }

    void findsTheSheetOfColumns() {
        const auto sheet = [](const char* name, const char* member, double force) {
            return DataTable{name,
                             {{"Story"}, {member}, {"Output Case"}, {"Station"}, {"P"}, {"M2"}, {"M3"}},
                             {{{Cell(), Cell(), Cell(), "m", "kN", "kN-m", "kN-m"}},
                              {{"S", "X", "U", 0.0, force, 0.0, 1.234}},
                              {{"S", "X", "U", 3.0, force, 0.0, 0.0}}}};
        };
        const std::string bytes = toXlsx(std::array{sheet("Beams", "Beam", 1.0), sheet("Columns", "Column", -2.0)});
        QCOMPARE(forcesOf(imported(bytes).members.at(0)), "U: 2, 0/1.234, 0/0\n");
    }

    void refusesDamagedTables() {
        const std::string whole = etabsHeader + "1;A;U;Combination;;0;-1;0;0;0;0\n1;A;U;Combination;;3;-1;0;0;0;0\n";
        VERIFY_REFUSED(imported(whole + "1;A;V;Combination;;0;-1;0;0;0;0\n"),
                       "t, line 6, Station: the stations of A 1");
        VERIFY_REFUSED(imported(whole + "1;A;V;Combination;;0;-1"), "the row ends before this column");
        VERIFY_REFUSED(imported(replaced(whole, "-1;0;0;0;0", "-1;0;0;0;")), "line 4, M3: the cell is empty");
        VERIFY_REFUSED(imported(replaced(whole, "kN-m\n", "kN/m\n")), "\"kN/m\" is not a known unit of moment");
        VERIFY_REFUSED(imported("name,load,n_kn\n"), "no rows of forces");
        VERIFY_REFUSED(imported("name,load,n_kn\nP1,A,12,5\n"), "more cells than there are headings");
        VERIFY_REFUSED(imported("name,load,n_kn,n_kn\nP1,A,1,5\n"), "more than one column is headed");
        VERIFY_REFUSED(imported("name,load,n_kn,mx_top_kn\nP1,A,1,5\n"), "not a known unit of moment");
        VERIFY_REFUSED(imported("name,load,n_kn\n,,tf\nP1,A,1\n"), "the one under it \"tf\"");
    }

    void refusesRowsThatWouldBeLostOrMisplaced_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("cause");
        const QString plain = "name,load,n_kn\nP1,U1,5\nP1,U2,6\nP1,U3,7\n";
        QTest::newRow("another separator") << plain + "P1;U4;900\n" << "line 5: \"P1;U4;900\" looks like a load";
        QTest::newRow("words alone under a force") << plain + ",,900 kN\n"
                                                   << "line 5, n_kn: \"900 kN\" is not a number";
        QTest::newRow("a name on a line of its own") << plain + "P2,,\n,U1,900\n" << "line 6, name: the cell is empty";
        QTest::newRow("an error as a name") << plain + "#REF!,U1,900\n" << "cell A5 holds a spreadsheet's error";
        QTest::newRow("a second table, in another order") << plain + "Table: more,,\nload,name,n_kn\nU4,P1,900\n"
                                                          << "line 6: a second table of forces";
    }
    void refusesRowsThatWouldBeLostOrMisplaced() {
        QFETCH(const QString, table);
        QFETCH(const QString, cause);
        VERIFY_REFUSED(imported(table.toStdString()), cause.toStdString());
    }

    void swayMomentsTurnWithTheAxes() {
        const Table table = parseDelimited("name,load,n_kn,mx_top_sway_knm,mx_bottom_sway_knm,My sway top (kN.cm)\n"
                                           "P1,A,1,0,0,\nP1,B,1,,,\nP1,C,1,3,4,500\n");
        TableMapping mapping = recogniseTable(table).mapping;
        mapping.swapAxes = mapping.flipBottom = mapping.flipMx = true;
        mapping.headings.erase(TableField::MxTopSway); // a key of the file needs no mapping
        const std::vector<Load> loads = importForces(table, mapping).members.at(0).loads;
        QVERIFY(loads.at(0).givesSway(Axis::Y) && !loads[0].givesSway(Axis::X));
        QVERIFY(!loads.at(1).givesSway(Axis::X) && !loads[1].givesSway(Axis::Y));
        QVERIFY((loads.at(2).swayMoments == PerAxis<MomentDiagram>{{-5e6, 0.0}, {3e6, -4e6}}));
    }

    void theCornersOfAnEnvelopeKeepItsSwayAndSettings() {
        const ImportedMember member = imported("name,load,n_kn,mx_top_knm,mx_top_sway_knm,sustained_ratio\n"
                                               "P1,ENV max,200,10,30,0.9\nP1,ENV min,900,-5,0,0.9\n")
                                          .members.at(0);
        QVERIFY(forcesOf(member).contains("ENV [N max, Mx max, My max]: 900, 40/0, 0/0\n"));
        QCOMPARE(member.loads.back().sustainedRatio, 0.9);
    }

    void anIndexIsNoUnit() {
        const Table table = parseDelimited("Pilar;Caso;N_k\nP1;1;100\n");
        TableMapping mapping = recogniseTable(table).mapping;
        mapping.forceUnit = "kN";
        const ImportedForces forces = importForces(table, mapping);
        QCOMPARE(forces.members.at(0).loads.at(0).n, 100e3);
        QVERIFY(forces.cases.at(0).isOpen());
    }

    void theTableOverrulesAnOldSetting() {
        Project project = parseProject(sampleProjectText).project;
        project.columns[0].loads = {{.id = 1, .name = "W", .kind = LoadKind::Wind, .strengthLevel = true}};
        const auto isStrengthLevel = [&](const char* table) {
            return mergeLoads(project, imported(table).members).project.columns[0].loads.at(0).strengthLevel;
        };
        QVERIFY(isStrengthLevel("name,load,kind,n_kn\nP1,W,wind,5\n"));
        QVERIFY(!isStrengthLevel("name,load,kind,n_kn,strength_level\nP1,W,wind,5,false\n"));
    }

    void anAddedLoadTakesTheCategoryOfItsCase() {
        Project project = parseProject(sampleProjectText).project;
        project.columns[0].loads = {{.id = 1, .name = "Q", .kind = LoadKind::Live, .category = LiveCategory::Storage}};
        const ImportedMember member{.name = "P1", .loads = {{.name = "Q [Mx max]", .kind = LoadKind::Live}}};
        QCOMPARE(mergeLoads(project, std::array{member}).project.columns[0].loads.at(0).category,
                 LiveCategory::Storage);
    }

    void aNameWithTwoKindsIsNotRemembered() {
        const Load permanent{.name = "G", .kind = LoadKind::Permanent};
        const Project project{.columns = {{.loads = {permanent, {.name = "S", .kind = LoadKind::Live}}},
                                          {.loads = {permanent, {.name = "S", .kind = LoadKind::Snow}}}}};
        QVERIFY((characteristicKinds(project) == decltype(ImportSettings::earlierKinds){{"G", LoadKind::Permanent}}));
    }

    void refusesMoreLoadsThanAFileMayHold() {
        Project project = parseProject(sampleProjectText).project;
        project.columns[0].loads.resize(20'000);
        const ImportedForces forces = imported("name,load,n_kn\nP1,new,5\n");
        VERIFY_REFUSED(mergeLoads(project, forces.members, {.keepOtherLoads = true}),
                       "column \"P1\": the number of loads of one column is over the limit of 20000");
        project.columns[0].loads.resize(19'999);
        QCOMPARE(mergeLoads(project, forces.members, {.keepOtherLoads = true}).project.columns[0].loads.size(),
                 20'000U);
    }

    void aPlainTableTakesEveryLoadKey() {
        const char* text =
            "Obra X\n\nNAME;Load;Kind;N_kN;mx_top_knm;My_Bottom_kNm;category;reversible;sustained_ratio;by\n"
            "P1;Q;Live;1.250,5;-3;4;shop;sim;;me\n;U;;7;;;;;0,5;\n;U;;8;;;;;;\nTotal;;;1.265,5;;;;;;\n";
        QCOMPARE(recogniseTable(parseDelimited(text)).format, TableFormat::Plain);
        const ImportedForces forces = imported(text);
        QCOMPARE(forces.members.size(), 1U);
        const ImportedMember& member = forces.members[0];
        QCOMPARE(forcesOf(member), "Q: 1250.5, -3/0, 0/4\nU: 7, 0/0, 0/0\nU (3): 8, 0/0, 0/0\n");
        QVERIFY(member.loads[0].kind == LoadKind::Live && member.loads[0].category == LiveCategory::Shop);
        QCOMPARE(member.loads[0].reversible, true);
        QCOMPARE(member.loads[1].sustainedRatio, 0.5);
        QVERIFY(hasNote(forces.notes, "import.unused-columns") && hasNote(forces.notes, "import.skipped-row"));
    }

    void aMappingTurnsAxesAndSigns() {
        const Table table =
            parseDelimited("Pilar;Combinação;Nd (kN);Mx topo (kN.cm);Mx base (kN.cm);My topo [kNm];My base [kNm]\n"
                           "P1;C1;-800;1500;500;7;9\n");
        RecognisedTable found = recogniseTable(table);
        QCOMPARE(found.format, TableFormat::Unknown);
        TableMapping& mapping = found.mapping;
        mapping.compressionNegative = mapping.swapAxes = mapping.flipBottom = mapping.flipMx = true;
        mapping.decimalMark = ',';
        mapping.ignored = {"Mt", "#9"};
        QVERIFY(parseMapping(mappingText(mapping)) == mapping);
        QCOMPARE(forcesOf(importForces(table, mapping).members.at(0)), "C1: 800, -7/9, 15/-5\n");
        VERIFY_REFUSED(parseMapping(replaced(mappingText(mapping), "swap_axes", "swap_axis")), "\"swap_axes\"");
        mapping.headings[TableField::N] = "Fz";
        VERIFY_REFUSED(importForces(table, mapping), "no column headed: Fz.");
    }

    void aMappingTakesNumberedColumnsAndNamedStations() {
        using enum TableField;
        const TableMapping mapping{.headings = {{Member, "#1"}, {Station, "#2"}, {N, "#3"}, {Mx, "#4"}},
                                   .flipBottom = true,
                                   .forceUnit = "kN",
                                   .lengthUnit = "m"};
        const ImportedForces forces = importForces(parseDelimited("P1;Topo;100;5\n;Base;104;3\n"), mapping);
        QCOMPARE(forcesOf(forces.members.at(0)), "1: 104, 5/-3, 0/0\n");
        QVERIFY(!forces.members[0].length);
    }

    void theMappingThatIsShownIsTheOneApplied() {
        using enum TableField;
        for (unsigned flags = 0; flags < 32; ++flags) {
            const TableMapping mapping{
                .headings =
                    {{Member, "#1"}, {N, "#2"}, {MxTop, "#3"}, {MxBottom, "#4"}, {MyTop, "#5"}, {MyBottom, "#6"}},
                .compressionNegative = (flags & 1U) != 0,
                .swapAxes = (flags & 2U) != 0,
                .flipMx = (flags & 4U) != 0,
                .flipMy = (flags & 8U) != 0,
                .flipBottom = (flags & 16U) != 0,
                .forceUnit = "N",
                .lengthUnit = "mm"};
            const auto load =
                importForces(parseDelimited("P1;1000;2000;3000;4000;5000\n"), mapping).members.at(0).loads.at(0);
            const std::map<TableField, double> read{{N, load.n},
                                                    {MxTop, load.moments.x.top},
                                                    {MxBottom, load.moments.x.bottom},
                                                    {MyTop, load.moments.y.top},
                                                    {MyBottom, load.moments.y.bottom}};
            for (double given = 1000.0; const TableField field : {N, MxTop, MxBottom, MyTop, MyBottom}) {
                const MappedField target = targetOf(field, mapping);
                VERIFY_NEAR(read.at(target.field), target.isNegated ? -given : given, 1e-9);
                given += 1000.0;
            }
        }
    }

    void importingAgainChangesOnlyLoads() {
        Project project = parseProject(sampleProjectText).project;
        project.columns[0].loads[0].sustainedRatio = 0.9;
        project.columns[0].loads.push_back({.id = 2, .name = "old"});
        project.columns.push_back({.id = 2, .name = "P9"});
        const ImportedForces forces = imported("name,load,n_kn\np1,new,5\np1,ULS 1,900\nP2,A,1\n");
        const MergedLoads merged = mergeLoads(project, forces.members);
        using Words = std::vector<std::string>;
        const ColumnChange& change = merged.changes.at(0);
        QVERIFY(change.added == Words{"new"} && change.changed == Words{"ULS 1"} && change.removed == Words{"old"});
        QVERIFY(merged.notInProject == Words{"P2"} && merged.notInTable == Words{"P9"});
        Project expected = project;
        expected.columns[0].loads = {{.id = 3, .name = "new", .n = 5e3},
                                     {.id = 1, .name = "ULS 1", .n = 900e3, .sustainedRatio = 0.9}};
        QVERIFY(merged.project == expected);
        QVERIFY(mergeLoads(merged.project, forces.members).changes.at(0).isEmpty());

        const MergedLoads wider = mergeLoads(project, forces.members, {project.columns[0], true});
        QCOMPARE(wider.project.columns[0].loads.back().name, "old");
        const Column& added = wider.project.columns.at(2);
        Section assumed = project.columns[0].section;
        assumed.isAssumed = true;
        QVERIFY(added.id == 3 && added.name == "P2" && added.section == assumed);
        QCOMPARE(added.loads.size(), 1U);
    }

    void warnsOfAColumnShorterThanItsMember() {
        const ImportedMember member{.name = "P1", .length = 4000.0, .loads = {{}}};
        const MergedLoads merged = mergeLoads(parseProject(sampleProjectText).project, std::array{member});
        QVERIFY(hasNote(merged.notes, "import.longer-member"));
    }
};

PRUMO_REGISTER_TEST(ForceImportTest)
#include "force_import_test.moc"
