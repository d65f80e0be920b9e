#include "core/design/comparison/comparison.h"
#include "core/design/proposals.h"
#include "tests/core/codes/torsion/twisted_columns.h"

namespace prumo::testing {
namespace {

constexpr std::array twistingCodes{"aci318-19", "en1992-2004", "nbr6118-2023"};

/// With no torque, and with the bars that it leaves.
Column withSteelLeft(Column column) {
    const double share = torsionOf(column).longitudinal.value() / steelAreaOf(column.section);
    for (Bar& bar : column.section.bars) {
        bar.listedArea = bar.area() * (1.0 - share);
    }
    column.loads[0].torque = 0.0;
    return column;
}

Column underRandomLoads(Dice& dice, std::string_view code, int count) {
    Column column = twistedColumn(code, 0.0, dice.chance(0.3));
    column.method = dice.chance(0.5) ? Method::Auto : Method::Section;
    if (dice.chance(0.3)) {
        column.section.bars.front().listedArea = 800.0;
    }
    column.loads.clear();
    const double most = dice.between(60e6, 220e6);
    for (int i = 1; i <= count; ++i) {
        const auto moment = [&] { return dice.between(-most, most); };
        column.loads.push_back({.id = static_cast<LoadId>(i),
                                .name = "U" + std::to_string(i),
                                .n = dice.between(-50e3, 2200e3),
                                .moments = {{moment(), moment()}, {0.4 * moment(), 0.4 * moment()}},
                                .vx = 0.0,
                                .vy = 0.0,
                                .torque = dice.between(20e6, 50e6),
                                .earthquake = dice.chance(0.3)});
    }
    return column;
}

} // namespace

/// Where the check of torsion meets the rest of the program.
class TorsionCheckTest final : public QObject {
    Q_OBJECT
private slots:
    void itIsThereOnlyWithATorque() {
        for (const Code* code : allCodes()) {
            QVERIFY(check(twistedColumn(code->info().id, 0)).findCheck(torsionCheckId) == nullptr);
            Column column = twistedColumn(code->info().id, 50);
            column.loads[0].earthquake = true;
            const ColumnResult result = check(column);
            const auto torsion = std::ranges::find(result.checks, torsionCheckId, &CheckResult::id);
            QVERIFY(std::prev(torsion)->id == "shear" && std::next(torsion)->id == "seismic");
            QCOMPARE(torsion->status, CheckStatus::Pass);
            QCOMPARE(result.utilisation, [&] {
                column.loads[0].torque = 0.0;
                return check(column).utilisation;
            }());
        }
    }

    void theSheetShowsWhatTheResultHas() {
        for (const char* code : twistingCodes) {
            const Column column = alsoSheared(twistedColumn(code, 50), 150, 40);
            const TorsionResult found = torsionOf(column);
            VERIFY_CLOSE(tracedValue(column, "torsion.tie-ratio"), *found.tieRatio, 1e-12);
            VERIFY_CLOSE(tracedValue(column, "torsion.strut-ratio"), *found.strutRatio, 1e-12);
            VERIFY_CLOSE(tracedValue(column, "torsion.longitudinal"), *found.longitudinal, 1e-12);
            QCOMPARE(traceOf(column, check(column), 0).find("torsion.section")->chapter, Chapter::Torsion);
        }
    }

    void bendingTakesTheSteelThatIsLeft() {
        for (const char* code : twistingCodes) {
            Column column = twistedColumn(code, 50);
            column.loads[0].earthquake = true;
            VERIFY_CLOSE(torsionOf(column).sectionUtilisation, *check(withSteelLeft(column)).sectionUtilisation, 1e-6);

            column.loads[0].n = 0.0;
            const double atLimit = 50e6 / *check(withSteelLeft(column)).sectionUtilisation;
            column.loads[0].moments.x = {0.998 * atLimit, 0.998 * atLimit};
            QCOMPARE(torsionOf(column).verdict, TorsionVerdict::Pass);
            column.loads[0].moments.x = {1.002 * atLimit, 1.002 * atLimit};
            QVERIFY(breaks(column, "torsion.section") && check(column).utilisation < 1.0);
        }
    }

