#include "core/base/wording.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/as_drawn.h"
#include "core/design/building_design.h"
#include "core/design/column_line.h"
#include "core/design/group_design.h"
#include "core/design/group_search.h"
#include "core/design/layouts.h"
#include "core/design/remedy.h"
#include "core/design/shared_details.h"
#include "core/model/building_index.h"
#include "core/output/drawings/column_schedule.h"
#include "core/project/project_file.h"
#include "tests/support/ductile_columns.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"

#include <algorithm>

using namespace prumo;
using namespace prumo::testing;

class DuctileDesignTest final : public QObject {
    Q_OBJECT

    static bool isRound(double value, double step) { return std::abs(std::remainder(value, step)) < 1e-6; }

    static bool advises(const Design& found, std::string_view id) {
        return std::ranges::count(found.advice, id, &Message::id) > 0;
    }

    static DesignSettings stocking(std::vector<double> bars, std::vector<double> ties) {
        return {.mostProposals = 1,
                .advises = false,
                .criteria = DesignCriteria{.barDiameters = std::move(bars),
                                           .tieDiameters = std::move(ties),
                                           .equalFaces = true,
                                           .labourPerBar = 0.0,
                                           .labourPerTie = 0.0}};
    }

    static Column randomColumn(Dice& dice, int index) {
        constexpr std::array codes{"aci318-19", "en1992-2004", "aci318-14", "en1992-2023", "aci318-25"};
        constexpr std::array frames{SeismicFrame::Special, SeismicFrame::Intermediate, SeismicFrame::Gravity};
        Column column = ductileColumn(codes.at(static_cast<std::size_t>(index) % codes.size()), SeismicFrame::Special);
        const bool isAci = column.code.starts_with("aci");
        column.seismic.frame = frames.at(static_cast<std::size_t>(dice.whole(0, isAci ? 2 : 1)));
        column.seismic.driftChecked = dice.chance(0.5);
        column.seismic.level = dice.whole(1, 3);
        const double b = 50.0 * dice.whole(7, 11);
        column.section.shape = Rectangle{b, b + 50.0 * dice.whole(0, 3)};
        if (index % 3 == 2) {
            column.section.shape = Circle{b + 100.0};
            column.section.ties->spiral = dice.chance(0.5);
        }
        column.section.laps = dice.chance(0.3) ? std::nullopt : std::optional(Laps{dice.chance(0.3) ? 0.0 : 1.0});
        column.member->length = dice.between(2400.0, 4000.0);
        column.seismic.clearHeight = column.member->length;
        column.loads[0].n = b * b * dice.between(1.0, 7.0);
        if (isAci && dice.chance(0.4)) {
            column.options["aci_constants"] = std::string("inch-pound");
        }
        if (dice.chance(0.5)) {
            column.seismic.joints = {{.beams = b * b * b * dice.between(1.0, 2.5)}};
        }
        if (dice.chance(0.3)) {
            column.loads[1].torque = b * b * b * dice.between(0.05, 0.4);
        }
        return column;
    }

    /// The least mass with which the bars of `like` pass, over every tie, pair of spacings and way of holding them.
    static double leastMassByBruteForce(Column like, const std::vector<double>& diameters) {
        double least = HUGE_VAL;
        for (const double diameter : diameters) {
            for (const bool everyBar : {false, true}) {
                for (int spacing = 70; spacing <= 200; spacing += 10) {
                    for (int atEnds = 70; atEnds <= spacing; atEnds += 10) {
                        like.section.ties = Ties{
                            .diameter = diameter, .spacing = 1.0 * spacing, .endSpacing = atEnds, .everyBar = everyBar};
                        applyPattern(like.section);
                        if (const ColumnResult result = check(like, inSearch); result.verdict == Verdict::Pass) {
                            least = std::min(least, barSchedule(like, result).mass());
                        }
                    }
                }
            }
        }
        return least;
    }

private slots:
    void everyProposalPassesWhenReadAgainAndAsDrawn() {
        Dice dice(19);
        int designed = 0;
        int withEndZones = 0;
        const int count = qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 400 : 30;
        for (int index = 0; index < count; ++index) {
            const Column column = randomColumn(dice, index);
            const Design found = design(column, {.mostProposals = 2, .advises = false});
            QCOMPARE(found.proposals.empty(), !found.advice.empty());
            designed += found.proposals.empty() ? 0 : 1;
            const RoundSteps steps = codeOf(column).steps(column);
            for (const Proposal& proposal : found.proposals) {
                const Column read = parseProject(projectText({{}, {proposal.column}})).project.columns.front();
                const ColumnResult again = check(read, verdictAlone);
                QCOMPARE(again.verdict, Verdict::Pass);
                QCOMPARE(again.findCheck("seismic")->status, CheckStatus::Pass);
                QVERIFY(faultsAsDrawn(read, again.cage, barSchedule(read, again)).empty());
                const Ties& ties = *proposal.column.section.ties;
                QVERIFY(ties.spacingAtEnds() <= ties.spacing);
                QVERIFY(isRound(ties.spacing, steps.spacingOf(ties.spiral)));
                QVERIFY(isRound(ties.spacingAtEnds(), steps.spacingOf(ties.spiral)));
                QVERIFY(!ties.endSpacing || (!ties.spiral && isRound(ties.endLength.value(), steps.cutLength)));
                withEndZones += ties.endSpacing ? 1 : 0;
            }
        }
        QVERIFY2(designed > 2 * count / 3 && withEndZones > count / 3,
                 qPrintable(QString("%1 %2").arg(designed).arg(withEndZones)));
    }

