#include "core/codes/registry/working.h"
#include "core/design/bar_schedule.h"
#include "core/design/proposals.h"
#include "core/mechanics/ultimate_section.h"
#include "tests/core/codes/checked_columns.h"
#include "tests/support/trials.h"

namespace prumo::testing {
namespace {

/// A web 300 wide, with two legs of 10 mm.
Column shearedBeam(std::string_view code, double depth, double spacing, double shear) {
    Column column =
        underCode(bracedColumn(perimeterSection(300, depth + 50, 2, 2, 20, 50), 3000, Method::Section, {}), code);
    column.section.ties = Ties{.diameter = 10.0, .spacing = spacing};
    column.loads.front().vy = shear;
    return column;
}

double shearUtilisation(const Column& column) {
    const ColumnResult result = check(column);
    return std::ranges::find(result.checks, "shear", &CheckResult::id)->utilisation.value();
}

Column officeColumn(std::string_view code, const Options& options) {
    Column column = underCode(bracedColumn(perimeterSection(400, 400, 3, 3, 20, 50), 3000, Method::Section, {}), code);
    column.options = options;
    column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 800e3},
                    {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 300e3, .category = LiveCategory::Office},
                    {.id = 3, .name = "S", .kind = LoadKind::Snow, .n = 100e3}};
    return column;
}

std::pair<double, double> forceRange(const Column& column) {
    const auto [least, most] =
        std::ranges::minmax(codeOf(column).combine(column), {}, [](const Combination& each) { return each.actions.n; });
    return {least.actions.n / 1e3, most.actions.n / 1e3};
}

Options::value_type chosen(const char* key, const char* word) {
    return {key, std::string(word)};
}

bool isWhole(double value) {
    return std::abs(value - std::round(value)) < 1e-9;
}

} // namespace

/// Expected values are published ones, or worked by hand from the rule.
class EditionsTest final : public QObject {
    Q_OBJECT
private slots:
    void nbr2026HasTheNumbersOf2023() {
        for (Column column : trialColumns("brazilian-columns")) {
            const std::optional<double> before = check(column, verdictAlone).utilisation;
            column.code = "nbr6118-2026";
            QCOMPARE(check(column, verdictAlone).utilisation, before);
        }
        Column coupled = shearedBeam("nbr6118-2026", 400, 100, 0);
        coupled.section.laps = Laps{.share = 0.0};
        QCOMPARE(severityOf(coupled, "nbr.couplers"), Severity::Note);
    }

    void shearModels() {
        VERIFY_NEAR(shearUtilisation(shearedBeam("nbr6118-2026", 400, 100, 350.1e3)), 1.0, 1e-3);
        Column column = shearedBeam("nbr6118-2014", 400, 100, 446.2e3);
        column.options = {chosen("nbr_shear_model", "II")};
        VERIFY_NEAR(shearUtilisation(column), 1.0, 1e-3);
        VERIFY_NEAR(tracedValue(column, "nbr.cot-theta", Axis::X).value(), std::sqrt(3.0), 1e-9);
        // Ties at 50 give Vsw = 492 kN at 45°, so struts and ties meet at cot θ = 1.22 with 599 kN.
        column.section.ties->spacing = 50.0;
        column.loads.front().vy = 599e3;
        VERIFY_NEAR(shearUtilisation(column), 1.0, 4e-3);
        VERIFY_NEAR(shearUtilisation(shearedBeam("en1992-2023", 550, 125, 517.8e3)), 1.0, 1e-3);
        VERIFY_NEAR(shearUtilisation(shearedBeam("en1992-2004", 550, 125, 592.3e3)), 1.0, 1e-3);
    }

    void ukAnnexInShear() {
        Column column = shearedBeam("en1992-2004", 550, 125, 400e3);
        column.options = {chosen("en_annex", "uk")};
        column.concrete.fck = 70.0;
        VERIFY_NEAR(tracedValue(column, "en.nu", Axis::X).value(), 0.48, 1e-9); // that of C50
        column.loads.front().n = -10e3;
        VERIFY_NEAR(tracedValue(column, "en.cot-theta", Axis::X).value(), 1.0, 1e-9);
    }

