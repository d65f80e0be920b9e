#include "core/check/assumptions.h"
#include "core/design/group_design.h"
#include "core/output/design_table.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/core/check/random_columns.h"
#include "tests/core/codes/checked_columns.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

/// The column with one worse value, stated by hand. Empty where it has no such unstated input.
std::optional<Column> withWorseStated(Column column, std::string_view key) {
    const Column before = column;
    for (Load& load : column.loads) {
        if (key == "category" && load.kind == LoadKind::Live && !load.category) {
            load.category = LiveCategory::Storage;
        }
        if (key == "sustained_ratio" && load.kind == LoadKind::Design && !load.sustainedRatio) {
            load.sustainedRatio = 0.8;
        }
    }
    if (key == "creep_coefficient" && !column.concrete.statesUsualCreep) {
        column.concrete.creepCoefficient = 3.0;
    }
    if (key == "alpha_cc" && column.code == "en1992-2004") {
        column.options.emplace("alpha_cc", 0.85);
    }
    return column == before ? std::nullopt : std::optional(column);
}

/// Most of its values are unstated, and its loads are scaled to somewhere below its limit.
Column anyColumnWithGaps(Dice& dice) {
    Column column = anyUnloadedColumn(dice, dice.chance(0.3));
    column.member->stretchTo(column.member->length * dice.between(1.0, 1.6));
    column.concrete.statesUsualCreep = dice.chance(0.2);
    if (dice.chance(0.5)) {
        addAnyLoad(dice, column, LoadKind::Design, 0.5);
    } else {
        for (const LoadKind kind :
             {LoadKind::Permanent, LoadKind::Live, dice.chance(0.5) ? LoadKind::Wind : LoadKind::Live}) {
            Load& load = addAnyLoad(dice, column, kind, 0.2);
            load.category = dice.chance(0.75) ? std::nullopt : load.category;
        }
    }
    const double aim = dice.chance(0.8) ? dice.between(0.88, 1.0) : dice.between(0.4, 0.88);
    return withLoadsTimes(column, aim / check(column, verdictAlone).utilisation.value_or(1.0));
}

Column trialColumn(std::string_view file, std::size_t row) {
    return readProject(trialFile(file)).project.columns.at(row);
}

} // namespace

class AssumptionsTest final : public QObject {
    Q_OBJECT
private slots:
    /// By hand, δ reaches 1.4 at 2293.9 kN with βdns = 0.6, at 2039 kN with 0.8, and at 1835 kN with 1.
    void aLoadNamedAsPermanentIsTriedAsLastingWhole() {
        Column column = underCode(bracedColumn(perimeterSection(400, 600, 3, 4, 28, 60), 4700, Method::Auto, {1950.0}),
                                  "aci318-19");
        column.concrete.fck = 40.0;
        column.loads[0].sustainedRatio.reset();
        column.loads[0].name = "1.2D+1.6L";
        QVERIFY(check(column).verdict == Verdict::Pass && check(column).assumptions.empty());
        column.loads[0].name = "1.4D";
        const Assumption found = check(column).assumptions.at(0);
        QVERIFY(found.key == "sustained_ratio" && found.tried == OptionValue(1.0));
        state(column, found, Settled::AsTried);
        QCOMPARE(check(column).verdict, Verdict::Fail);
    }

