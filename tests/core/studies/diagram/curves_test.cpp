#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/comparison/differences.h"
#include "core/mechanics/section_ratio.h"
#include "core/output/diagram_tables.h"
#include "core/output/result_tables.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

PlaneDiagram governingPlane(const Column& column, DiagramSettings settings = {}) {
    const ColumnResult result = check(column);
    settings.loadedSide = settings.principalAxes = true;
    return planeDiagram(column, result, result.governing()->criticalPlane(), settings);
}

std::optional<double> valueNamed(const PlaneDiagram& diagram, std::string_view symbol) {
    const auto found = std::ranges::find(diagram.values, symbol, &KeyValue::symbol);
    return found == diagram.values.end() ? std::nullopt : std::optional(found->value.value);
}

} // namespace

class CurvesTest final : public QObject {
    Q_OBJECT
private slots:
    void designCurvesTakeTheMinimumEccentricity() {
        const Column column = trialColumns("brazilian-columns").front(); // b = 200, e1 = 12 mm
        const PlaneDiagram diagram = governingPlane(column);
        QCOMPARE(diagram.axis, Axis::Y);
        const Forces linear = diagram.curves.front().points.back();
        VERIFY_CLOSE(std::abs(linear.my) / linear.n, 15.0 + 0.03 * 200.0, 1e-6);
        const double n = 1.4 * 931.6e3 + 0.7 * 274.6e3 + 1.4 * 117.7e3;
        VERIFY_CLOSE(valueNamed(diagram, "N_d"), n, 1e-3);
        VERIFY_CLOSE(valueNamed(diagram, "M_{1d,min}"), 21.0 * n, 1e-3);
        QCOMPARE(valueNamed(diagram, "γ_n"), 1.0);
        QCOMPARE(valueNamed(diagram, "α_b"), 1.0);
        VERIFY_CLOSE(diagram.curves.front().ratio, n / linear.n, 1e-3);

        const Forces unfactored =
            governingPlane(column, {.strengths = Strengths::Unfactored}).curves.front().points.back();
        VERIFY_NEAR(std::abs(unfactored.my) / unfactored.n, 12.0, 0.1);
    }

    void aCurveWithNbrsNameNeverShowsMoreThanNbrAllows() {
        Dice dice(15);
        for (int trial = 0; trial < 90; ++trial) {
            Column column =
                bracedColumn(dice.rectangle(trial % 4 != 0), dice.between(1500.0, 5000.0), Method::Auto, {100.0});
            column.code = std::array{"nbr6118-2023", "aci318-19", "en1992-2004"}.at(trial % 3);
            column.member->support.x = trial % 5 == 0 ? Support::Cantilever : Support::Braced;
            const double eccentricity = dice.between(-1.0, 1.0) * (trial % 2 == 0 ? 10.0 : 200.0);
            column.loads.front().moments.x = {100e3 * eccentricity, 100e3 * eccentricity};
            const ColumnResult result = check(column);
            const PlaneDiagram diagram = planeDiagram(column, result, Axis::X, {.otherMethods = OtherMethods::None});
            column.code = "nbr6118-2023";
            for (const auto& [index, method] : {std::pair(2, Method::Curvature), std::pair(3, Method::Stiffness)}) {
                const double n = 100e3 / diagram.curves.at(index).ratio.value();
                column.method = method;
                const PreparedColumn byNbr(column);
                const MemberResponse response =
                    byNbr.respond({.n = n, .moments = {{n * eccentricity, n * eccentricity}, {}}});
                const Forces inPlane{response.n, response.planes.x.sense * response.planes.x.total.value()};
                QVERIFY2(sectionRatio(byNbr.section(), inPlane).value < 1.002, qPrintable(QString::number(trial)));
            }
        }
    }

    void aWallsStripsBoundTheCurvesWithNbrsName() {
        const Column wall = trialColumns("brazilian-columns").at(2);
        VERIFY_CLOSE(governingPlane(wall).curves.at(2).ratio, check(wall).utilisation.value(), 1e-3);
    }

    void theMagnifiersCurveStopsAtItsLimit() {
        Column column = trialColumns("brazilian-columns").front();
        changeCode(column, *findCode("aci318-19"));
        const PlaneDiagram diagram = governingPlane(column);
        const MethodCurve& own = diagram.methods.front();
        QVERIFY(own.cutShort);
        VERIFY_CLOSE(std::abs(own.points.back().my), 1.4 * 21.0 * own.points.back().n, 2e-3);
        QVERIFY(valueNamed(diagram, "P_c") && valueNamed(diagram, "δ") > 1.4 && valueNamed(diagram, "φ"));
    }

    void aLoadThatOnlyBreaksTheMagnifiersLimitIsDrawnFailingInItsPlane() {
        const PlaneDiagram diagram = governingPlane(trialColumns("us-columns").at(2)); // δ = 1.5 about y
        QCOMPARE(diagram.axis, Axis::Y);
        QVERIFY(diagram.shownLoad()->utilisation < 1.0 && !diagram.shownLoad()->stands);
    }