    void en1990_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<Options>("options");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        QTest::newRow("6.10") << "en1992-2004" << Options{} << 800.0 << 1605.0;
        QTest::newRow("6.10a") << "en1992-2004" << Options{chosen("en_combination", "6.10ab")} << 800.0 << 1470.0;
        QTest::newRow("8.14") << "en1992-2023" << Options{chosen("en_combination", "6.10ab-permanent")} << 800.0
                              << 1443.0;
        QTest::newRow("CC3") << "en1992-2023" << Options{{"en_consequence_factor", 1.1}} << 800.0 << 1765.5;
        QTest::newRow("UK: 0.925 × 1080 + 450 + 75")
            << "en1992-2004" << Options{chosen("en_annex", "uk"), chosen("en_combination", "6.10ab")} << 800.0
            << 1524.0;
        QTest::newRow("NL: 0.89 × 1080 + 450") << "en1992-2004" << Options{chosen("en_annex", "nl")} << 720.0 << 1411.2;
        QTest::newRow("NL, typed over") << "en1992-2004"
                                        << Options{chosen("en_annex", "nl"),
                                                   {"en_psi0_live", 1.0},
                                                   {"gamma_g_favourable", 1.0}}
                                        << 800.0 << 1561.2;
        QTest::newRow("no annex in 2023") << "en1992-2023" << Options{chosen("en_annex", "nl")} << 800.0 << 1605.0;
    }

    void en1990() {
        QFETCH(QString, code);
        QFETCH(Options, options);
        QFETCH(double, least);
        QFETCH(double, most);
        const auto [low, high] = forceRange(officeColumn(code.toStdString(), options));
        VERIFY_NEAR(low, least, 1e-6);
        VERIFY_NEAR(high, most, 1e-6);
    }

    void annexesSayWhatTheyLeaveOpen() {
        Column column = officeColumn("en1992-2004", {chosen("en_annex", "es")});
        QVERIFY(leavesUnchecked(column, "national-durability"));
        QCOMPARE(severityOf(column, "en.annex"), Severity::Note);
        VERIFY_NEAR(codeOf(column).minimumSteel(column, 4000e3), 1000.0, 1e-9); // fyd is held to 400
        VERIFY_NEAR(codeOf(column).minimumSteel(column, 0.0), 640.0, 1e-9);
        column.options = {chosen("en_annex", "nl"), chosen("en_exposure", "XS3")};
        VERIFY_NEAR(codeOf(column).limits(column, {20, 20, 8}).leastCover, 45.0, 1e-9);
        column.code = "en1992-2023";
        QCOMPARE(severityOf(column, "en.other-edition"), Severity::Warning);
        VERIFY_NEAR(codeOf(column).limits(column, {20, 20, 8}).leastCover, 55.0, 1e-9);
    }

    void en2023Materials() {
        Column column = officeColumn("en1992-2023", {});
        VERIFY_NEAR(tracedValue(column, "en.fcd").value(), 17.0, 1e-9);
        column.method = Method::General;
        VERIFY_NEAR(tracedValue(column, "en.general-modulus").value(), 31939.0 / 1.5, 1.0);
        column.concrete.fck = 70.0;
        VERIFY_NEAR(tracedValue(column, "en.fcd").value(), 32.9, 0.05);
        VERIFY_NEAR(tracedValue(column, "en.general-ultimate").value(), 2.883e-3, 1e-6);
        column.options = {chosen("concrete_law", "block")};
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
    }

    void en2023ConfinesTheEndsOfStrongColumns() { // 2 × 28.27 × 434.8/(0.02 × 35.98 × 400)
        Column column = officeColumn("en1992-2023", {});
        column.concrete.fck = 80.0;
        VERIFY_NEAR(codeOf(column).limits(column, {20, 20, 6}).endTieSpacing, 85.4, 0.1);
    }

    void aciLimitsPhiByTheForce() {
        // 400 × 400, four bars of 491 mm² at 60 from the faces, f′c = 28. Balanced: c = 200, Pn = 1595 kN less a
        // little. At εt = 0.0051: c = 125.9 and Pn = 892 kN, so φ = 0.9 − 0.25 × (892 − 448)/(1595 − 448).
        Column column =
            underCode(bracedColumn(perimeterSection(400, 400, 2, 2, 25, 60), 3000, Method::Section, {}), "aci318-25");
        column.concrete.fck = 28.0;
        const auto phiAt = [&](double strain) {
            return UltimateSection(column.section, codeOf(column).strength(column, Strengths::Design, nullptr))
                .stateWithBarStrain(0.0, -strain)
                .reduction;
        };
        VERIFY_NEAR(phiAt(0.0051), 0.803, 2e-3);
        VERIFY_NEAR(phiAt(0.02), 0.9, 1e-9);
        column.code = "aci318-19";
        VERIFY_NEAR(phiAt(0.0051), 0.9, 1e-9);
    }

    void aciSnowAtStrengthLevel() {
        Column column = officeColumn("aci318-25", {});
        VERIFY_NEAR(forceRange(column).second, 960.0 + 480.0 + 50.0, 1e-6);
        QCOMPARE(severityOf(column, "aci.snow-level"), Severity::Note);
        column.loads.back().strengthLevel = true;
        VERIFY_NEAR(forceRange(column).second, 960.0 + 480.0 + 30.0, 1e-6);
        column.code = "aci318-19";
        VERIFY_NEAR(forceRange(column).second, 960.0 + 480.0 + 50.0, 1e-6);
    }

    void inchPoundFormulas() { // 18 in, 8 #9, 5 ksi, Grade 60, d = 15.561 in
        Column column = trialColumns("us-columns").front();
        const Code& code = codeOf(column);
        VERIFY_NEAR(code.lapLength(column, 1.128 * unit::inch, BarStress::Compression) / unit::inch, 33.84, 0.01);
        VERIFY_NEAR(code.lapLength(column, 1.128 * unit::inch, BarStress::Tension) / unit::inch, 62.21, 0.01);
        VERIFY_NEAR(code.lapLength(column, 0.75 * unit::inch, BarStress::Tension) / unit::inch, 33.09, 0.01);
        VERIFY_NEAR(tracedValue(column, "aci.shear-most", Axis::X).value() / unit::kip, 158.4, 0.1);
        QVERIFY(!breaks(column, "detailing.cover"));
        column.options.erase("aci_constants");
        QVERIFY(breaks(column, "detailing.cover"));
        QCOMPARE(severityOf(column, "aci.metric-cover"), Severity::Note);
    }

    void usDesignsComeInRoundInches() {
        Column column = trialColumns("us-columns").front();
        column.section.cover.reset();
        const Design found = design(column, {.search = {.b = Range{16 * unit::inch, 20 * unit::inch},
                                                        .fck = Range{4 * unit::ksi, 6 * unit::ksi}}});
        QVERIFY(!found.proposals.empty());
        for (const Proposal& each : found.proposals) {
            const Section& section = each.column.section;
            QVERIFY(isWhole(std::get<Rectangle>(section.shape).b / (2 * unit::inch)));
            QVERIFY(isWhole(each.column.concrete.fck / unit::ksi));
            QVERIFY(isWhole(section.ties->spacing / unit::inch));
            VERIFY_NEAR(*section.cover, 38.1, 1e-9);
            for (const ScheduledBar& bar : barSchedule(each.column, check(each.column)).bars) {
                QVERIFY(isWhole(bar.cutLength / unit::inch));
            }
        }
    }

    void nbrSaysWhetherTheLeanCounts() { // 9 m: θ = 1/300, and Σ(P·z) = 18 000 kN·m gives 60 kN·m
        const auto outcome = [](double wind) {
            Column column = bracedColumn(perimeterSection(400, 400, 2, 2, 20, 50), 3000, Method::Auto, {100});
            column.member->support.x = Support::Sway;
            column.member->sway.x.floors = {{9000.0, wind, 2000e3, 5.0}};
            const TraceLine last = workingsOf(column).front().steps.lines().back();
            return std::pair(last.info.id, last.satisfied);
        };
        QVERIFY((outcome(23e3) == std::pair<std::string_view, bool>("floors.wind-alone", true)));
        QVERIFY((outcome(22e3) == std::pair<std::string_view, bool>("floors.lean-alone", false)));
        QVERIFY((outcome(1.9e3) == std::pair<std::string_view, bool>("floors.lean-alone", true)));
    }
};

PRUMO_REGISTER_TEST(EditionsTest)

} // namespace prumo::testing

#include "editions_test.moc"
