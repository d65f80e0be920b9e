#include "core/check/check.h"
#include "core/design/bar_schedule.h"
#include "core/model/section/bar_pattern.h"
#include "tests/core/check/findings.h"
#include "tests/core/codes/checked_columns.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

#include <algorithm>

using namespace prumo;

class BarScheduleTest final : public QObject {
    Q_OBJECT

    static BarSchedule scheduleOf(const Column& column) { return barSchedule(column, check(column)); }

private slots:
    void crossTiesForShearAreScheduled() { // 0.75·d = 150 mm, and the four bars of a face are 100 mm apart
        Column column =
            testing::bracedColumn(testing::perimeterSection(400, 250, 4, 2, 20, 50), 3000, Method::Section, {100});
        column.code = "en1992-2004";
        column.section.cover = 32.0;
        column.section.ties = Ties{8.0, 100.0};
        QVERIFY(scheduleOf(column).crossTies.empty());
        column.loads[0].vy = 120e3;
        QCOMPARE(scheduleOf(column).crossTies.size(), 2);
        QVERIFY(testing::raises(check(column), "shear.cross-ties"));
    }

    void barsAndTiesByHand() {
        Column column = testing::cornerColumn();
        column.section.laps->length = 900.0;
        const BarSchedule schedule = scheduleOf(column);
        QCOMPARE(schedule.bars.size(), 2);
        QCOMPARE(schedule.bars[0].count, 8);
        QCOMPARE(schedule.bars[0].cutLength, 3600.0 + 900.0);
        QCOMPARE(schedule.bars[1].count, 3600 / 150);
        QCOMPARE(schedule.bars[1].cutLength, 2.0 * (320.0 + 170.0) + 2.0 * 100.0);
        VERIFY_CLOSE(schedule.mass(), 8 * 4.5 * 2.466 + 24 * 1.18 * 0.617, 1e-3); // kg/m from a mill's table
    }
    void aRoundTieOverlaps() { // π · 430 mm on its centre line, 150 mm of overlap and two hooks of 100 mm
        Column column = testing::cornerColumn();
        column.section = {.shape = Circle{500.0},
                          .cover = 30.0,
                          .ties = Ties{10.0, 150.0},
                          .pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .diameter = 20.0, .total = 8}};
        applyPattern(column.section);
        const BarSchedule schedule = scheduleOf(column);
        VERIFY_NEAR(schedule.bars.at(1).cutLength, 1351.0 + 150.0 + 200.0, 10.0);
        QVERIFY(std::ranges::any_of(schedule.notes,
                                    [](const auto& note) { return note.message.id == "steel.round-ties"; }));
    }
    void theLapIsLongerWhereBarsAreStretched() {
        // NBR 6118 9.5.2, C30, CA-50: lb = 20/4 · 434.8/3.26 = 667 mm; twice that with every bar lapped in tension.
        Column column = testing::cornerColumn();
        column.member->length = 2000.0;
        column.loads = {{.id = 1, .name = "ULS", .n = 1000e3}};
        QCOMPARE(scheduleOf(column).bars[0].lap, 670.0);
        column.loads.front().n = -300e3;
        QCOMPARE(scheduleOf(column).bars[0].lap, 1340.0);
        column.section.laps->share = 0.0;
        QCOMPARE(scheduleOf(column).bars[0].cutLength, 2000.0);
    }
    void tiesAreCloserAtTheEndsUnderEurocode() { // 9.5.3(4): 0.6 · 250 mm, over the longer side and along the laps
        Column column = testing::cornerColumn("en1992-2004");
        column.section.ties->spacing = 240.0;
        column.section.laps->length = 1200.0;
        const BarSchedule schedule = scheduleOf(column);
        QCOMPARE(schedule.zones.size(), 3);
        QCOMPARE(schedule.zones[0].levels.size(), 1200 / 150);
        QCOMPARE(schedule.zones[1].levels.size(), 9);
        QCOMPARE(schedule.zones[2].from, 3600.0 - 400.0);
        QCOMPARE(schedule.zones[2].spacing, 150.0);
    }
    void crossTiesThatOnlyHoldBarsSkipSets() { // NBR 6118 18.4.3: ties at most 200 mm apart
        struct Row {
            const char* name;
            void (*change)(Column&);
            double spacing;
            int count;
        };
        const std::vector<Row> rows{
            {"every second set, and the last", [](Column&) {}, 200.0, 16},
            {"every third", [](Column& c) { c.section.ties->spacing = 60.0; }, 180.0, 18},
            {"too far apart to skip", [](Column& c) { c.section.ties->spacing = 120.0; }, 0.0, 25},
            {"shear the other way", [](Column& c) { c.loads[0].vx = 300e3; }, 200.0, 16},
            {"little shear", [](Column& c) { c.loads[0].vy = 20e3; }, 200.0, 16},
            {"shear counts them", [](Column& c) { c.loads[0].vy = 280e3; }, 0.0, 30},
            {"placed by hand", [](Column& c) { c.section.ties->placed = {{4, 5}}; }, 0.0, 30},
            {"high-strength concrete", [](Column& c) { c.concrete.fck = 60.0; }, 0.0, 30},
        };
        for (const Row& row : rows) {
            Section section{
                Rectangle{500, 400},
                {{-200, -150, 20}, {200, -150, 20}, {200, 150, 20}, {-200, 150, 20}, {0, -150, 20}, {0, 150, 20}},
                32.0,
                Ties{8.0, 100.0}};
            Column column = testing::bracedColumn(section, 3000, Method::Section, {100});
            row.change(column);
            const ScheduledBar tie = scheduleOf(column).bars.back();
            QVERIFY2(tie.kind == ScheduledBar::Kind::CrossTie && tie.spacing == row.spacing && tie.count == row.count,
                     row.name);
            QCOMPARE(std::ssize(tie.levels), row.count);
            for (std::size_t i = 1; i < tie.levels.size(); ++i) {
                QVERIFY(tie.levels[i] - tie.levels[i - 1] <= 200.0 + 1e-6);
            }
            if (column.loads[0].vy) { // the check counts only what is in every set
                const double legs = *testing::tracedValue(column, "shear.tie-area", Axis::X) * 100.0 / circleArea(8.0);
                VERIFY_NEAR(legs, row.spacing > 0.0 ? 2.0 : 3.0, 1e-6);
            }
        }
    }
    void crossTiesAreScheduledWhereTheyAreBuilt() {
        Column column = testing::cornerColumn();
        column.section.shape = Rectangle{800.0, 250.0};
        column.section.bars = testing::perimeterSection(800.0, 250.0, 3, 2, 20.0, 60.0).bars;
        const ScheduledBar tie = scheduleOf(column).bars.back();
        QCOMPARE(tie.kind, ScheduledBar::Kind::CrossTie);
        QCOMPARE(tie.count, 24);
        QCOMPARE(tie.cutLength, 170.0 + 2.0 * 100.0);
        column.section.ties->crossTies = false;
        QCOMPARE(scheduleOf(column).bars.size(), 2);
    }
};

PRUMO_REGISTER_TEST(BarScheduleTest)
#include "bar_schedule_test.moc"