    void aTorqueClosesTheTiesUnderEachCode() {
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            Column column = bracedColumn(perimeterSection(400, 400, 2, 2, 16), 3000, Method::Auto, {1200, 60, -60});
            column.code = code;
            const DesignSettings settings{.mostProposals = 2, .advises = false};
            const double without = design(column, settings).proposals.at(0).quantities.tieMass;
            column.loads[0].torque = 45e6;
            const Design found = design(column, settings);
            QCOMPARE(found.proposals.size(), 2);
            for (const Proposal& proposal : found.proposals) {
                QCOMPARE(proposal.result.verdict, Verdict::Pass);
                QCOMPARE(proposal.result.findCheck("torsion")->status, CheckStatus::Pass);
                QVERIFY(proposal.quantities.tieMass > 1.5 * without);
            }
        }
    }

    void tooManyCombinationsToListKeepTheRangeOfTheForce() {
        Column column = ductileColumn("aci318-19", SeismicFrame::Special);
        for (LoadId id = 3; id < 15; ++id) { // together they pass 0.3·Ag·f′c, but no one of them does
            column.loads.push_back({.id = id, .name = "L" + std::to_string(id), .kind = LoadKind::Live, .n = 75e3});
        }
        const Design found = design(column, stocking({20.0}, {12.0}));
        const ColumnResult& result = found.proposals.at(0).result;
        QVERIFY(result.cage.holdsEveryBar && result.verdict == Verdict::Pass);
        QVERIFY(result.combinations.size() < 4096);
    }

    void aSpecialFrameByHand() {
        // 1 % of 500 × 500 takes 8 Ø20. Ash/(s·bc) ≥ 0.3·(500²/420² − 1)·30/420 = 0.894 %, so three legs of Ø12 stand
        // at 339.3/(420 · 0.00894) = 90.3 mm. Between the zones 6·Ø = 120 mm holds, and lo = 3600/6.
        const Design found = design(ductileColumn("aci318-19", SeismicFrame::Special), stocking({20.0}, {12.0}));
        const Section& section = found.proposals.at(0).column.section;
        QCOMPARE(section.bars.size(), 8);
        QCOMPARE(section.ties->spacing, 120.0);
        QCOMPARE(section.ties->endSpacing, 90.0);
        QCOMPARE(section.ties->endLength, 600.0);
        QVERIFY(section.laps->midHeight);
        QCOMPARE(describeTieSet(found.proposals[0].column, {}), "Ø12 @ 120 (ends 90)");
        VERIFY_CLOSE(found.steel.minimum, 2500.0, 1e-9);
        VERIFY_CLOSE(found.steel.maximum, 15000.0, 1e-9);
    }

    void noTiesAreLighter_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("bar");
        QTest::newRow("special") << "aci318-19" << 16.0;
        QTest::newRow("DCH") << "en1992-2004" << 16.0;
    }

    void noTiesAreLighter() {
        QFETCH(QString, code);
        QFETCH(double, bar);
        const std::vector ties{10.0, 12.0};
        const Design found = design(ductileColumn(code.toStdString(), SeismicFrame::Special), stocking({bar}, ties));
        const Proposal& best = found.proposals.at(0);
        VERIFY_CLOSE(best.quantities.steelMass(), leastMassByBruteForce(best.column, ties), 1e-9);
    }

    void everyBarIsHeldWhereNothingElseConfines() {
        // With 12 Ø20 and hoops of Ø10, three legs would stand at 62 mm, and four at 83 mm.
        Column column = ductileColumn("aci318-19", SeismicFrame::Special);
        DesignSettings settings = stocking({20.0}, {10.0});
        const Ties ties = *design(column, settings).proposals.at(0).column.section.ties;
        QVERIFY(ties.everyBar);
        QCOMPARE(ties.endSpacing, 80.0);
    }

    void strongBeamsAskForMoreSteelAndShearCapsIt() {
        Column column = ductileColumn("aci318-19", SeismicFrame::Special);
        const DesignSettings settings{.mostProposals = 1, .advises = false};
        const double alone = steelAreaOf(design(column, settings).proposals.at(0).column.section);
        column.seismic.joints = {{.beams = 450e6}};
        QVERIFY(steelAreaOf(design(column, settings).proposals.at(0).column.section) > 1.3 * alone);

        // So short a column cannot be both strong enough for its beams and weak enough for its struts.
        column.section.laps = Laps{0.0};
        column.seismic.clearHeight = 1100.0;
        const Design none = design(column, settings);
        QVERIFY(none.proposals.empty() && advises(none, "design.rules"));
    }

    void whereNothingPassesItSaysWhy() {
        struct Row {
            std::string code;
            void (*spoil)(Column&);
            std::string_view reason;
        };
        const std::vector<Row> rows{
            {"aci318-19", [](Column& c) { c.section.shape = Rectangle{280.0, 600.0}; }, "seismic.least-side"},
            {"aci318-19", [](Column& c) { c.section.shape = Rectangle{300.0, 800.0}; }, "seismic.side-ratio"},
            {"aci318-19", [](Column& c) { c.seismic.sds.reset(); }, "seismic.no-sds"},
            {"aci318-14", [](Column& c) { c.steel.fyk = 500.0; }, "seismic.steel-grade"},
            {"aci318-19", [](Column& c) { c.concrete.fck = 20.0; }, "seismic.concrete"},
            {"aci318-19", [](Column& c) { c.seismic.joints = {{.beams = 5000e6}}; }, "seismic.strong-column"},
            {"en1992-2004", [](Column& c) { c.seismic.steelClass = SteelClass::B; }, "seismic.steel-class"},
            {"en1992-2004", [](Column& c) { c.seismic.period.reset(); }, "seismic.no-q0"},
            {"en1992-2004", [](Column& c) { c.loads[0].n = 2.9e6; }, "seismic.axial"},
        };
        for (const Row& row : rows) {
            Column column = ductileColumn(row.code, SeismicFrame::Special);
            row.spoil(column);
            const Design found = design(column, {.advises = false});
            QVERIFY2(found.proposals.empty() && advises(found, row.reason), std::string(row.reason).c_str());
            QVERIFY(!advises(found, "seismic.end-spacing"));
        }
    }

    void aSearchOfSizesPassesOverThoseThatTheFrameForbids() {
        Column column = ductileColumn("en1992-2004", SeismicFrame::Special);
        column.loads[0].n = 2.9e6; // νd ≤ 0.55 needs (2900 + 100) kN/(0.55 · 20 MPa) = 500 × 545 mm
        const Design found = design(column, {.mostProposals = 1, .search = {.h = Range{400.0, 700.0}}});
        QVERIFY(std::get<Rectangle>(found.proposals.at(0).column.section.shape).h >= 550.0);
        QCOMPARE(found.proposals[0].result.verdict, Verdict::Pass);
    }

    void typedEndZonesAreKept() {
        Column column = ductileColumn("aci318-19", SeismicFrame::Special);
        column.section.ties->endLength = 900.0;
        QCOMPARE(design(column, stocking({20.0}, {12.0})).proposals.at(0).column.section.ties->endLength, 900.0);

        column.seismic.frame = SeismicFrame::Ordinary;
        column.section.ties->everyBar = true;
        for (const double atEnds : {80.0, 400.0}) {
            column.section.ties->spacing = 400.0;
            column.section.ties->endSpacing = atEnds;
            const Ties ties = *design(column, stocking({20.0}, {12.0})).proposals.at(0).column.section.ties;
            QCOMPARE(ties.spacingAtEnds(), std::min(atEnds, ties.spacing));
            QVERIFY(ties.everyBar && ties.endLength == 900.0);
        }
    }

    void aGroupTakesWhatEachMemberNeeds() {
        std::vector members(3, ductileColumn("aci318-19", SeismicFrame::Special));
        members[0].seismic.frame = SeismicFrame::Intermediate;
        members[1].member->length = 4200.0;
        members[1].seismic.clearHeight = 4200.0;
        members[2].loads[0].n = 1.8e6; // 1.4 · 1800 kN is above 0.3·Ag·f′c, so every bar is held
        const Design found = designGroup(members, {.mostProposals = 2, .advises = false});
        QCOMPARE(found.proposals.size(), 2);
        for (const Proposal& proposal : found.proposals) {
            const Section& section = proposal.column.section;
            QVERIFY(section.laps->midHeight && section.ties->everyBar);
            QVERIFY(!section.ties->endSpacing || section.ties->endLength == 700.0);
            for (const Column& member : allWithSection(members, section)) {
                QCOMPARE(check(member, verdictAlone).verdict, Verdict::Pass);
            }
        }
    }

    void aLineIsDesignedAsItIsDrawn() {
        Project project = readProject(trialFile("us-special-frame.prumo")).project;
        std::erase_if(project.columns, [](const Column& each) { return each.line != "B2"; });
        const Project designed = withBestLayouts(project, designBuilding(project, {.each = {.mostProposals = 1}}));
        const std::vector<ScheduleEntry> entries = scheduleEntries(withBarsBelow(designed), {});
        for (std::size_t row = 0; row < entries.size(); ++row) {
            QVERIFY(designed.columns[row].section != project.columns[row].section);
            QCOMPARE(designed.columns[row].section.pattern->diameter, designed.columns[0].section.pattern->diameter);
            QCOMPARE(entries[row].verdict.value, Verdict::Pass);
            QVERIFY(std::ranges::none_of(entries[row].bars.notes, &SteelNote::forbidsBuilding));
        }
    }

    void linesShareADetailOnlyWithLikeEndZones() {
        Project project;
        for (const char* line : {"A", "B"}) {
            Column& column = project.columns.emplace_back(ductileColumn("aci318-19", SeismicFrame::Special));
            column.name = column.line = line;
            column.storey = "1";
        }
        project.columns[1].section.ties->spacing = 115.0;
        QVERIFY(hasLinesAlike(project));
        project.columns[1].seismic.clearHeight = 3000.0;
        QVERIFY(!hasLinesAlike(project));
    }

    void oneClickCuresEachFinding() {
        struct Row {
            std::string_view finding;
            void (*spoil)(Column&);
            std::string change;
        };
        const std::vector<Row> rows{
            {"seismic.end-spacing", [](Column& c) { c.section.ties = Ties{.diameter = 12.0, .spacing = 125.0}; },
             "Use ties of 12 mm at 125 mm, and at 90 mm in the end zones"},
            {"seismic.confinement", [](Column& c) { c.section.ties->endSpacing = 100.0; },
             "Use ties of 12 mm at 120 mm, and at 90 mm in the end zones"},
            {"seismic.spacing", [](Column& c) { c.section.ties->spacing = 200.0; },
             "Use ties of 12 mm at 120 mm, and at 90 mm in the end zones"},
            {"seismic.end-length", [](Column& c) { c.section.ties->endLength = 400.0; },
             "Make each end zone 600 mm long"},
            {"seismic.lap-place", [](Column& c) { c.section.laps->midHeight = false; }, "Lap the bars at mid-height"},
            {"seismic.held-bars", [](Column& c) { c.section.ties->crossTies = false; }, "Add the cross-ties"},
            {"seismic.confinement",
             [](Column& c) {
                 c.section.pattern->alongB = c.section.pattern->alongH = 5;
                 applyPattern(c.section);
                 c.section.ties->endSpacing = 110.0;
             },
             "Hold every bar with a cross-tie"},
            {"seismic.strong-column", [](Column& c) { c.seismic.joints = {{.beams = 450e6}}; }, "Use "},
        };
        for (const Row& row : rows) {
            Column column = ductileColumn("aci318-19", SeismicFrame::Special);
            row.spoil(column);
            const std::vector<Finding> findings = check(column, verdictAlone).findings;
            const auto finding =
                std::ranges::find(findings, row.finding, [](const Finding& each) { return each.message.id; });
            QVERIFY2(finding != findings.end(), std::string(row.finding).c_str());
            const Remedy remedy = remedyFor(*finding, std::span(&column, 1));
            const std::string change = Wording().text(remedy.change.value());
            QVERIFY2(change.starts_with(row.change), change.c_str());
            for (const Finding& left : check(remedy.columns.at(0), verdictAlone).findings) {
                QVERIFY2(left.severity < Severity::Failure || left.message.id == "seismic.spacing", change.c_str());
                QVERIFY(left.message.id != row.finding);
            }
        }
    }
};

PRUMO_REGISTER_TEST(DuctileDesignTest)
#include "ductile_design_test.moc"
