#include "core/check/prepared_column.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 500 × 500 and 3 m long, so λ = 20.8. It sways about x, with 50 kN·m of non-sway and 100 of sway moment at the top.
Column swayColumn(std::string_view code, const SwayStorey& storey) {
    Column column =
        underCode(bracedColumn(perimeterSection(500, 500, 4, 4, 25, 60), 3000, Method::Auto, {1500, 50, -40}), code);
    column.member->support.x = Support::Sway;
    column.member->sway.x = storey;
    column.loads[0].swayMoments.x = {100e6, -100e6};
    return column;
}

/// An L with legs of 500 × 220, whose principal axes are at 45°.
Column obliqueColumn(std::string_view code) {
    Section section{Polygon{{{0, 0}, {500, 0}, {500, 220}, {220, 220}, {220, 500}, {0, 500}}}};
    for (const Point at : {Point{50, 50}, {450, 50}, {450, 170}, {170, 170}, {170, 450}, {50, 450}}) {
        section.bars.push_back({at.x, at.y, 25.0});
    }
    return underCode(bracedColumn(section, 1500, Method::Auto, {300, 10, 10}), code);
}

std::optional<double> totalAboutX(const Column& column) {
    return check(column).combinations.at(0).response.planes.x.total;
}

Column underWind(Column column) {
    column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 1000e3, .moments = {{20e6, -20e6}}},
                    {.id = 2, .name = "W", .kind = LoadKind::Wind, .n = 100e3, .moments = {{50e6, -50e6}}, .vy = 10e3}};
    return column;
}

CombinationResult mostBent(const Column& column) {
    return std::ranges::max(check(column).combinations, {},
                            [](const CombinationResult& each) { return each.combination.actions.moments.x.top; });
}

} // namespace

class SwayTest final : public QObject {
    Q_OBJECT
private slots:
    void noStoreyNeverPassesInSilence() {
        for (const Code* code : allCodes()) {
            for (const Method method : code->info().methods) {
                Column column = swayColumn(code->info().id, {});
                column.method = method;
                if (method != Method::Section) {
                    QCOMPARE(severityOf(column, "sway.no-storey"), Severity::OutOfScope);
                    column.member->sway.x.secondOrderMoments = true;
                }
                QCOMPARE(check(column).verdict, Verdict::Pass);
            }
        }
    }

    void aciMagnifiesTheSwayPartAlone_data() {
        QTest::addColumn<SwayStorey>("storey");
        QTest::addColumn<double>("expected");
        QTest::newRow("Q = 0.2") << SwayStorey{.stabilityIndex = 0.2} << 175e6;
        QTest::newRow("ΣPu/ΣPc = 0.15") << SwayStorey{.criticalLoadRatio = 0.15} << 175e6;
        QTest::newRow("Q too large to use") << SwayStorey{false, 0.4, 0.25} << 200e6;
        QTest::newRow("a non-sway storey") << SwayStorey{.stabilityIndex = 0.05} << 150e6;
        QTest::newRow("just a sway storey") << SwayStorey{.stabilityIndex = 0.06} << 156.383e6;
        QTest::newRow("already second-order") << SwayStorey{true, 0.2} << 150e6;
    }

    void aciMagnifiesTheSwayPartAlone() {
        QFETCH(SwayStorey, storey);
        QFETCH(double, expected);
        VERIFY_CLOSE(totalAboutX(swayColumn("aci318-19", storey)), expected, 1e-5);
        QCOMPARE(check(swayColumn("aci318-19", storey)).verdict, Verdict::Pass);
    }

    void aciLimits() {
        Column column = swayColumn("aci318-19", {.stabilityIndex = 0.28});
        column.loads[0].swayMoments = {}; // so all of it sways: δs = 1.389
        QCOMPARE(severityOf(column, "sway.all-moments"), Severity::Note);
        QCOMPARE(check(column).verdict, Verdict::Pass);
        column.member->sway.x.stabilityIndex = 0.29; // 1.408
        QVERIFY(breaks(column, "aci.magnification"));
        column.member->sway.x.stabilityIndex = 0.34;
        QCOMPARE(severityOf(column, "sway.too-flexible"), Severity::OutOfScope);
        column.member->sway.x = {.criticalLoadRatio = 0.76};
        QCOMPARE(check(column).combinations.at(0).response.equilibrium, Equilibrium::Unstable);
        column.member->sway.x = {.secondOrderMoments = true};
        QVERIFY(leavesUnchecked(column, "sway-magnification"));
    }

