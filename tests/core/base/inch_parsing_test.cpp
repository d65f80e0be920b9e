#include "core/base/inch_parsing.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class InchParsingTest final : public QObject {
    Q_OBJECT

private slots:
    void lengthsAreReadInInches() {
        const auto rows = std::to_array<std::pair<const char*, double>>({{"14'-6\"", 174.0},
                                                                         {"14' 6 1/2\"", 174.5},
                                                                         {"14'6", 174.0},
                                                                         {"14'-6-1/2\"", 174.5},
                                                                         {"14'-0\"", 168.0},
                                                                         {"14'", 168.0},
                                                                         {"14.5 ft", 174.0},
                                                                         {"14 ft 6 in", 174.0},
                                                                         {"14′ 6″", 174.0},
                                                                         {"6\"", 6.0},
                                                                         {"6''", 6.0},
                                                                         {"18 in", 18.0},
                                                                         {"3/4\"", 0.75},
                                                                         {"1 1/2\"", 1.5},
                                                                         {"0,375\"", 0.375},
                                                                         {"-1'-6\"", -18.0},
                                                                         {"2' 3/4\"", 24.75}});
        for (const auto& [text, inches] : rows) {
            VERIFY_NEAR(parseFeetAndInches(text), 25.4 * inches, 1e-9);
        }
    }

    void whatCouldBeMisreadIsRefused() {
        for (const char* text :
             {"",      "14",    "14-6",  "'",       "\"",     "14'\"", "14'-12\"", "14'--6\"", "14.5'-6\"", "6\"14'",
              "14'6'", "1'000", "1'200", "1,500\"", "11/2\"", "1/0\"", "1 2\"",    "1e3\"",    "--6\"",     "6\" x"}) {
            QVERIFY2(!parseFeetAndInches(text), text);
        }
        for (const char* text :
             {"11/2", "25/30", "20/25", "1/3", "1/0", "/2", "1/", "1.5/2", "1 1/2 1", "1/2/4", "1--1/2", "3"}) {
            QVERIFY2(!parseFraction(text), text);
        }
    }

    void fractions() {
        VERIFY_NEAR(parseFraction("3/4"), 0.75, 0.0);
        VERIFY_NEAR(parseFraction(" 1 1/2 "), 1.5, 0.0);
        VERIFY_NEAR(parseFraction("2-3/16"), 2.1875, 0.0);
        VERIFY_NEAR(parseFraction("-1 1/2"), -1.5, 0.0);
    }
};

PRUMO_REGISTER_TEST(InchParsingTest)

} // namespace prumo::testing

#include "inch_parsing_test.moc"