    void theFactorInFireIsTried_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<FireMethod>("method");
        QTest::addColumn<double>("sustained");
        QTest::addColumn<double>("tried");
        QTest::newRow("NBR") << "nbr6118-2023" << FireMethod::Tabulated << 0.6 << 1.2 / 1.4;
        QTest::newRow("EN") << "en1992-2004" << FireMethod::Tabulated << 0.6 << 1.0 / 1.35;
        QTest::newRow("EN, advanced") << "en1992-2004" << FireMethod::Advanced << 0.6 << 1.0 / 1.35;
        QTest::newRow("more is stated to last") << "en1992-2004" << FireMethod::Tabulated << 0.9 << 0.9;
    }
    void theFactorInFireIsTried() {
        QFETCH(const QString, code);
        QFETCH(const FireMethod, method);
        QFETCH(const double, sustained);
        QFETCH(const double, tried);
        Column column = underCode(bracedColumn(perimeterSection(300, 300, 3, 3, 16, 45), 3000, Method::Auto, {1200.0}),
                                  code.toStdString());
        column.loads[0].sustainedRatio = sustained;
        column.fire = Fire{.required = 30.0, .method = method};
        const auto ofFire = [&] {
            std::vector<Assumption> found = check(column).assumptions;
            std::erase_if(found, [](const Assumption& each) { return each.key != "design_load_factor"; });
            return found;
        };
        QVERIFY(ofFire().empty());
        column.fire->required = check(column).fire->resistance.value() - 1.0;
        const Assumption found = ofFire().at(0);
        VERIFY_NEAR(std::get<double>(found.tried), tried, 1e-3);
        state(column, found, Settled::AsAssumed);
        QVERIFY(check(column).verdict == Verdict::Pass && ofFire().empty());
        state(column, found, Settled::AsTried);
        QCOMPARE(check(column).verdict, Verdict::Fail);
    }

    void aBrokenRuleIsNamed() {
        const ColumnResult result = check(readProject(trialFile("us-columns.prumo")).project.columns.front());
        VERIFY_CONTAINS(Wording{}.text(result.assumptions.at(0).finding), "breaks a rule of the code (§ 6.2.5.3).");
    }

    /// Its loads partly cancel, so a factor of 1.5 for 1.05 more than doubles a combination's utilisation.
    void aMildCombinationCanComeToGovern() {
        const Column column = readProject(faultFile("columns/cancelling-loads.prumo")).project.columns.front();
        const ColumnResult stated = check(withWorseStated(column, "category").value(), verdictAlone);
        VERIFY_NEAR(check(column).assumptions.at(0).utilisation, stated.utilisation.value(), 1e-3);
    }

    void oneIsReportedExactlyWhenStatingItFails() {
        Dice dice(14);
        std::map<std::string_view, int> reported;
        int passed = 0;
        for (int i = 0; i < sweepSize(1000); ++i) {
            const Column column = anyColumnWithGaps(dice);
            const ColumnResult result = check(column, {.secondOpinion = false});
            if (result.verdict != Verdict::Pass) {
                QVERIFY(result.assumptions.empty());
                continue;
            }
            ++passed;
            for (const std::string_view key : {"category", "alpha_cc", "creep_coefficient", "sustained_ratio"}) {
                const std::optional<Column> worse = withWorseStated(column, key);
                const ColumnResult stated = worse ? check(*worse, verdictAlone) : result;
                const auto found = std::ranges::find(result.assumptions, key, &Assumption::key);
                const QByteArray which = QByteArray::number(i) + ' ' + key.data();
                if (key == "category" && found != result.assumptions.end() && found->loads.size() == 1) {
                    ++reported[key];
                    continue; // one load by itself, which is tried below
                }
                QVERIFY2((found != result.assumptions.end()) == (stated.verdict != Verdict::Pass), which);
                if (found != result.assumptions.end()) {
                    ++reported[key];
                    VERIFY_NEAR(found->utilisation.value_or(0.0), stated.utilisation.value_or(0.0), 1e-3);
                }
            }
            for (std::size_t load = 0; load < column.loads.size(); ++load) { // and each live load by itself
                if (column.loads[load].kind != LoadKind::Live || column.loads[load].category) {
                    continue;
                }
                Column worse = column;
                worse.loads[load].category = LiveCategory::Storage;
                const ColumnResult stated = check(worse, verdictAlone);
                const auto found = std::ranges::find(result.assumptions, std::vector{load}, &Assumption::loads);
                QVERIFY2((found != result.assumptions.end()) == (stated.verdict != Verdict::Pass),
                         QByteArray::number(i));
                if (found != result.assumptions.end()) {
                    VERIFY_NEAR(found->utilisation.value_or(0.0), stated.utilisation.value_or(0.0), 1e-3);
                }
            }
        }
        QVERIFY2(passed > 150, QByteArray::number(passed));
        for (const char* key : {"category", "alpha_cc", "creep_coefficient", "sustained_ratio"}) {
            QVERIFY2(reported[key] >= 3, key);
        }
    }

    void theTrialsRestOnTheirDefaults_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("row");
        QTest::addColumn<QString>("key");
        QTest::addColumn<double>("passes");
        QTest::newRow("a crane as residential") << "brazilian-columns.prumo" << 4 << "category" << 0.97;
        QTest::newRow("a British column") << "european-columns.prumo" << 0 << "alpha_cc" << 0.95;
    }
    void theTrialsRestOnTheirDefaults() {
        QFETCH(QString, file);
        QFETCH(int, row);
        QFETCH(QString, key);
        QFETCH(double, passes);
        const Column column = trialColumn(file.toStdString(), row);
        const ColumnResult result = check(column);
        QCOMPARE(result.verdict, Verdict::Pass);
        VERIFY_NEAR(result.utilisation, passes, 0.005);
        QCOMPARE(result.assumptions.size(), 1U);
        const Assumption& assumption = result.assumptions.front();
        QCOMPARE(assumption.key, key.toStdString());
        VERIFY_NEAR(assumption.utilisation, 1.05, 0.005);
        QVERIFY(result.findings.front() == (Finding{Severity::Warning, "", assumption.finding}));

        for (const auto& [settled, verdict] :
             {std::pair(Settled::AsAssumed, Verdict::Pass), std::pair(Settled::AsTried, Verdict::Fail)}) {
            Column stated = column;
            state(stated, assumption, settled);
            const ColumnResult after = check(parseProject(projectText({.columns = {stated}})).project.columns.front());
            QCOMPARE(after.verdict, verdict);
            QVERIFY(!raises(after, "assumption"));
        }
    }

    void theFileTellsAStatedDefault() {
        Column column = stackedColumn("P1", "1", 500.0);
        QVERIFY(projectText({.columns = {column}}).find("creep_coefficient") == std::string::npos);
        state(column, {.key = "creep_coefficient", .assumed = 2.0}, Settled::AsAssumed);
        const std::string text = projectText({.columns = {column}});
        VERIFY_CONTAINS(text, R"("creep_coefficient": 2)");
        QVERIFY(parseProject(text).project.columns.front().concrete.statesUsualCreep);
    }

    void aDesignLoadNamedLikeACaseIsAlwaysOne() {
        Column column = stackedColumn("P1", "1", 500.0);
        column.loads.front().name = "Dead";
        const ColumnResult result = check(column);
        QCOMPARE(result.assumptions.size(), 1U);
        QVERIFY(result.assumptions.front().tried == OptionValue(std::string("permanent")));
        VERIFY_CLOSE(result.assumptions.front().utilisation, 1.4 * result.utilisation.value(), 1e-3);
        QCOMPARE(std::ranges::count(result.findings, Severity::Warning, &Finding::severity), 1);
    }

    void designSaysWhatAGroupRestsOn() {
        const Column heavy = trialColumn("european-columns.prumo", 0);
        Column light = withLoadsTimes(heavy, 0.3);
        light.name = "Light";
        const Design design = designGroup(std::array{light, heavy}, {.mostProposals = 3});
        const Proposal& lightest = design.proposals.at(0);
        QCOMPARE(check(withGroupSection(heavy, lightest.column.section)).assumptions.back().key, "alpha_cc");
        VERIFY_CONTAINS(proposalRemarks(lightest, {}).front(), heavy.name);
        const DataTable table = proposalTable(design, {});
        VERIFY_CONTAINS(table.text(0, table.columns.size() - 1, {}), "αcc = 1");
    }
};

PRUMO_REGISTER_TEST(AssumptionsTest)
#include "assumptions_test.moc"
