#include "core/base/wording.h"
#include "core/codes/registry/registry.h"
#include "core/design/comparison/edition_cost.h"
#include "core/design/required_steel.h"
#include "core/output/design_table.h"
#include "tests/support/gravity_column.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class EditionCostTest final : public QObject {
    Q_OBJECT

    static std::vector<std::string_view> idsOf(const std::vector<const Code*>& codes) {
        std::vector<std::string_view> ids;
        std::ranges::transform(codes, std::back_inserter(ids), [](const Code* code) { return code->info().id; });
        return ids;
    }

    static ComparedCase caseOf(const char* code, double utilisation, std::optional<double> steel) {
        ComparedCase compared{.column = {.code = code}, .minimumSteel = 1000.0, .requiredSteel = steel};
        compared.result.code = findCode(code);
        compared.result.utilisation = utilisation;
        compared.result.verdict = utilisation > 1.0 ? Verdict::Fail : Verdict::Pass;
        return compared;
    }

    static std::string costOf(std::vector<ComparedCase> cases) {
        std::string text;
        for (const Message& sentence : editionCost({std::move(cases)}, true)) {
            text += Wording().text(sentence);
        }
        return text;
    }

private slots:
    void aColumnIsComparedWithItsContemporaries() {
        using Ids = std::vector<std::string_view>;
        QCOMPARE(idsOf(usualCodes({.code = "nbr6118-2014"})), (Ids{"nbr6118-2014", "aci318-19", "en1992-2004"}));
        QCOMPARE(idsOf(usualCodes({.code = "aci318-25"})), (Ids{"aci318-25", "nbr6118-2026", "en1992-2023"}));
        QCOMPARE(idsOf(editionsOf({.code = "aci318-19"})), (Ids{"aci318-25", "aci318-19", "aci318-14"}));
    }

    void theSteelThatIsNeededKeepsAcisLimit() {
        Column column = gravityColumn();
        column.code = "aci318-19";
        column.loads = {{.id = 1, .name = "U", .n = 800e3}};
        // δ = 1.4 needs Pc = 3733 kN, so EI = 1.8157e13 and Ise = 9.034e7 mm⁴, which is 2/3 of the steel at 160 mm.
        const RequiredSteel steel = requiredSteel(column);
        QVERIFY(steel.limitAsksMore());
        VERIFY_CLOSE(steel.forSecondOrderLimit, 5293.0, 2e-3);
        VERIFY_CONTAINS(describeSteel(column, steel, {}), "limit on second-order effects asks for 529");
        Comparison comparison = compareCodes(column, {editionsOf(column)});
        findRequiredSteel(comparison);
        VERIFY_CONTAINS(costOf(comparison.cases), "stays at 529");

        column.options["aci_stiffness"] = std::string("a"); // which takes no steel into account
        QVERIFY(std::isinf(requiredSteel(column).forSecondOrderLimit));
        QCOMPARE(requiredSteel(gravityColumn()).forSecondOrderLimit, 0.0);
    }

    void theSentenceGoesFromTheOlderToTheNewest() {
        const ComparedCase newest = caseOf("aci318-25", 1.03, 2200.0);
        const ComparedCase older = caseOf("aci318-19", 0.97, 2000.0);
        const std::string rises =
            "From ACI 318-19 to ACI 318-25, the utilisation goes from 0.97 to 1.03."
            "The steel that it needs rises by 10 %, from 2000 mm² to 2200 mm².It no longer passes.";
        QCOMPARE(costOf({older, newest, caseOf("aci318-14", 0.5, 0.0)}), rises);
        QCOMPARE(costOf({newest, older, caseOf("aci318-14", 0.5, 0.0)}), rises);
        QCOMPARE(costOf({caseOf("aci318-19", 0.5, 0.0), caseOf("aci318-25", 0.5, 300.0)}),
                 "From ACI 318-19 to ACI 318-25, the utilisation stays at 0.50.The steel that it needs stays at the "
                 "minimum, 1000 mm².");
        QVERIFY(costOf({older, caseOf("aci318-25", 3.0, std::nullopt)}).find("Under ACI 318-25, no amount") !=
                std::string::npos);
        QCOMPARE(costOf({older, caseOf("en1992-2023", 0.5, 0.0)}), "");
    }

    void anEditionThatLacksTheMethodTakesItsAutomaticOne() {
        Column column = gravityColumn();
        column.code = "en1992-2004";
        column.method = Method::Stiffness;
        const Comparison comparison = compareCodes(column, {editionsOf(column)});
        QCOMPARE(comparison.cases.at(0).result.method, Method::Stiffness);
        QVERIFY(comparison.cases.at(1).result.utilisation && comparison.cases.at(1).column.method == Method::Auto);
    }
};

PRUMO_REGISTER_TEST(EditionCostTest)

} // namespace prumo::testing

#include "edition_cost_test.moc"
