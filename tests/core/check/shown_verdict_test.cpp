#include "core/base/wording.h"
#include "core/check/shown_verdict.h"
#include "tests/core/check/findings.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// Too eccentric for the tables in fire.
Column eccentricInFire(double kilonewtons) {
    const double moment = 0.15 * kilonewtons;
    Column column =
        bracedColumn(perimeterSection(300, 300, 3, 3, 16), 3000, Method::Auto, {kilonewtons, moment, moment});
    column.fire = Fire{.required = 90.0};
    return column;
}

/// 400 × 600, f'c = 40, ten bars of 28 mm and no moment, so M2,min is magnified about y with Cm = 1.
Column slenderUnderAci(double kilonewtons, double length) {
    Column column = underCode(
        bracedColumn(perimeterSection(400, 600, 3, 4, 28, 60), length, Method::Auto, {kilonewtons}), "aci318-19");
    column.concrete.fck = 40.0;
    column.loads[0].sustainedRatio = 0.6;
    return column;
}

} // namespace

class ShownVerdictTest final : public QObject {
    Q_OBJECT
private slots:
    void fireOutOfScopeHidesNoFailure() {
        const ColumnResult result = check(eccentricInFire(1500));
        QCOMPARE(result.verdict, Verdict::OutOfScope);
        QCOMPARE(namedVerdict(result).id, "out-of-scope");
        QCOMPARE(shownVerdict(result), Verdict::Fail);

        Column cold = eccentricInFire(1500);
        cold.fire.reset();
        const ColumnResult failed = check(cold);
        QCOMPARE(failed.verdict, Verdict::Fail);
        QCOMPARE(Wording{}.text(headlineOf(result, {})), Wording{}.text(headlineOf(failed, {})));
        QVERIFY(describeReason(result) == describeReason(failed));
    }

    void theFailingCheckIsNamed() {
        Column column = eccentricInFire(200);
        column.section.ties = Ties{8.0, 150.0};
        QCOMPARE(Wording{}.text(headlineOf(check(column), {})), "OUT OF SCOPE: Fire");
        column.section.ties->spacing = 400.0;
        QCOMPARE(Wording{}.text(headlineOf(check(column), {})), "FAIL: Detailing");
        VERIFY_CONTAINS(Wording{}.text(describeReason(check(column))), "400");
    }

    void aMethodOutOfScopeKnowsNoFailure() {
        Column column = eccentricInFire(1500);
        column.concrete.fck = 15.0;
        QCOMPARE(shownVerdict(check(column)), Verdict::OutOfScope);
        QVERIFY(!decidingRatio(check(column)));
    }

    /// δ = 1.4 at 0.75·Pc·(1 − 1/1.4). EI = (0.2 × 29 725 × 3.2e9 + 200 000 × 8 × 615.75 × 140²)/1.6 = 2.3959e13, so
    /// over 4.7 m Pc = 10 705 kN, and the limit is reached at 2293.9 kN.
    void aNearerLimitOnSecondOrderIsShown_data() {
        QTest::addColumn<double>("force");
        QTest::addColumn<Verdict>("verdict");
        QTest::newRow("within it") << 2000.0 << Verdict::Pass;
        QTest::newRow("past it") << 2500.0 << Verdict::Fail;
    }
    void aNearerLimitOnSecondOrderIsShown() {
        QFETCH(const double, force);
        const ColumnResult result = check(slenderUnderAci(force, 4700));
        QTEST(result.verdict, "verdict");
        QVERIFY(result.utilisation < 0.6 && raises(result, "second-order-limit"));
        VERIFY_NEAR(result.checks.front().ratioToLimit.value(), force / 2293.9, 2e-3);
        QCOMPARE(Wording().text(headlineOf(result, {})).ends_with(" (0.87)"), force < 2293.9);
        QCOMPARE(Wording().text(result.checks.front().summary.value()),
                 force < 2293.9 ? "second-order limit 0.87" : "second-order limit 1.09");
    }

    void aFartherLimitIsNot() {
        QVERIFY(!check(slenderUnderAci(2000, 2800)).checks.front().summary);
        QVERIFY(!check(underCode(slenderUnderAci(2000, 4700), "en1992-2004")).checks.front().summary);
    }
};

PRUMO_REGISTER_TEST(ShownVerdictTest)

} // namespace prumo::testing

#include "shown_verdict_test.moc"
