#include "core/codes/registry/registry.h"
#include "core/design/comparison/differences.h"
#include "core/diagrams/comparison_diagram.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"
#include "tests/ui/render/memorial/seismic_samples.h"
#include "ui/render/diagrams/comparison_figures.h"
#include "ui/render/diagrams/comparison_text.h"

namespace prumo::testing {

/// The table and the sentences that the window, the memorial and the command line share.
class SeismicComparisonTest final : public QObject {
    Q_OBJECT

    static Comparison compared(const Column& column) {
        return compareCodes(column, {{findCode("aci318-19"), findCode("en1992-2004"), findCode("nbr6118-2023")}});
    }
    /// Empty where the table has no such row.
    static QStringList rowOf(const Comparison& comparison, std::string_view key) {
        const Wording wording;
        const DataTable table = ui::comparisonTable(comparison, bothAxes, wording);
        QStringList cells;
        for (std::size_t row = 0;
             row < table.rows.size() && std::ranges::count(table.columns, key, &DataColumn::key) > 0; ++row) {
            cells << QString::fromStdString(table.text(row, table.indexOf(key), wording));
        }
        return cells;
    }
    static bool hasNote(const Comparison& comparison, std::string_view id) {
        return std::ranges::count(comparison.notes, id, &Message::id) > 0;
    }

private slots:
    void theRowsComeOnlyWhereTheyAreUsed() {
        Column column = cornerColumn();
        QVERIFY(rowOf(compared(column), "seismic").isEmpty() && rowOf(compared(column), "torsion").isEmpty());
        column.loads.front().torque = 0.1e6;
        QVERIFY(rowOf(compared(column), "seismic").isEmpty());
        QCOMPARE(rowOf(compared(column), "torsion").value(1), "Negligible"); // ACI's
        QVERIFY(hasNote(compared(column), "comparison.torsion-steel"));      // NBR neglects none
    }

    void eachCodeHasItsOwnFrameAndNbrDoesNotPassIt() {
        const Comparison comparison = compared(shakenColumn("aci318-19", SeismicFrame::Intermediate));
        QCOMPARE(rowOf(comparison, "seismic_rules"),
                 (QStringList{"Intermediate moment frame, ACI 318-19 chapter 18", "DCM, EN 1998-1:2004",
                              "Intermediate frame; no ductile rules"}));
        // min(8·Ø, 200, b/2) and min(b0/2, 175, 8·Ø)
        QCOMPARE(rowOf(comparison, "largest_spacing_mm"), (QStringList{"200.0", "175.0", "–"}));
        QCOMPARE(comparison.cases[2].result.verdict, Verdict::Pass);
        QCOMPARE(rowOf(comparison, "verdict")[2], "CHECKED IN PART");
        QCOMPARE(rowOf(comparison, "seismic")[2], "NOT CHECKED");
        VERIFY_CONTAINS(ui::comparisonParagraphs(comparison, {}).back().verdict, "no rules for ductile detailing");
        QVERIFY(hasNote(comparison, "comparison.seismic-loads"));
    }

    void aCodeThatLacksAnInputSaysWhich() {
        Column column = shakenColumn("aci318-19", SeismicFrame::Intermediate);
        column.seismic.behaviourFactor.reset();
        QCOMPARE(rowOf(compared(column), "verdict")[1], "NEEDS INPUT: Seismic");
        VERIFY_CONTAINS(ui::comparisonParagraphs(compared(column), {}).front().verdict, "needs q0");

        column = shakenColumn("en1992-2004", SeismicFrame::Intermediate);
        column.seismic.sds.reset();
        const Comparison comparison = compareCodes(column, {{findCode("en1992-2004"), findCode("aci318-19")}});
        QCOMPARE(rowOf(comparison, "seismic")[1], "NEEDS INPUT");
        VERIFY_CONTAINS(ui::comparisonParagraphs(comparison, {}).back().verdict, "SDS");
        QVERIFY(hasNote(comparison, "comparison.seismic-input") && !mainDifference(comparison));
    }

