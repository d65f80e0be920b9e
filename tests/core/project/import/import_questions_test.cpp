#include "tests/core/project/import/force_tables.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class ImportQuestionsTest final : public QObject {
    Q_OBJECT

    static ImportedForces inKilonewtons(const QString& text, const ImportSettings& settings = {}) {
        const Table table = parseDelimited(text.toStdString());
        TableMapping mapping = recogniseTable(table).mapping;
        mapping.forceUnit = "kN";
        mapping.lengthUnit = "m";
        return importForces(table, mapping, settings);
    }

    static QString askedAbout(const ImportedForces& forces, ImportQuestion::Topic topic) {
        const auto found = std::ranges::find(forces.questions, topic, &ImportQuestion::topic);
        return found == forces.questions.end() ? QString() : QString::fromStdString(someOfNames(found->names));
    }

    /// An ETABS 9 table, which has no type of case.
    static QString untyped(const QStringList& cases) {
        QString table = "Story;Column;Load;Loc;P;M2;M3\n";
        for (const QString& name : cases) {
            table += QStringLiteral("S;C;%1;0;-9;0;0\nS;C;%1;3;-9;0;0\n").arg(name);
        }
        return table;
    }

private slots:
    void asksForKinds_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("cases");
        QTest::newRow("Spanish") << untyped({"CM", "CV", "SX"}) << "CM, CV, SX";
        QTest::newRow("German, with a name of its own")
            << untyped({"Eigengewicht", "Anprall"}) << "Eigengewicht, Anprall";
        QTest::newRow("numbered cases") << untyped({"LC1", "LC2"}) << "LC1, LC2";
        QTest::newRow("the envelope of an earthquake") << untyped({"DEAD", "EQ ENV"}) << "DEAD, EQ ENV";
        QTest::newRow("beside a service combination") << untyped({"DEAD", "LIVE", "SLS1"}) << "DEAD, LIVE";
        QTest::newRow("beside ultimate combinations") << untyped({"DEAD", "EQX", "COMB1", "MINE"}) << "";
        QTest::newRow("typed, beside a combination of winds")
            << QString::fromStdString(etabsHeader) +
                   "1;A;Dead;LinStatic;;0;-9;0;0;0;0\n1;A;Wind;Combination;;0;-9;0;0;0;0\n"
            << "Dead";
        QTest::newRow("a nonlinear case named like a combination")
            << QString::fromStdString(etabsHeader) +
                   "1;A;U1;Combination;;0;-9;0;0;0;0\n1;A;U2 PD;NonStatic;;0;-9;0;0;0;0\n"
            << "U2 PD";
        QTest::newRow("plain, with a name of its own") << "name,load,n_kn\nP1,Dead,5\nP1,Tank,5\n" << "Dead, Tank";
        QTest::newRow("plain, with no dead load") << "name,load,n_kn\nP1,Live,5\nP1,Snow,5\n" << "Live, Snow";
        QTest::newRow("a kind left empty") << "name,load,kind,n_kn\nP1,G,permanent,5\nP1,Tank,,5\n" << "Tank";
        QTest::newRow("characteristic moments") << "Pilar;Caso;N;Mxk\nP1;1;5;2\n" << "1";
        QTest::newRow("combinations named for their winds") << "Pilar;Caso;Nd\nP1;Vento X;5\nP1;Vento Y;5\n" << "";
    }
    void asksForKinds() {
        QFETCH(const QString, table);
        QFETCH(const QString, cases);
        QCOMPARE(askedAbout(inKilonewtons(table), ImportQuestion::Topic::Kinds), cases);
        QVERIFY(std::ranges::all_of(inKilonewtons(table, {.kinds = {{"*", LoadKind::Live}}}).questions,
                                    &ImportQuestion::hasSafeDefault));
    }

    void asksAboutUnusedColumns_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("headings");
        const QString whole = "Pilar;Caso;Nd;Mx topo;Mx base;My topo;My base;%1\nP1;U1;5;1;1;1;1;%2\n";
        const QString part = "Pilar;Caso;Nd;Mx;%1\nP1;U1;5;1;%2\n";
        for (const char* heading :
             {"M2", "Fz", "Vz,Ed", "Mz top", "Ng", "Biegung [kNm]", "Momento fletor", "Shear-z", "ey (mm)"}) {
            QTest::newRow(heading) << whole.arg(heading, "7") << heading;
        }
        for (const char* heading : {"T", "Torção (kN.m)", "b (cm)", "fy (MPa)", "fck", "Node", "Rev"}) {
            QTest::newRow(heading) << part.arg(heading, "7") << "";
        }
        QTest::newRow("a force that is nil") << whole.arg("Fz", "0,00") << "";
        QTest::newRow("a force that is no number") << whole.arg("Fz", "7 kN") << "Fz";
        QTest::newRow("unknown, where a moment is lacking") << part.arg("Изгиб", "7") << "Изгиб";
        QTest::newRow("unknown, where none is") << whole.arg("Sheet", "7") << "";
        QTest::newRow("with no heading") << whole.arg("", "7") << "#8";
        QTest::newRow("its unit under it") << "Pilar;Caso;N;Mx;My;Other\n;;kN;kNm;kNm;kNm\nP1;U1;5;1;1;7\n" << "Other";
        QTest::newRow("a misspelt key") << "name,load,n_kn,mx_botom_knm\nP1,U1,5,7\n" << "mx_botom_knm";
        QTest::newRow("the kinds") << "name,load,Art,n_kn\nP1,A,permanent,5\nP1,B,live,5\n" << "Art";
        QTest::newRow("the cases") << "Name;Lastfall;N\nP1;Eigengewicht;5\nP1;Kran;5\n" << "Lastfall";
        QTest::newRow("the steps") << "name,load,Extreme,n_kn\nP1,U1,Max,5\nP1,U1,Min,9\n" << "Extreme";
        QTest::newRow("service loads alone") << whole.arg("Limit state", "SLS") << "Limit state";
        QTest::newRow("characteristic loads") << whole.arg("Values", "Characteristic") << "Values";
        QTest::newRow("service and ultimate") << "Name;Load;State;N\nP1;C1;SLS;5\nP1;C2;ULS;7\n" << "";
        QTest::newRow("a group of cases") << "Name;Load;Type;Group;N\nP1;A;Dead;Gravity;5\n" << "Group";
        QTest::newRow("a group of design loads") << whole.arg("Group", "Edge") << "";
        QTest::newRow("a group in a plain table") << "name,load,kind,group,n_kn\nP1,A,live,Cars,5\n" << "";
    }
    void asksAboutUnusedColumns() {
        QFETCH(const QString, table);
        QFETCH(const QString, headings);
        QCOMPARE(askedAbout(inKilonewtons(table), ImportQuestion::Topic::UnusedColumns), headings);
    }

    void aGroupIsOneOfAlternativesOnlyIfMappedSo() {
        const Table table = parseDelimited("Name;Load;Type;Group;N (kN)\nP1;A;Dead;Tank;5\nP1;B;Dead;Tank;7\n");
        TableMapping mapping = recogniseTable(table).mapping;
        QCOMPARE(importForces(table, mapping).members.at(0).loads.at(1).group, "");
        mapping.headings[TableField::Group] = "Group";
        const ImportedForces grouped = importForces(table, mapping);
        QVERIFY(grouped.questions.empty());
        QCOMPARE(grouped.members.at(0).loads.at(1).group, "Tank");
    }

    void keepsNamesakesApart_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<bool>("asks");
        QTest::addColumn<QString>("forces");
        const QString frames = "Frame;OutputCase;Station;P;M2;M3\n";
        const QString both = "U1: 9, 2/1, 0/0\nU1 (2): 9, -4/-3, 0/0\n";
        QTest::newRow("one after the other")
            << frames + "1;U1;0;-9;0;1\n1;U1;3;-9;0;2\n1;U1;0;-9;0;-3\n1;U1;3;-9;0;-4\n"
            << true << both;
        QTest::newRow("of two lengths") << frames + "1;U1;0;-9;0;1\n1;U1;3;-9;0;2\n1;U1;0;-9;0;-3\n1;U1;4;-9;0;-4\n"
                                        << true << both;
        QTest::newRow("sorted by station") << frames + "1;U1;0;-9;0;1\n1;U1;0;-9;0;-3\n1;U1;3;-9;0;2\n1;U1;3;-9;0;-4\n"
                                           << true << both;
        QTest::newRow("one on top of the other")
            << "Frame;Unique "
               "Name;OutputCase;Station;P;M2;M3\n1;a;U1;0;-9;0;1\n1;a;U1;2;-9;0;2\n1;b;U1;2;-9;0;-3\n1;b;U1;4;-9;0;-4\n"
            << true << both;
        QTest::newRow("label and storey that spell alike") << "name,storey,load,n_kn\nA B,C,U1,1\nA,B C,U2,2\n"
                                                           << true << "U1: 1, 0/0, 0/0\nU2: 2, 0/0, 0/0\n";
        QTest::newRow("a list of loads that starts again")
            << "name,load,n_kn\nP1,U1,1\nP1,U2,2\nP1,U1,3\n"
            << true << "U1: 1, 0/0, 0/0\nU1 (2): 3, 0/0, 0/0\nU2: 2, 0/0, 0/0\n";
        QTest::newRow("the same rows twice") << frames + "1;U1;0;-9;0;1\n1;U1;3;-9;0;2\n1;U1;0;-9;0;1\n1;U1;3;-9;0;2\n"
                                             << false << "U1: 9, 2/1, 0/0\n";
        QTest::newRow("a jump between the ends")
            << frames + "1;U1;0;-9;0;0\n1;U1;1;-9;0;1\n1;U1;1;-9;0;2\n1;U1;4;-9;0;8\n"
            << false << "U1: 9, 8/0, 0/0\n";
    }
    void keepsNamesakesApart() {
        QFETCH(const QString, table);
        QFETCH(const bool, asks);
        QFETCH(const QString, forces);
        QCOMPARE(!askedAbout(inKilonewtons(table), ImportQuestion::Topic::SharedName).isEmpty(), asks);
        const ImportedForces joined = inKilonewtons(table, {.joinMembers = true});
        QVERIFY(joined.questions.empty());
        QCOMPARE(forcesOf(joined.members.at(0)), forces);
    }

    void theCasesOfNamesakesNeverAddUp() {
        const QString table = "name,load,kind,n_kn,mx_top_knm\nP1,G,permanent,5,50\nP1,G,permanent,5,-50\n";
        QCOMPARE(askedAbout(inKilonewtons(table), ImportQuestion::Topic::SharedName), "P1");
        const std::vector<Load> loads = inKilonewtons(table, {.joinMembers = true}).members.at(0).loads;
        QVERIFY(loads.at(0).group == "G" && loads.at(1).group == "G");
    }
};

PRUMO_REGISTER_TEST(ImportQuestionsTest)
#include "import_questions_test.moc"
