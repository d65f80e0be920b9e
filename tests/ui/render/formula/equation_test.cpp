#include "tests/support/testing.h"
#include "tests/ui/render/memorial/calculator.h"
#include "ui/render/typeset/equation.h"
#include "ui/render/typeset/math_layout.h"

using namespace prumo;
using namespace prumo::ui;

class EquationTest final : public QObject {
    Q_OBJECT

    static Equation stepOf(const Traced& formula, Dimension dimension, const Wording& wording = {}) {
        return equationOf({.info = {"id", "R", {}, "", dimension}, .formula = formula}, wording);
    }
    static QString textOf(const Traced& formula, Dimension dimension = Dimension::None, const Wording& wording = {}) {
        return linearText(stepOf(formula, dimension, wording).math);
    }

private slots:
    void numbersCarryTheirUnits() { // NBR 6118 11.3.3.4.3
        const Traced moment =
            Trace::input("N_d", 1.4e6, Dimension::Force) *
            (Trace::constant(15.0, Dimension::Length) + 0.03 * Trace::input("h", 200.0, Dimension::Length));
        QCOMPARE(textOf(moment, Dimension::Moment),
                 "R = N_{d} · (15 mm + 0.03 · h) = 1400 kN · (15 mm + 0.03 · 200 mm) = 29.4 kN·m");
        QCOMPARE(textOf(moment, Dimension::Moment, {UnitSystem::TonneForce, ','}),
                 "R = N_{d} · (1,5 cm + 0,03 · h) = 142,76 tf · (1,5 cm + 0,03 · 20 cm) = 2,998 tf·m");
    }
    void anEmpiricalFormulaIsWorkedInItsOwnUnitsAndConverted() {
        const Traced modulus = 5600.0 * squareRoot(Trace::input("f", 25.0, Dimension::Stress));
        QVERIFY(stepOf(modulus, Dimension::Stress).worked == Equation::Worked::InNewtons);
        QCOMPARE(textOf(modulus, Dimension::Stress, {UnitSystem::Us}),
                 "R = 5600 · √(f) = 5600 · √(25) = 28000 MPa = 4061.1 ksi");
    }
    void bracketsGoWhereTheyAreNeeded() {
        const Traced a = Trace::input("a", 5.0);
        const Traced b = Trace::input("b", -2.0);
        QCOMPARE(textOf(a - (a + b) * b), "R = a − (a + b) · b = 5 − (5 + (−2)) · (−2) = 11");
        QCOMPARE(textOf(a - (a - b)), "R = a − (a − b) = 5 − (5 − (−2)) = −2");
        QCOMPARE(textOf(squared(Trace::input("l", 3e3, Dimension::MemberLength)), Dimension::Area, {UnitSystem::SiCm}),
                 "R = l^(2) = (3 m)^(2) = 90000 cm²");
        QCOMPARE(textOf(power(Trace::input("c", 8.0), 2.0 / 3.0)), "R = c^(2/3) = 8^(2/3) = 4");
    }
    void closeNumbersGetMoreDigits() {
        QCOMPARE(textOf(1.0 / (Trace::input("a", 1.00012) - 1.0)), "R = ((1)/(a − 1)) = ((1)/(1.00012 − 1)) = 8333.3");
        Trace trace;
        trace.require({"id"}, Trace::input("λ", 90.004, Dimension::Slenderness), Relation::AtMost, 90.0);
        QCOMPARE(linearText(equationOf(trace.lines().front(), {}).math), "λ = 90.004 > 90");
    }
    void aLongFormulaBreaksAndKeepsItsValue() {
        Traced sum = 1.25;
        for (int term = 2; term <= 24; ++term) {
            sum = sum + Traced(1000.0 + term) * 3.5;
        }
        const Traced formula = maxOf(squareRoot(sum) / (sum - 7.0), squared(sum - 1.0) / 9e9);
        const Math math = stepOf(formula, Dimension::None).math.parts[1].parts[1];
        const std::vector<Math> lines = breakIntoLines(math, {}, 200.0, 12.0);
        QString joined;
        for (const Math& line : lines) {
            QVERIFY(mathBox(line, {}).width <= (joined.isEmpty() ? 200.0 : 188.0));
            joined += linearText(line);
        }
        QVERIFY(lines.size() > 10);
        VERIFY_CLOSE(testing::calculate(joined), formula.value(), 1e-12);
    }
};

PRUMO_REGISTER_TEST(EquationTest)
#include "equation_test.moc"
