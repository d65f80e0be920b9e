#include "core/api/prumo.h"
#include "core/check/combination_check.h"
#include "core/formats/json.h"
#include "core/project/project_file.h"
#include "tests/core/check/random_columns.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 300 × 500, C30, four bars of 20 mm and ties of 8 at 150. With no axial force it takes a shear of 235.32 kN along y:
/// Vc0 = 0.6 × 1.4482 × 300 × 450 = 117.31 kN, and Vsw = 0.6702 × 405 × 434.8 = 118.01 kN.
Column tiedColumn(double shear) {
    Section section = perimeterSection(300, 500, 2, 2, 20, 50);
    section.ties = Ties{8.0, 150.0};
    Column column = bracedColumn(section, 3000, Method::Section, {0.0, 20.0, 20.0});
    column.loads[0].vy = shear * unit::kilonewton;
    return column;
}

/// "strength pass, detailing fail, …"
QString statusesOf(const Column& column) {
    QStringList words;
    for (const CheckResult& each : check(column).checks) {
        words << QString::fromStdString(std::string(each.id) + ' ' + std::string(namesOf(each.status).id));
    }
    return words.join(", ");
}

} // namespace

class ChecksTest final : public QObject {
    Q_OBJECT
private slots:
    void failuresWithoutAFindingAreCounted() {
        Column column = tiedColumn(50.0);
        const auto countsAfterAdding = [&](std::uint32_t id) {
            column.loads.push_back({.id = id, .name = "ULS " + std::to_string(id), .n = 4000e3 + 1e3 * id});
            const std::vector<Finding> findings = check(column).findings;
            const auto found =
                std::ranges::find_if(findings, [](const Finding& each) { return each.message.id == "strength.count"; });
            return found == findings.end() ? std::string() : Wording().text(found->message);
        };
        for (std::uint32_t id = 2; id <= 6; ++id) {
            QCOMPARE(countsAfterAdding(id), std::string());
        }
        VERIFY_CONTAINS(countsAfterAdding(7), "fails under 6 of the 7");
    }

