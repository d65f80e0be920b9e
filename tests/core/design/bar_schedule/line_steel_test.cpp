#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/line_steel.h"
#include "core/model/section/bar_pattern.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;

/// Under NBR 6118, CA-50 in C30 has fbd = 3.259 MPa and lb = 33.4 Ø; in C25, 2.886 MPa and 37.7 Ø.
class LineSteelTest final : public QObject {
    Q_OBJECT

    using Role = ScheduledBar::Role;
    using Head = ScheduledBar::Head;

    struct Lift {
        Column column;
        BarStress stress = BarStress::Compression;
        double height = 3000.0;
        double beam = 500.0;
    };

    static Lift lift(double b, double h, int alongH, double diameter, BarStress stress = BarStress::Compression) {
        Section section{.shape = Rectangle{b, h},
                        .cover = 30.0,
                        .ties = Ties{.diameter = 5.0, .spacing = 120.0},
                        .pattern =
                            BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = diameter, .alongH = alongH}};
        applyPattern(section);
        Column column = testing::bracedColumn(section, 3000.0, Method::Auto, {500});
        column.line = "P1";
        column.storey = "1";
        return {column, stress};
    }
    static std::vector<BarSchedule> steelOf(const std::vector<Lift>& lifts) {
        std::vector<StackedColumn> stack;
        for (const Lift& each : lifts) {
            const double foot = stack.empty() ? 0.0 : stack.back().span.top;
            stack.push_back({&each.column, {each.stress}, {foot, foot + each.height, each.beam}});
        }
        return lineSchedules(stack);
    }
    static std::vector<ScheduledBar> rows(const BarSchedule& schedule, Role role) {
        std::vector<ScheduledBar> found = schedule.bars;
        std::erase_if(found, [&](const ScheduledBar& bar) {
            return bar.kind != ScheduledBar::Kind::Longitudinal || bar.role != role;
        });
        return found;
    }
    static bool says(const BarSchedule& schedule, std::string_view id, bool forbidsBuilding = false) {
        return std::ranges::any_of(schedule.notes, [&](const SteelNote& note) {
            return note.message.id == id && note.forbidsBuilding == forbidsBuilding;
        });
    }

