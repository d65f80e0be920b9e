#include "tests/core/codes/seismic/frame_column.h"

namespace prumo::testing {
namespace {

/// A special frame that sways, under D, Ex and Ey, with nothing to remark on.
Column tidySeismicColumn(const char* code = "aci318-19") {
    Column column = FrameColumn(code, SeismicFrame::Special).square(600, 4, 25).column;
    column.method = Method::Auto;
    column.member = Member{.length = 3000.0, .support = {Support::Sway, Support::Sway}, .sway = {{true}, {true}}};
    column.seismic.sds = 1.0;
    column.seismic.joints = {{ColumnEnd::Top, Axis::X, 500e6, 600e6, 620e6, 0.5}};
    column.loads = {
        {.id = 1, .name = "D", .kind = LoadKind::Permanent, .n = 1500e3},
        {.id = 2, .name = "Ex", .kind = LoadKind::Seismic, .moments = {{}, {90e6, -99e6}}, .direction = Axis::X},
        {.id = 3, .name = "Ey", .kind = LoadKind::Seismic, .moments = {{90e6, -99e6}}, .direction = Axis::Y}};
    return column;
}

} // namespace

class SeismicReviewTest final : public QObject {
    Q_OBJECT
private slots:
    void aSlipIsWarnedOf_data() {
        QTest::addColumn<Column>("column");
        const auto row = [](const char* id, void (*slip)(Column&), const char* code = "aci318-19") {
            Column column = tidySeismicColumn(code);
            slip(column);
            QTest::newRow(id) << column;
        };
        row("seismic.unmarked-load", [](Column& c) { c.loads[2].kind = LoadKind::Wind; });
        row("seismic.unread-keys", [](Column& c) { c.loads[2].gamma = 1.4; });
        row("seismic.other-direction", [](Column& c) { std::swap(c.loads[1].direction, c.loads[2].direction); });
        row("seismic.one-direction", [](Column& c) { c.loads.pop_back(); });
        row("seismic.like-spectrum", [](Column& c) { c.loads[2].moments.x.bottom *= -1.0; });
        row("seismic.no-weight", [](Column& c) { c.loads[0].kind = LoadKind::Design; });
        row("seismic.no-vertical", [](Column& c) { c.seismic.sds = 0.0; });
        row("seismic.no-loads", [](Column& c) { c.loads.resize(1); });
        row("seismic.braced-frame", [](Column& c) { c.member = Member{3000.0}; });
        row("seismic.small-share", [](Column& c) { c.seismic.joints[0].otherColumn.reset(); });
        row(
            "seismic.low-ductility",
            [](Column& c) { c.seismic = {.frame = SeismicFrame::Ordinary, .behaviourFactor = 1.6}; }, "en1992-2004");
    }
    void aSlipIsWarnedOf() {
        QFETCH(Column, column);
        QCOMPARE(severityOf(column, QTest::currentDataTag()), Severity::Warning);
        QVERIFY(!severityOf(tidySeismicColumn(column.code.c_str()), QTest::currentDataTag()));
    }

    void anEarthquakeTypedAsWindIsWarnedOfWithNoFrame() {
        Column column = tidySeismicColumn();
        column.seismic = {};
        column.loads.pop_back();
        column.loads[1] = {.id = 2, .name = "E", .kind = LoadKind::Wind, .moments = {{}, {90e6, -99e6}}};
        QCOMPARE(severityOf(column, "seismic.unmarked-load"), Severity::Warning);
        column.loads[1].name = "W";
        QVERIFY(!severityOf(column, "seismic.unmarked-load"));
    }

    void beamsWeakerThanTheirNominalStrengthNeedInput() {
        Column column = tidySeismicColumn();
        column.seismic.joints[0].beamsProbable = 500e6;
        QCOMPARE(check(column).verdict, Verdict::Pass);
        column.seismic.joints[0].beamsProbable = 499e6;
        QVERIFY(check(column).needsInput());
    }

    /// The section crushes at 3970 kN with γc = 1.4, and at 4456 kN with 1.2.
    void aMarkThatDecidesUnderNbrIsWarnedOf() {
        const auto warns = [](const char* name, double kilonewtons) {
            Column column = bracedColumn(perimeterSection(400, 400, 3, 3, 20), 3000, Method::Section, {kilonewtons});
            column.loads[0].name = name;
            column.loads[0].earthquake = true;
            return severityOf(column, "seismic.mark-decides").has_value();
        };
        QVERIFY(warns("ELU 1", 4000));
        QVERIFY(!warns("ELU 1", 3950));
        QVERIFY(!warns("ELU sismo", 4000));
    }

    void crossTiesThatAHighForceAddsAreNoted() {
        const FrameColumn frame =
            FrameColumn("aci318-19", SeismicFrame::Special).square(600, 5, 25).with([](Column& each) {
                each.section.ties->everyBar = false;
            });
        QVERIFY(!severityOf(frame.column, "seismic.every-bar"));
        QCOMPARE(severityOf(frame.forces(1000, 3300).column, "seismic.every-bar"), Severity::Note);
    }
};

PRUMO_REGISTER_TEST(SeismicReviewTest)

} // namespace prumo::testing

#include "seismic_review_test.moc"