    void aciChecksAlongTheLengthWithTheBracedLength() {
        Column column = swayColumn("aci318-19", {.stabilityIndex = 0.1, .bracedEffectiveLength = 6000.0});
        column.member->typedEffectiveLength.x = 12000.0;
        column.loads[0].moments.x = {100e6, 100e6};
        column.loads[0].swayMoments.x = {90e6, 90e6};
        // EI = (0.2 × 25743 × 5.2083e9 + 2e5 × 149.64e6)/1.6 = 35.465e12; Pc = 9723 kN; δ = 1.2590 on 200 kN·m.
        VERIFY_CLOSE(totalAboutX(column), 251.79e6, 2e-4);
        QVERIFY(!breaks(column, "aci.magnification"));
        column.member->sway.x.stabilityIndex = 0.2; // 212.5 × 1.259/190 = 1.408, though each step is within 1.4
        QVERIFY(breaks(column, "aci.magnification"));
    }

    void anAciSwayColumnHasTheLimit22OnItsSwayLength() {
        Column column = swayColumn("aci318-19", {.stabilityIndex = 0.1});
        column.member->typedEffectiveLength.x = 3170.0; // λ = 21.96
        QVERIFY(!tracedValue(column, "aci.delta", Axis::X));
        column.member->typedEffectiveLength.x = 3180.0; // braced, in double curvature, the limit would be 40
        QCOMPARE(tracedValue(column, "aci.slenderness-limit", Axis::X), 22.0);
        QVERIFY(tracedValue(column, "aci.delta", Axis::X));
    }

    void eachLoadDecidesAloneWhatSways() {
        for (const char* code : {"aci318-19", "en1992-2004"}) {
            Column column = swayColumn(code, {.stabilityIndex = 0.2});
            column.loads[0].n = -100e3;
            column.loads.push_back({.id = 2, .n = -100e3, .moments = {{80e6, -80e6}}});
            const auto second = [&] { return check(column).combinations.at(1).response.planes.x.total; };
            VERIFY_CLOSE(second(), 100e6, 1e-9);
            column.loads[1].statesNoSway.x = true;
            VERIFY_CLOSE(second(), 80e6, 1e-9);
        }
    }

    void driftNeverRelievesASection() { // 200 − 100 at the top; the drift alone would leave 75
        for (const char* code : {"aci318-19", "en1992-2004"}) {
            Column column = swayColumn(code, {.stabilityIndex = 0.2});
            column.loads[0] = {.id = 1, .n = -100e3, .moments = {{200e6}}, .swayMoments = {{-100e6}}};
            QCOMPARE(check(column).governing()->governing()->demand.forces.mx, 100e6);
            QVERIFY(traceOf(column, check(column), 0).find("sway.relieves"));
        }
        Column column = swayColumn("nbr6118-2023", {.gammaZ = 1.3});
        column.loads[0] = {.id = 1, .kind = LoadKind::Permanent, .moments = {{200e6}}, .swayMoments = {{-100e6}}};
        VERIFY_CLOSE(check(column).governing()->governing()->demand.forces.mx, 140e6, 1e-9);
    }

    void aStockyAciColumnNeedsNoStorey() {
        Column column = swayColumn("aci318-19", {});
        column.member->typedEffectiveLength.x = 3170.0; // λ = 21.96
        QCOMPARE(severityOf(column, "sway.stocky"), Severity::Warning);
        column.member->typedEffectiveLength.x = 3180.0;
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
    }

    void theStoreysLoadGrowsWithTheColumns() {
        const Column column = swayColumn("aci318-19", {.stabilityIndex = 0.2});
        const Actions doubled = codeOf(column).combine(column).at(0).actions.scaled(2.0);
        VERIFY_CLOSE(PreparedColumn(column).member().respond(doubled, nullptr).planes.x.total, 100e6 + 200e6 / 0.6,
                     1e-9);
    }

    void aColumnInTensionStillSways() {
        for (const char* code : {"aci318-19", "en1992-2004"}) {
            Column column = swayColumn(code, {.stabilityIndex = 0.2});
            column.loads[0].n = -100e3;
            VERIFY_CLOSE(totalAboutX(column), 175e6, 1e-9);
        }
    }

    void windIsTheSwayPartOfCharacteristicLoads() { // 1.2 × 20 + 1.25 × 1.6 × 50
        VERIFY_CLOSE(mostBent(underWind(swayColumn("aci318-19", {.stabilityIndex = 0.2}))).response.planes.x.total,
                     124e6, 1e-9);
    }

