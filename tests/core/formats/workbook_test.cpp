#include "tests/core/project/import/force_tables.h"
#include "tests/fuzz/targets/workbook.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class WorkbookTest final : public QObject {
    Q_OBJECT

    static QString words(const QString& text) { return "<c t='inlineStr'><is><t>" + text + "</t></is></c>"; }
    static QString number(double value) { return QStringLiteral("<c><v>%1</v></c>").arg(value); }

    /// Row 2 is P1's load U1, with 100 kN and moments of 50 and 2 kN·m.
    static QString sheetWith(const QString& thirdRow, const QString& rest = {}) {
        return "<worksheet><sheetData><row>" + words("name") + words("load") + words("n_kn") + words("mx_top_knm") +
               words("mx_bottom_knm") + "</row><row>" + words("P1") + words("U1") + number(100) + number(50) +
               number(2) + "</row>" + thirdRow + "</sheetData>" + rest + "</worksheet>";
    }
    static QString rowWithTopMoment(const QString& cell) {
        return "<row>" + words("P1") + words("U2") + number(900) + cell + number(20) + "</row>";
    }

    static ImportedMember memberOf(const QString& sheet, const QString& styles = "<styleSheet/>",
                                   const QString& settings = {}) {
        return imported(workbookOf(sheet.toStdString(), "<sst/>", styles.toStdString(), settings.toStdString()))
            .members.at(0);
    }

private slots:
    void aMergedCellFillsItsRange_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("range");
        QTest::addColumn<QString>("forces");
        const QString start = "<row>" + words("P1") + words("U2");
        QTest::newRow("an axial force") << start + "<c/>" + number(7) + "</row>" << "C2:C3" << "U2: 100, 7/0, 0/0\n";
        QTest::newRow("both ends") << start + number(9) + number(7) + "</row>" << "D3:E3" << "U2: 9, 7/7, 0/0\n";
        QTest::newRow("a block") << start + number(9) + "</row>" << "D2:E3" << "U2: 9, 50/50, 0/0\n";
        QTest::newRow("over a covered value") << rowWithTopMoment(number(1)) << "D2:D3" << "U2: 900, 50/20, 0/0\n";
        QTest::newRow("past an empty row") << "<row/>" + rowWithTopMoment("<c/>") << "D2:D4" << "U2: 900, 50/20, 0/0\n";
        QTest::newRow("a remark") << "<row>" + words("Checked") + "</row>" << "A3:E3" << "U1: 100, 50/2, 0/0\n";
    }
    void aMergedCellFillsItsRange() {
        QFETCH(const QString, row);
        QFETCH(const QString, range);
        QFETCH(const QString, forces);
        const QString read =
            forcesOf(memberOf(sheetWith(row, "<mergeCells><mergeCell ref='" + range + "'/></mergeCells>")));
        QVERIFY2(read.endsWith(forces), qPrintable(read));
    }

    void aDateIsNoForce_data() {
        QTest::addColumn<int>("format");
        QTest::addColumn<QString>("code");
        QTest::addColumn<bool>("isDate");
        for (const int builtIn : {14, 16, 20, 22, 31, 46, 57}) {
            QTest::addRow("built-in %d", builtIn) << builtIn << "" << true;
        }
        for (const int builtIn : {0, 2, 4, 11, 39, 49}) {
            QTest::addRow("built-in %d", builtIn) << builtIn << "" << false;
        }
        for (const char* code : {"DD/MM/YY", "d\\-mmm", "[$-416]mmm\\-yy;@", "[h]:mm", "mm:ss.00", "[s]"}) {
            QTest::newRow(code) << 164 << code << true;
        }
        for (const char* code :
             {"General", "0.0\" kN.m\"", "General\" days\"", "0.0\\ \\m", "[Red]0.0", "0.0 kNm", "0.0E+00"}) {
            QTest::newRow(code) << 164 << code << false;
        }
    }
    void aDateIsNoForce() {
        QFETCH(const int, format);
        QFETCH(const QString, code);
        QFETCH(const bool, isDate);
        const QString styles = QStringLiteral("<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%1'/></numFmts>"
                                              "<cellXfs><xf/><xf numFmtId='%2'/></cellXfs></styleSheet>")
                                   .arg(code, QString::number(format));
        VERIFY_REFUSED(memberOf(sheetWith(rowWithTopMoment("<c s='1'><v>46154</v></c>")), styles),
                       isDate ? "cell D3 holds a date" : "accepted");
    }

    void aCellWithNoValueIsRefused_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("cause");
        const QString formula = rowWithTopMoment("<c><f>D2*2</f><v>100</v></c>");
        const QString onLoad = "<calcPr fullCalcOnLoad='true'/>";
        const QString stale = "cell D3 holds a formula";
        QTest::newRow("a calculated formula") << formula << "<calcPr calcId='1'/>" << "accepted";
        QTest::newRow("to be calculated on opening") << formula << onLoad << stale;
        QTest::newRow("saved with no calculation") << formula << "<calcPr calcMode='manual' calcOnSave='0'/>" << stale;
        QTest::newRow("a shared formula")
            << rowWithTopMoment("<c><f t='shared' si='0'/><v>0</v></c>") << onLoad << stale;
        QTest::newRow("an error") << rowWithTopMoment("<c t='e'><v>#DIV/0!</v></c>") << ""
                                  << "cell D3 holds a spreadsheet's error";
        QTest::newRow("an ISO date") << rowWithTopMoment("<c t='d'><v>2026-05-12</v></c>") << ""
                                     << "cell D3 holds a date";
        QTest::newRow("a name that was never calculated")
            << "<row><c><f>A2</f><v>0</v></c>" + words("U2") + number(9) + "</row>" << onLoad
            << "cell A3 holds a formula";
    }
    void aCellWithNoValueIsRefused() {
        QFETCH(const QString, row);
        QFETCH(const QString, settings);
        QFETCH(const QString, cause);
        VERIFY_REFUSED(memberOf(sheetWith(row), "<styleSheet/>", settings), cause.toStdString());
    }

    void whatIsHiddenIsReadAndDoubted() {
        const QString row = rowWithTopMoment(number(70));
        QVERIFY(memberOf(sheetWith(row)).doubts.empty());
        const ImportedMember member = memberOf(sheetWith(QString(row).replace("<row>", "<row hidden='1'>")));
        QVERIFY(forcesOf(member).endsWith("U2: 900, 70/20, 0/0\n"));
        QVERIFY((member.doubts == std::vector<ImportDoubt>{{ImportDoubt::Kind::HiddenCells, "U2"}}));
        QCOMPARE(memberOf(sheetWith(row, "<cols><col min='3' max='3' hidden='1'/></cols>")).doubts.size(), 1U);
    }
};

PRUMO_REGISTER_TEST(WorkbookTest)
#include "workbook_test.moc"
