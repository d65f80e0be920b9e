#include "core/base/input_error.h"
#include "core/base/number_parsing.h"
#include "tests/support/testing.h"

#include <charconv>
#include <random>

using namespace prumo;

class WordingTest final : public QObject {
    Q_OBJECT
private slots:
    void factorsTakeTheDecimalMarkAndNamesDoNot() {
        const Wording comma{.decimalMark = ','};
        const Argument sum{"load", "1.4 G1.2 + 1 Q − 0.84 W 2.5 m", {{1.4, "G1.2"}, {1.0, "Q"}, {-0.84, "W 2.5 m"}}};
        QCOMPARE(comma.text({"id", {"{load}"}, {sum}}), "1,4 G1.2 + 1 Q − 0,84 W 2.5 m");
        QCOMPARE(comma.text({"id", {"{load}"}, {{"load", "1.2 D + ULS 1.2"}}}), "1.2 D + ULS 1.2");
    }
    void convertsToEachUnitSystem() { // 1 tf = 9.80665 kN; 1 kip·ft = 1.355818 kN·m; 1 ksi = 6.894757 MPa
        QCOMPARE(Wording{}.quantity({29.4e6, Dimension::Moment}), "29.4 kN·m");
        QCOMPARE((Wording{UnitSystem::SiCm, ','}.quantity({125.0, Dimension::Length})), "12,5 cm");
        QCOMPARE(Wording{UnitSystem::TonneForce}.quantity({980665.0, Dimension::Force}), "100 tf");
        QCOMPARE(Wording{UnitSystem::TonneForce}.quantity({30.0, Dimension::Stress}), "305.9 kgf/cm²");
        QCOMPARE(Wording{UnitSystem::Us}.quantity({135.5818e6, Dimension::Moment}), "100 kip·ft");
        QCOMPARE(Wording{UnitSystem::TonneForceMpa}.quantity({9806.65, Dimension::Force}), "1 tf");
        QCOMPARE(Wording{UnitSystem::TonneForceMpa}.quantity({25.0, Dimension::Stress}), "25 MPa");
        QCOMPARE(Wording{UnitSystem::Us}.quantity({413.685, Dimension::Stress}), "60 ksi");
        QCOMPARE(Wording{UnitSystem::Us}.quantity({16.1, Dimension::Diameter}), "0.634 in");
        QCOMPARE(Wording{UnitSystem::Us}.quantity({19.0, Dimension::Aggregate}), "0.75 in");
    }
    void aFailingRatioNeverReadsAsOne() {
        QCOMPARE(Wording{}.ratio(1.0004), "1.01");
        QCOMPARE(Wording{}.ratio(0.9996), "1.00");
        QCOMPARE(Wording{}.ratio(std::nullopt), "–");
    }
    void zeroHasNoSign() { QCOMPARE(Wording{}.fixed(-0.004, 2), "0.00"); }
    void usersTextIsNeverAPlaceholder() {
        const Message message{"t", Text{"{a} and {b}"}, {{"a", std::string("{b}")}, {"b", Quantity{2.0}}}};
        QCOMPARE(InputError({"f.prumo", "P1", "steel"}, message).what(), "f.prumo, column \"P1\", steel: {b} and 2");
    }
    void readsEitherDecimalMark() {
        QCOMPARE(parseNumber(" 12,5 "), 12.5);
        QCOMPARE(parseNumber("+12.5"), 12.5);
        QCOMPARE(parseNumber("−1e3"), -1000.0);
        for (const char* bad : {"", "nan", "inf", "1.234,5", "12 mm", "1e999", "+-1"}) {
            QVERIFY2(!parseNumber(bad), bad);
        }
    }
    void readsPlainNumbersAsTheStandardLibraryDoes() {
        std::mt19937 engine(1);
        for (int trial = 0; trial < 20000; ++trial) {
            std::string text;
            for (auto count = 1 + engine() % 18; count > 0; --count) {
                text += static_cast<char>('0' + engine() % 10);
            }
            text.insert(engine() % (text.size() + 1), trial % 5 == 0 ? "" : ".").insert(0, trial % 2 == 0 ? "" : "-");
            double expected = 0.0;
            std::from_chars(text.data(), text.data() + text.size(), expected);
            QVERIFY2(parseNumber(text) == expected, text.c_str());
        }
        for (const char* bad : {"", "-", ".", "-.", "1.2.3", "1-", "--1"}) {
            QVERIFY2(!plainNumber(bad), bad);
        }
    }
};

PRUMO_REGISTER_TEST(WordingTest)
#include "wording_test.moc"
