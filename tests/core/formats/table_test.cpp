#include "core/formats/table_printers.h"
#include "core/formats/tables/table_numbers.h"
#include "core/formats/tables/xlsx_reader.h"
#include "tests/fuzz/targets/workbook.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

/// "a|b/c|d"
std::string cellsOf(const Table& table) {
    std::string text;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        for (std::size_t column = 0; column < table.width(row); ++column) {
            text.append(column > 0 ? "|" : (row > 0 ? "/" : "")).append(table.text(row, column));
        }
    }
    return text;
}

/// The second cell of the second row.
double secondNumberOf(std::string_view text, char mark = 0) {
    const Table table = parseDelimited(text, "t.csv");
    return TableNumbers(table, 1, {}, mark).required(1, 1, "N");
}

} // namespace

class TableTest final : public QObject {
    Q_OBJECT
private slots:
    void splitsText_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("cells");
        const auto row = [](const char* name, const char* text, const char* cells) {
            QTest::newRow(name) << QByteArray(text) << QByteArray(cells);
        };
        row("commas", "a, b\r\n1.5, 2\r\n", "a|b/1.5|2");
        row("semicolons and decimal commas", "a;b\n1,5;2,5\n", "a|b/1,5|2,5");
        row("tabs, old Mac lines", "a b\tc\r1,5\t2\r", "a b|c/1,5|2");
        row("title and empty rows", "Forces; tower, rev. B\n\na,b\n,\n1,2\n3,4", "Forces; tower|rev. B/a|b/1|2/3|4");
        row("quotes", "a,b\n\"x;\"\"y\"\"\nz\",\"1,5\"\n2,3", "a|b/x;\"y\"\nz|1,5/2|3");
        row("Excel's hint", "sep=:\na:b,c\n1:2,5", "a|b,c/1|2,5");
        row("one column", "1000,5\n20,25", "1000,5/20,25");
        row("single spaces", "P1 1000 5\nP222 9 50", "P1|1000|5/P222|9|50");
        row("printed, with blanks and decimal commas",
            "Table:  Forces\n\n  Case Step      P      M\n                kN   kN-m\n\n"
            " ULS 1        -1,5    2,0\n ULS 2  Max  -10,5    3,0\n",
            "Table:  Forces/Case|Step|P|M/||kN|kN-m/ULS 1||-1,5|2,0/ULS 2|Max|-10,5|3,0");
    }
    void splitsText() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, cells);
        QCOMPARE(QByteArray::fromStdString(cellsOf(parseDelimited(text.toStdString()))), cells);
    }

    void findsHeadingsAndLines() {
        const Table table = parseDelimited("Title\n\nOutput Case;COMBINAÇÃO\n\"a\nb\";1\nc;2");
        QCOMPARE(table.findHeader({"combinacao", "output_case"}), 1U);
        QCOMPARE(table.line(3), 6);
        VERIFY_REFUSED(parseDelimited("a,b\n1,2\n3,\"4\n5,6"), "line 3: a quotation mark");
    }

    void learnsTheDecimalMark() {
        QCOMPARE(secondNumberOf("a;N\nx;1.234\ny;12.5"), 1.234);
        QCOMPARE(secondNumberOf("a;N\nx;1.234\ny;12,5"), 1234.0);
        QCOMPARE(secondNumberOf("a;N\nx;1,234\ny;0.125"), 1234.0);
        QCOMPARE(secondNumberOf("a;N\nx;-1.234.567,5"), -1234567.5);
        QCOMPARE(secondNumberOf("a;N\nx;1 234,5"), 1234.5);
        QCOMPARE(secondNumberOf("a;N\nx;(1,234.5)"), -1234.5);
        QCOMPARE(secondNumberOf("a;N\nx;−4,330E-02"), -0.0433);
        QCOMPARE(secondNumberOf("a,N\nx,1.234"), 1.234);
        QCOMPARE(secondNumberOf("a;N\nx;1.234", ','), 1234.0);
    }

    void neverGuessesANumber() {
        VERIFY_REFUSED(secondNumberOf("a;N\nx;1.234\ny;15"), "t.csv, line 2, N: \"1.234\" is ambiguous");
        VERIFY_REFUSED(secondNumberOf("a;N\nx;1.234\ny;1,5\nz;1.5"), "ambiguous");
        VERIFY_REFUSED(secondNumberOf("a,N\nx,\"1,234\""), "ambiguous");
        VERIFY_REFUSED(secondNumberOf("a;N\nx;1.5", ','), "with \",\" as the decimal mark");
        for (const char* text : {"NaN", "inf", "1e999", "12 kN", "1.23.4", "-", "1e", "--1", "0x10"}) {
            VERIFY_REFUSED(secondNumberOf(std::string("a;N\nx;").append(text)), "is not a number");
        }
    }

    void readsEveryKindOfCell() {
        const std::vector<Table> sheets = parseTables(
            workbookOf("<x:worksheet><x:sheetData><x:row r='3'><x:c r='B3' t='s'><x:v>1</x:v></x:c>"
                       "<x:c t='inlineStr'><x:is><x:t>a &amp; b</x:t></x:is></x:c><x:c "
                       "r='E3'><x:f>1+1</x:f><x:v>1.234</x:v></x:c>"
                       "<x:c t='b'><x:v>1</x:v></x:c><x:c><x:f>A1</x:f></x:c></x:row></x:sheetData></x:worksheet>",
                       "<sst><si><t>unused</t></si><si><r><t>M</t></r><r><t>x</t></r><rPh><t>no</t></rPh></si></sst>"),
            "w.xlsx");
        QCOMPARE(cellsOf(sheets.at(0)), "|Mx|a & b||1.234|true|=A1");
        const TableNumbers numbers(sheets[0], 0, {}, ',');
        QCOMPARE(numbers.required(0, 4, "N"), 1.234);
        VERIFY_REFUSED(numbers.required(0, 6, "N"), "w.xlsx [Forces], line 3, N: \"=A1\" is not a number");
    }

    void refusesBrokenAndHugeTables() {
        const std::string workbook =
            workbookOf(std::string(2 * limits::megabyte, ' ').append("<worksheet/>"), "<sst/>");
        QCOMPARE(parseTables(workbook).size(), 1U);
        VERIFY_REFUSED(parseXlsx(workbook, "", limits::megabyte), "unpacks to over the limit of 1 MB");
        VERIFY_REFUSED(parseTables(workbook.substr(0, 500)), "damaged");
        VERIFY_REFUSED(parseTables("\xD0\xCF\x11\xE0"), "old .xls");
        VERIFY_REFUSED(parseDelimited(std::string(limits::tableColumns, ';').append("x")), "cells in a row");
        Table table;
        for (std::size_t row = 0; row <= limits::tableRows; ++row) {
            table.startRow(1);
            if (row < limits::tableRows) {
                table.addCell(0, "1");
            }
        }
        VERIFY_REFUSED(table.addCell(0, "1"), "rows is over the limit of 2000000");
    }

    void exportedTextStaysText() {
        const DataTable table{"a/b",
                              {{"name"}, {"N"}},
                              {{{Cell("=1+1"), -1.5}}, {{Cell("-1.4X; \"G\""), Cell()}}, {{Cell("@x"), 0.1 + 0.2}}}};
        QCOMPARE(toCsv(table), "name,N\n'=1+1,-1.5\n\"'-1.4X; \"\"G\"\"\",\n'@x,0.3\n");
        QCOMPARE(cellsOf(parseTables(toCsv(table, {}, CsvStyle::forSpreadsheet(','))).front()),
                 "name|N/=1+1|-1,5/-1.4X; \"G\"|/@x|0,3");
        const std::vector<Table> sheets = parseTables(toXlsx(std::array{table, DataTable{"Ação", {DataColumn{"x"}}}}));
        QCOMPARE(sheets.at(0).text(1, 0), "=1+1"); // a formula would read as its stored 0
        QVERIFY(sheets[0].isStoredNumber(1, 1));
        QCOMPARE(sheets[0].text(1, 1), "-1.5");
        QCOMPARE(sheets.at(1).sheet, "Ação");
    }
};

PRUMO_REGISTER_TEST(TableTest)
#include "table_test.moc"
