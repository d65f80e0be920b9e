#include "tests/core/codes/torsion/twisted_columns.h"

namespace prumo::testing {
namespace {

constexpr auto aciTwist = "aci318-19";
constexpr auto enTwist = "en1992-2004";
constexpr auto nbrTwist = "nbr6118-2023";

template <typename Edit>
Column twistedWith(std::string_view code, double torque, Edit edit) {
    Column column = twistedColumn(code, torque);
    edit(column);
    return column;
}

Column twistedUnder(std::string_view code, double torque, double n) {
    return twistedWith(code, torque, [n](Column& c) { c.loads[0].n = n * unit::kilonewton; });
}

Column twistedOfSize(std::string_view code, double torque, double b, double h, double inset = 50.0) {
    return twistedWith(code, torque, [=](Column& c) {
        c.section.shape = Rectangle{b, h};
        c.section.bars = perimeterSection(b, h, 3, 3, 20, inset).bars;
    });
}

Column withThinBars(Column column) {
    for (Bar& bar : column.section.bars) {
        bar.diameter = 10.0;
    }
    return column;
}

Column withTiesOf(Column column, double diameter, double spacing) {
    column.section.ties->diameter = diameter;
    column.section.ties->spacing = spacing;
    return column;
}

} // namespace

/// The expected values come from a separate script, written from the codes' formulas.
class TorsionRulesTest final : public QObject {
    Q_OBJECT
private slots:
    /// Under shears of 150 and 40 kN. The first three are the torques at each limit, and the next three hold under
    /// 50 kN·m. The last is the spacing at which ties of 6 are the least that the code allows.
    void eachLimit_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<bool>("round");
        QTest::addColumn<QList<double>>("values");
        const auto row = [](const char* code, bool round, const QList<double>& values) {
            QTest::addRow("%s, %s", code, round ? "circle" : "rectangle") << code << round << values;
        };
        row("aci318-14", false, {16.560, 73.56, 105.97, 533.85, 918.2, 215.0, 169.6});
        row("aci318-14", true, {15.096, 61.08, 93.64, 642.96, 868.6, 168.86, 135.7});
        row("aci318-19", false, {16.560, 73.56, 113.69, 533.85, 918.2, 215.0, 169.6});
        row("aci318-25", true, {15.096, 61.08, 101.94, 642.96, 868.6, 168.86, 135.7});
        row("aci318-25 inch-pound", false, {16.533, 72.45, 113.73, 542.00, 932.2, 215.0, 169.6});
        row("en1992-2004", false, {4.033, 121.16, 139.05, 171.13, 1625.7, 190.0, 161.3});
        row("en1992-2004", true, {6.842, 74.53, 98.00, 208.25, 1533.3, 147.26, 101.4});
        row("en1992-2023", false, {0.597, 99.13, 105.82, 171.13, 1625.7, 190.0, 161.3});
        row("en1992-2023", true, {6.664, 57.34, 69.56, 279.38, 1142.9, 147.26, 101.4});
        row("nbr6118-2014", false, {0.0, 91.79, 126.01, 427.83, 650.3, 210.0, 122.0});
        row("nbr6118-2026", true, {0.0, 75.43, 90.35, 520.61, 613.3, 226.39, 76.7});
    }
    void eachLimit() {
        QFETCH(QString, code);
        QFETCH(bool, round);
        QFETCH(QList<double>, values);
        const auto under = [&](double torque) {
            Column column = alsoSheared(twistedColumn(code.section(' ', 0, 0).toStdString(), torque, round), 150, 40);
            if (code.endsWith("inch-pound")) {
                column.options["aci_constants"] = std::string("inch-pound");
            }
            return column;
        };
        constexpr double below = 0.998;
        constexpr double above = 1.002;
        if (values[0] > 0.0) {
            QCOMPARE(torsionOf(under(below * values[0])).verdict, TorsionVerdict::Negligible);
        }
        QCOMPARE(torsionOf(under(std::max(above * values[0], 0.001))).verdict, TorsionVerdict::Pass);
        QVERIFY(!breaks(under(below * values[1]), "torsion.ties"));
        QVERIFY(breaks(under(above * values[1]), "torsion.ties"));
        QVERIFY(!breaks(under(below * values[2]), "torsion.struts"));
        QVERIFY(breaks(under(above * values[2]), "torsion.struts"));

        const TorsionResult found = torsionOf(under(-50.0));
        QCOMPARE(found.verdict, TorsionVerdict::Pass);
        VERIFY_CLOSE(found.legPerRun, values[3] / 1000.0, 1e-4);
        VERIFY_CLOSE(found.longitudinal, values[4], 1e-4);
        QVERIFY(!breaks(withTiesOf(under(50.0), 10.0, below * values[5]), "torsion.ties-spacing"));
        QVERIFY(breaks(withTiesOf(under(50.0), 10.0, above * values[5]), "torsion.ties-spacing"));
        QVERIFY(!breaks(withTiesOf(under(50.0), 6.0, below * values[6]), "torsion.ties-least"));
        QVERIFY(breaks(withTiesOf(under(50.0), 6.0, above * values[6]), "torsion.ties-least"));
    }

