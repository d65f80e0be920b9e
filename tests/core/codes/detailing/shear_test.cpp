#include "core/codes/detailing/shear_web.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 300 × 500, C30, four bars of 20 mm: d = 450 along y and 250 along x. Ties of 8 at 150 give 0.6702 mm²/mm.
Column shearedColumn(std::string_view code, double n = 0.0, double mx = 0.0, Ties ties = {8.0, 150.0}) {
    Section section = perimeterSection(300, 500, 2, 2, 20, 50);
    section.ties = ties;
    return underCode(bracedColumn(section, 3000, Method::Section, {n, mx, mx}), code);
}

Column withShear(Column column, double vy, double vx = 0.0) {
    column.loads[0].vy = vy * unit::kilonewton;
    column.loads[0].vx = vx * unit::kilonewton;
    return column;
}

} // namespace

class ShearTest final : public QObject {
    Q_OBJECT
private slots:
    /// 450 × 250 with Ø25 bars at 56.25 and ties of 8: d = 193.75, and the outer legs are 370.5 apart.
    void legsAcrossTheWidth_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("bars");
        QTest::addColumn<double>("shear");
        QTest::addColumn<int>("crossTies"); // −1 where no layout does
        // NBR: Vc = 75.76 kN and 0.2·VRd2 = 88.78 kN. EN: VRd,c is 68 kN with two bars and 78 kN with three.
        QTest::newRow("NBR, the concrete alone") << "nbr6118-2023" << 2 << 75.0 << 0;
        QTest::newRow("NBR, no bar to hold a leg") << "nbr6118-2023" << 2 << 77.0 << -1;
        QTest::newRow("NBR, d = 193.75") << "nbr6118-2023" << 3 << 88.0 << 1;
        QTest::newRow("NBR, 0.6 d = 116.25") << "nbr6118-2023" << 3 << 90.0 << -1;
        QTest::newRow("NBR, the middle bar of five") << "nbr6118-2023" << 5 << 88.0 << 1;
        QTest::newRow("NBR, every bar of five") << "nbr6118-2023" << 5 << 90.0 << 3;
        QTest::newRow("EN, the concrete alone") << "en1992-2004" << 2 << 60.0 << 0;
        QTest::newRow("EN, 0.75 d = 145.3") << "en1992-2004" << 2 << 100.0 << -1;
        QTest::newRow("EN, both inner bars of four") << "en1992-2004" << 4 << 100.0 << 2;
        QTest::newRow("ACI has no such rule for columns") << "aci318-19" << 2 << 100.0 << 0;
    }

    void legsAcrossTheWidth() {
        QFETCH(QString, code);
        QFETCH(int, bars);
        QFETCH(double, shear);
        QFETCH(int, crossTies);
        Column column = withShear(shearedColumn(code.toStdString()), shear);
        column.section = perimeterSection(450, 250, bars, 2, 25, 56.25);
        column.section.ties = Ties{8.0, 90.0};
        QCOMPARE(breaks(column, "shear.legs"), crossTies < 0);
        if (crossTies > 0) {
            QCOMPARE(codeOf(column).tieLayout(column, check(column).cage).crossTies.size(), crossTies);
            column.section.ties->crossTies = false;
            QVERIFY(breaks(column, "shear.legs"));
        }
    }

    void aChamferedOrSlightlyCrookedOutlineKeepsItsShearCheck() { // as "NBR, bending" below
        const std::vector<Ring> outlines{
            {{-150, -250}, {150, -250}, {149.9, 249.9}, {-150, 250}},
            {{-125, -250}, {125, -250}, {150, -225}, {150, 225}, {125, 250}, {-125, 250}, {-150, 225}, {-150, -225}}};
        for (const Ring& outline : outlines) {
            Column column = shearedColumn("nbr6118-2023");
            column.section.shape = Polygon{outline};
            QVERIFY(!breaks(withShear(column, 0.998 * 235.32), "shear.ties"));
            QVERIFY(breaks(withShear(column, 1.002 * 235.32), "shear.ties"));
        }
    }

    void threshold_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("id");
        QTest::addColumn<double>("limit");
        const Ties light{5.0, 200.0};
        const Ties sparse{16.0, 350.0};
        const auto row = [](const char* name, const Column& column, const char* id, double limit) {
            QTest::newRow(name) << column << QString(id) << limit;
        };
        // Vc0 = 0.6 × 1.4482 × 300 × 450 = 117.31 kN; Vsw = 0.6702 × 405 × 434.8 = 118.01 kN.
        row("NBR, bending", shearedColumn("nbr6118-2023"), "shear.ties", 235.32);
        row("NBR, M0/M = 0.208", shearedColumn("nbr6118-2023", 700, 200), "shear.ties", 259.76);
        row("NBR, 2 Vc0", shearedColumn("nbr6118-2023", 700, 20), "shear.ties", 352.63);
        row("NBR, wholly stretched", shearedColumn("nbr6118-2023", -100), "shear.ties", 118.01);
        row("NBR, stretched and bent", shearedColumn("nbr6118-2023", -100, 60), "shear.ties", 235.32);
        row("NBR, struts", shearedColumn("nbr6118-2023"), "shear.struts", 687.34);
        row("NBR, least ties", shearedColumn("nbr6118-2023", 700, 20, light), "shear.ties-least", 234.61);
        row("NBR, 0.6 d", shearedColumn("nbr6118-2023", 0, 0, sparse), "shear.ties-spacing", 117.31);
        row("NBR, 0.3 d", shearedColumn("nbr6118-2023", 0, 0, {16.0, 150.0}), "shear.ties-spacing", 460.52);
        // Vs = 0.6702 × 420 × 450 = 126.67 kN.
        row("ACI 14: Vc = 167.60", shearedColumn("aci318-14", 700), "shear.ties", 220.70);
        row("ACI 14, tension: Vc = 101.76", shearedColumn("aci318-14", -100), "shear.ties", 171.32);
        row("ACI 14, struts", shearedColumn("aci318-14", 700), "shear.struts", 491.72);
        row("ACI 14, least ties", shearedColumn("aci318-14", 700, 0, light), "shear.ties-least", 62.85);
        row("ACI 14, d/2", shearedColumn("aci318-14", 700, 0, sparse), "shear.ties-spacing", 62.85);
        row("ACI 14, d/4", shearedColumn("aci318-14", 700, 0, {16.0, 150.0}), "shear.ties-spacing", 308.71);
        row("ACI 19: Vc = 230.70", shearedColumn("aci318-19", 700), "shear.ties", 268.03);
        row("ACI 19, 0.42 √f′c: Vc = 310.56", shearedColumn("aci318-19", 2000), "shear.ties", 327.92);
        row("ACI 19, size effect: Vc = 173.86", shearedColumn("aci318-19", 700, 0, light), "shear.ties-least", 65.20);
        // VRd,c = (0.4816 + 0.15 × 4) × 300 × 450 = 146.02 kN.
        row("EN, no calculated ties", shearedColumn("en1992-2004", 700, 0, light), "shear.ties", 146.02);
        row("EN, cot θ = 2.5", shearedColumn("en1992-2004", 700), "shear.ties", 295.04);
        row("EN, cot θ = 1.490", shearedColumn("en1992-2004", 700, 0, {12.0, 100.0}), "shear.ties", 593.76);
        row("EN, struts", shearedColumn("en1992-2004", 700), "shear.struts", 641.52);
        row("EN, αcw = 0.5", shearedColumn("en1992-2004", 2400), "shear.struts", 320.76);
        row("EN, least ties", shearedColumn("en1992-2004", 700, 0, light), "shear.ties-least", 146.02);
        row("EN, 0.75 d", shearedColumn("en1992-2004", 700, 0, sparse), "shear.ties-spacing", 146.02);
    }

    void threshold() {
        QFETCH(Column, column);
        QFETCH(QString, id);
        QFETCH(double, limit);
        QVERIFY(!breaks(withShear(column, 0.999 * limit), id.toStdString()));
        QVERIFY(breaks(withShear(column, 1.001 * limit), id.toStdString()));
        QVERIFY(breaks(withShear(column, -1.001 * limit), id.toStdString()));
    }

    void theOtherDirectionHasItsOwnWeb() { // bw = 500, d = 250: 108.62 + 65.56 kN
        QVERIFY(!breaks(withShear(shearedColumn("nbr6118-2023"), 0.0, 174.0), "shear.ties"));
        QVERIFY(breaks(withShear(shearedColumn("nbr6118-2023"), 0.0, 174.4), "shear.ties"));
    }

    void aCrossTieIsALegInItsOwnDirection() {
        Column column = withShear(shearedColumn("en1992-2004"), 10.0, 10.0);
        column.section.bars = perimeterSection(300, 500, 2, 3, 20, 50).bars;
        VERIFY_NEAR(tracedValue(column, "shear.tie-area", Axis::X), 0.6702, 1e-4);
        VERIFY_NEAR(tracedValue(column, "shear.tie-area", Axis::Y), 1.0053, 1e-4);
    }

    void shearFollowsFromTheMoments() {
        Column column = shearedColumn("en1992-2004", 500);
        column.loads[0].moments = {{90e6, -60e6}, {0.0, 0.0, 22.5e6}};
        VERIFY_NEAR(tracedValue(column, "shear.force", Axis::X), 50e3, 1e-6);
        VERIFY_NEAR(tracedValue(column, "shear.force", Axis::Y), 30e3, 1e-6); // 20 kN/m over 3 m
        column.member.reset();
        QVERIFY(leavesUnchecked(column, "shear"));
    }

    void aThinNbrColumnFactorsItsShear() {
        Column column = withShear(shearedColumn("nbr6118-2023", 200), 40.0);
        column.section.shape = Rectangle{150, 500};
        column.section.bars = perimeterSection(150, 500, 2, 2, 16, 50).bars;
        column.method = Method::Curvature;
        VERIFY_NEAR(tracedValue(column, "shear.force", Axis::X), 48e3, 1e-6);
    }

    void aCrackedNbrColumnNeedsTheLeastTies() { // 700/150 + 0.7 × 2.8965 = 6.694 MPa, at 83.68 kN·m
        QVERIFY(!breaks(withShear(shearedColumn("nbr6118-2023", 700, 83.5, {5.0, 200.0}), 10.0), "shear.ties-least"));
        QVERIFY(breaks(withShear(shearedColumn("nbr6118-2023", 700, 83.9, {5.0, 200.0}), 10.0), "shear.ties-least"));
    }

    void everyCombinationIsTried() { // the smaller shear governs, since tension takes the concrete's share away
        Column column = withShear(shearedColumn("nbr6118-2023", 700), 300.0);
        column.loads.push_back({.id = 2, .name = "uplift", .n = -100e3, .vy = 130e3});
        QVERIFY(breaks(column, "shear.ties"));
    }

    void aci19LimitsTheSumOfBothDirections() { // φVn = 268.03 along y and 212.99 kN along x
        QVERIFY(
            !breaks(withShear(shearedColumn("aci318-19", 700), 0.745 * 268.03, 0.75 * 212.99), "shear.ties-biaxial"));
        QVERIFY(
            breaks(withShear(shearedColumn("aci318-19", 700), 0.755 * 268.03, 0.75 * 212.99), "shear.ties-biaxial"));
        QVERIFY(!breaks(withShear(shearedColumn("aci318-14", 700), 200.0, 150.0), "shear.ties-biaxial"));
    }

    void aCircleTakesItsResultantInAci() {
        Column column = shearedColumn("aci318-14");
        column.section.shape = Circle{500};
        column.section.bars = roundSection(500, 8, 25, 60).bars;
        // 0.75 × (0.17 × √30 × 500 × 400 + 0.6702 × 420 × 400) = 224.12 kN
        QVERIFY(!breaks(withShear(column, 0.6 * 224.0, 0.8 * 224.0), "shear.ties"));
        QVERIFY(breaks(withShear(column, 0.6 * 224.3, 0.8 * 224.3), "shear.ties"));
        QVERIFY(!leavesUnchecked(withShear(column, 50.0), "shear"));
    }

    /// Ø500 with eight Ø20 at 50, under 800 kN and a resultant of 100 kN·m. From a separate script: the resistance with
    /// ties of 8 at 150, that of the struts, and the ratio under 100 kN, which the concrete takes alone in EN.
    void aCircleByTheLiterature_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("resistance");
        QTest::addColumn<double>("struts");
        QTest::addColumn<double>("ratio");
        QTest::newRow("NBR") << "nbr6118-2023" << 265.18 << 507.44 << 0.37710;
        QTest::newRow("EN 2004") << "en1992-2004" << 194.30 << 473.61 << 0.52608;
        QTest::newRow("EN 2023") << "en1992-2023" << 194.30 << 381.22 << 0.52915;
    }
    void aCircleByTheLiterature() {
        QFETCH(QString, code);
        QFETCH(double, resistance);
        QFETCH(double, struts);
        QFETCH(double, ratio);
        Column column = shearedColumn(code.toStdString(), 800, 60);
        column.section.shape = Circle{500};
        column.section.bars = roundSection(500, 8, 20, 50).bars;
        column.loads[0].moments.y = {80e6, 80e6};
        const auto under = [&](double shear) { return withShear(column, 0.6 * shear, 0.8 * shear); };
        VERIFY_CLOSE(check(under(100.0)).findCheck("shear")->utilisation, ratio, 1e-3);
        QVERIFY(!breaks(under(0.998 * resistance), "shear.ties"));
        QVERIFY(breaks(under(1.002 * resistance), "shear.ties"));
        QVERIFY(!breaks(under(0.998 * struts), "shear.struts"));
        QVERIFY(breaks(under(1.002 * struts), "shear.struts"));

        column.section.bars.resize(5); // on one side
        QVERIFY(leavesUnchecked(under(100.0), "shear"));
    }

    void aCircleTakesItsShearSpanFromTheResultantMoment() {
        Column column = withShear(shearedColumn("en1992-2023", 200), 0.0, 100.0);
        column.section.shape = Circle{500};
        column.section.bars = roundSection(500, 8, 20, 50).bars;
        column.loads[0].moments.y = {100e6, 100e6};
        VERIFY_CLOSE(check(column).findCheck("shear")->utilisation, 0.51467, 1e-3);
    }

    void aThinColumnsFactorHoldsWhereTheCaseWithoutDriftGoverns() { // γn = 1.2
        AnalysedCombination analysed{.response = {.n = 1.2 * 900e3}};
        analysed.combination.actions = {.n = 1000e3, .shear = {100e3}, .beforeDrift = MemberForces{900e3}};
        VERIFY_CLOSE(designShear({}, analysed, Axis::X), 120e3, 1e-12);
    }

    void withNoTiesTheStrutsAreStillChecked() {
        Column column = shearedColumn("nbr6118-2023");
        column.section.ties.reset();
        QVERIFY(!severityOf(withShear(column, 117.0), "shear.ties-needed"));
        QCOMPARE(severityOf(withShear(column, 118.0), "shear.ties-needed"), Severity::Warning);
        QVERIFY(breaks(withShear(column, 700.0), "shear.struts"));
    }

    void anUnknownShearDoesNotHideAGivenOne() { // VRd2 = 687.34 kN
        Column column = shearedColumn("nbr6118-2023");
        column.member.reset();
        column.loads[0].vy = 700e3;
        column.loads[0].moments.y.top = 10e6;
        QVERIFY(breaks(column, "shear.struts"));
        QVERIFY(leavesUnchecked(column, "shear"));
    }

    void aTurnedRectangleKeepsTheShearOfItsMoments() { // 120 kN·m over 3 m give 40 kN, square to the typed 30
        Column column = shearedColumn("nbr6118-2023", 500);
        column.section.shape = Polygon{{{0, 0}, {400, 300}, {220, 540}, {-180, 240}}};
        column.section.bars = {{10, 70, 20}, {330, 310, 20}, {210, 470, 20}, {-110, 230, 20}};
        column.loads[0].moments.x = {60e6, -60e6};
        column.loads[0].vx = 30e3;
        VERIFY_NEAR(tracedValue(column, "shear.force", Axis::X), 50e3, 1e-6);
        VERIFY_NEAR(tracedValue(column, "shear.force", Axis::Y), 30e3 * 0.8 + 40e3 * 0.6, 1e-6);
    }
};

PRUMO_REGISTER_TEST(ShearTest)

} // namespace prumo::testing

#include "shear_test.moc"
