#include "core/formats/table_printers.h"
#include "core/formats/tables/xlsx_reader.h"
#include "tests/support/testing.h"

using namespace prumo;

namespace {

/// 1000 kN is 101.97 tf, and 224.8 kip.
DataTable loadsToPrint() {
    const Cell::Word pass{{.id = "pass", .text = {"PASS"}}};
    return {.name = "Loads",
            .columns = {{"name", Text{"Name"}},
                        {"n_kn", "N", DataColumn::Kind::Number, Dimension::Force},
                        {"ratio", "U", DataColumn::Kind::Ratio},
                        {"verdict", Text{"Verdict"}}},
            .rows = {{{"=1+1", 1e6, 1.001, pass}}, {{"Name\x1b", std::optional<double>(), 0.5, Cell()}}}};
}

Wording tonnesInPortuguese() {
    return {UnitSystem::TonneForce, ',', [](const char* source) -> std::string {
                const std::map<std::string, std::string> words{{"Name", "Nome"}, {"PASS", "PASSA"}};
                return words.contains(source) ? words.at(source) : source;
            }};
}

} // namespace

class TablePrintersTest final : public QObject {
    Q_OBJECT
private slots:
    void textIsWordedButForAUsersOwn() {
        QCOMPARE(toText(loadsToPrint(), tonnesInPortuguese()), "Nome   N (tf)     U  Verdict\n"
                                                               "-----  ------  ----  -------\n"
                                                               "=1+1   101,97  1,01  PASSA\n"
                                                               "Name        –  0,50\n");
    }
    void spreadsheetsKeepNumbersAndRunNoText() {
        DataTable table = loadsToPrint();
        QCOMPARE(toCsv(table), "Name,N (kN),U,Verdict\n'=1+1,1000,1.001,PASS\nName ,,0.5,\n");
        table.columns[1].storedDecimals = 1;
        QCOMPARE(toCsv(table.only({"n_kn", "name"}), {.units = UnitSystem::Us}, CsvStyle::forClipboard(',')),
                 "N (kip)\tName\n224,8\t'=1+1\n\tName \n");
        const auto sheets = parseXlsx(toXlsx(std::array{table}, tonnesInPortuguese()), "");
        QCOMPARE(sheets.at(0).text(0, 1), "N (tf)");
        QCOMPARE(sheets[0].text(1, 0), "=1+1");
        QVERIFY(sheets[0].isStoredNumber(1, 1));
        QCOMPARE(sheets[0].text(1, 1), "102");
    }
    void jsonIsTheSameInEveryLanguage() {
        const DataTable table = loadsToPrint();
        const Json first = toJson(table, table.rows[0], tonnesInPortuguese());
        QCOMPARE(*first.find("name")->as<std::string>(), "=1+1");
        QCOMPARE(*first.find("n_kn")->as<double>(), 1000.0);
        QCOMPARE(*first.find("ratio")->as<double>(), 1.001);
        QCOMPARE(*first.find("verdict")->as<std::string>(), "pass");
        QVERIFY(toJson(table, table.rows[1]).find("n_kn")->isNull());
    }
    void aTableTurnsOnItsSide() {
        DataTable table = loadsToPrint();
        table.remove({"verdict"});
        table.rows[1].cells[2].note = "−50 %";
        QCOMPARE(toCsv(table.transposed({})), "Name,'=1+1,Name \nN (kN),1000.0,–\nU,1.01,0.50 (−50 %)\n");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, table.remove({"verdict"}));
    }
};

PRUMO_REGISTER_TEST(TablePrintersTest)
#include "table_printers_test.moc"