    /// Each load alone is solved in full.
    void theBoundHidesNoCombination() {
        Dice dice(19);
        int failures = 0;
        for (int i = 0; i < 36; ++i) {
            const Column column = underRandomLoads(dice, i % 4 == 3 ? "aci318-25" : twistingCodes.at(i % 4), 24);
            double worst = 0.0;
            CheckStatus status = CheckStatus::Pass; // an unstable load is not checked
            for (const Load& load : column.loads) {
                Column alone = column;
                alone.loads = {load};
                const CheckResult each = *check(alone, verdictAlone).findCheck(torsionCheckId);
                worst = std::max(worst, each.utilisation.value_or(0.0));
                status = std::max(status, each.status);
            }
            const CheckResult all = *check(column, verdictAlone).findCheck(torsionCheckId);
            QCOMPARE(all.status, status);
            if (status == CheckStatus::Pass) {
                VERIFY_CLOSE(all.utilisation, worst, 1e-3);
            }
            failures += status == CheckStatus::Pass ? 0 : 1;
        }
        QVERIFY(failures >= 3 && failures <= 24);
    }

    void theStripsOfAWallLoseSteelToo() {
        Column wall = twistedColumn("nbr6118-2023", 40);
        wall.method = Method::Curvature;
        wall.section.shape = Rectangle{200, 1500};
        wall.section.bars = perimeterSection(200, 1500, 2, 8, 16, 40).bars;
        wall.section.ties->spacing = 90.0;
        wall.loads[0].n = 2500e3;
        wall.loads[0].moments = {{500e6, 500e6}, {30e6, 30e6}};
        const ColumnResult weakened = check(withSteelLeft(wall));
        QVERIFY(weakened.governing()->governingStrip);
        VERIFY_CLOSE(torsionOf(wall).sectionUtilisation, *weakened.sectionUtilisation, 1e-3);
    }

    void theWorstIsShownWithAnyOtherThatFails() {
        Column column = twistedColumn("aci318-19", 5);
        column.loads.push_back({.id = 2, .name = "Twisted", .n = 800e3, .torque = 60e6});
        column.loads.push_back({.id = 3, .name = "Less", .n = 800e3, .torque = 30e6});
        QCOMPARE(torsionOf(column).combination, 1U);
        column.loads[1].torque = 200e6;
        column.loads[2].torque = 80e6;
        QVERIFY(breaks(column, "torsion.struts") && breaks(column, "torsion.ties"));
    }

    void theSearchFindsTheArrangementThatTwistsMost() {
        Column column = twistedColumn("nbr6118-2023", 0);
        column.loads[0].kind = LoadKind::Permanent;
        for (int i = 2; i < 16; ++i) { // those that twist it one way relieve its bending
            const double sense = i % 2 == 0 ? 1.0 : -0.5;
            column.loads.push_back({.id = static_cast<LoadId>(i),
                                    .name = "Q" + std::to_string(i),
                                    .kind = LoadKind::Live,
                                    .moments = {{-sense * 2e6, -sense * 2e6}},
                                    .psi0 = 1.0,
                                    .torque = sense * 9.5e6});
        }
        QVERIFY(breaks(column, "torsion.ties")); // from 91.79 kN·m
        VERIFY_CLOSE(torsionOf(column).torque, 1.4 * 7.0 * 9.5e6, 1e-9);
    }

    void whatCannotBeCheckedNeverPasses() {
        for (const char* code : twistingCodes) {
            const Column sound = twistedColumn(code, 50);
            std::vector<Column> columns(5, sound);
            columns[0].section.shape = Polygon{{{-200, -300}, {200, -300}, {200, 300}, {0, 350}, {-200, 300}}};
            columns[1].section.ties.reset();
            columns[2].member.reset();
            columns[2].loads[0].moments.x.bottom = 0.0;
            columns[3].section.bars = {{0, -250, 32}, {0, 0, 32}, {0, 250, 32}};
            columns[4].concrete.fck = 15.0;
            columns[4].steel.fyk = 900.0;
            for (const Column& column : columns) {
                const ColumnResult result = check(column);
                QVERIFY(result.findCheck(torsionCheckId)->status != CheckStatus::Pass);
                QCOMPARE(torsionVerdictOf(*result.findCheck(torsionCheckId)), TorsionVerdict::NotChecked);
                QVERIFY(leavesUnchecked(column, "torsion") || result.verdict == Verdict::OutOfScope);
            }
            QCOMPARE(severityOf(columns[1], "torsion.ties-needed"), Severity::Warning);
            columns[1].loads[0].torque = 500e6;
            QVERIFY(breaks(columns[1], "torsion.struts"));
        }
    }

    void aSlightTorqueNeedsNoTies() {
        for (const char* code : {"aci318-19", "en1992-2004"}) {
            Column column = twistedColumn(code, 5);
            column.section.ties.reset();
            QCOMPARE(torsionOf(column).verdict, TorsionVerdict::Negligible);
        }
    }

