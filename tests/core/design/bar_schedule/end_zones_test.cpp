#include "core/check/check.h"
#include "core/design/as_drawn.h"
#include "core/design/line_steel.h"
#include "core/design/quantities.h"
#include "tests/support/ductile_columns.h"
#include "tests/support/testing.h"

#include <algorithm>

using namespace prumo;
using namespace prumo::testing;

/// Under ACI 318-19, Ø20 of Grade 420 in C30 laps over 1.3 · 420 · 20/(1.7 · √30) = 1173 mm, and Ø25 over 1466 mm.
class EndZonesTest final : public QObject {
    Q_OBJECT
    using Zones = std::vector<std::array<double, 3>>; // from, to, spacing

    static Column storey(SeismicFrame frame = SeismicFrame::Special, const std::string& code = "aci318-19") {
        Column column = ductileColumn(code, frame);
        column.line = "A";
        column.storey = "1";
        return column;
    }

    static Column withBarsOf(Column column, double diameter) {
        column.section.pattern->diameter = diameter;
        applyPattern(column.section);
        return column;
    }

    /// Storeys of 4.2 m, with the faults of each as drawn among its notes.
    static std::vector<BarSchedule> steelOf(const std::vector<Column>& columns, double beam = 600.0) {
        std::vector<StackedColumn> stack;
        for (const Column& column : columns) {
            const double foot = 4200.0 * static_cast<double>(stack.size());
            stack.push_back({&column, check(column, verdictAlone).cage, {foot, foot + 4200.0, beam}});
        }
        std::vector<BarSchedule> steel = lineSchedules(stack);
        for (std::size_t index = 0; index < steel.size(); ++index) {
            for (SteelNote& note : faultsAsDrawn(columns[index], stack[index].cage, steel[index])) {
                steel[index].notes.push_back(std::move(note));
            }
        }
        return steel;
    }

    static Zones zonesOf(const BarSchedule& schedule) {
        Zones zones;
        for (const TieZone& zone : schedule.zones) {
            zones.push_back({zone.from, zone.to, zone.spacing});
        }
        return zones;
    }

    static bool says(const BarSchedule& schedule, std::string_view id, bool forbidsBuilding) {
        return std::ranges::any_of(schedule.notes, [&](const SteelNote& note) {
            return note.message.id == id && note.forbidsBuilding == forbidsBuilding;
        });
    }

    static bool isStamped(const BarSchedule& schedule) {
        return std::ranges::any_of(schedule.notes, &SteelNote::forbidsBuilding);
    }

private slots:
    void lapsAtMidHeightHaveCloseHoopsAlongThem() {
        const std::vector<BarSchedule> steel = steelOf({storey(), storey(), storey()});
        const Zones expected{{0, 600, 90},      {600, 1210, 120}, {1210, 2390, 90},
                             {2390, 3000, 120}, {3000, 3600, 90}, {3600, 4200, 90}};
        QCOMPARE(zonesOf(steel[1]), expected);
        const ScheduledBar& bars = steel[1].bars.at(0);
        QCOMPARE(bars.path, (Ring{{0.0, 1210.0}, {0.0, 4200.0 + 2390.0}}));
        QCOMPARE(bars.cutLength, 4200.0 + 1180.0);
        QCOMPARE(steel[0].bars.at(0).role, ScheduledBar::Role::Starter);
        QCOMPARE(steel[0].bars[0].path.back().y, 2390.0);
        QCOMPARE(steel[0].zones.at(0).spacing, 90.0); // in the footing
        QVERIFY(says(steel[1], "steel.joint-hoops", false));
        QVERIFY(std::ranges::none_of(steel, isStamped));

        // 7 + 6 + 14 + 6 + 7 + 7 whole sets. A hook is 13 · 12 mm, rounded up.
        QCOMPARE(steel[1].bars.size(), 3);
        QCOMPARE(steel[1].bars[1].count, 47);
        QCOMPARE(steel[1].bars[1].cutLength, 4.0 * 420.0 + 2.0 * 160.0);
        QCOMPARE(steel[1].bars[2].count, 2 * 47);
        QCOMPARE(steel[1].bars[2].cutLength, 420.0 + 2.0 * 160.0);
    }