    void eachCheckHasItsOwnStatus_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* expected, auto change) {
            Column column = tiedColumn(50.0);
            change(column);
            QTest::newRow(name) << column << QString(expected);
        };
        row("sound", "strength pass, detailing pass, shear pass", [](Column&) {});
        row("overloaded", "strength fail, detailing pass, shear pass", [](Column& c) { c.loads[0].n = 3500e3; });
        row("sheared", "strength pass, detailing pass, shear fail", [](Column& c) { c.loads[0].vy = 700e3; });
        row("sparse ties", "strength pass, detailing fail, shear pass",
            [](Column& c) { c.section.ties->spacing = 210.0; });
        row("no ties", "strength pass, detailing not-checked, shear not-checked",
            [](Column& c) { c.section.ties.reset(); });
        row("no bars", "strength fail, detailing not-checked, shear not-checked",
            [](Column& c) { c.section.bars.clear(); });
        row("no loads", "strength needs-input, detailing needs-input, shear needs-input",
            [](Column& c) { c.loads.clear(); });
        row("a sway frame with no storey", "strength needs-input, detailing needs-input, shear needs-input",
            [](Column& c) {
                c.method = Method::Auto;
                c.member->support.x = Support::Sway;
            });
        row("C15", "strength out-of-scope, detailing out-of-scope, shear out-of-scope",
            [](Column& c) { c.concrete.fck = 15.0; });
    }
    void eachCheckHasItsOwnStatus() {
        QFETCH(Column, column);
        QFETCH(QString, expected);
        QCOMPARE(statusesOf(column), expected);
    }

    void shearHasItsUtilisationAndDetailingNone() {
        const ColumnResult result = check(tiedColumn(0.4 * 235.32));
        QCOMPARE(result.checks[0].utilisation, result.utilisation);
        QVERIFY(!result.checks[1].utilisation);
        VERIFY_NEAR(result.checks[2].utilisation, 0.4, 1e-3);
    }

    void theChecksAgreeWithTheFindings() {
        Dice dice(1301);
        for (int i = 0; i < 150; ++i) {
            const ColumnResult result = check(anyLoadedColumn(dice, true), {.secondOpinion = false});
            const Severity worst = result.findings.empty() ? Severity::Note : result.findings.front().severity;
            QCOMPARE(result.verdict == Verdict::Pass, worst < Severity::Failure);
            QCOMPARE(result.verdict == Verdict::OutOfScope, worst == Severity::OutOfScope);
            for (const CheckResult& each : result.checks) {
                QVERIFY(each.status != CheckStatus::Pass || each.utilisation.value_or(0.0) <= 1.0 + 1e-9);
            }
        }
    }

    /// 400 × 400, C30, 1256.6 mm² of steel. NBR: 0.85 × 30/γc × 160 000 + 1256.6 × 420. EN: 30/γc × 160 000 + 1256.6 ×
    /// 400.
    void eachSituationHasItsSection_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<Situation>("situation");
        QTest::addColumn<double>("capacity");
        QTest::newRow("NBR, γc = 1.4") << "nbr6118-2023" << Situation::Persistent << 3442.1e3;
        QTest::newRow("NBR, γc = 1.2") << "nbr6118-2023" << Situation::Accidental << 3927.8e3;
        QTest::newRow("EN, γc = 1.5") << "en1992-2004" << Situation::Persistent << 3702.7e3;
        QTest::newRow("EN, γc = 1.2") << "en1992-2004" << Situation::Accidental << 4502.7e3;
    }
    void eachSituationHasItsSection() {
        QFETCH(QString, code);
        QFETCH(Situation, situation);
        QFETCH(double, capacity);
        const Column column = underCode(bracedColumn(perimeterSection(400, 400, 2, 2, 20), 3000, Method::Section, {}),
                                        code.toStdString());
        const Combination combination{.actions = {.n = 0.5 * capacity, .situation = situation}};
        VERIFY_NEAR(checkCombination(PreparedColumn(column), combination).utilisation, 0.5, 2e-4);
        VERIFY_NEAR(largestSectionRatio(column, std::span(&combination, 1)), 0.5, 2e-4);
    }

    void changingTheCode() {
        Column column = tiedColumn(0.0);
        column.method = Method::Coupled;
        column.options["gamma_c"] = 1.3;
        const auto changed = [&](OldMethod choices) {
            Column copy = column;
            changeCode(copy, *findCode("en1992-2004"), choices);
            return std::tuple(copy.code, copy.method, copy.options.size());
        };
        QVERIFY(changed(OldMethod::Kept) == std::tuple("en1992-2004", Method::Coupled, 0U));
        QVERIFY(changed(OldMethod::KeptIfOffered) == std::tuple("en1992-2004", Method::Auto, 0U));
        QVERIFY(changed(OldMethod::KeptWithinFamily) == std::tuple("en1992-2004", Method::Auto, 0U));

        // γc stays with NBR 6118 through a code that has none, and through a file.
        changeCode(column, *findCode("aci318-19"));
        changeCode(column, *findCode("en1992-2004"));
        QVERIFY(column.options.empty());
        column = parseProject(projectText({.columns = {column}})).project.columns.front();
        changeCode(column, *findCode("nbr6118-2014"));
        QVERIFY(column.options == (Options{{"gamma_c", 1.3}}));
    }

    void theLibraryListsValidatesAndPrints() {
        QCOMPARE(std::ranges::count(api::codes(), "aci318-19", [](const Code* code) { return code->info().id; }), 1);
        Column column = tiedColumn(700.0);
        QVERIFY(api::validate(column).empty());
        const Json json = parseJson(api::toJson(api::check(column)));
        QCOMPARE(json.find("verdict")->dumpOnOneLine(), R"("fail")");
        QCOMPARE(json.find("checks")->as<Json::Array>()->back().find("status")->dumpOnOneLine(), R"("fail")");

        column.concrete.fck = -30.0;
        column.options["gamma_c"] = 0.5;
        const std::vector<InputError> errors = api::validate(column);
        QCOMPARE(errors.size(), 2U);
        QCOMPARE(errors[0].place().field, "concrete.fck_mpa");
        QCOMPARE(errors[1].place().field, "options.gamma_c");
    }
};

PRUMO_REGISTER_TEST(ChecksTest)

} // namespace prumo::testing

#include "checks_test.moc"