    void barsStandCloseEnough() {
        for (const auto& [code, widest] : {std::pair(aciTwist, 300.0), {enTwist, 350.0}, {nbrTwist, 350.0}}) {
            QVERIFY(!breaks(twistedOfSize(code, 80, 400, 2.0 * widest + 100.0), "torsion.bar-spacing"));
            QVERIFY(breaks(twistedOfSize(code, 80, 400, 2.0 * widest + 101.0), "torsion.bar-spacing"));
        }
    }

    void theTorqueMayNotTakeAllTheSteel() { // 628.3 mm², which the least of ACI passes by itself
        QVERIFY(!breaks(withThinBars(twistedColumn(nbrTwist, 48.2)), "torsion.steel"));
        QVERIFY(breaks(withThinBars(twistedColumn(nbrTwist, 48.4)), "torsion.steel"));
        QVERIFY(breaks(withThinBars(twistedColumn(enTwist, 43.7)), "torsion.steel"));
        QVERIFY(breaks(withThinBars(twistedColumn(aciTwist, 17.0)), "torsion.steel"));
        QVERIFY(!torsionOf(withThinBars(twistedColumn(nbrTwist, 48.4))).sectionUtilisation);
    }

    void aciHoldsBarsToTheTiesSpacing() { // 10/0.042 = 238.1
        QVERIFY(!breaks(withTiesOf(withThinBars(twistedColumn(aciTwist, 20)), 10, 238.0), "torsion.least-bar"));
        QVERIFY(breaks(withTiesOf(withThinBars(twistedColumn(aciTwist, 20)), 10, 238.2), "torsion.least-bar"));
    }

    void aciLimitsAndMinima() {
        VERIFY_CLOSE(torsionOf(twistedColumn(aciTwist, 25)).longitudinal, 855.42, 1e-4);
        VERIFY_CLOSE(torsionOf(twistedUnder(aciTwist, 11, 0)).longitudinal, 1027.87, 1e-4); // with 0.175·b/fyt
        VERIFY_NEAR(torsionOf(twistedOfSize(aciTwist, 200, 900, 900)).largestSpacing, 300.0, 0.0);
        const TorsionResult strong = torsionOf(twistedWith(aciTwist, 50, [](Column& c) {
            c.concrete.fck = 80.0;
            c.steel.fyk = 550.0;
        }));
        VERIFY_CLOSE(strong.threshold, 22.156e6, 1e-4);
        VERIFY_CLOSE(strong.legPerRun, 0.53385, 1e-4);
        VERIFY_CLOSE(strong.longitudinal, 1228.40, 1e-4);
    }