    void theZonesFollowWhatIsTyped() {
        struct Row {
            const char* name;
            void (*change)(Column&);
            Zones zones;
        };
        const std::vector<Row> rows{
            {"laps at the floor",
             [](Column&) {},
             {{0, 1180, 90}, {1180, 3000, 120}, {3000, 3600, 90}, {3600, 4200, 90}}},
            {"longer zones",
             [](Column& c) { c.section.ties->endLength = 1400.0; },
             {{0, 1400, 90}, {1400, 2200, 120}, {2200, 3600, 90}, {3600, 4200, 90}}},
            {"zones that met in the check",
             [](Column& c) { c.seismic.clearHeight = 1000.0; },
             {{0, 3600, 90}, {3600, 4200, 90}}},
            // 9.5.3(4) allows 0.6 · 400 mm, and a lap is 1.5 · 714.8 mm.
            {"the ordinary end spacing is closer",
             [](Column& c) {
                 c.code = "en1992-2004";
                 c.steel.fyk = 500.0;
                 c.seismic.frame = SeismicFrame::Ordinary;
                 c.section.ties->spacing = 400.0;
                 c.section.ties->endSpacing = 300.0;
             },
             {{0, 1080, 240}, {1080, 3100, 400}, {3100, 3600, 240}, {3600, 4200, 240}}},
        };
        for (const Row& row : rows) {
            Column column = storey(SeismicFrame::Intermediate);
            column.section.laps->midHeight = false;
            row.change(column);
            QVERIFY2(zonesOf(steelOf({column, column})[1]) == row.zones, row.name);
        }
    }

    void aColumnOnItsOwnIsCostedWithItsEndZones() {
        Column column = ductileColumn("aci318-19", SeismicFrame::Special);
        column.member->length = 4200.0;
        const ColumnResult result = check(column, verdictAlone);
        const BarSchedule steel = barSchedule(column, result);
        QCOMPARE(zonesOf(steel), zonesOf(steelOf({storey(), storey()})[1]));
        VERIFY_CLOSE(quantitiesOf(column, {}, result.cage).tieMass, 47 * (2.0 + 2 * 0.74) * 0.888, 1e-3);
        QVERIFY(faultsAsDrawn(column, result.cage, steel).empty());

        column.section.laps.reset(); // they are then drawn at the floor
        QCOMPARE(faultsAsDrawn(column, result.cage, barSchedule(column, result)).at(0).message.id, "seismic.lap-place");
    }

    void aTypedClearHeightGivesTheBeam() {
        const BarSchedule assumed = steelOf({storey()}, 0.0)[0];
        QCOMPARE(assumed.beamDepth, 600.0);
        QVERIFY(!isStamped(assumed));
    }

    void lapsThatLeaveTheMiddleHalfAreStamped() {
        Column staggered = storey();
        staggered.section.laps->share = 0.5; // two levels of 1180 mm
        QCOMPARE(check(staggered).verdict, Verdict::Pass);
        QVERIFY(says(steelOf({staggered})[0], "seismic.lap-fits", true));

        Column coupled = storey();
        coupled.section.laps = Laps{0.0};
        Column lappedAtTheFloor = storey(SeismicFrame::Intermediate);
        lappedAtTheFloor.section.laps->midHeight = false;
        QVERIFY(says(steelOf({lappedAtTheFloor, coupled})[1], "seismic.lap-place", true));
        QVERIFY(!isStamped(steelOf({coupled, coupled})[1]));
    }

    void theBarsUnderTheLapsAreCheckedToo() {
        const BarSchedule onThicker = steelOf({withBarsOf(storey(), 25.0), storey()})[1];
        QVERIFY(says(onThicker, "steel.other-bars-at-foot", false) && !isStamped(onThicker));
        const BarSchedule onThinner = steelOf({withBarsOf(storey(), 16.0), storey()})[1]; // 0.64 % at its foot
        QVERIFY(says(onThinner, "steel.other-bars-at-foot", true) && says(onThinner, "seismic.least-steel", true));
    }
};

PRUMO_REGISTER_TEST(EndZonesTest)
#include "end_zones_test.moc"