    void enTakesTheStoreyOrAnUnbracedLength() {
        Column column = swayColumn("en1992-2004", {.stabilityIndex = 0.2});
        VERIFY_CLOSE(totalAboutX(column), 175e6 + 1500e3 * 7.5, 1e-9);
        column.member->sway.x = {};
        column.member->typedEffectiveLength.x = 6000.0;
        QCOMPARE(severityOf(column, "sway.isolated"), Severity::Warning);
        QCOMPARE(tracedValue(column, "en.rm", Axis::X), 1.0);
        const std::optional<double> asUnbraced = totalAboutX(column);
        column.member->support.x = Support::Cantilever;
        QCOMPARE(asUnbraced, totalAboutX(column));
    }

    void nbrAmplifiesWindAlone() {
        const Actions actions = mostBent(underWind(swayColumn("nbr6118-2023", {.gammaZ = 1.2}))).combination.actions;
        VERIFY_CLOSE(actions.moments.x.top, 1.4 * 20e6 + 1.4 * 1.14 * 50e6, 1e-9);
        VERIFY_CLOSE(actions.n, 1.4 * 1000e3 + 1.4 * 1.14 * 100e3, 1e-9);
        VERIFY_CLOSE(actions.shear.x, 1.4 * 1.14 * 10e3 + 1.4 * 40e6 / 3000.0, 1e-9);
        VERIFY_CLOSE(
            mostBent(underWind(swayColumn("nbr6118-2023", {.gammaZ = 1.02}))).combination.actions.moments.x.top,
            1.4 * 70e6, 1e-9);
    }

    void nbrLimits() {
        QCOMPARE(check(underWind(swayColumn("nbr6118-2023", {.gammaZ = 1.3}))).verdict, Verdict::Pass);
        QCOMPARE(check(underWind(swayColumn("nbr6118-2023", {.gammaZ = 1.31}))).verdict, Verdict::OutOfScope);
        QCOMPARE(check(swayColumn("nbr6118-2023", {.gammaZ = 1.1})).verdict, Verdict::Pass);
        const Column factored = swayColumn("nbr6118-2023", {.gammaZ = 1.11});
        QCOMPARE(severityOf(factored, "sway.design-loads"), Severity::OutOfScope);
        QCOMPARE(mostBent(factored).combination.actions.moments.x.top, 150e6);
    }

    void anUnbracedEnColumnIsCheckedAtBothEnds() {
        // Three bars of 16 mm carry 262 kN. With N = 100 kN, no lever within 400 mm gives more than
        // 262 × 0.4 + 100 × 0.2 = 125 kN·m, so 149 kN·m fails them, though the other end has the larger moment.
        Section section = perimeterSection(400, 400, 3, 2, 16, 50);
        std::ranges::for_each(section.bars, [](Bar& bar) { bar.diameter = bar.y > 0.0 ? 32.0 : 16.0; });
        Column column = underCode(bracedColumn(section, 3000, Method::General, {100, -150, 149}), "en1992-2004");
        column.member->support.x = Support::Sway;
        column.member->typedEffectiveLength.x = 3600.0;
        QVERIFY(check(column).utilisation > 1.0);
        column.loads[0].moments.x.bottom = -149e6;
        QCOMPARE(check(column).verdict, Verdict::Pass);
    }

    void obliqueAxesKeepTheLongestBracedLength() {
        Column column = obliqueColumn("aci318-19");
        column.member->support.x = Support::Sway;
        column.member->sway.x = {.stabilityIndex = 0.02};
        column.member->typedEffectiveLength.y = 6000.0;
        QCOMPARE(check(column).combinations.at(0).response.planes.y.effectiveLength, 6000.0);
        column.member->typedEffectiveLength.y.reset();
        column.member->sway.x.bracedEffectiveLength = 4000.0;
        QCOMPARE(check(column).combinations.at(0).response.planes.x.effectiveLength, 4000.0);
    }

    void anObliqueCantileverDoesNotHideTheSway() {
        for (const Code* code : allCodes()) {
            Column column = obliqueColumn(code->info().id);
            column.member->support = {Support::Cantilever, Support::Sway};
            column.member->sway.y = {.stabilityIndex = 1.2, .gammaZ = 1.6};
            QCOMPARE(severityOf(column, "sway.oblique-cantilever"), Severity::OutOfScope);
            column.member->sway.y.secondOrderMoments = true;
            QCOMPARE(check(column).verdict, Verdict::Pass);
        }
    }
};

PRUMO_REGISTER_TEST(SwayTest)

} // namespace prumo::testing

#include "sway_test.moc"