    void tensionLowersTheThreshold() {
        VERIFY_CLOSE(torsionOf(twistedUnder(aciTwist, 1, -300)).threshold, 5.4535e6, 1e-4);
        QVERIFY(torsionOf(twistedUnder(aciTwist, 1, -433)).threshold > 0.0);
        VERIFY_NEAR(torsionOf(twistedUnder(aciTwist, 1, -434)).threshold, 0.0, 0.0);
        VERIFY_CLOSE(torsionOf(twistedUnder(enTwist, 1, -324)).threshold, 43.600e6, 1e-4);
        VERIFY_NEAR(torsionOf(twistedUnder(enTwist, 1, -325)).threshold, 0.0, 0.0);
    }

    void enTubeAndAngle() {
        VERIFY_CLOSE(torsionOf(twistedColumn(enTwist, 160)).legPerRun, 0.95791, 1e-4);      // steeper than cot θ = 2.5
        VERIFY_CLOSE(torsionOf(twistedUnder(enTwist, 60, 3840)).strutRatio, 0.70459, 1e-4); // αcw = 0.5
        VERIFY_CLOSE(torsionOf(twistedOfSize(enTwist, 60, 400, 600, 70)).longitudinal, 2076.92, 1e-4); // t = 2·c1
        VERIFY_NEAR(torsionOf(twistedOfSize(enTwist, 30, 250, 700)).largestSpacing, 150.0, 1e-9);      // 0.75·d
        VERIFY_CLOSE(torsionOf(twistedWith(enTwist, 1, [](Column& c) { c.concrete.fck = 70.0; })).threshold, 69.401e6,
                     1e-4);
        VERIFY_CLOSE(torsionOf(alsoSheared(twistedUnder("en1992-2023", 60, -200), 40)).legPerRun, 0.25670, 1e-4);
        const TorsionResult crushed = torsionOf(twistedUnder(enTwist, 60, 4900)); // αcw = 0
        QVERIFY(crushed.verdict == TorsionVerdict::Fail && std::isfinite(*crushed.strutRatio));
    }

    void en2023SaysWhoseRulesTheseAre() {
        QCOMPARE(severityOf(twistedColumn("en1992-2023", 50), "en.torsion-of-2004"), Severity::Note);
        QVERIFY(!severityOf(twistedColumn(enTwist, 50), "en.torsion-of-2004"));
        const ColumnResult result = check(twistedColumn("en1992-2023", 500));
        QCOMPARE(result.findCheck(torsionCheckId)->remarks.findings.front().clause, "2004: 6.3.2(4)");
    }

    void nbrTubeAndMinima() {
        VERIFY_CLOSE(torsionOf(twistedColumn(nbrTwist, 1)).longitudinal, 211.33, 1e-4);
        VERIFY_CLOSE(torsionOf(twistedOfSize(nbrTwist, 10, 200, 600)).strutRatio, 0.28283, 1e-4); // the loop is at c1
        VERIFY_CLOSE(torsionOf(twistedOfSize(nbrTwist, 5, 160, 600)).strutRatio, 0.29461, 1e-4);  // he = b − 2·c1
        const Column mild = twistedWith(nbrTwist, 50, [](Column& c) {
            c.steel.fyk = 250.0;
            c.section.ties->fyk = 500.0;
        });
        VERIFY_CLOSE(torsionOf(mild).longitudinal, 1300.60, 1e-4);
        // 0.67·VRd2 = 750.5 kN
        VERIFY_NEAR(torsionOf(alsoSheared(twistedColumn(nbrTwist, 1), 750)).largestSpacing, 210.0, 1e-9);
        VERIFY_NEAR(torsionOf(alsoSheared(twistedColumn(nbrTwist, 1), 751)).largestSpacing, 105.0, 1e-9);
    }

    void nbrTakesModelOneBesideATorque() {
        Column column = alsoSheared(twistedColumn(nbrTwist, 50), 150, 40);
        column.options["nbr_shear_model"] = std::string("II");
        QVERIFY(codeOf(column).info().findOption("nbr_shear_model") != nullptr);
        VERIFY_CLOSE(torsionOf(column).strutRatio, 0.50013, 1e-4);
    }