    void theTablesMarkALoadThatOnlyBreaksTheMagnifiersLimit() {
        const Column column = trialColumns("us-columns").at(2);
        const ColumnResult result = check(column);
        QCOMPARE(loadCapacityTable(result, governingPlane(column).section).rows.front().tone, Tone::Bad);
        const DataTable table = combinationTable(result);
        const std::size_t row = result.governingCombination.value();
        QCOMPARE(table.rows.at(row).cells[table.indexOf("utilisation")].tone, Tone::Bad);
        QCOMPARE(table.text(row, table.indexOf("standing"), {}), "past the method's limit");
    }

    void theCapacitiesOfAWallSayThatAStripGoverns() {
        const Column wall = trialColumns("brazilian-columns").at(2);
        QVERIFY(
            loadCapacityTable(check(wall), governingPlane(wall).section).text(0, 0, {}).ends_with("a strip governs"));
    }

    void everyMethodsCurveEndsWhereItsCheckDoes() {
        for (const char* project : {"brazilian-columns", "european-columns"}) {
            for (Column column : trialColumns(project)) {
                const std::size_t shown = check(column).governingCombination.value();
                for (const MethodCurve& curve : governingPlane(column, {.otherMethods = OtherMethods::All}).methods) {
                    column.method = curve.method;
                    const ColumnResult result = check(column);
                    VERIFY_CLOSE(curve.ratio, result.combinations.at(shown).utilisation.value(), 1e-3);
                    QCOMPARE(curve.outOfScope.has_value(), result.verdict == Verdict::OutOfScope);
                }
            }
        }
    }

    void curvesOutsideTheirScopeAreNeverTheMostConservative() {
        const PlaneDiagram diagram = governingPlane(trialColumns("brazilian-columns").back()); // λ = 120
        QVERIFY(diagram.curves.at(2).outOfScope && diagram.curves.at(3).outOfScope);
        const Wording english;
        QCOMPARE(curveTable(diagram, english).text(4, 2, english), "out of scope");
        QVERIFY(!english.text(mostConservative(diagram).value()).ends_with("(NBR)"));
    }

    /// 16 in square, with four #9 at 2.5 in from each of two faces. At εt = 0.005, φPn = 0.9·(275.4 + 159.2 − 240) kip.
    void aciControlPointsAgreeWithHandCalculation() {
        constexpr double inch = 25.4;
        constexpr double kip = 4448.222;
        Column column{.code = "aci318-14",
                      .method = Method::Section,
                      .section = {Rectangle{16 * inch, 16 * inch}},
                      .concrete = {.fck = 5 * 6.894757},
                      .steel = {.fyk = 60 * 6.894757, .modulus = 29000 * 6.894757},
                      .loads = {{.name = "U", .n = 1e6, .moments = {{1e7, 1e7}, {}}}},
                      .options = {{"aci_constants", std::string("inch-pound")}}};
        for (const double x : {-5.5, -1.83, 1.83, 5.5}) {
            for (const double y : {-5.5, 5.5}) {
                column.section.bars.push_back({x * inch, y * inch, 1.128 * inch, inch * inch});
            }
        }
        const DataTable table = controlPointTable(governingPlane(column));
        const auto at = [&](std::size_t row, std::string_view key) {
            return std::get<double>(table.rows.at(row).cells[table.indexOf(key)].value);
        };
        QCOMPARE(table.rows.size(), 7U);
        VERIFY_CLOSE(at(0, "n"), 797.7 * kip, 2e-3);
        const std::array<std::array<double, 4>, 4> byHand{{{622.3, 169.86, 13.50, 0.65},
                                                           {421.9, 220.05, 10.04, 0.65},
                                                           {270.9, 250.77, 7.99, 0.65},
                                                           {175.1, 288.06, 5.06, 0.9}}};
        for (std::size_t row = 1; row <= byHand.size(); ++row) {
            const auto [n, m, c, phi] = byHand[row - 1];
            VERIFY_CLOSE(at(row, "n"), n * kip, 5e-3);
            VERIFY_CLOSE(at(row, "m"), m * kip * 12 * inch, 5e-3);
            VERIFY_CLOSE(at(row, "neutral_axis"), c * inch, 2e-3);
            VERIFY_NEAR(at(row, "phi"), phi, 1e-3);
        }
        VERIFY_NEAR(at(4, "bar_strain"), 0.005, 1e-6);
        VERIFY_CLOSE(at(5, "m"), 213.96 * kip * 12 * inch, 5e-3);
        VERIFY_CLOSE(at(6, "n"), -432.0 * kip, 1e-3);
    }

    void nbrsDomainsMeetWhereTheCodeSays() {
        const DataTable table = controlPointTable(governingPlane(trialColumns("brazilian-columns").front()));
        const auto row = std::ranges::find(table.rows, "Domains 2 and 3 meet",
                                           [](const DataRow& each) { return textOf(each.cells[0], {}); });
        const double d = 200.0 - 30.0 - 5.0 - 8.0;
        VERIFY_CLOSE(std::get<double>(row->cells[table.indexOf("neutral_axis")].value), 3.5 / 13.5 * d, 2e-3);
    }

    void theComparisonNamesItsMainCause() {
        const Column column = trialColumns("brazilian-columns").front();
        const std::string sentence = Wording().text(mainDifference(compareCodes(column, {usualCodes(column)})).value());
        QVERIFY2(sentence.starts_with("ACI 318") && sentence.ends_with("larger second-order moments."),
                 sentence.c_str());
    }
};

PRUMO_REGISTER_TEST(CurvesTest)
#include "curves_test.moc"
