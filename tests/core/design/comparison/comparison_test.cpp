#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/comparison/comparison.h"
#include "core/design/comparison/differences.h"
#include "core/project/project_file.h"
#include "tests/support/kept_files.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

#include <set>

using namespace prumo;
using namespace prumo::testing;

namespace {

Comparison threeCodes(const Column& column, bool everyMethod = false) {
    return compareCodes(column,
                        {{findCode("aci318-19"), findCode("nbr6118-2023"), findCode("en1992-2004")}, everyMethod});
}

Column comparedColumn(Method method, const SimpleLoad& load) {
    return bracedColumn(perimeterSection(400.0, 400.0, 3, 3, 20.0), 3000.0, method, load);
}

} // namespace

class ComparisonTest final : public QObject {
    Q_OBJECT
private slots:
    void characteristicLoadsTakeEachCodesFactors() {
        Column column = comparedColumn(Method::Auto, {});
        column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 1000e3},
                        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 500e3}};
        const Comparison comparison = threeCodes(column);
        QVERIFY(!comparison.isPartial && comparison.notes.empty());
        QCOMPARE(comparison.cases[0].column.code, column.code);
        VERIFY_CLOSE(comparison.cases[0].result.governing()->response.n, 1.4 * 1500e3, 1e-9);
        VERIFY_CLOSE(comparison.cases[1].result.governing()->response.n, 1.2 * 1000e3 + 1.6 * 500e3, 1e-9);
        VERIFY_CLOSE(comparison.cases[2].result.governing()->response.n, 1.35 * 1000e3 + 1.5 * 500e3, 1e-9);
        VERIFY_CLOSE(comparison.cases[0].minimumSteel, 0.15 * 2100e3 * 1.15 / 500.0, 1e-9);
        VERIFY_CLOSE(comparison.cases[1].minimumSteel, 0.01 * 160e3, 1e-9);
    }
    void sharedFactoredLoadsMakeItPartial() { QVERIFY(threeCodes(comparedColumn(Method::Auto, {900.0})).isPartial); }
    void saysWhenDifferentLoadsGovern() { // ACI's φ is 0.65 in compression, and 0.9 in tension
        Column column = comparedColumn(Method::Section, {2500.0});
        QCOMPARE(threeCodes(column).notes.size(), 1U);
        column.loads.push_back({.id = 7, .n = -800e3});
        QCOMPARE(threeCodes(column).notes.back().id, "comparison.other-loads");
    }
    void anOptionStaysWithItsCode() {
        Column column = comparedColumn(Method::Stiffness, {900.0});
        column.options = {{"gamma_c", 1.2}, {"alpha_cc", 0.85}};
        const Comparison comparison = threeCodes(column);
        QVERIFY(comparison.cases[0].column == column);
        QVERIFY(comparison.cases[2].column.options == (Options{{"alpha_cc", 0.85}}));
        QCOMPARE(comparison.notes.back().id, "comparison.options");
    }
    void everyMethodComesOnceAndAgreesWithCheck() {
        const Comparison comparison = threeCodes(comparedColumn(Method::Auto, {900.0, 50.0, 20.0}), true);
        std::set<std::pair<const Code*, Method>> seen;
        for (const ComparedCase& compared : comparison.cases) {
            QVERIFY(seen.emplace(compared.result.code, compared.result.method).second);
            QCOMPARE(compared.result.utilisation, check(compared.column).utilisation);
        }
        QVERIFY(seen.size() >= 7 && seen.contains({findCode("en1992-2004"), Method::Stiffness}));
    }
    void inPureTensionOnlyTheSteelsFactorDiffers() {
        Comparison comparison = threeCodes(comparedColumn(Method::Section, {-500.0}));
        const Difference difference = explainDifference(comparison.cases[1], comparison.cases[0]);
        const double nominal = 500e3 / (8.0 * circleArea(20.0) * 500.0);
        QCOMPARE(difference.contributions.front().message.id, "difference.strength");
        VERIFY_NEAR(difference.contributions.front().change, nominal * (1.0 / 0.9 - 1.15), 1e-5);
        VERIFY_NEAR(difference.contributions.at(1).change, 0.0, 1e-6);
        findRequiredSteel(comparison);
        VERIFY_CLOSE(comparison.cases[0].requiredSteel, 500e3 * 1.15 / 500.0, 2e-3);
        VERIFY_CLOSE(comparison.cases[1].requiredSteel, 500e3 / 0.9 / 500.0, 2e-3);
    }
    void twoMethodsOfOneCodeDifferInSecondOrderAlone() {
        Column column = comparedColumn(Method::Curvature, {1500.0, 120.0, 120.0});
        column.member->typedEffectiveLength.x = 8000.0;
        const Comparison comparison = compareCodes(column, {{&codeOf(column)}, true});
        const Difference difference = explainDifference(comparison.cases[1], comparison.cases[0]);
        QCOMPARE(difference.contributions.front().message.id, "difference.second-order");
        QVERIFY(std::abs(difference.contributions.front().change) > 0.01);
        VERIFY_NEAR(difference.contributions.at(1).change, 0.0, 1e-4);
    }
    void theWeakPlaneGovernsWhereNoSectionDoes() {
        const Project trials = readProject(trialFile("brazilian-columns.prumo")).project;
        const Comparison buckling = threeCodes(trials.columns.at(1)); // 14 cm along x
        QVERIFY(!buckling.cases.at(1).result.sectionUtilisation);
        QCOMPARE(buckling.cases.at(1).governingAxis(), Axis::Y);
        const Comparison wall = threeCodes(trials.columns.at(2)); // its strips bend across its thickness, along x
        QVERIFY(wall.cases.at(0).result.governing()->governingStrip);
        QCOMPARE(wall.governingAxis(), Axis::Y);
    }
    void theTextQuotesTheTablesNumbers() {
        const std::map<std::string_view, std::string_view> rowOf{{"difference.loads", "m_first_order_knm"},
                                                                 {"difference.imperfection", "m_imperfection_knm"},
                                                                 {"difference.second-order", "m_second_order_knm"}};
        int quoted = 0;
        for (const char* name : {"brazilian-columns.prumo", "european-columns.prumo"}) {
            for (const Column& column : readProject(trialFile(name)).project.columns) {
                const Comparison comparison = threeCodes(column);
                for (const auto& [change, message, axis] :
                     explainDifference(comparison.cases[2], comparison.cases[0]).contributions) {
                    if (!axis) {
                        continue;
                    }
                    const auto row = std::ranges::find(comparisonFields(), rowOf.at(message.id), &ComparisonField::key);
                    for (const auto& [argument, index] : {std::pair("m", 2), std::pair("otherM", 0)}) {
                        const auto said = std::ranges::find(message.arguments, argument, &Argument::name);
                        QCOMPARE(std::get<Quantity>(said->value).value, row->value(comparison.cases[index], *axis));
                        ++quoted;
                    }
                }
            }
        }
        QVERIFY(quoted >= 30);
    }
    void contributionsAddUp() {
        Dice dice(3);
        int explained = 0;
        for (int trial = 0; trial < 60; ++trial) {
            const auto moment = [&] { return dice.between(-30.0, 30.0); };
            const Comparison comparison =
                threeCodes(bracedColumn(dice.rectangle(false), dice.between(2000.0, 4500.0), Method::Auto,
                                        {dice.between(-100.0, 900.0), moment(), moment(), moment(), moment()}));
            for (const ComparedCase& compared : comparison.cases) {
                const std::optional<double> own = compared.result.sectionUtilisation;
                const std::optional<double> base = comparison.cases[0].result.sectionUtilisation;
                double sum = 0.0;
                for (const Contribution& each : explainDifference(compared, comparison.cases[0]).contributions) {
                    sum += each.change;
                    QVERIFY(&compared != &comparison.cases[0] || std::abs(each.change) < 1e-3);
                }
                VERIFY_NEAR(sum, own && base ? *own - *base : 0.0, 1e-9);
                explained += own && base ? 1 : 0;
            }
        }
        QVERIFY(explained > 150);
    }
};

PRUMO_REGISTER_TEST(ComparisonTest)
#include "comparison_test.moc"