private slots:
    void theCodesRules_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("fy");
        QTest::addColumn<double>("diameter");
        QTest::addColumn<bool>("tension");
        QTest::addColumn<QList<double>>("expected"); // anchorage, depth of a bent end, mandrel, tail, reach, crank
        using List = QList<double>;
        QTest::newRow("NBR 16") << "nbr6118-2023" << 500.0 << 16.0 << true << List{533.7, 128, 80, 128, 80, 6};
        QTest::newRow("NBR 20, no bend helps")
            << "nbr6118-2023" << 500.0 << 20.0 << false << List{667.1, 667.1, 160, 160, 100, 6};
        // fbd = 2.25 · 0.7 · 2.896/1.5 = 3.041 MPa
        QTest::newRow("EN 20") << "en1992-2004" << 500.0 << 20.0 << true << List{714.8, 200, 140, 100, 70, 12};
        // ldc = 0.24 · 420/√30 · 25; the lap is 0.071 · 420 · 25 = 745.5
        QTest::newRow("ACI ldc") << "aci318-19" << 420.0 << 25.0 << false << List{460.1, 460.1, 150, 300, 149.1, 6};
        // ld = 420 · 25/(1.7 · √30); ldh = 420 · 1.25 · 0.886/(23 · √30) · 25^1.5
        QTest::newRow("ACI ld, ldh") << "aci318-19" << 420.0 << 25.0 << true << List{1127.7, 461.4, 150, 300, 150, 6};
        QTest::newRow("ACI 14 ldh") << "aci318-14" << 420.0 << 25.0 << true << List{1127.7, 460.1, 150, 300, 150, 6};
    }
    void theCodesRules() {
        QFETCH(QString, code);
        QFETCH(double, fy);
        QFETCH(double, diameter);
        QFETCH(bool, tension);
        QFETCH(QList<double>, expected);
        Column column = lift(400, 400, 2, diameter).column;
        column.code = code.toStdString();
        column.steel.fyk = fy;
        const BarRules rules =
            codeOf(column).barRules(column, diameter, tension ? BarStress::Tension : BarStress::Compression, 1.0);
        const QList<double> found{rules.anchorage, rules.bentDepth, rules.mandrel,
                                  rules.tail,      rules.lapReach,  rules.crankRun};
        for (qsizetype index = 0; index < found.size(); ++index) {
            VERIFY_NEAR(found[index], expected[index], 0.2);
        }
    }

    void theLapIsTheLongerOfTwoStoreys_data() {
        QTest::addColumn<double>("below");
        QTest::addColumn<bool>("isBelowStretched");
        QTest::addColumn<double>("above");
        QTest::addColumn<bool>("isAboveStretched");
        QTest::addColumn<double>("fckAbove");
        QTest::addColumn<double>("lap");
        QTest::newRow("alike") << 10.0 << false << 10.0 << false << 30.0 << 340.0;
        QTest::newRow("tension above") << 10.0 << false << 10.0 << true << 30.0 << 670.0;
        QTest::newRow("tension below") << 10.0 << true << 10.0 << false << 30.0 << 670.0;
        QTest::newRow("thicker above") << 10.0 << false << 16.0 << false << 30.0 << 540.0;
        QTest::newRow("weaker concrete above") << 16.0 << false << 16.0 << false << 25.0 << 610.0;
        QTest::newRow("the thicker bar, in the tension above") << 16.0 << false << 10.0 << true << 30.0 << 1070.0;
    }
    void theLapIsTheLongerOfTwoStoreys() {
        QFETCH(double, below);
        QFETCH(bool, isBelowStretched);
        QFETCH(double, above);
        QFETCH(bool, isAboveStretched);
        QFETCH(double, fckAbove);
        QFETCH(double, lap);
        const auto stress = [](bool isStretched) { return isStretched ? BarStress::Tension : BarStress::Compression; };
        Lift upper = lift(200, 400, 2, above, stress(isAboveStretched));
        upper.column.concrete.fck = fckAbove;
        const auto bars = rows(steelOf({lift(200, 400, 2, below, stress(isBelowStretched)), upper})[0], Role::Main);
        QCOMPARE(bars.size(), 1);
        QCOMPARE(bars[0].count, 4);
        QCOMPARE(bars[0].cutLength, 3000.0 + lap);
    }

    void aTypedLapIsKeptUnlessItIsTooShort() {
        Lift lower = lift(200, 400, 2, 10);
        lower.column.section.laps = Laps{.length = 500.0};
        QCOMPARE(rows(steelOf({lower, lift(200, 400, 2, 10)})[0], Role::Main)[0].lap, 500.0);
        const auto steel = steelOf({lower, lift(200, 400, 2, 10, BarStress::Tension)});
        QCOMPARE(rows(steel[0], Role::Main)[0].lap, 670.0);
        QVERIFY(says(steel[1], "steel.lap-lengthened"));
    }

    void startersAndTheRoofByHand() {
        const BarSchedule steel = steelOf({lift(200, 400, 2, 16, BarStress::Tension)})[0];
        // 534 + 40 + 16 = 590 deep, a foot of 40 + 16 + 128 = 184, and a lap of 1070. The bend saves 0.429 · 48.
        const ScheduledBar starter = rows(steel, Role::Starter).at(0);
        QVERIFY((starter.path == Ring{{-182.0, -582.0}, {0.0, -582.0}, {0.0, 1070.0}}));
        QCOMPARE(starter.cutLength, 1820.0);
        const ScheduledBar bar = rows(steel, Role::Main).at(0); // 470 of the beam is short of 534
        QVERIFY((bar.path == Ring{{0.0, 0.0}, {0.0, 2962.0}, {182.0, 2962.0}}));
        QVERIFY(std::ranges::all_of(bar.places, [](const BarPlace& each) { return each.at.y * each.towards.y < 0.0; }));
        QVERIFY(says(steel, "steel.footing") && !says(steel, "steel.shallow-joint"));
        QCOMPARE(steel.zones.front().to, 0.0);

        QCOMPARE(rows(steelOf({lift(200, 400, 2, 12.5)})[0], Role::Main)[0].cutLength, 2970.0); // 417 fits
        QVERIFY(says(steelOf({lift(200, 400, 2, 16)})[0], "steel.shallow-joint"));
    }

    void aSmallStepIsCrankedAndALargeOneGetsDowels() {
        const auto cranked = rows(steelOf({lift(200, 500, 2, 16), lift(200, 400, 2, 16)})[0], Role::Main);
        QCOMPARE(cranked.size(), 1);
        QVERIFY((cranked[0].path == Ring{{0.0, 0.0}, {0.0, 2500.0}, {50.0, 2950.0}, {50.0, 3540.0}}));

        const auto steel = steelOf({lift(200, 600, 2, 16), lift(200, 400, 2, 16)}); // 100 in 450 is over 1 in 6
        QCOMPARE(rows(steel[0], Role::Main).at(0).head, Head::Anchored);
        const ScheduledBar dowel = rows(steel[0], Role::Dowel).at(0);
        QCOMPARE(dowel.count, 4);
        QVERIFY(dowel.path.front().y <= 2970.0 - 540.0 && dowel.path.back().y == 3540.0);
        QVERIFY(says(steel[1], "steel.alignment"));
    }

    void eachCodeLimitsItsCranks() {
        const auto dowels = [](const char* code, double lowerSide, double beam) {
            std::vector<Lift> lifts{lift(300, lowerSide, 2, 16), lift(300, 400, 2, 16)};
            for (Lift& each : lifts) {
                each.column.code = code;
                each.beam = beam;
            }
            return !rows(steelOf(lifts)[0], Role::Dowel).empty();
        };
        QVERIFY(dowels("en1992-2004", 500, 500) && !dowels("en1992-2004", 500, 650)); // 1 in 12
        QVERIFY(dowels("aci318-19", 550, 900) && !dowels("aci318-19", 530, 900));     // under 75 mm
    }

    void barsStopAndAreAdded() {
        const auto fewer = rows(steelOf({lift(200, 600, 3, 20), lift(200, 600, 2, 20)})[0], Role::Main);
        QCOMPARE(fewer.size(), 2);
        QCOMPARE(fewer[1].count, 2);
        QCOMPARE(fewer[1].cutLength, 2500.0 + 670.0); // anchored from the soffit, into the column above
        const auto more = steelOf({lift(200, 600, 2, 20), lift(200, 600, 3, 20)});
        QCOMPARE(rows(more[0], Role::Dowel).at(0).count, 2);
        QCOMPARE(rows(more[0], Role::Dowel).at(0).places[0].at.y, 0.0);
    }

    void lapsAreStaggeredOrCoupled() {
        Lift lower = lift(200, 600, 3, 10, BarStress::Tension);
        lower.column.section.laps = Laps{.share = 0.5};
        const auto steel = steelOf({lower, lower});
        const auto upper = rows(steel[1], Role::Main); // α0t = 1.8 gives 610, and the next starts 1.2 of that higher
        QCOMPARE(upper.size(), 2);
        QCOMPARE(upper[0].count, 3);
        QCOMPARE(upper[0].path[0].y + upper[1].path[0].y, 740.0);

        lower.column.section.laps->share = 0.0;
        const auto coupled = steelOf({lower, lower});
        const ScheduledBar bar = rows(coupled[0], Role::Main).at(0);
        QVERIFY(bar.head == Head::Coupled && bar.lap == 0.0 && bar.cutLength == 3000.0);
        QCOMPARE(rows(coupled[1], Role::Main)[0].path[0].y, bar.path.back().y - 3000.0);
        QCOMPARE(rows(steelOf({lift(400, 400, 2, 40)})[0], Role::Starter)[0].head, Head::Coupled); // never lapped
    }

    void aStubsBarsStandInTheFooting() {
        Lift stub = lift(200, 400, 2, 16, BarStress::Tension);
        stub.height = 900.0;
        const auto steel = steelOf({stub, lift(200, 400, 2, 16)});
        QVERIFY(rows(steel[0], Role::Starter).empty());
        QVERIFY((rows(steel[0], Role::Main)[0].path == Ring{{-182.0, -582.0}, {0.0, -582.0}, {0.0, 1970.0}}));
    }

    void whatCannotBeBuiltIsSaid() {
        QVERIFY(says(steelOf({lift(200, 400, 2, 16), lift(200, 700, 2, 16)})[1], "steel.overhang", true));
        Lift staggered = lift(300, 600, 4, 25, BarStress::Tension);
        staggered.column.section.laps = Laps{.share = 0.25};
        QVERIFY(says(steelOf({staggered, staggered})[1], "steel.laps-do-not-fit", true));
        Lift noBeam = lift(200, 400, 2, 16);
        noBeam.beam = 0.0;
        QVERIFY(says(steelOf({noBeam})[0], "steel.beam-assumed"));
    }

    void dowelsCountInTheSteelAtOneLevel() {
        // 8 Ø25, 4 Ø16 and four dowels are 67 cm², against 48; with 6 Ø16 above they are 24.
        QVERIFY(says(steelOf({lift(200, 300, 2, 16), lift(200, 300, 4, 25)})[1], "steel.crowded-dowels", true));
        QVERIFY(!says(steelOf({lift(200, 300, 2, 16), lift(200, 300, 3, 16)})[1], "steel.crowded-dowels", true));
    }

    void aPulledColumnMustBeAnchored() {
        Lift top = lift(400, 400, 2, 25);
        const auto isStamped = [&](double n, double beam) {
            top.column.loads[0].n = n;
            const std::array stack{StackedColumn{&top.column, check(top.column).cage, {0.0, 3000.0, beam}}};
            return says(lineSchedules(stack)[0], "steel.pulled-out", true);
        };
        QVERIFY(isStamped(-300e3, 150.0)); // the bend needs 4 Ø + 5.5 Ø = 238 mm
        QVERIFY(!isStamped(-300e3, 300.0) && !isStamped(300e3, 150.0));
    }

    void aLineThatStartsOnAFloorHasNoFooting() {
        Project project{.columns = {lift(200, 300, 2, 16).column, lift(200, 300, 2, 16).column}};
        project.columns[1].line = "P2";
        project.columns[1].storey = "2";
        const auto steelOver = [&](double beam, std::size_t line) {
            project.storeys = {{.name = "1", .beamDepth = beam}};
            const std::array stack{StackedColumn{&project.columns[line], {}, stacksOf(project)[line].spans[0]}};
            return lineSchedules(stack)[0];
        };
        QVERIFY(says(steelOver(500.0, 0), "steel.footing") && !says(steelOver(500.0, 1), "steel.footing"));
        QVERIFY(says(steelOver(500.0, 1), "steel.shallow-support")); // lb is 534 mm
        QVERIFY(says(steelOver(700.0, 1), "steel.planted") && !says(steelOver(700.0, 1), "steel.shallow-support"));
    }

    void thickBarsFromBelowAskForTheirTies() {
        QVERIFY(says(steelOf({lift(300, 300, 2, 25), lift(300, 300, 2, 16)})[1], "steel.thin-ties"));
        QVERIFY(!says(steelOf({lift(300, 300, 2, 20), lift(300, 300, 2, 16)})[1], "steel.thin-ties"));
    }

    void tiesAreCloserAlongLapsAndThroughTheJoint() {
        Lift storey = lift(300, 300, 2, 16);
        storey.column.code = "en1992-2004";
        storey.column.section.ties = Ties{.diameter = 8.0, .spacing = 300.0};
        const std::vector<TieZone> zones = steelOf({storey, storey})[1].zones;
        QCOMPARE(zones.size(), 3);
        QCOMPARE(zones[0].to, 860.0); // 1.5 · 572
        QCOMPARE(zones[2].from, 3000.0 - 500.0 - 300.0);
        QCOMPARE(zones[2].spacing, 180.0);
        storey.column.code = "aci318-19";
        QCOMPARE(steelOf({storey, storey})[1].zones.back().spacing, 200.0);
    }

    void aColumnInNoLineIsLappedAtItsTopAndHasNoStarters() {
        Lift alone = lift(200, 400, 2, 10);
        alone.column.line.clear();
        const BarSchedule steel = steelOf({alone})[0];
        QVERIFY(rows(steel, Role::Starter).empty());
        QCOMPARE(rows(steel, Role::Main).at(0).cutLength, 3340.0);
    }
};

PRUMO_REGISTER_TEST(LineSteelTest)
#include "line_steel_test.moc"