    void nbrRaisesTheTorqueOfAThinColumn() { // γn = 1.15
        Column column = twistedOfSize(nbrTwist, 5, 160, 600);
        VERIFY_NEAR(torsionOf(column).torque, 5e6, 1e-3);
        column.method = Method::Auto;
        VERIFY_NEAR(torsionOf(column).torque, 5.75e6, 1e-3);
    }

    void nbrRaisesTheTorqueOfWindByGammaZ() {
        Column column = twistedColumn(nbrTwist, 0);
        column.method = Method::Auto;
        column.member->support.x = Support::Sway;
        column.member->typedEffectiveLength.x = 3000.0;
        column.member->sway.x.gammaZ = 1.2;
        column.loads[0].kind = LoadKind::Permanent;
        column.loads.push_back({.id = 2, .name = "W", .kind = LoadKind::Wind, .torque = 50e6});
        VERIFY_CLOSE(torsionOf(column).torque, 1.4 * 0.95 * 1.2 * 50e6, 1e-9);
    }

    void nbrTakesTheFactorsOfAnEarthquake() { // VRd2 is 1120.1 kN with γc = 1.4, and 1306.8 kN with 1.2
        Column column = twistedColumn(nbrTwist, 50);
        column.loads[0].earthquake = true;
        VERIFY_CLOSE(torsionOf(alsoSheared(column, 150, 40)).strutRatio, 0.42869, 1e-4);
        QVERIFY(!breaks(alsoSheared(column, 1306), "shear.struts"));
        QVERIFY(breaks(alsoSheared(column, 1307), "shear.struts"));

        Column mixed = alsoSheared(column, 1121);
        mixed.loads.push_back(mixed.loads[0]);
        mixed.loads[1].id = 2;
        mixed.loads[1].name = "Persistent";
        mixed.loads[1].earthquake = false;
        QVERIFY(breaks(mixed, "shear.struts"));

        column.options["gamma_c"] = 1.4;
        VERIFY_CLOSE(torsionOf(alsoSheared(column, 150, 40)).strutRatio, 0.50013, 1e-4);
        QVERIFY(breaks(alsoSheared(column, 1121), "shear.struts"));
    }

    void aciCutsATorqueOfCompatibility() {
        const TorsionResult cut = torsionOf(ofCompatibility(twistedColumn(aciTwist, 200)));
        QCOMPARE(cut.verdict, TorsionVerdict::Pass);
        VERIFY_CLOSE(cut.designTorque, 4.0 * 16.560e6, 1e-4);
        VERIFY_CLOSE(cut.tieRatio, 0.90052, 1e-4);
        VERIFY_NEAR(torsionOf(ofCompatibility(twistedColumn(aciTwist, 50))).designTorque, 50e6, 0.0);
        // A section that tension has cracked sheds it all, and still needs the least steel.
        QVERIFY(breaks(ofCompatibility(withThinBars(twistedUnder(aciTwist, 1, -434))), "torsion.steel"));
    }

    void theOthersNeglectIt() {
        for (const char* code : {enTwist, nbrTwist}) {
            QCOMPARE(torsionOf(ofCompatibility(twistedColumn(code, 500))).verdict, TorsionVerdict::Negligible);
        }
        const auto ofLength = [](double length, double shear) { // 0.7·VRd2 = 784.1 kN
            Column column = ofCompatibility(alsoSheared(twistedColumn(nbrTwist, 500), shear));
            column.member->length = length;
            return column;
        };
        QVERIFY(!breaks(ofLength(1200, 784), "torsion.short-member"));
        QVERIFY(breaks(ofLength(1200, 785), "torsion.short-member"));
        QVERIFY(!breaks(ofLength(1201, 785), "torsion.short-member"));
    }
};

PRUMO_REGISTER_TEST(TorsionRulesTest)

} // namespace prumo::testing

#include "torsion_rules_test.moc"
