#include "core/formats/files.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

/// Each sample holds one member in double curvature, with 80 kN·m at its bottom and 40 at its top about the major axis.
class TableLayoutsTest final : public QObject {
    Q_OBJECT

    static std::string sample(const QString& name) {
        return readFile(PRUMO_SOURCE_DIR "/tests/faults/import/" + name.toStdString());
    }

    static QString mapped(std::string_view text, const std::string& keys) {
        const TableMapping mapping =
            parseMapping(R"({"format": "prumo-mapping", "force_unit": "kN", "length_unit": "m", )" + keys + "}");
        const TableMapping saved = parseMapping(mappingText(mapping));
        const ImportedMember member = importForces(parseDelimited(text), saved).members.at(0);
        return QString::fromStdString(member.name) + " | " + forcesOf(member);
    }

private slots:
    void readsAProgramsLayoutAsItStands_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("member");
        QTest::addColumn<QString>("forces");
        QTest::newRow("ETABS's window") << "copied-from-etabs.txt" << "C1 S1" << "U1: 900, -40/80, -5/10\n";
        QTest::newRow("piers") << "pier-forces.csv" << "P1 S1" << "U1: 900, -20/40, -3/3\nU2: 500, -150/300, -3/3\n";
        QTest::newRow("Robot") << "robot.csv" << "1"
                               << "101 (C): 900.5, 40/-80, -5/10\n102 (C): 400.5, 90/-180, -5/10\n";
        QTest::newRow("Midas") << "midas.txt" << "1" << "cLCB1: 900, -40/80, -5/10\n";
        QTest::newRow("STAAD") << "staad.txt" << "1" << "5 ULS: 900, -40/80, -5/10\n";
        QTest::newRow("SAP2000's text") << "sap2000.s2k" << "1" << "U1: 900, -40/80, -5/10\n";
    }
    void readsAProgramsLayoutAsItStands() {
        QFETCH(const QString, file);
        QFETCH(const QString, member);
        QFETCH(const QString, forces);
        for (const char* ending : {"\n", "\r\n"}) {
            const ImportedForces read =
                imported(QString::fromStdString(sample(file)).replace("\n", ending).toStdString());
            QVERIFY(read.questions.empty());
            QCOMPARE(read.members.size(), 1U);
            QCOMPARE(read.members[0].name, member.toStdString());
            QCOMPARE(forcesOf(read.members[0]), forces);
            QCOMPARE(read.members[0].loads[0].vy, file.startsWith("pier") ? 20e3 : 40e3);
        }
    }

    void aMappingExpressesThemInAnyTable() {
        QCOMPARE(mapped("id;at;F;A\nK7-ULS;I[3];9;8\nK7-ULS;2/4;9;2\nK7-ULS;J[4];9;-4\n",
                        R"("columns": {"member": "id{-1}", "load": "id{-2}", "station": "at", "n": "F", "mx": "A"})"),
                 "K7 | ULS: 9, -4/8, 0/0\n");
        QCOMPARE(
            mapped("id;at;F;A\nULS;I;9;8\nULS;J;9;-4\n",
                   R"("stations_from_top": true, "columns": {"load": "id", "station": "at", "n": "F", "mx": "A"})"),
            " | ULS: 9, 8/-4, 0/0\n");
        QCOMPARE(
            mapped(
                "id;at;F;A\nULS;71;9;8\nULS;12;-9;-4\n",
                R"("end_forces": true, "stations_are_nodes": true, "columns": {"load": "id", "station": "at", "n": "F", "mx": "A"})"),
            " | ULS: 9, 4/8, 0/0\n");
    }

    void theHeavierNodeIsTheBottom() {
        const ImportedMember member =
            imported("Member/Node/Case;FX (kN);MY (kNm);MZ (kNm)\n2/7/ULS/1 (C);100;18;0\n2/9/ULS/1 (C);105;15;0\n")
                .members.at(0);
        QCOMPARE(forcesOf(member), "ULS/1 (C): 105, 18/15, 0/0\n");
        QVERIFY(!member.length); // the nodes' numbers are no distances
    }

    void aRowOfS2kMayGoOnAndLeaveKeysOut() {
        const std::string text =
            "File made on 1/1/27\n\nTABLE:  \"ELEMENT FORCES - FRAMES\"\n"
            "   Frame=\"C 1\"   Station=0   OutputCase=\"U 1\"   CaseType=Combination   P=-10 _\n        M2=0   M3=12\n"
            "   Frame=\"C 1\"   Station=120   OutputCase=\"U 1\"   M3=0   M2=0   P=-10   Extra=1\n\n"
            "TABLE:  \"PROGRAM CONTROL\"\n   CurrUnits=\"Kip, in, F\"\n\nEND TABLE DATA\n";
        const ImportedMember member = imported(text).members.at(0);
        QCOMPARE(member.name, "C 1");
        VERIFY_CLOSE(member.loads.at(0).n, 44482.216, 1e-7);
        VERIFY_CLOSE(member.loads[0].moments.x.bottom, 1.355818e6, 1e-6); // a kip·ft
        VERIFY_NEAR(member.length, 3048.0, 1e-9);
    }

    void refusesWhatItCannotPlace_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("cause");
        QTest::newRow("a third node") << "robot.csv" << "1/ 2/ 102" << "1/ 3/ 102"
                                      << "line 5, Member/Node/Case: 1 has a third node, 3.";
        QTest::newRow("a missing part") << "robot.csv" << "1/ 2/ 102 (C)" << "1/ 2" << "\"1/ 2\" has no part 3";
        QTest::newRow("an unknown station") << "midas.txt" << "J[2]" << "K[2]" << "\"K[2]\" is not a station";
        QTest::newRow("no units") << "sap2000.s2k" << "CurrUnits" << "Other" << "does not give its units";
        QTest::newRow("a stray word") << "sap2000.s2k" << "ElemStation=3" << "Elem"
                                      << "line 6: \"Elem\" is not of the form";
        QTest::newRow("the line under broken headings")
            << "copied-from-etabs.txt" << "-890" << "x" << "line 16, P (kN)";
    }
    void refusesWhatItCannotPlace() {
        QFETCH(const QString, file);
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        QFETCH(const QString, cause);
        VERIFY_REFUSED(imported(QString::fromStdString(sample(file)).replace(from, to).toStdString()),
                       cause.toStdString());
    }
};

PRUMO_REGISTER_TEST(TableLayoutsTest)
#include "table_layouts_test.moc"
