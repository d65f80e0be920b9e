#include "core/check/check.h"
#include "core/check/import_review.h"
#include "core/model/provenance.h"
#include "core/model/storey_levels.h"
#include "core/model/validation.h"
#include "core/project/import/load_merge.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/support/buildings.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class GeometryImportTest final : public QObject {
    Q_OBJECT

    static std::vector<Table> workbook(const std::vector<std::string>& texts) {
        std::vector<Table> sheets;
        for (const std::string& text : texts) {
            sheets.push_back(parseDelimited(text, "t", ';'));
            sheets.back().sheet = texts.size() > 1 ? std::to_string(sheets.size()) : "";
        }
        return sheets;
    }

    static ImportedForces read(const std::vector<std::string>& texts, bool swapAxes = false) {
        const std::vector<Table> sheets = workbook(texts);
        RecognisedTable found = recogniseTables(sheets);
        found.mapping.swapAxes = swapAxes;
        return importForces(sheets.at(found.sheet), found.mapping, {.takesGeometry = true, .workbook = sheets});
    }

    static MergedLoads merge(const std::vector<std::string>& texts, const Project& into = {}) {
        const ImportedForces forces = read(texts);
        return mergeLoads(into, forces.members, {.newColumn = plainColumn({}), .storeys = forces.storeys});
    }

    /// "200x500 C30 L3000", with "?" for what is not given.
    static std::string summaryOf(const MemberGeometry& geometry) {
        const auto number = [](std::optional<double> value) { return value ? fmt::format("{:.4g}", *value) : "?"; };
        const Shape shape = geometry.shape.value_or(Polygon{});
        const auto* sides = std::get_if<Rectangle>(&shape);
        const auto* circle = std::get_if<Circle>(&shape);
        const std::string round = circle != nullptr ? "D" + number(circle->diameter) : "?";
        return fmt::format("{} C{} L{}", sides != nullptr ? number(sides->b) + "x" + number(sides->h) : round,
                           number(geometry.fck), number(geometry.length));
    }

    static std::string doubtsOf(const Column& column) {
        std::string text;
        for (const ImportDoubt& doubt : column.importDoubts) {
            if (doubt.concernsGeometry() && bearsOn(doubt, column)) {
                text += fmt::format("{}({})", namesOf(doubt.kind).id, doubt.subject);
            }
        }
        return text;
    }

    static std::string levelsOf(const Project& project) {
        std::string text = fmt::format("{:g}", project.baseLevel);
        for (const Storey& storey : project.storeys) {
            text += fmt::format(", {} {:g}", storey.name, storey.level.value_or(-1.0)) +
                    (storey.beamDepth ? fmt::format("/{:g}", *storey.beamDepth) : "");
        }
        return text;
    }

    static std::string rowsOf(const char* storey, const char* label, double length) {
        return fmt::format("{0};{1};U1;Combination;;0;-500;9;1;2;30\n{0};{1};U1;Combination;;{2};-490;9;1;1;10\n",
                           storey, label, length);
    }

    /// Laid out as ETABS 22 exports them.
    static std::vector<std::string> etabsSheets() {
        const std::string assignments =
            "TABLE:  Frame Assignments - Section Properties\nStory;Label;UniqueName;Shape;Auto Select List;Section "
            "Property\n"
            "Up;C1;1;Concrete Rectangular;N.A.;R\nDown;C1;2;Concrete Rectangular;N.A.;S\nUp;C2;3;Concrete "
            "Circle;N.A.;P40\n"
            "Down;C3;4;Steel Tube;N.A.;T\nDown;C4;5;Concrete Rectangular;N.A.;U\n";
        const std::string rectangles =
            "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName;Material;From "
            "File?;Depth;Width\n;;;mm;mm\n"
            "R;4000Psi;No;500;200\nS;Strong;No;600;250\nU;Other;No;300;300\n";
        return {etabsHeader + rowsOf("Up", "C1", 2.5) + rowsOf("Down", "C1", 3.4) + rowsOf("Up", "C2", 6.5) +
                    rowsOf("Down", "C3", 4) + rowsOf("Down", "C4", 1.5),
                assignments,
                rectangles,
                "TABLE:  Material Properties - Concrete Data\nMaterial;Fc\n;tonf/m²\nStrong;3500\n",
                "TABLE:  Story Definitions\nTower;Name;Height\n;;m\nT1;Up;3\nT1;Down;4\n",
                "TABLE:  Tower and Base Story Definitions\nTower;BSName;BSElev\n;;m\nT1;Base;-1\n"};
    }

    static std::string building(const std::string& rows) {
        return "Pilar;Pavimento;b (cm);h (cm);Pé-direito (m);Combinação;N (kN)\n" + rows;
    }