    void anUnstableColumnIsNotChecked() {
        Column column = twistedColumn("aci318-19", 50);
        column.method = Method::Auto;
        column.member->length = 25000.0;
        QVERIFY(check(column).combinations[0].response.equilibrium != Equilibrium::Stable);
        QCOMPARE(torsionOf(column).verdict, TorsionVerdict::NotChecked);
    }

    void crossTiesThatItCountsAreInEverySet() {
        Column column = twistedColumn("nbr6118-2023", 50);
        column.section.ties = Ties{8.0, 70.0};
        QVERIFY(!codeOf(column).tieLayout(column).built.empty());
        for (const CrossTie& tie : codeOf(column).tieLayout(column, check(column).cage).built) {
            QCOMPARE(tie.reason, CrossTie::Reason::Shear);
        }
        QVERIFY(check(ofCompatibility(column)).cage.heldForShear.empty());
    }

    void findingsSayWhatCuresThem() {
        Column column = twistedColumn("nbr6118-2023", 100);
        column.section.ties->spacing = 250.0;
        column.section.ties->diameter = 6.3;
        const std::vector<Finding> findings = check(column).findCheck(torsionCheckId)->remarks.findings;
        QCOMPARE(std::ranges::count(findings, Cure::CloserTies, &Finding::cure), 4); // the least fails both ways
        QCOMPARE(std::ranges::count(findings, Culprit::Ties, &Finding::culprit), 4);
    }

    void everyProposalCarriesTheTorque() {
        for (const char* code : twistingCodes) {
            for (const bool round : {false, true}) {
                Column column = alsoSheared(twistedColumn(code, 60, round), 100);
                column.section.cover = 40.0;
                const Design found = design(column);
                QVERIFY(!found.proposals.empty());
                for (const auto& each : found.proposals) {
                    QCOMPARE(check(each.column).verdict, Verdict::Pass);
                    QCOMPARE(torsionOf(each.column).verdict, TorsionVerdict::Pass);
                }
            }
        }
    }

    void theOptionIsNamedWhereItDecides() {
        const auto advice = [](const Column& column) { return severityOf(column, "torsion.equilibrium"); };
        for (const char* code : twistingCodes) {
            QCOMPARE(advice(twistedColumn(code, 200)), Severity::Warning);
            QVERIFY(!advice(twistedColumn(code, 50)));
            Column overloaded = twistedColumn(code, 200);
            overloaded.loads[0].moments.x = {900e6, 900e6};
            QVERIFY(!advice(overloaded));
        }
        Column open = twistedColumn("aci318-19", 200); // the cut torque needs closer ties too
        open.section.ties->spacing = 200.0;
        QVERIFY(breaks(open, "torsion.struts") && !advice(open));
    }

    void theOptionOutlivesAChangeOfCode() {
        Column column = ofCompatibility(twistedColumn("nbr6118-2023", 200));
        column.options["gamma_c"] = 1.6;
        const Comparison comparison = compareCodes(column, {.codes = {findCode("aci318-19"), findCode("en1992-2004")}});
        QCOMPARE(comparison.cases.size(), 2U);
        for (const ComparedCase& each : comparison.cases) {
            QVERIFY(torsionOf(each.column).verdict != TorsionVerdict::Fail);
        }
        changeCode(column, *findCode("en1992-2004"));
        QVERIFY(column.options.contains("torsion") && !column.options.contains("gamma_c"));
        column.options.erase("torsion");
        changeCode(column, *findCode("nbr6118-2023"));
        QVERIFY(!column.options.contains("torsion") && column.options.contains("gamma_c"));
    }

    void aWeakerConcreteIsTriedOnTheStruts() { // TRd,max is 170.3 kN·m, and 144.8 with αcc = 0.85
        for (const Method method : {Method::Curvature, Method::General}) {
            Column column = twistedColumn("en1992-2004", 160);
            column.method = method;
            column.section.bars = perimeterSection(400, 600, 3, 4, 32, 55).bars;
            column.section.ties->spacing = 70.0;
            const ColumnResult result = check(column);
            QCOMPARE(result.verdict, Verdict::Pass);
            QCOMPARE(std::ranges::count(result.assumptions, "alpha_cc", &Assumption::key), 1);
        }
    }
};

PRUMO_REGISTER_TEST(TorsionCheckTest)

} // namespace prumo::testing

#include "torsion_check_test.moc"