    void aCodeWithNoVerdictIsNeverRanked() {
        Comparison comparison = compared(shakenColumn("aci318-19", SeismicFrame::Ordinary));
        const auto headline = [&] { return Wording().text(mainDifference(comparison).value()); };
        comparison.cases[0].result.utilisation = 0.6;
        comparison.cases[1].result.utilisation = 0.5;
        comparison.cases[2].result.utilisation = 0.3;
        QVERIFY(headline().starts_with("NBR"));
        comparison.cases[2].result.verdict = Verdict::OutOfScope;
        VERIFY_CONTAINS(headline(), "Of those that give a verdict, EN 1992-1-1:2004");
        comparison.cases[1].result.utilisation = 0.6;
        VERIFY_CONTAINS(headline(), "Of those that give a verdict, the utilisations agree");
        comparison.cases[0].result.verdict = Verdict::OutOfScope;
        comparison.cases[2].result.verdict = Verdict::Pass;
        QVERIFY(!mainDifference(comparison));

        Column column = shakenColumn("aci318-14", SeismicFrame::Ordinary);
        column.seismic.sds.reset();
        QCOMPARE(ui::editionCostText(compareCodes(column, {editionsOf(column)}), false, {}),
                 "The editions cannot be compared, as ACI 318-14 gives no verdict: NEEDS INPUT.");
    }

    void aRatioOfTheOtherPlaneSaysSo() {
        Column column = shakenColumn("aci318-19", SeismicFrame::Ordinary);
        column.loads.back().moments = {{600e6, -600e6}, {}};
        const Comparison comparison = compared(column);
        for (const Axis axis : bothAxes) {
            const ui::Figure figure = ui::comparisonFigure(comparisonDiagram(comparison, axis), false, {});
            QCOMPARE(figure.labels.size(), 3U);
            for (const auto& label : figure.labels) {
                QCOMPARE(label.text.ends_with("(about x)"), axis == Axis::Y);
            }
            QCOMPARE(figure.notes.front().starts_with("Drawn about y."), axis == Axis::Y);
        }
    }

    void theMinimumSteelIsThatOfTheFrame() {
        const Comparison ductile = compared(shakenColumn("en1992-2004", SeismicFrame::Intermediate));
        VERIFY_CLOSE(ductile.cases[0].minimumSteel, 0.01 * 500.0 * 600.0, 1e-9);
        QVERIFY(hasNote(ductile, "comparison.ductile-steel"));
        const Comparison low = compared(shakenColumn("en1992-2004", SeismicFrame::Ordinary));
        VERIFY_CLOSE(low.cases[0].minimumSteel, 0.002 * 500.0 * 600.0, 1e-9);
        QVERIFY(!hasNote(low, "comparison.ductile-steel"));
    }

    void anEditionsCostNamesTheSeismicRuleThatChanged() {
        Column column = shakenColumn("aci318-14", SeismicFrame::Special);
        column.steel.fyk = 550.0;
        column.section.laps->share = 0.0;
        column.seismic.clearHeight = 2400.0; // 1.25·ld is 1312 mm
        const Comparison comparison = compareCodes(column, {{findCode("aci318-14"), findCode("aci318-19")}});
        const std::string cost = ui::editionCostText(comparison, false, {});
        VERIFY_CONTAINS(cost, "Only the older edition fails it on the seismic rule for materials.");
        VERIFY_CONTAINS(cost, "Only the newer edition fails it on the seismic rule for bond.");
    }

    void nbrIsDrawnAndExplainedWithItsSeismicStrengths() {
        const Comparison comparison = compared(shakenColumn("aci318-19", SeismicFrame::Ordinary));
        const Difference difference = explainDifference(comparison.cases[2], comparison.cases[0]);
        const auto strength = std::ranges::find(difference.contributions, "difference.strength",
                                                [](const Contribution& each) { return each.message.id; });
        VERIFY_CONTAINS(Wording().text(strength->message), "21.25 MPa"); // 0.85 · 30 / 1.2
        const ComparisonDiagram diagram = comparisonDiagram(comparison, Axis::X);
        const auto forceOf = [](const UltimateState& state) { return state.forces.n; };
        VERIFY_CLOSE(forceOf(std::ranges::min(diagram.envelopes[2].states, {}, forceOf)), -12.0 * 490.87 * 420.0, 1e-4);
    }
};

PRUMO_REGISTER_TEST(SeismicComparisonTest)

} // namespace prumo::testing

#include "seismic_comparison_test.moc"