private slots:
    void readsATablesOwnColumns_data() {
        QTest::addColumn<QString>("headings");
        QTest::addColumn<QString>("cells");
        QTest::addColumn<QString>("expected");
        QTest::newRow("Brazilian") << "b (cm);h (cm);Pé-direito (m);fck" << "19;50,5;2,88;35" << "190x505 C35 L2880";
        QTest::newRow("the file's keys") << "b_mm;h_mm;length_mm;fck_mpa" << "200;400;3000;25" << "200x400 C25 L3000";
        QTest::newRow("US") << "Width (in);Depth (in);Story Height (ft);f'c (psi)" << "12;20;10;5000"
                            << "304.8x508 C34.47 L3048";
        QTest::newRow("typed loosely") << "b;h;Pé-direito (m)" << "19 cm;0.5m;2,88" << "190x500 C? L2880";
        QTest::newRow("one cell") << "Seção (cm);Concreto" << "20 x 60;C30/37" << "200x600 C30 L?";
        QTest::newRow("a circle") << "Section;fck" << "Ø40 cm;C25" << "D400 C25 L?";
        QTest::newRow("a diameter") << "b (cm);h (cm);Diâmetro (cm)" << "-;0;45" << "D450 C? L?";
        QTest::newRow("H is a height") << "b (cm);H (m);h (cm)" << "20;3;40" << "200x400 C? L?";
        QTest::newRow("two that may be h") << "Largura (cm);Altura (cm);Comprimento (cm)" << "20;280;40" << "? C? L?";
        QTest::newRow("clear and beam") << "Clear height (m);Beam depth (cm)" << "2.4;60" << "? C? L3000";
        QTest::newRow("clear alone") << "Clear height (m)" << "2.4" << "? C? L?";
    }
    void readsATablesOwnColumns() {
        QFETCH(const QString, headings);
        QFETCH(const QString, cells);
        QFETCH(const QString, expected);
        const ImportedForces forces =
            read({("Column;Combination;N (kN);" + headings + "\nP1;U1;500;" + cells + "\n").toStdString()});
        QCOMPARE(summaryOf(forces.members.at(0).geometry), expected.toStdString());
    }

    void refusesGeometryInDoubt() {
        VERIFY_REFUSED(read({building("P1;1;20;40;3;U1;9\nP1;1;20;50;3;U2;9\n")}),
                       "line 3, h (cm): P1 1 has \"50\" here, and \"40\" on line 2");
        VERIFY_REFUSED(read({building("P1;1;0,2;0,4;3;U1;9\n")}), "b (cm): \"0,2\" in cm is not between");
        VERIFY_REFUSED(read({building("P1;1;20;40;288;U1;9\n")}), "\"288\" in m is not between");
        VERIFY_REFUSED(read({"Column;Load;N (kN);b;h\nP1;U1;9;20;40\n"}), "unit of its sections");
        VERIFY_REFUSED(read({"Column;Load;N (kN);fck\nP1;U1;9;250\n"}), "\"250\" in MPa is not between");
    }

    /// The depth is the side that the major moment bends along, whichever axis that moment is given to.
    void aProgramsSidesTurnWithItsMoments() {
        const std::string robot = "Member/Node/Case;FX (kN);MY (kNm);MZ (kNm);HY (cm);HZ (cm)\n1/1/1 "
                                  "(C);9;80;1;25;70\n1/2/1 (C);8;80;1;25;70\n";
        for (const bool swapped : {false, true}) {
            QCOMPARE(summaryOf(read({robot}, swapped).members.at(0).geometry),
                     swapped ? "700x250 C? L?" : "250x700 C? L?");
            const ImportedMember frame = read(etabsSheets(), swapped).members.at(0);
            QCOMPARE(frame.loads.at(0).moments[swapped ? Axis::Y : Axis::X].bottom, 30e6);
            QCOMPARE(summaryOf(frame.geometry), swapped ? "500x200 C27.58 L3000" : "200x500 C27.58 L3000");
            QCOMPARE(summaryOf(read({building("P1;1;20;40;3;U1;9\n")}, swapped).members.at(0).geometry),
                     "200x400 C? L3000");
        }
    }

    void readsAnEtabsWorkbook() {
        const ImportedForces forces = read(etabsSheets());
        QVERIFY(hasNote(forces.notes, "import.steel-members") && hasNote(forces.notes, "import.undefined-section"));
        QCOMPARE(forces.members.size(), 4U);
        QCOMPARE(summaryOf(forces.members[1].geometry), "250x600 C34.32 L4000");
        QCOMPARE(summaryOf(forces.members[2].geometry), "? C? L7000");    // through both storeys
        QCOMPARE(summaryOf(forces.members[3].geometry), "300x300 C? L?"); // far shorter than its storey
        const Project project = merge(etabsSheets()).project;
        QCOMPARE(levelsOf(project), "-1000, Down 3000/600, Up 6000/500");
        const std::vector<Column>& columns = project.columns;
        QVERIFY(!awaitsConfirmation(columns[0]) && !awaitsConfirmation(columns[1]));
        QCOMPARE(doubtsOf(columns[0]), "import-concrete-from-name(4000Psi)");
        QCOMPARE(doubtsOf(columns[1]), "");
        QCOMPARE(doubtsOf(columns[2]), "import-undefined-section(P40)");
        QCOMPARE(check(columns[2]).verdict, Verdict::OutOfScope);
        QCOMPARE(doubtsOf(columns[3]), "import-unknown-concrete(Other)");
        QVERIFY(columns[3].member->lengthIsAssumed && !columns[3].section.isAssumed);
    }

    void readsPiersAndDoubtsThoseThatMayNotBeStraight() {
        std::string forces = "Story;Pier;Output Case;Case Type;Location;P;M2;M3\n;;;;;kN;kN-m;kN-m\n";
        for (const char* pier : {"One", "Meshed", "L"}) {
            forces += fmt::format("S;{0};U;Combination;Top;-9;1;1\nS;{0};U;Combination;Bottom;-9;1;1\n", pier);
        }
        const Project project =
            merge({forces,
                   "TABLE:  Pier Section Properties\nStory;Pier;# Area Objects;# Line Objects;Width Bottom;Thickness "
                   "Bottom;Width Top;Thickness Top;Material;CG Bottom Z;CG Top Z\n"
                   ";;;;mm;mm;mm;mm;;m;m\nS;One;1;0;900;200;900;200;C30;-0.3;2.7\nS;Meshed;4;0;900;200;800;200;C30;-0."
                   "3;2.7\nS;L;2;0;900;290;900;290;C30;-0.3;2.7\n",
                   "TABLE:  Wall Property Definitions - Specified\nName;Wall Thickness\n;mm\nW;200\n"})
                .project;
        QCOMPARE(levelsOf(project), "-300, S 2700");
        QVERIFY((project.columns.at(0).section.shape == Shape(Rectangle{200.0, 900.0})));
        QVERIFY((project.columns.at(1).section.shape == Shape(Rectangle{200.0, 800.0})));
        QCOMPARE(doubtsOf(project.columns[0]), "import-concrete-from-name(C30)");
        QCOMPARE(doubtsOf(project.columns[1]), "import-concrete-from-name(C30)import-compound-pier()");
        QVERIFY(!awaitsConfirmation(project.columns[1]) && project.columns.at(2).section.isAssumed);
    }

    void theShearIsThatOfTheClearLength() {
        const ImportedForces forces = read({"Column;Combination;N (kN);Mx top (kNm);Mx bottom (kNm);Storey height "
                                            "(m);Clear height (m)\nP1;U1;9;60;-60;3;2.4\n"});
        VERIFY_NEAR(forces.members.at(0).loads.at(0).vy, 50e3, 1e-6);
    }

    void onlyACompressedBuildingShowsItsSign() {
        const auto asks = [](const std::string& rows) {
            const Table table = parseDelimited(building(rows));
            return !importForces(table, recogniseTable(table).mapping,
                                 {.knowsCompression = false, .takesGeometry = true})
                        .questions.empty();
        };
        const std::string three = "A;1;20;40;3;U1;9\nA;2;20;40;3;U1;5\nB;1;20;40;3;U1;9\n";
        QVERIFY(!asks(three + "B;2;20;40;3;U1;5\n"));
        QVERIFY(asks(three + "B;2;20;40;3;U1;-5\n"));
        QVERIFY(asks(three));
    }

    void theForcesOrderStoreysWhoseNamesDoNot() {
        const MergedLoads merged =
            merge({building("A;Tipo;20;40;3;U1;100\nA;Lazer;20;40;4;U1;200\nA;Garagem;20;40;2,5;U1;300\n")});
        QVERIFY(hasNote(merged.notes, "import.storeys-by-forces"));
        QCOMPARE(levelsOf(merged.project), "0, Garagem 2500, Lazer 6500, Tipo 9500");
        QVERIFY(hasNote(merge({building("A;L1;20;40;3;U1;100\nA;L2;20;40;3;U1;300\nA;L3;20;40;3;U1;200\n")}).notes,
                        "import.storey-order"));
    }

    void aStoreyOfTwoHeightsIsNamed() {
        const std::string table = building("A;1;20;40;3;U1;9\nB;1;20;40;3;U1;9\nC;1;20;40;3,5;U1;9\n");
        QVERIFY(hasNote(read({table}).notes, "import.two-heights"));
        const MergedLoads merged = merge({table});
        QCOMPARE(levelsOf(merged.project), "0, 1 3000");
        QCOMPARE(merged.project.columns.at(2).member->length, 3500.0);
        QVERIFY(hasNote(merged.notes, "stack.length"));
    }

    void importingAgainKeepsWhatTheTableLeavesAlone() {
        Project project =
            merge({building("A;1;30;30;3;U1;9\nA;2;30;30;3;U1;5\nB;1;30;30;3;U1;9\nC;1;30;30;3;U1;9\n")}).project;
        for (Column& column : project.columns) {
            column = heavilyReinforced(column);
            column.group = column.storey;
        }
        project.storeys.at(1).beamDepth = 450.0;
        project.columns[3].section.shape = toPolygon(Rectangle{300.0, 300.0});
        const MergedLoads merged =
            merge({building("A;1;30;30;3,5;U1;9\nB;1;14;14;3,5;U1;9\nC;1;40;40;3,5;U1;9\n")}, project);
        const std::vector<Column>& columns = merged.project.columns;
        QCOMPARE(levelsOf(merged.project), "0, 1 3500, 2 6500/450");
        QVERIFY(columns[0].section == project.columns[0].section && columns[1] == project.columns[1]);
        QCOMPARE(merged.changes.at(0).geometry.phrases({}), std::vector<std::string>{"length from 3 m to 3.5 m"});
        VERIFY_CONTAINS(merged.changes.at(1).geometry.phrases({}).at(0), "section from 300 × 300");
        QVERIFY(validate(columns[2].section).empty() && columns[2].section.bars.size() == 4); // eight do not fit
        QVERIFY(columns[2].group.empty() && columns[0].group == "1");
        QVERIFY(columns[3].section == project.columns[3].section && hasNote(merged.notes, "import.kept-polygons"));
        QVERIFY(hasNote(merged.notes, "import.storeys-changed"));
    }

    void aCopiedColumnLendsNoShortCuts() {
        Column model = stackedColumn("M", "1", 9);
        model.method = Method::Section;
        model.member->typedEffectiveLength.y = 1400.0;
        const ImportedForces forces = read({building("A;1;20;40;3;U1;9\n")});
        const Column column =
            mergeLoads({}, forces.members, {.newColumn = model, .storeys = forces.storeys}).project.columns.at(0);
        QCOMPARE(column.method, Method::Auto);
        QVERIFY(column.member->lengthIsAssumed && column.member->length == 3000.0);
    }

    void aDoubtAboutConcreteOutlastsNewLoadsAndYieldsToTheEngineer() {
        Project project = merge(etabsSheets()).project;
        const std::vector<ImportedMember> loadsAlone = imported(etabsSheets().front()).members;
        QCOMPARE(doubtsOf(mergeLoads(project, loadsAlone).project.columns.at(0)), "import-concrete-from-name(4000Psi)");
        Column& column = project.columns[0];
        const Column before = column;
        column.concrete.fck = 21.0;
        recordEdit(before, column);
        const Column again = merge(etabsSheets(), project).project.columns.at(0);
        QCOMPARE(again.concrete.fck, 21.0);
        QCOMPARE(doubtsOf(again), "");
    }
};

PRUMO_REGISTER_TEST(GeometryImportTest)
#include "geometry_import_test.moc"
