#include "core/check/check.h"
#include "core/design/bar_schedule.h"
#include "tests/core/check/findings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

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
        QCOMPARE(schedule.bars[1].cutLength, 2.0 * (310.0 + 160.0) + 2.0 * 100.0);
        VERIFY_CLOSE(schedule.mass(), 8 * 4.5 * 2.466 + 24 * 1.14 * 0.617, 1e-3); // kg/m from a mill's table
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
    void crossTiesAreScheduledWhereTheyAreBuilt() {
        Column column = testing::cornerColumn();
        column.section.shape = Rectangle{800.0, 250.0};
        column.section.bars = testing::perimeterSection(800.0, 250.0, 3, 2, 20.0, 60.0).bars;
        const ScheduledBar tie = scheduleOf(column).bars.back();
        QCOMPARE(tie.kind, ScheduledBar::Kind::CrossTie);
        QCOMPARE(tie.count, 24);
        QCOMPARE(tie.cutLength, 160.0 + 2.0 * 100.0);
        column.section.ties->crossTies = false;
        QCOMPARE(scheduleOf(column).bars.size(), 2);
    }
};

PRUMO_REGISTER_TEST(BarScheduleTest)
#include "bar_schedule_test.moc"
