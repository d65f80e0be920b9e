#include "core/base/trace.h"
#include "tests/support/testing.h"

using namespace prumo;

class TraceTest final : public QObject {
    Q_OBJECT

    static double rule(Trace* trace) {
        return withSheet(trace, [](auto& sheet) {
            sheet.enter(Chapter::Imperfections, Axis::Y);
            const auto n = sheet.input("N_d", 1.4e6, Dimension::Force);
            const auto h = sheet.input("h", 200.0, Dimension::Length);
            const auto moment = sheet.step({"minimum", "M_{min}", {}, "", Dimension::Moment},
                                           n * (sheet.constant(15.0, Dimension::Length) + 0.03 * h));
            sheet.require({"limit"}, moment, Relation::AtMost, 20e6);
            return valueOf(moment);
        });
    }

private slots:
    void bothSheetsGiveTheSameValue() {
        Trace trace;
        QCOMPARE(rule(nullptr), 29.4e6);
        QCOMPARE(rule(&trace), 29.4e6);
    }
    void aStepKeepsItsFormulaAndBecomesASymbol() {
        Trace trace;
        rule(&trace);
        QVERIFY(trace.find("minimum", Axis::X) == nullptr);
        const Traced& formula = trace.find("minimum", Axis::Y)->formula;
        QCOMPARE(formula.kind(), Traced::Kind::Product);
        QCOMPARE(formula.parts()[0].symbol(), "N_d");
        QCOMPARE(formula.parts()[1].parts()[0].dimension(), Dimension::Length);
        QCOMPARE(trace.find("limit", Axis::Y)->formula.symbol(), "M_{min}");
        QVERIFY(!trace.find("limit", Axis::Y)->satisfied);
    }
};

PRUMO_REGISTER_TEST(TraceTest)
#include "trace_test.moc"
